"""The compression claw. A line with several results has one for each position."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from forestmech.machines import compression_claw
from forestmech.machines.compression_claw import ClawBrief, ClawDesign
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.quantities import STEEL_DENSITY
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, each
from forestmech.sheets.working import Book, Page
from forestmech.sheets.working._parts import box_section, work_part

# The manual's seven positions, in degrees.
_ANGLES = {
    "weight_angles": (72, 88, 94, 104, 114, 124, 134),
    "spring_angles": (52, 51.5, 50, 46, 43, 40, 36),
    "rope_angles": (79, 89, 99, 106, 120, 132, 145),
    "half_angles": (56.5, 57, 56.5, 56, 55.5, 54.5, 54),
}
# Enough of them for an assignment: open, closed, and two between.
_FEW = (0, 1, 3, 6)


def _drawings(brief: ClawBrief) -> list[Any]:
    from forestmech.figures.machines import compression_claw as draw

    return [draw.mechanism(brief)]


def _typed(angles: Iterable[float]) -> list[str]:
    return [f"{round(2 * angle) / 2:g} deg" for angle in angles]


def _lever(short_arm: int, long_arm: int, crank: int, open_half_angle: int) -> Typed:
    """Return a lever in millimetres and degrees, with the angles that a rope of one length makes.

    The pivots are three long arms apart. The spring keeps the manual's angles, which one anchor
    gives at any scale.
    """
    turns = [_ANGLES["weight_angles"][n] for n in _FEW]
    reaches = [1.5 * long_arm + short_arm * math.sin(math.radians(crank - turn)) for turn in turns]
    branch = reaches[0] / math.sin(math.radians(open_half_angle))
    halves = [math.degrees(math.asin(reach / branch)) for reach in reaches]
    return {
        "short_arm": f"{short_arm} mm",
        "long_arm": f"{long_arm} mm",
        "arm_length": f"{long_arm + 100} mm",
        "crank_angle": f"{crank} deg",
        "weight_angles": _typed(turns),
        "spring_angles": _typed(_ANGLES["spring_angles"][n] for n in _FEW),
        "half_angles": _typed(halves),
        "rope_angles": _typed(
            180 + turn - crank - half for turn, half in zip(turns, halves, strict=True)
        ),
    }


def _pivot(pin: int) -> Typed:
    """Return a pivot, in a box of the worked example's proportions."""
    return {
        "pivot_diameter": f"{pin} mm",
        "pivot_lug_width": f"{(pin + 5) // 10 * 5} mm",
        "pivot_lug_diameter": f"{2 * pin} mm",
        "depth": f"{round(0.225 * pin) * 10} mm",
        "width": f"{round(0.18 * pin) * 10} mm",
    }


def _working(page: Page, brief: ClawBrief, design: ClawDesign) -> None:
    """Work the forces in every position, and each check in the position that governs it."""
    _weight(page, brief)
    _spring(page, brief)
    _squeeze(page)
    _pivot_load(page)
    _rope_pin(page, brief)
    _section(page)
    _box(page, brief, design)


def _weight(page: Page, brief: ClawBrief) -> None:
    page.heading("The claw's weight")
    page.line("Depth of the hollow", "H_1", "mm", "H - 2 h_1")
    page.line("Width of the hollow", "B_1", "mm", "B - 2 h_2")
    page.line("Area", "A", "cm²", "B H - B_1 H_1")
    if brief.arm_length is None:
        page.line("Length of the long arm, assumed", "L_a", "mm", "2 l_N")
    page.constant(r"\rho_s", STEEL_DENSITY, "kg/m³")
    steel = "W_c" if brief.weight is None else "W_c'"
    page.step("steel_weight", steel, Book("eq-claw-weight", "W_c"))
    page.check("Weight suits steel", steel, "W_c" if brief.weight else f"{steel}/1000")
    page.check("Arm reaches its loads", r"\max(l_N, l_s)", "L_a")


def _spring(page: Page, brief: ClawBrief) -> None:
    page.heading("The spring's stroke, from each position to the next")
    for letter, angles in ((r"\beta", brief.spring_angles), (r"\theta", brief.weight_angles)):
        page.take(f"{letter}_i", angles[:-1], "°")
        page.take(f"{letter}_{{i+1}}", angles[1:], "°")
    in_radians = r"(\theta_{i+1} - \theta_i)\,\frac{\pi}{180^\circ}"
    page.line("Turn of the claw", r"\Delta\theta", "rad", in_radians)
    trapezium = r"l_s\,\frac{\sin\beta_i + \sin\beta_{i+1}}{2}\,\Delta\theta"
    page.line("Travel of the spring, by the trapezium rule", r"\Delta s", "mm", trapezium)
    page.step("spring_stroke", "s", r"\sum \Delta s")

    page.heading("The spring's force, in each position")
    page.given("P_1", "open_spring_force")
    page.given("P_2", "closed_spring_force")
    travel = np.cumsum([0, *page[r"\Delta s"]])
    page.found_value(
        "Travel from the open claw", "s_i", travel, "mm", "the sum of the steps so far"
    )
    page.step("spring_forces", "P", r"P_1 + (P_2 - P_1)\,\frac{s_i}{s}")
    page.step("return_forces", r"P_{\min}", Book("eq-claw-return", "P"))
    _where_worst(page, "Spring force", r"P_{\min}", "P")
    page.check("Spring force rises", "P_1", "P_2")


