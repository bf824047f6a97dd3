"""What must hold of every design procedure, starting from the passing design in its doctest.

An input's declared role says which way weakens the design, so a new procedure needs no entry here.
"""

import random
import warnings

import numpy as np
import pytest

from forestmech.declarations import UnusualValueWarning
from forestmech.inputs import declared_inputs
from forestmech.quantities import ExtrapolationWarning, declared_kinds
from forestmech.units import in_unit
from tests.catalogue import PROCEDURES, each, example_brief, label

SEEDS = (1, 2)
FARTHEST = 1000


@pytest.fixture
def unwarned():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UnusualValueWarning)
        warnings.simplefilter("ignore", ExtrapolationWarning)
        yield


def with_roles(brief):
    declared = declared_inputs(type(brief))
    return {key: about.role for key, about in declared.items() if about.role}


def scaled(brief, key, factor, item=None):
    """Return an input times a factor, or None if it has left its valid range."""
    kind, value = declared_kinds(type(brief))[key], np.array(getattr(brief, key), dtype=float)
    value[... if item is None else item] *= factor
    if kind.whole:
        value = np.ceil(value) if factor > 1 else np.floor(value)
    try:
        return kind.convert(key, value).tolist()
    except ValueError:
        return None


def shaken(procedure, chance):
    """Return another design that passes, with each size and load a little off the example's."""
    brief = example_brief(procedure)
    for key in with_roles(brief):
        if getattr(brief, key) and (value := scaled(brief, key, chance.uniform(0.9, 1.1))):
            try:
                trial = brief.changed(**{key: value})
                brief = trial if procedure(trial).passed else brief
            except ValueError:
                continue
    return brief


def weaken(procedure, brief, key, role, chance, item=None):
    """Weaken one input by steps to a failed check, and then by leaps, which must fail too."""
    way, factor, failed = (1 if role == "load" else -1), 1.0, False
    while 1 / FARTHEST < factor < FARTHEST:
        factor *= (chance.uniform(3, 6) if failed else chance.uniform(1.15, 1.5)) ** way
        if (value := scaled(brief, key, factor, item)) is None:
            # A factor or an angle has come to the end of its own range.
            return
        try:
            result = procedure(brief.changed(**{key: value}))
        except ValueError as error:
            # Sizes that make no shape may be refused by name, but only past a failed check.
            assert failed and key in str(error), f"{key} times {factor:.3g}: {error}"
            return
        assert not (failed and result.passed), f"{key} times {factor:.3g} passes again"
        failed = not result.passed
    assert failed, f"{key} times {factor:.3g} still passes"


@pytest.mark.usefixtures("unwarned")
@pytest.mark.parametrize("seed", SEEDS)
@each(PROCEDURES)
@pytest.mark.sweep
def test_smaller_size_or_greater_load_ends_in_a_failed_check(member, seed):
    chance = random.Random(f"{label(member)} {seed}")
    brief = shaken(member, chance)
    assert member(brief).passed
    for key, role in with_roles(brief).items():
        # An omitted size, such as a bore, is taken from the design that was adopted.
        value = getattr(brief, key) or getattr(member(brief), key, None)
        if value:
            start = brief.changed(**{key: value})
            weaken(member, start, key, role, chance)
            if np.ndim(value):
                weaken(member, start, key, role, chance, chance.randrange(len(value)))


@each(PROCEDURES)
def test_example_passes_with_no_input_wanting_and_says_what_it_leaves_out(member):
    brief = example_brief(member)
    result = member(brief)
    assert result.passed
    assert not result.warnings
    assert set(with_roles(brief).values()) == {"size", "load"}
    assert result.not_checked
    assert not [gap for gap in result.not_checked if "(needs " in gap]
    for shown in (result, result.checks, result.checks.by_part):
        assert all(gap in " ".join(str(shown).split()) for gap in result.not_checked)
        assert "Not checked:\n\n- " in shown._repr_markdown_()


@each(PROCEDURES)
def test_each_check_has_a_part_and_a_name_of_its_own(member):
    checks = member(example_brief(member)).checks
    assert all(check.part for check in checks)
    assert len({check.name for check in checks}) == len(checks)


@each(PROCEDURES)
def test_every_input_is_declared(member):
    brief = type(example_brief(member))
    kinds = declared_kinds(brief)
    for key, about in declared_inputs(brief).items():
        assert about.note.isascii(), key
        assert about.label in brief.__doc__
        if key in kinds:
            assert about.usual and about.usual[0] < about.usual[1], key
            assert bool(about.unit.strip("%")) == bool(kinds[key].unit), key
            assert in_unit(1, about.unit) > 0
        else:
            assert about.note, key


@pytest.mark.filterwarnings("ignore::forestmech.quantities.ExtrapolationWarning")
@each(PROCEDURES)
def test_slip_of_a_unit_is_warned_of_by_name_or_refused(member):
    brief = example_brief(member)
    for key, about in declared_inputs(type(brief)).items():
        # A modulus or a strength in MPa where GPa was meant, and the other way round.
        if about.unit in ("MPa", "GPa") and getattr(brief, key):
            for factor in (1e-3, 1e3):
                with warnings.catch_warnings(record=True) as caught:
                    warnings.simplefilter("always", UnusualValueWarning)
                    try:
                        result = member(brief.changed(**{key: scaled(brief, key, factor)}))
                    except ValueError:
                        continue
                assert any(str(w.message).startswith(f"{key} ") for w in caught)
                assert f"Warning: {key} " in str(result.checks)
    key = next(key for key, role in with_roles(brief).items() if role == "load")
    about = declared_inputs(type(brief))[key]
    value = 2.5 * about.usual[1] / in_unit(1, about.unit)
    with pytest.warns(UnusualValueWarning, match=f"^{key} "):
        warned = member(brief.changed(**{key: value})).warnings
    assert any(text.startswith(f"{key} ") for text in warned)
