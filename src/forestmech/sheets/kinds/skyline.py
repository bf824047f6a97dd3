"""A single span of skyline."""

from typing import Any

import numpy as np

from forestmech import skyline
from forestmech.quantities import FloatArray
from forestmech.sheets.briefs import _surveys
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, _braking, _skyline, each
from forestmech.sheets.working import Book, Page, Solver
from forestmech.skyline import RiggedSpan, SpanBrief, SpanDesign

ROPES = [
    {
        "rope_weight": f"{weight} N/m",
        "axial_stiffness": f"{weight / 0.9:.0f} MN",
        "breaking_force": f"{15 * weight} kN",
    }
    for weight in (12, 15, 18, 22, 26, 30, 36)
]
"""Invented ropes, weakest first: the starter's, and others in proportion to their weight."""

_SURVEYED = 0, 0.15, 0.3, 0.5, 0.7, 0.85, 1

# A survey may have thousands of points.
_MOST_PLACES = 8
# As a share of the span. A limit changes little so near to its worst place.
_NEAR = 0.04


def _drawings(brief: SpanBrief) -> list[Any]:
    from forestmech.figures.skyline import planning as draw

    return [draw.model(), draw.profile(brief)]


def _ground(span: int, grade: float, hollow: float, shoulder: float) -> Typed:
    """Return a hillside that dips below its chord by a share of the span, but for one shoulder."""
    distance = [5 * round(span * share / 5) for share in _SURVEYED]
    dips = [4 * hollow * x * (1 - x) * (0.55 if x == shoulder else 1) for x in _SURVEYED]
    heights = [grade * x - span * dip for x, dip in zip(distance, dips, strict=True)]
    return {
        "distance": [f"{x} m" for x in distance],
        "elevation": [f"{20 + round(height)} m" for height in heights],
    }


def _fair(brief: SpanBrief, design: SpanDesign) -> bool:
    """Whether a surveyed point limits the span, so that the hand method finds the same verdict."""
    found = _skyline.answers(_working, brief, design)
    names = {
        r"\tilde T_{\max}": "Skyline tension",
        r"\tilde T_{cl}": "Skyline tension when clamped",
    }
    pairs = [
        (found[s], c) for s in names if s in found for c in design.checks if c.name == names[s]
    ]
    return (
        bool(pairs)
        and set(found["X"]) <= set(brief.distance)
        and all(_skyline.agrees(by_hand, check, 0.02) for by_hand, check in pairs)
    )


def _working(page: Page, brief: SpanBrief, design: SpanDesign) -> None:
    """Write out the book's hand method, and then the exact one."""
    page.heading("The span")
    span, rise = _skyline.span_ends(page, brief)
    page.step("span", "l", span)
    page.step("rise", "h", rise)
    _skyline.chord_slope(page)
    _skyline.allowable(page)
    if brief.payload is None:
        page.found("greatest_payload", "G", Solver("by trying loads, each with its own rigging"))
    if isinstance(design, RiggedSpan):
        page.step("load", "Q", "G + Q_c")
    else:
        page.line("Load, with the carriage", "Q", "kN", "G + Q_c")
    with page.aside():
        _by_hand(page, brief, design)

    page.heading("The chord")
    _skyline.place(page, brief, "Place with the least room", design.positions[design.room.argmin()])
    _skyline.clear_chord(page, brief)
    if isinstance(design, RiggedSpan):
        _rigged(page, brief, design)
    else:
        _unrigged(page, brief, design)
    _greatest_payload(page, brief, design)
    _skyline.rope_data(page)


def _places(brief: SpanBrief, design: SpanDesign) -> FloatArray:
    """Return the surveyed points between the stops, and any worst place that is far from them."""
    tried, span, x = design.positions, design.span, design.positions - brief.distance[0]
    places = tried[np.isin(tried, brief.distance)]
    places = places if places.size <= _MOST_PLACES else places[:0]
    room = np.minimum(design.room, skyline.DEEPEST_SAG * span) / (x * (span - x))
    for worst in (np.clip(design.limiting_distance, *tried[[0, -1]]), tried[room.argmin()]):
        if not (np.abs(places - worst) < _NEAR * span).any():
            places = np.union1d(places, [worst])
    return places


