"""Figures for the choice of a take-up."""

from collections.abc import Callable, Mapping

import numpy as np

from forestmech import rope_saw
from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import Sketch, arc
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts
from forestmech.quantities import FloatArray


def _screw(sketch: Sketch) -> None:
    sketch.block(-2.9 - 0.1j, 0.1j, "white")
    for x in np.arange(-2.8, -1.1, 0.16):
        sketch.line(x - 0.1j, x + 0.08 + 0.1j, weight=0.5)
    for side in (1, -1):
        sketch.ground(-2.2 + 0.5j * side - 0.35j, -2.2 + 0.5j * side + 0.35j)
    sketch.block(-2.55 - 0.3j, -2.2 + 0.3j, style.SKY)


def _spring(sketch: Sketch) -> None:
    sketch.line(0, -1.05)
    sketch.spring(-1.05, -2.8, width=0.5, coils=5)
    sketch.ground(-2.8 + 0.6j, -2.8 - 0.6j)
    sketch.label(-1.9 + 0.3j, "$c$", 1j)


def kinds() -> Drawing:
    """Draw a weight, a spring and a screw take-up, and the tensions that stretch the loop."""
    with drawing(
        "A take-up pulley held by a weight, by a spring and by a screw. Below, the loop divided"
        " into three lengths, each with its own tension.",
        height=3.1,
    ) as figure:
        holders = {
            "(a) Weight": lambda sketch: _parts.weight(sketch, 0, 2, 0.8),
            "(b) Spring": _spring,
            "(c) Screw": _screw,
        }
        for place, (title, holder) in enumerate(holders.items()):
            sketch = figure.sketch((place / 3, 0.5, 1 / 3, 0.5), -3.3 - 1.9j, 1.9 + 1.7j, title)
            _parts.pulley(sketch, 0, 0.9)
            _parts.half_turn(sketch, 0, 0.9, 1.5)
            holder(sketch)
            sketch.hinge(0)
        loop = figure.sketch((0, 0, 1, 0.48), -3.6 - 0.85j, 3.2 + 0.8j, "(d)")
        for side in (-1, 1):
            _parts.pulley(loop, 2 * side, 0.4)
        left, right = arc(-2, 0.4, np.pi / 2, 1.55 * np.pi), arc(2, 0.4, -0.55 * np.pi, np.pi / 2)
        _parts.rope(loop, *left, -0.1j, *right, left[0])
        loop.force(-2, -0.9, "$F_t$")
        loop.force(0.06j, -0.6, "$F_c$")
        loop.line(-0.1j, 0.06j, colour=style.FORCE)
        for division in (-2.4, -0.1j, 2.4):
            loop.disc(division, 0.05, style.DIMENSION)
        loop.motion(-2.2 + 0.55j, -0.45, "$x$")
        loop.label(0.4j, "$T_2$ over $L/2$", 1j)
        loop.label(-0.9 - 0.36j, "$k T_2$ over $L/4$", -1j)
        loop.label(0.9 - 0.36j, "$k T_2 + F_c$ over $L/4$", -1j)
        loop.hinge(-2)
    return figure


