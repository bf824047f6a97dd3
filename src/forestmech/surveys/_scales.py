"""Settle the unit of each column, from the table, the notes round it and what is stated."""

import re
from collections.abc import Iterator

from forestmech.surveys._header import key_of
from forestmech.surveys._stated import Stated
from forestmech.surveys._table import Table
from forestmech.surveys._units import LENGTH_UNITS, SLOPE_UNITS, as_words, unit_named

# A note that speaks of the table itself, up to the unit that it gives.
_OF_THE_TABLE = re.compile(
    r"(?:all|alle|все|values?|werte|значения|units?|einheit(?:en)?|единиц\w*|измерения|ед|изм"
    r"|lengths|distances?|elevations?|heights|measurements|dimensions|masse|angaben|laengen|hoehen"
    r"|размеры|расстояния|отметки|данные|are|given|and|und|и|in|в| )+"
)
_ALSO_PLACES = ("foot", "fuss", "yard")


def settled_units(table: Table, found: list[str], stated: Stated) -> list[str]:
    """Return the unit of each column. It is empty where nothing speaks against the metre."""
    keys = [key_of(column.role) for column in table.columns]
    units = _with_stated(table, dict(zip(keys, found, strict=True)), stated)
    other = next((unit for unit in units.values() if unit in LENGTH_UNITS and unit != "m"), "")

    def mend(key: str, *choices: str) -> str:
        kept = {k: u for k, u in units.items() if u in LENGTH_UNITS | SLOPE_UNITS and stated.units}
        return stated.either("units", *(kept | {key: choice} for choice in choices))

    for column, (key, unit) in zip(table.columns, units.items(), strict=True):
        allowed = SLOPE_UNITS if key == "slope" else LENGTH_UNITS
        usual = ("%", "deg") if key == "slope" else ("m", other or "ft")
        if unit and unit not in allowed:
            fault = f"is in {unit!r}, which is none of {', '.join(allowed)}; convert it, or"
        elif not unit and key == "slope":
            fault = "has no unit;"
        elif not unit and other:
            fault = f"has no unit while another column is in {other};"
        else:
            continue
        raise ValueError(
            f"line {table.header.line}: the {column.role} {fault} state {mend(key, *usual)}"
        )
    if not all(units.values()):
        bare = [key for key, unit in units.items() if not unit]
        _heed_notes(table, stated, {k: u for k, u in units.items() if u and stated.units}, bare)
    return list(units.values())


def _with_stated(table: Table, found: dict[str, str], stated: Stated) -> dict[str, str]:
    if isinstance(stated.units, str):
        unit = unit_named(stated.units)
        kind = SLOPE_UNITS if unit in SLOPE_UNITS else LENGTH_UNITS
        suited = [key for key in found if (key == "slope") == (kind is SLOPE_UNITS)]
        given = dict.fromkeys([key for key in suited if found[key] not in kind] or suited, unit)
    else:
        given = {key: unit_named(unit) for key, unit in (stated.units or {}).items()}
    if stated.units and not (given and given.keys() <= found.keys()):
        raise ValueError(
            f"line {table.header.line}: {stated.prefix}units is for a column that is not read;"
            f" those are {' and '.join(found)}"
        )
    for key, unit in given.items():
        if found[key] not in ("", unit):
            stated.warnings.append(
                f"line {table.header.line}: the {key} is marked {found[key]!r},"
                f" and was read in {unit} as stated"
            )
    return found | given


def _heed_notes(table: Table, stated: Stated, kept: dict[str, str], bare: list[str]) -> None:
    """Speak up if a title, a comment or a column of units names a length other than the metre."""
    texts = [(row.line, " ".join(row.cells)) for row in table.notes]
    texts += [(r.line, c) for r in table.body[:5] for c in r.cells if unit_named(c) in LENGTH_UNITS]
    named = [(is_sure, line, unit) for line, text in texts for unit, is_sure in _units_in(text)]
    if not named:
        return
    is_sure, line, unit = max(named, key=lambda mention: mention[0])
    choices = ((kept | dict.fromkeys(bare, u)) if kept else u for u in (unit, "m"))
    place = f"line {line}" if line else "the sheet's name"
    doubt = f"{place} names {unit}, but no unit is given for the {' or the '.join(bare)}"
    mend = f"state {stated.either('units', *choices)}"
    if is_sure:
        raise ValueError(f"{doubt}; {mend}")
    stated.warnings.append(f"{doubt}, so m was taken; {mend}")


def _units_in(note: str) -> Iterator[tuple[str, bool]]:
    """Yield each length but the metre that a note names, and whether it is surely the table's."""
    parts = as_words(re.sub(r"(?<=\d)(?=[^\W\d])", " ", note)).split()
    for n, unit in enumerate(map(unit_named, parts)):
        if unit not in LENGTH_UNITS or unit == "m":
            continue
        is_sure = bool(_OF_THE_TABLE.fullmatch(" ".join(parts[:n]))) or len(parts) == 1
        is_bracketed = re.search(r"[(\[]\s*fu(ß|ss)\s*[)\]]", note, re.IGNORECASE)
        if parts[n] in _ALSO_PLACES and not (is_sure or is_bracketed or parts[n - 1] == "in"):
            continue
        # "Rope 22 mm" and "road km 12" say nothing of the table, but any length in feet is a sign.
        if not any(part.isdigit() for part in parts[max(n - 1, 0) : n + 2]):
            yield unit, is_sure
        elif unit in ("ft", "yd"):
            yield unit, False
