"""Put on a page what its outputs say of themselves, in their metadata.

So no later step reads an output's words to tell a failed check, a tie or an exercise's answers.
"""

from collections.abc import Mapping
from itertools import chain
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util import logging

from tools.executing.cache import executed, is_notebook

_logger = logging.getLogger(__name__)


def elements(parent: nodes.Element, name: str) -> list[nodes.container]:
    """Return the parts of a notebook, such as each ``"cell_code"``, that are within a node."""
    return [part for part in parent.findall(nodes.container) if part.get("nb_element") == name]


def mark_checks(output: nodes.Element, checks: Mapping[str, Any]) -> None:
    """Give classes to an output's table of checks, to its failed rows and to its verdict."""
    table = list(output.findall(nodes.table))[checks.get("table", 0)]
    table["of_checks"] = True
    table["classes"] += checks.get("layout", "").split()
    rows: list[Any] = list(table.findall(nodes.row))[1:]
    for row, column in checks.get("failed", []):
        rows[row]["classes"].append("failed")
        rows[row][column]["classes"].append("outcome")
    if "passed" in checks:
        *caveats, verdict = table.parent[table.parent.index(table) + 1 :][: checks["caveats"] + 1]
        for caveat in caveats:
            caveat["classes"].append("caveat")
        verdict["classes"] += ["verdict", "passed" if checks["passed"] else "failed"]


class _MarkOutputs(SphinxTransform):
    # Before figures take their outputs from the cells.
    default_priority = 4

    def apply(self, **kwargs: Any) -> None:
        if not is_notebook(self.env, self.env.docname):
            return
        cells = executed(self.env, self.env.docname).cells
        for cell in elements(self.document, "cell_code"):
            outputs = (each for each in cells[cell["cell_index"]].outputs if "data" in each)
            for shown, output in zip(elements(cell, "mime_bundle"), outputs, strict=False):
                cell.setdefault("answers", []).extend(output.metadata.get("answers", []))
                if "checks" in output.metadata:
                    mark_checks(shown, output.metadata["checks"])
                if "hidden" in output.metadata:
                    shown.parent.remove(shown)
                if "working" in output.metadata:
                    next(shown.findall(nodes.paragraph))["classes"].append("working")
                if "ties" in output.metadata:
                    self._mark_ties(shown, output.metadata["ties"])

    def _mark_ties(self, output: nodes.Element, ties: Mapping[str, list[str]]) -> None:
        next(output.findall(nodes.paragraph))["classes"].append("tie-report")
        equations = {each.get("label"): each for each in self.document.findall(nodes.math_block)}
        for label in chain(*ties.values()):
            if label in equations:
                equations[label]["tied"] = True
            else:
                _logger.warning(f"a tie names {label}, which is not on its page", location=output)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_transform(_MarkOutputs)
    return {"parallel_read_safe": True}
