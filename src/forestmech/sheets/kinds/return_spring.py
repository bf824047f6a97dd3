"""The return spring."""

import math
from typing import Any

from forestmech.elements import coil_spring
from forestmech.machines import return_spring
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, each
from forestmech.sheets.working import Book, Page

_MOST_COILS = 300


def _drawings(brief: return_spring.ReturnSpringBrief) -> list[Any]:
    from forestmech.figures.machines import return_spring as draw

    if return_spring.design(brief).coils > _MOST_COILS:
        raise ValueError(f"the spring has more than {_MOST_COILS} coils")
    return [draw.spring(brief), draw.characteristic(brief)]


def _working(
    page: Page, brief: return_spring.ReturnSpringBrief, _: return_spring.ReturnSpringDesign
) -> None:
    page.given("D_e", "outer_diameter")
    page.given("k_B", "bend_radius_ratio")
    page.given("[L]", "available_length")
    page.heading("The rate and the coils")
    page.step("required_rate", r"c_{\min}", Book("eq-spring-duty", "c"))
    page.step("mean_diameter", "D", "D_e - d")
    page.step("index", "C")
    page.step("coil_rate", "c_1", Book("eq-spring-rate", "c", {"n": "1"}))
    page.line("Coils that give the required rate", "n'", "", r"c_1/c_{\min}")
    page.found("coils", "n", "as given" if brief.coils else "rounded down, to be stiff enough")
    page.step("rate", "c")
    page.step("working_force", "P_2'", r"P_1 + c\,s")
    page.check("Working force", "P_2", "P_2'")
    with_reserve, limit = Book("eq-spring-duty", "P_3", {"P_2": "P_2'"}), "P_3"
    if brief.rated_force:
        page.line("Force that keeps the reserve", "P_3'", "N", with_reserve)
        limit = r"P_{\max}"
        page.step("limit_force", limit, r"\max(P_3, P_3')")
    else:
        page.step("limit_force", limit, with_reserve)

    _lengths(page, limit)
    _stresses(page, brief, limit)
    if brief.cycles:
        _life(page, brief, limit)

    page.heading("Winding")
    page.check("Least index", f"{coil_spring.LEAST_INDEX:g}", "C")
    page.check("Greatest index", "C", f"{coil_spring.GREATEST_INDEX:g}")
    page.check("Fewest coils", f"{return_spring.LEAST_COILS}", "n")
    page.check("Room for length", "L_3 + L_h", "[L]")


def _lengths(page: Page, limit: str) -> None:
    page.heading("The lengths")
    page.step("free_length", "L_0")
    states = (
        ("P_1", "preload_extension", "installed_length"),
        ("P_2'", "working_extension", "working_length"),
        (limit, "limit_extension", "limit_length"),
    )
    for number, (force, extension, length) in enumerate(states, 1):
        page.step(extension, f"f_{number}", Book("eq-spring-length", "f", {"P": force}))
        page.step(length, f"L_{number}", Book("eq-spring-length", "L", {"f": f"f_{number}"}))
    page.step("hook_allowance", "L_h")


def _stresses(page: Page, brief: return_spring.ReturnSpringBrief, limit: str) -> None:
    page.heading("Coils")
    if brief.tensile_strength is None:
        weakest = rf"[\tau]/{coil_spring.COIL_SHEAR_SHARE}"
        page.line("Tensile strength, assumed", r"\sigma_u", "MPa", weakest)
    page.step("wahl_factor", "K")
    page.step("coil_stress", r"\tau", Book("eq-spring-stress", where={"P": limit}))
    page.line("The wire's limit in the coils", r"[\tau']", "MPa", Book("eq-spring-limits", (0, 1)))
    page.check("Coil shear", r"\tau", r"\min([\tau], [\tau'])")

    page.heading("Hooks")
    page.line("Factor for the loop's curvature", "K_A", "", _curvature("C"))
    # The book's K_c(C) is read as a product, so one factor takes its value and the other is 1.
    loop = Book("eq-spring-hooks", where={"P": limit, "K_c": "K_A", "C": "1"})
    page.step("hook_bending_stress", r"\sigma_A", loop)
    if brief.allowable_bending:
        own = Book("eq-spring-limits", r"[\sigma_A]")
        page.line("The wire's limit in the loop", r"[\sigma_A']", "MPa", own)
        page.step("hook_bending_limit", r"[\sigma_A]", r"\min([\sigma], [\sigma_A'])")
    else:
        page.step("hook_bending_limit", r"[\sigma_A]")
    page.check("Hook bending", r"\sigma_A", r"[\sigma_A]")
    page.line("Radius of the bend", "r_B", "mm", r"k_B\,d")
    page.line("Index of the bend", "C_B", "", r"\frac{2 r_B}{d}")
    page.line("Factor for the bend's curvature", "K_B", "", _curvature("C_B"))
    page.step("hook_shear_stress", r"\tau_B", rf"K_B\,\frac{{8 {limit} D}}{{\pi d^3}}")
    own = Book("eq-spring-limits", r"[\tau_B]")
    page.line("The wire's limit in the bend", r"[\tau_B']", "MPa", own)
    page.step("hook_shear_limit", r"[\tau_B]", r"\min([\tau], [\tau_B'])")
    page.check("Hook shear", r"\tau_B", r"[\tau_B]")


