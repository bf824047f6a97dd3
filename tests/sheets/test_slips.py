"""A value that looks like a slip is read as typed and doubted. An honest one is left alone."""

import pytest

from forestmech.declarations import About
from forestmech.quantities import Kind
from forestmech.sheets import kinds
from forestmech.sheets.briefs import _slips, parse_brief
from forestmech.sheets.values import to_si


def doubts(typed, si_unit, unit, usual):
    kind = Kind(si_unit, series=isinstance(typed, list))
    value = [to_si("x", item, kind) for item in typed] if kind.series else to_si("x", typed, kind)
    return list(_slips.doubts("x", typed, value, kind, About(unit=unit, usual=usual)))


@pytest.mark.parametrize(
    ("typed", "declared", "words"),
    [
        ("1.800 kg", ("kg", "kg", (200, 3000)), "did you mean 1800 kg?"),
        ("1.800 kg", ("kg", "kg", (1, 3000)), 'mean "1800 kg"? If not, write "1.8 kg"'),
        ("1.125 m", ("m", "m", (0, 2000)), 'mean "1125 m"? If not, write "1.1250 m"'),
        ("12.000 N", ("N", "kN", (0, 50)), 'did you mean "12000 N"?'),
        ("12 N", ("N", "kN", (0, 50)), 'mean "12 kN"? If not, write "0.012 kN"'),
        (["980 m", "1.010 m", "1.050 m"], ("m", "m", (0, 3000)), 'did you mean "1010 m"?'),
    ],
)
def test_slip_is_named_once(typed, declared, words):
    (doubt,) = doubts(typed, *declared)
    assert words in doubt


@pytest.mark.parametrize(
    ("typed", "declared"),
    [
        ("0.125 m", ("m", "m", (0, 2000))),
        ("1.125", ("", "", (1, 2))),
        (1.125, ("", "", (1, 2))),
        ("1.250 m", ("m", "mm", (500, 2000))),
        ("412.125 m", ("m", "m", (0, 3000))),
        ("1.125e3 kg", ("kg", "kg", (1, 3e6))),
        (["0.125 m", "1.125 m"], ("m", "m", (0, 3000))),
        ("500 N", ("N", "kN", (0, 50))),
        ("0 N", ("N", "kN", (0, 50))),
        *((typed, ("kg", "kg", (1, 3000))) for typed in ("1.8 kg", "1.1250 kg", "1 800 kg")),
        ("0.012 kN", ("N", "kN", (0, 50))),
    ],
)
def test_honest_value_is_not_doubted(typed, declared):
    assert doubts(typed, *declared) == []


def test_doubted_value_keeps_its_meaning(edited):
    case = parse_brief(edited("grapple", tree_mass='"1.800 kg"'))
    assert case.brief.tree_mass == 1.8
    assert "1800 kg" in case.doubts[0]


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_starter_has_no_doubt(kind):
    assert parse_brief(kinds.starter(kind)).doubts == ()
