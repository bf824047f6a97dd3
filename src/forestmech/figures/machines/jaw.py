"""Figures for the jaw grapple."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line, utilisations
from forestmech.figures.kit import Sketch
from forestmech.figures.machines._sections import box_section, loaded_pin
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.jaw import JawBrief, bending_moment, design


def _grapple(sketch: Sketch, brief: JawBrief) -> None:
    tip, tail = float(brief.tip_arm), float(brief.rod_arm)
    pivot, share = 0.24 * tip, np.linspace(0, 1, 40)
    curve = pivot * (1 - 0.8 * share**2) + 0.245 * tip * np.sin(np.pi * share**1.15)
    for centre in (0, *(0.262 * tip * np.exp(1j * np.pi * np.arange(6) / 3))):
        sketch.stem(centre - 0.5j * tip, 0.13 * tip)
    sketch.bar(-pivot, pivot, thickness=8)
    for way in (1, -1):
        sketch.bar(way * pivot + 1j * tail, *(way * curve - 1j * tip * share), thickness=6)
        sketch.hinge(way * pivot)
    sketch.cylinder(-pivot + 1j * tail, pivot + 1j * tail, bore=0.1 * tip, pulling=False)
    sketch.label(pivot + 0.03 * tip, "$O$", 1)
    sketch.note(-pivot + 0.5j * tail, -14 + 0j, "tail")
    sketch.note(-curve[30] - 1j * tip * share[30], -10 - 14j, "jaw")


def mechanism(brief: JawBrief) -> Drawing:
    """Draw the grapple, the free body of one jaw, and that jaw's bending moment."""
    tip, tail, contact = float(brief.tip_arm), float(brief.rod_arm), float(brief.contact_arm)
    low, high = -1.1j * tip, 1j * (tail + 0.22 * tip)
    with drawing(
        "A cylinder pushes apart the tails of two jaws that close on a bundle; the three forces"
        " on one jaw; and its triangular bending moment, which peaks at the pivot.",
        height=3.0,
    ) as figure:
        whole = figure.sketch((0, 0, 0.38, 1), low - 0.56 * tip, high + 0.56 * tip, "(a)")
        _grapple(whole, brief)
        free = figure.sketch((0.38, 0, 0.38, 1), low - 0.56 * tip, high + 0.56 * tip, "(b)")
        free.bar(1j * tail, -1j * tip, thickness=6)
        scale = 0.3 * tip
        free.force(1j * tail, scale, "$F_r$")
        free.force(-1j * contact, scale * tail / contact + 3 * free.pt, "$N_b$")
        free.force(0, -scale * (1 + tail / contact), "$F_O$", push=True)
        free.hinge(0)
        free.hinge(1j * tail)
        free.dimension(0, 1j * tail, "$a_r$", 18)
        free.dimension(-1j * contact, 0, "$a_N$", 18)
        free.dimension(-1j * tip, 0, "$a_t$", 46)
        free.motion(0.1 * tip - 0.06j * tip, -0.16j * tip, "$x$")

        plot = figure.sketch((0.76, 0, 0.24, 1), low - 0.1 * tip, high + 0.6 * tip, "(c)")
        along = np.array([-tail, 0, contact, tip])
        # With the rod's force at 1 N, the moment at the pivot is the tail's length.
        for arm in (contact, tip):
            moment = bending_moment(rod_force=1, rod_arm=tail, contact_arm=arm, position=along)
            outline = 0.4 * tip * moment / tail - 1j * along
            if arm == contact:
                plot.body(*outline, fill=style.OIL)
            else:
                plot.line(*outline, dashes="--")
        plot.label(0.38 * tip + 0.02j, "$F_r a_r$", 1j + 0.3)
        plot.label(0.12 * tip - 0.1j * tip, "$M$")
    return figure


