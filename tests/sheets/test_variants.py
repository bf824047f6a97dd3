"""``forestmech variants``, as a lecturer uses it."""

import csv
import io
import itertools
import json
import re
import tomllib
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from bs4 import BeautifulSoup

from forestmech.sheets import _drawings, kinds, pages, variants
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.output import write_variants
from forestmech.sheets.sheet import calculate

ASSIGNED = [name for name in kinds.NAMES if kinds.find(name).duty]
SIZED = [name for name in ASSIGNED if "design" in kinds.find(name).tasks]


@pytest.fixture(autouse=True)
def undrawn(monkeypatch):
    monkeypatch.setattr(_drawings, "images", lambda sheet: [])


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def table(data, delimiter=","):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=delimiter))


def retyped(brief, changes):
    lines = (
        f"{key} = {json.dumps(value)}" for key, value in (tomllib.loads(brief) | changes).items()
    )
    return "\n".join(lines)


def knives(run, out, *options):
    return run("variants", "knife", "--count", "3", "--out", out, *options)


@pytest.mark.parametrize("kind", ASSIGNED)
@pytest.mark.sweep
def test_variants_differ_pass_and_have_round_numbers(kind):
    drawn = variants.draw(kind, count=3, seed=1)
    briefs = {parse_brief(text).brief for text in drawn}
    assert len(briefs) == 3
    results = [kinds.find(kind).design(brief) for brief in briefs]
    assert all(result.passed for result in results)
    assert not [gap for result in results for gap in result.not_checked if "(needs " in gap]
    named = {word for r in results for check in r.checks for word in (check.name, check.part)}
    for sheet in drawn.values():
        assert {line.label for line in sheet.asked} >= set(sheet.kind.also_find)
        assert not {check.name for check in sheet.governing} & set(sheet.kind.exact)
    assert all(named >= set(sizes.checks) for sizes in kinds.find(kind).sizes)
    for text in drawn:
        for digits in re.findall(r"[\d.]+", str(list(tomllib.loads(text).values()))):
            assert len(digits.replace(".", "").strip("0")) <= 4, digits
    assert len(table(variants.answer_key(list(drawn.values())))) == 3
    example, *others = drawn.values()
    assert pages.handout_page("Task", example, others).count('<div class="slip') == 3


@pytest.mark.parametrize("kind", SIZED)
@pytest.mark.sweep
def test_review_has_designs_that_clearly_fail_and_the_key_mends_them(kind):
    drawn = variants.assign(kind, count=2, seed=1, task="review").variants
    results = [calculate(parse_brief(variant.brief)).result for variant in drawn]
    assert sorted(result.passed for result in results) == [False, True]
    for variant, result in zip(drawn, results, strict=True):
        assert all(1.05 <= check.utilisation <= 2 for check in result.checks.failed)
        assert bool(variant.mend) != result.passed
        assert calculate(parse_brief(retyped(variant.brief, variant.mend))).result.passed


@pytest.mark.parametrize("kind", SIZED)
@pytest.mark.sweep
def test_design_withholds_every_size_and_the_key_has_some_that_pass(kind):
    drawn = variants.assign(kind, count=1, seed=1, task="design")
    (variant,) = drawn.variants
    withheld = [key for key, value in tomllib.loads(variant.brief).items() if value == "?"]
    assert sorted(withheld) == sorted(row.key for row in drawn.chosen(variant.sheet))
    with pytest.raises(ValueError, match=f"^({'|'.join(withheld)}): "):
        parse_brief(variant.brief)
    sizes = {key: variant.sheet.case.typed[key] for key in withheld}
    assert calculate(parse_brief(retyped(variant.brief, sizes))).result.passed


def test_design_handout_gives_away_no_size(tmp_path):
    write_variants("knife", tmp_path, count=3, seed=1, task="design")
    handout, solutions = (
        BeautifulSoup(contents(tmp_path)[name], "html.parser")
        for name in ("handout.html", "solutions.html")
    )
    for size in ("Blade width", "Pin diameter", "Stroke"):
        assert size in handout.find("b", string="Choose:").parent.text
        assert not [cell for cell in handout("td") if cell.text.startswith(size)]
        assert len([cell for cell in solutions("td") if cell.text.startswith(size)]) == 3


