"""A pytest plugin that has nbval compare all that a page takes from its notebook, and quickly.

nbval runs only code cells. So each passage with numbers becomes one more cell, which displays
them, and whose expected output is what ``make refresh`` stored with the passage.
"""

from collections import defaultdict
from collections.abc import Generator, Iterator
from typing import Any

import nbformat
import pytest
from nbval.plugin import IPyNbCell, IPyNbFile

from tools.executing.kernels import TEXT_ONLY, fork_kernels
from tools.executing.prose_numbers import EVAL


def _item(file: Any, name: str, number: int, source: str, outputs: list[Any]) -> Any:
    # Without a count, nbval takes a cell for never run.
    cell = nbformat.v4.new_code_cell(source, execution_count=1, outputs=outputs)
    options = defaultdict(bool, check=True)
    return IPyNbCell.from_parent(file, name=name, cell_num=number, cell=cell, options=options)


def _with_prose(file: Any, code: Iterator[Any]) -> Iterator[Any]:
    for number, cell in enumerate(file.nb.cells):
        if cell.cell_type == "code":
            yield next(code)
        elif expressions := EVAL.findall(cell.source):
            source = "\n".join(f"display({expression})" for expression in expressions)
            stored = (item["result"]["data"] for item in cell.metadata.get("user_expressions", []))
            outputs = [nbformat.v4.new_output("display_data", data) for data in stored]
            yield _item(file, f"Numbers in passage {number}", number, source, outputs)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector: Any) -> Generator[None, Any, Any]:
    report = yield
    if isinstance(collector, IPyNbFile) and report.passed:
        # Pages take their ties, failed checks and answers from the outputs' metadata.
        collector.skip_compare = tuple(set(collector.skip_compare) - {"metadata"})
        first = _item(collector, "No pictures", 0, TEXT_ONLY, [])
        report.result = [first, *_with_prose(collector, iter(report.result))]
    return report


def pytest_collection_modifyitems(items: list[Any]) -> None:
    # For a single notebook, loading the whole library first would take longer.
    if len({item.parent for item in items if isinstance(item, IPyNbCell)}) > 1:
        fork_kernels()
