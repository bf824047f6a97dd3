"""A notebook's lines of working are evaluated, and break to fit a phone."""

import math
import re

import pytest

from forestmech.machines import leaf_suspension
from forestmech.notebook import Working, choice, sheet_line
from forestmech.results import Check
from forestmech.sheets.working._breaks import tokens, width_of
from tests.catalogue import example_brief

SPRING = example_brief(leaf_suspension.design)


def ram():
    return Working({"F_r": (36e3, "kN"), "p": (14e6, "MPa"), "h_i": ([0.01, 0.02], "mm")})


def test_a_line_quotes_the_book_and_puts_its_numbers_in():
    work = ram()
    line = str(work.line("D_c", "mm", "eq-cylinder", where={r"\varphi": "0"}))
    symbol, formula, numbers, result = line.split(" = ")
    assert (symbol, result) == ("D_c", r"\mathbf{57.22}\,\mathrm{mm}")
    assert "F_r" in formula and r"36\,\mathrm{kN}" in numbers
    assert work["D_c"] == pytest.approx(math.sqrt(4 * 36e3 / (math.pi * 14e6)))


def test_a_briefs_inputs_are_known_by_their_symbols():
    assert Working(SPRING)[r"k_\mathrm{dyn} P"] == 6000


@pytest.mark.parametrize(
    ("formula", "options", "cause"),
    [
        ("F_r/p", {"equals": 2.6e-3}, "by hand, but 0.0026 by the library"),
        ("F_x/p", {}, "F_x is not known"),
        ("eq-cylinder", {}, "does not give A"),
        ("eq-lost", {}, "eq-lost is not known"),
        ("F_r/(p - p)", {}, "has no value"),
        ("F_r/", {}, "cannot read"),
        ("h_i^2", {}, "say which item"),
        ("h_i^2", {"item": 3}, "from 1 to 2"),
        ("F_r/p", {"item": 1}, "has no items"),
    ],
)
def test_a_line_that_cannot_be_made_is_refused_with_its_cause(formula, options, cause):
    with pytest.raises(ValueError, match=cause):
        ram().line("A", "mm²", formula, **options)


def test_a_check_says_whether_it_passes_and_must_be_the_librarys():
    work = ram()
    assert str(work.check("Force", "F_r", "2 F_r")).endswith(r"\le 1 (passes)")
    assert "> 1" in str(work.check("Force", "2 F_r", "F_r"))
    with pytest.raises(ValueError, match="not 80000"):
        work.check("Force", "F_r", "2 F_r", equals=Check(name="x", demand=36e3, capacity=80e3))


def test_a_list_is_kept_whole_and_tabulated():
    work = ram()
    assert "400.0" in str(work.line("A_i", "mm²", "h_i^2", item=2))
    assert work.table("Leaf", "h_i", "A_i").rows == [[1, "10", "100.0"], [2, "20", "400.0"]]


def test_a_long_line_is_cut_into_whole_narrow_pieces_that_say_the_same():
    work = ram()
    line = work.line(
        "x", "", r"\frac{F_r + F_r + F_r + F_r + F_r + F_r}{p\,(F_r/p + F_r/p + F_r/p)}"
    )
    pieces = re.findall(r"\$\\displaystyle (.*?)\{\}\$", line._repr_markdown_())
    assert max(map(width_of, pieces)) <= 34 < width_of(line.sides[2])
    assert {list(tokens(piece))[-1][1] for piece in pieces} == {0}
    assert re.sub(r"\{\}|\s", "", "".join(pieces)) == re.sub(r"\s", "", str(line))


def test_a_sheets_line_is_found_by_its_field_or_its_check():
    stress = leaf_suspension.design(SPRING).static_stress[1]
    assert f"{stress / 1e6:.1f}" in str(sheet_line(SPRING, "static_stress", item=2))
    assert str(sheet_line(SPRING, "U-bolts fit leaves")).startswith("U-bolts fit leaves: ")
    with pytest.raises(ValueError, match=r"no line 'colour'.*Assembled radius"):
        sheet_line(SPRING, "colour")


@pytest.mark.parametrize("truths", [(False, False), (True, True), (True,)])
def test_a_question_needs_one_true_option_among_several(truths):
    with pytest.raises(ValueError, match="exactly one"):
        choice(**dict(zip("ab", truths, strict=False)))