def _curvature(index: str) -> str:
    return rf"\frac{{4 {index} - 1}}{{4 {index} - 4}}"


def _life(page: Page, brief: return_spring.ReturnSpringBrief, limit: str) -> None:
    page.heading("Life")
    share = coil_spring.endurance_share(cycles=brief.cycles or 1)
    page.found_value("Share of the strength that is endured", "k_e", share, "", "from the table")
    endured = Book("eq-spring-fatigue", (0, 2))
    page.line("Limit in bending", r"[\sigma_p]", "MPa", endured)
    page.line("Limit in shear", r"[\tau_p]", "MPa", r"\frac{[\sigma_p]}{\sqrt{3}}")
    for check, place, letter, static in (
        ("Coil fatigue", "coils", r"\tau", r"\tau"),
        ("Hook bending fatigue", "loop", r"\sigma", r"\sigma_A"),
        ("Hook shear fatigue", "bend", r"\tau", r"\tau_B"),
    ):
        with page.aside():
            for number, which, force in ((1, "Least", "P_1"), (2, "Greatest", "P_2'")):
                scaled = rf"{static}\,\frac{{{force}}}{{{limit}}}"
                page.line(f"{which} stress in the {place}", f"{letter}_{number}", "MPa", scaled)
            ends = {rf"\sigma_{number}": f"{letter}_{number}" for number in (1, 2)}
            peak = Book("eq-spring-fatigue", (0, 1), ends)
            page.line(f"Peak of a cycle from zero, in the {place}", f"{letter}_p", "MPa", peak)
            page.check(check, f"{letter}_p", f"[{letter}_p]")


def _task(force: int, share: float, stroke: int) -> Typed:
    """Return a duty with this share of its force as preload, and room for a spring to do it."""
    extension = stroke / (1 - share)
    return {
        "preload": f"{round(force * share / 10) * 10} N",
        "working_force": f"{force} N",
        "stroke": f"{stroke} mm",
        "available_length": f"{math.ceil((2 * extension + 200) / 50) * 50} mm",
    }


def _springs() -> list[Typed]:
    """Return wires in coils of three indices, by their strength, which goes as d³/D."""
    sizes = [
        (wire, round(wire * (index + 1)))
        for wire in (3, 3.5, 4, 4.5, 5, 5.6, 6.3, 7, 8)
        for index in (11, 9.5, 8)
    ]
    sizes.sort(key=lambda size: size[0] ** 3 / (size[1] - size[0]))
    return [{"wire_diameter": f"{d:g} mm", "outer_diameter": f"{outer} mm"} for d, outer in sizes]


def _is_fair(_: return_spring.ReturnSpringBrief, design: return_spring.ReturnSpringDesign) -> bool:
    """Whether the spring has a usual number of coils, which rounding by hand cannot change."""
    spare = design.coil_rate / design.required_rate - design.coils
    return bool(10 <= design.coils <= 60 and 0.1 < spare < 0.9)


KIND = BriefKind(
    title="Return spring",
    pages="machines/return_spring",
    more_pages=["machines/spring_life"],
    brief=return_spring.ReturnSpringBrief,
    design=return_spring.design,
    drawings=_drawings,
    working=_working,
    starter_title="Return spring for 300 N",
    starter={
        "The duty": {
            "preload": "50 N",
            "working_force": "300 N",
            "stroke": "200 mm",
            "reserve": 0.1,
            "cycles": 100000,
            "available_length": "1000 mm",
        },
        "The spring": {
            "outer_diameter": "42 mm",
            "wire_diameter": "4 mm",
            "bend_radius_ratio": 2,
            "coils": Unset(36),
            "rated_force": Unset("355 N"),
        },
        "The wire": {
            "shear_modulus": "78.5 GPa",
            "allowable_shear": "960 MPa",
            "tensile_strength": "1920 MPa",
            "allowable_bending": Unset("1400 MPa"),
        },
    },
    duty=[
        [
            _task(force, share, stroke)
            for force in range(250, 901, 50)
            for share in (0.15, 0.25, 0.35, 0.5)
            for stroke in range(100, 241, 20)
        ],
        each("reserve", [0.08, 0.1, 0.15, 0.2]),
        each("cycles", [100_000, 1_000_000]),
        each("bend_radius_ratio", [1.5, 2, 3]),
        [
            {"tensile_strength": f"{strength} MPa", "allowable_shear": f"{strength // 2} MPa"}
            for strength in (1500, 1600, 1700, 1800)
        ],
    ],
    sizes=[Sizes(["Coil shear", "Hooks", "Life", "Winding"], _springs())],
    exact=["Working force"],
    fair=_is_fair,
)
