"""The grapple."""

from typing import Any

from forestmech.machines import grapple
from forestmech.machines.grapple import GrappleBrief, GrappleDesign
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, _ladders, each
from forestmech.sheets.working import Book, Page
from forestmech.sheets.working._parts import work_part

# No force depends on the stem's size, so a brief has none. This is the book's, to scale.
_STEM_PER_NORMAL_ARM = 0.55 / 0.35

# A heavier tree has a thicker butt, and so a longer arm. The middle arm is the book's.
_LEVERS = ("normal_arm", "tangential_arm", "section_normal_arm", "section_tangential_arm")
_TREES = [
    {"tree_mass": f"{mass} kg"} | {key: f"{arm} mm" for key, arm in zip(_LEVERS, arms, strict=True)}
    for masses, arms in (
        (range(800, 1400, 100), (300, 70, 200, 45)),
        (range(1400, 2400, 100), (350, 80, 240, 50)),
        (range(2400, 2900, 100), (400, 90, 270, 55)),
    )
    for mass in masses
]

# The box's width sets the pivot's load, so the two grow together.
_PIVOTS = [
    {**joint, "box_width": f"{2 * _ladders.millimetres(joint['pivot_diameter']) - 10} mm"}
    for joint in _ladders.joints("pivot_diameter", "pivot", 40)
]
_BOXES = [
    {"box_depth": f"{depth} mm", **_ladders.plates(*((8, 6) if depth < 140 else (10, 8)))}
    for depth in range(80, 201, 10)
]

_SECTION, _FULL = "eq-grapple-section", "eq-grapple-full"
# The two directions of friction round the stem, by their angle in degrees.
_WAYS = {"0": "as the arm closes", "180": "with friction reversed"}


def _fair(brief: GrappleBrief, design: GrappleDesign) -> bool:
    """No size changes the friction round the stem, so it must not come near to governing."""
    friction, highest = design.checks["Friction round stem"], design.checks.without_fits.governing
    has_grip = friction.utilisation <= 0.95 * highest.utilisation
    return bool(has_grip and 0.75 <= brief.box_depth / brief.box_width <= 1.5)


def _drawings(brief: GrappleBrief) -> list[Any]:
    from forestmech.figures.machines import grapple as draw

    stem = _STEM_PER_NORMAL_ARM * float(brief.normal_arm)
    return [draw.grip(brief, stem), draw.arm_forces(brief, stem)]


def _working(page: Page, brief: GrappleBrief, design: GrappleDesign) -> None:
    """Write out the grip, the cylinder, and an arm from the stem to the pivot."""
    _grip(page)
    _drive(page, brief)
    work_part(page, "Rod force", "The cylinder's rod and stroke")
    work_part(page, "Cylinder pin shear")
    _holding(page)
    _slipping(page, brief)
    _cut(page)
    work_part(page, "Arm at full pressure", "The box at the cut")
    work_part(page, "Weld shear", "The welds at the cut")
    _root(page, brief, design.has_tail)
    for check in design.checks.parts["Arm root"]:
        loads = check.origin and check.origin[0].asked["loads"].working
        is_pivot = loads and loads.lateral_moment == design.pivot_moment
        work_part(page, check.name, "The root at the pivot" if is_pivot else "The root at the rod")
    work_part(page, "Weld shear at root", "The welds of the root")
    _pivot(page, brief, design.has_tail)


def _grip(page: Page) -> None:
    page.heading("The grip")
    page.step("drag_force", "F_d", r"m g \left[\mu_c\,(1 - \chi) + \frac{j}{g} + \sin\alpha\right]")
    page.step("normal_force", "N_1", Book("eq-grapple-normal", (0, 1)))
    page.step("lengthwise_force", "F_a", "F_d/3")
    page.line("Lean of an arm's thrust", r"\lambda", "°", "eq-grapple-seat")
    page.step("tangential_force", "F_1")
    page.step("carried_load", "W", r"\chi m\,(g + j)")
    page.step("frame_reaction", "N_3")
    page.check("Friction round stem", "F_1", r"\mu N_1")
    page.check("Lift-off", "W", "2 N_1")


