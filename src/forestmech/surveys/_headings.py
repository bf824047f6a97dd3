"""Tell from one heading what its column holds. The words are as `_units._words` spells them."""

import functools
import re
from typing import NamedTuple

from forestmech.surveys._units import UNITS, as_words, unit_named

# A name of a lower rank is preferred. Those of rank 2 often head something else.
_NAMES = {
    ("distance", 0): "distance|dist|horizontal distance|horiz distance|hd|chainage|расстояние"
    "|расст|горизонтальное расстояние|горизонтальное проложение|проложение|дистанция",
    ("distance", 1): "distanz|entfernung|strecke|abstand|stationierung|stationing|пикетаж"
    "|hdist|h dist",
    ("distance", 2): "station|sta|stn|пикет|пк|length|laenge|длина|run",
    ("elevation", 0): "elevation|elev|ground elevation|height|altitude|alt|level|z|h|отметка|отм"
    "|отметка земли|высотная отметка|абсолютная отметка|высота|высота над уровнем моря|н",
    ("elevation", 1): "ground|terrain|rl|reduced level|dtm|dem|hoehe|hohe|seehoehe|meereshoehe"
    "|kote|hoehenkote|gelaende|boden|gok|dgm|ue m|m ue m|muem|земля|рельеф|отметки|высоты",
    ("x", 0): "x|easting|east|х|восток",
    ("x", 1): "rechtswert|rechtsw|ostwert|ost|ostkoordinate|eastings|восточная координата",
    ("y", 0): "y|northing|north|у|север",
    ("y", 1): "hochwert|hochw|nordwert|nord|nordkoordinate|northings|северная координата",
    ("slope distance", 0): "slope distance|slope dist|slope length|sd|наклонное расстояние"
    "|наклонная длина|расстояние по склону|длина по склону",
    ("slope distance", 1): "hanglaenge|hangdistanz",
    ("slope", 0): "slope|slope angle|grade|gradient|inclination|angle|vertical angle|уклон|угол"
    "|угол наклона|крутизна|вертикальный угол",
    ("slope", 1): "inc|incl|clino|neigung|hangneigung|steigung|neigungswinkel|hoehenwinkel"
    "|steigungswinkel|zenith|zenith angle|zenit|zenitwinkel|зенитный угол|наклон",
    ("rise", 1): "rise|vd|dh|d h|dz|d z|δh|δz|delta h|delta z|vertical distance"
    "|height difference|elevation difference|elevation change|height diff|hoehendifferenz"
    "|hoehenunterschied|vertikaldistanz|превышение|превышения|разность высот",
    ("azimuth", 1): "azimuth|az|bearing|azimut|richtung|азимут",
    ("fall", 1): "fall|drop|descent|gefaelle|abstieg|fallen|спуск|понижение|падение",
    ("minutes", 1): "min|minutes|minuten|мин|минуты",
    ("plus", 1): "plus|плюс|плюсовка|плюсовая точка",
    ("latitude", 1): "latitude|lat|breitengrad|широта",
    ("instrument", 1): "instrument height|eye height|hi|instrumentenhoehe|augenhoehe"
    "|высота прибора|высота инструмента",
    ("target", 1): "target height|rod height|ht|zielhoehe|reflektorhoehe|высота визирования"
    "|высота вехи",
    ("label", 1): "point|pt|no|nr|number|id|fid|n|index|punkt|pkt|punktnummer|точка|номер"
    "|point nr|point no|point number|point id|punkt nr|номер точки|no точки|no п п",
}
_ROLES = {name: key for key, names in _NAMES.items() for name in names.split("|")}
_LENGTHS = ("distance", "slope distance")

_FROM = r"(?:from|von|vom|ab|от) (?:the |der |dem )?"
_START = (
    r"(?:landing|start(?:ing)?(?: point)?|origin|tower|yarder|(?:head ?)?spar|first point"
    r"|anfang|anfangspunkt|startpunkt|\w*mast|lagerplatz|talstation|bergstation|winde"
    r"|начала(?: трассы| линии)?|(?:головной |нижней )?мачты|погрузочной площадки|склада|лебедки)"
)
# Words that may stand beside a name and leave it the same column, with what they tell.
_OF_A_LENGTH = {
    "totals": rf"{_FROM}{_START}|cumulative|cum|accumulated|running|total|kumul\w*|gesamt\w*"
    r"|fortlaufend\w*|нарастающ\w+(?: итогом)?|суммарн\w+|общ(?:ее|ая)",
    "legs": r"(?:of |per )?(?:leg|segment|section)|between (?:the )?(?:points|stations)"
    r"|(?:to|from) (?:the )?(?:next|previous|last)(?: point| station)?|teil|abschnitts?"
    r"|zwischen (?:den )?punkten|между (?:точками|пикетами)|участка|отрезка",
    "horizontal": r"horizontal\w*|horiz|hor|горизонтальн\w+|гориз|по горизонтали",
    "slope": r"(?:along |on )?(?:the )?slope|oblique|inclined|slant|schraeg\w*|schief\w*"
    r"|наклонн\w+|по склону",
    "": r"along (?:the )?(?:line|profile|corridor)|(?:по|вдоль) (?:трасс|лини)\w+|линии|2 ?d",
}
_OF_THE_REST = (
    r"(?:above|over) (?:mean )?(?:sea level|datum)|a ?m? ?s ?l|msl|aod|(?:ue|ueber|u) ?"
    r"(?:m|meer|a|nn|nhn)|navd ?88|над уровнем моря|над ур м|абс|абсолютн\w+|(?:of )?(?:the )?"
    r"(?:ground|terrain)(?: surface)?|gelaende|boden|поверхности|земли|местности|рельефа|склона"
    r"|точки|черная|фактическая|coord\w*|koord\w*|координата|utm|lv ?95"
)
_COMPOUND = re.compile(
    r"\b(horizontal|schraeg|gesamt|teil|abschnitts|gelaende|boden|terrain)"
    r"(?=distanz|entfernung|strecke|abstand|laenge|hoehe|kote|neigung)"
)
_IMPLIED = {
    "totals": r"chainage|station\w*|sta|stn|пикет\w*|пк",
    "horizontal": r"hd|hdist|h dist|horiz\w*|run|\w*проложение|горизонтальное",
}
_GERMAN_ANGLE = re.compile("neigung|steigung|winkel")
_VAGUE = re.compile("height|h|н|высота|hoehe|hohe")


