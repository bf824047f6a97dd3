import pytest

from forestmech import band_saw
from forestmech.verification.rows.band_saw.reliability import TABLE


@pytest.mark.parametrize("method", [band_saw.normal_quantile, band_saw.form])
@pytest.mark.parametrize("margin", [1.2, 2])
def test_exact_when_the_limit_state_is_a_plane(only, method, margin):
    saw = only(limited_endurance=0.15, bending_concentration=0.2, endurance_limit=0.3)
    saw = saw.changed(margin=margin)
    exact = band_saw.survival_probability(**saw.arguments())
    assert method(saw).probability == pytest.approx(exact, abs=1e-8)


def test_both_understate_the_risk_throughout_the_table():
    for saw, _ in TABLE:
        exact = band_saw.design(saw).survival_probability
        assert exact < band_saw.form(saw).probability < band_saw.normal_quantile(saw).probability


@pytest.mark.parametrize("method", [band_saw.normal_quantile, band_saw.form])
def test_no_scatter_is_refused(only, method):
    with pytest.raises(ValueError, match="needs some scatter"):
        method(only())


def test_form_raises_if_the_limit_cannot_be_reached(only):
    with pytest.raises(RuntimeError, match="no design point"):
        band_saw.form(only(runout=0.1).changed(gullet_finish=0.3))
