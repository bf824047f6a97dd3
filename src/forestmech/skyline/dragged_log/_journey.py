"""A dragged log's journey under a skyline of fixed length, and a snag at each place on it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._branch import _least_height
from forestmech.skyline._kink import _Kink, _kink
from forestmech.skyline._path import _at_length, _cut_length, _peak_tension
from forestmech.skyline._rolling import LoadedRope, hauled_load
from forestmech.skyline._span import DEEPEST_SAG, _Span
from forestmech.skyline.dragged_log._bracket import _root
from forestmech.skyline.dragged_log._brief import DragBrief
from forestmech.skyline.dragged_log._log import LogForces, _ground, _height, _under_carriage

_TOLERANCE = 1e-6
# A log that all but touches the ground counts as touching it.
_NEARLY = 1.001


@dataclass(frozen=True, kw_only=True, eq=False)
class DragPath:
    """The journey, as arrays in SI units with one value for each position.

    Parameters
    ----------
    distance, elevation, clearance
        Where the carriage is, in the profile's own coordinates, and its height above the ground.
    slope
        Of the ground under the log, in the direction of travel.
    log
        The log's angles and forces. On a descent a log may be light enough to lift clear while it
        drags, and heavy enough to touch once it hangs. It then bounces; this is one of its two
        states, and the skyline's load lies between them.
    tension
        In the skyline at the upper support.
    haul_force
        In the mainline; positive if it draws the carriage on, and negative if it holds it back.
    snag_tension, snag_choker_force
        In the skyline and the choker, once a snag has stalled the winch with the carriage here.
        Where no snag is within reach, they are those of the journey.
    """

    distance: FloatArray
    elevation: FloatArray
    clearance: FloatArray
    slope: FloatArray
    log: LogForces
    tension: FloatArray
    haul_force: FloatArray
    snag_tension: FloatArray
    snag_choker_force: FloatArray


@dataclass(frozen=True, kw_only=True, eq=False)
class DragGround:
    """The ground as the log meets it, as arrays in SI units with one value for each position.

    Parameters
    ----------
    distance, slope
        As in `DragPath`.
    chord_height, needed_height
        Above the ground: of the chord, and of a carriage that gives the head its clearance.
    """

    distance: FloatArray
    slope: FloatArray
    chord_height: FloatArray
    needed_height: FloatArray


class _Track:
    """The ground as the log meets it, and the least height of the carriage at each position."""

    def __init__(self, brief: DragBrief) -> None:
        self.brief, self.site = brief, _Span(brief._span())
        site, self.way = self.site, 1 if brief.towards_last else -1
        self.reach = float(brief.log_length + brief.choker_length)
        ends = np.clip(site.x + np.array([[-0.5], [0.5]]) * self.reach, 0, site.span)
        rises = np.diff(np.interp(ends, *site.terrain), axis=0)[0]
        self.slope = self.way * np.arctan(rises / (ends[1] - ends[0]))
        self.ground = _ground(self.slope, brief.friction)
        self.shape = brief.centre_share, brief.log_length, brief.choker_length
        sine = brief.head_clearance / brief.log_length
        lift = np.minimum(np.arcsin(min(sine, 1)), self.ground.plumb)
        needed = np.minimum(_height(self.ground, *self.shape, lift), self.reach)
        self.needed = np.where((sine < 1) & (lift < self.ground.plumb), needed, self.reach)
        self.room = site.room - self.needed
        self.lowest = np.minimum(self.room, DEEPEST_SAG * site.span)

    def height(self, sag: Value) -> FloatArray:
        """Return the carriage's height above the ground; a trial below the least gets the least."""
        # Rounding must not let a log that is rigged to hang clear touch down.
        height = self.site.room - sag
        return np.where(height < self.needed * (1 + 10 * _TOLERANCE), self.needed, height)

    def kink(self, rope: LoadedRope) -> _Kink:
        """Return the segments' angles at the carriage."""
        return _kink(rope, self.site.span, self.site.rise, self.brief.rope_weight, self.site.x)


