"""The inputs of a span with a dragged log."""

from dataclasses import dataclass, fields
from typing import Annotated

from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.quantities import (
    Coefficient,
    Coordinates,
    Force,
    Length,
    Load,
)
from forestmech.skyline._brief import SpanBrief
from forestmech.skyline._rope import (
    AxialStiffness,
    BreakingForce,
    RopeWeight,
    SafetyFactor,
)
from forestmech.skyline.dragged_log._log import CentreShare


@dataclass(frozen=True, kw_only=True)
class DragBrief(Brief):
    """Inputs of a single span of fixed length, under which one log or bundle is dragged."""

    distance: Annotated[Coordinates, About("horizontal, and increasing", "X", "m", (0, 2000))]
    elevation: Annotated[Coordinates, About("of the ground at each distance", "Z", "m", (0, 3000))]
    first_support_height: Annotated[
        Length, About("above the first point", "h_{sA}", "m", (2, 25), role="size")
    ]
    last_support_height: Annotated[
        Length, About("above the last point", "h_{sB}", "m", (2, 25), role="size")
    ]
    towards_last: Annotated[bool, About("true if the log travels towards the last point")]
    rope_weight: RopeWeight
    axial_stiffness: AxialStiffness
    breaking_force: BreakingForce
    carriage_weight: Annotated[
        Force, About("with the mainline that hangs on it", "Q_c", "kN", (0.5, 7), role="load")
    ]
    payload: Annotated[Load, About("weight of the log", "G", "kN", (2, 40), role="load")]
    log_length: Annotated[Length, About("from the tail to the choker", "b", "m", (3, 30))]
    choker_length: Annotated[Length, About("from the log to the carriage", "a", "m", (1, 8))]
    head_clearance: Annotated[
        Length, About("least height of the head, square to the ground", "z_h", "m", (0.3, 10))
    ]
    friction: Annotated[
        Coefficient, About("of the tail on the ground, with ploughing", r"\mu", "", (0.2, 1))
    ]
    winch_pull: Annotated[
        Load, About("at which the haul winch stalls", "F_w", "kN", (10, 120), role="load")
    ]
    haul_breaking_force: Annotated[
        Load, About("of the mainline", "F_{bh}", "kN", (40, 400), role="size")
    ]
    choker_breaking_force: Annotated[
        Load, About("of the choker as it is hitched", "F_{bc}", "kN", (40, 400), role="size")
    ]
    centre_share: Annotated[
        CentreShare,
        About(
            "tail to centre of gravity, over the log's length",
            r"\kappa",
            "",
            (0.3, 0.7),
            label="Place of the centre of gravity",
        ),
    ]
    safety_factor: SafetyFactor = 3
    stop_distance: Annotated[
        Length, About("nearest approach to a support, horizontally", "x_s", "m", (2, 30))
    ] = 10

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.towards_last, bool):
            raise ValueError(f"towards_last must be true or false; got {self.towards_last!r}")
        self._span()

    def _span(self) -> SpanBrief:
        """Return the same span with no clearance, which checks the inputs that both have."""
        shared = {f.name for f in fields(SpanBrief)} & vars(self).keys()
        return SpanBrief(**{name: getattr(self, name) for name in shared}, clearance=0)
