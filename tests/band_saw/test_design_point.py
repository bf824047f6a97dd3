"""FORM's search, against SLSQP from many starts on a reserve that is written out afresh."""

import numpy as np
import pytest
from scipy.optimize import minimize

from benchmarks.band_saw_reference import variables
from forestmech import band_saw
from forestmech.band_saw._design_point import nearest
from forestmech.verification.rows.band_saw.reliability import SAW

NAMES = list(variables(SAW))
POSITIVE = ("limited_endurance", "tensile_strength", "tension", "runout", "gullet_finish")


def random_saw(seed):
    chance = np.random.default_rng(seed)
    scatter = chance.choice([0, 0.01, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3], len(NAMES))
    scatter[0] = max(scatter[0], 0.01)
    return SAW.changed(
        thickness=chance.uniform(0.5e-3, 1.8e-3),
        tension=chance.uniform(8e3, 30e3),
        run_time=3600 * chance.uniform(1, 12),
        gullet_finish=chance.uniform(0.4, 1),
        runout=1e-3 * chance.choice([0, 0.1, 0.2, 0.4, 0.8, 2]),
        cautious_line=chance.random() < 0.5,
        notched_mean=chance.random() < 0.5,
        **{f"{name}_scatter": c for name, c in zip(NAMES, scatter, strict=True)},
    )


def cleared_reserve(saw):
    """Return the reserve times the two variables that divide it, which leaves it no poles."""
    means, deviations = np.transpose(list(variables(saw).values()))
    bending = 215e3 * saw.thickness / 1.25

    def reserve(scores):
        limited, endless, tensile, k_b, k_t, force, runout, finish = means + deviations * scores
        pull = force / (125e3 * saw.thickness)
        k = (k_b * bending + k_t * pull) / (bending + pull)
        swing = k * (bending / 2 + 215e3 * runout / 2000)
        mean = (bending / 2 + pull) * (k if saw.notched_mean else 1)
        top = limited if saw.cautious_line else endless
        return (limited * finish * tensile - 1.2 * (swing * tensile + top * mean * finish)) / 1e5

    return reserve


def optimised_index(saw, starts=6):
    reserve, chance = cleared_reserve(saw), np.random.default_rng(0)
    spreads = [getattr(saw, f"{name}_scatter") * (name in POSITIVE) for name in NAMES]
    bounds = [(-1 / c if c else None, None) for c in spreads]
    corners = [-0.9 / c * axis for c, axis in zip(spreads, np.eye(8), strict=True) if c]
    found = [
        minimize(
            lambda u: (u @ u / 2, u),
            start,
            jac=True,
            method="SLSQP",
            bounds=bounds,
            constraints={"type": "eq", "fun": reserve},
            tol=1e-10,
        ).x
        for start in [*corners, *chance.normal(size=(starts, 8))]
    ]
    distance = min(np.linalg.norm(u) for u in found if abs(reserve(u)) < 1e-7)
    return np.sign(reserve(np.zeros(8))) * distance


@pytest.mark.parametrize("seed", range(40))
def test_sweep_finds_the_nearest_point_of_the_limit(seed):
    saw = random_saw(seed)
    found = band_saw.form(saw)
    point = np.array([found.design_point[name] for name in NAMES])
    assert cleared_reserve(saw)(point) == pytest.approx(0, abs=1e-6)
    assert found.index == pytest.approx(optimised_index(saw, starts=2), rel=1e-5)
    assert sum(found.importance.values()) == pytest.approx(1)


@pytest.mark.parametrize(
    ("runout", "steel", "finish", "index"),
    [(0.1e-3, 0.05, 0.2, 3.204), (0.2e-3, 0.03, 0.15, 4.016)],
)
def test_first_tangent_overshoots_a_finish_of_zero(runout, steel, finish, index):
    saw = SAW.changed(runout=runout, limited_endurance_scatter=steel, gullet_finish_scatter=finish)
    assert 1 + finish * band_saw.normal_quantile(saw).design_point["gullet_finish"] < 0.15
    assert band_saw.form(saw).index == pytest.approx(index, abs=5e-4)
    assert optimised_index(saw) == pytest.approx(index, abs=5e-4)


def test_nearer_way_to_fail_wins_though_the_slope_at_the_means_points_away(only):
    saw = only(limited_endurance=0.1, tensile_strength=0.2).changed(gullet_finish=1, runout=0)
    assert next(iter(band_saw.normal_quantile(saw).importance)) == "limited_endurance"
    found = band_saw.form(saw)
    assert next(iter(found.importance)) == "tensile_strength"
    assert found.index == pytest.approx(optimised_index(saw), rel=1e-6)


def test_point_may_lie_where_the_runout_has_come_to_nothing(only):
    saw = only(limited_endurance=0.01, runout=0.3).changed(gullet_finish=0.3)
    found = band_saw.form(saw)
    assert found.design_point["runout"] == pytest.approx(-1 / 0.3)
    assert found.index == pytest.approx(optimised_index(saw), rel=1e-6)


def test_limit_on_which_undamped_steps_never_settle():
    def reserve(u):
        return (10 + 5 * u[0]) ** 3 + (9.9 + 5 * u[1]) ** 3 - 18

    first = np.linspace(-3, 0, 300_001)
    second = (np.cbrt(18 - (10 + 5 * first) ** 3) - 9.9) / 5
    assert np.linalg.norm(nearest(reserve, 2, {})) == pytest.approx(np.hypot(first, second).min())


def test_means_on_the_limit_are_the_design_point():
    assert nearest(lambda u: u[0] - u[1], 2, {}).tolist() == [0, 0]
