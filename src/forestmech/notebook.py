"""Display helpers for the book's notebooks."""

import functools
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import sympy

from forestmech.inputs import Brief, declared_inputs
from forestmech.quantities import declared_kinds
from forestmech.sheets import kinds as _kinds
from forestmech.sheets.working import Line, Working, worked
from forestmech.sheets.working._pencil import NarrowPage, shown
from forestmech.tables import Displayable, Maths, Table
from forestmech.units import handy_unit, in_unit, rounded

__all__ = ["Working", "answers", "choice", "fmt", "given", "sheet_line", "show", "values"]


class _Prose(str):
    """Text that a notebook shows without quotation marks."""

    def __repr__(self) -> str:
        return str(self)


def fmt(value: float, unit: str = "", digits: int = 3) -> str:
    """Write an SI value with its unit, for a sentence.

    Examples
    --------
    >>> fmt(21511.9, "kN").split()
    ['21.5', 'kN']
    """
    number = rounded(in_unit(value, unit), digits).replace("-", "−")
    space = "" if unit in ("", "°") else "\N{NO-BREAK SPACE}"
    return _Prose(f"{number}{space}{unit}")


def values(*rows: tuple[str, float, str]) -> Table:
    """Tabulate ``(quantity, SI value, display unit)`` rows to four figures.

    Examples
    --------
    >>> print(values(("Bore", 0.14474, "mm")))
    Quantity  Value  Unit
    Bore      144.7  mm
    """
    lines = [[quantity, rounded(in_unit(value, unit)), unit] for quantity, value, unit in rows]
    return Table(["Quantity", "Value", "Unit"], lines)


@dataclass(frozen=True)
class _Answers(Table):
    boxes: Sequence[Mapping[str, object]]
    is_shown: bool

    def _metadata(self) -> dict[str, Any]:
        return {"answers": list(self.boxes)} | ({} if self.is_shown else {"hidden": True})


def answers(
    *rows: tuple[str, float, str],
    also: Sequence[tuple[str, float, str]] = (),
    wider: Mapping[str, float] | None = None,
    table: bool = True,
) -> Table:
    """Tabulate an exercise's answers like `values`; the site gives the reader a box for each.

    Parameters
    ----------
    *rows
        What the exercise asks for, as ``(quantity, SI value, display unit)``. The reader sees
        the quantity and the unit before the solution, so they must give nothing away.
    also
        Rows for the table alone.
    wider
        The share of its value that a box allows, by quantity, where hand work to three figures
        needs more than the calculation sheets' least tolerance.
    table
        Whether a page shows the table. Leave it out where lines of working give the answers.

    Examples
    --------
    >>> print(answers(("Bore", 0.14474, "mm"), ("Cylinders", 2, ""), also=[("Push", 8e4, "kN")]))
    Quantity   Value  Unit
    Bore       144.7  mm
    Cylinders      2
    Push       80.00  kN
    """
    if not rows:
        raise ValueError("answers needs at least one row")
    wider = wider or {}
    for quantity, share in wider.items():
        if quantity not in (row[0] for row in rows):
            raise ValueError(f"no answer is named {quantity}")
        if not 0 < share < 1:
            raise ValueError(f"the tolerance of {quantity} must be between 0 and 1; got {share}")
    for quantity, value, _ in rows:
        if value == 0 or not np.isfinite(value):
            raise ValueError(f"a box allows a share of its answer, so {quantity} cannot be {value}")
    boxes = [
        # Six figures, because the last digits differ between machines.
        {"quantity": quantity, "value": float(rounded(in_unit(value, unit), 6)), "unit": unit}
        | ({"tolerance": wider[quantity]} if quantity in wider else {})
        for quantity, value, unit in rows
    ]
    listed = values(*rows, *also)
    lines = [
        [quantity, str(value), unit] if isinstance(value, int) and not unit else line
        for (quantity, value, unit), line in zip((*rows, *also), listed.rows, strict=True)
    ]
    return _Answers(listed.header, lines, boxes, table)


@dataclass(frozen=True)
class _Choice(Displayable):
    options: tuple[str, ...]
    right: str

    def __str__(self) -> str:
        return f"The answer is ({self.right})."

    def _repr_markdown_(self) -> str:
        return f"The answer is **({self.right})**."

    def _metadata(self) -> dict[str, Any]:
        return {"answers": [{"options": list(self.options), "right": self.right}]}


