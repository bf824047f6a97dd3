"""Figures for the damper and the quarter-vehicle."""

from collections.abc import Mapping

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, limit_line, utilisations
from forestmech.figures.kit import arc
from forestmech.figures.machines._running_gear import body_on_tyre, dashpot, mass, tyre
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.suspension import damping, quarter_vehicle
from forestmech.machines.suspension.quarter_vehicle import BumpBrief


def model() -> Drawing:
    """Draw the quarter-vehicle before its bump, and the free bodies of its two masses."""
    with drawing(
        "A body and an axle joined by a spring and a damper approach a bump. The spring and the"
        " damper push the body up and the axle down, and the tyre pushes the axle up.",
        height=3.1,
    ) as figure:
        car = figure.sketch((0, 0, 0.54, 1), -0.85 - 0.5j, 2.85 + 3j, "(a)")
        body_on_tyre(car, -0.25)
        dashpot(car, 0.25 + 1j, 0.25 + 1.9j, 0.22)
        car.label(0.34 + 1.55j, "$k_s$", 1)
        car.motion(1.15 + 2.2j, 0.6, "$v$")
        phase = np.linspace(0, 1, 41)
        car.body(*(1.1 + 1.3 * phase + 0.35j * np.sin(np.pi * phase) ** 2), fill=style.WOOD)
        car.ground(-0.7, 2.6)
        car.dimension(1.1, 2.4, "$L_g$", -13)
        car.line(1.75 + 0.35j, 2.55 + 0.35j, colour=style.DIMENSION, weight=0.45)
        car.dimension(2.5, 2.5 + 0.35j, "")
        car.label(2.5 + 0.17j, "$h_g$", 1, style.DIMENSION)

        free = figure.sketch((0.56, 0, 0.44, 1), -1.5 - 0.5j, 1.5 + 3j, "(b)")
        mass(free, 2.5j, 1.2 + 0.6j, "$m_s$")
        mass(free, 0.6j, 0.9 + 0.3j, "$m_u$")
        for x, name in ((-0.3, "$c_w (z_u - z_s)$"), (0.3, r"$k_{si} (\dot z_u - \dot z_s)$")):
            free.force(x + 2.2j, 0.5j, push=True)
            free.force(x + 0.75j, -0.5j, push=True)
            free.label(0.4 * x + 1.47j, name, x, style.FORCE)
        free.force(0.45j, 0.5j, "$N_w - N_{w0}$", push=True)
    return figure


