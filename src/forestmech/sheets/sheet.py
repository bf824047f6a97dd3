"""The calculation of one brief: its inputs, steps and checks, as text and as plain data."""

import functools
import textwrap
import warnings
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from forestmech.declarations import UnusualValueWarning
from forestmech.inputs import declared_inputs
from forestmech.quantities import ExtrapolationWarning, declared_kinds
from forestmech.results import NEVER_CHECKED, Check, Checks, Result
from forestmech.sheets import _book, kinds
from forestmech.sheets.briefs import FORMAT, Case, _surveys, recalled
from forestmech.sheets.kinds import _starters
from forestmech.sheets.values import si_unit_of
from forestmech.sheets.working import LEAST_TOLERANCE, Line, Page, WorkingWarning, worked
from forestmech.tables import Table
from forestmech.units import in_unit, with_unit

NOTICE = (
    "For teaching only. This is no substitute for the standards, tests and site rules that apply"
    " to real equipment."
)
"""What every sheet says of itself."""

_DEFAULT, _ASSUMED = "default", "assumed"


@dataclass(frozen=True, kw_only=True)
class Input:
    """One input: in SI units, as it is shown, and its origin if it was not typed."""

    key: str
    note: str
    symbol: str
    value: Any
    si_unit: str
    text: str
    unit: str
    origin: str
    label: str = ""

    def as_text(self) -> str:
        """Return the label and the value."""
        return f"{self.label} {with_unit(self.text, self.unit)}"


@dataclass(frozen=True, kw_only=True)
class Step:
    """One intermediate value: in SI units, and the same as it is shown."""

    key: str
    label: str
    value: Any
    si_unit: str
    text: str
    unit: str
    equation: _book.Equation | None


