"""Print a page's derivations and calculations, and shrink its ties to marks on the equations."""

import ast
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from tools.pages.outputs import elements
from tools.print import latex
from tools.print.listings import Cell, called, listings

_EXPLANATION = (
    r"The tie holds. In print, the mark \tiemark{} beside an equation's number stands for such a"
    r" tie, to the derivation of that equation or of a part of it. Apart from these first examples"
    r" the printed book leaves ties out. The notebooks have them all."
)


def _part(cell: nodes.Element, name: str) -> nodes.Element | None:
    parts = cell.findall(nodes.container)
    return next((part for part in parts if name in part["classes"]), None)


def _source(cell: nodes.Element) -> str:
    code = _part(cell, "cell_input")
    return code.astext() if code else ""


def _reports(cell: nodes.Element) -> list[nodes.paragraph]:
    return [line for line in cell.findall(nodes.paragraph) if line.get("reports_ties")]


def _is_named_above(cell: nodes.Element) -> bool:
    """Return whether the paragraph before a cell introduces a function that the cell calls."""
    above = cell.parent[cell.parent.index(cell) - 1]
    names = {literal.astext() for literal in above.findall(nodes.literal)}
    return bool(names & called(ast.parse(_source(cell))))


def _print_only(cell: nodes.Element, listing: str) -> None:
    code, output = _part(cell, "cell_input"), _part(cell, "cell_output")
    if code and listing:
        block = next(code.findall(nodes.literal_block))
        code[:] = [nodes.literal_block(listing, listing, language=block["language"])]
    elif code:
        code.parent.remove(code)
    if not listing and not (output and output.children):
        cell.parent.remove(cell)
    elif output and output.next_node(nodes.math_block):
        # Or the text below would run on from the formula, after a stray space.
        output += latex(r"\par")


class _PrintCode(SphinxPostTransform):
    # Before solutions leave their pages.
    default_priority = 690
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for equation in self.document.findall(nodes.math_block):
            if equation.get("tied"):
                equation[:] = [nodes.Text(rf"\marktied {equation.astext().strip()}")]
        lesson = None
        for page in list(self.document.findall(addnodes.start_of_file)):
            if page.next_node(addnodes.start_of_file):
                continue
            cells = elements(page, "cell_code")
            tying = [cell for cell in cells if _reports(cell)]
            whole = []
            if tying and lesson is None:
                # The book's first tie is the subject of its text, and so is what that page names.
                lesson = tying[0]
                whole = [c for c in cells if c.parent is lesson.parent or _is_named_above(c)]
                (report,) = _reports(lesson)
                report[:] = [latex(_EXPLANATION)]
                report["reports_ties"] = False
            self._abridge(cells, whole)

    def _abridge(self, cells: list[nodes.container], whole: list[nodes.container]) -> None:
        printed = []
        for cell in cells:
            if "tag_hide-cell" in cell["classes"]:
                cell.parent.remove(cell)
            elif "tag_by-hand" in cell["classes"]:
                _print_only(cell, "")
            else:
                printed.append(cell)
        code = [
            Cell(_source(cell), cell in whole, "tag_by-library" in cell["classes"])
            for cell in printed
        ]
        for cell, listing in zip(printed, listings(code), strict=True):
            for report in [] if cell in whole else _reports(cell):
                report.parent.remove(report)
            _print_only(cell, listing)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_post_transform(_PrintCode)
    return {"parallel_read_safe": True}
