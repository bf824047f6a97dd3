"""Set the glossary as a dictionary, in two columns."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from tools.print import latex

# Nothing hyphenates the Cyrillic, so the narrow columns cannot be justified.
_OPEN = (
    r"\begingroup\setlength{\columnsep}{16pt}\begin{multicols}{2}"
    r"\small\raggedright\setlength{\parskip}{4pt plus 2pt}"
)
_CLOSE = r"\end{multicols}\endgroup{}"
_ENTRY = r"\interlinepenalty=10000 \hangindent=1em \relax "


def _run_in(item: nodes.Element) -> nodes.paragraph:
    term, definition, translations = item.children
    return nodes.paragraph(
        "",
        "",
        latex(_ENTRY),
        nodes.strong("", "", *term.children),
        latex(r"\enspace "),
        *definition[0].children,
        latex(r"\newline{\footnotesize "),
        *translations[0].children,
        latex("}"),
    )


class _TwoColumns(SphinxPostTransform):
    default_priority = 690
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for box in list(self.document.findall(nodes.container)):
            if "terms" in box["classes"]:
                entries = map(_run_in, box.findall(nodes.definition_list_item))
                box.parent.replace(box, [latex(_OPEN), *entries, latex(_CLOSE)])


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_latex_package("multicol")
    app.add_post_transform(_TwoColumns)
    return {"parallel_read_safe": True}
