"""A page marks what fails from an output's fields, whatever its words."""

import pytest
from docutils import nodes
from docutils.core import publish_doctree
from myst_parser.parsers.docutils_ import Parser

from forestmech import skyline
from forestmech.results import Check, Checks
from tests.catalogue import example_brief
from tools.pages.outputs import mark_checks

SOUND = Check(name="FAIL", demand=1, capacity=2, part="Pin")
WEAK = Check(name="Rod force", demand=3, capacity=2, part="Cylinder")


def marked(shown):
    """Return the first cell of each failed row, and the text and the classes of each verdict."""
    text = shown._repr_markdown_().replace("| FAIL |\n", "| no |\n")
    page = publish_doctree(text, parser=Parser())
    mark_checks(page, shown._repr_mimebundle_()[1]["checks"])
    rows = [row[0].astext() for row in page.findall(nodes.row) if "failed" in row["classes"]]
    lines = page.findall(nodes.paragraph)
    verdicts = [(p.astext(), p["classes"]) for p in lines if "verdict" in p["classes"]]
    return rows, verdicts


FAILS = [("Fails: Rod force.", ["verdict", "failed"])]
PASSES = [("Passes every check.", ["verdict", "passed"])]


@pytest.mark.parametrize(
    ("shown", "rows", "verdicts"),
    [
        (Checks(SOUND, WEAK, not_checked=["wear"], warnings=["a", "b"]), ["Rod force"], FAILS),
        (Checks(SOUND, WEAK).by_part, ["Cylinder"], FAILS),
        (Checks(SOUND, WEAK).table("Rod force"), ["Rod force"], []),
        (Checks(SOUND), [], PASSES),
    ],
)
def test_only_failures_are_marked_as_failed(shown, rows, verdicts):
    assert marked(shown) == (rows, verdicts)


def test_a_design_is_marked_between_its_steps_and_its_remarks():
    brief = example_brief(skyline.design)
    assert marked(skyline.design(brief)) == ([], PASSES)
    weak = skyline.design(brief.changed(payload=2 * brief.payload))
    rows, ((verdict, _),) = marked(weak)
    assert sorted(rows) == sorted(check.name for check in weak.checks.failed) != []
    assert verdict == weak.checks.verdict
