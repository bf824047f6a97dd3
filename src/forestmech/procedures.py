"""What every design procedure does, whatever its machine."""

import functools
import warnings
from collections.abc import Callable
from dataclasses import replace
from typing import ParamSpec, TypeVar

from forestmech.declarations import UnusualValueWarning
from forestmech.inputs import Brief, _field_kinds, declared_inputs
from forestmech.results import Checks, Result, _NoCapacityError
from forestmech.units import in_unit

_P = ParamSpec("_P")
_R = TypeVar("_R", bound=Result)


def procedure(design: Callable[_P, _R]) -> Callable[_P, _R]:
    """Warn of a brief's unusual values, and keep those warnings beside the design's verdict."""

    @functools.wraps(design)
    def wrapper(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        briefs = [given for given in (*args, *kwargs.values()) if isinstance(given, Brief)]
        complaints = [complaint for brief in briefs for complaint in _complaints(brief)]
        for complaint in complaints:
            warnings.warn(complaint, UnusualValueWarning, stacklevel=2)
        try:
            result = design(*args, **kwargs)
        except _NoCapacityError as error:
            if len(briefs) == len(args) + len(kwargs) == 1:
                _blame_a_zero(design, briefs[0], error.check)
            raise
        return replace(result, checks=Checks(result.checks, warnings=complaints))

    return wrapper


def _complaints(brief: Brief) -> list[str]:
    brief_class: type = type(brief)
    kinds = _field_kinds(brief_class)
    found = (
        about.complaint(key, getattr(brief, key), kind=kinds.get(key))
        for key, about in declared_inputs(brief_class).items()
    )
    return list(filter(None, found))


def _blame_a_zero(design: Callable[..., Result], brief: Brief, check: str) -> None:
    """Name the input whose zero leaves a check no capacity, by trying each at a usual size."""
    for key, about in declared_inputs(type(brief)).items():
        if not about.usual or getattr(brief, key) != 0:
            continue
        usual = sum(about.usual) / 2 / in_unit(1, about.unit)
        try:
            design(brief.changed(**{key: usual}))
        except ValueError as again:
            if not isinstance(again, _NoCapacityError) or again.check == check:
                continue
        raise ValueError(
            f"{key} must be greater than 0, or the check {check!r} has no capacity;"
            f" it is {about.usually}"
        ) from None