def dragging(brief: JawBrief) -> Drawing:
    """Draw how the pull along the stems bends a jaw sideways, and twists a curved one."""
    tip, tail, contact = float(brief.tip_arm), float(brief.rod_arm), float(brief.contact_arm)
    window = -0.65 * tip - 1.05j * tip, 0.75 * tip + 1j * (tail + 0.22 * tip)
    with drawing(
        "Seen from the side, the stems pull a jaw at its contact and bend it about the pivot."
        " Seen along the stems, the contact of a curved jaw lies to one side, so the pull also"
        " twists it.",
        height=2.7,
    ) as figure:
        side = figure.sketch((0, 0, 0.5, 1), *window, "(a) From the side")
        half = float(brief.width) / 2
        side.block(
            -0.6 * tip - 1j * (contact - 0.1 * tip),
            0.2 * tip - 1j * (contact + 0.1 * tip),
            style.WOOD,
        )
        side.label(-0.35 * tip - 1j * contact, "stem")
        side.block(-half - 1j * tip, half + 1j * tail)
        side.bar(-1.8 * half, 1.8 * half, thickness=3)
        side.note(-1.8 * half, -12 + 0j, "pin")
        side.dot(-1j * contact, style.FORCE)
        side.force(-1j * contact, 0.5 * tip, r"$\mu N_b$")
        side.dimension(2 * half, 2 * half - 1j * contact, "$a_N$", 14)

        end = figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Along the stems")
        share = np.linspace(0, 1, 40)
        bulge = 0.22 * tip
        end.bar(1j * tail, *(bulge * np.sin(np.pi * share) - 1j * tip * share), thickness=6)
        end.guide(0, -1j * tip)
        end.hinge(0)
        end.label(-0.03 * tip, "$O$", -1)
        at = complex(bulge * np.sin(np.pi * contact / tip), -contact)
        end.dimension(-1j * contact, at - 5 * end.pt, "$e_j$")
        end.disc(at, 5 * end.pt, "white")
        end.dot(at, style.FORCE)
        end.label(at + 5 * end.pt, "$\\mu N_b$, out\nof the page", 1, style.FORCE)
    return figure


def parts(brief: JawBrief) -> Drawing:
    """Draw the jaw's section, and the loads on a pin."""
    with drawing(
        "A hollow rectangular section; and a pin pressed down along its bush and up along two"
        " lugs.",
        height=2.5,
    ) as figure:
        size = float(max(brief.depth, brief.width))
        window = size * (-0.7 - 0.72j), size * (0.7 + 0.6j)
        box_section(figure.sketch((0, 0, 0.45, 1), *window, "(a)"), brief.box_arm())
        pivot = brief.joint(
            diameter=brief.pivot_diameter,
            bush_width=brief.pivot_bush_width,
            lug_width=brief.pivot_lug_width,
            lug_diameter=brief.pivot_lug_diameter,
        )
        size = float(pivot.bush_width / 2 + pivot.lug_width)
        window = size * (-1.5 - 1.6j), size * (1.8 + 1.6j)
        loaded_pin(figure.sketch((0.45, 0, 0.55, 1), *window, "(b)"), pivot)
    return figure


def governing(brief: JawBrief) -> Drawing:
    """Plot the pivot's checks against its diameter, and against the place of the contact."""
    names = ["Pivot pin pressure", "Pivot pin bending", "Pivot pin shear"]
    with drawing(
        "The pivot pin needs a far larger diameter for pressure and bending than for shear; its"
        " checks worsen as the contact nears the pivot, while the jaw's bending does not change.",
        height=3.1,
    ) as figure:
        size, place = figure.plots("(a) The pin's size", "(b) The bundle's place")
        diameters = brief.pivot_diameter * np.linspace(0.6, 1.35, 31)
        trials = [design(brief.changed(pivot_diameter=d)) for d in diameters]
        utilisations(size, 1e3 * diameters, trials, names)
        size.set(xlabel="Pin diameter $d_p$, mm", ylim=(0, 3))
        design_line(size, 1e3 * float(brief.pivot_diameter))
        arms = brief.tip_arm * np.linspace(0.2, 1, 33)
        trials = [design(brief.changed(contact_arm=arm)) for arm in arms]
        utilisations(place, arms, trials, [*names, "Jaw bending"])
        place.legend(handles=place.get_lines()[3:4], loc="lower right")
        place.set_xlabel("Arm of the contact $a_N$, m")
        design_line(place, float(brief.contact_arm))
    return figure
