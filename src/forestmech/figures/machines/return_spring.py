"""Figures for the return spring."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.return_spring import ReturnSpringBrief, ReturnSpringDesign, design


def _whole(sketch: Sketch, brief: ReturnSpringBrief) -> None:
    result, wire = design(brief), float(brief.wire_diameter)
    radius, length = float(result.mean_diameter) / 2, float(result.free_length)
    thickness = wire / sketch.pt - 1.8
    left, right = -radius + wire / 2, length + radius - wire / 2
    sketch.bar(*arc(left, radius, 0.05, 1.78 * np.pi), thickness=thickness)
    sketch.bar(*arc(right, radius, np.pi, -0.78 * np.pi), thickness=thickness)
    for coil in range(round(float(result.coils)) + 1):
        x = (coil + 0.5) * wire
        sketch.bar(x - wire / 4 - 1j * radius, x + wire / 4 + 1j * radius, thickness=thickness)
    sketch.guide(left - radius, right + radius)
    for centre, side in ((left, -1), (right, 1)):
        sketch.force(centre + side * (radius + wire / 2), side * 0.9 * radius, "$P$")
    sketch.dimension(-1j * radius, length - 1j * radius, "$L_0$", -13)
    inside, bend = right + 1j * (radius - wire / 2), right + polar(2.45, radius)
    for point, name, way in ((inside, "A", -1j), (bend, "B", 1.6 - 1j)):
        sketch.dot(point, style.FORCE)
        sketch.label(point, name, way)
    sketch.note(left + 1j * radius, -10 + 6j, "full loop")


def _half_loop(sketch: Sketch) -> None:
    """Draw the outer part of a loop, cut at A, in radii of the loop."""
    sketch.guide(-1.2, 1)
    sketch.bar(*arc(0, 1, np.pi / 2, -0.78 * np.pi), thickness=6)
    sketch.force(1.1, 0.8, "$P$")
    sketch.force(-0.1 + 1j, -0.9, "$P$")
    sketch.moment(1j, 2.6, 0.1, "$M$", 13)
    sketch.dot(0.9j, style.FORCE)
    sketch.label(0.88j, "A", -1j)
    sketch.dimension(-0.7 + 0j, -0.7 + 1j, "$D/2$")


def _bend(sketch: Sketch, ratio: float) -> None:
    """Draw the hook edge on, in wire diameters."""
    thickness = 1 / sketch.pt - 1.8
    for x in (-2, -1):
        sketch.bar(x - 4j, x + 4j, thickness=thickness)
    centre = ratio * (1 - 1j)
    sketch.bar(-4j, *arc(centre, ratio, np.pi, np.pi / 2), 6.5, thickness=thickness)
    sketch.force(7, 1.8, "$P$", side=1j)
    sketch.dot(centre, style.DIMENSION)
    sketch.line(centre, centre + polar(1.9, ratio), colour=style.DIMENSION, weight=0.6)
    sketch.label(centre, "$r_B$", 1, style.DIMENSION)
    inside = centre + polar(2.7, ratio - 0.5)
    sketch.dot(inside, style.FORCE)
    sketch.note(inside, 8 - 18j, "B")


def spring(brief: ReturnSpringBrief) -> Drawing:
    """Draw the spring to scale, a loop as a free body, and the bend of a hook."""
    result = design(brief)
    length, size = float(result.free_length), float(result.mean_diameter)
    with drawing(
        "An extension spring with a loop at each end; a loop that is cut at its side carries a"
        " force and a bending moment; the loop leaves the body by a tight bend.",
        height=3.7,
    ) as figure:
        window = -size * (1.75 + 0.95j), length + size * (1.75 + 0.8j)
        _whole(figure.sketch((0, 0.5, 1, 0.5), *window, "(a)"), brief)
        _half_loop(figure.sketch((0.1, 0, 0.42, 0.48), -1.8 - 1.2j, 2.3 + 1.8j, "(b)"))
        edge_on = figure.sketch((0.58, 0, 0.32, 0.48), -4.5 - 6j, 9.5 + 6j, "(c)")
        _bend(edge_on, float(brief.bend_radius_ratio))
    return figure


def characteristic(brief: ReturnSpringBrief) -> Drawing:
    """Plot force against extension, with the three positions that a drawing of a spring states."""
    result = design(brief)
    forces = np.array([brief.preload, result.working_force, result.limit_force])
    extensions = 1e3 * np.array(
        [result.preload_extension, result.working_extension, result.limit_extension]
    )
    with drawing(
        "A straight line of force against extension, marked at the preload, the working force"
        " and the limit force.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot([0, extensions[-1]], [0, forces[-1]])
        axes.fill_between(extensions[:2], forces[:2], color=style.OIL, linewidth=0)
        names = ("installed", "end of stroke", "limit")
        for number, (x, force, name) in enumerate(zip(extensions, forces, names, strict=True), 1):
            axes.plot([x, x], [0, force], color=style.GREY, linestyle="-", linewidth=0.7)
            axes.plot(x, force, "o", color=style.BLUE)
            text = f"$P_{number}$ = {force:.0f} N" + ("\n" if number == 1 else ", ") + name
            shift = (18, 12) if number == 1 else (-6, 3)
            axes.annotate(text, (x, force), shift, textcoords="offset points", ha="right")
        level = 0.5 * float(forces[0])
        arrow = {"arrowstyle": "<|-|>", "color": style.DIMENSION, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (extensions[0], level), (extensions[1], level), arrowprops=arrow)
        axes.text(extensions[:2].mean(), 1.3 * level, "stroke $s$", color=style.DIMENSION)
        axes.set(xlabel="Extension $f$, mm", ylabel="Force $P$, N", xticks=[0, *extensions.round()])
        axes.set(xlim=(0, 1.05 * extensions[-1]), ylim=(0, 1.15 * float(forces[-1])))
        axes.grid(visible=False)
    return figure


def _at_required_rate(brief: ReturnSpringBrief) -> ReturnSpringDesign:
    # Whole coils would put a ripple on every curve.
    trial = design(brief)
    return design(brief.changed(coils=trial.coil_rate / trial.required_rate))


def wire_choice(brief: ReturnSpringBrief) -> Drawing:
    """Plot the stresses and the length of the springs that each wire gives in one envelope."""
    wires = np.linspace(0.8, 1.15, 29) * float(brief.wire_diameter)
    designs = [_at_required_rate(brief.changed(wire_diameter=wire)) for wire in wires]
    with drawing(
        "Thicker wire lowers all three stresses, and makes the spring longer.", height=2.9
    ) as figure:
        stress, length = figure.plots("(a) Strength", "(b) Space")
        utilisations(stress, 1e3 * wires, designs, ["Coil shear", "Hook bending", "Hook shear"])
        length.plot(
            1e3 * wires, [1e3 * float(each.limit_length) for each in designs], label="at the limit"
        )
        length.plot(1e3 * wires, [1e3 * float(each.free_length) for each in designs], label="free")
        length.set(ylabel="Body length, mm", xlim=stress.get_xlim(), ylim=(0, None))
        length.legend(loc="upper left")
        for axes in (stress, length):
            design_line(axes, 1e3 * float(brief.wire_diameter))
            axes.set_xlabel("Wire diameter $d$, mm")
    return figure
