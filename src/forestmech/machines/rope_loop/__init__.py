"""The rope loop that holds a bundle of trees on a bunk, and the tackle that tightens it."""

from forestmech.machines.rope_loop._design import (
    LEAST_SAFETY_FACTOR,
    RopeLoopBrief,
    RopeLoopDesign,
    design,
)
from forestmech.machines.rope_loop._forces import (
    bundle_grip,
    curvature,
    pressing_force,
    stem_force,
    tackle_ratio,
)
from forestmech.machines.rope_loop._packing import stem_turn

__all__ = [
    "LEAST_SAFETY_FACTOR",
    "RopeLoopBrief",
    "RopeLoopDesign",
    "bundle_grip",
    "curvature",
    "design",
    "pressing_force",
    "stem_force",
    "stem_turn",
    "tackle_ratio",
]
