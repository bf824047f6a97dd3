"""A log dragged under a skyline. A solver finds nearly all its answers, so it has no variants."""

from typing import Any

import numpy as np

from forestmech import skyline
from forestmech.sheets.briefs import _surveys
from forestmech.sheets.kinds import BriefKind, _skyline
from forestmech.sheets.working import Book, Page, Solver
from forestmech.skyline import KinkedRope, dragged_log
from forestmech.skyline.dragged_log import DragBrief, DragDesign, DragGround, RiggedDrag

_SETTLED = Solver("by a numerical solver, with the log and the skyline together")
# The journey is solved to about a millionth, and so a balance of forces gives its values again.
_BALANCED = 1e-4


def _drawings(brief: DragBrief) -> list[Any]:
    from forestmech.figures.skyline import dragged_log as draw

    return [draw.model(), draw.profile(brief)]


def _working(page: Page, brief: DragBrief, design: DragDesign) -> None:
    """A solver finds each state, and the book's equations its forces."""
    ground = design.ground
    room = ground.chord_height - ground.needed_height
    page.heading("The span")
    span, rise = _skyline.span_ends(page, brief)
    page.line("Span", "l", "m", span)
    page.line("Rise to the last support", "h", "m", rise)
    _skyline.chord_slope(page)
    _skyline.allowable(page)
    page.constant("k_e", skyline.ELASTIC_FACTOR)

    page.heading("The log where it needs most height")
    _lifted(
        page,
        brief,
        ground,
        "Place of the greatest need",
        ground.needed_height.argmax(),
        is_step=True,
    )
    page.heading("The log where it leaves least room")
    _lifted(page, brief, ground, "Place with the least room", room.argmin(), is_step=False)
    _skyline.clear_chord(page, brief)

    if isinstance(design, RiggedDrag):
        _rigging(page, design)
        for write in (_skyline_tension, _haul_rope, _choker, _snag):
            write(page, brief, design)
    elif "Skyline tension" in page.checks:
        page.line("Load, if the log hangs clear", "Q", "kN", "G + Q_c")
        _skyline.too_heavy(page, brief, ground.distance, room)
    page.check("Haul rope tension in a snag", "F_w", "F_{bh}/k_e")
    _skyline.rope_data(page)


def _slope(page: Page, ground: DragGround, n: int) -> dict[str, str]:
    """Give the ground's slope, and return how the log's equations take it and the friction."""
    method = f"{_skyline.ON_PROFILE}, over the length of log and choker"
    page.found_value("Slope of the ground", r"\varepsilon", ground.slope[n], "°", method)
    is_tail_first = page[r"\tan\varepsilon"] < -page[r"\mu"]
    return {r"\varepsilon": r"-\varepsilon", r"\mu": r"-\mu"} if is_tail_first else {}


def _tail(page: Page, signs: dict[str, str]) -> None:
    page.line("Force of the ground on the tail", "F_n", "kN", Book("eq-drag-log", where=signs))


def _lifted(
    page: Page, brief: DragBrief, ground: DragGround, label: str, n: Any, *, is_step: bool
) -> None:
    """Work the height of the carriage that gives the head its clearance."""
    _skyline.place(page, brief, label, ground.distance[n])
    height: str | Book = "a + b"
    if ground.needed_height[n] < page["a + b"]:
        signs = _slope(page, ground, n)
        page.line("Angle of the log to the ground", r"\lambda", "°", r"\arcsin(z_h/b)")
        _tail(page, signs)
        tangent = Book("eq-drag-log", (1, 1), signs)
        page.line("Tangent of the choker's angle", "t", "", tangent)
        angle = r"\arctan t" if page["t"] >= 0 else r"180^\circ + \arctan t"
        page.line("Angle of the choker to the ground", r"\chi", "°", angle)
        height = _skyline.Divided("eq-drag-height", (0, 1), by=r"\cos\varepsilon")
    if is_step:
        page.step("needed_height", "z_c", height)
    else:
        page.line("Height that the carriage needs", "z_c", "m", height)


def _rigging(page: Page, design: RiggedDrag) -> None:
    page.heading("The rigging")
    page.found("limiting_distance", "X", _skyline.SEARCHED)
    page.found(
        "rope_length", "L_0", Solver("by a numerical solver: the longest that lifts the head")
    )
    page.found("bare_tension", "T_p", Solver("by a numerical solver, for a bare catenary"))
    method = Solver("by trying each piece of ground, bare and loaded")
    page.found_value("Least height of the rope", "z_r", design.least_rope_height, "m", method)
    _skyline.height_check(page, _skyline.OFF_THE_GROUND, "z_r")


