"""Each formula in a docstring is what the library computes, and a misprint would be caught."""

import pytest

from tests.equations.docstring_entries import ONLY_MENTIONED
from tests.equations.docstrings import ENTRIES, RESULTS, formulas_in, printed, states_a_relation
from tests.equations.test_equations import misprints, says_the_same

PRINTED = printed()


def checks(name):
    """Yield each formula that has an entry, with its case and the left side that it lacks."""
    turns = {}
    for nth, latex in enumerate(PRINTED[name]):
        case, equals = ENTRIES.get((name, nth)) or ENTRIES.get((name, None), (None, None))
        if case is None or (name, latex) in ONLY_MENTIONED:
            continue
        sides = turns.setdefault(case, iter(equals))
        yield case, "" if states_a_relation(latex) else f"{next(sides, equals[-1])} = ", latex


@pytest.mark.parametrize("name", PRINTED)
def test_formula_is_true_as_printed(name):
    named = set()
    for case, left, latex in checks(name):
        case.check(left + latex)
        named.update(*((r.left - r.right).free_symbols for r in case.relations(left + latex)))
    # A neighbour's formula may be true here too.
    assert not RESULTS[name] or RESULTS[name] & named, f"no formula gives {RESULTS[name]}"


@pytest.mark.parametrize("name", PRINTED)
@pytest.mark.sweep
def test_any_one_misprint_in_a_docstring_would_be_caught(name):
    missed = []
    for case, left, latex in checks(name):
        case.check(left + latex)
        for wrong in misprints(latex):
            try:
                case.check(left + wrong)
            except AssertionError:
                continue
            missed += [] if says_the_same(case, left + wrong, left + latex) else [wrong]
    assert not missed, f"{name} would pass as {missed}: give its inputs ranges that show this"


def test_every_formula_has_an_entry():
    formulas = {(name, latex) for name in PRINTED for latex in PRINTED[name]}
    checked = {(name, latex) for name in PRINTED for *_, latex in checks(name)}
    missing = sorted(formulas - checked - ONLY_MENTIONED.keys())
    assert not missing, "\n".join(
        f'Nothing checks {latex}. Add entry({name}, r"<symbol of each parameter, in order> ->'
        ' <symbol of the result>") to tests/equations/docstring_entries.py.'
        for name, latex in missing
    )


def test_no_entry_is_left_over_and_exceptions_are_few():
    used = {case for name in PRINTED for case, *_ in checks(name)}
    assert not [key for key, (case, _) in ENTRIES.items() if case not in used]
    assert not [latex for name, latex in ONLY_MENTIONED if latex not in PRINTED.get(name, [])]
    assert len(ONLY_MENTIONED) < 5


def test_roles_and_blocks_are_found_whole_and_bare_symbols_are_not():
    docstring = r"""Of :math:`\sigma_b`, :math:`a +
    b`.

    .. math:: c = d,
        \quad e = f
    Text.

    .. math::

        g = h

        \quad i = j

    More text.
    """
    assert formulas_in(docstring) == ["a + b", r"c = d, \quad e = f", r"g = h \quad i = j"]
