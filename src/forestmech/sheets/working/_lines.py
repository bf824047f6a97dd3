"""One line of a calculation."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from forestmech.results import Check
from forestmech.sheets._book import Equation
from forestmech.sheets.working._rounding import LEAST_TOLERANCE


class Solver(str):
    """The words for a method that is beyond a calculator. Any other string is one for hand work."""


@dataclass(frozen=True, kw_only=True)
class Line:
    """A value and how it is found. All that is typeset is in LaTeX.

    Parameters
    ----------
    heading, label
        The stage of the calculation, and what this line finds.
    symbol, formula
        A line with no formula has a `method` in words. A check has no symbol.
    substitutions, results
        The formula with its numbers put in, and the value with its unit; of each item of a list.
    value, unit
        In SI, and the unit in which it is shown. A check's value is its utilisation.
    equation
        The book's equation that the formula comes from.
    empirical
        Whether the numbers go in as bare SI values, since the formula's constants hide units.
    slack
        How far from `value` a right calculation by hand may come out.
    solved
        Whether it needs the library, or rests on a line that does.
    asked, told
        Whether a task asks for it although it is no step, or gives it on the student's slip.
    key, check
        The field of the result, or the check, that the line gives.
    """

    heading: str
    label: str
    symbol: str = ""
    formula: str = ""
    substitutions: tuple[str, ...] = ()
    results: tuple[str, ...]
    method: str = ""
    value: Any
    unit: str = ""
    equation: Equation | None = None
    empirical: bool = False
    slack: Any = 0.0
    solved: bool = False
    asked: bool = False
    told: bool = False
    key: str = ""
    check: Check | None = None

    def __str__(self) -> str:
        """Return the line of a single value, in LaTeX."""
        return " = ".join(filter(None, [self.symbol, *self.sides]))

    @property
    def sides(self) -> list[str]:
        """Of a single value: the formula, the numbers and the result, with none said twice."""
        return list(dict.fromkeys([self.formula, *self.substitutions, *self.results]))

    @property
    def tolerances(self) -> list[float]:
        """The difference that a marker should allow in each item, in SI. A count has none."""
        values = np.ravel(self.value)
        share = 0 if values.dtype.kind == "i" else LEAST_TOLERANCE
        return [float(each) for each in np.maximum(np.ravel(self.slack), share * np.abs(values))]

    def as_record(self) -> dict[str, str | None]:
        """Return how the value is found, as data for JSON."""
        return {
            "symbol": self.symbol or None,
            "formula": self.formula or None,
            "substitution": r",\quad ".join(self.substitutions) or None,
            "method": self.method or None,
        }
