"""The leaf spring. Leaves are numbered from 1, as the brief lists them."""

from typing import Any

import numpy as np

from forestmech.machines import leaf_suspension
from forestmech.machines.leaf_suspension import LeafSpringBrief, LeafSpringDesign
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, each
from forestmech.sheets.working import Book, Page

_COUNTS = range(6, 10)
# In kN, by span in mm: about the most that leaves thin enough for a good ride will carry.
_LOAD_PER_LEAF = {1200: 1.1, 1300: 1.4, 1400: 1.7, 1500: 2.0, 1600: 2.3}
# Widths and thicknesses in mm, by section modulus. A leaf is 6 to 10 thicknesses wide.
_SECTIONS = sorted(
    ((b, h) for h in range(8, 13) for b in range(50, 101, 10) if 6 * h <= b <= 10 * h),
    key=lambda sizes: sizes[0] * sizes[1] ** 2,
)

_PEAK = r"k_\mathrm{dyn}"


def _drawings(brief: LeafSpringBrief) -> list[Any]:
    from forestmech.figures.machines import leaf_spring as draw

    return [draw.spring_and_beam(brief), draw.assembly(brief)]


def _layout(span: int, leaves: int, full: int, shortest: int) -> Typed:
    """Return some full leaves, then leaves that are evenly shorter and more curved."""
    step = (span - shortest) / (leaves - full)
    lengths = [round(span - step * max(leaf + 1 - full, 0), -1) for leaf in range(leaves)]
    radii = [round(span / 1000 * (1.8 - 0.1 * min(leaf, 4)), 1) for leaf in range(leaves)]
    return {
        "length": [f"{length:g} mm" for length in lengths],
        "free_radius": [f"{radius:g} m" for radius in radii],
    }


def _rides_well(_: LeafSpringBrief, spring: LeafSpringDesign) -> bool:
    """The deflection is in the book's band for trucks, and leaves some of the camber."""
    return bool(0.08 <= spring.static_deflection <= min(0.12, spring.free_camber))


def _working(page: Page, brief: LeafSpringBrief, design: LeafSpringDesign) -> None:
    """Work the assembly, the stresses at the bolt and at each tip, and the rate."""
    page.heading("The pack")
    page.take("L", brief.length[0], "mm")
    page.line("From an eye to the bolt", "l_1", "mm", "L/2")
    page.take("l_2", page["l_1"], "mm")
    profile = "" if brief.edge_factor == 1 else "k_I"
    page.line("Second moment, by leaf", "I_i", "cm⁴", rf"\frac{{{profile} b h_i^3}}{{12}}")
    page.step("second_moment", "I_0", r"\sum I_i")
    for symbol, unit in (("L", "mm"), ("h", "mm"), ("R", "m"), ("I", "cm⁴")):
        for leaf, value in enumerate(page[f"{symbol}_i"], 1):
            page.take(f"{symbol}_{{{leaf}}}", value, unit)
    page.take(r"L_{\min}", min(brief.length), "mm")
    page.check("U-bolts fit leaves", "s_u", r"L_{\min}")

    page.heading("Assembly")
    page.step("assembled_radius", "R_0")
    page.step("assembly_stress", r"\sigma_{0i}")
    page.step("free_camber", "f_0")

    page.heading("Stress at the bolt")
    page.step("static_stress", r"\sigma_i")
    page.step("peak_stress", r"\sigma_{di}", rf"{_PEAK}\,\sigma_i + \sigma_{{0i}}")
    page.check("Stress from the static load", _worst(page, r"\sigma_i"), r"[\sigma_s]")
    total = _worst(page, r"\sigma_{di}", r"\sigma_{0i}")
    page.check("Total stress at peak load", total, r"[\sigma_d]")

    page.heading("Stress at the tips")
    packs = _tips(page, brief)
    gathered = "from the lines above; a leaf that reaches the eyes has none"
    page.found("static_tip_stress", r"\sigma_{tj}", gathered)
    page.found("peak_tip_stress", r"\sigma_{qj}", gathered)
    page.check("Static stress at a tip", _worst(page, r"\sigma_{tj}"), r"[\sigma_s]")
    page.check("Total stress at a tip", _worst(page, r"\sigma_{qj}"), r"[\sigma_d]")

    _rate(page, brief, [*packs, page["I_0"]])


