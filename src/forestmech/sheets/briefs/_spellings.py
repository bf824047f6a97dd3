"""The units that a brief may use, in the ways that people spell them.

pint does the converting, but never sees a brief's text. It would evaluate expressions, and it
reads "Nm" as a yarn count, "grad" as 0.9°, "ton" as 907 kg and "mPa" as a millipascal.
"""

import itertools
import re
from collections.abc import Iterator

# pint's name, then the symbols. The case of a symbol matters.
_SYMBOLS = {
    "meter": "m м",
    "kilometer": "km км",
    "decimeter": "dm дм",
    "centimeter": "cm см",
    "millimeter": "mm мм",
    "micrometer": "µm μm um мкм",
    "inch": "in",
    "foot": "ft",
    "yard": "yd",
    "liter": "l L л",
    "milliliter": "ml mL мл cc",
    "gallon": "gal",
    "gallon/minute": "gpm GPM",
    "liter/minute": "lpm LPM",
    "gram": "g г",
    "kilogram": "kg кг",
    "metric_ton": "t т",
    "pound": "lb lbs",
    "second": "s sec secs с сек",
    "millisecond": "ms мс",
    "minute": "min mins мин хв",
    "hour": "h hr hrs ч час гадз Std",
    "kilometer/hour": "kph",
    "mile/hour": "mph",
    "hertz": "Hz Гц",
    "kilohertz": "kHz кГц",
    "radian": "rad рад",
    "milliradian": "mrad мрад",
    "degree": "° º ˚ deg град",
    "grade": "gon гон",
    "turn": "rev об аб U",
    "turn/minute": "rpm RPM",
    "newton": "N Н",
    "decanewton": "daN даН",
    "kilonewton": "kN кН",
    "meganewton": "MN МН",
    "force_kilogram": "kgf kp кгс кГ кГс",
    "force_metric_ton": "tf тс",
    "force_pound": "lbf",
    "kip": "kip",
    "newton*meter": "Nm Нм",
    "newton*millimeter": "Nmm Нмм",
    "newton*second": "Ns Нс",
    "kilonewton*second": "kNs кНс",
    "kilonewton*meter": "kNm кНм",
    "pascal": "Pa Па",
    "kilopascal": "kPa кПа",
    "megapascal": "MPa МПа",
    "gigapascal": "GPa ГПа",
    "bar": "bar бар",
    "millibar": "mbar мбар",
    "technical_atmosphere": "at ат",
    "standard_atmosphere": "atm атм",
    "psi": "psi",
    "ksi": "ksi",
    "joule": "J Дж",
    "kilojoule": "kJ кДж",
    "watt": "W Вт",
    "kilowatt": "kW кВт",
    "horsepower": "hp HP bhp",
    "metric_horsepower": "PS CV ch лс",
    # Every temperature here is a difference.
    "kelvin": "K °C ℃ degC",
    "degree_Rankine": "°F ℉ degF",
    "percent": "%",
    "percent*meter/decameter": "‰",
}
_UNITS = {symbol: name for name, symbols in _SYMBOLS.items() for symbol in symbols.split()}
_WORDS = {name: name for name in _SYMBOLS if name.isalpha() and name != "grade"} | {
    "tonne": "metric_ton",
    "feet": "foot",
    "inches": "inch",
    "micron": "micrometer",
    "revolution": "turn",
    "sekunde": "second",
    "sekunden": "second",
    "minuten": "minute",
    "stunde": "hour",
    "stunden": "hour",
    "tonnen": "metric_ton",
}
# Russian and Belarusian words, without the ending that they take after a number.
_STEMS = {
    "meter": "метр",
    "kilometer": "километр кіламетр",
    "centimeter": "сантиметр сантыметр",
    "millimeter": "миллиметр міліметр",
    "micrometer": "микрометр микрон",
    "inch": "дюйм",
    "foot": "фут",
    "liter": "литр літр",
    "gram": "грамм грам",
    "kilogram": "килограмм кілаграм",
    "metric_ton": "тонн тон",
    "second": "секунд",
    "millisecond": "миллисекунд",
    "minute": "минут хвілін",
    "hour": "час гадзін",
    "hertz": "герц",
    "radian": "радиан радыян",
    "degree": "градус",
    "turn": "оборот абарот",
    "newton": "ньютон",
    "kilonewton": "килоньютон",
    "bar": "бар",
    "watt": "ватт",
    "kilowatt": "киловатт",
    "percent": "процент працэнт",
}
_WORDS |= {
    stem + ending: name
    for name, stems in _STEMS.items()
    for stem in stems.split()
    for ending in ("", "а", "ы", "у", "ов", "аў", "оў")
}

