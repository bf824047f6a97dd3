"""The sheets of the jack, the fall and the claw, in cases that their starters do not reach."""

import cmath
import math

import numpy as np
import pytest

from forestmech.sheets import kinds
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.kinds import _starters
from forestmech.sheets.sheet import calculate


def worked(kind, **changes):
    page = calculate(parse_brief(_starters.written(kind, changes))).working
    assert page.faults == []
    return page.lines


def value(lines, label):
    return next(line.value for line in lines if line.label == label)


def test_the_solvers_fall_meets_the_balance_of_energy():
    lines = worked("falling-tree")
    by_balance = value(lines, "Kinetic energy at landing, by the balance")
    assert by_balance == pytest.approx(value(lines, "Kinetic energy at landing"), rel=1e-6)


def test_a_strong_jack_kicks_hardest_in_the_push():
    lines = worked("falling-tree", push_moment="400 kN*m")
    assert value(lines, "Angular acceleration, in the push") > 0


def test_a_tree_that_swings_back_is_given_no_landing():
    lines = worked("falling-tree", wind_speed="13 m/s")
    assert value(lines, "Falls against wind and lean") > 1
    assert not any("balance" in line.label for line in lines)


def test_a_wind_that_no_lean_balances_has_no_formula_for_the_turn():
    lines = worked("felling-jack", wind_speed="20 m/s")
    turn = next(line for line in lines if line.key == "turn")
    assert (turn.formula, value(lines, "Wind against weight") > 1) == ("", True)


def test_a_claw_is_worked_in_each_position_that_governs_a_check():
    """The first position has the most force along the claw, and the second the most across it."""
    lines = worked(
        "claw",
        drag_friction=0,
        weight_angles=["72 deg", "100 deg"],
        spring_angles=["52 deg", "47 deg"],
        rope_angles=["26 deg", "90 deg"],
        half_angles=["75 deg", "55 deg"],
    )
    headings = {line.label: line.heading for line in lines if line.check}
    assert headings["Claw bending"] == "Claw, in position 1"
    assert headings["Claw wall shear"] == "Claw, in position 2"


def test_the_angles_of_a_claws_variant_are_those_of_one_rope():
    levers = next(choices for choices in kinds.find("claw").duty if "rope_angles" in choices[0])
    for lever in levers:
        claw = parse_brief(_starters.written("claw", lever)).brief
        lengths = []
        for turn, rope, half in zip(
            claw.weight_angles, claw.rope_angles, claw.half_angles, strict=True
        ):
            arm = cmath.rect(claw.short_arm, math.pi / 2 - turn + claw.crank_angle)
            pull = -arm / abs(arm) * cmath.exp(1j * rope)
            assert cmath.phase(1j / pull) == pytest.approx(half, abs=math.radians(0.6))
            lengths.append((1.5 * claw.long_arm - arm.real) / math.sin(half))
        assert np.ptp(lengths) < 0.012 * lengths[0]
