"""The shear knife."""

from typing import Any

from forestmech.machines import knife
from forestmech.parts.load_cases import BUCKLING_FACTOR
from forestmech.quantities import STEEL_MODULUS, STEEL_POISSON_RATIO
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, each, pinned
from forestmech.sheets.working import Book, Page


def _drawings(brief: knife.KnifeBrief) -> list[Any]:
    from forestmech.figures.machines import knife as draw

    return [draw.mechanism(brief), draw.parts(brief)]


def _working(page: Page, brief: knife.KnifeBrief, design: knife.KnifeDesign) -> None:
    page.heading("The cut and the drive")
    page.given("i", "lever_ratio")
    page.given("[t]", "allowed_time")
    page.step("cutting_force", "F_c", empirical=True)
    page.step("rod_force", "F_r", Book("eq-knife-lever", where={"a_c": "i", "a_r": "1"}))
    one = Book("eq-cylinder", "D_c", {"F_r": "F_r/n_c"} if brief.cylinders > 1 else {})
    page.step("required_bore", r"D_{\min}", one)
    page.found("bore", "D_c", "as given" if brief.bore else "the next standard bore up")
    page.step("available_force", "F_p", r"\frac{n_c\,\pi p D_c^2\,(1 - \varphi)}{4}")
    page.step("cutting_time", "t")
    page.step("longest_stroke", r"s_{\max}", r"s\,\frac{[t]}{t}")
    page.step("stall_force", "F_s", "F_p/i")
    page.check("Blade travel", "D_t", r"i\,s")
    page.check("Holder clears stem", "D_t/2", "e")
    if brief.cylinders > 1:
        page.line("Load on one cylinder's pins", "F", "kN", "F_r/n_c")

    page.heading("Blade")
    _blade_section(page)
    page.given("n", "safety_factor")
    page.step("blade_moment", "M", r"F_c\,e")
    page.step("blade_bending_stress", r"\sigma")
    page.step("stall_bending_stress", r"\sigma_s", Book("eq-blade", r"\sigma", {"F_c": "F_s"}))
    page.step("blade_shear_stress", r"\tau", Book("eq-blade", where={"V": "F_c"}))
    page.line("Shear stress at stall", r"\tau_s", "MPa", Book("eq-blade", r"\tau", {"V": "F_s"}))
    for mode, stress, strength in (
        ("bending", r"\sigma", r"\sigma_y"),
        ("shear", r"\tau", r"\frac{\sigma_y}{\sqrt{3}}"),
    ):
        limits = f"{strength}/n", strength
        page.stress_check(f"Blade {mode}", stress, *limits)
        page.stress_check(f"Blade {mode} at stall", f"{stress}_s", *limits, greatest=True)
    _blade_buckling(page)

    page.heading("Load on the pivot")
    page.step("pivot_reaction", "F_O")
    if design.pivot_reaction < knife.LEAST_PIVOT_SHARE * design.cutting_force:
        page.line("The least that it is checked for", "F_O", "kN", f"{knife.LEAST_PIVOT_SHARE} F_c")
    page.line("The same at stall", "F_{Os}", "kN", r"F_O\,\frac{F_s}{F_c}")


def _blade_section(page: Page) -> None:
    page.line("Width of the bevel", "b_1", "mm", r"\frac{h}{\tan\theta}")
    page.line("Width of the flat", "b_2", "mm", "b - b_1")
    page.line("Area", "A", "mm²", r"h\,(b_2 + b_1/2)")
    centroid = r"\frac{h}{A}\left[b_2\,(b_1 + b_2/2) + \frac{b_1^2}{3}\right]"
    page.line("From the centroid to the edge", "y", "mm", centroid)
    about_edge = r"\frac{h\,(b^3 - b_1^3)}{3} + \frac{h\,b_1^3}{4}"
    page.line("Second moment", "I", "cm⁴", rf"{about_edge} - A\,y^2")


