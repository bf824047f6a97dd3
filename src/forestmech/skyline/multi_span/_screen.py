"""Which spans pass at one pretension, and which two of them can share a saddle.

The screen takes each span by itself. What it cannot know of the whole line, it first takes as
favourable, and then from a layout that the exact check has turned down.
"""

import copy
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._line._solver import _bending, _stretched_tension
from forestmech.skyline.multi_span._grid import IntArray, _Grid
from forestmech.skyline.multi_span._layout import _LIFT_OFF, _Layout

BoolArray = NDArray[np.bool_]

# Allows for the hand formulas: a share of a tension or a sag, or an angle under load in radians.
_LENIENCY = 0.004
# After so many layouts have been turned down, the leniency is used up and becomes a margin.
_PATIENCE = 4


class _Angles(NamedTuple):
    """The rope's directions at one end of each span, above the horizontal."""

    bare: FloatArray
    taut: FloatArray
    loaded: FloatArray


def _dip(angle: FloatArray, load: Value) -> FloatArray:
    """Return a rope's direction from a saddle when a carriage stands there; `load` is Q/T."""
    cosine = np.cos(angle)
    flatter = angle - np.arcsin(np.minimum(load * cosine, 1))
    return np.asarray(np.maximum(np.arctan(np.tan(angle) - load / cosine), flatter))


