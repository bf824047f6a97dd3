"""Figures for the lumped rope."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from forestmech.figures import style
from forestmech.figures.kit import unit
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline.paying_out import winch
from forestmech.quantities import FloatArray, Series
from forestmech.skyline.lumped_rope import RopeMotion, simulate
from forestmech.skyline.paying_out import PayingOutBrief


def model(brief: PayingOutBrief) -> Drawing:
    """Draw the rope as a chain of masses and springs, and the free body of one mass."""
    still = simulate(brief.changed(speed=0, braking_time=0), duration=0.01, links=8)
    nodes, span = still.x[0] + 1j * still.z[0], float(brief.span)
    with drawing(
        "A skyline as eight springs joined at point masses, with the load on the middle one and a"
        " winch at the lower support; beside it, the three forces on one mass.",
        height=2.1,
    ) as figure:
        window = span * (-0.19 - 0.19j), nodes[-1] + span * (0.08 + 0.07j)
        rig = figure.sketch((0, 0, 0.7, 1), *window, "(a)")
        winch(rig)
        for start, end in pairwise(nodes):
            rig.spring(start, end, width=4.5 * rig.pt, coils=4)
        rig.support(0, -1)
        rig.support(nodes[-1], 1)
        rig.label((-4 + 6j) * rig.pt, "$A$", 1j)
        rig.label(nodes[-1] + 4j * rig.pt, "$B$", 1j)
        load = nodes[still.carriage]
        rig.force(load, -30j * rig.pt, "$Q$")
        for number, node in enumerate(nodes[1:-1], start=1):
            rig.disc(node, (5 if node == load else 2.8) * rig.pt, style.SKY)
            if number in (1, 2, nodes.size - 2):
                name = number if number < 3 else "N-1"
                rig.label(node + 3j * rig.pt, f"$m_{{{name}}}$", 1j if number < 3 else 1j - 0.6)
        rig.dimension(nodes[5], nodes[6], "$d_i$", -11)
        rig.note(nodes[1] / 2, 34 - 36j, "link 1 grows by $p$")
        rig.motion(0.1 * span + 0.2j * span, 24 * rig.pt, "$x$")
        rig.motion(0.1 * span + 0.2j * span, 24j * rig.pt, "$z$")

        free = figure.sketch((0.7, 0, 0.3, 1), -1.35 - 1.15j, 1.6 + 1.1j, "(b)")
        free.force(0, unit(-1 - 0.15j), r"$-T_i\,\mathbf{e}_i$", side=-1j)
        free.force(0, 1.15 * unit(1 + 0.6j), r"$T_{i+1}\,\mathbf{e}_{i+1}$", side=-0.3 + 1j)
        free.force(0, -0.65j, r"$m_i\,g$")
        free.disc(0, 4 * free.pt, style.SKY)
        free.label(0.08j, r"$\mathbf{r}_i$", -0.5 + 1j)
    return figure


def history(motion: RopeMotion, predicted_rise: float) -> Drawing:
    """Plot the tension and the energies of one run, with the rise that two lines predict."""
    time = motion.time
    with drawing(
        "The tension follows its static value until the winch stops, then swings about it."
        " Kinetic and potential energy trade places while their sum with the winch's work holds.",
        height=3.0,
    ) as figure:
        tension, energy = figure.plots("(a) Tension at the upper support", "(b) Energy")
        tension.plot(time, motion.tension / 1e3, label="lumped rope")
        tension.plot(time, motion.static_tension / 1e3, label="static", lw=1.2)
        peak = (motion.static_tension[-1] + predicted_rise) / 1e3
        tension.plot([0, time[-1]], [peak, peak], label="two lines", lw=1.2)
        tension.set(ylabel="$T_B$, kN")
        low, high = tension.get_ylim()
        tension.set_ylim(top=high + 0.45 * (high - low))
        stored = motion.potential_energy + motion.winch_work
        energy.plot(time, motion.kinetic_energy, label="kinetic")
        energy.plot(time, stored, label="potential + winch's work")
        energy.plot(time, motion.kinetic_energy + stored, label="sum")
        energy.set(ylabel="Energy, J")
        low, high = energy.get_ylim()
        energy.set_ylim(top=high + 0.45 * (high - low))
        for axes in (tension, energy):
            axes.set(xlabel="Time $t$, s", xlim=time[[0, -1]])
            axes.legend(loc="upper right", labelspacing=0.15)
    return figure


def comparison(speeds: Series, shares: Mapping[str, tuple[FloatArray, FloatArray]]) -> Drawing:
    """Plot the rise in tension over the static tension, by the lumped rope and by two lines.

    `shares` has those two series, in that order, for each way of working the winch.
    """
    with drawing(
        "The rise in tension grows in proportion to the speed. Points from the lumped rope lie"
        " close to the lines of the simple method, and gentle braking lies lowest.",
        height=3.1,
    ) as figure:
        (axes,) = figure.plots("")
        axes.axvspan(0.1, 0.4, color=style.GREY, alpha=0.12, linewidth=0)
        for (label, (lumped, lines)), marker in zip(shares.items(), "osD^v", strict=False):
            (line,) = axes.plot(np.append(0, speeds), np.append(0, 100 * lines), label=label)
            axes.plot(speeds, 100 * lumped, marker, c=line.get_color(), ms=5, clip_on=False)
        axes.set(xlabel="Speed of the winch $v$, m/s", ylabel="Rise over static tension, %")
        axes.set(xlim=(0, None), ylim=(0, None))
        axes.legend(loc="upper left")
    return figure


def stepping() -> Drawing:
    """Plot a mass on a spring as it is found in short steps of time, and in long ones."""
    with drawing(
        "With short steps in time the computed points follow the true oscillation. With long"
        " steps they swing further at every step, and leave the plot.",
        height=2.3,
    ) as figure:
        panels = figure.plots("(a) 20 steps in a period", "(b) 3 steps in a period")
        fine = np.linspace(0, 2, 201)
        for axes, count in zip(panels, (20, 3), strict=True):
            step, speed, places = 2 * np.pi / count, 1.0, [0.0]
            for _ in range(2 * count):
                places.append(places[-1] + speed * step)
                speed -= places[-1] * step
            axes.plot(fine, np.sin(2 * np.pi * fine), "-", c=style.GREY, lw=1)
            axes.plot(np.linspace(0, 2, len(places)), places, "o-", c=style.BLUE, ms=3, lw=0.8)
            reach = 1.5 if count > 3 else 12
            axes.set(xlabel="Time, in periods", xlim=(0, 2), ylim=(-reach, reach))
        panels[0].set_ylabel("Movement")
    return figure
