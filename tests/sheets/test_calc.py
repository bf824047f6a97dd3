"""``forestmech new`` and ``forestmech calc``, as a student uses them."""

import base64
import json
import math
import re
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from forestmech.sheets import _drawings, kinds


def save(text, name="brief.toml"):
    Path(name).write_text(text, encoding="utf-8")


def page(name="sheet.html"):
    return BeautifulSoup(Path(name).read_text(encoding="utf-8"), "html.parser")


@pytest.fixture
def undrawn(monkeypatch):
    """Spare the time that drawing takes."""
    monkeypatch.setattr(_drawings, "images", lambda sheet: "")


@pytest.mark.parametrize("kind", kinds.NAMES)
@pytest.mark.sweep
def test_starter_gives_a_whole_sheet(kind, run):
    status, starter, _ = run("new", kind)
    assert status == 0
    save(starter)
    status, output, errors = run("calc", "brief.toml", "--json", "--html", "sheet.html")
    assert (status, errors) == (0, "")
    record, sheet = json.loads(output, parse_constant=pytest.fail), page()
    numbers = {step["equation"] for step in record["steps"].values()} - {None}
    assert numbers
    assert {mark.text for mark in sheet.select(".equation")} >= {f"({n})" for n in numbers}
    lines = [line.text for line in sheet.select(".label")]
    assert all(any(step["label"] in line for line in lines) for step in record["steps"].values())
    assert {check["name"] for check in record["checks"]} <= {cell.text for cell in sheet("td")}
    assert sheet("img")
    for image in sheet("img"):
        drawing = base64.b64decode(image["src"].removeprefix("data:image/svg+xml;base64,"))
        assert b"<path" in drawing
    assert not sheet(["script", "link", "a", "iframe"])
    assert not re.search(r"https?:|url\(|@import", str(sheet))


def test_json_is_in_si_and_agrees_with_a_hand_calculation(run, edited):
    save(edited(tree_diameter='"0,2 м"', pressure='"170 kgf/cm²"', cylinders=None))
    record = json.loads(run("calc", "brief.toml", "--json")[1])
    force, pressure = 1e5 * (0.24 + 0.16) * 1.4 * 1.4 * 1.2, 170 * 98066.5
    assert record["inputs"]["pressure"]["value"] == pytest.approx(pressure)
    assert record["inputs"]["cylinders"] == {"value": 1, "unit": "", "default": True}
    bore = record["steps"]["required_bore"]
    assert bore["value"] == pytest.approx(math.sqrt(8 * force / (math.pi * pressure * 0.84)))
    assert bore["unit"] == "m"
    rod = record["checks"][0]
    assert (rod["name"], rod["unit"], rod["demand"]) == ("Rod force", "N", pytest.approx(2 * force))


def test_text_has_inputs_steps_equations_and_checks(run, edited):
    save(edited(cylinders=None))
    output = run("calc", "brief.toml")[1]
    for line in (
        r"flow +60 l/min",
        r"cylinders +1 \(default\)",
        r"Cutting force +121\.9 +kN +\(4\.\d+\)",
        r"Blade travel +240\.0 +300\.0 +mm +0\.80 +pass",
    ):
        assert re.search(f"^{line}$", output, re.M), line


@pytest.mark.usefixtures("undrawn")
def test_failed_check_gives_status_1_and_still_a_sheet(run, edited):
    save(edited(stroke='"110 mm"'))
    status, output, errors = run("calc", "brief.toml", "--html", "sheet.html")
    assert (status, errors) == (1, "")
    assert output.endswith("Fails: Blade travel.\n")
    assert page().select_one(".verdict.fail").text.startswith("Fails: Blade travel.")


@pytest.mark.usefixtures("undrawn")
def test_fit_outside_its_range_is_reported_everywhere(run, edited):
    save(edited(tree_diameter='"80 mm"'))
    assert "Warning: tree_diameter" in run("calc", "brief.toml", "--html", "sheet.html")[1]
    assert "tree_diameter" in page().select_one(".warning").text
    assert len(json.loads(run("calc", "brief.toml", "--json")[1])["warnings"]) == 1


