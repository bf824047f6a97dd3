"""Whatever modules, formulas and procedures the library has, each with its doctest's example."""

import dataclasses
import doctest
import functools
import importlib
import inspect
import pkgutil
import sys

import pytest

import forestmech
from forestmech.inputs import Brief
from forestmech.quantities import declared_kinds

MODEL_PACKAGES = {"elements", "parts", "machines", "rope_saw", "skyline", "band_saw"}

MODULES = [found.name for found in pkgutil.walk_packages(forestmech.__path__, "forestmech.")]
MODELS = [name for name in MODULES if name.split(".")[1] in MODEL_PACKAGES | {"surveys"}]
PUBLIC = [
    member
    for module in MODELS
    for name, member in vars(importlib.import_module(module)).items()
    if not name.startswith("_") and getattr(member, "__module__", None) == module
]
# The survey reader's modules share helpers, which are no formulas.
FUNCTIONS = [m for m in PUBLIC if inspect.isfunction(m) and ".surveys." not in m.__module__]
FUNCTIONS += [forestmech.surveys.read_profile]
PROCEDURES = [function for function in FUNCTIONS if function.__name__ == "design"]
FORMULAS = [f for f in FUNCTIONS if f not in PROCEDURES and declared_kinds(f).keys() - {"return"}]
RECORDS = [member for member in PUBLIC if dataclasses.is_dataclass(member)]
BRIEFS = [record for record in RECORDS if issubclass(record, Brief)]


def label(member):
    return f"{member.__module__.removeprefix('forestmech.')}.{member.__name__}"


def each(members):
    return pytest.mark.parametrize("member", members, ids=label)


@functools.cache
def _brief_of(procedure):
    return inspect.signature(procedure, eval_str=True).parameters["brief"].annotation


@functools.cache
def example(member):
    """Return the arguments with which a doctest first calls a formula or makes a brief."""
    calls = []

    def spy(**arguments):
        calls.append(arguments)
        return member(**arguments)

    documented = {_brief_of(p): p for p in PROCEDURES}.get(member, member)
    namespace = vars(sys.modules[documented.__module__]) | {member.__name__: spy}
    for statement in doctest.DocTestParser().get_examples(documented.__doc__):
        exec(statement.source, namespace)
    return calls[0]


def example_brief(procedure):
    """Return the brief of a procedure's doctest: a design that passes."""
    brief = _brief_of(procedure)
    return brief(**example(brief))
