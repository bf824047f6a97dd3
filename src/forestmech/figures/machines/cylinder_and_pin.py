"""Figures for the cylinder and the pinned joint."""

import numpy as np
from matplotlib.axes import Axes

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.machines._sections import cylinder_section, loaded_pin
from forestmech.figures.page import Drawing, drawing
from forestmech.parts.hydraulic_cylinder import Cylinder
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import PinnedJoint
from forestmech.quantities import Value
from forestmech.results import Result


def _strut(sketch: Sketch, ram: Cylinder) -> None:
    if ram.closed_length is None or ram.stroke is None:
        raise ValueError("stroke and closed_length must be given, to draw a cylinder's length")
    closed, bore, rod = float(ram.closed_length), float(ram.bore), float(ram.rod)
    length = closed + float(ram.stroke)
    gland, piston = closed - bore / 2, closed - 1.6 * bore
    sketch.block(-0.25j * bore, bore / 2 + 0.25j * bore)
    sketch.block(bore / 2 - 0.5j * bore, gland + 0.5j * bore, "white")
    sketch.block(bore / 2 - 0.5j * bore, piston + 0.5j * bore, style.OIL)
    sketch.block(piston - 0.5j * rod, length + 0.5j * rod)
    sketch.block(piston - 0.5j * bore, piston + bore / 2 + 0.5j * bore, style.GREY)
    for eye in (0, length):
        sketch.disc(eye, 0.45 * bore)
        sketch.hinge(eye)
    along = np.linspace(0, 1, 50)
    bow = length * (along + 0.09j * np.sin(np.pi * along))
    sketch.line(*bow, colour=style.VERMILION, dashes="--")
    sketch.guide(0, length)
    sketch.dimension(bow[20].real, bow[20], "")
    sketch.label(bow[20].real + 0.65j * bow[20].imag, "$f$", 1, style.DIMENSION)
    sketch.force(-0.45 * bore, 0.09 * length, "$F_r$", push=True)
    sketch.force(length + 0.45 * bore, -0.09 * length, "$F_r$", push=True)
    sketch.note(0.85 * length + 0.25j * rod, 14 + 26j, "rod, $d_r$")
    sketch.dimension(0, closed, "$L_{c0}$", -22)
    sketch.dimension(closed, length, "$s$", -22)
    sketch.dimension(0, length, "$L_c$", -44)


def cylinder(ram: Cylinder) -> Drawing:
    """Draw a cylinder that pulls, in section, and `ram` pushing with its rod out."""
    with drawing(
        "A section of a cylinder with oil on its rod side; and a cylinder between two pins with"
        " its rod out, which bows sideways under its own push.",
        height=3.4,
    ) as figure:
        cylinder_section(figure.sketch((0, 0.53, 1, 0.47), -0.9 - 1j, 6.7 + 1j, "(a)"), 0.16)
        length = float((ram.closed_length or 0) + (ram.stroke or 0)) or 1.0
        window = length * (-0.2 - 0.21j), length * (1.2 + 0.14j)
        _strut(figure.sketch((0, 0, 1, 0.5), *window, "(b)"), ram)
    return figure


def _lug(sketch: Sketch, pin: float, outside: float) -> None:
    foot = -1.35j * outside
    sketch.body(foot - outside, foot + outside, *arc(0, outside, 0, np.pi))
    sketch.ground(foot - 1.2 * outside, foot + 1.2 * outside)
    sketch.disc(0, pin, "white")
    for side in (1, -1):
        # The planes start a little inside the pin's width, where it bears.
        x = 0.7 * side * pin
        ends = (complex(x, np.sqrt(radius**2 - x**2)) for radius in (pin, outside))
        sketch.line(*ends, colour=style.VERMILION, dashes="--", weight=1.3)
    sketch.dot(0)
    sketch.force(0, 1.5j * outside, "$F$")
    sketch.note(0.7 * pin + 0.68j * outside, 26 + 12j, "tears\nout", style.VERMILION)
    sketch.dimension(-pin, pin, "$d_p$", -pin / sketch.pt - 8)
    sketch.dimension(foot - outside, foot + outside, "$D_l$", -14)


def joint(pinned: PinnedJoint) -> Drawing:
    """Draw the loads on a pin, and one lug from the side."""
    with drawing(
        "A pin pressed down along its bush and up along two lugs; and a lug from the side, with"
        " the two planes on which the pin would tear out.",
        height=2.6,
    ) as figure:
        size = float(pinned.bush_width / 2 + pinned.lug_width)
        window = size * (-1.5 - 1.6j), size * (1.8 + 1.6j)
        loaded_pin(figure.sketch((0, 0, 0.55, 1), *window, "(a)"), pinned)
        pin = float(pinned.diameter) / 2
        outside = float(pinned.lug_diameter or 4 * pin) / 2
        window = outside * (-1.6 - 2.1j), outside * (1.9 + 1.9j)
        _lug(figure.sketch((0.55, 0, 0.45, 1), *window, "(b)"), pin, outside)
    return figure


