"""A formula as a tree of the book's notation: its value, and its LaTeX with or without numbers."""

import functools
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import lark
import numpy as np

from forestmech._notation import name_of
from forestmech.units import SI_PER_UNIT, in_unit, rounded

_FUNCTIONS: dict[str, Callable[[Any], Any]] = {
    **{
        rf"\{name}": getattr(np, name)
        for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "arctan", "exp")
    },
    r"\arcsin": lambda sine: np.arcsin(_within_one(sine)),
    r"\arccos": lambda cosine: np.arccos(_within_one(cosine)),
    r"\cot": lambda angle: 1 / np.tan(angle),
    r"\ln": np.log,
    r"\log_{10}": np.log10,
    r"\operatorname{arsinh}": np.arcsinh,
}
_TAKE_DEGREES = (r"\sin", r"\cos", r"\tan", r"\cot")
# How tightly a piece of LaTeX holds together, and so whether it needs brackets.
_SUM, _SLASH, _PRODUCT, _FRACTION, _ATOM = range(5)
_LETTERS_IN_A_LINE = 90


@dataclass(frozen=True)
class Known:
    """A symbol's value in SI units, and its display unit.

    An `exact` one has no trailing zeros. `slack` is how far rounding by hand may have moved it. A
    `solved` one rests on what only the library can find.
    """

    value: Any
    unit: str = ""
    exact: bool = False
    slack: Any = 0.0
    solved: bool = False


def _within_one(ratio: Any) -> Any:
    """At a right angle, rounding may take a sine just beyond 1."""
    return np.where(np.abs(ratio) < 1 + 1e-12, np.clip(ratio, -1, 1), ratio)


def quantity(value: float, unit: str, digits: int = 4, *, exact: bool = False) -> str:
    r"""Write an SI value in LaTeX, in a display unit.

    Examples
    --------
    >>> print(quantity(21511.9, "kN·m"), quantity(0.26, "mm", exact=True))
    21.51\,\mathrm{kN \cdot m} 260\,\mathrm{mm}
    """
    number, power = in_unit(value, unit), ""
    if number and not 1e-4 <= abs(number) < 1e7:
        exponent = math.floor(math.log10(abs(number)))
        number, power = number / 10**exponent, rf" \cdot 10^{{{exponent}}}"
    text = rounded(number, max(digits, 6) if exact else digits)
    text = (text.rstrip("0").rstrip(".") if exact and "." in text else text) + power
    if unit in ("", "°"):
        return text + {"": "", "°": r"^\circ"}[unit]
    return rf"{text}\,{unit_latex(unit)}"


def unit_latex(unit: str) -> str:
    """Write a display unit in LaTeX."""
    if unit in ("°", "%"):
        return {"°": r"{}^\circ", "%": r"\%"}[unit]
    plain = unit.translate(str.maketrans({"²": "^{2}", "³": "^{3}", "⁴": "^{4}", "µ": r"\mu "}))
    dotted = plain.replace("·", r" \cdot ")
    return rf"\mathrm{{{dotted}}}"


def _is_exponential(tree: Any) -> bool:
    base, power = tree.children
    return bool(base.data == "name" and base.children[0] == "e" and power.data != "number")


def _terms(tree: Any, known: Mapping[str, Known]) -> list[dict[str, Known]]:
    """Return what is known in each term of a sum."""
    if tree.data == "series":
        index, first, last, _ = tree.children
        counts = range(round(value_of(first, known)), round(value_of(last, known)) + 1)
        return [{**known, name_of(index): Known(n, exact=True)} for n in counts]
    return [item(known, n) for n in range(np.size(value_of(tree.children[0], known)))]


def item(known: Mapping[str, Known], index: int) -> dict[str, Known]:
    """Return what is known of one item of a list."""
    return {
        name: replace(each, value=each.value[index]) if index < _count(each.value) else each
        for name, each in known.items()
    }


