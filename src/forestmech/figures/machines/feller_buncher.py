"""Figures for the feller-buncher."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.machines._scenery import tree
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.feller_buncher import FellerBuncherBrief, design

# Heights as shares of the drawn tree. The grips are spread to leave room for their arrows.
_LOWER, _UPPER, _CENTRE, _CROWN = 0.04, 0.21, 0.47, 0.76


def _held_tree(sketch: Sketch, axis: complex) -> None:
    tree(sketch, 0, axis, butt_width=0.05, crown_width=0.2)
    for height in (_LOWER, _UPPER):
        sketch.bar(axis * (height - 0.035j), axis * (height + 0.035j), thickness=4)
    sketch.dot(_CENTRE * axis)
    sketch.force(_CENTRE * axis, -0.1j, "$m g$", side=1)


def _lifting(sketch: Sketch) -> None:
    _held_tree(sketch, 1j)
    sketch.block(-0.03 - 0.09j, 0.03 - 0.03j, style.WOOD)
    sketch.ground(-0.15 - 0.09j, 0.15 - 0.09j)
    for height in (_LOWER, _UPPER):
        sketch.force(1j * height - 0.045, 0.12j, "$F_g$", side=-1)
        sketch.note(1j * height + 0.045, 9 - 2j, "grip")
    sketch.motion(0.16 + 0.36j, 0.1j, "$j$")


def _slewing(sketch: Sketch, lean: float) -> None:
    axis, slewing_axis = polar(np.pi / 2 - lean), -0.4
    lower, upper, centre = _LOWER * axis, _UPPER * axis, _CENTRE * axis
    _held_tree(sketch, axis)
    sketch.guide(slewing_axis - 0.09j, slewing_axis + 0.62j)
    sketch.motion(slewing_axis + 0.62j, 0.1j, r"$\omega$")
    sketch.dimension(slewing_axis + 1j * centre.imag, centre, "$r_G$")
    sketch.force(centre, 0.15, r"$m r_G \omega^2$", side=1 + 1j)
    sketch.force(_CROWN * axis, 0.2, "$F_w$")
    sketch.force(upper - 0.04, -0.15, "$W$")
    sketch.force(lower - 0.045, 0.12, "$W_l$", push=True)
    for grip in (lower, upper):
        sketch.force(grip - 0.045, 0.09j, "$F_g$", side=-1)
    sketch.dimension(lower, upper, "$b_g$", -17)
    sketch.dimension(lower, centre, "$h_c$", -45)
    sketch.guide(0.5j, 1.02j)
    sketch.angle(0, np.pi / 2 - lean, np.pi / 2, r"$\phi_t$", 1.03 / sketch.pt)


def _gripped(sketch: Sketch, wrap: float, other_arm: str) -> None:
    sketch.stem(0, 1)
    sketch.ground(-1 + 0.6j, -1 - 0.6j)
    sketch.guide(-1.2j, 1.2j)
    for side, name in ((1, "$N_1$"), (-1, other_arm)):
        contact = polar(side * (np.pi / 2 - wrap))
        sketch.guide(0, contact)
        sketch.bar(contact * (1.07 - 0.35j), contact * (1.07 + 0.35j), thickness=3)
        sketch.force(contact, -0.85 * contact, name, push=True)
    sketch.force(-1, 0.65, "$N_3$", push=True, side=-1)
    sketch.angle(0, np.pi / 2 - wrap, np.pi / 2, r"$\beta$", 14)
    sketch.note(-1.05 - 0.55j, -4 - 20j, "frame")


def _section(sketch: Sketch, wrap: float) -> None:
    _gripped(sketch, wrap, "$N_1$")
    for side in (1, -1):
        contact = polar(side * (np.pi / 2 - wrap))
        sketch.force(1.17 * contact, 0.75j * side * contact, "$F_1$")
    sketch.force(0, 1.35, "$W$")


def load_cases(brief: FellerBuncherBrief) -> Drawing:
    """Draw a tree as it is lifted and as it is slewed, and the stem in the upper grip."""
    with drawing(
        "A tree lifted by friction in two grips; the same tree slewed, with the grips giving a"
        " couple; and the stem in the upper grip, pulled away from the frame.",
        height=3.6,
    ) as figure:
        _lifting(figure.sketch((0, 0, 0.22, 1), -0.24 - 0.13j, 0.25 + 1.15j, "(a)"))
        slewed = figure.sketch((0.22, 0, 0.46, 1), -0.5 - 0.13j, 0.53 + 1.15j, "(b)")
        _slewing(slewed, float(brief.outward_lean))
        grip = figure.sketch((0.68, 0, 0.32, 1), -2.3 - 2.5j, 2 + 2.5j, "(c)")
        _section(grip, float(brief.wrap_angle))
    return figure


def from_above() -> Drawing:
    """Draw the tree's circle round the machine, and the directions of the three pulls."""
    with drawing(
        "From above, a tree moves on a circle round the machine. Slewing pulls it outward,"
        " braking pulls it along the circle, and lean and wind pull it in any direction.",
        height=2.4,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.5 - 0.5j, 2.1 + 0.62j)
        sketch.block(-0.28 - 0.17j, 0.2 + 0.17j)
        sketch.label(-0.04 - 0.17j, "machine", -1j)
        sketch.bar(0, 0.93, thickness=4)
        sketch.hinge(0)
        sketch.guide(*arc(0, 1, -0.5, 0.55))
        sketch.line(*arc(1, 0.36, -np.pi / 2, np.pi / 2), colour=style.GREY, weight=0.6, dashes=":")
        sketch.stem(1, 0.07)
        sketch.dimension(0, 1, "$r_G$", -16)
        sketch.motion(polar(0.2, 0.5), 0.2j * polar(0.35), r"$\omega$")
        sketch.force(1, 0.5, "$W_o$: slewing")
        sketch.force(1, 0.46j, "$W_y$: braking", side=1 + 1j)
        sketch.force(1, polar(0.65, 0.36), "$W_f$: lean and wind,\nin any direction", side=1)
    return figure


