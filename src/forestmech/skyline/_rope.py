"""The rope and its winch, as both procedures take them: the inputs, and whether they agree."""

from typing import Annotated

from forestmech.declarations import About
from forestmech.parts.load_cases import FATIGUE
from forestmech.parts.wire_rope import STRONGEST_WIRE, WireRope
from forestmech.quantities import (
    GRAVITY,
    STEEL_DENSITY,
    STEEL_MODULUS,
    Coefficient,
    Kind,
    Load,
    Margin,
    Rate,
    Speed,
    Value,
)
from forestmech.results import Check, Checks

LEAST_ROPE_MODULUS = STEEL_MODULUS / 4
"""In Pa. The book's own: twisting wires into a rope leaves over a quarter of their stiffness."""

# The book's own. With the wave, it covers every simulated stop of half a second or more.
_RESERVE = 0.25

ELASTIC_FACTOR = 2
"""The book's own: beyond half its breaking force, we do not count on a rope to spring back."""

_Time = Annotated[Value, Kind("s", at_least=0)]

RopeWeight = Annotated[Rate, About("of a metre of steel skyline", "q", "N/m", (6, 60), role="load")]
AxialStiffness = Annotated[
    Load, About("modulus times metallic area", "EA", "MN", (6, 70), role="size")
]
BreakingForce = Annotated[
    Load, About("of the rope as a whole", "F_b", "kN", (80, 1000), role="size")
]
SafetyFactor = Annotated[Margin, About("on the breaking force", "k_s", "", (2.5, 5))]
WinchSpeed = Annotated[
    Speed, About("at which the skyline leaves its winch", "v", "m/s", (0, 1.5), role="load")
]
Reserve = Annotated[
    Coefficient,
    About("added to the rise in tension from braking", "k_r", "%", (20, 50), assumed=True),
]


def _rope_checks(weight: Value, stiffness: Value, breaking_force: Value) -> Checks:
    """Check that one steel rope can have all three figures, which a slip in any of them spoils."""
    mass = weight / GRAVITY
    return Checks(
        WireRope(breaking_force=breaking_force, mass=mass).checks(),
        Check(
            name="Stiffness suits steel",
            demand=stiffness,
            capacity=STEEL_MODULUS * mass / STEEL_DENSITY,
            unit="MN",
            fit=True,
        ),
        Check(
            name="Breaking force suits stiffness",
            demand=breaking_force,
            capacity=STRONGEST_WIRE * stiffness / LEAST_ROPE_MODULUS,
            unit="kN",
            fit=True,
        ),
        part="Rope",
        not_checked=["the rope's bending at sheaves and saddles", FATIGUE],
    )


def _beyond_elastic(safety_factor: Value) -> list[str]:
    """Return what a low safety factor leaves unchecked."""
    gap = f"lasting stretch of a rope with a safety factor under {ELASTIC_FACTOR}"
    return [gap] if safety_factor < ELASTIC_FACTOR else []
