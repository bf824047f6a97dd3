"""Lines that the skyline's four procedures share.

The origin, A, is the first support, so the rise is negative if that is the upper one. A value by
a hand method has a tilde, and owes nothing to a solver.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import lark
import numpy as np
from scipy.optimize import brentq

from forestmech._notation import expression, name_of
from forestmech.inputs import Brief
from forestmech.parts.wire_rope import STRONGEST_WIRE
from forestmech.quantities import STEEL_DENSITY, STEEL_MODULUS, FloatArray
from forestmech.results import Check, Result
from forestmech.sheets.working import Book, Page, Solver
from forestmech.sheets.working._formula import Known, Writer, value_of
from forestmech.sheets.working._page import _tree
from forestmech.skyline import (
    DEEPEST_SAG,
    LEAST_ROPE_MODULUS,
    KinkedRope,
    SpanBrief,
    single_parabola,
)
from forestmech.skyline.dragged_log import DragBrief

EA = r"\text{EA}"
"""The axial stiffness as one symbol. The grammar reads the book's EA as a product."""
ELASTIC = {"E": EA, "A": "1"}

BY_TRIAL = "by trial, until the next two lines agree"
ON_PROFILE = "read from the profile"
SEARCHED = Solver("by trying each place of the carriage")
CATENARIES = Solver("by a numerical solver, from two catenaries")
OFF_THE_GROUND = "Support height to keep the rope off the ground"

LEAST_ROOM = 1e-3
"""In metres. With less sag a rope is as good as straight."""

# More values than this do not fit in one line of print.
_LONGEST_LIST = 5
# In metres. Between two ground anchors, heights count from this far down.
_ANCHOR_DATUM = 1.0

_Site = SpanBrief | DragBrief


@dataclass(frozen=True)
class LastTerm(Book):
    """The last term of a side that is a sum, or the term under a Σ."""

    def tree(self, symbol: str = "") -> Any:
        """Return the formula."""
        return super().tree(symbol).children[-1]


@dataclass(frozen=True)
class Divided(Book):
    """A side over a divisor."""

    by: str = "1"

    def tree(self, symbol: str = "") -> Any:
        """Return the formula."""
        return lark.Tree("divide", [super().tree(symbol), expression(self.by)])


@dataclass(frozen=True)
class Signed(Book):
    """A side with one sign in place of its ∓."""

    sign: str = "+"

    def tree(self, symbol: str = "") -> Any:
        """Return the formula."""
        return self._signed(super().tree(symbol))

    def _signed(self, part: Any) -> Any:
        if isinstance(part, lark.Tree):
            return lark.Tree(part.data, [self._signed(child) for child in part.children])
        return self.sign if part == r"\mp" else part


def extreme(page: Page, which: str, symbol: str, unit: str) -> str:
    """Return a formula for the ``min`` or the ``max`` of a list that is on the page."""
    values = np.ravel(page[symbol]).tolist()
    stem, _, index = symbol.partition("_")
    if len(values) > _LONGEST_LIST:
        page.take(name := rf"{stem}_{{\{which}}}", getattr(np, which)(values), unit)
        return name
    names = [f"{stem}_{{{index.strip('{}')}({n})}}" for n in range(1, len(values) + 1)]
    for name, item in zip(names, values, strict=True):
        page.take(name, item, unit)
    return rf"\{which}({', '.join(names)})" if len(names) > 1 else names[0]


def latex(formula: str | Book) -> str:
    """Return a formula as text, to put into another or to ask the page for its value."""
    return Writer()(_tree(formula))


