"""The stresses in a band, and its safety factor against fatigue."""

from dataclasses import dataclass

import numpy as np

from forestmech.band_saw._data import (
    BENDING_CONCENTRATION,
    TENSION_CONCENTRATION,
    Steel,
    StressSize,
)
from forestmech.bases import empirical
from forestmech.inputs import checked, require, warn_outside
from forestmech.quantities import (
    STEEL_DENSITY,
    Coefficient,
    Density,
    Distance,
    Duration,
    Factor,
    Length,
    Load,
    Margin,
    Modulus,
    RunningSpeed,
    Strength,
)

_FITTED_CYCLES = 1e4, 1e6


@checked
def band_length(*, wheel_diameter: Length, wheel_spacing: Length) -> Length:
    r"""Length of a band round two equal wheels, :math:`L_b = \pi D + 2 L`.

    Parameters
    ----------
    wheel_diameter, wheel_spacing : m
        The spacing is that of the axles.

    Examples
    --------
    >>> round(band_length(wheel_diameter=1.25, wheel_spacing=2), 3)
    7.927
    """
    require(
        wheel_spacing >= wheel_diameter,
        "wheel_spacing must be at least wheel_diameter, or the wheels overlap",
        wheel_spacing=wheel_spacing,
        wheel_diameter=wheel_diameter,
    )
    return np.pi * wheel_diameter + 2 * wheel_spacing


@checked
def bending_stress(
    *, thickness: Length, wheel_diameter: Length, elastic_modulus: Modulus
) -> Strength:
    r"""Stress in the face of a thin band on a wheel, :math:`\sigma_b = E s / D`.

    Source: Ivankin et al., equation (6). It treats the band as a narrow beam. The middle of a wide
    strip has :math:`E / (1 - \nu^2)` in place of :math:`E`, and so a tenth more stress.

    Parameters
    ----------
    thickness, wheel_diameter : m
    elastic_modulus : Pa

    Examples
    --------
    >>> round(bending_stress(thickness=1.2e-3, wheel_diameter=1.25, elastic_modulus=215e9))
    206400000
    """
    require(
        thickness < wheel_diameter,
        "thickness must be less than wheel_diameter",
        thickness=thickness,
        wheel_diameter=wheel_diameter,
    )
    return elastic_modulus * thickness / wheel_diameter


@checked
def tension_stress(*, tension: Load, width: Length, thickness: Length) -> Strength:
    r"""Stress from straining the band, :math:`\sigma_t = F / (b s)`.

    Source: Ivankin et al., equation (7).

    Parameters
    ----------
    tension : N
        The force in one span. A wheel's axle carries twice this.
    width, thickness : m

    Examples
    --------
    >>> round(tension_stress(tension=15e3, width=0.125, thickness=1.2e-3))
    100000000
    """
    require(
        thickness < width, "thickness must be less than width", thickness=thickness, width=width
    )
    return tension / (width * thickness)


@checked
def runout_stress(
    *, runout: Distance, wheel_spacing: Length, elastic_modulus: Modulus
) -> StressSize:
    r"""Swing of the tension stress on wheels that run untrue, :math:`\sigma_r = E e / L`.

    Source: Ivankin et al., equation (9).

    Parameters
    ----------
    runout : m
        The wheels' radial runout, taken as the amplitude by which each span is stretched.
    wheel_spacing : m
    elastic_modulus : Pa

    Examples
    --------
    >>> round(runout_stress(runout=0.4e-3, wheel_spacing=2, elastic_modulus=215e9))
    43000000
    """
    return elastic_modulus * runout / wheel_spacing


@checked
def taut_stress(
    *, runout: StressSize, speed: RunningSpeed, density: Density = STEEL_DENSITY
) -> Strength:
    r"""Least tension stress that keeps a band on its wheels, :math:`\sigma_r + \rho v^2`.

    The straining device is taken to make up for neither the runout nor the speed.

    Parameters
    ----------
    runout : Pa
        From `runout_stress`.
    speed : m/s
    density : kg/m³

    Examples
    --------
    >>> round(taut_stress(runout=43e6, speed=40, density=7850))
    55560000
    """
    return runout + density * speed**2


@dataclass(frozen=True, kw_only=True)
class StressCycle:
    """The nominal stress in the band's outer face.

    Parameters
    ----------
    amplitude, mean : Pa
    """

    amplitude: Strength
    mean: Strength


@checked
def stress_cycle(*, bending: Strength, tension: Strength, runout: StressSize) -> StressCycle:
    r"""The widest cycle that the three stresses can make in the outer face.

    .. math:: \sigma_a = \sigma_b / 2 + \sigma_r, \qquad \sigma_m = \sigma_b / 2 + \sigma_t

    Source: Ivankin et al., equations (8) and (11).

    Parameters
    ----------
    bending, tension, runout : Pa
        From `bending_stress`, `tension_stress` and `runout_stress`.

    Examples
    --------
    >>> stress_cycle(bending=200e6, tension=120e6, runout=40e6)
    StressCycle(amplitude=140000000.0, mean=220000000.0)
    """
    return StressCycle(amplitude=bending / 2 + runout, mean=bending / 2 + tension)


