"""Find what the rest of a file says against the way that its columns were read."""

import re
from collections.abc import Iterator

import numpy as np

from forestmech.quantities import FloatArray
from forestmech.surveys._header import columns_of, reference
from forestmech.surveys._headings import Column
from forestmech.surveys._numbers import station_in
from forestmech.surveys._shapes import Shape, counts_in_ones
from forestmech.surveys._stated import Stated
from forestmech.surveys._table import Table
from forestmech.surveys._units import as_words

_SLOPING = r"(?:slope|inclined|schraeg\w*|наклонн\w+)"
_LENGTH = r"(?:dist|length|entfernung|laenge|strecke|расстоян|длин)"
_ALONG_THE_SLOPE = re.compile(
    rf"\b{_SLOPING} ?{_LENGTH}"
    rf"|{_LENGTH}.* (?:(?:along|on) (?:the )?(?:slope|ground)|schraeg|am hang|по склону|наклонные)"
)
_ODD_UNIT = re.compile(r"\b(?:in|в) (chains|links|rods|paces|miles|schritten|шагах|саженях)\b")
_DOWN = re.compile(r"down(?:hill)?|fall|ab|abwaerts|bergab|fallend|gefaelle|спуск|вниз")
_LINE = re.compile(r"(?:line|corridor|profile?|(?:seil)?linie|trasse|трасса|линия)(?: no| nr| id)?")
_EASTING = re.compile(r"east|ost|rechts|вост")
_ANY_ANGLE = re.compile(r"(?:angle|угол)(?: \S+)?")
_VERTICAL = re.compile(r"(?:v|va|vz|vert\w*|верт\w*|ву)\b")
# In m. Legs are seldom written more finely.
_ROUNDING = 0.051


def refuse_split_stations(table: Table) -> None:
    """Refuse stations whose hundreds stand in one column and whose metres in another."""
    first = table.columns[0]
    for other in columns_of(table.header):
        if other.role == "plus" and first.rank == 2 and _numbers(table, other).any():
            raise ValueError(
                f"line {table.header.line}: {first.label} and {other.label} make one distance;"
                " write it in one column, as 120 or 1+20"
            )


def other_meanings(
    table: Table, shape: Shape, columns: dict[str, Column], stated: Stated
) -> Iterator[str]:
    """Yield a warning for each sign that the file means other ground."""
    if shape.rows == "map":
        return
    yield from _in_the_titles(table, stated)
    yield from _of_the_distance(table, shape, stated)
    if "elevation" not in columns:
        yield from _of_the_angle(table, stated)
        yield from _of_the_signs(table, shape)
        yield from _of_the_legs(table, shape, columns)


def _in_the_titles(table: Table, stated: Stated) -> Iterator[str]:
    first = table.columns[0]
    for row in table.notes:
        place = f"line {row.line}" if row.line else "the sheet's name"
        # A heading may begin in the row above.
        is_above = row.line == table.header.line - 1
        is_sloping = is_above and re.fullmatch(_SLOPING, as_words(row.cell(first.position)))
        text = as_words(" ".join(row.cells))
        if (is_sloping or _ALONG_THE_SLOPE.search(text)) and not (first.along or stated.distance):
            yield (
                f"{place} speaks of distance along the slope, but {first.label} was read as"
                f" horizontal; state {stated.either('distance', 'slope', 'horizontal')}"
            )
        if (unit := _ODD_UNIT.search(text)) and not (first.unit or stated.units):
            yield (
                f"{place} names {unit[1]}, but m was taken; convert the numbers, or state"
                f" {stated.advice('units', 'm')}"
            )


def _of_the_distance(table: Table, shape: Shape, stated: Stated) -> Iterator[str]:
    first, header = table.columns[0], table.header
    if first.role == "x" and (
        _EASTING.search(as_words(first.heading)) or _may_have_northing(table)
    ):
        mend = stated.with_column("distance", reference(first, header))
        yield (
            f"line {header.line}: no northing was found, so {first.label} was read as the distance"
            f" along the line; head the northing 'y', or state {mend}"
        )
    if shape.rows != "totals" or first.rows or stated.rows:
        return
    legs = _numbers(table, first)[1:]
    for other in _unread(table):
        if other.role != "distance" or legs.size < 2:
            continue
        if np.allclose(np.diff(_stations(table, other)), legs, atol=_ROUNDING):
            yield (
                f"line {header.line}: {other.label} adds up {first.label}, so the rows may be legs,"
                f" but were read as running totals; state {stated.either('rows', 'legs', 'totals')}"
            )


