"""A skyline over intermediate supports."""

import math
from collections.abc import Sequence
from itertools import accumulate, product
from typing import Any

import numpy as np

from forestmech.sheets.briefs import _surveys
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, _skyline, each
from forestmech.sheets.kinds.skyline import ROPES
from forestmech.sheets.working import SOLVER, Book, Page, Solver
from forestmech.skyline import multi_span
from forestmech.skyline.multi_span import LineBrief, LineDesign, RiggedLine

_BACKSTAY = 30

_GREATEST_ANGLES = {
    "Break angle under load": r"[\zeta]",
    "Break angle at an end support": r"[\zeta_e]",
}
_CATENARY = Solver("by a numerical solver, with a catenary in each span")
_GREATEST = Solver("by a numerical solver: the greatest as the carriage travels")


def _drawings(brief: LineBrief) -> list[Any]:
    from forestmech.figures.skyline import supports as draw

    return [draw.profile(brief, multi_span.design(brief))]


def _hillside(spans: Sequence[int], grade: float, radius: float) -> Typed:
    """Return a convex slope with its two intermediate supports, surveyed at each mid-span too."""
    halves = (span // 2 for span in spans for _ in range(2))
    distance = list(accumulate([0, _BACKSTAY, *halves]))
    falls = [round(2 * (grade * x + x**2 / (2 * radius))) / 2 for x in distance]
    return {
        "distance": [f"{x} m" for x in distance],
        "elevation": [f"{20 + math.ceil(falls[-1]) - fall:g} m" for fall in falls],
        "support_distance": [f"{x} m" for x in distance[3:-1:2]],
    }


def _supports(height: int) -> Typed:
    ends = dict.fromkeys(["first_support_height", "last_support_height"], f"{height} m")
    return {**ends, "support_height": [f"{height} m"] * 2}


def _set(rope: Typed) -> Typed:
    """Return a rope with a pretension of about two thirds of its allowable tension."""
    allowable = float(rope["breaking_force"].removesuffix(" kN")) / 3
    return {**rope, "pretension": f"{5 * round(2 / 3 * allowable / 5)} kN"}


def _fair(brief: LineBrief, design: LineDesign) -> bool:
    """Whether the hand method, with the load at each mid-span, finds the same verdict."""
    if not isinstance(design, RiggedLine):
        return False
    found = _skyline.answers(_working, brief, design)
    height = design.checks["Support height for the clearance"]
    needed = height.capacity - (found[r"\tilde z_{\min}"] - brief.clearance)
    pairs = (found[r"\tilde T_{\max}"], design.checks["Skyline tension"]), (needed, height)
    return all(_skyline.agrees(by_hand, check, 0.02) for by_hand, check in pairs)


class _SpareLength(_skyline.Divided, _skyline.LastTerm):
    """One span's term of a sum, over a divisor."""


def _working(page: Page, brief: LineBrief, design: LineDesign) -> None:
    """Write out the book's hand method, and then the exact one."""
    page.heading("The line")
    page.take("X_A", brief.distance[0], "m")
    page.take("X_B", brief.distance[-1], "m")
    page.step("length", "l_t", "X_B - X_A - l_A - l_B")
    page.step("load", "Q", "G + Q_c")
    _skyline.allowable(page)
    if isinstance(design, RiggedLine):
        _points(page, brief, design)
        with page.aside():
            _bare_by_hand(page, design)
        with page.aside():
            _loaded_by_hand(page, brief, design)
        _tension(page, brief, design)
        _haul_rope(page)
        _clearance(page, brief, design)
        _saddles(page, design)
    else:
        _unrigged(page)
    _skyline.rope_data(page)


def _unrigged(page: Page) -> None:
    page.heading("Why no line is rigged")
    if check := page.checks.get("Reach of the line"):
        page.found_value(
            "Longest line that is found", "l_r", check.capacity, "m", Solver("by the search")
        )
        page.check(check.name, "l_t", "l_r")
    if check := page.checks.get("Pretension to hold up the rope"):
        label = "Least pretension with which every span holds up its own weight"
        page.found_value(label, r"T_{\min}", check.demand, "kN", _CATENARY)
        page.check(check.name, r"T_{\min}", "T_p")
    if check := page.checks.get(_skyline.OFF_THE_GROUND):
        height = check.capacity - check.demand
        page.found_value("Least height of the bare rope", "z_r", height, "m", _CATENARY)
        _skyline.height_check(page, check.name, "z_r")
    page.check("Skyline tension", "Q/2", "T_a")


def _points(page: Page, brief: LineBrief, line: RiggedLine) -> None:
    is_given = brief.is_single_span or brief.support_distance is not None
    method = "as given" if is_given else Solver("by the search")
    page.found("places", "X_s", method)
    page.found("heights", "h_s", method)

    page.heading("The spans")
    points = "the supports, and the anchor of any backstay"
    page.found_value("Place of each point of the rope", "X", line.support_x, "m", points)
    ground = np.interp(line.support_x, brief.distance, brief.elevation)
    page.found_value("Elevation of the ground there", "Z", ground, "m", _skyline.ON_PROFILE)
    heights = np.zeros_like(ground)
    heights[np.isin(line.support_x, line.places)] = line.heights
    page.found_value("Height of each point", "h_s", heights, "m", "0 at an anchor")
    page.line("Elevation of each point", "z", "m", "Z + h_s")
    page.take("z_p", page["z"][0], "m")
    page.take("z_B", page["z"][-1], "m")
    page.found("pretension", "T_p", "as given" if brief.pretension else method)
    page.step("last_tension", "T_B", Book("eq-line-tension", "T", {"z": "z_B"}))
    _neighbours(page, "X", "m")
    _neighbours(page, "z", "m")
    page.line("Length of each span", "l", "m", "X_{j+1} - X_j")
    page.line("Slope of each chord", r"\beta", "°", r"\arctan\frac{z_{j+1} - z_j}{l}")


def _neighbours(page: Page, symbol: str, unit: str) -> None:
    """Name each item of a list j, and the next j + 1."""
    values = page[symbol]
    page.take(f"{symbol}_j", values[:-1], unit)
    page.take(f"{symbol}_{{j+1}}", values[1:], unit)


def _bare_by_hand(page: Page, line: RiggedLine) -> None:
    if line.support_x.size == 2:
        return
    page.heading("The saddles, by hand, with angles added in radians")
    page.take("z", page["z"][1:-1], "m")
    page.line("Tension of the bare rope at each saddle", "T", "kN", "eq-line-tension")
    _neighbours(page, "l", "m")
    _neighbours(page, r"\beta", "°")
    angle = r"\tilde\zeta"
    page.line(
        "Break angle of the bare rope, by hand",
        angle,
        "°",
        Book("eq-line-break", r"\zeta"),
        asked=True,
    )
    force = Book("eq-line-saddle", "R", {r"\zeta": angle})
    page.line("Force of the bare rope, by hand", r"\tilde R", "kN", force, asked=True)

    # The carriage stops short of the end supports.
    crossed = np.isin(line.support_x[1:-1], line.places[1:-1])
    uphill = r"\beta_{j+1}" if line.support_z[-1] >= line.support_z[0] else r"\beta_j"
    if not crossed.any() or (page["Q"] >= page["T"]).any():
        return
    for symbol, unit in (("T", "kN"), (angle, "°"), (uphill, "°")):
        page.take(symbol, page[symbol][crossed], unit)
    loaded = Book("eq-place-break", r"\zeta_Q", {r"\zeta": angle, r"\varphi_2": uphill})
    page.line(
        "Break angle as the carriage arrives, by hand", r"\tilde\zeta_Q", "°", loaded, asked=True
    )


def _loaded_by_hand(page: Page, brief: LineBrief, line: RiggedLine) -> None:
    page.heading("The load at the middle of each span that it travels, by hand")
    page.line(
        "Length of the rope, by hand", r"\tilde L_0", "m", r"\sum \frac{l}{\cos\beta}", asked=True
    )
    # C and its fellow are taken over the square of the pretension, which makes them lengths.
    own = _SpareLength("eq-line-spare", "C", {"l_j": "l", r"\beta_j": r"\beta"}, "T_p^2")
    page.line("Spare length of each bare span", r"\Delta L_j", "m", own)
    page.line("Spare length of the bare rope", r"\Delta L", "m", r"\sum \Delta L_j")
    travelled = np.isin(line.support_x[:-1], line.places[:-1])
    starts = (("l", "m"), (r"\beta", "°"), ("X_j", "m"), ("z_j", "m"), ("z_{j+1}", "m"))
    for symbol, unit in starts:
        page.take(symbol, page[symbol][travelled], unit)
    load = {"Q": "Q_j"} if brief.haul_weight else {}
    if load:
        page.line("Load, with its mainline", "Q_j", "kN", r"Q + \frac{q_h l}{4\cos\beta}")
    laden = _skyline.Divided("eq-line-spare", "C_Q", load, "T_p^2")
    page.line("Spare length for the load, at the pretension", r"\Delta L_Q", "m", laden)

    stretch = Book(
        "eq-line-hand", (0, 0), _skyline.ELASTIC | {"T": r"\tilde T", "L_0": r"\tilde L_0"}
    )
    needed = r"(\Delta L + \Delta L_Q)\,\frac{T_p^2}{\tilde T^2} - \Delta L"
    tension = _skyline.by_trial(page, r"\tilde T", stretch, needed)
    page.found_value("Tension, by hand", r"\tilde T", tension, "kN", _skyline.BY_TRIAL, asked=True)
    page.line("Rope that stretch supplies", r"\Delta L_e", "m", stretch)
    page.line("Rope that the load needs", r"\Delta L_e", "m", needed)
    page.line(
        "Peak skyline tension, by hand",
        r"\tilde T_{\max}",
        "kN",
        _skyline.extreme(page, "max", r"\tilde T", "kN"),
        asked=True,
    )
    sag = _skyline.LastTerm("eq-place-span", (0, 0), load | {"T_a": r"\tilde T"})
    page.line("Sag, by hand", r"\tilde f", "m", sag, asked=True)
    page.line("Middle of each span", "X", "m", "X_j + l/2")
    ground = np.interp(page["X"], brief.distance, brief.elevation)
    page.found_value(
        "Elevation of the ground at each middle", "Z", ground, "m", _skyline.ON_PROFILE
    )
    height = r"\frac{z_j + z_{j+1}}{2} - \tilde f - Z"
    page.line("Clearance at each middle, by hand", r"\tilde z_c", "m", height, asked=True)
    page.line(
        "Least clearance at a mid-span, by hand",
        r"\tilde z_{\min}",
        "m",
        _skyline.extreme(page, "min", r"\tilde z_c", "m"),
        asked=True,
    )


def _tension(page: Page, brief: LineBrief, line: RiggedLine) -> None:
    page.heading("With the solver: the tension")
    page.take(r"z_{\max}", page["z"].max(), "m")
    page.found("rope_length", "L_0", _CATENARY)
    path, peak = line.path, line.first_tensions.argmax()
    page.found_value(
        "Place of the greatest tension", "X", path.distance[peak], "m", _skyline.SEARCHED
    )
    method = Solver("by a numerical solver, so that the rope keeps its unstretched length")
    page.found_value(
        "Tension at the first point then", "T_A", line.first_tensions[peak], "kN", method
    )
    at_top = Book("eq-line-tension", "T", {"T_p": "T_A", "z": r"z_{\max}"})
    page.step("peak_tension", r"T_{\max}", at_top)
    page.check("Skyline tension", r"T_{\max}", "T_a")
    if brief.has_clamp:
        worst = np.asarray(path.worst_tension).argmax()
        label, place = "Place of the greatest tension when clamped", path.distance[worst]
        page.found_value(label, "X", place, "m", _skyline.SEARCHED)
        page.found_value("Greatest tension with the load there", "T", path.tension[worst], "kN")
        pull = abs(path.haul_force[worst])
        page.found_value("Pull of the mainline, which the clamp takes over", "F_h", pull, "kN")
        page.check("Skyline tension when clamped", "T + F_h", "T_a")
    page.found("anchor_forces", "T_e", _GREATEST)


def _haul_rope(page: Page) -> None:
    page.heading("With the solver: the mainline, and gravity")
    page.found("peak_haul_force", "F_h", _GREATEST)
    method = Solver("by a numerical solver: where the mainline goes slack, or else the lower stop")
    page.found("loaded_rest", "X_r", method)
    page.found("empty_rest", "X_{r0}", method)


def _clearance(page: Page, brief: LineBrief, line: RiggedLine) -> None:
    page.heading("With the solver: the ground")
    lowest = line.path.clearance.argmin()
    place = line.path.distance[lowest]
    page.found_value("Place of the least clearance", "X", place, "m", _skyline.SEARCHED)
    ground = np.interp(place, brief.distance, brief.elevation)
    page.found_value(
        "Elevation of the ground under the carriage", "Z", ground, "m", _skyline.ON_PROFILE
    )
    chord = np.interp(place, line.support_x, line.support_z)
    page.found_value("Elevation of the chord above it", "z", chord, "m", _skyline.ON_PROFILE)
    page.found_value("Sag there", "f", line.sags[lowest], "m", SOLVER)
    page.step("least_clearance", r"z_{\min}", "z - f - Z")
    _skyline.height_check(page, "Support height for the clearance", r"z_{\min} - z_c")
    method = Solver("by trying each piece of ground, bare and loaded")
    page.found_value("Least height of the rope itself", "z_r", line.least_rope_height, "m", method)
    _skyline.height_check(page, _skyline.OFF_THE_GROUND, "z_r")


def _saddles(page: Page, line: RiggedLine) -> None:
    page.heading("With the solver: the saddles")
    page.found("bare_angles", r"\zeta", _CATENARY)
    page.found("loaded_angles", r"\zeta_Q", _GREATEST)
    page.found("forces", "R", _GREATEST)
    slopes = page[r"\beta"]
    for name, distance in line.worst_saddles.items():
        n = np.searchsorted(line.support_x[1:-1], distance)
        support = int(np.searchsorted(line.places, distance))
        label = f"Worst saddle for the {name.lower()}"
        page.found_value(label, "X", distance, "m", "by comparing them")
        if name in _GREATEST_ANGLES:
            page.take(r"\zeta_Q", line.loaded_angles[support], "°")
            page.check(name, r"\max(\zeta_Q, 0^\circ)", _GREATEST_ANGLES[name])
            continue
        page.take(r"\beta_j", slopes[n], "°")
        page.take(r"\beta_{j+1}", slopes[n + 1], "°")
        if name == "Lift-off of the bare rope":
            page.take(r"\zeta", line.bare_angles[support], "°")
            margin, angle = r" + \zeta_0", r"\zeta"
        else:
            method = Solver("by a numerical solver: the least as the carriage travels")
            margin, angle = "", r"\zeta_{\min}"
            page.found_value("Least break angle", angle, line.least_angles[support], "°", method)
        upward = r"\max(\beta_{j+1} - \beta_j, 0^\circ)"
        page.check(name, f"{upward}{margin}", f"{upward} + {angle}")


KIND = BriefKind(
    title="Skyline over several supports",
    pages="skyline/several_supports",
    more_pages=["skyline/placing_supports"],
    brief=LineBrief,
    design=multi_span.design,
    drawings=_drawings,
    working=_working,
    starter_title="Line of 360 m down a convex slope, for a payload of 12 kN",
    starter={
        "The ground, from one end of the rope to the other. Give two lists, or else name a file.": {
            "distance": ["0 m", "30 m", "120 m", "210 m", "300 m", "390 m"],
            "elevation": ["220 m", "218 m", "204 m", "180 m", "144 m", "100 m"],
            **_surveys.STARTER,
        },
        "The skyline": {
            "rope_weight": "20 N/m",
            "axial_stiffness": "25 MN",
            "breaking_force": "330 kN",
            "safety_factor": 3,
        },
        "The load": {
            "payload": "12 kN",
            "carriage_weight": "2 kN",
            "haul_weight": "4 N/m",
            "has_clamp": True,
            "clearance": "5 m",
            "stop_distance": "10 m",
        },
        "The ends. With no backstay, the rope ends at the top of the support.": {
            "first_backstay": f"{_BACKSTAY} m",
            "last_backstay": "0 m",
            "first_support_height": Unset("9 m"),
            "last_support_height": "10 m",
        },
        "To check a line, give these and both heights above. Otherwise the supports are placed.": {
            "support_distance": Unset(["120 m", "250 m"]),
            "support_height": Unset(["10 m", "18 m"]),
            "is_single_span": False,
            "pretension": Unset("80 kN"),
        },
        "The saddles": {
            "least_break_angle": "3 deg",
            "greatest_break_angle": "30 deg",
            "greatest_spar_angle": "60 deg",
        },
        "What the search may try": {
            "lowest_support": "7 m",
            "highest_support": "18 m",
            "height_step": "1 m",
            "place_step": "10 m",
            "pretension_step": "5 %",
        },
    },
    duty=[
        [
            _hillside(spans, grade, radius)
            for spans in product((80, 100, 120, 140), repeat=3)
            for grade in (0.1, 0.15, 0.2, 0.25)
            for radius in (1000, 1400, 2000)
        ],
        each("payload", range(8, 21), "kN"),
        each("clearance", [4, 5, 6], "m"),
        # The hand method knows of no clamp. These heights only serve while the rope is sized.
        [{"has_clamp": False, **_supports(12)}],
    ],
    sizes=[
        Sizes(["Skyline", "Saddles"], [_set(rope) for rope in ROPES], catalogue=True),
        Sizes(["Supports"], [_supports(height) for height in range(8, 19)]),
    ],
    fair=_fair,
    files=_surveys.FILES,
)
