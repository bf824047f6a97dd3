"""What a design procedure returns: every intermediate value, and checks that pass or fail."""

import functools
import math
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from itertools import chain
from typing import Any, TypeVar

import numpy as np

from forestmech.quantities import Value
from forestmech.tables import Displayable, Failure, Heading, Table, escape_markdown
from forestmech.units import in_unit, rounded, with_unit

# A part sized exactly to its load must not fail on floating-point noise.
_NOISE = 1e-9
_LINE = 80

_T = TypeVar("_T")

NEVER_CHECKED = (
    "Never checked: flaws in welds; wear; rust; a cylinder's barrel, seals and hoses;"
    " fatigue, unless a check names it."
)
"""The standing line beside every verdict. A design's own list does not repeat it."""


class _Standing(str):
    """A way to fail that `NEVER_CHECKED` names."""


class _NoCapacityError(ValueError):
    """The check of this name has a capacity of zero."""

    def __init__(self, message: str, check: str = "") -> None:
        super().__init__(message)
        self.check = check


@dataclass(frozen=True, eq=False)
class Origin:
    """The part that made some checks, and what it was asked. A sheet works them from these."""

    part: object
    asked: Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class Check:
    """A demand set against a capacity.

    Parameters
    ----------
    name
        What is checked.
    demand, capacity
        In SI units. The capacity is greater than zero.
    unit
        The unit in which both are displayed.
    part
        The part of the machine that it belongs to.
    fit
        Whether it only asks that sizes go together, so that no margin is wanted on it.
    origin
        If a part made it: that part, and the name that it gave.

    Examples
    --------
    >>> check = Check(name="Rod force", demand=230e3, capacity=224e3, unit="kN")
    >>> round(check.utilisation, 2), check.passed
    (1.03, False)
    """

    name: str
    demand: Value
    capacity: Value
    unit: str = ""
    part: str = ""
    fit: bool = False
    origin: tuple[Origin, str] | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        if not (0 <= self.demand < math.inf and 0 < self.capacity < math.inf):
            message = (
                f"{self.name}: demand must be at least 0, capacity greater than 0 and both finite;"
                f" got {self.demand} and {self.capacity}"
            )
            raise (
                _NoCapacityError(message, self.name) if self.capacity == 0 else ValueError(message)
            )

    @property
    def utilisation(self) -> float:
        """Demand over capacity."""
        return float(self.demand / self.capacity)

    @property
    def passed(self) -> bool:
        """Whether the utilisation is at most 1."""
        return self.utilisation <= 1 + _NOISE


@dataclass(frozen=True, kw_only=True)
class Assumption:
    """A cautious value, worked out from the rest of a brief, for an input that the brief omits.

    Parameters
    ----------
    key
        The input.
    value
        In SI units.
    unit
        The unit in which it is displayed.
    """

    key: str
    value: Value
    unit: str = ""

    def __str__(self) -> str:
        number = rounded(in_unit(float(self.value), self.unit), 3)
        return f"{self.key} = {with_unit(number, self.unit)}"


def wanting(what: str, *keys: str) -> str:
    """Say that something is not checked for want of these inputs.

    Examples
    --------
    >>> wanting("rod buckling", "stroke")
    'rod buckling (needs stroke)'
    """
    return f"{what} (needs {', '.join(keys)})"


