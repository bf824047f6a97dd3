"""The loading lever of a bunk."""

from typing import Any

from forestmech.machines import loading_lever
from forestmech.machines.loading_lever import LoadingLeverBrief, LoadingLeverDesign
from forestmech.parts import hydraulic_cylinder
from forestmech.parts.load_cases import LoadCases
from forestmech.quantities import STEEL_DENSITY
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, _ladders, each
from forestmech.sheets.working import Book, Page
from forestmech.sheets.working._parts import box_section, work_part

# The rod's pin is near a fifth of the reach, and the cylinder's base three times as far out.
_LINKAGES = [
    {"reach": f"{reach:g} m", "pin_distance": f"{pin} mm", "base_distance": f"{3 * pin} mm"}
    for reach, pins in ((1.4, (260, 300)), (1.6, (300, 340)), (1.8, (320, 360)), (2, (360, 400)))
    for pin in pins
]
_BOXES = [
    {"depth": f"{depth} mm", "width": f"{(depth + 20) // 20 * 10} mm"}
    | dict(_ladders.plates(*((8, 6) if depth < 220 else (10, 8))))
    for depth in range(120, 321, 10)
]
_BOX_CHECKS = [
    f"Lever {mode}{when}"
    for mode in ("bending", "net section at hole", "wall shear")
    for when in ("", " when jammed")
]

SEARCH = "by a search of the swing"
_LEAN = r"\arcsin\frac{l_r - l_b \cos(\theta_l + \theta_b)}{L_c}"


def _fair(_: LoadingLeverBrief, design: LoadingLeverDesign) -> bool:
    """The box should be a good share of the lever's mass, and leave some for the cradle."""
    return bool(0.3 <= design.checks["Lever mass suits steel"].utilisation <= 0.8)


def _drawings(brief: LoadingLeverBrief) -> list[Any]:
    from forestmech.figures.machines import bunk as draw

    return [draw.lever(brief), draw.swing(brief)]


def _working(page: Page, brief: LoadingLeverBrief, design: LoadingLeverDesign) -> None:
    """Write out each position of the swing that is worst for something."""
    _ends(page)
    _drive(page, brief)
    work_part(page, "Rod force", "The cylinder's rod and stroke")
    _clearance(page, brief)
    work_part(page, "Cylinder pin shear")

    _lifting(page, design.lift_stress_angle, design.lift_pivot_angle)
    _jammed(page, design.jam_stress_angle)
    box, web = brief.box_arm(), design.checks["Lever web buckling"]
    jam = LoadCases(working=web.origin[0].asked["loads"].greatest) if web.origin else None
    if jam and box.checks(jam)["Arm web buckling"].demand < web.demand:
        page.heading("A lift: the greatest loads on a web")
        _lift_position(page, "Position of the most axial force", design.lift_axial_angle)
        _lift_axial_force(page)
        page.line("Greatest moment", "M_z", "kN·m", r"W \cos\theta_0\,(l_W - l_r)")

    page.heading("The lever's box")
    box_section(page, box)
    page.constant(r"\rho", STEEL_DENSITY, "kg/m³")
    page.line("Mass of the box", "m_s", "kg", r"\rho A l_W")
    page.check("Lever mass suits steel", "m_s", "m_l")
    for name in ("Lever bending", "Lever web buckling"):
        work_part(page, name, "The lever's box")


def _linkage(page: Page, place: str = "", mark: str = "", angle: str = r"\theta_l") -> None:
    """Work the cylinder's length and its arm at an angle, with a mark on their symbols."""
    length, arm = (f"L_{{c{mark}}}", f"a_{{r{mark}}}") if mark else ("L_c", "a_r")
    at = {r"\theta_l": angle, "L_c": length}
    cosine_rule = rf"\sqrt{{l_r^2 + l_b^2 - 2 l_r l_b \cos({angle} + \theta_b)}}"
    page.line(f"Length of the cylinder{place}", length, "mm", cosine_rule)
    page.line(f"Arm of the cylinder{place}", arm, "mm", Book("eq-bunk-arm", (0, 2), at))


def _ends(page: Page) -> None:
    page.heading("The ends of the swing")
    page.given(r"\theta_1", "lower_angle")
    page.given(r"\theta_2", "upper_angle")
    _linkage(page, " at the bottom", "1", r"\theta_1")
    _linkage(page, " at the top", "2", r"\theta_2")
    page.step("stroke", "s", "L_{c2} - L_{c1}")


