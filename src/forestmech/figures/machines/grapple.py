"""Figures for the grapple."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Point, Sketch, arc, polar, unit
from forestmech.figures.machines._scenery import tree
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.grapple import GrappleBrief, design


def dragged_tree(brief: GrappleBrief) -> Drawing:
    """Draw the forces on a tree that is dragged uphill by its butt."""
    slope = float(brief.slope)
    up = polar(slope)
    with drawing(
        "A tree dragged uphill, its butt in the grapple and its crown on the ground, with the"
        " pull, the weight and the crown's drag.",
        height=2.75,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.1 - 0.08j, 1.2 + 0.55j)
        butt, top = up * (0.92 + 0.1j), up * (0.02 + 0.06j)
        tree(sketch, butt, top, butt_width=0.034, crown_width=0.13)
        sketch.ground(-0.05 * up, 1.12 * up)
        sketch.guide(0.72 * up, 0.72 * up + 0.33)
        sketch.angle(0.72 * up, 0, slope, r"$\alpha$", 80)
        grip, middle, crown = (butt + share * (top - butt) for share in (0.04, 0.42, 0.76))
        sketch.bar(grip - 0.028j * up, grip + 0.028j * up, thickness=6)
        sketch.note(grip + (0.02j - 0.01) * up, -34 + 2j, "grapple")
        sketch.force(butt, 0.17 * up, "$F_d$")
        sketch.force(grip + 0.035j * up, 0.08j * up, r"$\chi m g\,\cos\alpha$")
        sketch.dot(middle)
        sketch.force(middle, -0.19j, "$m g$", side=1)
        foot = up * (crown / up).real
        sketch.force(foot, 0.1j * up, "$N_c$", push=True, side=1)
        sketch.force(foot + 0.008j * up, -0.24 * up, r"$\mu_c N_c$", side=-1 + 1j)
        sketch.motion(middle + (0.07j - 0.08) * up, 0.12 * up, "$j$")
    return figure


class _Arm:
    """The right-hand arm round a stem centred on the origin, laid out from the brief's levers."""

    def __init__(self, brief: GrappleBrief, radius: float) -> None:
        self.outward = polar(-float(brief.wrap_angle))
        self.tangent = 1j * self.outward
        self.contact = radius * self.outward
        self.pivot = self.at(float(brief.normal_arm), float(brief.tangential_arm))
        self.section = self.at(float(brief.section_normal_arm), float(brief.section_tangential_arm))
        self.axis = self.tangent * polar(float(brief.section_angle))
        link = self.pivot - self.section
        self.rod = unit(link) * polar(float(np.arcsin(min(1, brief.rod_arm / abs(link)))))
        back = self.section - 0.09 * self.axis
        self.line = [self.at(-0.07, -0.006), self.at(0, -0.016), back, self.section, self.pivot]

    def at(self, along: float, inward: float) -> Point:
        return self.contact + along * self.tangent - inward * self.outward


def _mirrored(point: Point) -> Point:
    return -point.conjugate()


