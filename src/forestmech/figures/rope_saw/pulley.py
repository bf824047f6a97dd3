"""Figures for the rope on a driving pulley."""

import numpy as np

from forestmech import rope_saw
from forestmech.elements import capstan
from forestmech.figures import style
from forestmech.figures.charts import design_line, limit_line
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts

_TOP = np.pi / 2


def _whole(sketch: Sketch, creep_arc: float) -> None:
    _parts.pulley(sketch, 0, 1)
    _parts.half_turn(sketch, 0, 1, -1.2)
    end_of_creep = _TOP - creep_arc
    sketch.line(*arc(0, 1.13, _TOP, end_of_creep), colour=style.ORANGE, weight=3)
    sketch.line(*arc(0, 1.13, end_of_creep - 0.06, -_TOP), colour=style.GREEN, weight=3)
    sketch.label(polar(0.2, 1.16), "arc of\n" + r"creep, $\beta$", 1)
    sketch.label(polar((end_of_creep - _TOP) / 2, 1.16), "arc of rest", 1 - 1j)
    sketch.guide(-1.25j, 1.25j)
    sketch.guide(0, polar(0.85))
    sketch.line(*arc(0, 1, 0.77, 0.93), colour=style.SKY, weight=5)
    sketch.note(polar(0.85, 1.03), 18 + 20j, "element")
    sketch.angle(0, _TOP, 0.85, r"$\theta$", 29)
    sketch.line(*arc(0, 15 * sketch.pt, _TOP, -_TOP), colour=style.DIMENSION, weight=0.7)
    sketch.label(polar(-0.3, 13 * sketch.pt), r"$\alpha$", 1, style.DIMENSION)
    sketch.dimension(0, -1j, "$R$")
    sketch.moment(0, 2.1, 4.2, "$M$", radius=20)
    sketch.force(-1.2 + 1j, -0.35, "$T_2$")
    sketch.force(-1.2 - 1j, -0.75, "$T_1$", side=1j)
    sketch.motion(-0.3 + 1.2j, -0.6, "$v$")
    sketch.label(-1.1 + 1j, "slack", -1j)
    sketch.label(-0.8 - 1j, "tight", -1j)
    sketch.hinge(0)


def _element(sketch: Sketch) -> None:
    half = 0.3
    left, right = polar(_TOP + half), polar(_TOP - half)
    sketch.guide(0.62 * left, 0, 0.62 * right)
    sketch.guide(-0.85 + 1j, 0.9 + 1j)
    sketch.bar(*arc(0, 1, _TOP + half, _TOP - half), thickness=6)
    sketch.line(*arc(0, 1, _TOP + half, _TOP - half), colour=style.SKY, weight=6)
    sketch.angle(0, _TOP - half, _TOP + half, r"$d\theta$", 32)
    sketch.force(left, 0.42j * left, "$T$", side=-1j)
    sketch.force(right, -0.55j * right, "$T + dT$", side=-1j)
    sketch.force(0.95j, 0.32j, "$dN$", push=True)
    sketch.force(0.88j - 0.04, -0.23)
    sketch.label(0.85j - 0.25, r"$\mu\,dN$", -1j, style.FORCE)
    sketch.force(1.04j, 0.25j, r"$q v^2 d\theta$")
    sketch.motion(-0.3 + 1.17j, -0.3, "$v$")
    sketch.note(0.74 + 0.93j, 1 + 24j, r"$d\theta/2$", style.DIMENSION)
    vertex = 1j + np.tan(half / 2)
    sketch.line(*arc(vertex, 0.59, 0, -half), colour=style.DIMENSION, weight=0.7)
    sketch.dot(0)


def free_body(*, creep_arc: float) -> Drawing:
    """Draw a rope on a driving pulley, and the forces on a short piece of it."""
    with drawing(
        "A rope wraps half a driving pulley, tight where it arrives and slack where it leaves."
        " Beside it, a short element with its two tensions, the pulley's pressure and friction,"
        " and the centrifugal force.",
        height=2.6,
    ) as figure:
        _whole(figure.sketch((0, 0, 0.54, 1), -2.15 - 1.5j, 2.15 + 1.6j, "(a)"), creep_arc)
        _element(figure.sketch((0.56, 0, 0.44, 1), -0.85 - 0.05j, 1.05 + 1.5j, "(b)"))
    return figure


