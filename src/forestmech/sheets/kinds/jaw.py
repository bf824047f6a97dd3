"""The jaw grapple."""

from typing import Any

from forestmech.machines import jaw
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, _ladders, each
from forestmech.sheets.working import Book, Page
from forestmech.sheets.working._parts import box_section

# The jaw's width sets the pivot's load, so the two grow together.
_PIVOTS = [
    {**joint, "width": f"{2 * _ladders.millimetres(joint['pivot_diameter']) + 20} mm"}
    for joint in _ladders.joints("pivot_diameter", "pivot", 45)
]
_BOXES = [
    {"depth": f"{depth} mm", **_ladders.plates(*((10, 12) if depth < 280 else (12, 16)))}
    for depth in range(180, 461, 20)
]


def _fair(brief: jaw.JawBrief, _: jaw.JawDesign) -> bool:
    return bool(1.2 <= brief.depth / brief.width <= 2.2)


def _drawings(brief: jaw.JawBrief) -> list[Any]:
    from forestmech.figures.machines import jaw as draw

    return [draw.mechanism(brief), draw.parts(brief)]


def _working(page: Page, brief: jaw.JawBrief, design: jaw.JawDesign) -> None:
    page.heading("Forces in the jaw's plane")
    page.step("rod_force", "F_r", r"\frac{\pi p D_c^2}{4}")
    page.step("tip_force", "N_t", Book("eq-jaw-forces", "N_b", {"a_N": "a_t"}))
    page.step("contact_force", "N_b")
    page.step("pivot_reaction", "F_O")
    page.step("moment", "M")
    page.line("Greater shear force, of tail and jaw", "V", "kN", r"\max(F_r, N_b)")

    page.heading("Dragging")
    page.given("b_p", "pivot_bush_width")
    page.line("Pull along the stems", "V_y", "kN", r"\mu N_b")
    page.step("lateral_moment", "M_y")
    if brief.contact_offset is None:
        page.constant("e_j", 0, "mm")
    page.step("torque", "T")
    page.line("Between the halves of the bush", "l_p", "mm", "B - b_p/2")
    page.step("pivot_load", "F")

    page.heading("Least pins")
    page.given(r"[\tau]", "allowable_pin_shear")
    page.step("pivot_shear_diameter", "d_O", Book("eq-pin-diameters", (0, 1)))
    page.step("rod_pin_shear_diameter", "d_c", Book("eq-pin-diameters", (0, 1), {"F": "F_r"}))
    page.given("d_{pO}", "pivot_diameter")
    page.given("d_{pr}", "rod_pin_diameter")
    page.check(
        "Steel between holes", rf"\frac{{d_{{pO}} + d_{{pr}}}}{{2 \cdot {LARGEST_HOLE}}}", "a_r"
    )

    page.heading("The jaw's section")
    box_section(page, brief.box_arm())
    page.step("modulus", "Z")
    if brief.drag_friction:
        corner = Book("eq-box-corner", where={"N_s": "0", "M_z": "M"})
        page.line("Normal stress at a corner", r"\sigma", "MPa", corner)
        page.line("Shear flow from the torque", "q_T", "kN/m", "eq-box-torsion")
        stress = Book("eq-box-torsion", where={"h": r"\min(h_1, h_2)"})
    else:
        stress = Book("eq-box-modulus", (1, 0))
    page.step("bending_stress", r"\sigma_e", stress)


KIND = BriefKind(
    title="Jaw grapple",
    pages="machines/jaw_grapple",
    brief=jaw.JawBrief,
    design=jaw.design,
    drawings=_drawings,
    working=_working,
    starter_title="Jaw grapple with a cylinder of 100 mm",
    starter={
        "The cylinder, which pushes to close the jaws": {
            "bore": "100 mm",
            "pressure": "16 MPa",
            "rod_diameter": "50 mm",
            "rod_yield_strength": "355 MPa",
            "stroke": "250 mm",
            "closed_length": "600 mm",
            "flow": "60 l/min",
            "volumetric_efficiency": 0.85,
            "allowed_time": "5 s",
        },
        "Lever arms about the pivot": {
            "rod_arm": "200 mm",
            "tip_arm": "1200 mm",
            "contact_arm": "600 mm",
        },
        "Dragging": {
            "drag_friction": 0.8,
            "contact_offset": "100 mm",
        },
        "The jaw's box section at the pivot": {
            "depth": "300 mm",
            "width": "180 mm",
            "flange_thickness": "12 mm",
            "web_thickness": "16 mm",
            "hole_factor": 1.25,
            "weld_factor": 1.2,
            "allowable_bending": "100 MPa",
            "yield_strength": Unset("355 MPa"),
            "weld_leg": "8 mm",
            "allowable_weld_shear": "100 MPa",
        },
        "The pivot": {
            "pivot_diameter": "80 mm",
            "pivot_bush_width": "80 mm",
            "pivot_lug_width": "40 mm",
            "pivot_lug_diameter": "160 mm",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "50 mm",
            "rod_bush_width": "50 mm",
            "rod_lug_width": "25 mm",
            "rod_lug_diameter": "100 mm",
        },
        "Both joints": {
            "gap": "2 mm",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "175 MPa",
            "allowable_bearing_pressure": "60 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        each("bore", [80, 90, 100, 110, 125], "mm"),
        each("pressure", range(12, 19), "MPa"),
        [{"rod_arm": f"{arm} mm", "stroke": f"{arm + 50} mm"} for arm in range(160, 241, 10)],
        each("tip_arm", range(1000, 1501, 100), "mm"),
        each("contact_arm", range(450, 751, 50), "mm"),
        each("drag_friction", [0.5, 0.6, 0.7, 0.8]),
        each("contact_offset", [60, 100, 140, 180], "mm"),
        each("flow", [60, 70, 80], "l/min"),
    ],
    sizes=[
        _ladders.rod_pins(30),
        _ladders.closed_lengths(range(450, 701, 50)),
        _ladders.rods(28),
        Sizes(_ladders.pin_strength("Pivot pin"), _PIVOTS),
        Sizes(["Jaw", "Welds", "Room for pivot pin hole"], _BOXES),
    ],
    fair=_fair,
)
