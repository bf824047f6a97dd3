"""A rigid tree that falls about its hinge through still or moving air.

The models are the book's own: the equation of Zhukau et al. (1995), section 10.2, cannot be
recovered.
"""

from forestmech.machines.falling_tree._fall import (
    FallBrief,
    FallDesign,
    Push,
    Trajectory,
    design,
    trajectory,
)
from forestmech.machines.falling_tree._motion import (
    air_moment,
    angular_acceleration,
    kick_back,
    speed_without_air,
    tree_inertia,
    upright_force,
)

__all__ = [
    "FallBrief",
    "FallDesign",
    "Push",
    "Trajectory",
    "air_moment",
    "angular_acceleration",
    "design",
    "kick_back",
    "speed_without_air",
    "trajectory",
    "tree_inertia",
    "upright_force",
]