def grip(brief: GrappleBrief, stem_diameter: float) -> Drawing:
    """Draw the grapple round the stem, and the free body of the stem."""
    radius, wrap = stem_diameter / 2, float(brief.wrap_angle)
    arm, top = _Arm(brief, radius), 1j * stem_diameter / 2
    with drawing(
        "Two arms press a stem against a frame at three points; beside it, the normal and"
        " friction forces on the stem.",
        height=3.2,
    ) as figure:
        window = radius * (-1.7 - 1.45j), radius * (1.7 + 2.15j)
        whole = figure.sketch((0, 0, 0.5, 1), *window, "(a)")
        anchor = arm.section + 1.45 * radius * arm.rod
        edge = [radius * (0.3 + 1j), arm.pivot + radius * (0.05 - 0.12j), arm.pivot + 0.15 * radius]
        edge += [anchor + radius * (0.3 + 0.15j)]
        whole.body(*edge, *map(_mirrored, edge[::-1]), fill="#F1F2F4")
        whole.stem(0, radius)
        for place in (complex, _mirrored):
            whole.bar(*map(place, arm.line), thickness=6)
            whole.cylinder(place(anchor), place(arm.section), bore=0.24 * radius)
            whole.hinge(place(arm.pivot))
        whole.label(1.4 * top, "frame")
        whole.note(arm.at(0.08, -0.01), 14 - 22j, "arm")
        for number, point in enumerate((arm.contact, _mirrored(arm.contact), top), 1):
            whole.dot(point, style.FORCE)
            whole.label(point, str(number), -point)

        free = figure.sketch((0.5, 0, 0.5, 1), *window, "(b)")
        free.disc(0, radius, style.WOOD)
        free.guide(-1.15 * radius, 1.15 * radius)
        free.guide(arm.contact, 0)
        free.guide(arm.contact, top, _mirrored(arm.contact))
        result = design(brief)
        scale = 0.75 * radius / float(result.normal_force)
        for place in (complex, _mirrored):
            normal = -arm.outward * scale * float(result.normal_force)
            free.force(place(arm.contact), place(normal), "$N_1$", push=True, side=-1j)
            friction = arm.tangent * scale * float(result.tangential_force)
            free.force(place(arm.contact), place(friction), "$F_1$", side=place(1))
        free.force(top, -1j * scale * float(result.frame_reaction), "$N_3$", push=True)
        free.force(0, -1j * scale * float(result.carried_load), "$W$")
        free.angle(0, -wrap, 0, r"$\beta$", 24)
        free.angle(arm.contact, 0.75 * np.pi - wrap / 2, np.pi - wrap, r"$\lambda$", 17)
        free.dot(0)
    return figure


def _lever(sketch: Sketch, arm: _Arm, brief: GrappleBrief) -> None:
    sketch.bar(*arm.line, thickness=6)
    sketch.guide(arm.at(-0.02, 0), arm.at(float(brief.normal_arm) + 0.03, 0))
    corner = arm.at(float(brief.normal_arm), 0)
    sketch.dimension(arm.contact, corner, "$a_N$", -26)
    sketch.dimension(arm.pivot, corner, "$a_F$", 14)
    foot = arm.section + arm.rod * ((arm.pivot - arm.section) / arm.rod).real
    sketch.force(arm.section, 0.2 * arm.rod, "$F_r$")
    sketch.dimension(foot, arm.pivot, "$a_r$")
    result = design(brief)
    others = result.rod_force * arm.rod + result.normal_force * arm.outward
    reaction = unit(complex(result.tangential_force * arm.tangent - others))
    sketch.force(arm.pivot, 0.11 * reaction, "$F_O$", push=True, side=1j)
    sketch.hinge(arm.pivot)
    sketch.hinge(arm.section)


def _cut(sketch: Sketch, arm: _Arm, brief: GrappleBrief) -> None:
    sketch.bar(*arm.line[:-1], thickness=6)
    corner = arm.at(float(brief.section_normal_arm), 0)
    sketch.guide(arm.contact, corner)
    sketch.dimension(arm.contact, corner, "$e_N$", -26)
    sketch.dimension(arm.section, corner, "")
    sketch.label(corner, "$e_F$", 1 + 1j, style.DIMENSION)
    sketch.guide(arm.section, arm.section + 0.14 * arm.tangent)
    start = float(np.angle(arm.tangent))
    sketch.angle(arm.section, start, start + float(brief.section_angle), r"$\gamma$", 38)
    sketch.force(arm.section, 0.16 * arm.axis, "$N_s$")
    sketch.force(arm.section, 0.13j * arm.axis, "$V$")
    sketch.moment(arm.section, 2.7, 1.55, "$M_z$", 19)
    sketch.dot(arm.section)
    origin = arm.contact + 0.2 - 0.07j
    sketch.motion(origin, 0.06 * arm.outward, "1")
    sketch.motion(origin, 0.06 * arm.tangent, "2")
    sketch.label(origin, "axes", -1 - 1j)