def stretching(
    *,
    take_ups: Mapping[str, tuple[float, float]],
    loop: Mapping[str, float],
    stretch: float,
    slip_at: float,
) -> Drawing:
    """Plot the take-up force in a cut as the rope stretches, with the bow left out.

    `take_ups` has the rate and the initial tension of each take-up, and `loop` the other arguments
    of `rope_saw.running_take_up_force`. The rope slips below the force `slip_at`.
    """
    strains = stretch * np.linspace(0, 1, 301)
    with drawing(
        "A weight keeps its force as the rope stretches and a soft spring loses a little. A screw"
        " falls below the force at which the rope slips within the first millimetre or two.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        growth = 1e3 * loop["loop_length"] * strains
        for name, (rate, initial) in take_ups.items():
            force = rope_saw.running_take_up_force(
                take_up_rate=rate, initial_tension=initial, stretch=strains, **loop
            )
            axes.plot(growth, force, label=name)
        axes.axhspan(0, slip_at, color=style.VERMILION, alpha=0.07, linewidth=0)
        limit_line(axes, slip_at, "")
        axes.text(growth[-1] / 2, slip_at / 2, "the rope slips", ha="center")
        axes.set(xlabel=r"Growth of the loop $\varepsilon L$, mm", xlim=(0, growth[-1]))
        axes.set(ylabel="Take-up force $F_t$, N", ylim=(0, 1.5 * slip_at))
        axes.legend(loc="lower right")
    return figure


def idle_and_cutting(
    *,
    rates: Mapping[str, float],
    forces: Callable[[float, FloatArray], tuple[FloatArray, FloatArray]],
    length: float,
    stretch: float,
    needed: float,
) -> Drawing:
    """Plot the take-up force as a loop of this length stretches.

    `forces` takes a rate and the stretch, and gives the force when idle and in the cut. The cut
    needs the force `needed`.
    """
    strains = stretch * np.linspace(0, 1, 151)
    with drawing(
        "A weight keeps its force as the rope stretches, and a soft spring nearly does. Under a"
        " screw the idle rope is loose after a few millimetres, and the cutting one is far tauter.",
        height=2.8,
    ) as figure:
        idle, cutting = figure.plots("(a) Idle", "(b) Cutting")
        growth = 1e3 * length * strains
        for name, rate in rates.items():
            for axes, force in zip((idle, cutting), forces(rate, strains), strict=True):
                axes.plot(growth, force / 1e3, label=name)
        cutting.axhspan(0, needed / 1e3, color=style.VERMILION, alpha=0.07, linewidth=0)
        cutting.text(growth[-1] / 2, needed / 2e3, "the bow is too deep", ha="center")
        top = cutting.get_ylim()[1]
        for axes in (idle, cutting):
            axes.set(xlabel=r"Growth of the loop $\varepsilon L$, mm", xlim=(0, growth[-1]))
            axes.set_ylim(-0.02 * top, top)
        idle.set_ylabel("Take-up force $F_t$, kN")
        idle.legend(loc="upper right")
    return figure


def slip_map(brief: rope_saw.RopeSawBrief) -> Drawing:
    """Map the paper's take-up force as a share of the least that prevents slip."""
    exponents, reserves = np.meshgrid(np.linspace(0.4, 2.8, 61), np.linspace(1, 2, 41))
    rope = {"rope_mass": brief.rope_mass, "speed": brief.speed, "loss_factor": brief.loss_factor}
    drive = {"cutting_force": brief.cutting_force, "friction": exponents, "wrap_angle": 1, **rope}
    slack = rope_saw.branch_tensions(**drive).slack
    least = rope_saw.take_up_force(slack_tension=slack, **rope)
    share = rope_saw.printed_take_up_force(grip_reserve=reserves, **drive) / least
    with drawing(
        "The paper's force is too small wherever the safety factor or the product of friction and"
        " wrap is low. The worked example lies in that region.",
        height=3,
    ) as figure:
        (axes,) = figure.plots("")
        axes.contourf(exponents, reserves, share, [0, 1], colors=[style.VERMILION], alpha=0.15)
        lines = axes.contour(
            exponents,
            reserves,
            share,
            [0.25, 0.5, 1, 2, 4],
            colors=[style.GREY, style.GREY, style.INK, style.GREY, style.GREY],
            linewidths=[0.8, 0.8, 1.7, 0.8, 0.8],
        )
        places = [(2.1, 1.05), (1.4, 1.19), (1, 1.51), (1.6, 1.72), (2.45, 1.7)]
        axes.clabel(lines, fmt="%g", fontsize=10, manual=places)
        example = brief.friction * rope_saw.design(brief).effective_wrap, brief.grip_reserve
        axes.plot(*example, "o", c=style.BLUE)
        axes.annotate("our saw", example, xytext=(-7, 0), textcoords="offset points", ha="right")
        axes.text(0.47, 1.36, "the rope slips")
        axes.set(xlabel=r"Friction times effective wrap, $\mu\varphi$", ylabel="Safety factor $m$")
        axes.grid(visible=False)
    return figure


def travel() -> Drawing:
    """Draw how far a take-up pulley moves as its rope grows, and the force that is left."""
    with drawing(
        "A pulley that moves outwards takes up twice that length of rope. As it moves, a weight"
        " keeps its force, a spring loses a little, and a screw loses all of it almost at once.",
        height=2,
    ) as figure:
        moved = figure.sketch((0, 0, 0.48, 1), -2.9 - 1.7j, 2.3 + 1.8j, "(a)")
        _parts.pulley(moved, -1.5, 1)
        _parts.half_turn(moved, -1.5, 1, 3.4)
        moved.line(*arc(0, 1, np.pi / 2, 1.5 * np.pi), colour=style.GREY, dashes="--")
        moved.dot(0, style.GREY)
        moved.label(0, "axle before", 1, style.GREY)
        for side in (1, -1):
            moved.line(-1.5 + 1j * side, 1j * side, colour=style.ORANGE, weight=3)
            moved.dimension(-1.5 + 1j * side, 1j * side, "$x$", 8 * side)

        graph = figure.sketch((0.5, 0, 0.5, 1), -0.9 - 0.4j, 5 + 3.4j, "(b)")
        graph.motion(0, 4.2, "$x$")
        graph.motion(0, 2.7j, "$F_t$")
        graph.label(2.1j, "$2 F_0$", -1)
        for end, colour in ((3.7 + 2.1j, style.BLUE), (3.7 + 1.5j, style.VERMILION)):
            graph.line(2.1j, end, colour=colour, weight=1.6)
        graph.line(2.1j, 0.45, colour=style.GREEN, weight=1.6)
        graph.label(3.7 + 2.1j, "weight", 1)
        graph.label(3.7 + 1.5j, "spring", 1)
        graph.label(0.35 + 0.6j, "screw", 1)
    return figure
