"""Write a starter brief: a kind's example, with the declaration of each input as its comment."""

import functools
import json
import statistics
import textwrap
from collections.abc import Iterator
from dataclasses import MISSING, fields
from typing import Any

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import declared_inputs
from forestmech.quantities import Kind, declared_kinds
from forestmech.sheets.kinds._kind import Typed, Unset, find
from forestmech.units import in_unit, rounded, with_unit

FORMAT = 1

_OPENING = "# A brief for `forestmech calc`. Write each value with its unit, in quotation marks."
_NOTE_COLUMN, _WIDTH = 36, 88
_PER_LINE = 6
_IN_ASCII = str.maketrans({"°": " deg", "²": "^2", "³": "^3", "⁴": "^4", "·": "*", "µ": "u"})


def examples(kind: str) -> dict[str, Any]:
    """Return each key of the starter with its value, also where it is shown as a comment."""
    return {
        key: value.value if isinstance(value, Unset) else value
        for group in _groups(kind).values()
        for key, value in group.items()
    }


@functools.cache
def _groups(kind: str) -> dict[str, Typed]:
    """Return the kind's own groups, and then any input that they leave out."""
    recipe = find(kind)
    declared, numeric = declared_inputs(recipe.brief), declared_kinds(recipe.brief)
    listed = {key for group in recipe.starter.values() for key in group}
    others = {
        field.name: Unset(
            _typed(declared[field.name], field.default, numeric[field.name])
            if field.name in numeric
            else field.default
        )
        for field in fields(recipe.brief)
        if field.name not in listed and field.default is not MISSING
    }
    return {**recipe.starter, **({"Optional": others} if others else {})}


def _typed(about: About, default: Any, kind: Kind) -> object:
    """Write a default as it would be typed. For want of one, take a usual value."""
    if default is None:
        number = float(rounded(statistics.fmean(about.usual or [1]), 2))
    else:
        number = float(f"{in_unit(np.ravel(default)[0], about.unit):.6g}")
    text = with_unit(f"{number:g}", about.unit).translate(_IN_ASCII)
    value = text if about.unit else round(number) if kind.whole else number
    return [value] if kind.series else value


def written(kind: str, changes: Typed | None = None) -> str:
    """Return the starter, with other values for the keys in `changes`."""
    return "".join(f"{line}\n" for line in _lines(kind, changes or {}))


def _lines(kind: str, changes: Typed) -> Iterator[str]:
    recipe = find(kind)
    declared = declared_inputs(recipe.brief)
    header = {"format": FORMAT, "kind": kind, "title": changes.get("title", recipe.starter_title)}
    yield _OPENING
    yield from (_entry(key, value, "") for key, value in header.items())
    for heading, group in _groups(kind).items():
        yield f"\n# {heading}"
        for key, value in group.items():
            notes = [declared[key].note, declared[key].usually] if key in declared else [value.note]
            note = "; ".join(filter(None, notes)).translate(_IN_ASCII)
            yield _entry(key, changes.get(key, value), note)


def _entry(key: str, value: object, note: str) -> str:
    if isinstance(value, Unset):
        text = f"# {key} = {as_toml(value.value)}"
    else:
        text = f"{key} = {_folded(value)}"
    first, *rest = textwrap.wrap(note, _WIDTH - _NOTE_COLUMN - 2) or [""]
    more = "".join(f"\n{'':{_NOTE_COLUMN}}# {line}" for line in rest)
    return f"{text:{_NOTE_COLUMN - 2}}  # {first}{more}" if note else text


def _folded(value: object) -> str:
    if not isinstance(value, list):
        return as_toml(value)
    rows = (value[start : start + _PER_LINE] for start in range(0, len(value), _PER_LINE))
    return "[\n" + "".join(f"    {as_toml(row)[1:-1]},\n" for row in rows) + "]"


def as_toml(value: object) -> str:
    """Write a value on one line."""
    return json.dumps(value, ensure_ascii=False)
