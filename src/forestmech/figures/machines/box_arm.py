"""Figures for the box arm and its welds."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch
from forestmech.figures.machines._sections import box_section
from forestmech.figures.page import Drawing, drawing
from forestmech.parts.box_arm import BoxArm, SectionLoads
from forestmech.parts.load_cases import LoadCases
from forestmech.results import Result


def _pierced(sketch: Sketch, arm: BoxArm, hole: float) -> None:
    outer = complex(arm.width, arm.depth) / 2
    inner = outer - complex(arm.web_thickness, arm.flange_thickness)
    for up in (1, -1):
        sketch.block(-outer.real + 1j * up * inner.imag, outer.real + 1j * up * outer.imag)
        for side in (1, -1):
            sketch.block(
                complex(side * inner.real, up * hole / 2),
                complex(side * outer.real, up * inner.imag),
                style.SKY,
            )
    sketch.dimension(-outer.real - 0.5j * hole, -outer.real + 0.5j * hole, "$d_p$", 10)
    sketch.note(0.5j * (outer.imag + inner.imag), -8 + 14j, "flange, $h_1$")
    sketch.note(complex(outer.real + inner.real, -outer.imag * 1.3) / 2, 12 - 6j, "web, $h_2$")
    sketch.force(0, 0.6j * inner.imag, "$V$")
    sketch.force(0, 1.35 * outer.real, "$V_y$")
    sketch.moment(0, -0.15 * np.pi, -1.3 * np.pi, "$T$", 12)


def _corner(sketch: Sketch) -> None:
    sketch.block(-1.6, 1.9 + 0.9j)
    sketch.block(-2.4j, 0.8, style.SKY)
    sketch.body(0.8, 1.6, 0.8 - 0.8j, fill=style.GREY)
    sketch.line(0.8, 1.2 - 0.4j, colour="white", weight=1.3)
    sketch.dimension(1.6, 1.6 - 0.8j, "$w$", 16)
    sketch.note(1.2 - 0.4j, 14 - 34j, "throat,\n$0.7w$")
    sketch.label(0.45j, "flange")
    sketch.note(0.3 - 1.5j, -14, "web")


def section(arm: BoxArm, hole: float) -> Drawing:
    """Draw the whole section, the section through a hole with its loads, and a corner's weld."""
    size = float(max(arm.depth, arm.width))
    with drawing(
        "A hollow rectangular section; the same through a pin's hole in both webs, with two shear"
        " forces and a torque; and a fillet weld between a flange and a web.",
        height=2.6,
    ) as figure:
        window = size * (-0.62 - 0.75j), size * (0.72 + 0.75j)
        box_section(figure.sketch((0, 0, 0.35, 1), *window, "(a)"), arm)
        window = size * (-0.62 - 0.75j), size * (0.82 + 0.75j)
        _pierced(figure.sketch((0.35, 0, 0.38, 1), *window, "(b)"), arm, hole)
        _corner(figure.sketch((0.74, 0, 0.26, 1), -1.9 - 3.2j, 3.2 + 1.8j, "(c)"))
    return figure


def _tube(sketch: Sketch, centre: complex) -> None:
    sketch.block(centre - 0.7 - 1j, centre + 0.7 + 1j)
    sketch.block(centre - 0.55 - 0.85j, centre + 0.55 + 0.85j, "white")


def corner_stresses() -> Drawing:
    """Draw the sign of the stress at each corner, for the axial force and for each moment."""
    corners = 0.7 + 1j, -0.7 + 1j, -0.7 - 1j, 0.7 - 1j
    with drawing(
        "Three views of a box. The axial force stretches all four corners, one moment the top two"
        " and the other the right two. So all three stretch the top right corner.",
        height=1.6,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -2.2 - 1.7j, 10.2 + 1.6j)
        for centre, (name, signs) in enumerate(
            {"N_s": "++++", "M_z": "++−−", "M_y": "+−−+"}.items()
        ):
            _tube(sketch, 4 * centre)
            sketch.label(4 * centre + 0.35j * (name != "N_s"), f"${name}$")
            sketch.disc(4 * centre + 1.3 * corners[0], 0.26, "white")
            for corner, sign in zip(corners, signs, strict=True):
                sketch.label(4 * centre + 1.3 * corner, sign, 0, style.FORCE)
        sketch.guide(2.8, 5.2)
        sketch.guide(8 - 1.4j, 8 + 0.05j)
        sketch.guide(8 + 0.65j, 8 + 1.4j)
    return figure


def shear_flow() -> Drawing:
    """Draw the force in each plate of a twisted box."""
    with drawing(
        "Four forces run round a box, one along each plate, all turning the same way.", height=1.8
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -5 - 1.85j, 5 + 1.6j)
        _tube(sketch, 0)
        for way in (1, -1):
            sketch.force(way * (0.625 - 0.7j), way * 1.4j)
            sketch.force(way * (0.45 + 0.925j), -way * 0.9)
        sketch.label(0.75, "$q_T\\,(H - h_1)$", 1, style.FORCE)
        sketch.label(1.05j, "$q_T\\,(B - h_2)$", 1j, style.FORCE)
        sketch.dot(0)
        sketch.dimension(-0.625 - 0.925j, -0.625 + 0.925j, "$H - h_1$", 24)
        sketch.dimension(-0.625 - 0.925j, 0.625 - 0.925j, "$B - h_2$", -16)
    return figure


