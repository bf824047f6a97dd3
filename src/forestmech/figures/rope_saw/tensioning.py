"""Figures for the tensioning of the saw."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts
from forestmech.rope_saw import RopeSawBrief, design


def loop() -> Drawing:
    """Draw the tensions round the loop, and the free body of the take-up pulley."""
    with drawing(
        "The rope leaves the drive slack, gains a little tension at the take-up pulley and gains"
        " the cutting force in the wood. Below, the forces on the take-up pulley.",
        height=3.5,
    ) as figure:
        whole = figure.sketch((0, 0.46, 1, 0.54), -3.6 - 1.15j, 3.2 + 0.85j, "(a)")
        _parts.bundle(whole, -1.08j, 0.18, (3, 4, 3))
        for side in (-1, 1):
            _parts.pulley(whole, 2 * side, 0.4)
            _parts.half_turn(whole, 2 * side, 0.4, -2 * side)
        _parts.weight(whole, -2, 0.9, 0.45, "$m_w$")
        whole.moment(2, -1.1, 1.1, "$M$", radius=34)
        whole.dimension(2, 2 + 0.4j, "$R$")
        whole.force(-0.4j, -0.85, "$F_c$", side=1j - 0.5)
        whole.motion(1.2 + 0.56j, -0.5, "$v$")
        whole.label(0.4j, "$T_2$", 1j)
        whole.label(-1.45 - 0.4j, "$k T_2$", -1j)
        whole.label(1.4 - 0.4j, "$T_1$", -1j)
        whole.label(-2 + 0.4j, "take-up", 1j)
        whole.label(2 + 0.4j, "drive", 1j)

        free = figure.sketch((0, 0, 1, 0.45), -5.5 - 1.5j, 6 + 1.5j, "(b)")
        _parts.pulley(free, 0, 1)
        _parts.half_turn(free, 0, 1, 0.8)
        free.force(0.8 + 1j, 1.3, "$T_2$")
        free.force(0.8 - 1j, 1.5, "$k T_2$")
        free.force(0, -2.4, "$F_t$")
        for angle in (0.65, 0.82, 1.18, 1.35):
            outward = complex(np.exp(1j * np.pi * angle))
            free.force(1.03 * outward, 0.42 * outward)
        free.label(-1.2 + 0.95j, r"$q v^2 d\theta$", -1, style.FORCE)
        element = complex(np.exp(0.82j * np.pi))
        free.guide(1.25j, 0, element)
        free.angle(0, np.pi / 2, 0.82 * np.pi, r"$\theta$", 15)
        free.moment(0, 1.2, -1.2, "$M_r$", radius=13)
        free.hinge(0)
    return figure


def required_mass(brief: RopeSawBrief) -> Drawing:
    """Plot the take-up mass that is required against speed, friction and wrap."""
    sweeps = [
        ("speed", np.linspace(5, 50, 19), 1, "Speed $v$, m/s"),
        ("friction", np.linspace(0.25, 0.9, 27), 1, r"Friction $\mu$"),
        ("wrap_angle", np.radians(np.linspace(90, 270, 25)), 180 / np.pi, r"Wrap $\alpha$, °"),
    ]
    base = brief.changed(jam_friction=None)
    with drawing(
        "The required mass hardly changes with speed, but rises steeply as friction or wrap falls.",
        height=2.5,
    ) as figure:
        panels = figure.plots("(a)", "(b)", "(c)")
        for axes, (name, inputs, scale, label) in zip(panels, sweeps, strict=True):
            masses = [design(base.changed(**{name: value})).required_mass for value in inputs]
            axes.plot(scale * inputs, np.array(masses))
            design_line(axes, scale * getattr(brief, name))
            axes.set(xlabel=label, xlim=scale * inputs[[0, -1]])
        top = max(axes.get_ylim()[1] for axes in panels)
        for axes in panels:
            axes.set_ylim(0, top)
        panels[0].set_ylabel("Required mass $m_w$, kg")
        panels[2].set_xticks([90, 180, 270])
    return figure


def checks(brief: RopeSawBrief) -> Drawing:
    """Plot the checks against the take-up mass, and against the friction of the day."""
    adopted = float(design(brief).take_up_mass)
    masses, frictions = np.linspace(0.5, 2, 31) * adopted, np.linspace(0.5, 1, 26)
    names = ["Grip", "Rope in a jam", "Rope in a cut", "Motor power", "Rope in a dead stop"]
    with drawing(
        "Too little mass or friction fails the check of grip; too much of either fails the rope in"
        " a jam.",
        height=3.2,
    ) as figure:
        by_mass, by_friction = figure.plots("(a) Choosing the weight", "(b) The adopted weight")
        weighted = [design(brief.changed(take_up_mass=mass)) for mass in masses]
        utilisations(by_mass, masses, weighted, names)
        design_line(by_mass, adopted)
        by_mass.set_xlabel("Take-up mass $m_w$, kg")
        built = brief.changed(take_up_mass=adopted, jam_friction=None)
        lined = [design(built.changed(friction=friction)) for friction in frictions]
        utilisations(by_friction, frictions, lined, names)
        design_line(by_friction, float(brief.friction))
        by_friction.set_xlabel(r"Friction $\mu$")
        figure.legend(*by_mass.get_legend_handles_labels(), loc="outside lower center", ncols=3)
        for axes in (by_mass, by_friction):
            axes.legend().remove()
    return figure


def needed_and_held(brief: RopeSawBrief) -> Drawing:
    """Plot the tight tension that the cut needs, and the most that friction holds."""
    saw = design(brief)
    least, lift = float(saw.least_slack_tension), float(saw.centrifugal_tension)
    slack = np.linspace(lift, 1.6 * least, 2)
    held = lift + (slack - lift) * np.exp(brief.friction * saw.effective_wrap)
    needed = brief.loss_factor * slack + brief.cutting_force
    with drawing(
        "Two straight lines against the slack tension. The tension that friction can hold starts"
        " lower than the tension needed, but rises faster, and crosses it at the least tension.",
        height=2.6,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(slack, held / 1e3, label="The most that friction holds")
        axes.plot(slack, needed / 1e3, label="What the cut needs")
        axes.axvspan(0, least, color=style.VERMILION, alpha=0.07, linewidth=0)
        crossing = least, float(brief.loss_factor * least + brief.cutting_force) / 1e3
        axes.plot(*crossing, "o", c=style.INK)
        axes.annotate(r"$T_{2,\min}$", crossing, xytext=(5, -14), textcoords="offset points")
        axes.text(0.8 * least, 0.4, "the rope slips", ha="center")
        axes.text(1.3 * least, 0.4, "the rope holds", ha="center")
        axes.set(xlabel="Slack-side tension $T_2$, N", ylabel="Tight-side tension $T_1$, kN")
        axes.set(xlim=(0, slack[-1]), ylim=(0, None))
        axes.legend(loc="upper left")
    return figure
