"""The probability of survival, by trying many random bands and counting."""

import math
import numbers
import sys
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import numpy as np
from scipy.special import betaincinv

from forestmech.band_saw._design import BandSawBrief
from forestmech.band_saw._limit_state import VARIABLES, LimitState
from forestmech.quantities import Kind
from forestmech.tables import Displayable

_BATCH = 2**14
_LONG = 10**7


@dataclass(frozen=True, kw_only=True)
class Simulation(Displayable):
    """The outcome of a simulation. With no failures it displays as a one-sided bound.

    Parameters
    ----------
    trials, failures
        How many bands were tried, and how many cracked.
    confidence
        The level of `interval`.
    """

    trials: int
    failures: int
    confidence: float

    @property
    def survivor_share(self) -> float:
        """The share that survived. It estimates the probability; 1 does not mean certainty."""
        return 1 - self.failures / self.trials

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's two-sided confidence interval for the probability of survival."""
        tail, failed, lasted = (1 - self.confidence) / 2, self.failures, self.trials - self.failures
        low = float(betaincinv(lasted, failed + 1, tail)) if lasted else 0.0
        high = 1 - float(betaincinv(failed, lasted + 1, tail)) if failed else 1.0
        return low, high

    def __str__(self) -> str:
        low, high = self.interval
        digits = 1 - math.floor(math.log10(high - low))
        # Rounding outwards keeps a bound from printing as 1.
        least, most = (
            f"{Decimal(bound).quantize(Decimal(10) ** -digits, way):f}"
            for bound, way in ((low, ROUND_FLOOR), (high, ROUND_CEILING))
        )
        # A bound leaves out only one of the interval's two tails.
        level = self.confidence if 0 < self.failures < self.trials else (1 + self.confidence) / 2
        if not self.failures:
            claim = f"at least {least}"
        elif self.failures == self.trials:
            claim = f"at most {most}"
        else:
            claim = f"{self.survivor_share:.{digits}f}, between {least} and {most}"
        return (
            f"{self.failures:,} of {self.trials:,} bands failed. The probability of survival is"
            f" {claim} with {100 * level:g} % confidence."
        )

    def _repr_markdown_(self) -> str:
        return str(self)


def simulate(
    brief: BandSawBrief,
    *,
    trials: int = 100_000,
    seed: int = 0,
    confidence: float = 0.95,
    progress: bool | None = None,
) -> Simulation:
    """Draw the eight random variables for each of many bands, and count those that crack.

    This is the method of Ivankin et al. Memory does not grow with `trials`.

    Parameters
    ----------
    brief
        The saw, its steel and its scatter.
    trials
        How many bands to try.
    seed
        The same seed gives the same bands, and a longer simulation begins with those of a shorter.
    confidence
        The level of the interval that is reported.
    progress
        Whether to show progress on standard error. By default, from ten million trials.

    Examples
    --------
    >>> brief = BandSawBrief(
    ...     thickness=1.2e-3, width=0.125, wheel_diameter=1.25, wheel_spacing=2, speed=40,
    ...     tension=15e3, run_time=4 * 3600, gullet_finish=1, runout=0.4e-3,
    ...     required_reliability=0.99)
    >>> print(simulate(brief, trials=1000))
    0 of 1,000 bands failed. The probability of survival is at least 0.9963 with 97.5 % confidence.
    """
    trials = int(_single("trials", trials, Kind(at_least=1, whole=True)))
    confidence = _single("confidence", confidence, Kind(above=0, below=1))
    if not isinstance(seed, numbers.Integral) or seed < 0:
        raise ValueError(f"seed must be a whole number, at least 0; got {seed!r}")
    state, generator = LimitState.of(brief.arguments()), np.random.default_rng(seed)
    reporting = trials >= _LONG if progress is None else progress
    failures = 0
    for done in range(0, trials, _BATCH):
        size = min(_BATCH, trials - done)
        scores = generator.standard_normal((size, len(VARIABLES))).T
        reserve = state.reserve(dict(zip(VARIABLES, scores, strict=True)))
        failures += size - int(np.count_nonzero(reserve > 0))
        percent = 100 * (done + size) // trials
        if reporting and percent > 100 * done // trials:
            line = f"\rSimulating {trials:,} bands: {percent} %"
            print(line, end="\n" if percent == 100 else "", file=sys.stderr, flush=True)
    return Simulation(trials=trials, failures=failures, confidence=confidence)


def _single(name: str, value: object, kind: Kind) -> float:
    array = kind.convert(name, value)
    if array.ndim:
        raise ValueError(f"{name} must be one number; got {value!r}")
    return float(array)
