"""Make the notebook that a reader gets from the one that the book executed."""

import ast
import copy
import re
from collections.abc import Iterable
from typing import Any

from nbformat import from_dict, v4

from tools.notebooks.plain_markdown import Lookup, blocks

METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
# A program strips stored HTML bare until the reader runs the cell, so these stand in for it.
_PLAIN_OUTPUTS = ("image/png", "text/latex", "text/markdown", "text/plain")
_LINT_COMMENT = re.compile(r" +# (noqa|fmt:).*")
_SOLUTIONS = "solutions"


def plain_notebook(executed: Any, lookup: Lookup, *, number: str, preface: str) -> Any:
    """Return a notebook in plain Markdown, with `preface` first and its solutions last.

    `executed` has its prose's numbers glued, and `number` goes before its title.
    """
    numbers = _glued(executed.cells)

    def shown(role: str, content: str) -> str:
        return numbers[content] if role == "glue:text" else lookup(role, content)

    body: list[Any] = []
    solutions: list[Any] = []
    working: list[Any] = []
    for cell in executed.cells:
        tags = cell.metadata.get("tags", [])
        if "remove-cell" in tags:
            continue
        if cell.cell_type == "code":
            (working if "solution" in tags else body).append(_code(cell, "remove-input" in tags))
            continue
        for block in blocks(cell.source, shown):
            passage = v4.new_markdown_cell(block.text)
            if block.directive == "solution":
                solutions += [passage, *working]
                working = []
            else:
                body.append(passage)
            if block.directive == "exercise":
                body.append(v4.new_code_cell("# Your working"))
    body[0].source = re.sub(r"\A# ", f"# {number} " if number else "# ", body[0].source)

    cells = [v4.new_markdown_cell(preface), *body]
    _count(cells + solutions + working)
    metadata: dict[str, Any] = dict(METADATA)
    if solutions:
        # JupyterLab and Colab each have their own way to open with a heading folded.
        folded = {"jp-MarkdownHeadingCollapsed": True, "id": _SOLUTIONS}
        cells.append(v4.new_markdown_cell("## Solutions", id=_SOLUTIONS, metadata=folded))
        metadata["colab"] = {"collapsed_sections": [_SOLUTIONS]}
    return v4.new_notebook(cells=cells + solutions + working, metadata=from_dict(metadata))


def _glued(cells: Iterable[Any]) -> dict[str, str]:
    return {
        output.metadata.scrapbook.name: ast.literal_eval(output.data["text/plain"])
        for cell in cells
        for output in cell.get("outputs", [])
        if "scrapbook" in output.get("metadata", {})
    }


def _code(cell: Any, is_folded: bool) -> Any:
    plain = v4.new_code_cell(_LINT_COMMENT.sub("", cell.source), execution_count=1)
    plain.outputs = copy.deepcopy(cell.outputs)
    for output in plain.outputs:
        if "data" in output:
            output.data = {
                kind: output.data[kind] for kind in _PLAIN_OUTPUTS if kind in output.data
            }
    if is_folded:
        plain.metadata["jupyter"] = {"source_hidden": True}
    return plain


def _count(cells: list[Any]) -> None:
    """Number the cells, so that the same book always gives the same file."""
    for position, cell in enumerate(cells):
        cell.id = f"cell-{position}"
    for count, cell in enumerate((cell for cell in cells if cell.get("execution_count")), 1):
        for counted in (cell, *cell.outputs):
            if "execution_count" in counted:
                counted.execution_count = count
