"""The telescopic damper."""

from typing import Any

from forestmech.machines.suspension import damping
from forestmech.parts.hydraulic_cylinder import ROD_BUCKLING_FACTOR, THICKEST_ROD
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.quantities import STEEL_MODULUS
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, each
from forestmech.sheets.working import Book, Page


def _drawings(brief: damping.DamperBrief) -> list[Any]:
    from forestmech.figures.machines import dampers as draw

    return [draw.section(brief)]


def _working(page: Page, brief: damping.DamperBrief, design: damping.DamperDesign) -> None:
    page.heading("Forces at the design speed")
    page.step("wheel_coefficient", "k_s", r"2\,\zeta\,\sqrt{c_w m_s}")
    page.step("coefficient", "k_d", "k_s/i_d^2")
    page.line("Mean force", "P_d", "kN", r"k_d\,v_d")
    page.step("compression_force", "P_{d1}", Book("eq-damper-strokes", "k_{s1}", {"k_s": "P_d"}))
    page.step("rebound_force", "P_{d2}", Book("eq-damper-strokes", "k_{s2}", {"k_{s1}": "P_{d1}"}))
    page.line("Ring of piston round the rod", "A_r", "cm²", r"(1 - \varphi)\,\frac{\pi D_c^2}{4}")
    page.line("Oil pressure in rebound", "p_d", "MPa", "P_{d2}/A_r")
    page.check("Oil pressure", "p_d", "p" if page["p"] < page["[p]"] else "[p]")

    page.heading("Heating")
    page.step("power", "H_d")
    page.step("cooling_area", "A_d")
    page.step("temperature_rise", r"\Theta_d")
    page.check("Heating", r"\Theta_d", r"[\Theta_d]")

    page.heading("Forces at relief")
    opens_early = page["p"] < page["p_d"]
    page.step("greatest_pull", "P_{r2}", r"\max(p A_r, P_{d2})" if opens_early else r"p\,A_r")
    page.step("greatest_push", "P_{r1}", "P_{r2}/r_d")
    if design.rebound_force:
        page.step("relief_speed", "v_r", r"\frac{v_d}{i_d}\,\frac{p}{p_d}")
    else:
        page.found("relief_speed", "v_r", "none, since there is no damping")

    page.heading("Wall")
    for pressure, when in (("p_d", ""), ("p_d" if opens_early else "p", " at relief")):
        stress = Book("eq-damper-wall", where={"p": pressure})
        _stress(page, "Wall stress", when, stress, r"\sigma_{yd}")
    _rod(page, brief)


def _stress(page: Page, check: str, when: str, stress: Book, strength: str) -> None:
    page.line(f"{check}{when}", r"\sigma", "MPa", stress)
    limits = f"{strength}/{WORKING_FACTOR}", strength
    page.stress_check(f"{check}{when}", r"\sigma", *limits, greatest=bool(when))


def _rod(page: Page, brief: damping.DamperBrief) -> None:
    page.heading("Rod")
    page.line("Diameter of the rod", "d_r", "mm", r"\sqrt{\varphi}\,D_c")
    page.check("Rod fits bore", "d_r", f"{THICKEST_ROD} D_c")
    for force, when in (("P_{d2}", ""), ("P_{r2}", " at relief")):
        _stress(page, "Rod stress", when, Book("eq-rod", where={"F_r": force}), r"\sigma_{yr}")

    page.take("D_l", brief.rod_lug_diameter or brief.bore, "mm")
    stroke = {} if brief.stroke else {"s": "0"}
    page.line("Closed length between the pins", "L_{c0}", "mm", r"L_d + \max(D_c, D_l)")
    shortest = Book("eq-cylinder-length", "L_{c0}", stroke)
    page.line("Shortest closed length", r"L_{\min}", "mm", shortest)
    page.check("Stroke fits closed length", r"L_{\min}", "L_{c0}")
    page.line("Open length", "L_c", "mm", Book("eq-cylinder-length", where=stroke))
    page.constant("E", STEEL_MODULUS, "GPa")
    page.line("Buckling load of the rod", "F_{cr}", "kN", "eq-rod")
    page.check("Rod buckling", "P_{r1}", f"F_{{cr}}/{ROD_BUCKLING_FACTOR}")


