"""A notebook for readers has plain Markdown, and its solutions at the end."""

import nbformat
import pytest
from nbformat import v4

from tools.notebooks.plain_markdown import NotPlainError, blocks
from tools.notebooks.plain_notebook import plain_notebook

SHOWN = {
    ("eq", "eq-lever"): "(4.7)",
    ("numref", "fig-lever"): "Fig. 4.2",
    ("numref", "Exercise {number} <ex-a>"): "Exercise 4.1",
    ("numref", "Solution to Exercise {number} <ex-a>"): "Solution to Exercise 4.1",
    ("ref", "odd"): "2*3 <b> $5",
}


def lookup(role, content):
    return SHOWN[role, content]


@pytest.mark.parametrize(
    ("myst", "plain"),
    [
        ("(lever)=\n# Lever", "# Lever"),
        ("By {eq}`eq-lever` in {numref}`fig-lever`.", "By (4.7) in Fig. 4.2."),
        ("$$\nF = ma\n$$ (eq-lever)\n\nSo", "$$\nF = ma \\tag{4.7}\n$$\n\nSo"),
        ("$$ F = ma $$\n\n(a) next", "$$\nF = ma\n$$\n\n(a) next"),
        ("Type `$`, then {eq}`eq-lever` and `$`.", "Type `$`, then (4.7) and `$`."),
        ("```python\nf'{eq}`x`'\n```", "```python\nf'{eq}`x`'\n```"),
        ("{ref}`odd`", r"2\*3 \<b> \$5"),
        (":::{figure}\n:name: fig-lever\n\nAt $x$.\n:::", "**Fig. 4.2** At $x$."),
        (":::{admonition} Slip\n:class: note\n\nA\n\nB\n:::", "> **Slip**\n>\n> A\n>\n> B"),
    ],
)
def test_markup_becomes_plain(myst, plain):
    assert [block.text for block in blocks(myst, lookup)] == [plain]


@pytest.mark.parametrize("myst", [":::{margin}\nAside\n:::", "- a\n  ```{note}\n  b\n  ```"])
def test_what_has_no_plain_form_is_refused(myst):
    with pytest.raises(NotPlainError, match=r"margin|note"):
        list(blocks(myst, lookup))


def code(source, *tags, data=None, metadata=None):
    outputs = [v4.new_output("display_data", data, metadata=metadata or {})] if data else []
    return v4.new_code_cell(source, metadata={"tags": list(tags)}, outputs=outputs)


def made():
    glue = {"scrapbook": {"name": "number-1"}}
    cells = [
        code("_glue()", "remove-cell", data={"text/plain": "'2.50 m'"}, metadata=glue),
        v4.new_markdown_cell("# Lever"),
        code("draw()  # noqa: B018", data={"image/png": "AA==", "text/html": "<input>"}),
        v4.new_markdown_cell(":::{exercise} By hand\n:label: ex-a\n\nHow long?\n:::"),
        code("2.5", "solution"),
        v4.new_markdown_cell(":::{solution} ex-a\n\nIt is {glue:text}`number-1`.\n:::\n\nLast."),
    ]
    return plain_notebook(v4.new_notebook(cells=cells), lookup, number="4.3", preface="Install")


def test_the_preface_is_first_and_the_solutions_last():
    assert [cell.source for cell in made().cells] == [
        "Install",
        "# 4.3 Lever",
        "draw()",
        "### Exercise 4.1 (By hand)\n\nHow long?",
        "# Your working",
        "Last.",
        "## Solutions",
        "### Solution to Exercise 4.1\n\nIt is 2.50 m.",
        "2.5",
    ]


def test_the_file_is_valid_and_always_the_same():
    nbformat.validate(made())
    assert nbformat.writes(made()) == nbformat.writes(made())


def test_a_picture_stands_in_for_its_slider():
    assert list(made().cells[2].outputs[0].data) == ["image/png"]