def _count(value: Any) -> int:
    return len(value) if np.ndim(value) else 0


def value_of(tree: Any, known: Mapping[str, Known]) -> Any:
    """Return a formula's value, which is an array if a symbol outside any sum is a list."""
    if tree.data == "name":
        return np.asarray(known[name_of(tree.children[0])].value, dtype=float)[()]
    if tree.data in ("total", "series"):
        return sum(value_of(tree.children[-1], each) for each in _terms(tree, known))
    if tree.data == "raised" and _is_exponential(tree):
        return np.exp(value_of(tree.children[1], known))
    parts = [value_of(c, known) if isinstance(c, lark.Tree) else c for c in tree.children]
    match tree.data, *parts:
        case "number", digits:
            return np.float64(digits)
        case ("pi",):
            return np.pi
        case "signed", "+" | "-" as sign, term:
            return term if sign == "+" else -term
        case "add", first, "+" | "-" as sign, second:
            return first + second if sign == "+" else first - second
        case ("divide", above, below) | ("fraction", _, above, below):
            return above / below
        case "multiply", first, second:
            return first * second
        case "known", name, power, argument:
            return _FUNCTIONS[name](argument) ** (1 if power is None else power)
        case "raised", base, power:
            return base**power
        case "degrees", angle:
            return np.radians(angle)
        case "root", *degree, base:
            return base ** (1 / degree[0] if degree else 0.5)
        case "size", value:
            return np.abs(value)
        case "extreme", name, *values:
            return functools.reduce(np.maximum if name == r"\max" else np.minimum, values)
    raise ValueError(f"a sheet cannot work a formula with {tree.data} in it")


def as_rounded(known: Mapping[str, Known], tree: Any, digits: int) -> dict[str, Known]:
    """Return a formula's values as they are written to so many digits."""

    def written(each: Known) -> Known:
        scale, figures = SI_PER_UNIT[each.unit], max(digits, 6) if each.exact else digits
        numbers = [float(rounded(v / scale, figures)) * scale for v in np.ravel(each.value)]
        return replace(each, value=np.reshape(numbers, np.shape(each.value)))

    return {name: written(each) for name, each in used_in(tree, known).items()}


def used_in(tree: Any, known: Mapping[str, Known]) -> dict[str, Known]:
    """Return what is known of a formula's symbols."""
    names = sorted({name_of(leaf.children[0]) for leaf in tree.find_data("name")})
    return {name: known[name] for name in names if name in known}


def letters_in(latex: str) -> int:
    """Return about how many characters a formula has."""
    return len(re.sub(r"\\[A-Za-z]+|[{}^_\\]", "", latex))


def _exceeds_a4(latex: str) -> bool:
    return letters_in(latex) > _LETTERS_IN_A_LINE


