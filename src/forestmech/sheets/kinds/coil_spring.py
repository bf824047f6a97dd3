"""The coil spring of a suspension."""

from typing import Any

from forestmech.elements.coil_spring import GREATEST_INDEX, LEAST_INDEX
from forestmech.machines.suspension import coil
from forestmech.parts.load_cases import BUCKLING_FACTOR
from forestmech.quantities import STEEL_DENSITY, STEEL_POISSON_RATIO
from forestmech.sheets.kinds import BriefKind, Sizes, each
from forestmech.sheets.working import Book, Page


def _drawings(brief: coil.CoilBrief) -> list[Any]:
    from forestmech.figures.machines import elastic_elements as draw

    return [draw.coil_section(brief)]


def _working(page: Page, brief: coil.CoilBrief, design: coil.CoilDesign) -> None:
    page.heading("From the wheel to the spring")
    page.line("Wheel rate", "c_w", "kN/m", r"\frac{m_s\,g}{f_s}")
    page.step("rate", "c", "c_w/i_s^2")
    sprung = Book("eq-ride-spring-load", "P", {"N_w": r"m_s\,g", "m_u": "0"})
    page.line("Static load on the spring", "P_0", "kN", sprung)
    page.step("peak_load", "P", r"k_\mathrm{dyn}\,P_0")

    page.heading("The wire")
    page.line("Spring index", "C", "", "eq-spring-stress")
    page.check("Least spring index", f"{LEAST_INDEX:g}", "C")
    page.check("Greatest spring index", "C", f"{GREATEST_INDEX:g}")
    page.line("Wahl's factor", "K", "", "eq-spring-stress")
    page.step("stress", r"\tau")
    page.check("Coil stress", r"\tau", r"[\tau]")

    page.heading("Coils and length")
    page.step("coils", "n", r"\frac{G d^4}{8 D^3 c}")
    page.check("Least active coils", f"{coil.LEAST_COILS}", "n")
    page.line("Solid length, with the end coils", "L_b", "mm", rf"(n + {coil.END_COILS})\,d")
    page.line("Deflection at the stop", "f", "mm", "P/c")
    page.step("free_length", "L_0", rf"L_b + {1 + coil.COIL_CLEARANCE:g}\,f")
    page.step("static_length", "L", "L_0 - P_0/c")
    page.check("Coil length", "L", "[L]")
    page.constant(r"\rho_s", STEEL_DENSITY, "kg/m³")
    page.step("mass", "m", rf"\rho_s\,\frac{{\pi d^2}}{{4}}\,\pi D\,(n + {coil.END_COILS})")

    page.heading("Buckling")
    page.constant(r"\nu_p", STEEL_POISSON_RATIO)
    page.line("Young's modulus", "E", "GPa", r"2\,(1 + \nu_p)\,G")
    page.line("Compression that is least stable", r"\varepsilon_m", "", r"\frac{E}{2\,(E - G)}")
    doubled = rf"\min({BUCKLING_FACTOR:g} f/L_0, \varepsilon_m)"
    page.line("Compression to be checked", r"\varepsilon_s", "", doubled)
    page.step("buckling_length", "L_{cr}")
    page.check("Coil buckling", "L_0", "L_{cr}")


def _has_usual_coils(_: coil.CoilBrief, spring: coil.CoilDesign) -> bool:
    return bool(4 <= spring.coils <= 12)


KIND = BriefKind(
    title="Coil spring",
    pages="machines/coil_spring",
    brief=coil.CoilBrief,
    design=coil.design,
    drawings=_drawings,
    working=_working,
    starter_title="Coil spring for 900 kg on a wheel",
    starter={
        "The wheel": {
            "sprung_mass": "900 kg",
            "static_deflection": "100 mm",
            "dynamic_factor": 1.8,
        },
        "The mounting": {"motion_ratio": 0.6, "space": "260 mm", "seat_factor": 0.707},
        "The coil": {"mean_diameter": "140 mm", "wire_diameter": "24 mm"},
        "The steel": {"shear_modulus": "78.5 GPa", "allowable_stress": "900 MPa"},
    },
    duty=[
        each("sprung_mass", range(400, 1501, 50), "kg"),
        each("static_deflection", range(80, 131, 10), "mm"),
        each("dynamic_factor", [1.6, 1.8, 2, 2.2]),
        each("motion_ratio", [0.5, 0.6, 0.7, 0.8]),
        each("allowable_stress", [800, 900, 1000], "MPa"),
        each("space", range(240, 401, 20), "mm"),
    ],
    sizes=[
        Sizes(
            ["Coil spring"],
            [
                {"wire_diameter": f"{wire} mm", "mean_diameter": f"{round(index * wire, -1):g} mm"}
                for wire in range(14, 39)
                for index in (7, 6)
            ],
        )
    ],
    aim="Keep the index from 5 to 8, and use at least 0.6 of the allowable stress.",
    fair=_has_usual_coils,
)