def _by_hand(page: Page, brief: SpanBrief, design: SpanDesign) -> None:
    places, deepest = _places(brief, design), skyline.DEEPEST_SAG
    page.heading("The payload, by hand")
    are_surveyed = np.isin(places, brief.distance).all()
    method = "the surveyed points between the stops"
    method = method if are_surveyed else "surveyed points, and the worst that a search finds"
    _skyline.place(page, brief, "Places to try", places, method)
    _skyline.ground(page, brief)
    page.line("Room for sag", "f_a", "m", "eq-span-room")
    if design.room.min() < _skyline.LEAST_ROOM:
        return
    if page["f_a"].max() > deepest * design.span:
        page.line("As much of it as may be used", "f_a", "m", rf"\min(f_a, {deepest} l)")
    depth = r"f_a - x\tan\beta" + (" + h" if design.rise >= 0 else "")
    upper = _skyline.upper_climb(page)
    page.line("Depth below the upper support", upper, "m", depth)
    greatest = Book("eq-span-load", "Q", {"h_2": upper})
    page.line("Greatest load at each place", r"\tilde Q", "kN", greatest)
    least = _skyline.extreme(page, "min", r"\tilde Q", "kN")
    page.line(
        "Payload of a variable skyline, by hand", r"\tilde G", "kN", f"{least} - Q_c", asked=True
    )
    if brief.variable_length:
        page.heading("The tension, by hand, at the place that limits the load")
        worst = page[r"\tilde Q"].argmin()
        page.found_value("That place", "x", page["x"][worst], "m", "the worst of those tried")
        page.take("f_a", page["f_a"][worst], "m")
        _tensions_by_hand(page, brief, "f_a")
    else:
        _fixed_by_hand(page, brief)


def _tensions_by_hand(page: Page, brief: SpanBrief, sag: str) -> None:
    _skyline.climbs(page, sag)
    _skyline.one_parabola(page, sag)
    page.line(
        "Skyline tension, by hand",
        r"\tilde T_{\max}",
        "kN",
        _skyline.at_upper_support(page, r"\tilde T"),
        asked=True,
    )
    page.line(
        "Utilisation of the skyline, by hand", r"\tilde u", "", r"\tilde T_{\max}/T_a", asked=True
    )
    # On a variable skyline a clamp adds most beside a support, which is not this place.
    if brief.has_clamp and not brief.variable_length:
        _skyline.clamped_by_hand(page, "Skyline tension when clamped, by hand", r"\tilde T_{cl}")


def _fixed_by_hand(page: Page, brief: SpanBrief) -> None:
    # Lengths are taken less the chord, or they would agree to four digits for any tension.
    page.heading("The length of the rope, by hand")
    page.line("Length of the chord", "L_c", "m", r"\frac{l}{\cos\beta}")
    spare = Book("eq-span-spare", (0, 1), {"f": "f_a"})
    page.line("Length beyond the chord that each place allows", r"\Delta L", "m", spare)
    _skyline.one_parabola(page, "f_a", " at each place")
    unloaded = rf"\Delta L - \frac{{(L_c + \Delta L)\,\tilde T}}{{{_skyline.EA} + \tilde T}}"
    page.line("The same length with its stretch taken off", r"\Delta L_0", "m", unloaded)
    least = _skyline.extreme(page, "min", r"\Delta L_0", "m")
    page.line("The least of those lengths", r"\Delta L_0", "m", least)
    page.line("Unstretched length, by hand", r"\tilde L_0", "m", r"L_c + \Delta L_0", asked=True)

    page.heading("The tension at mid-span, by hand")
    page.line("Place of mid-span", "x", "m", "l/2")
    sag = {"f": r"\tilde f"}
    by_shape = Book("eq-span-spare", (0, 1), sag)
    pull = _skyline.latex(Book("eq-single-parabola", "H", sag))
    found = _skyline.by_trial(page, r"\tilde f", by_shape, _by_hooke(f"({pull})"))
    method = "by trial, until the two lengths below agree"
    page.found_value("Sag at mid-span, by hand", r"\tilde f", found, "m", method, asked=True)
    _tensions_by_hand(page, brief, r"\tilde f")
    page.line("Loaded rope beyond the chord, by Hooke's law", r"\Delta L", "m", _by_hooke())
    page.line("Loaded rope beyond the chord, by its shape", r"\Delta L", "m", by_shape)
    rest = Book("eq-span-rest", "x_r", {"L": r"L_c + \Delta L"})
    page.line("Lowest point of the load's path, by hand", r"\tilde x_r", "m", rest, asked=True)
    _setting_by_hand(page)


