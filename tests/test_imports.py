"""Imports point one way and never go round, and sheets see the models as any reader does."""

import ast
import graphlib
import importlib.util
from pathlib import Path

import pytest

from tests.catalogue import MODEL_PACKAGES, MODULES

# A module may import from its own layer and from those above it in this list.
LAYERS = [
    {"quantities", "bases", "_notation"},
    {"inputs", "declarations", "procedures", "units", "tables", "results", "_text_files"},
    {"elements", "surveys"},
    {"parts"},
    {"machines", "rope_saw", "skyline", "band_saw"},
    {"sheets", "figures", "verification"},
    {"notebook", "cli", "__main__"},
]
RANK = {name: rank for rank, layer in enumerate(LAYERS) for name in layer}
SHEETS = [module for module in MODULES if module.split(".")[1] == "sheets"]


def nodes(module):
    source = Path(importlib.util.find_spec(module).origin).read_text(encoding="utf-8")
    return list(ast.walk(ast.parse(source)))


def imported(module):
    """Yield every dotted name, also from within a function or under TYPE_CHECKING."""
    package = importlib.util.find_spec(module).parent
    for node in nodes(module):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)


def needed(module):
    """Yield each module that it imports, and the packages that Python must run to reach it."""
    for name in imported(module):
        *packages, last = [m for m in MODULES if f"{name}.".startswith(f"{m}.")] or [None]
        yield last
        yield from (package for package in packages if not f"{module}.".startswith(f"{package}."))


def is_private(word):
    return word.startswith("_") and not word.endswith("__")


@pytest.mark.parametrize("module", MODULES)
def test_imports_point_one_way(module):
    package = module.split(".")[1]
    assert package in RANK, f"give {package} a place in LAYERS"
    used = {name.split(".")[1] for name in imported(module) if name.startswith("forestmech.")}
    assert not {name for name in used if RANK[name] > RANK[package]}


def test_no_import_cycle():
    graphlib.TopologicalSorter({module: set(needed(module)) for module in MODULES}).prepare()


@pytest.mark.parametrize("module", SHEETS)
def test_sheets_use_nothing_private_of_a_model(module):
    names = (name.split(".") for name in imported(module) if name.startswith("forestmech."))
    assert [n for n in names if n[1] in MODEL_PACKAGES and any(map(is_private, n))] == []
    # A private attribute of anything at all must be the module's own.
    tree = nodes(module)
    attributes = [node for node in tree if isinstance(node, ast.Attribute)]
    own = {node.name for node in tree if isinstance(node, ast.FunctionDef)}
    own |= {node.attr for node in attributes if isinstance(node.ctx, ast.Store)}
    of_others = (node for node in attributes if ast.unparse(node.value) != "self")
    assert {node.attr for node in of_others if is_private(node.attr)} - own == set()
