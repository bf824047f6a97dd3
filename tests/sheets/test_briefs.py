"""Briefs are read as they were saved, and a slip gets a line that says how to mend it."""

import codecs
import io
import json
import re
import subprocess
import sys
import tomllib
import unicodedata
from dataclasses import fields
from pathlib import Path

import pytest

from forestmech.sheets import kinds
from forestmech.sheets.briefs import parse_brief, read_brief, read_stream
from forestmech.sheets.kinds import _starters
from forestmech.sheets.sheet import calculate

SAVED = Path(__file__).parent / "format_1"


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_starter_is_ascii_and_shows_every_input(kind):
    recipe = kinds.find(kind)
    inputs = {field.name for field in fields(recipe.brief)} | set(recipe.files)
    assert kinds.starter(kind).isascii()
    shown = re.findall(r"^(?:# )?(\w+) = ", kinds.starter(kind), re.M)
    assert sorted(shown) == sorted(inputs | {"format", "kind", "title"})


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_starter_passes_with_or_without_its_optional_lines(kind):
    plain = kinds.starter(kind)
    optional = [key for key in _starters.examples(kind) if key not in kinds.find(kind).files]
    full = plain
    for key in optional:
        full = full.replace(f"\n# {key} = ", f"\n{key} = ")
    for text in {plain, full}:
        sheet = calculate(parse_brief(text))
        assert sheet.result.passed
        assert not sheet.warnings
        assert not [gap for gap in sheet.result.not_checked if "(needs " in gap]


