"""Figures for the planning of a span."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from forestmech.figures import style
from forestmech.figures.charts import design_line, limit_line
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, carriage, hillside, span_frame
from forestmech.skyline import RiggedSpan, SpanBrief, design, hauled_load

_RIGS = {"fixed": (False, style.BLUE, "-"), "variable": (True, style.VERMILION, "--")}
_TENSIONS = "(c) Tension at the upper support: rolling (thick) and clamped (thin)"


def model() -> Drawing:
    """Draw the room that the ground leaves for sag."""
    upper = 1 + 0.3j
    ground = np.array([-0.1j, 0.2 - 0.14j, 0.45 - 0.09j, 0.7 + 0.04j, 0.85 + 0.09j, 1 + 0.2j])
    floor = ground + 0.06j
    at, above = floor[3], 0.7 * upper
    rope = hauled_load(span=1, rise=0.3, rope_weight=1, load=3, x=0.7, sag=(above - at).imag)
    with drawing(
        "A skyline over a hillside. A dotted line runs at the clearance above the ground; the"
        " room for sag is the depth from the chord down to that line.",
        height=2.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.12 - 0.3j, 1.16 + 0.38j)
        hillside(sketch, ground, -0.19)
        span_frame(sketch, upper, 76)
        sketch.line(*floor, colour=style.GREEN, dashes=":", weight=1.5)
        sketch.line(*branch(0, at, float(rope.left_horizontal)), weight=1.6)
        sketch.line(*branch(at, upper, float(rope.right_horizontal)), weight=1.6)
        sketch.dimension(at, above, "$f_a$")
        sketch.dimension(ground[1], floor[1], "$z_c$")
        sketch.dimension(0.85, ground[4], "$z_g$")
        carriage(sketch, at)
        sketch.note(0.4 * upper, -10 + 18j, "chord")
        sketch.note(floor[2], 30 - 28j, "lowest place of the carriage")
    return figure


def _terrain(axes: Axes, brief: SpanBrief) -> None:
    along, ground = np.asarray(brief.distance), np.asarray(brief.elevation)
    base = ground.min() - 0.05 * np.ptp(ground) - 1
    axes.fill_between(along, base, ground, color=style.FOLIAGE, linewidth=0)
    axes.plot(along, ground, "-", c=style.INK, lw=0.9)
    axes.plot(along, ground + brief.clearance, ":", c=style.GREEN, label="ground plus clearance")
    axes.set(xlabel="Distance, m", ylabel="Elevation, m")
    axes.margins(x=0.01)


def _rigging(axes: Axes, brief: SpanBrief) -> tuple[list[Artist], dict[str, RiggedSpan]]:
    """Draw the supports, the chord and the path on each kind of skyline that can be rigged."""
    ends, feet = np.take(brief.distance, [0, -1]), np.take(brief.elevation, [0, -1])
    tops = feet + np.array([brief.first_support_height, brief.last_support_height])
    artists: list[Artist] = [axes.vlines(ends, feet, tops, color=style.INK, linewidth=2.5)]
    artists += axes.plot(ends, tops, "-.", c=style.GREY, lw=0.7, label="chord")
    plans = {}
    for name, (variable, colour, dashes) in _RIGS.items():
        plan = design(brief.changed(variable_length=variable))
        if isinstance(plan, RiggedSpan):
            plans[name], path = plan, plan.path
            artists += axes.plot(path.distance, path.elevation, dashes, c=colour, label=name)
    return artists, plans


def profile(brief: SpanBrief) -> Drawing:
    """Draw a brief's terrain with the load path and tension of a fixed and a variable skyline."""
    with drawing(
        "The load paths of a fixed and a variable skyline over the terrain, and below them the"
        " clearance and the tension at the upper support, each against its limit.",
        height=5.8,
    ) as figure:
        figure.set_layout_engine("constrained")
        grid = figure.add_gridspec(3, 1, height_ratios=(2, 1, 1.2))
        side = figure.add_subplot(grid[0], title="(a) The load path")
        gap = figure.add_subplot(grid[1], title="(b) Height above the ground", sharex=side)
        pull = figure.add_subplot(grid[2], title=_TENSIONS, sharex=side)
        _terrain(side, brief)
        for name, plan in _rigging(side, brief)[1].items():
            _, colour, dashes = _RIGS[name]
            gap.plot(plan.path.distance, plan.path.clearance, dashes, c=colour)
            pull.plot(plan.path.distance, plan.path.tension / 1e3, dashes, c=colour)
            if (worst := plan.path.worst_tension) is not None:
                pull.plot(plan.path.distance, worst / 1e3, dashes, c=colour, lw=0.7)
            design_line(side, float(plan.limiting_distance))
        gap.axhline(float(brief.clearance), color=style.GREEN, linestyle=":")
        gap.set(ylabel="Height, m", ylim=(0, None))
        allowable = float(brief.breaking_force / brief.safety_factor) / 1e3
        limit_line(pull, allowable, "allowable")
        top = max(pull.get_ylim()[1], 1.2 * allowable)
        pull.axhspan(allowable, top, color=style.VERMILION, alpha=0.07, linewidth=0)
        pull.set(xlabel="Distance, m", ylabel="$T_B$, kN", ylim=(0, top))
        side.set_xlabel("")
        side.legend(loc="upper left", labelspacing=0.2)
    return figure


