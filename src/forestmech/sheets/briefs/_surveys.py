"""Let a brief name a survey in place of its ground, and state what the file leaves in doubt.

A kind whose brief has ``distance`` and ``elevation`` takes `FILES` as its ``files``, and puts
`STARTER` after those two in its starter.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from forestmech.sheets.briefs._values import shown
from forestmech.sheets.kinds import BriefKind, Typed, Unset
from forestmech.sheets.kinds._starters import as_toml
from forestmech.surveys import OPTIONS, Stated, Survey, read_survey

_KEY = "profile"
_PREFIX = f"{_KEY}_"

FILES = {_KEY: (("distance", "elevation"), read_survey)}
STARTER = {_KEY: Unset("profile.csv", "text or xlsx; its path starts at this file's folder")}


@dataclass(frozen=True)
class Reading:
    """The survey that a brief names."""

    name: str
    path: Path
    survey: Survey

    @property
    def inputs(self) -> dict[str, Any]:
        """The inputs that the file stands for."""
        return {name: getattr(self.survey.profile, name) for name in FILES[_KEY][0]}

    @property
    def warnings(self) -> list[str]:
        """What is in doubt."""
        return [f"{self.name}: {doubt}" for doubt in self.survey.warnings]

    def as_text(self) -> str:
        """Say how the file was read."""
        return self.survey.as_text(self.name)

    def as_record(self) -> dict[str, Any]:
        """Return the same as data for JSON."""
        return {"file": self.name, **self.survey.as_record()}


@contextmanager
def recalled(reading: Reading | None) -> Iterator[None]:
    """Add a survey's doubts to a refusal, since ground that was misread may be its cause."""
    try:
        yield
    except ValueError as error:
        if reading and reading.warnings:
            raise ValueError(". ".join([str(error), *reading.warnings])) from None
        raise


def keys() -> tuple[str, ...]:
    """Return the key that names the file, and then those of its options."""
    return _KEY, *(_PREFIX + option for option in OPTIONS)


def checked(key: str, typed: Any) -> Any:
    """Return the value of one of the `keys`, or raise a ``ValueError``."""
    if key == _KEY and not (isinstance(typed, str) and typed.isprintable()):
        mend = "write / between folders" if isinstance(typed, str) else "put it in quotation marks"
        raise ValueError(f"{_KEY}: {shown(typed)} is not a file's name; {mend}")
    if key.startswith(_PREFIX):
        _stated({key: typed})
    return typed


def _stated(options: Typed) -> Stated:
    return Stated(**{k.removeprefix(_PREFIX): v for k, v in options.items()}, prefix=_PREFIX)


def _lost(path: Path, name: str) -> ValueError:
    """Return the refusal of a name that is no file's. Windows hides endings, and ignores case."""
    with suppress(OSError):
        stem = path.name.partition(".")[0].lower()
        for other in sorted(path.parent.iterdir()):
            is_table = other.suffix.lower() in (".csv", ".txt", ".tsv", ".xlsx") and other.is_file()
            if is_table and other.name.partition(".")[0].lower() == stem:
                guess = as_toml(name.removesuffix(path.name) + other.name)
                return ValueError(f"there is no such file; did you mean {guess}?")
    return ValueError("there is no such file; give its path from the brief's folder")


def read(kind: BriefKind, typed: Typed, folder: Path) -> Reading | None:
    """Read the survey that a brief names, if it names one."""
    options = {key: typed[key] for key in keys()[1:] if key in typed}
    if _KEY not in typed:
        if options:
            stray = next(iter(options))
            raise ValueError(f"{stray}: the brief names no {_KEY}; name one, or remove the line")
        return None
    (names, reader), name = kind.files[_KEY], typed[_KEY]
    if both := [other for other in names if other in typed]:
        raise ValueError(f"{_KEY}: the file stands for {' and '.join(both)}; remove one or other")
    stated, path = _stated(options), folder / checked(_KEY, name).replace("\\", "/")
    try:
        if not path.is_file():
            raise _lost(path, name)
        return Reading(name, path, reader(path, stated))
    except (OSError, ValueError) as error:
        raise ValueError(f"{_KEY}: {shown(name)}: {error}") from None
