"""Every line of a working can be repeated on a calculator, and none is missing."""

import dataclasses
import functools
import json
import random
import re
import warnings
from pathlib import Path

import numpy as np
import pint
import pytest

from forestmech.inputs import declared_inputs
from forestmech.sheets import kinds, variants
from forestmech.sheets.briefs import parse_brief, read_brief
from forestmech.sheets.kinds import knife
from forestmech.sheets.sheet import calculate
from forestmech.sheets.working import Page, Solver, WorkingWarning, worked
from forestmech.verification._evaluation import value_of
from forestmech.verification.latex import read, symbol
from tests.catalogue import PROCEDURES

UNITS = pint.UnitRegistry()
BASES = {"[mass]": "K", "[length]": "L", "[time]": "S", "[temperature]": "T"}
UNIT = re.compile(r"\\,\\mathrm\{((?:[^{}]|\{\d\})*)\}|\\,\\%")

each_kind = pytest.mark.parametrize("kind", kinds.NAMES)


@functools.cache
def in_base_units(latex):
    """Spell a unit as a factor and powers of four symbols, by pint and not by the library."""
    if latex is None:
        return "{0.01}"
    text = re.sub(r"[{}]", "", latex).replace(r"\cdot", "*").replace(r"\mu ", "u")
    unit = UNITS(text.replace("kgf", "(9.81 N)")).to_base_units()
    powers = (f"{BASES[name]}^{{{power}}}" for name, power in unit.dimensionality.items())
    return f"{{{unit.magnitude:.15f} {' '.join(powers)}}}"


def calculated(latex, scales=(1, 1, 1, 1)):
    """Work a line out as printed. With other sizes of the base units, a wrong dimension shows."""
    text = UNIT.sub(lambda found: in_base_units(found[1]), latex).replace("e^{", r"\exp{")
    (relation,) = read(f"0 = {text}")
    return float(value_of(relation.right, dict(zip(map(symbol, "KLST"), scales, strict=True))))


def assert_repeatable(line):
    for substitution, result, value in zip(
        line.substitutions, line.results, np.ravel(line.value), strict=bool(line.formula)
    ):
        floor = 1e-6 * np.abs(line.value).max() or 1e-6
        assert calculated(result) == pytest.approx(value, rel=6e-4), line.label
        assert calculated(substitution) == pytest.approx(value, rel=2e-3, abs=floor), line.label
        if not line.empirical and abs(value) > floor:
            scaled = [calculated(side, (2, 3, 5, 7)) for side in (substitution, result)]
            assert scaled[0] == pytest.approx(scaled[1], rel=3e-3), f"units of {line.label}"


@functools.cache
def starter(kind):
    return calculate(parse_brief(kinds.starter(kind)))


def test_every_procedure_has_a_kind():
    assert {kinds.find(name).design for name in kinds.NAMES} == set(PROCEDURES)


@each_kind
def test_each_substituted_line_gives_the_value_beside_it(kind):
    page = starter(kind).working
    assert page.faults == []
    for line in page.lines:
        assert bool(line.formula) != bool(line.method), line.label
        assert_repeatable(line)


@each_kind
def test_json_has_the_working_of_every_step_and_check(kind):
    record = starter(kind).as_record()
    for entry in (*record["steps"].values(), *record["checks"]):
        assert (entry["formula"] and entry["substitution"]) or entry["method"]
    assert all(check["substitution"] for check in record["checks"])


@each_kind
@pytest.mark.sweep
def test_other_briefs_are_worked_whole(kind):
    """Sizes far from the starter's take other branches, and so does leaving inputs out."""
    recipe, brief, chance = kinds.find(kind), starter(kind).case.brief, random.Random(kind)
    optional = {f.name: f.default for f in dataclasses.fields(brief) if f.default is None}
    values = {key: getattr(brief, key) for key in declared_inputs(type(brief))}
    numbers = [key for key, value in values.items() if isinstance(value, float)]
    changes = [optional, *({key: None} for key in optional if values.get(key) is not None)]
    changes += [{key: not value} for key, value in values.items() if isinstance(value, bool)]
    changes += [
        {
            key: values[key] * chance.choice([0.4, 0.7, 1.4, 2.5])
            for key in chance.sample(numbers, 3)
        }
        for _ in range(12)
    ]
    count = 0
    for change in changes:
        try:
            with warnings.catch_warnings(action="ignore"):
                other = brief.changed(**change)
                result = recipe.design(other)
        except ValueError:
            continue
        count += 1
        assert worked(recipe.working, other, result).faults == [], change
    assert count >= 4


@pytest.mark.parametrize("kind", [name for name in kinds.NAMES if kinds.find(name).duty])
@pytest.mark.sweep
def test_variants_are_worked_whole(kind):
    for sheet in variants.draw(kind, count=2, seed=3).values():
        assert sheet.working.faults == []