def test_design_handout_lists_the_ropes_to_choose_from(tmp_path):
    write_variants("rope-saw", tmp_path, count=1, seed=1, task="design")
    handout = BeautifulSoup(contents(tmp_path)["handout.html"], "html.parser")
    assert {"6 mm", "15 mm²", "22 kN"} <= {cell.text for cell in handout.select(".catalogue td")}


def test_slip_gives_the_positions_that_the_key_found_by_a_search(tmp_path):
    write_variants("loading-lever", tmp_path, count=1, seed=1)
    handout = BeautifulSoup(contents(tmp_path)["handout.html"], "html.parser")
    worst = calculate(parse_brief((tmp_path / "variant-01.toml").read_text())).result.worst_angle
    told = handout.select_one(".told .number").text.replace("−", "-").rstrip("°")
    assert float(told) == pytest.approx(np.degrees(worst), abs=0.01)


def test_skyline_handout_parts_hand_work_from_the_solver_and_gives_away_neither(tmp_path):
    write_variants("skyline", tmp_path, count=1, seed=77)
    handout = BeautifulSoup(contents(tmp_path)["handout.html"], "html.parser")
    told = {heading.text: heading.parent.text for heading in handout("b")}
    assert "Skyline tension, by hand" in told["Find by hand:"]
    for solved in ("Greatest payload", "gravity"):
        assert solved in told["Find with the library:"]
        assert solved not in told["Find by hand:"]
    assert "Skyline tension†" in told["Check (skyline):"]
    assert "7850" in told["Constants:"]
    assert "gravity leaves" not in handout.text


def test_coils_meet_the_aim_that_their_handout_sets():
    for sheet in variants.draw("coil-spring", count=6, seed=1, task="design").values():
        assert 5 <= sheet.case.brief.mean_diameter / sheet.case.brief.wire_diameter <= 8
        assert max(c.utilisation for c in sheet.result.checks if c.unit == "MPa") >= 0.6


def test_review_handout_gives_away_no_verdict_and_the_solutions_have_it(tmp_path):
    write_variants("knife", tmp_path, count=2, seed=1, task="review")
    files = contents(tmp_path)
    solutions = BeautifulSoup(files.pop("solutions.html"), "html.parser")
    assert [len(solutions.select(part)) for part in ("article", ".verdict.fail", ".mend")] == [
        2,
        1,
        1,
    ]
    assert all(article.select(".check mfrac") for article in solutions("article"))
    assert not re.search(b"FAIL|Fails|Passes", files["handout.html"] + files["variant-01.toml"])


@pytest.mark.sweep
def test_no_two_variants_share_most_of_their_answers():
    answers = [
        [step.value for step in sheet.steps]
        for sheet in variants.draw("jaw", count=30, seed=1).values()
    ]
    for first, second in itertools.combinations(answers, 2):
        assert np.isclose(first, second, 0.015, 0).mean() <= 2 / 3


def test_checks_that_tie_are_all_named(edited):
    # Two lugs of half the bush's width bear as the bush does.
    sheet = calculate(parse_brief(edited(bush_width='"40 mm"', lug_width='"20 mm"')))
    assert sheet.as_record()["governing"] == ["Bush pressure", "Lug pressure"]
    assert (
        table(variants.answer_key([sheet]))[0]["Governing check"] == "Bush pressure; Lug pressure"
    )
    assert "Governing checks, tied" in pages.sheet_page(sheet)


@pytest.mark.parametrize("kind", sorted(set(kinds.NAMES) - set(ASSIGNED)))
def test_kind_that_makes_no_fair_assignment_says_so(kind, run):
    status, _, errors = run("variants", kind, "--out", "set")
    assert (status, contents(".")) == (2, {})
    assert "cannot be worked by hand" in errors


@pytest.mark.sweep
def test_seed_fixes_the_set_and_a_larger_count_extends_it(run):
    knives(run, "a")
    knives(run, "b", "--seed", "1")
    knives(run, "c", "--seed", "2")
    knives(run, "d", "--count", "4")
    assert contents("a") == contents("b")
    assert contents("a")["variant-01.toml"] != contents("c")["variant-01.toml"]
    assert contents("a")["variant-03.toml"] == contents("d")["variant-03.toml"]


