"""Figures for the rope under its own weight."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line
from forestmech.figures.kit import polar, unit
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, span_frame
from forestmech.skyline import catenary, parabola, parabola_errors

_SLOPES = (0, 10, 20, 30, 45)


def model() -> Drawing:
    """Draw a hanging rope with its symbols, and the free body of a short piece of it."""
    upper = 1 + 0.45j
    rope = branch(0, upper, 0.75)
    with drawing(
        "A rope hangs between a lower support A and an upper support B. Beside it, a short piece"
        " of the rope carries its weight and the tension at each end.",
        height=2.7,
    ) as figure:
        whole = figure.sketch((0, 0, 0.6, 1), -0.26 - 0.28j, 1.27 + 0.7j, "(a)")
        span_frame(whole, upper, 32)
        whole.line(*rope, weight=1.8)
        whole.line(*rope[43:48], colour=style.ORANGE, weight=3.5)
        whole.note(rope[45], 12 - 10j, "$ds$")
        whole.dimension(rope[30], upper / 2, "$f$")
        whole.angle(0, 0, float(np.angle(upper)), r"$\beta$", 42)
        whole.force(0, 0.2 * unit(rope[0] - rope[1]), "")
        whole.label(-0.17 + 0.07j, "$T_A$", 1j, style.FORCE)
        whole.force(upper, 0.22 * unit(rope[-1] - rope[-2]), "$T_B$", side=1)
        whole.motion(0.3j, 0.16, "$x$")
        whole.motion(0.3j, 0.16j, "$z$")

        piece = branch(0, 1 + 0.7j, 2.2)
        part = figure.sketch((0.6, 0, 0.4, 1), -0.95 - 0.85j, 2.05 + 1.9j, "(b)")
        part.line(*piece, colour=style.ORANGE, weight=3.5)
        for end, inner, name in ((piece[0], piece[1], "$V$"), (piece[-1], piece[-2], "$V + dV$")):
            pull = 0.7 * (end - inner) / abs((end - inner).real)
            part.force(end, pull.real, "$H$")
            part.force(end, 1j * pull.imag, name, side=-1)
        part.force(piece[30], -0.45j, r"$q\,ds$", side=1)
        part.dimension(0, 1, "$dx$", -42)
        part.line(1, 1 + 0.7j, colour=style.DIMENSION, weight=0.45)
        part.dimension(1, 1 + 0.7j, "$dz$", -16)
        part.label(piece[30], "$ds$", -1 + 1j)
    return figure


def errors() -> Drawing:
    """Plot the parabola's errors against the sag, for several slopes of the chord."""
    ratios = np.linspace(0.01, 0.25, 49)
    found = [parabola_errors(sag_ratio=ratios, slope=np.radians(slope)) for slope in _SLOPES]
    panels = {
        "length": "(a) Length",
        "sag": "(b) Sag",
        "left_tension": "(c) Tension at the lower support",
        "right_tension": "(d) Tension at the upper support",
    }
    with drawing(
        "The parabola's errors grow with the sag. The error in length stays under 1 per cent; that"
        " in the tension at the upper support is the largest, and passes 10 per cent.",
        height=4.4,
    ) as figure:
        figure.set_layout_engine("constrained")
        for number, (name, title) in enumerate(panels.items(), 1):
            axes = figure.add_subplot(2, 2, number, title=title, xlim=(0, 0.25))
            for slope, error in zip(_SLOPES, found, strict=True):
                axes.plot(ratios, 100 * getattr(error, name), label=rf"$\beta$ = {slope}°")
            axes.set_ylabel(r"Error $\delta$, %")
            if number > 1:
                axes.set_ylim(-2, 11)
            if number > 2:
                axes.set_xlabel("Sag over span, $f/l$")
        figure.axes[0].legend(loc="upper left", labelspacing=0.2)
    return figure


