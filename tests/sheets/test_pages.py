"""A sheet on paper and on a screen."""

import io

import pypdf
import pytest
from bs4 import BeautifulSoup

from forestmech.sheets import _drawings, kinds, pages, variants
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.sheet import calculate
from tests.book.html_checks import chromium

# The width of A4 between the sheet's margins, in CSS pixels.
PAPER = {"width": round(174 / 25.4 * 96), "height": 1000}
TOO_WIDE = """() => [...document.querySelectorAll("math, table")]
    .filter(each => each.getBoundingClientRect().right > innerWidth + 1)
    .map(each => (each.closest(".line") ?? each).textContent.trim().slice(0, 60))"""


@pytest.fixture(autouse=True)
def undrawn(monkeypatch):
    monkeypatch.setattr(_drawings, "images", lambda sheet: [])


def starter(kind):
    return calculate(parse_brief(kinds.starter(kind)))


def test_a_line_reads_as_on_paper():
    page = BeautifulSoup(pages.sheet_page(starter("knife")), "html.parser")
    lines = {
        line.select_one(".label").text: "".join(line.select_one(".maths").text.split())
        for line in page.select(".line")
    }
    assert lines["Width of the flat"] == "b2=b−b1=180mm−20.78mm=159.2mm"
    assert lines["Bush pressure"].endswith("=54.19MPa60MPa=0.9032≤1,pass")
    assert [label.text.strip() for label in page("label")] == ["Name", "Group", "Date"]


@pytest.fixture(scope="module")
def paper():
    with chromium() as browser:
        page = browser.new_page(viewport=PAPER)
        page.emulate_media(media="print")
        yield page


@pytest.mark.html
@pytest.mark.parametrize("kind", kinds.NAMES)
def test_sheet_fits_a4(kind, paper):
    paper.set_content(pages.sheet_page(starter(kind)))
    assert paper.evaluate(TOO_WIDE) == []


@pytest.mark.html
def test_each_solution_starts_a_page_of_a4(paper):
    paper.set_content(pages.solutions_page(variants.assign("jaw", count=2, seed=1)))
    printed = pypdf.PdfReader(io.BytesIO(paper.pdf(prefer_css_page_size=True))).pages
    assert (printed[0].mediabox.width, printed[0].mediabox.height) == pytest.approx(
        (595, 842), abs=1
    )
    assert sum("variant" in "".join(page.extract_text().split())[:50] for page in printed[1:]) == 2
