"""The air spring."""

from typing import Any

from forestmech.elements.air_spring import ATMOSPHERE
from forestmech.machines.suspension import air
from forestmech.sheets.kinds import BriefKind, Sizes, each
from forestmech.sheets.working import Book, Page


def _drawings(brief: air.AirBrief) -> list[Any]:
    from forestmech.figures.machines import elastic_elements as draw

    return [draw.air_and_steel(brief)]


def _working(page: Page, brief: air.AirBrief, design: air.AirDesign) -> None:
    page.heading("At rest")
    page.constant(r"p_\mathrm{atm}", ATMOSPHERE, "kPa")
    page.line("Static load", "P_0", "kN", r"m_s\,g")
    page.step("static_pressure", "p_{s0}", "P_0/A_s")
    page.check("Air supply", "p_{s0}", r"p_\mathrm{sup}")
    page.line("Rate", "c", "kN/m", "P_0/f_s")
    page.step("volume", "V_{s0}", r"\frac{n_s\,(p_{s0} + p_\mathrm{atm})\,A_s^2}{c}")

    page.heading("At the stop")
    page.step("peak_pressure", "p_s", r"k_\mathrm{dyn}\,p_{s0}")
    page.check("Bag pressure", "p_s", "[p_s]")
    page.step("peak_load", "P")
    page.step("bump_travel", "f")

    page.heading("Overloaded, with the valve wide open")
    page.line("Volume at the stop", "V_s", "l", r"V_{s0} - A_s\,f")
    filled = Book("eq-air-pressure", "p_s", {"p_{s0}": r"p_\mathrm{sup}"})
    page.line("Pressure at the stop, from full supply", r"p_{\max}", "kPa", filled)
    page.check("Bag at full supply", r"p_{\max}", "[p_s]")


KIND = BriefKind(
    title="Air spring",
    pages="machines/air_spring",
    brief=air.AirBrief,
    design=air.design,
    drawings=_drawings,
    working=_working,
    starter_title="Air spring for 900 kg on a wheel",
    starter={
        "The wheel": {
            "sprung_mass": "900 kg",
            "static_deflection": "100 mm",
            "dynamic_factor": 1.8,
        },
        "The bag": {"effective_area": "200 cm^2", "allowable_pressure": "1500 kPa"},
        "The air": {"exponent": 1.3, "supply_pressure": "700 kPa"},
    },
    duty=[
        each("sprung_mass", range(700, 3501, 100), "kg"),
        each("static_deflection", range(80, 131, 10), "mm"),
        each("dynamic_factor", [1.6, 1.8, 2, 2.2]),
        each("exponent", [1.3, 1.35]),
        each("supply_pressure", [600, 700, 800], "kPa"),
    ],
    sizes=[
        Sizes(
            ["Air supply"],
            each("effective_area", [100, 125, 160, 200, 250, 315, 400, 500, 630], "cm^2"),
        ),
        Sizes(
            ["Bag pressure", "Bag at full supply"],
            each("allowable_pressure", [800, 1000, 1250, 1600, 2000], "kPa"),
        ),
    ],
)
