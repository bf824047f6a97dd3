"""Surveys as crews bring them: each is read rightly, or draws advice that gives the right ground.

All are invented. The advice is taken from the message and typed as it stands.
"""

import io
import re
import tomllib
import warnings
import zipfile

import openpyxl
import pytest

from forestmech.sheets import kinds
from forestmech.sheets.briefs import parse_brief
from forestmech.skyline import read_profile

HILL = [0, 100, 220, 300], [400, 410, 450, 480]
HILL_ROWS = "0;400\n100;410\n220;450\n300;480\n"
IN_FEET = [[0.3048 * value for value in values] for values in HILL]
# Legs of 50 m at 75 %, 20.5 m on the level and 25 m at -75 %.
LEGS = [0, 40, 60.5, 80.5], [0, 30, 30, 15]
LEG_ROWS = "50;75\n20,5;0\n25;-75\n"
TAPED_ROWS = "0;0\n50;30\n70,5;30\n95,5;15\n"
SIGHTS = [0, 18, 40, 65, 96], [0, 5, 13, 24, 33]
SIGHT_ROWS = "18;5\n22;8\n25;11\n31;9\n"
RAISED = SIGHTS[0], [400 + height for height in SIGHTS[1]]


def workbook(hidden=(), **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def protocol(header, legs=((50, 75), (20.5, 0), (25, -75)), opening=()):
    rows = [["Line 3"], *opening, [], header]
    for number, leg in enumerate([*legs, (), (), ()]):
        rows += [[number, " -", " -", "anchor" if number == len(legs) else None], [None, *leg]]
    return workbook(Survey=rows)


PROTOCOL = ["Point nr.", "Oblique distance\n[m]", "Slope\n[%]", "Notes"]
POINTS = [["distance", "elevation"], *zip(*HILL, strict=True)]
OTHER = [["distance", "elevation"], [0, 1], [70, 9]]


def in_python(path, advice=()):
    options = {}
    for text in advice:
        options |= eval(f"dict({text})")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        ground = read_profile(path, **options)
    return (ground.distance, ground.elevation), [str(warning.message) for warning in caught]


def in_a_brief(path, advice=()):
    starter = re.sub(
        r"^(distance|elevation) = \[[^\]]*\].*", "", kinds.starter("skyline"), flags=re.M
    )
    lines = {next(iter(tomllib.loads(line))): line for line in advice}
    case = parse_brief(
        "\n".join([starter, f'profile = "{path.name}"', *lines.values()]), path.parent
    )
    return (case.brief.distance, case.brief.elevation), case.survey.warnings


ADVICE = {
    in_python: re.compile(r'\b[a-z]+=(?:"[^"]*"|\{[^}]*\})'),
    in_a_brief: re.compile(r'\bprofile_[a-z]+ = (?:"[^"]*"|\{[^}]*\})'),
}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "survey"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


def assert_ground(found, expected):
    for values, right in zip(found, expected, strict=True):
        assert list(values) == pytest.approx(right, abs=0.01)


HEADINGS = [
    "Station;Elevation",
    "Distance from landing (m);Ground level (m)",
    "Cumulative horizontal distance [m];Elevation above sea level [m]",
    "Distance along line;Terrain height (m a.s.l.)",
    "Chainage (m);RL (m AOD)",
    "Distance (horizontal);Ground (masl)",
    "dist_m;ground_elev_m",
    "Расстояние от начала трассы, м;Отметка поверхности земли, м",
    "Расстояние L, м;Отметка H, м",
    "Пикетаж;Абс. отметка, м",
    "Horizontaldistanz [m];Höhe [m ü. M.]",
    "Entfernung vom Kippmast (m);Geländehöhe (m)",
    "Stationierung;Seehöhe",
    "Distanz in m;Hoehe ueber NN",
    "Distanz;Höhe\n[m];[m ü. M.]",
    "Road km 12, rope 22 mm\nDistance;Elevation",
    "Foot of the slope to the yard\nDistance;Elevation",
    "Fuß des Hanges\nDistanz;Höhe",
    "All values in metres\nDistance;Elevation",
    "Length;300;Height;80\nDistance;Elevation",
]
CLEAR = {heading: (f"{heading}\n{HILL_ROWS}", HILL) for heading in HEADINGS} | {
    heading: (f"{heading}\n{LEG_ROWS}", LEGS)
    for heading in [
        "Schrägdistanz [m];Neigung [%]",
        "Schräge Länge (m);Hangneigung in Prozent",
        "Distance along slope (m);Gradient (%)",
        "Наклонное расстояние между точками, м;Уклон местности, %",
    ]
}
CLEAR |= {
    page: (f"Distanz;Höhe ü. M.\n{HILL_ROWS}".encode(page), HILL) for page in ("cp1252", "cp850")
}
CLEAR |= {
    "pickets": ("Пикет;Отметка\nПК0;400\nПК1;410\nПК2+20;450\nПК 3+00;480", HILL),
    "kilometre stations": ("Station;Höhe\n1+900;400\n2+000;410\n2+120;450\n2+200,0;480", HILL),
    "stations as names": ("Station,Dist,Elev\n1,0,400\n2,100,410\n3,220,450\n4,300,480", HILL),
    "N as a count": ("N,X,Z\n1,0,400\n2,100,410\n3,220,450\n4,300,480", HILL),
    "ground as words": ("Dist,Ground,Height\n0,rock,400\n100,,410\n220,bog,450\n300,,480", HILL),
    "trees named": (
        "Distanz;Baumhöhe (m);Height of tree (m);Boden\n" + HILL_ROWS.replace(";", ";20;21;"),
        HILL,
    ),
    "spare rows": ("No;Dist;Elev\n1;0;400\n2;100;410\n3;220;450\n4;300;480\n5;;\n6;;", HILL),
    "near the line": ("Rechtswert;Hochwert;Höhe\n0;0;400\n3;100;410\n-4;220;450\n0;300;480", HILL),
    "degrees": ("Schrägstrecke;Neigung (Grad)\n50;36,87\n20,5;0\n25;-36,87", LEGS),
    "gon": ("Schrägdistanz;Höhenwinkel [gon]\n50;40,967\n20,5;0\n25;-40,967", LEGS),
    "zenith": ("SD;Zenith angle (deg)\n50;53,13\n20,5;90\n25;126,87", LEGS),
    "horizontal legs": ("HD;Slope (%)\n40;75\n20,5;0\n20;-75", LEGS),
    "rangefinder": ("SD;VD\n50;30\n20,5;0\n25;-15", LEGS),
    "rises": ("Расстояние;Превышение\n-;-\n40;30\n20,5;0\n20;-15", LEGS),
    "named totals": ("Cumulative slope distance;Slope %\n50;75\n70,5;0\n95,5;-75", LEGS),
    "tape and level": (
        "Slope distance;Elevation\n0;0\n50;30\n170,5;30",
        ([0, 40, 160.5], [0, 30, 30]),
    ),
    "named legs": (
        "Расстояние между точками;Отметка\n;400\n18;405\n22;413\n25;424\n31;433",
        RAISED,
    ),
    "high datum": ("x;z\n0;9990\n90;9999", ([0, 90], [9990, 9999])),
    "protocol": (
        protocol(
            PROTOCOL, opening=[[None, "East / X [m]", "North / Y [m]"], ["Start", 26e5, 12e5]]
        ),
        LEGS,
    ),
    "protocol with its ends": (
        protocol(
            ["Punkt Nr.", "Schrägdistanz\n[m]", "Neigung\n[%]"],
            opening=[["Ost", "Nord", "Höhe"], [26e5, 12e5, 800], [26e5, 1200080, 815]],
        ),
        LEGS,
    ),
    "hidden sheet": (workbook(old=OTHER, new=POINTS, hidden=["old"]), HILL),
}


@pytest.mark.parametrize("name", CLEAR)
def test_clear_survey_is_read_without_a_word(name, saved):
    content, ground = CLEAR[name]
    found, doubts = in_python(saved(content))
    assert_ground(found, ground)
    assert not doubts


# The file, its ground, and for each message in turn, words from the advice that is true.
DOUBTFUL = {
    "rangefinder": (f"HD;H\n{SIGHT_ROWS}", SIGHTS, ["legs"]),
    "falling legs": ("Distanz;Höhe\n40;30\n20,5;0\n20;-15", LEGS, ["legs"]),
    "legs in any order": ("HD;H\n40;9\n20;0\n30;-5", ([0, 40, 60, 90], [0, 9, 9, 4]), ["legs"]),
    "long legs": ("HD;H\n40;5\n90;8\n160;11", ([0, 40, 130, 290], [0, 5, 13, 24]), ["legs"]),
    "legs to levels": ("Dist;Elev\n0;400\n18;405\n22;413\n25;424\n31;433", RAISED, ["legs"]),
    "legs from levels": ("Dist;Elev\n18;400\n22;405\n25;413\n31;424\n;433", RAISED, ["legs"]),
    "legs from zero": (f"HD;H\n0;0\n{SIGHT_ROWS}", SIGHTS, ["legs", "rise"]),
    "heights from zero": ("HD;Z\n18;5\n22;13\n25;24\n31;33", SIGHTS, ["legs", "elevation"]),
    "late start": ("Dist;Elev\n20;400\n120;410", ([0, 100], [400, 410]), ["totals"]),
    "running totals": ("SD;Slope (%)\n50;75\n70,5;0\n95,5;-75", LEGS, ["totals"]),
    "totals from zero": ("SD;Уклон, %\n0;\n50;75\n70,5;0\n95,5;-75", LEGS, ["totals"]),
    "totals ahead": ("SD;Slope %\n0;75\n50;0\n70,5;-75\n95,5;", LEGS, ["totals"]),
    "totals ahead, 0 last": ("SD;Slope %\n0;75\n50;0\n70,5;-75\n95,5;0", LEGS, ["totals", "ahead"]),
    "totals and rises": ("Chainage;dH\n40;30\n60,5;0\n80,5;-15", LEGS, ["rise"]),
    "growing legs": (f"HD;VD\n{SIGHT_ROWS}", SIGHTS, ["legs"]),
    "along the slope": (f"Distance (m);Slope (%)\n{LEG_ROWS}", LEGS, ["slope"]),
    "horizontal": ("Длина, м;Уклон, %\n40;75\n20,5;0\n20;-75", LEGS, ["horizontal"]),
    "bare slope": (f"Distanz;Neigung\n{LEG_ROWS}", LEGS, ["%", "slope"]),
    "trees": ("Distance;Height;Ground\n" + HILL_ROWS.replace(";", ";21;"), HILL, ["Ground"]),
    "trees in Russian": ("Расст;Высота;Земля\n" + HILL_ROWS.replace(";", ";21;"), HILL, ["Земля"]),
    "trees in German": ("Distanz;Höhe;Gelände\n" + HILL_ROWS.replace(";", ";21;"), HILL, ["Gel"]),
    "unknown ground": ("Distance;Height;Lidar\n" + HILL_ROWS.replace(";", ";21;"), HILL, ["Lidar"]),
    "twin headings": ("Distance;Z;Z\n" + HILL_ROWS.replace(";", ";21;"), HILL, ["3"]),
    "title": (f"All values in feet\nDistance;Elevation\n{HILL_ROWS}", IN_FEET, ["ft"]),
    "title in Russian": (f"Профиль 3 (в футах)\nРасстояние;Отметка\n{HILL_ROWS}", IN_FEET, ["ft"]),
    "title in German": (f"Einheit:;Fuß\nDistanz;Höhe\n{HILL_ROWS}", IN_FEET, ["ft"]),
    "title of other things": (f"Diameters in cm\nx;z\n{HILL_ROWS}", HILL, ['"m"']),
    "comment": (f"x;z\n{HILL_ROWS}# units: ft", IN_FEET, ["ft"]),
    "column of units": ("x;z;unit\n" + HILL_ROWS.replace("\n", ";ft\n"), IN_FEET, ["ft"]),
    "sheet's name": (workbook(feet=POINTS), IN_FEET, ["ft"]),
    "one unit": (f"Distance (ft);Elevation\n{HILL_ROWS}", IN_FEET, ["ft"]),
    "feet and a bare slope": (
        f"Units: feet\nSD;Slope\n{LEG_ROWS}",
        [[0.3048 * value for value in values] for values in LEGS],
        ["%", "ft"],
    ),
    "stations": ("Sta,Elev\n0+00,400\n1+00,410\n2+20,450\n3+00,480", IN_FEET, ["ft"]),
    "every metre": (
        "Station;Z\n0;5\n1;5\n2;6\n3;6\n200;9",
        ([0, 1, 2, 3, 200], [5, 5, 6, 6, 9]),
        ["Station"],
    ),
    "unknown headings": (f"Profil 3\nAvstånd;Höjd\n{HILL_ROWS}", HILL, ["1"]),
    "odd protocol": (
        protocol(["Point", "Tape", "Slope [%]"], opening=[[None, "X", "Y"], ["Start", 5, 7]]),
        LEGS,
        ["2", "slope"],
    ),
    "title of slopes": (
        f"Distances along the slope\nDist;Elev\n{TAPED_ROWS}",
        LEGS,
        ["slope", "totals"],
    ),
    "title of slopes, German": (
        f"Distanzen schräg\nDistanz;Höhe\n{TAPED_ROWS}",
        LEGS,
        ["slope", "totals"],
    ),
    "title of slopes, Russian": (
        f"Расстояния по склону\nРасст;Отм\n{TAPED_ROWS}",
        LEGS,
        ["slope", "totals"],
    ),
    "heading in two rows": (
        f"Slope;Ground\nDistance;Elevation\n{TAPED_ROWS}",
        LEGS,
        ["slope", "totals"],
    ),
    "stations and legs": (
        "Station;Distance;Elev\n0;0;120\n40;40;125\n100;60;140\n200;100;170",
        ([0, 40, 100, 200], [120, 125, 140, 170]),
        ["legs"],
    ),
    "pickets and legs": (
        "Пикет;Расстояние;Отметка\nПК0;0;120\n+40;40;125\nПК1;60;140\n+80;80;150\nПК3+50;170;170",
        ([0, 40, 100, 180, 350], [120, 125, 140, 150, 170]),
        ["legs"],
    ),
    "two angles": (
        "SD;Angle (deg);V (deg)\n50;12;36,87\n20,5;10;0\n25;15;-36,87",
        LEGS,
        ["V"],
    ),
    "easting alone": (f"Easting;Elevation\n{HILL_ROWS}", HILL, ["Easting"]),
    "unknown heading with spaces": (f"Ground distance;Elevation\n{HILL_ROWS}", HILL, ["1"]),
    "unknown heading in per cent": (f"SD;Pente (%)\n{LEG_ROWS}", LEGS, ["slope"]),
    "x and y": (f"x;y\n{HILL_ROWS}", HILL, ["1"]),
    "numbered rows": ("Nr;A;B\n1;0;400\n2;100;410\n3;220;450\n4;300;480", HILL, ["3"]),
    "no header": (HILL_ROWS, HILL, ["1"]),
    "no header, spaces": ("0,0 400,0\n100,0 410,0\n220,0 450,0\n300,0 480,0", HILL, ["1"]),
    "no header, commas": ("Line 3\n" + HILL_ROWS.replace(";", ","), HILL, ["1"]),
    "no header, workbook": (workbook(a=POINTS[1:]), HILL, ["1"]),
    "decimal mark": ("x;z\n0;980\n400;1,010", ([0, 400], [980, 1010]), ['"."']),
    "encoding": (f"Dist;Z\n{HILL_ROWS}# a \x81 b".encode("latin-1"), HILL, ["latin"]),
    "two sheets": (workbook(a=OTHER, b=POINTS), HILL, ['"b"']),
    "only a hidden sheet": (workbook(a=POINTS, hidden=["a"]), HILL, ['"a"']),
}


def heard(read, path, advice):
    """Return the ground, if any, with all that was said of it."""
    try:
        ground, doubts = read(path, advice)
    except ValueError as error:
        return None, str(error)
    return ground, " ".join(doubts)


@pytest.mark.parametrize("read", ADVICE)
@pytest.mark.parametrize("name", DOUBTFUL)
def test_true_advice_gives_the_ground_and_ends_the_doubt(name, read, saved):
    content, ground, answers = DOUBTFUL[name]
    path, taken = saved(content), []
    for answer in answers:
        message = heard(read, path, taken)[1]
        true = [text for text in ADVICE[read].findall(message) if answer in text.partition("=")[2]]
        assert true, message
        taken.append(true[0])
    found, doubts = read(path, taken)
    assert_ground(found, ground)
    assert not doubts


def test_map_points_are_projected_on_the_line(saved):
    # The line runs along (3, 4), and the inner points lie 15 m and 10 m to its sides.
    path = saved("x;y;z\n0;0;400\n72;71;410\n124;182;450\n180;240;480")
    found, (doubt,) = in_python(path)
    assert_ground(found, HILL)
    assert "line 3: the point lies 15 m off" in doubt


@pytest.mark.parametrize(
    ("text", "options", "doubt"),
    [
        ("x;z\n0;400\n100;410\n150;0\n300;480", "", "from 410 m to 0 m between points 2 and 3"),
        ("x;z\n0;4\n0,1;10\n0,3;18", "", "steeper than 45°"),
        ("x;z\n0;400\n100000;410", "", "100.0 km long"),
        ("SD;Slope %;Azimut\n50;9;355\n20;5;40", "", "the azimuth varies"),
        ("SD;Slope %;HI;HT\n50;9;1,6;1,6\n20;5;1,6;3", "", "differ in height"),
        ("x;z;note\n0;4;\n90;9;\n;;tail spar", "", "line 4, 'tail spar', has no numbers"),
        ("X,N,Z\n1000,5000,4\n1030,5040,9\n1060,5080,15", "", "no northing was found"),
        ("Dist;Elev;Ground\n0;4;2\n90;9;3", "", "could each be the elevation"),
        (f"x (m);z (m)\n{HILL_ROWS}", "units='ft'", "marked 'm', and was read in ft as stated"),
        ("Dist;Elev\n18;405\n22;413\n20;415", "rows='legs'", "line 2: this leg was left out"),
        ("SD;Slope %\n0;9\n50;5\n20;7", "", "line 2: this slope was left out"),
        ("SD;Slope %\n20;9\n50;5\n90;", "rows='totals'", "line 4: there is no slope"),
        ("SD;Slope %\n500;9\n520;5\n550;7", "rows='totals'", "first leg 500 m"),
    ],
)
def test_warning(text, options, doubt, saved):
    assert doubt in in_python(saved(text), [options])[1][0]


def archive(name):
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as file:
        file.writestr(name, "text")
    return saved.getvalue()


MARKS = ["-9999", "-9999,00", "-999", "-32768", "9999", "-3.4028235e+38"]
REFUSED = [
    *((f"x;z\n0;400\n90;410\n150;{mark}\n200;440", "line 4: .* no data") for mark in MARKS),
    ("x;z\n-9999;400\n90;410\n150;420", "line 2: the x .* no data"),
    ("x;z\n0;-9999\n90;-9999", "line 2: .* no data"),
    ("SD;Slope %\n50;9\n20;-999", "line 3: the slope .* no data"),
    ("Пикет;Отметка\n0;400\n1;400,5\n2;401", "may number the points"),
    ("SD;Slope %\n;9\n20;5\n15;7", "line 2: the slope distance is missing"),
    ("Leg;H\n;9\n20;5\n15;7", "may be the rise of each leg"),
    ("SD;VD\n50;30\n20;25", "line 3: the leg rises or falls by more than its length"),
    ("No;SD;Slope %\n1;50;9\n2;-;-\n3;20;5", "line 3: the slope distance is missing"),
    ("No;Dist;Elev\n1;0;400\n2;;\n3;90;410", "line 3: the distance is missing"),
    (protocol(PROTOCOL, [(50, 75), (), (25, 9)]), "line 8: the leg .* is missing"),
    (protocol(PROTOCOL, [(), (50, 75), (25, 9)]), "line 6: the leg .* is missing"),
    (protocol(PROTOCOL, [(50, 75), (25,)]), "line 7: the slope is missing"),
    ("Lat;Lon;Elevation\n46,1;8,2;400\n46,2;8,2;450", "names latitude"),
    ("X Y Z\n0 9 1\n9 9 2\n0 0 3\n9 0 4", "a raster"),
    ("ncols 2\nnrows 2\ncellsize 5\n1 2\n3 4", "a raster"),
    (b"II*\0" + bytes(20), "a TIFF raster"),
    (b"MM\0*" + bytes(10_000_000), "a TIFF raster"),
    (b"LASF" + bytes(20), "point cloud"),
    (b"\x89PNG\r\n", "a picture"),
    (b"%PDF-1.7", "a PDF"),
    (b"SQLite format 3\0", "GeoPackage"),
    (b"\0\0\x27\x0a" + bytes(20), "a shapefile"),
    ('<?xml version="1.0"?><gpx/>', "GPX"),
    ('{"type": "LineString"}', "JSON"),
    (archive("mimetype"), "OpenDocument"),
    (archive("doc.kml"), "a zip archive"),
    (bytes(range(256)), "binary"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[message for _, message in REFUSED])
def test_refusal(content, message, saved):
    with pytest.raises(ValueError, match=message):
        read_profile(saved(content))


def test_columns_by_number_drop_no_faulty_first_row(saved):
    for text in ("0;n/a\n90;410\n150;420", "A;B\n0;n/a\n90;410\n150;420"):
        with pytest.raises(ValueError, match="'n/a' is not a number"):
            read_profile(saved(text), columns={"distance": 1, "elevation": 2})


def test_stated_encoding_and_headings(saved):
    path = saved(f"Vzdálenost (ft);Výška (ft)\n{HILL_ROWS}".encode("cp1250"))
    options = (
        "encoding='cp1250', columns={'distance': 'vzdálenost (ft)', 'elevation': 'Výška (ft)'}"
    )
    assert_ground(in_python(path, [options])[0], IN_FEET)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('profile_rows = "leg"', 'profile_rows: .* write profile_rows = "legs"'),
        ("profile_sheet = 2", "profile_sheet: .* give a name"),
        ('profile_units = "furlong"', "profile_units: .* use m, km"),
        ('profile_units = "%"', "profile_units is for a column that is not read"),
        ('profile_encoding = "rot13"', "profile_encoding: "),
        ('profile_columns = ["a", "b"]', "profile_columns: .* a number from 1"),
        ("profile_columns = { distance = 0 }", "profile_columns: "),
        ('profile_columns = { elevation = "Ground" }', "does not pick out a profile"),
        ("profile_columns = { distance = 1, elevation = 1 }", "profile_columns"),
        ("profile_column = { distance = 1 }", "did you mean profile_columns"),
    ],
)
def test_slip_in_an_option(line, message, saved):
    with pytest.raises(ValueError, match=message):
        in_a_brief(saved(f"Distance;Elevation\n{HILL_ROWS}"), [line])


