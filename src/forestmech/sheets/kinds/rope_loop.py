"""The rope loop of a bunk."""

import math
from typing import Any

from forestmech.machines import rope_loop
from forestmech.machines.rope_loop import RopeLoopBrief, RopeLoopDesign, stem_turn
from forestmech.parts.wire_rope import LEAST_PULLEY_RATIO
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, _ladders, each
from forestmech.sheets.working import Book, Page, Solver
from forestmech.sheets.working._parts import work_part

# Invented ropes, as strong for their area as the book's one of 16 mm and 150 kN.
_ROPES = [
    {
        "rope_diameter": f"{rope} mm",
        "breaking_force": f"{round(150 * (rope / 16) ** 2)} kN",
        "sheave_diameter": f"{math.ceil(LEAST_PULLEY_RATIO * rope / 25) * 25} mm",
    }
    for rope in (9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24)
]

_PRESSING = "eq-loop-pressing"


def _round_bundle(trees: int, stem: int) -> Typed:
    """Return a ring of stems, round one more if there is room. Its turn has a formula."""
    outer = trees - 1 if trees > 6 else trees
    radius = math.ceil(round(stem / 2 * (1 + 1 / math.sin(math.pi / outer))) / 10) * 10
    # Mass goes as the 2.5th power of the diameter, from the book's 600 kg at 300 mm.
    mass = round(60 * (stem / 300) ** 2.5) * 10
    stems = {"trees": trees, "tree_diameter": f"{stem} mm", "tree_mass": f"{mass} kg"}
    return stems | dict.fromkeys(("half_width", "half_height"), f"{radius} mm")


def _drawings(brief: RopeLoopBrief) -> list[Any]:
    from forestmech.figures.machines import bunk as draw

    return [draw.loosest_stem(brief), draw.grip(brief)]


def _working(page: Page, brief: RopeLoopBrief, design: RopeLoopDesign) -> None:
    """Write out the pull that holds a bundle, and the tackle that gives it."""
    page.heading("The loosest stem")
    page.step("drag", "F_d", Book("eq-bunk-stem", (0, 2)))
    _turn(page, brief, design)
    page.line("Wrap from the pulled end", r"\beta_t", "rad", r"\psi + \beta_w/2")
    turn = {r"\delta_s": r"\beta_w"} if page[r"\delta_s"] > brief.wrap_angle else {}
    for_unit_pull = Book(_PRESSING, "N_t", {"F_p": "1"} | turn)
    page.line("Pressing force over the pull", "k_t", "", for_unit_pull)
    page.step("stem_pull", "F_{p1}", r"\frac{F_d}{(\mu_r + \mu_t)\,k_t}")

    page.heading("The whole bundle")
    page.check("Stems fit outline", r"\frac{n_b \pi D_t^2}{4}", _room(brief))
    page.line("Weight on the bunk", "W_b", "kN", r"n_b \chi m g")
    seat = r"\mu"
    if brief.trees > 1 and brief.wood_friction < brief.bunk_friction:
        seat = r"\mu_t"
    page.line("Tension at the anchor over the pull", "k_e", "", r"e^{-\mu_r \beta_w}")
    held = rf"1 - k_e + {seat}\,(1 + k_e) \sin\frac{{\beta_w}}{{2}}"
    page.line("Grip of the rope over the pull", "k_b", "", held)
    needed = rf"\frac{{n_b F_d - {seat} W_b}}{{k_b}}"
    page.step("bundle_pull", "F_{p2}", needed if design.bundle_pull else rf"\max({needed}, 0)")

    _tackle(page, brief)

    page.heading("The grip at full pressure")
    page.line("Force of the rope on the loosest stem", "N_t", "kN", Book(_PRESSING, where=turn))
    page.check("Grip on one stem", "F_d", Book("eq-bunk-stem", (0, 0)))
    page.line("Tension at the anchor", r"F_{\mathrm{end}}", "kN", "k_e F_p")
    page.line("Grip on all the stems", "F_g", "kN", Book("eq-bunk-bundle", (0, 0), {r"\mu": seat}))
    page.check("Grip on the bundle", "n_b F_d", "F_g")

    page.heading("The rope")
    page.given("F_b", "breaking_force")
    page.given("n", "safety_factor")
    page.given("d", "rope_diameter")
    page.given("D", "sheave_diameter")
    page.line("Tension in the tightest fall", "F_t", "kN", r"\frac{F_p}{\eta_s^{n_f - 1}}")
    least = rope_loop.LEAST_SAFETY_FACTOR
    factor = "n" if brief.safety_factor >= least else rf"\max(n, {least})"
    page.check("Rope tension", "F_t", f"F_b/{{{factor}}}")
    work_part(page, "Breaking force suits steel", "The rope")


