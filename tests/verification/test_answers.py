"""`tie_answer`, which checks a solver, and `tied`, which reports ties."""

import numpy as np
import pytest
import sympy

from forestmech.elements.cylinder import required_bore
from forestmech.verification.symbolic import DimensionError, MismatchError, Tie, tie_answer, tied

D, p, F, k = sympy.symbols("D p F k")
THRUST = sympy.pi * D**2 * p / 4
BALANCE = sympy.Eq(THRUST, F)
FORCES = np.array([5e4, 1e5, 2e5])


def tie_bore(equations, *, force=1e5, error=0, unit="m", **options):
    bore = (1 + error) * required_bore(force=force, pressure=1e7)
    values = {F: (force, "N"), p: (1e7, "Pa"), D: (bore, unit)}
    return tie_answer(required_bore, equations, values, **options)


@pytest.mark.parametrize("equation", [BALANCE, THRUST - F], ids=str)
@pytest.mark.parametrize("force", [1e-9, 1e5])
def test_right_answer_ties_and_one_slightly_off_does_not(equation, force):
    assert tie_bore([equation], force=force) == Tie("cylinder.required_bore", "", 1, True)
    for error in (1e-6, -1e-6):
        with pytest.raises(MismatchError, match=r"cylinder\.required_bore misses .* by 2e-06"):
            tie_bore([equation], force=force, error=error)


def test_tolerance_is_a_share_of_the_largest_term():
    assert tie_bore([BALANCE], error=4e-4, tolerance=1e-3).is_answer
    with pytest.raises(MismatchError):
        tie_bore([BALANCE], error=6e-4, tolerance=1e-3)


@pytest.mark.parametrize("error", [np.nan, np.inf])
def test_answer_that_is_not_finite_is_caught(error):
    with pytest.raises(MismatchError):
        tie_bore([BALANCE], error=error)


def test_one_wrong_case_among_several_is_caught():
    assert tie_bore([BALANCE], force=FORCES).samples == 3
    with pytest.raises(MismatchError):
        tie_bore([BALANCE], force=FORCES, error=np.array([0, 1e-5, 0]))


def test_every_equation_must_hold():
    with pytest.raises(MismatchError, match=r"= 2\*F"):
        tie_bore(iter([BALANCE, sympy.Eq(THRUST, 2 * F)]))


@pytest.mark.parametrize("equation", [BALANCE, THRUST - F], ids=str)
def test_wrong_dimension_is_caught_though_the_values_agree(equation):
    with pytest.raises(DimensionError, match="mixes the dimensions"):
        tie_bore([equation], unit="m²")


@pytest.mark.parametrize("equations", [[], [F - F], [sympy.Eq(F, F)], [BALANCE, F - F]], ids=str)
def test_equation_that_any_answer_would_meet_is_refused(equations):
    with pytest.raises(ValueError, match="equations that have symbols"):
        tie_bore(equations)


def test_symbol_without_a_value_is_named():
    with pytest.raises(ValueError, match=r"no value is given for \['k'\]"):
        tie_bore([k * THRUST - F])


def test_answers_record_claims_no_random_inputs():
    record = str(tie_bore([BALANCE]))
    assert "its answer meets the equations" in record
    assert "random" not in record
    assert record.startswith("cylinder.required_bore agrees with the derivation")


def test_report_names_each_function_once_in_order():
    fields = [Tie(f"section.box.{field}", "m", 200) for field in ("area", "fibre")]
    report = tied(fields[0], tie_bore([BALANCE]), fields[1])
    assert list(report._repr_mimebundle_()[1]["ties"]) == ["section.box", "cylinder.required_bore"]
    assert report._repr_markdown_().endswith(": `section.box`, `cylinder.required_bore`.")


def test_function_that_was_never_tied_cannot_be_reported():
    with pytest.raises(AttributeError):
        tied(required_bore)
