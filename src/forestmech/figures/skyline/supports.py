"""Figures for a line over several supports, and for the placing of them."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import Points, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, carriage, hillside
from forestmech.skyline import bare_line, loaded_line
from forestmech.skyline._line._solver import _Line
from forestmech.skyline.multi_span import LineBrief, LineDesign, RiggedLine


def _bare(tops: Points, weight: float, pretension: float) -> list[Points]:
    """Return points on each span of a bare rope."""
    spans = _Line(tops.real, tops.imag).hang(weight, np.inf, np.array([pretension]))
    radii = spans.horizontal[:, 0] / weight
    return [branch(*ends, radius) for ends, radius in zip(pairwise(tops), radii, strict=True)]


def model() -> Drawing:
    """Draw a line with its parts named, and the forces at one saddle."""
    ground = np.array([0.3j, 0.1 + 0.29j, 0.3 + 0.2j, 0.5 + 0.17j, 0.76 - 0.12j, 1.05 - 0.12j])
    tops = np.array([ground[0], ground[1] + 0.09j, ground[3] + 0.1j, ground[5] + 0.1j])
    rope: dict[str, Any] = {"support_x": tops.real, "support_z": tops.imag, "rope_weight": 1}
    hung = loaded_line(**rope, axial_stiffness=50, pretension=1.2, load=0.9, x=0.8)
    at = complex(0.8, hung.z)
    with drawing(
        "A rope runs from an anchor over an end support and an intermediate support. A carriage in"
        " the last span pulls the other spans straighter. Beside it, the two tensions at a saddle"
        " meet at the break angle and add up to the saddle force.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 0.68, 1), -0.08 - 0.2j, 1.14 + 0.52j)
        hillside(sketch, ground, -0.17)
        for foot, top in zip(ground[[1, 3, 5]], tops[1:], strict=True):
            sketch.bar(foot, top, thickness=2)
        for span in _bare(tops, 1, 1.2):
            sketch.line(*span, colour=style.GREY, weight=0.8, dashes="--")
        for span in _bare(tops, 1, float(hung.tension[0]))[:2]:
            sketch.line(*span, weight=1.4)
        for start, end in ((tops[2], at), (at, tops[3])):
            sketch.line(*branch(start, end, 0.9 * float(hung.tension[2])), weight=1.4)
        carriage(sketch, at)
        sketch.force(at, -0.085j, "$Q$", side=1)
        sketch.dot(tops[0])
        sketch.label(tops[0], "$T_p$", -1)
        sketch.note(tops[0], 18 - 26j, "anchor")
        sketch.note((tops[0] + tops[1]) / 2, 4 + 34j, "backstay")
        sketch.note(tops[1], 34 + 14j, "end support")
        sketch.note(tops[2], 22 + 20j, "saddle")
        sketch.note(_bare(tops, 1, 1.2)[2][30], 10 + 32j, "bare rope")

        sketch.dimension(0.1 - 0.02j, 0.5 - 0.02j, "$l_j$", 0)

        saddle = figure.sketch((0.69, 0, 0.31, 1), -1.5 - 1.6j, 1.5 + 1.2j)
        before, after = 0.42, -0.8
        saddle.bar(-1.3j, -0.08j, thickness=5)
        saddle.disc(-0.1j, 0.1)
        saddle.guide(0, polar(before, 1.3))
        saddle.guide(-1.2, 0.85)
        saddle.force(0, -polar(before, 1.25), "$T$", side=-1j)
        saddle.force(0, polar(after, 1.25), "$T$")
        saddle.force(0, 1.25 * (polar(after) - polar(before)), "$R$", side=-1)
        saddle.angle(0, after, before, r"$\zeta$", radius=42)
        saddle.angle(0, np.pi, np.pi + before, r"$\eta_1$", radius=33)
        saddle.angle(0, after, 0, r"$\eta_2$", radius=22)
    return figure


def comparison(line: Mapping[str, Any], load: float, theirs: Mapping[str, Any]) -> Drawing:
    """Plot the peak tension and the sag along a line, with another program's values as dots."""
    places = line["support_x"][1:]
    x = np.union1d(np.linspace(places[0], places[-1], 400), places)
    hung = loaded_line(**line, load=load, x=x)
    with drawing(
        "The peak tension rises in an arch over each span, highest over the longest, and falls to"
        " that of the bare rope at each support. The sag does the same.",
        height=3.9,
    ) as figure:
        figure.set_layout_engine("constrained")
        pull, sag = figure.subplots(2, 1, sharex=True)
        pull.plot(x, hung.peak_tension / 1e3, c=style.BLUE, label="elastic catenaries")
        pull.plot(theirs["x"], np.divide(theirs["peak_tension"], 1e3), "o", c=style.VERMILION)
        pull.lines[-1].set_label("SEILAPLAN")
        bare = float(bare_line(**line).peak_tension) / 1e3
        pull.axhline(bare, color=style.INK, linewidth=0.9)
        pull.annotate("bare rope", (x[0], bare), (0, -3), textcoords="offset points", va="top")
        pull.set(title="(a) The greatest tension in the line", ylabel="Tension, kN")
        pull.set_ylim(0.9 * pull.get_ylim()[0], 1.06 * pull.get_ylim()[1])
        pull.legend(loc="upper left", ncols=2)
        sag.plot(x, hung.sag, c=style.BLUE)
        sag.plot(theirs["x"], theirs["sag"], "o", c=style.VERMILION)
        sag.set(title="(b) The sag at the carriage", xlabel="Place of the carriage, m")
        sag.set(ylabel="$f$, m", ylim=(0, None))
    return figure