def _plot_rod(axes: Axes, ram: Cylinder, force_needed: Value) -> None:
    rods = np.linspace(0.6, 1.2, 31) * float(ram.rod)
    cylinders = [ram.changed(rod_diameter=d).checks(force_needed=force_needed) for d in rods]
    names = ["Rod buckling", "Rod stress"]
    utilisations(axes, 1e3 * rods, [Result(checks=c) for c in cylinders], names)
    design_line(axes, 1e3 * float(ram.rod))
    axes.set(xlabel="Rod diameter $d_r$, mm", ylim=(0, 3))


def _plot_pin(axes: Axes, pinned: PinnedJoint, loads: LoadCases[Value]) -> None:
    pins = np.linspace(0.6, 1.2, 31) * float(pinned.diameter)
    joints = [pinned.changed(diameter=d).checks(loads) for d in pins]
    names = ["Pin bending at stall", "Pin pressure", "Pin shear at stall"]
    utilisations(axes, 1e3 * pins, [Result(checks=c) for c in joints], names)
    design_line(axes, 1e3 * float(pinned.diameter))
    axes.set(xlabel="Pin diameter $d_p$, mm", ylim=(0, 3))


def rod_checks(ram: Cylinder, force_needed: Value) -> Drawing:
    """Plot a rod's checks against its diameter."""
    with drawing("A rod's buckling governs long before its stress does.", height=2.4) as figure:
        _plot_rod(figure.plots("")[0], ram, force_needed)
    return figure


def pin_checks(pinned: PinnedJoint, loads: LoadCases[Value]) -> Drawing:
    """Plot a pin's checks against its diameter."""
    with drawing("A pin's bending governs before its pressure or its shear.", height=2.4) as figure:
        _plot_pin(figure.plots("")[0], pinned, loads)
    return figure


def governing(ram: Cylinder, pinned: PinnedJoint, force_needed: Value) -> Drawing:
    """Plot the rod's checks and the pin's side by side."""
    with drawing(
        "A rod's buckling governs long before its stress does; a pin's bending governs before its"
        " pressure or its shear.",
        height=3.0,
    ) as figure:
        left, right = figure.plots("(a) The rod", "(b) The pin")
        _plot_rod(left, ram, force_needed)
        _plot_pin(right, pinned, ram.rod_loads(force_needed))
    return figure


def pin_balances() -> Drawing:
    """Draw the bearing pressure round a pin, and half of the pin as a free body."""
    with drawing(
        "Pressure acts all round one half of a pin. Half of the pin, cut in its middle, is pushed"
        " up by a lug and down by half of the bush, and carries a moment at the cut.",
        height=2.1,
    ) as figure:
        end = figure.sketch((0, 0, 0.4, 1), -2.1 - 1.9j, 2.1 + 2j, "(a)")
        end.disc(0, 1)
        for angle in np.linspace(0.08, np.pi - 0.08, 9):
            end.force(polar(angle), polar(angle, -0.55), push=True)
        end.label(polar(0.6, 1.6), "$p_b$", 1 + 1j, style.FORCE)
        end.guide(0, 1j)
        end.guide(0, polar(0.82))
        end.angle(0, 0.82, np.pi / 2, r"$\psi$", 14)
        end.dimension(-1, 1, "$d_p$", -1 / end.pt - 8)

        half = figure.sketch((0.4, 0, 0.6, 1), -1.1 - 2j, 5.3 + 2j, "(b)")
        bush, gap, lug = 2, 0.4, 2
        middle = bush + gap + lug / 2
        half.block(-0.45j, bush + gap + lug + 0.45j)
        half.force(bush / 2 + 0.45j, -0.9j, "$F/2$, from the bush", push=True, side=1)
        half.force(middle - 0.45j, 0.9j, "$F/2$", push=True, side=1)
        half.label(middle + 0.15 - 1.75j, "from a lug", 1, style.FORCE)
        half.moment(-0.1, 1.35 * np.pi, 0.65 * np.pi, "$M$")
        half.dimension(0.45j, bush / 2 + 0.45j, "$b_p/4$", 10)
        half.dimension(-0.45j, middle - 0.45j, "$b_p/2 + b_0 + b_l/2$", -18)
    return figure
