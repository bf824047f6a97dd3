"""Turn a brief's text into a table, or say how to mend the line that is not TOML."""

import re
import tomllib
from collections.abc import Callable
from typing import Any, NamedTuple

from forestmech.sheets.briefs._values import shown
from forestmech.sheets.kinds._starters import as_toml

_QUOTES = "\"'“”„‟«»‘’‚‹›"
_LONG_STRING = r'"""(?:\\[\s\S]|[^\\])*?(?:"{3,5}|\Z)' + r"|'''[\s\S]*?(?:'{3,5}|\Z)"
_STRING = r'"(?:\\.|[^"\\\n])*+"' + r"|'[^'\n]*+'"
_NOT_CODE = re.compile(rf"#.*|{_LONG_STRING}|{_STRING}|[\"'].*")
# A title may have quotation marks and commas of its own, so one value takes its whole line.
_ENDS_LINE, _ENDS_VALUE = r"(?=[ \t]*+(?:#|$))", r"(?=[ \t]*+(?:[],}#=.]|$))"
_QUOTED = re.compile(
    rf"#.*|\\.|{_LONG_STRING}|(?:{_STRING}){_ENDS_VALUE}"
    rf"|^(?P<key>[ \t]*+[\w-]++[ \t]*+=[ \t]*+)(?!{_STRING}|\"\"\"|''')"
    rf"(?P<line>[{_QUOTES}](?>«[^«»\n]*+»|“[^“”\n]*+”|.)*?[{_QUOTES}]){_ENDS_LINE}"
    rf"|(?P<item>[{_QUOTES}].*?[{_QUOTES}]){_ENDS_VALUE}|[{_QUOTES}].*",
    re.MULTILINE,
)
# A brief that is copied from Markdown may come with its fence.
_FENCE = re.compile(r"^```\w*+ *+$", re.MULTILINE)
# The time and memory that tomllib takes grow as the square of a dotted key's length.
_DEEPEST, _LONGEST_WORD = 12, 200
_TOO_DEEP = re.compile(rf"(?:\.[\w \t\"-]*+){{{_DEEPEST}}}|[\w]{{{_LONGEST_WORD}}}")
_HEADING = re.compile(r"^[ \t]*+\[\[?[ \t]*+(\w[\w. -]*+)\]", re.MULTILINE)


class Hearing(NamedTuple):
    """What a brief's reader would say of a value for some key, and a value that it would take."""

    fault: str
    example: str


Listener = Callable[[str, object], Hearing]


def table_of(text: str, hear: Listener) -> dict[str, Any]:
    """Read TOML as people type it. A mend is offered only once `hear` finds no fault with it."""
    if not text.strip():
        raise ValueError("the brief is empty; `forestmech new KIND` prints one to start from")
    # Text copied from a page or a word processor brings spaces that TOML does not know.
    text = re.sub(r"[^\S\n\t]", " ", re.sub("[\u200b\ufeff\u00ad]", "", text))
    try:
        return _loaded(text)
    except tomllib.TOMLDecodeError:
        text = _QUOTED.sub(_straightened, _FENCE.sub("", text))
    try:
        return _loaded(text)
    except tomllib.TOMLDecodeError as error:
        raise ValueError(_mend(text, str(error), hear)) from None


def headings(text: str) -> list[str]:
    """Return the names in the lines such as ``[pivot]``."""
    return [name.strip() for name in _HEADING.findall(_code(text))]


def _code(text: str) -> str:
    """Empty the strings and comments, and leave every line in its place."""
    return _NOT_CODE.sub(lambda found: '""' + "\n" * found[0].count("\n"), text)


def _loaded(text: str) -> dict[str, Any]:
    code, depth = _code(text), 0
    excess = _TOO_DEEP.search(code)
    for bracket in re.finditer(r"[][{}]", code):
        depth = depth + 1 if bracket[0] in "[{" else max(depth - 1, 0)
        if depth > _DEEPEST:
            excess = bracket
            break
    if excess:
        number = code.count("\n", 0, excess.start()) + 1
        raise ValueError(
            f"line {number} is far too long or too deeply nested for a brief;"
            ' write each input as key = "value"'
        )
    return tomllib.loads(text)


