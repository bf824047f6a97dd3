"""Typed values are read rightly or refused. Expected figures come from the units' definitions."""

import math

import pytest

from forestmech.quantities import Kind
from forestmech.sheets.briefs._spellings import _UNITS
from forestmech.sheets.values import si_unit_of, to_si
from forestmech.units import SI_PER_UNIT

KGF = 9.80665
POUND = 0.45359237
DEGREE = math.pi / 180

READINGS = {
    ("Pa", 17e6): [
        *("17 MPa", "17MPa", " 17\u00a0MPa ", "17 МПа", "17 MПa", "17 МPа", "170 bar", "1.7e7 Pa"),
        *("17 N/mm²", "17 N/mm2", "17 N/mm^2", "17 N/mm**2", "17 Н/мм²", "17 N·mm⁻²"),
        *("17 000 kPa", "17\u202f000,0 кПа", "17 megapascals", "+17,0 MPa"),
    ],
    ("Pa", 170e4 * KGF): ["170 kgf/cm²", "170 кгс/см2", "170 кГ/см²", "170 at", "170 ат"],
    ("m", 0.26): ["0,26 m", "0,260 м", ".26 m", "260 mm", "26 см.", "26 cм", "0.26 metres"],
    ("m", 1.25): ["1.250 m", "1,25 m", "1 250 mm", "1250,000 mm", "1,2500 m"],
    ("m", -0.05): ["-50 mm", "−50 mm", "–50 мм"],
    ("m", 4e-4): ["400 µm", "400 μm", "400 мкм"],
    ("m³/s", 1e-3): ["60 l/min", "60 L / min", "60 л/мин", "60 л/хв", "3.6 m3/h", "1 litre/s"],
    ("rad", 18 * DEGREE): ["18°", "18 °", "18º", "18 deg", "18 degrees", "18 град."],
    ("rad", (15 + 37 / 60) * DEGREE): ["15°37′", "15° 37'", "15°37’", "15°37′0″"],
    ("rad", -0.5125 * DEGREE): ["-0°30′45″", "−0°30'45''", "-0°30,75′"],
    ("rad", 0.3): ["0.3 rad", "0,3 рад"],
    ("rad/s", 20 * math.pi): ["600 rpm", "600 об/мин", "10 rev/s"],
    ("kg", 2250): ["2.25 t", "2,25 т", "2.25 tonnes", "2250 кг"],
    ("N", 2e3 * KGF): ["2 tf", "2 тс", "2000 kgf"],
    ("N", 5e3): ["5 кН", "5 кH", "5000 H", "500 daN"],
    ("N·m", 1500): ["1500 Nm", "1.5 kNm", "1.5 kN m", "1.5 kN*m", "1,5 кН·м"],
    ("s", 10800): ["3 h", "180 min", "3 ч", "10800 c"],
    ("m/s", 20): ["72 km/h", "20 м/c", "20 m s^-1"],
    ("m/s²", 5): ["5 m/s/s", "5 м/с²"],
    ("Pa", 2e11): [
        *("2·10^5 МПа", "2×10⁵ MPa", "2 × 10^5 MPa", "2*10**5 MPa", "2x10^5MPa", "2х10⁵ МПа"),
        *("2,0·10^(+5) MPa", "2,000·10^{5} MPa", "2е5 МПа", "200'000 MPa", "20·10¹⁰ Pa"),
    ],
    ("m", -1e-3): ["-10^-3 m", "−10⁻³ м", "-1·10^−3 m", "-1 миллиметр"],
    ("W", 550 * 0.3048 * POUND * KGF): ["1 hp", "1 HP", "1 horsepower", "550 ft-lbf/s"],
    ("W", 75 * KGF): ["1 л.с.", "1 л. с.", "1 лс", "1 к.с.", "1 PS", "1 CV"],
    ("m³/s", 231 * 0.0254**3): ["60 gpm", "60 GPM", "60 gal/min", "60 gallons per minute"],
    ("N", 2000 * POUND * KGF): ["2 kip", "2 kips", "2000 lbf"],
    ("N·m", 2500): ["2.5 kN.m", "2,5 кН.м", "2500 N-m", "2.5e6 Nmm"],
    ("s", 18000): ["5 часов", "5 часа", "300 минут", "5 гадзін", "5 hrs", "5 Stunden"],
    ("m²", 4e-4): ["4 кв. см", "4 sq cm", "400 mm^(2)"],
    ("m/s", 1609.344 / 60): ["60 mph", "96.56064 kph", "96,56064 км в час"],
    ("K", 90): ["90 K", "90 °C", "90°С", "90 ℃", "90 deg C", "162 °F"],
    ("W/(m²·K)", 50): ["50 W/(m²·K)", "50 W/m2/K", "50 Вт/(м²·°С)", "50 W/(m^2*K)"],
    ("", 0.85): [0.85, "0,85", "85 %", "85%"],
}


