"""Find the formulas in the library's docstrings, and make a `Case` from a function's doctest."""

import ast
import dataclasses
import functools
import inspect
import re
from collections import defaultdict
from pathlib import Path
from types import SimpleNamespace

import numpy as np

import forestmech
from forestmech._notation import SYMBOL
from forestmech.quantities import GRAVITY, declared_kinds
from forestmech.verification._dimensions import dimension_of
from forestmech.verification._evaluation import value_of
from forestmech.verification.coverage import short_name
from forestmech.verification.latex import read, symbol
from tests.catalogue import PUBLIC, example
from tests.equations.harness import Case, by_symbol, cases

RESULT = r"\text{result}"
ENTRIES, RESULTS = {}, defaultdict(set)

_MATH = re.compile(r":math:`([^`]*)`|^( *)\.\. math::(.*(?:\n+\2 +\S.*)*)", re.MULTILINE)
_RELATION = re.compile(r"[=<>]|\\(?:le|ge|approx)(?![a-z])")
_SI = {"length": "m", "mass": "kg", "time": "s", "temperature": "K"}
_TRIES = 200


def formulas_in(docstring):
    """Return the LaTeX of each role and block that is more than a symbol."""
    found = (" ".join((role or block).split()) for role, _, block in _MATH.findall(docstring))
    return [latex for latex in found if not re.fullmatch(f"EA|{SYMBOL}", latex)]


def _docstrings(node, name):
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.Expr) and isinstance(child.value, ast.Constant):
            yield name, str(child.value.value)
        elif isinstance(child, ast.ClassDef | ast.FunctionDef):
            yield from _docstrings(child, f"{name}.{child.name}")
        elif isinstance(child, ast.stmt):
            yield from _docstrings(child, name)


def printed():
    """Return the formulas of every docstring, by the short name of what it documents."""
    root, found = Path(forestmech.__file__).parent, defaultdict(list)
    # A brief's docstring is written from its declarations, so the source does not hold it.
    texts = [(short_name(member), member.__doc__ or "") for member in PUBLIC]
    for path in sorted(root.rglob("*.py")):
        parts = path.relative_to(root.parent).with_suffix("").parts
        module = [part for part in parts if not part.startswith("_")][-1]
        if "math:" in (source := path.read_text(encoding="utf-8")):
            texts += _docstrings(ast.parse(source), module)
    for name, text in texts:
        found[name] += [latex for latex in formulas_in(text) if latex not in found[name]]
    return {name: formulas for name, formulas in found.items() if formulas}


def states_a_relation(latex):
    return bool(_RELATION.search(re.sub(r"_\{[^{}]*\}", "", latex)))


def entry(member, symbols="", where="", *, book="", more=None, units=None, **options):
    r"""Say what the symbols stand for in the docstring of a function, a class or a named module.

    `symbols`, as ``F d_p b -> p_b``, follows the parameters and then the result. A record counts
    as its fields, and ``_`` skips one. `book` takes the symbols of that equation's case instead.
    `more` adds symbols with their `units`; it is given the arguments, `result` and `draw` as
    attributes. `where` defines others from these, as ``T_v = q v^2; A = \pi d^2 / 4``.

    A formula with no relation equals the result, or what `equals` lists for each in turn.
    `nth` keeps an entry to one formula, counted from 0. `rel` is as in `Section.case`.
    Any other keyword fixes an input, or gives its range.
    """
    name = member if isinstance(member, str) else short_name(member)
    nth, equals = options.pop("nth", None), options.pop("equals", RESULT).split(";")
    model = cases()[book] if book else Case(name, None, {}, 8, 1e-9, None, False, "")
    settings = {key: options.pop(key) for key in ("rel", "samples", "empirical") if key in options}
    known = model.units | {symbol("g"): "m/s²"} | by_symbol(units or {})

    def values(draw):
        found, call = {"g": GRAVITY}, {"draw": draw}
        if book:
            found |= model.values(draw)
        elif symbols:
            call["arguments"], call["result"] = _perturbed_call(member, options, draw)
            for latex, value, unit in _named(member, symbols, call["arguments"], call["result"]):
                found[latex], known[symbol(latex)] = value, unit
            call |= call["arguments"]
        found |= more(SimpleNamespace(**call)) if more else {}
        for latex in found:
            known.setdefault(symbol(latex), "")
        for defined in _definitions(where):
            given = {symbol(latex): value for latex, value in found.items()}
            found[defined.left.name] = value_of(defined.right, given)
            dimension = str(dimension_of(defined.right, known))
            known[defined.left] = re.sub("[a-z]+", lambda base: _SI[base[0]], dimension)
        return found

    settings |= {"label": name, "values": values, "units": known, "may_have_spare": True}
    case = dataclasses.replace(model, **settings)
    assert (name, nth) not in ENTRIES, f"{name} has two entries"
    ENTRIES[name, nth] = case, equals
    RESULTS[name] |= {symbol(latex) for latex in symbols.partition("->")[2].split()}


@functools.cache
def _definitions(where):
    return read(where.replace(";", r"\quad "))


def _perturbed_call(function, chosen, draw):
    """Call a function near its doctest's example, with no two inputs equal and none 0 or 1."""
    bound = inspect.signature(function).bind(**example(function))
    bound.apply_defaults()
    kinds = _kinds(function)
    for _ in range(_TRIES):
        arguments = {n: _near(value, kinds.get(n), draw) for n, value in bound.arguments.items()}
        arguments |= {n: draw(*v) if isinstance(v, tuple) else v for n, v in chosen.items()}
        try:
            return arguments, function(**arguments)
        except ValueError as error:
            refusal = error
    raise refusal


def _near(value, kind, draw):
    if kind is None or value is None:
        return value
    if kind.whole:
        return value + draw.whole(1, 3)
    if kind.series:
        return np.array(
            [_near(item, dataclasses.replace(kind, series=False), draw) for item in value]
        )
    # A lost pair of bars shows only in a negative value.
    is_signed = kind.above == kind.at_least == -np.inf and kind.unit != "m"
    sign = draw.whole(0, 1) * 2 - 1 if is_signed else 1
    return sign * (np.mean(value) * draw(0.85, 1.15) or draw(0.1, 0.3))


_kinds = functools.cache(declared_kinds)


def _flat(holder, values):
    """Yield each value with its unit, and a record's field by field."""
    for name, value in values.items():
        if dataclasses.is_dataclass(value):
            yield from _flat(type(value), vars(value))
        else:
            yield value, _kinds(holder)[name].unit


def _named(function, symbols, arguments, result):
    inputs, _, outputs = symbols.partition("->")
    for names, values in (inputs, arguments), (outputs or RESULT, {"return": result}):
        for latex, (value, unit) in zip(names.split(), _flat(function, values), strict=False):
            if latex == "EA":
                yield from [("E", value / 2e-4, "Pa"), ("A", 2e-4, "m²")]
            elif latex != "_":
                yield latex, value, unit