@dataclass(frozen=True, kw_only=True)
class Sheet:
    """A brief, the design that came of it, and the warnings given on the way."""

    case: Case
    result: Result
    warnings: tuple[str, ...]

    @property
    def kind(self) -> kinds.BriefKind:
        """The procedure that was applied."""
        return kinds.find(self.case.kind)

    @property
    def title(self) -> str:
        """The brief's title, or else the name of the machine."""
        return self.case.title or self.kind.title

    @property
    def method(self) -> str:
        """Where the book teaches the calculation."""
        return f"{self.kind.title}, by {self.kind.place} of The Mechanics of Forest Machines"

    @property
    def inputs(self) -> list[Input]:
        """Every input that was used, with those left at their defaults or assumed."""
        brief, typed, files = self.case.brief, self.case.typed, self.kind.files
        declared, kinds_of = declared_inputs(type(brief)), declared_kinds(type(brief))
        sources = {name: typed[key] for key in files if key in typed for name in files[key][0]}
        assumed = {guess.key: float(guess.value) for guess in self.result.checks.assumed}
        values: dict[str, Any] = {key: getattr(brief, key) for key in declared} | assumed
        rows = []
        for key in dict.fromkeys([*_starters.examples(self.case.kind), *declared]):
            if (value := values.get(key)) is None:
                continue
            about = declared[key]
            text = _as_shown(value, about.unit) if key in kinds_of else str(value).lower()
            origin = (
                "" if key in typed else _ASSUMED if about.assumed or key in assumed else _DEFAULT
            )
            if key in sources:
                # A survey may have thousands of points.
                first, *_, last = text.split(", ")
                text, origin = f"{first} to {last}", f"{len(value)} values from {sources[key]}"
            symbols = dict.fromkeys([self.working.symbols.get(key, ""), about.symbol])
            rows.append(
                Input(
                    key=key,
                    label=about.label,
                    note=about.note,
                    symbol=" = ".join(filter(None, symbols)),
                    value=value,
                    si_unit=kinds_of[key].unit if key in kinds_of else "",
                    text=text,
                    unit=about.unit,
                    origin=origin,
                )
            )
        return rows

    @property
    def steps(self) -> list[Step]:
        """The intermediate values, in the order of the calculation."""
        declared = declared_kinds(type(self.result))
        tabulated = [field for field in fields(self.result) if "unit" in field.metadata]
        return [
            Step(
                key=field.name,
                label=str(label),
                value=np.asarray(getattr(self.result, field.name)).tolist(),
                si_unit=declared[field.name].unit if field.name in declared else "",
                text=str(text),
                unit=str(unit),
                equation=_book.equation(field.metadata["equation"]),
            )
            for field, (label, text, unit) in zip(tabulated, self.result.steps.rows, strict=True)
        ]

    @functools.cached_property
    def working(self) -> Page:
        """Every step and check, written out as on paper."""
        # The sheet tells its reader itself.
        with warnings.catch_warnings(action="ignore", category=WorkingWarning):
            return worked(self.kind.working, self.case.brief, self.result)

    @property
    def all_warnings(self) -> tuple[str, ...]:
        """The `warnings`, and then any about the working, which is not made until it is needed."""
        return (*self.warnings, *filter(None, [self.working.warning]))

    @property
    def governing(self) -> list[Check]:
        """The hardest-worked check, then any that hand rounding could not tell from it.

        A check that the method itself meets, or that only asks for a fit, counts if it fails.
        """
        checks = self.result.checks
        counted = [c for c in checks if not (c.passed and self.kind.is_exact(c))] or list(checks)
        ranked = sorted(counted, key=lambda check: -check.utilisation)
        return [c for c in ranked if c.utilisation >= (1 - LEAST_TOLERANCE) * ranked[0].utilisation]

    @property
    def at_their_limit(self) -> list[Check]:
        """The checks that work harder than the governing one, because the method meets them."""
        highest = self.governing[0].utilisation
        exact = (check for check in self.result.checks if check.name in self.kind.exact)
        return [check for check in exact if check.utilisation > highest]

    @property
    def told(self) -> list[Line]:
        """The lines of the working that a task gives."""
        return [line for line in self.working.lines if line.told or line.method == self.kind.told]

    @property
    def asked(self) -> list[Line]:
        """The lines of the working that a task asks for."""
        told = self.told
        lines = (line for line in self.working.lines if not line.check and line not in told)
        return [
            line for line in lines if line.key or line.asked or line.label in self.kind.also_find
        ]

    @property
    def remarks(self) -> list[str]:
        """What the procedure says in words."""
        return [value for value in vars(self.result).values() if isinstance(value, str)]

    @property
    def tables(self) -> dict[str, Table]:
        """The tables that the procedure makes itself, by their keys."""
        return {key: table for key, table in vars(self.result).items() if isinstance(table, Table)}

    def as_text(self) -> str:
        """Return the sheet for a terminal."""
        inputs = [
            [i.key, with_unit(i.text, i.unit) + (f" ({i.origin})" if i.origin else "")]
            for i in self.inputs
        ]
        steps = [
            [s.label, s.text, s.unit, f"({s.equation.number})" if s.equation else ""]
            for s in self.steps
        ]
        parts = [
            f"{self.title}\n{self.method}",
            textwrap.fill(NOTICE, 80),
            _folded(["Input", "Value"], inputs),
            *([textwrap.fill(self.case.survey.as_text(), 80)] if self.case.survey else []),
            _folded(["Step", "Value", "Unit", "Equation"], steps),
            "With --html, a sheet shows each step and check with its numbers put in.",
            *self.remarks,
            *self.tables.values(),
            Checks(self.result.checks, warnings=self.all_warnings),
        ]
        return "\n\n".join(map(str, parts))

    def as_record(self) -> dict[str, Any]:
        """Return the sheet as data for JSON, with every value in SI units."""
        omitted = (_DEFAULT, _ASSUMED)
        lines = self.working.lines
        of_step = {line.key: line for line in lines}
        of_check = {line.check.name: line for line in lines if line.check}
        return {
            "format": FORMAT,
            "kind": self.case.kind,
            "title": self.title,
            "passed": self.result.passed,
            "inputs": {
                i.key: {"value": i.value, "unit": i.si_unit, "default": i.origin in omitted}
                for i in self.inputs
            },
            **({"profile": self.case.survey.as_record()} if self.case.survey else {}),
            "steps": {
                s.key: {
                    "label": s.label,
                    "value": s.value,
                    "unit": s.si_unit,
                    "equation": s.equation.number if s.equation else None,
                    **of_step[s.key].as_record(),
                }
                for s in self.steps
            },
            "checks": [
                {
                    "name": check.name,
                    "demand": float(check.demand),
                    "capacity": float(check.capacity),
                    "unit": si_unit_of(check.unit),
                    "utilisation": check.utilisation,
                    "passed": check.passed,
                    "part": check.part,
                    **of_check[check.name].as_record(),
                }
                for check in self.result.checks
            ],
            "working": [
                {"label": line.label, "value": line.value, "unit": si_unit_of(line.unit)}
                | line.as_record()
                for line in lines
            ],
            "governing": [check.name for check in self.governing],
            "not_checked": list(self.result.not_checked),
            "never_checked": NEVER_CHECKED,
            "assumed": [i.key for i in self.inputs if i.origin == _ASSUMED],
            "notice": NOTICE,
            "remarks": self.remarks,
            **{key: {"header": t.header, "rows": t.rows} for key, t in self.tables.items()},
            "warnings": list(self.all_warnings),
        }


