"""Figures for the leaf spring."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from forestmech.elements import leaf_spring
from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import Point, Points, Sketch
from forestmech.figures.page import Drawing, drawing
from forestmech.machines.leaf_suspension import LeafSpringBrief, design


def _arc_of(reach: float, radius: float) -> Points:
    """Return a leaf's upper face, with the bolt at the origin."""
    turn = np.linspace(-reach, reach, 61) / radius
    return np.asarray(1j * radius * (1 - np.exp(1j * turn)), dtype=complex)


def _leaf(sketch: Sketch, face: Points, thickness: float, fill: str = style.STEEL) -> None:
    sketch.body(*face, *(face[::-1] - 1j * thickness), fill=fill, weight=0.5)


def _pack(sketch: Sketch, brief: LeafSpringBrief) -> tuple[Point, Point]:
    """Draw the clamped pack, and return its right-hand eye and the foot of its bolt."""
    half = brief.length[0] / 2
    radius = half**2 / (2 * float(design(brief).free_camber))
    depth = 0.0
    for length, thickness in zip(brief.length, brief.thickness, strict=True):
        fill = style.STEEL if depth else style.SKY
        _leaf(sketch, _arc_of(length / 2, radius) - 1j * depth, thickness, fill)
        depth += thickness
    sketch.block(-0.008 + 0.012j, 0.008 - 1j * (depth + 0.012), style.GREY)
    return _arc_of(half, radius)[-1], -1j * (depth + 0.012)


def spring_and_beam(brief: LeafSpringBrief) -> Drawing:
    """Draw the spring on its hangers, and the beam that stands for it."""
    with drawing(
        "A leaf spring hung from a pin and a shackle, and the same as a simply supported beam"
        " with a triangular bending moment diagram.",
        height=4.1,
    ) as figure:
        half = brief.length[0] / 2
        spring = figure.sketch((0, 0.5, 1, 0.5), half * (-1.3 - 0.4j), half * (1.3 + 0.45j), "(a)")
        eye, foot = _pack(spring, brief)
        front, hanger = -eye.conjugate(), eye + half * (-0.02 + 0.11j)
        spring.guide(front, eye)
        spring.bar(eye, hanger, thickness=3)
        spring.support(front, 1j)
        spring.support(hanger, 1j)
        spring.hinge(eye)
        spring.dimension(0.012j, 1j * eye.imag, "$f_0$")
        spring.block(foot - 0.05 - 0.06j, foot + 0.05)
        spring.note(foot + 0.05 - 0.03j, 20 - 4j, "axle")
        spring.note(_arc_of(half, half**2 / 2 / eye.imag)[14], 12 + 34j, "main leaf")
        spring.note(foot + 0.03j, -62 - 16j, "centre bolt")
        spring.note(front, -4 - 26j, "front eye")
        spring.note((eye + hanger) / 2, 14 - 38j, "shackle")

        beam = figure.sketch((0, 0, 1, 0.5), -1.3 - 0.5j, 1.3 + 0.35j, "(b)")
        bolt, base = -0.12, -0.46j
        x = np.linspace(-1, 1, 61)
        a, b = 1 + bolt, 1 - bolt
        left, right = (
            (x + 1) * b * (4 - b**2 - (x + 1) ** 2),
            (1 - x) * a * (4 - a**2 - (1 - x) ** 2),
        )
        bent = 0.075 * np.where(x < bolt, left, right)
        beam.line(*(x + 1j * bent), colour=style.GREY, dashes="--")
        beam.bar(-1, 1, thickness=2.5)
        for end, name in ((-1, "$V_1$"), (1, "$V_2$")):
            beam.force(end + 0.02j, -0.13j, name, push=True, side=end)
            beam.hinge(end)
        beam.dimension(bolt, bolt + 1j * float(np.interp(bolt, x, bent)), "$f$")
        beam.dimension(-1 + 0.17j, 1 + 0.17j, "$L$", 14)
        beam.dimension(-1, bolt, "$l_1$", -13)
        beam.dimension(bolt, 1, "$l_2$", -13)
        beam.force(bolt - 0.01j, 0.18j, "$P$", push=True, side=1)
        beam.body(-1 + base, bolt + base + 0.2j, 1 + base, fill=style.OIL)
        beam.label(bolt + base + 0.07j, "$M(x)$")
        beam.motion(-1 + base + 0.14j, 0.16, "$x$")
        beam.line(-1 + base, -1 + base + 0.17j, weight=0.5)
    return figure


