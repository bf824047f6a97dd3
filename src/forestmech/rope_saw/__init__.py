"""The rope saw: an endless cutting rope, driven by friction and tensioned by a take-up pulley."""

from forestmech.rope_saw._bow import bow_angle, bow_depth, bow_length, feed_force, feeding_tension
from forestmech.rope_saw._brief import RopeSawBrief
from forestmech.rope_saw._design import design
from forestmech.rope_saw._drive import (
    LOSS_FACTOR,
    BranchTensions,
    branch_tensions,
    effective_wrap,
    limiting_torque,
    slip_force,
    wave_tension,
)
from forestmech.rope_saw._results import BowedRopeSawDesign, RopeSawDesign
from forestmech.rope_saw._take_up import (
    cutting_take_up_force,
    printed_take_up_force,
    running_take_up_force,
    slack_tension,
    take_up_force,
    take_up_travel,
)

__all__ = [
    "LOSS_FACTOR",
    "BowedRopeSawDesign",
    "BranchTensions",
    "RopeSawBrief",
    "RopeSawDesign",
    "bow_angle",
    "bow_depth",
    "bow_length",
    "branch_tensions",
    "cutting_take_up_force",
    "design",
    "effective_wrap",
    "feed_force",
    "feeding_tension",
    "limiting_torque",
    "printed_take_up_force",
    "running_take_up_force",
    "slack_tension",
    "slip_force",
    "take_up_force",
    "take_up_travel",
    "wave_tension",
]