class Column(NamedTuple):
    """A column, and what its heading tells. What it does not tell is empty."""

    role: str
    position: int = 0
    heading: str = ""
    unit: str = ""
    rank: int = 0
    rows: str = ""  # "legs" or "totals"
    along: str = ""  # "horizontal" or "slope"
    is_vague: bool = False  # A bare "height" may be that of a tree or of the instrument.

    @property
    def label(self) -> str:
        """The column as a message names it."""
        return repr(self.heading) if self.heading else f"column {self.position + 1}"


@functools.lru_cache(maxsize=4096)
def column_headed(cell: str) -> Column:
    """Return the column under a heading. Its role is empty if the heading is unknown."""
    heading = " ".join(cell.split())[:200]
    text = _COMPOUND.sub(r"\1 ", as_words(heading))
    head = as_words(re.split(r"[(\[,]", heading)[0])
    found = _exact(text) or _qualified(text) or _paired(heading)
    # "Height of tree" is another column, but "height (fathoms)" is a unit to refuse.
    if not found and head != as_words(heading) and (named := column_headed(head)).role:
        unit = unit_named(as_words(heading).removeprefix(head))
        found = named._replace(unit=unit, rank=max(named.rank, 1))
    if not found:
        last = re.search(r"[(\[,]([^(\[,]*)$|[ _](\w+|\W)$", heading)
        unit = unit_named(last[0]) if last else ""
        return Column("", heading=heading, unit=unit if unit in UNITS else "")
    # Only in German is a "grad" sure to be a degree.
    is_degree = found.unit == "grad" and _GERMAN_ANGLE.search(text)
    return found._replace(heading=heading, unit="°" if is_degree else found.unit)


def _exact(text: str) -> Column | None:
    """Read a name that is followed by nothing but its unit."""
    parts = text.split()
    # The longest name wins, so that "slope distance" is not a slope in units of "distance".
    for count in range(min(len(parts), 4), 0, -1):
        name, unit = " ".join(parts[:count]), unit_named(" ".join(parts[count:]))
        if name in _ROLES and (unit in UNITS or unit in ("", "grad")):
            role, rank = _ROLES[name]
            implied = {key for key, sign in _IMPLIED.items() if re.match(rf"({sign})\b", name)}
            column = Column(role, unit=unit, rank=rank, is_vague=bool(_VAGUE.fullmatch(name)))
            return _telling(column, implied | ({"slope"} if role == "slope distance" else set()))
    return None


def _qualified(text: str) -> Column | None:
    rest, told = text, set()
    for meaning, pattern in _OF_A_LENGTH.items():
        rest, count = re.subn(rf"\b(?:{pattern})\b", "", rest)
        told |= {meaning} if count else set()
    # "Horizontal (m)" and "Leg (m)" leave out the name.
    is_bare = told & {"horizontal", "legs"} and unit_named(rest.strip()) in ("", *UNITS)
    column = _exact(f"length {rest}" if is_bare else rest)
    if column and column.role in _LENGTHS:
        return _telling(column._replace(rank=2 if is_bare else 1), told)
    # A word such as "ground" is the name itself in "Ground (m a.s.l.)".
    first, _, others = text.partition(" ")
    for kept, rest in (("", text), (first, others)):
        column = _exact(kept + " " + re.sub(rf"\b(?:{_OF_THE_REST})\b", "", rest))
        if column and column.role not in _LENGTHS:
            return column._replace(rank=1, is_vague=False)
    return None


def _paired(heading: str) -> Column | None:
    """Read two names of one thing, as in "East / X [m]" or "Отметка H, м"."""
    parts = as_words(heading).split()
    for cut in range(1, min(len(parts), 4)):
        first, second = _exact(" ".join(parts[:cut])), _exact(" ".join(parts[cut:]))
        if first and second and first.role == second.role:
            return first._replace(unit=second.unit or first.unit, rank=max(first.rank, 1))
        # A symbol after the name, as in "Distance L (m)".
        if first and parts[cut] in ("l", "s", "d", "i", "α", "ν") and not first.unit:
            unit = unit_named(" ".join(parts[cut + 1 :]))
            if unit in ("", *UNITS):
                return first._replace(unit=unit, rank=max(first.rank, 1))
    return None


def _telling(column: Column, told: set[str]) -> Column:
    rows = next((word for word in ("legs", "totals") if word in told), column.rows)
    along = next((word for word in ("horizontal", "slope") if word in told), column.along)
    role = "slope distance" if along == "slope" else column.role
    return column._replace(role=role, rows=rows, along=along)
