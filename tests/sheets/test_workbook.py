"""The answer key as a workbook: its numbers, its tolerances, and its marking in LibreOffice."""

import csv
import io
import math
import shutil
import subprocess

import openpyxl
import pytest

from forestmech.sheets import variants
from forestmech.sheets.variants._workbook import workbook

LOCALE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{}</value></prop></item></oor:items>"""
# Semicolons, UTF-8, cells as they are shown, and a file for each sheet.
AS_SHOWN = "csv:Text - txt - csv (StarCalc):59,34,76,1,,0,false,true,true,false,false,-1"


@pytest.fixture(scope="module")
def drawn():
    return variants.assign("knife", count=6, seed=1, title="=1+1", task="review")


@pytest.fixture
def book(drawn):
    return openpyxl.load_workbook(io.BytesIO(workbook(drawn)))


def rows(book, name, variant):
    header, *values = book[name].values
    return [dict(zip(header, row, strict=True)) for row in values if row[0] == variant]


def blade_by_hand(brief):
    """Work the blade in mm and N, writing down four figures of each line."""

    def written(number):
        return float(f"{number:.4g}")

    stem, width, thickness = (
        brief.tree_diameter,
        1e3 * brief.blade_width,
        1e3 * brief.blade_thickness,
    )
    wood = brief.species_factor * brief.temperature_factor * math.degrees(brief.edge_angle) / 30
    force = written(1e5 * (1.2 * stem + 4 * stem**2) * (0.2 + thickness / 10) * wood)
    bevel = written(thickness / math.tan(brief.edge_angle))
    flat = written(width - bevel)
    area = written(thickness * (flat + bevel / 2))
    arm = written(thickness / area * (flat * (bevel + flat / 2) + bevel**2 / 3))
    inertia = written(thickness * ((width**3 - bevel**3) / 3 + bevel**3 / 4) - area * arm**2)
    return {
        "Cutting force": force / 1e3,
        "Second moment": inertia / 1e4,
        "Bending stress in the blade": written(force * 1e3 * brief.blade_overhang * arm / inertia),
    }


def test_right_hand_work_is_within_the_tolerance_and_a_slip_is_not(drawn, book):
    for number, variant in enumerate(drawn.variants, 1):
        key = {row["Quantity"]: row for row in rows(book, "Answers", number)}
        for name, value in blade_by_hand(variant.sheet.case.brief).items():
            assert abs(value - key[name]["Value"]) <= key[name]["Tolerance, ±"] < 0.04 * value


def test_a_small_difference_of_large_numbers_gets_a_wider_tolerance(book):
    key = {row["Quantity"]: row["Tolerance, ±"] / row["Value"] for row in rows(book, "Answers", 1)}
    assert key["Second moment"] > 1.5 * key["Area"]


def test_each_check_has_its_demand_and_capacity_as_numbers(drawn, book):
    for number, variant in enumerate(drawn.variants, 1):
        checks, (verdict,) = rows(book, "Checks", number), rows(book, "Verdicts", number)
        assert len(checks) == len(variant.sheet.result.checks)
        for row in checks:
            assert row["Demand"] / row["Capacity"] == pytest.approx(row["Utilisation"], abs=2e-3)
        failed = [row["Check"] for row in checks if row["Demand"] > row["Capacity"]]
        assert verdict["Checks that fail"] == ("; ".join(failed) or None)
        assert verdict["Result"] == ("FAIL" if failed else "pass")
        governing = {row["Check"] for row in checks if row["Governs"]}
        assert set(verdict["Governing check"].split("; ")) == governing


@pytest.mark.office
@pytest.mark.parametrize(("locale", "mark"), [("en-US", "."), ("ru-RU", ",")])
def test_libreoffice_reads_numbers_and_marks_answers(locale, mark, book, tmp_path):
    office = shutil.which("soffice")
    assert office, "Install LibreOffice (Debian: apt-get install libreoffice-calc)."
    answers = book["Answers"]
    answers["H2"], answers["H3"] = 1.005 * answers["D2"].value, 1.05 * answers["D3"].value
    book.save(tmp_path / "key.xlsx")
    settings = tmp_path / "profile/user/registrymodifications.xcu"
    settings.parent.mkdir(parents=True)
    settings.write_text(LOCALE.format(locale))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", AS_SHOWN, "key.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)

    def shown(name):
        text = (tmp_path / f"key-{name}.csv").read_text(encoding="utf-8")
        return list(csv.DictReader(io.StringIO(text), delimiter=";"))

    assert shown("Answers")[0]["Value"] == str(answers["D2"].value).replace(".", mark)
    assert mark in shown("Answers")[0]["Value"]
    assert [row["Mark"] for row in shown("Answers")[:3]] == ["right", "WRONG", ""]
    assert shown("Notes")[0]["Note"] == "=1+1"