def _squeeze(page: Page) -> None:
    page.heading("The squeeze, in each position")
    page.step("rope_tensions", "F_t")
    closing = Book("eq-claw-bundle", "N_b", {"P": "0"})
    page.line("Squeeze of the rope and the weight", "N_b'", "kN", closing)
    page.line("What the spring takes off it", "N_b''", "N", r"\frac{P\,l_s \sin\beta_s}{l_N}")
    _where_worst(page, "Rope overcomes spring", "N_b''", "N_b'")
    closes = np.all(page["N_b'"] >= page["N_b''"])
    page.step("bundle_forces", "N_b", "N_b' - N_b''" if closes else r"\max(N_b' - N_b'', 0)")


def _where_worst(page: Page, name: str, demand: str, capacity: str) -> None:
    """Work a check of two lists of forces, with the number of its worst position as an index."""
    at = int(np.argmax(page[demand] / page[capacity]))
    with page.aside():
        for symbol in (demand, capacity):
            page.take(symbol, page[symbol][at], "N")
        page.check(name, demand, capacity)
    page.lines[-1] = replace(page.lines[-1], label=f"{name}, in position {at + 1}")


def _greatest(page: Page, symbol: str) -> str:
    return f"the greatest, in position {np.argmax(page[symbol]) + 1}"


def _pivot_load(page: Page) -> None:
    page.heading("The load on the pivot, in each position")
    page.line("Along the long arm", "F_x", "kN", "eq-claw-pivot")
    page.line("Across the long arm", "F_y", "kN", "eq-claw-pivot")
    page.line("Their resultant", "F_O", "kN", "eq-claw-pivot")
    page.found("pivot_reaction", r"F_{O\max}", _greatest(page, "F_O"))
    page.line("Sideways moment, from dragging", "M_y", "kN·m", "eq-claw-drag")
    page.line("Load with that moment", "F", "kN", "eq-claw-drag")
    page.found("pivot_load", r"F_{\max}", _greatest(page, "F"))


def _rope_pin(page: Page, brief: ClawBrief) -> None:
    page.heading("The rope's eye")
    page.line("Room between the webs, less the gaps", "[b_p]", "mm", "B_1 - 2 b_0")
    page.check("Room for rope eye", "b_p", "[b_p]")
    with page.aside():
        eye = "[b_p]"
        if brief.rope_eye_width and brief.rope_eye_width < page[eye]:
            eye = "b_p"
            page.line("Gap beside the eye", "b_0", "mm", r"\frac{B_1 - b_p}{2}")
        page.take(r"F_{t\max}", page["F_t"].max(), "kN")
        moment = Book("eq-pin-moment", where={"F": r"F_{t\max}", "b_p": eye, "b_l": "h_2"})
        page.step("rope_pin_moment", "M", moment)
    page.given("d_O", "pivot_diameter")
    page.given("d_t", "rope_pin_diameter")
    page.check("Steel between holes", rf"\frac{{d_O + d_t}}{{2 \cdot {LARGEST_HOLE}}}", "l_t")


def _section(page: Page) -> None:
    page.heading("Bending in the claw's plane")
    page.line("Bending moment, in each position", "M", "kN·m", "eq-claw-moment")
    page.found("moment", "M", _greatest(page, "M"))
    page.step("modulus", "Z")
    page.step("bending_stress", r"\sigma", Book("eq-box-modulus", (1, 0)))


