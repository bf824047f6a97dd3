"""Figures for the felling jack."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, limit_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.machines._scenery import tree
from forestmech.figures.page import Drawing, drawing
from forestmech.machines import felling


def _standing(sketch: Sketch, lean: float) -> None:
    axis, hinge = polar(np.pi / 2 + lean), 0.04
    tree(sketch, 0, axis, butt_width=2 * hinge, crown_width=0.24)
    sketch.guide(0, 0.52j)
    sketch.angle(0, np.pi / 2, np.pi / 2 + lean, "", 88)
    sketch.label(0.46j, r"$\phi_b$", 1, style.DIMENSION)
    centre, crown = 0.4 * axis, 0.72 * axis
    sketch.dot(centre)
    sketch.force(centre, -0.2j, "$m g$", side=-1)
    sketch.force(crown, -0.26, "$F_w$", push=True, side=1j)
    bracket = 0.06 * axis - 0.085
    sketch.bar(bracket, bracket + 0.06, thickness=2)
    sketch.force(bracket, 0.15j, "$F_r$", push=True, side=-1)
    sketch.motion(0.3 + 0.88j, -0.17, "$v_w$")
    sketch.dimension(0, centre, "$h_G$", 34)
    sketch.dimension(0, axis, "$H_t$", 56)
    sketch.support(hinge)
    sketch.label(hinge + 0.02, "$O$", 1)
    sketch.motion(0.1 + 1j, 0.13, "felling")
    sketch.guide(0.13, 0.27)
    sketch.dimension(0.22, 0.22 + 1j * crown.imag, "$h_w$")
    sketch.guide(crown + 0.26, 0.27 + 1j * crown.imag)


def _butt(sketch: Sketch, brief: felling.JackBrief) -> None:
    width, arm = float(brief.tree_diameter), float(brief.rod_arm)
    up, gap = 1.45 * width * polar(np.pi / 2 + float(brief.back_lean)), 0.025j * width
    foot, head = -arm - 0.72j * width, -arm + 0.55j * width
    sketch.block(-width - 1j * width, -gap, style.WOOD)
    sketch.body(-width + gap, gap, up, up - width, fill=style.WOOD)
    sketch.ground(-1.7 * width - 1j * width, 0.35 * width - 1j * width)
    for joint in (foot, head):
        grip = -0.8 * width + 1j * joint.imag
        sketch.bar(joint, grip, thickness=6)
    sketch.cylinder(foot, head, bore=0.2 * width, pulling=False)
    sketch.force(head + 2 * gap, 0.45j * width, "$F_r$", side=-1)
    sketch.hinge(0)
    sketch.label(0.04 * width, "$O$", 1)
    sketch.guide(-width / 2, 0.45 * up - width / 2)
    sketch.dimension(-width / 2, 0, "$e_h$", -12)
    sketch.dimension(-arm + 0.8j * width, 0.8j * width, "$a_r$")
    sketch.line(0, 0.9j * width, colour=style.DIMENSION, weight=0.45)
    sketch.dimension(up - width, up, "$D_t$", 7)
    sketch.label(width * (-0.4 - 0.7j), "stump")
    sketch.note(-arm - width * (0.1 + 0.2j), -12 + 5j, "jack")


def mechanism(brief: felling.JackBrief) -> Drawing:
    """Draw the loads on a standing tree, and the jack at its butt."""
    with drawing(
        "A tree that leans back, with its weight and a head wind; beside it, a cylinder that"
        " pushes between the stump and the stem to turn the tree about its hinge.",
        height=3.4,
    ) as figure:
        whole = figure.sketch((0, 0, 0.5, 1), -0.55 - 0.13j, 0.45 + 1.07j, "(a)")
        _standing(whole, 2 * float(brief.back_lean))
        width = float(brief.tree_diameter)
        window = width * (-1.95 - 1.2j), width * (0.5 + 1.9j)
        _butt(figure.sketch((0.5, 0, 0.5, 1), *window, "(b)"), brief)
    return figure


def turn() -> Drawing:
    """Draw the path of the centre of gravity about the hinge, with its angles exaggerated."""
    behind, beyond = np.pi / 2 + 0.4, np.pi / 2 - 0.6
    start, end = polar(behind), polar(beyond)
    with drawing(
        "The centre of gravity swings on an arc from behind the hinge, over it, to the point at"
        " which weight balances wind.",
        height=2.2,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -1 - 0.24j, 1.2 + 1.12j)
        sketch.guide(*arc(0, 1, behind, beyond))
        sketch.guide(0, 1.08j)
        sketch.line(start, 0, end)
        for point, name in ((start, "start"), (end, "balance")):
            sketch.dot(point)
            sketch.label(point, name, point)
        sketch.label(0.6 * end, "$l_G$", -1j * end, style.DIMENSION)
        sketch.angle(0, np.pi / 2, behind, r"$\phi_G$", 78)
        sketch.angle(0, beyond, behind, "", 48)
        sketch.label(polar(1.3, 57 * sketch.pt), r"$\Delta\phi$", colour=style.DIMENSION)
        sketch.dimension(start.real, start, "$z_G$", 14)
        sketch.dimension(start.real, 0, "$x_G$", -8)
        sketch.line(start.real, start, colour=style.DIMENSION, weight=0.45)
        sketch.hinge(0)
        sketch.label(0.03, "$O$", 1)
    return figure


def limits(brief: felling.JackBrief) -> Drawing:
    """Plot the rod force through the turn, and the adopted jack's checks against the wind."""
    jack = felling.design(brief)
    arm, lean, height = float(brief.rod_arm), float(brief.back_lean), float(brief.centre_height)
    start = float(brief.tree_diameter) / -2 + height * polar(np.pi / 2 + lean)
    turns = np.linspace(0, float(jack.turn), 40)
    weight = felling.weight_moment(
        tree_mass=brief.tree_mass,
        centre_height=abs(start),
        back_lean=np.angle(start / 1j) - turns,
    )
    winds = np.linspace(0, 1.4 * float(brief.wind_speed), 25)
    with drawing(
        "The rod force falls almost in a straight line to zero over the stroke. In a rising wind"
        " the adopted jack soon runs out of force and of stroke.",
        height=2.9,
    ) as figure:
        stroke, wind = figure.plots("(a) Through the stroke", "(b) In a head wind")
        for name, air in (("head wind", jack.wind_moment), ("still air", 0.0)):
            force = felling.push_force(moment=weight + air, arm=arm)
            stroke.plot(1e3 * arm * turns, force / 1e3, label=name)
        limit_line(stroke, float(jack.available_force) / 1e3, "full pressure")
        stroke.set(xlabel="Travel of the rod, mm", ylabel="Rod force $F_r$, kN")
        stroke.set(xlim=(0, 1e3 * float(brief.stroke)), ylim=(0, 1.2e-3 * jack.available_force))
        stroke.legend(loc="center right")
        trials = [felling.design(brief.changed(bore=jack.bore, wind_speed=v)) for v in winds]
        utilisations(wind, winds, trials, ["Rod force", "Stroke"])
        design_line(wind, float(brief.wind_speed))
        wind.set_xlabel("Wind speed $v_w$, m/s")
    return figure


