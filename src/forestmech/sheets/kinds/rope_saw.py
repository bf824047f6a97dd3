"""The rope saw."""

import math
from typing import Any

from forestmech import rope_saw
from forestmech.elements.capstan import MOST_WRAP
from forestmech.parts.load_cases import YIELD_FACTOR
from forestmech.rope_saw import BowedRopeSawDesign, RopeSawBrief, RopeSawDesign
from forestmech.sheets.kinds import BriefKind, Sizes, Unset, each
from forestmech.sheets.working import Book, Page

# The weight is rounded up to meet the higher of these, so one of them is always near 1.
_FLOORS = ("Grip", "Bow")

_MOST_FRICTION = 20
_NO_ROOM = "the steepest that is calculated"


def _drawings(brief: RopeSawBrief) -> list[Any]:
    from forestmech.figures.rope_saw import layout, tensioning

    # Without the bow there is no spacing to draw to scale, or nothing to show between the pulleys.
    return [
        layout.to_scale(brief) if brief.feed_ratio and brief.pulley_spacing else tensioning.loop()
    ]


def _is_fair(_: RopeSawBrief, saw: RopeSawDesign) -> bool:
    """Whether rounding by hand could not turn the verdict on the weight."""
    return all(abs(saw.checks[name].utilisation - 1) > 0.015 for name in _FLOORS)


def _working(page: Page, brief: RopeSawBrief, saw: RopeSawDesign) -> None:
    """Write out the floors on tension, the weight, and then the saw as it is built."""
    bowed = saw if isinstance(saw, BowedRopeSawDesign) else None
    for symbol in (r"\mu", r"\mu_j"):
        if page[symbol] > _MOST_FRICTION:
            page.found_value("Friction", symbol, _MOST_FRICTION, "", "the most that is calculated")
    _grip(page, saw)
    if bowed:
        _allowed_bow(page, bowed)
    _weight(page, brief, bowed is not None)
    _cut(page, saw)
    if bowed:
        _bow(page, bowed)
    _jam(page, bowed is not None)
    # The rope's own checks of fit follow, under the same heading.
    page.heading("Rope")
    page.line("Diameter of the pulley", "D", "mm", "2 R")


def _grip(page: Page, saw: RopeSawDesign) -> None:
    page.heading("The tension that grip needs")
    if saw.effective_wrap:
        page.step("effective_wrap", r"\varphi")
    else:
        page.found("effective_wrap", r"\varphi", "the lost ends take up the whole wrap")
    page.line("Greatest ratio of tensions", "G", "", r"e^{\mu\varphi}")
    page.step("centrifugal_tension", "T_v")
    if _can_grip(page):
        page.step("least_slack_tension", r"T_{2,\min}")
    else:
        why = "no tension grips, so the one that breaks the rope is shown"
        page.found("least_slack_tension", r"T_{2,\min}", why)


def _can_grip(page: Page) -> bool:
    return bool(page["G"] > page["k"])


def _allowed_bow(page: Page, saw: BowedRopeSawDesign) -> None:
    page.heading("The tension that the bow needs")
    room = "h_a" if page["h_a"] <= page["2 R"] else r"\min(h_a, 2 R)"
    angle = rf"\arctan\frac{{2 {room}}}{{l}}"
    if page.gives(angle, saw.allowed_bow_angle):
        page.step("allowed_bow_angle", r"\delta_a", angle)
    else:
        page.found("allowed_bow_angle", r"\delta_a", _NO_ROOM)
    page.step("feeding_tension", "T_{2,f}")
    page.check("Room for pulleys", "2 R", "l")


def _weight(page: Page, brief: RopeSawBrief, bowed: bool) -> None:
    page.heading("The weight")
    floors = Book("eq-rope-floors" if bowed else "eq-rope-slack", "T_2")
    page.step("required_slack_tension", "T_{2,r}", floors)
    page.step("required_force", "F_t", Book("eq-rope-take-up", (0, 2), {"T_2": "T_{2,r}"}))
    page.step("required_mass", "m_{w,r}", "F_t/g")
    page.found("take_up_mass", "m_w", "as given" if brief.take_up_mass else "the required mass")
    page.step("initial_tension", "F_0", r"\frac{m_w\,g}{2}")
    page.step("initial_stress", r"\sigma_0", "F_0/A")


def _cut(page: Page, saw: RopeSawDesign) -> None:
    page.heading("A normal cut, with that weight")
    page.step("slack_tension", "T_2", r"\frac{m_w\,g + 2\,T_v}{1 + k}")
    page.step("tight_tension", "T_1")
    page.check("Grip", *((r"m\,T_{2,\min}", "T_2") if _can_grip(page) else ("k", "G")))
    if saw.slip_force:
        page.step("slip_force", "F_s")
    else:
        page.found("slip_force", "F_s", "the rope slips even when idle")
    page.step("slip_margin", "n_s", "F_s/F_c")
    page.step("rope_safety_factor", "n_r", "F_b/T_1")
    page.check("Rope in a cut", "T_1", "F_b/n")

    page.heading("The motor")
    page.step("traction", "F_d")
    page.step("torque", "M")
    page.step("power", "P")
    page.check("Motor power", "P", "P_m")


