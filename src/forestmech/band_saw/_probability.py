"""The probability of survival, by integration."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Annotated, Any

import numpy as np
from scipy.special import ndtr, ndtri

from forestmech.band_saw._data import (
    BENDING_CONCENTRATION,
    MARGIN,
    TENSION_CONCENTRATION,
    Scatter,
    Steel,
)
from forestmech.band_saw._limit_state import NONLINEAR, NOTCH, VARIABLES, LimitState
from forestmech.inputs import checked
from forestmech.quantities import (
    Distance,
    Duration,
    Factor,
    FloatArray,
    Kind,
    Length,
    Load,
    Margin,
    RunningSpeed,
    Share,
    Value,
)

_Tolerance = Annotated[Value, Kind(above=0, at_most=0.01)]
_STEEL, _SCATTER = Steel(), Scatter()

# Gauss-Hermite points for each of NONLINEAR. The finish acts most strongly and needs most.
_GRIDS = ((14, 5, 4, 4), (22, 7, 6, 6), (40, 12, 10, 10), (80, 20, 16, 16))
# A local mean stress adds the concentration factor, and makes the tensile strength act more.
_NOTCHED_GRIDS = ((14, 4, 4, 10, 5), (20, 5, 5, 18, 7), (32, 6, 6, 30, 9), (48, 8, 8, 48, 11))
_SCRAMBLES = 16
_BLOCK = 2**13
_MOST_BLOCKS = 256


@checked
def survival_probability(
    *,
    thickness: Length,
    width: Length,
    wheel_diameter: Length,
    wheel_spacing: Length,
    speed: RunningSpeed,
    tension: Load,
    run_time: Duration,
    gullet_finish: Factor,
    runout: Distance,
    bending_concentration: Margin = BENDING_CONCENTRATION,
    tension_concentration: Margin = TENSION_CONCENTRATION,
    steel: Steel = _STEEL,
    scatter: Scatter = _SCATTER,
    margin: Margin = MARGIN,
    tolerance: _Tolerance = 1e-4,
    cautious_line: bool = False,
    notched_mean: bool = False,
) -> Share:
    r"""Probability that a band lasts one run, :math:`P = \Pr(\sigma_N > m \sigma_q)`.

    The variables that enter linearly, four of the eight in the source's model, are integrated
    exactly. The others are integrated on Gauss-Hermite grids that are refined until two agree. If
    the integrand is too steep for that, scrambled Sobol points are added until five standard errors
    are within the tolerance. The same inputs always give the same result.

    Source: by default the model of Ivankin et al., who simulate it. Warns as `limited_endurance`
    and `Steel` say.

    Parameters
    ----------
    thickness, width : m
        Of the band.
    wheel_diameter, wheel_spacing : m
    speed : m/s
    tension : N
        The force in one span.
    run_time : s
        The running time between sharpenings.
    gullet_finish : number
        1.0 if polished, 0.8 if finely ground, 0.6 if rough.
    runout : m
        As in `runout_stress`.
    bending_concentration, tension_concentration : number
        As in `concentration_factor`.
    steel, scatter
        A `Steel` and a `Scatter`.
    margin : number
        The safety factor that a band needs to survive, for all that the model leaves out.
    tolerance : number
        The absolute error allowed in the result.
    cautious_line, notched_mean
        As in `BandSawBrief`.

    Raises
    ------
    RuntimeError
        If the tolerance cannot be reached.

    Examples
    --------
    >>> round(survival_probability(
    ...     thickness=1.2e-3, width=0.125, wheel_diameter=1.25, wheel_spacing=2, speed=40,
    ...     tension=15e3, run_time=4 * 3600, gullet_finish=0.6, runout=0.6e-3), 2)
    0.8
    """
    state = LimitState.of(locals())
    shape = np.broadcast_shapes(state.shape, np.shape(tolerance))
    saws = zip(state.each(shape), np.broadcast_to(tolerance, shape).flat, strict=True)
    return np.array([1 - _risk(saw, float(error)) for saw, error in saws]).reshape(shape)


def _risk(state: LimitState, tolerance: float) -> float:
    # With little scatter in the capacity the integrand is nearly a step, on which two grids can
    # agree by chance.
    gridded = NONLINEAR + NOTCH if state.notched_mean else NONLINEAR
    widest = max(float(state.scatter[name]) for name in gridded)
    if state.scatter["limited_endurance"] >= widest / 3:
        coarse = math.inf
        for orders in _NOTCHED_GRIDS if state.notched_mean else _GRIDS:
            scores, weights = _grid(orders)
            fine = float(np.average(_conditional_risk(state, scores), weights=weights))
            if abs(fine - coarse) <= tolerance / 10:
                return fine
            coarse = fine
    return _sampled_risk(state, tolerance)


def _conditional_risk(state: LimitState, fixed: Sequence[FloatArray]) -> Any:
    """With the nonlinear variables fixed, the limit-state function is linear, and so normal."""
    scores = dict(zip(NONLINEAR, fixed, strict=False))
    if state.notched_mean:
        scores |= state.notch_scores(fixed[-1], scores)
    mean = state.reserve(scores)
    linear = (name for name in VARIABLES if name not in scores)
    shifts = {name: state.reserve({**scores, name: 1.0}) - mean for name in linear}
    spread = np.sqrt(sum(shift**2 for shift in shifts.values()))
    if not np.all(np.isfinite(spread)):
        raise ValueError("the stresses overflow for these inputs; check that they are in SI")
    risk = np.where(spread > 0, ndtr(-mean / np.where(spread > 0, spread, 1)), mean <= 0)
    # Past the end of the Goodman line, no fatigue strength saves the band.
    return np.where(shifts["limited_endurance"] < 0, 1, risk)


@cache
def _grid(orders: tuple[int, ...]) -> tuple[tuple[FloatArray, ...], FloatArray]:
    nodes, weights = zip(*map(np.polynomial.hermite_e.hermegauss, orders), strict=True)
    return np.ix_(*nodes), np.asarray(math.prod(np.ix_(*weights)))


def _sampled_risk(state: LimitState, tolerance: float) -> float:
    # scipy.stats is slow to load, and most callers never come here.
    from scipy.stats import qmc

    engines = [
        qmc.Sobol(len(NONLINEAR) + state.notched_mean, seed=seed) for seed in range(_SCRAMBLES)
    ]
    totals = np.zeros(_SCRAMBLES)
    for blocks in range(1, _MOST_BLOCKS + 1):
        for number, engine in enumerate(engines):
            # Half a step of the 30-bit sequence keeps a point off zero.
            scores = ndtri(engine.random(_BLOCK).T + 2.0**-31)
            totals[number] += _conditional_risk(state, list(scores)).mean()
        error = 5 * totals.std(ddof=1) / blocks / math.sqrt(_SCRAMBLES)
        # A Sobol sequence is balanced only at a power of two.
        if blocks.bit_count() == 1 and error <= tolerance:
            return float(totals.mean() / blocks)
    raise RuntimeError(
        f"the probability did not converge to tolerance={tolerance:g}; it reached {error:.1g}"
    )
