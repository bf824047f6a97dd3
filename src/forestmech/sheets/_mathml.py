"""Typeset the book's LaTeX as MathML, which a browser shows with no script and no network."""

import functools
import re

from latex2mathml.converter import convert

from forestmech.sheets.working._breaks import terms, tokens

_WRAPPER = re.compile(r"\\(?:begin|end)\{(?:aligned|gathered|split)\}")
_FUNCTION = r"\\(?:(?:arc)?(?:sin|cos|tan|cot)h?|ln|log|exp)(?![A-Za-z])"
_BEFORE_FUNCTION = re.compile(rf"(?<=[\w)])\s*(?={_FUNCTION})")
_AFTER_FUNCTION = re.compile(rf"{_FUNCTION}(?!\s*(?:[\^_(]|\\left|\\!))")
_GREEK_CAPITAL = re.compile(r"<mi>(?=&#x003(?:9[1-9A-F]|A[0-9]);)")
# In characters of LaTeX. A product is broken less readily than a sum.
_BREAK_AFTER = {"+": 40, "-": 40, r"\cdot": 130}


def inline(latex: str) -> str:
    """Typeset a symbol."""
    return _mathml(latex) if latex else ""


def display(latex: str) -> str:
    """Typeset an equation, as pieces between which a narrow page may break the line."""
    pieces = (
        " ".join(_mathml(rf"\displaystyle {term}") for term in terms(piece, _BREAK_AFTER))
        for piece in _pieces(latex)
    )
    return " ".join(f"<span>{piece}</span>" for piece in pieces)


@functools.lru_cache(4096)
def _mathml(latex: str) -> str:
    # Browsers draw the ring operator small and low, where TeX makes a degree sign of it.
    plain = re.sub(r"\^(?:\\circ|\{\\circ\})", r"\\text{°}", latex)
    # After only a thin space, 60 l reads as 601.
    plain = plain.replace(r"\,\mathrm", r"\;\mathrm")
    # The converter would set a single upright letter, such as the unit s, in italics.
    plain = re.sub(r"\\mathrm(?=\{[A-Za-z]\})", r"\\text", plain)
    # The converter leaves out the thin spaces that TeX puts round a function's name.
    plain = _AFTER_FUNCTION.sub(r"\g<0>\\,", _BEFORE_FUNCTION.sub(r"\\,", plain))
    mathml = re.sub(r' xmlns="[^"]*"', "", convert(plain))
    # A browser would space a slash as it does a plus.
    mathml = re.sub(r"<mo>(?=&#x0002F;)", '<mo lspace="0" rspace="0">', mathml)
    return _GREEK_CAPITAL.sub('<mi mathvariant="normal">', mathml)


def _pieces(latex: str) -> list[str]:
    """Split at the new lines and wide spaces that are outside all brackets."""
    pieces = [""]
    for token, depth in tokens(_WRAPPER.sub("", latex)):
        if not depth and (token.startswith("\\\\") or token in (r"\quad", r"\qquad")):
            pieces.append("")
        elif depth or token != "&":
            pieces[-1] += token
    return [piece.strip() for piece in pieces if piece.strip()]