def choices() -> Drawing:
    """Draw the supports that a search may use, with a chain that serves and one that does not."""
    x = np.linspace(0, 1.2, 7)
    ground = x + 1j * np.array([0.3, 0.265, 0.145, 0.155, 0.15, 0.03, -0.1])
    tops = ground[:, None] + 1j * np.array([0.05, 0.09, 0.13])
    with drawing(
        "Three heights are offered at each of seven places on a slope. One chain of spans crosses a"
        " hollow in one leap. Another has a low support in the hollow, where the rope lifts off.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.06 - 0.16j, 1.3 + 0.48j)
        hillside(sketch, ground, -0.14)
        for foot, column in zip(ground, tops, strict=True):
            sketch.line(foot, column[-1], colour=style.GREY, weight=0.6)
        for span in _bare(tops[[0, 2, 4], [1, 0, 1]], 1, 6):
            sketch.line(*span, colour=style.VERMILION, dashes="--", weight=1.2)
        for span in _bare(tops[[0, 4, 6], [1, 1, 1]], 1, 6):
            sketch.line(*span, colour=style.BLUE, weight=1.6)
        for top in tops.ravel():
            sketch.dot(top)
        sketch.note(tops[2, 0], -12 - 42j, "the rope lifts off here", style.VERMILION)
        sketch.note(tops[5, 2], 26 + 16j, "a support to try")
        sketch.note(_bare(tops[[0, 4], 1], 1, 6)[0][38], 12 + 34j, "a span", style.BLUE)
    return figure


def _side(axes: Axes, brief: LineBrief, line: LineDesign) -> None:
    along, ground = np.asarray(brief.distance), np.asarray(brief.elevation)
    base = ground.min() - 0.05 * np.ptp(ground) - 1
    axes.fill_between(along, base, ground, color=style.FOLIAGE, linewidth=0)
    axes.plot(along, ground, "-", c=style.INK, lw=0.9)
    axes.plot(along, ground + brief.clearance, ":", c=style.GREEN, label="ground plus clearance")
    if isinstance(line, RiggedLine):
        feet = np.interp(line.places, along, ground)
        axes.vlines(line.places, feet, feet + line.heights, color=style.INK, linewidth=2.5)
        tops = line.support_x + 1j * line.support_z
        rope = np.concatenate(_bare(tops, float(brief.rope_weight), float(line.pretension)))
        axes.plot(rope.real, rope.imag, "-", c=style.INK, lw=0.9, label="bare rope")
        axes.plot(line.path.distance, line.path.elevation, "-", c=style.BLUE, label="load path")
    axes.set(ylabel="Elevation, m")
    axes.margins(x=0.01)
    axes.legend(loc="lower left" if ground[0] > ground[-1] else "lower right", labelspacing=0.2)


def profile(brief: LineBrief, line: LineDesign) -> Drawing:
    """Draw a line over its ground, with the clearance and the tension as the carriage travels."""
    if not isinstance(line, RiggedLine):
        with drawing("The ground, and the level that the carriage must clear.", height=3) as figure:
            (axes,) = figure.plots("")
            _side(axes, brief, line)
            axes.set_xlabel("Distance, m")
        return figure
    with drawing(
        "The ground with the supports, the bare rope and the load path, and below them the"
        " clearance and the greatest tension in the line, each against its limit.",
        height=5.8,
    ) as figure:
        figure.set_layout_engine("constrained")
        side, gap, pull = figure.subplots(3, 1, sharex=True, height_ratios=(2.6, 1, 1))
        _side(side, brief, line)
        side.set_title("(a) The line")
        path = line.path
        gap.plot(path.distance, path.clearance, c=style.BLUE)
        gap.axhline(float(brief.clearance), color=style.GREEN, linestyle=":")
        gap.set(title="(b) The carriage above the ground", ylabel="Height, m")
        gap.set_ylim(min(0, path.clearance.min()), None)
        pull.plot(path.distance, path.tension / 1e3, c=style.BLUE)
        title = "(c) The greatest tension in the line"
        if brief.has_clamp and path.worst_tension is not None:
            pull.plot(path.distance, path.worst_tension / 1e3, "-", c=style.BLUE, lw=0.7)
            title += ": rolling, and clamped (thin)"
        limit_line(pull, float(line.allowable_tension) / 1e3, "allowable")
        pull.set(title=title, xlabel="Distance, m", ylabel="Tension, kN")
        pull.set_ylim(0, 1.2 * pull.get_ylim()[1])
    return figure


def by_pretension(pretensions: Sequence[float], lines: Sequence[LineDesign]) -> Drawing:
    """Plot the sum of the supports' heights that each pretension needs, and their number."""
    with drawing(
        "A higher pretension needs less height of support, up to a point. Beyond it the spans must"
        " be short to spare the rope, and more supports are needed.",
        height=2.8,
    ) as figure:
        (axes,) = figure.plots("")
        for pretension, line in zip(pretensions, lines, strict=True):
            height, words = 0.0, "none"
            if isinstance(line, RiggedLine):
                height, words = float(sum(line.heights)), str(len(line.places) - 2)
            axes.bar_label(axes.bar(pretension / 1e3, height, 5, color=style.SKY), [words])
        axes.set(xlabel="$T_p$, kN", ylabel="Sum of the heights, m")
        axes.margins(y=0.15)
    return figure


def crest_and_hollow() -> Drawing:
    """Draw a saddle on a crest, and one in a hollow from which a tight rope lifts."""
    with drawing(
        "On a crest the rope presses on its saddle. In a hollow a slack rope still presses on it,"
        " but a tight rope passes above it.",
        height=1.9,
    ) as figure:
        for left, top, title in ((0, 0.3j, "(a) On a crest"), (0.5, -0.2j, "(b) In a hollow")):
            tops = np.array([-1, top, 1])
            sketch = figure.sketch((left, 0, 0.5, 1), -1.15 - 0.6j, 1.15 + 0.5j, title)
            sketch.guide(*tops)
            for point in tops:
                sketch.bar(point - 0.28j, point, thickness=2)
            spans = _bare(tops, 1, 1.3)
            for span in spans:
                sketch.line(*span, weight=1.4)
            if top.imag > 0:
                sketch.note((tops[0] + top) / 2, -8 + 16j, r"chord, at $\beta_j$")
                sketch.note((tops[2] + top) / 2, 6 + 16j, r"chord, at $\beta_{j+1}$")
                continue
            tight = branch(-1, 1, 7)
            sketch.line(*tight, colour=style.VERMILION, dashes="--", weight=1.2)
            sketch.note(tight[30], 20j, "a tight rope lifts off", style.VERMILION)
            sketch.note(spans[1][30], 4 - 22j, "a slack rope")
    return figure


def arriving() -> Drawing:
    """Draw the kink that a carriage adds to the break angle as it reaches a saddle."""
    uphill, lifted, downhill = -0.25, 0.15, -0.6
    with drawing(
        "A carriage just before a saddle pulls the rope down, and so adds its own kink to the break"
        " angle.",
        height=1.8,
    ) as figure:
        for left, title in ((0, "(a) Bare"), (0.5, "(b) With the carriage at the saddle")):
            sketch = figure.sketch((left, 0, 0.5, 1), -1.4 - 0.8j, 1.3 + 0.45j, title)
            sketch.bar(-0.7j, -0.05j, thickness=4)
            slope = lifted if left else uphill
            at = -polar(slope, 0.5)
            sketch.guide(0, polar(slope, 1.1))
            sketch.line(at - polar(uphill, 0.8), at, 0, polar(downhill, 1.2), weight=1.6)
            sketch.angle(0, downhill, slope, r"$\zeta_Q$" if left else r"$\zeta$", 48)
            if left:
                sketch.force(at, -0.45j, "$Q$", side=-1)
                carriage(sketch, at)
    return figure


def shear() -> Drawing:
    """Draw a span with a load at its middle, and the shear force of the equivalent beam."""
    with drawing(
        "A beam carries a load at its middle and its own weight. Its shear force falls steadily"
        " along each half, and jumps at the load.",
        height=2.0,
    ) as figure:
        sketch = figure.sketch((0, 0, 0.5, 1), -0.15 - 0.35j, 1.15 + 0.4j, "(a) The beam")
        sketch.bar(0, 1, thickness=3)
        sketch.support(0)
        sketch.support(1, rolling=True)
        for x in (0.05, 0.2, 0.35, 0.65, 0.8, 0.95):
            sketch.force(x + 0.02j, -0.1j, push=True)
        sketch.force(0.5 + 0.02j, -0.25j, "$Q$", push=True)
        sketch.label(0.2 + 0.13j, r"$q/\cos\beta$", 1j)
        sketch.dimension(0, 1, "$l$", -32)

        sketch = figure.sketch((0.5, 0, 0.5, 1), -0.15 - 0.35j, 1.15 + 0.4j, "(b) Its shear force")
        sketch.body(0, 0.27j, 0.5 + 0.17j, 0.5 - 0.17j, 1 - 0.27j, 1, fill=style.SKY)
        sketch.label(0.5 + 0.17j, "$Q/2$", 1)
        sketch.label(0.5 - 0.17j, "$-Q/2$", -1)
    return figure


def bulge() -> Drawing:
    """Draw the three heights that a support must provide over bulging ground."""
    x = np.linspace(0, 1, 41)
    ground = x - 0.15j * x + 0.4j * x * (1 - x)
    tops = ground[[0, -1]] + 0.32j
    middle = tops.mean()
    at = middle - 0.11j
    with drawing(
        "At mid-span the height of the supports is divided into the bulge of the ground, the"
        " clearance and the sag.",
        height=2.6,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.15 - 0.27j, 1.12 + 0.35j)
        hillside(sketch, ground, -0.17)
        for foot, top in zip(ground[[0, -1]], tops, strict=True):
            sketch.bar(foot, top, thickness=2)
        sketch.guide(*tops)
        sketch.guide(*ground[[0, -1]])
        sketch.line(tops[0], at, tops[1], weight=1.6)
        sketch.dimension(middle - 0.32j, ground[20], "bulge")
        sketch.dimension(ground[20], at, "$z_c$")
        sketch.dimension(at, middle, "$f$")
        sketch.dimension(0, tops[0], "$h_s$", 18)
        sketch.dimension(-0.17j, 1 - 0.17j, "$l$", -12)
        carriage(sketch, at)
    return figure


def chains() -> Drawing:
    """Draw two chains of spans that end in the same span."""
    feet = np.array([0, 0.25, 0.4, 0.62, 0.88, 1.2])
    tops = feet + 1j * np.array([0.14, 0.27, 0.2, 0.21, 0.15, 0.07])
    with drawing(
        "Two chains start at the same support and end in the same span. One passes over a tall"
        " support and the other over a low one. Only the low one is kept.",
        height=1.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.06 - 0.08j, 1.3 + 0.33j)
        sketch.ground(-0.04, 1.24)
        for foot, top, name in zip(feet[:-1], tops[:-1], "12345", strict=True):
            sketch.bar(foot, top, thickness=2)
            sketch.label(foot - 0.025j, name, -1j)
        sketch.line(*tops[[0, 1, 3]], colour=style.VERMILION, dashes="--", weight=1.2)
        sketch.line(*tops[[0, 2, 3, 4]], colour=style.BLUE, weight=1.6)
        sketch.guide(*tops[4:])
        sketch.note(tops[[1, 3]].mean(), 12 + 16j, "dropped", style.VERMILION)
        sketch.note(tops[[0, 2]].mean() - 0.06, -6 - 16j, "kept", style.BLUE)
        sketch.note(tops[3:5].mean(), 10 + 22j, "the same last span")
        sketch.label(tops[4:].mean(), "whatever follows", 1 + 1j)
    return figure
