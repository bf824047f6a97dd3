"""Figures for ride and spring loads."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import design_line
from forestmech.figures.kit import Sketch
from forestmech.figures.machines._running_gear import body_on_tyre, mass, tyre
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.suspension import ride
from forestmech.quantities import GRAVITY


def model() -> Drawing:
    """Draw one wheel's share of a machine, its static deflection, and its body alone."""
    with drawing(
        "A body on a spring, over an axle on a tyre. The body's weight shortens the free spring by"
        " the static deflection. Two forces act on the body: its weight and the spring's push.",
        height=2.5,
    ) as figure:
        low, high = -0.2j, 2.85j
        whole = figure.sketch((0, 0, 0.33, 1), low - 0.9, high + 1.2, "(a)")
        body_on_tyre(whole, 0)
        whole.ground(-0.6, 0.5)

        bare = figure.sketch((0.34, 0, 0.16, 1), low - 0.5, high + 0.5, "(b)")
        laden = figure.sketch((0.5, 0, 0.24, 1), low - 0.9, high + 0.6, "(c)")
        for sketch, top in ((bare, 2.1j), (laden, 1.3j)):
            sketch.ground(-0.4, 0.4)
            sketch.spring(0, top, width=0.26, coils=6)
            sketch.line(top - 0.2, top + 0.2, weight=2)
        bare.guide(0.25 + 2.1j, 0.6 + 2.1j)
        laden.guide(-0.9 + 2.1j, 0.5 + 2.1j)
        mass(laden, 1.6j, 0.9 + 0.6j, "$m_s$")
        laden.dimension(-0.45 + 1.3j, -0.45 + 2.1j, "$f_s$", 9)

        free = figure.sketch((0.75, 0, 0.25, 1), low - 0.75, high + 0.75, "(d)")
        mass(free, 1.6j, 0.9 + 0.6j, "$m_s$")
        free.force(1.9j, -0.55j, "$m_s g$", push=True)
        free.force(1.3j, 0.55j, "$c_w (f_s - z_s)$", push=True)
    return figure


def lever() -> Drawing:
    """Draw an arm before and after its wheel rises, with the travel of the spring."""
    with drawing(
        "An arm turns about its pivot. The spring's seat, halfway along, rises half as far as the"
        " wheel.",
        height=2.1,
    ) as figure:
        arm = figure.sketch((0, 0, 1, 1), -0.3 - 0.55j, 2.6 + 0.95j)
        tip = 2 + 0.44j
        arm.guide(0, 2.2)
        arm.spring(tip / 2, 1 + 0.85j, width=0.14, coils=4)
        arm.ground(1.2 + 0.85j, 0.8 + 0.85j)
        arm.label(0.92 + 0.55j, "$c$", -1)
        arm.bar(0, tip, thickness=3)
        arm.support(0, -1)
        for point in (tip / 2, tip):
            arm.hinge(point)
        arm.label(tip + 0.04j, "wheel", 1j)
        arm.dimension(1, tip / 2, "$i_s f_w$", -8)
        arm.dimension(2, tip, "$f_w$", -12)
        arm.dimension(0, 1, "$a_s$", -12)
        arm.dimension(0, 2, "$a_w$", -32)
    return figure


def helper() -> Drawing:
    """Draw a main spring and its helper with no load, as the gap closes, and laden."""
    with drawing(
        "A short helper spring stands beside the main one, with a gap above it. The load first"
        " closes the gap, and then compresses both springs.",
        height=2.2,
    ) as figure:
        free, short = 1.7, 1.2
        states = ("(a) No load", free), ("(b) The gap closes", short), ("(c) Laden", 0.8)
        for n, (title, top) in enumerate(states):
            pair = figure.sketch((n / 3, 0, 1 / 3, 1), -1.2 - 0.15j, 1.2 + 2.2j, title)
            pair.ground(-0.8, 0.8)
            pair.block(-0.7 + 1j * top, 0.7 + 1j * (top + 0.13))
            seat = min(top, short)
            for x, end, coils, name in ((-0.35, top, 6, "$c_1$"), (0.35, seat, 4, "$c_2$")):
                pair.spring(x, x + 1j * end, width=0.26, coils=coils)
                pair.label(1.4 * x + 0.4j, name, x)
            pair.line(0.2 + 1j * seat, 0.5 + 1j * seat, weight=2)
            if top == free:
                pair.dimension(0.5 + 1j * short, 0.5 + 1j * free, "$f_g$", -8)
                continue
            travel, load = ("$f_g$", "$c_1 f_g$") if top == short else ("$f$", "$P$")
            pair.guide(-0.7 + 1j * free, -0.3 + 1j * free)
            pair.dimension(-0.7 + 1j * top, -0.7 + 1j * free, travel, 8)
            pair.force(1j * (top + 0.13), -0.38j, load, push=True)
    return figure