@pytest.mark.parametrize(
    "path", sorted(SAVED.rglob("*.toml")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_brief_saved_in_format_1_keeps_its_meaning(path):
    # These files stand for the ones that students hold. Never edit them to suit a change.
    expected = json.loads(path.with_name("inputs.json").read_text(encoding="utf-8"))[path.stem]
    case = read_brief(path)
    for key, value in expected.items():
        assert getattr(case.brief, key) == pytest.approx(value, rel=1e-9), key
    assert not calculate(case).all_warnings


SAVINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16, no mark": lambda text: text.encode("utf-16-le"),
    "Windows-1251": lambda text: text.encode("cp1251"),
    "no-break spaces": lambda text: text.replace(" = ", "\u00a0=\u00a0").encode(),
    "Word, English": lambda text: re.sub('"(.*?)"', r"“\1”", text).encode(),
    "Word, German": lambda text: re.sub('"(.*?)"', r"„\1“", text).encode("cp1251"),
    "Word, Russian": lambda text: re.sub('"(.*?)"', r"«\1»", text).encode(),
    "Word, at one end": lambda text: re.sub('"(.*?)"', r'"\1”', text).encode(),
    "Markdown": lambda text: f"```toml\n{text}```".encode(),
    "decomposed letters": lambda text: unicodedata.normalize("NFD", text).encode(),
    "capitals": lambda text: text.replace('"knife"', '"Knife"').encode(),
}


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("ending", ["\n", "\r\n"], ids=["LF", "CRLF"])
def test_file_reads_the_same_however_it_was_saved(saving, ending, edited, tmp_path):
    text = edited(title='"Нож для бярозы, ўзор №3"', pressure='"17 МПа"', edge_angle='"30°"')
    (tmp_path / "a.toml").write_bytes(SAVINGS[saving](text.replace("\n", ending)))
    case = read_brief(tmp_path / "a.toml")
    assert (case.title, case.doubts) == ("Нож для бярозы, ўзор №3", ())
    assert case.brief == parse_brief(kinds.starter("knife")).brief


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ({"pressure": None, "presure": '"17 MPa"'}, "presure: .* did you mean pressure"),
        ({"Bore": '"160 mm"'}, "Bore: .* did you mean bore"),
        ({"colour": '"red"'}, "colour: .*`forestmech new knife` shows the keys"),
        ({"flow": None}, 'flow: missing; add a line such as flow = "60 l/min"'),
        ({"pressure": "17"}, 'pressure: 17 has no unit; .* as in "17 MPa"'),
        ({"pressure": "17 MPa"}, r'line \d+: pressure: .* pressure = "17 MPa"'),
        ({"pressure": "«17 MPa"}, 'straight quotation marks: pressure = "17 MPa"'),
        ({"pressure": '"17 MPa'}, 'straight quotation marks: pressure = "17 MPa"'),
        ({"safety_factor": "1,5"}, 'safety_factor = "1,5"'),
        ({"pressure": '"17 MPa"\npressure = "18 MPa"'}, "pressure: it is given twice"),
        ({"pressure": ""}, "pressure: it has no value"),
        ({"рressure": '"17 MPa"'}, "a letter that is not English"),
        ({"edge_angle": '"29°30′15""'}, r'edge_angle = "29°30′15\\""'),
        ({"stroke": '"-5 mm"'}, "stroke: .* greater than 0 mm"),
        ({"stroke": '["5 mm"]'}, "stroke: .* is not a number"),
        ({"stroke": "2024-01-02"}, "stroke: .* is not a number"),
        ({"cylinders": "1.5"}, "cylinders: 1.5 must be a whole number"),
        ({"cylinders": "9" * 5000}, "far too long"),
        ({"stroke": "[" * 5000}, "too deeply nested"),
        ({"cylinders": "1\n[pivot]"}, r"pivot: a brief has no sections"),
        ({"kind": '"knif"'}, 'kind: .* did you mean "knife"'),
        ({"kind": None}, 'kind: missing; add the line kind = "knife"'),
        ({"kind": None, "knid": '"knife"'}, 'kind: missing; is "knid" a slip'),
        ({"format": None}, "format: missing; add the line format = 1"),
        ({"format": "true"}, "format: true must be a bare number"),
        ({"format": "2", "kind": '"crane"'}, "in format 2, .* up to format 1; upgrade"),
        ({"title": "3"}, "title: 3 is not text"),
        ({"title": r'"\u001b[2J"'}, "title: it holds a control character"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_slip_is_named_with_its_mend(lines, message, edited):
    text = edited(**{key: value for key, value in lines.items() if key != "kind"})
    if "kind" in lines:
        text = text.replace('kind = "knife"', f"kind = {lines['kind']}" if lines["kind"] else "")
    with pytest.raises(ValueError, match=message) as refused:
        parse_brief(text)
    assert str(refused.value).isprintable()
    assert len(str(refused.value)) < 200


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ({"thickness": '"9 mm"'}, r'must be a list, as in \["9 mm", "9 mm"\]'),
        ({"thickness": '["9 mm", 9]'}, "thickness, value 2: 9 has no unit"),
        ({"thickness": "[9 mm, 9 mm]"}, "thickness: write a list as"),
        ({"thickness": '["9 mm"]'}, "8 in length, 1 in thickness"),
    ],
)
def test_slip_in_a_list(lines, message, edited):
    with pytest.raises(ValueError, match=message):
        parse_brief(edited("leaf-spring", **lines))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"#" * 100_001, "too large"),
        (b"PK\x03\x04\x14\x00", "not a text file"),
        ('title = "Нож для берёзы"\n# caf'.encode() + b"\xe9\n", "line 2 .* not UTF-8"),
    ],
    ids=["empty", "oversized", "workbook", "two encodings"],
)
def test_file_that_is_no_brief(content, message, tmp_path):
    (tmp_path / "a.toml").write_bytes(content)
    with pytest.raises(ValueError, match=message):
        read_brief(tmp_path / "a.toml")


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_every_starter_survives_word(kind):
    curly = re.sub('"(.*?)"', r"“\1”", kinds.starter(kind))
    assert parse_brief(curly) == parse_brief(kinds.starter(kind))


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("“Knife “A”, second”  # Bob’s", "Knife “A”, second"),
        ("«Нож «Б» #3»", "Нож «Б» #3"),
        ("‘C:\\work’", "C:\\work"),
        ('"Knife “A”, second"', "Knife “A”, second"),
    ],
)
def test_quotation_marks_inside_a_title_are_kept(typed, title, edited):
    assert parse_brief(edited(title=typed, edge_angle="“30°0’0””")).title == title


