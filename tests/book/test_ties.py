"""Every public formula is tied to a derivation, and each tie names the equation that it is for."""

import dataclasses
import functools
import sys
from unittest import mock

import nbformat
import numpy as np
import pytest

from forestmech.bases import basis_of
from forestmech.verification.coverage import formulas, short_name
from tests.equations.harness import cases
from tools import book_data
from tools.refresh import notebooks

FORMULAS = {short_name(formula): formula for formula in formulas()}


def ties_in(path):
    """Return each function that a notebook ties, with each label. nbval checks what is stored."""
    outputs = (each for cell in nbformat.read(path, 4).cells for each in cell.get("outputs", []))
    ties = (tie for output in outputs for tie in output.get("metadata", {}).get("ties", {}).items())
    return {(name, label) for name, labels in ties for label in labels or [""]}


CASES = cases()
TIES = {path: ties_in(path) for path in notebooks()}
NAMED = sorted({(name, label) for ties in TIES.values() for name, label in ties if label})


@functools.cache
def printed():
    return {label: entry["latex"] for label, entry in book_data.collect()["equations"].items()}


def test_formulas_are_found_in_every_package_and_have_names_of_their_own():
    assert len(FORMULAS) == len(formulas())
    assert {"skyline.rolling_load", "grapple.rod_force", "lumped_rope.simulate"} <= FORMULAS.keys()


@pytest.mark.parametrize("name", FORMULAS)
def test_formula_is_tied_or_declared(name):
    basis = basis_of(FORMULAS[name])
    is_tied = any(name == tied for ties in TIES.values() for tied, _ in ties)
    assert is_tied != bool(basis and basis.reason), (
        f"{name} needs a tie in a notebook, or else @empirical or @definition; but not both"
    )


def distorted(result):
    """Return a result with each of its values out by its own factor."""
    if not dataclasses.is_dataclass(result):
        return result * 0.6
    numbers = [k for k, v in vars(result).items() if isinstance(v, float | np.ndarray)]
    wrong = {key: getattr(result, key) * (0.6 + 0.013 * n) for n, key in enumerate(numbers)}
    return dataclasses.replace(result, **wrong)


def rests_on(label, name, monkeypatch):
    """Return whether an equation stops holding as printed when a function goes wrong."""
    function = FORMULAS[name]
    wrong = mock.Mock(side_effect=lambda *args, **named: distorted(function(*args, **named)))
    for home, module in list(sys.modules.items()):
        if home.startswith(("forestmech", "tests.equations")):
            for key in [key for key, value in vars(module).items() if value is function]:
                monkeypatch.setattr(module, key, wrong)
    try:
        # A copy draws its values afresh.
        dataclasses.replace(CASES[label]).check(printed()[label])
    except (AssertionError, RuntimeWarning):
        return wrong.called
    return False


# These only converge to their equations, less nearly than the equations' own cases must.
CONVERGING = {
    ("band_saw.form", "eq-band-search"),
    ("band_saw.simulate", "eq-band-survival"),
    ("falling_tree.trajectory", "eq-fall-motion"),
}


@pytest.mark.parametrize(("name", "label"), [tie for tie in NAMED if tie not in CONVERGING])
def test_named_equation_rests_on_the_tied_function(name, label, monkeypatch):
    assert rests_on(label, name, monkeypatch), (
        f"{label} holds whatever {name} gives. Name the right equation in its tie,"
        " or have the equation's case call it."
    )


def test_a_tie_to_the_wrong_equation_would_be_caught(monkeypatch):
    assert set(NAMED) >= CONVERGING
    assert not rests_on("eq-blade-buckling", "knife.pivot_reaction", monkeypatch)
