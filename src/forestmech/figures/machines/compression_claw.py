"""Figures for the compression claw."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Point, Sketch, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.compression_claw import ClawBrief, design

_PIVOT = -1.45
_JAW = _PIVOT + np.array([0, -0.04 - 0.7j, 0.04 - 1.3j, 0.7 - 1.9j, 1.35 - 2j])
"""The left jaw from the claw's pivot down, in lengths of the long arm."""


def _mirrored(points: Iterable[Point]) -> list[Point]:
    return [-point.conjugate() for point in points]


def _spring_post(brief: ClawBrief) -> Point:
    """Return the fixed end of the spring, on its line in the middle position."""
    size, middle = float(brief.long_arm), len(brief.weight_angles) // 2
    heading = np.pi / 2 - brief.weight_angles[middle]
    anchor = _PIVOT * size + polar(heading, float(brief.spring_arm))
    return anchor + polar(heading + np.pi - brief.spring_angles[middle], 1.15 * size)


def _bundle(sketch: Sketch, size: float, heading: float) -> None:
    """Fill the jaws up to the claws."""
    half = size * np.array([_PIVOT + polar(heading, 1.2), *_JAW])
    outline = np.array([*half, *_mirrored(half[::-1])])
    sketch.axes.fill(outline.real, outline.imag, fc=style.WOOD, ec="#B8934A", hatch="O", lw=0)


def _pair(sketch: Sketch, brief: ClawBrief, position: int) -> None:
    size, post = float(brief.long_arm), _spring_post(brief)
    heading, pivot = np.pi / 2 - brief.weight_angles[position], _PIVOT * size + 0j
    eye = pivot + polar(heading + float(brief.crank_angle), float(brief.short_arm))
    hook = 1j * (eye.imag - eye.real / np.tan(brief.half_angles[position]))
    anchor, tip = (pivot + polar(heading, arm) for arm in (float(brief.spring_arm), 1.2 * size))
    _bundle(sketch, size, heading)
    for placed in (list, _mirrored):
        sketch.spring(*placed([anchor, post]), width=0.12 * size, coils=7)
        sketch.bar(*placed([eye, pivot, tip]), thickness=4)
        sketch.line(*placed([eye, hook]), weight=1.4)
        for joint in placed([pivot, eye]):
            sketch.hinge(joint)
    sketch.force(hook, 0.55j * size, "$F_h$")
    sketch.guide(hook, hook - 0.7j * size)
    sketch.angle(hook, -np.pi / 2 - brief.half_angles[position], -np.pi / 2, r"$\delta_t$", 18)
    sketch.note(0.7 * hook - 0.3 * eye.conjugate(), 6 + 14j, "rope")
    sketch.note(-(0.1 * pivot + 0.9 * tip).conjugate(), -2 + 9j, "claw")


def _jaws(sketch: Sketch, brief: ClawBrief) -> None:
    jaw = [_spring_post(brief), *(float(brief.long_arm) * _JAW)]
    for side in (jaw, _mirrored(jaw)):
        sketch.line(*side, colour=style.STEEL, weight=7)
    sketch.note(-jaw[4].conjugate(), 12 - 8j, "jaw")
    sketch.note(jaw[4] + 0.4j * float(brief.long_arm), -14 - 26j, "bundle")


