"""Every notebook has run, and has the parts that a section promises its reader."""

import functools
import itertools
import re
import sys
import tomllib
from collections import Counter

import nbformat
import pytest
import yaml

from forestmech.verification import ledger
from tests.book.test_ties import ties_in
from tools.refresh import BOOK, notebooks

SECTIONS = [path for path in notebooks() if (path.parent / "index.md").exists()]
IN_LEDGER = {label for topic in ledger.TOPICS for label in topic.sections}


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.stem}")


@functools.cache
def all_cells(path):
    return nbformat.read(path, 4).cells


def cells(path, kind):
    return [cell for cell in all_cells(path) if cell.cell_type == kind]


def text(path):
    return "\n\n".join(cell.source for cell in cells(path, "markdown"))


def tags(cell):
    return cell.metadata.get("tags", [])


def test_every_page_is_in_the_contents():
    contents = yaml.safe_dump(yaml.safe_load((BOOK.parent / "_toc.yml").read_text("utf-8")))
    pages = [*notebooks(), *BOOK.glob("*.md"), *BOOK.glob("*/*.md")]
    assert SECTIONS
    assert set(re.findall(r"book/\S+", contents)) == {
        page.relative_to(BOOK.parent).with_suffix("").as_posix() for page in pages
    }


def test_no_label_is_used_twice():
    # A build that reads its pages side by side does not always notice.
    pattern = r"^(?::name: |:label: |\(|\$\$ \()([a-z][\w-]+)(?:\)=?)?$"
    labels = Counter(name for path in notebooks() for name in re.findall(pattern, text(path), re.M))
    assert {"fig-leaf-model", "ex-leaf-hand", "eq-leaf-tip", "leaf-spring"} <= labels.keys()
    assert [name for name, count in labels.items() if count > 1] == []


@each(notebooks())
def test_every_cell_has_run_in_order(path):
    # nbval passes a notebook that was never executed.
    code = cells(path, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    outputs = [output for cell in code for output in cell.outputs]
    assert outputs
    assert not [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"]


@each(notebooks())
def test_no_picture_is_stored(path):
    stored = {
        kind for cell in cells(path, "code") for o in cell.outputs for kind in o.get("data", {})
    }
    assert stored <= {"text/plain", "text/markdown", "text/latex"}, "run `make refresh`"


@each(notebooks())
def test_a_notebook_needs_only_the_package_and_its_dependencies(path):
    code = "\n".join(cell.source for cell in cells(path, "code"))
    imported = set(re.findall(r"^(?:from|import) (\w+)", code, re.M)) - sys.stdlib_module_names
    project = tomllib.loads((BOOK.parent / "pyproject.toml").read_text("utf-8"))["project"]
    dependencies = {line.partition(">=")[0] for line in project["dependencies"]}
    assert imported <= {"forestmech", "IPython", *dependencies}


@each(notebooks())
def test_no_cell_is_excused_from_comparison(path):
    for cell in cells(path, "code"):
        assert not re.search("nbval|raises-exception", f"{cell.source} {tags(cell)}", re.I)


@each(notebooks())
def test_numbers_in_prose_are_stored_for_jupyterlab(path):
    for cell in cells(path, "markdown"):
        stored = [item["expression"] for item in cell.metadata.get("user_expressions", [])]
        assert stored == re.findall(r"\{eval\}`([^`]+)`", cell.source)


@each(SECTIONS)
def test_a_section_ties_a_derivation_to_the_library(path):
    assert any(labels for _, labels in ties_in(path))


@each(SECTIONS)
def test_the_ledger_links_back_to_a_section_that_uses_it(path):
    label = re.search(r"^\((\S+)\)=", text(path), re.M)[1]
    compares = any(re.search(r"\bcompare\(", cell.source) for cell in cells(path, "code"))
    assert label in IN_LEDGER or not (compares or "<ledger-" in text(path))


@each(notebooks())
def test_every_link_to_the_ledger_has_an_anchor(path):
    assert set(re.findall(r"<ledger-([^>]+)>", text(path))) <= IN_LEDGER


@each(SECTIONS)
def test_every_figure_is_referred_to(path):
    names = re.findall(r"^:name: (fig-\S+)", text(path), re.M)
    assert [name for name in names if f"{{numref}}`{name}`" not in text(path)] == []


@each(SECTIONS)
def test_every_exercise_has_a_folded_executed_solution(path):
    exercises = re.findall(r"\{exercise\} (.+)\n:label: (\S+)", text(path))
    assert exercises
    everything = all_cells(path)
    for _, label in exercises:
        opening = f":::{{solution}} {label}\n:class: dropdown"
        (index,) = (n for n, cell in enumerate(everything) if cell.source.startswith(opening))
        assert "solution" in tags(everything[index - 1])
        assert everything[index - 1].outputs


def marked(path):
    """Return what each solution stores for the site to mark, by its exercise's label."""
    return {
        below.source.split()[1]: [
            box for o in cell.outputs for box in o.get("metadata", {}).get("answers", [])
        ]
        for cell, below in itertools.pairwise(all_cells(path))
        if "solution" in tags(cell) and below.cell_type == "markdown"
    }


def hand_answers(path):
    """Return the boxes of each solution that is worked by hand."""
    pairs = itertools.pairwise(all_cells(path))
    labels = [below.source.split()[1] for cell, below in pairs if "by-hand" in tags(cell)]
    return {label: marked(path)[label] for label in labels}


def choices(path):
    """Return the options and the right one of each question that has them."""
    return {label: box for label, boxes in marked(path).items() for box in boxes if "right" in box}


@each(SECTIONS)
def test_a_question_prints_the_options_that_the_site_offers(path):
    for label, box in choices(path).items():
        (question,) = re.findall(rf":label: {label}\n(.*?)\n:::", text(path), re.S)
        assert re.findall(r"^\((\w)\) ", question, re.M) == box["options"]


@each(SECTIONS)
def test_a_worked_example_shows_lines_of_working(path):
    outputs = (o for c in cells(path, "code") if "solution" not in tags(c) for o in c.outputs)
    assert any("working" in output.get("metadata", {}) for output in outputs)


@each(SECTIONS)
def test_every_exercise_by_hand_has_answers_to_check(path):
    for boxes in hand_answers(path).values():
        names = [box["quantity"] for box in boxes]
        assert names
        assert len(set(names)) == len(names)
        # A number in a label must not be one of the answers.
        for number in re.findall(r"\d+(?:\.\d+)?", " ".join(names)):
            assert all(float(number) != pytest.approx(box["value"], rel=0.01) for box in boxes)
