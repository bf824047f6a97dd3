"""The grapples, the loading lever and the rope loop: their rarer branches, and their variants."""

import collections
import math
import warnings

import numpy as np
import pytest

from forestmech.sheets import kinds, variants
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.working import worked

DEGREE = math.pi / 180


def page_of(kind, **changes):
    recipe = kinds.find(kind)
    with warnings.catch_warnings(action="ignore"):
        brief = parse_brief(kinds.starter(kind)).brief.changed(**changes)
        return worked(recipe.working, brief, recipe.design(brief))


def value(page, label):
    (line,) = (line for line in page.lines if line.label == label)
    return line.value


RARE = {
    "grapple": {
        "starter": {},
        "tail": {"rod_arm": 0.15},
        "pushing": {"rod_area_ratio": 0},
        "friction opposes": {"tangential_arm": -0.05, "section_tangential_arm": -0.04},
        "all but wedged": {"tangential_arm": 0.45},
        "cut at pivot": {"section_normal_arm": 0.35, "section_tangential_arm": 0.08},
        "cut past pivot": {"section_normal_arm": 0.48},
        "wide bush": {"pivot_bush_width": 0.15},
        "hole cuts flanges": {"pivot_diameter": 0.11},
        "rod's hole is larger": {"rod_pin_diameter": 0.08},
    },
    "jaw": {
        "starter": {},
        "lifting only": {"drag_friction": 0},
        "straight": {"contact_offset": 0},
        "close contact": {"contact_arm": 0.15},
    },
    "loading-lever": {
        "starter": {},
        "above level": {"lower_angle": 10 * DEGREE},
        "below level": {"upper_angle": -10 * DEGREE},
        "near base": {"base_distance": 0.25},
        "equal links": {"base_distance": 0.3},
        "pin past the middle": {"pin_distance": 1.0, "base_distance": 1.5},
        "lift above jam": {"bore": 0.04},
    },
    "rope-loop": {
        "starter": {},
        "round": {"half_width": 0.45, "half_height": 0.45},
        "round and smooth": {"half_width": 0.45, "half_height": 0.45, "rope_friction": 0},
        "one tree": {"trees": 1, "half_width": 0.15, "half_height": 0.15},
        "turn beyond wrap": {"trees": 1, "half_width": 0.15, "half_height": 0.15, "wrap_angle": 2},
        "weight holds": {"surge_factor": 1, "drag_coefficient": 0.5},
        "smooth wood": {"wood_friction": 0.5},
        "low factor": {"safety_factor": 1.5},
        "one fall": {"falls": 1},
    },
}


@pytest.mark.parametrize(("kind", "case"), [(kind, case) for kind in RARE for case in RARE[kind]])
@pytest.mark.sweep
def test_every_branch_is_worked_whole_with_no_label_twice(kind, case):
    page = page_of(kind, **RARE[kind][case])
    assert page.faults == []
    labels = collections.Counter((line.heading, line.label) for line in page.lines)
    assert [label for label, count in labels.items() if count > 1] == []


@pytest.mark.parametrize("offset", [0.08, -0.05])
def test_no_direction_of_friction_is_worse_than_the_three(offset):
    page = page_of("grapple", tangential_arm=offset)
    turn = np.linspace(0, 2 * np.pi, 20001)
    full = value(page, "Rod force at full pressure")
    normal = full * 0.075 / (0.35 - 0.8 * offset * np.cos(turn))
    moment = normal * (0.24 - 0.8 * np.cos(turn) * 0.05)
    pull = 0.8 * normal * np.sin(turn)
    assert value(page, "Hardest pull along the stem") == pytest.approx(pull.max())
    assert value(page, "Moment at the rod's pin") == pytest.approx(moment.max())


def test_a_jam_bends_the_lever_most_where_the_rod_is_square_to_it():
    moment = 14e6 * math.pi * 0.063**2 / 4 * 0.3 * 1.3 / 1.6
    found = value(page_of("loading-lever"), "Bending moment in a jammed lever")
    assert found == pytest.approx(moment, rel=1e-12)


def test_a_box_has_its_properties_written_once():
    symbols = collections.Counter(line.symbol for line in page_of("grapple").lines)
    assert [symbols[each] for each in ("A", "I_z", "I_y", "S", "S_y")] == [1] * 5


def test_a_loops_variant_needs_no_solver():
    for sheet in variants.draw("rope-loop", count=2, seed=1).values():
        assert [line.key for line in sheet.working.lines if not line.formula] == ["bore"]