def _drive(page: Page, brief: GrappleBrief) -> None:
    page.heading("The cylinder's force")
    page.step("rod_force", "F_r")
    page.line("Load carried without hoisting", "W_0", "kN", r"\chi m g")
    for case, load, grip, rod in (
        ("unaided", "W_0", "N_u", "F_{ru}"),
        ("hoisting", "W", "N_{uh}", "F_{rh}"),
    ):
        page.step(f"{case}_normal_force", grip, Book("eq-grapple-unaided", "N_u", {"W": load}))
        unaided = Book("eq-grapple-rod", "F_r", {"N_1": grip, "F_1": "0"})
        page.step(f"{case}_rod_force", rod, unaided)
    largest = Book("eq-cylinder", "D_c", {"F_r": r"\max(F_r, F_{rh})"})
    page.step("required_bore", r"D_{\min}", largest)
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.step("available_force", "F_p", r"\frac{\pi p D_c^2\,(1 - \varphi)}{4}")
    page.step("closing_time", "t", Book("eq-cylinder", where={"n_c": "1"}))
    page.check("Rod force unaided", "F_{ru}", "F_p")
    page.check("Rod force hoisting", "F_{rh}", "F_p")


def _holding(page: Page) -> None:
    page.heading("The cut, as the tree is just held")
    page.step("axial_force", "N_s")
    page.step("shear_force", "V")
    page.step("moment", "M_z")
    page.step("lateral_moment", "M_y")
    page.step("torque", "T")
    page.line("Depth of the hollow", "H_1", "mm", "H - 2 h_1")
    page.line("Width of the hollow", "B_1", "mm", "B - 2 h_2")
    page.step("area", "A", "B H - B_1 H_1")
    page.step("second_moment", "I_z", r"\frac{B H^3 - B_1 H_1^3}{12}")
    page.step("lateral_second_moment", "I_y", r"\frac{H B^3 - H_1 B_1^3}{12}")
    page.line("First moment of a flange", "S", "cm³", r"\frac{B h_1\,(H - h_1)}{2}")
    sizes = {load: _size(page, load) for load in ("N_s", "M_z", "M_y")}
    page.step("corner_stress", r"\sigma", Book("eq-box-corner", where=sizes))
    page.given("n", "safety_factor")
    page.line("Allowable stress", r"[\sigma]", "MPa", r"\sigma_y/n")
    page.check("Arm stress", r"\sigma", r"[\sigma]")
    page.step("full_pressure_stress", r"\sigma_p", r"\sigma\,\frac{F_p}{F_r}")
    flow = Book("eq-weld", where={"V": _size(page, "V"), "V_y": "0", "q_T": "0"})
    page.line("Load on a metre of flange weld", "q_w", "kN/m", flow)
    page.step("weld_stress", r"\tau")


def _size(page: Page, formula: str) -> str:
    return f"|{formula}|" if page[formula] < 0 else formula


def _slipping(page: Page, brief: GrappleBrief) -> None:
    page.heading("Full pressure, as the stem slips")
    short = r"\frac{0.99 a_N}{|a_F|}"
    if brief.tangential_arm and page[short] < brief.friction:
        page.line("Friction that all but wedges the arm", r"\mu", "", short)
    for angle, words in _WAYS.items():
        at = {"F_r": "F_p", r"\psi": rf"{angle}^\circ"}
        page.line(f"Normal force {words}", f"N_{{1,{angle}}}", "kN", Book(_FULL, "N_1", at))
        rub = Book(_FULL, "F_1", at | {"N_1": f"N_{{1,{angle}}}"})
        page.line(f"Friction round the stem {words}", f"F_{{1,{angle}}}", "kN", rub)
    page.step("greatest_normal_force", r"N_{\max}", r"\max(N_{1,0}, N_{1,180})")
    hardest = r"\arccos\frac{\mu a_F}{a_N}"
    page.line("Direction of the hardest pull along the stem", r"\psi", "°", hardest)
    pressed = Book(_FULL, "N_1", {"F_r": "F_p"})
    page.line("Normal force in that direction", r"N_{1,\psi}", "kN", pressed)
    pull = Book(_FULL, "F_a", {"N_1": r"N_{1,\psi}"})
    page.line("Hardest pull along the stem", r"F_{a,\psi}", "kN", pull)


