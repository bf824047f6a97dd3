"""The felling jack."""

from typing import Any

from forestmech.elements import cylinder
from forestmech.machines import felling
from forestmech.parts import hydraulic_cylinder
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, each, pinned
from forestmech.sheets.working import Book, Page

_LARGEST_BORE = 0.125


def _drawings(brief: felling.JackBrief) -> list[Any]:
    from forestmech.figures.machines import felling as draw

    return [draw.mechanism(brief)]


def _working(page: Page, brief: felling.JackBrief, design: felling.JackDesign) -> None:
    page.heading("The moment to overcome")
    page.line("From the middle of the cut to the hinge", "e_h", "mm", "D_t/2")
    page.step("weight_moment", "M_g", Book("eq-jack-moment", r"M_\Sigma", {"c_m": "0"}))
    page.step("wind_moment", "M_w", Book("eq-jack-moment", r"M_\Sigma", {"m": "0"}))
    _hinge(page, brief)
    page.step("moment", r"M_\Sigma", "M_g + M_w + M_h")

    page.heading("The force and the bore")
    page.step("rod_force", "F_r")
    page.step("required_bore", r"D_{\min}", Book("eq-cylinder", "D_c", {r"\varphi": "0"}))
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.step("available_force", r"F_{\max}", r"\frac{\pi p D_c^2}{4}")
    page.given("l_w", "weld_length")
    page.line("Load on a metre of a mount's weld", "q_w", "kN/m", r"F_{\max}/l_w")
    barrel = f"{hydraulic_cylinder.BARREL_RATIO} D_c"
    across = rf"\max({barrel}, D_l)" if brief.lug_diameter else barrel
    page.check("Jack clears stem", rf"D_t + \frac{{{across}}}{{2}}", "a_r")

    page.heading("How far to push")
    _turn(page, design)
    page.step("required_stroke", r"s_{\min}", Book("eq-jack-turn", "s"))
    page.check("Stroke", r"s_{\min}", "s")

    page.heading("Hinge")
    tension = Book("eq-jack-hinge", where={"F_r": r"F_{\max}"})
    page.line("Tension at full pressure", r"\sigma_h", "MPa", tension)
    demand = r"\sigma_h" if page[r"\sigma_h"] > 0 else r"\max(\sigma_h, 0)"
    page.check("Hinge tension", demand, rf"\sigma_w/{WORKING_FACTOR}")
    page.check("Hinge fits cut", r"\sqrt{b_h^2 + h_h^2}", "D_t")


def _hinge(page: Page, brief: felling.JackBrief) -> None:
    if brief.hinge_thickness is None:
        page.line(
            "Thickness of the hinge, assumed", "h_h", "mm", f"D_t/{1 / felling.THINNEST_HINGE:g}"
        )
    if brief.hinge_length is None:
        chord = r"2 \sqrt{h_h\,(D_t - h_h)}" if page["h_h"] < page["D_t/2"] else "D_t"
        page.line("Length of the hinge, as a chord", "b_h", "mm", chord)
    if brief.hinge_thickness is None:
        page.found("hinge_moment", "M_h", "as given")
    elif brief.hinge_moment:
        page.line("Moment of the hinge's wood", "M_h'", "kN·m", Book("eq-jack-hinge", "M_h"))
        page.step("hinge_moment", "M_h", r"\max(M_h, M_h')")
    else:
        page.step("hinge_moment", "M_h")


def _turn(page: Page, design: felling.JackDesign) -> None:
    level = r"m g\,h_G"
    page.check("Wind against weight", "M_w + M_h", level)
    if page["M_w"] < page[level]:
        page.step("balance_lean", r"\phi_e", rf"\arcsin\frac{{M_w}}{{{level}}}")
    else:
        page.found("balance_lean", r"\phi_e", "level, since no lean balances this wind")
    page.line("Centre of gravity, behind the hinge", "x_G", "m", r"h_G \sin\phi_b + e_h")
    page.line("Centre of gravity, above the hinge", "z_G", "m", r"h_G \cos\phi_b")
    page.line("Its distance from the hinge", "l_G", "m", r"\sqrt{x_G^2 + z_G^2}")
    page.line("Its angle behind the vertical", r"\phi_G", "°", r"\arctan\frac{x_G}{z_G}")
    if page["M_w + M_h"] < page[level]:
        page.step("turn", r"\Delta\phi", Book("eq-jack-turn", where={"M_w": "M_w + M_h"}))
    else:
        page.found("turn", r"\Delta\phi", "to the ground, since no lean balances wind and hinge")