def _by_hooke(horizontal: str = r"\tilde H") -> str:
    return rf"\Delta L_0 + \frac{{\tilde L_0\,{horizontal}}}{{{_skyline.EA}\cos\beta}}"


def _setting_by_hand(page: Page) -> None:
    page.heading("The tension to set, by hand")
    pull = {"H": r"\tilde H"}
    by_shape = _skyline.LastTerm("eq-span-setting", (0, 1), pull)
    horizontal = _skyline.by_trial(page, r"\tilde H", _by_hooke(), by_shape)
    label = "Horizontal tension of the bare rope"
    page.found_value(label, r"\tilde H", horizontal, "kN", _skyline.BY_TRIAL)
    page.line("Bare rope beyond the chord, by Hooke's law", r"\Delta L", "m", _by_hooke())
    page.line("Bare rope beyond the chord, by its shape", r"\Delta L", "m", by_shape)
    page.line(
        "Sag of the bare rope", r"\tilde f", "m", Book("eq-parabola", "H", {"f": r"\tilde H"})
    )
    for end, which, sign in (("A", "first", "-"), ("B", "last", "+")):
        tension = _skyline.Signed("eq-parabola-tension", (0, 1), pull | {"f": r"\tilde f"}, sign)
        label = f"Tension to set at the {which} support, by hand"
        page.line(label, rf"\tilde T_{end}", "kN", tension, asked=True)


def _unrigged(page: Page, brief: SpanBrief, design: SpanDesign) -> None:
    x = np.subtract(brief.distance, brief.distance[0])
    ground = np.subtract(brief.elevation, brief.elevation[0] + brief.first_support_height)
    height = np.min(design.rise * x / design.span - ground)
    method = "the least at any surveyed point"
    page.found_value("Height of a straight rope above the ground", "z_r", height, "m", method)
    _skyline.height_check(page, _skyline.OFF_THE_GROUND, "z_r")
    if "Skyline tension" in page.checks:
        _skyline.too_heavy(page, brief, design.positions, design.room)


