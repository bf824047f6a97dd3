"""Figures for the coil spring, the torsion bar and the air spring."""

from collections.abc import Mapping

import numpy as np

from forestmech.elements import air_spring, coil_spring
from forestmech.figures import style
from forestmech.figures.charts import design_line, limit_line, utilisations
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.suspension import air, coil, ride, torsion
from forestmech.quantities import GRAVITY


def _coil(sketch: Sketch) -> None:
    for height in np.linspace(0.25, 1.25, 5):
        ends = -0.4 + 1j * height, 0.4 + 1j * (height + 0.125)
        sketch.bar(*ends, thickness=6)
        for end in ends:
            sketch.disc(end, 0.07, style.SKY)
    sketch.block(-0.55 + 1.445j, 0.55 + 1.515j)
    sketch.ground(-0.6 + 0.18j, 0.6 + 0.18j)
    sketch.force(1.515j, -0.3j, "$P$", push=True)
    sketch.dimension(-0.4 + 0.18j, 0.4 + 0.18j, "$D$", -14)
    sketch.dimension(0.4 + 0.805j, 0.4 + 0.945j, "$d$", -16)


def _bar(sketch: Sketch) -> None:
    fixed, free = 0.45 + 1.45j, -0.5 + 0.55j
    along = (free - fixed) / abs(free - fixed)
    sketch.bar(fixed, free, thickness=7)
    sketch.block(fixed - 0.12 - 0.12j, fixed + 0.2 + 0.2j, style.GREY)
    sketch.note(fixed + 0.1 + 0.2j, 9j, "anchor")
    sketch.bar(free, free + 1.15)
    sketch.disc(free, 0.11, "white")
    sketch.disc(free, 0.06, style.SKY)
    sketch.hinge(free + 1.15)
    sketch.force(free + 1.15 - 0.05j, 0.45j, "$P_w$", push=True)
    sketch.guide(free, free + 1.15 * np.exp(0.28j))
    sketch.angle(free, 0, 0.28, r"$\gamma_s$", 56)
    sketch.dimension(free, free + 1.15, "$a_w$", -17)
    sketch.dimension(free, fixed + 0.15 * along, "$L_s$", 15)
    sketch.note(0.2 + 1.19j, 16 - 6j, "$d_s$")


def _bag(sketch: Sketch) -> None:
    sketch.block(0.5 + 0.75j, 0.95 + 1.3j, style.OIL)
    sketch.line(0.2 + 1j, 0.5 + 1j, weight=3)
    right = arc(0.02 + 0.8j, 0.3, -np.pi / 2, np.pi / 2)
    sketch.body(*right, *(-0.5 - right[::-1].conjugate()), fill=style.OIL)
    sketch.block(-0.62 + 1.1j, 0.12 + 1.18j)
    sketch.block(-0.62 + 0.42j, 0.12 + 0.5j)
    sketch.ground(-0.75 + 0.42j, 0.25 + 0.42j)
    sketch.force(-0.25 + 1.18j, -0.4j, "$P$", push=True)
    sketch.label(-0.25 + 0.8j, "$p_s$, $V_s$")
    sketch.note(0.68 + 0.75j, -12j, "reservoir")
    sketch.dimension(-0.6 + 0.42j, 0.1 + 0.42j, "area $A_s$", -14)


def springs() -> Drawing:
    """Draw the three kinds of spring."""
    panels = {"(a) Coil spring": _coil, "(b) Torsion bar": _bar, "(c) Air spring": _bag}
    with drawing(
        "A coil spring in section; a bar that is anchored at one end and twisted by an arm at the"
        " other; a rubber bag joined to a reservoir.",
        height=2.5,
    ) as figure:
        for n, (title, panel) in enumerate(panels.items()):
            panel(figure.sketch((n / 3, 0, 1 / 3, 1), -0.95 - 0.25j, 1.05 + 2.25j, title))
    return figure


