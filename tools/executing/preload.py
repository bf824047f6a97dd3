"""Importing this loads what every kernel needs, so that its forks start at once."""

import gc
import importlib
import pkgutil

import forestmech
from forestmech.figures.page import drawing

_SLOW_IMPORTS = (
    "ipykernel.debugger",
    "ipykernel.kernelapp",
    "scipy.stats",
    "sympy.physics.units",  # sympy.simplify loads it
)
_LIBRARY = (found.name for found in pkgutil.walk_packages(forestmech.__path__, "forestmech."))

for name in (*_SLOW_IMPORTS, *_LIBRARY):
    importlib.import_module(name)
importlib.import_module("forestmech.verification._dimensions").dimension_of_unit("m")
with drawing("Loads the fonts and both back ends.", height=1) as figure:
    figure.plots("$x^2$")
figure._repr_mimebundle_()
gc.freeze()