def choice(**options: object) -> Displayable:
    """Name the one option of a question that is true; the site lets the reader pick one.

    Examples
    --------
    >>> print(choice(a=2**3 == 6, b=2**3 == 8))
    The answer is (b).
    """
    right = [letter for letter, is_true in options.items() if is_true]
    if len(right) != 1 or len(options) < 2:
        raise ValueError(f"exactly one of several options must be true; got {right or 'none'}")
    return _Choice(tuple(options), right[0])


@functools.lru_cache(8)
def _sheet_of(brief: Brief) -> list[Line]:
    for kind in map(_kinds.find, _kinds.NAMES):
        if isinstance(brief, kind.brief):
            return worked(kind.working, brief, kind.design(brief), NarrowPage).lines
    raise ValueError(f"no procedure takes a {type(brief).__name__}")


def sheet_line(brief: Brief, name: str, *, item: int | None = None, label: str = "") -> Displayable:
    r"""Show one line of the calculation sheet of a brief.

    Parameters
    ----------
    brief
        The inputs of any design procedure.
    name
        The field of the result, the name of the check, or the label of the line on the sheet.
    item, label
        As in `Working.line`.

    Examples
    --------
    >>> from forestmech.sheets.briefs import parse_brief
    >>> spring = parse_brief(_kinds.starter("leaf-spring")).brief
    >>> print(sheet_line(spring, "Reaction at each eye"))
    V = \frac{P}{2} = \frac{9\,\mathrm{kN}}{2} = \mathbf{4.500}\,\mathrm{kN}
    """
    lines = _sheet_of(brief)
    for line in lines:
        if name in (line.key, line.label):
            return shown(line, label or (line.label if line.check else ""), item)
    raise ValueError(f"the sheet has no line {name!r}; it has {[line.label for line in lines]}")


def given(
    brief: Brief,
    /,
    *keys: str,
    inferred: Collection[str] = (),
    own: Collection[str] = (),
    **symbols: str,
) -> Table:
    """Tabulate a brief's inputs, and mark those that the source does not state.

    Parameters
    ----------
    brief
        The inputs.
    *keys
        The inputs to show. Without any, all are shown but the optional ones that are at their
        defaults and are not named below.
    inferred, own
        Names of the inputs that were worked back from the source's results, and of those that
        are the book's own.
    **symbols
        A LaTeX symbol to show in place of the one that an input declares.
    """
    kinds, declared = declared_kinds(type(brief)), declared_inputs(type(brief))
    named = {*keys, *inferred, *own, *symbols}
    if unknown := named - kinds.keys():
        raise ValueError(f"{type(brief).__name__} has no input named {', '.join(sorted(unknown))}")
    defaults = {field.name: field.default for field in fields(brief)}
    rows = []
    for name in keys or declared:
        about, value = declared[name], getattr(brief, name)
        if name not in kinds or value is None or (value == defaults[name] and name not in named):
            continue
        numbers = np.atleast_1d(value)
        unit = about.unit or handy_unit(np.abs(numbers).max(), kinds[name].unit)
        text = ", ".join(_trimmed(in_unit(number, unit)) for number in numbers)
        origin = "inferred" if name in inferred else "own" if name in own else ""
        rows.append([about.label, Maths(symbols.get(name, about.symbol)), text, unit, origin])
    count = 5 if inferred or own else 4
    header = ["Input", "Symbol", "Value", "Unit", "Origin"]
    return Table(header[:count], [row[:count] for row in rows])


def _trimmed(number: float) -> str:
    text = rounded(number)
    return text.rstrip("0").rstrip(".") if "." in text else text


@dataclass(frozen=True)
class _Equations:
    sides: Mapping[str, Any]

    def __str__(self) -> str:
        return "\n".join(f"{left} = {right}" for left, right in self.sides.items())

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def _repr_latex_(self) -> str:
        lines = (f"{left} &= {sympy.latex(right)}" for left, right in self.sides.items())
        body = r" \\[1ex] ".join(lines)
        return rf"$$\begin{{aligned}} {body} \end{{aligned}}$$"


def show(sides: Mapping[str, Any]) -> object:
    """Typeset sympy expressions, each after the left-hand side that is its key, in LaTeX.

    Examples
    --------
    >>> print(show({"f": sympy.Symbol("P") / 2}))
    f = P/2
    """
    return _Equations(dict(sides))
