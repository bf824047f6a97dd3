"""Tools for a class: draw its variants, and write their keys, handout and solutions."""

from forestmech.sheets.kinds import TASKS
from forestmech.sheets.variants._assignments import LEAST_UTILISATION, file_name
from forestmech.sheets.variants._draw import MOST_VARIANTS, assign, draw
from forestmech.sheets.variants._key import answer_key
from forestmech.sheets.working import LEAST_TOLERANCE

__all__ = [
    "LEAST_TOLERANCE",
    "LEAST_UTILISATION",
    "MOST_VARIANTS",
    "TASKS",
    "answer_key",
    "assign",
    "draw",
    "file_name",
]
