"""Cut a line of LaTeX into pieces, between which a narrow page may break it."""

import re
from collections.abc import Iterator, Mapping

from forestmech.sheets.working._formula import letters_in

_TOKEN = re.compile(r"\\\\(?:\[[^\]]*\])?|\\[A-Za-z]+|\\.|.", re.DOTALL)
_FUNCTION = re.compile("arc|sin|cos|tan|cot|max|min|exp|l[no]|sqrt")
_DEPTH = {"{": 1, "}": -1, r"\left": 1, r"\right": -1, r"\begin": 1, r"\end": -1}


def tokens(latex: str) -> Iterator[tuple[str, int]]:
    """Yield each token, with the number of groups that are open after it."""
    depth = 0
    for token in _TOKEN.findall(latex):
        depth += _DEPTH.get(token, 0)
        yield token, depth


def width_of(latex: str) -> int:
    """Return about how many characters wide a formula is set. A fraction is as its wider half."""
    before, fraction, rest = latex.partition(r"\frac")
    if not fraction:
        signs = len(re.findall(r"[-+=]|\\(?:cdot|left|right|bigg)", latex))
        names = re.findall(r"\\(?!cdot|left|right|bigg|math)([A-Za-z]+)", latex)
        spelt = sum(len(name) if _FUNCTION.match(name) else 1 for name in names)
        return letters_in(re.sub(r"\\,|\s", "", latex)) + spelt + 2 * signs
    parts = [""]
    for token, depth in tokens(rest):
        parts[-1] += token
        if not depth and len(parts) < 3:
            parts.append("")
    above, below, after = parts
    return width_of(before) + max(width_of(above), width_of(below)) + width_of(after)


def terms(latex: str, break_after: Mapping[str, int]) -> list[str]:
    """Split before a sign outside all groups, once a piece has so many characters of LaTeX."""
    found = [""]
    for token, depth in tokens(latex):
        if not depth and len(found[-1]) > break_after.get(token, len(latex)):
            found.append("{}")
        found[-1] += token
    return found