@pytest.mark.parametrize(("unit", "expected"), READINGS)
def test_spellings_of_one_value_agree(unit, expected):
    for typed in READINGS[unit, expected]:
        assert to_si("x", typed, Kind(unit)) == pytest.approx(expected, rel=1e-12), typed


@pytest.mark.parametrize(
    ("typed", "unit", "mend"),
    [
        (17, "Pa", "has no unit; use a unit such as MPa"),
        ("30", "rad", "has no unit; use a unit such as ° or rad"),
        ("17 mm", "Pa", "wrong dimension"),
        ("170 кг/см²", "Pa", 'mean "170 кгс/см²"'),
        ("2 t", "N", 'mean "2 tf"'),
        ("30 %", "rad", 'a grade, not an angle; did you mean "16.7°"'),
        ("30°", "", "write a pure number"),
        ("600 1/min", "rad/s", "such as rpm"),
        ("10 Hz", "rad/s", "such as rpm"),
        ("600 rpm", "Hz", "such as Hz"),
        ("6 m", "s", "wrong dimension"),
        ("17 mPa", "Pa", 'did you mean "17 MPa"?'),
        ("17 мПа", "Pa", 'did you mean "17 МПа"?'),
        ("17 Mpa", "Pa", 'did you mean "17 MPa"?'),
        ("5 mN", "N", 'did you mean "5 MN"?'),
        ("5 Mm", "m", 'did you mean "5 mm"?'),
        ("2 ton", "kg", 'unknown unit "ton"'),
        ("30 grad", "rad", 'unknown unit "grad"'),
        ("1,250 mm", "m", 'mean "1250 mm" or "1.25 mm"'),
        ("-12,500", "", "ambiguous"),
        ("1,250.5 mm", "m", "more than one separator"),
        ("1.250.000 Pa", "Pa", "more than one separator"),
        ("15°60′", "rad", "fewer than 60"),
        ("170 kgf/cm?", "Pa", "save as UTF-8"),
        ("1e999 m", "m", "must be finite"),
        ("1e308 km", "m", "must be finite"),
        ("9" * 5000 + " m", "m", "too long"),
        *((t, "m", "arithmetic is not done") for t in ("2*3 m", "9**9**9 m", "1/2 m", "2·3² mm")),
        *((t, "m", "arithmetic is not done") for t in ("1 m + 2 m", "2 m^99", "12 5 mm", "1-2 m")),
        *((t, "m", "not a number") for t in ("", "mm", "(2) m", "nan m", math.inf, True, [1], {})),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusal_is_one_short_line_with_the_key_and_the_mend(typed, unit, mend):
    with pytest.raises(ValueError, match=r"^key: [^\n]{1,160}$") as refused:
        to_si("key", typed, Kind(unit))
    assert mend in str(refused.value)


def test_range_is_given_in_the_unit_that_was_typed():
    with pytest.raises(ValueError, match='"95°" must be less than 90 °, as in "30 deg"'):
        to_si("x", "95°", Kind("rad", below=math.pi / 2), '"30 deg"')


def test_every_listed_symbol_is_known_to_pint():
    for symbol in _UNITS:
        assert to_si("x", f"2 {symbol}/{symbol}", Kind()) == pytest.approx(2)


def test_every_display_unit_has_an_si_unit():
    for unit, size in SI_PER_UNIT.items():
        si_unit = si_unit_of(unit)
        assert SI_PER_UNIT.get(si_unit, 1) == 1
        assert size != 1 or si_unit == unit


@pytest.mark.parametrize(
    ("typed", "rise"), [("27 %", 0.27), ("100%", 1), ("-27,5 per cent", -0.275), ("270 ‰", 0.27)]
)
@pytest.mark.parametrize("key", ["slope", "back_lean"])
def test_slope_in_per_cent_is_a_rise_over_a_run(key, typed, rise):
    assert math.tan(to_si(key, typed, Kind("rad"))) == pytest.approx(rise, rel=1e-12)


def test_a_bound_that_a_refusal_gives_can_be_typed():
    kind = Kind("rad", at_most=math.pi / 2)
    with pytest.raises(ValueError, match=r"must be at most 90 °$"):
        to_si("x", "100 rad", kind)
    assert to_si("x", "90 °", kind) == math.pi / 2
