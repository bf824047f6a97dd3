"""The feller-buncher."""

from typing import Any

from forestmech.machines import feller_buncher
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, each, pinned
from forestmech.sheets.kinds.felling_jack import _spruce
from forestmech.sheets.working import Book, Page

_Brief = feller_buncher.FellerBuncherBrief


def _drawings(brief: _Brief) -> list[Any]:
    from forestmech.figures.machines import feller_buncher as draw

    return [draw.load_cases(brief), draw.side_loads(brief)]


def _working(page: Page, brief: _Brief, _: feller_buncher.FellerBuncherDesign) -> None:
    _pulls(page, brief)

    page.heading("The cylinders")
    page.step("holding_force", "N_h", r"\frac{W}{2 \sin\beta}")
    page.step("rod_force", "F_r", _rod_force(r"\max(N_l, N_h)"))
    page.step("required_bore", r"D_{\min}", Book("eq-cylinder", "D_c"))
    worst = r"\max\left(N_{ls}, \frac{W_e}{2 \sin\beta}, \frac{W_s}{\cos\beta}\right)"
    page.line("Normal force needed, with the side loads", "N'", "kN", worst)
    page.line("Rod force needed, with the side loads", "F_r'", "kN", _rod_force("N'"))
    page.step("side_load_bore", r"D_{\min}'", Book("eq-cylinder", "D_c", {"F_r": "F_r'"}))
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.line("Rod force at full pressure", "F_p", "kN", r"\frac{\pi p D_c^2\,(1 - \varphi)}{4}")
    page.step("normal_force", "N_1", r"F_p\,\frac{a_r}{a_N}")

    page.heading("Grip")
    page.check("Lifting", "N_l", "N_1")
    page.line("Lean of an arm's thrust", r"\lambda", "°", "eq-grapple-seat")
    page.line("Friction round the stem", "F_1", "kN", r"N_1 \min(\tan\lambda, \mu)")
    page.check("Holding, slewing alone", "W_o", Book("eq-buncher-hold", (0, 1)))
    page.check("Holding, all loads", "W", Book("eq-buncher-hold", (0, 1), {"F_1": "0"}))
    page.check("Holding, worst direction", "W_e", Book("eq-buncher-side", (0, 1)))
    page.check("Holding, sideways", "W_s", Book("eq-buncher-side", (1, 1)))
    page.check("Lifting, with side loads", "N_{ls}", "N_1")
    page.check("Grips below centre of gravity", "b_g", "h_c")
    _arm_loads(page, brief)


def _rod_force(normal: str) -> Book:
    return Book("eq-grapple-rod", "F_r", {"N_1": normal, "F_1": "0"})


def _pulls(page: Page, brief: _Brief) -> None:
    page.heading("Lifting and carrying the tree")
    page.step("lifting_force", "N_l", Book("eq-buncher-lift", "N_1"))
    page.step("slewing_pull", "W_o", Book("eq-buncher-pull", "W", {"g": "0", "M_w": "0"}))
    page.step("lean_pull", "W_g", Book("eq-buncher-pull", "W", {"r_G": "0", "M_w": "0"}))
    page.line("Moment of the wind", "M_w", "kN·m", Book("eq-jack-moment", r"M_\Sigma", {"m": "0"}))
    page.step("wind_pull", "W_w", Book("eq-buncher-pull", "W", {"m": "0"}))
    outward, leans_in = "W_o + W_g + W_w", brief.outward_lean < 0
    page.step("pull", "W", rf"\max({outward}, W_w - W_g)" if leans_in else outward)
    page.step("moment", "M", r"W\,b_g")

    page.heading("Side loads")
    page.step("braking_pull", "W_y")
    either_way = {r"\phi_t": r"|\phi_t|"} if leans_in else {}
    page.step("free_pull", "W_f", Book("eq-buncher-free", where=either_way))
    page.step("equivalent_pull", "W_e", Book("eq-buncher-side", (0, 0)))
    page.step("side_pull", "W_s", Book("eq-buncher-side", (1, 0)))
    page.step("slip_force", "N_{ls}", r"N_l + \frac{W_s}{2 \cos\beta}")


def _arm_loads(page: Page, brief: _Brief) -> None:
    page.heading("Loads on an arm, at its pivot")
    page.line("Axial force, from friction", "N_s", "kN", r"\mu N_1")
    page.line("Shear force", "V", "kN", r"\max(F_p, N_1)")
    page.line("Bending moment", "M_z", "kN·m", r"N_1\,a_N")
    page.line("Half of the lifted weight", "V_y", "kN", r"\frac{m\,(g + j)}{2}")
    page.line("Sideways moment", "M_y", "kN·m", r"V_y\,a_N")
    if "Arm bending" in page.checks:
        page.line("Allowable stress in the box", r"[\sigma]", "MPa", rf"\sigma_y/{WORKING_FACTOR}")
    if brief.pivot_bush_width:
        page.given("b_p", "pivot_bush_width")
        spans = "Arm bending" in page.checks and page["B"] > page["b_p"]
        page.line("Spacing of the bush's halves", "l_p", "mm", "B - b_p/2" if spans else "b_p/2")
        page.line("Force on the pivot", "F_O", "kN", "F_p + N_1")
        loads = {"V_O": "F_O", "T_O": "0", "N_O": "N_s", "M_O": "M_y"}
        tilted = Book("eq-grapple-pivot", where=loads)
        page.line("Load for which the pivot is checked", "F", "kN", tilted)
    page.given("d_O", "pivot_diameter")
    page.given("d_c", "rod_pin_diameter")
    page.check("Room between pins", rf"\frac{{d_O + d_c}}{{2 \cdot {LARGEST_HOLE}}}", "a_r")


