"""No option that a survey's message offers, true of the ground or not, leads to a dead end."""

import pytest

from forestmech.sheets.briefs import parse_brief
from tests.surveys.test_profile_doubts import (
    ADVICE,
    DOUBTFUL,
    HILL,
    HILL_ROWS,
    OTHER,
    POINTS,
    REFUSED,
    assert_ground,
    heard,
    in_a_brief,
    in_python,
    workbook,
)

FILES = {name: case[0] for name, case in DOUBTFUL.items()}
FILES |= {f"{n} {words}": content for n, (content, words) in enumerate(REFUSED)}
FILES |= {
    "one column": "Slope distance\n50\n20",
    "no last slope": "SD;Slope %\n20;9\n50;5\n90;",
    "no last rise": "HD;VD\n20;9\n50;5\n90;",
    "unseen spaces": workbook(**{"Line\u00a01 ": OTHER, "Line\u00a02": POINTS}),
    "mark and a stray byte": b"\xef\xbb\xbfDist;Z\n" + HILL_ROWS.encode() + b"# caf\xe9",
}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "survey.csv"


def follow(read, path, taken):
    for advice in dict.fromkeys(ADVICE[read].findall(heard(read, path, taken)[1])):
        assert advice not in taken
        ground, message = heard(read, path, [*taken, advice])
        # The wrong choice may give a ground that is too short for the starter's carriage.
        is_read = ground or message.startswith("stop_distance")
        assert is_read or ADVICE[read].search(message), (advice, message)
        follow(read, path, [*taken, advice])


@pytest.mark.parametrize("read", ADVICE)
@pytest.mark.parametrize("name", FILES)
@pytest.mark.sweep
def test_every_option_offered_ends_in_a_ground(name, read, path):
    content = FILES[name]
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    follow(read, path, [])


@pytest.mark.parametrize("line", ['profile_sheet = "Line 3"', "profile_sheet = 2"])
def test_only_a_sheet_that_holds_a_profile_is_offered(line, path):
    path.write_bytes(workbook(**{"Notes": [["Surveyed in May"]], "2": POINTS}))
    (advice,) = ADVICE[in_a_brief].findall(heard(in_a_brief, path, [line])[1])
    assert_ground(in_a_brief(path, [advice])[0], HILL)


def test_file_whose_ending_windows_hid_is_offered(path, edited):
    path.with_name("Survey.csv.txt").write_text(f"Distance;Elevation\n{HILL_ROWS}")

    def brief(name):
        return edited("skyline", distance=None, elevation=None, profile=f'"{name}"')

    with pytest.raises(ValueError, match=r'did you mean "Survey\.csv\.txt"\?'):
        parse_brief(brief(path.name), path.parent)
    assert parse_brief(brief("Survey.csv.txt"), path.parent).brief.distance[-1] == 300


def test_heading_in_a_page_that_cannot_be_told_is_doubted(path):
    text, columns = f"Długość;Wysokość\n{HILL_ROWS}", "columns={'distance': 1, 'elevation': 2}"
    path.write_bytes(text.encode("cp1250"))
    assert "save the file as UTF-8" in in_python(path, [columns])[1][0]
    assert not in_python(path, [columns, "encoding='cp1250'"])[1]
    path.write_bytes(text.encode())
    assert not in_python(path, [columns])[1]
