"""The saws' sheets follow the methods by hand, and their variants are worth working."""

import functools
import warnings

import pytest

from forestmech import band_saw
from forestmech.sheets import kinds, variants
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.working import worked


def page_of(kind, **changes):
    recipe = kinds.find(kind)
    with warnings.catch_warnings(action="ignore"):
        brief = parse_brief(kinds.starter(kind)).brief.changed(**changes)
        return brief, worked(recipe.working, brief, recipe.design(brief))


def values(page):
    return {line.label: line.value for line in page.lines if not line.check}


@functools.cache
def drawn(kind, count=6):
    return list(variants.draw(kind, count=count, seed=1).values())


@pytest.mark.parametrize("cautious_line", [False, True])
@pytest.mark.parametrize("notched_mean", [False, True])
def test_the_shifts_by_hand_give_the_index_that_the_library_finds_by_differences(
    cautious_line, notched_mean
):
    # No two scatters are alike, so that one in the wrong place would show.
    scatter = {
        f"{name}_scatter": 0.05 + 0.013 * n for n, name in enumerate(vars(band_saw.Scatter()))
    }
    options = {"cautious_line": cautious_line, "notched_mean": notched_mean}
    brief, page = page_of("band-saw", gullet_finish=0.8, runout=0.5e-3, **options, **scatter)
    estimate, found = band_saw.normal_quantile(brief), values(page)
    assert page.faults == []
    assert found["Reliability index"] == pytest.approx(estimate.index, rel=1e-5)
    assert found["Estimated probability of failure"] == pytest.approx(
        1 - estimate.probability, rel=1e-4
    )


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        ("rope-saw", {"friction": 0.02}),
        ("rope-saw", {"friction": 80, "jam_friction": 85}),
        ("rope-saw", {"end_arc_factor": 200}),
        ("rope-saw", {"take_up_mass": 1}),
        ("rope-saw", {"allowed_bow": 2}),
        ("rope-saw", {"pulley_spacing": 0.004}),
        ("rope-saw", {"wrap_angle": 25.1}),
        ("band-saw", {"fatigue_slope": 400e6}),
        ("band-saw", {"runout": 0, "required_safety_factor": 1.2}),
        ("band-saw", {f"{name}_scatter": 0 for name in vars(band_saw.Scatter())}),
        ("chain-saw", {"safety_factor": 1, "chain_mass": None}),
    ],
    ids=str,
)
def test_a_saw_at_the_edge_of_its_model_is_worked_whole(kind, changes):
    assert page_of(kind, **changes)[1].faults == []


@pytest.mark.sweep
def test_a_band_saw_variant_has_a_risk_and_the_same_verdict_on_it_by_hand():
    for sheet in drawn("band-saw"):
        allowed, found = 1 - sheet.case.brief.required_reliability, values(sheet.working)
        assert 1e-4 <= found["Estimated probability of failure"] < allowed
        assert 1e-4 <= found["Probability of failure"] < allowed


@pytest.mark.sweep
def test_a_band_saw_variant_has_the_thickest_band_that_clearly_passes():
    for sheet in drawn("band-saw"):
        brief = sheet.case.brief
        checks = band_saw.design(brief.changed(thickness=brief.thickness + 1e-4)).checks
        assert checks.without_fits.governing.utilisation > 0.98


@pytest.mark.sweep
def test_a_rope_saw_variant_has_its_weight_rounded_up_to_whole_plates():
    for sheet in drawn("rope-saw"):
        assert sheet.result.take_up_mass / 10 == pytest.approx(
            round(sheet.result.take_up_mass / 10)
        )
        assert 0 < sheet.result.take_up_mass - sheet.result.required_mass < 10


@pytest.mark.parametrize(("kind", "count"), [("rope-saw", 6), ("band-saw", 30), ("chain-saw", 6)])
@pytest.mark.sweep
def test_the_governing_check_varies(kind, count):
    names = {sheet.governing[0].name for sheet in drawn(kind, count)}
    assert len(names) > 1
    assert not names & {"Grip", "Bow", "Risk of failure"}