def hinge() -> Drawing:
    """Draw the hinge on the cut, and its stresses from the jack's lift and from the turn."""
    with drawing(
        "The hinge is a narrow strip at one side of the cut. The jack's lift stretches it evenly,"
        " and the turn bends it, with tension on one face and compression on the other.",
        height=2.2,
    ) as figure:
        cut = figure.sketch((0, 0, 0.34, 1), -1.15 - 1.4j, 1.75 + 1.6j, "(a)")
        cut.stem(0, 1)
        cut.block(0.68 - 0.48j, 0.87 + 0.48j, style.ORANGE)
        cut.dimension(0.87 - 0.48j, 0.87 + 0.48j, "$b_h$", -18)
        cut.dimension(0.68 + 0.48j, 0.87 + 0.48j, "$h_h$", 30)
        cut.motion(-0.5 - 1.22j, 0.7, "felling")

        lift = figure.sketch((0.34, 0, 0.36, 1), -1.7 - 1.25j, 0.8 + 1.5j, "(b)")
        lift.block(-1, 1.1j, style.WOOD)
        lift.bar(-1.25 + 0.3j, -0.85 + 0.3j, thickness=4)
        lift.force(-1.25 + 0.25j, 1j, "$F_r$", push=True)
        lift.force(-0.55 + 0.95j, -0.45j, "$m g$")
        lift.block(-0.14 - 0.15j, 0, style.ORANGE)
        lift.force(-0.07 - 0.15j, -0.6j, r"$\sigma_h b_h h_h$")

        bend = figure.sketch((0.7, 0, 0.3, 1), -1.1 - 1.25j, 1.1 + 1.5j, "(c)")
        bend.block(-0.6 - 0.75j, 0.6, style.ORANGE)
        bend.force(-0.6, 0.8j, r"$\sigma_w$")
        bend.force(-0.3, 0.4j)
        bend.force(0.3, -0.4j, push=True)
        bend.force(0.6, -0.8j, r"$\sigma_w$", push=True)
        bend.guide(-0.6 + 0.8j, 0, 0.6 + 0.8j)
        bend.dimension(-0.6 - 0.75j, 0.6 - 0.75j, "$h_h$", -8)
    return figure
