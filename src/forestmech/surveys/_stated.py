"""What the user states about a survey, and how a message tells them to state more."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from forestmech.surveys._units import UNITS, unit_named

ROLES = ("distance", "elevation", "rise", "slope", "x", "y")
OPTIONS = ("sheet", "columns", "units", "rows", "distance", "decimal", "encoding")

_CHOICES = {
    "rows": ("legs", "totals", "totals ahead"),
    "distance": ("horizontal", "slope"),
    "decimal": (".", ","),
}


@dataclass(frozen=True, kw_only=True)
class Stated:
    """The options of `read_profile` for one reading, which gathers its `warnings` here.

    A brief's keys begin with `prefix`. With none, advice is written as Python.
    """

    sheet: str | None = None
    columns: Mapping[str, str | int] | None = None
    units: str | Mapping[str, str] | None = None
    rows: str | None = None
    distance: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    prefix: str = ""
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if getattr(self, name) not in (None, *choices):
                self._refuse(name, f"write {self.either(name, *choices)}")
        for name, example in (("sheet", "Line 3"), ("encoding", "cp1252")):
            if not isinstance(getattr(self, name), str | None):
                is_numbered = name == "sheet" and type(getattr(self, name)) is int
                like = self.advice(name, str(self.sheet) if is_numbered else example)
                self._refuse(name, f"give a name, as in {like}")
        try:
            "a".encode("utf-8" if self.encoding is None else self.encoding)
        except (LookupError, ValueError):
            self._refuse("encoding", f"write one such as {self.advice('encoding', 'cp1252')}")
        if self.columns is not None and not _is_by_role(self.columns, _is_column):
            example = self.advice("columns", {"distance": "Station", "elevation": 3})
            mend = f"give a heading or a number from 1 for any of {', '.join(ROLES)}"
            self._refuse("columns", f"{mend}, as in {example}")
        if not (self.units is None or _is_unit(self.units) or _is_by_role(self.units, _is_unit)):
            example = self.either("units", "ft", {"distance": "m", "slope": "%"})
            self._refuse("units", f"use {', '.join(UNITS)}, as in {example}")

    def _refuse(self, name: str, mend: str) -> None:
        value = repr(getattr(self, name))[:80]
        raise ValueError(f"{self.prefix}{name}: {value} is not understood; {mend}")

    def advice(self, name: str, value: Any) -> str:
        """Write an option as it must be typed."""
        if not self.prefix:
            return f"{name}={_literal(value)}"
        if isinstance(value, dict):
            pairs = ", ".join(f"{key} = {_literal(item)}" for key, item in value.items())
            return f"{self.prefix}{name} = {{ {pairs} }}"
        return f"{self.prefix}{name} = {_literal(value)}"

    def either(self, name: str, *values: Any) -> str:
        """Write the choice among some values of an option."""
        return " or ".join(self.advice(name, value) for value in values)

    def with_column(self, role: str, column: str | int) -> str:
        """Write the columns that are stated, with one more."""
        kept = {key: value for key, value in (self.columns or {}).items() if value != column}
        return self.advice("columns", kept | {role: column})


def _literal(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _is_by_role(value: Any, is_valid: Any) -> bool:
    return isinstance(value, Mapping) and all(k in ROLES and is_valid(v) for k, v in value.items())


def _is_column(value: object) -> bool:
    return bool(value.strip()) if isinstance(value, str) else type(value) is int and value > 0


def _is_unit(value: object) -> bool:
    return isinstance(value, str) and unit_named(value) in UNITS
