"""The equilibrium of a line. Arrays have a row for each span, and a column for each problem.

The tension grows by qz all along the rope, so that at the first point fixes every bare span.
"""

from typing import NamedTuple

import numpy as np

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._branch import _branch_length
from forestmech.skyline._hanging import _middle_angle
from forestmech.skyline._newton import _converge
from forestmech.skyline._path import _cut_length, _fit_sag
from forestmech.skyline._rolling import LoadedRope

# A carriage on a saddle is put this share of its span away from it, so that both segments exist.
_BESIDE = 1e-9
# The half turns among which a catenary's end tensions are least: 1.2 if level, more if steep.
_SLACKEST = np.geomspace(1.19, 8, 120)


class _Spans(NamedTuple):
    """Catenaries, each with ψ = ql/2H and with asinh of its slope at the middle."""

    turn: FloatArray
    middle: FloatArray
    horizontal: FloatArray
    length: FloatArray
    cut_length: FloatArray

    @property
    def leaving(self) -> FloatArray:
        """The rope's angle above the horizontal at the start of each span."""
        return np.asarray(np.arctan(np.sinh(self.middle - self.turn)))

    @property
    def arriving(self) -> FloatArray:
        """The same at the end."""
        return np.asarray(np.arctan(np.sinh(self.middle + self.turn)))


class _Carried(NamedTuple):
    """A line with a carriage in the span numbered `span`, at `x` and `z`."""

    span: FloatArray
    x: FloatArray
    z: FloatArray
    rope: LoadedRope
    first_tension: FloatArray
    leaving: FloatArray
    arriving: FloatArray