def _contact(angle: str) -> dict[str, str]:
    return {"N_1": f"N_{{1,{angle}}}", "F_1": f"F_{{1,{angle}}}"}


def _greatest(page: Page, *formulas: str) -> str:
    return rf"\max({', '.join(_size(page, formula) for formula in formulas)})"


def _cut(page: Page) -> None:
    page.heading("Loads on the cut at full pressure")
    page.line("Growth of the holding forces", "k_p", "", "F_p/F_r")
    for name, load, stem, unit in (
        ("axial force", "N_s", "N_{s,%s}", "kN"),
        ("shear force", "V", "V_{%s}", "kN"),
        ("moment", "M_z", "M_{z,%s}", "kN·m"),
    ):
        for angle, words in _WAYS.items():
            formula = Book(_SECTION, load, _contact(angle))
            page.line(f"{name.capitalize()} {words}", stem % angle, unit, formula)
        cases = _greatest(page, *(stem % angle for angle in _WAYS), f"k_p {load}")
        page.line(f"Greatest {name}", rf"\hat {load}", unit, cases)
    page.line("Greatest sideways shear force", "V_y", "kN", r"\max(F_{a,\psi}, k_p F_a)")
    pulled = {"F_a": "V_y"}
    page.line("Greatest sideways moment", r"\hat M_y", "kN·m", Book(_SECTION, "M_y", pulled))
    page.line("Greatest torque", r"\hat T", "kN·m", Book(_SECTION, "T", pulled))


def _root(page: Page, brief: GrappleBrief, has_tail: bool) -> None:
    page.heading("Loads on the root at full pressure")
    page.line("Length of the root", "l_O", "mm", r"\sqrt{(a_N - e_N)^2 + (a_F - e_F)^2}")
    turned = {r"\gamma": r"\gamma_O"}
    if page["l_O"]:
        page.line("Its turn from the tangent", r"\gamma_O", "°", r"\arcsin\frac{a_F - e_F}{l_O}")
    else:
        page.constant(r"\gamma_O", 0, "°")
    # The book's short forms are for a rod that acts between the contact and the pivot.
    is_usual = not has_tail and brief.section_normal_arm <= brief.normal_arm
    along = ""
    if not has_tail:
        page.line("Rod's force along the root", "F_l", "kN", r"F_p \sqrt{1 - (a_r/l_O)^2}")
        along = "- F_l" if brief.rod_area_ratio else "+ F_l"
    across = "+ F_p" if has_tail else "- F_p a_r/l_O"
    for angle, words in _WAYS.items():
        normal, rub = _contact(angle).values()
        axial = rf"{normal} \sin\gamma_O + {rub} \cos\gamma_O {along}"
        page.line(f"Axial force {words}", f"N_{{O,{angle}}}", "kN", axial)
        short = Book("eq-grapple-root", "V_O", {"M_z": f"M_{{z,{angle}}}"})
        shear = rf"{normal} \cos\gamma_O - {rub} \sin\gamma_O {across}"
        page.line(f"Shear force {words}", f"V_{{O,{angle}}}", "kN", short if is_usual else shear)
    page.line("Greatest axial force", "N_O", "kN", _greatest(page, "N_{O,0}", "N_{O,180}"))
    page.step("root_shear_force", "V_O", _greatest(page, "V_{O,0}", "V_{O,180}"))
    page.line("Moment at the rod's pin", "M_z", "kN·m", _greatest(page, "M_{z,0}", "M_{z,180}"))
    if has_tail:
        page.line("Moment at the pivot, from the tail", "M_t", "kN·m", "F_p a_r")
    pulled = {"F_a": r"F_{a,\psi}"}
    page.line("Torque", "T_O", "kN·m", Book(_SECTION, "T", pulled | turned))
    sideways = Book(_SECTION, where=pulled | turned)
    page.line("Sideways moment at the rod's pin", "M_y", "kN·m", sideways)
    short = Book("eq-grapple-root", "M_O", pulled)
    grown = r"|M_y + F_{a,\psi}\,l_O|"
    page.step("pivot_moment", "M_O", short if page.gives(short, page[grown]) else grown)