def _fibre(sketch: Sketch) -> None:
    """Draw a line on the bar's surface, before and after the twist."""
    sketch.block(-0.9 + 0.6j, 0.6 + 1.3j)
    sketch.ground(-0.9 + 1.45j, -0.9 + 0.45j)
    sketch.guide(-0.9 + 0.85j, 0.6 + 0.85j)
    sketch.line(-0.9 + 0.85j, 0.6 + 1.17j, colour=style.FORCE)
    sketch.dimension(0.6 + 0.85j, 0.6 + 1.17j, r"$r \gamma_s$", -7)
    sketch.dimension(-0.9 + 0.6j, 0.6 + 0.6j, "$L_s$", -13)
    sketch.note(-0.2 + 1j, 26j, "twisted fibre")


def _rings(sketch: Sketch) -> None:
    centre = 0.95j
    for radius, fill in ((0.7, style.STEEL), (0.42, style.SKY), (0.34, style.STEEL)):
        sketch.disc(centre, radius, fill)
    sketch.line(centre, centre + 0.7, weight=0.5)
    sketch.line(centre, centre + 0.7 + 0.6j, colour=style.FORCE, weight=0.7)
    for radius in (0.25, 0.48, 0.7):
        sketch.force(centre + radius, 0.6j * radius / 0.7, r"$\tau$" if radius == 0.7 else "")
    sketch.line(centre, centre + polar(3.9, 0.38), colour=style.DIMENSION, weight=0.7)
    sketch.label(centre + polar(3.1, 0.17), "$r$", colour=style.DIMENSION)
    sketch.note(centre + polar(2, 0.38), -8 + 24j, "ring, $dr$ wide")
    sketch.dimension(centre - 0.7, centre + 0.7, "$d_s$", -0.7 / sketch.pt - 8)


def twisted_bar() -> Drawing:
    """Draw a torsion bar with its arm, the shear of one fibre, and the stress in its section."""
    panels = {"(a) Bar and arm": _bar, "(b) From the side": _fibre, "(c) In section": _rings}
    with drawing(
        "A bar is anchored at one end and twisted by an arm at the other. A line along it leans as"
        " it twists. The shear stress grows from zero at the axis to its peak at the surface.",
        height=2.4,
    ) as figure:
        for n, (title, panel) in enumerate(panels.items()):
            panel(figure.sketch((n / 3, 0, 1 / 3, 1), -1 - 0.2j, 1.15 + 2.15j, title))
    return figure


def _cut_wire(sketch: Sketch) -> None:
    sketch.guide(-0.6j, 1.2j)
    sketch.bar(0.55j, -1 + 0.35j, thickness=9)
    sketch.bar(-1 + 0.35j, 1, thickness=9)
    sketch.disc(1, 0.13, style.SKY)
    sketch.force(0.62j, 0.6j, "$P$", side=1)
    sketch.force(1, -0.65j)
    sketch.label(0.93 - 0.55j, "$P$", -1, style.FORCE)
    sketch.moment(1, -0.9, 1.9, "$T$", 15)
    sketch.dimension(-1 - 0.15j, 1 - 0.15j, "$D$", -32)


def _wire_stress(sketch: Sketch) -> None:
    sketch.disc(0, 1, "#EEF0F2")
    sketch.guide(-1.3, 1.3)
    sketch.guide(-2 - 1.3j, -2 + 1.3j)
    sketch.label(-2 + 1.3j, "coil's axis", 1j)
    x = np.linspace(-1, 1, 41)
    sketch.line(*(x + 0.75j * x), colour=style.GREY, dashes="--")
    # Exaggerated with an index of 4, so that the rise can be seen.
    shear = 0.75 * (x + 1 / 16) * 4 / (4 + x)
    sketch.line(*(x + 1j * shear), colour=style.FORCE)
    for position in (0, 9, 31, 40):
        sketch.force(x[position], 1j * shear[position])
    sketch.label(-1 + 1j * shear[0], r"$\tau$", -1, style.FORCE)
    sketch.motion(-1.35j, 0.8, "$u$")
    sketch.line(-1.5j, -1.2j, weight=0.6)
    sketch.dimension(-1 + 0j, 1 + 0j, "$d$", 1 / sketch.pt + 7)


