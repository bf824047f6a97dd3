"""What the commands need to know about a kind of brief, and how one is found by its name."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from forestmech.sheets import _book

if TYPE_CHECKING:
    from forestmech.inputs import Brief
    from forestmech.results import Check, Result
    from forestmech.sheets.working import Page

_MODULES = pkgutil.iter_modules([str(Path(__file__).parent)])
_FOUND = [module.name.replace("_", "-") for module in _MODULES if not module.name.startswith("_")]

NAMES = tuple(sorted(_FOUND, key=_book.rank_of_kind))
"""Every kind, in the order of the book."""

TASKS = ("check", "design", "review")
"""What a student may be asked to do with a variant."""

Typed: TypeAlias = Mapping[str, Any]
"""Some inputs, as they would be typed in a brief."""


@dataclass(frozen=True)
class Unset:
    """An optional input that a starter shows as a comment. Only a file's key needs a `note`."""

    value: Any
    note: str = ""


@dataclass(frozen=True)
class Sizes:
    """Sizes of a part, weakest first. A variant takes the first that passes the named checks.

    The name of a part stands for all of its checks. Without a ladder, the method itself picks the
    size from a series, as a student would. A `catalogue` has bought parts, such as ropes, whose
    properties a student cannot choose one by one; a design task prints it.
    """

    checks: Sequence[str]
    ladder: Sequence[Typed] = ({},)
    catalogue: bool = False

    def decides(self, check: "Check") -> bool:
        """Return whether this is one of the named checks."""
        return check.name in self.checks or check.part in self.checks


@dataclass(frozen=True, kw_only=True)
class BriefKind:
    """What the commands need to know about one design procedure.

    Parameters
    ----------
    title
        The machine or part.
    pages, more_pages
        The page or the folder of the book that teaches it, and any pages that carry on from it.
    brief, design
        The class of its inputs, and the procedure.
    drawings
        Draws a brief. It imports the figures when called, because matplotlib is slow to load.
    working
        Writes out each step and check on a `Page`, given the brief and its result.
    starter_title, starter
        A design that passes: its title, and its inputs as they are typed, under headings. Any
        optional input that is left out here is added from its declaration, as a comment.
    duty
        What sets one variant apart from another: one choice is drawn from each list. Without any,
        the kind makes no fair assignment.
    sizes
        The parts that are then sized to suit that duty, in order. A design task withholds these
        keys, and one of these checks governs every variant.
    also_find, told
        Labels of further lines that a task asks for, and the method of further lines that a slip
        gives. Prefer to mark the line itself as `asked` or `told`, which survives a rewording.
    aim
        What a good choice of sizes must do that no check asks for, as a sentence for the handout.
    fair
        Given a drawn brief and its result, whether it could be built and is worth working.
    exact
        Checks that the procedure itself sizes a part to meet, so that they are always near 1.
    files
        Keys that name a file. Each has the inputs that the file stands for, and their reader.
        The one such key is the profile, and `_surveys.FILES` declares it.
    """

    title: str
    pages: str
    more_pages: Sequence[str] = ()
    brief: type["Brief"]
    design: Callable[[Any], "Result"]
    drawings: Callable[[Any], Sequence[Any]]
    working: Callable[["Page", Any, Any], None] | None = None
    starter_title: str = ""
    starter: Mapping[str, Typed] = field(default_factory=dict)
    duty: Sequence[Sequence[Typed]] = ()
    sizes: Sequence[Sizes] = ()
    exact: Sequence[str] = ()
    also_find: Sequence[str] = ()
    aim: str = ""
    told: str | None = None
    fair: Callable[[Any, Any], bool] | None = None
    files: Mapping[str, tuple[Sequence[str], Callable[..., Any]]] = field(default_factory=dict)

    def is_exact(self, check: "Check") -> bool:
        """Return whether a check may stand at its very limit."""
        return check.fit or check.name in self.exact

    @property
    def place(self) -> str:
        """The sections or the chapter that teach it."""
        return _book.place(self.pages, *self.more_pages)

    @property
    def tasks(self) -> tuple[str, ...]:
        """Those of `TASKS` that can be set."""
        return () if not self.duty else TASKS if self.size_keys else TASKS[:1]

    @property
    def size_keys(self) -> list[str]:
        """The inputs that a student chooses in a design task."""
        rungs = (rung for sizes in self.sizes for rung in sizes.ladder)
        return list(dict.fromkeys(key for rung in rungs for key in rung))


def each(key: str, numbers: Sequence[float], unit: str = "") -> list[Typed]:
    """Return one choice for each number.

    Examples
    --------
    >>> each("stroke", [100, 120], "mm")
    [{'stroke': '100 mm'}, {'stroke': '120 mm'}]
    """
    return [{key: f"{number:g} {unit}" if unit else number} for number in numbers]


def pinned(diameter: str, bush: str, lug: str, outside: str = "") -> list[Typed]:
    """Return ever larger joints, under these keys: a bush as wide as its pin, between two lugs.

    The lugs' `outside` diameter is twice the pin's.
    """
    return [
        {diameter: f"{pin} mm", bush: f"{pin} mm", lug: f"{(pin + 5) // 10 * 5} mm"}
        | ({outside: f"{2 * pin} mm"} if outside else {})
        for pin in range(25, 121, 5)
    ]


def find(name: str) -> BriefKind:
    """Return the kind of this name."""
    kind: BriefKind = importlib.import_module(f"{__package__}.{_stem(name)}").KIND
    return kind


def _stem(name: str) -> str:
    if name not in NAMES:
        raise ValueError(f"kind must be one of {', '.join(NAMES)}; got {name!r}")
    return name.replace("-", "_")
