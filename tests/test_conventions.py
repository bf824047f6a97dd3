"""Rules for the whole library, applied to whatever modules and formulas it has.

Valid arguments for a formula are taken from its doctest, so a new formula needs no entry here.
"""

import dataclasses
import doctest
import inspect
import math
import re
import subprocess
import sys

import numpy as np
import pint
import pytest

from forestmech.quantities import declared_kinds
from tests.catalogue import (
    BRIEFS,
    FORMULAS,
    FUNCTIONS,
    MODELS,
    PROCEDURES,
    RECORDS,
    each,
    example,
    example_brief,
    label,
)

UNITS = pint.UnitRegistry()


# Empirical fits and a series of stock sizes have units built in.
NOT_SCALABLE = {
    "machines.knife.cutting_force",
    "elements.cylinder.standard_bore",
    "band_saw._fatigue.limited_endurance",
    "band_saw._fatigue.allowable_run_time",
    "band_saw._probability.survival_probability",
}


def input_kinds(member):
    return {name: kind for name, kind in declared_kinds(member).items() if name != "return"}


def scalar_example(member):
    kinds = input_kinds(member)
    return {
        name: np.ravel(value)[0].item() if name in kinds and not kinds[name].series else value
        for name, value in example(member).items()
    }


def outputs(member, result):
    """Return (value, kind) for a formula's result, or for each field of it."""
    if dataclasses.is_dataclass(result):
        return [(getattr(result, n), kind) for n, kind in declared_kinds(type(result)).items()]
    return [(result, declared_kinds(member)["return"])]


def flat(member, result):
    values = [value for value, _ in outputs(member, result) if value is not None]
    return np.concatenate([np.ravel(value) for value in values])


def assert_refused(member, name, value):
    given = [value] if input_kinds(member)[name].series else value
    with pytest.raises(ValueError, match=rf"^{name}(\[0\])? must be .*; got "):
        member(**example(member) | {name: given})


def test_discovery_reaches_nested_packages():
    assert "machines.grapple._forces.drag_force" in map(label, FORMULAS)
    assert "machines.grapple._brief.GrappleBrief" in map(label, BRIEFS)
    assert "machines.knife.design" in map(label, PROCEDURES)


def test_models_load_no_heavy_library():
    script = f"import sys, {', '.join(MODELS)}; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    loaded = set(run.stdout.split())
    assert loaded >= set(MODELS)
    assert not loaded & {"sympy", "matplotlib", "pint"}


@each(FORMULAS + RECORDS)
def test_arguments_are_keyword_only(member):
    parameters = inspect.signature(member).parameters.values()
    assert [p.name for p in parameters if p.kind is not p.KEYWORD_ONLY] == []


@each(PROCEDURES)
def test_design_procedure_takes_one_brief(member):
    (parameter,) = inspect.signature(member, eval_str=True).parameters.values()
    assert parameter.annotation in BRIEFS


@each(RECORDS)
def test_dataclass_is_frozen(member):
    assert member.__dataclass_params__.frozen


@each(FUNCTIONS)
def test_function_has_a_doctest_that_calls_it_and_shows_a_result(member):
    statements = doctest.DocTestParser().get_examples(member.__doc__)
    assert any(f"{member.__name__}(" in statement.source for statement in statements)
    assert any(statement.want for statement in statements)


@each(FORMULAS + BRIEFS)
def test_documented_units_are_the_declared_ones(member):
    parameters = inspect.getdoc(member).split("Parameters\n----------\n")[1].split("\n\n")[0]
    documented = {
        name: unit
        for names, unit in re.findall(r"^(\w[\w, ]*) : (.+)$", parameters, re.MULTILINE)
        for name in names.split(", ")
    }
    assert documented == {name: kind.unit or "number" for name, kind in input_kinds(member).items()}


@each(FORMULAS + BRIEFS)
@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf, "1", True], ids=repr)
def test_every_parameter_refuses(member, value):
    for name in input_kinds(member):
        assert_refused(member, name, value)


