"""Figures for a log that is dragged with one end lifted."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import polar
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import carriage
from forestmech.skyline.dragged_log import (
    DragBrief,
    RiggedDrag,
    design,
    lifted_log,
    log_under_carriage,
)


def model() -> Drawing:
    """Draw the log and the carriage as free bodies."""
    slope, lift, length, choker = np.radians(14), np.radians(20), 10.0, 3.6
    log = lifted_log(weight=1, slope=slope, friction=0.6, lift_angle=lift)
    chi = slope + float(log.choker_angle)
    along, axis, rope = polar(slope), polar(slope + lift), polar(chi)
    head = length * axis
    top = head + choker * rope
    foot = top.real * (1 + 1j * np.tan(slope))
    with drawing(
        "A log dragged up a slope by a choker on its lifted head, with its weight and the ground's"
        " force on its tail. Beside it, the carriage with the pulls of the skyline, the mainline"
        " and the load.",
        height=3.2,
    ) as figure:
        sketch = figure.sketch((0, 0, 0.6, 1), -3.4 - 2.8j, 12.2 + 10.8j, "(a) The log")
        sketch.ground(-0.3 * along, foot + 0.2 * along)
        sketch.guide(0, 7)
        sketch.guide(head, head + 1.9 * along)
        side = 0.17j * axis
        sketch.body(-0.7 * side, head - side, head + side, 0.7 * side, fill=style.WOOD)
        sketch.line(head, top)
        sketch.line(top - 2.4 * polar(0.12), top, top + 2.4 * polar(0.5), weight=1.6)
        carriage(sketch, top)
        sketch.dimension(0, head, "$b$", 32)
        sketch.dimension(0, head / 2, r"$\kappa b$", 12)
        sketch.dimension(head, top, "$a$", 20)
        sketch.dimension(top, foot, "$z_c$", 26)
        sketch.angle(0, 0, slope, r"$\varepsilon$", 96)
        sketch.angle(0, slope, slope + lift, r"$\lambda$", 42)
        sketch.angle(head, slope, chi, r"$\chi$", 15)
        sketch.force(head, 2.5 * rope, "$F_c$", side=1 - 0.3j)
        sketch.dot(head / 2)
        sketch.force(head / 2, -3.9j, "$G$")
        sketch.force(0, 2.1j * along, "$F_n$", push=True, side=1)
        sketch.force(0, -1.7 * along, r"$\mu F_n$")

        sketch = figure.sketch((0.62, 0, 0.38, 1), -1.3 - 1.6j, 1.6 + 1.7j, "(b) The carriage")
        first, second = np.radians(22), np.radians(40)
        sketch.guide(-1, 1)
        sketch.angle(0, np.pi - first, np.pi, r"$\varphi_1$", 44)
        sketch.angle(0, 0, second, r"$\varphi_2$", 28)
        sketch.force(0, polar(np.pi - first, 1.1), "$T$", side=1j)
        sketch.force(0, polar(second, 1.5), "$T + F_h$", side=1j)
        sketch.line(0, -0.3j)
        sketch.force(-0.3j, -0.55, "$F_d$")
        sketch.force(-0.3j, -0.9j, "$Q$")
        carriage(sketch, 0)
    return figure


def shares() -> Drawing:
    """Plot what the carriage feels against its height, for a uniform log on three slopes."""
    heights = np.linspace(0.05, 15, 300)
    with drawing(
        "As the carriage rises, it carries more of the log's weight and feels less drag. It carries"
        " most uphill, and least downhill.",
        height=2.9,
    ) as figure:
        carried, drag = figure.plots("(a) Weight carried", "(b) Drag")
        for degrees, name in ((20, "20° uphill"), (0, "level"), (-20, "20° downhill")):
            log = log_under_carriage(
                weight=1,
                slope=np.radians(degrees),
                friction=0.6,
                log_length=12,
                choker_length=2,
                height=heights,
            )
            carried.plot(heights, log.carried, label=name)
            drag.plot(heights, log.drag)
        carried.set(ylabel="$F_v/G$")
        drag.set(ylabel="$F_d/G$")
        for axes in (carried, drag):
            axes.set(xlabel="Height of the carriage, m", xlim=(0, 15), ylim=(-0.1, 1.05))
        carried.legend(loc="lower right", labelspacing=0.2)
    return figure


def journeys(brief: DragBrief, plans: dict[str, RiggedDrag]) -> Drawing:
    """Plot the journeys of some logs over a brief's ground, each on its own rigging."""
    with drawing(
        "The carriage's height, the share of the log that it carries and the skyline's tension"
        " along the span. Over the hollow a short log hangs clear, and the tension peaks.",
        height=5.2,
    ) as figure:
        figure.set_layout_engine("constrained")
        height, share, tension = figure.subplots(3, 1, sharex=True)
        for name, plan in plans.items():
            path = plan.path
            weight = np.asarray(path.log.carried)
            height.plot(path.distance, path.clearance, label=name)
            share.plot(path.distance, 100 * weight / brief.payload)
            tension.plot(path.distance, path.tension / 1e3)
        limit_line(tension, float(brief.breaking_force / brief.safety_factor) / 1e3, "allowable")
        height.set(title="(a) Height of the carriage", ylabel="$z_c$, m", ylim=(0, None))
        share.set(title="(b) Weight carried", ylabel="$F_v/G$, %", ylim=(0, 110))
        tension.set(title="(c) Tension at the upper support", ylabel="$T_B$, kN")
        tension.set(xlabel="Distance, m", ylim=(0, 1.1 * tension.get_ylim()[1]))
        height.legend(loc="lower left", ncols=2)
    return figure