def decay() -> Drawing:
    """Plot the return of a body that is lifted and let go, for three damping ratios."""
    with drawing(
        "With little damping the body oscillates for many cycles. With a ratio of 0.2 it settles"
        " in two or three. With critical damping it returns without passing its level at rest.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        cycles = np.linspace(0, 3, 301)
        turn = 2 * np.pi * cycles
        for ratio in (0.05, 0.2, 1):
            slowed = turn * np.sqrt(1 - ratio**2)
            wave = np.cos(slowed) + ratio * turn * np.sinc(slowed / np.pi)
            axes.plot(cycles, np.exp(-ratio * turn) * wave, label=rf"$\zeta$ = {ratio}")
        axes.set(xlabel=r"Time in undamped cycles, $\nu t$", ylabel="$z_s$ over its first value")
        axes.set(xlim=(0, 3), ylim=(-1, 1.25))
        axes.legend(loc="upper right", ncols=3)
    return figure


def strokes(rebound_ratio: float) -> Drawing:
    """Draw a damper's force against its speed, in compression and in rebound."""
    soft = 2 / (1 + rebound_ratio)
    hard = rebound_ratio * soft
    with drawing(
        "The force grows slowly with speed in compression, and fast in rebound. At high speed"
        " relief valves open, and it grows no more.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        axes.axhline(0, c=style.GREY, lw=0.6)
        axes.axvline(0, c=style.GREY, lw=0.6)
        axes.plot([-1.5, -1, 0, 1, 1.5], [-hard, -hard, 0, soft, soft], label="the damper")
        axes.plot([-1, 1], [-1, 1], label="the mean, slope $k_s$")
        axes.text(0.5, -0.15, "compression,\nslope $k_{s1}$", ha="center", va="top")
        axes.text(-0.45, -0.55 * hard, "rebound,\nslope $k_{s2}$", va="top")
        for x, y in ((1.27, soft), (-1.29, -hard)):
            axes.text(x, y + 0.07, "valves open", ha="center", va="bottom")
        axes.set(xlabel=r"Speed of closing, $\dot z_u - \dot z_s$", ylabel="Push on the body")
        axes.set_xticks([0])
        axes.set_yticks([0])
        axes.legend(loc="upper left")
    return figure


def inside() -> Drawing:
    """Draw a telescopic damper in rebound, with the oil that passes through its piston."""
    with drawing(
        "The rod pulls a piston along a tube of oil. The oil round the rod is under pressure, and"
        " flows through valves in the piston. Gas at the closed end makes room for the rod.",
        height=2.2,
    ) as figure:
        tube = figure.sketch((0, 0, 1, 1), -1.1 - 1.15j, 7 + 1.15j)
        tube.block(-0.4 - 0.12j, 0.12j)
        tube.block(-0.55j, 4.6 + 0.55j)
        tube.block(0.15 - 0.42j, 4.45 + 0.42j, style.OIL)
        tube.block(0.15 - 0.42j, 0.8 + 0.42j, "white")
        tube.block(0.8 - 0.42j, 0.9 + 0.42j, style.GREY)
        tube.block(2.5 - 0.42j, 4.45 + 0.42j, style.SKY)
        tube.block(2.2 - 0.42j, 2.5 + 0.42j, style.GREY)
        tube.block(2.5 - 0.14j, 5.6 + 0.14j)
        for y in (0.28j, -0.28j):
            tube.block(2.2 + y - 0.05j, 2.5 + y + 0.05j, "white")
            tube.motion(2.9 + y, -1.05)
        for pin in (-0.5, 5.7):
            tube.disc(pin, 0.27)
            tube.disc(pin, 0.12, "white")
        tube.force(5.97, 0.6, "$P_{d2}$", side=1j)
        tube.label(0.47, "gas")
        tube.label(1.4, "oil")
        tube.note(2.35 + 0.4j, 20j, "piston and valves")
        tube.note(3.9 + 0.3j, 8 + 25j, "pressure $p_d$")
        tube.note(5.2 - 0.14j, -16j, "rod")
        tube.note(5.7 - 0.27j, -12j, "eye")
        tube.dimension(-0.55j, 4.6 - 0.55j, "$L_d$", -12)
    return figure


def mountings() -> Drawing:
    """Draw the two ways to mount a damper."""
    with drawing(
        "A telescopic damper stands on the suspension arm. A lever damper is worked by a link from"
        " the axle, and its piston by a short crank.",
        height=2.2,
    ) as figure:
        window = -0.45 - 0.4j, 1.95 + 1.4j
        tube = figure.sketch((0, 0, 0.48, 1), *window, "(a) Telescopic damper")
        tube.bar(0.3j, 1.4 + 0.3j)
        tyre(tube, 1.4 - 0.05j, 0.7)
        tube.support(0.3j, -1)
        dashpot(tube, 0.84 + 0.3j, 0.84 + 1.05j, 0.17)
        tube.ground(1.04 + 1.05j, 0.64 + 1.05j)
        tube.hinge(0.84 + 0.3j)
        tube.label(0.74 + 0.68j, "$k_d$", -1)
        tube.dimension(0.3j, 0.84 + 0.3j, "$a_d$", -11)
        tube.dimension(0.3j, 1.4 + 0.3j, "$a_w$", -36)

        lever = figure.sketch((0.52, 0, 0.48, 1), *window, "(b) Lever damper")
        pivot, tip, crank = 0.45 + 0.75j, 1.4 + 0.75j, 0.45 + 0.35j
        dashpot(lever, -0.25 + 0.35j, crank, 0.17)
        lever.ground(-0.25 + 0.55j, -0.25 + 0.15j)
        lever.support(pivot, -1)
        lever.bar(crank, pivot, tip, thickness=4)
        lever.bar(tip, 1.4 + 0.15j, thickness=2)
        lever.disc(1.4 + 0.1j, 0.12)
        lever.label(1.52 + 0.1j, "axle", 1)
        for joint in (pivot, tip, crank):
            lever.hinge(joint)
        lever.label(0.08 + 0.26j, "$k_d$", -1j)
        lever.dimension(pivot, tip, "$a_w$", 10)
        lever.dimension(crank, pivot, "$a_d$", -14)
    return figure


def wall() -> Drawing:
    """Draw a tube under pressure, and the free body of half of it with its oil."""
    with drawing(
        "Oil presses outward on a tube. On half of the tube, the pressure across the bore is"
        " balanced by tension in the two cut walls.",
        height=2.3,
    ) as figure:
        window, outer = (-1.9 - 1.75j, 1.9 + 1.4j), 1.25
        whole = figure.sketch((0, 0, 0.5, 1), *window, "(a)")
        whole.disc(0, outer)
        whole.disc(0, 1, style.OIL)
        for way in np.exp(1j * np.pi * (np.arange(8) + 0.5) / 4):
            whole.force(way, 0.45 * way, push=True)
        whole.label(0, "$p$", colour=style.FORCE)
        whole.dimension(-outer, outer, "$D_d$", -outer / whole.pt - 8)

        half = figure.sketch((0.5, 0, 0.5, 1), *window, "(b)")
        half.body(*arc(0, outer, 0, np.pi))
        half.body(*arc(0, 1, 0, np.pi), fill=style.OIL)
        for x in np.linspace(-0.8, 0.8, 5):
            half.force(x, 0.45j, "" if x else "$p$", push=True)
        for side in (-1, 1):
            half.force(side * (1 + outer) / 2, -0.75j, r"$\sigma_t$", side=side)
        half.dimension(-1, 1, "$D_c$", -1.1 / half.pt)
        half.note(1.1 * np.exp(0.7j), 14 + 18j, "thickness $h$")
    return figure


def heating(briefs: Mapping[str, damping.DamperBrief]) -> Drawing:
    """Plot the temperature rise of some dampers against the speed of the piston."""
    speeds = np.linspace(0.15, 0.4, 11)
    with drawing(
        "The temperature rise grows as the square of the piston's speed. At the design speed the"
        " small damper is above the limit, and the large one just below it.",
        height=2.5,
    ) as figure:
        (axes,) = figure.plots("")
        for name, brief in briefs.items():
            designs = (damping.design(brief.changed(piston_speed=speed)) for speed in speeds)
            axes.plot(speeds, [float(each.temperature_rise) for each in designs], label=name)
        limit_line(axes, float(brief.allowable_temperature_rise), "allowed")
        design_line(axes, float(brief.piston_speed))
        axes.set(xlabel="Piston speed $v_d$, m/s", ylabel=r"Temperature rise $\Theta_d$, K", ylim=0)
        axes.legend(loc="upper left")
    return figure


def section(brief: damping.DamperBrief) -> Drawing:
    """Draw the closed damper in section and to scale."""
    length, outside, bore = map(float, (brief.body_length, brief.body_diameter, brief.bore))
    rod = bore * float(damping._rod_share(brief)) ** 0.5
    eye = float(brief.rod_lug_diameter or bore)
    reach = max(bore, eye) / 2
    cap = min(0.3 * bore, 0.1 * length)
    with drawing(
        "A tube full of oil holds a piston on a rod. The tube and the rod each end in an eye.",
        height=1.9,
    ) as figure:
        margin = 0.15 * length + 2 * reach + 1.5j * max(outside, eye)
        sketch = figure.sketch((0, 0, 1, 1), -margin, length + margin)
        sketch.block(-reach - 0.5j * rod, 0.5j * rod)
        sketch.block(-0.5j * outside, length + 0.5j * outside)
        sketch.block(cap - 0.5j * bore, length - cap + 0.5j * bore, style.OIL)
        sketch.block(3 * cap - 0.5j * rod, length + reach + 0.5j * rod, style.SKY)
        sketch.block(2 * cap - 0.5j * bore, 3.5 * cap + 0.5j * bore, style.GREY)
        for pin in (-reach, length + reach):
            sketch.disc(pin, eye / 2)
            sketch.disc(pin, float(brief.rod_pin_diameter or eye / 2) / 2, "white")
        low, high = -0.5j * outside, 0.5j * outside
        sketch.dimension(low, length + low, f"$L_d$ = {1e3 * length:.4g} mm", -12)
        for share, symbol, size in ((0.15, "D_d", outside), (0.5, "D_c", bore), (0.85, "d_r", rod)):
            at = share * length + 0.5j * size
            leader = (high - 0.5j * size) / sketch.pt + 10j
            sketch.note(at, leader, f"${symbol}$ = {1e3 * size:.4g} mm", style.DIMENSION)
    return figure


def crossing(brief: BumpBrief) -> Drawing:
    """Plot the motion, the jolt and the wheel load of one crossing."""
    motion = quarter_vehicle.response(brief)
    time = motion.time
    with drawing(
        "The heights of axle and body, the body's acceleration and the load on the wheel, from the"
        " foot of the bump until the body has settled.",
        height=2.5,
    ) as figure:
        height, jolt, load = figure.plots("(a) The motion", "(b) The jolt", "(c) The wheel load")
        height.fill_between(time, 1e3 * motion.ground, color=style.WOOD)
        height.plot(time, 1e3 * motion.body, label="body")
        height.plot(time, 1e3 * motion.axle, label="axle", lw=1.1)
        height.legend(loc="upper right", handlelength=1.3)
        height.set_ylabel("Height $z$, mm")
        jolt.plot(time, motion.body_acceleration)
        jolt.set_ylabel("Acceleration, m/s²")
        load.plot(time, motion.wheel_load / 1e3)
        load.set(ylabel="$N_w$, kN", ylim=0)
        for axes in (height, jolt, load):
            axes.set(xlabel="Time $t$, s", xlim=(0, time[-1]))
        allowed = float(brief.allowed_acceleration)
        limit_line(jolt, allowed, "allowed")
        limit_line(jolt, -allowed, "")
        jolt.margins(y=0.12)
        least = motion.wheel_load[0] * float(1 - brief.allowed_unloading)
        limit_line(load, least / 1e3, "least allowed")
    return figure


def bump_slider(brief: BumpBrief) -> Drawing:
    """Plot the body's motion over the bump, with a slider for the damping ratio."""
    chosen = round(float(brief.damping_ratio), 2)
    ratios = sorted({0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, chosen})
    with drawing(
        "The body's height and acceleration after a bump. More damping ends the swing sooner but"
        " makes the first jolt sharper.",
        height=2.7,
    ) as figure:
        height, jolt = figure.plots("(a) The motion", "(b) What the body feels")
        free = quarter_vehicle.response(brief.changed(damping_ratio=0))
        (undamped,) = height.plot(free.time, 1e3 * free.body, "-", c=style.GREY, lw=0.7)
        jolt.plot(free.time, free.body_acceleration, "-", c=style.GREY, lw=0.7)
        frames = {}
        for ratio in ratios:
            motion = quarter_vehicle.response(brief.changed(damping_ratio=ratio))
            time = motion.time
            frames[f"{ratio:.2f}"] = [
                *height.plot(time, 1e3 * motion.axle, "--", c=style.VERMILION, lw=1.1),
                *height.plot(time, 1e3 * motion.body, "-", c=style.BLUE),
                *jolt.plot(time, motion.body_acceleration, "-", c=style.BLUE),
            ]
        ground = height.fill_between(time, 1e3 * motion.ground, color=style.WOOD)
        shown = [*height.lines[1:3], ground, undamped]
        names = ["axle", "body", "ground", "no damper"]
        height.legend(shown, names, loc="upper right", ncols=2, columnspacing=0.8, handlelength=1.3)
        height.set(ylabel="Height $z$, mm", ylim=(None, 1.9e3 * float(brief.bump_height)))
        jolt.set(ylabel="Acceleration, m/s²")
        for axes in (height, jolt):
            axes.set(xlabel="Time $t$, s", xlim=(0, time[-1]))
        figure.slider("Damping ratio", frames, start=f"{chosen:.2f}")
    return figure


def trade_off(brief: BumpBrief) -> Drawing:
    """Plot the checks of the crossing against the damping ratio."""
    ratios = np.linspace(0.05, 0.5, 19)
    crossings = [quarter_vehicle.design(brief.changed(damping_ratio=r)) for r in ratios]
    with drawing(
        "The swing falls and the jolt rises as the damping grows. Both pass only in a narrow"
        " range of ratios.",
        height=2.8,
    ) as figure:
        (axes,) = figure.plots("")
        utilisations(axes, ratios, crossings, [check.name for check in crossings[0].checks])
        design_line(axes, float(brief.damping_ratio))
        axes.set(xlabel=r"Damping ratio $\zeta$", ylim=(0, 1.8))
        axes.legend(loc="upper center", ncols=4, bbox_to_anchor=(0.65, 1), columnspacing=1)
    return figure
