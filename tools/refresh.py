"""Run notebooks and store their outputs as text, changing nothing that need not change.

Usage: python -m tools.refresh [NOTEBOOK ...]; with no argument, every notebook of the book,
and the package's copy of the book's equations.
"""

import sys
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from forestmech.sheets._files import write_whole
from tools import ROOT, book_data
from tools.executing.kernels import TEXT_ONLY, fork_kernels
from tools.executing.prose_numbers import EVAL
from tools.notebooks.plain_notebook import METADATA

BOOK = ROOT / "book"


class RefreshError(Exception):
    """A notebook could not be read or run."""


def notebooks() -> list[Path]:
    """Return the book's notebooks."""
    return sorted(p for p in BOOK.rglob("*.ipynb") if ".ipynb_checkpoints" not in p.parts)


def refresh(path: Path) -> bool:
    """Run a notebook and save it if anything differs; return whether it did.

    The file is untouched if a cell or an inline expression fails.
    """
    try:
        before = path.read_text(encoding="utf-8-sig")
        notebook = nbformat.reads(before, as_version=4)
        nbformat.validate(notebook)
    except (OSError, ValueError, AttributeError, nbformat.ValidationError) as error:
        raise RefreshError(f"cannot be read as a notebook: {error}") from None
    with warnings.catch_warnings():
        # On Windows, pyzmq says that it has started a thread, which does no harm.
        warnings.filterwarnings("ignore", "Proactor event loop", RuntimeWarning)
        _execute(notebook, path.parent)
    # A notebook that opens a chapter or a group of sections says so here, as front matter.
    kept = {key: value for key, value in notebook.metadata.items() if key in ("chapter", "group")}
    notebook.metadata = nbformat.from_dict(METADATA | kept)
    for cell in notebook.cells:
        _tidy(cell)
    after = nbformat.writes(notebook) + "\n"
    if after != before:
        try:
            write_whole(path.resolve().parent, {path.resolve().name: after.encode()})
        except OSError as error:
            raise RefreshError(f"cannot be saved: {error.strerror or error}") from None
    return bool(after != before)


def _execute(notebook: Any, folder: Path) -> None:
    client: Any = NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        resources={"metadata": {"path": folder}},
    )
    client.reset_execution_trackers()
    with client.setup_kernel():
        client.wait_for_reply(client.kc.execute(TEXT_ONLY, silent=True))
        for index, cell in enumerate(notebook.cells):
            try:
                client.execute_cell(cell, index)
            except CellExecutionError as error:
                raise RefreshError(f"cell {index + 1}: {error.ename}: {error.evalue}") from None
            cell.metadata.pop("user_expressions", None)
            if cell.cell_type == "markdown" and (found := EVAL.findall(cell.source)):
                # JupyterLab shows these until the reader runs the notebook.
                cell.metadata["user_expressions"] = [_evaluate(client, text) for text in found]


def _evaluate(client: Any, expression: str) -> dict[str, Any]:
    request = client.kc.execute("", store_history=False, user_expressions={"value": expression})
    result = client.wait_for_reply(request)["content"]["user_expressions"]["value"]
    if result["status"] != "ok":
        raise RefreshError(f"{{eval}}`{expression}`: {result['ename']}: {result['evalue']}")
    return {"expression": expression, "result": result}


def _tidy(cell: Any) -> None:
    for key in ("execution", "collapsed", "scrolled", "jupyter", "trusted"):
        cell.metadata.pop(key, None)
    tags = set(cell.metadata.get("tags", []))
    if tags & {"solution", "hide-cell", "tie"}:
        cell.metadata["jupyter"] = {"source_hidden": True, "outputs_hidden": "solution" in tags}


def main(arguments: Sequence[str]) -> int:
    """Refresh the named notebooks, or all of them, and return the exit status."""
    status = 0
    if len(arguments) != 1:
        fork_kernels()
    if not arguments:
        # First, because a notebook that prints a calculation sheet shows the equations' numbers.
        try:
            book_data.main()
        except (OSError, ValueError, SyntaxError) as error:
            print(f"{book_data.TARGET.name}: {error}", file=sys.stderr)
            status = 1
    for path in [Path(name) for name in arguments] or notebooks():
        try:
            print(f"{path.name}: {'updated' if refresh(path) else 'unchanged'}")
        except RefreshError as error:
            print(f"{path}: {error}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        sys.exit(130)
