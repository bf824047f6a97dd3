"""Give an exercise a box for each answer that its executed solution passes to ``answers``,
or a button for each option that it passes to ``choice``.

The boxes are raw HTML, so only the site has them. book/_static/answers.js marks what is typed.
"""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util import logging
from sphinx_exercise.nodes import is_exercise_enumerable_node, solution_node

from forestmech.sheets.working import LEAST_TOLERANCE
from tools.pages.outputs import elements

_logger = logging.getLogger(__name__)


def _box(answer: Mapping[str, Any], name: str, keyboard: str) -> str:
    unit = escape(answer["unit"])
    tolerance = max(answer.get("tolerance", 0), LEAST_TOLERANCE)
    in_unit = f", in {'degrees' if unit == '°' else unit}" if unit else ""
    return (
        f'<div class="answer"><label for="{name}">{escape(answer["quantity"])}{in_unit}</label>'
        f'<input id="{name}" type="text" inputmode="{keyboard}" spellcheck="false"'
        f' aria-describedby="{name}-mark" data-value="{answer["value"]}" data-unit="{unit}"'
        f' data-tolerance="{tolerance}"><span id="{name}-mark" role="status"></span></div>'
    )


def _options(answer: Mapping[str, Any], name: str) -> str:
    buttons = "".join(
        f'<label><input type="radio" name="{name}" value="{letter}"> ({letter})</label>'
        for letter in map(escape, answer["options"])
    )
    return (
        f'<div class="choice" data-right="{escape(answer["right"])}">{buttons}'
        '<span role="status"></span></div>'
    )


def form(label: str, answers: Sequence[Mapping[str, Any]]) -> str:
    """Return the HTML of the boxes for the exercise with this label."""
    if "options" in answers[0]:
        legend, boxes = "Choose one", [_options(answers[0], f"{label}-choice")]
    else:
        # A phone's decimal keypad may have no minus.
        keyboard = "text" if any(answer["value"] < 0 for answer in answers) else "decimal"
        legend = "Check your work, to three figures"
        boxes = [_box(each, f"{label}-answer-{n}", keyboard) for n, each in enumerate(answers, 1)]
    return (
        '<form class="answers" autocomplete="off" hidden><fieldset>'
        f"<legend>{legend}</legend>{''.join(boxes)}"
        '<button type="submit">Check</button></fieldset></form>'
    )


class _AddBoxes(SphinxTransform):
    # After tools.pages.cells has put each solution's cells into it.
    default_priority = 6

    def apply(self, **kwargs: Any) -> None:
        exercises = {
            node["label"]: node for node in self.document.findall(is_exercise_enumerable_node)
        }
        for solution in list(self.document.findall(solution_node)):
            cells = elements(solution, "cell_code")
            answers = [answer for cell in cells for answer in cell.get("answers", [])]
            label = solution["target_label"]
            if answers and label not in exercises:
                _logger.warning("answers need their exercise on the same page", location=solution)
            elif answers:
                exercises[label][-1] += nodes.raw("", form(label, answers), format="html")


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_transform(_AddBoxes)
    app.add_css_file("answers.css")
    app.add_js_file("answers.js", loading_method="defer")
    return {"parallel_read_safe": True}
