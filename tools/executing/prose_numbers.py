"""The numbers that a notebook's prose shows through ``{eval}``."""

import itertools
import re
from collections.abc import Iterable, Iterator
from typing import Any

import nbformat

EVAL = re.compile(r"\{eval\}`([^`]+)`")

# What myst_nb.glue sends, since importing that would cost each kernel two seconds.
# The value goes quoted, or the role would read 2.50 as a number and show 2.5.
_GLUE = """\
def _glue(name, value):
    metadata = {"scrapbook": {"name": name, "mime_prefix": ""}}
    display({"text/plain": repr(str(value))}, raw=True, metadata=metadata)
"""


def hidden_cell(source: str) -> Any:
    """Return a code cell that runs but leaves no trace on the page."""
    return nbformat.v4.new_code_cell(source, metadata={"tags": ["remove-cell"]})


def glued(cells: Iterable[Any]) -> Iterator[Any]:
    """Turn each ``{eval}`` into a glued output, which, unlike it, can be served from a cache."""
    count = itertools.count(1)
    yield hidden_cell(_GLUE)
    for cell in cells:
        if cell.cell_type == "markdown" and (expressions := EVAL.findall(cell.source)):
            named = {f"number-{next(count)}": expression for expression in expressions}
            yield hidden_cell("\n".join(f"_glue({name!r}, {named[name]})" for name in named))
            for name in named:
                cell.source = EVAL.sub(f"{{glue:text}}`{name}`", cell.source, count=1)
        yield cell