def _held_spruce(height: int, stoutness: float) -> Typed:
    """Return a tree, gripped half a metre above the cut by arms that are scaled to its stem."""
    scale = height / 28 * stoutness
    rod_arm = round(15 * scale) * 10
    return {
        **_spruce(height, stoutness),
        "centre_height": f"{0.4 * height - 0.5:.1f} m",
        "normal_arm": f"{round(35 * scale) * 10} mm",
        "rod_arm": f"{rod_arm} mm",
        "stroke": f"{rod_arm + 10} mm",
    }


def _pivots() -> list[Typed]:
    """Return ever larger pivots, each in a box of the worked example's proportions."""
    keys = "pivot_diameter", "pivot_bush_width", "pivot_lug_width", "pivot_lug_diameter"
    ladder: list[Typed] = []
    for joint in pinned(*keys):
        pin = int(joint["pivot_diameter"].split()[0])
        box = {"depth": f"{round(0.28 * pin) * 10} mm", "width": f"{round(0.17 * pin) * 10} mm"}
        ladder.append({**joint, **box})
    return ladder


KIND = BriefKind(
    title="Feller-buncher",
    pages="machines/feller_buncher",
    brief=_Brief,
    design=feller_buncher.design,
    drawings=_drawings,
    working=_working,
    starter_title="Feller-buncher for a 28 m spruce",
    starter={
        "The tree": {
            "tree_mass": "1940 kg",
            "centre_height": "10.7 m",
            "outward_lean": "5 deg",
        },
        "The wind": {
            "wind_speed": "8 m/s",
            "crown_area": "24 m^2",
            "wind_arm": "50 m",
            "air_density": "1.22 kg/m^3",
        },
        "Lifting and slewing": {
            "acceleration": "2 m/s^2",
            "slewing_radius": "5 m",
            "slewing_speed": "0.4 rad/s",
            "braking_time": "2 s",
        },
        "The grips": {
            "grip_spacing": "2 m",
            "friction": 0.6,
            "wrap_angle": "30 deg",
            "normal_arm": "350 mm",
            "rod_arm": "140 mm",
        },
        "Each arm's cylinder": {
            "pressure": "17 MPa",
            "rod_area_ratio": 0.16,
            "bore": "125 mm",
            "stroke": "150 mm",
            "closed_length": "500 mm",
            "rod_diameter": Unset("50 mm"),
            "rod_yield_strength": "355 MPa",
            "flow": "60 l/min",
            "volumetric_efficiency": 0.85,
            "allowed_time": "2 s",
        },
        "An arm, at its pivot": {
            "depth": "200 mm",
            "width": "120 mm",
            "flange_thickness": "10 mm",
            "web_thickness": "12 mm",
            "yield_strength": "235 MPa",
            "weld_leg": "7 mm",
            "allowable_weld_shear": "100 MPa",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "60 mm",
            "rod_bush_width": "60 mm",
            "rod_lug_width": "30 mm",
            "rod_lug_diameter": "120 mm",
        },
        "The pivot": {
            "pivot_diameter": "70 mm",
            "pivot_bush_width": "70 mm",
            "pivot_lug_width": "35 mm",
            "pivot_lug_diameter": "140 mm",
        },
        "All the pins": {
            "gap": "2 mm",
            "allowable_bearing_pressure": "60 MPa",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "175 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        [_held_spruce(height, stout) for height in range(19, 29) for stout in (0.9, 1, 1.1)],
        each("outward_lean", [2, 3, 4, 5, 6], "deg"),
        each("wind_speed", [5, 6, 7, 8], "m/s"),
        each("acceleration", [1, 1.5, 2, 2.5], "m/s^2"),
        each("slewing_radius", [4, 5, 6], "m"),
        each("slewing_speed", [0.3, 0.4, 0.5], "rad/s"),
        each("braking_time", [1.5, 2, 2.5], "s"),
        each("friction", [0.5, 0.6, 0.7]),
        each("wrap_angle", [25, 30, 35], "deg"),
        each("pressure", [14, 16, 18], "MPa"),
    ],
    sizes=[
        # Grips further apart come before a larger cylinder, which needs stronger arms.
        Sizes(
            ["Grip"],
            [
                {"bore": f"{bore} mm", "grip_spacing": f"{spacing} m"}
                for bore in (63, 80, 100, 125)
                for spacing in (1.4, 1.7, 2)
            ],
        ),
        Sizes(["Stroke time"], each("flow", [16, 25, 40, 50, 63, 80], "l/min")),
        Sizes(
            ["Cylinder pins"],
            pinned("rod_pin_diameter", "rod_bush_width", "rod_lug_width", "rod_lug_diameter"),
        ),
        Sizes(["Stroke fits closed length"], each("closed_length", range(250, 651, 50), "mm")),
        Sizes(["Pivot"], _pivots()),
        Sizes(
            ["Arm"],
            [
                {"flange_thickness": f"{flange} mm", "web_thickness": f"{web} mm"}
                for flange, web in ((5, 5), (6, 6), (6, 8), (8, 10), (10, 12), (10, 14), (12, 16))
            ],
        ),
        Sizes(["Welds"], each("weld_leg", [5, 6, 7, 8], "mm")),
    ],
)