def assembly(brief: LeafSpringBrief) -> Drawing:
    """Draw the leaves with their free radii, and the pack that they make."""
    with drawing(
        "Loose leaves, the shorter ones more curved, and the same leaves clamped into one pack.",
        height=2.35,
    ) as figure:
        half, count = brief.length[0] / 2, len(brief.length)
        window = half * (-1.08 - 0.85j), half * (1.08 + 0.5j)
        loose = figure.sketch((0, 0, 0.5, 1), *window, "(a) Before assembly")
        leaves = zip(brief.length, brief.thickness, brief.free_radius, strict=True)
        for number, (length, thickness, radius) in enumerate(leaves):
            face = _arc_of(length / 2, radius) - 0.62j * half * number / count
            _leaf(loose, face, thickness, style.STEEL if number else style.SKY)
            if number == 0:
                loose.note(face[30], 16j, f"$R_1$ = {radius:.2f} m", style.DIMENSION)
            elif number == count - 1:
                text = f"$R_{{{count}}}$ = {radius:.2f} m"
                loose.note(face[30] - 1j * thickness, -12j, text, style.DIMENSION)
        clamped = figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Clamped")
        _, foot = _pack(clamped, brief)
        text = f"$R_0$ = {design(brief).assembled_radius:.2f} m at the bolt"
        clamped.note(0.012j, 22j, text, style.DIMENSION)
        clamped.note(foot, -22j, "long leaves are bent further,\nshort ones are flattened")
    return figure


def sliding_leaves() -> Drawing:
    """Draw the stress across three leaves that slide, beside that in one solid bar."""
    with drawing(
        "Across sliding leaves the stress runs from compression to tension in each leaf, with the"
        " same slope, so the thickest leaf has the most. A solid bar has one such line in all.",
        height=2.0,
    ) as figure:
        packs = {"(a) Leaves that slide": (0.36, 0.26, 0.2), "(b) One solid bar": (0.82,)}
        for number, (title, thicknesses) in enumerate(packs.items()):
            view = figure.sketch((number / 2, 0, 0.5, 1), -0.45 - 1.1j, 2.3 + 0.42j, title)
            # The same moment bends each pack, to a curvature inversely as its second moment.
            slope, top = 0.16 / sum(h**3 for h in thicknesses), 0j
            for leaf, h in enumerate(thicknesses, 1):
                middle, foot, stress = top - 0.5j * h, top - 1j * h, slope * h / 2
                view.block(top, foot + 0.9, style.SKY if leaf == 1 and not number else style.STEEL)
                view.guide(middle, middle + 1.5)
                view.body(1.5 + top, 1.5 + top + stress, 1.5 + middle, fill=style.WOOD)
                view.body(1.5 + foot, 1.5 + foot - stress, 1.5 + middle, fill=style.OIL)
                if not number:
                    view.dimension(top, foot, f"$h_{leaf}$", -10)
                top = foot
            view.label(1.5 + slope * thicknesses[0] / 2, "tension", 1j)
            view.label(1.5 + top - slope * thicknesses[-1] / 2, "compression", -1j)
    return figure


def past_a_tip() -> Drawing:
    """Draw the end of a spring as a free body, cut just beyond the tip of a leaf."""
    with drawing(
        "The end of a spring is cut off just beyond the tip of a shorter leaf. The force at the eye"
        " bends the two leaves that are cut, and the shorter leaves give no help.",
        height=1.7,
    ) as figure:
        arm = figure.sketch((0, 0, 1, 1), -0.15 - 0.22j, 1.25 + 0.15j)
        step, cut, gap = 0.03, 0.4, 0.16
        for number, tip in enumerate((0, 0.15, cut, 0.68)):
            top, foot = -1j * step * number, -1j * step * (number + 1)
            if tip < cut:
                arm.block(tip + top, cut + foot, style.SKY)
            arm.block(max(tip, cut) + gap + top, 1 + gap + foot)
        arm.hinge(-0.5j * step)
        arm.force(0.008j, -0.11j, "$V = P/2$", push=True, side=1)
        arm.moment(cut + 0.02 - 1j * step, 1.1, -1.1, "$M$")
        arm.dimension(-1j * step, cut - 1j * step, "$(L - L_j)/2$", -34)
        arm.note(cut - 0.05, -6 + 20j, "$I_{>j}$")
        arm.note(cut + gap - 2.5j * step, 12 - 30j, "tip of leaf $j$")
        arm.label(1 + gap - 0.1 + 0.01j, "to the bolt", 1j)
    return figure


