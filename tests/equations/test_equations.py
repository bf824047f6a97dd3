"""Every numbered equation is true as the book prints it, and a misprint in it would be caught."""

import re

import pytest

from forestmech._notation import SYMBOL
from forestmech.verification.coverage import BARE_DEFINITIONS
from tests.equations.harness import cases
from tools import book_data

PRINTED = {label: entry["latex"] for label, entry in book_data.collect()["equations"].items()}
CHECKED = [label for label in PRINTED if label not in BARE_DEFINITIONS]
CASES = cases()

SLIPS = {
    "+": "-",
    "-": "+",
    r"\pm": r"\mp",
    r"\mp": r"\pm",
    r"\le": r"\ge",
    r"\ge": r"\le",
    r"\sin": r"\cos",
    r"\cos": r"\sin",
    r"\tan": r"\sin",
    r"\sinh": r"\cosh",
    r"\cosh": r"\sinh",
    r"\max": r"\min",
    r"\min": r"\max",
}
TOKEN = re.compile(
    r"\\(?:begin|end|operatorname)\{\w+\}|\\\\\[\w+\]|\\log_\{10\}|\\(?:int|sum)_\S*|e(?=\^\{)"
    rf"|(?P<symbol>{SYMBOL})|(?P<number>\d+(?:\.\d+)?)|\\[A-Za-z]+|\\.|."
)


def misprints(text):
    """Yield the equation with one sign, function, number or symbol wrong, for each that it has."""
    for token in TOKEN.finditer(text):
        if token["symbol"]:
            wrong = f"{{1.5 {token[0]}}}"
        elif token["number"]:
            wrong = f"{{{float(token[0]) + 1:g}}}"
        elif token[0] in SLIPS:
            wrong = SLIPS[token[0]]
        else:
            continue
        yield f"{text[: token.start()]}{wrong}{text[token.end() :]}"


def case_of(label):
    assert label in CASES, f"{label} has no case in tests/equations"
    return CASES[label]


@pytest.mark.parametrize("label", CHECKED)
def test_equation_is_true_as_printed(label):
    case_of(label).check(PRINTED[label])


@pytest.mark.sweep
@pytest.mark.parametrize("label", CHECKED)
def test_any_one_misprint_would_be_caught(label):
    case, missed = case_of(label), []
    case.check(PRINTED[label])
    for wrong in misprints(PRINTED[label]):
        try:
            case.check(wrong)
        except AssertionError as error:
            assert str(error).startswith(f"{label}: ")
        else:
            missed += [] if says_the_same(case, wrong, PRINTED[label]) else [wrong]
    assert not missed, f"{label} would pass as {missed}"


def says_the_same(case, first, second):
    """A factor on a side that equals zero changes nothing."""
    pairs = zip(case.relations(first), case.relations(second), strict=True)
    return all(a == b or (a.sign == b.sign == "=" and a.right == b.right == 0) for a, b in pairs)


@pytest.mark.parametrize("label", CHECKED)
def test_case_asks_the_library_or_says_how_it_is_derived(label):
    case = case_of(label)
    assert case.derived or case.calls_library(), label


def test_no_case_is_left_over_and_bare_definitions_are_few():
    assert CASES.keys() <= set(CHECKED)
    assert BARE_DEFINITIONS.keys() <= PRINTED.keys()
    assert len(BARE_DEFINITIONS) < 10
    assert all(BARE_DEFINITIONS.values())
