"""The cautious line and the notched mean stress."""

import math

import pytest

from benchmarks.band_saw_reference import extreme_saws, normal_scores, reference
from forestmech import band_saw
from forestmech.sheets import kinds
from forestmech.sheets.briefs import parse_brief

BOTH = {"cautious_line": True, "notched_mean": True}
each_model = pytest.mark.parametrize(
    "options", [{"cautious_line": True}, {"notched_mean": True}, BOTH], ids="+".join
)


def survival(saw, **changes):
    return band_saw.survival_probability(**saw.arguments(**changes))


def test_safety_factors_by_hand(saw):
    strength, k = 1665 - 204 * math.log10(2 * 40 * 14400 / 7.927), (1.26 * 206.4 + 165) / 306.4
    swing = k * (103.2 + 64.5) / 0.8 / strength
    for options, mean in [
        ({"cautious_line": True}, 203.2 / 1500),
        ({"notched_mean": True}, k * 203.2 * 430 / 1500 / strength),
        (BOTH, k * 203.2 / 1500),
    ]:
        found = band_saw.design(saw.changed(**options)).safety_factor
        assert found == pytest.approx(1 / (swing + mean), rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "failures"),
    [
        ({}, 28.3),
        ({"run_time": 4 * 3600}, 15.2),
        ({"thickness": 0.85e-3}, 4.92),
        ({"runout": 0.4e-3}, 4.66),
        ({"gullet_finish": 1}, 1.33),
        ({"gullet_finish": 1, "runout": 0.3e-3}, 0.025),
    ],
)
def test_failures_in_a_year_on_the_cautious_line(saw, changes, failures):
    trial = saw.changed(run_time=8 * 3600, cautious_line=True).changed(**changes)
    runs = 4000 * 3600 / trial.run_time
    expected, noise = reference(trial, normal_scores(15))
    assert survival(trial, tolerance=1e-6) == pytest.approx(expected, abs=1e-6 + 4 * noise)
    assert runs * (1 - survival(trial, tolerance=1e-6)) == pytest.approx(failures, rel=0.02)


@each_model
@pytest.mark.filterwarnings("ignore::forestmech.quantities.ExtrapolationWarning")
def test_extreme_saws_agree_with_an_integral_by_another_route(options):
    scores = normal_scores(16)
    for saw in extreme_saws(3, **options):
        expected, noise = reference(saw, scores)
        assert survival(saw) == pytest.approx(expected, abs=1e-4 + 4 * noise)


def test_endurance_limit_has_no_part_in_the_cautious_line(saw):
    cautious = saw.changed(cautious_line=True)
    assert survival(cautious.changed(endurance_limit_scatter=0.3)) == survival(cautious)
    assert band_saw.form(cautious).importance["endurance_limit"] == 0


def test_no_band_survives_a_mean_beyond_the_tensile_strength(only):
    torn = only(limited_endurance=0.3).changed(tension=2e6, cautious_line=True)
    assert survival(torn) == 0
    assert band_saw.simulate(torn).survivor_share == 0


def test_limits_follow_the_options(saw):
    strict = saw.changed(gullet_finish=1, **BOTH)
    runout = band_saw.greatest_runout(strict)
    assert runout < band_saw.greatest_runout(saw.changed(gullet_finish=1))
    assert reference(strict.changed(runout=runout), normal_scores(14))[0] == pytest.approx(
        0.99, 2e-4
    )
    assert band_saw.best_thickness(strict) > band_saw.best_thickness(saw.changed(gullet_finish=1))


@pytest.mark.parametrize("option", BOTH)
def test_option_is_true_or_false(saw, option):
    with pytest.raises(ValueError, match=f"^{option} must be True or False"):
        saw.changed(**{option: "no"})
    with pytest.raises(ValueError, match=f"^{option} must be True or False"):
        survival(saw, **{option: 1})
    starter = kinds.starter("band-saw")
    assert getattr(parse_brief(starter).brief, option) is True
    for other in (f"{option} = false", ""):
        assert (
            getattr(parse_brief(starter.replace(f"{option} = true", other)).brief, option) is False
        )
