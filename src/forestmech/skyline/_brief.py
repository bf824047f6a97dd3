"""The inputs of a single span."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief, require
from forestmech.quantities import Coordinates, Distance, Force, Length
from forestmech.skyline._clamped import _require_stiff
from forestmech.skyline._rope import (
    _RESERVE,
    AxialStiffness,
    BreakingForce,
    Reserve,
    RopeWeight,
    SafetyFactor,
    WinchSpeed,
    _Time,
)
from forestmech.surveys import Profile


@dataclass(frozen=True, kw_only=True)
class SpanBrief(Brief):
    """Inputs of a single span, with a support on each end of a terrain profile.

    The ground is straight between its points. Either support may be the upper one.
    """

    distance: Annotated[Coordinates, About("horizontal, and increasing", "X", "m", (0, 2000))]
    elevation: Annotated[Coordinates, About("of the ground at each distance", "Z", "m", (0, 3000))]
    first_support_height: Annotated[
        Distance,
        About("above the first point; 0 for an anchor", "h_{sA}", "m", (0, 25), role="size"),
    ]
    last_support_height: Annotated[
        Distance,
        About("above the last point; 0 for an anchor", "h_{sB}", "m", (0, 25), role="size"),
    ]
    rope_weight: RopeWeight
    axial_stiffness: AxialStiffness
    breaking_force: BreakingForce
    carriage_weight: Annotated[
        Force, About("with the mainline that hangs on it", "Q_c", "kN", (0.5, 7), role="load")
    ]
    clearance: Annotated[
        Distance, About("least height of the carriage", "z_c", "m", (2, 20), role="load")
    ]
    payload: (
        Annotated[
            Force, About("of the logs; if not given, the greatest", "G", "kN", (0, 40), role="load")
        ]
        | None
    ) = None
    safety_factor: SafetyFactor = 3
    stop_distance: Annotated[
        Length, About("nearest approach to a support, horizontally", "x_s", "m", (2, 30))
    ] = 10
    variable_length: Annotated[bool, About("true if a winch pays the skyline in and out")] = False
    has_clamp: Annotated[
        bool,
        About("true if the carriage can grip the skyline", label="Carriage clamp", assumed=True),
    ] = True
    winch_speed: WinchSpeed | None = None
    braking_time: Annotated[
        _Time, About("of that winch; if not given, a dead stop", "t_b", "s", (0, 6), assumed=True)
    ] = 0
    reserve: Reserve = _RESERVE

    def __post_init__(self) -> None:
        super().__post_init__()
        for key in ("variable_length", "has_clamp"):
            if not isinstance(value := getattr(self, key), bool):
                raise ValueError(f"{key} must be true or false; got {value!r}")
        _require_stiff(self.axial_stiffness, self.breaking_force)
        ground = Profile(distance=np.array(self.distance), elevation=np.array(self.elevation))
        span, stop = ground.distance[-1], self.stop_distance
        rule = "stop_distance must be less than half the span, or the carriage cannot travel"
        require(2 * stop < span, rule, stop_distance=stop, span=span)