def height_slider(brief: SpanBrief) -> Drawing:
    """Draw the paths of the greatest payloads, with a slider for the last support's height."""
    start = round(float(brief.last_support_height))
    with drawing(
        "A higher upper support lets the skyline sag further, and raises the greatest payload.",
        height=3.1,
    ) as figure:
        (axes,) = figure.plots("")
        _terrain(axes, brief)
        frames: dict[str, list[Artist]] = {}
        for height in sorted({*range(8, 17, 2), start}):
            artists, plans = _rigging(axes, brief.changed(last_support_height=height, payload=None))
            if not frames:
                axes.legend(loc="upper left", labelspacing=0.2)
            lines = [
                f"{name}: {plan.greatest_payload / 1e3:.1f} kN" for name, plan in plans.items()
            ]
            words = "\n".join(["Greatest payload", *(lines or ["none"])])
            text = axes.text(0.97, 0.08, words, transform=axes.transAxes, ha="right")
            frames[f"{height} m"] = [*artists, text]
        figure.slider("Height of the upper support", frames, start=f"{start} m")
    return figure


def balance() -> Drawing:
    """Draw the carriage between two straight segments, with the forces on it."""
    upper, at = 1 + 0.2j, 0.42 - 0.13j
    with drawing(
        "A carriage hangs between two straight segments. Each pulls it with the same horizontal"
        " force, and lifts it by that force times the segment's gradient.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 0.58, 1), -0.14 - 0.38j, 1.2 + 0.34j, "(a) The span")
        span_frame(sketch, upper, 56)
        sketch.line(0, at, upper, weight=1.6)
        sketch.dimension(at, at.real * upper, "$f$")
        sketch.dimension(0, at.real, "$x$", -36)
        sketch.angle(0, 0, float(np.angle(upper)), r"$\beta$", 100)
        carriage(sketch, at)

        sketch = figure.sketch((0.6, 0, 0.4, 1), -1.9 - 1.45j, 1.9 + 1.25j, "(b) The carriage")
        for end, text in ((-at, r"$H h_1/x$"), (upper - at, r"$H h_2/(l - x)$")):
            way = float(np.sign(end.real))
            pull = end / abs(end.real)
            sketch.guide(0, pull)
            sketch.force(0, way, "$H$", side=-1j)
            sketch.force(way, 1j * pull.imag, text, side=1j)
        sketch.force(0, -0.88j, "$Q$ and half the rope", side=-1j)
        carriage(sketch, 0)
    return figure


def two_paths() -> Drawing:
    """Draw the path of a carriage on a fixed skyline, and a deeper one that a winch allows."""
    x = np.linspace(0, 1, 201)
    ground = np.array([-0.1j, 0.15 - 0.2j, 0.5 - 0.27j, 0.7 - 0.21j, 0.85 - 0.11j, 1 - 0.1j])
    share = x * (1 - x) / (0.85 * 0.15)
    fixed, variable = x - 0.075j * np.sqrt(share), x - 0.075j * share
    with drawing(
        "Two paths of a carriage pass through the same point over a shoulder of ground. That of a"
        " fixed skyline stays high at mid-span, and that of a variable one sinks into the hollow.",
        height=2.2,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.1 - 0.32j, 1.1 + 0.09j)
        hillside(sketch, ground, -0.31)
        sketch.guide(0, 1)
        for foot in ground[[0, -1]]:
            sketch.bar(foot, foot.real, thickness=2)
        sketch.line(*fixed, colour=style.BLUE, weight=1.4)
        sketch.line(*variable, colour=style.VERMILION, dashes="--", weight=1.4)
        carriage(sketch, fixed[170])
        sketch.note(fixed[80], 14 + 16j, "fixed length", style.BLUE)
        sketch.note(variable[90], 6 - 16j, "variable length", style.VERMILION)
        sketch.note(ground[4], 14 - 26j, "shoulder")
    return figure