def grip_slider(*, drive: dict[str, float], rope: dict[str, float], torque: float) -> Drawing:
    """Plot the tension round the pulley and the limiting torque, with a slider for friction.

    `drive` has the arguments of `rope_saw.limiting_torque`, with the geometric wrap. `rope` has
    the remaining ones of `rope_saw.effective_wrap`. `torque` is the torque that is needed.
    """
    slack, radius, wrap = drive["slack_tension"], drive["pulley_radius"], drive["wrap_angle"]
    tight = slack + torque / radius
    angles = np.linspace(0, wrap, 91)
    speeds = np.linspace(0, 1.1 * np.sqrt(slack / drive["rope_mass"]), 45)
    moving = {name: drive[name] for name in ("slack_tension", "rope_mass", "speed")}
    with drawing(
        "Tension grows exponentially from the slack end until it reaches the tight tension, and is"
        " then constant. The limiting torque falls with speed to zero. Less friction lowers both.",
        height=3,
    ) as figure:
        tension, limit = figure.plots("(a) An ideal rope", "(b) With Andreev's correction")
        frames = {}
        for friction in sorted({*np.linspace(0.2, 0.9, 15).round(2), drive["friction"]}):
            sliding = capstan.tight_tension(friction=friction, wrap_angle=angles, **moving)
            effective = rope_saw.effective_wrap(
                wrap_angle=wrap, friction=friction, pulley_radius=radius, **rope
            )
            changes = {"friction": friction, "wrap_angle": effective, "speed": speeds}
            frames[f"{friction:.2f}"] = [
                *tension.plot(np.degrees(angles), sliding / 1e3, ":", c=style.GREY),
                *tension.plot(
                    np.degrees(angles), np.minimum(sliding, tight) / 1e3, "-", c=style.BLUE
                ),
                *limit.plot(speeds, rope_saw.limiting_torque(**drive | changes), "-", c=style.BLUE),
            ]
        tension.axhline(tight / 1e3, c=style.INK, ls="-", lw=0.6)
        tension.annotate("$T_1$ needed", (4, 1.03 * tight / 1e3), fontsize=10)
        tension.set(xlabel=r"Angle from the slack end $\theta$, °", ylabel="Tension $T$, kN")
        tension.set(xlim=(0, np.degrees(wrap)), ylim=(0, 1.6 * tight / 1e3))
        tension.set_xticks(np.arange(0, np.degrees(wrap) + 1, 45))
        limit_line(limit, torque, "needed")
        design_line(limit, drive["speed"])
        limit.set(xlabel="Rope speed $v$, m/s", ylabel="Limiting torque $M_s$, N·m")
        limit.set(xlim=(0, speeds[-1]), ylim=(0, None))
        figure.slider("Friction", frames, start=f"{drive['friction']:.2f}")
    return figure


def growing_creep() -> Drawing:
    """Draw the tension round a pulley under a light load, a heavy one, and at the point of slip."""
    loads = {"(a) Light load": 0.3, "(b) Heavy load": 0.7, "(c) About to slip": 1}
    with drawing(
        "The tension is drawn outwards from the rope. It rises over the arc of creep, which grows"
        " with the load until it fills the whole wrap.",
        height=2.1,
    ) as figure:
        for place, (title, share) in enumerate(loads.items()):
            sketch = figure.sketch((place / 3, 0, 1 / 3, 1), -1.9 - 2.45j, 2.5 + 2.1j, title)
            angles = np.linspace(0, np.pi, 61)
            rim = np.exp(1j * (_TOP - angles))
            outer = rim * (1 + 0.22 * np.exp(0.55 * np.minimum(angles, share * np.pi)))
            sketch.body(*rim, *outer[::-1], fill=style.OIL, weight=0.5)
            for foot, tip in zip(rim[::5], outer[::5], strict=True):
                sketch.line(foot, tip, colour=style.GREY, weight=0.4)
            _parts.pulley(sketch, 0, 1)
            _parts.half_turn(sketch, 0, 1, -1.2)
            end = _TOP - share * np.pi
            sketch.line(*arc(0, 0.88, _TOP, end), colour=style.ORANGE, weight=3)
            if share < 1:
                sketch.line(*arc(0, 0.88, end - 0.1, -_TOP), colour=style.GREEN, weight=3)
            sketch.label(polar((_TOP + end) / 2, 0.52), r"$\beta$")
            sketch.label(-1.2 + 1j, "$T_2$", -1)
            sketch.label(-1.2 - 1j, "$T_1$", -1)
    return figure