def calculate(case: Case) -> Sheet:
    """Apply a brief's design procedure. Inputs that have no solution raise a ``ValueError``.

    Examples
    --------
    >>> from forestmech.sheets.briefs import parse_brief
    >>> calculate(parse_brief(kinds.starter("knife"))).result.passed
    True
    """
    with recalled(case.doubts):
        return _calculated(case)


def _calculated(case: Case) -> Sheet:
    with warnings.catch_warnings(record=True) as caught, np.errstate(all="ignore"):
        warnings.simplefilter("always", ExtrapolationWarning)
        # The result carries these itself.
        warnings.simplefilter("ignore", UnusualValueWarning)
        try:
            with _surveys.recalled(case.survey):
                result = kinds.find(case.kind).design(case.brief)
        except (ArithmeticError, RuntimeError) as error:
            raise ValueError(
                f"these inputs have no solution ({error}); check their sizes"
            ) from None
    notes = (str(w.message) for w in caught if issubclass(w.category, ExtrapolationWarning))
    doubts = [*(case.survey.warnings if case.survey else ()), *case.doubts, *notes]
    doubts += result.warnings
    sheet = Sheet(case=case, result=result, warnings=tuple(dict.fromkeys(doubts)))
    values = {field.name: getattr(result, field.name) for field in fields(result)}
    numbers = {name: values[name] for name in declared_kinds(type(result))}
    numbers |= {check.name: check.utilisation for check in result.checks}
    for name, number in numbers.items():
        if number is not None and not np.isfinite(np.asarray(number, dtype=float)).all():
            raise ValueError(f"{name} overflows for these inputs; check their sizes")
    return sheet


def _as_shown(value: Any, unit: str) -> str:
    return ", ".join(f"{in_unit(number, unit):.6g}" for number in np.atleast_1d(value))


def _folded(header: list[str], rows: list[list[str]], per_line: int = 4) -> Table:
    """Tabulate rows whose second cell may be a long list, which goes on over further lines."""
    lines = []
    for name, text, *rest in rows:
        items = text.split(", ")
        parts = [", ".join(items[n : n + per_line]) for n in range(0, len(items), per_line)]
        first, *others = [f"{part}," for part in parts[:-1]] + parts[-1:]
        lines += [[name, first, *rest], *(["", part, *[""] * len(rest)] for part in others)]
    return Table(header, lines)
