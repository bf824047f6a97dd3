"""The inputs of a line over several supports."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief, require, require_same_count
from forestmech.quantities import (
    AcuteAngle,
    Coordinates,
    Distance,
    FloatArray,
    Force,
    Kind,
    Length,
    Lengths,
    Load,
    Value,
)
from forestmech.skyline._clamped import _require_stiff
from forestmech.skyline._line._formulas import HaulWeight
from forestmech.skyline._rope import AxialStiffness, BreakingForce, RopeWeight, SafetyFactor
from forestmech.surveys import Profile

_DEGREE = math.pi / 180
# The least break angle with which a saddle needs no strap.
_UNSTRAPPED = 3 * _DEGREE
# What a check needs, and a search chooses unless it is given.
_RIGGING = ("pretension", "first_support_height", "last_support_height")
_LeastAngle = Annotated[Value, Kind("rad", at_least=0, below=math.pi / 2)]
_Step = Annotated[Value, Kind(at_least=0.01, at_most=0.5)]
_END_HEIGHT = "0 for a ground anchor; if not given, chosen"
_BACKSTAY = "level distance of that end's support from its anchor"


@dataclass(frozen=True, kw_only=True)
class LineBrief(Brief):
    """Inputs of a fixed skyline over a terrain profile, whose ends are the ends of the rope.

    With a backstay, the rope runs over that end's support and down to an anchor on the ground.
    Without one it ends at the top of the support. The three limits on break angles default to
    those of SEILAPLAN 3.8.1.
    """

    distance: Annotated[Coordinates, About("horizontal, and increasing", "X", "m", (0, 2000))]
    elevation: Annotated[Coordinates, About("of the ground at each distance", "Z", "m", (0, 3000))]
    rope_weight: RopeWeight
    axial_stiffness: AxialStiffness
    breaking_force: BreakingForce
    payload: Annotated[Force, About("of the logs, hung clear", "G", "kN", (0, 40), role="load")]
    carriage_weight: Annotated[Load, About("with no logs", "Q_c", "kN", (0.5, 10), role="load")]
    clearance: Annotated[
        Distance, About("least height of the carriage", "z_c", "m", (2, 20), role="load")
    ]
    haul_weight: Annotated[
        HaulWeight, About("of a metre of mainline", "q_h", "N/m", (0, 12), role="load")
    ] = 0
    has_clamp: Annotated[
        bool,
        About("true if the carriage can grip the skyline", label="Carriage clamp", assumed=True),
    ] = True
    stop_distance: Annotated[
        Length, About("nearest approach to an end support, horizontally", "x_s", "m", (2, 40))
    ] = 10
    safety_factor: SafetyFactor = 3
    first_support_height: (
        Annotated[Distance, About(_END_HEIGHT, "h_{sA}", "m", (0, 25), role="size")] | None
    ) = None
    last_support_height: (
        Annotated[Distance, About(_END_HEIGHT, "h_{sB}", "m", (0, 25), role="size")] | None
    ) = None
    first_backstay: Annotated[Distance, About(_BACKSTAY, "l_A", "m", (0, 80))] = 0
    last_backstay: Annotated[Distance, About(_BACKSTAY, "l_B", "m", (0, 80))] = 0
    support_distance: (
        Annotated[
            Coordinates,
            About("of each intermediate support, on the profile", "X_s", "m", (0, 2000)),
        ]
        | None
    ) = None
    support_height: (
        Annotated[Lengths, About("of each one's saddle", "h_s", "m", (4, 25), role="size")] | None
    ) = None
    is_single_span: Annotated[
        bool, About("true to check a line with no intermediate support", label="Single span")
    ] = False
    pretension: (
        Annotated[Load, About("of the bare rope, at the first point", "T_p", "kN", (10, 300))]
        | None
    ) = None
    least_break_angle: Annotated[
        _LeastAngle,
        About(
            "of the bare rope; 1 deg with a hold-down strap", r"\zeta_0", "°", (0, 5), assumed=True
        ),
    ] = _UNSTRAPPED
    greatest_break_angle: Annotated[
        AcuteAngle, About("under load, at an intermediate support", r"[\zeta]", "°", (15, 40))
    ] = 30 * _DEGREE
    greatest_spar_angle: Annotated[
        AcuteAngle, About("the same at an end support with a backstay", r"[\zeta_e]", "°", (30, 80))
    ] = 60 * _DEGREE
    lowest_support: Annotated[Length, About("that the search may use", "", "m", (4, 15))] = 7
    highest_support: Annotated[Length, About("that the search may use", "", "m", (8, 30))] = 18
    height_step: Annotated[Length, About("between the heights tried", "", "m", (0.5, 5))] = 1
    place_step: Annotated[Length, About("between the places tried", "", "m", (5, 60))] = 10
    pretension_step: Annotated[
        _Step, About("between the pretensions tried, of the allowable tension", "", "%", (1, 25))
    ] = 0.05

    def __post_init__(self) -> None:
        super().__post_init__()
        for key in ("has_clamp", "is_single_span"):
            if not isinstance(value := getattr(self, key), bool):
                raise ValueError(f"{key} must be true or false; got {value!r}")
        for end in ("first", "last"):
            if getattr(self, f"{end}_backstay") and getattr(self, f"{end}_support_height") == 0:
                raise ValueError(
                    f"{end}_backstay must be 0 if {end}_support_height is 0, as the rope then ends"
                    " at a ground anchor"
                )
        _require_stiff(self.axial_stiffness, self.breaking_force)
        Profile(distance=np.array(self.distance), elevation=np.array(self.elevation))
        first, last = _stops(self)
        require(
            first < last,
            "the backstays and stop_distance must leave the carriage room to travel",
            first_backstay=self.first_backstay,
            last_backstay=self.last_backstay,
            stop_distance=self.stop_distance,
        )
        low, high = self.lowest_support, self.highest_support
        rule = "lowest_support must not exceed highest_support"
        require(low <= high, rule, lowest_support=low, highest_support=high)
        if self.is_single_span:
            self._require_single_span()
        elif self.support_distance is not None or self.support_height is not None:
            self._require_layout()

    def _require_single_span(self) -> None:
        if self.support_distance is not None or self.support_height is not None:
            raise ValueError(
                "leave out support_distance and support_height if is_single_span is true"
            )
        if missing := [key for key in _RIGGING if getattr(self, key) is None]:
            raise ValueError(
                f"{', '.join(missing)}: missing, and needed to check a single span; or leave out"
                " is_single_span to have the supports placed"
            )

    def _require_layout(self) -> None:
        keys = ["support_distance", "support_height", *_RIGGING]
        if missing := [key for key in keys if getattr(self, key) is None]:
            raise ValueError(
                f"{', '.join(missing)}: missing, and needed to check given supports; or leave out"
                " support_distance and support_height to have the supports placed"
            )
        inner = np.array(self.support_distance)
        require_same_count(support_distance=inner, support_height=np.array(self.support_height))
        places = np.insert(_ends(self), 1, inner)
        rule = "support_distance must increase, and lie between the two end supports"
        require(np.diff(places) > 0, rule, before=places[:-1], after=places[1:])


def _ends(brief: LineBrief) -> FloatArray:
    """Return the places of the two end supports."""
    first, last = brief.distance[0], brief.distance[-1]
    return np.array([first + brief.first_backstay, last - brief.last_backstay])


def _stops(brief: LineBrief) -> FloatArray:
    """Return the two places between which the carriage travels."""
    return np.asarray(_ends(brief) + brief.stop_distance * np.array([1, -1]))