def _pivot(page: Page, brief: GrappleBrief, has_tail: bool) -> None:
    page.heading("Load on the pivot")
    if brief.pivot_bush_width:
        page.given("b_p", "pivot_bush_width")
        spacing = "B - b_p/2" if brief.pivot_bush_width <= brief.box_width else "b_p/2"
        page.line("Between the halves of the bush", "l_p", "mm", spacing)
        tilted = Book("eq-grapple-pivot", where={"T_O": _size(page, "T_O")})
        page.line("Load for which it is checked", "F", "kN", tilted)
    page.given("d_{pO}", "pivot_diameter")
    page.given("d_{pr}", "rod_pin_diameter")
    rims = rf"\frac{{d_{{pO}} + d_{{pr}}}}{{2 \cdot {LARGEST_HOLE}}}"
    page.check("Room between pins", rims, "a_r" if has_tail else "l_O")


KIND = BriefKind(
    title="Grapple",
    pages="machines/grapple",
    more_pages=["machines/grapple_arm", "machines/grapple_pivot"],
    brief=GrappleBrief,
    design=grapple.design,
    drawings=_drawings,
    working=_working,
    starter_title="Grapple for a tree of 1.8 t",
    starter={
        "The tree, dragged uphill by its butt": {
            "tree_mass": "1800 kg",
            "drag_coefficient": 2.5,
            "carried_share": 0.5,
            "acceleration": "5 m/s^2",
            "slope": "15 deg",
            "friction": 0.8,
        },
        "An arm": {
            "wrap_angle": "30 deg",
            "normal_arm": "350 mm",
            "tangential_arm": "80 mm",
            "rod_arm": "75 mm",
        },
        "Its section at the rod's pin, a welded box": {
            "section_normal_arm": "240 mm",
            "section_tangential_arm": "50 mm",
            "section_angle": "22 deg",
            "box_depth": "120 mm",
            "box_width": "120 mm",
            "flange_thickness": "8 mm",
            "web_thickness": "6 mm",
            "weld_leg": "5 mm",
            "yield_strength": "355 MPa",
            "safety_factor": 1.5,
            "allowable_weld_shear": "100 MPa",
        },
        "Its cylinder": {
            "pressure": "16 MPa",
            "flow": "60 l/min",
            "volumetric_efficiency": 0.85,
            "rod_area_ratio": 0.16,
            "stroke": "110 mm",
            "closed_length": "400 mm",
            "allowed_time": "2.5 s",
            "bore": Unset("100 mm"),
            "rod_diameter": Unset("40 mm"),
            "rod_yield_strength": "355 MPa",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "45 mm",
            "rod_bush_width": "45 mm",
            "rod_lug_width": "25 mm",
            "rod_lug_diameter": "90 mm",
        },
        "The arm's pivot": {
            "pivot_diameter": "70 mm",
            "pivot_bush_width": "70 mm",
            "pivot_lug_width": "35 mm",
            "pivot_lug_diameter": "140 mm",
        },
        "All the pins": {
            "gap": "2 mm",
            "allowable_pin_shear": "87.65 MPa",
            "allowable_pin_bending": "176 MPa",
            "allowable_bearing_pressure": "60 MPa",
            "pin_yield_strength": "355 MPa",
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        _TREES,
        each("drag_coefficient", [1.5, 2, 2.5]),
        each("acceleration", [3, 4, 5, 6], "m/s^2"),
        each("slope", [5, 10, 15, 20], "deg"),
        each("friction", [0.7, 0.75, 0.8]),
        each("wrap_angle", [25, 30, 35, 40], "deg"),
        [{"rod_arm": f"{arm} mm", "stroke": f"{arm * 3 // 2} mm"} for arm in (70, 80, 90)],
        each("section_angle", [18, 22, 26], "deg"),
        each("pressure", [12, 14, 16], "MPa"),
        each("flow", [40, 50, 60], "l/min"),
    ],
    sizes=[
        Sizes(["Rod force", "Rod force unaided", "Rod force hoisting"]),
        _ladders.rod_pins(25, "at stall"),
        _ladders.closed_lengths(range(300, 551, 50)),
        Sizes(_ladders.pin_strength("Pivot pin"), _PIVOTS),
        Sizes(["Arm", "Arm root", "Welds", "Room for pivot pin hole"], _BOXES),
    ],
    fair=_fair,
)