def _blade_buckling(page: Page) -> None:
    page.constant("E", STEEL_MODULUS, "GPa")
    page.constant(r"\nu_p", STEEL_POISSON_RATIO)
    page.line("Shear modulus", "G", "GPa", r"\frac{E}{2\,(1 + \nu_p)}")
    page.line("Second moment, sideways", "I_y", "cm⁴", r"\frac{h^3\,(b - 0.75\,b_1)}{12}")
    page.line("Torsion constant", "J", "cm⁴", "4 I_y")
    page.line("Length that can twist", "e_f", "mm", "eq-blade-buckling")
    root = r"\frac{2 G J}{y\,e + \sqrt{y^2 e^2 + \frac{G J\,e_f^4}{4 E I_y}}}"
    page.step("buckling_load", "F_{cr}", root)
    page.check("Blade buckling", "F_s", f"F_{{cr}}/{BUCKLING_FACTOR:g}")


KIND = BriefKind(
    title="Shear knife",
    pages="machines/shear_knife",
    brief=knife.KnifeBrief,
    design=knife.design,
    drawings=_drawings,
    working=_working,
    starter_title="Shear knife for 24 cm birch",
    starter={
        "The tree": {
            "tree_diameter": "240 mm",
            "species_factor": 1.4,
            "temperature_factor": 1.2,
        },
        "The blade": {
            "blade_thickness": "12 mm",
            "edge_angle": "30 deg",
            "blade_width": "180 mm",
            "blade_overhang": "190 mm",
            "blade_yield_strength": "1000 MPa",
            "safety_factor": 1.5,
            "blade_guided": False,
        },
        "The drive": {
            "lever_ratio": 2,
            "rod_angle": "0 deg",
            "pressure": "17 MPa",
            "flow": "60 l/min",
            "volumetric_efficiency": 0.85,
            "rod_area_ratio": 0.16,
            "stroke": "150 mm",
            "allowed_time": "6 s",
            "cylinders": 1,
            "bore": Unset("160 mm"),
            "closed_length": "600 mm",
            "rod_diameter": Unset("64 mm"),
            "rod_yield_strength": "355 MPa",
        },
        "The cylinder's pins": {
            "rod_pin_diameter": "75 mm",
            "rod_bush_width": "75 mm",
            "rod_lug_width": "40 mm",
            "rod_lug_diameter": "150 mm",
        },
        "The pivot": {
            "pin_diameter": "50 mm",
            "bush_width": "45 mm",
            "lug_width": "25 mm",
            "lug_diameter": "100 mm",
        },
        "All the pins": {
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
            {"tree_diameter": f"{stem} mm", "blade_overhang": f"{stem // 20 * 10 + 70} mm"}
            for stem in range(160, 301, 10)
        ],
        each("species_factor", [1.0, 1.2, 1.4]),
        each("temperature_factor", [1.0, 1.1, 1.2]),
        each("blade_thickness", [8, 10, 12], "mm"),
        each("edge_angle", [25, 30, 35], "deg"),
        each("lever_ratio", [1.6, 1.8, 2, 2.2]),
        each("pressure", [14, 16, 18, 20], "MPa"),
        each("flow", [40, 50, 60, 80], "l/min"),
    ],
    sizes=[
        Sizes(["Cylinder"]),
        Sizes(["Blade travel"], each("stroke", [100, 125, 160, 200], "mm")),
        Sizes(["Stroke fits closed length"], each("closed_length", range(400, 901, 100), "mm")),
        # A blade gets guides only if no width is enough without them.
        Sizes(
            ["Blade"],
            [
                {"blade_width": f"{width} mm", "blade_guided": guided}
                for guided in (False, True)
                for width in range(120, 261, 20)
            ],
        ),
        Sizes(["Pivot"], pinned("pin_diameter", "bush_width", "lug_width", "lug_diameter")),
        Sizes(
            ["Cylinder pins"],
            pinned("rod_pin_diameter", "rod_bush_width", "rod_lug_width", "rod_lug_diameter"),
        ),
    ],
)