def _drive(page: Page, brief: LoadingLeverBrief) -> None:
    page.heading("The cylinder's force")
    page.step("load", "W")
    page.found("worst_angle", r"\theta_l", SEARCH, told=True)
    _linkage(page)
    page.step("rod_force", "F_r")
    page.step("required_bore", r"D_{\min}", Book("eq-cylinder", "D_c", {r"\varphi": "0"}))
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.step("available_force", "F_p", r"\frac{\pi p D_c^2}{4}")
    page.step("lifting_time", "t", Book("eq-cylinder", where={"n_c": "1", r"\varphi": "0"}))


def _nearer_and_farther(page: Page) -> tuple[str, str]:
    return ("l_r", "l_b") if page["l_r"] <= page["l_b"] else ("l_b", "l_r")


def _clearance(page: Page, brief: LoadingLeverBrief) -> None:
    page.heading("Room for the cylinder")
    page.given("D_{lr}", "rod_lug_diameter")
    page.given("D_{lO}", "pivot_lug_diameter" if brief.pivot_lug_diameter else "pivot_diameter")
    barrel = f"{hydraulic_cylinder.BARREL_RATIO} D_c"
    own = rf"\max({barrel}, D_{{lr}})" if brief.rod_lug_diameter else barrel
    lugs = " + D_{lO}" if brief.pivot_lug_diameter or brief.pivot_diameter else ""
    page.line(
        "Radii of the cylinder and the pivot's lugs", "r", "mm", rf"\frac{{{own}{lugs}}}{{2}}"
    )
    nearer, farther = _nearer_and_farther(page)
    passes_beside = page[rf"{farther} \cos(\theta_2 + \theta_b)"] < page[nearer]
    page.check("Cylinder clears pivot", "r", "a_{r2}" if passes_beside else nearer)


def _position(page: Page, label: str, angle: Any) -> None:
    page.found_value(label, r"\theta_l", angle, "°", SEARCH, told=True)
    _linkage(page)
    page.line("Lean of the rod, from square to the lever", r"\vartheta_r", "°", _LEAN)


def _lift_position(page: Page, label: str, angle: Any) -> None:
    _position(page, label, angle)
    page.line("Rod force there", "F_r", "kN", "eq-bunk-lever")


def _lift_axial_force(page: Page) -> None:
    sides = r"\max(|W \sin\theta_l|, |F_r \sin\vartheta_r - W \sin\theta_l|)"
    page.line("Axial force, on the worse side of the pin", "N_s", "kN", sides)


def _lifting(page: Page, worst_for_box: Any, worst_for_pivot: Any) -> None:
    page.heading("A lift: the box")
    if page[r"\theta_1"] <= 0 <= page[r"\theta_2"]:
        page.constant(r"\theta_0", 0, "°")
    else:
        nearest = r"\theta_1" if page[r"\theta_1"] > 0 else r"\theta_2"
        page.line("Position nearest to level", r"\theta_0", "°", nearest)
    sides = r"W \cos\theta_0 \max(1, l_W/l_r - 1)"
    page.line("Greatest shear force, with the lever most nearly level", "V", "kN", sides)
    _lift_position(page, "Position of the greatest stress", worst_for_box)
    _lift_axial_force(page)
    page.line("Moment at the rod's pin", "M_z", "kN·m", r"W \cos\theta_l\,(l_W - l_r)")

    page.heading("A lift: the pivot")
    page.line("Load with the lever's whole mass", "W_O", "kN", r"(\chi m + m_l)(g + j)")
    _lift_position(page, "Position of the greatest load", worst_for_pivot)
    upright = {"W": "W_O", r"\vartheta": r"\vartheta_r - \theta_l"}
    page.line("Load on the pivot", "F_O", "kN", Book("eq-bunk-pivot", where=upright))


