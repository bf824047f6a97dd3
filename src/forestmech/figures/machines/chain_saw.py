"""Figures for the chain saw."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.chain_saw import ChainSawBrief, design


def _bar(sketch: Sketch, length: float, radius: float) -> None:
    outline = (
        *arc(0, radius, np.pi / 2, 1.5 * np.pi),
        *arc(length, radius, -np.pi / 2, np.pi / 2),
    )
    sketch.body(*outline, fill=style.STEEL)
    sketch.line(*outline, outline[0], weight=2.2, dashes=(0, (1.5, 1)))
    sketch.disc(0, 0.85 * radius, style.SKY)
    sketch.hinge(0)


def mechanism(brief: ChainSawBrief) -> Drawing:
    """Draw the saw from above at the middle of a cut, and the free body of bar and sprocket."""
    stem, radius = float(brief.tree_diameter) / 2, float(brief.sprocket_radius)
    # The manual gives only the ratio of the arms; this length leaves room for the sprocket.
    arm = 2.3 * stem
    rod, length, edge = arm / float(brief.lever_ratio), arm + 1.25 * stem, arm + 1j * radius
    with drawing(
        "A cylinder swings a saw bar about its sprocket into a stem; beside it, the forces on the"
        " bar, chain and sprocket.",
        height=2.75,
    ) as figure:
        window = stem * (-0.75 - 2.15j), stem * (4.15 + 1.9j)
        plan = figure.sketch((0, 0, 0.5, 1), *window, "(a)")
        plan.stem(edge, stem)
        _bar(plan, length, radius)
        plan.support(rod - 1.7j * stem)
        plan.cylinder(rod - 1.7j * stem, rod, bore=0.3 * stem, pulling=False)
        plan.label(-radius, "$O$", -1)
        plan.note(0.6j * radius, 3 + 22j, "sprocket")
        plan.note(length - 0.3j * radius, -2 - 36j, "bar")
        plan.note(rod + stem * (0.15 - 1.35j), 14 - 3j, "feed cylinder")
        plan.motion(edge + 0.05j * stem, 0.5j * stem, "$v_f$")
        plan.motion(edge - stem * (0.15 - 0.15j), -0.4 * stem, "$v$")
        plan.dimension(edge - stem, edge + stem, "$D_t$", stem / plan.pt + 7)

        free = figure.sketch((0.5, 0, 0.5, 1), *window, "(b)")
        _bar(free, length, radius)
        free.hinge(rod)
        free.force(edge + 4j * free.pt, 0.9 * stem, "$F_c$", side=1j)
        free.force(edge, -0.6j * stem, "$F_n$", push=True)
        free.force(rod, 1.45j * stem, "$F_r$")
        free.force(0, stem * (-0.55 - 0.85j), "$F_O$", side=-1j)
        free.moment(0, 0.35 * np.pi, 1.05 * np.pi, "$T$", 15)
        free.dimension(0, rod, "$a_r$", -30)
        free.dimension(0, arm, "$a_n$", -54)
        free.guide(0, length)
        free.dimension(length, length + 1j * radius, "", -14)
        free.label(length + 14 * free.pt - 11j * free.pt, "$r_s$", -1j, style.DIMENSION)
    return figure


def limits(brief: ChainSawBrief) -> Drawing:
    """Plot the chain's check against the time of a jam, and the feed's against its pressure."""
    adopted = brief.changed(bore=design(brief).bore)
    stop, pressure = float(brief.stop_time), float(brief.feed_pressure)
    times, pressures = stop * np.linspace(0.3, 2, 35), pressure * np.linspace(0.6, 1.6, 21)
    with drawing(
        "The chain's load climbs steeply as a jam gets shorter. Only a narrow band of feed"
        " pressure both feeds the bar and spares the motor.",
        height=2.9,
    ) as figure:
        chain, feed = figure.plots("(a) The chain", "(b) The feed")
        jams = [design(adopted.changed(stop_time=time)) for time in times]
        utilisations(chain, 1e3 * times, jams, ["Chain in a jam"])
        design_line(chain, 1e3 * stop)
        chain.set_xlabel("Stopping time $t_j$, ms")
        feeds = [design(adopted.changed(feed_pressure=p)) for p in pressures]
        utilisations(feed, pressures / 1e6, feeds, ["Feed force", "Motor at full feed"])
        design_line(feed, pressure / 1e6)
        feed.set_xlabel("Feed pressure $p$, MPa")
    return figure


def kerf() -> Drawing:
    """Draw the slice of wood that the chain removes in a short time."""
    with drawing(
        "From above, the bar advances over a strip as long as the stem is thick. From the side, the"
        " same strip is as high as the kerf is wide.",
        height=2.2,
    ) as figure:
        plan = figure.sketch((0, 0, 0.5, 1), -2.2 - 1.6j, 2 + 1.5j, "(a)")
        plan.stem(0, 1)
        plan.block(-1.6 - 0.35j, 1.4, style.STEEL)
        plan.block(-1, 1 + 0.2j, style.ORANGE)
        plan.label(-0.18j, "bar")
        plan.motion(0.25j, 0.35j, "$v_f$")
        plan.dimension(-1, -1 + 0.2j, "", 10)
        plan.label(-1.25 + 0.25j, "$v_f t$", -1, style.DIMENSION)
        plan.dimension(-1 - 0.35j, 1 - 0.35j, "$D_t$", -0.8 / plan.pt)

        side = figure.sketch((0.5, 0, 0.5, 1), -2.1 - 1.6j, 2.1 + 1.5j, "(b)")
        side.block(-1 - 1.1j, 1 + 1.1j, style.WOOD)
        side.block(-1 - 0.15j, 0.15j, "white")
        side.block(-0.35 - 0.11j, 0.11j, style.STEEL)
        side.block(-0.15j, 0.2 + 0.15j, style.ORANGE)
        side.motion(0.25, 0.35, "$v_f$")
        side.dimension(-1 - 0.15j, -1 + 0.15j, "$b_k$", 12)
        side.dimension(0.15j, 0.2 + 0.15j, "$v_f t$", 12)
        side.note(-0.18 - 0.05j, -3 - 20j, "bar")
    return figure


def stopping() -> Drawing:
    """Draw the drive as a mass on the chain's elasticity, and the pull that stops it."""
    with drawing(
        "A moving mass is held by a spring whose other end is caught. The pull rises as a quarter"
        " of a sine wave, to a peak above the steady pull that stops the mass in the same time.",
        height=1.9,
    ) as figure:
        model = figure.sketch((0, 0, 0.52, 1), -0.9 - 1.3j, 5.3 + 1.6j, "(a)")
        model.ground(0.6j, -0.6j)
        model.spring(0, 2.6, width=0.5, coils=6)
        model.block(2.6 - 0.55j, 4 + 0.55j, style.SKY)
        model.label(3.3, "$J_s/r_s^2$")
        model.label(1.3 + 0.3j, "chain, $c$", 1j)
        model.label(-0.65j, "caught\ntooth", -1j)
        model.label(3.3 - 0.65j, "drive and\nchain", -1j)
        model.motion(4.1, 0.7, "$v$")
        model.motion(2.9 + 0.85j, 0.7, "$x$")

        graph = figure.sketch((0.54, 0, 0.46, 1), -1 - 0.6j, 4.8 + 3.4j, "(b)")
        phase = np.linspace(0, np.pi / 2, 40)
        peak, end = 2.4, 3.4
        curve = end * phase / phase[-1] + 1j * peak * np.sin(phase)
        mean = 2j * peak / np.pi
        graph.body(*curve, end, fill=style.OIL, weight=0.4)
        graph.line(*curve, colour=style.BLUE, weight=1.6)
        graph.line(mean, mean + end, colour=style.VERMILION, weight=1.6, dashes="--")
        graph.motion(0, 4.2, "$t$")
        graph.motion(0, 2.7j, "pull")
        graph.label(curve[-1], "$F_e$", 1)
        graph.label(mean + end, "$F_j$", 1)
        graph.label(end, "at rest", -1j)
    return figure