@pytest.mark.parametrize(
    "lines", [{"pressure": "17"}, {"stroke": '"1e308 m"'}, {"blade_width": '"1 mm"'}], ids=str
)
def test_bad_input_gives_status_2_and_one_line_and_keeps_the_old_sheet(lines, run, edited):
    save(edited(**lines))
    save("old", "sheet.html")
    status, output, errors = run("calc", "brief.toml", "--html", "sheet.html")
    assert (status, output) == (2, "")
    assert re.fullmatch(r"forestmech: brief\.toml: .+\n", errors)
    assert Path("sheet.html").read_text() == "old"


@pytest.mark.parametrize("name", ["missing.toml", "."])
def test_unreadable_file_gives_status_2(name, run):
    status, _, errors = run("calc", name)
    assert status == 2
    assert errors.startswith(f"forestmech: {name}: ")


@pytest.mark.parametrize("out", ["brief.html", "link.html", "other.toml", ".", "no/sheet.html"])
def test_sheet_replaces_no_brief(out, run, edited):
    for name in ("brief.html", "other.toml"):
        save(edited(), name)
    Path("link.html").hardlink_to("brief.html")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert run("calc", "brief.html", "--html", out)[0] == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.usefixtures("undrawn")
def test_full_disk_keeps_the_old_sheet_and_leaves_nothing(run, edited, monkeypatch):
    def half_written(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    save(edited())
    save("old", "sheet.html")
    monkeypatch.setattr(Path, "write_bytes", half_written)
    status, _, errors = run("calc", "brief.toml", "--html", "sheet.html")
    assert (status, errors) == (2, "forestmech: sheet.html: No space left on device\n")
    assert sorted(path.name for path in Path().iterdir()) == ["brief.toml", "sheet.html"]
    assert Path("sheet.html").read_text() == "old"


@pytest.mark.usefixtures("undrawn")
def test_title_stays_text(run, edited):
    title = '</title><script>alert("x")</script> & $x^2$ <b>'
    save(edited(title=f"'{title}'"))
    run("calc", "brief.toml", "--html", "sheet.html")
    assert page().h1.text == page().title.text == title
    assert not page()(["script", "b"])


@pytest.fixture
def surveyed(run, edited):
    """Save the starter's skyline in a folder, with its ground in a file beside it."""
    Path("site").mkdir()
    points = zip([0, 50, 100, 160, 220, 300], [0, 3, 10, 28, 50, 80], strict=True)
    rows = "".join(f"{distance},0;{elevation}\r\n" for distance, elevation in points)
    Path("site/a&b.csv").write_bytes(f"Расстояние, м;Отметка, м\r\n{rows}".encode("cp1251"))

    def brief(**lines):
        lines = {"distance": None, "elevation": None, "profile": "'a&b.csv'"} | lines
        save(edited("skyline", **lines), "site/span.toml")
        return "site/span.toml"

    return brief


@pytest.mark.usefixtures("undrawn")
def test_profile_file_is_found_from_the_brief_and_stands_for_the_lists(run, surveyed):
    save(kinds.starter("skyline"))
    listed = json.loads(run("calc", "brief.toml", "--json")[1])
    record = json.loads(run("calc", surveyed(), "--json", "--html", "sheet.html")[1])
    assert record.pop("profile")["file"] == "a&b.csv"
    assert record == listed
    assert "6 values from a&b.csv" in page().text
    assert run("calc", surveyed(), "--html", "site/a&b.csv")[0] == 2


@pytest.mark.usefixtures("undrawn")
def test_every_output_says_how_the_profile_was_read(run, surveyed):
    save("HD (ft);VD\n200;10\n300;40\n500;200\n", "site/legs.csv")
    brief = surveyed(profile='"legs.csv"', profile_units='"ft"')
    text = " ".join(run("calc", brief, "--html", "sheet.html")[1].split())
    for output in (text, page().text):
        assert "distance from 'HD (ft)' in ft, rise from 'VD' in ft. Each row is a leg" in output
        assert "4 points, is 304.8 m long and rises 76.2 m" in output
        assert "Warning: legs.csv: line 2: the distances only grow" in output
    record = json.loads(run("calc", brief, "--json")[1])
    read = record["profile"]
    assert [read["points"], read["length"], read["rise"]] == pytest.approx([4, 304.8, 76.2])
    rise = {"heading": "VD", "number": 2, "unit": "ft", "unit_assumed": False}
    assert read["columns"]["rise"] == rise
    assert 'profile_rows = "totals"' in record["warnings"][0]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ({"profile": '"lost.csv"'}, 'profile: "lost.csv": there is no such file'),
        ({"profile": '"span.toml"'}, 'profile: "span.toml": '),
        ({"profile": r'"data\new.csv"'}, "write / between folders"),
        ({"distance": '["0 m", "90 m"]'}, "profile: the file stands for distance"),
        ({"profile": None, "profile_rows": '"legs"'}, "profile_rows: the brief names no profile"),
        ({"variable_length": '"maybe"'}, "variable_length: .* use true, false"),
    ],
)
def test_slip_in_a_skyline(lines, message, run, surveyed):
    status, _, errors = run("calc", surveyed(**lines))
    assert status == 2
    assert re.fullmatch(f".*{message}.*\n", errors)