def _box(sketch: Sketch, brief: GrappleBrief) -> None:
    corner = complex(float(brief.box_width), float(brief.box_depth)) / 2
    inner = corner - complex(float(brief.web_thickness), float(brief.flange_thickness))
    leg = float(brief.weld_leg)
    lip = 1.2 * leg
    sketch.block(-corner, corner)
    sketch.block(-inner, inner, "white")
    for flip in (1, -1):
        under = complex(-corner.real - lip, inner.imag)
        sketch.block(flip * under, flip * (corner + lip), style.SKY)
        for side in (1, -1):
            root = complex(side * corner.real, flip * inner.imag)
            sketch.body(root, root + side * leg, root - 1j * flip * leg, fill=style.INK)
    sketch.guide(-inner.real, inner.real)
    sketch.guide(-1j * inner.imag, 1j * inner.imag)
    sketch.label(0.5 * inner.real - 3j * sketch.pt, "$M_z$", -1j, style.FORCE)
    sketch.label(0.65j * inner.imag + 2 * sketch.pt, "$M_y$", 1, style.FORCE)
    for way in (0.8 * inner.real, 0.8j * inner.imag):
        for reach in (1, 0.8):
            sketch.force(0, reach * way)
    sketch.dimension(corner.conjugate(), corner, "$H$", -15)
    sketch.dimension(-corner, corner.conjugate(), "$B$", -9)
    sketch.note(complex(0.4 * inner.real, corner.imag - leg), 4 + 15j, "flange")
    sketch.note(
        complex(-corner.real - 0.3 * leg, inner.imag - 0.3 * leg), 14 + 38j, "weld, leg $w$"
    )


def _contact_forces(sketch: Sketch, arm: _Arm) -> None:
    sketch.force(arm.contact, 0.14 * arm.outward, "$N_1$", push=True, side=1j)
    sketch.force(arm.contact, -0.13 * arm.tangent, "$F_1$", side=-1)


def lever(brief: GrappleBrief, stem_diameter: float) -> Drawing:
    """Draw the free body of one arm."""
    arm = _Arm(brief, stem_diameter / 2)
    with drawing(
        "One arm as a lever, with the forces of the stem, the rod and the pivot.", height=2.8
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), arm.contact - 0.15 - 0.17j, arm.contact + 0.32 + 0.5j)
        _lever(sketch, arm, brief)
        _contact_forces(sketch, arm)
    return figure


def arm_forces(brief: GrappleBrief, stem_diameter: float) -> Drawing:
    """Draw the free bodies of an arm and of its lower part, and the arm's cross-section."""
    arm = _Arm(brief, stem_diameter / 2)
    with drawing(
        "The forces and lever arms on one arm, the loads at its critical section, and that"
        " section, a welded box.",
        height=3.0,
    ) as figure:
        window = arm.contact - 0.15 - 0.17j, arm.contact + 0.32 + 0.5j
        for left, title, draw in ((0, "(a)", _lever), (0.36, "(b)", _cut)):
            sketch = figure.sketch((left, 0, 0.36, 1), *window, title)
            draw(sketch, arm, brief)
            _contact_forces(sketch, arm)
            if draw is _lever:
                beside = (arm.section + arm.pivot) / 2 + 2 * sketch.pt
                sketch.label(beside, "$l_O$", 1, style.DIMENSION)
        size = float(brief.box_depth)
        box = figure.sketch((0.72, 0, 0.28, 1), size * (-0.6 - 1j), size * (0.85 + 1j), "(c)")
        _box(box, brief)
    return figure


def _friction_limit(sketch: Sketch) -> None:
    """Draw the circle, of radius 1, that the friction force at a contact cannot leave."""
    sketch.disc(0, 1, "#F1F2F4")
    sketch.guide(-1.15, 1.15)
    sketch.guide(-1.15j, 1.15j)
    sketch.dimension(0, polar(-2.3), "")
    sketch.label(polar(-2.3), r"$\mu N_1$", polar(-2.3), style.DIMENSION)
    sketch.label(1.15j, "along the stem", 1j, style.GREY)


