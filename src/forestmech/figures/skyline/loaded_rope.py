"""Figures for the rope with a load."""

import numpy as np

from forestmech import skyline
from forestmech.figures import style
from forestmech.figures.kit import Point, Points, Sketch, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, carriage, span_frame
from forestmech.quantities import FloatArray, Value

_UPPER, _AT = 1 + 0.22j, 0.5 - 0.13j


def _hang(rope: skyline.LoadedRope) -> tuple[Points, Points]:
    left = branch(0, _AT, float(rope.left_horizontal))
    return left, branch(_AT, _UPPER, float(rope.right_horizontal))


def _shape() -> dict[str, float]:
    sag = _UPPER.imag * _AT.real - _AT.imag
    return {"span": 1, "rise": _UPPER.imag, "rope_weight": 1, "x": _AT.real, "sag": sag, "load": 2}


def model() -> Drawing:
    """Draw the two segments of a loaded rope, with their symbols."""
    sag, rolling = _shape()["sag"], skyline.rolling_load(**_shape())
    with drawing(
        "A carriage divides the skyline into two segments, each of which sags a little below the"
        " straight line from the carriage to its support.",
        height=2.5,
    ) as figure:
        whole = figure.sketch((0, 0, 1, 1), -0.15 - 0.3j, 1.2 + 0.3j)
        span_frame(whole, _UPPER, 74)
        for points in _hang(rolling):
            whole.line(*points, weight=1.8)
        whole.line(0, _AT, _UPPER, colour=style.GREY, weight=0.7, dashes="--")
        level = 1j * _AT.imag
        whole.line(level, level + 1, colour=style.GREY, weight=0.45)
        whole.dimension(_AT, _AT + 1j * sag, "")
        whole.label(_AT.real + 0.045j, "$f$", 1, style.DIMENSION)
        whole.angle(0, 0, float(np.angle(_UPPER)), r"$\beta$", 80)
        whole.angle(_AT, float(np.angle(-_AT)), np.pi, "", 105)
        whole.label(0.115 + level + 0.04j, r"$\alpha_1$", colour=style.DIMENSION)
        whole.angle(_AT, 0, float(np.angle(_UPPER - _AT)), r"$\alpha_2$", 48)
        whole.dimension(level, _AT, "$l_1 = x$", -12)
        whole.dimension(_AT, level + 1, "$l_2$", -12)
        whole.dimension(level, 0, "$h_1$", 27)
        whole.dimension(level + 1, _UPPER, "$h_2$", -46)
        carriage(whole, _AT)
    return figure


def moments() -> Drawing:
    """Draw the free bodies of the whole rope and of its first segment."""
    left, right = _hang(skyline.rolling_load(**_shape()))
    with drawing(
        "The whole rope carries the load, its own weight and the reactions of both supports."
        " The first segment alone is cut just before the carriage.",
        height=2.3,
    ) as figure:
        whole = figure.sketch((0, 0, 0.58, 1), -0.3 - 0.48j, 1.32 + 0.52j, "(a)")
        part = figure.sketch((0.58, 0, 0.42, 1), -0.3 - 0.48j, 0.87 + 0.52j, "(b)")
        whole.line(*left, *right, weight=1.8)
        part.line(*left, weight=1.8)
        for sketch in (whole, part):
            sketch.force(0, -0.18, "$H$")
            sketch.force(0, 0.18j, "$V_A$")
            sketch.label(0, "$A$", -0.5 - 1j)
        whole.guide(0, _UPPER)
        whole.force(_UPPER, 0.18, "$H$")
        whole.force(_UPPER, 0.2j)
        whole.label(_UPPER, "$B$", 0.5 - 1j)
        whole.force(_AT, -0.22j, "$Q$", side=1)
        whole.force(_UPPER / 2, -0.18j, r"$ql/\cos\beta$", push=True)
        carriage(whole, _AT)
        part.force(_AT, 0.18, "$H$")
        part.force(left[30], -0.17j, r"$qx/\cos\beta$")
        part.dot(_AT)
        part.line(0, _AT.real, colour=style.GREY, weight=0.45)
        part.dimension(_AT, _AT.real, "$h_1$")
        part.dimension(0, _AT.real, "$x$", 10)
    return figure


