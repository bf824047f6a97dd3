"""Every built page works offline on a phone and passes axe-core, and each check on it can fail."""

import io
import shutil
import socket

import pypdf
import pytest

from forestmech.cli import main
from tests.book.html_checks import DESKTOP, SITE, chromium, find_chromium, page_faults, reader

pytestmark = pytest.mark.html

# The theme leaves template macros in _static; they are not pages.
PAGES = sorted(
    {"index.html"}
    | {
        path.relative_to(SITE).as_posix()
        for path in SITE.rglob("*.html")
        if not path.is_relative_to(SITE / "_static")
    }
)
MATHJAX = f'<script src="{SITE.as_uri()}/_static/mathjax/tex-chtml.js"></script>'
SECTION = SITE / "book/machines/shear_knife.html"
WIDE = '<div style="width: 500px">wide</div>'


@pytest.fixture(scope="module")
def browser():
    assert (SITE / "index.html").exists(), "There is no site: run `make browser-test`."
    with chromium() as browser:
        yield browser


@pytest.fixture
def fault_kinds(browser, tmp_path):
    """Return a function that gives the kinds of fault in a small page with the given body."""
    site = tmp_path / "site"
    site.mkdir()
    (tmp_path / "outside.html").touch()
    (site / "other.html").write_text('<p id="there">There</p>')
    (site / "corrupt.png").write_text("not an image")

    def kinds(body):
        page = site / "page.html"
        head = "<!doctype html><html lang=en><meta charset=utf-8><title>Page</title>"
        page.write_text(f"{head}<body>{body}", encoding="utf-8")
        return {fault.partition(":")[0] for fault in page_faults(browser, page, site)}

    return kinds


@pytest.mark.parametrize("name", PAGES)
def test_page(browser, name):
    if faults := page_faults(browser, SITE / name, SITE):
        pytest.fail("\n".join(faults), pytrace=False)


# Only a wide window shows the side bars, which are alike on every page.
@pytest.mark.parametrize(
    ("name", "mode"),
    [
        ("book/intro.html", "light"),
        ("book/intro.html", "dark"),
        ("book/machines/shear_knife.html", "dark"),
        ("book/appendix/course_project.html", "dark"),
        ("book/appendix/reference_parts.html", "dark"),
    ],
)
def test_page_in_a_wide_window(browser, name, mode):
    assert page_faults(browser, SITE / name, SITE, DESKTOP, mode) == []


@pytest.fixture(scope="module")
def class_set(tmp_path_factory):
    """A review task, since it has designs that fail, and the sheet of one of those."""
    folder = tmp_path_factory.mktemp("class")
    assert (
        main(["variants", "coil-spring", "--task", "review", "--count", "2", "--out", str(folder)])
        == 0
    )
    sheet = ["--html", str(folder / "sheet.html")]
    assert any(main(["calc", str(brief), *sheet]) == 1 for brief in sorted(folder.rglob("*.toml")))
    return folder


@pytest.mark.parametrize("name", ["sheet.html", "handout.html", "solutions.html"])
def test_page_for_a_class(browser, class_set, name):
    (page,) = class_set.rglob(name)
    assert page_faults(browser, page, class_set) == []


def test_sound_page_passes(fault_kinds):
    body = rf"""{MATHJAX}<p id="here" class="math">\(\frac12 \boldsymbol x\)</p>
        <p>From $5 to $10. <code>\frac</code></p>
        <a href="#here">a</a> <a href="other.html#there">b</a> <a href="#">c</a>
        <div style="overflow-x: auto" tabindex="0">{WIDE}</div>"""
    assert fault_kinds(body) == set()