def stresses(brief: LeafSpringBrief) -> Drawing:
    """Plot each leaf's assembly stress, and its stress at peak load."""
    spring = design(brief)
    leaves = np.arange(1, len(brief.length) + 1)
    with drawing(
        "Assembly stress rises from negative in the main leaf to positive in the short ones,"
        " which relieves the main leaf at peak load.",
        height=3.0,
    ) as figure:
        locked, peak = figure.plots("(a) After assembly", "(b) At peak load")
        locked.bar(leaves, np.divide(spring.assembly_stress, 1e6), color=style.SKY)
        locked.axhline(0, color=style.INK, linestyle="-", linewidth=0.7)
        peak.bar(leaves, np.divide(spring.peak_stress, 1e6), color=style.SKY, label="total")
        alone = np.multiply(spring.static_stress, brief.dynamic_factor / 1e6)
        peak.plot(leaves, alone, "o", c=style.INK, ms=4, ls="", label="load alone")
        allowable = float(brief.allowable_peak_stress) / 1e6
        limit_line(peak, allowable, "allowable")
        peak.set_ylim(0, 1.3 * max(alone.max(), allowable))
        peak.legend(loc="upper right", ncols=2, columnspacing=0.8, handletextpad=0.3)
        for axes in (locked, peak):
            axes.set(xlabel="Leaf", ylabel="Stress, MPa", xticks=leaves)
            axes.grid(visible=False, axis="x")
    return figure


def along_arm(briefs: Mapping[str, LeafSpringBrief]) -> Drawing:
    """Plot the greatest stress from the static load, from an eye to the bolt, for named packs."""
    with drawing(
        "The stress climbs from the eye and drops at each leaf's tip, like the teeth of a saw."
        " Where a long stretch is left to the main leaf, the first tooth is far above the limit.",
        height=2.6,
    ) as figure:
        (axes,) = figure.plots("")
        for name, brief in briefs.items():
            axes.plot(*_saw_teeth(brief), label=name)
        first = next(iter(briefs.values()))
        limit_line(axes, float(first.allowable_static_stress) / 1e6, "allowable")
        axes.set(xlabel="Distance from the eye $x$, mm", ylabel="Stress at rest, MPa", ylim=0)
        axes.set_xlim(0, 1e3 * first.length[0] / 2)
        axes.legend(loc="upper right")
    return figure


def _saw_teeth(brief: LeafSpringBrief) -> tuple[list[float], list[float]]:
    """Return the corners of the stress along an arm, in mm and MPa."""
    spring = design(brief)
    # The bolt ends the last stretch, as would the tip of a leaf of no length.
    ends = dict(zip(brief.length, spring.static_tip_stress, strict=True))
    ends[0.0] = max(spring.static_stress)
    places, stresses = [], []
    for longer, shorter in pairwise(sorted(ends, reverse=True)):
        start, end = (500 * (brief.length[0] - length) for length in (longer, shorter))
        places += [start, end]
        stresses += [ends[shorter] / 1e6 * start / end, ends[shorter] / 1e6]
    return places, stresses


def stretches() -> Drawing:
    """Draw one arm of a stepped pack, with a segment and the U-bolts."""
    with drawing(
        "Four leaves step down from the eye to the centre bolt, where two U-bolts hold them to the"
        " axle. One segment between two tips is shaded, and its ends are measured from the eye.",
        height=2.3,
    ) as figure:
        arm = figure.sketch((0, 0, 1, 1), -0.12 - 0.3j, 1.3 + 0.2j)
        tips, step, grip = (0, 0.2, 0.42, 0.64), 0.025, 0.12
        for number, tip in enumerate(tips):
            arm.block(tip - 1j * step * number, 1.2 - 1j * step * (number + 1))
            if number < 2:
                corner = tips[2] - 1j * step * (number + 1)
                arm.block(tips[1] - 1j * step * number, corner, style.SKY)
        foot = -4j * step
        arm.block(1 - grip - 0.03 + foot, 1 + grip + 0.03 + foot - 0.03j)
        arm.block(1 - grip - 0.03, 1 + grip + 0.03 + 0.015j)
        for bolt in (1 - grip, 1 + grip):
            arm.block(bolt - 0.007 + 0.03j, bolt + 0.007 + foot - 0.05j, style.GREY)
        arm.guide(1 + 0.05j, 1 + foot - 0.04j)
        arm.hinge(-0.5j * step)
        arm.force(0.005j, -0.11j, "$V$", push=True, side=-1)
        arm.force(1 + foot - 0.03j, 0.14j, "$P$", push=True, side=1)
        arm.dimension(-1j * step, tips[1] - 1j * step, "$x_a$", -20)
        arm.dimension(-2j * step, tips[2] - 2j * step, "$x_b$", -34)
        arm.dimension(1 - grip + 0.03j, 1 + grip + 0.03j, "$s_u$", 28)
        arm.dimension(1 - grip / 2 + 0.015j, 1 + grip / 2 + 0.015j, "$L_u$", 12)
        arm.note(0.31, 16j, "segment, with $I$")
        arm.note(1 - grip + foot - 0.04j, -22 - 12j, "U-bolt")
    return figure


