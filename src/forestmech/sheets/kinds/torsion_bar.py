"""The torsion bar of a wheel or a track roller."""

from typing import Any

from forestmech.machines.suspension import torsion
from forestmech.quantities import STEEL_DENSITY
from forestmech.sheets.kinds import BriefKind, Sizes, each
from forestmech.sheets.working import Page


def _drawings(brief: torsion.TorsionBrief) -> list[Any]:
    from forestmech.figures.machines import elastic_elements as draw

    return [draw.bar_and_arm(brief)]


def _working(page: Page, brief: torsion.TorsionBrief, design: torsion.TorsionDesign) -> None:
    page.heading("At the stop")
    page.line("Force at the wheel", "P_w", "kN", r"k_\mathrm{dyn}\,m_s\,g")
    page.line("Travel from no load", "f_w", "mm", r"k_\mathrm{dyn}\,f_s")
    page.step("torque", "T", r"P_w\,a_w")
    page.step("twist", r"\gamma_s", "f_w/a_w")

    page.heading("Diameter")
    page.step("required_diameter", r"d_{\min}", r"\sqrt[3]{\frac{16\,T}{\pi\,[\tau]}}")
    page.step("stress", r"\tau")
    page.check("Bar stress", r"\tau", r"[\tau]")

    page.heading("Length")
    page.line("Peak twist, in radians", r"\gamma_s", "rad", "f_w/a_w")
    page.step("length", "L_s")
    page.check("Bar length", "L_s", "[L_s]")
    page.check("Least bar length", f"{torsion.LEAST_LENGTH} d_s", "L_s")
    page.constant(r"\rho_s", STEEL_DENSITY, "kg/m³")
    page.step("mass", "m", r"\rho_s\,\frac{\pi d_s^2}{4}\,L_s")

    page.heading("Swing of the arm")
    page.line("Below level, with no load", r"\gamma_1", "rad", "f_s/a_w")
    page.line("Above level, at the stop", r"\gamma_2", "rad", r"\frac{f_w - f_s}{a_w}")
    page.check("Arm swing", r"\max(\gamma_1, \gamma_2)", f"{torsion.GREATEST_SWING}")


def _fills_its_space(brief: torsion.TorsionBrief, bar: torsion.TorsionDesign) -> bool:
    """With room to spare, any thick bar would do."""
    return bool(0.6 * brief.space <= bar.length)


KIND = BriefKind(
    title="Torsion bar",
    pages="machines/elastic_elements",
    brief=torsion.TorsionBrief,
    design=torsion.design,
    drawings=_drawings,
    working=_working,
    starter_title="Torsion bar for 900 kg on a wheel",
    starter={
        "The wheel": {
            "sprung_mass": "900 kg",
            "static_deflection": "100 mm",
            "dynamic_factor": 1.8,
        },
        "The bar and its arm": {"arm": "400 mm", "diameter": "34 mm", "space": "900 mm"},
        "The steel": {"shear_modulus": "78.5 GPa", "allowable_stress": "900 MPa"},
    },
    duty=[
        each("sprung_mass", range(400, 2001, 50), "kg"),
        each("static_deflection", range(80, 131, 10), "mm"),
        each("dynamic_factor", [1.6, 1.8, 2, 2.2]),
        each("arm", range(300, 501, 50), "mm"),
        each("allowable_stress", [800, 900, 1000], "MPa"),
        each("space", range(700, 1401, 100), "mm"),
    ],
    sizes=[Sizes(["Bar stress", "Bar length"], each("diameter", range(24, 53), "mm"))],
    fair=_fills_its_space,
)