# Letters that look the same on the page, so that a writer cannot see which was typed.
_LATIN, _CYRILLIC = "aceopxyABCEHKMOPTX", "асеорхуАВСЕНКМОРТХ"
_ALPHABETS = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹−–", "+-0123456789--")

_LETTER = r"[^\W\d_]"
# Phrases that are rewritten before a unit is cut into its factors.
_PHRASES = {
    r"\*\*": "^",
    r"\b[лк]\. ?[сc]\b\.?": "лс",
    r"(?:[°º˚] ?|\bdeg\.? )([CСF])\b": r"°\1",
    r"\bper cent\b": "%",
    r" (?:per|в) ": "/",
    rf"\b(?:sq|square|кв)[. ]+({_LETTER}+)": r"\g<1>2",
    rf"\b(?:cu|cubic|куб)[. ]+({_LETTER}+)": r"\g<1>3",
    r"\^[({](-?\d)[)}]": r"^\1",
    # A point or a hyphen between two units multiplies them, as in kN.m and lbf-ft.
    rf"(?<=\w)[.-](?={_LETTER})": " ",
}
_FACTOR = re.compile(rf"(°[CСF]|[°˚%‰℃℉]|{_LETTER}+)\.?(?:\^?(-?[1-4]))?")
TIMES = "*·⋅∙•×"
_BETWEEN_FACTORS = re.compile(rf"[\s{TIMES}]+")
_OF_FORCE = {"kg": "kgf", "t": "tf", "lb": "lbf", "lbs": "lbf", "кг": "кгс", "т": "тс"}


class UnknownUnitError(ValueError):
    """Text that is no unit."""

    def __init__(self, symbol: str) -> None:
        super().__init__(symbol)
        self.symbol = symbol


def pint_spelling(unit: str) -> str | None:
    """Write a typed unit in pint's own names, or return None if it is not shaped like a unit.

    Everything after a stroke is in the denominator.

    Examples
    --------
    >>> pint_spelling("кгс/см²"), pint_spelling("m * 2")
    ('(force_kilogram)**1 * (centimeter)**-2', None)
    """
    plain = unit.translate(RAISED)
    for phrase, short in _PHRASES.items():
        plain = re.sub(phrase, short, plain)
    above, *below = (part.strip() for part in plain.split("/"))
    parts = [] if above in ("", "1") and below else [(above, 1)]
    parts += [(part.removeprefix("(").removesuffix(")"), -1) for part in below]
    factors = [
        (_FACTOR.fullmatch(factor), sign)
        for part, sign in parts
        for factor in _BETWEEN_FACTORS.split(part)
    ]
    matches = [(match, sign) for match, sign in factors if match]
    if len(matches) < len(factors):
        return None
    return " * ".join(
        f"({_name(match[1])})**{sign * int(match[2] or 1)}" for match, sign in matches
    )


def respellings(unit: str) -> Iterator[str]:
    """Yield what a unit may stand for: its symbols in another case, or a force for a mass.

    Examples
    --------
    >>> "kgf/cm2" in respellings("KG/CM2")
    True
    """
    pieces = re.split(r"([A-Za-zА-Яа-я]+)", unit)
    choices = []
    for piece in pieces:
        alike = [known for known in _UNITS if known.lower() == piece.lower()]
        forces = [_OF_FORCE[known] for known in alike if known in _OF_FORCE]
        choices.append(dict.fromkeys([piece, *forces, *alike]))
    return map("".join, itertools.islice(itertools.product(*choices), 1, 40))


def _name(symbol: str) -> str:
    for spelling in (symbol, *(symbol.translate(alphabet) for alphabet in _ALPHABETS)):
        if spelling in _UNITS:
            return _UNITS[spelling]
    word = symbol.lower().replace("metre", "meter").replace("litre", "liter")
    if name := _WORDS.get(word) or _WORDS.get(word.removesuffix("s")):
        return name
    raise UnknownUnitError(symbol)
