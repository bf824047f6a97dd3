"""The one rule for load cases.

The working load, met in every cycle, is held to the allowable stress. The greatest load, at the
relief valve or in a jam, is held to yield or to buckling with a factor.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from forestmech.inputs import Record
from forestmech.quantities import Strength, Value
from forestmech.results import Assumption, Check, Checks, _Standing

WORKING_FACTOR = 1.5
"""Yield strength over allowable stress, where a brief gives no allowable. The book's own."""

YIELD_FACTOR = 1.2
"""On yield under the greatest load. The book's own: a relief valve overshoots its setting."""

BUCKLING_FACTOR = 2.0
"""On the load that buckles a perfect part. The book's own: no real part is straight or flat."""

FATIGUE: str = _Standing("fatigue")
"""What every part leaves unchecked. All use this word, so that a design lists it once."""

_Load = TypeVar("_Load", covariant=True)
_Effect = TypeVar("_Effect")


@dataclass(frozen=True, kw_only=True)
class LoadCases(Generic[_Load]):
    """A load, or what it causes, in the two cases.

    Parameters
    ----------
    working
        In every cycle.
    greatest
        The most that it can ever be. Leave it out for a part that meets its greatest load in
        every cycle, as when a cylinder grips until the relief valve opens.
    occasion
        When the greatest load comes. It ends the names of that case's checks.

    Examples
    --------
    >>> LoadCases(working=100e3, greatest=140e3).map(lambda force: force / 2).greatest
    70000.0
    """

    working: _Load
    greatest: _Load | None = None
    occasion: str = "at stall"

    def map(self, effect: Callable[[_Load], _Effect]) -> "LoadCases[_Effect]":
        """Return what each load causes."""
        greatest = None if self.greatest is None else effect(self.greatest)
        return LoadCases(working=effect(self.working), greatest=greatest, occasion=self.occasion)

    def worst(self, effect: Callable[[_Load], Value]) -> float:
        """Return the larger effect of the two loads."""
        return max(
            float(effect(load)) for load in (self.working, self.greatest) if load is not None
        )


@dataclass(frozen=True, kw_only=True)
class StressLimits(Record):
    """What a material may carry in each case.

    Parameters
    ----------
    allowable : Pa
        The allowable stress.
    yield_strength : Pa
        Without it, the greatest load too is held to the allowable stress.

    Examples
    --------
    >>> steel = StressLimits.of_steel(360e6)
    >>> steel.working / 1e6, steel.greatest / 1e6
    (240.0, 300.0)
    """

    allowable: Strength
    yield_strength: Strength | None = None

    @classmethod
    def of_steel(cls, yield_strength: Value, factor: Value = WORKING_FACTOR) -> "StressLimits":
        """Return the limits of a steel whose allowable stress is its yield over a factor."""
        return cls(allowable=yield_strength / factor, yield_strength=yield_strength)

    @property
    def working(self) -> Value:
        """The limit in every cycle, which is never above that for a single overload."""
        return min(self.allowable, self.greatest)

    @property
    def greatest(self) -> Value:
        """The limit under the greatest load."""
        return self.yield_strength / YIELD_FACTOR if self.yield_strength else self.allowable

    def in_shear(self, allowable: Value | None = None) -> "StressLimits":
        """Return the limits in shear: these over √3, or with an allowable stress of their own."""
        strength = self.yield_strength / math.sqrt(3) if self.yield_strength else None
        return StressLimits(
            allowable=allowable or self.allowable / math.sqrt(3), yield_strength=strength
        )

    def assumed_yield(self, key: str) -> list[Assumption]:
        """Return the yield strength that is implied if the input `key` gave none."""
        implied = Assumption(key=key, value=YIELD_FACTOR * self.allowable, unit="MPa")
        return [] if self.yield_strength else [implied]


def stress_checks(name: str, stress: LoadCases[Value], limits: StressLimits) -> Checks:
    """Check a stress in each of its cases.

    Examples
    --------
    >>> stress = LoadCases(working=200e6, greatest=330e6)
    >>> stress_checks("Tie bar", stress, StressLimits.of_steel(360e6)).verdict
    'Fails: Tie bar at stall.'
    """
    working = Check(name=name, demand=stress.working, capacity=limits.working, unit="MPa")
    if stress.greatest is None:
        return Checks(working)
    name = f"{name} {stress.occasion}"
    return Checks(
        working, Check(name=name, demand=stress.greatest, capacity=limits.greatest, unit="MPa")
    )


def buckling_check(
    name: str, greatest: Value, critical: Value, unit: str, factor: Value = BUCKLING_FACTOR
) -> Check:
    """Check the greatest load, stress or deflection against the one at which a part buckles.

    Examples
    --------
    >>> buckling_check("Strut buckling", 40e3, 100e3, "kN").utilisation
    0.8
    """
    return Check(name=name, demand=greatest, capacity=critical / factor, unit=unit)
