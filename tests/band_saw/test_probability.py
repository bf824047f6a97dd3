import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import binom, chi2, norm

from benchmarks.band_saw_reference import extreme_saws, normal_scores, reference
from forestmech import band_saw
from forestmech.band_saw import _probability
from forestmech.quantities import ExtrapolationWarning
from forestmech.verification.rows.band_saw.reliability import TABLE, TRIALS


def survival(saw, **changes):
    return band_saw.survival_probability(**saw.arguments(**changes))


def test_table_agrees_with_an_integral_by_another_route():
    scores = normal_scores(15)
    for saw, _ in TABLE:
        assert survival(saw) == pytest.approx(reference(saw, scores)[0], abs=5e-5)


@pytest.mark.filterwarnings("ignore::forestmech.quantities.ExtrapolationWarning")
def test_extreme_saws_agree_with_it_too():
    # With little scatter in the finish the reference is nearly a step, and needs more points.
    scores = normal_scores(17)
    for saw in extreme_saws(6):
        expected, noise = reference(saw, scores)
        assert survival(saw) == pytest.approx(expected, abs=1e-4 + 4 * noise)


@pytest.mark.parametrize("name", ["gullet_finish", "runout", "tension", "bending_concentration"])
@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_one_variable_alone_gives_its_own_normal_tail(only, name):
    saw = only(**{name: 0.2}).changed(margin=1.7)

    def excess(share):
        fixed = only().changed(**{name: share * getattr(saw, name)})
        return band_saw.design(fixed).safety_factor - 1.7

    limit = brentq(excess, 0.8, 2)
    assert survival(saw) == pytest.approx(norm.cdf(abs(limit - 1) / 0.2), abs=1e-4)


def test_without_scatter_the_safety_factor_decides(only):
    assert survival(only(), margin=[1.75, 1.76]).tolist() == [1, 0]


def test_defaults_are_the_papers(saw):
    optional = {"steel", "scatter", "margin", "bending_concentration", "tension_concentration"}
    plain = {name: value for name, value in saw.arguments().items() if name not in optional}
    assert band_saw.survival_probability(**plain) == survival(saw)


@pytest.mark.filterwarnings("ignore:tensile_strength is not")
def test_broadcasts_over_inputs_steel_and_scatter(saw):
    grid = survival(
        saw,
        runout=np.array([4e-4, 8e-4])[:, None, None],
        steel=band_saw.Steel(tensile_strength=np.array([[1.2e9], [1.5e9], [1.8e9]])),
        scatter=band_saw.Scatter(gullet_finish=np.array([0.05, 0.15])),
    )
    one = saw.changed(runout=8e-4, tensile_strength=1.8e9, gullet_finish_scatter=0.05)
    assert grid.shape == (2, 3, 2)
    assert grid[1, 2, 0] == pytest.approx(survival(one), rel=1e-12)
    assert survival(saw, runout=[]).shape == (0,)


def test_hopeless_and_safe_saws_stay_within_0_and_1(saw):
    assert survival(saw, runout=1) == pytest.approx(0, abs=1e-9)
    assert 1 - 1e-9 < survival(saw, runout=0, thickness=5e-4, gullet_finish=1.5, margin=1) <= 1
    with pytest.warns(ExtrapolationWarning, match="cycles="):
        assert 0 <= survival(saw, run_time=1e9) < 1e-9


def test_bad_scatter_is_named(saw):
    with pytest.raises(ValueError, match=r"scatter\.runout must be"):
        survival(saw, scatter=band_saw.Scatter(runout=-0.1))


def test_tolerance_out_of_reach_raises(only, monkeypatch):
    monkeypatch.setattr(_probability, "_MOST_BLOCKS", 1)
    with pytest.raises(RuntimeError, match="did not converge"):
        survival(only(gullet_finish=0.2, runout=0.2), tolerance=1e-9)


def test_middle_block_is_far_likelier_at_360_minutes():
    def log_likelihood(minutes):
        return sum(
            binom.logpmf(round(TRIALS * float(p)), TRIALS, survival(saw, run_time=60 * minutes))
            for saw, p in TABLE[9:18]
        )

    assert log_likelihood(360) - log_likelihood(320) > np.log(1000)


def test_outer_blocks_scatter_as_a_thousand_trials_would():
    pairs = [(survival(saw), float(printed)) for saw, printed in TABLE[:9] + TABLE[18:]]
    squares = [(printed - p) ** 2 * TRIALS / (p * (1 - p)) for p, printed in pairs if p < 0.995]
    assert 0.05 < chi2.cdf(sum(squares), len(squares)) < 0.95
