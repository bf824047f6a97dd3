"""A calculation written out as on paper: symbol = formula = the numbers put in = result.

The library finds the values. A kind's `working` only says which of the book's equations gives each,
and a line is shown only if that equation does give it.
"""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from forestmech.inputs import Brief
from forestmech.results import Result
from forestmech.sheets.working._lines import Line, Solver
from forestmech.sheets.working._page import SOLVER, Page
from forestmech.sheets.working._parts import work_parts
from forestmech.sheets.working._pencil import Working
from forestmech.sheets.working._quotes import Book
from forestmech.sheets.working._rounding import FIGURES, LEAST_TOLERANCE

__all__ = [
    "FIGURES",
    "LEAST_TOLERANCE",
    "SOLVER",
    "Book",
    "Line",
    "Page",
    "Solver",
    "Working",
    "WorkingWarning",
    "worked",
]


class WorkingWarning(UserWarning):
    """A line of a working could not be made. The values and the verdict are not affected."""


def worked(
    working: Callable[[Page, Any, Any], None] | None,
    brief: Brief,
    result: Result,
    page_class: type[Page] = Page,
) -> Page:
    """Return a page with a kind's own working, then that of its parts, then whatever is left.

    If a line cannot be made, the page has a `Page.warning`, which is issued as a `WorkingWarning`.
    """
    page = page_class(brief, result)
    for write in filter(None, (working, lambda page, *_: work_parts(page))):
        try:
            # A formula that has no value becomes a fault.
            with np.errstate(all="ignore"):
                write(page, brief, result)
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            # The verdict stands without its working, so an odd brief still gets its sheet.
            page.faults.append(f"{type(error).__name__}: {error}")
    page.finish()
    if page.warning:
        warnings.warn(page.warning, WorkingWarning, stacklevel=2)
    return page
