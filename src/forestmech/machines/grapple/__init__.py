"""The two-arm grapple that holds a dragged tree at three points."""

from forestmech.machines.grapple._brief import GrappleBrief
from forestmech.machines.grapple._design import GrappleDesign, design
from forestmech.machines.grapple._forces import (
    ArmLoads,
    arm_loads,
    carried_load,
    drag_force,
    drag_normal_force,
    frame_reaction,
    rod_force,
    slipping_normal_force,
    tangential_force,
    unaided_normal_force,
)

__all__ = [
    "ArmLoads",
    "GrappleBrief",
    "GrappleDesign",
    "arm_loads",
    "carried_load",
    "design",
    "drag_force",
    "drag_normal_force",
    "frame_reaction",
    "rod_force",
    "slipping_normal_force",
    "tangential_force",
    "unaided_normal_force",
]