FAULTY_PAGES = {
    "maths not typeset": ('<span class="math">x</span>', {"maths"}),
    "TeX in prose": (r"<p>The stress \sigma</p>", {"maths"}),
    "dollars in a table": ("<table><tr><td>$R_0$</td></tr></table>", {"maths"}),
    "TeX error": (rf"{MATHJAX}\(x^1^2\)", {"maths", "color-contrast"}),
    "undefined macro": (rf"{MATHJAX}\(\nosuchmacro\)", {"maths"}),
    "lost equation label": (rf"{MATHJAX}\(\eqref{{lost}}\)", {"maths", "aria-hidden-focus"}),
    "exception": ("<script>nothing()</script>", {"script"}),
    "console error": ("<script>console.error('broken')</script>", {"script"}),
    "lost script": ('<script src="lost.js"></script>', {"request"}),
    "lost image": ('<img src="lost.png" alt="a">', {"request", "image"}),
    "corrupt image": ('<img src="corrupt.png" alt="a">', {"image"}),
    "lost page": ('<a href="lost.html">a</a>', {"link"}),
    "lost anchor here": ('<a href="#lost">a</a>', {"link"}),
    "lost anchor there": ('<a href="other.html#lost">a</a>', {"link"}),
    "link out of the site": ('<a href="../outside.html">a</a>', {"link"}),
    "lost redirect": ('<meta http-equiv="Refresh" content="0; url=lost.html">', {"link"}),
    "wide page": (WIDE, {"width"}),
    "worked line cut off": (
        f'<p class="working"><span class="math" style="display: inline-flex; overflow: hidden;'
        f' width: 90px">\\(a + b + c + d + e + f\\)</span></p>{MATHJAX}',
        {"width"},
    ),
    "wide when unfolded": (f"<article><details>{WIDE}</details></article>", {"width"}),
    "constant declared twice": ("<script>const a = 1</script>" * 2, {"script"}),
    "failed check in plain ink": ("<table><tr><td>FAIL</td></tr></table>", {"result"}),
    "failed verdict in plain ink": ("<p><strong>Fails: Rod force.</strong></p>", {"result"}),
    "result out of view": (
        f'<div style="overflow-x: auto" tabindex="0"><table><tr><td>{WIDE}<td>pass</table></div>',
        {"result"},
    ),
    "nameless summary": ("<details><summary></summary>a</details>", {"summary-name"}),
    "label unlike the text": (
        '<button aria-label="Toggle">Show the set-up</button>',
        {"label-content-name-mismatch"},
    ),
    "pale text": ('<p style="color: #bbb">Pale text</p>', {"color-contrast"}),
    "nameless input": ("<input>", {"label"}),
}


@pytest.mark.parametrize("name", FAULTY_PAGES)
def test_fault_is_found(fault_kinds, name):
    body, expected = FAULTY_PAGES[name]
    assert fault_kinds(body) == expected


def test_network_is_blocked_and_external_links_are_not_fetched(fault_kinds):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}"
        assert fault_kinds(f'<script src="{url}/a.js"></script>') == {"request"}
        assert fault_kinds(f'<a href="{url}/a.html">a</a>') == set()
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_the_theme_does_not_hide_wide_content_from_the_check(browser, tmp_path):
    site = shutil.copytree(SITE, tmp_path / "site")
    page = site / "book" / "intro.html"
    html = page.read_text(encoding="utf-8")
    page.write_text(html.replace("</article>", f"{WIDE}</article>"), encoding="utf-8")
    assert "width: <div> wide" in page_faults(browser, page, site)


@pytest.mark.parametrize("drawing", ["img", ".slider"])
def test_a_figure_is_enlarged_and_put_back(browser, drawing):
    with reader(browser) as context:
        page = context.new_page()
        page.goto(SECTION.as_uri())
        name = page.locator(f"figure:has({drawing})").first.get_attribute("id")
        figure = page.locator(f"#{name}")
        width = figure.locator(drawing).bounding_box()["width"]
        figure.get_by_role("button", name="Enlarge").press("Enter")
        assert page.locator(f"dialog.enlarged {drawing}").bounding_box()["width"] > 2 * width
        page.keyboard.press("Escape")
        assert figure.locator(drawing).bounding_box()["width"] == width


def test_dark_mode_prints_in_dark_ink(browser):
    with reader(browser, DESKTOP, "dark") as context:
        page = context.new_page()
        page.goto(SECTION.as_uri())
        printed = pypdf.PdfReader(io.BytesIO(page.pdf(page_ranges="1"))).pages[0]
        assert page.locator("html").get_attribute("data-theme") == "dark"
    ink, inks = None, []
    for operands, operator in printed.get_contents().operations:
        if operator == b"rg":
            ink = sum(operands) / 3
        elif operator in (b"Tj", b"TJ"):
            inks.append(ink)
    assert max(inks) < 0.5


def test_icons_are_drawn_without_their_script(browser):
    assert (SITE / "_static/scripts/fontawesome.js").stat().st_size < 1000
    with reader(browser) as context:
        page = context.new_page()
        page.goto(SECTION.as_uri())
        glyphs = page.locator(".fa-solid, .fas").evaluate_all(
            "icons => icons.map(icon => getComputedStyle(icon, '::before').content)"
        )
    assert glyphs
    assert "none" not in glyphs


def test_a_missing_browser_is_a_failure(monkeypatch, tmp_path):
    monkeypatch.delenv("CHROMIUM", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(pytest.fail.Exception, match="set CHROMIUM"):
        find_chromium()