class _Screen:
    """The grid's spans at one pretension. The rule named in `waived` is not applied."""

    def __init__(self, grid: _Grid, pretension: float) -> None:
        self.grid, self.pretension, self.waived = grid, pretension, ""
        self.refusals = 0
        self.barred_spans: list[int] = []
        self.barred_saddles: list[int] = []
        first = np.zeros(1) if grid.brief.first_backstay else grid.tops[0]
        # Each pair holds what favours the clearance, and what favours the tension.
        self.level = [pretension - grid.weight * float(f(first)) for f in (np.nanmin, np.nanmax)]
        self.length = [0.99 * grid.shortest, 1.1 * grid.shortest]
        self.slack: float | None = None
        self.top, self.rise = grid.least_top, 0.0

    @property
    def leniency(self) -> float:
        """It shrinks with each refusal, so that the search must end."""
        return _LENIENCY * (1 - (self.refusals / _PATIENCE) ** 2)

    def waiving(self, rule: str) -> "_Screen":
        """Return the same screen without one of its rules."""
        screen = copy.copy(self)
        screen.waived = rule
        screen._forget()
        return screen

    def _forget(self) -> None:
        for name in ("passing", "from_first", "to_last"):
            vars(self).pop(name, None)

    def learn(self, layout: _Layout, path: IntArray) -> None:
        """Bar what failed in a layout of these spans, and take its figures for the whole line."""
        grid, line = self.grid, layout.line
        self.refusals += 1
        self._forget()
        if not layout.is_solved:
            self.barred_spans.append(path[grid.spans.run[path].argmax()])
            return
        for check, distance, at_support in layout.findings:
            n = int(np.searchsorted(layout.places[1:-1], distance))
            if not check.passed and at_support and distance in layout.places[1:-1]:
                self.barred_saddles.append(int(self._code(path[n], path[n + 1])))
            elif not check.passed:
                self.barred_spans.append(path[n])
            if not check.passed and check.name == _LIFT_OFF:
                self.rise = float(layout.journey.first_tension.max()) - self.pretension
        datum = layout.z[0] - grid.brief.elevation[0]
        chords = float(np.hypot(line.run, line.climb).sum())
        self.level = [float(self.pretension - grid.weight * datum)] * 2
        self.length, self.top = [chords] * 2, float(datum + line.z.max())
        self.slack = float(layout.bare.length.sum()) - chords

    def _code(self, before: IntArray, after: IntArray) -> IntArray:
        return before * self.grid.spans.start.size + after

    def _middle_tension(self, level: float, chord: FloatArray, middle: FloatArray) -> FloatArray:
        """Return that of a bare span. It is NaN if the span would sag by over a seventh."""
        weight = self.grid.weight
        mean = level + weight * middle
        mean[mean < weight * chord] = np.nan
        return np.asarray((mean + np.sqrt(mean**2 - (weight * chord) ** 2 / 2)) / 2)

    def _supply(self, tension: FloatArray, side: int) -> FloatArray:
        """Return the length that the line yields to each span as its tension rises to this."""
        grid, spans, level = self.grid, self.grid.spans, self.level[side]
        bare = self._middle_tension(level, spans.chord, spans.middle)
        own = (grid.weight * spans.run / bare) ** 2 * spans.chord / 24
        rise = tension - level
        supply = own + rise * (self.length[side] / (grid.brief.axial_stiffness + level))
        if self.slack is None and not side:
            return np.asarray(supply)
        if self.slack is None:
            # The tension is greatest in the longest span, so the others are taken as no longer.
            rest = np.maximum(self.length[1] / spans.chord - 1, 0)
            others = own * rest * np.minimum(rest, 1) ** 2
        else:
            others = np.maximum(self.slack - own, 0)
        return np.asarray(supply + others * (1 - (bare / (bare + np.maximum(rise, 0))) ** 2))

    @cached_property
    def passing(self) -> IntArray:
        """The spans that keep the clearance within the allowable tension."""
        grid, spans, ease = self.grid, self.grid.spans, self.leniency
        passes = self._supply(spans.need * (1 - ease), 0) <= spans.need_spare * (1 + 2 * ease)
        if self.waived != "tension":
            limit = spans.limit * (1 + ease)
            if self.slack is not None:
                own_top = spans.middle + np.sqrt(np.abs(spans.chord**2 - spans.run**2)) / 2
                own_top = np.maximum(own_top, grid.least_top)
                limit -= grid.weight * np.maximum(self.top - own_top, 0)
            passes &= limit > self.level[1]
            passes &= self._supply(limit, 1) >= spans.limit_spare * (1 - 2 * ease)
        passes[self.barred_spans] = False
        return np.flatnonzero(passes)

    @cached_property
    def from_first(self) -> IntArray:
        """The fewest passing spans from the first end to each support."""
        return self.grid.counts(self.passing)

    @cached_property
    def to_last(self) -> IntArray:
        """The fewest from each support to the last end."""
        return self.grid.counts(self.passing, backward=True)

    def _directions(self, run: Value, near: FloatArray, far: FloatArray, rise: float) -> FloatArray:
        """Return the direction in which a bare span leaves the top at `near` for that at `far`."""
        chord, weight, gradient = np.hypot(run, far - near), self.grid.weight, (far - near) / run
        turn = (
            weight * chord / 2 / self._middle_tension(self.level[0] + rise, chord, (near + far) / 2)
        )
        return np.asarray(np.arctan(gradient * (1 + turn**2 / 3) - turn * chord / run))

    def angles(self, chosen: IntArray, end: int) -> _Angles:
        """Return the directions in which these spans leave their start (0) or their end (-1)."""
        grid, spans = self.grid, self.grid.spans
        near, far = (grid.z[spans.start[chosen]], grid.z[spans.end[chosen]])[:: 1 + 2 * end]
        bare = self._directions(spans.run[chosen], near, far, 0)
        taut = self._directions(spans.run[chosen], near, far, self.rise) if self.rise else bare
        hanging = grid.brief.haul_weight * spans.chord[chosen] / 2 * (grid.rises != bool(end))
        load = (grid.load + hanging) / (self.level[0] + grid.weight * near)
        return _Angles(bare, taut, _dip(bare, load))

    def limits(self, greatest: Value) -> tuple[float, float]:
        """Return the least break angle of the bare rope, and the greatest under load."""
        least = self.grid.brief.least_break_angle - self.leniency / 10
        return (
            -np.pi if self.waived == "lift-off" else float(least),
            np.pi if self.waived == "break angle" else float(greatest + self.leniency),
        )

    def window(self, after: _Angles, z: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Return bounds on the direction in which a bare span may arrive where these leave."""
        least, greatest = self.limits(self.grid.brief.greatest_break_angle)
        load = self.grid.load / (self.level[0] + self.grid.weight * z)
        steepest = _dip(np.minimum(after.bare + greatest, 1.57), load)
        return after.bare + least, np.minimum(after.loaded + greatest, steepest)

    def agree(
        self, before: _Angles, after: _Angles, first: IntArray, second: IntArray
    ) -> BoolArray:
        """Apply the rules that the window leaves out, to pairs of spans that lie within it."""
        least, greatest = self.limits(self.grid.brief.greatest_break_angle)
        agree = -before.loaded - after.bare <= greatest
        agree &= -before.taut - after.taut >= min(least, -self.leniency / 10)
        if self.barred_saddles:
            agree &= ~np.isin(self._code(first, second), self.barred_saddles)
        return agree

    def suit_ends(self, chosen: IntArray) -> BoolArray:
        """Return which of these spans pass at an end support with a backstay, or meet none."""
        grid, brief, suits = self.grid, self.grid.brief, np.full(chosen.size, True)
        for end, backstay, support, is_end in (
            (0, brief.first_backstay, grid.spans.start, grid.is_first),
            (-1, brief.last_backstay, grid.spans.end, grid.is_last),
        ):
            if backstay:
                n = np.flatnonzero(is_end[support[chosen]])
                suits[n] &= self._suits_spar(chosen[n], grid.z[support[chosen[n]]], end)
        return suits

    def _suits_spar(self, chosen: IntArray, top: FloatArray, end: int) -> BoolArray:
        grid, brief = self.grid, self.grid.brief
        x, z = grid.terrain
        run, anchor = abs(grid.places[end] - x[end]), np.full(top.shape, z[end])
        stay, leaving = self._directions(run, top, anchor, 0), self.angles(chosen, end)

        # The carriage at its stop raises the tension a little, and turns the rope most.
        span, chord = grid.spans.run[chosen], grid.spans.chord[chosen]
        share, bare = 1 - brief.stop_distance / span, self.level[0] + grid.weight * top
        give = self.length[0] / brief.axial_stiffness
        own, laden = (_bending(share, span, chord, grid.weight, w) / give for w in (0, grid.load))
        tension = _stretched_tension(bare - own / bare**2, laden)
        drop = np.tan(leaving.bare) - np.tan(_dip(leaving.bare, grid.load / tension))
        droop = grid.weight * chord**2 / (2 * span) * (1 / bare - 1 / tension)
        loaded = np.arctan(np.tan(leaving.bare) - share * drop + droop)

        least, greatest = self.limits(brief.greatest_spar_angle)
        suits = (-stay - leaving.bare >= least) & (-stay - loaded <= greatest)
        if self.waived == "backstay":
            return np.asarray(suits)
        along = np.abs(x - x[end]) / run
        along = np.append(along[(along > 0) & (along < 1)], [1e-3, 0.25, 0.5, 0.75])
        ground = np.interp(x[end] + along * (grid.places[end] - x[end]), x, z) - z[end]
        bow = grid.weight * (run**2 + (top - anchor) ** 2) / (2 * bare)
        rope = (top - anchor)[:, None] * along - bow[:, None] * along * (1 - along)
        return np.asarray(suits & (rope >= ground).all(1))