def _bow(page: Page, saw: BowedRopeSawDesign) -> None:
    page.heading("The bow, with that weight")
    page.check("Bow", "T_{2,f}", "T_2")
    if page[r"k\,T_2 - T_v"] > 0 and page.gives(Book("eq-rope-bow", r"\delta"), saw.bow_angle):
        page.step("bow_angle", r"\delta")
    else:
        page.found("bow_angle", r"\delta", _NO_ROOM)
    page.step("bow_depth", "h")
    page.step("bow_length", "u")
    page.step("feed_force", "F_f")


def _jam(page: Page, bowed: bool) -> None:
    page.heading("A jam, and a dead stop")
    where = {r"\mu": r"\mu_j"} | ({} if bowed else {r"\delta": "0"})
    if bowed and page[r"\alpha + \delta"] > MOST_WRAP:
        where |= {r"\alpha": rf"{MOST_WRAP / math.pi:g}\pi", r"\delta": "0"}
    page.step("jam_tension", "T_j", Book("eq-rope-jam", where=where))
    page.check("Rope in a jam", "T_j", "F_b/n_j")
    page.line("Tension of the wave", "T_w", "N", "eq-rope-dead-stop")
    page.step("dead_stop_tension", r"T_{\max}", Book("eq-rope-dead-stop", (1, 1)))
    page.check("Rope in a dead stop", r"T_{\max}", f"F_b/{YIELD_FACTOR}")


KIND = BriefKind(
    title="Rope saw",
    pages="rope_saw",
    brief=RopeSawBrief,
    design=rope_saw.design,
    drawings=_drawings,
    working=_working,
    starter_title="Rope saw for a cutting force of 2 kN",
    starter={
        "The duty": {
            "cutting_force": "2000 N",
            "speed": "20 m/s",
        },
        "The feed": {
            "feed_ratio": 0.3,
            "pulley_spacing": "4 m",
            "allowed_bow": "300 mm",
        },
        "The drive": {
            "pulley_radius": "300 mm",
            "wrap_angle": "180 deg",
            "friction": 0.8,
            "jam_friction": Unset(0.85),
            "end_arc_factor": 2,
            "section_factor": 0.13,
            "fill_ratio": 0.9,
            "loss_factor": 1.08,
            "grip_reserve": 1.2,
            "motor_power": "55 kW",
            "drive_efficiency": 0.9,
            "take_up_mass": "240 kg",
        },
        "The rope": {
            "rope_diameter": "8 mm",
            "rope_area": "27 mm^2",
            "rope_mass": "0.4 kg/m",
            "breaking_force": "39 kN",
            "rope_modulus": "100 GPa",
            "pulley_ratio": 42,
            "safety_factor": 6,
            "jam_safety_factor": 2,
        },
    },
    duty=[
        each("cutting_force", range(1000, 2601, 100), "N"),
        each("speed", [12, 14, 16, 18, 20, 22], "m/s"),
        [
            {"friction": wet, "jam_friction": round(wet + rise, 2)}
            for wet in (0.55, 0.6, 0.65, 0.7, 0.75)
            for rise in (0.05, 0.1)
        ],
        each("grip_reserve", [1.2, 1.3, 1.4]),
        each("feed_ratio", [0.25, 0.3, 0.35, 0.4]),
        each("pulley_spacing", [3, 3.5, 4], "m"),
        each("allowed_bow", [200, 250, 300], "mm"),
        # The rope is chosen under the required mass, which is rounded up afterwards.
        [{"take_up_mass": Unset("")}],
    ],
    sizes=[
        # The book's 6 mm rope, scaled with the square of the diameter, and with the same cutters.
        Sizes(
            ["Rope"],
            [
                {
                    "rope_diameter": f"{diameter} mm",
                    "rope_area": f"{15 * (diameter / 6) ** 2:.0f} mm^2",
                    "rope_mass": f"{0.17 + 0.13 * (diameter / 6) ** 2:.2f} kg/m",
                    "breaking_force": f"{22 * (diameter / 6) ** 2:.0f} kN",
                    "pulley_radius": f"{radius} mm",
                }
                for diameter, radius in [
                    (5, 250),
                    (6, 250),
                    (7, 300),
                    (8, 300),
                    (9, 350),
                    (10, 350),
                ]
            ],
            catalogue=True,
        ),
        Sizes(_FLOORS, each("take_up_mass", range(60, 401, 10), "kg")),
        Sizes(["Motor power"], each("motor_power", [15, 18.5, 22, 30, 37, 45, 55, 75], "kW")),
    ],
    exact=_FLOORS,
    fair=_is_fair,
)