def side_loads(brief: FellerBuncherBrief) -> Drawing:
    """Draw the stem in the upper grip under an outward, a sideways and a free pull."""
    wrap = float(brief.wrap_angle)
    with drawing(
        "Three pulls press the stem against one arm, and ease the other arm and the frame.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -2.3 - 2j, 2.3 + 2j)
        _gripped(sketch, wrap, "$N_2$")
        sketch.force(0, 1.4, "$W_o$")
        sketch.force(0, 1.4j, "$W_y$")
        sketch.force(0, polar(0.5, 1.75), "$W_f$")
        sketch.angle(0, 0, 0.5, r"$\psi$", 26)
    return figure


def limits(brief: FellerBuncherBrief) -> Drawing:
    """Plot the adopted head's checks against the slewing speed and against the wind."""
    adopted = brief.changed(bore=design(brief).bore)
    sweeps = {
        "slewing_speed": r"Slewing speed $\omega$, rad/s",
        "wind_speed": "Wind speed $v_w$, m/s",
    }
    names = ["Holding, worst direction", "Holding, all loads", "Lifting, with side loads"]
    with drawing(
        "Holding in the worst direction governs, and reaches its limit just past the example's"
        " slewing speed and wind.",
        height=3.0,
    ) as figure:
        panels = figure.plots("(a) Slewing faster", "(b) In a stronger wind")
        for axes, (name, label) in zip(panels, sweeps.items(), strict=True):
            chosen = getattr(brief, name)
            speeds = np.linspace(0, 2 * chosen, 25)
            heads = [design(adopted.changed(**{name: speed})) for speed in speeds]
            utilisations(axes, speeds, heads, names)
            design_line(axes, chosen)
            axes.set(xlabel=label)
        panels[0].legend().remove()
        panels[1].legend(loc="upper left")
    return figure