@pytest.mark.parametrize("typed", ["true", '"True"', '"TRUE"', '"yes"'])
def test_truth_may_be_quoted(typed, edited):
    assert parse_brief(edited("skyline", variable_length=typed)).brief.variable_length is True


DEEP = {
    "dotted key": "a." * 45_000 + "a = 1",
    "quoted dotted key": '"a" . ' * 15_000 + "a = 1",
    "dotted key from Word": "“a”." * 10_000 + "a = 1",
    "dotted heading": "[" + "a." * 45_000 + "a]",
    "lists": "a = " + "[\n" * 45_000,
    "tables": "a = " + "{a=" * 30_000,
    "hexadecimal": "stroke = 0x" + "f" * 90_000,
}


@pytest.mark.parametrize("name", DEEP)
def test_brief_that_is_too_deep_never_reaches_the_parser(name, edited, monkeypatch):
    def loads(text):
        # The parser gives up at Word's first quotation mark, and so at once.
        assert "“" in text
        raise tomllib.TOMLDecodeError

    monkeypatch.setattr(tomllib, "loads", loads if "Word" in name else pytest.fail)
    with pytest.raises(ValueError, match=r"line \d+ is far too long or too deeply nested"):
        parse_brief(edited() + DEEP[name])


def test_dots_and_brackets_in_text_are_not_depth(edited):
    text = edited(title='"' + "a.[" * 50 + '"') + "# " + ".[" * 500
    assert parse_brief(text).title == "a.[" * 50


@pytest.mark.parametrize("content", [DEEP["dotted key"], "#" * 200_000], ids=["deep", "large"])
def test_refusal_waits_for_no_heavy_library(content):
    script = "import sys, forestmech.cli as c; print(c.main(['calc', '-']), *sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], input=content.encode(), capture_output=True
    )
    status, *loaded = done.stdout.decode().split()
    assert status == "2"
    assert not {"scipy", "pint", "lark", "sympy", "matplotlib"} & set(loaded)


@pytest.mark.parametrize(
    ("title", "page"),
    [
        ("Nůž na břízu", "cp1250"),
        ("Nóż do brzozy, żółć", "cp1250"),
        ("Ağaç bıçağı", "cp1254"),
        ("Bērza nazis", "cp1257"),
        ("Μαχαίρι για σημύδα", "cp1253"),
        ("סכין לעץ", "cp1255"),
        ("سكين الشجرة", "cp1256"),
        ("มีดตัดไม้", "cp874"),
        ("剪切刀", "gbk"),
        ("樺木剪切刀", "big5"),
        ("シラカバ用のせん断ナイフ", "shift_jis"),
        ("伐採機能表", "shift_jis"),
        ("자작나무 칼", "euc_kr"),
    ],
)
def test_title_in_a_page_that_cannot_be_told_is_never_garbled_in_silence(title, page, edited):
    text = edited(title=f'"{title}"')
    try:
        (said,) = read_stream(io.BytesIO(text.encode(page))).doubts
    except ValueError as error:
        said = str(error)
    assert re.search("save (it|the file) as UTF-8", said)
    case = read_stream(io.BytesIO(text.encode()))
    assert (case.title, case.doubts) == (title, ())


@pytest.mark.parametrize(
    ("title", "page"),
    [
        ("Messer für Bäume, 30°", "cp1252"),
        ("Нож для берёзы 24 см", "cp1251"),
        ("Захват на 12 кН, вариант 3", "cp1251"),
        ("Расчёт ножа «Лес»", "cp1251"),
        ("Курсовой проект", "cp866"),
    ],
)
def test_title_in_a_page_that_can_be_told_draws_no_warning(title, page, edited):
    case = read_stream(io.BytesIO(edited(title=f'"{title}"').encode(page)))
    assert (case.title, case.doubts) == (title, ())
