"""The hinge: the strip of uncut wood that holds a tree down while a jack lifts it."""

import math
from typing import Annotated

from forestmech.inputs import checked
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.quantities import (
    GRAVITY,
    Force,
    Kind,
    Length,
    Mass,
    Moment,
    Strength,
    Stress,
    Value,
)
from forestmech.results import Assumption, Check, Checks

_Resistance = Annotated[Value, Kind("N·m", at_least=0)]

THINNEST_HINGE = 1 / 20
"""The thickness that is assumed for a hinge, over the stem's diameter.

The book's own. Fallers leave up to a tenth, and a saw may overrun its mark.
"""

_NOTCH = "the notch, as deep as the hinge is thick, that its assumed length needs"


@checked
def hinge_stress(
    *, rod_force: Force, tree_mass: Mass, hinge_length: Length, hinge_thickness: Length
) -> Stress:
    r"""Mean tension in the hinge, :math:`\sigma_h = (F_r - m g) / (b_h h_h)`.

    It is negative if the jack, which pushes straight up, lifts less than the tree weighs.

    Parameters
    ----------
    rod_force : N
    tree_mass : kg
    hinge_length, hinge_thickness : m
        Across the direction of felling, and along it.

    Examples
    --------
    >>> round(hinge_stress(rod_force=353.3e3, tree_mass=1940, hinge_length=0.25,
    ...                    hinge_thickness=0.03) / 1e6, 1)
    44.6
    """
    return (rod_force - tree_mass * GRAVITY) / (hinge_length * hinge_thickness)


@checked
def hinge_resistance(
    *, wood_strength: Strength, hinge_length: Length, hinge_thickness: Length
) -> Moment:
    r"""Moment at which the hinge gives way, :math:`M_h = \sigma_w b_h h_h^2 / 6`.

    Parameters
    ----------
    wood_strength : Pa
        Along the grain.
    hinge_length, hinge_thickness : m
        As in `hinge_stress`.

    Examples
    --------
    >>> round(hinge_resistance(wood_strength=40e6, hinge_length=0.25, hinge_thickness=0.03))
    1500
    """
    return wood_strength * hinge_length * hinge_thickness**2 / 6


class _Hinge:
    """A hinge of the given sizes, with cautious ones for any that are left out."""

    def __init__(
        self, diameter: Value, length: Value | None, thickness: Value | None, strength: Value
    ) -> None:
        self.diameter, self.strength = diameter, strength
        self.thickness = thickness or THINNEST_HINGE * diameter
        # The chord of the cut, one thickness in from its edge.
        depth = min(self.thickness, diameter / 2)
        self.length = length or 2 * math.sqrt(depth * (diameter - depth))
        self.sizes = {"hinge_length": self.length, "hinge_thickness": self.thickness}
        self.given = {"hinge_length": length, "hinge_thickness": thickness}

    @property
    def resistance(self) -> Value:
        """Nothing for an assumed thickness, so that a guess never changes the jack's force."""
        if self.given["hinge_thickness"] is None:
            return 0.0
        return hinge_resistance(wood_strength=self.strength, **self.sizes)

    def checks(self, rod_force: Value, tree_mass: Value) -> Checks:
        stress = hinge_stress(rod_force=rod_force, tree_mass=tree_mass, **self.sizes)
        allowable = self.strength / WORKING_FACTOR
        diagonal = math.hypot(self.length, self.thickness)
        fit = Check(
            name="Hinge fits cut", demand=diagonal, capacity=self.diameter, unit="mm", fit=True
        )
        return Checks(
            Check(name="Hinge tension", demand=max(stress, 0.0), capacity=allowable, unit="MPa"),
            *([fit] if any(self.given.values()) else []),
            part="Hinge",
            not_checked=[
                "rot in the hinge, and its tearing as it bends",
                *([] if self.given["hinge_length"] else [_NOTCH]),
            ],
            assumed=[
                Assumption(key=key, value=size, unit="mm")
                for key, size in self.sizes.items()
                if self.given[key] is None
            ],
        )
