"""Figures for the tracked suspension."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.suspension import tracks
from forestmech.machines.suspension.tracks import TrackBrief


def _side(sketch: Sketch, brief: TrackBrief) -> None:
    machine, half = tracks.design(brief), float(brief.contact_length) / 2
    radius = min(float(brief.roller_radius), 0.95 * half / (int(brief.rollers) - 1))
    rear = arc(-half + 1j * radius, 1.1 * radius, np.pi / 2, 1.5 * np.pi)
    sketch.line(*rear, *(-rear[::-1].conjugate()), rear[0], weight=2)
    sketch.block(-1.1 * half + 0.72j, 1.1 * half + 0.85j)
    for x, load in zip(machine.position, machine.roller_load, strict=True):
        sketch.disc(x + 1j * radius, radius)
        sketch.spring(x + 1j * radius, x + 0.72j, width=0.1, coils=3)
        if load:
            sketch.force(x - 0.04j, 0.55j * load / max(machine.roller_load), push=True)
    sketch.label(-half - 0.4j, "$N_{wi}$", -1, style.FORCE)
    centre = float(brief.load_centre)
    sketch.guide(-0.75j, 1.35j)
    sketch.force(centre + 0.85j, -0.65j, "$W_s$", push=True, side=-1)
    if centre:
        sketch.dimension(centre + 1.2j, 1.2j, "")
        sketch.label(max(centre, 0) + 0.2 + 1.2j, "$x_s$", 1, style.DIMENSION)
    sketch.motion(0.65 * half + 1.05j, 0.4, "$x$")
    sketch.dimension(-half - 0.6j, half - 0.6j, "$L_w$", -10)


def _plan(sketch: Sketch, brief: TrackBrief) -> None:
    half, side = float(brief.contact_length) / 2, float(brief.gauge) / 2
    sketch.block(-0.8 * half - 1j * side, 0.8 * half + 1j * side, "white")
    for y in (side, -side):
        sketch.block(-half + 1j * (y - 0.14), half + 1j * (y + 0.14))
        sketch.force(0.3 + 1j * y, -0.35, r"$\mu_w W_s$")
        for x in half * np.array([-0.95, -0.6, -0.25, 0.25, 0.6, 0.95]):
            way = -1j * np.sign(x)
            sketch.force(x + 1j * y - 0.14 * way, 0.3 * way, push=True)
    sketch.label(0.6 * half + 1j * (side + 0.42), r"$\mu_s W_s / L_w$", 1j, style.FORCE)
    sketch.force(half - 1j * side, 0.55, "$F_{w1}$", side=-1j)
    sketch.force(half + 1j * side, -0.4, "$F_{w2}$", push=True, side=1j)
    sketch.line(*arc(0, 0.3, -2.2, 1.2), weight=0.9)
    sketch.motion(0.3 * np.exp(1.2j), -0.16 + 0.03j)
    sketch.label(0.32, "turn", 1)
    sketch.dimension(-half - 1j * side, -half + 1j * side, "$B_w$", 12)


def model(brief: TrackBrief) -> Drawing:
    """Draw one track from the side, and the machine from above in a left turn."""
    # The frame and the arrows have fixed sizes, so a short machine's window must not shrink.
    half = max(float(brief.contact_length) / 2, float(brief.gauge) / 1.6, 1.2)
    with drawing(
        "From the side, rollers on springs share the weight. From above, the"
        " soil pushes the front and the rear of each track opposite ways, against the turn.",
        height=2.7,
    ) as figure:
        window = half * (-1.5 - 1.2j), half * (1.45 + 1.5j)
        _side(figure.sketch((0, 0, 0.49, 1), *window, "(a)"), brief)
        window = half * (-1.5 - 1.25j), half * (1.7 + 1.45j)
        _plan(figure.sketch((0.5, 0, 0.5, 1), *window, "(b)"), brief)
    return figure


def sliding(brief: TrackBrief) -> Drawing:
    """Draw one track from above in a left turn, with the side force on each roller to scale."""
    machine, half = tracks.design(brief), float(brief.contact_length) / 2
    position, side = np.asarray(machine.position), np.asarray(machine.side_force)
    pivot = int(np.argmin(np.abs(side) / np.maximum(machine.roller_load, 1)))
    with drawing(
        "A track turns about one of its rollers. The soil pushes the rollers behind it one way,"
        " and those ahead of it the other way.",
        height=2.3,
    ) as figure:
        plan = figure.sketch((0, 0, 1, 1), half * (-1.5 - 0.6j), half * (1.6 + 0.7j))
        edge = 0.09j * half
        plan.block(-1.12 * half - edge, 1.12 * half + edge, "white")
        for number, (x, force) in enumerate(zip(position, side, strict=True), 1):
            plan.block(x - 0.09 * half - 0.7 * edge, x + 0.09 * half + 0.7 * edge)
            plan.label(x, str(number))
            arrow = 0.45j * half * force / np.abs(side).max()
            plan.force(x + np.sign(force) * edge, arrow, f"$Y_{number}$")
        plan.note(position[pivot] + edge, 26 + 30j, "the track turns\nabout this roller")
        plan.motion(1.2 * half, 0.25 * half, "$x$")
        plan.label(half * (1.1 + 0.3j), "inside of the turn")
        plan.label(half * (-0.9 - 0.35j), "outside of the turn")
    return figure


def roller(brief: TrackBrief) -> Drawing:
    """Draw the free body of a roller with its stub axle."""
    radius, overhang = float(brief.roller_radius), float(brief.axle_overhang)
    shaft, foot = float(brief.axle_diameter) / 2, overhang - 1j * radius
    with drawing(
        "A roller on a short axle. The vertical load acts close to the axle's root, but the side"
        " force acts a whole radius from it.",
        height=2.6,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), radius * (-2 - 1.6j), radius * (2 + 1.1j))
        sketch.block(foot - 0.4 * overhang, foot.conjugate() + 0.4 * overhang)
        sketch.block(-1j * shaft, 1.7 * overhang + 1j * shaft, style.SKY)
        sketch.force(foot, 0.45j * radius, "$N_{wi}$", push=True, side=1)
        sketch.force(foot, 0.5 * radius, "$Y_i$", side=1j)
        sketch.force(0, -0.5 * radius, "$Y_i$", side=-1j)
        sketch.force(1j * shaft, -0.5j * radius, "$N_{wi}$", push=True, side=-1 + 0.3j)
        sketch.moment(-0.4 * radius, 4.1, 2.2, "$M$", 27)
        sketch.dimension(foot + 0.55 * radius, overhang + 0.55 * radius, "$r_w$", -18)
        sketch.dimension(1.7 * overhang - 1j * shaft, 1.7 * overhang + 1j * shaft, "$d_w$", -9)
        sketch.line(-1j * shaft, -0.6j * radius, colour=style.DIMENSION, weight=0.45)
        sketch.guide(foot, foot.conjugate())
        sketch.dimension(-0.55j * radius, overhang - 0.55j * radius, "")
        sketch.label(-0.6j * radius, "$e_w$", -1 - 1j, style.DIMENSION)
        sketch.note(1.4 * overhang + 0.8j * radius, 16, "roller")
        sketch.note(1.55 * overhang + 1j * shaft, 14 + 13j, "axle")
    return figure


def governing(brief: TrackBrief) -> Drawing:
    """Plot each roller's side force by two methods, and the checks against the soil."""
    machine = tracks.design(brief)
    position, load = np.asarray(machine.position), np.asarray(machine.roller_load)
    number, off_centre = np.arange(1, position.size + 1), ~np.isclose(position, 0) & (load > 0)
    printed = tracks.equal_moment_side_force(
        roller_load=load[off_centre],
        contact_length=brief.contact_length,
        distance=np.abs(position[off_centre]),
        turning_resistance=brief.turning_resistance,
    )
    soils = np.linspace(0.4, 1.1, 15)
    with drawing(
        "Friction loads the rear roller most, while the manual's formula loads the middle ones."
        " On a more resistant soil both the axle and the grip fail.",
        height=2.8,
    ) as figure:
        bars, checks = figure.plots("(a) Side forces", "(b) Other soils")
        bars.bar(number - 0.2, np.abs(machine.side_force) / 1e3, 0.4, label="friction")
        bars.bar(
            number[off_centre] + 0.2, printed / 1e3, 0.4, label="manual", hatch="///", ec="white"
        )
        bars.set(xlabel="Roller, from the rear", ylabel="$|Y_i|$, kN", xticks=number)
        bars.legend(loc="upper right", handlelength=1, borderaxespad=0)
        designs = [tracks.design(brief.changed(turning_resistance=soil)) for soil in soils]
        utilisations(checks, soils, designs, ["Track grip", "Steering on a stump"])
        checks.legend(loc="lower right")
        design_line(checks, float(brief.turning_resistance))
        checks.set_xlabel(r"Turning resistance $\mu_s$")
    return figure
