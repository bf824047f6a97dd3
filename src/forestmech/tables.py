"""A table that reads well in a terminal, a notebook and the book."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

_NUMBER = re.compile(r"[-+]?\d[\d.]*( %)?|–|")


def escape_markdown(text: str) -> str:
    """Return Markdown that shows `text` as it is written."""
    return re.sub(r"([\\`*_{}\[\]<>|$&~#@])", r"\\\1", " ".join(text.split()))


class Maths(str):
    """LaTeX that a table typesets. Any other cell is shown as plain text."""


class Heading(str):
    """The first cell of a row that names the group of rows below it."""


class Failure(str):
    """The cell which says that its row fails. A page sets that row apart."""


class Displayable:
    """Shows as Markdown in a notebook, and as ``str(self)`` where that cannot be rendered."""

    def __init_subclass__(cls) -> None:
        # IPython prefers a dataclass's own __repr__ to a _repr_pretty_ that it only inherits.
        super().__init_subclass__()
        cls._repr_pretty_ = cls._repr_pretty_  # type: ignore[method-assign]

    def _repr_markdown_(self) -> str:
        raise NotImplementedError

    def _metadata(self) -> dict[str, Any]:
        """Return what the book's pages must know of this output, without reading its words."""
        return {}

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        return {}, self._metadata()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


@dataclass(frozen=True)
class Table(Displayable):
    """Rows of text under a header. Columns of numbers align to the right.

    Parameters
    ----------
    header
        The columns' names.
    rows
        The cells, which are shown as plain text.

    Examples
    --------
    >>> print(Table(["Part", "Bore"], [["knife", "160"], ["jack", "80"]]))
    Part   Bore
    knife   160
    jack     80
    """

    header: Sequence[str]
    rows: Sequence[Sequence[object]]

    def __post_init__(self) -> None:
        for number, row in enumerate(self.rows, 1):
            if len(row) != len(self.header):
                raise ValueError(f"row {number} has {len(row)} cells, not {len(self.header)}")

    def _lines(self) -> list[list[str]]:
        return [[_one_line(cell) for cell in row] for row in (self.header, *self.rows)]

    def _numeric(self) -> list[bool]:
        columns = zip(*self._lines(), strict=True)
        return [all(_NUMBER.fullmatch(cell) for cell in column[1:]) for column in columns]

    def _metadata(self) -> dict[str, Any]:
        cells = ((r, c, cell) for r, row in enumerate(self.rows) for c, cell in enumerate(row))
        failed = [[row, column] for row, column, cell in cells if isinstance(cell, Failure)]
        return {"checks": {"failed": failed}} if failed else {}

    def __str__(self) -> str:
        lines = [
            [f"[{cell}]" if isinstance(cell, Heading) else cell for cell in line]
            for line in self._lines()
        ]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        aligns = [">" if numeric else "<" for numeric in self._numeric()]
        pattern = "  ".join(f"{{:{a}{w}}}" for a, w in zip(aligns, widths, strict=True))
        return "\n".join(pattern.format(*line).rstrip() for line in lines)

    def _repr_markdown_(self) -> str:
        header, *rows = ([_markdown_cell(cell) for cell in line] for line in self._lines())
        rule = ["--:" if numeric else ":--" for numeric in self._numeric()]
        return "\n".join(f"| {' | '.join(line)} |" for line in (header, rule, *rows))


def _one_line(cell: object) -> str:
    text = " ".join(str(cell).splitlines())
    return type(cell)(text) if isinstance(cell, Maths | Heading) else text


def _markdown_cell(text: str) -> str:
    if isinstance(text, Maths):
        return f"${text}$" if text else ""
    if isinstance(text, Heading):
        return f"**{escape_markdown(text)}**"
    return text.replace("-", "−") if _NUMBER.fullmatch(text) else escape_markdown(text)
