"""Figures for the rigging and the working of a span."""

import numpy as np
from numpy.typing import ArrayLike

from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, carriage, hillside, span_frame
from forestmech.skyline import RiggedSpan, load_path


def resting_place() -> Drawing:
    """Draw the path of a carriage on a light rope of fixed length, and where it comes to rest."""
    upper, length = 1 + 0.2j, 1.06
    x = np.linspace(0.002, 0.998, 400)
    rope = {"span": 1, "rise": upper.imag, "rope_weight": 1e-6, "axial_stiffness": 1e9}
    path = x * upper - 1j * np.asarray(load_path(**rope, rope_length=length, load=1, x=x).sag)
    at = path[path.imag.argmin()]
    with drawing(
        "A carriage rests at the lowest point of its curved path, well short of the lower support."
        " There the two segments rise from it at the same angle.",
        height=2.5,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.12 - 0.27j, 1.16 + 0.28j)
        span_frame(sketch, upper, 72)
        sketch.line(*path, colour=style.BLUE, dashes="--", weight=1)
        sketch.line(0, at, upper, weight=1.6)
        sketch.guide(at - 0.22, at + 0.22)
        alpha = float(np.angle(upper - at))
        sketch.angle(at, np.pi - alpha, np.pi, r"$\alpha$", 46)
        sketch.angle(at, 0, alpha, r"$\alpha$", 46)
        sketch.dimension(1j * at.imag, at, "$x_r$", -24)
        carriage(sketch, at)
        sketch.note(path[190], 24 - 22j, "path of the carriage")
    return figure


def braking(plans: dict[str, RiggedSpan]) -> Drawing:
    """Plot the worst tension along a span, for each named way of working its winch."""
    with drawing(
        "The worst tension along the span. A quick winch takes it past the allowable tension, and"
        " a slow one with a gentle brake stays just below.",
        height=3.0,
    ) as figure:
        (axes,) = figure.plots("")
        for name, plan in plans.items():
            axes.plot(plan.path.distance, np.asarray(plan.path.worst_tension) / 1e3, label=name)
        limit_line(axes, float(plan.allowable_tension) / 1e3, "allowable")
        axes.set(xlabel="Place of the carriage, m", ylabel="Greatest tension, kN")
        axes.margins(x=0.13)
        low, high = axes.get_ylim()
        axes.set_ylim(top=high + 0.25 * (high - low))
        axes.legend(loc="upper center", ncols=2, labelspacing=0.2)
    return figure


def bare_rope() -> Drawing:
    """Draw a bare skyline with the tensions at its ends."""
    upper = 1 + 0.28j
    rope = branch(0, upper, 1.3)
    with drawing(
        "A rope with no carriage hangs between two supports. It pulls harder at the upper one.",
        height=2.3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.12 - 0.14j, 1.16 + 0.36j)
        span_frame(sketch, upper, 32)
        sketch.line(*rope, weight=1.6)
        sketch.dimension(rope[30], upper / 2, "$f$")
        sketch.force(0, 9 * (rope[1] - rope[0]), "$T_A$", side=-1j)
        sketch.force(upper, 10 * (rope[-2] - rope[-1]), "$T_B$", side=1 - 1j)
        sketch.note(rope[38], 34 - 12j, "bare rope")
    return figure


def two_lengths(pulls: ArrayLike, stretched: ArrayLike, hanging: ArrayLike) -> Drawing:
    """Plot a bare rope's spare length against its horizontal tension, found in two ways."""
    with drawing(
        "The spare length by Hooke's law rises with the tension, and that by the rope's shape"
        " falls. The curves cross once.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(np.divide(pulls, 1e3), stretched, label="by Hooke's law")
        axes.plot(np.divide(pulls, 1e3), hanging, label="by the shape")
        axes.set(xlabel="Horizontal tension $H$, kN", ylabel="Spare length, m", ylim=(0, None))
        axes.legend(loc="upper right")
    return figure


def rope_and_ground() -> Drawing:
    """Draw the place where a segment comes nearest to a straight piece of ground."""
    rope = branch(0, 1 + 0.22j, 1.1)
    ground = np.array([-0.3j, 1 - 0.06j])
    feet = rope.real + 1j * np.interp(rope.real, ground.real, ground.imag)
    n = int((rope - feet).imag.argmin())
    along = 0.26 * (ground[1] - ground[0])
    with drawing(
        "A sagging rope over sloping ground is nearest to it where the two are parallel.",
        height=2.3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.1 - 0.34j, 1.1 + 0.25j)
        hillside(sketch, ground, -0.33)
        sketch.line(*rope, weight=1.6)
        sketch.guide(rope[n] - along, rope[n] + along)
        sketch.dimension(feet[n], rope[n], "$z_r$")
        sketch.dimension(0, rope[n].real, "$x_g$", 20)
        for point in rope[[0, n, -1]]:
            sketch.dot(point)
        sketch.note(feet[48], 10 - 24j, "gradient $z_g'$")
    return figure
