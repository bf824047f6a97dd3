"""A class's handout and its worked solutions, each as one printable file."""

from collections.abc import Sequence

from forestmech.inputs import declared_inputs
from forestmech.results import Checks
from forestmech.sheets import _drawings
from forestmech.sheets._html import render
from forestmech.sheets.kinds import Sizes
from forestmech.sheets.sheet import Input, Sheet
from forestmech.sheets.variants._assignments import LEAST_UTILISATION, Assignments, Variant
from forestmech.sheets.working import FIGURES
from forestmech.tables import Table


def handout_page(title: str, example: Sheet, variants: Sequence[Sheet], task: str = "check") -> str:
    """Return the task with the inputs that all share, then a slip for each variant.

    The drawings are of `example`, so that they give away no variant's answer.
    """
    drawn = tuple(Variant(brief="", sheet=sheet) for sheet in variants)
    assignments = Assignments(task=task, title=title, variants=drawn)
    shared = _shared(assignments)
    own = [[row for row in assignments.given(sheet) if row not in shared] for sheet in variants]
    chosen = {row.key: row for sheet in variants for row in assignments.chosen(sheet)}
    checks = {check.name: check for sheet in variants for check in sheet.result.checks}
    catalogues = [sizes for sizes in example.kind.sizes if sizes.catalogue and task == "design"]
    lines = variants[0].working.lines
    return render(
        "handout",
        title=title,
        task=task,
        example=example,
        images=_drawings.images(example),
        shared=shared,
        slips=zip(variants, own, strict=True),
        chosen=list(chosen.values()),
        wanted=variants[0].asked,
        catalogues=[_catalogue(example, sizes) for sizes in catalogues],
        solved={line.check.name for line in lines if line.check and line.solved},
        constants=dict.fromkeys(each for s in variants for each in s.working.constants),
        checks=Checks(*checks.values()),
        # One that the example lacks may hold a variant's answer.
        gaps=[
            gap for gap in example.result.checks.own_gaps if gap in variants[0].result.not_checked
        ],
        figures=FIGURES,
        least_utilisation=LEAST_UTILISATION,
    )


def solutions_page(assignments: Assignments) -> str:
    """Return every variant's working, each starting on a new page."""
    title = f"{assignments.title}: worked solutions"
    return render("solutions", title=title, assignments=assignments, shared=_shared(assignments))


def _shared(assignments: Assignments) -> list[Input]:
    first, *others = (assignments.given(variant.sheet) for variant in assignments.variants)
    return [row for row in first if others and all(row in rows for rows in others)]


def _catalogue(sheet: Sheet, sizes: Sizes) -> Table:
    declared, keys = declared_inputs(sheet.kind.brief), list(sizes.ladder[0])
    rows = [[str(rung[key]).replace("^2", "²") for key in keys] for rung in sizes.ladder]
    return Table([declared[key].label for key in keys], rows)