@pytest.mark.parametrize(
    "header",
    [
        "Point;E;N;Z",
        "Punkt;N [m];E [m];Höhe",
        "Nr;Rechtsw.;Hochw.;Höhe",
        "Pt;Easting;Northings;Elevation",
        "№;Восток;Северная координата;Отметка",
    ],
)
def test_both_map_coordinates_count(header, saved):
    found, doubts = in_python(saved(f"{header}\n1;1000;2000;800\n2;1060;2080;830"))
    assert_ground(found, ([0, 100], [800, 830]))
    assert not doubts


@pytest.mark.parametrize(
    "last", ["Total;80,5;15", "Итого:;80,5;15", "Summe;80,5;15", "Mittel;26,8;5", "Σ;80,5;"]
)
def test_summary_is_no_leg(last, saved):
    found, doubts = in_python(saved(f"Nr;HD;VD\n1;40;30\n2;20,5;0\n3;20;-15\n{last}"))
    assert_ground(found, LEGS)
    assert ["line 5" in doubt and "summary" in doubt for doubt in doubts] == [True]


# What is said, the file, and the same when it is mended as the message asks.
CLEAN_LEGS = f"SD;Slope (%)\n{LEG_ROWS}"
TO_EDIT = [
    ("is the sum", "HD;VD\n40;30\n20,5;0\n20;-15\n80,5;15", "HD;VD\n40;30\n20,5;0\n20;-15"),
    ("line 4: 'Way' marks a fall", "SD;Slope %;Way\n50;75;up\n20,5;0;\n25;75;down", CLEAN_LEGS),
    ("marks a fall", "SD;Уклон, %;Ход\n50;75;подъём\n20,5;0;\n25;75;спуск", CLEAN_LEGS),
    ("marks a fall", "SD;Slope %;Sign\n50;75;+\n20,5;0;+\n25;75;-", CLEAN_LEGS),
    ("marks a fall", "SD;Steigung %;Gefälle %\n50;75;0\n20,5;0;0\n25;0;75", CLEAN_LEGS),
    ("marks a fall", "HD;Rise;Fall\n40;30;0\n20,5;0;0\n20;0;15", CLEAN_LEGS),
    ("under 1 %", "SD;Slope (%)\n50;0,75\n20,5;0\n25;-0,75", CLEAN_LEGS),
    (
        "'мин' was not read",
        "SD;Угол, град;мин\n50;36;52\n20,5;0;0\n25;-36;52",
        "SD;Угол, град\n50;36°52'\n20,5;0\n25;-36°52'",
    ),
    ("several lines", "Line;SD;Slope %\nA;50;75\nA;20,5;0\nA;25;-75\nB;30;10", CLEAN_LEGS),
    ("names chains", "Distances in chains\nDist;Elev\n0;0\n2;1\n4;1", CLEAN_LEGS),
    ("point 2 is at 0 m", "Dist;Elev\n0;120\n100;0\n200;150\n300;170", CLEAN_LEGS),
    ("run across", "Расстояние;0;40;60,5;80,5\nОтметка;0;30;30;15", CLEAN_LEGS),
    (
        "make one distance",
        "Пикет;Плюс;Отметка, м\n0;0;0\n0;40;30\n0;60,5;30\n0;80,5;15",
        "Пикет;Отметка, м\n0+00;0\n0+40;30\n0+60,5;30\n0+80,5;15",
    ),
]


@pytest.mark.parametrize(("words", "content", "mended"), TO_EDIT, ids=[c[0] for c in TO_EDIT])
def test_what_is_not_read_is_named(words, content, mended, saved):
    assert words in heard(in_python, saved(content), [])[1]
    found, doubts = in_python(saved(mended))
    assert_ground(found, LEGS)
    assert not doubts
