"""Fold a notebook's code cells into the figures and solutions that follow them.

JupyterLab cannot nest a code cell in a directive. So a notebook has the cell first and the
directive after it, which reads well there, and this extension joins the two for the book.
"""

import os
import pkgutil
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx_exercise.nodes import solution_node

from forestmech.figures.page import SCREEN_DPI

_logger = logging.getLogger(__name__)


class _CellFigure(SphinxDirective):
    """A ``figure`` with no file: it captions what the cell above it draws."""

    has_content = True
    option_spec: ClassVar[dict[str, Any]] = {"name": directives.unchanged_required}

    def run(self) -> list[nodes.Node]:
        self.assert_has_content()
        text, messages = self.state.inline_text("\n".join(self.content), self.lineno)
        figure = nodes.figure("", nodes.caption("", "", *text), align="center")
        self.set_source_info(figure)
        self.add_name(figure)
        return [figure, *messages]


class _PageFigure(_CellFigure):
    """A ``drawing`` on a page that has no cells; its argument names the function that draws it."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        figure, *messages = super().run()
        picture = pkgutil.resolve_name(self.arguments[0])()
        folder = Path(self.env.doctreedir, "drawings")
        folder.mkdir(parents=True, exist_ok=True)
        stem = folder / self.arguments[0].replace(".", "-")
        for suffix in (".png", ".pdf"):
            picture.savefig(stem.with_suffix(suffix), dpi=SCREEN_DPI)
        # The star lets each builder take the format that suits it.
        source = Path(os.path.relpath(stem, self.env.srcdir)).as_posix()
        figure.insert(0, nodes.image(uri=f"/{source}.*", alt=picture.description))
        return [figure, *messages]


def _cell_before(node: nodes.Element) -> nodes.Element | None:
    position = node.parent.index(node)
    before = node.parent[position - 1] if position else None
    is_cell = isinstance(before, nodes.container) and before.get("nb_element") == "cell_code"
    return before if is_cell else None


def _adopt_drawing(figure: nodes.figure) -> None:
    cell = _cell_before(figure)
    images = list(cell.findall(nodes.image)) if cell else []
    if cell is None or not images:
        _logger.warning("a figure must follow the code cell that draws it", location=figure)
        return
    bundle = images[0].parent.parent
    (description,) = (part for part in bundle.children if part["mime_type"] == "text/plain")
    for image in images:
        image["alt"] = description.astext()
        # Pixel sizes would stop the picture from following the width of the page.
        image.attributes.pop("width", None)
        image.attributes.pop("height", None)
    cell.parent.remove(cell)
    figure.insert(0, bundle)


def _adopt_working(solution: nodes.Element) -> None:
    end = len(solution)
    while (cell := _cell_before(solution)) and "tag_solution" in cell["classes"]:
        cell.parent.remove(cell)
        solution.insert(end, cell)


class _AdoptCells(SphinxTransform):
    default_priority = 5

    def apply(self, **kwargs: Any) -> None:
        for figure in list(self.document.findall(nodes.figure)):
            if not figure.next_node(nodes.image):
                _adopt_drawing(figure)
        for solution in list(self.document.findall(solution_node)):
            _adopt_working(solution)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("figure", _CellFigure, override=True)
    app.add_directive("drawing", _PageFigure)
    app.add_transform(_AdoptCells)
    return {"parallel_read_safe": True}
