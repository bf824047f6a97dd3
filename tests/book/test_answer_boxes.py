"""Type right and wrong answers into the built site's exercises."""

import pytest
from bs4 import BeautifulSoup

from tests.book.html_checks import PHONE, SITE, chromium
from tests.book.test_sections import SECTIONS, choices, each, hand_answers
from tools.refresh import BOOK

pytestmark = pytest.mark.html


def built(notebook):
    return (SITE / notebook.relative_to(BOOK.parent)).with_suffix(".html")


@pytest.fixture(scope="module")
def page():
    with chromium() as browser:
        yield browser.new_page(offline=True, viewport=PHONE)


def answer(page, section, label, typed):
    """Type into the box with this label, press Enter, and return its live region."""
    url = built(BOOK / f"{section}.ipynb").as_uri()
    if page.url != url:
        page.goto(url)
    box = page.get_by_label(label, exact=True)
    box.fill(typed)
    box.press("Enter")
    return box.locator("..").get_by_role("status")


@each(SECTIONS)
def test_an_exercise_by_hand_has_a_box_for_each_answer_of_its_solution(path):
    html = BeautifulSoup(built(path).read_text("utf-8"), "html.parser")
    for label, stored in hand_answers(path).items():
        boxes = html.select(f"#{label} form.answers input")
        assert boxes
        values = [float(box["data-value"]) for box in boxes]
        assert values == pytest.approx([box["value"] for box in stored], rel=1e-4)


# By hand, 1/R₀ = (1000/2.6 + 512/1.3)/1512 and the stress is 210 000 · 0.005 (1/2.6 − 1/R₀).
LEAF = "machines/leaf_spring", "Signed stress in the 10 mm leaf, in MPa"
# 0.99 · 0.01/0.0005² = 39,600.
TRIALS = "band_saw/reliability", "Trials for a probability of failure of 1 %"
# The exercise's tables give 0.043 %, which is 2 % above the exact value.
RISK = "band_saw/first_order", "Estimated probability of failure, in %"


@pytest.mark.parametrize(
    ("box", "typed", "words"),
    [
        (LEAF, "-137", "Right"),
        (LEAF, "−136,8", "Right"),
        (LEAF, " -1.37e2 MPa ", "Right"),
        (LEAF, "-139", "Close"),
        (LEAF, "137", "Check the sign"),
        (LEAF, "-0.137", "Check the unit"),
        (LEAF, "-150", "Try again"),
        (LEAF, "0", "Try again"),
        (LEAF, "-137 or -150", "one number"),
        (LEAF, "<b>", "one number"),
        (LEAF, "Infinity", "one number"),
        (TRIALS, "39,600", "Right"),
        (TRIALS, "39 600", "Right"),
        (TRIALS, "39,6", "Check the unit"),
        (RISK, "0,043", "Right"),
        (RISK, "0.05", "Try again"),
    ],
)
def test_a_box_marks_what_is_typed(page, box, typed, words):
    assert words in answer(page, *box, typed).inner_text()


def test_a_mark_has_a_colour_fits_a_phone_and_keeps_the_answer_back(page):
    colours = set()
    for typed in ("-137", "-139", "137"):
        mark = answer(page, *LEAF, typed)
        colours.add(mark.evaluate("mark => getComputedStyle(mark).color"))
        place = mark.bounding_box()
        assert 0 <= place["x"] < place["x"] + place["width"] <= PHONE["width"]
        assert not any(character.isdigit() for character in mark.inner_text())
    assert len(colours) == 3


def test_a_mark_goes_when_its_answer_is_changed(page):
    mark = answer(page, *LEAF, "-137")
    page.keyboard.type("0")
    assert mark.inner_text() == ""


@each(SECTIONS)
def test_a_question_has_a_button_for_each_option(path):
    html = BeautifulSoup(built(path).read_text("utf-8"), "html.parser")
    for label, stored in choices(path).items():
        assert [button["value"] for button in html.select(f"#{label} input")] == stored["options"]


def test_a_question_marks_the_option_that_is_picked(page):
    page.goto(built(BOOK / "machines/leaf_spring.ipynb").as_uri())
    question, marks = page.locator("#ex-leaf-thickest form"), []
    for option in ("", "(b)", "(a)"):
        if option:
            question.get_by_label(option).check()
            assert question.get_by_role("status").inner_text() == ""
        question.get_by_role("button", name="Check").click()
        marks.append(question.get_by_role("status").inner_text())
    # Twice the thickness gives twice the stress.
    assert marks == ["Choose an answer first.", "✗ Not right. Try again.", "✓ Right."]
