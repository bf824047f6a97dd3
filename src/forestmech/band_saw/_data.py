"""The steel, the gullet and the scatter, with the values of Ivankin et al. as defaults."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.quantities import Kind, Modulus, Strength, Value

StressSize = Annotated[Value, Kind("Pa", at_least=0)]
Reliability = Annotated[Value, Kind(above=0, below=1)]
# Wider than this, a normal variable is negative too often to stand for a positive quantity.
Variation = Annotated[Value, Kind(at_least=0, at_most=0.3)]

BENDING_CONCENTRATION = 1.26
TENSION_CONCENTRATION = 1.65
MARGIN = 1.2

# In Pa. The book's own: half of what Ivankin et al. use, and about half of the 15,000 psi at which
# saw makers' advice for narrow bands begins.
LEAST_TENSION_STRESS = 50e6

# Strengths that differ by less than this share are taken for roundings of the same figure.
_SAME_STEEL = 0.02


@dataclass(frozen=True, kw_only=True)
class Steel:
    """A saw steel. The defaults are those of Ivankin et al. for the grade 9KhF.

    Parameters
    ----------
    elastic_modulus, tensile_strength : Pa
    endurance_limit : Pa
        The fully reversed amplitude that a smooth specimen bears indefinitely.
    fatigue_intercept, fatigue_slope : Pa
        The constants of `limited_endurance`. They do not follow the strengths, so another steel
        needs its own. A calculation warns if it is left with those of 9KhF.
    """

    elastic_modulus: Modulus = 215e9
    tensile_strength: Strength = 1500e6
    endurance_limit: Strength = 430e6
    fatigue_intercept: Strength = 1665e6
    fatigue_slope: Strength = 204e6


def borrowed_line(steel: Steel) -> str:
    """Return a warning if a steel that is not 9KhF has been left with that grade's S-N line.

    Examples
    --------
    >>> bool(borrowed_line(Steel())), bool(borrowed_line(Steel(endurance_limit=600e6)))
    (False, True)
    """
    kept = np.isclose(steel.fatigue_intercept, Steel.fatigue_intercept)
    kept = kept & np.isclose(steel.fatigue_slope, Steel.fatigue_slope)
    for key in ("endurance_limit", "tensile_strength"):
        value, usual = getattr(steel, key), getattr(Steel, key)
        if np.any(kept & (np.abs(value / usual - 1) > _SAME_STEEL)):
            return (
                f"{key} is not the {usual / 1e6:g} MPa of 9KhF, but the fatigue line is still that"
                " steel's, so the result may move the wrong way; give this steel's own"
                " fatigue_intercept and fatigue_slope"
            )
    return ""


@dataclass(frozen=True, kw_only=True)
class Scatter:
    """The coefficient of variation of each random variable, from 0 to 0.3.

    The variables are normal and independent. Ivankin et al. take 0.1 for all eight.

    Parameters
    ----------
    limited_endurance, endurance_limit, tensile_strength : number
        Of the steel.
    bending_concentration, tension_concentration, gullet_finish : number
        Of the gullet.
    tension, runout : number
        Of the machine.
    """

    limited_endurance: Variation = 0.1
    endurance_limit: Variation = 0.1
    tensile_strength: Variation = 0.1
    bending_concentration: Variation = 0.1
    tension_concentration: Variation = 0.1
    gullet_finish: Variation = 0.1
    tension: Variation = 0.1
    runout: Variation = 0.1
