"""One layout of supports with its pretension, solved exactly and checked."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from forestmech.quantities import FloatArray
from forestmech.results import Check, Checks
from forestmech.skyline._branch import _least_height
from forestmech.skyline._line._solver import _Carried, _Line, _saddles, _Spans
from forestmech.skyline.multi_span._brief import LineBrief, _stops

# The carriage is tried at so many even places in each span, and then again near the worst of them.
_SHARES = np.linspace(1e-9, 1 - 1e-9, 33)
_FINE_SHARES = np.linspace(1e-6, 1 - 1e-6, 513)
_CLOSEST = 6
# In metres: the height against which a line with only ground anchors is judged, and rounding.
_ANCHOR_DATUM, _TOUCHING = 1.0, 1e-9
_LIFT_OFF = "Lift-off under load"
_OFF_THE_GROUND = "to keep the rope off the ground"


class _Finding(NamedTuple):
    """A check, the place that governs it, and whether that is a support or lies in a span."""

    check: Check
    distance: float
    at_support: bool = False


def _tops(brief: LineBrief, places: FloatArray, heights: FloatArray) -> FloatArray:
    """Return rows of x and z for the tops of the supports, with the anchors of any backstays."""
    points = np.array([places, np.interp(places, brief.distance, brief.elevation) + heights])
    first, last = (np.array([[brief.distance[n]], [brief.elevation[n]]]) for n in (0, -1))
    stays = bool(brief.first_backstay), bool(brief.last_backstay)
    return np.hstack([first] * stays[0] + [points] + [last] * stays[1])


class _Layout:
    """Supports at `places`, the two at the ends included."""

    def __init__(
        self, brief: LineBrief, places: FloatArray, heights: FloatArray, pretension: float
    ) -> None:
        self.brief, self.places, self.heights, self.pretension = brief, places, heights, pretension
        self.x, self.z = _tops(brief, places, heights)
        self.line = _Line(self.x, self.z)
        self.terrain = np.array(brief.distance) - self.x[0], np.array(brief.elevation) - self.z[0]
        self.load = float(brief.payload + brief.carriage_weight)
        self.allowable = float(brief.breaking_force / brief.safety_factor)
        self.least_pretension = float(brief.rope_weight * self.line.least_head)

    @cached_property
    def is_solved(self) -> bool:
        """Whether the pretension holds up the rope, and a shape is found under the load."""
        try:
            return self.pretension > self.least_pretension and self.journey.x.size > 0
        except ValueError:
            return False

    def carry(self, load: float, x: FloatArray) -> _Carried:
        """Return the line with a carriage at each x from the first point."""
        brief = self.brief
        rope = brief.rope_weight, brief.axial_stiffness, self.pretension
        return self.line.carry(np.array(np.broadcast_arrays(*rope, load, brief.haul_weight, x)))

    @cached_property
    def _stretches(self) -> list[tuple[float, float]]:
        """The part of each span that the carriage travels."""
        ends = np.unique(self.line.x.clip(*(_stops(self.brief) - self.x[0])))
        return list(zip(ends[:-1].tolist(), ends[1:].tolist(), strict=True))

    @cached_property
    def journey(self) -> _Carried:
        """The loaded carriage from stop to stop, on both sides of each saddle."""
        even = np.array([start + (end - start) * _SHARES for start, end in self._stretches])
        rough = self.carry(self.load, even.ravel())
        pulls = self._worst_tension(rough).reshape(even.shape)
        depths = np.reshape(rough.rope.sag / self._beam(rough.x), even.shape)
        more = [even.ravel()]
        for x, pull, depth in zip(even, pulls, depths, strict=True):
            surveyed = self.terrain[0][(self.terrain[0] > x[0]) & (self.terrain[0] < x[-1])]
            for tried in (surveyed, x[0] + (x[-1] - x[0]) * _FINE_SHARES):
                # The sag over a beam's moment varies slowly, so it can be interpolated closely.
                z = np.interp(tried, self.line.x, self.line.z)
                z -= np.interp(tried, x, depth) * self._beam(tried)
                more.append(tried[np.argsort(z - np.interp(tried, *self.terrain))[:_CLOSEST]])
            near = x[pull.argmax()] + (x[1] - x[0]) * np.linspace(-0.5, 0.5, 9)
            more.append(near.clip(x[0], x[-1]))
        return self.carry(self.load, np.unique(np.concatenate(more)))

    def _beam(self, x: FloatArray) -> FloatArray:
        span = np.searchsorted(self.line.x[1:-1], x)
        return np.asarray((x - self.line.x[span]) * (self.line.x[span + 1] - x))

    def _worst_tension(self, state: _Carried) -> FloatArray:
        """Return the peak tension. A clamp can add to it no more than the mainline's pull."""
        peak = state.first_tension + self.brief.rope_weight * self.line.z.max()
        return np.asarray(peak + self.brief.has_clamp * np.abs(state.rope.haul_force))

    @cached_property
    def bare(self) -> _Spans:
        """Every span with no carriage on the line."""
        brief = self.brief
        return self.line.hang(brief.rope_weight, brief.axial_stiffness, np.array([self.pretension]))

    @cached_property
    def bare_tension(self) -> FloatArray:
        """At each point of the rope."""
        return self.line.tensions(self.brief.rope_weight, self.pretension)

    @cached_property
    def tension(self) -> FloatArray:
        """At each point of the rope, with a column for each place of the carriage."""
        return self.line.tensions(self.brief.rope_weight, self.journey.first_tension)

    @cached_property
    def bare_angle(self) -> FloatArray:
        """The break angle at each inner point."""
        return _saddles(self.bare_tension, self.bare)["break_angle"]

    @cached_property
    def angle(self) -> FloatArray:
        """The same for each place of the carriage."""
        return _saddles(self.tension, self.journey)["break_angle"]

    @cached_property
    def clearance(self) -> FloatArray:
        """The carriage's height above the ground."""
        return np.asarray(self.journey.z - np.interp(self.journey.x, *self.terrain))

    @cached_property
    def worst_tension(self) -> FloatArray:
        """The greatest in the line, rolling or clamped, for each place of the carriage."""
        return self._worst_tension(self.journey)

    @cached_property
    def lowest(self) -> tuple[float, float]:
        """The rope's least height above the ground, bare or loaded, and the x of that place."""
        x, z, state = self.line.x, self.line.z, self.journey
        n, rope = state.span, state.rope
        branches = np.hstack(
            [
                np.array([x[:-1], z[:-1], x[1:], z[1:], self.bare.horizontal[:, 0]]),
                np.array([x[n], z[n], state.x, state.z, rope.left_horizontal]),
                np.array([state.x, state.z, x[n + 1], z[n + 1], rope.right_horizontal]),
            ]
        )
        branches[4] /= self.brief.rope_weight
        height, place = _least_height(branches, *self.terrain)
        if abs(height) > _TOUCHING or not np.isclose(place, x[[0, -1]]).any():
            return height, place
        # The rope must touch the ground at an anchor, so its margin is measured between the stops.
        along, stops = self.terrain[0], _stops(self.brief) - self.x[0]
        inner = np.union1d(stops, along[(along > stops[0]) & (along < stops[1])])
        return _least_height(branches, inner, np.interp(inner, *self.terrain))

    @property
    def bare_ground_check(self) -> Check:
        """Whether the bare rope is off the ground, which needs no shape under load."""
        x, z, radius = self.line.x, self.line.z, self.bare.horizontal[:, 0] / self.brief.rope_weight
        height = _least_height(np.array([x[:-1], z[:-1], x[1:], z[1:], radius]), *self.terrain)[0]
        return self._height_check(_OFF_THE_GROUND, height + _TOUCHING)

    @cached_property
    def rests(self) -> list[float]:
        """Where gravity leaves the load and the empty carriage; none if either has no shape."""
        try:
            return [self._resting_place(w) for w in (self.load, float(self.brief.carriage_weight))]
        except ValueError:
            return []

    def _resting_place(self, load: float) -> float:
        """Return how far gravity takes a carriage of this weight from the upper stop."""
        state = self.journey if load == self.load else self.carry(load, self.journey.x)
        way = -1 if self.line.z[-1] >= 0 else 1
        x, pull = state.x[::way], -way * np.asarray(state.rope.haul_force)[::way]
        if (pull > 0).all():
            return float(_stops(self.brief)[::way][-1])
        past = int(np.argmax(pull <= 0))
        between = [past, max(past - 1, 0)]
        return float(self.x[0] + np.interp(0, pull[between], x[between]))

    @cached_property
    def findings(self) -> list[_Finding]:
        """Every check that depends on the layout."""
        brief, x = self.brief, self.x[0] + self.journey.x
        peak = self.tension.max(0)
        tensions = {"Skyline tension": peak}
        if brief.has_clamp:
            tensions["Skyline tension when clamped"] = self.worst_tension
        spare = float(self.clearance.min() - brief.clearance)
        return [
            *(
                _Finding(self.tension_check(name, float(pull.max())), x[pull.argmax()])
                for name, pull in tensions.items()
            ),
            _Finding(self._height_check("for the clearance", spare), x[self.clearance.argmin()]),
            _Finding(
                self._height_check(_OFF_THE_GROUND, self.lowest[0]),
                self.x[0] + self.lowest[1],
            ),
            *self._saddle_findings(),
        ]

    @property
    def checks(self) -> Checks:
        """The same without their places."""
        return Checks(*(finding.check for finding in self.findings))

    def tension_check(self, name: str, peak: float) -> Check:
        """Set a tension against the allowable one."""
        return Check(name=name, demand=peak, capacity=self.allowable, unit="kN", part="Skyline")

    def _height_check(self, purpose: str, spare: float) -> Check:
        # Raising all the supports together raises the whole rope by as much.
        height = float(min(self.heights[self.heights > 0], default=_ANCHOR_DATUM))
        name, demand = f"Support height {purpose}", max(0.0, height - spare)
        return Check(name=name, demand=demand, capacity=height, unit="m", part="Supports")

    def _saddle_findings(self) -> list[_Finding]:
        brief, inner = self.brief, self.x[1:-1]
        is_spar = np.isin(inner, self.places[[0, -1]])
        # Where the chords turn upward, that turn lifts the rope and only the sag presses it down.
        hollow = np.maximum(0, np.diff(np.arctan2(self.line.climb, self.line.run)[:, 0]))
        least, greatest = self.angle.min(1), np.maximum(0, self.angle.max(1))
        every = np.full(inner.shape, True)
        cases = [
            (
                "Lift-off of the bare rope",
                hollow + brief.least_break_angle,
                hollow + self.bare_angle[:, 0],
                every,
            ),
            (_LIFT_OFF, hollow, hollow + least, every),
            ("Break angle under load", greatest, brief.greatest_break_angle, ~is_spar),
            ("Break angle at an end support", greatest, brief.greatest_spar_angle, is_spar),
        ]
        found = []
        for name, demands, capacities, chosen in (case for case in cases if case[3].any()):
            rows = np.array(np.broadcast_arrays(demands, capacities, inner))[:, chosen]
            worst = np.lexsort([-rows[1], rows[0] / rows[1]])[-1]
            demand, capacity, place = rows[:, worst].tolist()
            check = Check(name=name, demand=demand, capacity=capacity, unit="°", part="Saddles")
            found.append(_Finding(check, place, at_support=True))
        return found
