"""Two estimates that replace the limit state by a plane."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from scipy.special import ndtr

from forestmech.band_saw._data import MARGIN
from forestmech.band_saw._design import BandSawBrief
from forestmech.band_saw._design_point import Reserve, gradient, nearest
from forestmech.band_saw._limit_state import VARIABLES, LimitState
from forestmech.inputs import checked, require
from forestmech.quantities import Coefficient, FloatArray, Kind, Margin, Value

_Index = Annotated[Value, Kind()]


@checked
def reliability_index(
    *,
    safety_factor: Coefficient,
    capacity_scatter: Coefficient,
    demand_scatter: Coefficient,
    margin: Margin = MARGIN,
) -> _Index:
    r"""The reliability index, if capacity and demand are both normal.

    .. math:: z = \frac{n - m}{\sqrt{n^2 c_N^2 + m^2 c_q^2}}

    Parameters
    ----------
    safety_factor : number
        Mean capacity over mean demand.
    capacity_scatter, demand_scatter : number
        Their coefficients of variation.
    margin : number
        As in `survival_probability`.

    Examples
    --------
    >>> round(reliability_index(safety_factor=2, capacity_scatter=0.1, demand_scatter=0.12), 2)
    3.25
    """
    spread = np.hypot(safety_factor * capacity_scatter, margin * demand_scatter)
    require(
        spread > 0,
        "a reliability index needs some scatter",
        capacity_scatter=capacity_scatter,
        demand_scatter=demand_scatter,
    )
    return (safety_factor - margin) / spread


@dataclass(frozen=True, kw_only=True)
class FirstOrder:
    """An estimate from a plane in the space of the eight standard normal variables.

    Parameters
    ----------
    index
        The plane's distance from the means in standard deviations; negative if they fail.
    direction
        Its unit normal towards failure, under the names of the fields of `Scatter`.
    """

    index: float
    direction: Mapping[str, float]

    @property
    def probability(self) -> float:
        """The estimate of the probability of survival."""
        return float(ndtr(self.index))

    @property
    def design_point(self) -> dict[str, float]:
        """The standard normal variables of the plane's most likely point."""
        return {name: self.index * part for name, part in self.direction.items()}

    @property
    def importance(self) -> dict[str, float]:
        """Each variable's share of the variance of the limit-state function, largest first."""
        shares = ((name, part**2) for name, part in self.direction.items())
        return dict(sorted(shares, key=lambda item: -item[1]))


def _named(scores: FloatArray) -> dict[str, float]:
    return dict(zip(VARIABLES, scores.tolist(), strict=True))


def _reserve_and_slope(brief: BandSawBrief) -> tuple[Reserve, FloatArray]:
    """Return the limit-state function of the standard normal variables, and its slope at 0."""
    state = LimitState.of(brief.arguments())

    def reserve(point: FloatArray) -> Value:
        return np.asarray(state.reserve(dict(zip(VARIABLES, point, strict=True))))

    slope = gradient(reserve, np.zeros(len(VARIABLES)))
    if not slope.any():
        raise ValueError("an estimate needs some scatter; every variable that acts has none")
    return reserve, slope


def normal_quantile(brief: BandSawBrief) -> FirstOrder:
    """Estimate survival by linearising the limit-state function at the means.

    Ivankin et al. mention this method without its formula; on their line it is
    `reliability_index`. With their scatter it understates a small probability of failure, because
    a poor finish raises the stress more than linearly.

    Examples
    --------
    >>> estimate = normal_quantile(BandSawBrief(
    ...     thickness=1.2e-3, width=0.125, wheel_diameter=1.25, wheel_spacing=2, speed=40,
    ...     tension=15e3, run_time=4 * 3600, gullet_finish=0.8, runout=0.6e-3,
    ...     required_reliability=0.99))
    >>> round(estimate.probability, 3)
    0.994
    """
    reserve, slope = _reserve_and_slope(brief)
    spread = np.linalg.norm(slope)
    index = reserve(np.zeros_like(slope)) / spread
    return FirstOrder(index=float(index), direction=_named(-slope / spread))


def form(brief: BandSawBrief) -> FirstOrder:
    """Estimate survival by the first-order reliability method (FORM).

    It linearises at the design point: the most likely band that is just on the limit. Damped
    steps of Hasofer and Lind's iteration are taken from several starts, since a band may have
    more than one way to fail. The nearest point is kept, and the other ways are not counted.

    Raises
    ------
    RuntimeError
        If there is no design point, because the variables that scatter cannot reach the limit.

    Examples
    --------
    >>> estimate = form(BandSawBrief(
    ...     thickness=1.2e-3, width=0.125, wheel_diameter=1.25, wheel_spacing=2, speed=40,
    ...     tension=15e3, run_time=4 * 3600, gullet_finish=0.8, runout=0.6e-3,
    ...     required_reliability=0.99))
    >>> round(estimate.probability, 3), next(iter(estimate.importance))
    (0.991, 'limited_endurance')
    """
    reserve, slope = _reserve_and_slope(brief)
    # Neither load can be negative.
    loads = {"tension": brief.tension_scatter, "runout": brief.runout_scatter}
    floors = {VARIABLES.index(name): -1 / float(c) for name, c in loads.items() if c}
    point = nearest(reserve, slope.size, floors)
    if point is None:
        raise RuntimeError("FORM found no design point: no scatter given can reach the limit")
    index = np.sign(reserve(np.zeros_like(slope))) * np.linalg.norm(point)
    direction = point / index if index else -slope / np.linalg.norm(slope)
    return FirstOrder(index=float(index), direction=_named(direction))
