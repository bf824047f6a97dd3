"""Read a brief: a TOML file that names its kind and its format, and gives the inputs."""

import functools
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import MISSING, dataclass, fields, replace
from pathlib import Path
from typing import Any, BinaryIO

from forestmech._text_files import decode, guessed_page, is_legible
from forestmech.inputs import Brief, declared_inputs
from forestmech.sheets import kinds
from forestmech.sheets.briefs import _entries, _slips, _surveys, _toml
from forestmech.sheets.briefs._values import shown
from forestmech.sheets.kinds import _starters

FORMAT = _starters.FORMAT
"""The newest format of brief that this version reads, and the one that it writes."""

LARGEST_FILE = 100_000
"""The size in bytes above which a file cannot be a brief."""


@dataclass(frozen=True, kw_only=True)
class Case:
    """A brief that has been read.

    Parameters
    ----------
    kind, title
        As the file gives them.
    typed
        The inputs as they were typed.
    brief
        The same, checked and in SI units.
    files
        The other files that were read for it.
    survey
        How its profile was read, if it names one.
    doubts
        Warnings of values that were read as typed, but look like slips.
    """

    kind: str
    title: str
    typed: kinds.Typed
    brief: Brief
    files: tuple[Path, ...] = ()
    survey: _surveys.Reading | None = None
    doubts: tuple[str, ...] = ()


def read_brief(path: str | os.PathLike[str]) -> Case:
    """Read a brief from a file. Bad content raises a one-line ``ValueError``."""
    with Path(path).open("rb") as file:
        return read_stream(file, Path(path).parent)


def read_stream(stream: BinaryIO, folder: Path = Path()) -> Case:
    """Read a brief from bytes in any encoding that an editor may have saved."""
    data = stream.read(LARGEST_FILE + 1)
    if len(data) > LARGEST_FILE:
        raise ValueError(f"this is too large for a brief; the limit is {LARGEST_FILE // 1000} kB")
    _require_one_encoding(data)
    text, page = decode(data), guessed_page(data)
    guess = f"the file is not UTF-8, and was read as {page}"
    try:
        case = parse_brief(text, folder)
    except ValueError as error:
        if page and any(not c.isascii() and c in text for c in set(str(error))):
            raise ValueError(f"{error}. Also, {guess}; if wrongly, save it as UTF-8") from None
        raise
    if page and not is_legible(case.title, page):
        doubt = f"title: {guess}, so its letters may be wrong; save it as UTF-8"
        return replace(case, doubts=(doubt, *case.doubts))
    return case


def _require_one_encoding(data: bytes) -> None:
    """Refuse UTF-8 with a stray byte, all of whose letters a code page would garble."""
    text = data.decode("utf-8", errors="replace")
    strays = text.count("\N{REPLACEMENT CHARACTER}")
    if b"\0" not in data and 0 < 2 * strays < sum(not c.isascii() for c in text):
        line = text.count("\n", 0, text.index("\N{REPLACEMENT CHARACTER}")) + 1
        raise ValueError(
            f"line {line} has a letter that is not UTF-8 like the rest; type it again,"
            " and save the file as UTF-8"
        )


def parse_brief(text: str, folder: Path = Path()) -> Case:
    """Read a brief from its text. A file that it names is looked for from `folder`.

    Examples
    --------
    >>> parse_brief(kinds.starter("knife")).brief.pressure
    17000000.0
    """
    table = _toml.table_of(text, functools.partial(_hearing, text))
    # Before all else: a newer brief may have kinds and keys that are unknown here.
    _require_format(table.get("format", FORMAT))
    _refuse_sections(text)
    name = _kind_of(table)
    for key, value in table.items():
        if key not in _entries.keys_of(name):
            raise ValueError(_entries.stray(name, key, value, table))
    kind, title = kinds.find(name), checked_title(table.get("title", ""))
    typed = {key: value for key, value in table.items() if key not in _entries.HEADER}
    survey = _surveys.read(kind, typed, folder) if kind.files else None
    inputs: dict[str, Any] = survey.inputs if survey else {}
    _require_all(name, [*typed, *inputs])
    declared = declared_inputs(kind.brief)
    doubts: list[str] = []
    for key in (key for key in typed if key in declared):
        is_plain = isinstance(typed[key], str | int | float)
        inputs[key], found = (_remembered if is_plain else _entry)(name, key, typed[key])
        doubts += found
    with recalled(doubts), _surveys.recalled(survey):
        brief = kind.brief(**inputs)
    return Case(
        kind=name,
        title=title,
        typed=typed,
        brief=brief,
        files=(survey.path,) if survey else (),
        survey=survey,
        doubts=tuple(doubts),
    )