def friction_circle(brief: GrappleBrief) -> Drawing:
    """Draw the friction that the simple method asks of a contact, and what it can give."""
    rub = float(np.tan(np.pi / 4 - brief.wrap_angle / 2) / brief.friction)
    with drawing(
        "Two circles that bound the friction at a contact. In the first, the resultant of the"
        " friction along and round the stem ends outside the circle. In the second, friction"
        " acts only along the stem, and ends on the circle.",
        height=2.4,
    ) as figure:
        for left, title in ((0, "(a) Not possible"), (0.5, "(b) Possible")):
            sketch = figure.sketch((left, 0, 0.5, 1), -1.5 - 1.25j, 2.1 + 1.8j, title)
            _friction_limit(sketch)
            sketch.label(1.15, "round\nthe stem", 1, style.GREY)
            sketch.force(0, 1j)
            sketch.label(0.55j, "$F_a$", -1, style.FORCE)
            if not left:
                sketch.line(1j, rub + 1j, rub, colour=style.GREY, weight=0.6, dashes="--")
                sketch.force(0, rub)
                sketch.label(0.55 * rub, "$F_1$", -1j, style.FORCE)
                sketch.force(0, rub + 1j, "resultant", side=1)
    return figure


def wedging(*briefs: GrappleBrief) -> Drawing:
    """Draw the upward part of the arms' normal forces, for the wrap of each brief."""
    with drawing(
        "A stem between two arms, for a shallow and a deep wrap. The same normal force has a"
        " larger upward part in the deep wrap.",
        height=2.3,
    ) as figure:
        share = 1 / len(briefs)
        for n, brief in enumerate(briefs):
            angle = float(brief.wrap_angle)
            title = rf"({'abcd'[n]}) $\beta$ = {np.degrees(angle):.0f}°"
            sketch = figure.sketch((n * share, 0, share, 1), -2.6 - 1.6j, 2.9 + 1.5j, title)
            sketch.stem(0, 1)
            sketch.ground(0.7 + 1j, -0.7 + 1j)
            contact = polar(-angle)
            sketch.guide(contact, 0, 1.3)
            sketch.angle(0, -angle, 0, r"$\beta$", 21)
            for place, name in ((complex, ""), (_mirrored, "$N_1$")):
                sketch.force(place(contact), -1.1 * place(contact), name, push=True)
            tail = 2.1 * contact
            corner = complex(tail.real, contact.imag)
            sketch.line(contact, corner, colour=style.GREY, weight=0.6, dashes="--")
            sketch.motion(tail, corner - tail)
            sketch.label((tail + corner) / 2, r"$N_1 \sin\beta$", 1)
    return figure


def sideways_levers(brief: GrappleBrief) -> Drawing:
    """Draw the two levers with which the pull along the stem bends and twists the cut."""
    turn = polar(-float(brief.section_angle))
    contact = -complex(float(brief.section_normal_arm), float(brief.section_tangential_arm)) * turn
    tangent, size = turn, abs(contact)
    with drawing(
        "The arm below the cut, turned so that its axis at the cut is level. The contact lies"
        " far along that axis and a little to one side of it.",
        height=1.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), size * (-1.6 - 0.3j), size * (0.55 + 0.45j))
        sketch.bar(contact - 0.2 * size * tangent, contact, -0.4 * size, 0, thickness=6)
        sketch.guide(-1.15 * size, 0.25 * size)
        sketch.label(0.25 * size, "axis", 1, style.GREY)
        sketch.line(-0.07j * size, 0.07j * size, weight=1.5)
        sketch.label(0.07j * size, "cut", 1j)
        sketch.dimension(contact.real, 0, r"lever of $M_y$", -20)
        sketch.dimension(contact.real, contact, "lever of $T$", 50)
        sketch.disc(contact, 5 * sketch.pt, "white")
        sketch.dot(contact, style.FORCE)
        sketch.note(contact + 5j * sketch.pt, 14 + 20j, "$F_a$, out of the page", style.FORCE)
    return figure


