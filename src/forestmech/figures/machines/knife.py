"""Figures for the shear knife."""

import numpy as np

from forestmech.elements import cylinder, section
from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.machines._sections import cylinder_section
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.knife import KnifeBrief, cutting_force, design
from forestmech.quantities import FloatArray, Value


def mechanism(brief: KnifeBrief) -> Drawing:
    """Draw the knife from above, and the free body of its lever."""
    radius, half = float(brief.tree_diameter) / 2, float(brief.blade_width) / 2
    overhang = float(brief.blade_overhang)
    # The manual gives only the ratio of the arms; this length leaves room for the cylinder.
    cut = 2.8 * overhang
    rod, holder, tip = cut / float(brief.lever_ratio), cut - overhang, cut + 1.25 * radius
    with drawing(
        "A cylinder pulls a pivoted blade through a stem that rests on an anvil; beside it, the"
        " three forces on the lever.",
        height=3.1,
    ) as figure:
        window = cut * (-0.22 - 0.5j), cut * (1.45 + 1.2j)
        plan = figure.sketch((0, 0, 0.52, 1), *window, "(a)")
        centre = cut + 1j * (half + 0.3 * radius)
        plan.stem(centre, radius)
        anvil = arc(centre, radius + plan.pt, np.pi * 0.75, np.pi * 0.25)
        plan.line(*anvil, weight=3)
        plan.ground(centre + radius * (0.6 + 1.05j), centre + radius * (-0.6 + 1.05j))
        plan.block(holder - 1j * half, tip + 1j * half, style.SKY)
        bevel = float(brief.blade_thickness / np.tan(brief.edge_angle))
        plan.block(holder + 1j * (half - bevel), tip + 1j * half, "white")
        lever = -0.04 + 0.04j, holder + 1.1j * half, holder - 1.1j * half, -0.04 - 0.04j
        plan.body(*lever)
        plan.support(rod + 1.02j * cut, 1j)
        plan.cylinder(rod + 1.02j * cut, rod, bore=0.2 * cut)
        plan.support(0, -1)
        plan.label(0.04j, "$O$", 1j)
        plan.dimension(centre - radius, centre + radius, "$D_t$", radius / plan.pt + 22)
        plan.dimension(holder - 1j * half, cut - 1j * half, "$e$", -14)
        plan.note(centre + radius * polar(0.9), 14 + 9j, "anvil")
        plan.note(tip - 0.03 - 0.6j * half, 3 - 24j, "blade")
        plan.note(0.45 * holder - 0.4j * half, -6 - 24j, "holder")
        plan.note(rod - 0.1 * cut + 0.55j * cut, -12 + 4j, "cylinder")

        free = figure.sketch((0.52, 0, 0.48, 1), window[0], window[1] - 0.13 * cut, "(b)")
        free.block(holder - 1j * half, tip + 1j * half, style.SKY)
        free.body(*lever)
        free.hinge(0)
        free.hinge(rod)
        scale = 0.4 * cut
        pull = 1j * polar(float(brief.rod_angle), scale * float(brief.lever_ratio))
        free.force(cut + 1j * half, -1j * scale, "$F_c$", push=True)
        free.force(rod, pull, "$F_r$")
        free.force(0.01j, -(pull - 1j * scale), "$F_O$", push=True)
        free.dimension(0, rod, "$a_r$", -29)
        free.dimension(0, cut, "$a_c$", -49)
    return figure


def _blade(sketch: Sketch, brief: KnifeBrief) -> None:
    width, thickness = float(brief.blade_width), float(brief.blade_thickness)
    shape = section.bevelled_plate(width=width, thickness=thickness, edge_angle=brief.edge_angle)
    angle, centroid = float(brief.edge_angle), float(shape.fibre)
    top = 1j * thickness
    sketch.body(0, width, width + top, thickness / np.tan(angle) + top, fill=style.SKY)
    sketch.guide(0, polar(angle, 0.34 * width))
    sketch.angle(0, 0, angle, r"$\theta$", 54)
    sketch.guide(centroid - 0.03j * width, centroid + 0.13j * width)
    sketch.label(centroid + 0.13j * width, "neutral axis", 1j)
    sketch.dimension(0, centroid, "$y$", -13)
    sketch.dimension(0, width, "$b$", -32)
    sketch.dimension(width, width + top, "$h$", -9)


