"""Check a numbered equation, as the page prints it, against values from the library.

Each `cases_*.py` module beside this one has a `Section` for each page, and a *case* for each
equation. A case draws inputs at random, calls the library, and returns the value of every symbol.
Both sides of each relation must then agree, in value and in dimension.
"""

import functools
import importlib
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import sympy
from sympy.core.function import AppliedUndef

import forestmech
from forestmech.verification._dimensions import require_balance
from forestmech.verification._evaluation import mismatch
from forestmech.verification.latex import Total, read, symbol

_LIBRARY = str(Path(forestmech.__file__).parent)
_INSIDE = 0.8
_CASES = {}


class Draw:
    """A seeded source of inputs. `within` is 1 at an inequality's limit, and 0.8 well inside it."""

    def __init__(self, seed, within):
        self._chance, self.within = random.Random(seed), within

    def __call__(self, low, high, count=None):
        if count:
            return np.array([self(low, high) for _ in range(count)])
        return self._chance.uniform(low, high)

    def whole(self, low, high):
        return self._chance.randint(low, high)


@dataclass(frozen=True, eq=False)
class Case:
    label: str
    values: Callable
    units: dict
    samples: int
    rel: float
    approx: float | None
    empirical: bool
    derived: str
    may_have_spare: bool = False

    @functools.cached_property
    def drawn(self):
        """Return each sample as (whether it is at the limit, the values for each statement)."""
        levels = [1, _INSIDE] * (self.samples // 2)
        return [
            (within == 1, self._sample(Draw(f"{self.label} {n}", within)))
            for n, within in enumerate(levels)
        ]

    def _sample(self, draw):
        found = self.values(draw)
        pieces = found if isinstance(found, list) else [found]
        return [{symbol(name): value for name, value in piece.items()} for piece in pieces]

    def calls_library(self):
        files = set()
        sys.setprofile(lambda frame, *_: files.add(frame.f_code.co_filename))
        try:
            self.values(Draw(self.label, 1))
        finally:
            sys.setprofile(None)
        return any(file.startswith(_LIBRARY) for file in files)

    def relations(self, latex):
        first = self.drawn[0][1]
        return read(latex, [s.name for piece in first for s, v in piece.items() if callable(v)])

    def check(self, latex):
        """Raise an AssertionError that names the equation, unless it is true as printed."""
        try:
            self._check(self.relations(latex))
        except (AssertionError, ValueError, TypeError, KeyError, IndexError) as error:
            raise AssertionError(f"{self.label}: {type(error).__name__}: {error}") from None

    def _check(self, relations):
        printed = set().union(*(_symbols(relation) for relation in relations))
        given = set().union(*self.drawn[0][1])
        odd = printed - given if self.may_have_spare else printed ^ given
        assert not odd, f"printed or given, but not both: {odd}"
        for relation in relations:
            if not self.empirical:
                require_balance(relation.left, relation.right, self.units)
            for at_limit, pieces in self.drawn:
                values = pieces[relation.piece if len(pieces) > 1 else 0]
                error = mismatch(relation.left, relation.right, values)
                assert self._holds(relation.sign, error, at_limit), (
                    f"{relation.left} {relation.sign} {relation.right} is out by {error}"
                    f" of its largest term, for {values}"
                )

    def _holds(self, sign, error, at_limit):
        if sign == r"\approx":
            return np.all(np.abs(error) <= self.approx)
        if sign == "=" or at_limit:
            return np.all(np.abs(error) <= self.rel)
        return np.all(error < -self.rel if sign in ("<", r"\le") else error > self.rel)


def _symbols(relation):
    found = set()
    for side in (relation.left, relation.right):
        indices = {total.limits[0][0] for total in side.atoms(sympy.Sum)}
        found |= side.atoms(sympy.Symbol) - indices
        calls = side.atoms(AppliedUndef) - side.atoms(Total)
        found |= {sympy.Symbol(call.name) for call in calls}
    return found


def by_symbol(units):
    return {symbol(name): unit for unit, names in units.items() for name in names.split()}


class Section:
    """The SI units of one page's symbols, as {unit: its symbols in LaTeX, apart by spaces}."""

    def __init__(self, units):
        self._units = by_symbol(units)

    def case(
        self, label, *, units=None, samples=8, rel=1e-9, approx=None, empirical=False, derived=""
    ):
        r"""Register a function of a `Draw` that returns {symbol in LaTeX: value}.

        A value is a number, an array for a sum or an integral, or a function. A list of such
        dicts gives each statement of the equation its own. An inequality must be met exactly
        when `draw.within` is 1, and with room to spare otherwise.

        `rel` is the error allowed for `=`, and `approx` for `\approx`. An `empirical` fit hides
        units in its constants. `derived` says how the values are found from first principles,
        where the library has no such formula.
        """

        def register(values):
            assert label not in _CASES, f"{label} has two cases"
            known = self._units | by_symbol(units or {})
            _CASES[label] = Case(label, values, known, samples, rel, approx, empirical, derived)
            return values

        return register


def cases():
    for path in sorted(Path(__file__).parent.glob("cases_*.py")):
        importlib.import_module(f"tests.equations.{path.stem}")
    return _CASES