def _is_stocky(brief: damping.DamperBrief, _: damping.DamperDesign) -> bool:
    """A designer would widen the body before making it longer than this."""
    return bool(brief.body_length <= 8 * brief.body_diameter)


KIND = BriefKind(
    title="Telescopic damper",
    pages="machines/damper_sizing",
    brief=damping.DamperBrief,
    design=damping.design,
    drawings=_drawings,
    working=_working,
    starter_title="Damper for 900 kg on a wheel",
    starter={
        "The wheel": {
            "sprung_mass": "900 kg",
            "wheel_rate": "88.3 kN/m",
            "damping_ratio": 0.2,
            "motion_ratio": 0.6,
            "piston_speed": "0.3 m/s",
        },
        "The valves": {
            "rebound_ratio": 3,
            "allowable_pressure": "6 MPa",
            "relief_pressure": Unset("6 MPa"),
        },
        "The body": {
            "bore": "50 mm",
            "body_diameter": "70 mm",
            "body_length": "380 mm",
            "body_yield_strength": "235 MPa",
            "heat_transfer": "58 W/(m^2*K)",
            "allowable_temperature_rise": "90 K",
        },
        "The rod": {"rod_area_ratio": 0.16, "stroke": "120 mm", "rod_yield_strength": "355 MPa"},
        "The eyes": {
            "rod_pin_diameter": "16 mm",
            "rod_bush_width": "20 mm",
            "rod_lug_width": "8 mm",
            "rod_lug_diameter": "36 mm",
            "gap": "2 mm",
            "allowable_bearing_pressure": "60 MPa",
            "allowable_pin_shear": "85 MPa",
            "allowable_pin_bending": "176 MPa",
            "pin_yield_strength": Unset("355 MPa"),
            "lug_yield_strength": "235 MPa",
        },
    },
    duty=[
        [
            {"sprung_mass": f"{mass} kg", "wheel_rate": f"{mass * per_tonne // 1000} kN/m"}
            for mass in range(400, 1401, 100)
            for per_tonne in (80, 100, 120)
        ],
        each("damping_ratio", [0.16, 0.18, 0.2, 0.22, 0.25]),
        [
            {"motion_ratio": ratio, "stroke": f"{200 * ratio:g} mm"}
            for ratio in (0.6, 0.7, 0.8, 0.9)
        ],
        each("piston_speed", [0.2, 0.25, 0.3], "m/s"),
        each("rebound_ratio", [2, 3, 4]),
        each("allowable_pressure", [4, 5, 6], "MPa"),
        each("heat_transfer", [58, 64, 70], "W/(m^2*K)"),
    ],
    sizes=[
        Sizes(
            ["Oil pressure", "Wall stress", "Wall stress at relief"],
            [{"bore": f"{b} mm", "body_diameter": f"{b + 10} mm"} for b in range(25, 71, 5)],
        ),
        Sizes(
            ["Eyes"],
            [
                {
                    "rod_pin_diameter": f"{pin} mm",
                    "rod_bush_width": f"{pin + 4} mm",
                    "rod_lug_width": f"{pin // 2} mm",
                    "rod_lug_diameter": f"{2 * pin + 4} mm",
                }
                for pin in range(10, 31, 2)
            ],
        ),
        Sizes(
            ["Heating", "Stroke fits closed length"],
            each("body_length", range(180, 521, 20), "mm"),
        ),
        Sizes(["Rod"], each("rod_area_ratio", [0.16, 0.25])),
    ],
    fair=_is_stocky,
)