def slip_directions(brief: GrappleBrief) -> Drawing:
    """Draw the directions in which friction may act on an arm as the stem slips."""
    hardest = float(
        np.arccos(np.clip(brief.friction * brief.tangential_arm / brief.normal_arm, -1, 1))
    )
    with drawing(
        "A circle of friction forces, with three marked: round the stem, nearly along the stem,"
        " and round the stem the other way.",
        height=2.3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -2.8 - 1.2j, 2.8 + 1.5j)
        sketch.disc(0, 1, "#F1F2F4")
        sketch.guide(-1.1j, 1.1j)
        sketch.label(1.1j, "along the stem", -1 + 0.5j, style.GREY)
        sketch.dimension(0, polar(-2.3), "")
        sketch.label(polar(-2.3), r"$\mu N_1$", polar(-2.3), style.DIMENSION)
        sketch.force(0, 1, "A: closing")
        sketch.force(0, polar(hardest), "B: hardest pull", side=1 + 1j)
        sketch.force(0, -1, "C: reversed")
        sketch.line(*arc(0, 0.35, 0, hardest), colour=style.DIMENSION, weight=0.7)
        sketch.label(polar(hardest / 2, 0.5), r"$\psi$", colour=style.DIMENSION)
    return figure


def cut_checks(brief: GrappleBrief) -> Drawing:
    """Plot the checks of the arm's cut against the friction, with the cylinder unchanged."""
    built = brief.changed(bore=design(brief).bore)
    with drawing(
        "With more friction, the stress from just holding the tree falls, but the stresses at"
        " full pressure rise.",
        height=2.8,
    ) as figure:
        (axes,) = figure.plots("")
        coefficients = np.linspace(0.6, 1.2, 13)
        designs = [design(built.changed(friction=value)) for value in coefficients]
        names = ["Arm at full pressure", "Weld shear", "Arm stress"]
        utilisations(axes, coefficients, designs, names)
        design_line(axes, float(brief.friction))
        axes.set_xlabel(r"Friction $\mu$")
        axes.legend(loc="lower left")
    return figure


def root(brief: GrappleBrief) -> Drawing:
    """Draw the arm's root, laid level, with the rod's force resolved along and across it."""
    along = float(brief.normal_arm - brief.section_normal_arm)
    length = abs(complex(along, float(brief.tangential_arm - brief.section_tangential_arm)))
    rod = polar(float(np.arcsin(min(1, brief.rod_arm / length))))
    with drawing(
        "The root of an arm between the rod's pin and the pivot. The rod pulls at a slant, and"
        " the pivot pushes back along the root and across it.",
        height=2.4,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -1.3 - 0.62j, 2 + 0.9j)
        sketch.bar(-0.6 + 0.1j, -0.3, 0, 1, thickness=9)
        sketch.label(-0.65 + 0.1j, "to the\ncontact", -1)
        sketch.guide(0, 1.15 * rod)
        sketch.dimension(rod * rod.real, 1, "$a_r$")
        sketch.dimension(0, 1, "$l_O$", -24)
        sketch.force(0, 0.55 * rod, "$F_r$", side=-1 + 1j)
        sketch.force(1.04, -0.5, "$N_O$", push=True)
        sketch.force(1 + 0.04j, -0.4j, "$V_O$", push=True)
        for pin in (0, 1):
            sketch.hinge(pin)
        sketch.note(-0.03 - 0.03j, -22 - 18j, "rod's pin")
        sketch.note(1.03 - 0.03j, 22 - 18j, "pivot")
    return figure