def _joint(sketch: Sketch, brief: KnifeBrief) -> None:
    bush, lug = float(brief.bush_width) / 2, float(brief.lug_width)
    pin = float(brief.pin_diameter) / 2
    outer, end = 1.9 * pin, bush + lug
    sketch.block(-bush - 1j * outer, bush + 1.15j * outer, style.SKY)
    for side in (1, -1):
        sketch.block(side * bush - 1.2j * outer, side * end + 1j * outer)
        foot = side * (bush + lug / 2) - 1.2j * outer
        sketch.force(foot, -0.7j * pin, "$F_O/2$", side=side)
    sketch.block(-1.08 * end - 1j * pin, 1.08 * end + 1j * pin, "white")
    for side in (1, -1):
        sketch.line(side * bush - 1j * pin, side * bush + 1j * pin, dashes="--")
    sketch.force(1.15j * outer, 1.0j * pin, "$F_O$", side=1)
    sketch.dimension(1.08 * end - 1j * pin, 1.08 * end + 1j * pin, "$d_p$", -10)
    sketch.label(0, "pin")
    sketch.label(1.55j * pin, "bush")
    sketch.note(-bush - lug / 2 + 1.5j * pin, -14 + 5j, "lug")
    sketch.dimension(-bush - 1.2j * outer, bush - 1.2j * outer, "$b_p$", -7)


def parts(brief: KnifeBrief) -> Drawing:
    """Draw sections through the cylinder, the blade and the pivot."""
    with drawing(
        "Sections of a cylinder with oil on its rod side, of a bevelled blade, and of a pin"
        " through a bush and two lugs.",
        height=3.5,
    ) as figure:
        top = figure.sketch((0, 0.55, 1, 0.45), -0.9 - 1j, 6.7 + 1j, "(a)")
        cylinder_section(top, float(brief.rod_area_ratio))
        width, pin = float(brief.blade_width), float(brief.pin_diameter)
        window = width * (-0.1 - 0.4j), width * (1.17 + 0.35j)
        _blade(figure.sketch((0, 0, 0.58, 0.53), *window, "(b)"), brief)
        window = pin * (-1.9 - 1.8j), pin * (1.9 + 1.8j)
        _joint(figure.sketch((0.6, 0, 0.4, 0.53), *window, "(c)"), brief)
    return figure


def blade(brief: KnifeBrief) -> Drawing:
    """Draw the blade's section at its holder, and where the force acts as it buckles."""
    width = float(brief.blade_width)
    with drawing(
        "The section of a bevelled blade; beside it, the same section twisted, with the force on"
        " its edge now out of line.",
        height=1.9,
    ) as figure:
        window = width * (-0.1 - 0.4j), width * (1.17 + 0.35j)
        _blade(figure.sketch((0, 0, 0.5, 1), *window, "(a)"), brief)
        window = width * (-0.35 - 0.45j), width * (1.05 + 0.38j)
        _twisted(figure.sketch((0.5, 0, 0.5, 1), *window, "(b)"), brief)
    return figure


def _twisted(sketch: Sketch, brief: KnifeBrief) -> None:
    width, thickness = float(brief.blade_width), float(brief.blade_thickness)
    shape = section.bevelled_plate(width=width, thickness=thickness, edge_angle=brief.edge_angle)
    centroid, twist, top = float(shape.fibre), 0.35, 1j * thickness
    outline = (0, width, width + top, float(thickness / np.tan(brief.edge_angle)) + top)
    edge, *rest = (centroid + (point - centroid) * polar(twist) for point in outline)
    sketch.body(edge, *rest, fill=style.SKY)
    sketch.guide(-0.05 * width, width)
    sketch.force(edge, 0.22 * width, "$F$", push=True)
    sketch.angle(centroid, 0, twist, r"$\gamma_b$", 50)
    sketch.guide(edge, centroid + 1j * edge.imag)
    sketch.dimension(centroid + 1j * edge.imag, centroid, "")
    sketch.label(centroid + 0.55j * edge.imag, r"$y\gamma_b$", 1, style.DIMENSION)


def _required_bores(brief: KnifeBrief, diameters: FloatArray, pressure: Value) -> FloatArray:
    cut = cutting_force(
        tree_diameter=diameters,
        blade_thickness=brief.blade_thickness,
        edge_angle=brief.edge_angle,
        species_factor=brief.species_factor,
        temperature_factor=brief.temperature_factor,
    )
    force = cut * brief.lever_ratio / brief.cylinders
    return np.asarray(
        cylinder.required_bore(force=force, pressure=pressure, rod_area_ratio=brief.rod_area_ratio)
    )


