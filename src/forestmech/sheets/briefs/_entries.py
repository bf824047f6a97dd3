"""Read one line of a brief, a key and its value, or say how to mend it."""

import difflib
import functools
import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import fields
from typing import Any, Literal, get_args, get_origin, get_type_hints

from forestmech.quantities import Kind, declared_kinds
from forestmech.sheets import kinds
from forestmech.sheets.briefs import _surveys
from forestmech.sheets.briefs._values import shown, to_si
from forestmech.sheets.kinds import _starters

HEADER = ("format", "kind", "title")
_LONGEST_TITLE = 200
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


@functools.cache
def keys_of(kind: str) -> tuple[str, ...]:
    """Return every key that a kind of brief may have."""
    recipe = kinds.find(kind)
    inputs = (field.name for field in fields(recipe.brief))
    return *HEADER, *inputs, *(_surveys.keys() if recipe.files else ())


@functools.cache
def quantities_of(kind: str) -> dict[str, Kind]:
    """Return the unit and the range of each input that is a number or a list of them."""
    return declared_kinds(kinds.find(kind).brief)


def value_of(kind: str, key: str, typed: object) -> Any:
    """Return the value of a known key, in SI units if it has any."""
    if key == "title":
        return title_of(typed)
    if key in quantities_of(kind):
        return _quantity(kind, key, typed)
    if hint := get_type_hints(kinds.find(kind).brief).get(key):
        return choice(key, typed, _options(hint))
    return _surveys.checked(key, typed)


def example_of(kind: str, key: str) -> str:
    """Return the starter's value for a key, as it is typed. A list is cut to two values."""
    value = _starters.examples(kind).get(key)
    return "" if value is None else _starters.as_toml(value[:2] if type(value) is list else value)


def title_of(title: object) -> str:
    """Return a title on one line."""
    if not isinstance(title, str):
        raise ValueError(f"title: {shown(title)} is not text; put it in quotation marks")
    line = " ".join(title.split())
    if len(line) > _LONGEST_TITLE:
        raise ValueError(f"title: it has {len(line)} characters; shorten it to {_LONGEST_TITLE}")
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in line):
        raise ValueError("title: it holds a control character; write a backslash as \\\\")
    return line


def _quantity(kind: str, key: str, typed: object) -> float | list[float]:
    quantity, starter = quantities_of(kind)[key], _starters.examples(kind).get(key)
    one = starter[0] if type(starter) is list else starter
    example = "" if one is None else _starters.as_toml(one)
    if not quantity.series:
        return to_si(key, typed, quantity, example)
    if not isinstance(typed, list) or not typed:
        fault = (
            "the list is empty; give its values"
            if typed == []
            else f"{shown(typed)} must be a list"
        )
        raise ValueError(f"{key}: {fault}, as in {example_of(kind, key)}")
    # The starter's first value would be a poor example for the tenth, so a bare number stays.
    unit = str(one).partition(" ")[2]
    examples = (f'"{v} {unit}"' if unit and type(v) in (int, float) else example for v in typed)
    return [
        to_si(f"{key}, value {n}", item, quantity, like)
        for n, (item, like) in enumerate(zip(typed, examples, strict=True), 1)
    ]


def _options(hint: Any) -> tuple[Any, ...]:
    if get_origin(hint) is Literal:
        return get_args(hint)
    return (True, False) if hint is bool else sum(map(_options, get_args(hint)), ())


def choice(key: str, value: object, options: tuple[Any, ...]) -> Any:
    """Return the option that a value names, in any letter case."""
    text = str(value).strip().lower()
    for option in options:
        is_named = isinstance(value, str | type(option)) and text == str(option).lower()
        if is_named or _TRUTHS.get(text, text) is option:
            return option
    guesses = nearest(text, (option for option in options if isinstance(option, str)))
    mend = (
        f"did you mean {shown(guesses[0])}?" if guesses else f"use {', '.join(map(shown, options))}"
    )
    raise ValueError(f"{key}: {shown(value)} is not a choice; {mend}")


def nearest(word: str, options: Iterable[str], cutoff: float = 0.6) -> list[str]:
    """Return the options that a word may be a slip for, the likeliest first."""
    lowered = {option.lower(): option for option in options}
    close = difflib.get_close_matches(word[:80].lower(), lowered, n=5, cutoff=cutoff)
    return [lowered[option] for option in close]


def fault_of(kind: str, key: str, typed: object) -> str:
    """Return what is wrong with the value of a known key, if anything."""
    try:
        value_of(kind, key, typed)
    except ValueError as error:
        return str(error)
    return ""


def stray(kind: str, key: str, typed: object, given: Collection[str]) -> str:
    """Return the refusal of a key that this kind of brief does not have."""
    known, name = keys_of(kind), shown(key)[1:-1]
    free = [other for other in known if other not in given]
    fitting = [other for other in nearest(key, free) if not fault_of(kind, other, typed)]
    surest = nearest(key, known, cutoff=0.85)[:1]
    if guesses := [other for other in surest if other in free] or fitting:
        mend = f"did you mean {guesses[0]}?"
    else:
        mend = f"remove the line; `forestmech new {kind}` shows the keys"
    if surest and surest[0] in given and not nearest(key, fitting, cutoff=0.75):
        mend = f"{surest[0]} is given already, so remove the line"
    fault = (
        f"a {kind} brief has no such key"
        if key.isascii()
        else "the key has a letter that is not English"
    )
    return f"{name}: {fault}; {mend}"


def kind_with(keys: Collection[str]) -> str | None:
    """Return the kind of brief that these keys belong to, if most of them belong to one."""
    inputs = set(keys) - set(HEADER)

    def fit(kind: str) -> tuple[int, int]:
        return len(inputs.intersection(keys_of(kind))), -len(keys_of(kind))

    best = max(kinds.NAMES, key=fit) if inputs else None
    return best if best and 2 * fit(best)[0] > len(inputs) else None