def packs() -> Drawing:
    """Draw one arm of three packs that have the same section at the bolt."""
    shapes: dict[str, tuple[Sequence[float], str]] = {
        "(a) All at full length": ([0] * 6, r"$q = 1$, $\delta = 1$"),
        "(b) Two at full length": ([0, 0, 0.2, 0.4, 0.6, 0.8], r"$q = 1/3$, $\delta$ near 1.2"),
        "(c) Tapered to a point": ([n / 12 for n in range(12)], r"$q \to 0$, $\delta \to 1.5$"),
    }
    with drawing(
        "Three packs are equally deep at the bolt. The less steel reaches the eye, the greater the"
        " shape factor.",
        height=1.5,
    ) as figure:
        for n, (title, (tips, text)) in enumerate(shapes.items()):
            arm = figure.sketch((n / 3, 0, 1 / 3, 1), -0.12 - 0.5j, 1.12 + 0.17j, title)
            step = 0.27 / len(tips)
            for number, tip in enumerate(tips):
                _leaf(arm, np.array([tip, 1]) - 1j * step * number, step)
            arm.hinge(0)
            arm.guide(1 + 0.03j, 1 - 0.32j)
            arm.label(0.02j, "eye", 1j)
            arm.label(1 + 0.02j, "bolt", 1j)
            arm.label(0.5 - 0.33j, text, -1j)
    return figure


def taper(reach: Sequence[float], shape_factors: dict[str, float]) -> Drawing:
    """Plot the curvature along one arm of a pack of equal leaves, and the shape factor.

    `shape_factors` are marked at the pack's share of full-length leaves.
    """
    tips = 1 - np.asarray(reach) / max(reach)
    share, first = float(np.mean(tips == 0)), min(tips[tips > 0], default=1.0)
    with drawing(
        "The curvature of a stepped pack is a saw-tooth near two smooth estimates; the shape"
        " factor falls from 1.5 to 1 as more leaves run the full length.",
        height=2.8,
    ) as figure:
        profile, factor = figure.plots("(a) Curvature along an arm", "(b) Shape factor")
        place = np.linspace(0, 1, 1000)
        present = np.mean(tips[:, None] <= place, axis=0)
        profile.plot(place, place / present, linewidth=1.1, label="stepped pack")
        profile.plot(place, place / (share + (1 - share) * place), label="trapezoid")
        corners = [0, first, 1], [0, first / share, 1]
        profile.plot(*corners, c=style.INK, ls=":", label="manual's formula")
        profile.set(xlabel=r"Place $\xi$, from eye to bolt", ylabel=r"$\kappa/\kappa_0$")
        profile.set(xlim=(0, 1), ylim=0)
        profile.legend(loc="lower right")
        q = np.linspace(0, 1, 101)
        curve = leaf_spring.trapezoid_shape_factor(full_length_share=q)
        factor.plot(q, curve, c=style.VERMILION, ls="--", label="trapezoid")
        for (name, value), marker in zip(shape_factors.items(), "oxs^", strict=False):
            colour = style.BLUE if marker == "o" else style.INK
            factor.plot(share, value, marker, c=colour, ls="", label=name)
        factor.set(xlabel="Share of full-length leaves $q$", ylabel=r"$\delta$", xlim=(0, 1))
        factor.legend(loc="upper right")
    return figure


def clamping(briefs: Mapping[str, LeafSpringBrief]) -> Drawing:
    """Plot the static deflection of some springs against the rigid share, over a truck's band."""
    shares = np.linspace(0, 1, 6)
    with drawing(
        "Tighter U-bolts reduce the deflection of both springs. Only the one with thinner leaves"
        " reaches the band of 80 to 120 mm.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        axes.axhspan(80, 120, color=style.FOLIAGE, lw=0)
        for name, brief in briefs.items():
            springs = (design(brief.changed(rigid_share=share)) for share in shares)
            axes.plot(shares, [1e3 * float(each.static_deflection) for each in springs], label=name)
        axes.set(xlabel="Rigid share $k_u$", ylabel="Deflection $f$, mm", xlim=(0, 1))
        axes.set_ylim(top=138)
        axes.legend(loc="upper right", ncols=2)
    return figure
