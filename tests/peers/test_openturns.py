"""The band saw's probabilities, against OpenTURNS."""

import math

import openturns as ot
import pytest

from benchmarks.band_saw import peer_failure, peer_risk
from benchmarks.band_saw_reference import variables
from forestmech import band_saw
from forestmech.verification.rows.band_saw.reliability import SAW, TABLE
from tests.band_saw.test_options import each_model, survival


@pytest.fixture
def saw():
    return SAW.changed(gullet_finish=0.8, runout=0.6e-3)


@pytest.mark.parametrize("number", [1, 5, 9, 27])
def test_form_agrees_with_openturns(number):
    saw = TABLE[number - 1][0]
    inputs, solver = variables(saw), ot.AbdoRackwitz()
    solver.setStartingPoint([mean for mean, _ in inputs.values()])
    solver.setMaximumAbsoluteError(1e-8)
    solver.setMaximumRelativeError(1e-8)
    solver.setMaximumResidualError(1e-10)
    solver.setMaximumConstraintError(1e-10)
    peer = ot.FORM(solver, peer_failure(saw))
    peer.run()
    theirs, ours = peer.getResult(), band_saw.form(saw)
    assert 1 - ours.probability == pytest.approx(theirs.getEventProbability(), rel=1e-4)
    point = dict(zip(inputs, theirs.getStandardSpaceDesignPoint(), strict=True))
    assert ours.design_point == pytest.approx(point, abs=2e-3)
    shares = dict(zip(inputs, theirs.getImportanceFactors(), strict=True))
    assert ours.importance == pytest.approx(shares, abs=1e-3)


@pytest.mark.parametrize("changes", [{}, {"gullet_finish": 0.6}, {"runout_scatter": 0.25}])
def test_agrees_with_openturns_and_with_the_integral(saw, changes):
    saw, trials = saw.changed(**changes), 200_000
    exact = band_saw.survival_probability(**saw.arguments())
    error = math.sqrt(exact * (1 - exact) / trials)
    ours = band_saw.simulate(saw, trials=trials).survivor_share
    assert ours == pytest.approx(exact, abs=4 * error)
    assert ours == pytest.approx(1 - peer_risk(saw, trials), abs=4 * math.sqrt(2) * error)


@each_model
def test_integral_simulation_and_openturns_agree(saw, options):
    saw, trials = saw.changed(gullet_finish=0.7, **options), 100_000
    exact = survival(saw)
    error = math.sqrt(exact * (1 - exact) / trials)
    assert band_saw.simulate(saw, trials=trials).survivor_share == pytest.approx(
        exact, abs=4 * error
    )
    assert 1 - peer_risk(saw, trials) == pytest.approx(exact, abs=4 * error)