def _log(page: Page, brief: DragBrief, design: RiggedDrag, label: str, n: Any) -> None:
    """Work the weight and the drag that the carriage feels at one place of its journey."""
    path, log = design.path, design.path.log
    _skyline.place(page, brief, label, path.distance[n])
    page.found_value("Height of the carriage", "z_c", path.clearance[n], "m", _SETTLED)
    normal, lift = (np.asarray(each)[n] for each in (log.normal_force, log.lift_angle))
    signs = _slope(page, design.ground, n)
    if not normal:
        page.found_value("Force of the ground on the tail", "F_n", 0.0, "kN", "the log hangs clear")
    else:
        method = "by trial, until log and choker reach that height"
        page.found_value("Angle of the log to the ground", r"\lambda", lift, "°", method)
        _tail(page, signs)
    page.line("Weight on the carriage", "F_v", "kN", Book("eq-drag-load", where=signs))
    turned = {"F_n": "-F_n"} if signs else {}
    page.line("Drag on the carriage", "F_d", "kN", Book("eq-drag-load", where=signs | turned))


def _carriage(
    page: Page, brief: DragBrief, rope: KinkedRope, n: Any, *, draws: bool
) -> dict[str, str]:
    """Work the skyline's tension at the carriage, and return how its equations take the symbols.

    The mainline `draws` the carriage on, or else holds it back.
    """
    is_second = draws == brief.towards_last
    sides = _skyline.leaving_angles(page, rope, n, hauled_by_second=is_second)
    sides |= {} if draws else {"F_d": "-F_d"}
    balance, tension = Book("eq-drag-carriage", "T", sides), np.asarray(rope.tension)[n]
    if np.isclose(page[_skyline.latex(balance)], tension, rtol=_BALANCED):
        page.line("Tension at the carriage", "T", "kN", balance)
    else:
        # The log is between two states, or the mainline lifts the carriage off the skyline.
        page.found_value("Tension at the carriage", "T", tension, "kN", _SETTLED)
    return sides


def _running(
    page: Page, brief: DragBrief, design: RiggedDrag, label: str, n: Any
) -> dict[str, str]:
    _log(page, brief, design, label, n)
    page.line("Load, with the carriage", "Q", "kN", "F_v + Q_c")
    return _carriage(page, brief, design.rope, n, draws=design.path.haul_force[n] >= 0)


def _at_upper_support(page: Page, rope: KinkedRope, n: Any, key: str, symbol: str) -> None:
    page.found_value("Sag there", "f", np.asarray(rope.sag)[n], "m", _SETTLED)
    _skyline.climbs(page)
    peak = np.maximum(rope.left_tension, rope.right_tension)[n]
    _solved(page, key, symbol, _skyline.at_upper_support(page, "T"), peak)


def _solved(page: Page, key: str, symbol: str, formula: Book, value: Any) -> None:
    """Work a step by its formula, if that gives the solver's value to its last digits."""
    if page.gives(formula, value):
        page.step(key, symbol, formula)
        return
    if np.isclose(page[_skyline.latex(formula)], value, rtol=_BALANCED):
        page.line("The force that this balance gives", symbol, "kN", formula)
    page.found(key, symbol, _SETTLED)


def _skyline_tension(page: Page, brief: DragBrief, design: RiggedDrag) -> None:
    page.heading("The skyline")
    n = design.path.tension.argmax()
    _running(page, brief, design, "Place of the greatest tension", n)
    _at_upper_support(page, design.rope, n, "peak_tension", r"T_{\max}")
    page.check("Skyline tension", r"T_{\max}", "T_a")


def _haul_rope(page: Page, brief: DragBrief, design: RiggedDrag) -> None:
    page.heading("The mainline")
    pulls = np.abs(design.path.haul_force)
    sides = _running(page, brief, design, "Place of the hardest pull", pulls.argmax())
    _solved(page, "peak_haul_force", "F_h", Book("eq-drag-carriage", "F_h", sides), pulls.max())
    page.check("Haul rope tension", "F_h", "F_{bh}/k_s")
    page.check("Winch pull", "F_h", "F_w")