def _wheel(sketch: Sketch, x: float) -> None:
    tyre(sketch, x, 1)
    sketch.force(x, 0.3j, "$N_w$", push=True, side=1)
    sketch.force(x + 1j, -0.22j, "$m_u g$", push=True)


def layouts() -> Drawing:
    """Draw the free bodies of a beam axle, a swing arm and a two-arm linkage, from the front."""
    with drawing(
        "Three suspensions from the front. On a beam axle each spring carries its wheel's load."
        " On an arm, a spring near the pivot carries more.",
        height=2.35,
    ) as figure:
        window = -0.3 - 0.45j, 1.5 + 1.7j
        beam, swing, twin = (
            figure.sketch((n / 3, 0, 1 / 3, 1), *window, title)
            for n, title in enumerate(("(a) Beam axle", "(b) One arm", "(c) Two arms"))
        )
        beam.bar(0.15 + 0.5j, 1.2 + 0.5j)
        beam.guide(0.12 + 0.05j, 0.12 + 1.2j)
        beam.label(0.12 + 0.05j, "middle", -1j)
        beam.moment(0.2 + 0.5j, 4.1, 2.2, "$M$", 18)
        swing.bar(0.5j, 1.2 + 0.5j)
        twin.bar(0.3j, 0.9 + 0.3j)
        twin.bar(0.25 + 0.95j, 0.9 + 0.95j, thickness=3)
        twin.bar(0.9 + 0.5j, 1.2 + 0.5j)
        twin.bar(0.9 + 0.3j, 0.9 + 0.95j)
        for sketch, pivot in ((swing, 0.5j), (twin, 0.3j), (twin, 0.25 + 0.95j)):
            sketch.support(pivot, -1)
        for joint in (0.9 + 0.3j, 0.9 + 0.95j):
            twin.hinge(joint)
        for sketch, seat in ((beam, 0.7 + 0.53j), (swing, 0.65 + 0.53j), (twin, 0.55 + 0.33j)):
            sketch.force(seat, -0.33j, "$P$", push=True)
            _wheel(sketch, 1.2)
        swing.dimension(0.5j, 0.65 + 0.5j, "$a_s$", -12)
        swing.dimension(0.5j, 1.2 + 0.5j, "$a_w$", -30)
        twin.dimension(0.3j, 0.55 + 0.3j, "$a_s$", -15)
        twin.dimension(0.3j, 0.9 + 0.3j, "$a_w$", -35)
    return figure


def load_range(brief: ride.RideBrief) -> Drawing:
    """Plot the travel and the frequency from empty to laden, with and without the helper."""
    main = brief.changed(helper_rate=None)
    both = main.changed(main_rate=brief.main_rate + (brief.helper_rate or 0))
    masses = np.linspace(float(brief.empty_mass), float(brief.laden_mass), 161)
    knee = 1e3 * float(brief.helper_gap / brief.motion_ratio)
    variants = {"main and helper": brief, "main alone": main, "both, no gap": both}
    if brief.helper_rate is None:
        variants = {"main alone": main}
    with drawing(
        "With a helper the curve of load against travel has a knee. The frequency falls as the"
        " load grows, and jumps up where the helper touches. The band that it must keep is shaded.",
        height=2.9,
    ) as figure:
        curve, pitch = figure.plots("(a) Load and travel", "(b) Ride frequency")
        for name, variant in variants.items():
            rides = [ride.design(variant.changed(laden_mass=m)) for m in masses]
            travel = [0, *(1e3 * float(r.laden_travel) for r in rides)]
            weight = [0, *(masses * GRAVITY / 1e3)]
            if variant.helper_rate is not None and knee < travel[1]:
                travel.insert(1, knee)
                weight.insert(1, brief.main_rate * brief.helper_gap * brief.motion_ratio / 1e3)
            curve.plot(travel, weight, label=name)
            pitch.plot(masses, [float(r.laden_frequency) for r in rides])
        if brief.helper_rate is not None:
            design_line(curve, knee)
        lowest = ride.frequency(static_deflection=brief.allowed_deflection)
        pitch.axhspan(float(lowest), float(brief.highest_frequency), color=style.FOLIAGE, lw=0)
        curve.set(xlabel="Wheel travel, mm", ylabel="Sprung weight, kN", xlim=0, ylim=0)
        curve.legend(loc="lower right", handlelength=1.5, borderaxespad=0.1)
        pitch.set(xlabel="Sprung mass $m_s$, kg", ylabel=r"$\nu$, Hz", xlim=masses[[0, -1]])
    return figure
