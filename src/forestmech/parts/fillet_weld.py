"""A fillet weld: its stress, and a leg that suits its plates."""

from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.elements import section
from forestmech.inputs import Record
from forestmech.parts.load_cases import FATIGUE, LoadCases, StressLimits, stress_checks
from forestmech.quantities import Length, Strength, Value
from forestmech.results import Assumption, Check, Checks, Origin, _Standing, wanting

LEAST_THROAT = 0.003
"""In m, as guides to EN 1993-1-8 give it. A smaller bead chills too fast, and may crack."""

ALLOWABLE_WELD_SHEAR = 100e6
"""In Pa, where a brief gives none. The book's own: about half of a mild weld's yield in shear."""

FILLER_YIELD_STRENGTH = 355e6
"""In Pa, of an ordinary filler metal. A stronger plate does not make its weld any stronger."""

WeldLeg = Annotated[Length, About("of the fillet", "w", "mm", (3, 20), role="size")]
AllowableWeldShear = Annotated[
    Strength, About("on the throat", "", "MPa", (60, 180), role="size", assumed=True)
]


@dataclass(frozen=True, kw_only=True)
class FilletWeld(Record):
    """A fillet of equal legs between two plates.

    Parameters
    ----------
    leg : m
        Without it, the least that suits the plates is assumed.
    thinner_plate : m
        A leg that is larger than this adds heat, and no strength.
    allowable_shear : Pa
    yield_strength : Pa
        Of the plates. Without it, the greatest load too is held to the allowable stress.

    Examples
    --------
    >>> FilletWeld(leg=0.012, thinner_plate=0.006).checks(LoadCases(working=200e3)).verdict
    'Fails: Weld leg suits plate.'
    """

    leg: Length | None = None
    thinner_plate: Length
    allowable_shear: Strength = ALLOWABLE_WELD_SHEAR
    yield_strength: Strength | None = None

    @property
    def least_leg(self) -> Value:
        """The leg in m that gives the least throat, or that matches a plate too thin for that."""
        return min(LEAST_THROAT / section.WELD_THROAT, self.thinner_plate)

    def stress(self, shear_flow: Value) -> Value:
        """Return the stress on the throat, for a load in newtons on each metre of weld."""
        return section.fillet_stress(shear_flow=shear_flow, weld_leg=self.leg or self.least_leg)

    def checks(self, shear_flow: LoadCases[Value], *, part: str = "Welds") -> Checks:
        """Check the throat, under a load in newtons on each metre of weld, and the leg."""
        strength = min(self.yield_strength, FILLER_YIELD_STRENGTH) if self.yield_strength else None
        steel = StressLimits(allowable=self.allowable_shear, yield_strength=strength)
        limits = steel.in_shear(self.allowable_shear)
        return Checks(
            stress_checks("Weld shear", shear_flow.map(self.stress), limits),
            self._size(),
            part=part,
            not_checked=[FATIGUE, _Standing("flaws in welds")],
            origin=Origin(self, {"shear_flow": shear_flow}),
        )

    def _size(self) -> Checks:
        if self.leg is None:
            return Checks(
                not_checked=[wanting("the size of the welds", "weld_leg")],
                assumed=[Assumption(key="weld_leg", value=self.least_leg, unit="mm")],
            )
        return Checks(
            Check(
                name="Least weld leg", demand=self.least_leg, capacity=self.leg, unit="mm", fit=True
            ),
            Check(
                name="Weld leg suits plate",
                demand=self.leg,
                capacity=self.thinner_plate,
                unit="mm",
                fit=True,
            ),
        )