def profile(brief: DragBrief) -> Drawing:
    """Draw a brief's ground with the carriage's path, and the forces along it."""
    plan = design(brief)
    along, ground = np.asarray(brief.distance), np.asarray(brief.elevation)
    ends, feet = along[[0, -1]], ground[[0, -1]]
    tops = feet + np.array([brief.first_support_height, brief.last_support_height])
    with drawing(
        "The ground with the supports and the chord. If the span can be rigged, the carriage's"
        " path, and below it the forces in the skyline, the mainline and the choker.",
        height=5.8 if isinstance(plan, RiggedDrag) else 3,
    ) as figure:
        figure.set_layout_engine("constrained")
        if isinstance(plan, RiggedDrag):
            side, skyline, others = figure.subplots(3, 1, sharex=True, height_ratios=(1.7, 1, 1))
            path, at = plan.path, plan.path.distance
            side.plot(at, path.elevation, c=style.BLUE, label="carriage")
            side.set_title("(a) The carriage's path")
            skyline.plot(at, path.tension / 1e3, c=style.BLUE)
            skyline.plot(at, path.snag_tension / 1e3, "-", c=style.BLUE, lw=0.7)
            limit_line(skyline, float(plan.allowable_tension) / 1e3, "allowed, sliding")
            in_a_snag = plan.checks["Skyline tension in a snag"].capacity
            limit_line(skyline, float(in_a_snag) / 1e3, "allowed, snagged")
            skyline.set(title="(b) The skyline: sliding, and snagged (thin)", ylabel="Tension, kN")
            skyline.set_ylim(0, 1.25 * skyline.get_ylim()[1])
            others.plot(at, np.asarray(path.log.choker_force) / 1e3, label="choker")
            others.plot(at, path.haul_force / 1e3, label="mainline")
            others.set(title="(c) The other ropes, while the log slides", ylabel="Force, kN")
            low, high = others.get_ylim()
            others.set_ylim(min(low, 0), high + 0.6 * (high - min(low, 0)))
            others.legend(loc="upper center", ncols=2, borderaxespad=0)
        else:
            side = figure.subplots()
        base = ground.min() - 0.05 * np.ptp(ground) - 1
        side.fill_between(along, base, ground, color=style.FOLIAGE, linewidth=0)
        side.plot(along, ground, "-", c=style.INK, lw=0.9)
        side.vlines(ends, feet, tops, color=style.INK, linewidth=2.5)
        side.plot(ends, tops, "-.", c=style.GREY, lw=0.7, label="chord")
        side.set_ylabel("Elevation, m")
        side.legend(loc="upper left" if tops[1] >= tops[0] else "upper right", labelspacing=0.2)
        figure.axes[-1].set_xlabel("Distance, m")
    return figure


