"""A skyline that is paid out and braked."""

from typing import Any

from forestmech.sheets.kinds import BriefKind, Sizes, _braking, _skyline, each
from forestmech.sheets.kinds.skyline import ROPES
from forestmech.sheets.working import LEAST_TOLERANCE, Book, Page
from forestmech.skyline import paying_out

# A variant is fair only if the two agree, so what follows can be marked as hand work.
_REFINED = "the value by hand, refined by a numerical solver"


def _drawings(brief: paying_out.PayingOutBrief) -> list[Any]:
    from forestmech.figures.skyline import paying_out as draw

    return [draw.model(brief)]


def _working(page: Page, *_: Any) -> None:
    page.heading("The rope at rest")
    _skyline.chord_slope(page)
    _skyline.climbs(page)
    page.line("Horizontal tension", r"\tilde H", "kN", Book("eq-single-parabola", "H"))
    _skyline.clamped_by_hand(page, "Greatest static tension, by hand", r"\tilde T_B")
    page.line(
        "Static tension at the carriage, by hand",
        r"\tilde T_0",
        "kN",
        r"\min(\tilde T_1, \tilde T_2)",
        asked=True,
    )
    page.found("carriage_tension", "T_0", _REFINED)
    page.found("static_tension", "T_B", _REFINED)
    page.step("least_tension", r"T_{\min}", _braking.LEAST_TENSION)

    page.heading("The bounce and the wave")
    _braking.bounce(page, as_steps=True)

    page.heading("Skyline")
    page.line("Allowable tension", "T_a", "kN", Book("eq-span-allowable", (0, 2)))
    page.step("peak_tension", r"T_\text{stop}")
    page.step("release_tension", r"T_\text{release}")
    page.line("Peak tension with the reserve", "T_r", "kN", Book("eq-braked-reserve", (0, 0)))
    page.check("Tension after a stop", r"T_\text{stop}", "T_a")
    page.check("Tension after a release", r"T_\text{release}", "T_a")
    page.check("Tension with the reserve", "T_r", "T_a")
    page.check("Rope stays taut", _braking.SWING, r"T_{\min}")
    _skyline.rope_data(page)


def _fair(brief: paying_out.PayingOutBrief, design: paying_out.PayingOutDesign) -> bool:
    """Whether the static tensions by hand are near enough to carry on from, as the key does."""
    found = _skyline.answers(_working, brief, design)
    ratios = (
        found[r"\tilde T_0"] / design.carriage_tension,
        found[r"\tilde T_B"] / design.static_tension,
    )
    return all(abs(ratio - 1) < 0.7 * LEAST_TOLERANCE for ratio in ratios)


KIND = BriefKind(
    title="Braked skyline",
    pages="skyline/paying_out",
    brief=paying_out.PayingOutBrief,
    design=paying_out.design,
    drawings=_drawings,
    working=_working,
    starter_title="Lowering 20 kN at the middle of the field span",
    starter={
        "The span": {"span": "355.5 m", "rise": "99.4 m"},
        "The carriage, where it comes to rest": {"x": "178 m", "sag": "35.5 m", "load": "20 kN"},
        "The skyline": {
            "rope_weight": "18.6 N/m",
            "axial_stiffness": "20 MN",
            "breaking_force": "270 kN",
            "safety_factor": 3,
        },
        "The winch": {"speed": "0.4 m/s", "braking_time": "3 s", "reserve": "25 %"},
    },
    duty=[
        [
            {
                "span": f"{span} m",
                "rise": f"{round(grade * span)} m",
                "x": f"{round(share * span)} m",
                "sag": f"{round(depth * span)} m",
            }
            for span in range(200, 501, 20)
            for grade in (0.15, 0.2, 0.25, 0.3, 0.35)
            for share in (0.35, 0.4, 0.45, 0.5, 0.55, 0.6)
            for depth in (0.05, 0.06, 0.07, 0.08, 0.1)
        ],
        each("load", range(10, 31, 2), "kN"),
        each("speed", [0.2, 0.3, 0.4, 0.5, 0.6, 0.8], "m/s"),
    ],
    sizes=[
        Sizes(["Skyline"], ROPES, catalogue=True),
        Sizes(["Skyline"], each("braking_time", [0.5, 1, 1.5, 2, 2.5, 3], "s")),
    ],
    fair=_fair,
)
