"""A span over surveyed ground: where the carriage may go, and how to rig the skyline for it."""

from dataclasses import dataclass

import numpy as np

from forestmech.quantities import FloatArray, Value
from forestmech.results import Check
from forestmech.skyline._brief import SpanBrief
from forestmech.skyline._path import _at_length, _at_tension, _cut_length, _peak_tension
from forestmech.skyline._rolling import LoadedRope, hauled_load

DEEPEST_SAG = 0.25
"""Over the span: the most at which Skobey's rig worked. Much more sag would raise the tension."""

# Tried as well as the surveyed points, because a curved path can come closest between two of them.
_EVEN_POINTS = 201
# A check needs a capacity above 0. Between two ground anchors, heights count from this far down.
_ANCHOR_DATUM = 1.0


@dataclass(frozen=True, kw_only=True, eq=False)
class CarriagePath:
    """The carriage's journey, as arrays in SI units with one value for each position.

    Parameters
    ----------
    distance, elevation
        Where the carriage is, in the profile's own coordinates.
    clearance
        Its height above the ground.
    tension
        In the skyline at the upper support, where it is greatest.
    haul_force
        In the mainline; positive if it pulls towards the last support.
    rope_length
        Unstretched length of skyline between the supports.
    worst_tension
        The greatest of the cases that are checked: rolling, clamped and braked.
    """

    distance: FloatArray
    elevation: FloatArray
    clearance: FloatArray
    tension: FloatArray
    haul_force: FloatArray
    rope_length: FloatArray
    worst_tension: FloatArray | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class BrakedPath:
    """A stop of the skyline's winch, as arrays in N with one value for each position.

    Parameters
    ----------
    carriage_tension, static_tension, least_tension
        At rest: at the carriage, and the greatest and the least along the rope.
    swing
        How far the tension may move either way, with the reserve.
    """

    carriage_tension: FloatArray
    static_tension: FloatArray
    least_tension: FloatArray
    swing: FloatArray


class _Span:
    """The positions of a brief's carriage, and the sag that each of them allows."""

    def __init__(self, brief: SpanBrief) -> None:
        self.brief = brief
        surveyed = np.asarray(brief.distance)
        first, last = surveyed[0] + brief.stop_distance, surveyed[-1] - brief.stop_distance
        between = surveyed[(surveyed > first) & (surveyed < last)]
        even = np.linspace(first, last, _EVEN_POINTS)
        self.distance = np.union1d(between, even)
        self.even = np.searchsorted(self.distance, even)
        self.x = self.distance - surveyed[0]
        self.span = float(surveyed[-1] - surveyed[0])
        origin = brief.elevation[0] + brief.first_support_height
        self.rise = float(brief.elevation[-1] + brief.last_support_height - origin)
        self.chord = origin + self.rise * self.x / self.span
        self.ground = np.interp(self.distance, surveyed, brief.elevation)
        self.room = self.chord - self.ground - brief.clearance
        self.lowest = np.minimum(self.room, DEEPEST_SAG * self.span)
        self.start = float(surveyed[0])
        # The whole ground, up to the supports, as seen from the top of the first.
        self.terrain = surveyed - surveyed[0], np.asarray(brief.elevation) - origin
        self.allowable = float(brief.breaking_force / brief.safety_factor)

    def _depth(self, x: Value) -> FloatArray:
        return np.asarray(self.rise * x / self.span - np.interp(x, *self.terrain))

    def room_at(self, distance: float) -> float:
        """Return the room for sag at any place."""
        return float(self._depth(distance - self.start) - self.brief.clearance)

    def straight_rope(self) -> tuple[float, float]:
        """Return the chord's least height above the ground, and the distance of that place."""
        heights = self._depth(self.terrain[0])
        return float(heights.min()), self.start + float(self.terrain[0][heights.argmin()])

    def tension_check(self, name: str, peak: float) -> Check:
        """Set a tension against the allowable one."""
        return Check(name=name, demand=peak, capacity=self.allowable, unit="kN", part="Skyline")

    def height_check(self, name: str, spare: float) -> Check:
        """Set the height that the shorter spar needs against its own, with so much to spare."""
        # Raising both supports together raises the whole rope by as much.
        heights = self.brief.first_support_height, self.brief.last_support_height
        height = float(min((height for height in heights if height), default=_ANCHOR_DATUM))
        demand = max(0.0, height - spare)
        return Check(name=name, demand=demand, capacity=height, unit="m", part="Supports")

    def ground_check(self, least_height: float) -> Check:
        """Check a rope that comes so near the ground."""
        return self.height_check("Support height to keep the rope off the ground", least_height)

    def _hung(self, load: float, sag: FloatArray) -> LoadedRope:
        weight = self.brief.rope_weight
        return hauled_load(
            span=self.span, rise=self.rise, rope_weight=weight, load=load, x=self.x, sag=sag
        )

    def rig(self, load: float) -> tuple[float, int]:
        """Return the slackest setting that clears, and the index of the position that fixes it.

        The setting is the unstretched length of a fixed skyline, or the tension of a variable one.
        """
        if not self.brief.variable_length:
            lengths = _cut_length(self._hung(load, self.lowest), self.brief.axial_stiffness)
            return float(np.min(lengths)), int(np.argmin(lengths))
        # Beside a tall support the lowest sag hangs the far segment in a deep loop, whose weight
        # raises the tension again. The winch need not pay out so much, so lesser sags are tried.
        beside = self.x * (1 - self.x / self.span)
        sags = np.minimum(self.lowest, np.outer([1, 2, 4, np.inf], beside))
        tensions = np.min(_peak_tension(self._hung(load, sags)), axis=0)
        return float(tensions.max()), int(tensions.argmax())

    def journey(self, load: float, setting: float) -> LoadedRope:
        """Return the rope with this load at each position, for a setting from `rig`."""
        rope = self.span, self.rise, self.brief.rope_weight, load, self.x
        if self.brief.variable_length:
            return _at_tension(*rope, setting)
        return _at_length(*rope, setting, self.brief.axial_stiffness)

    def bare(self, rope_length: float) -> LoadedRope:
        """Return the skyline with no carriage on it."""
        rope = self.span, self.rise, self.brief.rope_weight, 0.0, self.span / 2
        return _at_length(*rope, rope_length, self.brief.axial_stiffness)