def wound_bar() -> Drawing:
    """Draw a coil in section, and its upper end as a free body."""
    with drawing(
        "A coil spring in section. A cut through its wire carries a force and a torque.", height=2.3
    ) as figure:
        _coil(figure.sketch((0.1, 0, 0.36, 1), -0.95 - 0.25j, 1.05 + 2.15j, "(a) The coil"))
        window = -1.5 - 1.4j, 1.9 + 1.45j
        _cut_wire(figure.sketch((0.52, 0, 0.38, 1), *window, "(b) A cut through the wire"))
    return figure


def curved_wire() -> Drawing:
    """Draw a short piece of a coil from above, and the shear stress across its wire."""
    with drawing(
        "Between two cuts, a fibre on the inside of a coil is shorter than one on the outside. The"
        " shear stress peaks on the inside.",
        height=2.2,
    ) as figure:
        above = figure.sketch((0, 0, 0.52, 1), -1.2 - 2.4j, 7.6 + 2.4j, "(a) From above")
        inner, outer = arc(0, 3, -0.3, 0.3), arc(0, 5, -0.3, 0.3)
        above.body(*inner, *outer[::-1])
        above.guide(outer[0], 0, outer[-1])
        for fibre in (inner, outer):
            above.line(*fibre, colour=style.FORCE, weight=2)
        above.dot(0)
        above.label(0, "coil's\naxis", 1j - 0.3)
        above.note(inner[45], -12 + 24j, "short fibre")
        above.note(outer[40], 10 + 4j, "long\nfibre")
        above.dimension(0, 4, "$D/2$", -1.6 / above.pt)
        window = -3.1 - 1.7j, 1.7 + 2j
        _wire_stress(figure.sketch((0.56, 0, 0.42, 1), *window, "(b) Across the wire"))
    return figure


def _bowed(sketch: Sketch, tilt: float) -> None:
    """Draw a bowed stack of turns, which tilt by this share of the axis's slope."""
    heights = np.linspace(0, 2, 13)
    axis = 0.28 * np.sin(np.pi * heights / 2) + 1j * heights
    slopes = np.arctan(0.14 * np.pi * np.cos(np.pi * heights / 2))
    sketch.guide(0, 2j)
    sketch.line(*axis, colour=style.BLUE)
    for centre, slope in zip(axis, slopes, strict=True):
        half = polar(-tilt * slope, 0.3)
        sketch.bar(centre - half, centre + half, thickness=2)
    sketch.force(2.05j, -0.35j, "$P$", push=True)
    sketch.force(-0.05j, 0.35j, "$P$", push=True)


def bowing() -> Drawing:
    """Draw the two ways in which a compressed coil bows sideways, and the load on a tilted turn."""
    with drawing(
        "A stack of turns can bow by tilting, or by sliding sideways. On a tilted turn the load has"
        " a part along the turn, which makes it slide.",
        height=2.5,
    ) as figure:
        for n, (title, tilt) in enumerate({"(a) Bending": 1, "(b) Shear": 0}.items()):
            _bowed(figure.sketch((0.3 * n, 0, 0.3, 1), -0.8 - 0.7j, 1 + 3.1j, title), tilt)
        turn = figure.sketch((0.6, 0, 0.4, 1), -1.3 - 1.5j, 1.5 + 1.1j, "(c) A tilted turn")
        along = polar(-0.45)
        turn.bar(-1.1 * along + 0.07j, 1.1 * along + 0.07j, thickness=3)
        sliding = 1.2 * np.sin(0.45) * along
        turn.guide(sliding, -1.2j)
        turn.force(0, -1.2j, "$P$")
        turn.force(0, sliding)
        turn.note(0.7 * sliding, 10 + 24j, "shear force $V$", style.FORCE)
    return figure