@pytest.mark.parametrize(
    "path",
    sorted(Path(__file__).parent.glob("format_1/**/*.toml")),
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
@pytest.mark.sweep
def test_released_briefs_are_worked_whole(path):
    assert calculate(read_brief(path)).working.faults == []


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        ("skyline", {"clearance": 0}),
        ("loading-lever", {"lower_angle": -0.5 + 1e-11, "base_angle": 0.5}),
        # The working restates how the models keep these absurd designs in figures.
        ("skyline", {"first_support_height": 0, "last_support_height": 0}),
        ("band-saw", {"run_time": 1e30}),
        ("falling-tree", {"release_lean": 0, "release_speed": 0, "start_lean": None}),
        ("grapple", {"tangential_arm": -0.5}),
        ("rope-saw", {"friction": 80, "jam_friction": 85}),
        ("grapple", {"pivot_lug_diameter": 0.03}),
    ],
    ids=str,
)
def test_briefs_at_an_edge_are_worked_whole(kind, change):
    recipe, brief = kinds.find(kind), starter(kind).case.brief.changed(**change)
    with warnings.catch_warnings(action="ignore"):
        result = recipe.design(brief)
    assert worked(recipe.working, brief, result).faults == []


def test_a_formula_that_does_not_give_the_value_is_never_shown():
    sheet = starter("knife")
    with pytest.warns(WorkingWarning):
        page = worked(lambda page, *_: page.step("cutting_force", "F_c", "p D_t^2"), *_both(sheet))
    assert (page.lines[0].formula, page.lines[0].method) == ("", "by the library")
    assert page.faults[0].startswith("Cutting force: ")
    assert {line.key for line in page.lines} >= {step.key for step in sheet.steps}


def test_a_number_from_nowhere_is_a_fault():
    with pytest.warns(WorkingWarning):
        page = worked(lambda page, *_: page.take("F", 1234.5, "N"), *_both(starter("knife")))
    assert "F = 1234.5 comes from no line" in page.faults[0]


def test_a_wrong_unit_would_be_noticed():
    line = next(line for line in starter("knife").working.lines if line.key == "blade_moment")
    wrong = tuple(text.replace(r"\mathrm{mm}", r"\mathrm{ms}") for text in line.substitutions)
    with pytest.raises(AssertionError, match="units of"):
        assert_repeatable(dataclasses.replace(line, substitutions=wrong))


def _both(sheet):
    return sheet.case.brief, sheet.result


@each_kind
@pytest.mark.sweep
def test_rewording_changes_nothing_that_is_asked_told_or_solved(kind, monkeypatch):
    def roles(sheet):
        lines, fair = sheet.working.lines, sheet.kind.fair
        marks = [(line in sheet.asked, line in sheet.told, line.solved) for line in lines]
        return marks, fair and fair(*_both(sheet))

    def add_reworded(page, line, add=Page._add):
        method = type(line.method)(line.method[::-1])
        add(page, dataclasses.replace(line, label=line.label[::-1], method=method))

    before = roles(starter(kind))
    monkeypatch.setattr(Page, "_add", add_reworded)
    assert roles(dataclasses.replace(starter(kind))) == before


def test_only_a_solver_is_beyond_hand_work():
    def working(page, *_):
        page.found("bore", "D_c", "by trying each bore in the series")
        page.found("cutting_force", "F_c", Solver("from a model of the cut"))
        page.line("Twice the bore, by hand", "a", "mm", "2 D_c")
        page.line("Twice the force", "b", "kN", "2 F_c", asked=True)

    with pytest.warns(WorkingWarning):
        lines = worked(working, *_both(starter("knife"))).lines[:4]
    assert [line.solved for line in lines] == [False, True, False, True]
    assert [line.asked for line in lines] == [False, False, False, True]


def test_band_saw_asks_for_the_estimate_of_its_risk():
    asked = {line.label for line in starter("band-saw").asked if not line.key}
    assert asked == {"Reliability index", "Estimated probability of failure"}


def test_a_kind_may_still_name_what_is_asked_and_told(monkeypatch):
    sheet = starter("knife")
    label = next(line.label for line in sheet.working.lines if not (line.key or line.check))
    method = next(line.method for line in sheet.working.lines if line.key == "bore")
    monkeypatch.setattr(
        knife, "KIND", dataclasses.replace(knife.KIND, also_find=[label], told=method)
    )
    assert {line.label for line in sheet.asked if not line.key} == {label}
    assert [line.key for line in sheet.told] == ["bore"]


@pytest.fixture
def mistyped(monkeypatch):
    """Give the knife a working that stops at a symbol which it does not know."""

    def working(page, *_):
        page.step("cutting_force", "F_c", "p D_z^2")

    monkeypatch.setattr(knife, "KIND", dataclasses.replace(knife.KIND, working=working))


@pytest.mark.filterwarnings("error::forestmech.sheets.working.WorkingWarning")
@pytest.mark.parametrize(("change", "status"), [({}, 0), ({"bore": '"40 mm"'}, 1)])
def test_the_reader_is_told_of_a_line_that_cannot_be_made(mistyped, run, edited, change, status):
    Path("knife.toml").write_text(edited(**change), encoding="utf-8")
    told, text, errors = run("calc", "knife.toml", "--html", "sheet.html")
    assert (told, errors) == (status, "")
    for shown in (text, Path("sheet.html").read_text(encoding="utf-8")):
        assert "Warning: the working is incomplete" in shown
    record = json.loads(run("calc", "knife.toml", "--json")[1])
    assert "D_z" in record["warnings"][-1]
    assert record["passed"] == (not status)


def test_no_key_is_written_from_an_incomplete_working(mistyped, run):
    status, _, errors = run("variants", "knife", "--count", "1", "--out", "class")
    assert status == 2
    assert "no key can be made of variant 1: the working is incomplete" in errors
    assert not Path("class").exists()
