"""The units of a survey, as English, Russian and German files spell them."""

import math
import re
import unicodedata

LENGTH_UNITS = {"m": 1.0, "km": 1e3, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "yd": 0.9144}
SLOPE_UNITS = {"%": 1e-2, "‰": 1e-3, "°": math.pi / 180, "gon": math.pi / 200}
UNITS = LENGTH_UNITS | SLOPE_UNITS

_SPELLINGS = {
    "m": "m|metre|metres|meter|meters|metern|masl|м|метр|метры|метров|метрах",
    "km": "km|kilometres|kilometers|kilometer|kilometern|км|километрах",
    "cm": "cm|centimetres|centimeters|zentimeter|zentimetern|см|сантиметрах",
    "mm": "mm|millimetres|millimeters|millimeter|millimetern|мм|миллиметрах",
    "ft": "ft|foot|feet|usft|ftus|us ft|fuss|фут|футы|футов|футах",
    "yd": "yd|yard|yards|ярды|ярдах",
    "%": "%|percent|per cent|pct|prozent|проц|проценты|процентов|процентах",
    "‰": "‰|per mille|promille|промилле",
    "°": "°|o|deg|degree|degrees|altgrad|град|градус|градусы|градусов|градусах",
    "gon": "gon|gons|neugrad|гон",
}
_SYMBOLS = {name: unit for unit, names in _SPELLINGS.items() for name in names.split("|")}
_PLAIN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ё": "е"})


def as_words(text: str) -> str:
    """Return the words of a text in one spelling, with a space between each two."""
    plain = unicodedata.normalize("NFKC", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))
    return " ".join(re.findall(r"[^\W_]+|[%‰°'\"]", plain.casefold().translate(_PLAIN)))


def unit_named(text: str) -> str:
    """Return a unit's usual symbol, or the words of `text` if it names no known unit."""
    words = [word for word in as_words(text).split() if word not in ("in", "в")]
    name = " ".join(words) or text.strip("()[] ")
    return _SYMBOLS.get(name, name)