def stability(briefs: Mapping[str, coil.CoilBrief]) -> Drawing:
    """Plot the free length that buckles, with each spring at its deflection at the stop."""
    shares, modulus = np.linspace(0.04, 1, 97), 78.5e9
    steel = {"elastic_modulus": 2.6 * modulus, "shear_modulus": modulus}
    with drawing(
        "The more a coil is compressed, the shorter it must be if it is not to buckle. Below a"
        " certain length it never buckles.",
        height=2.6,
    ) as figure:
        (axes,) = figure.plots("")
        for factor, ends in ((0.5, "both seats flat"), (0.707, "one seat pivoted")):
            longest = coil_spring.buckling_length(
                compression=shares, mean_diameter=1, seat_factor=factor, **steel
            )
            axes.plot(shares, longest, label=f"{ends}, $k_L$ = {factor}")
        for name, brief in briefs.items():
            spring = coil.design(brief)
            free = float(spring.free_length)
            point = float(spring.peak_load / spring.rate) / free, free / float(brief.mean_diameter)
            axes.plot(*point, "o", color=style.INK)
            axes.annotate(name, point, (6, 3), textcoords="offset points")
        axes.set(xlabel=r"Relative deflection $\varepsilon_s$", xlim=(0, 1))
        axes.set(ylabel="Slenderness $L_0/D$", ylim=(0, 12))
        axes.legend(loc="upper right")
    return figure


def _lifted_bag(sketch: Sketch, lift: float, state: str) -> None:
    """Draw the bag and its reservoir, with the axle raised by `lift`."""
    low = 0.3 + lift
    sketch.block(0.7 + 0.65j, 1.25 + 1.2j, style.OIL)
    sketch.line(0.1 + 0.98j, 0.7 + 0.98j, weight=3)
    right = arc(0.1 + 0.5j * (low + 1.1), (1.1 - low) / 2, -np.pi / 2, np.pi / 2)
    sketch.body(*right, *(-0.5 - right[::-1].conjugate()), fill=style.OIL)
    sketch.block(-0.7 + 1.1j, 0.2 + 1.18j)
    sketch.block(-0.7 + 1j * (low - 0.08), 0.2 + 1j * low)
    sketch.ground(0.3 + 1.18j, -0.8 + 1.18j)
    sketch.label(-0.25 + 1.26j, "frame", 1j)
    sketch.force(-0.25 + 1j * (low - 0.08), 0.3j, "$P$", push=True, side=1)
    sketch.label(-0.25 + 0.5j * (low + 1.1), state)
    sketch.label(0.98 + 1.2j, "reservoir", 1j)
    if lift:
        sketch.guide(-0.7 + 0.22j, -0.45 + 0.22j)
        sketch.dimension(-0.7 + 0.22j, -0.7 + 1j * (low - 0.08), "$f$", 16)
    else:
        sketch.dimension(-0.7 + 0.22j, 0.2 + 0.22j, "area $A_s$", -0.4 / sketch.pt)


def bag() -> Drawing:
    """Draw an air spring at rest and over a bump."""
    with drawing(
        "A rubber bag under the frame is joined to a reservoir. A bump lifts the axle and squeezes"
        " the air.",
        height=2.2,
    ) as figure:
        window = -1.3 - 0.5j, 1.45 + 1.8j
        _lifted_bag(figure.sketch((0, 0, 0.5, 1), *window, "(a) At rest"), 0, "$p_{s0}$, $V_{s0}$")
        _lifted_bag(
            figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Over a bump"), 0.28, "$p_s$, $V_s$"
        )
    return figure