def _turn(page: Page, brief: RopeLoopBrief, design: RopeLoopDesign) -> None:
    """Find the loosest stem, and the rope's turn on it. Only a round bundle has a formula."""
    turn = stem_turn(
        half_width=brief.half_width,
        half_height=brief.half_height,
        direction=design.loosest_direction,
        tree_diameter=brief.tree_diameter,
    )
    in_circle = r"2 \arcsin\frac{D_t}{2 %s - D_t}"
    if brief.half_width == brief.half_height and brief.tree_diameter < brief.half_width:
        if page.gives(r"\beta_w/2", design.loosest_direction):
            page.step("loosest_direction", r"\psi", r"\beta_w/2")
        else:
            page.found("loosest_direction", r"\psi", "anywhere, since no tension is lost")
        if page.gives(in_circle % "r_x", turn):
            page.line("Turn of the rope on it", r"\delta_s", "°", in_circle % "r_x")
            return
    else:
        page.found("loosest_direction", r"\psi", "by a search of the wrap")
        radius = r"\frac{r_x^2 r_y^2}{(r_x^2 \sin^2\psi + r_y^2 \cos^2\psi)^{3/2}}"
        page.line("Radius of curvature of the outline there", "r", "mm", radius)
        if page["r"] > brief.tree_diameter:
            page.line("Turn of the rope, estimated by hand", r"\delta_s'", "°", in_circle % "r")
    page.found_value("Turn of the rope on it", r"\delta_s", turn, "°", Solver("by packing circles"))


def _room(brief: RopeLoopBrief) -> str:
    return (r"\frac{\pi}{\sqrt{12}}\," if brief.trees > 1 else "") + r"\pi r_x r_y"


def _tackle(page: Page, brief: RopeLoopBrief) -> None:
    page.heading("The tackle and its cylinder")
    page.line("Rod force over the pull", "k_f", "", Book("eq-bunk-tackle", "F_r", {"F_p": "1"}))
    page.step("rod_force", "F_r", r"k_f \max(F_{p1}, F_{p2})")
    page.step("required_bore", r"D_{\min}", Book("eq-cylinder", "D_c", {r"\varphi": "0"}))
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.step("available_pull", "F_p", r"\frac{\pi p D_c^2}{4 k_f}")
    page.step("stroke", "s")


KIND = BriefKind(
    title="Rope loop",
    pages="machines/rope_loop",
    brief=RopeLoopBrief,
    design=rope_loop.design,
    drawings=_drawings,
    working=_working,
    starter_title="Rope loop for seven trees",
    starter={
        "The trees": {
            "trees": 7,
            "tree_mass": "600 kg",
            "tree_diameter": "300 mm",
            "carried_share": 0.5,
            "drag_coefficient": 1.0,
            "surge_factor": 3.0,
        },
        "The bundle": {
            "half_width": "550 mm",
            "half_height": "400 mm",
            "wrap_angle": "240 deg",
            "rope_friction": 0.28,
            "wood_friction": 0.9,
            "bunk_friction": 0.8,
        },
        "The rope and its tackle": {
            "rope_diameter": "16 mm",
            "breaking_force": "150 kN",
            "safety_factor": 3.0,
            "sheave_diameter": "350 mm",
            "falls": 4,
            "sheave_efficiency": 0.96,
            "take_up": "2 m",
        },
        "The cylinder, which pushes the blocks apart": {
            "pressure": "14 MPa",
            "flow": "30 l/min",
            "volumetric_efficiency": 0.85,
            "allowed_time": "20 s",
            "bore": Unset("125 mm"),
            "closed_length": "850 mm",
            "rod_diameter": "63 mm",
            "rod_yield_strength": "355 MPa",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "60 mm",
            "rod_bush_width": "60 mm",
            "rod_lug_width": "30 mm",
            "rod_lug_diameter": "120 mm",
            "gap": "2 mm",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "176 MPa",
            "allowable_bearing_pressure": "60 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        [_round_bundle(trees, stem) for trees in (4, 5, 7, 8, 9) for stem in range(240, 361, 20)],
        each("drag_coefficient", [0.8, 1, 1.2]),
        each("surge_factor", [2, 2.5, 3, 3.5]),
        each("wrap_angle", [210, 225, 240, 255, 270], "deg"),
        each("wood_friction", [0.7, 0.8, 0.9]),
        each("bunk_friction", [0.6, 0.7, 0.8]),
        each("falls", [3, 4, 5]),
        each("sheave_efficiency", [0.94, 0.96, 0.98]),
        each("take_up", [1.5, 1.8, 2.1], "m"),
        each("pressure", [12, 14, 16], "MPa"),
        each("flow", [30, 40, 50], "l/min"),
    ],
    sizes=[
        Sizes(["Rod force", "Grip on one stem", "Grip on the bundle"]),
        Sizes(["Rope"], _ROPES, catalogue=True),
        _ladders.rod_pins(25),
        _ladders.closed_lengths(range(500, 1201, 50)),
        _ladders.rods(32),
    ],
)