@each(FORMULAS + BRIEFS)
def test_every_parameter_refuses_what_its_kind_excludes(member):
    parameters = inspect.signature(member).parameters
    for name, kind in input_kinds(member).items():
        assert_refused(member, name, UNITS.Quantity(1, "ampere"))
        if parameters[name].default is not None:
            assert_refused(member, name, None)
        if max(kind.above, kind.at_least) >= 0:
            assert_refused(member, name, -1)
        if kind.unit == "rad":
            assert_refused(member, name, 30)


@each(FORMULAS + BRIEFS)
def test_pint_quantities_are_converted(member):
    kinds, plain = input_kinds(member), example(member)
    imperial = {
        name: UNITS.Quantity(value, kinds[name].unit).to(imperial_unit(kinds[name].unit))
        for name, value in plain.items()
        if name in kinds
    }
    expected = flat(member, member(**plain))
    assert flat(member, member(**plain | imperial)) == pytest.approx(expected, rel=1e-9, abs=0)


def imperial_unit(unit):
    if unit in ("", "rad"):
        return "degree" if unit else "percent"
    stand_ins = {
        "[length]": UNITS.foot,
        "[mass]": UNITS.pound,
        "[time]": UNITS.minute,
        "[temperature]": UNITS.degR,
    }
    powers = UNITS.Unit(unit).dimensionality.items()
    return math.prod(
        (stand_ins[name] ** power for name, power in powers),
        start=UNITS.Unit("degree" if "rad" in unit else ""),
    )


@each(FORMULAS)
def test_scalars_give_python_floats_of_the_declared_kind(member):
    for value, kind in outputs(member, member(**scalar_example(member))):
        assert kind.series or type(value) is float
        assert np.array_equal(kind.convert("result", value), value)


@each([f for f in FORMULAS if not all(kind.series for kind in input_kinds(f).values())])
def test_array_in_any_parameter_gives_the_scalar_results(member):
    base, kinds = scalar_example(member), input_kinds(member)
    for name in [name for name in base if name in kinds and not kinds[name].series]:
        values = [base[name], base[name] + 1 if kinds[name].whole else base[name] * 0.99]
        together = outputs(member, member(**base | {name: values}))
        apart = [outputs(member, member(**base | {name: value})) for value in values]
        for (swept, _), (first, _), (second, _) in zip(together, *apart, strict=True):
            expected = np.array([first, second])
            assert np.broadcast_to(swept, expected.shape) == pytest.approx(expected, 1e-12, 0), name


def similarity_scale(kind):
    # Time goes with the root of length, which leaves the built-in gravity as it is.
    scales = {"[length]": 1.7, "[time]": math.sqrt(1.7), "[mass]": 2.3, "[temperature]": 1.3}
    powers = UNITS.Unit(kind.unit).dimensionality.items()
    return math.prod(scales[name] ** power for name, power in powers)


def scaled(arguments, kinds):
    result = {}
    for name, value in arguments.items():
        if dataclasses.is_dataclass(value):
            result[name] = type(value)(**scaled(vars(value), declared_kinds(type(value))))
        else:
            result[name] = np.multiply(value, similarity_scale(kinds[name]))
    return result


@each([formula for formula in FORMULAS if label(formula) not in NOT_SCALABLE])
def test_result_scales_as_its_declared_unit(member):
    model = outputs(member, member(**example(member)))
    prototype = outputs(member, member(**scaled(example(member), input_kinds(member))))
    for (small, kind), (large, _) in zip(model, prototype, strict=True):
        assert large == pytest.approx(small * similarity_scale(kind), rel=1e-9, abs=0)


@each(PROCEDURES)
def test_design_displays_every_value_and_check(member):
    result = member(example_brief(member))
    kinds = declared_kinds(type(result))
    steps = [field for field in dataclasses.fields(result) if field.name in kinds]
    assert len(steps) == len(result.steps.rows) > 0
    for field in steps:
        unit = field.metadata["unit"].replace("°", "degree")
        assert UNITS.Unit(unit).is_compatible_with(kinds[field.name].unit), field.name
    for name in [field.metadata["label"] for field in steps] + [c.name for c in result.checks]:
        assert f"\n{name}  " in str(result)
        assert f"\n| {name} |" in result._repr_markdown_()