def _free_body(sketch: Sketch, brief: ClawBrief, position: int) -> None:
    size, weight_angle = float(brief.long_arm), brief.weight_angles[position]
    heading = np.pi / 2 - weight_angle
    crank = heading + float(brief.crank_angle)
    eye, end = polar(crank, float(brief.short_arm)), polar(heading, size)
    anchor = polar(heading, float(brief.spring_arm))
    rope = crank + np.pi + brief.rope_angles[position]
    spring = heading + np.pi - brief.spring_angles[position]
    sketch.bar(eye, 0, 1.1 * end, thickness=4)
    sketch.force(eye, polar(rope, 0.5 * size), "$F_t$")
    sketch.force(anchor, polar(spring, 0.27 * size), "$P$", side=1 + 1j)
    sketch.force(end, polar(heading + np.pi / 2, 0.27 * size), "$N_b$")
    sketch.force(end, -0.25j * size, "$W_c$", side=1)
    reaction = -polar(rope, 0.5 * size) - polar(heading + np.pi / 2, 0.165 * size)
    sketch.force(0, 0.8 * reaction, "$F_O$")
    sketch.hinge(0)
    sketch.label(polar(heading - 0.9, 14 * sketch.pt), "$O$")
    sketch.hinge(eye)
    sketch.angle(eye, crank + np.pi, rope, r"$\gamma_t$", 15)
    sketch.angle(0, heading, crank, r"$\alpha_c$", 13)
    sketch.angle(anchor, spring, heading + np.pi, r"$\beta_s$", 19)
    sketch.angle(end, heading + np.pi, 1.5 * np.pi, r"$\theta_g$", 14)
    sketch.dimension(0, eye, "$l_t$", 14)
    sketch.dimension(0, anchor, "$l_s$", -24)
    sketch.dimension(0, end, "$l_N$", -50)


def mechanism(brief: ClawBrief) -> Drawing:
    """Draw both claws on a bundle, and the free body of one, with a slider for the position."""
    size, squeezes = float(brief.long_arm), design(brief).bundle_forces
    with drawing(
        "A rope pulled upward turns two cranked claws down on to a bundle held in two jaws;"
        " beside it, the five forces on one claw.",
        height=3.5,
    ) as figure:
        window = size * (-1.9 - 2.3j), size * (1.9 + 2.3j)
        pair = figure.sketch((0, 0, 0.45, 1), *window, "(a)")
        _jaws(pair, brief)
        window = size * (-0.65 - 1.15j), size * (1.35 + 1.02j)
        free = figure.sketch((0.45, 0, 0.55, 1), *window, "(b)")
        frames = {}
        for position, squeeze in enumerate(squeezes):
            with figure.frame() as drawn:
                _pair(pair, brief, position)
                _free_body(free, brief, position)
                angle = np.degrees(brief.rope_angles[position])
                words = rf"$\gamma_t$ = {angle:.0f}°,  $N_b$ = {squeeze / 1e3:.1f} kN"
                free.label(window[1], words, -1 - 1j)
            frames[f"{position + 1} of {len(squeezes)}"] = drawn
        middle = list(frames)[len(frames) // 2]
        figure.slider("Position, from open to closed", frames, start=middle)
    return figure


def positions(printed: ClawBrief, mended: ClawBrief, published: Sequence[float]) -> Drawing:
    """Plot the force on the bundle beside `published` values, and two springs against the need."""
    first, second = design(printed), design(mended)
    numbers = range(1, len(printed.weight_angles) + 1)
    with drawing(
        "The force on the bundle falls as the claw closes. The spring force needed is nearly"
        " constant, and the manual's spring reaches it only when fully stretched.",
        height=2.9,
    ) as figure:
        force, spring = figure.plots("(a) Closing", "(b) Lifting")
        force.plot(numbers, np.divide(first.bundle_forces, 1e3), label="computed")
        force.plot(numbers, np.divide(published, 1e3), "o", label="printed")
        force.set(ylabel="Force on the bundle $N_b$, kN", ylim=(0, 1.15e-3 * max(published)))
        spring.plot(numbers, first.return_forces, label="needed")
        spring.plot(numbers, first.spring_forces, label="the manual's spring")
        spring.plot(numbers, second.spring_forces, label="a stronger one")
        spring.set(ylabel="Spring force $P$, N", ylim=(0, 1.5 * max(second.spring_forces)))
        for axes in (force, spring):
            axes.set(xlabel="Position, from open to closed", xticks=numbers)
        force.legend(loc="lower left")
        spring.legend(loc="upper left")
    return figure


def strength(brief: ClawBrief) -> Drawing:
    """Plot the claw's bending moment, and the rope pin's checks against its diameter."""
    claw = design(brief)
    with drawing(
        "The claw's bending moment is a triangle with its peak at the pivot. The rope pin needs"
        " twice the diameter for pressure that it needs for shear.",
        height=2.9,
    ) as figure:
        diagram, size = figure.plots("(a) The claw", "(b) The rope pin")
        along = 1e3 * np.array([-brief.short_arm, 0, brief.long_arm])
        moments = [0, float(claw.moment) / 1e3, 0]
        diagram.fill_between(along, moments, color=style.OIL)
        diagram.plot(along, moments)
        diagram.set(xlabel="Distance from the pivot, mm", ylabel="Bending moment $M$, kN·m")
        diagram.set_ylim(bottom=0)
        diameters = brief.rope_pin_diameter * np.linspace(0.45, 1.25, 33)
        trials = [design(brief.changed(rope_pin_diameter=d)) for d in diameters]
        names = ["Rope pin pressure", "Rope pin bending", "Rope pin shear"]
        utilisations(size, 1e3 * diameters, trials, names)
        size.set(xlabel="Pin diameter $d_p$, mm", ylim=(0, 4))
        design_line(size, 1e3 * float(brief.rope_pin_diameter))
    return figure


def drag(brief: ClawBrief) -> Drawing:
    """Draw the long arm from above, with the drag of the stems and the couple at the pivot."""
    size, width = float(brief.long_arm), float(brief.width)
    with drawing(
        "Seen from above, the stems drag the long arm sideways. Two opposite forces on the halves"
        " of the pivot's bush hold it.",
        height=2,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), size * (-0.7 - 0.48j), size * (1.5 + 0.55j), "")
        sketch.block(-0.12 * size - 0.5j * width, 1.2 * size + 0.5j * width)
        sketch.block(-0.04 * size - 0.75j * width, 0.04 * size + 0.75j * width, style.SKY)
        sketch.label(0.75j * width, "pivot pin", 1j)
        sketch.force(size + 0j, 0.38j * size, r"$\mu N_b$")
        sketch.dot(size + 0j)
        sketch.force(0.25j * width, 0.35 * size)
        sketch.label(0.35 * size + 0.1j * width, "$2 M_y/B$", 1, style.FORCE)
        sketch.force(-0.25j * width, -0.35 * size, "$2 M_y/B$")
        for side in (-0.25j, 0.25j):
            sketch.dot(side * width)
        sketch.dimension(-0.75j * width, size - 0.75j * width, "$l_N$", -9)
        sketch.dimension(1.2 * size - 0.5j * width, 1.2 * size + 0.5j * width, "$B$", -12)
    return figure


