import math
import textwrap
from dataclasses import dataclass

import pytest
from IPython.lib.pretty import pretty

from forestmech.parts.load_cases import FATIGUE
from forestmech.results import NEVER_CHECKED, Assumption, Check, Checks, Result, step

STANDING = textwrap.wrap(NEVER_CHECKED, 80)
HOLDS = Check(name="Rod force", demand=150e3, capacity=200e3, unit="kN")
FAILS = Check(name="Pin shear", demand=90e6, capacity=60e6, unit="MPa")


@dataclass(frozen=True, kw_only=True)
class Jack(Result):
    bore: float = step("Bore", "mm")
    legs: int = step("Legs")
    stress: tuple = step("Stress, by leg", "MPa")
    remark: str = "not a step"


def jack(*checks):
    return Jack(bore=0.125, legs=2, stress=(-82.46e6, 104e6), checks=Checks(*checks))


@pytest.mark.parametrize(
    ("demand", "utilisation", "passed"),
    [(0, 0, True), (0.15, 0.5, True), (0.1 + 0.2, 1, True), (0.3000003, 1.000001, False)],
)
def test_check_passes_up_to_its_capacity(demand, utilisation, passed):
    check = Check(name="Travel", demand=demand, capacity=0.3)
    assert check.utilisation == pytest.approx(utilisation, rel=1e-12)
    assert check.passed is passed


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [(-1, 1), (1, 0), (1, -1), (math.nan, 1), (1, math.nan), (math.inf, 1), (1, math.inf)],
)
def test_check_that_would_mean_nothing_is_refused(demand, capacity):
    with pytest.raises(ValueError, match=f"Travel: demand must be .*got {demand} and {capacity}"):
        Check(name="Travel", demand=demand, capacity=capacity)


def test_checks_keep_their_order_and_are_found_by_name():
    checks = Checks(HOLDS, FAILS)
    assert (list(checks), len(checks), checks["Pin shear"]) == ([HOLDS, FAILS], 2, FAILS)
    with pytest.raises(KeyError, match=r"'Weld'.*Rod force.*Pin shear"):
        checks["Weld"]


def test_governing_check_has_the_highest_utilisation_and_not_the_highest_demand():
    tight = Check(name="Time", demand=5.9, capacity=6, unit="s")
    assert Checks(HOLDS, tight).governing is tight


def test_one_failed_check_fails_the_result():
    assert jack(HOLDS).passed
    result = jack(HOLDS, FAILS)
    assert (result.passed, result.checks.failed) == (False, (FAILS,))


def test_results_compare_by_value():
    assert {jack(HOLDS)} == {jack(HOLDS)}
    assert jack(HOLDS) != jack(FAILS)


def test_text_shows_steps_checks_and_verdict_in_display_units():
    assert str(jack(HOLDS, FAILS)).splitlines() == [
        "Quantity        Value       Unit",
        "Bore            125.0       mm",
        "Legs            2",
        "Stress, by leg  -82.5, 104  MPa",
        "",
        "Check      Demand  Capacity  Unit  Utilisation  Result",
        "Rod force   150.0     200.0  kN           0.75  pass",
        "Pin shear   90.00     60.00  MPa          1.50  FAIL",
        "",
        *STANDING,
        "",
        "Fails: Pin shear.",
    ]


def test_ipython_shows_the_tables_and_not_the_dataclass():
    assert pretty(jack(HOLDS)) == str(jack(HOLDS))


def test_markdown_has_two_tables_and_a_verdict():
    steps, checks, standing, verdict = jack(HOLDS, HOLDS)._repr_markdown_().split("\n\n")
    assert "| Bore | 125.0 | mm |" in steps.splitlines()
    assert "| Rod force | 150.0 | 200.0 | kN | 0.75 | pass |" in checks.splitlines()
    assert standing == NEVER_CHECKED
    assert verdict == "**Passes every check.**"


def test_name_of_a_check_stays_text_in_table_and_verdict():
    markdown = Checks(Check(name="a|b*c", demand=2, capacity=1))._repr_markdown_()
    assert markdown.count(r"a\|b\*c") == 2


def machine():
    fit = Check(name="Room", demand=0.99, capacity=1, fit=True)
    joint = Checks(FAILS, part="Pivot", not_checked=[FATIGUE, "lugs"])
    guess = Assumption(key="rod", value=0.04, unit="mm")
    return Checks(HOLDS, fit, joint, part="Ram", not_checked=[FATIGUE], assumed=[guess])


def test_nested_checks_keep_their_parts_and_list_each_gap_once():
    assert {part: len(checks) for part, checks in machine().parts.items()} == {"Ram": 2, "Pivot": 1}
    assert jack(machine()).not_checked == ("fatigue", "lugs")


def test_short_table_has_each_parts_governing_check_and_the_whole_verdict():
    assert str(machine().by_part).splitlines() == [
        "Part   Checks  Governing check  Utilisation  Result",
        "Ram         2  Rod force               0.75  pass",
        "Pivot       1  Pin shear               1.50  FAIL",
        "",
        "Assumed: rod = 40.0 mm.",
        "",
        "Not checked:",
        "- lugs",
        "",
        *STANDING,
        "",
        "Fails: Pin shear.",
    ]


def test_page_names_an_assumed_input_in_words():
    guess = Assumption(key="rod_diameter", value=0.04, unit="mm")
    assert "Assumed: rod diameter = 40.0 mm." in Checks(HOLDS, assumed=[guess])._repr_markdown_()


def test_check_of_fit_governs_only_when_it_fails_or_stands_alone():
    tight, loose = (Check(name="Room", demand=d, capacity=1, fit=True) for d in (1.1, 0.9))
    assert Checks(HOLDS, loose).without_fits.governing == HOLDS
    assert Checks(HOLDS, tight).without_fits.governing == tight
    assert Checks(loose).without_fits.governing == loose


def test_full_table_heads_each_part_and_a_selection_has_no_verdict():
    assert "| **Pivot** |" in machine()._repr_markdown_()
    assert [row[0] for row in machine().table("Pivot", "Room").rows] == ["Room", "Pin shear"]
    with pytest.raises(KeyError, match="'Pivto'"):
        machine().table("Pivto")


def test_renaming_keeps_the_lists_and_refuses_an_unknown_name():
    renamed = machine().renamed({"Rod force": "Feed force"})
    assert (renamed["Feed force"].part, renamed.not_checked) == ("Ram", ("fatigue", "lugs"))
    with pytest.raises(KeyError, match="'Weld'"):
        machine().renamed({"Weld": "Seam"})