def pressure_slider(brief: KnifeBrief) -> Drawing:
    """Plot the bore that each stem needs, with a slider for the oil's pressure."""
    diameters = np.linspace(0.10, 0.35, 26)
    with drawing(
        "Required bore against stem diameter, over the standard bores. A higher pressure lowers"
        " the curve.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        frames = {}
        for megapascals in sorted({*range(10, 29), round(float(brief.pressure) / 1e6)}):
            bores = _required_bores(brief, diameters, 1e6 * megapascals)
            frames[f"{megapascals} MPa"] = axes.plot(
                1e3 * diameters, 1e3 * bores, "-", c=style.BLUE
            )
        # The ends of the slider stay drawn, so that print too shows what the pressure does.
        for megapascals, offset in ((10, 10), (28, -12)):
            bores = _required_bores(brief, diameters, 1e6 * megapascals)
            axes.plot(1e3 * diameters, 1e3 * bores, "--", c=style.GREY, lw=0.8)
            axes.annotate(
                f"{megapascals} MPa",
                (1e3 * diameters[12], 1e3 * bores[12]),
                xytext=(0, offset),
                textcoords="offset points",
                ha="center",
                va="center",
            )
        design_line(axes, 1e3 * float(brief.tree_diameter))
        axes.set(
            xlabel="Stem diameter $D_t$, mm", ylabel="Required bore $D_c$, mm", xlim=(100, 350)
        )
        axes.set(yticks=[1e3 * bore for bore in cylinder.STANDARD_BORES[4:]], ylim=(50, 250))
        figure.slider("Oil pressure", frames, start=f"{round(float(brief.pressure) / 1e6)} MPa")
    return figure


def sizing(brief: KnifeBrief) -> Drawing:
    """Plot the bore that each stem needs, and how hard each stem works the adopted knife."""
    diameters = np.linspace(0.12, 0.34, 221)
    with drawing(
        "The required bore rises smoothly with stem diameter and the standard bore in steps;"
        " the checks of the adopted knife reach their limits near the design stem.",
        height=3.1,
    ) as figure:
        bores, checks = figure.plots("(a) Choosing the bore", "(b) The adopted knife")
        required = _required_bores(brief, diameters, brief.pressure)
        standard = cylinder.standard_bore(bore=np.minimum(required, cylinder.STANDARD_BORES[-1]))
        bores.plot(1e3 * diameters, 1e3 * standard, label="standard")
        bores.plot(1e3 * diameters, 1e3 * required, label="required")
        bores.set(ylabel="Bore $D_c$, mm", yticks=np.unique(1e3 * standard))
        bores.legend(loc="upper left")
        adopted = brief.changed(bore=design(brief).bore)
        built = [design(adopted.changed(tree_diameter=d)) for d in diameters[::10]]
        names = ["Rod force", "Bush pressure", "Blade bending"]
        names += ["Blade travel" if brief.blade_guided else "Blade buckling"]
        utilisations(checks, 1e3 * diameters[::10], built, names)
        checks.legend(loc="lower right", labelspacing=0.2)
        for axes in (bores, checks):
            design_line(axes, 1e3 * float(brief.tree_diameter))
            axes.set_xlabel("Stem diameter $D_t$, mm")
    return figure


def cantilever() -> Drawing:
    """Draw the blade as a cantilever, and the same blade as it buckles."""
    with drawing(
        "A blade clamped in its holder and loaded on its edge; beside it, the blade has twisted"
        " and swung out of its plane.",
        height=2.2,
    ) as figure:
        flat = figure.sketch((0, 0, 0.5, 1), -0.45 - 0.35j, 1.75 + 1.15j, "(a)")
        flat.block(0, 1.3 + 0.65j, style.SKY)
        flat.block(0.58j, 1.3 + 0.65j, "white")
        flat.ground(0.78j, -0.08j)
        flat.force(1 + 0.65j, -0.3j, "$F_c$", push=True)
        flat.dimension(0, 1, "$e$", -14)
        flat.dimension(1.3, 1.3 + 0.65j, "$b$", -12)
        flat.note(0.4 + 0.63j, 16j, "edge")
        flat.label(-0.06 + 0.33j, "holder", -1)

        bent = figure.sketch((0.5, 0, 0.5, 1), -0.3 - 0.35j, 1.8 + 1.15j, "(b)")
        along, aside = np.linspace(0, 1, 21), -0.75 - 0.55j
        back = 1.3 * along + 0.1 * aside * along**2
        edge = 1.3 * along + 0.65j + 0.42 * aside * along**2
        bent.line(0, 1.3, 1.3 + 0.65j, 0.65j, colour=style.GREY, weight=0.8, dashes="--")
        bent.body(*back, *edge[::-1], fill=style.SKY)
        for strip in (5, 10, 15):
            bent.line(back[strip], edge[strip], weight=0.4)
        bent.ground(0.78j, -0.08j)
        bent.force(edge[16], -0.42j, "$F_{cr}$", push=True)
        bent.note(1.2 + 0.65j, 8 + 14j, "at rest")
        bent.note(back[13], -14j, "buckled")
    return figure


def twisting_moment() -> Drawing:
    """Draw how the bending moment acts on a blade that has twisted, and on one that has curved."""
    with drawing(
        "On a twisted section a part of the moment acts about the weak axis. On a blade that has"
        " curved sideways, a part of the moment acts along the blade as a torque.",
        height=2.1,
    ) as figure:
        end = figure.sketch((0, 0, 0.45, 1), -1.1 - 0.8j, 1.5 + 0.95j, "(a)")
        long = polar(np.pi / 2 + 0.3)
        end.guide(-0.75j, 0.85j)
        end.body(
            *(long * z for z in (-0.7 - 0.04j, 0.7 - 0.04j, 0.7 + 0.04j, -0.7 + 0.04j)),
            fill=style.SKY,
        )
        end.angle(0, np.pi / 2, np.pi / 2 + 0.3, "", 44)
        end.label(0.62j, r"$\gamma_b$", 1, style.DIMENSION)
        weak = 1.15 * long.real * long
        end.guide(weak, 1.15)
        end.force(0, 1.15, "$F x$")
        end.force(0, weak)
        end.label(weak - 0.12, r"$F x \gamma_b$", -1, style.FORCE)

        edge = figure.sketch((0.45, 0, 0.55, 1), -0.35 - 0.5j, 1.5 + 0.75j, "(b)")
        along = np.linspace(0, 1.2, 25)
        curve = along + 0.25j * along**2
        edge.guide(0, 1.3)
        edge.line(*curve, colour=style.SKY, weight=4)
        edge.ground(0.15j, -0.15j)
        edge.dot(curve[-1], style.FORCE)
        edge.label(curve[-1], "$F$", 1j, style.FORCE)
        cut, tangent = curve[10], polar(0.245)
        edge.force(cut, 0.45j * polar(0.5), "$F x$")
        edge.guide(cut, cut + 0.5j * tangent)
        edge.force(cut, -0.2 * tangent, "torque", side=-1j)
        edge.dimension(0.5, 1.2, "$x$", -16)
        edge.label(-0.16j, "holder", -1j)
    return figure


def warping() -> Drawing:
    """Draw how a clamped root makes the blade's edges bend, and so delays the twist."""
    along, lag = np.linspace(0, 1, 41), 0.21
    twist = along - lag * (1 - np.exp(-along / lag))
    with drawing(
        "The edge and the back of a twisting blade must curve away from each other at the holder."
        " So the twist grows as if the blade began a short distance from the holder.",
        height=2.1,
    ) as figure:
        edges = figure.sketch((0, 0, 0.5, 1), -0.3 - 0.5j, 1.35 + 0.55j, "(a)")
        edges.guide(0, 1)
        edges.label(1, "middle", 1)
        for way, name in ((1, "edge"), (-1, "back")):
            strip = along + 0.42j * way * twist
            edges.line(*strip, colour=style.BLUE, weight=2)
            edges.label(strip[-1], name, 1)
        edges.ground(0.2j, -0.2j)
        edges.label(-0.22j, "holder", -1j)

        plot = figure.sketch((0.5, 0, 0.5, 1), -0.25 - 0.28j, 1.45 + 0.82j, "(b)")
        plot.motion(0, 1.2)
        plot.motion(0, 0.62j, r"twist $\gamma_b$")
        plot.line(0, 1 + 0.65j, colour=style.GREY, dashes="--")
        plot.label(1 + 0.65j, "free root", 1, style.GREY)
        plot.line(*(along + 0.65j * twist), colour=style.BLUE, weight=2)
        plot.label(1 + 0.63j * twist[-1], "clamped", 1, style.BLUE)
        plot.guide(lag, 1 + 0.65j * (1 - lag))
        plot.dimension(0, lag, "$b/4$", -9)
        plot.dimension(lag, 1, "$e_f$", -9)
    return figure