def cranked_arm() -> Drawing:
    """Draw an arm whose end is off its axis, with the three forces of a stem."""
    with drawing(
        "An arm runs from a pin, and bends down near its end. There a stem presses across it, along"
        " it and out of the page.",
        height=1.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.25 - 0.33j, 1 + 0.13j)
        end = 0.6 - 0.15j
        sketch.bar(-0.12, 0.45, end, thickness=13)
        sketch.hinge(0)
        sketch.guide(-0.16, 0.85)
        sketch.force(end, -0.13j, "$V$", side=1)
        sketch.force(end, -0.14, "$N_s$")
        sketch.disc(end, 0.016, "white")
        sketch.dot(end, style.FORCE)
        sketch.label(end + 0.03, "$V_y$", 1, style.FORCE)
        sketch.dimension(0, 0.6, "$l$", 22)
        sketch.line(end + 0.1, end + 0.2, weight=0.5, colour=style.DIMENSION)
        sketch.dimension(end + 0.18, 0.78, "$e$")
        sketch.note(-0.01j, -14 - 22j, "pin")
    return figure


def flange_piece() -> Drawing:
    """Draw a short piece of a flange as a free body, with the forces of its two welds."""
    with drawing(
        "A piece of flange is pulled at both ends, harder at one. A force along each edge, from the"
        " welds, makes up the difference.",
        height=1.6,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -4.4 - 1.3j, 5.4 + 1.3j)
        sketch.block(-0.9 - 0.6j, 0.9 + 0.6j)
        sketch.force(-0.9, -1.1, "$M_z S/I_z$")
        sketch.force(0.9, 1.7, "$(M_z + V dx)\\,S/I_z$")
        for edge in (0.72j, -0.72j):
            sketch.force(0.5 + edge, -1)
            sketch.label(edge, "$q_w\\,dx$", edge, style.FORCE)
        sketch.dimension(-0.9, 0.9, "$dx$")
    return figure


def hole_sizes(arm: BoxArm, loads: LoadCases[SectionLoads], hole: float) -> Drawing:
    """Plot the checks of stress against the diameter of the pin's hole."""
    holes = np.linspace(0.1, 1, 19) * float(arm.largest_hole)
    boxes = [Result(checks=arm.checks(loads, hole=each)) for each in holes]
    with drawing(
        "The corner's stress rises with the hole, and fails long before the webs' shear does.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        utilisations(axes, 1e3 * holes, boxes, ["Arm net section at hole", "Arm wall shear"])
        design_line(axes, 1e3 * hole)
        axes.set(xlabel="Diameter of the hole $d_p$, mm", ylim=(0, 1.2))
    return figure


def wall() -> Drawing:
    """Draw a long plate that has buckled into square waves."""
    with drawing(
        "A long plate, pressed along its length, has buckled into a row of dents and bulges, each"
        " as long as the plate is broad.",
        height=1.6,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -1.1 - 0.45j, 5.3 + 1.1j)
        sketch.block(0, 4 + 1j)
        x, y = np.meshgrid(np.linspace(0, 4, 161), np.linspace(0, 1, 41))
        waves = np.sin(np.pi * x) * np.sin(np.pi * y)
        levels = [-0.9, -0.6, -0.3, 0.3, 0.6, 0.9]
        sketch.axes.contour(x, y, waves, levels, colors=style.INK, linewidths=0.6, zorder=3)
        for end, way in ((0, 1), (4, -1)):
            for height in (0.1, 0.3, 0.5, 0.7, 0.9):
                text = r"$\sigma$" if height == 0.5 else ""
                sketch.force(end + 1j * height, 0.35 * way, text, push=True)
        sketch.dimension(1, 2, r"$\ell$", -8)
        sketch.dimension(4.9, 4.9 + 1j, "$b$", -2)
    return figure


def spread(arm: BoxArm, factor: float) -> BoxArm:
    """Return a box of about the same area, `factor` times as large and with thinner plates."""
    return arm.changed(
        depth=arm.depth * factor,
        width=arm.width * factor,
        flange_thickness=arm.flange_thickness / factor,
        web_thickness=arm.web_thickness / factor,
    )


def governing(arm: BoxArm, loads: LoadCases[SectionLoads], hole: float) -> Drawing:
    """Plot the checks as the same steel is spread into ever larger, thinner boxes."""
    factors = np.linspace(0.8, 2.2, 36)
    boxes = [Result(checks=spread(arm, factor).checks(loads, hole=hole)) for factor in factors]
    with drawing(
        "As a box grows and its walls thin, its stress falls and its walls come nearer to"
        " buckling; the curves cross.",
        height=2.9,
    ) as figure:
        (axes,) = figure.plots("")
        names = ["Arm net section at hole", "Arm web buckling", "Arm flange buckling"]
        utilisations(axes, 1e3 * float(arm.depth) * factors, boxes, names)
        design_line(axes, 1e3 * float(arm.depth))
        axes.set(xlabel="Depth $H$, mm", ylim=(0, 1.8))
    return figure
