"""Read columns of numbers, whichever marks they use for decimals and thousands."""

import math
import re
import unicodedata
from typing import NamedTuple

import numpy as np

from forestmech.quantities import FloatArray
from forestmech.surveys._headings import Column
from forestmech.surveys._rows import NUMBER, Row, is_blank
from forestmech.surveys._scales import settled_units
from forestmech.surveys._stated import Stated
from forestmech.surveys._table import Table, missing
from forestmech.surveys._units import UNITS, unit_named

_DEGREES_MINUTES = re.compile(r"([-+]?)(\d{1,3})° ?([0-5]?\d)'(?: ?([0-5]?\d)(?:''|\"))?")
# 1+20 is 120, and 1+020 is 1020.
_STATION = re.compile(r"(?:пк ?)?(\d+) ?\+ ?(\d{2,3})([.,]\d+)?|пк ?(\d+)", re.IGNORECASE)
_ZENITH = re.compile("zenit|зенит", re.IGNORECASE)
_PUNCTUATION = str.maketrans("−–’′", "--''")
_WITH_DECIMAL_MARK = {
    mark: re.compile(rf"(?:\d*|[1-9]\d{{0,2}}([{other}' ])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?")
    for mark, other in (".,", ",.")
}
# No length along a skyline is this many units, so 412.125 in such a column is not 412 125.
_IMPLAUSIBLE = 1e5
_NO_DATA = (-999, -9999, -99999, -999999, -32767, -32768, 9999, 99999, 999999, 32767, 65535)


class _Cell(NamedTuple):
    line: int
    text: str
    readings: dict[str, float]  # The value under each decimal mark that makes sense of the text.
    unit: str


def read_columns(table: Table, stated: Stated) -> tuple[list[FloatArray], list[str]]:
    """Return the columns in metres or radians, and the unit of each, if any is given.

    The row of an end of the line may have no leg, so its empty cells are returned as NaN.
    """
    ends = (table.body[0].line, table.body[-1].line)
    cells = [[_cell(row, c, stated, row.line in ends) for row in table.body] for c in table.columns]
    marks = {next(iter(c.readings)) for column in cells for c in column if len(c.readings) == 1}
    has_commas = any("," in cell.text for column in cells for cell in column)
    if not marks and table.separator == "," and not has_commas:
        marks = {"."}
    units = settled_units(table, list(map(_unit, table.columns, cells)), stated)
    result = []
    for column, column_cells, unit in zip(table.columns, cells, units, strict=True):
        values = np.array([_value(cell, column, marks, stated) for cell in column_cells])
        _refuse_no_data(values, column, column_cells)
        values *= UNITS[unit or "m"]
        if column.role == "slope" and _ZENITH.search(column.heading):
            values = math.pi / 2 - values
        result.append(np.arctan(values) if unit in ("%", "‰") else values)
    if not any(units) and any(re.fullmatch(r"\d+\+\d\d(\.\d+)?", c.text) for c in cells[0]):
        stated.warnings.append(
            "stations such as 1+20 were read in m, but are often in feet;"
            f" state {stated.either('units', 'm', 'ft')}"
        )
    return result, units


def station_in(text: str) -> float | None:
    """Return the distance that a station such as 1+20 or ПК3 stands for."""
    if not (match := _STATION.fullmatch(text)):
        return None
    return float(f"{match[4]}00" if match[4] else "".join(match.groups("")).replace(",", "."))


def _cell(row: Row, column: Column, stated: Stated, may_be_empty: bool) -> _Cell:
    text = row.cell(column.position)
    if is_blank(text):
        if not may_be_empty:
            raise missing(row, column)
        return _Cell(row.line, text, dict.fromkeys(".,", math.nan), "")
    plain = unicodedata.normalize("NFKC", text).translate(_PUNCTUATION)
    if angle := _DEGREES_MINUTES.fullmatch(plain):
        size = int(angle[2]) + int(angle[3]) / 60 + int(angle[4] or 0) / 3600
        return _Cell(row.line, text, dict.fromkeys(".,", -size if angle[1] == "-" else size), "°")
    if column.role == "distance" and (station := station_in(plain)) is not None:
        return _Cell(row.line, text, dict.fromkeys(".,", station), "")
    match = NUMBER.fullmatch(plain)
    sign, digits, exponent, suffix = match.groups("") if match else ("",) * 4
    readings = {
        mark: float(sign + re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") + exponent)
        for mark, pattern in _WITH_DECIMAL_MARK.items()
        if digits and pattern.fullmatch(digits) and stated.decimal in (None, mark)
    }
    unit = suffix and unit_named(suffix)
    if not (readings and unit in ("", *UNITS) and all(map(math.isfinite, readings.values()))):
        rule = f" with {stated.advice('decimal', stated.decimal)}" if stated.decimal else ""
        raise ValueError(f"line {row.line}: the {column.role} {text[:60]!r} is not a number{rule}")
    may_be_large = column.role in ("x", "y") or (unit or column.unit) in ("mm", "cm")
    if len(set(readings.values())) > 1 and (exponent or not may_be_large):
        decimal = "." if "." in digits else ","
        if exponent or max(map(abs, readings.values())) >= _IMPLAUSIBLE:
            readings = {decimal: readings[decimal]}
    return _Cell(row.line, text, readings, unit)


def _value(cell: _Cell, column: Column, marks: set[str], stated: Stated) -> float:
    values = set(cell.readings.values())
    if len(values) == 1:
        return values.pop()
    if len(marks) == 1:
        return cell.readings[next(iter(marks))]
    small, large = sorted(cell.readings, key=lambda mark: abs(cell.readings[mark]))
    low, high = cell.readings[small], cell.readings[large]
    # No one mark would fit a file that uses both.
    mend = (
        f"write {low:.4f} or {high:.0f}"
        if marks
        else f"state {stated.either('decimal', small, large)}"
    )
    raise ValueError(
        f"line {cell.line}: the {column.role} {cell.text!r} could be {low:g} or {high:g},"
        f" and the other numbers do not tell; {mend}"
    )


def _unit(column: Column, cells: list[_Cell]) -> str:
    # The start of a line is 0 in any unit, and is often written with none.
    first = next((cell for cell in cells if cell.text.strip("0-–— ")), cells[0])
    unit = column.unit or first.unit
    for cell in cells:
        if cell.unit not in ("", unit):
            rest = f"is in {unit}" if unit else "has no unit"
            raise ValueError(
                f"line {cell.line}: the {column.role} {cell.text!r} is in {cell.unit},"
                f" but its column {rest}"
            )
    return unit


def _refuse_no_data(values: FloatArray, column: Column, cells: list[_Cell]) -> None:
    """Refuse a mark for no data, unless the other values come near enough to make it a true one."""
    is_mark = np.isin(np.trunc(values), _NO_DATA) | (abs(values) > 1e30)
    others = values[~is_mark & ~np.isnan(values)]
    for index in np.flatnonzero(is_mark):
        if not others.size or abs(others - values[index]).min() > np.ptp(others) + 500:
            raise ValueError(
                f"line {cells[index].line}: the {column.role} {cells[index].text!r} is a mark for"
                " no data; give the true value, or remove the row"
            )
