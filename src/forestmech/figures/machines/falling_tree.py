"""Figures for the falling tree."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.machines._scenery import tree
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.falling_tree import FallBrief, Trajectory, design, trajectory
from forestmech.quantities import GRAVITY


def _tree_at(sketch: Sketch, path: Trajectory, time: float, weight: float) -> None:
    """Draw the tree, and the stump's force on its butt to one scale throughout."""
    lean, kick, upright = (
        float(np.interp(time, path.time, series))
        for series in (path.lean, path.kick_back, path.upright_force)
    )
    tree(sketch, 0, polar(np.pi / 2 - lean), butt_width=0.04, crown_width=0.2)
    sketch.force(0, 0.28 * complex(kick, upright) / weight, push=True)
    sketch.hinge(0)
    lines = (
        f"$t$ = {time:.2f} s",
        rf"$\phi_t$ = {np.degrees(lean):.0f}°",
        f"$F_k$ = {kick / 1e3:.1f} kN",
        f"$F_v$ = {upright / 1e3:.1f} kN",
    )
    for row, line in enumerate(lines):
        at = 0.2 + 0.45 * (row // 2) - 0.21j - 14j * (row % 2) * sketch.pt
        sketch.label(at, line.replace("-", "−"), 1)


def free_body(brief: FallBrief) -> Drawing:
    """Draw the forces on a falling tree, and the fall itself with a slider for the time."""
    lean, path = 0.65, trajectory(brief)
    axis = polar(np.pi / 2 - lean)
    centre = axis * float(brief.centre_height / brief.tree_height)
    crown = axis * float(brief.crown_height / brief.tree_height)
    with drawing(
        "A tree turning about its hinge under its weight and the drag of its crown; beside it,"
        " the tree in mid-fall over its stem every half second, in steps that widen as it falls.",
        height=3.0,
    ) as figure:
        free = figure.sketch((0, 0, 0.54, 1), -0.32 - 0.27j, 1.0 + 0.98j, "(a)")
        tree(free, 0, axis, butt_width=0.04, crown_width=0.2)
        free.guide(0, 0.55j)
        free.angle(0, np.pi / 2 - lean, np.pi / 2, r"$\phi_t$", 34)
        free.dimension(0, centre, "$h_G$", -38)
        free.dimension(0, crown, "$h_w$", -62)
        free.dot(centre)
        free.dot(crown)
        free.force(centre, -0.13j, "$m g$", side=-1j)
        free.force(crown, 0.25j * axis, "$F_w$")
        free.force(0, 0.19, "$F_k$", push=True)
        free.force(0, 0.17j, "$F_v$", push=True, side=-1)
        free.hinge(0)
        free.label(-0.01 + 0.01j, "$O$", -1 + 1j)
        free.motion(1.03 * axis, -0.15j * axis, r"$\omega$")
        free.motion(0.97 + 0.45j, -0.16, "$v_w$")

        strobe = figure.sketch((0.54, 0, 0.46, 1), -0.2 - 0.38j, 1.25 + 1.15j, "(b)")
        for time in np.arange(0, path.time[-1], 0.5):
            top = polar(np.pi / 2 - np.interp(time, path.time, path.lean))
            strobe.line(0, top, colour=style.GREEN, weight=1 if time % 1 else 1.8)
            if not time % 1:
                strobe.label(1.03 * top, f"{time:g} s", top if time else -1 + 1j)
        strobe.ground(-0.08, 1.1)
        end, frames = float(path.time[-1]), {}
        step = 0.2 * np.ceil(end / 5)
        for time in (*np.arange(0, end - 0.01, step), end):
            with figure.frame() as drawn:
                _tree_at(strobe, path, time, float(brief.tree_mass) * GRAVITY)
            frames[f"{time:.2f} s"] = drawn
        if len(frames) > 1:
            figure.slider("Time", frames, start=list(frames)[2 * len(frames) // 3])
    return figure


def history(brief: FallBrief) -> Drawing:
    """Plot the lean against time and the stump's forces against the lean, with and without air."""
    cases = {
        "head wind": brief,
        "still air": brief.changed(wind_speed=0),
        "no air": brief.changed(air_density=1e-12),
    }
    with drawing(
        "The lean grows slowly at first, and most slowly in a head wind. The butt pushes the"
        " stump backward in the first part of the fall and pulls it forward in the last,"
        " when it presses down with only a small part of the tree's weight.",
        height=2.9,
    ) as figure:
        motion, kick, upright = figure.plots(
            "(a) The motion", "(b) The kick", "(c) The vertical force"
        )
        for name, case in cases.items():
            path = trajectory(case)
            motion.plot(path.time, np.degrees(path.lean), label=name)
            kick.plot(np.degrees(path.lean), path.kick_back / 1e3)
            upright.plot(np.degrees(path.lean), path.upright_force / 1e3)
        lean = r"Lean $\phi_t$, degrees"
        motion.set(xlabel="Time $t$, s", ylabel=lean, ylim=(0, 90), yticks=range(0, 91, 15))
        motion.set_xlim(left=0)
        upright.legend(*motion.get_legend_handles_labels(), loc="upper right")
        kick.axhline(0, color=style.INK, linestyle="-", linewidth=0.9)
        kick.set(xlabel=lean, ylabel="$F_k$, kN", xlim=(0, 90), xticks=range(0, 91, 30))
        upright.set(xlabel=lean, ylabel="$F_v$, kN", xlim=(0, 90), xticks=range(0, 91, 30))
        upright.set_ylim(0, 1.45 * upright.get_ylim()[1])
    return figure


def limits(brief: FallBrief, strongest_wind: float) -> Drawing:
    """Plot the checks against the head wind, up to one in which the tree still falls."""
    # The points crowd towards the strongest wind, where the curve turns upward.
    winds = strongest_wind * (1 - np.linspace(1, 0, 15) ** 2)
    with drawing(
        "The time of fall climbs steeply as the head wind nears the speed that holds the tree up;"
        " the kick changes little.",
        height=2.5,
    ) as figure:
        (axes,) = figure.plots("")
        falls = [design(brief.changed(wind_speed=wind)) for wind in winds]
        utilisations(axes, winds, falls, ["Time of fall", "Kick-back"])
        design_line(axes, float(brief.wind_speed))
        axes.set(xlabel="Head wind $v_w$, m/s", xlim=(0, np.ceil(strongest_wind)))
    return figure


def mass_laws(brief: FallBrief) -> Drawing:
    """Draw how the mass is spread along a pole, the brief's tree and a cone of equal mass."""
    own = float(brief.tree_height / brief.centre_height) - 2
    heights = np.linspace(0, 1, 80)
    with drawing(
        "Mass per metre along a uniform pole, the example's tree and a cone. The faster it falls"
        " towards the top, the lower is the centre of gravity.",
        height=2.2,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.6 - 0.25j, 2.9 + 1.05j)
        for place, name, power in ((0, "pole", 0), (1.1, "our tree", own), (2.3, "cone", 2)):
            half = 0.08 * (power + 1) * (1 - heights) ** power
            axis = place + 1j * heights
            sketch.body(*(axis - half), *(axis + half)[::-1], fill=style.WOOD)
            centre = place + 1j / (power + 2)
            sketch.dot(centre)
            sketch.dimension(place, centre, "$h_G$", 36 if power else 18)
            sketch.label(place - 0.02j, f"{name}, $n_t$ = {power:.2g}", -1j)
        sketch.dimension(0, 1j, "$H_t$", 46)
        sketch.block(1.015 + 0.58j, 1.185 + 0.61j, style.ORANGE)
        sketch.dimension(1.1 + 0.6j, 1.1 + 1j, r"$\xi H_t$", -22)
    return figure


def kinematics() -> Drawing:
    """Draw the air's speed past the crown, and the accelerations of the centre of gravity."""
    lean = 0.6
    axis, onward = polar(np.pi / 2 - lean), polar(-lean)
    with drawing(
        "The crown moves at right angles to the stem, against the wind. The centre of gravity"
        " accelerates along its circle and towards the hinge.",
        height=2.3,
    ) as figure:
        air = figure.sketch((0, 0, 0.5, 1), -0.3 - 0.1j, 1.25 + 1.2j, "(a)")
        mass = figure.sketch((0.5, 0, 0.5, 1), -0.3 - 0.1j, 1.25 + 1.2j, "(b)")
        point = 0.8 * axis
        for sketch in (air, mass):
            sketch.line(0, 1.2 * axis, colour=style.WOOD, weight=5)
            sketch.guide(0, 0.5j)
            sketch.angle(0, np.pi / 2 - lean, np.pi / 2, r"$\phi_t$", 30)
            sketch.hinge(0)
            sketch.label(0.02, "$O$", 1)
            sketch.dot(point)
        air.motion(point, 0.4 * onward, r"$h_w \omega$")
        air.motion(point, -0.48, "$v_w$")
        square = -0.48 * np.cos(lean) * onward
        air.motion(point, square, r"$v_w \cos\phi_t$")
        air.guide(point - 0.48, point + square)
        mass.guide(*arc(0, 0.8, 0.3, np.pi / 2))
        mass.motion(point, 0.42 * onward, r"$h_G \dot\omega$")
        mass.motion(point, -0.35 * axis)
        mass.label(0.5 * axis, r"$h_G \omega^2$", onward)
    return figure
