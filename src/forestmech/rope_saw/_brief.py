"""The inputs of a rope saw."""

from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.elements.capstan import WrapAngle
from forestmech.inputs import Brief, require
from forestmech.parts.wire_rope import STIFF_ROPE_PULLEY_RATIO
from forestmech.quantities import (
    Area,
    Coefficient,
    Efficiency,
    Factor,
    Length,
    Load,
    Margin,
    Mass,
    MassPerLength,
    Modulus,
    PartialShare,
    Power,
    Speed,
)
from forestmech.rope_saw import _drive


@dataclass(frozen=True, kw_only=True)
class RopeSawBrief(Brief):
    """Inputs of a rope saw.

    Andreev's three factors default to the book's own values for a wire rope, since an ideal
    rope would promise too much grip. See `effective_wrap`. The bow is checked only if
    `feed_ratio` and `pulley_spacing` are given, since no guess at either would be cautious.
    """

    cutting_force: Annotated[
        Load, About("largest pull of the wood in a normal cut", "F_c", "kN", (0.5, 5), role="load")
    ]
    speed: Annotated[Speed, About("of the rope", "v", "m/s", (8, 40), role="load")]
    friction: Annotated[
        Factor,
        About("on the driving pulley, the lowest in service", r"\mu", "", (0.2, 0.8), role="size"),
    ]
    wrap_angle: Annotated[
        WrapAngle, About("on the driving pulley", r"\alpha", "°", (150, 240), role="size")
    ]
    pulley_radius: Annotated[
        Length,
        About("of the driving pulley, to the rope's axis", "R", "mm", (150, 600), role="size"),
    ]
    rope_diameter: Annotated[Length, About("", "d", "mm", (4, 14), role="size")]
    rope_area: Annotated[Area, About("of the steel", "A", "mm²", (6, 70), role="size")]
    rope_mass: Annotated[
        MassPerLength, About("with its cutters", "q", "kg/m", (0.1, 1.2), role="load")
    ]
    breaking_force: Annotated[
        Load,
        About(
            "of the rope, or of its splice if that is weaker", "F_b", "kN", (10, 100), role="size"
        ),
    ]
    grip_reserve: Annotated[
        Margin,
        About(
            "slack tension wanted, over the least that grips",
            "m",
            "",
            (1.1, 2),
            label="Safety factor against slip",
        ),
    ]
    safety_factor: Annotated[
        Margin, About("on the breaking force, in a normal cut", "n", "", (5, 10))
    ]
    jam_safety_factor: Annotated[
        Margin, About("on the breaking force, in a jam", "n_j", "", (2, 4))
    ]
    motor_power: Annotated[Power, About("rated output", "P_m", "kW", (10, 110), role="size")]
    drive_efficiency: Annotated[
        Efficiency,
        About("from the motor's shaft to the rope", r"\eta", "", (0.7, 0.98), role="size"),
    ]
    loss_factor: Annotated[
        Margin,
        About("rise of tension round the take-up pulley", "k", "", (1.02, 1.15), role="load"),
    ] = _drive.LOSS_FACTOR
    end_arc_factor: Annotated[
        Coefficient,
        About(
            "contact lost at the wrap's ends, in rope diameters",
            r"\lambda",
            "",
            (1, 4),
            assumed=True,
        ),
    ] = 2
    section_factor: Annotated[
        PartialShare,
        About("Andreev's measure of the rope's section", r"\kappa", "", (0.1, 0.6), assumed=True),
    ] = 0.13
    fill_ratio: Annotated[
        Efficiency,
        About(
            "steel's share of the section, over the largest share",
            r"\psi",
            "",
            (0.7, 1),
            assumed=True,
        ),
    ] = 0.9
    jam_friction: Annotated[
        Factor | None,
        About(
            "the highest in service; if not given, the same", r"\mu_j", "", (0.2, 1), role="load"
        ),
    ] = None
    take_up_mass: Annotated[
        Mass | None,
        About(
            "all felt by the take-up pulley; if not given, the required mass",
            "m_w",
            "kg",
            (40, 600),
            label="Take-up mass",
            role="size",
        ),
    ] = None
    pulley_ratio: Annotated[
        Margin,
        About(
            "least pulley that the rope's maker allows, in rope diameters; never below 21",
            "",
            "",
            (21, 42),
            assumed=True,
        ),
    ] = STIFF_ROPE_PULLEY_RATIO
    rope_modulus: Annotated[
        Modulus | None,
        About("on the area of steel; if not given, 100 GPa", "E", "GPa", (80, 140), role="load"),
    ] = None
    feed_ratio: Annotated[
        Factor | None,
        About(
            "push on a cutter over its cutting force, the highest in service",
            "f",
            "",
            (0.15, 1),
            role="load",
        ),
    ] = None
    pulley_spacing: Annotated[
        Length | None, About("between the two axles", "l", "m", (2, 6), role="load")
    ] = None
    allowed_bow: Annotated[
        Length | None,
        About(
            "depth that the frame allows, up to the pulley's diameter; if not given, its radius",
            "h_a",
            "mm",
            (100, 600),
            role="size",
        ),
    ] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        power, highest = self.motor_power, self.jam_friction or self.friction
        require(power > 0, "motor_power must be greater than 0 W", motor_power=power)
        require(
            highest >= self.friction,
            "jam_friction must be at least friction",
            jam_friction=highest,
            friction=self.friction,
        )