def half_bushes() -> Drawing:
    """Draw how the two halves of a pivot's bush share a force and a moment, in two views."""
    views = (
        ("(a) Forces along the arm", "$N_O$", "$M_O$", "x"),
        ("(b) Forces across the arm", "$V_O$", "$T_O$", "y"),
    )
    with drawing(
        "Two views of an arm on its pin. In each, a force is shared equally by the two halves of"
        " the bush, and a moment adds to one half and takes from the other.",
        height=3.2,
    ) as figure:
        for n, (title, force, moment, way) in enumerate(views):
            sketch = figure.sketch((n / 2, 0, 0.5, 1), -1.9 - 2.3j, 1.9 + 3.4j, title)
            sketch.block(-1 - 0.6j, 1 + (0.6j if n else 1.3j), "#F1F2F4")
            for side in (1, -1):
                sketch.block(0.5 * side - 0.33j, side + 0.33j, style.SKY)
            sketch.block(-1.45 - 0.2j, 1.45 + 0.2j)
            sketch.label(0, "pin")
            top = 0.6j if n else 1.3j
            sketch.force(top, -0.55j, force, push=True, side=1)
            sketch.moment(top + 0.55j, 2.5, 0.5, moment, 22)
            sketch.force(0.75 - 0.33j, 1.25j, f"$F_{{{way}1}}$", push=True, side=1)
            sketch.force(-0.75 - 0.33j, 0.65j, f"$F_{{{way}2}}$", push=True, side=-1)
            sketch.guide(-0.75 - 1j, -0.75 - 1.6j)
            sketch.dimension(-0.75 - 1.6j, 0.75 - 1.6j, "$l_p$", -6)
            if not n:
                sketch.dimension(-1 + 0.65j, 1 + 0.65j, "$B$")
                sketch.note(-0.9 + 0.28j, -18 + 12j, "half\nbush")
                sketch.note(0.9 + 1.1j, 12 + 0j, "arm")
    return figure


def wrap(brief: GrappleBrief) -> Drawing:
    """Plot the share of the adopted cylinder's force that is needed, against the wrap angle."""
    built = brief.changed(bore=design(brief).bore)
    with drawing(
        "As the wrap deepens, the unaided grip needs less rod force. The simple method needs"
        " much less, and hardly changes.",
        height=2.8,
    ) as figure:
        (axes,) = figure.plots("")
        angles = np.linspace(15, 45, 31)
        designs = [design(built.changed(wrap_angle=angle)) for angle in np.radians(angles)]
        utilisations(
            axes, angles, designs, ["Rod force hoisting", "Rod force unaided", "Rod force"]
        )
        design_line(axes, float(np.degrees(brief.wrap_angle)))
        axes.set_xlabel(r"Wrap angle $\beta$, degrees")
        axes.legend(loc="lower left")
    return figure


def sensitivity(brief: GrappleBrief) -> Drawing:
    """Plot the adopted grapple's checks against the slope and against the friction."""
    adopted = design(brief)
    built = brief.changed(bore=adopted.bore)
    structure = "Pivot pin pressure" if "Pivot" in adopted.checks.parts else "Arm stress"
    names = ["Rod force hoisting", "Rod force", structure]
    with drawing(
        "The rod force needed rises gently with the slope and steeply as friction falls. The"
        " load on the pivot rises with the friction.",
        height=3.0,
    ) as figure:
        slope, friction = figure.plots("(a) Steeper ground", "(b) Other bark")
        angles, coefficients = np.linspace(0, 35, 15), np.linspace(0.4, 1, 25)
        designs = [design(built.changed(slope=angle)) for angle in np.radians(angles)]
        utilisations(slope, angles, designs, names)
        designs = [design(built.changed(friction=value)) for value in coefficients]
        utilisations(friction, coefficients, designs, names)
        design_line(slope, float(np.degrees(brief.slope)))
        design_line(friction, float(brief.friction))
        slope.set_xlabel(r"Slope $\alpha$, degrees")
        slope.legend(loc="lower right")
        friction.set_xlabel(r"Friction $\mu$")
        friction.legend().remove()
    return figure
