"""Figures for the life of a return spring, and for its place on the claw."""

from collections.abc import Mapping

import numpy as np

from forestmech.elements import coil_spring
from forestmech.figures import style
from forestmech.figures.kit import polar
from forestmech.figures.page import Drawing, drawing
from forestmech.machines import compression_claw as claw
from forestmech.machines import return_spring


def layout(arm: claw.ClawBrief, spring: return_spring.ReturnSpringBrief) -> Drawing:
    """Draw the open and the closed claw, and its spring laid along the jaw beyond a pulley."""
    wound, length = return_spring.design(spring), float(arm.arm_length or 2 * arm.long_arm)
    opened, closed = (polar(np.pi / 2 - arm.weight_angles[end], 1) for end in (0, -1))
    eye, shut, radius = float(arm.spring_arm) * opened, float(arm.spring_arm) * closed, 0.03
    # The manual's anchor is lost with its drawing, but the cord's two lines must cross there.
    way, back = (
        -opened * polar(-arm.spring_angles[0], 1),
        -closed * polar(-arm.spring_angles[-1], 1),
    )
    anchor = eye + way * ((shut - eye) / back).imag / (way / back).imag
    pulley = anchor + radius * polar(np.angle(way + back) + np.pi / 2, 1)
    start = pulley + 1j * radius - 0.25
    end = start - float(wound.installed_length + wound.hook_allowance)
    with drawing(
        "A cord runs from the claw round a pulley to a long spring, which is stretched further as"
        " the claw closes.",
        height=2.5,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), end.real - 0.12 - 0.42j, length + 0.15 + 0.32j, "")
        sketch.line(0, length * closed, colour=style.GREY, dashes="--")
        sketch.label(length * closed, "closed", 1, style.GREY)
        sketch.bar(
            float(arm.short_arm) * opened * polar(float(arm.crank_angle), 1), 0, length * opened
        )
        sketch.label(length * opened + 0.01, "open", 1)
        sketch.support(0)
        sketch.hinge(0)
        sketch.disc(pulley, radius)
        sketch.dot(pulley)
        sketch.line(eye, anchor, colour=style.BLUE)
        sketch.line(shut, anchor, colour=style.GREY, dashes="--")
        sketch.line(pulley + 1j * radius, start, colour=style.BLUE)
        sketch.hinge(eye)
        sketch.spring(start, end, width=float(spring.outer_diameter), coils=16)
        sketch.ground(end + 0.07j, end - 0.07j)
        sketch.motion(start + 0.06j, float(spring.stroke), "$s$")
        sketch.label((start + end) / 2 - 0.05j, "$P_1$ when open,\n$P_2$ when closed", -1j)
        sketch.note(pulley + polar(1, radius), 14 + 12j, r"pulley, $\eta_s$")
        sketch.force(float(arm.long_arm) * opened, -0.17j, "$W_c$", side=1)
    return figure


def two_cycles(share: float = 0.51, least: float = 0.3) -> Drawing:
    """Plot two cycles on one Goodman line: a test's from zero, and one from the stress `least`."""
    ends = {"test, from zero": (0, share), "preloaded": (least, share + (1 - share) * least)}
    time = np.linspace(0, 2, 121)
    with drawing(
        "A cycle from zero, and a preloaded one with a higher mean and a smaller amplitude. Both"
        " lie on a straight line that falls to zero amplitude at the tensile strength.",
        height=2.8,
    ) as figure:
        history, line = figure.plots("(a) Two cycles", "(b) The Goodman line")
        line.plot([0, 1], [share / (2 - share), 0], color=style.INK)
        for n, (name, (low, high)) in enumerate(ends.items()):
            mean, amplitude = (high + low) / 2, (high - low) / 2
            colour = (style.BLUE, style.VERMILION)[n]
            stress = mean - amplitude * np.cos(2 * np.pi * time)
            history.plot(time + 2.3 * n, stress, "-", color=colour)
            history.text(1 + 2.3 * n, high + 0.03, name, ha="center", color=colour)
            line.plot(mean, amplitude, "o", color=colour)
            line.annotate(name, (mean, amplitude), (5, 5), textcoords="offset points", color=colour)
        for level, symbol in ((low, "1"), (mean, "m"), (high, "2")):
            history.plot([2.3, 4.9], [level, level], ":", color=style.GREY, linewidth=0.7)
            history.text(4.95, level, rf"$\sigma_{symbol}$", va="center")
        arrow = {"arrowstyle": "<|-|>", "color": style.DIMENSION, "shrinkA": 0, "shrinkB": 0}
        history.annotate("", (4.35, mean), (4.35, high), arrowprops=arrow)
        history.text(4.42, mean + amplitude / 2, r"$\sigma_a$", va="center", color=style.DIMENSION)
        history.set(xlabel="Time", xticks=[], xlim=(0, 5.5), ylim=(0, 0.8))
        history.set_ylabel(r"Stress, $\sigma/\sigma_u$")
        history.grid(visible=False)
        line.text(0.15, 0.08, "lasts")
        line.text(0.68, 0.33, "cracks")
        line.set(xlabel=r"Mean, $\sigma_m/\sigma_u$", xlim=(0, 1))
        line.set(ylabel=r"Amplitude, $\sigma_a/\sigma_u$", ylim=(0, 0.4))
    return figure


def goodman(springs: Mapping[str, return_spring.ReturnSpringBrief], cycles: float) -> Drawing:
    """Plot each spring's cycle of stress in its loop, under the limits for this many cycles."""
    share, static = (
        float(coil_spring.endurance_share(cycles=cycles)),
        coil_spring.HOOK_BENDING_SHARE,
    )
    with drawing(
        "The greatest stress that a loop may carry rises with its least stress. One spring lies"
        " above that line, and the others below it.",
        height=3,
    ) as figure:
        (axes,) = figure.plots("")
        corner = (static - share) / (1 - share)
        safe = [(0, 0), (0, share), (corner, static), (static, static)]
        axes.fill(*np.transpose(safe), color=style.OIL, linewidth=0)
        axes.plot([0, 1], [share, 1], label="Goodman line")
        axes.plot([0, 1], [static, static], label="static limit")
        axes.plot([0, 1], [0, 1], color=style.GREY, linestyle="-", linewidth=0.7)
        for name, brief in springs.items():
            wound = return_spring.design(brief)
            strength = (
                brief.tensile_strength or brief.allowable_shear / coil_spring.COIL_SHEAR_SHARE
            )
            each = wound.hook_bending_stress / wound.limit_force / strength
            point = float(each * brief.preload), float(each * wound.working_force)
            axes.plot(*point, "o", color=style.INK)
            rise = -12 if wound.checks["Hook bending fatigue"].passed else 6
            axes.annotate(name, point, (4, rise), textcoords="offset points")
        axes.set(xlabel=r"Least stress, $\sigma_1/\sigma_u$", xlim=(0, 1))
        axes.set(ylabel=r"Greatest stress, $\sigma_2/\sigma_u$", ylim=(0, 1))
        axes.legend(loc="lower right")
    return figure
