"""Find the table among the rows of a file: its header, its columns and the rows to read."""

import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

from forestmech.surveys._header import (
    chosen_columns,
    columns_of,
    form_of,
    key_of,
    named_columns,
)
from forestmech.surveys._headings import Column, column_headed
from forestmech.surveys._rows import Row, is_blank, is_number, is_value
from forestmech.surveys._stated import Stated
from forestmech.surveys._units import SLOPE_UNITS, UNITS, as_words, unit_named

_TITLE_ROWS = 100
_SUMMARY = re.compile(
    r"(?:(?:sub|grand )?totals?|sum|mean|average|avg|min|max|minimum|maximum|σ|(?:zwischen|gesamt)?"
    r"summe|gesamt|insgesamt|mittel|mittelwert|durchschnitt|итого?|всего|сумма|средн\w+|мин|макс)"
    r"(?: length| laenge| длина| по \w+)?"
)


class Table(NamedTuple):
    """The rows of a profile. The `notes` are the titles and comments round them."""

    header: Row
    columns: list[Column]
    body: list[Row]
    notes: list[Row]
    separator: str


def top_rows(rows: Iterable[Row]) -> list[Row]:
    """Return the rows among which the header must be."""
    return list(itertools.islice(rows, _TITLE_ROWS + 1))


def header_index(rows: list[Row], stated: Stated) -> int | None:
    """Return the place of the header among the top rows, if there is one."""
    forms = {n: form for n, row in enumerate(rows) if (form := form_of(row, stated))}
    if positions := _positions(stated):
        # Any row would do for columns that are given by number, so go by the known headings.
        if (start := _first_numbers(rows, stated)) is None:
            return None
        heads = [n for n in forms if _could_head(rows[n], positions) and not _is_of_units(rows[n])]
        fits = {n: _fit(rows[n], stated) for n in heads}
        near = [n for n in heads if n < start or (n <= start + 2 and fits[n] > 0)]
        return max(near, key=lambda n: (max(fits[n], 0), n < start, n), default=None)
    for this, following in itertools.pairwise(forms):
        # A field protocol may open with a small table of the line's two ends.
        if following - this > (1 if forms[this] == forms[following] else 3):
            return this
    return max(forms, default=None)


def _first_numbers(rows: list[Row], stated: Stated) -> int | None:
    """Return the place of the first row with a number in each column that is given by number."""
    positions = _positions(stated)
    numeric = (n for n, row in enumerate(rows) if all(is_value(row.cell(p)) for p in positions))
    return next(numeric, None) if positions else None


def is_bare_table(rows: list[Row], stated: Stated) -> bool:
    """Tell whether the stated columns make a profile of rows that have no header."""
    return _first_numbers(rows, stated) is not None and bool(form_of(Row(0, []), stated))


def _fit(row: Row, stated: Stated) -> int:
    """Score a row as the header: known headings count, above all where they are as stated."""
    keys = {name: key for key, name in (stated.columns or {}).items()}
    known = [(key_of(c.role), keys.get(c.position + 1)) for c in columns_of(row) if c.role]
    return sum(2 if key == role else -1 if key else 1 for role, key in known)


def _positions(stated: Stated) -> list[int]:
    return [name - 1 for name in (stated.columns or {}).values() if isinstance(name, int)]


def _could_head(row: Row, positions: list[int]) -> bool:
    cells = [row.cell(position) for position in positions]
    is_titled = sum(not is_blank(cell) for cell in row.cells) > 1
    is_filled = not all(map(is_blank, cells)) and not any(map(is_number, cells))
    return is_titled and is_filled


def _is_of_units(row: Row) -> bool:
    return all(is_blank(cell) or unit_named(cell) in UNITS for cell in row.cells)


def no_header(rows: list[Row], stated: Stated) -> ValueError:
    """Return the refusal of a file in which no header is found."""
    if not rows:
        return ValueError("the file is empty")
    nearest = max(rows, key=_likeness_to_a_header)
    roles = [column.role for column in columns_of(nearest) if column.role not in ("", "label")]
    if len(nearest.cells) > 3 and roles and all(map(is_number, nearest.cells[1:])):
        return ValueError(f"line {nearest.line}: the numbers run across; give each point a row")
    needs = "a profile needs a distance with an elevation, a rise or a slope, or else x, y and z"
    if stated.columns:
        given = stated.advice("columns", dict(stated.columns))
        is_found = any(named_columns(row, stated) for row in rows) and not _positions(stated)
        fault = f"is not enough; {needs}" if is_found else "does not pick out a profile"
        return ValueError(f"{given} {fault}; line {nearest.line} reads {nearest.quoted}")
    if "latitude" in roles:
        return ValueError(f"line {nearest.line} names latitude; give map coordinates in m")
    example = stated.advice("columns", _likely_columns(nearest))
    found = f"only {' and '.join(roles)}" if roles else "no known column"
    if all(_width(row) < 2 for row in rows):
        return ValueError(f"line {nearest.line} names {found}; {needs}, each in its own column")
    return ValueError(
        f"line {nearest.line} names {found}; {needs}. Say which columns of {nearest.quoted}"
        f" hold them, as in {example}"
    )


def _likeness_to_a_header(row: Row) -> tuple[int, int, int]:
    known = sum(bool(column.role) for column in columns_of(row))
    return known, row.line if known else 0, _width(row)


