"""Choose the columns of the profile among those that a header names."""

import re

from forestmech.surveys._headings import Column, column_headed
from forestmech.surveys._rows import Row, is_value
from forestmech.surveys._stated import Stated
from forestmech.surveys._units import LENGTH_UNITS, as_words, unit_named

# The first form whose columns are all present is read. Those of the second group leave more open.
_FORMS = (
    (
        ("distance", "elevation"),
        ("x", "y", "elevation"),
        ("slope distance", "slope"),
        ("x", "elevation"),
    ),
    (
        ("distance", "rise"),
        ("distance", "slope"),
        ("slope distance", "elevation"),
        ("slope distance", "rise"),
    ),
)
_SAMPLE = 50
_OF_A_TREE = re.compile("tree|dbh|diam|baum|bhd|durchm|дерев|диам", re.IGNORECASE)


def key_of(role: str) -> str:
    """Return the name under which the options know a role."""
    return role.removeprefix("slope ")


def columns_of(row: Row) -> list[Column]:
    """Return every column of a row, if it is taken as the header."""
    columns = [column_headed(cell)._replace(position=n) for n, cell in enumerate(row.cells)]
    # N alone numbers the points, but with E the two are map coordinates.
    letters = {as_words(column.heading).partition(" ")[0]: column for column in columns}
    if "e" in letters and "n" in letters and not any(c.role in ("x", "y") for c in columns):
        for letter, role in (("e", "x"), ("n", "y")):
            found = letters[letter]
            unit = unit_named(as_words(found.heading)[1:])
            if unit in ("", *LENGTH_UNITS):
                columns[found.position] = Column(role, found.position, found.heading, unit, rank=1)
    return columns


def named_columns(row: Row, stated: Stated) -> list[Column]:
    """Return the columns that have a role. There are none if a stated heading is not in the row."""
    columns, chosen = columns_of(row), {}
    for key, name in (stated.columns or {}).items():
        if isinstance(name, int):
            matches = columns[name - 1 : name] or [Column("", name - 1)]
        else:
            matches = [c for c in columns if c.heading == name] or [
                c for c in columns if as_words(c.heading) == as_words(name) != ""
            ]
        if not matches:
            return []
        for column in matches:
            role = column.role if key_of(column.role) == key else key
            chosen[column.position] = column._replace(role=role, rank=0)
    rest = (c for c in columns if c.role and c.position not in chosen)
    return [*chosen.values(), *(c for c in rest if key_of(c.role) not in (stated.columns or {}))]


def form_of(row: Row, stated: Stated) -> tuple[str, ...]:
    """Return the roles of the profile that a row heads, or none if it heads no profile."""
    return _form(named_columns(row, stated), row, stated)


def _form(columns: list[Column], row: Row, stated: Stated) -> tuple[str, ...]:
    if len(columns) < 2:
        return ()
    has_y = any(c.role == "y" for c in columns) or any(
        "y" in as_words(cell).split() for cell in row.cells
    )
    for group in _FORMS:
        for rank in range(3):
            roles = {column.role for column in columns if column.rank <= rank}
            for form in group:
                is_whole = set(form) <= roles and not (has_y and form == ("x", "elevation"))
                if is_whole and set(stated.columns or ()) <= set(map(key_of, form)):
                    return form
    return ()


def chosen_columns(header: Row, body: list[Row], stated: Stated) -> list[Column]:
    """Return the columns to read, the distance first. Two that have an equal claim are refused."""
    named = named_columns(header, stated)
    filled = [column for column in named if _holds_numbers(column, body)]
    form = _form(filled, header, stated) or _form(named, header, stated)
    chosen = []
    for role in form:
        claims = [c for c in filled if c.role == role] or [c for c in named if c.role == role]
        best, *rivals = claims = sorted(claims, key=lambda column: column.rank)
        is_open = any(c.rank == best.rank or best.is_vague for c in rivals)
        if doubts := [c for c in claims if is_open or c.rank < 2][1:]:
            pair = sorted([best, doubts[0]], key=lambda column: column.is_vague)
            mends = (stated.with_column(key_of(role), reference(c, header)) for c in pair)
            doubt = f"line {header.line}: {pair[0].label} and {pair[1].label} could each be"
            doubt += f" the {role}; state {' or '.join(mends)}"
            if is_open:
                raise ValueError(doubt)
            stated.warnings.append(f"{doubt}. {best.label} was read")
        chosen.append(best)
    _doubt_a_vague_height(chosen, header, body, stated)
    return chosen


def reference(column: Column, header: Row) -> str | int:
    """Return what names a column in an option: its heading if that is its own, or its number."""
    is_own = [other.heading for other in columns_of(header)].count(column.heading) == 1
    return column.heading if column.heading and is_own else column.position + 1


def _holds_numbers(column: Column, body: list[Row]) -> bool:
    return any(is_value(row.cell(column.position)) for row in body[:_SAMPLE])


def _doubt_a_vague_height(
    chosen: list[Column], header: Row, body: list[Row], stated: Stated
) -> None:
    height = chosen[-1]
    if not height.is_vague or key_of(height.role) in (stated.columns or {}):
        return
    used = [column.position for column in chosen]
    for other in columns_of(header):
        is_rival = other.heading and other.role in ("", "slope", "rise")
        is_rival = is_rival and not _OF_A_TREE.search(other.heading)
        if is_rival and other.position not in used and _holds_numbers(other, body):
            mends = (
                stated.with_column(column.role or "elevation", reference(column, header))
                for column in (height, other)
            )
            stated.warnings.append(
                f"line {header.line}: {height.label} was read as the ground, though"
                f" {other.label} holds numbers too; state {' or '.join(mends)}"
            )
            return
