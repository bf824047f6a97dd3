"""Shape the LaTeX output as a book: cover, imprint, introduction, chapters and appendices."""

from pathlib import Path
from typing import Any

import matplotlib
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.transforms.post_transforms import SphinxPostTransform

from forestmech.figures.machines.overview import machine
from tools import project
from tools.book_data import OPENING
from tools.pages.numbering import declared_label
from tools.print import latex

_IMPRINT = "book/imprint"

_FONTS = r"""
\usepackage{mathptmx}
\setmainfont{FreeSerif}[Extension=.otf, UprightFont=*, ItalicFont=*Italic, BoldFont=*Bold,
  BoldItalicFont=*BoldItalic]
\setsansfont{FreeSans}[Extension=.otf, UprightFont=*, ItalicFont=*Oblique, BoldFont=*Bold,
  BoldItalicFont=*BoldOblique]
\setmonofont{DejaVuSansMono}[Path=./, Extension=.ttf, Scale=0.8, UprightFont=*,
  ItalicFont=*-Oblique, BoldFont=*-Bold, BoldItalicFont=*-BoldOblique]
"""

_STYLE = (
    "hmargin=25mm, vmargin=25mm, verbatimwithframe=false, VerbatimColor={rgb}{0.96,0.96,0.95},"
    " verbatimhintsturnover=false, TitleColor={rgb}{0,0.27,0.42},"
    " InnerLinkColor={rgb}{0,0.35,0.56}, OuterLinkColor={rgb}{0,0.35,0.56},"
    " div.note_title-icon={}, div.warning_title-icon={}"
)


_WARNING = (
    r"\begingroup\sphinxsetup{div.note_title-background-TeXcolor={rgb}{0.99,0.85,0.75},"
    r" div.note_border-TeXcolor={rgb}{0.84,0.37,0}}"
)


def _configure(app: Sphinx, config: Config) -> None:
    config.latex_elements = {
        "papersize": "a4paper",
        "pointsize": "11pt",
        "extraclassoptions": "oneside",
        "fontpkg": _FONTS,
        "releasename": "Edition",
        "fncychap": "",
        "preamble": r"\usepackage{textbook}",
        "maketitle": rf"\cover{{{project()['version']}}}",
        # The contents follow the imprint, which is a page of the book.
        "tableofcontents": "",
        "sphinxsetup": _STYLE,
    }
    # matplotlib carries a sturdier code font than the small TeX installation does.
    fonts = Path(matplotlib.get_data_path(), "fonts", "ttf")
    files = [*fonts.glob("DejaVuSansMono*.ttf"), Path(__file__).with_name("textbook.sty")]
    config.latex_additional_files = [str(path) for path in files]


def _draw_cover(app: Sphinx) -> None:
    if app.builder.format == "latex":
        Path(app.outdir).mkdir(parents=True, exist_ok=True)
        machine().savefig(Path(app.outdir, "cover.pdf"))


def _counter_for(label: str) -> str:
    if label in OPENING:
        return rf"\openingpage{{{label}}}"
    if label.isdigit():
        return rf"\numberedchapter{{{int(label) - 1}}}"
    return rf"\appendix\setcounter{{chapter}}{{{ord(label) - ord('A')}}}"


class _ShapeAsBook(SphinxPostTransform):
    default_priority = 700
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        imprint = self._take_imprint()
        self._keep_boxes_together()
        self._colour_warnings()
        self._set_chapter_counters()
        self._make_introduction_a_chapter(imprint)

    def _take_imprint(self) -> list[nodes.Node]:
        """Take the imprint out of the chapters, and return it as the back of the cover."""
        pages = self.document.findall(addnodes.start_of_file)
        (page,) = (page for page in pages if page["docname"] == _IMPRINT)
        page.parent.remove(page)
        section = next(page.findall(nodes.section))
        labels = "".join(rf"\label{{{_IMPRINT}:{name}}}" for name in (*section["ids"], ":doc"))
        opening = latex(rf"\begin{{imprint}}\phantomsection{labels}")
        return [opening, *section.children[1:], latex(r"\end{imprint}")]

    def _keep_boxes_together(self) -> None:
        for code in list(self.document.findall(nodes.literal_block)):
            lines = min(code.astext().count("\n") + 2, 7)
            code.parent.insert(code.parent.index(code), latex(rf"\keeplines{{{lines}}}"))
        for box in list(self.document.findall(lambda node: isinstance(node, nodes.Admonition))):
            position = box.parent.index(box)
            box.parent.insert(position + 1, latex(r"\end{together}"))
            box.parent.insert(position, latex(r"\begin{together}"))

    def _colour_warnings(self) -> None:
        for box in list(self.document.findall(nodes.admonition)):
            if "warning" in box["classes"]:
                position = box.parent.index(box)
                box.parent.insert(position + 1, latex(r"\endgroup"))
                box.parent.insert(position, latex(_WARNING))

    def _set_chapter_counters(self) -> None:
        for page in self.document.findall(addnodes.start_of_file):
            if label := declared_label(self.env, page["docname"]):
                page.insert(0, latex(r"\clearpage" + _counter_for(label)))
            if group := self.env.metadata[page["docname"]].get("group"):
                page.insert(0, latex(rf"\sectiongroup{{{group}}}"))

    def _make_introduction_a_chapter(self, imprint: list[nodes.Node]) -> None:
        """LaTeX drops the first page's title, and would nest all chapters in its last section."""
        root = next(self.document.findall(nodes.section))
        chapters = next(
            node for node in root.findall(nodes.compound) if "toctree-wrapper" in node["classes"]
        )
        chapters.parent.remove(chapters)
        title, *body = root.children
        introduction = nodes.section("", nodes.title("", "Introduction"), *body, ids=["preface"])
        root[:] = [
            title,
            *imprint,
            latex(r"\setcounter{secnumdepth}{-1}"),
            introduction,
            latex(r"\setcounter{secnumdepth}{1}"),
            chapters,
        ]


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _draw_cover)
    app.add_post_transform(_ShapeAsBook)
    return {"parallel_read_safe": True}
