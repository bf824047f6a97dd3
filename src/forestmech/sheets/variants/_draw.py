"""Draw a class's assignments: different briefs of one kind, to check, to design or to review."""

import functools
import math
import random
from collections.abc import Callable, Iterator
from typing import Any

from forestmech.results import Check
from forestmech.sheets import kinds
from forestmech.sheets.briefs import checked_title, parse_brief
from forestmech.sheets.kinds import TASKS, _starters
from forestmech.sheets.sheet import Sheet, calculate
from forestmech.sheets.variants._assignments import (
    LEAST_UTILISATION,
    Assignments,
    Variant,
)
from forestmech.sheets.working import LEAST_TOLERANCE

MOST_VARIANTS = 200
"""The largest set that may be asked for."""

# Nearer to 1 than these, a student's rounding could turn the verdict.
_MOST_UTILISATION, _LEAST_FAILURE = 0.98, 1.05
# Beyond this, a failure can be seen without working.
_MOST_FAILURE = 2
# Two variants are twins unless this share of their steps differ, by twice a marker's tolerance.
_DIFFERENT_SHARE = 1 / 3
# So many draws in a row that give nothing new end the search.
_PATIENCE = 1000
_WITHHELD = "?"

_Chance = Callable[[], float]


def draw(
    kind: str, *, count: int, seed: int, title: str = "", task: str = "check"
) -> dict[str, Sheet]:
    """Return the text of each variant's brief, with its calculation. See `assign`.

    Examples
    --------
    >>> [sheet.title for sheet in draw("knife", count=2, seed=1).values()]
    ['Shear knife, variant 1', 'Shear knife, variant 2']
    """
    drawn = assign(kind, count=count, seed=seed, title=title, task=task)
    return {variant.brief: variant.sheet for variant in drawn.variants}


def assign(
    kind: str, *, count: int, seed: int, title: str = "", task: str = "check"
) -> Assignments:
    """Draw a set of variants, no two of which have nearly the same answers.

    To ``"check"``, every design passes. To ``"design"``, its sizes are withheld from the brief. To
    ``"review"``, about half have one part too weak. A larger count with the same seed adds
    variants to the end, and leaves the earlier ones as they were.
    """
    recipe = kinds.find(kind)
    _require_assignment(kind, count, task)
    heading = checked_title(title) or recipe.title
    checked_title(f"{heading}, variant {count}")
    # Of the generator's methods, only random() is promised to give the same in every Python.
    # A task has its own stream, or one handout would give away another's answers.
    chance = random.Random(f"{kind} {seed}" + ("" if task == "check" else f" {task}")).random
    duties, failing = _duties(recipe, chance), _which_fail(chance)
    variants: list[Variant] = []
    while len(variants) < count:
        name = {"title": f"{heading}, variant {len(variants) + 1}"}
        fails = task == "review" and next(failing)
        for _, duty in zip(range(_PATIENCE), duties, strict=False):
            found = duty is not None and _variant(kind, {**name, **duty}, task, fails, chance)
            if found and not any(_are_twins(found, other) for other in variants):
                variants.append(found)
                break
        else:
            raise ValueError(f"only {len(variants)} different variants were found; ask for fewer")
    return Assignments(task=task, title=heading, seed=seed, variants=tuple(variants))


def _require_assignment(kind: str, count: int, task: str) -> None:
    recipe = kinds.find(kind)
    if not 1 <= count <= MOST_VARIANTS:
        raise ValueError(f"count must be from 1 to {MOST_VARIANTS}; got {count}")
    if task not in TASKS:
        raise ValueError(f"task must be one of {', '.join(TASKS)}; got {task!r}")
    if not recipe.duty:
        others = ", ".join(name for name in kinds.NAMES if kinds.find(name).duty)
        raise ValueError(
            f"{kind} has no variants, since its answers cannot be worked by hand; use {others}"
        )
    if task not in recipe.tasks:
        raise ValueError(f"{kind} has no size for a student to choose; use the task check")


def _duties(recipe: kinds.BriefKind, chance: _Chance) -> Iterator[kinds.Typed | None]:
    """Draw duties without end. One that has come before is None."""
    tried = set()
    while True:
        picks = tuple(int(chance() * len(choices)) for choices in recipe.duty)
        chosen = (choices[pick] for choices, pick in zip(recipe.duty, picks, strict=True))
        yield None if picks in tried else {k: v for each in chosen for k, v in each.items()}
        tried.add(picks)