def _entry(kind: str, key: str, typed: Any) -> tuple[Any, tuple[str, ...]]:
    """Return one input's value, and the doubts about it."""
    value, quantity = _entries.value_of(kind, key, typed), _entries.quantities_of(kind).get(key)
    about = declared_inputs(kinds.find(kind).brief)[key]
    return value, tuple(_slips.doubts(key, typed, value, quantity, about) if quantity else ())


# Sizing a variant reads the same lines over and over.
_remembered = functools.lru_cache(4096, typed=True)(_entry)


@contextmanager
def recalled(doubts: Sequence[str]) -> Iterator[None]:
    """Add a brief's doubts to a refusal, since a slip may be its cause."""
    try:
        yield
    except ValueError as error:
        if unsaid := [doubt for doubt in doubts if doubt not in str(error)]:
            raise ValueError(". ".join([str(error), *unsaid]).replace("?.", "?")) from None
        raise


def checked_title(title: object) -> str:
    """Return a title on one line, or raise a ``ValueError``."""
    return _entries.title_of(title)


def _hearing(text: str, key: str, value: object) -> _toml.Hearing:
    """Try one entry of a brief whose text cannot yet be read as a whole."""
    keys = re.findall(r"^[ \t]*+(\w++)[ \t]*+=", text, re.MULTILINE)
    named = re.search(r"^[ \t]*+kind[^\w\n]++([\w-]++)", text, re.MULTILINE)
    kind = named[1].lower() if named and named[1].lower() in kinds.NAMES else None
    kind = kind or _entries.kind_with(keys)
    examples = {"format": FORMAT, "kind": kind or kinds.NAMES[0], "title": "My design"}
    example = _starters.as_toml(examples[key]) if key in examples else ""
    try:
        if key == "format":
            _require_format(value)
        elif key == "kind":
            _kind_of(dict.fromkeys(keys) | {"format": FORMAT, "kind": value})
        elif kind and key not in _entries.keys_of(kind):
            raise ValueError(_entries.stray(kind, key, value, keys))
        elif kind:
            example = example or _entries.example_of(kind, key)
            _entries.value_of(kind, key, value)
    except ValueError as error:
        return _toml.Hearing(str(error), example)
    return _toml.Hearing("", example)


def _require_format(version: object) -> None:
    if type(version) is not int or version < 1:
        raise ValueError(f"format: {shown(version)} must be a bare number, as in format = {FORMAT}")
    if version > FORMAT:
        raise ValueError(
            f"format: the brief is in format {shown(version)}, and this forestmech reads"
            f" up to format {FORMAT}; upgrade forestmech"
        )


def _refuse_sections(text: str) -> None:
    # A survey's options are the only values that are tables.
    for heading in _toml.headings(text):
        if heading not in _surveys.keys()[1:]:
            name = shown(heading)[1:-1]
            raise ValueError(f"{name}: a brief has no sections; remove the heading [{name}]")


def _kind_of(table: Mapping[str, Any]) -> str:
    for key in ("kind", "format"):
        if key in table:
            continue
        if slips := _entries.nearest(key, table, cutoff=0.75):
            mend = f"is {shown(slips[0])} a slip? Write {key}"
        elif key == "format":
            mend = f"add the line format = {FORMAT}"
        elif kind := _entries.kind_with(table):
            mend = f'add the line kind = "{kind}"'
        else:
            mend = "`forestmech new KIND` prints a brief to start from"
        raise ValueError(f"{key}: missing; {mend}")
    try:
        kind = str(_entries.choice("kind", table["kind"], kinds.NAMES))
    except ValueError:
        # The other keys tell the kind better than a misspelt name does.
        alike = _entries.nearest(str(table["kind"]), kinds.NAMES)
        guess = _entries.kind_with(table) or next(iter(alike), "")
        mend = f'did you mean "{guess}"?' if guess else "`forestmech new --help` lists the kinds"
        raise ValueError(f"kind: {shown(table['kind'])} is not a choice; {mend}") from None
    # One stray key is a slip of its own. Several may be another kind's.
    if len(table.keys() - _entries.keys_of(kind)) > 1:
        other = _entries.kind_with(table) or kind
        if other != kind:
            raise ValueError(f'kind: the keys are not those of "{kind}"; did you mean "{other}"?')
    return kind


def _require_all(kind: str, present: list[str]) -> None:
    required = (field.name for field in fields(kinds.find(kind).brief) if field.default is MISSING)
    if missing := [key for key in required if key not in present]:
        value = _starters.as_toml(_starters.examples(kind)[missing[0]])
        raise ValueError(
            f"{', '.join(missing)}: missing; add a line such as {missing[0]} = {value}"
        )
