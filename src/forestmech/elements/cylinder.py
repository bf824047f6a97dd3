r"""The hydraulic cylinder: force, bore and speed, its rod and its length.

Oil on the rod side acts on a ring. ``rod_area_ratio`` is the share of the piston that the rod
covers, :math:`(\text{rod diameter} / \text{bore})^2`; leave it at 0 for a cylinder that pushes.
"""

import numpy as np

from forestmech.bases import definition, empirical
from forestmech.inputs import checked, require
from forestmech.quantities import (
    Area,
    Count,
    Distance,
    Duration,
    Efficiency,
    Flow,
    Force,
    Length,
    Lengths,
    Modulus,
    PartialShare,
    Pressure,
    Stress,
)

STANDARD_BORES = tuple(
    millimetres / 1000
    for millimetres in (25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400, 500)
)
"""Bores in m. They are the rounded R10 preferred numbers, the base of the metric series."""

_NECK = 0.5
_DEAD_BORES = 1.5


@checked
def working_area(*, bore: Length, rod_area_ratio: PartialShare = 0) -> Area:
    r"""Area on which the oil presses, :math:`A = \pi D_c^2 (1 - \varphi) / 4`.

    Parameters
    ----------
    bore : m
        Inside diameter of the barrel.
    rod_area_ratio : number
        Share of the piston that the rod covers.

    Examples
    --------
    >>> round(working_area(bore=0.1, rod_area_ratio=0.16), 6)
    0.006597
    """
    return np.pi * bore**2 * (1 - rod_area_ratio) / 4


@checked
def rod_force(*, bore: Length, pressure: Pressure, rod_area_ratio: PartialShare = 0) -> Force:
    r"""Force of one cylinder, :math:`F_r = p A`, without seal friction or back pressure.

    Parameters
    ----------
    bore : m
        Inside diameter of the barrel.
    pressure : Pa
        Gauge pressure of the oil.
    rod_area_ratio : number
        Share of the piston that the rod covers.

    Examples
    --------
    >>> round(rod_force(bore=0.1, pressure=12e6, rod_area_ratio=0.16))
    79168
    """
    return pressure * working_area(bore=bore, rod_area_ratio=rod_area_ratio)


@checked
def required_bore(
    *, force: Force, pressure: Pressure, rod_area_ratio: PartialShare = 0
) -> Distance:
    r"""Least bore that gives a force, :math:`D_c = \sqrt{4 F_r / (\pi p (1 - \varphi))}`.

    Source: Zhukau et al. (1995), sections 10.2 and 10.3.

    Parameters
    ----------
    force : N
        Force needed at the rod.
    pressure : Pa
        Gauge pressure of the oil.
    rod_area_ratio : number
        Share of the piston that the rod covers.

    Examples
    --------
    >>> round(required_bore(force=230e3, pressure=17e6, rod_area_ratio=0.16), 4)
    0.1432
    """
    return np.sqrt(4 * force / (np.pi * pressure * (1 - rod_area_ratio)))


@definition("A choice from a series of sizes.")
@checked
def standard_bore(*, bore: Distance, series: Lengths = STANDARD_BORES) -> Length:
    """Smallest bore of a series that is not below the required one.

    Parameters
    ----------
    bore : m
        The required bore.
    series : m
        The bores on offer, in any order.

    Raises
    ------
    ValueError
        If the series has no bore that large.

    Examples
    --------
    >>> standard_bore(bore=0.1013)
    0.125
    """
    sizes = np.sort(series)
    # A bore computed from a standard one must come back as that size, despite rounding noise.
    position = np.searchsorted(sizes, bore * (1 - 1e-12))
    require(
        position < sizes.size,
        f"bore must be at most {sizes[-1]:g} m, the largest of the series",
        bore=bore,
    )
    return np.asarray(sizes[position])


