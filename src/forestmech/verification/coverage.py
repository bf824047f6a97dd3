"""What is checked: the library's formulas and the book's equations, with every exception."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable
from typing import Any

import forestmech

_MODELS = ("elements", "parts", "machines", "rope_saw", "skyline", "band_saw")

BARE_DEFINITIONS: dict[str, str] = {}
"""The numbered equations that nothing can check, by their labels, each with the reason."""


def short_name(function: Callable[..., Any]) -> str:
    """Return a function's name after that of its nearest public module.

    Examples
    --------
    >>> from forestmech.machines.grapple import rod_force
    >>> short_name(rod_force)
    'grapple.rod_force'
    """
    module = [part for part in function.__module__.split(".") if not part.startswith("_")][-1]
    return f"{module}.{function.__name__}"


def formulas() -> list[Callable[..., Any]]:
    """Return every public function of the models that computes a quantity."""
    found: dict[Callable[..., Any], None] = {}
    for module in pkgutil.walk_packages(forestmech.__path__, "forestmech."):
        if module.name.split(".")[1] not in _MODELS or "._" in module.name:
            continue
        loaded = importlib.import_module(module.name)
        for name, member in vars(loaded).items():
            if inspect.isfunction(member) and _is_formula(name, member, module.name):
                found[member] = None
    return list(found)


def _is_formula(name: str, function: Callable[..., Any], module: str) -> bool:
    is_public = not name.startswith("_") and f"{function.__module__}.".startswith(f"{module}.")
    makes_checks = "Check" in str(function.__annotations__.get("return"))
    return is_public and name != "design" and not makes_checks