def one_segment() -> Drawing:
    """Draw the free body of one segment, from the carriage to its support."""
    top = 1 + 0.5j
    rope = branch(0, top, 1.6)
    with drawing(
        "One segment is pulled down and sideways by the carriage, down by its own weight at its"
        " middle, and up and sideways by its support.",
        height=2.3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.45 - 0.36j, 1.5 + 0.78j)
        sketch.line(0, top, colour=style.GREY, weight=0.7, dashes="--")
        sketch.line(*rope, weight=1.8)
        sketch.line(0, 1, colour=style.GREY, weight=0.45)
        sketch.angle(0, 0, float(np.angle(top)), "", 34)
        sketch.note(polar(0.4, 34 * sketch.pt), -6 + 16j, r"$\alpha_i$", style.DIMENSION)
        sketch.force(0, -0.3, "$H_i$")
        sketch.force(0, -0.16j, "$V_i$", side=-1)
        sketch.force(rope[30], -0.27j, r"$q l_i/\cos\alpha_i$", side=1)
        sketch.force(top, 0.3, "$H_i$")
        sketch.force(top, 0.24j)
        sketch.dimension(0, 1, "$l_i$", -34)
        sketch.dimension(1, top, "$h_i$", -12)
        sketch.dot(0)
        sketch.dot(top)
        sketch.label(top, "support", -1 + 1j)
        sketch.label(0.02j, "carriage", -1 + 1j)
    return figure


def holding() -> Drawing:
    """Draw the carriage's free body, held in each of three ways."""
    down, up = polar(np.pi - 0.25), polar(0.8)
    titles = "(a) Horizontal force", "(b) Mainline", "(c) Clamp"
    with drawing(
        "Three free bodies of a carriage. A rolling one has equal tensions on both sides, and is"
        " held by a horizontal force or by a mainline. A clamped one has unequal tensions.",
        height=2.0,
    ) as figure:
        level, hauled, clamped = (
            figure.sketch((n / 3, 0, 1 / 3, 1), -1.4 - 1.05j, 1.45 + 1.5j, title)
            for n, title in enumerate(titles)
        )
        for sketch in (level, hauled):
            sketch.force(0, down, "$T$")
            sketch.force(0, 1.1 * up, "$T$")
        level.force(0, 0.6, "$F_h$")
        # Drawn beside the skyline's pull, which would hide it.
        hauled.force(0.13j * up, 0.7 * up, "$F_h$", side=-1 + 1j)
        hauled.line(-1.1, 1.1, colour=style.GREY, weight=0.45)
        hauled.angle(0, float(np.angle(down)), np.pi, "", 0.7 / hauled.pt)
        hauled.label(-0.7, r"$\varphi_1$", -1j, style.DIMENSION)
        hauled.angle(0, 0, float(np.angle(up)), r"$\varphi_2$", 0.65 / hauled.pt)
        clamped.force(0, down, "$T_1$")
        clamped.force(0, -up * down.real / up.real, "$T_2$")
        for sketch in (level, hauled, clamped):
            sketch.force(0, -0.8j, "$Q$", side=1)
        carriage(level, 0)
        carriage(hauled, 0)
        clamped.block(-0.1 - 0.1j, 0.1 + 0.1j, style.SKY)
    return figure


def sag_slider(*, span: float, rise: float, rope_weight: float, load: float) -> Drawing:
    """Draw a load at mid-span whose sag a slider changes, beside a plot of the tension."""
    rope = {"span": span, "rise": rise, "rope_weight": rope_weight, "load": load, "x": span / 2}
    sags, upper = np.linspace(0.02, 0.25, 70) * span, complex(span, rise)
    with drawing(
        "A carriage at mid-span. As its sag grows, the tension falls steeply and then more slowly.",
        height=2.6,
    ) as figure:
        low = min(rise / 2 - 0.25 * span, 0) - 0.16 * span
        window = complex(-0.08 * span, low), complex(1.08 * span, max(rise, 0) + 0.12 * span)
        side = figure.sketch((0, 0, 0.52, 1), *window)
        side.guide(0, upper)
        side.support(0, -1)
        side.support(upper, 1)
        axes = figure.add_axes((0.63, 0.18, 0.35, 0.76))
        axes.plot(sags, skyline.hauled_load(**rope, sag=sags).right_tension / 1e3)
        axes.set(xlabel="Sag $f$, m", ylabel="Tension $T_B$, kN", xlim=(0, None), ylim=(0, None))
        frames = {}
        for sag in np.linspace(0.025, 0.25, 10) * span:
            hung = skyline.hauled_load(**rope, sag=sag)
            with figure.frame() as drawn:
                _carriage_at(side, upper, span / 2, hung, rope_weight, text_at=0.02)
                axes.plot(sag, hung.right_tension / 1e3, "o", c=style.BLUE)
            frames[f"{sag:.1f} m"] = drawn
        figure.slider("Sag at the carriage", frames, start=list(frames)[3])
    return figure


