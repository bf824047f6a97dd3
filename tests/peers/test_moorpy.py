"""The skyline's static solvers, against MoorPy."""

import numpy as np
import pytest
from moorpy.Catenary import catenary as moorpy_catenary

from forestmech import skyline
from tests.skyline.test_static_rope import FIELD


def moorpy(run, rise, length, stiffness, weight):
    """Return H, and the upward pull of the rope on its first end."""
    return moorpy_catenary(run, rise, length, stiffness, weight, CB=-1e6, Tol=1e-10)[:2]


@pytest.mark.parametrize(("x", "sag"), [(30, 12), (177, 35), (300, 80)])
def test_rolling_load_agrees_with_moorpy(x, sag):
    rope = skyline.rolling_load(**FIELD, x=x, sag=sag)
    drop, weight = sag - FIELD["rise"] * x / FIELD["span"], FIELD["rope_weight"]
    branches = [(x, drop, rope.left_horizontal)]
    branches += [(FIELD["span"] - x, drop + FIELD["rise"], rope.right_horizontal)]
    lift = total = 0
    for run, rise, horizontal in branches:
        shape = {"span": run, "rise": rise, "rope_weight": weight}
        length = skyline.catenary(**shape, horizontal_tension=horizontal).length
        forces = moorpy(run, rise, length, 1e16, weight)
        assert np.hypot(*forces) == pytest.approx(rope.tension, rel=1e-6)
        lift, total = lift + forces[1], total + length
    assert (lift, total) == pytest.approx((FIELD["load"], rope.length), rel=1e-6)


@pytest.mark.parametrize("length", [368.5, 375, 420])
@pytest.mark.parametrize("share", [0.05, 0.5, 0.9])
def test_clamped_load_agrees_with_moorpy(length, share):
    at, weight = share * length, FIELD["rope_weight"]
    rope = skyline.clamped_load(**FIELD, rope_length=length, axial_stiffness=2e7, position=at)
    left = moorpy(rope.x, -rope.z, at, 2e7, weight)
    right = moorpy(FIELD["span"] - rope.x, FIELD["rise"] - rope.z, length - at, 2e7, weight)
    assert (left[0], right[0]) == pytest.approx([rope.horizontal_tension] * 2, rel=1e-7)
    assert left[1] + right[1] == pytest.approx(FIELD["load"], rel=1e-7)


@pytest.mark.parametrize("position", [0, 375])
def test_load_on_a_support_leaves_the_rope_bare(position):
    rope = skyline.clamped_load(**FIELD, rope_length=375, axial_stiffness=2e7, position=position)
    assert rope.horizontal_tension == pytest.approx(moorpy(355.5, 99.4, 375, 2e7, 18.6)[0], 1e-8)