def test_seed_gives_the_same_set_on_every_machine():
    (sheet,) = variants.draw("knife", count=1, seed=1).values()
    assert (sheet.case.typed["tree_diameter"], sheet.case.typed["pressure"]) == ("190 mm", "18 MPa")


def test_key_and_handout_agree_with_the_briefs(run):
    assert knives(run, "class/set")[0] == 0
    files = contents("class/set")
    handout = BeautifulSoup(files["handout.html"], "html.parser")
    for row, slip in zip(table(files["answers.csv"]), handout.select(".slip"), strict=True):
        record = json.loads(run("calc", f"class/set/{row['File']}", "--json")[1])
        force = record["steps"]["cutting_force"]["value"]
        assert float(row["Cutting force, kN"]) == pytest.approx(force / 1e3, rel=1e-4)
        assert slip.h3.text == row["Title"] == record["title"]
        # Between them, the common table and the slip give every input once.
        cells = [*handout.select("section td.number"), *slip.select("td.number")]
        assert len(cells) == len(record["inputs"])
        assert float(slip.select_one(".number").text) == pytest.approx(
            1e3 * record["inputs"]["tree_diameter"]["value"]
        )
        assert f"{force / 1e3:.4g}" not in handout.text


def test_decimal_comma(run):
    knives(run, "point")
    knives(run, "comma", "--decimal-comma")
    point = table(contents("point")["answers.csv"])[0]["Cutting force, kN"]
    comma = table(contents("comma")["answers.csv"], ";")[0]["Cutting force, kN"]
    assert comma == point.replace(".", ",") != point


def test_each_leaf_has_its_own_column_of_numbers():
    sheets = list(variants.draw("leaf-spring", count=3, seed=1).values())
    assert len({len(sheet.case.brief.length) for sheet in sheets}) > 1
    for sheet, row in zip(sheets, table(variants.answer_key(sheets)), strict=True):
        cells = [cell for name, cell in row.items() if name.startswith("Assembly stress") and cell]
        assert [1e6 * float(c) for c in cells] == pytest.approx(sheet.result.assembly_stress, 1e-4)


@pytest.mark.parametrize("title", ["=1+1", "+7", "-x", "@SUM(A1)", '\t=2 "<b>" \\1 # Лес'])
@pytest.mark.sweep
def test_title_stays_text(title, run):
    assert knives(run, "set", f"--title={title}", "--count", "1")[0] == 0
    files, expected = contents("set"), f"{title.strip()}, variant 1"
    assert table(files["answers.csv"])[0]["Title"] == f"'{expected}"
    assert BeautifulSoup(files["handout.html"], "html.parser").h3.text == expected
    assert BeautifulSoup(files["solutions.html"], "html.parser").article.h2.text == expected
    cell = openpyxl.load_workbook("set/answers.xlsx")["Notes"]["A2"]
    assert (cell.value, cell.data_type) == (title.strip(), "s")
    assert parse_brief(files["variant-01.toml"].decode()).title == expected


@pytest.mark.parametrize(
    "name", ["variant-02.toml", "variant-40.toml", "answers.csv", "answers.xlsx", "solutions.html"]
)
def test_nothing_is_overwritten_unasked(name, run):
    Path(name).write_text("marked")
    status, _, errors = knives(run, ".")
    assert status == 2
    assert name in errors and "--force" in errors
    assert contents(".") == {name: b"marked"}


def test_force_replaces_the_set_and_names_what_is_left_of_the_old_one(run):
    knives(run, "set", "--count", "4")
    before = contents("set")
    status, _, errors = knives(run, "set", "--seed", "2", "--force")
    assert status == 0
    assert errors.endswith("variant-04.toml\n")
    assert [name for name, data in contents("set").items() if data == before[name]] == [
        "variant-04.toml"
    ]


@pytest.mark.parametrize("options", [["--count", "0"], ["--count", "201"], ["--title", "x" * 199]])
def test_bad_option_gives_status_2_and_makes_no_folder(options, run):
    assert knives(run, "set", *options)[0] == 2
    assert not contents(".")


@pytest.mark.sweep
def test_an_input_has_one_column_whatever_its_size():
    sheets = list(variants.draw("band-saw", count=12, seed=1).values())
    rows = table(variants.answer_key(sheets))
    assert sum(name.startswith("Given wheel spacing") for name in rows[0]) == 1
    assert all(all(row.values()) for row in rows)