def _choker(page: Page, brief: DragBrief, design: RiggedDrag) -> None:
    page.heading("The choker")
    log = design.path.log
    hardest, heaviest = np.argmax(log.choker_force), np.argmax(log.carried)
    _log(page, brief, design, "Place of the choker's greatest force", hardest)
    page.line("Force in the choker", "F_c", "kN", r"\sqrt{F_v^2 + F_d^2}")
    page.check("Choker tension", "F_c", "F_{bc}/k_s")
    if heaviest != hardest:
        weight = np.asarray(log.carried)[heaviest]
        page.found_value("Greatest weight on the carriage", "F_v", weight, "kN", _skyline.SEARCHED)
    page.step("greatest_share", "s", "F_v/G")


def _snag(page: Page, brief: DragBrief, design: RiggedDrag) -> None:
    page.heading("A snag")
    path = design.path
    n = path.snag_tension.argmax()
    if path.snag_tension[n] == path.tension[n]:
        page.step("snag_tension", "T_s", r"T_{\max}")
    else:
        _caught(page, brief, design, "Place of the worst snag for the skyline", n)
        page.line("Load, with the carriage", "Q", "kN", "F_v + Q_c")
        _carriage(page, brief, design.snagged_rope, n, draws=True)
        _at_upper_support(page, design.snagged_rope, n, "snag_tension", "T_s")
    page.check("Skyline tension in a snag", "T_s", "F_b/k_e")

    n = path.snag_choker_force.argmax()
    if path.snag_choker_force[n] != np.asarray(path.log.choker_force)[n]:
        page.heading("A snag, for the choker and the mainline")
        _caught(page, brief, design, "Place of the worst snag for the choker", n)
        page.line("Force in the choker", "F_c", "kN", r"\sqrt{F_v^2 + F_d^2}")
    page.check("Choker tension in a snag", "F_c", "F_{bc}/k_e")


def _caught(page: Page, brief: DragBrief, design: RiggedDrag, label: str, n: Any) -> None:
    """Work the weight and the drag on the carriage, once log and choker are in one line."""
    _skyline.place(page, brief, label, design.ground.distance[n])
    height = (design.ground.chord_height - design.snagged_rope.sag)[n]
    page.found_value("Height of the carriage", "z_c", height, "m", _SETTLED)
    _slope(page, design.ground, n)
    sine = r"\frac{z_c\cos\varepsilon}{a + b}"
    sine = sine if 0 <= page[sine] <= 1 else rf"\min(\max({sine}, 0), 1)"
    page.line("Angle of log and choker to the ground", r"\chi", "°", rf"\arcsin{{{sine}}}")
    method = Solver("by a numerical solver, so that the mainline stalls the winch")
    page.found_value("Pull along them", "F", design.snag_pull[n], "kN", method)
    page.line("Weight on the carriage", "F_v", "kN", r"\kappa G + F\sin(\varepsilon + \chi)")
    page.line("Drag on the carriage", "F_d", "kN", r"F\cos(\varepsilon + \chi)")


KIND = BriefKind(
    title="Dragged log",
    pages="skyline/dragged_log",
    brief=DragBrief,
    design=dragged_log.design,
    drawings=_drawings,
    working=_working,
    starter_title="Stems of 20 kN dragged up a slope with a shoulder",
    starter={
        "The ground, straight between its points. Give these two lists, or else name a file.": {
            "distance": [f"{x} m" for x in (0, 40, 110, 190, 230, 265, 295, 325, 355.5)],
            "elevation": [f"{z} m" for z in (400, 402, 411, 433, 450, 464, 477, 488, 501.4)],
            **_surveys.STARTER,
        },
        "The supports": {
            "first_support_height": "12 m",
            "last_support_height": "10 m",
        },
        "The skyline": {
            "rope_weight": "18.6 N/m",
            "axial_stiffness": "20 MN",
            "breaking_force": "270 kN",
            "safety_factor": 3,
        },
        "The log": {
            "payload": "20 kN",
            "log_length": "12 m",
            "centre_share": 0.5,
            "friction": 0.6,
            "head_clearance": "1 m",
            "towards_last": True,
        },
        "The carriage and the choker": {
            "carriage_weight": "1.5 kN",
            "stop_distance": "10 m",
            "choker_length": "2 m",
            "choker_breaking_force": "120 kN",
        },
        "The mainline": {
            "winch_pull": "25 kN",
            "haul_breaking_force": "120 kN",
        },
    },
    files=_surveys.FILES,
)
