"""The supports that the search may use, and every span between two of them that might serve.

A span is judged by two straight segments, corrected for their weight. Heights are measured from
the ground at the first point, and a tension is carried to that datum by taking off qz.
"""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._line._solver import _bending
from forestmech.skyline._span import DEEPEST_SAG
from forestmech.skyline.multi_span._brief import LineBrief, _ends, _stops

IntArray = NDArray[np.intp]

# More spans than any line has.
_NEVER = 10_000
# Places times heights. The work grows as the square of it.
_MOST_SUPPORTS = 6000
# In metres: the ground is thinned to the ends of such cells, and the highest bump in each.
_CELL = 2.5
# A span is divided into so many parts, and keeps the worst point of the ground in each.
_PARTS = 12
# Spans worked at once, which bounds the memory.
_BATCH = 40_000
# A span is kept if it needs no more than this times the allowable tension.
_HOPELESS = 1.05


class _Candidates(NamedTuple):
    """Spans from support `start` to support `end`, in the order of their starts.

    `need` is the tension that just keeps the clearance, and `limit` that which is just allowed.
    With each goes the length by which the loaded rope then exceeds the chord.
    """

    start: IntArray
    end: IntArray
    run: FloatArray
    chord: FloatArray
    middle: FloatArray
    need: FloatArray
    need_spare: FloatArray
    limit: FloatArray
    limit_spare: FloatArray


def _steps(first: Value, last: Value, step: Value) -> FloatArray:
    return np.asarray(first + step * np.arange(int((last - first) / step + 1 + 1e-9)))


def _single(values: Any) -> NDArray[Any]:
    """Single precision halves the time and the memory, and is ample for a screen."""
    return np.asarray(values, dtype=np.float32)