def tension(*, span: float, rise: float, rope_weight: float, sag: float) -> Drawing:
    """Plot the tension at the upper support against the sag, and mark one sag."""
    rope = {"span": span, "rise": rise, "rope_weight": rope_weight}
    horizontal = rope_weight * np.hypot(span, rise) / (8 * np.geomspace(0.02, 0.6, 120))
    with drawing(
        "The tension at the upper support falls steeply as a taut rope is slackened, and then"
        " levels out. The catenary's rises again at a great sag.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        for method in (catenary, parabola):
            hung = method(**rope, horizontal_tension=horizontal)
            axes.plot(hung.sag / span, hung.right_tension / 1e3, label=method.__name__)
        design_line(axes, sag / span)
        axes.set(xlabel="Sag over span, $f/l$", ylabel="Tension $T_B$, kN")
        axes.set(xlim=(0, 0.6), ylim=(0, None))
        axes.legend()
    return figure


def along_the_rope() -> Drawing:
    """Draw a short piece of rope, with its weight resolved along it."""
    slope = 0.55
    way = polar(slope)
    with drawing(
        "A short sloping piece of rope is pulled by T at its lower end and by T plus dT at its"
        " upper end. The part of its weight that acts along it is q dz.",
        height=2.1,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -1.2 - 0.75j, 3 + 1.75j)
        sketch.line(0, 1.6 * way, colour=style.ORANGE, weight=3.5)
        sketch.force(0, -0.7 * way, "$T$")
        sketch.force(1.6 * way, 0.9 * way, "$T + dT$")
        middle, weight = 0.8 * way, -0.95j
        down = -way * abs(weight) * np.sin(slope)
        sketch.force(middle, weight, r"$q\,ds$", side=1)
        beside = middle + 0.16j * way
        sketch.force(beside, down)
        sketch.label(beside + down / 2, r"$q\,ds \cdot dz/ds = q\,dz$", -1 + 1j, style.FORCE)
        corner = 1.6 * way.real
        sketch.line(0, corner, colour=style.GREY, weight=0.45)
        sketch.dimension(corner, 1.6 * way, "$dz$", -14)
        sketch.label(1.25 * way, "$ds$", 1j * way)
    return figure


def curves(*, span: float, rise: float) -> Drawing:
    """Plot the hyperbolic functions, and both curves of a rope at two sags."""
    theta, upper = np.linspace(-2, 2, 81), complex(span, rise)
    shares = np.linspace(0, 1, 61)
    with drawing(
        "Cosh is shaped like a hanging rope, and sinh is its slope. At a sag of a tenth the"
        " parabola covers the catenary; at a quarter the catenary hangs visibly lower.",
        height=2.7,
    ) as figure:
        functions, shapes = figure.plots("(a) Hyperbolic functions", "(b) The two curves")
        functions.plot(theta, np.cosh(theta), label=r"$\cosh\theta$")
        functions.plot(theta, np.sinh(theta), label=r"$\sinh\theta$")
        functions.set(xlabel=r"$\theta$", xlim=(-2, 2))
        functions.legend(loc="lower right")
        shapes.plot([0, span], [0, rise], "-", c=style.GREY, lw=0.8)
        for ratio in (0.1, 0.25):
            exact = branch(0, upper, abs(upper) / (8 * ratio))
            near = shares * upper - 4j * ratio * span * shares * (1 - shares)
            drawn = shapes.plot(exact.real, exact.imag, "-", c=style.BLUE)
            drawn += shapes.plot(near.real, near.imag, "--", c=style.VERMILION)
            shapes.annotate(
                f"{ratio}$\\,l$",
                (exact[36].real, exact[36].imag),
                xytext=(3, -10),
                textcoords="offset points",
            )
        shapes.set(xlabel="$x$, m", ylabel="$z$, m", xlim=(0, span))
        shapes.legend(drawn, ["catenary", "parabola"], loc="upper left")
    return figure
