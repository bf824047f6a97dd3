"""The package's copy of the book's equations is in step with the book, and can be typeset."""

import importlib
import json
import pkgutil
import re
from dataclasses import fields
from xml.etree import ElementTree

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import forestmech
from forestmech.inputs import declared_inputs
from forestmech.results import Result
from forestmech.sheets import _book, _mathml, kinds
from tests.catalogue import BRIEFS
from tools import book_data

STORED = json.loads(book_data.TARGET.read_text(encoding="utf-8"))


def descendants(base):
    return [kin for child in base.__subclasses__() for kin in (child, *descendants(child))]


def test_copy_is_in_step_with_the_book():
    assert book_data.collect() == STORED, "run python -m tools.book_data"


def test_every_step_names_an_equation_that_exists():
    for module in pkgutil.walk_packages(forestmech.__path__, "forestmech."):
        importlib.import_module(module.name)
    results = [cls for cls in descendants(Result) if cls.__module__.startswith("forestmech.")]
    labels = {field.metadata.get("equation") for cls in results for field in fields(cls)}
    assert "eq-cylinder" in labels
    assert labels - {"", None} - STORED["equations"].keys() == set()


@pytest.mark.parametrize("kind", kinds.NAMES)
def test_every_kind_has_a_place_in_the_book(kind):
    recipe = kinds.find(kind)
    assert re.fullmatch(r"chapter \d|section \d\.\d+", _book.place(recipe.pages))


def test_kinds_are_in_the_order_of_the_book():
    places = [_book.place(kinds.find(kind).pages).split()[1] for kind in kinds.NAMES]
    assert places == sorted(places, key=lambda place: [int(n) for n in place.split(".")])


def test_every_equation_and_symbol_is_typeset():
    symbols = [about.symbol for brief in BRIEFS for about in declared_inputs(brief).values()]
    for latex in [equation["latex"] for equation in STORED["equations"].values()] + symbols:
        text = "".join(ElementTree.fromstring(f"<p>{_mathml.display(latex)}</p>").itertext())
        assert text.strip() or not latex
        # The converter passes on what it does not understand.
        assert not re.search(r"[\\&]|\dex", text), latex


def test_a_unit_of_one_letter_is_upright():
    assert "<mi>" not in _mathml.inline(r"6\,\mathrm{s}")


def test_equation_breaks_only_outside_brackets():
    cases = r"c = \begin{cases} 1 & x \\ 2 \quad & y \end{cases}"
    latex = (
        rf"\begin{{aligned}} a &= \left(1 \quad 2\right), \qquad b \\[1ex] {cases} \end{{aligned}}"
    )
    assert _mathml._pieces(latex) == [r"a = \left(1 \quad 2\right),", "b", cases]


def test_numbers_run_through_a_chapter_and_skip_unlabelled_maths(tmp_path):
    (tmp_path / "book").mkdir()
    (tmp_path / "_toc.yml").write_text(
        "chapters: [{file: book/index, sections: [{file: book/a}, {file: book/reading}]},"
        " {file: book/notes}]"
    )
    (tmp_path / "book/index.md").write_text("---\nchapter: 3\n---\n$$\nx\n$$ (eq-x)\n")
    (tmp_path / "book/notes.md").write_text("---\nchapter: A\n---\n$$ n $$ (eq-n)\n")
    (tmp_path / "book/reading.md").write_text("---\nnumbered: false\n---\n# Reading\n")
    cells = [
        new_markdown_cell("$$ y $$\n\n(see)\n\n$$\nz =\n1\n$$ (eq-z)"),
        new_code_cell('"$$ c $$ (eq-c)"'),
    ]
    nbformat.write(new_notebook(cells=cells), tmp_path / "book/a.ipynb")
    data = book_data.collect(tmp_path)
    assert data["equations"] == {
        "eq-x": {"number": "3.1", "latex": "x"},
        "eq-z": {"number": "3.2", "latex": "z = 1"},
    }
    assert data["pages"] == {"index": {"number": "3"}, "a": {"number": "3.1"}}


@pytest.mark.html
def test_numbers_are_those_of_the_built_site():
    printed = {}
    for page in STORED["pages"]:
        html = (book_data.ROOT / "_build/html/book" / f"{page}.html").read_text(encoding="utf-8")
        printed |= re.findall(r'id="equation-([^"]+)">\s*<span class="eqno">\(([\w.]+)\)', html)
    assert printed == {label: entry["number"] for label, entry in STORED["equations"].items()}
