import tracemalloc

import pytest
from scipy.stats import binomtest

from forestmech import band_saw
from forestmech.band_saw import _simulation


def test_seed_repeats_whatever_the_batch(saw, monkeypatch):
    saw = saw.changed(gullet_finish=0.6)
    first = band_saw.simulate(saw, trials=20_001, seed=3)
    assert first != band_saw.simulate(saw, trials=20_001, seed=4)
    monkeypatch.setattr(_simulation, "_BATCH", 777)
    assert first == band_saw.simulate(saw, trials=20_001, seed=3)


@pytest.mark.parametrize("failures", [0, 1, 250, 1000])
def test_interval_is_the_exact_binomial_one(failures):
    ours = band_saw.Simulation(trials=1000, failures=failures, confidence=0.9).interval
    assert ours == pytest.approx(binomtest(1000 - failures, 1000).proportion_ci(0.9))


@pytest.mark.parametrize(
    ("trials", "failures", "words"),
    [
        (10**8, 0, "at least 0.999999963 with 97.5 %"),
        (1000, 1000, "at most 0.0037 with 97.5 %"),
        (1000, 10, "0.990, between 0.981 and 0.996 with 95 %"),
    ],
)
def test_wording_never_claims_certainty(trials, failures, words):
    assert words in str(band_saw.Simulation(trials=trials, failures=failures, confidence=0.95))


def test_memory_does_not_grow_with_the_trials(saw):
    tracemalloc.start()
    band_saw.simulate(saw, trials=10**6)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 8 * 10**6  # less than one float for each trial


def test_progress_shows_only_when_long_or_asked_for(saw, capsys, monkeypatch):
    monkeypatch.setattr(_simulation, "_LONG", 50_000)
    band_saw.simulate(saw, trials=49_999)
    band_saw.simulate(saw, trials=50_000, progress=False)
    assert capsys.readouterr() == ("", "")
    band_saw.simulate(saw, trials=50_000)
    shown = capsys.readouterr().err
    assert "32 %" in shown and shown.endswith("100 %\n")


@pytest.mark.parametrize(
    ("name", "value"),
    [("trials", 0), ("trials", 2.5), ("trials", [5, 6]), ("confidence", 95), ("seed", None)],
)
def test_bad_option_is_named(saw, name, value):
    with pytest.raises(ValueError, match=f"^{name} must be"):
        band_saw.simulate(saw, **{name: value})