def _straightened(found: re.Match[str]) -> str:
    """Give a value straight quotation marks in place of a word processor's."""
    quoted = found["line"] or found["item"]
    if not quoted or (quoted[0] + quoted[-1]).isascii():
        return found[0]
    return (found["key"] or "") + as_toml(quoted[1:-1])


def _is_toml(line: str) -> bool:
    try:
        tomllib.loads(line)
    except tomllib.TOMLDecodeError:
        return False
    return True


def _mend(text: str, complaint: str, hear: Listener) -> str:
    lines, code = text.rstrip().split("\n"), _code(text).split("\n")
    place = re.search(r"at line (\d+)", complaint)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    if opened := _open_list(code[: number - 1]):
        key = code[opened - 1].partition("=")[0].strip()
        if "=" in code[number - 1] or not place:
            return f"line {opened}: {shown(key)[1:-1]}: the list is not closed; end it with ]"
        return f"line {number}: {_of_a_list(key, hear)}"
    line = lines[number - 1].strip()
    if heading := _HEADING.match(line):
        return f"line {number}: a brief has no sections; remove the heading [{heading[1][:40]}]"
    if not place and (long := re.search("\"\"\"|'''", text)):
        number = text.count("\n", 0, long.start()) + 1
        return f"line {number}: three quotation marks stand together; write one at each end"
    entry = re.fullmatch(r"(\w[\w -]{0,50}?) *[=:]+\s*(.*)", line)
    if not entry:
        return (
            f"line {number}: {shown(line)} is not TOML; write"
            ' key = "value" or key = ["value", "value"], and start a comment with #'
        )
    key = "_".join(entry[1].split())
    if "overwrite" in complaint:
        return f"line {number}: {key}: it is given twice; remove one"
    return f"line {number}: {_of_an_entry(key, entry[2], hear)}"


def _open_list(code: list[str]) -> int:
    """Return the line of a list that these lines leave open, or 0."""
    opened = 0
    for number, line in enumerate(code, 1):
        if line.count("[") != line.count("]"):
            opened = number if line.count("[") > line.count("]") else 0
    return opened


def _of_a_list(key: str, hear: Listener) -> str:
    example = hear(key, []).example or '["value", "value"]'
    name = shown(key)[1:-1]
    if not example.startswith("["):
        return f"{name}: it takes one value, as in {name} = {example}"
    return (
        f"{name}: write a list as {example}, with each value in quotation marks and a comma after"
    )


def _of_an_entry(key: str, text: str, hear: Listener) -> str:
    is_sound = _is_toml(f"key = {text}")
    typed = re.sub(rf"^((?:{_STRING})?[^#]*)#.*", r"\1", text).strip()
    if typed.startswith("{"):
        return f'{key}: write pairs on one line, as {{ distance = "Station", elevation = 3 }}'
    if typed.startswith("[") and not is_sound:
        return _of_a_list(key, hear)
    value = tomllib.loads(f"key = {text}")["key"] if is_sound else _meant(typed)
    fault, example = hear(key, value)
    if value == "":
        return f"{key}: it has no value; " + (
            f"write one, as in {key} = {example}" if example else "remove the line"
        )
    if fault or len(line := f"{key} = {as_toml(value)}") > 2 * _LONGEST_WORD:
        return fault or f"{key}: put the value between one pair of straight quotation marks"
    if is_sound or isinstance(value, bool | int):
        return f"{key}: write the line as {line}"
    if "\\" in typed:
        return f"{key}: a backslash is special between double quotation marks; write {line}"
    return f"{key}: put the value in straight quotation marks: {line}"


def _meant(typed: str) -> object:
    """Return the value that some text which is not TOML most likely stands for."""
    bare = typed.strip(f"{_QUOTES} ;,")
    if bare.lower() in ("true", "false"):
        return bare.lower() == "true"
    if re.fullmatch("[0-9]+", bare):
        return int(bare[:_LONGEST_WORD])
    if re.fullmatch(r"\"[\d.,]+\" ?[^\"]+", typed):
        return bare.replace('"', "")
    # The marks of minutes and seconds, and the end of a quotation inside a title, are the value's.
    inner = re.fullmatch(r'"(.*)"', typed)
    return inner[1].strip() if inner and not re.fullmatch('"(.*)"', inner[1]) else bare
