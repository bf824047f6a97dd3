"""Keep a number on one line with its unit, without hard spaces in the notebooks' text."""

import re
from itertools import pairwise
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from forestmech.units import SI_PER_UNIT

# The text quotes these from its sources, and the library does not convert them.
_QUOTED = ("°C", "°F", "MJ", "kcal", "ft", "lb", "lbf", "kip", "psi", "hp", "rpm")
_UNITS = "|".join(re.escape(unit) for unit in (*SI_PER_UNIT, *_QUOTED) if unit)
_SPACE_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=(?:{_UNITS})(?!\w))")
_PROSE = (nodes.paragraph, nodes.caption, nodes.strong, nodes.emphasis)


def _bind_units(app: Sphinx, doctree: nodes.document) -> None:
    for text in list(doctree.findall(nodes.Text)):
        if not isinstance(text.parent, _PROSE):
            continue
        # The number may end a formula or a bold phrase just before this text.
        before = (left for left, right in pairwise(text.parent.children) if right is text)
        lead = "".join(node.astext()[-1:] for node in before)
        bound = _SPACE_BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", lead + text)[len(lead) :]
        if bound != text:
            text.parent.replace(text, nodes.Text(bound))


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("doctree-read", _bind_units)
    return {"parallel_read_safe": True}
