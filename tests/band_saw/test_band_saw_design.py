import math

import numpy as np
import pytest

from forestmech import band_saw
from forestmech.band_saw import _probability
from forestmech.quantities import ExtrapolationWarning
from tests.by_hand import assert_demands

pytestmark = pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")


@pytest.fixture
def sound(saw):
    return saw.changed(runout=0.2e-3)


def failed(brief):
    return [check.name for check in band_saw.design(brief).checks.failed]


def test_every_demand_and_capacity(saw):
    # The paper's saw in MPa, with a million bands drawn at random.
    strength, bending = 1665 - 204 * math.log10(2 * 40 * 14400 / 7.927), 206.4
    means = [strength, 430, 1500, 1.26, 1.65, 0.8, 100, 64.5]
    draws = np.random.default_rng(1).normal(1, 0.1, (10**6, 8)) * means
    limited, endless, tensile, k_b, k_t, finish, pull, swing = draws.T
    notch = (k_b * bending + k_t * pull) / (bending + pull) / finish
    harm = notch * (bending / 2 + swing) + endless / tensile * (bending / 2 + pull)
    checks = band_saw.design(saw).checks
    demands = {
        "Safety factor": 2,
        "Risk of failure": np.mean(limited < 1.2 * harm),
        "Peak stress": 206.4e6 + 100e6 + 64.5e6,
        "Least band tension": 50e6,
        "Least tension to stay taut": 64.5e6 + 1.1775 * 40**2 / 150e-6,
        "Gullet finish": 0.8,
        "Fatigue line below tensile strength": strength * 1e6,
        "Fatigue line reaches endurance limit": 237e6,
    }
    assert_demands(checks, demands, rel=0.025)
    capacities = [strength / 349.06, 0.01, 750e6, 100e6, 100e6, 1, 1500e6, 430e6]
    assert [check.capacity for check in checks] == pytest.approx(capacities, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"tension": 7e3}, "Least band tension"),
        ({"required_tension_stress": 110e6}, "Least band tension"),
        ({"gullet_finish": 1, "runout": 0.5e-3, "tension": 9e3}, "Least tension to stay taut"),
        ({"speed": 105, "run_time": 3600}, "Least tension to stay taut"),
        ({"gullet_finish": 1.05}, "Gullet finish"),
        (
            {"fatigue_intercept": 4e9, "fatigue_slope": 520e6, "run_time": 3600},
            "Fatigue line below tensile strength",
        ),
        ({"fatigue_slope": 150e6}, "Fatigue line reaches endurance limit"),
        ({"endurance_limit": 43e6, "fatigue_slope": 200e6}, "Fatigue line reaches endurance limit"),
    ],
)
def test_check_fails_alone(sound, changes, name):
    assert failed(sound.changed(**changes)) == [name]


def test_low_safety_factor_does_not_let_the_band_work_near_its_tensile_strength(sound):
    thin = sound.changed(thickness=0.5e-3, gullet_finish=1, runout=0, run_time=3600)
    assert failed(thin.changed(tension=65e3, required_safety_factor=1)) == ["Peak stress"]


def test_risk_too_small_to_resolve_fails_instead_of_raising(sound, monkeypatch):
    monkeypatch.setattr(_probability, "_MOST_BLOCKS", 2)
    steady = sound.changed(limited_endurance_scatter=0.02, required_reliability=0.999999)
    assert failed(steady) == ["Risk of failure"]


def test_run_that_leaves_no_strength_fails(sound):
    with pytest.warns(ExtrapolationWarning):
        result = band_saw.design(sound.changed(run_time=1e8))
    check = result.checks["Run time leaves some strength"]
    assert (check.demand, check.capacity) == pytest.approx((204e6 * 9.004, 1665e6), rel=1e-4)
    assert result.safety_factor == 0
    assert not result.checks["Safety factor"].passed


@pytest.mark.parametrize(
    ("option", "gap"),
    [
        ("cautious_line", "the Goodman line of the Haigh diagram"),
        ("notched_mean", "the gullet's effect on the mean stress"),
    ],
)
def test_option_is_listed_until_the_brief_takes_it(sound, option, gap):
    first, second = band_saw.design(sound), band_saw.design(sound.changed(**{option: True}))
    assert set(first.not_checked) ^ set(second.not_checked) == {gap}
    assert gap in first.not_checked


@pytest.mark.parametrize(
    "steel", [{"endurance_limit": 600e6}, {"endurance_limit": 300e6}, {"tensile_strength": 1e9}]
)
def test_another_steel_wants_its_own_fatigue_line(sound, steel):
    (key,), other = steel, sound.changed(**steel)
    for method in (band_saw.form, band_saw.simulate, band_saw.design):
        with pytest.warns(ExtrapolationWarning, match=f"^{key} is not .* fatigue_intercept"):
            result = method(other)
    assert result.warnings[0].startswith(key)
    assert "(needs fatigue_intercept, fatigue_slope)" in result.not_checked[-1]
    own = band_saw.design(other.changed(fatigue_intercept=1400e6, fatigue_slope=170e6))
    assert not own.warnings
    assert "(needs" not in str(own)
