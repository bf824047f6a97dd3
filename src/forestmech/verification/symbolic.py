"""Tie a formula derived with sympy to the library function that claims to compute it."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, get_type_hints

import numpy as np
import sympy

from forestmech.quantities import FloatArray, Kind, declared_kinds
from forestmech.tables import Displayable
from forestmech.verification._dimensions import (
    DimensionError,
    dimension_of,
    dimension_of_unit,
    require_balance,
)
from forestmech.verification._evaluation import mismatch
from forestmech.verification.coverage import short_name

__all__ = ["DimensionError", "MismatchError", "Tie", "tie", "tie_answer", "tied"]

_SAMPLES = 200
_TOLERANCE = 1e-9


class MismatchError(AssertionError):
    """An expression and a function give different values."""


@dataclass(frozen=True)
class Tie(Displayable):
    """The record of a tie that held.

    Parameters
    ----------
    name
        The library function.
    unit
        The SI unit of both sides.
    samples
        How many sets of inputs were compared.
    is_answer
        Whether a solver's answer was put into equations.
    equations
        The labels of the book's numbered equations that were derived.
    """

    name: str
    unit: str
    samples: int
    is_answer: bool = False
    equations: tuple[str, ...] = ()

    def _metadata(self) -> dict[str, Any]:
        return tied(self)._metadata()

    def _claim(self) -> str:
        if self.is_answer:
            return (
                "agrees with the derivation: its answer meets the equations, whose units balance."
            )
        dimensions = f"balance to {self.unit}" if self.unit else "cancel"
        return f"agrees with the derivation at {self.samples} random inputs; units {dimensions}."

    def __str__(self) -> str:
        return f"{self.name} {self._claim()}"

    def _repr_markdown_(self) -> str:
        return f"`{self.name}` {self._claim()}"


def tie(
    expression: Any,
    function: Callable[..., Any],
    /,
    *,
    constants: Mapping[Any, tuple[float, str]] | None = None,
    field: str | None = None,
    equation: str | tuple[str, ...] = (),
    **parameters: tuple[Any, float, float],
) -> Tie:
    """Check that an expression has a function's dimensions and, to 1 part in 10⁹, its values.

    Each symbol takes the unit that the function declares for its parameter. The inputs are drawn
    with a fixed seed.

    Parameters
    ----------
    expression
        A sympy expression, or a list of them if the function returns a list.
    function
        The library function.
    constants
        SI value and unit of each symbol that is not a parameter, such as ``{g: (9.81, "m/s²")}``.
    field
        Which field to compare, if the function returns a dataclass.
    equation
        The label of the numbered equation that states the expression, or of which it is a part.
        A tuple names several.
    **parameters
        ``(symbol, low, high)`` for each parameter, in SI units. A parameter that takes a list
        gets a list of symbols.

    Raises
    ------
    DimensionError
        If the expression's dimensions do not balance, or differ from the function's.
    MismatchError
        If the values differ.
    ValueError
        If a symbol or a parameter is not accounted for.

    Examples
    --------
    >>> from forestmech.elements.cylinder import working_area
    >>> D = sympy.Symbol("D")
    >>> print(tie(sympy.pi * D**2 / 4, working_area, bore=(D, 0.04, 0.2)))
    cylinder.working_area agrees with the derivation at 200 random inputs; units balance to m².
    """
    name = ".".join(filter(None, [short_name(function), field]))
    expressions = [sympy.sympify(item, strict=True) for item in _listed(expression)]
    kinds = declared_kinds(function)
    unit = _result_kind(function, field).unit
    units, columns = _sample(name, kinds, parameters, constants or {})

    signature = inspect.signature(function).parameters.values()
    if missing := [p.name for p in signature if p.default is p.empty and p.name not in parameters]:
        raise ValueError(f"no symbol is given for {missing}, which {name} needs")
    if unbound := set().union(*(item.free_symbols for item in expressions)) - units.keys():
        raise ValueError(f"no parameter or constant is given for {sorted(map(str, unbound))}")
    for item in expressions:
        found, wanted = dimension_of(item, units), dimension_of_unit(unit)
        if found != wanted:
            raise DimensionError(f"{item} has the dimension {found}, but {name} gives {wanted}")

    evaluate = sympy.lambdify(list(columns), expressions, dummify=True)
    for row in range(_SAMPLES):
        point = {symbol: column[row] for symbol, column in columns.items()}
        arguments = {
            key: _values_of(spec[0], kinds[key], point) for key, spec in parameters.items()
        }
        result = function(**arguments)
        computed = np.atleast_1d(getattr(result, field) if field else result)
        derived = np.asarray(evaluate(*point.values()))
        if derived.shape != computed.shape or not np.allclose(derived, computed, _TOLERANCE, 0):
            raise MismatchError(
                f"the derivation gives {derived}, but {name} gives {computed}, for {arguments}"
            )
    return Tie(name, unit, _SAMPLES, equations=_labels(equation))


@dataclass(frozen=True)
class _Ties(Displayable):
    ties: tuple[Tie, ...]
    names: tuple[str, ...]

    def _metadata(self) -> dict[str, Any]:
        labels: dict[str, set[str]] = {name: set() for name in self.names}
        for item in self.ties:
            labels[_function_of(item)].update(item.equations)
        return {"ties": {name: sorted(labels[name]) for name in labels}}

    def __str__(self) -> str:
        return f"Tied to the library: {', '.join(self.names)}."

    def _repr_markdown_(self) -> str:
        return f"Tied to the library: {', '.join(f'`{name}`' for name in self.names)}."


def _function_of(item: Tie) -> str:
    return ".".join(item.name.split(".")[:2])


def tied(*ties: Tie) -> Displayable:
    """Report several ties in one line, which names each function once.

    Examples
    --------
    >>> print(tied(Tie("section.box.area", "m²", 200), Tie("section.box.fibre", "m", 200)))
    Tied to the library: section.box.
    """
    return _Ties(ties, tuple(dict.fromkeys(map(_function_of, ties))))


def tie_answer(
    solver: Callable[..., Any],
    equations: Iterable[Any],
    values: Mapping[Any, tuple[Any, str]],
    *,
    tolerance: float = 1e-7,
    equation: str | tuple[str, ...] = (),
) -> Tie:
    """Check a numerical solver by putting its answer into the equations that were derived.

    Parameters
    ----------
    solver
        The library function that gave the answer.
    equations
        Each a ``sympy.Eq``, or an expression that must be zero.
    values
        SI value and unit of each symbol, inputs and answers alike. Arrays check many cases.
    tolerance
        The error allowed, as a share of an equation's largest term.
    equation
        As in `tie`.

    Raises
    ------
    DimensionError, MismatchError
        As in `tie`.

    Examples
    --------
    >>> from forestmech.elements.cylinder import required_bore
    >>> F, p, D = sympy.symbols("F p D")
    >>> found = {F: (1e5, "N"), p: (1e7, "Pa"), D: (required_bore(force=1e5, pressure=1e7), "m")}
    >>> tie_answer(required_bore, [sympy.pi * D**2 * p / 4 - F], found).name
    'cylinder.required_bore'
    """
    name = short_name(solver)
    numbers = {symbol: value for symbol, (value, _) in values.items()}
    units = {symbol: unit for symbol, (_, unit) in values.items()}
    sides = [
        item.args if isinstance(item, sympy.Eq) else (item, sympy.S.Zero) for item in equations
    ]
    if not sides or not all(left.free_symbols | right.free_symbols for left, right in sides):
        raise ValueError(f"{name} must be given equations that have symbols in them")
    for left, right in sides:
        if unbound := (left.free_symbols | right.free_symbols) - units.keys():
            raise ValueError(f"no value is given for {sorted(map(str, unbound))}")
        require_balance(left, right, units)
        if not (error := np.max(np.abs(mismatch(left, right, numbers)))) <= tolerance:
            raise MismatchError(f"the answer of {name} misses {left} = {right} by {error:.2g}")
    samples = max(np.size(value) for value in numbers.values())
    return Tie(name, "", samples, is_answer=True, equations=_labels(equation))


def _labels(equation: str | tuple[str, ...]) -> tuple[str, ...]:
    return tuple(filter(None, _listed(equation)))


def _listed(item: Any) -> list[Any]:
    return list(item) if isinstance(item, list | tuple) else [item]


def _values_of(symbols: Any, kind: Kind, point: Mapping[Any, float]) -> float | list[float]:
    return [float(point[s]) for s in symbols] if kind.series else float(point[symbols])


def _result_kind(function: Callable[..., Any], field: str | None) -> Kind:
    owner = get_type_hints(function).get("return") if field else function
    kinds = declared_kinds(owner) if hasattr(owner, "__annotations__") else {}
    if (field or "return") not in kinds:
        raise ValueError(f"{function.__name__} declares no unit for {field or 'its result'}")
    return kinds[field or "return"]


def _sample(
    name: str,
    kinds: Mapping[str, Kind],
    parameters: Mapping[str, tuple[Any, float, float]],
    constants: Mapping[Any, tuple[float, str]],
) -> tuple[dict[Any, str], dict[Any, FloatArray]]:
    generator = np.random.default_rng(0)
    units = {symbol: unit for symbol, (_, unit) in constants.items()}
    columns = {symbol: np.full(_SAMPLES, float(value)) for symbol, (value, _) in constants.items()}
    for key, (symbols, low, high) in parameters.items():
        if key not in kinds:
            raise ValueError(f"{name} has no parameter {key!r}")
        if not low < high:
            raise ValueError(f"the range of {key} must rise; got {low} to {high}")
        kind = kinds[key]
        if kind.series != isinstance(symbols, list | tuple):
            wanted = "a list of symbols" if kind.series else "one symbol"
            raise ValueError(f"{key} takes {wanted}; got {symbols}")
        for symbol in _listed(symbols):
            if symbol in units:
                raise ValueError(f"the symbol {symbol} is given twice")
            draws = generator.uniform(low, high, _SAMPLES)
            units[symbol], columns[symbol] = kind.unit, np.round(draws) if kind.whole else draws
    return units, columns