class Checks(Displayable):
    """The checks of one design, and what they leave out. Iterate, or look one up by its name.

    Parameters
    ----------
    *checks
        Single checks, or other `Checks`, whose lists are taken over with them.
    part
        Given to each check that names no part.
    not_checked
        Ways to fail that no check covers, each as a short phrase.
    assumed
        Values that were taken for inputs which the brief omits.
    warnings
        Doubts about the inputs.
    origin
        Given to each check that has none.
    """

    def __init__(
        self,
        *checks: "Check | Checks",
        part: str = "",
        not_checked: Iterable[str] = (),
        assumed: Iterable[Assumption] = (),
        warnings: Iterable[str] = (),
        origin: Origin | None = None,
    ) -> None:
        groups = [item for item in checks if isinstance(item, Checks)]
        singles = chain(*(item if isinstance(item, Checks) else [item] for item in checks))
        self._checks: tuple[Check, ...] = tuple(_placed(c, part, origin) for c in singles)
        self.not_checked: tuple[str, ...] = _once(not_checked, *(g.not_checked for g in groups))
        self.assumed: tuple[Assumption, ...] = _once(assumed, *(g.assumed for g in groups))
        self.warnings: tuple[str, ...] = _once(warnings, *(g.warnings for g in groups))

    def __iter__(self) -> Iterator[Check]:
        return iter(self._checks)

    def __len__(self) -> int:
        return len(self._checks)

    def _state(self) -> tuple[object, ...]:
        return self._checks, self.not_checked, self.assumed, self.warnings

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Checks) and self._state() == other._state()

    def __hash__(self) -> int:
        return hash(self._state())

    def __repr__(self) -> str:
        return f"Checks{self._checks!r}"

    def __getitem__(self, name: str) -> Check:
        for check in self:
            if check.name == name:
                return check
        raise KeyError(f"no check is named {name!r}; there are {[c.name for c in self]}")

    @property
    def failed(self) -> tuple[Check, ...]:
        """The checks that fail."""
        return tuple(check for check in self if not check.passed)

    @property
    def own_gaps(self) -> tuple[str, ...]:
        """What is not checked, but for what `NEVER_CHECKED` says of every design."""
        return tuple(gap for gap in self.not_checked if not isinstance(gap, _Standing))

    @property
    def governing(self) -> Check:
        """The check with the highest utilisation."""
        return max(self, key=lambda check: check.utilisation)

    @property
    def without_fits(self) -> "Checks":
        """The checks that tell how hard a part works: all but those of fit that pass, if any."""
        return self._with(check for check in self if not (check.fit and check.passed)) or self

    @property
    def parts(self) -> dict[str, "Checks"]:
        """The checks of each part, by its name. What is not checked is listed for the whole."""
        names = dict.fromkeys(check.part for check in self)
        return {name: self._with(check for check in self if check.part == name) for name in names}

    @property
    def by_part(self) -> Displayable:
        """A short table of each part's governing check, with the verdict on all the checks."""
        rows = []
        for part, checks in self.parts.items():
            governing = checks.without_fits.governing
            rows.append([part, len(checks), governing.name, *_outcome(governing)])
        header = ["Part", "Checks", "Governing check", "Utilisation", "Result"]
        return _Report(_ChecksTable(header, rows, "checks-by-part"), self)

    def table(self, *names: str) -> Table:
        """Tabulate the parts or the checks that have these names, or else all, with no verdict."""
        if unknown := set(names) - {word for check in self for word in (check.name, check.part)}:
            raise KeyError(f"no check or part is named {', '.join(map(repr, sorted(unknown)))}")
        parts = self._with(c for c in self if not names or {c.name, c.part} & set(names)).parts
        headed = len(parts) > 1 and (not names or set(names) <= parts.keys())
        rows: list[list[str]] = []
        for part, checks in parts.items():
            rows += [[Heading(part), *[""] * 5]] if headed and part else []
            rows += map(_row, checks)
        header = ["Check", "Demand", "Capacity", "Unit", "Utilisation", "Result"]
        return _ChecksTable(header, rows, "checks")

    def renamed(self, names: Mapping[str, str]) -> "Checks":
        """Return the same checks, with new names for those whose present ones are the keys."""
        new = {self[old].name: name for old, name in names.items()}
        return self._with(replace(check, name=new.get(check.name, check.name)) for check in self)

    def _with(self, checks: Iterable[Check]) -> "Checks":
        return Checks(
            *checks, not_checked=self.not_checked, assumed=self.assumed, warnings=self.warnings
        )

    @property
    def verdict(self) -> str:
        """The outcome in a sentence. Show `not_checked` wherever this is shown."""
        if self.failed:
            return f"Fails: {'; '.join(check.name for check in self.failed)}."
        return "Passes every check."

    def __str__(self) -> str:
        return str(_Report(self.table(), self))

    def _repr_markdown_(self) -> str:
        return _Report(self.table(), self)._repr_markdown_()

    def _metadata(self) -> dict[str, Any]:
        return _Report(self.table(), self)._metadata()


def _placed(check: Check, part: str, origin: Origin | None) -> Check:
    if origin and not check.origin:
        return replace(check, part=check.part or part, origin=(origin, check.name))
    return replace(check, part=part) if part and not check.part else check


def _once(*lists: Iterable[_T]) -> tuple[_T, ...]:
    return tuple(dict.fromkeys(chain(*lists)))