def _rigged(page: Page, brief: SpanBrief, design: RiggedSpan) -> None:
    path = design.path
    _rigging(page, brief, design)

    page.heading("With the solver: the greatest tension")
    # A winch holds the tension level, so take the place that sets it.
    peak = path.clearance.argmin() if brief.variable_length else path.tension.argmax()
    _carriage(page, brief, design, "Place of the greatest tension", int(peak))
    _skyline.climbs(page)
    page.step("peak_tension", r"T_{\max}", _skyline.at_upper_support(page, "T"))
    page.step("safety_factor", "k", r"F_b/T_{\max}")
    page.check("Skyline tension", r"T_{\max}", "T_a")
    if brief.has_clamp:
        name = "Skyline tension when clamped"
        method = Solver("by a numerical solver, with the clamp closed at each place")
        page.found_value(
            "Peak tension when clamped", "T_{cl}", page.checks[name].demand, "kN", method
        )
        page.check(name, "T_{cl}", "T_a")
    _braked(page, brief, design)

    page.heading("With the solver: the mainline, and gravity")
    hardest = int(np.abs(path.haul_force).argmax())
    sides = _carriage(page, brief, design, "Place of the hardest pull", hardest)
    page.step("peak_haul_force", "F_h", Book("eq-rope-hauled", where=sides))
    method = Solver("by a numerical solver: where the mainline goes slack, or else the lower stop")
    page.found("loaded_rest", "X_r", method)
    page.found("empty_rest", "X_{r0}", method)

    page.heading("With the solver: the ground")
    lowest = int(path.clearance.argmin())
    _skyline.place(page, brief, "Place of the least clearance", design.positions[lowest])
    _skyline.ground(page, brief)
    page.found_value(
        "Sag there", "f", np.asarray(design.rope.sag)[lowest], "m", _skyline.CATENARIES
    )
    page.step("least_clearance", r"z_{\min}", Book("eq-span-room", "f_a", {"z_c": "f"}))
    page.found(
        "least_rope_height", "z_r", Solver("by trying each piece of ground, bare and loaded")
    )
    _skyline.height_check(page, _skyline.OFF_THE_GROUND, "z_r")


def _rigging(page: Page, brief: SpanBrief, design: RiggedSpan) -> None:
    page.heading("With the solver: the rigging")
    hung, is_variable = design.rope, brief.variable_length
    shortest = int(
        design.path.rope_length.argmin() if is_variable else design.path.clearance.argmin()
    )
    length, mean = (np.asarray(each)[shortest] for each in (hung.length, hung.mean_tension))
    page.found_value(
        "Length under load, where the ground limits it", "L", length, "m", _skyline.CATENARIES
    )
    page.found_value("Mean tension in that length", r"\bar T", mean, "kN", _skyline.CATENARIES)
    page.step("shortest_length", "L_0", rf"\frac{{L}}{{1 + \bar T/{_skyline.EA}}}")
    if is_variable:
        page.found("longest_length", r"L_{0\max}", _skyline.SEARCHED)
        page.found(
            "first_tension", "T_A", Solver("by a numerical solver: the least that keeps clear")
        )
    else:
        page.step("longest_length", r"L_{0\max}", "L_0")
        page.found("first_tension", "T_A", Solver("by a numerical solver, for a bare catenary"))
    page.step("last_tension", "T_B", "eq-rope-height")
    if is_variable:
        page.found("bare_tension", "T_p", Solver("by a numerical solver, for a bare catenary"))
    else:
        page.step("bare_tension", "T_p", r"\max(T_A, T_B)")


def _hanging(page: Page, brief: SpanBrief, design: RiggedSpan, label: str, index: Any) -> None:
    _skyline.place(page, brief, label, design.positions[index])
    page.found_value("Sag there", "f", np.asarray(design.rope.sag)[index], "m", _skyline.CATENARIES)


def _carriage(
    page: Page, brief: SpanBrief, design: RiggedSpan, label: str, index: int
) -> dict[str, str]:
    """Work the tension at the rolling carriage, and return the segments' parts in its equation."""
    _hanging(page, brief, design, label, index)
    is_second = design.rope.right_angle[index] >= design.rope.left_angle[index]
    sides = _skyline.leaving_angles(page, design.rope, index, hauled_by_second=is_second)
    page.line("Tension at the carriage", "T", "kN", Book("eq-rope-hauled", where=sides))
    return sides