def anchored() -> Drawing:
    """Draw where a rope of fixed length would hold a load, and where its stretch lets it hang."""
    rigid, sag = _AT + 0.08j, _shape()["sag"]
    with drawing(
        "A skyline anchored at both ends is drawn as two straight lines. Its stretch lets the"
        " carriage hang lower than it would on a rope that did not stretch.",
        height=2.5,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.15 - 0.34j, 1.2 + 0.3j)
        span_frame(sketch, _UPPER, 78)
        sketch.line(0, rigid, _UPPER, colour=style.GREY, dashes="--")
        sketch.line(0, _AT, _UPPER, weight=1.8)
        sketch.dimension(_AT, _AT + 1j * sag, "")
        sketch.label(_AT.real + 0.045j, "$f$", 1, style.DIMENSION)
        sketch.dimension(0, _AT.real, "$x$", -60)
        sketch.label(_AT / 2, "$L_1$", -1j)
        sketch.label(0.4 * _AT + 0.6 * _UPPER, "$L_2$", 1 - 1j)
        sketch.note((rigid + _UPPER) / 2, -14 + 32j, "with no stretch")
        sketch.force(_AT, -0.085j, "$Q$", side=1)
        carriage(sketch, _AT)
    return figure


def two_lengths(sags: FloatArray, needed: FloatArray, stretched: FloatArray, cut: float) -> Drawing:
    """Plot the length that each sag needs, and the length to which its tension stretches a rope."""
    with drawing(
        "The length that the shape needs rises with the sag, and the stretched length falls"
        " slowly. They cross a little above the unstretched length.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(sags, needed, label="needed by the shape, $L_1 + L_2$")
        axes.plot(sags, stretched, label=r"stretched rope, $L_0\,(1 + \bar{T}/EA)$")
        axes.plot(sags[[0, -1]], [cut, cut], c=style.GREY, lw=1, label="unstretched rope, $L_0$")
        sag = np.interp(0, needed - stretched, sags)
        axes.plot(sag, np.interp(sag, sags, needed), "o", c=style.INK)
        axes.set(xlabel="Sag $f$, m", ylabel="Length, m", xlim=sags[[0, -1]])
        axes.legend(loc="lower right")
    return figure


def errors(*, span: float, rise: float, rope_weight: float, load: float) -> Drawing:
    """Plot each hand formula's tension against that of two exact catenaries."""
    rope = {"span": span, "rise": rise, "rope_weight": rope_weight, "load": load}
    ratios, shares = np.linspace(0.02, 0.25, 47), np.linspace(0.2, 0.8, 61)
    sweeps: list[tuple[Value, Value, Value, str]] = [
        (ratios, 0.5, ratios, "Sag over span, $f/l$"),
        (shares, shares, 0.1, "Place, $x/l$"),
    ]
    with drawing(
        "Two parabolas agree with the exact tension. One parabola is low, and more so as the"
        " carriage goes up the span.",
        height=2.6,
    ) as figure:
        panels = figure.plots("(a) At mid-span", "(b) At a sag of $0.1\\,l$")
        for axes, (along, share, ratio, label) in zip(panels, sweeps, strict=True):
            case = {**rope, "x": share * span, "sag": ratio * span}
            exact = skyline.rolling_load(**case).tension
            methods = {
                "two parabolas": skyline.two_parabolas(**case),
                "one parabola": skyline.single_parabola(**case),
            }
            for name, forces in methods.items():
                axes.plot(along, 100 * (1 - forces.tension / exact), label=name)
            axes.set(xlabel=label, ylim=(-2, 23))
        panels[0].set_ylabel(r"Error $\delta$ in $T$, %")
        panels[0].legend(loc="upper left", labelspacing=0.2)
    return figure


def _carriage_at(
    sketch: Sketch, upper: Point, x: float, hung: skyline.LoadedRope, q: float, text_at: float = 0.1
) -> None:
    at = x * upper / upper.real - 1j * float(hung.sag)
    # Every third point is smooth enough, and each position adds to the page's weight.
    sketch.line(*branch(0, at, float(hung.left_horizontal) / q)[::3], weight=1.6)
    sketch.line(*branch(at, upper, float(hung.right_horizontal) / q)[::3], weight=1.6)
    sketch.force(at, -24j * sketch.pt, "$Q$", side=1)
    carriage(sketch, at)
    words = (
        f"$f$ = {hung.sag:.1f} m,  $T_B$ = {hung.right_tension / 1e3:.1f} kN,"
        f"  $F_h$ = {hung.haul_force / 1e3:.1f} kN"
    )
    sketch.axes.text(text_at, 0.94, words.replace("-", "−"), transform=sketch.axes.transAxes)


def fixed_length(
    *,
    span: float,
    rise: float,
    rope_weight: float,
    load: float,
    rope_length: float,
    axial_stiffness: float,
) -> Drawing:
    """Draw a carriage that a slider moves along a skyline, over plots of the sag and forces."""
    rope = {"span": span, "rise": rise, "rope_weight": rope_weight, "load": load}
    rope |= {"rope_length": rope_length, "axial_stiffness": axial_stiffness}
    shares = np.linspace(0.002, 0.998, 250)
    rolling = skyline.load_path(**rope, x=shares * span)
    clamped = skyline.clamped_load(**rope, position=shares * rope_length)
    with drawing(
        "A carriage on its skyline. A rolling and a clamped load follow nearly the same path. The"
        " tension peaks near mid-span, and is higher under the clamped load by about the pull of"
        " the mainline.",
        height=4.7,
    ) as figure:
        upper = complex(span, rise)
        path = shares * upper - 1j * np.asarray(rolling.sag)
        low, high = path.imag.min() - 0.07 * span, max(rise, 0) + 0.06 * span
        window = complex(-0.07 * span, low), complex(1.07 * span, high)
        side = figure.sketch((0, 0.56, 1, 0.44), *window, "(a)")
        side.guide(0, upper)
        side.line(*path, colour=style.BLUE, dashes=":")
        for name, end, way in (("$A$", 0j, -1), ("$B$", upper, 1)):
            side.support(end, way)
            side.label(end + 4j * side.pt, name, 1j)
        sags = figure.add_axes((0.085, 0.1, 0.395, 0.4), title="(b) The load path")
        forces = figure.add_axes((0.585, 0.1, 0.395, 0.4), title="(c) Forces")
        for x, hung, name in ((shares * span, rolling, "rolling"), (clamped.x, clamped, "clamped")):
            sags.plot(x, hung.sag, label=name)
            forces.plot(x, hung.right_tension / 1e3, label=f"$T_B$, {name}")
        forces.plot(shares * span, rolling.haul_force / 1e3, label="mainline, $F_h$")
        sags.set(ylabel="Sag $f$, m", ylim=(1.05 * np.max(rolling.sag), 0))
        forces.set_ylabel("Force, kN")
        sags.legend(loc="upper center")
        forces.legend(loc="center", labelspacing=0.2)
        for axes in (sags, forces):
            axes.set(xlabel="Place $x$, m", xlim=(0, span))
        frames = {}
        for place in np.linspace(0.05, 0.95, 19) * span:
            hung = skyline.load_path(**rope, x=place)
            with figure.frame() as drawn:
                _carriage_at(side, upper, place, hung, rope_weight)
                sags.plot(place, hung.sag, "o", c=style.BLUE)
                forces.plot(place, hung.right_tension / 1e3, "o", c=style.BLUE)
                forces.plot(place, hung.haul_force / 1e3, "o", c=style.GREEN)
            frames[f"{place:.4g} m"] = drawn
        figure.slider("Place of the carriage", frames, start=list(frames)[len(frames) // 2])
    return figure