def coil_section(brief: coil.CoilBrief) -> Drawing:
    """Draw the coil in section and to scale: free, at rest and at the stop."""
    spring = coil.design(brief)
    mean, wire, free = map(float, (brief.mean_diameter, brief.wire_diameter, spring.free_length))
    lengths = {
        "(a) Free": ("L_0", free),
        "(b) At rest": ("L", float(spring.static_length)),
        "(c) At the stop": ("L_0 - f", free - float(spring.peak_load / spring.rate)),
    }
    # So many coils would only be a blur, and slow to draw.
    halves = min(max(round(2 * float(spring.coils)), 1), 120)
    with drawing(
        "A coil spring cut in half: free, under the static load, and with its coils nearly closed"
        " at the stop.",
        height=2.8,
    ) as figure:
        window = -mean - wire - 0.25j * free, 1.8 * mean + wire + 1.15j * free
        for n, (title, (symbol, length)) in enumerate(lengths.items()):
            sketch = figure.sketch((n / 3, 0, 1 / 3, 1), *window, title)
            active = np.linspace(wire, length - wire, halves + 1)
            heights = np.array([wire / 2, *active, length - wire / 2])
            cuts = np.resize([-mean / 2, mean / 2], heights.size) + 1j * heights
            for left, right in zip(cuts[::2], cuts[1::2], strict=False):
                sketch.bar(left, right, thickness=max(wire / sketch.pt - 1.8, 0.1))
            for cut in cuts:
                sketch.disc(cut, wire / 2, style.SKY)
            edge = mean / 2 + wire
            sketch.ground(-edge, edge)
            sketch.line(-edge + 1j * length, edge + 1j * length)
            sketch.dimension(edge, edge + 1j * length, f"${symbol}$\n{_mm(length)}", -8)
            sizes = (f"$D$ = {_mm(mean)}", f"$d$ = {_mm(wire)}")
            if n == 0:
                sketch.dimension(-mean / 2, mean / 2, "", -12)
                sketch.label(-15j * sketch.pt, "\n".join(sizes), -1j, style.DIMENSION)
    return figure


def bar_and_arm(brief: torsion.TorsionBrief) -> Drawing:
    """Draw the bar from above, and its arm's swing from the end, each to scale."""
    bar = torsion.design(brief)
    length, arm, radius = float(bar.length), float(brief.arm), float(brief.diameter) / 2
    hanging = float(brief.static_deflection) / arm
    with drawing(
        "From above, a bar runs from its anchor to an arm. From the end, the arm hangs below level"
        " with no load, is level at rest, and stands above level at the stop.",
        height=2.3,
    ) as figure:
        size = max(length, arm)
        window = -0.15 * size * (1 + 1j), length + 1j * arm + size * (0.4 + 0.1j)
        plan = figure.sketch((0, 0, 0.58, 1), *window, "(a) From above")
        plan.bar(length, length + 1j * arm)
        plan.block(-1j * radius, length + 1j * radius, style.SKY)
        plan.ground(4j * radius, -4j * radius)
        plan.hinge(length + 1j * arm)
        plan.dimension(-1j * radius, length - 1j * radius, f"$L_s$ = {_mm(length)}", -12)
        plan.dimension(length, length + 1j * arm, f"$a_w$\n{_mm(arm)}", -12)
        plan.note(length / 2 + 1j * radius, 14j, f"$d_s$ = {_mm(2 * radius)}", style.DIMENSION)

        window = arm * (-0.2 - 0.7j), arm * (1.6 + 0.7j)
        end = figure.sketch((0.58, 0, 0.42, 1), *window, "(b) From the end")
        risen = float(bar.twist) - hanging
        for angle, name in ((-hanging, "no load"), (risen, "at the stop")):
            end.guide(0, polar(angle, arm))
            end.label(polar(angle, arm), name, 1 + 1j * np.sign(angle))
        end.bar(0, arm)
        end.hinge(arm)
        end.label(1.03 * arm, "at rest", 1)
        end.disc(0, radius, style.SKY)
        end.line(*arc(0, 0.7 * arm, -hanging, risen), colour=style.DIMENSION, weight=0.7)
        end.label(polar(risen, 0.7 * arm), r"$\gamma_s$", 1j - 0.5, style.DIMENSION)
    return figure


