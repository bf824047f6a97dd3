"""A calculation sheet, a class's handout and its worked solutions, each as one printable file."""

from forestmech.sheets import _drawings
from forestmech.sheets._html import render
from forestmech.sheets.sheet import NOTICE, Sheet
from forestmech.sheets.variants._assignments import LEAST_UTILISATION
from forestmech.sheets.variants._pages import handout_page, solutions_page
from forestmech.sheets.working import FIGURES

__all__ = ["FIGURES", "LEAST_UTILISATION", "NOTICE", "handout_page", "sheet_page", "solutions_page"]


def sheet_page(sheet: Sheet) -> str:
    """Return a calculation sheet: the drawing, the inputs, the working and the checks."""
    return render("sheet", title=sheet.title, sheet=sheet, images=_drawings.images(sheet))