def _braked(page: Page, brief: SpanBrief, design: RiggedSpan) -> None:
    if (stop := design.braked) is None:
        return
    page.heading("With the solver: braking")
    worst = np.argmax(stop.static_tension + stop.swing)
    _hanging(page, brief, design, "Place of the greatest tension when braked", worst)
    _skyline.climbs(page)
    for label, symbol, tensions in (
        ("Static tension at the carriage", "T_0", stop.carriage_tension),
        ("Greatest static tension, at a support", "T_B", stop.static_tension),
    ):
        page.found_value(label, symbol, tensions[worst], "kN", _braking.HELD)
    _braking.bounce(page, as_steps=False)
    page.check("Skyline tension when braked", Book("eq-braked-reserve", (0, 0)), "T_a")

    page.heading("With the solver: braking, where the rope is nearest to going slack")
    worst = np.argmax(stop.swing / stop.least_tension)
    _hanging(page, brief, design, "Place of the slackest rope", worst)
    _skyline.climbs(page)
    tension = stop.carriage_tension[worst]
    page.found_value("Static tension at the carriage", "T_0", tension, "kN", _braking.HELD)
    page.line("Least static tension", r"T_{\min}", "kN", _braking.LEAST_TENSION)
    _braking.bounce(page, as_steps=False)
    page.check("Rope stays taut", _braking.SWING, r"T_{\min}")


def _greatest_payload(page: Page, brief: SpanBrief, design: SpanDesign) -> None:
    page.heading("With the solver: the greatest payload")
    if brief.payload is not None:
        page.found(
            "greatest_payload", r"G_{\max}", Solver("by trying loads, each with its own rigging")
        )
    if design.greatest_first_tension:
        page.found("greatest_first_tension", "T_A")
        page.step("greatest_last_tension", "T_B", "eq-rope-height")
    else:
        page.found("greatest_first_tension", "T_A", "none, as no payload is feasible")
        page.found("greatest_last_tension", "T_B", "none, as no payload is feasible")
    page.found("limiting_distance", "X", _skyline.SEARCHED)
    _skyline.from_first_support(page, brief)
    _skyline.ground(page, brief)
    page.step("limiting_room", "f_a", "eq-span-room")


KIND = BriefKind(
    title="Skyline",
    pages="skyline",
    brief=SpanBrief,
    design=skyline.design,
    drawings=_drawings,
    working=_working,
    starter_title="Skyline of 300 m for a payload of 12 kN",
    starter={
        "The ground, straight between its points. Give these two lists, or else name a file.": {
            "distance": ["0 m", "50 m", "100 m", "160 m", "220 m", "300 m"],
            "elevation": ["0 m", "3 m", "10 m", "28 m", "50 m", "80 m"],
            **_surveys.STARTER,
        },
        "The supports": {
            "first_support_height": "12 m",
            "last_support_height": "10 m",
        },
        "The skyline": {
            "rope_weight": "18 N/m",
            "axial_stiffness": "20 MN",
            "breaking_force": "270 kN",
            "safety_factor": 3,
            "variable_length": False,
        },
        "The skyline's winch. Without a speed, braking is not checked.": {
            "winch_speed": Unset("0.1 m/s"),
            "braking_time": Unset("5 s"),
            "reserve": Unset("25 %"),
        },
        "The load": {
            "payload": "12 kN",
            "carriage_weight": "1.5 kN",
            "has_clamp": True,
            "clearance": "5 m",
            "stop_distance": "10 m",
        },
    },
    duty=[
        [
            _ground(span, grade, hollow, shoulder)
            for span in range(200, 401, 20)
            for grade in (0.15, 0.2, 0.25, 0.3, 0.35, 0.4)
            for hollow in (0.04, 0.05, 0.06)
            for shoulder in (0.3, 0.5, 0.7)
        ],
        # The supports are the trees that stand there, so their heights are no choice.
        each("first_support_height", [10, 12, 14], "m"),
        each("last_support_height", [10, 12, 14], "m"),
        each("clearance", [4, 5, 6], "m"),
        each("payload", range(10, 23), "kN"),
        [{"has_clamp": True}, {"has_clamp": False}],
    ],
    sizes=[Sizes(["Skyline"], ROPES, catalogue=True)],
    fair=_fair,
    files=_surveys.FILES,
)