def _advance(turn: FloatArray, data: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Take one step of Newton's method on T_A + T_B = qL coth ψ, in logarithms."""
    gradient, ends = data
    swell, tanh = (np.sinh(turn) / turn) ** 2, np.tanh(turn)
    square = gradient**2 + swell
    slope = swell * (turn / tanh - 1) / square - turn * (1 / tanh - tanh)
    change = np.log(ends * tanh / np.sqrt(square)) / slope
    return turn * np.exp(change), np.abs(change[0])


def _bending(share: Value, run: Value, chord: Value, weight: Value, load: Value) -> Value:
    """Return T² times the length by which a span with a small sag exceeds its chord."""
    own = weight * chord
    return (share * (1 - share) * load * (load + own) + own**2 / 12) * run**2 / (2 * chord)


def _stretched_tension(rest: Value, bending: Value) -> FloatArray:
    """Solve T - bending/T² = rest, the balance of lengths for a small sag, to about 0.1 %."""
    tension = np.cbrt(bending) + np.maximum(rest, 0)
    tension /= np.maximum(1, tension * np.sqrt(np.maximum(-rest, 0) / bending))
    for _ in range(3):
        tension -= ((tension - rest) * tension**2 - bending) / (tension * (3 * tension - 2 * rest))
    return np.asarray(tension)


class _Line:
    """The tops of the supports, with x increasing, and both measured from the first."""

    def __init__(self, x: FloatArray, z: FloatArray) -> None:
        self.x, self.z = x - x[0], z - z[0]
        self.run, self.climb = np.diff(self.x)[:, None], np.diff(self.z)[:, None]
        lengths = _branch_length(self.run, self.climb, self.run / (2 * _SLACKEST))
        ends = np.min(lengths / np.tanh(_SLACKEST), axis=1)
        # Under this tension at the first point, over q, some span cannot hold up its own weight.
        self.least_head = float(np.max(ends - self.z[:-1] - self.z[1:]) / 2)

    def hang(self, weight: Value, stiffness: Value, first_tension: FloatArray) -> _Spans:
        """Return every span bare. Of the two catenaries with each tension, it is the tauter."""
        gradient = self.climb / self.run
        ends = (2 * (first_tension / weight + self.z[:-1, None]) + self.climb) / self.run
        data = np.array(np.broadcast_arrays(gradient, ends)).reshape(2, -1)
        turn = _converge(_advance, np.hypot(1, data[:1]) / data[1], data).reshape(ends.shape)
        middle, radius = _middle_angle(gradient, turn), self.run / (2 * turn)
        length = _branch_length(self.run, self.climb, radius)
        swell = np.cosh(2 * middle) * np.sinh(2 * turn) / (2 * turn)
        mean_tension = weight * radius * self.run * (1 + swell) / (2 * length)
        return _Spans(
            turn, middle, weight * radius, length, length / (1 + mean_tension / stiffness)
        )

    def carry(self, table: FloatArray) -> _Carried:
        """Take rows of rope weight, EA, pretension, load, mainline's weight and x."""
        weight, stiffness, pretension, load, haul_weight, x = table
        span = np.searchsorted(self.x[1:-1], x)
        run, climb, start = self.run[span, 0], self.climb[span, 0], self.z[span]
        share = np.clip((x - self.x[span]) / run, _BESIDE, 1 - _BESIDE)
        chord = np.hypot(run, climb)
        load = load + haul_weight * chord * (1 - share if self.z[-1] >= 0 else share) / 2

        bare, own = self.hang(weight, stiffness, pretension), (span, np.arange(x.size))
        give = bare.length.sum(0) / stiffness
        rest = bare.horizontal[own] * chord / run - (bare.length[own] - chord) / give
        guess = _stretched_tension(rest, _bending(share, run, chord, weight, load) / give)

        floor = (pretension + weight * self.least_head) / 2
        more = [weight, stiffness, start, span, bare.cut_length.sum(0), floor]
        rows = np.array([run, climb, weight, load, share * run, *more])
        rope = _fit_sag(self._excess, rows, x.shape, guess * run / chord)
        first_tension = np.asarray(rope.left_tension - weight * start)
        if np.any(first_tension < floor):
            raise ValueError("the rope would run out of the loaded span; raise the pretension")

        others, drop = self.hang(weight, stiffness, first_tension), share * climb - rope.sag
        leaving, arriving = others.leaving, others.arriving
        for angles, way, part, horizontal in (
            (leaving, -1, share, rope.left_horizontal),
            (arriving, 1, 1 - share, rope.right_horizontal),
        ):
            turn = weight * part * run / (2 * horizontal)
            gradient = (climb + way * rope.sag / part) / run
            angles[own] = np.arctan(np.sinh(_middle_angle(gradient, turn) + way * turn))
        place = self.x[span] + share * run
        return _Carried(span, place, start + drop, rope, first_tension, leaving, arriving)

    def _excess(self, rope: LoadedRope, more: FloatArray) -> FloatArray:
        """Return how much more rope this sag needs than the line has."""
        weight, stiffness, start, span, total, floor = np.tile(more, 2)
        # A trial sag may be so deep that its tension would not hold up the other spans.
        tension = np.maximum(np.ravel(rope.left_tension) - weight * start, floor)
        lengths = self.hang(weight, stiffness, tension).cut_length
        lengths[span.astype(int), np.arange(span.size)] = np.ravel(_cut_length(rope, more[1]))
        return np.asarray((lengths.sum(0) - total).reshape(2, -1))

    def tensions(self, weight: Value, first_tension: Value) -> FloatArray:
        """Return the tension at each support."""
        return np.asarray(first_tension + weight * self.z[:, None])


def _saddles(tensions: FloatArray, state: _Spans | _Carried) -> dict[str, FloatArray]:
    """Return the break angle at each inner support, and the rope's force on it."""
    before, after, tension = state.arriving[:-1], state.leaving[1:], tensions[1:-1]
    force, lean = 2 * tension * np.sin((before - after) / 2), (before + after) / 2
    return {
        "break_angle": before - after,
        "saddle_force": np.abs(force),
        "downward_force": force * np.cos(lean),
        "horizontal_force": force * np.sin(lean),
    }