@checked
def stroke_time(
    *,
    stroke: Length,
    bore: Length,
    flow: Flow,
    volumetric_efficiency: Efficiency,
    rod_area_ratio: PartialShare = 0,
    cylinders: Count = 1,
) -> Duration:
    r"""Time of one stroke, :math:`t = n_c A s / (\eta Q)`.

    Source: Zhukau et al. (1995), sections 10.2 and 10.3.

    Parameters
    ----------
    stroke : m
        Travel of the rod.
    bore : m
        Inside diameter of the barrel.
    flow : m³/s
        Nominal delivery of the pump.
    volumetric_efficiency : number
        Share of that flow which reaches the cylinders.
    rod_area_ratio : number
        Share of the piston that the rod covers.
    cylinders : number
        How many equal cylinders share the flow.

    Examples
    --------
    >>> round(stroke_time(stroke=0.15, bore=0.16, flow=1e-3, volumetric_efficiency=0.85), 2)
    3.55
    """
    area = cylinders * working_area(bore=bore, rod_area_ratio=rod_area_ratio)
    return area * stroke / (volumetric_efficiency * flow)


@checked
def longest_stroke(
    *,
    time: Duration,
    bore: Length,
    flow: Flow,
    volumetric_efficiency: Efficiency,
    rod_area_ratio: PartialShare = 0,
    cylinders: Count = 1,
) -> Length:
    r"""Stroke completed in a given time, :math:`s = \eta Q t / (n_c A)`.

    Source: Zhukau et al. (1995), section 10.2.

    Parameters
    ----------
    time : s
        Time allowed. For the other parameters see `stroke_time`.
    bore : m
    flow : m³/s
    volumetric_efficiency : number
    rod_area_ratio : number
    cylinders : number

    Examples
    --------
    >>> round(longest_stroke(time=6, bore=0.16, flow=1e-3, volumetric_efficiency=0.85), 3)
    0.254
    """
    area = cylinders * working_area(bore=bore, rod_area_ratio=rod_area_ratio)
    return volumetric_efficiency * flow * time / area


@checked
def neck_stress(*, force: Force, rod_diameter: Length) -> Stress:
    r"""Stress where a rod is threaded for its eye or its piston, :math:`8 F_r / (\pi d_r^2)`.

    The thread is taken to leave half of the rod's area, which is the book's own allowance.

    Parameters
    ----------
    force : N
        Push or pull of one cylinder.
    rod_diameter : m

    Examples
    --------
    >>> round(neck_stress(force=100e3, rod_diameter=0.04) / 1e6)
    159
    """
    return force / (_NECK * np.pi * rod_diameter**2 / 4)


@checked
def buckling_load(*, rod_diameter: Length, length: Length, elastic_modulus: Modulus) -> Force:
    r"""Euler's load of a cylinder on two pins, :math:`F_{cr} = \pi^3 E d_r^4 / (64 L_c^2)`.

    The barrel is taken to be no stiffer than the rod.

    Parameters
    ----------
    rod_diameter : m
    length : m
        Between the pins, with the rod out.
    elastic_modulus : Pa

    Examples
    --------
    >>> round(buckling_load(rod_diameter=0.025, length=1.1, elastic_modulus=210e9))
    32845
    """
    return np.pi**3 * elastic_modulus * rod_diameter**4 / (64 * length**2)


@empirical("The book's own allowance for the piston, the seals and the eyes.")
@checked
def shortest_length(*, stroke: Length, bore: Length, eye_diameter: Distance = 0) -> Length:
    r"""Least closed length between the pins, :math:`L_{c0} = s + 1.5 D_c + \max(D_c, D_l)`.

    The book's own rule: one and a half bores for the piston, the gland and the end cap, and half
    an eye, but at least half a bore, from each end to its pin.

    Parameters
    ----------
    stroke, bore : m
    eye_diameter : m
        Outside.

    Examples
    --------
    >>> round(shortest_length(stroke=0.4, bore=0.08), 3)
    0.6
    """
    return stroke + _DEAD_BORES * bore + np.maximum(bore, eye_diameter)
