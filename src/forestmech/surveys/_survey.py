"""A profile with the account of how it was read, and the doubts that its shape raises."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from forestmech.surveys._doubts import other_meanings, refuse_split_stations
from forestmech.surveys._ground import Profile
from forestmech.surveys._header import columns_of, key_of
from forestmech.surveys._headings import Column
from forestmech.surveys._numbers import read_columns
from forestmech.surveys._shapes import Shape, shape_of, too_few
from forestmech.surveys._stated import Stated
from forestmech.surveys._table import Table

# These sizes only decide when to warn.
_LONGEST_LINE = 5000
_CLIFF_HEIGHT, _CLIFF_GRADE = 20, 1.7
_BEND = 10

_ROWS = {
    "legs": "Each row is a leg",
    "totals": "Distances are running totals",
    "totals ahead": "Distances are running totals, each with the slope ahead",
}
_ALONG = {"horizontal": "measured horizontally", "slope": "measured along the slope"}


@dataclass(frozen=True, kw_only=True)
class Survey:
    """The ground that a file gave, and how."""

    shape: Shape
    sheet: str | None
    columns: dict[str, Column]
    warnings: tuple[str, ...]

    @property
    def profile(self) -> Profile:
        """The ground."""
        return self.shape.profile

    def as_record(self) -> dict[str, Any]:
        """Return the account as data for JSON, with the length and the rise in m."""
        distance, elevation = self.profile.distance, self.profile.elevation
        return {
            "sheet": self.sheet,
            "columns": {
                key: {
                    "heading": column.heading,
                    "number": column.position + 1,
                    "unit": column.unit or "m",
                    "unit_assumed": not column.unit,
                }
                for key, column in self.columns.items()
            },
            "rows": self.shape.rows,
            "distance": self.shape.along,
            "points": distance.size,
            "length": float(distance[-1]),
            "rise": float(elevation[-1] - elevation[0]),
            "warnings": list(self.warnings),
        }

    def as_text(self, name: str) -> str:
        """Return the account in words, for a file of this name."""
        record = self.as_record()
        source = name if self.sheet is None else f"{name}, sheet {self.sheet!r}"
        columns = ", ".join(
            f"{key} from {column.label} in {column.unit or 'm (assumed)'}"
            for key, column in self.columns.items()
        )
        rows = "The points are projected on the straight line between the two ends"
        if self.shape.rows in _ROWS:
            rows = f"{_ROWS[self.shape.rows]}, {_ALONG[self.shape.along]}"
        return (
            f"The ground was read from {source}: {columns}. {rows}. It has {record['points']}"
            f" points, is {record['length']:.1f} m long and"
            f" {'falls' if record['rise'] < 0 else 'rises'} {abs(record['rise']):.1f} m."
            " Places are counted from its first point."
        )


def survey_of(table: Table, sheet: str | None, stated: Stated) -> Survey:
    """Read a table."""
    if not table.body:
        raise too_few(table)
    refuse_split_stations(table)
    values, units = read_columns(table, stated)
    shape = shape_of(table, values, stated)
    keys = [key_of(column.role) for column in table.columns]
    keys[-1] = "rise" if shape.has_rises else keys[-1]
    columns = {k: c._replace(unit=u) for k, c, u in zip(keys, table.columns, units, strict=True)}
    doubts = [*stated.warnings, *_unlikely(shape.profile)]
    doubts += other_meanings(table, shape, columns, stated)
    if "elevation" not in columns:
        doubts += _unheeded(table)
    return Survey(shape=shape, sheet=sheet, columns=columns, warnings=tuple(doubts))


def _unlikely(ground: Profile) -> list[str]:
    """Say what is unlike a hillside, as after a wrong unit or column, or a 0 for no data."""
    run, rise = np.diff(ground.distance), abs(np.diff(ground.elevation))
    check = "check the columns, their units, and whether the rows are legs"
    if run.sum() > _LONGEST_LINE:
        return [f"the line is {run.sum() / 1000:.1f} km long; {check}"]
    if (is_cliff := (rise > _CLIFF_HEIGHT) & (rise > _CLIFF_GRADE * run)).any():
        n = int(is_cliff.argmax())
        return [
            f"the ground goes from {ground.elevation[n]:g} m to {ground.elevation[n + 1]:g} m"
            f" between points {n + 1} and {n + 2}, only {run[n]:.3g} m apart; unless that is a"
            f" cliff, look for a slip there, or {check}"
        ]
    if rise.sum() > run.sum():
        return [f"the ground is steeper than 45° on average; {check}"]
    others = ground.elevation[ground.elevation != 0]
    has_zero = ground.elevation[0] and 2 < others.size < ground.elevation.size
    if has_zero and others.min() > np.ptp(others) + _CLIFF_HEIGHT:
        n = int(np.argmin(ground.elevation))
        return [f"point {n + 1} is at 0 m, far below the rest; if that means no data, remove it"]
    return []


def _unheeded(table: Table) -> list[str]:
    """Say which other columns of a survey by legs would change the ground."""
    found = {}
    for column in columns_of(table.header):
        if column.role in ("azimuth", "instrument", "target"):
            cells = (re.match(r"\d+([.,]\d+)?", row.cell(column.position)) for row in table.body)
            found[column.role] = np.array([float(c[0].replace(",", ".")) for c in cells if c])
    doubts = []
    azimuth = found.get("azimuth", np.zeros(0))
    if (abs((azimuth - azimuth[:1] + 180) % 360 - 180) > _BEND).any():
        doubts.append("the azimuth varies, but the legs were laid along one straight line")
    if "target" in found and "instrument" in found:
        eye, target = found["instrument"], found["target"]
        if not np.array_equal(eye, target):
            doubts.append(
                "the instrument and the target differ in height, but each sight was taken as"
                " parallel to the ground; reduce the survey to elevations"
            )
    return doubts