@checked
def concentration_factor(
    *,
    bending: Strength,
    tension: Strength,
    bending_concentration: Margin = BENDING_CONCENTRATION,
    tension_concentration: Margin = TENSION_CONCENTRATION,
) -> Factor:
    r"""Stress concentration at a gullet under bending and tension together.

    .. math:: k = \frac{k_b \sigma_b + k_t \sigma_t}{\sigma_b + \sigma_t}

    Source: Ivankin et al., equation (5).

    Parameters
    ----------
    bending, tension : Pa
        The nominal stresses.
    bending_concentration, tension_concentration : number
        The factor under each alone.

    Examples
    --------
    >>> round(concentration_factor(bending=206.4e6, tension=100e6), 3)
    1.387
    """
    peak = bending_concentration * bending + tension_concentration * tension
    return peak / (bending + tension)


@checked
def cycle_count(*, run_time: Duration, speed: RunningSpeed, band_length: Length) -> Factor:
    r"""Bends of each gullet in one run, two in a revolution: :math:`N = 2 v t / L_b`.

    Source: Ivankin et al., within equation (2), there in minutes and millimetres.

    Parameters
    ----------
    run_time : s
        The running time between sharpenings.
    speed : m/s
    band_length : m

    Examples
    --------
    >>> cycle_count(run_time=4 * 3600, speed=40, band_length=8)
    144000.0
    """
    return 2 * speed * run_time / band_length


@empirical("A straight line fitted to fatigue tests of saw bands.")
@checked
def limited_endurance(
    *,
    cycles: Factor,
    fatigue_intercept: Strength = Steel.fatigue_intercept,
    fatigue_slope: Strength = Steel.fatigue_slope,
) -> StressSize:
    r"""The fully reversed amplitude that lasts `cycles`, by an empirical fit.

    .. math:: \sigma_N = A - B \log_{10} N

    Source: Ivankin et al., equation (2), which states no range. The limits at which this function
    warns are the book's own. Beyond them it follows the line, but not below zero.

    Parameters
    ----------
    cycles : number
        Warns outside 10⁴ to 10⁶.
    fatigue_intercept, fatigue_slope : Pa
        A, and the fall B for ten times the cycles.

    Examples
    --------
    >>> round(limited_endurance(cycles=1e5))
    645000000
    """
    warn_outside("cycles", cycles, *_FITTED_CYCLES, "")
    return np.maximum(fatigue_intercept - fatigue_slope * np.log10(cycles), 0)


@checked
def allowable_run_time(
    *,
    equivalent_stress: Strength,
    safety_factor: Factor,
    speed: RunningSpeed,
    band_length: Length,
    fatigue_intercept: Strength = Steel.fatigue_intercept,
    fatigue_slope: Strength = Steel.fatigue_slope,
) -> Duration:
    r"""The run that ends with this safety factor. Warns as `limited_endurance` does.

    .. math:: t = \frac{L_b}{2 v} 10^{(A - n \sigma_q) / B}

    Parameters
    ----------
    equivalent_stress : Pa
    safety_factor : number
    speed : m/s
    band_length : m
    fatigue_intercept, fatigue_slope : Pa
        As in `limited_endurance`.

    Examples
    --------
    >>> round(allowable_run_time(equivalent_stress=322.5e6, safety_factor=2, speed=40,
    ...                          band_length=8))
    10000
    """
    cycles = 10 ** ((fatigue_intercept - safety_factor * equivalent_stress) / fatigue_slope)
    warn_outside("cycles", cycles, *_FITTED_CYCLES, "")
    return cycles / cycle_count(run_time=1, speed=speed, band_length=band_length)


@checked
def mean_stress_factor(*, endurance_limit: Strength, tensile_strength: Strength) -> Factor:
    r"""Slope of Goodman's line, :math:`\psi = \sigma_e / \sigma_u`.

    Source: Ivankin et al., equation (10).

    Parameters
    ----------
    endurance_limit, tensile_strength : Pa
        For the Goodman line, give `limited_endurance` as the first.

    Examples
    --------
    >>> round(mean_stress_factor(endurance_limit=430e6, tensile_strength=1500e6), 3)
    0.287
    """
    return endurance_limit / tensile_strength


@checked
def equivalent_stress(
    *,
    amplitude: Strength,
    mean: StressSize,
    concentration: Factor,
    gullet_finish: Factor,
    mean_stress_factor: Coefficient,
    mean_concentration: Factor = 1,
) -> Strength:
    r"""The fully reversed amplitude that harms a smooth specimen as this cycle harms the gullet.

    .. math:: \sigma_q = \frac{k}{\beta} \sigma_a + \psi k_m \sigma_m

    The safety factor is `limited_endurance` over this. Source: Ivankin et al., equation (3), which
    has :math:`k_m = 1`.

    Parameters
    ----------
    amplitude, mean : Pa
        From `stress_cycle`.
    concentration : number
        From `concentration_factor`.
    gullet_finish : number
        1.0 if polished, 0.8 if finely ground, 0.6 if rough.
    mean_stress_factor : number
        The slope of the limit line on the Haigh diagram.
    mean_concentration : number
        1 leaves the mean nominal, as the source does. A gullet that does not yield has the whole
        of `concentration`.

    Examples
    --------
    >>> round(equivalent_stress(amplitude=140e6, mean=200e6, concentration=1.4,
    ...                         gullet_finish=0.8, mean_stress_factor=0.3))
    305000000
    """
    return (
        concentration / gullet_finish * amplitude + mean_stress_factor * mean_concentration * mean
    )
