"""What the arms of a grapple and of a feller-buncher share: their levers and their pivot."""

from typing import Annotated

from forestmech.declarations import About
from forestmech.elements import pin
from forestmech.parts.box_arm import BoxArm, SectionLoads
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import LARGEST_HOLE, PivotInputs
from forestmech.quantities import Length, Value
from forestmech.results import Check, Checks

NormalArm = Annotated[
    Length, About("of the normal force, about the pivot", "a_N", "mm", (200, 700), role="load")
]
RodArm = Annotated[Length, About("of the rod, about the pivot", "a_r", "mm", (50, 250))]


def _pivot_checks(brief: PivotInputs, loads: SectionLoads, arm: BoxArm | None) -> Checks:
    """Check a pivot whose two half-bushes, one at each side of the arm, take all these loads."""
    force = 0.0
    if bush := brief.pivot_bush_width:
        # The halves of a bush that is wider than its arm lie side by side.
        spacing = max(arm.width if arm else 0, bush) - bush / 2
        force = float(
            pin.tilted_load(
                force=loads.shear_force,
                # On the worse half, the force along the arm adds to the couple.
                lateral_moment=loads.lateral_moment + loads.axial_force * spacing / 2,
                torque=loads.torque,
                spacing=spacing,
            )
        )
    return brief.pivot_checks(LoadCases(working=force), arm.largest_hole if arm else None)


def _room_between_pins(pivot: Value | None, rod_pin: Value | None, distance: Value) -> Checks:
    """Check that the arm's two holes each keep the steel that a hole needs round it."""
    fits = []
    if pivot and rod_pin:
        least = (pivot + rod_pin) / (2 * LARGEST_HOLE)
        name = "Room between pins"
        fits = [Check(name=name, demand=least, capacity=distance, unit="mm", fit=True)]
    return Checks(*fits, part="Pivot")