def _outcome(check: Check) -> list[str]:
    return [f"{check.utilisation:.2f}", "pass" if check.passed else Failure("FAIL")]


def _row(check: Check) -> list[str]:
    sides = (_display(value, check.unit) for value in (check.demand, check.capacity))
    return [check.name, *sides, check.unit, *_outcome(check)]


@dataclass(frozen=True)
class _ChecksTable(Table):
    """A table of checks. A phone lays its columns out as `layout` says."""

    layout: str

    def _metadata(self) -> dict[str, Any]:
        return {"checks": super()._metadata().get("checks", {}) | {"layout": self.layout}}


@dataclass(frozen=True)
class _Report(Displayable):
    """A table of checks, then all that qualifies their verdict, and then the verdict."""

    table: Table
    checks: Checks

    def _caveats(self, assumed: Iterable[str]) -> list[str]:
        guesses = "; ".join(assumed)
        warnings = (f"Warning: {warning}" for warning in self.checks.warnings)
        return [*warnings, *([f"Assumed: {guesses}."] if guesses else [])]

    def __str__(self) -> str:
        fill = functools.partial(textwrap.fill, width=_LINE, break_on_hyphens=False)
        caveats = list(map(fill, self._caveats(map(str, self.checks.assumed))))
        if gaps := self.checks.own_gaps:
            items = (fill(f"- {gap}", subsequent_indent="  ") for gap in gaps)
            caveats.append("\n".join(["Not checked:", *items]))
        return "\n\n".join([str(self.table), *caveats, fill(NEVER_CHECKED), self.checks.verdict])

    def _blocks(self) -> list[str]:
        """Return the Markdown between the table and the verdict."""
        # On a page, an assumed input is named in words. One to be supplied keeps its key.
        in_words = self._caveats(str(guess).replace("_", " ") for guess in self.checks.assumed)
        blocks = list(map(escape_markdown, in_words))
        if gaps := self.checks.own_gaps:
            blocks += ["Not checked:", "\n".join(f"- {escape_markdown(gap)}" for gap in gaps)]
        return [*blocks, escape_markdown(NEVER_CHECKED)]

    def _repr_markdown_(self) -> str:
        verdict = f"**{escape_markdown(self.checks.verdict)}**"
        return "\n\n".join([self.table._repr_markdown_(), *self._blocks(), verdict])

    def _metadata(self) -> dict[str, Any]:
        verdict = {"caveats": len(self._blocks()), "passed": not self.checks.failed}
        return {"checks": self.table._metadata()["checks"] | verdict}


def step(label: str, unit: str = "", equation: str = "") -> Any:
    """Declare a field of a result, with the label and the unit of its row in the table.

    `equation` is the label of the book's numbered equation that gives it, such as ``eq-cylinder``.
    """
    return field(metadata={"label": label, "unit": unit, "equation": equation})


@dataclass(frozen=True, kw_only=True)
class Result(Displayable):
    """The outcome of a design procedure. A failed check is a result, not an exception.

    Its fields are the intermediate values in SI units. ``checks`` holds the checks.
    """

    checks: Checks

    @property
    def passed(self) -> bool:
        """Whether every check passes."""
        return not self.checks.failed

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The ways to fail that no check covers. A pass says nothing about these."""
        return self.checks.not_checked

    @property
    def warnings(self) -> tuple[str, ...]:
        """A sentence on each input that is far from its usual range."""
        return self.checks.warnings

    @property
    def steps(self) -> Table:
        """The intermediate values as a table."""
        rows = [
            [f.metadata["label"], _display(getattr(self, f.name), unit), unit]
            for f in fields(self)
            if (unit := f.metadata.get("unit")) is not None
        ]
        return Table(["Quantity", "Value", "Unit"], rows)

    def __str__(self) -> str:
        return f"{self.steps}\n\n{self.checks}"

    def _repr_markdown_(self) -> str:
        return f"{self.steps._repr_markdown_()}\n\n{self.checks._repr_markdown_()}"

    def _metadata(self) -> dict[str, Any]:
        # The table of steps comes first.
        return {"checks": self.checks._metadata()["checks"] | {"table": 1}}


def _display(value: Any, unit: str) -> str:
    if np.ndim(value):
        return ", ".join(rounded(in_unit(item, unit), 3) for item in value)
    return str(value) if isinstance(value, int) and not unit else rounded(in_unit(value, unit))