def _worst(page: Page, *lists: str) -> str:
    """Return the size of the greatest stress in some lists, under the number of its leaf."""
    stresses = np.array([page[symbol] for symbol in lists])
    which, leaf = np.unravel_index(np.abs(stresses).argmax(), stresses.shape)
    letter = lists[which].removeprefix(r"\sigma_").strip("{}")[:-1]
    symbol = rf"\sigma_{{{letter}{',' if letter else ''}{leaf + 1}}}"
    page.take(symbol, stresses[which, leaf], "MPa")
    return symbol if stresses[which, leaf] >= 0 else f"|{symbol}|"


def _tips(page: Page, brief: LeafSpringBrief) -> list[float]:
    """Work each tip, from the eye inward, and return the second moment of the pack past it."""
    length = np.asarray(brief.length)
    packs, counted = [], np.zeros(length.size, dtype=bool)
    before: list[str] = []
    for tip in sorted(set(brief.length), reverse=True)[1:]:
        j, longer = list(brief.length).index(tip) + 1, length > tip
        pack, place = f"I_{{>{j}}}", f"past the tip of leaf {j}"
        joining = [f"I_{{{leaf + 1}}}" for leaf in np.flatnonzero(longer & ~counted)]
        page.line(f"Second moment {place}", pack, "cm⁴", " + ".join(before + joining))
        packs.append(page[pack])
        before, counted = [pack], longer
        with page.aside():
            page.take("h_i", np.asarray(brief.thickness)[longer], "mm")
            page.take("R_i", np.asarray(brief.free_radius)[longer], "m")
            _tip_stresses(page, j, np.flatnonzero(longer) + 1, place)
    return packs


def _tip_stresses(page: Page, j: int, leaves: np.ndarray, place: str) -> None:
    """Work the thickest of the leaves that pass a tip, and the one with the most stress in all."""
    radius = f"R_{{0,{j}}}"

    def static(leaf: int) -> Book:
        names = {"L_j": f"L_{{{j}}}", "I_{>j}": f"I_{{>{j}}}", "h_i": f"h_{{{leaf}}}"}
        return Book("eq-leaf-tip", r"\sigma_{ij}", names)

    thickest = leaves[page["h_i"].argmax()]
    greatest = rf"\sigma_{{t,{j}}}"
    page.line(f"Static stress {place}", greatest, "MPa", static(thickest))
    if np.ptp(page["R_i"]) == 0:
        # Leaves of one radius lock no stress into each other.
        page.line(f"Total stress {place}", rf"\sigma_{{q,{j}}}", "MPa", rf"{_PEAK}\,{greatest}")
        return
    page.line(f"Assembled radius {place}", radius, "m", Book("eq-leaf-assembly", "R_0"))

    locked = page[rf"\frac{{E h_i}}{{2}}\,(1/R_i - 1/{radius})"]
    loaded = page[rf"{_PEAK} {greatest} h_i/h_{{{thickest}}}"] + locked
    is_unloaded = np.abs(locked).max() > np.abs(loaded).max()
    leaf = leaves[np.abs(locked if is_unloaded else loaded).argmax()]
    own = {"h_i": f"h_{{{leaf}}}", "R_i": f"R_{{{leaf}}}", "R_0": radius}
    assembly = rf"\sigma_{{0,{leaf}}}"
    label = f"Assembly stress of the worst leaf {place}"
    page.line(label, assembly, "MPa", Book("eq-leaf-assembly", r"\sigma_{0i}", own))
    is_thinner = page[own["h_i"]] < page[f"h_{{{thickest}}}"]
    share = rf"\,\frac{{h_{{{leaf}}}}}{{h_{{{thickest}}}}}" if is_thinner else ""
    total = f"|{assembly}|" if is_unloaded else rf"{_PEAK}\,{greatest}{share} + {assembly}"
    page.line(f"Total stress {place}", rf"\sigma_{{q,{j}}}", "MPa", total)