class _Journey:
    """The skyline as slack as the head's clearance allows, and the log on its way under it."""

    def __init__(self, track: _Track, payload: float) -> None:
        self.track, self.site, self.brief, self.payload = track, track.site, track.brief, payload
        site, brief = self.site, self.brief
        line = {"span": site.span, "rise": site.rise, "rope_weight": brief.rope_weight}
        force = self._force(self._log(track.lowest))
        lowest, _ = self._settle(
            lambda load: hauled_load(**line, load=load, x=site.x, sag=track.lowest),
            lambda rope: track.kink(rope).equivalent(*force),
        )
        lengths = np.asarray(_cut_length(lowest, brief.axial_stiffness))
        self.length, self.tightest = float(lengths.min()), float(site.distance[lengths.argmin()])
        self.rope, self.unloads = self._settle(self._hung, self._running)

    def _hung(self, load: FloatArray) -> LoadedRope:
        site, brief = self.site, self.brief
        line = site.span, site.rise, brief.rope_weight
        return _at_length(*line, load, site.x, self.length, brief.axial_stiffness)

    def _log(self, sag: Value) -> LogForces:
        track = self.track
        return _under_carriage(self.payload, track.ground, *track.shape, track.height(sag))

    def _force(self, log: LogForces) -> tuple[Value, Value]:
        return self.brief.carriage_weight + log.carried, -self.track.way * log.drag

    def _running(self, rope: LoadedRope) -> FloatArray:
        return self.track.kink(rope).equivalent(*self._force(self._log(rope.sag)))

    def _settle(
        self, hang: Callable[[FloatArray], LoadedRope], asks: Callable[[LoadedRope], FloatArray]
    ) -> tuple[LoadedRope, bool]:
        """Return the rope under the equivalent load that it asks for, and whether any is nil."""
        scale = self.payload + self.brief.carriage_weight

        # On this scale the root is found in few steps, even for the great loads of a snag.
        def excess(level: FloatArray) -> FloatArray:
            asked = asks(hang(scale * np.sinh(level)))
            return np.asarray(level - np.arcsinh(asked / scale))

        none = np.zeros_like(self.site.x)
        most = none + np.arcsinh(2 + self.brief.winch_pull / scale)
        while (short := excess(most) < 0).any():
            most = most + short
        level = _root(excess, none, most, _TOLERANCE)
        return hang(scale * np.sinh(level)), not level.all()

    @property
    def peak_tension(self) -> float:
        """In the skyline, while the log slides."""
        return float(np.max(_peak_tension(self.rope)))

    def stalled_pull(self, rope: LoadedRope) -> tuple[FloatArray, FloatArray]:
        """Return the slope of log and choker, drawn into one line, and the pull along it.

        The tail is caught, and the winch has stalled. The share of the weight that the head bears
        is hung on the carriage, which is further out than the head and so overstates it.
        """
        track, brief, kink = self.track, self.brief, self.track.kink(rope)
        square = (track.site.room - rope.sag) * np.cos(track.slope)
        angle = track.slope + np.arcsin(np.clip(square / track.reach, 0, 1))
        load = brief.carriage_weight + brief.centre_share * self.payload
        spare = brief.winch_pull - track.way * kink.haul_force(load, 0.0)
        # A line square to the skyline stops no winch, so the carriage is drawn down until it does.
        grip = track.way * kink.haul_force(np.sin(angle), -track.way * np.cos(angle))
        return angle, np.maximum(spare, 0) / np.maximum(grip, 1e-3)

    def _stalled(self, rope: LoadedRope) -> tuple[FloatArray, FloatArray]:
        """Return the equivalent load and the choker's force, with the tail caught."""
        track, brief, (angle, force) = self.track, self.brief, self.stalled_pull(rope)
        weight = brief.centre_share * self.payload + force * np.sin(angle)
        pull = -track.way * force * np.cos(angle)
        pressed = track.kink(rope).equivalent(brief.carriage_weight + weight, pull, track.way > 0)
        return pressed, np.hypot(weight, pull)

    @cached_property
    def snagged(self) -> LoadedRope:
        """The rope with the winch stalled at each position."""
        return self._settle(self._hung, lambda rope: self._stalled(rope)[0])[0]

    @cached_property
    def path(self) -> DragPath:
        """The journey, with a snag wherever the log touches the ground."""
        site, track, rope = self.site, self.track, self.rope
        log = self._log(rope.sag)
        haul = track.way * track.kink(rope).haul_force(*self._force(log))
        tension = np.asarray(_peak_tension(rope))
        # On a descent the tail trails over higher ground, and may touch where a plumb log clears.
        reached = (site.room - rope.sag) * np.cos(
            np.minimum(track.slope, 0)
        ) < _NEARLY * track.reach
        # The stalled carriage stands ahead of the place where the tail was caught.
        travel = track.way * site.x
        touches = np.append(-np.inf, np.sort(travel[reached & (track.needed < track.reach).any()]))
        caught = travel - touches[np.searchsorted(touches, travel, "right") - 1] <= track.reach
        return DragPath(
            distance=site.distance,
            elevation=site.chord - rope.sag,
            clearance=site.room - rope.sag,
            slope=track.slope,
            log=log,
            tension=tension,
            haul_force=haul,
            snag_tension=np.where(caught, _peak_tension(self.snagged), tension),
            snag_choker_force=np.where(caught, self._stalled(self.snagged)[1], log.choker_force),
        )

    @cached_property
    def least_rope_height(self) -> float:
        """Of the skyline above the ground, bare or loaded."""
        site, bare, weight = self.site, self.site.bare(self.length), self.brief.rope_weight
        # Every position would make the work grow as the square of the survey.
        some = np.linspace(0, site.x.size - 1, 201).astype(int)
        x, sag, left, right = (
            np.append(np.asarray(loaded)[some], unloaded)
            for loaded, unloaded in (
                (site.x, site.span / 2),
                (self.rope.sag, bare.sag),
                (self.rope.left_horizontal, bare.left_horizontal),
                (self.rope.right_horizontal, bare.right_horizontal),
            )
        )
        z = site.rise * x / site.span - sag
        lower = np.broadcast_arrays(0, 0, x, z, left / weight)
        upper = np.broadcast_arrays(x, z, site.span, site.rise, right / weight)
        return _least_height(np.hstack([lower, upper]), *site.terrain)[0]
