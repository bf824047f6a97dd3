"""The mechanics of forest machines, in SI units.

There is a package for each chapter of the book, ``parts`` for the parts that they share, and
``elements`` for those parts' formulas. ``surveys`` reads the ground from a file.
"""

import importlib
from types import ModuleType

__all__ = ["band_saw", "elements", "machines", "parts", "rope_saw", "skyline", "surveys"]


def __getattr__(name: str) -> ModuleType:
    # On first use, so that the command starts without loading scipy.
    if name in __all__:
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
