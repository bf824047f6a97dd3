"""Doubt a value that can be read, but is likely a slip: "1.800 kg", or a modulus of "210 MPa"."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from forestmech.declarations import About, _is_valid
from forestmech.quantities import Kind
from forestmech.sheets.briefs._values import GROUPED, both_ways, digits_of, shown, to_si
from forestmech.units import in_unit, with_unit

_THOUSAND = 1000


def doubts(key: str, typed: Any, value: Any, kind: Kind, about: About) -> Iterator[str]:
    """Yield a warning for what is in doubt about one input, as it was typed and as it was read."""
    # The procedure gives these same words, so a sheet has them once.
    if complaint := about.complaint(key, value, kind=kind):
        yield complaint
    items = typed if kind.series else [typed]
    digits = [digits_of(item) for item in items if isinstance(item, str)]
    if any("." in text and not GROUPED.fullmatch(text) for text in digits):
        # One list does not use a point in two ways.
        items = [] if kind.series else items
    for item, number in zip(items, np.ravel(value), strict=False):
        if not isinstance(item, str):
            continue
        if GROUPED.fullmatch(digits_of(item)):
            is_named = _THOUSAND in about.slips(number, kind)
            if not is_named and _may_be_thousands(number, kind, about):
                whole, decimal = both_ways(item)
                is_odd = complaint or any(_of_the_unit(key, decimal, number, kind, about))
                yield (
                    f"{key}: the point in {shown(item)} was read as decimal; did you mean"
                    f" {shown(whole)}?" + ("" if is_odd else f" If not, write {shown(decimal)}")
                )
                return
        elif not complaint:
            yield from _of_the_unit(key, item, number, kind, about)


def _may_be_thousands(number: float, kind: Kind, about: About) -> bool:
    grouped = number * _THOUSAND
    if not _is_valid(grouped, kind):
        return False
    return not about.complaint("", grouped, kind=kind) or bool(
        about.complaint("", number, kind=kind)
    )


def _of_the_unit(key: str, typed: str, value: float, kind: Kind, about: About) -> Iterator[str]:
    """Doubt "12 N" for a force of 0 to 50 kN: a range that holds 0 finds nothing too small."""
    digits = digits_of(typed)
    if kind.series or not (about.usual and about.unit and value and digits):
        return
    try:
        meant = to_si(key, guess := with_unit(digits, about.unit), kind)
    except ValueError:
        return
    low, high = about.usual
    is_tiny = abs(in_unit(value, about.unit)) * _THOUSAND < max(high, -low)
    is_usual = low <= in_unit(meant, about.unit) <= high
    if low <= 0 and is_tiny and is_usual and meant / value > _THOUSAND - 1:
        same = with_unit(
            np.format_float_positional(float(f"{in_unit(value, about.unit):.6g}")), about.unit
        )
        yield (
            f"{key}: {shown(typed)} is next to nothing, and it is {about.usually}; did you mean"
            f" {shown(guess)}? If not, write {shown(same)}"
        )