@pytest.mark.usefixtures("undrawn")
def test_span_that_cannot_be_rigged_fails_and_says_why(run, edited):
    save(edited("skyline", clearance='"40 m"'))
    status, output, _ = run("calc", "brief.toml", "--html", "sheet.html")
    assert status == 1
    assert "No payload is feasible" in output
    assert "No payload is feasible" in page().text


@pytest.mark.parametrize(
    ("kind", "lines", "reason"),
    [
        ("knife", {"tree_diameter": '"240 m"'}, "tree_diameter is 240 m"),
        ("return-spring", {"coils": "28000"}, "more than 300 coils"),
    ],
)
def test_absurd_sizes_give_a_sheet_that_says_why_it_has_no_drawing(
    kind, lines, reason, run, edited
):
    save(edited(kind, **lines))
    assert run("calc", "brief.toml", "--html", "sheet.html")[0] == 1
    assert not page()("img")
    assert reason in page().text


@pytest.mark.usefixtures("undrawn")
def test_every_verdict_comes_with_its_gaps_its_assumptions_and_the_notice(run, edited):
    save(edited(rod_pin_diameter=None, gap=None, pin_yield_strength=None))
    text = " ".join(run("calc", "brief.toml", "--html", "sheet.html")[1].split())
    record = json.loads(run("calc", "brief.toml", "--json")[1])
    assert "the cylinder pin and its lugs (needs rod_pin_diameter)" in record["not_checked"]
    for gap in record["not_checked"]:
        assert gap in text
        assert any(gap in each.text for each in page().select(".not-checked li, .never-checked"))
    assert {"gap", "pin_yield_strength"} <= set(record["assumed"])
    assert "gap 2 mm (assumed)" in text
    assert "; assumed" in page().find("td", string="Gap").parent.text
    assert record["notice"].startswith("For teaching only.")
    assert record["notice"] in text
    assert record["notice"] in page().text
    assert {check["part"] for check in record["checks"]} == {h.text for h in page().select(".part")}


@pytest.mark.usefixtures("undrawn")
def test_slipped_unit_is_named_everywhere_and_only_once(run, edited):
    save(edited("leaf-spring", elastic_modulus='"210 MPa"'))
    _, output, errors = run("calc", "brief.toml", "--html", "sheet.html")
    assert (output.count("Warning: elastic_modulus is 0.21 GPa"), errors) == (1, "")
    assert "elastic_modulus" in page().select_one(".warning").text
    (warning,) = json.loads(run("calc", "brief.toml", "--json")[1])["warnings"]
    assert warning.startswith("elastic_modulus")


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(
    ("kind", "lines", "question"),
    [
        ("grapple", {"tree_mass": '"1.800 kg"'}, "did you mean 1800 kg?"),
        ("leaf-spring", {"elastic_modulus": '"210 MPa"'}, "did you mean 210 GPa?"),
        ("skyline", {"payload": '"12.000 N"'}, 'did you mean "12000 N"?'),
    ],
)
def test_likely_slip_is_named_once_beside_every_verdict(kind, lines, question, run, edited):
    save(edited(kind, **lines))
    text = " ".join(run("calc", "brief.toml", "--html", "sheet.html")[1].split())
    assert text.count(question) == 1
    assert question in page().text
    assert question in " ".join(json.loads(run("calc", "brief.toml", "--json")[1])["warnings"])


def test_slip_that_leaves_no_design_is_named_in_the_refusal(run, edited):
    save(edited(blade_width='"0.18 mm"'))
    status, _, errors = run("calc", "brief.toml")
    assert status == 2
    assert errors.count("did you mean 180 mm?") == 1