class _Grid:
    """Supports are numbered place by place. One that does not exist has a height of NaN."""

    def __init__(self, brief: LineBrief) -> None:
        self.brief, self.weight = brief, float(brief.rope_weight)
        self.load = float(brief.payload + brief.carriage_weight)
        self.allowable = float(brief.breaking_force / brief.safety_factor)
        self.origin, self.stops = brief.distance[0], _stops(brief) - brief.distance[0]
        self.terrain = (
            np.array(brief.distance) - self.origin,
            np.array(brief.elevation) - brief.elevation[0],
        )
        first, last = _ends(brief) - self.origin
        size = (1 + (last - first) / brief.place_step) * (
            1 + (brief.highest_support - brief.lowest_support) / brief.height_step
        )
        if size > _MOST_SUPPORTS:
            raise ValueError(
                f"place_step and height_step give {size:.0f} supports to try, and the search takes"
                f" {_MOST_SUPPORTS}; make either larger"
            )
        inner = _steps(first, last - brief.place_step, brief.place_step)
        self.places = np.array(
            [first, *inner[(inner > self.stops[0]) & (inner < self.stops[1])], last]
        )
        self.heights = self._heights()
        self.tops = np.interp(self.places, *self.terrain)[:, None] + self.heights
        self.x, self.z = np.repeat(self.places, self.heights.shape[1]), _single(self.tops.ravel())
        self.is_first, self.is_last = self.x == first, self.x == last
        ends = np.nanmin(self.tops[[0, -1]], axis=1)
        self.least_top = float(max(*ends, self.terrain[1].max()))
        self.rises = self._end_of_rope(-1) >= self._end_of_rope(0)
        reach = self.terrain[0][-1], self._end_of_rope(-1) - self._end_of_rope(0)
        self.shortest = float(np.hypot(*reach))
        self.spans = self._candidates()

    def counts(self, chosen: IntArray, *, backward: bool = False) -> IntArray:
        """Return the fewest of these spans that lead to each support, whatever their angles."""
        start, end = (self.spans.start[chosen], self.spans.end[chosen])[:: -1 if backward else 1]
        counts = np.where(self.is_last if backward else self.is_first, 0, _NEVER)
        for count in range(_NEVER):
            reached = end[(counts == count).take(start)]
            reached = reached[counts.take(reached) == _NEVER]
            if not reached.size:
                break
            counts[reached] = count + 1
        return counts

    def _heights(self) -> FloatArray:
        brief = self.brief
        steps = _steps(brief.lowest_support, brief.highest_support, brief.height_step)
        table = np.tile([*steps, np.nan], (self.places.size, 1))
        table[1:-1][table[1:-1] < brief.clearance] = np.nan
        for end, given, backstay in (
            (0, brief.first_support_height, brief.first_backstay),
            (-1, brief.last_support_height, brief.last_backstay),
        ):
            if given is not None:
                table[end] = np.nan
                table[end, 0] = given
            elif not backstay:
                table[end, -1] = 0
        return table[:, ~np.isnan(table).all(0)]

    def _end_of_rope(self, end: int) -> float:
        backstay = (self.brief.first_backstay, self.brief.last_backstay)[end]
        return float(self.terrain[1][end] if backstay else np.nanmean(self.tops[end]))

    @cached_property
    def _ground(self) -> FloatArray:
        """Rows of x, of the carriage's nearest place, and of the level that must be cleared."""
        x, z = self.terrain
        cells = np.linspace(0, x[-1], 2 + int(x[-1] / _CELL))
        bump, cell = z - np.interp(x, cells, np.interp(cells, x, z)), np.searchsorted(cells, x)
        order = np.lexsort([-bump, cell])
        highest = order[np.unique(cell[order], return_index=True)[1]]
        middles = (self.places[1:] + self.places[:-1]) / 2
        x = np.unique([*cells, *x[highest[bump[highest] > 0]], *self.stops, *middles])
        place = x.clip(*self.stops)
        return np.array(
            [x, place, np.interp(x, *self.terrain) + self.brief.clearance * (place == x)]
        )

    def _room(
        self, points: IntArray, left: FloatArray, right: FloatArray
    ) -> tuple[FloatArray, ...]:
        """Return the carriage's place for these points of the ground, and then a, b and c.

        Its room for sag is a times the top at `left`, plus b times that at `right`, plus c. Beyond
        a stop, it is the segment from that stop that must clear the ground.
        """
        x, place, floor = (row[points] for row in self._ground)
        lever = np.maximum((place - left) / (x - left), (right - place) / (right - x))
        second = lever * (x - left) / (right - left)
        return place, lever - second, second, -lever * floor

    def _urgency(self, near: FloatArray, run: Value, climb: Value) -> tuple[Value, Value]:
        """Return a and b such that a/f - bf² grows with the pretension that a sag f needs."""
        chord, beam = np.hypot(run, climb), near * (run - near) / run
        give = self.shortest / self.brief.axial_stiffness
        pull = beam * (self.load + self.weight * chord / 2) * chord / run
        return give * pull, _bending(near / run, run, chord, self.weight, self.load) / pull**2

    def _pairs(self) -> tuple[IntArray, IntArray, IntArray]:
        """Return the places that the tallest supports could join, and the worst ground between."""
        points, tallest = self._ground[0], np.fmax.reduce(self.tops, axis=1)
        after = np.searchsorted(points, self.places + 1e-6)
        before = np.searchsorted(points, self.places - 1e-6)
        every = np.array(np.triu_indices(self.places.size, 1))
        width = -((after[every[0]] - before[every[1]]) // _PARTS)
        found = []
        for size in np.unique(width):
            i, j = every[:, width == size, None]
            under = np.minimum(after[i] + np.arange(size * _PARTS), before[j] - 1)
            left, right = self.places[i], self.places[j]
            place, first, second, rest = self._room(under, left, right)
            room = np.maximum(first * tallest[i] + second * tallest[j] + rest, 1e-3)
            a, b = self._urgency(place - left, right - left, tallest[j] - tallest[i])
            worst = (a / room - b * room**2).reshape(-1, _PARTS, size).argmax(2)
            under = np.take_along_axis(under, worst + size * np.arange(_PARTS), 1)
            # The hand formula for the tension can be out by more than the one that is used later.
            most = 1.3 * self.allowable * self.shortest / self.brief.axial_stiffness
            keep = np.max(a / room, axis=1) < most
            found.append((i[keep, 0], j[keep, 0], under[keep]))
        i, j, under = (np.concatenate(parts) for parts in zip(*found, strict=True))
        return i, j, under

    def _candidates(self) -> _Candidates:
        i, j, under = self._pairs()
        batches = np.array_split(np.arange(i.size), 1 + i.size * self.tops[0].size ** 2 // _BATCH)
        found = [self._between(i[n], j[n], under[n]) for n in batches]
        order = np.argsort(np.concatenate([spans.start for spans in found]), kind="stable")
        return _Candidates(*(np.concatenate(parts)[order] for parts in zip(*found, strict=True)))

    def _between(self, i: IntArray, j: IntArray, under: IntArray) -> _Candidates:
        """Try every two heights at these pairs of places."""
        left, right, count = self.places[i, None], self.places[j, None], self.tops.shape[1]
        place, first, second, rest = self._room(under, left, right)
        climb = np.fmax.reduce(self.tops[j], axis=1) - np.fmax.reduce(self.tops[i], axis=1)
        a, b = _single(self._urgency(place - left, right - left, climb[:, None]))[:, :, None, None]
        room = _single(first[:, None] * self.tops[i, :, None] + rest[:, None])[:, :, None]
        room = np.maximum(room + _single(second[:, None] * self.tops[j, :, None])[:, None], 1e-3)
        worst = (a / room - b * room**2).argmax(3)
        sag = np.take_along_axis(room, worst[..., None], 3)[..., 0]
        pair, low, high = np.nonzero(sag > 1e-3)
        start, end = i[pair] * count + low, j[pair] * count + high
        x0, z0, x1, z1 = (_single(v[n]) for n in (start, end) for v in (self.x, self.z))
        run, climb = x1 - x0, z1 - z0
        near = _single(place - left)[pair, worst[pair, low, high]]
        sag = np.minimum(sag[pair, low, high], DEEPEST_SAG * run)
        need, need_spare, _ = self._carried(run, climb, near, sag)
        keep = need < _HOPELESS * self.allowable
        need -= self.weight * (z0 + climb * near / run - sag)
        x0, z0, run, climb = x0[keep], z0[keep], run[keep], climb[keep]
        shape = run, np.hypot(run, climb), z0 + climb / 2
        limits = self._limit(x0, z0, run, climb)
        return _Candidates(start[keep], end[keep], *shape, need[keep], need_spare[keep], *limits)

    def _limit(
        self, x0: FloatArray, z0: FloatArray, run: FloatArray, climb: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """Return the allowed tension with the carriage at mid-span, and the spare length then."""
        near, chord = (x0 + run / 2).clip(*self.stops.tolist()) - x0, np.hypot(run, climb)
        top = np.maximum(self.least_top, z0 + np.maximum(climb, 0))
        limit = self.allowable - self.weight * top
        sag = near * (run - near) * chord / run**2 * (self.load + self.weight * chord / 2)
        sag /= self.allowable
        for _ in range(2):
            tension, spare, haul = self._carried(run, climb, near, sag)
            level = limit - self.brief.has_clamp * haul
            allowed = level + self.weight * (z0 + climb * near / run - sag)
            ratio = tension / np.maximum(allowed, self.allowable / 100)
            sag = sag * ratio
        return level, spare * ratio**2

    def _carried(
        self, run: FloatArray, climb: FloatArray, near: FloatArray, sag: FloatArray
    ) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Return the tension at the carriage, the rope's excess over the chord, and the haul."""
        weight, runs = self.weight, np.array([near, run - near])
        slope = sag / runs + np.array([-climb, climb]) / run
        secant, chord = np.sqrt(1 + slope**2), np.sqrt(run**2 + climb**2)
        load = self.load + self.brief.haul_weight * runs[int(self.rises)] * chord / (2 * run)
        length, kink = runs * secant, slope[0] + slope[1]
        half = weight * length * secant / 2
        tension = (load * np.minimum(*secant) + half[0] + half[1]) / kink
        mean = tension + weight * runs * slope / 2 - (weight * length) ** 2 / (8 * tension)
        mean = np.maximum(mean, tension / 2)
        droop = half / mean
        secant = np.sqrt(1 + (slope - droop) ** 2)
        flat, steep = np.minimum(*secant), np.maximum(*secant)
        tension = (load * flat + tension * (droop[0] + droop[1])) / kink
        length *= 1 + (weight * runs / mean) ** 2 / 24
        return tension, length[0] + length[1] - chord, tension * (steep / flat - 1)
