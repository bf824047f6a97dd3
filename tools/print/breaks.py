"""Mark where a figure may interrupt the printed text, and where a page may not end."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from tools.print import latex

# Characters in about three lines.
_SHORT = 300


def _inline(code: str) -> nodes.inline:
    # Raw text on its own comes with a blank line, which would end the paragraph of an equation.
    return nodes.inline("", "", latex(code))


def _blocks(section: nodes.section) -> list[nodes.Element]:
    elements = (child for child in section.children if isinstance(child, nodes.Element))
    return [child for child in elements if not isinstance(child, nodes.Invisible)]


def _shows_checks(block: nodes.Element) -> bool:
    return any(table.get("of_checks") for table in block.findall(nodes.table))


def _starts_afresh(above: nodes.Element, block: nodes.Element) -> bool:
    """Return whether a block can be read after an interruption."""
    if isinstance(block, nodes.paragraph):
        return not block.astext()[:1].islower() and not _shows_checks(above)
    return isinstance(block, nodes.Admonition)


def _leads_into(above: nodes.Element, block: nodes.Element) -> bool:
    """Return whether a short paragraph is the heading of the list, table or cell below it."""
    text = above.astext()
    if not isinstance(above, nodes.paragraph) or len(text) > _SHORT:
        return False
    first = next((part for part in above.children if part.astext()), None)
    is_heading = isinstance(first, nodes.strong | nodes.emphasis) or text.endswith(":")
    return is_heading and isinstance(block, nodes.Sequential | nodes.table | nodes.container)


class _MarkBreaks(SphinxPostTransform):
    # After solutions leave their pages, and before boxes are wrapped.
    default_priority = 699
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for section in list(self.document.findall(nodes.section)):
            blocks = _blocks(section)
            # The text of an exercise is a section too, with no title.
            if not blocks or not isinstance(blocks[0], nodes.title):
                continue
            if blocks[0].astext() == "Exercises":
                # Among the exercises, a figure of the text would seem to belong to one of them.
                section.parent.insert(section.parent.index(section), _inline(r"\flushfigures"))
            for above, block in zip(blocks, [*blocks[1:], None], strict=True):
                if isinstance(above, nodes.title | nodes.section | nodes.compound | nodes.raw):
                    continue
                # Straight after the block above, so that a label stays with what it names.
                position = section.index(above) + 1
                if block is None or isinstance(block, nodes.section):
                    section.insert(position, _inline(r"\par\placefigures{9}"))
                elif _starts_afresh(above, block):
                    ending = "" if isinstance(above, nodes.math_block) else r"\par"
                    section.insert(position, _inline(ending + r"\placefigures{4}\ignorespaces"))
                elif _leads_into(above, block):
                    section.insert(position, _inline(r"\keepwithnext"))
                    if block.next_node(nodes.tgroup):
                        # A long table decides for itself whether to start a new page.
                        section.insert(position - 1, _inline(r"\keeplines{7}"))


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_post_transform(_MarkBreaks)
    return {"parallel_read_safe": True}