def _jammed(page: Page, worst_for_box: Any) -> None:
    full = {"F_r": "F_p"}
    page.heading("A jam: the greatest moment and shear")
    nearer, farther = _nearer_and_farther(page)
    if (
        page[r"\cos(\theta_2 + \theta_b)"]
        <= page[f"{nearer}/{farther}"]
        <= page[r"\cos(\theta_1 + \theta_b)"]
    ):
        page.line("Longest arm, inside the swing", "a_r", "mm", nearer)
    else:
        page.line("Longest arm, at an end of the swing", "a_r", "mm", r"\max(a_{r1}, a_{r2})")
    page.step("stall_moment", "M", Book("eq-bunk-jam", where=full))
    page.line("Force of the stump", "W_j", "kN", "F_p a_r/l_W")
    page.line("Shear force, on the worse side of the pin", "V", "kN", r"W_j \max(1, l_W/l_r - 1)")

    page.heading("A jam: the pivot")
    page.line("Shortest arm, at an end of the swing", "a_r", "mm", r"\min(a_{r1}, a_{r2})")
    page.line("Lean of the rod", r"\vartheta", "°", r"\arccos\frac{a_r}{l_r}")
    page.line("Force of the stump", "W_j", "kN", "F_p a_r/l_W")
    page.step("pivot_load", "F_{Oj}", Book("eq-bunk-pivot", "F_O", full | {"W": "W_j"}))
    page.line("Greatest axial force in the box", "N_s", "kN", r"F_p \sin\vartheta")

    page.heading("A jam: the box")
    _position(page, "Position of the greatest stress", worst_for_box)
    page.line("Axial force", "N_s", "kN", r"F_p\,|\sin\vartheta_r|")
    page.line("Moment at the rod's pin", "M_z", "kN·m", Book("eq-bunk-jam", "M", full))


KIND = BriefKind(
    title="Loading lever",
    pages="machines/bunk",
    brief=LoadingLeverBrief,
    design=loading_lever.design,
    drawings=_drawings,
    working=_working,
    starter_title="Loading lever for a tree of 1 t",
    starter={
        "The tree, lifted by its butt": {
            "tree_mass": "1000 kg",
            "carried_share": 0.5,
            "acceleration": "2 m/s^2",
        },
        "The lever and its swing": {
            "reach": "1.6 m",
            "pin_distance": "300 mm",
            "base_distance": "900 mm",
            "base_angle": "75 deg",
            "lower_angle": "-30 deg",
            "upper_angle": "75 deg",
            "lever_mass": "120 kg",
        },
        "Its section at the rod's pin, a welded box": {
            "depth": "180 mm",
            "width": "100 mm",
            "flange_thickness": "8 mm",
            "web_thickness": "6 mm",
            "hole_factor": 1.25,
            "weld_factor": 1.2,
            "allowable_bending": "101 MPa",
            "yield_strength": Unset("355 MPa"),
            "weld_leg": "5 mm",
            "allowable_weld_shear": "100 MPa",
        },
        "The cylinder, which pushes to lift": {
            "pressure": "14 MPa",
            "flow": "30 l/min",
            "volumetric_efficiency": 0.85,
            "allowed_time": "5 s",
            "bore": Unset("63 mm"),
            "rod_diameter": "40 mm",
            "rod_yield_strength": "355 MPa",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "30 mm",
            "rod_bush_width": "30 mm",
            "rod_lug_width": "15 mm",
            "rod_lug_diameter": "60 mm",
        },
        "The pivot": {
            "pivot_diameter": "35 mm",
            "pivot_bush_width": "60 mm",
            "pivot_lug_width": "20 mm",
            "pivot_lug_diameter": "70 mm",
        },
        "All the pins": {
            "gap": "2 mm",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "176 MPa",
            "allowable_bearing_pressure": "60 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        [
            {"tree_mass": f"{mass} kg", "lever_mass": f"{60 + mass // 200 * 10} kg"}
            for mass in range(600, 2001, 100)
        ],
        each("carried_share", [0.45, 0.5, 0.55]),
        each("acceleration", [1, 2, 3], "m/s^2"),
        _LINKAGES,
        each("base_angle", [65, 70, 75, 80], "deg"),
        each("lower_angle", [-35, -30, -25, -20], "deg"),
        each("upper_angle", [60, 65, 70, 75], "deg"),
        each("pressure", [10, 12, 14, 16], "MPa"),
        each("flow", [40, 50, 60], "l/min"),
        each("allowed_time", [6, 8], "s"),
    ],
    sizes=[
        Sizes(["Rod force"]),
        _ladders.rods(25),
        _ladders.rod_pins(25, "at stall"),
        Sizes([*_BOX_CHECKS, "Welds"], _BOXES),
        Sizes(["Pivot"], _ladders.joints("pivot_diameter", "pivot", 25)),
    ],
    fair=_fair,
)
