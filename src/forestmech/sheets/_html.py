"""Fill the templates."""

import functools
from collections.abc import Sequence
from importlib.metadata import version
from itertools import groupby
from typing import Any

import jinja2
from markupsafe import Markup

from forestmech.results import NEVER_CHECKED
from forestmech.sheets import _mathml
from forestmech.sheets.sheet import NOTICE
from forestmech.sheets.working import Line


def render(name: str, **values: Any) -> str:
    """Return the page that the named template makes of these values."""
    return _environment().get_template(f"{name}.html").render(values)


def _stages(lines: Sequence[Line]) -> list[tuple[str, list[Line]]]:
    return [(heading, list(run)) for heading, run in groupby(lines, lambda line: line.heading)]


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("forestmech.sheets"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals |= {
        "notice": NOTICE,
        "never_checked": NEVER_CHECKED,
        "version": version("forestmech"),
    }
    # Only the package's own LaTeX is typeset, and never a user's text.
    environment.filters |= {
        "symbol": lambda latex: Markup(_mathml.inline(latex)),
        "maths": lambda latex: Markup(_mathml.display(latex)),
        "stages": _stages,
        "signed": lambda text: str(text).replace("-", "−"),
    }
    return environment