def _box(page: Page, brief: ClawBrief, design: ClawDesign) -> None:
    """Work the box and its welds in each position that governs one of their checks."""
    loads = design.section_loads
    positions = {
        name: loads.index(check.origin[0].asked["loads"].working)
        for name, check in page.checks.items()
        if check.origin and "loads" in check.origin[0].asked
    }
    for at in dict.fromkeys(positions.values()):
        with page.aside():
            _section_loads(page, at)
        name = next(name for name, place in positions.items() if place == at)
        work_part(page, name, f"Claw, in position {at + 1}")

    flows = [float(brief.box_arm().weld_flow(each)) for each in loads]
    at = int(np.argmax(flows))
    if not any(line.symbol == "q_w" and np.isclose(line.value, flows[at]) for line in page.lines):
        with page.aside():
            _section_loads(page, at, "Welds")
            box_section(page, brief.box_arm())
            page.line("First moment of a web", "S_y", "cm³", r"\frac{H_1 h_2\,(B - h_2)}{2}")
            flow = Book("eq-weld", where={"q_T": "0"})
            page.line("Load on a metre of weld", "q_w", "kN/m", flow)
    work_part(page, "Weld shear", f"Welds, in position {at + 1}")


def _section_loads(page: Page, at: int, part: str = "Claw") -> None:
    page.heading(f"{part}, in position {at + 1}")
    for symbol, unit in (("F_t", "kN"), (r"\gamma_t", "°"), ("N_b", "kN")):
        page.take(symbol, page[symbol][at], unit)
    page.line("Axial force", "N_s", "kN", r"F_t\,|\cos\gamma_t|")
    page.line("Shear force", "V", "kN", r"\max(F_t \sin\gamma_t, N_b)")
    page.line("Drag of the stems", "V_y", "kN", r"\mu N_b")


KIND = BriefKind(
    title="Compression claw",
    pages="machines/compression_claw",
    brief=ClawBrief,
    design=compression_claw.design,
    drawings=_drawings,
    working=_working,
    starter_title="Compression claw for a 72.5 kN winch",
    starter={
        "The duty": {"winch_force": "72.5 kN", "drag_friction": 0.8},
        "The lever": {
            "short_arm": "130 mm",
            "spring_arm": "250 mm",
            "long_arm": "395 mm",
            "arm_length": "500 mm",
            "crank_angle": "127 deg",
            "weight": Unset("163 N"),
        },
        "Its positions, from open to closed": {
            key: _typed(angles) for key, angles in _ANGLES.items()
        },
        "The spring": {
            "friction_factor": 1.5,
            "open_spring_force": "480 N",
            "closed_spring_force": "960 N",
        },
        "The box, at the pivot": {
            "depth": "180 mm",
            "width": "148 mm",
            "flange_thickness": "12 mm",
            "web_thickness": "10 mm",
            "hole_factor": 1.25,
            "weld_factor": 1.2,
            "allowable_bending": "101 MPa",
            "yield_strength": Unset("235 MPa"),
            "weld_leg": "6 mm",
            "allowable_weld_shear": "100 MPa",
        },
        "The rope pin": {
            "rope_pin_diameter": "60 mm",
            "rope_eye_width": "40 mm",
            "rope_lug_diameter": "120 mm",
        },
        "The pivot": {
            "pivot_diameter": "80 mm",
            "pivot_lug_width": "40 mm",
            "pivot_lug_diameter": "160 mm",
        },
        "Both pins": {
            "gap": "2 mm",
            "allowable_bearing_pressure": "60 MPa",
            "allowable_pin_shear": "97 MPa",
            "allowable_pin_bending": "176 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        each("winch_force", range(30, 81, 5), "kN"),
        each("drag_friction", [0.5, 0.6, 0.7, 0.8]),
        list(
            itertools.starmap(
                _lever,
                itertools.product((110, 130, 150), (340, 380, 420, 460), (120, 130), (50, 54, 58)),
            )
        ),
        each("spring_arm", [200, 225, 250, 280], "mm"),
        each("friction_factor", [1.3, 1.4, 1.5]),
        each("allowable_bending", [100, 110, 120], "MPa"),
        each("rope_eye_width", [30, 35, 40], "mm"),
    ],
    sizes=[
        Sizes(["Pivot"], [_pivot(pin) for pin in range(40, 101, 5)]),
        Sizes(
            ["Claw bending", "Claw net section at hole", "Claw wall shear"],
            [
                {"flange_thickness": f"{flange} mm", "web_thickness": f"{web} mm"}
                for flange, web in ((6, 6), (8, 6), (8, 8), (10, 8), (12, 10), (14, 12), (16, 14))
            ],
        ),
        Sizes(["Welds"], each("weld_leg", [5, 6, 7, 8], "mm")),
        Sizes(
            ["Rope pin"],
            [
                {"rope_pin_diameter": f"{pin} mm", "rope_lug_diameter": f"{2 * pin} mm"}
                for pin in range(30, 81, 5)
            ],
        ),
        Sizes(
            ["Spring"],
            [
                {"open_spring_force": f"{force} N", "closed_spring_force": f"{2 * force} N"}
                for force in (100, 125, 160, 200, 250, 320, 400, 500, 630, 800)
            ],
        ),
    ],
)
