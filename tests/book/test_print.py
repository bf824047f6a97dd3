"""The built PDF reads as a textbook, and each check of that can fail."""

import re
from itertools import pairwise

import pytest
import yaml
from pypdf import PdfReader

from tests.book import print_checks as checks
from tests.book.pdf_checks import lettering
from tests.book.test_ties import NAMED
from tools import book_data, project
from tools.build_pdf import PDF, ROOT, TEX
from tools.refresh import notebooks

pytestmark = pytest.mark.pdf

SETTINGS = yaml.safe_load((ROOT / "_config.yml").read_text("utf-8"))
TABLE = "Check Demand Capacity Unit Utilisation Result\nGrip 1 2 N 0.50 pass\n"
ASKED = "Exercise 1.1 (By hand)\nHow much? Solution on page 2\n"
SOLVED = "Solution 1.1 Exercise on page 1\n"


@pytest.fixture(scope="module")
def book():
    assert PDF.exists(), "There is no PDF: run `make pdf`."
    return PdfReader(PDF)


@pytest.fixture(scope="module")
def runs(book):
    """The lettering of each page after the imprint, under its printed number."""
    return dict(list(zip(book.page_labels, lettering(TEX.with_suffix(".pdf")), strict=True))[2:])


@pytest.fixture(scope="module")
def pages(runs):
    return {label: "".join(text for text, _ in page) for label, page in runs.items()}


def squeezed(text):
    """The reader loses the spaces of bold type."""
    return "".join(text.split())


def flat(text):
    return " ".join(text.split())


def opening(book, title):
    def entries(outline):
        for item in outline:
            yield from entries(item) if isinstance(item, list) else [item]

    (item,) = (item for item in entries(book.outline) if item.title.endswith(title))
    return book.get_destination_page_number(item)


def after_the_lesson(book, pages):
    """Section 1.1 teaches how to tie a formula, so it shows that code."""
    start = opening(book, "Tensioning the saw")
    return {label: pages[label] for label in book.page_labels[start:]}


def test_cover_has_title_author_edition_and_drawing(book):
    cover = book.pages[0]
    text = squeezed(cover.extract_text())
    assert all(
        squeezed(fact) in text
        for fact in (SETTINGS["title"], SETTINGS["author"], project()["version"])
    )
    assert cover["/Resources"]["/XObject"]


def test_imprint_follows_the_cover(book):
    text = squeezed(book.pages[1].extract_text())
    facts = (f"Edition {project()['version']}", "MIT licence", "How to cite")
    assert all(squeezed(fact) in text for fact in facts)


def test_ties_leave_no_log(book, pages):
    assert not checks.tie_logs(after_the_lesson(book, pages))


def test_marks_stand_on_the_tied_equations_and_no_others(pages):
    equations = book_data.collect()["equations"]
    tied = {equations[label]["number"] for _, label in NAMED}
    marked = re.findall(r"\((\w+\.\d+)\) *(?:▷◁|\./|⋈)", "\n".join(pages.values()))
    assert sorted(marked) == sorted(tied)


def test_no_two_figures_have_one_number(pages):
    numbers = re.findall(r"^Fig\. *(\w+\.\d+):", "\n".join(pages.values()), re.M)
    assert {"I.1", "II.1", "1.1"} <= set(numbers)
    assert len(set(numbers)) == len(numbers)


def test_no_figure_stands_between_two_exercises_of_a_section(pages):
    starts = r"^(Exercises$|Exercise \d+\.\d+ \(|Fig\. *\w+\.\d+:)"
    found = re.findall(starts, "\n".join(pages.values()), re.M)
    assert found.count("Exercises") > 40
    strays = [a for a, b in pairwise(found) if a.startswith("Fig") and b.startswith("Exercise ")]
    assert not strays


def test_mark_is_explained_once(pages):
    assert flat(" ".join(pages.values())).count("leaves ties out") == 1


def test_code_that_only_presents_is_left_out(book, pages):
    end = book.page_labels[opening(book, "Solutions to the exercises")]
    chapters = {n: text for n, text in after_the_lesson(book, pages).items() if int(n) < int(end)}
    assert not checks.presenting_code(chapters)


def test_derivations_keep_their_sympy(pages):
    printed = squeezed("".join(pages.values()))
    assert "sp.dsolve(equation,ics={tension.subs(theta,0):T_2})" in printed
    # This one shares its cell with a tie.
    assert "(hoop,)=sp.solve(2*tension*h-p*D_c,tension)" in printed


def test_no_verdict_is_parted_from_its_table(runs):
    # A terminal's output is quoted in part, and may have a verdict with no table.
    prose = {
        label: "".join("\n" if "Mono" in font else text for text, font in page)
        for label, page in runs.items()
    }
    assert "Passeseverycheck." in squeezed("".join(prose.values()))
    assert not checks.parted_verdicts(prose)


def test_every_exercise_is_solved_at_the_back(pages):
    written = sum(path.read_text("utf-8").count("{exercise}") for path in notebooks())
    assert "".join(pages.values()).count("Exercise on page") == written
    assert not checks.solutions_among_exercises(pages)
    assert not checks.wrong_pointers(pages)


def test_library_reference_stays_on_the_site(pages):
    text = flat(" ".join(pages.values()))
    assert "Libraryreference" not in squeezed(text)
    assert not re.search(r"library reference(?! in the web edition|, on the book.s site)", text)


def test_failed_checks_are_set_apart(runs):
    def fonts(word):
        outcome = re.compile(rf"(?:^|\d) *{word}\s*$")
        found = {font for page in runs.values() for text, font in page if outcome.search(text)}
        return {font for font in found if "Mono" not in font}

    assert fonts("FAIL")
    assert fonts("pass")
    assert not fonts("FAIL") & fonts("pass")


@pytest.mark.parametrize(
    ("check", "sound", "faulty"),
    [
        (checks.tie_logs, ["We tie it."], ["pin.area agrees with the derivation at 200 inputs"]),
        (checks.presenting_code, ["sum(loads.values())"], ['values(("Bore", bore, "mm"))']),
        (checks.parted_verdicts, [TABLE + "Fails: Grip."], [TABLE, "Fails: Grip."]),
        (checks.parted_verdicts, [TABLE], [TABLE, f"Passes every check.\n{TABLE}"]),
        (checks.solutions_among_exercises, [ASKED, SOLVED], [ASKED + SOLVED]),
        (checks.wrong_pointers, [ASKED, SOLVED], [ASKED, "", SOLVED]),
        (checks.wrong_pointers, [ASKED, SOLVED], [ASKED, SOLVED.replace("page 1", "page 7")]),
        (checks.wrong_pointers, [ASKED, SOLVED], ["Exercise 1.1 (By hand)", SOLVED]),
    ],
)
def test_fault_is_found(check, sound, faulty):
    def numbered(texts):
        return {str(number): text for number, text in enumerate(texts, 1)}

    assert not check(numbered(sound))
    assert check(numbered(faulty))