def _likely_columns(row: Row) -> dict[str, int]:
    """Return the columns for an example: those that are known, then the first that are not."""
    known = {key_of(c.role): c.position + 1 for c in columns_of(row) if c.role}
    for column in columns_of(row):
        if column.unit in SLOPE_UNITS and column.role in ("", "fall") and "elevation" not in known:
            known.setdefault("slope", column.position + 1)
    keys = "distance", next((key for key in ("slope", "rise") if key in known), "elevation")
    unknown = (
        column.position + 1
        for column in columns_of(row)
        if column.heading and not column.role and column.position + 1 not in known.values()
    )
    likely = {key: known.get(key) or next(unknown, 0) for key in keys}
    return likely if all(likely.values()) else {"distance": 1, "elevation": 2}


def _width(row: Row) -> int:
    return max((n for n, cell in enumerate(row.cells, start=1) if cell), default=0)


def table_in(rows: list[Row], separator: str, stated: Stated) -> Table:
    """Return the table that some rows hold."""
    if (index := header_index(top_rows(rows), stated)) is not None:
        header, titles, below = rows[index], rows[:index], rows[index + 1 :]
        _refuse_numbers_above(titles, header)
        model = header
    elif is_bare_table(top_rows(rows), stated):
        index = next(
            n
            for n, row in enumerate(rows)
            if any(is_value(row.cell(p)) for p in _positions(stated))
        )
        header, titles, below = Row(rows[index].line, []), rows[:index], rows[index:]
        model = below[0]
    else:
        raise no_header(top_rows(rows), stated)
    comments = [row for row in below if _is_comment(row)]
    body = [row for row in below if not _is_comment(row) and not _is_summary(row)]
    stated.warnings.extend(
        f"line {row.line}, {row.quoted}, was taken for a summary and left out"
        for row in filter(_is_summary, below)
    )
    columns = chosen_columns(header, body, stated)
    if body and (completed := _with_units(columns, body[0])):
        columns, body = completed, body[1:]
    body = _measured([_aligned(row, model, separator) for row in body], columns, stated)
    return Table(header, columns, body, titles + comments, separator)


def _is_comment(row: Row) -> bool:
    return row.cells[0].startswith(("# ", "```"))


def _is_summary(row: Row) -> bool:
    """Tell whether a row holds a sum or a mean of the others, by its first word."""
    first = next(filter(None, row.cells))
    return not first[0].isdigit() and bool(_SUMMARY.fullmatch(as_words(first)))


def _refuse_numbers_above(titles: list[Row], header: Row) -> None:
    labels = Row(0, [])
    for row in titles:
        filled = {n: cell for n, cell in enumerate(row.cells) if cell}
        if len(filled) < 2 or not all(map(is_number, filled.values())):
            labels = row if len(filled) > 1 and not any(map(is_number, row.cells)) else labels
        elif not all(map(labels.cell, filled)):
            raise ValueError(
                f"line {row.line}: numbers stand above the header on line {header.line}"
            )


def _with_units(columns: list[Column], row: Row) -> list[Column] | None:
    """Return the columns with the units in `row`, or None if it is not a row of units."""
    cells = [row.cell(column.position).strip("()[] ") for column in columns]
    # A datum may follow the unit, as it may in a heading.
    units = ["" if is_blank(c) else column_headed(f"z ({c})").unit for c in cells]
    agree = (
        is_blank(cell) or (unit in UNITS and column.unit in ("", unit))
        for column, cell, unit in zip(columns, cells, units, strict=True)
    )
    if not any(units) or not all(agree):
        return None
    return [c._replace(unit=unit or c.unit) for c, unit in zip(columns, units, strict=True)]


def _aligned(row: Row, header: Row, separator: str) -> Row:
    """Return a row whose cells stand under the header's, or refuse it."""
    width = _width(header)
    if separator in (" ", "  "):
        # Spaces cannot mark an empty cell, so nothing but the count shows which cell is which.
        width -= header.cells[0] == "#"
        cells = row.cells if len(row.cells) == width else " ".join(row.cells).split()
        if len(cells) == width:
            return Row(row.line, [""] * (header.cells[0] == "#") + cells)
    else:
        # Only a comma can split a number; elsewhere a cell with no heading is a remark.
        cells = row.cells
        if separator != "," or not any(map(is_number, cells[width:])):
            return row
    hint = "; if the commas are decimal, separate the cells with semicolons" * (separator == ",")
    raise ValueError(f"line {row.line} has {len(cells)} cells, but the header has {width}{hint}")


def _measured(body: list[Row], columns: list[Column], stated: Stated) -> list[Row]:
    """Drop a form's spare rows, and the rows of points where a leg stands between each two."""
    is_empty = [all(is_blank(row.cell(column.position)) for column in columns) for row in body]
    used = [n for n, empty in enumerate(is_empty) if not empty]
    if not used:
        return []
    has_legs = columns[-1].role != "elevation" or stated.rows == "legs"
    is_protocol = has_legs and is_empty[0] and all(b - a > 1 for a, b in itertools.pairwise(used))
    for n, row in enumerate(body[: used[-1]]):
        if not is_empty[n]:
            continue
        if is_protocol and n and is_empty[n - 1]:
            raise ValueError(f"line {row.line}: the leg that leads to this point is missing")
        is_start = n == 0 and (has_legs or row.cell(columns[0].position))
        if not (is_protocol or is_start):
            raise missing(row, columns[0])
    for row in body[used[-1] + 1 + is_protocol :]:
        if any(not is_blank(cell) and not is_number(cell) for cell in row.cells):
            doubt = f"line {row.line}, {row.quoted}, has no numbers and was left out"
            stated.warnings.append(doubt)
            break
    return [body[n] for n in used]


def missing(row: Row, column: Column) -> ValueError:
    """Return the refusal of a row that lacks a number."""
    return ValueError(f"line {row.line}: the {column.role} is missing from {row.quoted}")