def _rate(page: Page, brief: LeafSpringBrief, packs: list[float]) -> None:
    page.heading("Rate of the stepped pack")
    page.line("Reaction at each eye", "V", "kN", "P/2")
    page.take("L_j", sorted(set(brief.length), reverse=True), "mm")
    page.line("Start, by segment from an eye", "x_a", "mm", r"\frac{L - L_j}{2}")
    ends = np.append(page["x_a"][1:], page["l_1"])
    page.found_value("End, by segment", "x_b", ends, "mm", "the next tip, and last the bolt")
    page.found_value("Second moment, by segment", "I", packs, "cm⁴", "from the lines above")
    # The arms are alike, so one arm under its own reaction deflects as far as the whole spring.
    segment = r"\frac{V\,(x_b^3 - x_a^3)}{3 E I}"
    page.line("Deflection, by segment", r"\Delta f", "mm", segment)
    page.line("Deflection without U-bolts", "f_f", "mm", r"\sum \Delta f")
    page.step("free_rate", "c_f", Book("eq-leaf-deflection", "c", {"f": "f_f"}))
    uniform = Book("eq-leaf-deflection", "f", {r"\delta": "1"})
    page.line("Deflection if every leaf reached the eyes", "f_e", "mm", uniform)
    page.step("shape_factor", r"\delta", "f_f/f_e")

    page.heading("Rate on the axle")
    if brief.u_bolt_spacing is None:
        page.found("rigid_length", "L_u", "none, since no U-bolts are given")
    else:
        page.step("rigid_length", "L_u")
    page.line("From an eye to the rigid length", "l_u", "mm", "l_1 - L_u/2")
    if page["l_u"] >= page["x_a"][-1]:
        held = Book("eq-leaf-stepped", "f", {"P": "V", "x_b": "l_1", "x_a": "l_u", "I": "I_0"})
    else:
        inside = {"x_b": r"\max(x_b, l_u)", "x_a": r"\max(x_a, l_u)"}
        held = Book("eq-leaf-stepped", "f", {"P": "V"} | inside)
    page.line("Deflection that the U-bolts prevent", r"\Delta f_u", "mm", held)
    page.step("static_deflection", "f", r"f_f - \Delta f_u")
    page.step("rate", "c", "eq-leaf-deflection")


KIND = BriefKind(
    title="Leaf spring",
    pages="machines/leaf_spring",
    more_pages=["machines/leaf_rate"],
    brief=LeafSpringBrief,
    design=leaf_suspension.design,
    drawings=_drawings,
    working=_working,
    starter_title="Leaf spring for 9 kN",
    starter={
        "The leaves, with one value for each and the main leaf first": {
            "length": [
                "1200 mm",
                "1200 mm",
                "1020 mm",
                "860 mm",
                "700 mm",
                "540 mm",
                "380 mm",
                "220 mm",
            ],
            "thickness": ["9 mm", "9 mm", "9 mm", "9 mm", "9 mm", "9 mm", "9 mm", "9 mm"],
            "free_radius": ["2.2 m", "2 m", "1.8 m", "1.7 m", "1.6 m", "1.5 m", "1.5 m", "1.5 m"],
            "width": "60 mm",
            "edge_factor": 1,
        },
        "The U-bolts": {
            "u_bolt_spacing": "100 mm",
            "rigid_share": 0.5,
        },
        "The load": {
            "static_load": "9 kN",
            "dynamic_factor": 2,
        },
        "The steel": {
            "elastic_modulus": "210 GPa",
            "allowable_static_stress": "490 MPa",
            "allowable_peak_stress": "980 MPa",
        },
    },
    # The frame sets the span and the camber, so the leaves' lengths and radii are given.
    duty=[
        [
            {**_layout(span, leaves, full, shortest), "static_load": f"{load} kN"}
            for span, per_leaf in _LOAD_PER_LEAF.items()
            for leaves in _COUNTS
            for load in range(round(0.6 * per_leaf * leaves), round(per_leaf * leaves) + 1)
            for full in (1, 2)
            for shortest in (160, 260)
        ],
        each("dynamic_factor", [1.6, 1.8, 2, 2.2]),
        each("u_bolt_spacing", [80, 100, 120], "mm"),
        each("allowable_static_stress", [450, 490, 530], "MPa"),
    ],
    sizes=[
        # Only the rungs with the duty's number of leaves make a brief.
        Sizes(
            ["Leaves at the bolt", "Leaves at the tips"],
            [
                {"thickness": [f"{thickness} mm"] * leaves, "width": f"{width} mm"}
                for leaves in _COUNTS
                for width, thickness in _SECTIONS
            ],
        )
    ],
    aim="For a good ride, the spring must deflect 80 to 120 mm at rest.",
    fair=_rides_well,
)
