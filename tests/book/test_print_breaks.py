"""The rules for page breaks hold wherever the foot of the page falls."""

import re
import shutil

import pytest
from docutils import nodes
from docutils.core import publish_doctree
from pypdf import PdfReader

from tools.build_pdf import PDF, TEX, typeset
from tools.pages.typography import _bind_units
from tools.print.tables import _drop_empty_columns, _let_run_over_pages


def table_of(*rows):
    lines = "".join(f"   {row}\n" for row in rows)
    return publish_doctree(f".. csv-table::\n   :header-rows: 1\n\n{lines}")[0]


def test_only_a_wholly_empty_column_is_dropped():
    table = table_of("Name,Unit,Note", "a,,", "b,,own")
    _drop_empty_columns(table)
    cells = [[cell.astext() for cell in row] for row in table.findall(nodes.row)]
    assert cells == [["Name", "Note"], ["a", ""], ["b", "own"]]
    assert table[0]["cols"] == len(list(table.findall(nodes.colspec))) == 2


def test_long_table_breaks_three_rows_from_its_ends_and_not_under_a_heading():
    table = table_of("Name", *"abcd", "**e**", *"fghi")
    _let_run_over_pages(table)
    rows = [row.astext() for row in table.next_node(nodes.tbody)]
    assert [row for row in rows if "keeprow" not in row] == list("cdfi")


@pytest.mark.parametrize("text", ["30 °C", "**30** mm", "*30 kN*", ":math:`l = 30` m"])
def test_number_is_bound_to_its_unit(text):
    page = publish_doctree(f"Take {text} in 2 steps.")
    _bind_units(None, page)
    assert re.search("30\N{NO-BREAK SPACE}\\S+ in 2 steps", page.astext())


def pages_of(folder, sample, heights):
    """Set a sample in the book's style, below a rule of each height in turn."""
    assert PDF.exists(), "There is no PDF: run `make pdf`."
    for path in TEX.parent.iterdir():
        if path.suffix in {".sty", ".cls", ".ttf", ".ist", ".xdy"}:
            shutil.copy(path, folder)
    preamble, _ = TEX.read_text("utf-8").split(r"\begin{document}")
    body = "".join(rf"\clearpage\noindent\rule{{1pt}}{{{h}pt}}\par {sample}" for h in heights)
    tex = folder / "sample.tex"
    preamble = preamble.replace(r"\makeindex", "")
    tex.write_text(rf"{preamble}\begin{{document}}{body}\end{{document}}", "utf-8")
    return PdfReader(typeset(tex)).pages


@pytest.mark.pdf
def test_split_listing_has_two_lines_on_each_page(tmp_path):
    listing = "\\begin{sphinxVerbatim}\n" + "code\n" * 9 + "\\end{sphinxVerbatim}\n"
    pages = pages_of(tmp_path, listing, range(540, 600, 2))
    lines = {page.extract_text().count("code") for page in pages}
    assert 2 in lines
    assert min(lines) == 2


@pytest.mark.pdf
def test_waiting_figure_is_set_after_a_list_and_never_lost(tmp_path):
    figure = r"\begin{figure}\rule{1pt}{250pt}\caption{Drawing}\end{figure}"
    items = r"\begin{itemize}" + r"\item Point " * 12 + r"\end{itemize}"
    heights = range(450, 690, 20)
    pages = pages_of(tmp_path, rf"{figure}{items}\placefigures{{4}}Onward", heights)
    words = re.findall("Drawing|Point", "".join(page.extract_text() for page in pages))
    order = "".join(word[0] for word in words)
    assert re.fullmatch(f"(DP{{12}}|P{{12}}D){{{len(heights)}}}", order)


@pytest.mark.pdf
def test_kept_rows_of_a_long_table_share_a_page(tmp_path):
    kept, free = r"row \keeprow \\ ", r"row \\ "
    table = rf"\begin{{longtable}}{{l}}{kept * 2}{free * 4}{kept * 2}{free}\end{{longtable}}"
    pages = pages_of(tmp_path, table, range(540, 690, 10))
    rows = {page.extract_text().count("row") for page in pages}
    assert min(rows - {0}) == 3
