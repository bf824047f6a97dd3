"""The room that a cylinder takes beside its axis."""

from forestmech.parts.hydraulic_cylinder import BARREL_RATIO, Cylinder


def _outer_radius(ram: Cylinder) -> float:
    """Return the radius of the barrel, or of the eyes if they are larger."""
    return float(max(BARREL_RATIO * ram.bore, ram.eye_diameter or 0)) / 2
