import math
import zipfile

import numpy as np
import openpyxl
import pint
import pytest

from forestmech.surveys import Profile, read_profile

# Legs of 3-4-5 and 7-24-25 triangles, so that every form of the survey has exact numbers.
DISTANCE, ELEVATION = [0, 40, 1240, 1300.5], [980, 1010, 1360, 1360]
GROUND = Profile(distance=DISTANCE, elevation=ELEVATION)
CLEAN = "distance,elevation\n0,980\n40,1010\n1240,1360\n1300.5,1360\n"
RUSSIAN = (
    "Трасса «Кедр», 2;\n\nРАССТОЯНИЕ, м;Отметка, м\n0;980\n;\n40;1010\n1 240;1360\n1300,5;1360"
)


@pytest.fixture
def read(tmp_path):
    def saved_and_read(content, encoding="utf-8", **options):
        path = tmp_path / "survey"
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return read_profile(path, **options)

    return saved_and_read


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def assert_is_the_ground(profile, datum=0):
    assert profile.distance == pytest.approx(DISTANCE, abs=0.01)
    assert profile.elevation + datum == pytest.approx(ELEVATION, abs=0.01)


FORMS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "spaces": CLEAN.replace(",", " "),
    "aligned": CLEAN.replace(",", "    ").replace("distance", "Horizontal distance (m)"),
    "numpy": "# " + CLEAN.replace(",", " "),
    "comments": CLEAN.replace("40,1010", "# the stream\n40,1010"),
    "titles": 'sep=,\n"Cedar" ridge\nDate,2024-05-01\n\n' + CLEAN,
    "x and z": CLEAN.replace("distance,elevation", "X_m,Z_m"),
    "row of units": "distance,elevation\nkm,(m)\n0,980\n0.04,1010\n1.24,1360\n1.3005,1360",
    "dashes for units": CLEAN.replace("elevation\n", "elevation\n-,-\n"),
    "units in cells": "distance;height\n0 m;980m\n40 m;1010m\n1240 m;1360m\n1300,5 m;1360m",
    "feet": "Dist [ft],Elev (m)\n0,980\n131.23,1010\n4068.24,1360\n4266.73,1360",
    "offset": "chainage,level\n100,980\n140,1010\n1340,1360\n1400.5,1360",
    "last row first": "distance,elevation\n1300.5,1360\n1240,1360\n40,1010\n0,980",
    "commas group": 'distance,elevation\n0,980\n40,"1,010"\n"1,240","1,360"\n"1,300.5","1,360"',
    "points group": "distance;elevation\n0;980\n40;1.010\n1.240;1.360\n1.300,5;1.360",
    "thin spaces": "distance;elevation\n0;980\n40;1\u202f010\n1\u00a0240;1'360\n1300.5;1360",
    "notes": 'note,Z,distance\n"two\nlines",980,0\n,1010,40\n5" pine,1360,1240\n,1360,1300.5',
    "map": "Y;Z;X\n500;980;100\n532;1010;124\n1492;1360;844\n1540,4;1360;880,3",
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_read_alike(read, form):
    assert_is_the_ground(read(FORMS[form]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_russian_spreadsheet(read, encoding):
    assert read(RUSSIAN.replace("\n", "\r\n"), encoding) == GROUND


@pytest.mark.parametrize(
    "text",
    [
        "Slope distance (m),Slope (%)\n50,75\n1250,29.1667\n60.5,0",
        "slope_distance,slope_deg\n0,0\n50,36.8699\n1250,16.2602\n60.5,0",
        "Наклонное расстояние, м;Уклон, ‰\n50;750\n1250;291,667\n60,5;0",
        "Длина по склону;Угол наклона\n50;36°52′12″\n1250;16°15'37\"\n60,5;0°",
        "SD\tgrade\n50\t+75%\n1250\t29.1667 %\n60.5\t0%",
    ],
)
def test_legs(read, text):
    assert_is_the_ground(read(text), datum=980)


def test_survey_made_downhill_is_the_mirror_image(read):
    downhill = read("slope distance;slope, %\n60,5;0\n1250;−29,1667\n50;-75")
    assert_is_the_ground(downhill.mirrored(), datum=1360)


def test_three_decimals_are_not_thousands(read):
    assert read("distance;z\n0;412,125\n20;414,500").elevation.tolist() == [412.125, 414.5]
    assert read("distance,z\n0,1.125\n20,4.500").elevation.tolist() == [1.125, 4.5]


FAULTS = [
    ("", "the file is empty"),
    ("0,980\n40,1010", "line 1 names no known column"),
    ("Title\nx,y\n0,980\n40,1010", "line 2 names only x and y"),
    ("distance,slope (%)\n50,75", "line 1: is 'distance' horizontal or along the slope"),
    ("Наклонное расстояние\n50", "line 1 names only slope distance;"),
    ("x,y local,z\n0,0,1\n3,4,2", "line 1 names only x and elevation"),
    ("distance,elevation\n0,980", "line 1: .* fewer than two points"),
    ("5,970\n" + CLEAN, "line 1: numbers stand above the header"),
    (CLEAN + "Anchor,1370", "line 6: the distance 'Anchor' is not a number"),
    (CLEAN.replace("1010", ""), "line 3: the elevation is missing"),
    (CLEAN.replace("1010", "NaN"), "line 3: the elevation 'NaN' is not a number"),
    (CLEAN.replace("1010", "1e999"), "line 3: the elevation '1e999' is not a number"),
    (CLEAN.replace("1010", "10 10"), "line 3: the elevation '10 10' is not a number"),
    (CLEAN.replace("1010", "1010?"), "line 3: the elevation '1010\\?' is not a number"),
    (CLEAN.replace("\n40,", "\n#N/A,"), "line 3: the distance '#N/A' is not a number"),
    (CLEAN.replace("1010", "1010 ft"), "line 3: .* is in ft, but its column has no unit"),
    (CLEAN.replace("1300.5", "1300,5"), "line 5 has 3 cells, but the header has 2; if the commas"),
    (CLEAN.replace(",", " ").replace("1240", "1 240"), "line 4 has 3 cells"),
    (CLEAN.replace("1240", "40"), "line 4: the distance repeats"),
    (CLEAN.replace("1240", "12"), "line 4: the distance turns back"),
    ('x,z,note\n0,1,"oak\n5,2,\n9,3,elm"\n12,4,', "line 2: a quotation mark is opened"),
    ("distance;z\n0;980\n40;1,010", "line 3: the elevation '1,010' could be 1.01 or 1010"),
    ("distance,z,height\n0,1,2\n5,2,3", "line 1: 'z' and 'height' could each be the elevation"),
    ("distance (ft),z\n0,1\n5,2", "line 1: the elevation has no unit while another .* ft"),
    ("distance (chains),z\n0,1\n5,2", "line 1: the distance is in 'chains'"),
    ("distance (in),z\n0,1\n5,2", "line 1: the distance is in 'in'"),
    ("slope distance,slope\n50,12", "line 1: the slope has no unit"),
    ("slope distance,slope (°)\n50,12\n50,95", "line 3: the slope must be between"),
    ("slope distance,slope (%)\n50,12\n-5,9", "line 3: the slope distance must be greater"),
    ("slope distance,slope (%)\n0,0\n20,5\n45,9", "line 2: .* may be running totals"),
    ("x,y,z\n27.551,53.901,200\n27.552,53.903,230", "line 2: x and y look like degrees"),
    ("x,y,z\n0,0,1\n60,80,3\n30,40,2\n90,120,4", "line 4: the point turns back"),
    ("x,y,z\n0,0,1\n0,0,2\n30,40,2", "line 3: x and y repeat"),
    (b"\xd0\xcf\x11\xe0", "save it as plain xlsx"),
    (b"PK\x03\x04 cut short", "not a readable xlsx"),
]


@pytest.mark.parametrize(("content", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_fault_is_named_with_its_line(read, content, message):
    with pytest.raises(ValueError, match=f"survey: .*{message}"):
        read(content)


def test_workbook(read):
    rows = [["Трасса 2"], [], [None, "Расстояние, м", "Отметка, м"], [None, 0, 980], []]
    rows += [[None, 40, "1 010,0"], [None, 1240, 1360, "ручей"], [None, 1300.5, 1360]]
    assert read(workbook(notes=[["Cedar ridge"]], survey=rows)) == GROUND


def test_workbook_cell_formatted_as_percent(read):
    book = workbook(legs=[["Slope distance", "Slope (%)"], [50, 0.75], [1.125, 0]])
    book["legs"]["B2"].number_format = "0.0%"
    assert read(book).distance == pytest.approx([0, 40, 41.125])


def test_workbook_with_two_profiles_needs_a_choice(read):
    book = workbook(a=[["x", "z"], [0, 1], [5, 2]], b=[["x", "z"], [0, 1], [7, 2]])
    assert read(book, sheet="b").distance[-1] == 7
    with pytest.raises(ValueError, match=r"sheets \['a', 'b'\] each hold a profile"):
        read(book)
    with pytest.raises(ValueError, match="no sheet 'c'"):
        read(book, sheet="c")


def test_row_of_uncalculated_formulas_is_not_dropped(read):
    with pytest.raises(ValueError, match=r"sheet 'a', line 4: .*formula with no saved value"):
        read(workbook(a=[["x", "z"], [0, 1], [5, 2], ["=A3+5", "=B3+1"]]))


def test_limits(read, tmp_path):
    with pytest.raises(ValueError, match="larger than the limit of 10 MB"):
        read(CLEAN + " " * 10_000_000)
    with pytest.raises(ValueError, match="limit of 100,000 rows"):
        read("x,z\n" + "1,1\n" * 100_000)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as big:
        big.writestr("sheet.xml", bytes(50_000_001))
    with pytest.raises(ValueError, match="unpacks to more than the limit"):
        read_profile(tmp_path / "big.xlsx")


def test_profile_converts_and_keeps_its_own_copy():
    elevation = np.array([1.0, 2.0])
    profile = Profile(distance=pint.Quantity([1, 2], "km"), elevation=elevation)
    elevation[0] = 9
    assert profile == Profile(distance=[0, 1000], elevation=[1, 2]) == profile.mirrored().mirrored()
    assert profile != GROUND


@pytest.mark.parametrize(
    ("distance", "elevation", "message"),
    [
        ([0], [1], "at least two points"),
        ([0, 5], [1, 2, 3], "same number of values"),
        ([0, 5, 5], [1, 2, 3], "distance must increase"),
        ([0, 5], [1, math.nan], r"elevation\[1\] must be finite"),
    ],
)
def test_profile_refuses(distance, elevation, message):
    with pytest.raises(ValueError, match=message):
        Profile(distance=distance, elevation=elevation)
