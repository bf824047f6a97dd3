"""Figures for the feed and the rope's bow."""

import numpy as np

from forestmech import rope_saw
from forestmech.elements import capstan
from forestmech.figures import style
from forestmech.figures.charts import design_line
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts
from forestmech.quantities import GRAVITY

_TOP = np.pi / 2


def _whole(sketch: Sketch) -> None:
    radius, slope, bend = 0.5, 0.27, 0.9
    # The rope is tangent to both pulleys and to the floor of the cut.
    centre = 1j * (2 * np.tan(slope) - (radius + bend) / np.cos(slope))
    floor = arc(centre, bend, _TOP + slope, _TOP - slope)
    top = centre + 1j * bend
    sketch.stem(top - 0.2j, 0.36)
    for side in (-1, 1):
        _parts.pulley(sketch, 2 * side, radius)
    left = arc(-2, radius, _TOP, 3 * _TOP + slope)
    right = arc(2, radius, -_TOP - slope, _TOP)
    _parts.rope(sketch, *left, *floor, *right, left[0])
    sketch.guide(-2 - 1j * radius, 2 - 1j * radius)
    sketch.dimension(-2 + 1j * radius, 2 + 1j * radius, "$l$", 13)
    sketch.guide(top, top + 0.75)
    sketch.dimension(0.65 - 1j * radius, top + 0.65, "$h$")
    sketch.angle(left[-1], 0, slope, r"$\delta$", 46)
    for side in (-1, 1):
        sketch.force(2 * side, -0.95j)
        sketch.hinge(2 * side)
    sketch.label(-0.95j, "the frame pushes down on the axles with $F_f$ in all", 0, style.FORCE)
    sketch.motion(1.25 - 0.15j, polar(-slope, 0.2))
    sketch.label(1.3 - 0.12j, "$v$", 1j)
    sketch.label(-0.95 - 0.22j, "$k T_2$", 1j)
    sketch.label(1.0 - 0.24j, "$T_1$", 1j)
    sketch.label(-2.5, "take-up", -1)
    sketch.label(2.5, "drive", 1)


def _in_the_cut(sketch: Sketch) -> None:
    slope, bend = 0.27, 5
    floor = arc(-1j * bend, bend, _TOP + slope, _TOP - slope)
    sketch.body(*floor, floor[-1].real - 1.1j, floor[0].real - 1.1j, fill=style.WOOD, weight=0.5)
    _parts.rope(sketch, *floor)
    sketch.line(*arc(-1j * bend, bend, _TOP + 0.04, _TOP - 0.04), colour=style.SKY, weight=6)
    sketch.force(floor[0], -polar(slope, 1), "$k T_2$")
    sketch.force(floor[-1], polar(-slope, 1.9), "$T_1$")
    sketch.guide(floor[-1], floor[-1] + 1.7)
    sketch.angle(floor[-1], -slope, 0, r"$\delta$", 48)
    sketch.force(-0.07j, 0.55j, "$dN$", push=True)
    sketch.force(-0.1 - 0.2j, -0.75)
    sketch.label(-0.65 - 0.26j, "$dN/f$", -1j, style.FORCE)
    sketch.force(0.07j, 0.4j, r"$q v^2 d\theta$", side=1)
    sketch.motion(-1.3 + 0.15j, polar(0.2, 0.5), "$v$")


def bow() -> Drawing:
    """Draw the bowed loop, and the forces on the rope in the cut."""
    with drawing(
        "The frame pushes the pulleys down, and the cutting side bows up over a stem. Below, the"
        " rope on the curved floor of the cut, where the wood presses on it and holds it back.",
        height=3.6,
    ) as figure:
        _whole(figure.sketch((0, 0.45, 1, 0.55), -3.3 - 1.1j, 3.3 + 1j, "(a)"))
        _in_the_cut(figure.sketch((0, 0, 1, 0.43), -3.5 - 1.2j, 4 + 0.75j, "(b)"))
    return figure


def floors(brief: rope_saw.RopeSawBrief) -> Drawing:
    """Plot the mass that the bow needs against the feed ratio, beside the mass for grip."""
    ratios = np.linspace(0.05, 1, 39)
    rope = {"rope_mass": brief.rope_mass, "speed": brief.speed}
    gripping = rope_saw.design(brief.changed(feed_ratio=None)).required_mass
    radius, spacing = brief.pulley_radius, brief.pulley_spacing
    if not (spacing and brief.feed_ratio):
        raise ValueError("the brief must give feed_ratio and pulley_spacing")
    with drawing(
        "The mass that the bow needs grows faster than the feed ratio, and more steeply"
        " the shallower the bow. It is above the mass for grip except with very sharp cutters.",
        height=2.8,
    ) as figure:
        (axes,) = figure.plots("")
        for depth in (radius / 2, radius, 1.5 * radius):
            slack = rope_saw.feeding_tension(
                bow_angle=np.arctan(2 * depth / spacing),
                cutting_force=brief.cutting_force,
                feed_ratio=ratios,
                loss_factor=brief.loss_factor,
                **rope,
            )
            lifted = capstan.centrifugal_tension(**rope)
            force = rope_saw.take_up_force(
                slack_tension=np.maximum(slack, lifted), loss_factor=brief.loss_factor, **rope
            )
            axes.plot(ratios, force / GRAVITY, label=f"Bow of {1e3 * depth:.0f} mm")
        axes.axhline(float(gripping), c=style.PURPLE, ls=":", label="Grip")
        design_line(axes, float(brief.feed_ratio))
        axes.set(xlabel="Feed ratio $f$", ylabel="Required mass $m_w$, kg")
        axes.set(xlim=(0, 1), ylim=(0, 1200))
        axes.legend(loc="upper left")
    return figure


def triangle() -> Drawing:
    """Draw the bow as a triangle, and the free body of the rope in the cut."""
    slope = 0.36
    with drawing(
        "The bow is a triangle on the line between the pulleys. Beside it, the rope in the cut is"
        " pulled down by its two tensions, and held up by the wood and the centrifugal force.",
        height=1.9,
    ) as figure:
        shape = figure.sketch((0, 0, 0.5, 1), -2.3 - 1j, 2.3 + 1.7j, "(a)")
        top = 2j * float(np.tan(slope))
        shape.guide(-2, 2)
        _parts.rope(shape, -2, top, 2)
        shape.dimension(-2, 0, "$l/2$", -14)
        shape.dimension(0, 2, "$l/2$", -14)
        shape.dimension(0, top, "$h$")
        shape.dimension(top, 2, "", 11)
        shape.label(1.05 + 0.75j, "$(l + u)/2$", 1 + 1j, style.DIMENSION)
        shape.angle(-2, 0, slope, r"$\delta$", 36)

        free = figure.sketch((0.5, 0, 0.5, 1), -2.2 - 1.6j, 2.4 + 1.1j, "(b)")
        floor = arc(-2j, 2, _TOP + slope, _TOP - slope)
        _parts.rope(free, *floor)
        free.force(floor[0], -polar(slope, 0.9), "$k T_2$", side=-1j)
        free.force(floor[-1], polar(-slope, 1.5), "$T_1$", side=-1j)
        free.guide(floor[-1], floor[-1] + 1.5)
        free.angle(floor[-1], -slope, 0, r"$\delta$", 38)
        free.force(-0.05j, 0.9j, "$F_f$", push=True)
        free.force(0.05j, 0.4j, r"$2 T_v \sin\delta$")
        free.force(-0.05 - 0.3j, -0.55, "$F_c$", side=-1j)
    return figure
