"""Fill the ledger and the library reference from the library itself."""

import dataclasses
import importlib
import pkgutil
import re
from itertools import groupby
from typing import Any

from sphinx.application import Sphinx

from forestmech.quantities import Kind, declared_kinds
from forestmech.results import Result
from forestmech.verification import report

_MARKER = re.compile(r"^% generate: (counts|errata|ledger|reference) ?(.*)$", re.MULTILINE)
_LEDGER = {"counts": report.counts, "errata": report.decisive, "ledger": report.as_markdown}
_OPTIONS = "   :members:\n   :no-index:\n"
_PARAMETERS = re.compile(r"(\w+(?:, \w+)*) : \S+")


def _modules_under(name: str) -> list[str]:
    """Return a module and its public submodules, but not a package that only gathers others."""
    module = importlib.import_module(name)
    found = pkgutil.iter_modules(getattr(module, "__path__", []))
    children = [item.name for item in found if not item.name.startswith("_")]
    has_members = not children or set(getattr(module, "__all__", [])) - set(children)
    below = [each for child in children for each in _modules_under(f"{name}.{child}")]
    return [name, *below] if has_members else below


def _reference(names: str) -> str:
    return "\n\n".join(
        f"## `{module}`\n\n```{{eval-rst}}\n.. automodule:: {module}\n{_OPTIONS}```"
        for name in names.split()
        for module in _modules_under(f"forestmech.{name}")
    )


def _generate(app: Sphinx, docname: str, source: list[str]) -> None:
    source[0] = _MARKER.sub(
        lambda found: _LEDGER[found[1]]() if found[1] in _LEDGER else _reference(found[2]),
        source[0],
    )


def _with_ranges(line: str, kinds: dict[str, Kind]) -> list[str]:
    """Replace a parameter's unit by its valid range, which names the unit too."""
    found = _PARAMETERS.fullmatch(line)
    names = found[1].split(", ") if found else []
    if not names or not all(name in kinds for name in names):
        return [line]
    groups = groupby(names, key=lambda name: _range_of(kinds[name]))
    return [f"{', '.join(group)} : {allowed}" for allowed, group in groups]


def _range_of(kind: Kind) -> str:
    allowed = f"in {kind.unit}" if kind.allowed == "finite" and kind.unit else kind.allowed
    return f"a list, each {allowed}" if kind.series else allowed


def _describe(
    app: Sphinx, what: str, name: str, target: Any, options: Any, lines: list[str]
) -> None:
    if what not in ("function", "class"):
        return
    kinds = declared_kinds(target)
    lines[:] = [new for line in lines for new in _with_ranges(line, kinds)]
    if _is_design(target):
        steps = [field for field in dataclasses.fields(target) if field.metadata]
        lines += ["", *(_field_line(field, kinds[field.name]) for field in steps), ""]
    elif "return" in kinds and kinds["return"].unit:
        lines[1:1] = [f"The result is in {kinds['return'].unit}."]


def _field_line(field: dataclasses.Field[Any], kind: Kind) -> str:
    unit = f" ({kind.unit})" if kind.unit else ""
    return f"- ``{field.name}``{unit}: {field.metadata['label']}"


def _is_design(target: Any) -> bool:
    return isinstance(target, type) and issubclass(target, Result) and target is not Result


def _signature(app: Sphinx, what: str, name: str, target: Any, *rest: Any) -> Any:
    # A reader never builds a design by hand, and its fields are listed below it.
    return ("", None) if _is_design(target) else None


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("source-read", _generate)
    # Before napoleon rewrites the docstring.
    app.connect("autodoc-process-docstring", _describe, priority=400)
    app.connect("autodoc-process-signature", _signature)
    return {"parallel_read_safe": True}
