"""The moments that keep a cut tree standing, and the jack that tips it over."""

from forestmech.machines.felling._hinge import THINNEST_HINGE, hinge_resistance, hinge_stress
from forestmech.machines.felling._jack import JackBrief, JackDesign, design
from forestmech.machines.felling._tree import (
    AIR_DENSITY,
    balance_lean,
    push_force,
    spruce_crown_area,
    tipping_turn,
    tree_mass,
    weight_moment,
    wind_moment,
)

__all__ = [
    "AIR_DENSITY",
    "THINNEST_HINGE",
    "JackBrief",
    "JackDesign",
    "balance_lean",
    "design",
    "hinge_resistance",
    "hinge_stress",
    "push_force",
    "spruce_crown_area",
    "tipping_turn",
    "tree_mass",
    "weight_moment",
    "wind_moment",
]