def by_trial(page: Page, symbol: str, rising: str | Book, falling: str | Book) -> Any:
    """Return the value, or a list, at which a formula that rises with it meets one that falls."""
    tree = lark.Tree("add", [_tree(rising), "-", _tree(falling)])
    names = {str(leaf.children[0]) for leaf in tree.find_data("name")}
    known = {name_of(n): Known(page[n]) for n in names if name_of(n) != name_of(symbol)}

    def misfit(power: float, index: tuple[int, ...] = ()) -> Any:
        trial = known | {name_of(symbol): Known(10.0**power)}
        return np.asarray(value_of(tree, trial))[index]

    shape = np.shape(misfit(0))
    powers = [brentq(misfit, -20, 20, (index,)) for index in np.ndindex(shape)]
    return 10 ** np.reshape(powers, shape)


def span_ends(page: Page, brief: _Site) -> tuple[str, str]:
    """Name the two ends of a profile, and return the formulas of the span and of its rise."""
    for end, index in (("A", 0), ("B", -1)):
        page.take(f"X_{end}", brief.distance[index], "m")
        page.take(f"Z_{end}", brief.elevation[index], "m")
    return "X_B - X_A", "Z_B + h_{sB} - Z_A - h_{sA}"


def chord_slope(page: Page) -> None:
    """Work the slope from the span and the rise."""
    page.line("Slope of the chord", r"\beta", "°", r"\arctan(h/l)")


def allowable(page: Page) -> None:
    """Work the allowable tension."""
    page.step("allowable_tension", "T_a", Book("eq-span-allowable", (0, 2)))


def place(page: Page, brief: _Site, label: str, distance: Any, method: str = SEARCHED) -> None:
    """Give a place on the profile, and its distance from the first support."""
    page.found_value(label, "X", distance, "m", method)
    from_first_support(page, brief)


def from_first_support(page: Page, brief: _Site) -> None:
    """Measure the place X from the first support, which is no step if the profile starts at 0."""
    if brief.distance[0]:
        page.line("The same, from the first support", "x", "m", "X - X_A")
    else:
        page.take("x", page["X"], "m")


def ground(page: Page, brief: _Site) -> None:
    """Work the ground's height at the place X."""
    elevation = np.interp(page["X"], brief.distance, brief.elevation)
    page.found_value("Elevation of the ground", "Z", elevation, "m", ON_PROFILE)
    page.line("Its height from the first support's top", "z_g", "m", "Z - Z_A - h_{sA}")


def climbs(page: Page, sag: str = "f") -> None:
    """Work how far each segment climbs from the carriage."""
    page.line("Climb of the first segment", "h_1", "m", rf"{sag} - x\tan\beta")
    page.line("Climb of the second segment", "h_2", "m", "h_1 + h")


def upper_climb(page: Page) -> str:
    """Return the symbol of the carriage's depth below the upper support."""
    return "h_2" if page["h"] >= 0 else "h_1"


def at_upper_support(page: Page, tension: str) -> Book:
    """Return the formula that carries a tension from the carriage to the upper support."""
    return Book("eq-rope-height", "T", {"T_A": tension, "z": upper_climb(page)})


def one_parabola(page: Page, sag: str, words: str = "") -> None:
    """Work the tensions of a load Q that hangs with this sag."""
    horizontal = Book("eq-single-parabola", "H", {"f": sag})
    page.line(f"Horizontal tension{words}", r"\tilde H", "kN", horizontal)
    tension = Book("eq-single-parabola", "T", {"H": r"\tilde H"})
    page.line(f"Tension at the carriage{words}", r"\tilde T", "kN", tension)


def too_heavy(page: Page, brief: _Site, positions: FloatArray, room: FloatArray) -> None:
    """Work the check of a load Q for which no shape is found, at the deepest sags allowed."""
    page.heading("The tension by one parabola, as no exact shape is found")
    x, sags = positions - brief.distance[0], np.minimum(room, DEEPEST_SAG * page["l"])
    rig = {"span": page["l"], "rise": page["h"], "rope_weight": brief.rope_weight}
    worst = np.argmax(single_parabola(**rig, load=page["Q"], x=x, sag=sags).tension)
    place(page, brief, "Place of the greatest tension", positions[worst])
    page.found_value("Deepest sag allowed there", "f", sags[worst], "m", ON_PROFILE)
    one_parabola(page, "f")
    page.check("Skyline tension", r"\tilde T", "T_a")