def _may_have_northing(table: Table) -> bool:
    """Tell whether a column headed N holds something other than the numbers of the points."""
    for other in _unread(table):
        if as_words(other.heading).partition(" ")[0] == "n":
            numbers = _numbers(table, other)
            if numbers.any() and not counts_in_ones(numbers):
                return True
    return False


def _of_the_angle(table: Table, stated: Stated) -> Iterator[str]:
    """Doubt a bare "angle" beside a vertical one, since it is then the horizontal one."""
    angle, header = table.columns[1], table.header
    if not _ANY_ANGLE.fullmatch(as_words(angle.heading)) or "slope" in (stated.columns or {}):
        return
    for other in _unread(table):
        if _VERTICAL.match(as_words(other.heading)) and _numbers(table, other).any():
            mends = (stated.with_column("slope", reference(c, header)) for c in (angle, other))
            yield (
                f"line {header.line}: {angle.label} was read as the slope, though {other.label}"
                f" may be the vertical angle; state {' or '.join(mends)}"
            )


def _of_the_signs(table: Table, shape: Shape) -> Iterator[str]:
    if table.columns[1].heading and _DOWN.match(as_words(table.columns[1].heading)):
        heading = table.columns[1].label
        yield f"line {table.header.line}: positive numbers under {heading} were read as uphill"
    rises = np.diff(shape.profile.elevation)
    for other in _unread(table):
        cells = [row.cell(other.position) for row in table.body]
        is_down = [bool(_DOWN.fullmatch(as_words(c))) or (c == "-" and "+" in cells) for c in cells]
        if other.role == "fall":
            is_down = list(_numbers(table, other) != 0)
        if any(is_down) and (rises >= 0).all():
            yield (
                f"line {table.body[is_down.index(True)].line}: {other.label} marks a fall, which"
                f" was not read; write falls under {table.columns[1].label} with a minus sign"
            )


def _of_the_legs(table: Table, shape: Shape, columns: dict[str, Column]) -> Iterator[str]:
    ground, line = shape.profile, table.header.line
    legs = np.diff([ground.distance, ground.elevation])
    is_sum = np.allclose(legs[:, -1], legs[:, :-1].sum(1), atol=_ROUNDING)
    if shape.rows == "legs" and shape.has_rises and legs.shape[1] > 2 and is_sum:
        yield (
            f"line {table.body[-1].line} is the sum of the rows above, but was read as a leg;"
            " if it is their total, remove it"
        )
    slope = columns.get("slope")
    if slope and slope.unit == "%" and 0 < abs(legs[1] / legs[0]).max() < 0.01:
        yield f"line {line}: every slope is under 1 %; if 0.25 means 25 %, write 25"
    for other in _unread(table):
        if slope and slope.unit == "°" and other.role == "minutes" and _numbers(table, other).any():
            yield f"line {line}: {other.label} was not read; write each angle as 12°30' or 12.5"
        names = [name for row in table.body if (name := row.cell(other.position))]
        if _LINE.fullmatch(as_words(other.heading)) and 1 < len(set(names)) < len(names):
            yield (
                f"line {line}: {other.label} names several lines, whose legs were joined into one;"
                " keep the rows of one line"
            )


def _unread(table: Table) -> list[Column]:
    used = [column.position for column in table.columns]
    return [column for column in columns_of(table.header) if column.position not in used]


def _stations(table: Table, column: Column) -> FloatArray:
    """Return the distances in a column, where +40 lies 40 m beyond the last whole station."""
    distances, whole = _numbers(table, column), 0.0
    for n, row in enumerate(table.body):
        cell = row.cell(column.position)
        if (station := station_in(cell)) is not None:
            distances[n], whole = station, station // 100 * 100
        elif cell.startswith("+"):
            distances[n] += whole
    return distances


def _numbers(table: Table, column: Column) -> FloatArray:
    """Return the sizes in a column, roughly, with 0 for a cell that has none."""
    cells = (re.search(r"\d+([.,]\d+)?", row.cell(column.position)) for row in table.body)
    return np.array([float(cell[0].replace(",", ".")) if cell else 0.0 for cell in cells])