def _mm(length: float) -> str:
    return f"{1e3 * length:.4g} mm"


def bar_sizing(brief: torsion.TorsionBrief) -> Drawing:
    """Plot the checks of a torsion bar against its diameter."""
    sizes = np.linspace(0.88, 1.14, 27) * brief.diameter
    with drawing(
        "A thicker bar has less stress and more length, which leaves a narrow range of diameters"
        " that pass.",
        height=2.5,
    ) as figure:
        (axes,) = figure.plots("")
        bars = [torsion.design(brief.changed(diameter=size)) for size in sizes]
        utilisations(axes, 1e3 * sizes, bars, ["Bar stress", "Bar length"])
        design_line(axes, 1e3 * float(brief.diameter))
        axes.set_xlabel("Diameter $d_s$, mm")
        axes.legend(loc="lower left")
    return figure


def steel_sizing(spring: coil.CoilBrief, bar: torsion.TorsionBrief) -> Drawing:
    """Plot the checks of a coil spring and of a torsion bar against the steel's diameter."""
    shares = np.linspace(0.88, 1.14, 27)
    with drawing(
        "For both springs a thicker section lowers the stress and raises the length, which leaves"
        " a narrow range of diameters that pass.",
        height=2.7,
    ) as figure:
        left, right = figure.plots("(a) Coil spring", "(b) Torsion bar")
        wires, bars = shares * spring.wire_diameter, shares * bar.diameter
        coils = [coil.design(spring.changed(wire_diameter=d)) for d in wires]
        utilisations(left, 1e3 * wires, coils, ["Coil stress", "Coil length"])
        twisted = [torsion.design(bar.changed(diameter=d)) for d in bars]
        utilisations(right, 1e3 * bars, twisted, ["Bar stress", "Bar length"])
        for axes, size, name in ((left, spring.wire_diameter, "d"), (right, bar.diameter, "d_s")):
            design_line(axes, 1e3 * float(size))
            axes.set_xlabel(f"Diameter ${name}$, mm")
            axes.legend(loc="lower left")
    return figure


def air_and_steel(brief: air.AirBrief) -> Drawing:
    """Set an air spring beside the steel spring that has its laden rate."""
    bag, area = air.design(brief), brief.effective_area
    gas = {"static_volume": bag.volume, "exponent": brief.exponent}
    stop = float((brief.dynamic_factor - 1) * brief.static_deflection)
    travel = np.linspace(-stop, bag.bump_travel, 61)
    on_steel = np.array([-stop, stop])
    masses = np.linspace(0.3, 1, 36) * brief.sprung_mass
    weights = masses * GRAVITY
    pressures = air_spring.pressure(
        static_pressure=bag.static_pressure, volume=bag.volume - area * travel, **gas
    )
    levelled = air_spring.static_pressure(load=weights, effective_area=area)
    rates = air_spring.rate(static_pressure=levelled, effective_area=area, **gas)
    with drawing(
        "The air spring stiffens as it is compressed. As the machine is unloaded its frequency"
        " barely rises, while that of a steel spring nearly doubles.",
        height=2.7,
    ) as figure:
        force, pitch = figure.plots("(a) Over a bump, laden", "(b) As the load changes")
        force.plot(1e3 * travel, pressures * area / 1e3, label="air")
        steel = brief.weight + brief.wheel_rate * on_steel
        force.plot(1e3 * on_steel, steel / 1e3, label="steel")
        limit_line(force, float(bag.peak_load) / 1e3, "load at the stop")
        force.set(xlabel="Wheel travel from rest, mm", ylabel="Force at the wheel, kN")
        force.set_ylim(0, 1.15 * float(bag.peak_load) / 1e3)
        force.legend(loc="lower right")
        for rate in (rates, brief.wheel_rate):
            pitch.plot(masses, ride.frequency(static_deflection=weights / rate))
        pitch.set(xlabel="Sprung mass $m_s$, kg", ylabel=r"Ride frequency $\nu$, Hz", ylim=0)
    return figure