def states() -> Drawing:
    """Draw a log that lies flat, one that hangs clear and one that slides tail first."""
    cases = (("(a) Too low", 10, 1.0), ("(b) Too high", 10, 7.8), ("(c) Too steep", -38, 4.4))
    with drawing(
        "Under a low carriage the log lies flat. Under a high one it hangs clear. On a steep"
        " descent its tail slides ahead of its head.",
        height=2.2,
    ) as figure:
        for n, (title, degrees, height) in enumerate(cases):
            slope = np.radians(degrees)
            log = log_under_carriage(
                weight=1, slope=slope, friction=0.6, log_length=5, choker_length=2, height=height
            )
            way = -1 if degrees < 0 else 1
            choker, axis = (
                complex(way * np.cos(way * slope + angle), np.sin(way * slope + angle))
                for angle in (log.choker_angle, log.lift_angle)
            )
            top = 1j * height + (2.6 * polar(slope) if n == 0 else 0)
            head = top - 2 * choker
            tail, side = head - 5 * axis, 0.18j * axis
            sketch = figure.sketch((n / 3, 0, 1 / 3, 1), -5 - 3j, 5 + 10.8j, title)
            sketch.ground((-2 if way < 0 else -4.6) * polar(slope), 4.4 * polar(slope))
            sketch.body(tail - side, head - side, head + side, tail + side, fill=style.WOOD)
            sketch.line(head, top)
            carriage(sketch, top)
            sketch.motion(top + 1.2j - 1, 2.2 * polar(slope / 3))
    return figure


def snag() -> Drawing:
    """Draw a log whose tail is caught, and the forces on the carriage."""
    slope, angle = np.radians(8), np.radians(42)
    first, second = np.radians(8), np.radians(26)
    gamma, axis = (second - first) / 2, polar(angle)
    head, top = 6.4 * axis, 9 * axis
    with drawing(
        "A stump holds the tail, and log and choker are drawn into one line. They pull the carriage"
        " down and back, against the winch.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 0.48, 1), -1.5 - 1j, 10 + 8j, "(a) The log")
        sketch.ground(-polar(slope), 9.4 * polar(slope))
        sketch.block(0.5, 1.1 + 0.55j, style.WOOD)
        side = 0.16j * axis
        sketch.body(-side, head - side, head + side, side, fill=style.WOOD)
        sketch.line(head, top)
        sketch.line(top + 3 * polar(np.pi - first), top, top + 3 * polar(second), weight=1.6)
        sketch.angle(0, slope, angle, r"$\chi$", 46)
        sketch.dimension(0, top, "$a + b$", 12)
        sketch.dimension(top, top.real * (1 + 1j * np.tan(slope)), "$z_c$", 14)
        sketch.note(0.8 + 0.1j, 16 - 14j, "stump")
        carriage(sketch, top)

        sketch = figure.sketch((0.5, 0, 0.5, 1), -1.6 - 1.3j, 2 + 1.1j, "(b) The carriage")
        sketch.guide(0, 1.5)
        sketch.line(-polar(gamma, 1.2), polar(gamma, 1.7), colour=style.BLUE, dashes="--")
        sketch.angle(0, 0, gamma, r"$\gamma$", 66)
        sketch.force(0, polar(np.pi - first, 1.1), "$T$", side=1j)
        sketch.force(0, polar(second, 1.6), "$T + F_w$", side=1j)
        sketch.force(0, -1.2 * axis, "$F_s$")
        sketch.force(0, -0.6j, r"$Q_c + \kappa G$", side=1 - 1j)
        carriage(sketch, 0)
    return figure
