"""Read one value as it is typed in a brief, with its unit."""

from forestmech.sheets.briefs._spellings import RAISED, TIMES
from forestmech.sheets.briefs._values import GROUPED, both_ways, digits_of, shown, si_unit_of, to_si
from forestmech.units import SI_PER_UNIT

__all__ = [
    "GROUPED",
    "RAISED",
    "SI_PER_UNIT",
    "TIMES",
    "both_ways",
    "digits_of",
    "shown",
    "si_unit_of",
    "to_si",
]
