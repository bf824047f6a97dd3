"""Whatever a message tells a student to type works. The advice is typed just as it stands."""

import re
import tomllib

import pytest

from forestmech.inputs import declared_inputs
from forestmech.sheets import kinds
from forestmech.sheets.briefs import _entries, parse_brief
from forestmech.sheets.kinds import _starters

TEXT = r'"(?:\\.|[^"\\])*"'
VALUE = rf"(?:{TEXT}|\[.*\]|\{{.*\}}|true|false|[-\d.e+]+)"


def said_of(text):
    try:
        return " ".join(parse_brief(text).doubts)
    except ValueError as error:
        return str(error)


def offered(message):
    """Return every value that a message offers, as TOML."""
    values = re.findall(rf"(?:as in|write a list as|If not, write) ({VALUE})", message)
    if choice := re.search(r"is not a choice; use (.*)", message):
        values += choice[1].split(", ")
    for guesses in re.findall(r"did you mean (.*?)\?", message):
        values += [guess if guess[0] == '"' else f'"{guess}"' for guess in guesses.split(" or ")]
    return values


def mended(entry, message):
    """Return the entry as each piece of the message's advice would leave it."""
    if line := re.search(rf"(?:line as|line|such as|marks:|write|as in) (\w+ = {VALUE})$", message):
        return [line[1]]
    if name := re.search(r"did you mean ([a-z_]+)\?|a slip\? Write (\w+)", message):
        return [re.sub(r"^[^=]*?(?= *=)", name[1] or name[2], entry)]
    if re.search("remove the (line|heading)|remove one", message):
        return [""]
    if "end it with ]" in message:
        return [entry + "]"]
    key = entry.partition("=")[0].strip()
    if item := re.search(r", value (\d+):", message):
        items, n = list(map(_starters.as_toml, tomllib.loads(entry)[key])), int(item[1])
        lists = ([*items[: n - 1], value, *items[n:]] for value in offered(message))
        return [f"{key} = [{', '.join(values)}]" for values in lists]
    return [f"{key} = {value}" for value in offered(message)]


def assert_advice_works(entry, brief_with):
    message = said_of(brief_with(entry))
    assert message.isprintable() and len(message) < 250
    assert message, f"{entry} draws no word"
    entries = mended(entry, message)
    assert entries, message
    # Each choice must open. Of two, one may be odd enough to draw a warning in its turn.
    doubts = [parse_brief(brief_with(new)).doubts for new in entries]
    assert not all(doubts), (message, doubts)


def in_place_of(key, kind):
    before, after = re.split(rf"(?m)^(?:# )?{key} = (?:\[[^\]]*\])?.*$", kinds.starter(kind))
    return lambda entry: before + entry + after


VALUES = {
    ("knife", "pressure"): [
        *("17", "17 MPa", "17MPa;", '"17" MPa', '"17 MPa', '17 MPa"', '"17 MPa",', "'17 MPa"),
        *('""17 MPa""', "“17 MPa", "17 Mpa", "17,5", "", "# later", '""', "True", "[17 MPa]"),
        *('"17 mPa"', '"17 мпа"', '"170 кг/см²"', '"170 KG/CM2"', '"2500 lb/in²"', '"17 mm"'),
        *('"17.000.000 Pa"', '"17,000,000.5 Pa"', '"17.000,5 kPa"', '"1,7·107 Pa"', '"17 MPa?"'),
        *('"-17 MPa"', '"17 kPa"', '"17 GPa"', '"17.000 kPa"', '"170 MPa"', '"2*8 MPa"', "nan"),
        *('"17 MPa" "18 MPa"', '["17 MPa"]', "2024-01-02", '"1e999 Pa"', '"17 \\MPa"', "{ a = 1 }"),
    ],
    ("knife", "edge_angle"): ['"30 rad"', '"58 %"', '"0.52°"', "30°", '"29°30′15""', '"29°70′"'],
    ("knife", "volumetric_efficiency"): ["85", "0,85", ".85", "85%", '"0,850 m"', '"1,250"'],
    ("knife", "safety_factor"): ["1,5", "2.", '"1,500"', "1500", "0"],
    ("knife", "cylinders"): ["01", "one", "1.5", "1 2"],
    ("knife", "flow"): ['"60 L/MIN"', '"60 l"', '"60 l/s"', '"60 l/h"'],
    ("knife", "title"): ["Knife", '"Knife "A""', '"C:\\work"', "Bob's knife", '"' + "a " * 90, ""],
    ("knife", "format"): ['"1"', "one", "1.0", "01", "True", "0", ""],
    ("jaw", "kind"): ["jaw", "Jaw", "claw", '"claw"', '"knif"', "3", '"axe"', ""],
    ("return-spring", "kind"): ['"spring"'],
    ("leaf-spring", "elastic_modulus"): ['"210 MPa"', '"210 Pa"', '"210.000 MPa"', '"21 GPa"'],
    ("grapple", "tree_mass"): ['"1.800 kg"', '"1.8 kg"', '"1800 t"', '"1800 KG"'],
    ("skyline", "payload"): ['"12.000 N"', '"12 N"', '"1.2 t"', '"1200 kg"'],
    ("skyline", "variable_length"): ["True", "FALSE", "yes", "maybe", '"maybe"', "1", "Да"],
    ("skyline", "distance"): [
        '["0 m", "50 m", "100 m", "160 m", "220 m", "300 m"',
        '["0 m", 50, "100 m", "160 m", "220 m", "300 m"]',
        '["0 m", "50 MM", "100 m", "160 m", "220 m", "300 m"]',
    ],
}