def clamped_by_hand(page: Page, label: str, symbol: str) -> None:
    """Work the greatest tension with a clamp, from the climbs and the one horizontal tension."""
    page.line("Slope of the first segment", r"\alpha_1", "°", r"\arctan(h_1/x)")
    page.line("Slope of the second segment", r"\alpha_2", "°", r"\arctan\frac{h_2}{l - x}")
    ends = []
    for n, which in enumerate(("first", "second"), 1):
        tension = rf"\frac{{\tilde H}}{{\cos\alpha_{n}}} - \frac{{q h_{n}}}{{2}}"
        page.line(f"Tension of the {which} segment at the clamp", rf"\tilde T_{n}", "kN", tension)
        ends.append(latex(Book("eq-rope-height", "T", {"T_A": rf"\tilde T_{n}", "z": f"h_{n}"})))
    page.line(label, symbol, "kN", rf"\max({', '.join(ends)})", asked=True)


def answers(working: Callable[..., None], brief: Brief, result: Result) -> dict[str, Any]:
    """Return the value that a working first gives to each symbol."""
    page = Page(brief, result)
    working(page, brief, result)
    return {line.symbol: line.value for line in reversed(page.lines)}


def agrees(by_hand: float, check: Check, share: float) -> bool:
    """Return whether a demand found by hand is so near a check's, and gives the same verdict."""
    is_near = abs(by_hand - float(check.demand)) <= share * float(check.demand)
    return bool(is_near and (by_hand <= float(check.capacity)) == check.passed)


def leaving_angles(
    page: Page, rope: KinkedRope, at: Any, *, hauled_by_second: bool
) -> dict[str, str]:
    """Give the segments' angles at the carriage, and return how the book's equations take them."""
    for n, which, angle in ((1, "first", rope.left_angle[at]), (2, "second", rope.right_angle[at])):
        label = f"Slope at which the {which} segment leaves the carriage"
        page.found_value(label, rf"\varphi_{n}", angle, "°", CATENARIES)
    return {} if hauled_by_second else {r"\varphi_1": r"\varphi_2", r"\varphi_2": r"\varphi_1"}


def height_check(page: Page, name: str, spare: str) -> None:
    """Work the height that the shortest support needs, if all were raised or lowered together."""
    if name not in page.checks:
        return
    with page.aside():
        if (height := page.checks[name].capacity) == _ANCHOR_DATUM:
            page.constant("h_s", height, "m")
        else:
            page.take("h_s", height, "m")
        needed = f"h_s - ({spare})"
        page.check(name, needed if page[needed] > 0 else rf"\max({needed}, 0)", "h_s")


def clear_chord(page: Page, brief: _Site) -> None:
    """Work the check that there is room for sag at the place X."""
    ground(page, brief)
    page.line("Least room for sag", "f_a", "m", "eq-span-room")
    page.constant(r"f_{\min}", LEAST_ROOM, "m")
    height_check(page, "Support height for a clear chord", r"f_a - f_{\min}")


def rope_data(page: Page) -> None:
    """Work the checks that one steel rope can have the brief's figures. Its part adds another."""
    page.heading("Rope")
    with page.aside():
        page.constant("E", STEEL_MODULUS, "GPa")
        page.constant(r"\rho", STEEL_DENSITY, "kg/m³")
        page.constant(r"\sigma_u", STRONGEST_WIRE, "MPa")
        page.line("Mass of a metre", "m", "kg/m", "q/g")
        page.check("Stiffness suits steel", EA, r"E\,m/\rho")
        softest = f"E/{STEEL_MODULUS / LEAST_ROPE_MODULUS:g}"
        page.check("Breaking force suits stiffness", "F_b", rf"\frac{{\sigma_u {EA}}}{{{softest}}}")
