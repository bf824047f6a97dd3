"""Read a value as a person types it, such as "0,26 m" or "15°37′", into SI units."""

import functools
import itertools
import math
import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from forestmech.quantities import Kind
from forestmech.sheets.briefs._spellings import (
    RAISED,
    TIMES,
    UnknownUnitError,
    pint_spelling,
    respellings,
)
from forestmech.units import SI_PER_UNIT

_LONGEST = 60
_DASHES = str.maketrans("−–—‐‑", "-----")
_EXPONENT = r"(?:(?:\^|\*\*) ?(?:[-+]?[0-9]+|[({][-+]?[0-9]+[)}])|[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_BARE_POWER = re.compile(rf"^([-+]?)(?=10{_EXPONENT})")
_NUMBER = re.compile(
    r"(?P<digits>[-+]?(?:[0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])|[0-9]*)[0-9.,]*)"
    rf"(?:[eEеЕ](?P<power>[-+]?[0-9]+)| ?[{TIMES}xXхХ] ?10(?P<ten>{_EXPONENT}))? ?(?P<unit>.*)"
)
GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""Digits whose one mark may be decimal, or may stand between thousands."""
# The inputs that people give as a rise over a run.
_GRADED = re.compile(r"(?:\b|_)(?:slope|grade|gradient|lean)s?(?:\b|_)")
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_SEXAGESIMAL = re.compile(
    rf"([-+]?)([0-9]+) ?[°º˚] ?{_PART} ?[′'’](?: ?{_PART} ?(?:[″\"”]|′′|''|’’))?"
)
_USUAL_UNITS = {
    "m": "mm or m",
    "m²": "mm² or m²",
    "m³/s": "l/min",
    "N": "N or kN",
    "Pa": "MPa",
    "rad": "° or rad",
    "rad/s": "rpm or rad/s",
    "W": "W or kW",
}


class _UnreadError(Exception):
    """Why a value is not read. The first `offered` guesses that can be read replace the `mend`."""

    def __init__(
        self, fault: str, mend: str, guesses: Iterable[str] = (), offered: int = 1
    ) -> None:
        super().__init__(fault)
        self.mend, self.guesses, self.offered = mend, guesses, offered


def to_si(key: str, typed: object, kind: Kind, example: str = "") -> float:
    """Return a typed value in SI units, or raise a ``ValueError`` with the key and the mend.

    Parameters
    ----------
    key
        The value's name. An angle that is named as a slope or a lean may be given in per cent.
    typed
        Text, or a bare number if the quantity has no unit.
    kind
        The unit and the range that the value must have.
    example
        A right way to write it, for the message.

    Examples
    --------
    >>> to_si("stroke", "0,26 м", Kind("m"))
    0.26
    >>> to_si("stroke", "1,250 mm", Kind("m"))
    Traceback (most recent call last):
    ValueError: stroke: "1,250 mm" is ambiguous; did you mean "1250 mm" or "1.25 mm"?
    """
    kind = replace(kind, series=False)
    try:
        return _read(key, typed, kind)
    except _UnreadError as fault:
        # Only what would itself be read is offered.
        offers = (guess for guess in fault.guesses if _is_readable(key, guess, kind))
        choice = " or ".join(map(shown, itertools.islice(offers, fault.offered)))
        like = f", as in {example}" if example else ""
        mend = f"; did you mean {choice}?" if choice else fault.mend + like
        raise ValueError(f"{key}: {shown(typed)} {fault}{mend}") from None


def digits_of(typed: object) -> str:
    """Return the digits of a value as they were typed, or nothing if it has a power of ten.

    Examples
    --------
    >>> digits_of(" 1.800 kg")
    '1.800'
    """
    parts = _NUMBER.fullmatch(_BARE_POWER.sub(r"\g<1>1·", _plain(typed)))
    return parts["digits"] if parts and not (parts["power"] or parts["ten"]) else ""


def both_ways(typed: object) -> tuple[str, str]:
    """Write a value such as "1,250 mm" beyond doubt: with its mark as thousands, and as decimal.

    Examples
    --------
    >>> both_ways("1,250 mm"), both_ways("1.125")
    (('1250 mm', '1.25 mm'), ('1125', '1.1250'))
    """
    digits = digits_of(typed)
    whole, part, rest = digits[:-4], digits[-3:], _plain(typed).removeprefix(digits)
    decimals = part.rstrip("0") if part.endswith("0") else f"{part}0"
    return whole + part + rest, f"{whole}.{decimals}".rstrip(".") + rest


def si_unit_of(unit: str) -> str:
    """Return the SI unit of the same kind as one of the library's display units.

    Examples
    --------
    >>> si_unit_of("kN·m"), si_unit_of("°"), si_unit_of("%")
    ('N·m', 'rad', '')
    """
    coherent = [name for name, size in SI_PER_UNIT.items() if size == 1] + ["m³/s", "m⁴"]
    # Energy and moment share a dimension, so a unit's own name is tried first.
    coherent.sort(key=lambda name: not unit.endswith(name))
    return next(name for name in coherent if _converted(unit, name))


def shown(typed: object) -> str:
    """Quote something from a brief on one short line, with nothing that a terminal would obey."""
    text = str(typed).lower() if isinstance(typed, bool) else str(typed)
    text = "".join(c if c.isprintable() else " " for c in text[: _LONGEST + 1])
    text = text if len(text) <= _LONGEST else f"{text[:40]}…"
    return f'"{text}"' if isinstance(typed, str) else text


def _plain(typed: object) -> str:
    return " ".join(str(typed).split()).translate(_DASHES)


def _is_readable(key: str, text: str, kind: Kind) -> bool:
    try:
        _read(key, text, kind)
    except _UnreadError:
        return False
    return True


def _read(key: str, typed: object, kind: Kind) -> float:
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise _UnreadError("is not a number", _form(kind))
    text = _plain(typed)
    number, unit = _number_and_unit(text, kind)
    before = text.removesuffix(unit)
    if kind.unit == "rad" and (share := _scale_of_grade(unit)):
        number, unit = math.degrees(math.atan(number * share)), "°"
        if not _GRADED.search(key):
            raise _UnreadError("is a grade, not an angle", _use(kind), [f"{number:.4g}°"])
    scale = _scale(before, unit, kind)
    # Fifteen figures drop the noise of the conversion, so that "260 mm" equals "0.26 m".
    value = float(f"{number * scale:.15g}")
    # That must not push "90°" past a bound of a right angle.
    nearest = min(max(value, kind.at_least), kind.at_most)
    value = nearest if math.isclose(value, nearest, rel_tol=1e-14) else value
    try:
        kind.convert(key, value)
    except ValueError:
        guesses = [f"{before}%"] if not unit and kind.at_most <= 1 < value / 2 else []
        guesses += [f"{before}deg"] if kind.unit == "rad" and scale == 1 else []
        guesses += both_ways(text)[:1] if GROUPED.fullmatch(digits_of(text)) else []
        # A bound in radians could not be typed as it is printed.
        unit, scale = ("°", SI_PER_UNIT["°"]) if kind.unit == "rad" else (unit, scale)
        allowed = _in_typed_unit(kind, unit, scale).allowed if math.isfinite(value) else "finite"
        raise _UnreadError(f"must be {allowed}", "", guesses) from None
    return value


def _number_and_unit(text: str, kind: Kind) -> tuple[float, str]:
    if len(text) > _LONGEST:
        raise _UnreadError("is too long", _form(kind))
    if angle := _SEXAGESIMAL.fullmatch(text):
        return _degrees(*angle.groups(default="0")), "°"
    parts = _NUMBER.fullmatch(_BARE_POWER.sub(r"\g<1>1·", text))
    if not parts or not re.search("[0-9]", parts["digits"]):
        raise _UnreadError("is not a number", _form(kind))
    digits = re.sub("[ '’]", "", parts["digits"])
    if "," in digits and GROUPED.fullmatch(digits_of(text)):
        raise _UnreadError("is ambiguous", _form(kind), both_ways(text), offered=2)
    if digits.count(",") + digits.count(".") > 1:
        guess = _ungrouped(digits) + text.removeprefix(parts["digits"])
        raise _UnreadError("has more than one separator", _form(kind), [guess])
    power = re.sub(r"[^-0-9]", "", (parts["power"] or parts["ten"] or "0").translate(RAISED))
    return float(f"{digits.replace(',', '.')}e{power}"), parts["unit"]


def _ungrouped(digits: str) -> str:
    """Drop the marks between thousands, if the digits are grouped in threes."""
    grouped = re.fullmatch(r"[-+]?\d{1,3}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
    return digits.replace(grouped[1], "").replace(",", ".") if grouped else digits


def _degrees(sign: str, *parts: str) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    if max(minutes, seconds) >= 60:
        raise _UnreadError("must have fewer than 60 minutes and 60 seconds", "")
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if sign == "-" else 1)


def _form(kind: Kind) -> str:
    return "; write one number and its unit" if kind.unit else "; write one number"


def _use(kind: Kind) -> str:
    usual = _USUAL_UNITS.get(kind.unit, kind.unit)
    return f"; use a unit such as {usual}" if kind.unit else "; write a pure number"


def _scale_of_grade(unit: str) -> float | None:
    """Return the rise over the run that a unit such as % stands for, if it is one."""
    try:
        spelling = pint_spelling(unit) or ""
    except UnknownUnitError:
        return None
    return _converted(spelling, "") if "percent" in spelling else None


def _scale(number: str, unit: str, kind: Kind) -> float:
    """Return how many SI units make one of the unit that was typed after a number."""
    if not unit:
        if kind.unit:
            raise _UnreadError("has no unit", _use(kind))
        return 1.0
    if "?" in unit:
        mend = "; type it again and save as UTF-8, or keep to English letters"
        raise _UnreadError("lost a sign when the file was saved", mend)
    guesses = (number + other for other in respellings(unit))
    try:
        spelling = pint_spelling(unit)
    except UnknownUnitError as error:
        fault = f"has the unknown unit {shown(error.symbol)}"
        raise _UnreadError(fault, _use(kind), guesses) from None
    if spelling is None:
        # Pasting flattens 2·10⁵ to 2·105.
        raised = re.sub(rf"^([{TIMES}xх] ?10)(?=-?\d)", r"\1^", unit)
        fault = "is not a plain value, and arithmetic is not done"
        raise _UnreadError(fault, _form(kind), [number + raised])
    if (scale := _converted(spelling, kind.unit)) is None:
        raise _UnreadError("has the wrong dimension", _use(kind), guesses)
    return scale


@functools.lru_cache(maxsize=512)
def _converted(spelling: str, si_unit: str) -> float | None:
    # A Kind keeps radians apart from pure numbers, and so 1/min apart from rpm.
    try:
        return float(Kind(si_unit).convert("unit", _registry().Quantity(1.0, spelling)))
    except ValueError:
        return None


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _in_typed_unit(kind: Kind, unit: str, scale: float) -> Kind:
    bounds = {n: getattr(kind, n) / scale for n in ("above", "at_least", "below", "at_most")}
    return replace(kind, unit=unit, **bounds)