def _which_fail(chance: _Chance) -> Iterator[bool]:
    """Toss a coin for each, except that one of the first two fails and one passes."""
    first = chance() < 0.5
    yield from (first, not first)
    while True:
        yield chance() < 0.5


def _variant(
    kind: str, duty: kinds.Typed, task: str, fails: bool, chance: _Chance
) -> Variant | None:
    recipe = kinds.find(kind)
    changes, rungs = _sized(kind, duty)
    sheet = _solved(kind, changes)
    if not (sheet and _is_fair(sheet)):
        return None
    if fails:
        return _weakened(kind, changes, rungs, chance)
    chosen = [key for key in recipe.size_keys if task == "design" and key in sheet.case.typed]
    withheld = dict.fromkeys(chosen, _WITHHELD)
    return Variant(brief=_starters.written(kind, {**changes, **withheld}), sheet=sheet)


def _solved(kind: str, changes: kinds.Typed) -> Sheet | None:
    """Return the calculation, unless the drawn duty has no solution."""
    try:
        return calculate(parse_brief(_starters.written(kind, changes)))
    except ValueError:
        return None


def _sized(kind: str, duty: kinds.Typed) -> tuple[dict[str, Any], list[int]]:
    """Return the duty with the least sizes that carry it, and the rung taken on each ladder."""
    changes, rungs = dict(duty), []
    for sizes in kinds.find(kind).sizes:
        last = len(sizes.ladder) - 1
        enough = (
            rung
            for rung in range(last)
            if _suffices(_solved(kind, {**changes, **sizes.ladder[rung]}), sizes)
        )
        rungs.append(next(enough, last))
        changes |= sizes.ladder[rungs[-1]]
    return changes, rungs


def _suffices(sheet: Sheet | None, sizes: kinds.Sizes) -> bool:
    checks = list(filter(sizes.decides, sheet.result.checks)) if sheet else []
    return bool(sheet and checks and all(_clearly_passes(sheet, check) for check in checks))


def _clearly_passes(sheet: Sheet, check: Check) -> bool:
    return check.passed if sheet.kind.is_exact(check) else check.utilisation <= _MOST_UTILISATION


def _is_fair(sheet: Sheet) -> bool:
    passes = all(_clearly_passes(sheet, check) for check in sheet.result.checks)
    return passes and sheet.governing[0].utilisation >= LEAST_UTILISATION and _is_sound(sheet)


def _is_sound(sheet: Sheet) -> bool:
    """Whether a design is an ordinary one, whose verdict hangs on a size that was chosen."""
    recipe = sheet.kind
    is_chosen = any(sizes.decides(check) for sizes in recipe.sizes for check in sheet.governing)
    return (
        not sheet.warnings
        and (is_chosen or not recipe.sizes)
        and (recipe.fair is None or recipe.fair(sheet.case.brief, sheet.result))
    )


def _weakened(kind: str, changes: kinds.Typed, rungs: list[int], chance: _Chance) -> Variant | None:
    """Take one part down its ladder until it clearly fails."""
    parts = list(zip(kinds.find(kind).sizes, rungs, strict=True))
    for sizes, rung in sorted(parts, key=lambda _: chance()):
        for weaker in reversed(sizes.ladder[:rung]):
            weak = {**changes, **weaker}
            sheet = _solved(kind, weak)
            if sheet is None or sheet.governing[0].utilisation > _MOST_FAILURE:
                break
            if _clearly_fails(sheet):
                mend = {k: v for k, v in sizes.ladder[rung].items() if v != weak[k]}
                return Variant(brief=_starters.written(kind, weak), sheet=sheet, mend=mend)
    return None


def _clearly_fails(sheet: Sheet) -> bool:
    checks = sheet.result.checks
    is_clear = all(_clearly_passes(sheet, c) or c.utilisation >= _LEAST_FAILURE for c in checks)
    return is_clear and any(not check.fit for check in checks.failed) and _is_sound(sheet)


def _are_twins(first: Variant, second: Variant) -> bool:
    alike = [
        len(one) == len(other)
        and all(map(functools.partial(math.isclose, rel_tol=2 * LEAST_TOLERANCE), one, other))
        for one, other in zip(first.answers, second.answers, strict=True)
    ]
    return alike.count(False) < _DIFFERENT_SHARE * len(alike)
