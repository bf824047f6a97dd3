"""Lines of working for a notebook, made one at a time by the engine of the sheets."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from forestmech._notation import name_of
from forestmech.inputs import Brief
from forestmech.results import Check, Checks, Result
from forestmech.sheets.working._breaks import terms, width_of
from forestmech.sheets.working._formula import Known, Writer, unit_latex, value_of
from forestmech.sheets.working._lines import Line
from forestmech.sheets.working._page import _SAME, Page, _agree, _tree
from forestmech.sheets.working._quotes import Book
from forestmech.tables import Displayable, Maths, Table, escape_markdown
from forestmech.units import in_unit, rounded

# Characters that fit across a phone.
_NARROW = 34
# A formula is broken at the first of these kinds of sign that makes its pieces narrow enough.
_BREAKS = ({"+": 2, "-": 2, r"\ ": 2}, {"/": 30}, {r"\cdot": 30}, {r"\cdot": 2, "/": 2})


@dataclass(frozen=True)
class WorkedLine(Displayable):
    """A line as on paper, set as pieces of mathematics between which it can be broken."""

    label: str
    sides: Sequence[str]
    ending: str = ""

    def __str__(self) -> str:
        parts = self.label and f"{self.label}:", " = ".join(self.sides), self.ending
        return " ".join(filter(None, parts))

    def _repr_markdown_(self) -> str:
        first, *rest = self.sides
        pieces = [first, *(f"= {side}" for side in rest)]
        for signs in _BREAKS:
            cut = (terms(each, signs) if width_of(each) > _NARROW else [each] for each in pieces)
            pieces = list(chain(*cut))
        maths = " ".join(rf"$\displaystyle {piece.strip()}{{}}$" for piece in pieces)
        label = self.label and f"{escape_markdown(self.label)}:"
        return " ".join(filter(None, [label, maths, self.ending]))

    def _metadata(self) -> dict[str, Any]:
        return {"working": True}


def shown(line: Line, label: str = "", item: int | None = None) -> WorkedLine:
    """Return a line for a page. Of a list, `item` is the one to show, counted from 1."""
    if (item is None) != (np.ndim(line.value) == 0):
        wanted = "is a list, so say which item to show" if item is None else "has no items"
        raise ValueError(f"{line.symbol or line.label} {wanted}")
    if item is not None and not 1 <= item <= len(line.results):
        raise ValueError(f"item must be from 1 to {len(line.results)}; got {item}")
    chosen = slice((item or 1) - 1, item or 1)
    (result,) = line.results[chosen]
    sides = dict.fromkeys([line.symbol, line.formula, *line.substitutions[chosen]])
    bold = re.sub(r"^(-?)([\d.]+)", r"\1\\mathbf{\2}", result)
    ending = f"({escape_markdown(line.method)})" if line.method else ""
    if line.check:
        bold += r" \le 1" if line.check.passed else " > 1"
        ending = "(passes)" if line.check.passed else "(**fails**)"
    return WorkedLine(label, [*(side for side in sides if side and side != result), bold], ending)


class NarrowPage(Page):
    """A page whose lines can be broken to fit a phone."""

    writer = Writer(is_long=lambda latex: width_of(latex) > _NARROW)

    @property
    def known(self) -> dict[str, Known]:
        """The symbols that have a value, by their names."""
        return self._known


class Working:
    r"""A calculation by hand. Each method works one line from those before it, and shows it.

    Symbols are in LaTeX, and values in SI with the unit in which to show them. A formula is LaTeX,
    or the label of one of the book's equations. One that cannot be worked raises a ``ValueError``.

    Parameters
    ----------
    *givens
        Briefs, whose inputs are then known by their declared symbols, and mappings as for `let`.
        ``g`` is always known.

    Examples
    --------
    >>> work = Working({"m": (2250, "kg")})
    >>> print(work.line("G", "kN", "m g"))
    G = m\,g = 2250\,\mathrm{kg} \cdot 9.81\,\mathrm{m/s^{2}} = \mathbf{22.07}\,\mathrm{kN}
    """

    def __init__(self, *givens: Brief | Mapping[str, tuple[Any, str]]) -> None:
        nothing = Result(checks=Checks())
        self._page = NarrowPage(Brief(), nothing)
        for given in givens:
            if isinstance(given, Brief):
                self._page.known.update(NarrowPage(given, nothing).known)
            else:
                self.let(given)

    def let(self, values: Mapping[str, tuple[Any, str]]) -> None:
        """Give symbols their ``(value, unit)``, and show nothing. The text must state them."""
        for symbol, (value, unit) in values.items():
            # A typed value has few digits. One that was calculated is rounded like any result.
            numbers = [in_unit(number, unit) for number in np.ravel(value)]
            is_typed = np.allclose(numbers, [float(rounded(n, 5)) for n in numbers], 1e-12, 0)
            self._page.known[name_of(symbol)] = Known(value, unit, exact=bool(is_typed))

    def __getitem__(self, formula: str) -> Any:
        """Return the SI value of a symbol or a formula."""
        return self._page[formula]

    def line(
        self,
        symbol: str,
        unit: str,
        formula: str,
        *,
        of: str | tuple[int, int] = "",
        where: Mapping[str, str] | None = None,
        equals: Any = None,
        item: int | None = None,
        label: str = "",
        empirical: bool = False,
    ) -> WorkedLine:
        """Work symbol = formula = numbers = result.

        Parameters
        ----------
        of, where
            For an equation of the book, as in `Book`: the symbol that it gives, if that is not
            `symbol`, and what to put for some of its symbols.
        equals
            The library's value, which the line must give.
        item
            If the line gives a list, the one to show, counted from 1. The whole list is kept.
        label
            A few words to set before the line.
        empirical
            Whether the numbers go in as bare SI values, since the formula's constants hide units.
        """
        quoted = Book(formula, of, where or {}) if of or where else formula
        try:
            with np.errstate(all="ignore"):
                if not np.isfinite(value_of(_tree(quoted, symbol), self._page.known)).all():
                    raise ValueError(f"{symbol}: {formula} has no value for these numbers")
                self._page.line(label, symbol, unit, quoted, empirical=empirical)
        except KeyError as error:
            raise ValueError(f"{symbol}: {error.args[0]} is not known") from None
        line = self._page.lines[-1]
        if equals is not None and not _agree(line.value, equals, _SAME, unit):
            raise ValueError(f"{symbol} is {line.value} by hand, but {equals} by the library")
        return shown(line, label, item)

    def solved(
        self, symbol: str, unit: str, value: float, method: str = "by the solver"
    ) -> WorkedLine:
        """State a value that no formula gives, and how it was found."""
        self._page.found_value("", symbol, value, unit, method)
        return shown(self._page.lines[-1])

    def check(
        self, label: str, demand: str, capacity: str, *, equals: Check | None = None
    ) -> WorkedLine:
        """Work a utilisation, demand over capacity. `equals` is the library's own check."""
        check = equals or Check(name=label, demand=self[demand], capacity=self[capacity])
        self._page.checks = {label: check}
        self._page.check(label, demand, capacity)
        if self._page.faults:
            raise ValueError(self._page.faults.pop())
        return shown(self._page.lines[-1], label)

    def table(self, counter: str, *symbols: str) -> Table:
        """Tabulate lists that are known, with a row for each item, numbered under `counter`."""
        lists = [self._page.known[name_of(symbol)] for symbol in symbols]
        header = [
            Maths(rf"{symbol},\ {unit_latex(each.unit)}" if each.unit else symbol)
            for symbol, each in zip(symbols, lists, strict=True)
        ]
        columns = [[_cell(value, each) for value in each.value] for each in lists]
        rows = [[n, *row] for n, row in enumerate(zip(*columns, strict=True), 1)]
        return Table([counter, *header], rows)


def _cell(value: float, known: Known) -> str:
    number = in_unit(value, known.unit)
    return f"{number:g}" if known.exact else rounded(number)