@pytest.mark.parametrize(
    ("kind", "key", "value"), [(*place, v) for place, values in VALUES.items() for v in values]
)
def test_advice_on_a_value(kind, key, value):
    assert_advice_works(f"{key} = {value}", in_place_of(key, kind))


@pytest.mark.parametrize(
    ("key", "entry"),
    [
        ("pressure", 'presure = "17 MPa"'),
        ("pressure", 'Pressure = "17 MPa"'),
        ("pressure", 'рressure = "17 MPa"'),
        ("pressure", "pressure: 17 MPa"),
        ("pressure", 'pressure == "17 MPa"'),
        ("pressure", ""),
        ("tree_diameter", 'tree diameter = "240 mm"'),
        ("tree_diameter", 'tree-diameter = "240 mm"'),
        ("bore", 'presure = "17 MPa"'),
        ("bore", 'pressure = "17 MPa"'),
        ("bore", 'colour = "red"'),
        ("bore", 'давление = "17 МПа"'),
        ("bore", 'pivot.diameter = "45 mm"'),
        ("bore", "[pivot]"),
        ("bore", "[[pivot]]"),
        ("bore", "[pressure]"),
        ("bore", "[The pivot]"),
        ("kind", 'knid = "knife"'),
        ("kind", ""),
        ("format", ""),
    ],
)
def test_advice_on_a_key(key, entry):
    assert_advice_works(entry, in_place_of(key, "knife"))


@pytest.mark.parametrize(
    "value", ['"9 mm"', "[]", "[9 mm, 9 mm]", '"9 mm", "9 mm"', '[\n"9 mm"\n"9 mm"]']
)
def test_advice_on_the_form_of_a_list(value):
    message = said_of(in_place_of("thickness", "leaf-spring")(f"thickness = {value}"))
    (example,) = offered(message)
    typed = tomllib.loads(f"key = {example}")["key"]
    assert _entries.value_of("leaf-spring", "thickness", typed) == [0.009, 0.009]


def test_a_brief_under_a_heading_is_told_of_the_heading():
    assert "remove the heading [brief]" in said_of("[brief]\n" + kinds.starter("knife"))


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_every_unit_and_example_that_a_refusal_names_is_read(kind):
    for key, quantity in _entries.quantities_of(kind).items():

        def fault(value, key=key, quantity=quantity):
            return _entries.fault_of(kind, key, [value] if quantity.series else value)

        message = fault("1 kg·s")
        assert not fault(tomllib.loads(f"key = {offered(message)[0]}")["key"])
        named = re.search(r"such as (.*), as in", message)
        shown = declared_inputs(kinds.find(kind).brief)[key].unit
        for unit in [shown, *(named[1].split(" or ") if named else [])]:
            assert re.fullmatch(r"(.* must be .*)?", fault(f"1 {unit}")), (key, unit)


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_missing_kind_is_told_from_the_keys(kind):
    assert_advice_works("", in_place_of("kind", kind))
