"""The kinds of brief. Each is a module of this package, with its `KIND`."""

from forestmech.sheets.kinds._kind import (
    NAMES,
    TASKS,
    BriefKind,
    Sizes,
    Typed,
    Unset,
    each,
    find,
    pinned,
)

__all__ = [
    "NAMES",
    "TASKS",
    "BriefKind",
    "Sizes",
    "Typed",
    "Unset",
    "each",
    "find",
    "pinned",
    "starter",
]


def starter(name: str) -> str:
    """Return a commented brief of a design that passes.

    It is all ASCII, which survives redirection by any shell.
    """
    # Only now, because it loads numpy.
    from forestmech.sheets.kinds import _starters

    return _starters.written(name)