@dataclass(frozen=True)
class Writer:
    """Writes a formula in symbols, or else with the numbers that are `known`.

    Inside a sum, a list is taken from `whole`. `bare` numbers are in SI and have no unit. A
    `nested` fraction is written with a slash. What `is_long` may not fit across the page, and so is
    written in a form that can be broken.
    """

    known: Mapping[str, Known] | None = None
    whole: Mapping[str, Known] | None = None
    digits: int = 4
    bare: bool = False
    degrees: bool = False
    nested: bool = False
    is_long: Callable[[str], bool] = _exceeds_a4

    def __call__(self, tree: Any) -> str:
        # An angle stays in degrees beside another; as a plain factor it must be in radians.
        return replace(self, degrees=self.degrees or any(tree.find_data("degrees")))._text(tree)

    def _text(self, tree: Any, least: int = _SUM) -> str:
        text, hold = self._piece(tree)
        return text if hold >= least else self._bracketed(text)

    def _bracketed(self, latex: str) -> str:
        if self.is_long(latex):
            return rf"\biggl({latex}\biggr)" if r"\frac" in latex else f"({latex})"
        # Brackets that can stretch are set wide, so only a tall formula gets them.
        is_tall = re.search(r"\\(frac|sqrt|sum)", latex)
        return rf"\left({latex}\right)" if is_tall else f"{{({latex})}}"

    def _piece(self, tree: Any) -> tuple[str, int]:
        text = self._text
        match tree.data, *tree.children:
            case "name", symbol:
                return self._symbol(str(symbol))
            case "number", digits:
                return str(digits), _ATOM
            case ("pi",):
                return r"\pi", _ATOM
            case "signed", sign, term:
                return f"{sign}{text(term, _PRODUCT)}", _SUM
            case "add", first, sign, second:
                return f"{text(first)} {sign} {text(second, _SLASH)}", _SUM
            case ("divide", above, below) | ("fraction", _, above, below):
                small = replace(self, nested=True)._text
                if self.nested or any(self.is_long(small(side)) for side in (above, below)):
                    return f"{small(above, _PRODUCT)}/{small(below, _FRACTION)}", _SLASH
                return rf"\frac{{{small(above)}}}{{{small(below)}}}", _FRACTION
            case "multiply", first, second:
                left, right = text(first, _PRODUCT), text(second, _PRODUCT)
                needs_dot = self.known is not None or re.match(r"\d|\\frac\{\d", right)
                return left + (r" \cdot " if needs_dot else r"\,") + right, _PRODUCT
            case "known", name, power, argument:
                inner = replace(self, degrees=name in _TAKE_DEGREES)._text(argument)
                is_single = argument.data == "name" and self.known is None
                raised = "" if power is None else f"^{{{text(power)}}}"
                inner = f" {inner}" if is_single else self._bracketed(inner)
                return f"{name}{raised}{inner}", _PRODUCT
            case "raised", base, power:
                below = "e" if _is_exponential(tree) else text(base, _ATOM)
                return f"{below}^{{{replace(self, nested=True)._text(power)}}}", _FRACTION
            case "degrees", angle:
                return rf"{text(angle)}^\circ", _FRACTION
            case "root", *degree, base:
                if self.is_long(text(base)):
                    power = f"1/{text(degree[0]) if degree else 2}"
                    return f"{self._bracketed(text(base))}^{{{power}}}", _FRACTION
                index = "".join(f"[{text(number)}]" for number in degree)
                return rf"\sqrt{index}{{{text(base)}}}", _FRACTION
            case "size", value:
                return rf"\left|{text(value)}\right|", _ATOM
            case "extreme", name, *values:
                listed = r",\ ".join(map(text, values))
                return name + (
                    f"({listed})" if self.is_long(listed) else rf"\left({listed}\right)"
                ), _PRODUCT
            case "total" | "series", *_:
                return self._sum(tree)
        raise ValueError(f"a sheet cannot work a formula with {tree.data} in it")

    def _sum(self, tree: Any) -> tuple[str, int]:
        *limits, term = tree.children
        if self.whole is not None:
            writers = (replace(self, known=each) for each in _terms(tree, self.whole))
            return " + ".join(writer._text(term, _PRODUCT) for writer in writers), _SUM
        index, *ends = limits or [""]
        span = "_{{{}={}}}^{{{}}}".format(index, *map(self._text, ends)) if limits else ""
        return rf"\sum{span} {self._text(term, _PRODUCT)}", _SUM

    def _symbol(self, symbol: str) -> tuple[str, int]:
        if self.known is None:
            return symbol, _ATOM
        each = self.known[name_of(symbol)]
        unit = "" if self.bare or each.unit == "%" else each.unit
        if each.unit in ("°", "rad"):
            unit = each.unit if self.degrees else ""
        text = quantity(each.value, unit, self.digits, exact=each.exact)
        if each.value < 0:
            return text, _SUM
        return text, _PRODUCT if unit or r"\cdot" in text else _ATOM
