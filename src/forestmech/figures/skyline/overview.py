"""The drawing that opens the chapter."""

import numpy as np
from scipy.interpolate import PchipInterpolator

from forestmech.figures import style
from forestmech.figures.kit import Point, Sketch
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import branch, carriage, hillside
from forestmech.skyline import hauled_load


def _skyline(lower: Point, upper: Point, x: float, sag: float) -> tuple[Point, list[Point]]:
    chord = upper - lower
    rope = hauled_load(span=chord.real, rise=chord.imag, rope_weight=1, load=200, x=x, sag=sag)
    at = lower + chord * x / chord.real - 1j * sag
    left = branch(lower, at, float(rope.left_horizontal))
    return at, [*left, *branch(at, upper, float(rope.right_horizontal))]


def _logs(sketch: Sketch, at: Point) -> None:
    hook = at - 4j
    sketch.line(at, hook, weight=0.7)
    for tip in (hook - 2.2 - 6j, hook + 1.2 - 6.3j):
        sketch.body(hook - 0.45, hook + 0.45, tip + 0.25, tip - 0.25, fill=style.WOOD, weight=0.6)


def rig() -> Drawing:
    """Draw a single-span yarder whose skyline can be paid out."""
    height = PchipInterpolator([-24, 0, 30, 60, 82, 100, 116], [0, 0, 2, 13, 27, 36, 41])
    along = np.linspace(-24, 116, 80)
    lower, upper = 17j, 100 + 49j
    with drawing(
        "A skyline runs from a winch at the road, over a spar, to a second spar high on a slope."
        " Logs hang from a carriage on it. A dashed line shows the skyline drawn tighter.",
        height=3.0,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -25 - 7j, 117 + 58j)
        hillside(sketch, along + 1j * height(along), -6)
        for top in (lower, upper):
            sketch.bar(top.real + 1j * float(height(top.real)), top, thickness=2.5)
        anchor = 112 + 1j * float(height(112))
        sketch.block(anchor - 0.9 - 0.5j, anchor + 0.9 + 1.6j, style.WOOD)
        sketch.block(-20, -9 + 1.6j)
        drum = -14 + 3.6j
        sketch.disc(drum, 2.3, "white")
        tight = _skyline(lower, upper, 48, 4)[1]
        sketch.line(*tight, colour=style.GREY, weight=0.9, dashes="--")
        at, slack = _skyline(lower, upper, 48, 11)
        sketch.line(drum - 1.6 + 1.6j, *slack, anchor + 1j, weight=1.5)
        sketch.line(at - 0.9j, upper - 1.8j, colour=style.BLUE, weight=0.9)
        _logs(sketch, at)
        carriage(sketch, at)
        sketch.hinge(lower)
        sketch.hinge(upper)
        sketch.label(drum - 4j, "winch", -1j)
        sketch.label(10 - 0.5j, "landing", -1j)
        sketch.note(lower + 1j, 4 + 22j, "lower support")
        sketch.note(upper + 1j, -14 + 8j, "upper support")
        sketch.note(anchor - 0.5j, -4 - 22j, "anchor")
        sketch.note(slack[25], -4 - 14j, "skyline, paid out")
        sketch.note(tight[80], -14 + 20j, "skyline, hauled in")
        sketch.note(at + 1.2j, -34 + 44j, "carriage")
        sketch.note(0.55 * at + 0.45 * upper - 1.3j, 30 - 42j, "mainline", style.BLUE)
        sketch.note(at + 0.8 - 8j, 26 - 16j, "logs")
    return figure