def _spruce(height: int, stoutness: float) -> Typed:
    """Return a tree of this height in metres, scaled from the book's 28 m spruce.

    Its stem is thicker than that scale makes it by the factor `stoutness`.
    """
    scale = height / 28
    return {
        "tree_mass": f"{round(1940 * scale**3 * stoutness**2 / 10) * 10} kg",
        "centre_height": f"{0.4 * height:.1f} m",
        "crown_area": f"{felling.spruce_crown_area(tree_height=height):.0f} m^2",
        "wind_arm": f"{50 * scale:.0f} m",
    }


def _cut_spruce(height: int, stoutness: float) -> Typed:
    scale = height / 28 * stoutness
    return {
        **_spruce(height, stoutness),
        "tree_diameter": f"{round(55 * scale) * 10} mm",
        "hinge_thickness": f"{round(33 * scale)} mm",
        "hinge_length": f"{round(30 * scale) * 10} mm",
    }


def _is_fair(_: felling.JackBrief, design: felling.JackDesign) -> bool:
    """Whether rounding cannot change the choice of bore, and a felling head could carry it."""
    smaller = cylinder.standard_bore(bore=0.99 * design.required_bore)
    return bool(smaller == design.bore <= _LARGEST_BORE)


KIND = BriefKind(
    title="Felling jack",
    pages="machines/felling_jack",
    brief=felling.JackBrief,
    design=felling.design,
    drawings=_drawings,
    working=_working,
    starter_title="Felling jack for a 28 m spruce",
    starter={
        "The tree": {
            "tree_mass": "1940 kg",
            "centre_height": "11.2 m",
            "tree_diameter": "550 mm",
            "back_lean": "5 deg",
        },
        "Its hinge": {
            "hinge_thickness": "30 mm",
            "hinge_length": "250 mm",
            "wood_strength": "40 MPa",
            "hinge_moment": "0 kN*m",
        },
        "The wind, against the felling": {
            "wind_speed": "8 m/s",
            "crown_area": "24 m^2",
            "wind_arm": "50 m",
            "air_density": "1.22 kg/m^3",
        },
        "The jack": {
            "rod_arm": "650 mm",
            "pressure": "15 MPa",
            "stroke": "250 mm",
            "bore": Unset("100 mm"),
            "closed_length": "550 mm",
            "rod_diameter": "50 mm",
            "rod_yield_strength": "355 MPa",
            "flow": "30 l/min",
            "volumetric_efficiency": 0.85,
            "allowed_time": "6 s",
        },
        "Its mounts": {
            "pin_diameter": "50 mm",
            "bush_width": "50 mm",
            "lug_width": "25 mm",
            "lug_diameter": "100 mm",
            "gap": "2 mm",
            "weld_leg": "6 mm",
            "weld_length": "400 mm",
            "allowable_bearing_pressure": "60 MPa",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "175 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
            "allowable_weld_shear": "100 MPa",
        },
    },
    duty=[
        [_cut_spruce(height, stout) for height in range(19, 31) for stout in (0.9, 1, 1.1)],
        each("back_lean", [1, 2, 3, 4, 5, 6], "deg"),
        each("wind_speed", [4, 5, 6, 7, 8], "m/s"),
        each("pressure", [12, 14, 16, 18, 20], "MPa"),
        each("allowed_time", [4, 5, 6], "s"),
    ],
    sizes=[
        Sizes(["Jack clears stem"], each("rod_arm", range(400, 851, 50), "mm")),
        Sizes(["Rod force"]),
        Sizes(["Pins"], pinned("pin_diameter", "bush_width", "lug_width", "lug_diameter")),
        Sizes(
            ["Welds"],
            [
                {"weld_leg": f"{leg} mm", "weld_length": f"{length} mm"}
                for leg, lengths in {5: (150, 200, 250), 6: (250, 300, 400), 8: (400, 500)}.items()
                for length in lengths
            ],
        ),
        Sizes(["Stroke"], each("stroke", [50, 63, 80, 100, 125, 160, 200, 250, 320, 400], "mm")),
        Sizes(["Stroke fits closed length"], each("closed_length", range(200, 851, 50), "mm")),
        Sizes(
            ["Rod stress", "Rod buckling"],
            each("rod_diameter", [16, 20, 25, 32, 40, 50, 63, 80], "mm"),
        ),
        Sizes(["Stroke time"], each("flow", [6, 10, 16, 25, 40, 63, 100], "l/min")),
    ],
    fair=_is_fair,
)
