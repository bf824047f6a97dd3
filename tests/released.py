"""Describe the public face of the library.

At a release: python -m tests.released > tests/releases/VERSION.json
"""

import dataclasses
import importlib
import inspect
import json
import pkgutil

import forestmech


def parameters(member):
    """Return a callable's parameters, each optional one with a ? after it."""
    found = inspect.signature(member).parameters.values()
    variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    return [p.name + "?" * (p.default is not p.empty or p.kind in variadic) for p in found]


def described(member):
    if inspect.isfunction(member):
        return parameters(member)
    if not inspect.isclass(member) or issubclass(member, Exception):
        return []
    own = (base for base in member.__mro__ if str(base.__module__).startswith("forestmech"))
    attributes = sorted({f".{n}" for base in own for n in vars(base) if not n.startswith("_")})
    return (parameters(member) if dataclasses.is_dataclass(member) else []) + attributes


def names():
    """Return each public name that a public module defines or exports, with its parameters."""
    found = {}
    for module in pkgutil.walk_packages(forestmech.__path__, "forestmech."):
        if "._" in module.name or ".rows" in module.name:
            continue
        loaded = importlib.import_module(module.name)
        for name, member in vars(loaded).items():
            is_defined = getattr(member, "__module__", None) == module.name
            is_constant = name.isupper() and name not in ("GRAVITY", "TYPE_CHECKING")
            is_public = is_defined or is_constant or name in getattr(loaded, "__all__", [])
            if is_public and not name.startswith("_") and not inspect.ismodule(member):
                found[f"{module.name.removeprefix('forestmech.')}.{name}"] = " ".join(
                    described(member)
                )
    return found


def designs():
    """Return each procedure's example, with the names of its checks."""
    from tests.catalogue import PROCEDURES, example_brief

    found = {}
    for procedure in PROCEDURES:
        brief = example_brief(procedure)
        module = procedure.__module__.split("._")[0].removeprefix("forestmech.")
        defaults = {field.name: field.default for field in dataclasses.fields(brief)}
        found[f"{module}.{type(brief).__name__}"] = {
            "inputs": {key: value for key, value in vars(brief).items() if value != defaults[key]},
            "checks": [check.name for check in procedure(brief).checks],
        }
    return found


def _listed(entries):
    return ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())


if __name__ == "__main__":
    print(f'{{"names": {{\n{_listed(names())}\n}}, "designs": {{\n{_listed(designs())}\n}}}}')
