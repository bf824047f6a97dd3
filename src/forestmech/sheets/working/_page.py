"""The page on which a calculation is written out, and the symbols that are known on it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, replace
from typing import Any

import lark
import numpy as np

from forestmech._notation import expression, name_of
from forestmech.inputs import Brief, declared_inputs
from forestmech.parts.load_cases import YIELD_FACTOR
from forestmech.quantities import GRAVITY, declared_kinds
from forestmech.results import Check, Result
from forestmech.sheets import _book
from forestmech.sheets.working import _rounding
from forestmech.sheets.working._formula import (
    Known,
    Writer,
    as_rounded,
    item,
    quantity,
    used_in,
    value_of,
)
from forestmech.sheets.working._lines import Line, Solver
from forestmech.sheets.working._quotes import Book
from forestmech.units import SI_PER_UNIT

SOLVER = Solver("by a numerical solver")
"""The method of a value that no formula gives."""

_UNWORKED = Solver("by the library")
# The library's solvers stop well inside this.
_SAME = 1e-6
# Numbers are put in with more digits until they give the result so nearly.
_AS_WRITTEN = 1e-3
_DIGITS = range(4, 12)

_Formula = str | Book
"""LaTeX, for plain arithmetic; the label of an equation; or a `Book`."""


class Page:
    """The lines written so far. Each input is known by its declared symbol, and so is ``g``.

    `faults` lists what could not be worked, or was taken from nowhere.
    `symbols` has what the working calls an input, where it does not go by the declaration.
    `constants` has, in LaTeX, those with a unit that no input gives.
    """

    writer = Writer()

    def __init__(self, brief: Brief, result: Result) -> None:
        self.lines: list[Line] = []
        self.faults: list[str] = []
        self.constants: list[str] = []
        self.symbols: dict[str, str] = {}
        self.checks: Mapping[str, Check] = {check.name: check for check in result.checks}
        self._result, self._heading = result, ""
        self._steps = {f.name: f.metadata for f in fields(result) if "unit" in f.metadata}
        declared, numeric = declared_inputs(type(brief)), declared_kinds(type(brief))
        values = {key: getattr(brief, key) for key in declared if key in numeric}
        self._inputs = {
            key: Known(value, declared[key].unit, exact=True)
            for key, value in values.items()
            if value is not None
        } | {guess.key: Known(guess.value, guess.unit) for guess in result.checks.assumed}
        symbols = {key: name_of(declared[key].symbol) for key in self._inputs if key in declared}
        unique = (key for key, name in symbols.items() if [*symbols.values()].count(name) == 1)
        self._known = {"g": Known(GRAVITY, "m/s²", exact=True)}
        self._known |= {symbols[key]: self._inputs[key] for key in unique}
        self._sources = [*self._inputs.values()]

    @property
    def warning(self) -> str:
        """What to tell a reader of the faults, if there are any."""
        if not self.faults:
            return ""
        more = f", and {len(self.faults) - 1} more" if self.faults[1:] else ""
        return (
            "the working is incomplete, but the values and the verdict stand; please report this"
            f" fault in forestmech ({self.faults[0]}{more})"
        )

    def heading(self, text: str) -> None:
        """Start a stage of the calculation."""
        self._heading = text

    @contextmanager
    def aside(self, checks: Mapping[str, Check] | None = None) -> Iterator[None]:
        """Forget afterwards the symbols that are given a value here."""
        before = dict(self._known), self.checks
        self.checks = self.checks if checks is None else checks
        try:
            yield
        finally:
            self._known, self.checks = before

    def __getitem__(self, formula: str) -> Any:
        """Return the value of a symbol or a formula."""
        return value_of(expression(formula), self._known)

    def gives(self, formula: _Formula, value: Any) -> bool:
        """Return whether a formula has this value, to tell which of two cases governs."""
        return _agree(value_of(_tree(formula), self._known), value, _SAME)

    def knows(self, symbol: str, value: Any) -> bool:
        """Return whether a symbol stands for this value."""
        known = self._known.get(name_of(symbol))
        return known is not None and np.array_equal(known.value, value)

    def given(self, symbol: str, key: str) -> None:
        """Call an input by a symbol, unless the brief omits it."""
        if key in self._inputs:
            self._known[name_of(symbol)] = self._inputs[key]
            self.symbols.setdefault(key, symbol)

    def constant(self, symbol: str, value: Any, unit: str = "") -> None:
        """Give a symbol one of the book's constants."""
        self._know(symbol, Known(value, unit, exact=True))
        if unit and not any(np.array_equal(value, each.value) for each in self._inputs.values()):
            self.constants.append(f"{symbol} = {quantity(value, unit, exact=True)}")

    def take(self, symbol: str, value: Any, unit: str = "") -> None:
        """Call by a symbol a value that is on the page already, whatever its sign."""
        sizes = np.abs(np.ravel(value))[:, None]
        holding = (
            source
            for source in self._sources
            if np.isclose(sizes, np.abs(np.ravel(source.value)), _SAME, 0).any(axis=1).all()
        )
        source = next(holding, None)
        if source is None and sizes.any():
            self.faults.append(f"{self._heading}: {symbol} = {value} comes from no line")
        source = source or Known(value, exact=True)
        slack = _rounding.carried(source, value)
        self._known[name_of(symbol)] = replace(source, value=value, unit=unit, slack=slack)

    def step(
        self, key: str, symbol: str, formula: _Formula = "", *, empirical: bool = False
    ) -> None:
        """Work a field of the result; by default, from the equation that it names."""
        about = self._steps[key]
        line = self._plain(about["label"], symbol, getattr(self._result, key), about["unit"])
        line = replace(line, key=key, equation=_book.equation(about["equation"]))
        self._work(line, formula or about["equation"], empirical)

    def line(
        self,
        label: str,
        symbol: str,
        unit: str,
        formula: _Formula,
        *,
        empirical: bool = False,
        asked: bool = False,
    ) -> None:
        """Work a value on the way, which the result does not keep. A task may have it `asked`."""
        value = value_of(_tree(formula, symbol), self._known)
        self._work(
            replace(self._plain(label, symbol, value, unit), asked=asked), formula, empirical
        )

    def found(self, key: str, symbol: str, method: str = SOLVER, *, told: bool = False) -> None:
        """Give a field of the result that is solved for, chosen or looked up, and say which.

        Only a `Solver` as its `method` puts it beyond hand work. It is `told` to a student if a
        sound search by hand could end elsewhere, and change all that follows.
        """
        about = self._steps[key]
        line = self._plain(about["label"], symbol, getattr(self._result, key), about["unit"])
        equation = _book.equation(about["equation"])
        self._add(replace(line, key=key, method=method, equation=equation, told=told))

    def found_value(
        self,
        label: str,
        symbol: str,
        value: Any,
        unit: str,
        method: str = SOLVER,
        *,
        asked: bool = False,
        told: bool = False,
    ) -> None:
        """The same, for a value that the result does not keep."""
        self._add(
            replace(self._plain(label, symbol, value, unit), method=method, asked=asked, told=told)
        )

    def check(self, name: str, demand: _Formula, capacity: _Formula) -> None:
        """Work a check down to its utilisation, if this design has it."""
        if (check := self.checks.get(name)) is None:
            return
        sides = [_tree(side) for side in (demand, capacity)]
        for side, value in zip(sides, (check.demand, check.capacity), strict=True):
            if not _agree(found := value_of(side, self._known), value, _SAME, check.unit):
                self.faults.append(f"{check.name}: {Writer()(side)} is {found}, not {value}")
                return
        line = replace(self._plain(check.name, "", check.utilisation, ""), check=check)
        quoted = (side for side in (demand, capacity) if _label(side))
        line = replace(line, equation=_book.equation(_label(next(quoted, ""))))
        self._add(self._written(line, lark.Tree("divide", sides)))

    def stress_check(
        self, name: str, stress: str, allowable: str, strength: str = "", *, greatest: bool = False
    ) -> None:
        """Work a check by the rule for load cases. `strength` is the yield strength, if known."""
        limit = rf"\frac{{{strength}}}{{{YIELD_FACTOR}}}" if strength else allowable
        self.check(name, stress, limit if greatest or self[limit] < self[allowable] else allowable)

    def finish(self) -> None:
        """Add every step and check that has no line yet, with no working."""
        keys, checks = {line.key for line in self.lines}, [line.check for line in self.lines]
        self.heading("Further results")
        for key in (key for key in self._steps if key not in keys):
            self.faults.append(f"{key} is not worked")
            self.found(key, "", _UNWORKED)
        for check in (check for check in self._result.checks if check not in checks):
            self.faults.append(f"{check.name} is not worked")
            line = self._plain(check.name, "", check.utilisation, "")
            self._add(replace(line, check=check, method=_UNWORKED))

    def _plain(self, label: str, symbol: str, value: Any, unit: str) -> Line:
        is_count = np.asarray(value).dtype.kind == "i"
        return Line(
            heading=self._heading,
            label=label,
            symbol=symbol,
            value=np.asarray(value).tolist(),
            unit=unit,
            results=tuple(quantity(each, unit, exact=is_count) for each in np.ravel(value)),
        )

    def _work(self, line: Line, formula: _Formula, empirical: bool) -> None:
        tree = _tree(formula, line.symbol)
        line = replace(line, equation=_book.equation(_label(formula)) or line.equation)
        if _agree(found := value_of(tree, self._known), line.value, _SAME, line.unit):
            self._add(self._written(replace(line, empirical=empirical), tree))
        else:
            self.faults.append(f"{line.label}: {Writer()(tree)} is {found}, not {line.value}")
            self._add(replace(line, method=_UNWORKED))

    def _written(self, line: Line, tree: Any) -> Line:
        known = self._known
        enough = (
            digits
            for digits in _DIGITS
            if _agree(value_of(tree, as_rounded(known, tree, digits)), line.value, _AS_WRITTEN)
        )
        write = replace(
            self.writer, whole=known, digits=next(enough, _DIGITS[0]), bare=line.empirical
        )
        write = replace(write, degrees=line.unit == "°" and not line.empirical)
        items = [item(known, n) for n in range(len(line.results))]
        substitutions = tuple(replace(write, known=each)(tree) for each in items)
        return replace(
            line,
            formula=self.writer(tree),
            substitutions=substitutions,
            slack=_rounding.drift(tree, known),
            solved=any(each.solved for each in used_in(tree, known).values()),
        )

    def _add(self, line: Line) -> None:
        is_count = np.asarray(line.value).dtype.kind == "i"
        slack = 0.0 if is_count else line.slack + _rounding.last_figure(line.value, line.unit)
        solved = line.solved or isinstance(line.method, Solver)
        self.lines.append(replace(line, slack=slack, solved=solved))
        if line.symbol:
            self._know(line.symbol, Known(line.value, line.unit, is_count, slack, solved))

    def _know(self, symbol: str, known: Known) -> None:
        self._known[name_of(symbol)] = known
        self._sources.append(known)


def _label(formula: _Formula) -> str:
    if isinstance(formula, Book):
        return formula.label
    return formula if formula.startswith("eq-") else ""


def _tree(formula: _Formula, symbol: str = "") -> Any:
    if isinstance(formula, Book):
        return formula.tree(symbol)
    return Book(formula).tree(symbol) if _label(formula) else expression(formula)


def _agree(found: Any, wanted: Any, share: float, unit: str = "") -> bool:
    # Beside the rest of its list, or in SI units at all, so small a value is zero.
    floor = 1e-9 * np.max(np.abs(wanted)) or 1e-9
    # So is the noise that is left where two lengths or forces cancel.
    floor = max(floor, 1e-9 * SI_PER_UNIT[unit]) if unit else floor
    return np.shape(found) == np.shape(wanted) and np.allclose(found, wanted, share, floor)