def boxes(briefs: Mapping[str, ClawBrief]) -> Drawing:
    """Draw the section of each claw through its pivot's hole, all to one scale."""
    size = max(float(brief.depth) for brief in briefs.values())
    with drawing(
        "Box sections of growing size. The pivot's hole takes a part out of each web.", height=2.3
    ) as figure:
        for n, (title, brief) in enumerate(briefs.items()):
            place = n / len(briefs), 0, 1 / len(briefs), 1
            sketch = figure.sketch(place, size * (-0.6 - 0.75j), size * (0.9 + 0.6j), title)
            corner = complex(float(brief.width), float(brief.depth)) / 2
            hollow = corner - complex(float(brief.web_thickness), float(brief.flange_thickness))
            hole = complex(corner.real, float(brief.pivot_diameter) / 2)
            sketch.block(-corner, corner, style.SKY)
            sketch.block(-hole, hole, "white")
            sketch.block(-hollow, hollow, "white")
            sketch.guide(-1.2 * corner.real, corner.real)
            sketch.label(0, f"Ø{2e3 * hole.imag:.0f}", 1j, style.DIMENSION)
            sketch.dimension(-corner, corner.conjugate(), f"{2e3 * corner.real:.0f}", -9)
            sketch.dimension(corner.conjugate(), corner, f"{2e3 * corner.imag:.0f}", -9)
    return figure
