"""Print the code of the cells tagged ``print``, and shrink ties to marks on their equations."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from tools.pages.outputs import elements
from tools.print import latex


def _parts(parent: nodes.Element, name: str) -> list[nodes.Element]:
    return [part for part in parent.findall(nodes.Element) if name in part["classes"]]


def _abridge(cell: nodes.Element) -> None:
    if "tag_print" not in cell["classes"]:
        for part in (*_parts(cell, "cell_input"), *_parts(cell, "tie-report")):
            part.parent.remove(part)
    outputs = [part for part in _parts(cell, "cell_output") if part.children]
    if "tag_hide-cell" in cell["classes"] or not (outputs or _parts(cell, "cell_input")):
        cell.parent.remove(cell)
    elif outputs and outputs[0].next_node(nodes.math_block):
        # Or the text below would run on from the formula, after a stray space.
        outputs[0] += latex(r"\par")


class _PrintCode(SphinxPostTransform):
    # Before solutions leave their pages.
    default_priority = 690
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for equation in self.document.findall(nodes.math_block):
            if equation.get("tied"):
                equation[:] = [nodes.Text(rf"\marktied {equation.astext().strip()}")]
        for cell in elements(self.document, "cell_code"):
            _abridge(cell)
        for line in _parts(self.document, "working"):
            line[:] = [latex(r"\workedline{"), *line.children, latex("}")]


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_post_transform(_PrintCode)
    return {"parallel_read_safe": True}
