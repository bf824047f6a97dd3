"""Hand formulas for a rope with a carriage on it."""

from dataclasses import dataclass

import numpy as np

from forestmech.inputs import checked, require
from forestmech.quantities import Force, Length, Load, Offset, Rate, SignedForce, Slope, Value


@dataclass(frozen=True, kw_only=True)
class CarriageForces:
    """The forces of the skyline on a carriage.

    Parameters
    ----------
    tension : N
        In the skyline at the carriage.
    left_horizontal, right_horizontal : N
        Horizontal tension in the segment towards the origin, and in the other.
    """

    tension: Load
    left_horizontal: SignedForce
    right_horizontal: SignedForce


def _require_inside(x: Value, span: Value) -> None:
    rule = "the carriage must be between the supports, so x must be less than span"
    require(x < span, rule, x=x, span=span)


@checked
def single_parabola(
    *, span: Length, rise: Offset, rope_weight: Rate, load: Force, x: Length, sag: Length
) -> CarriageForces:
    r"""Tension of a loaded rope by the usual formula for small sags.

    .. math:: H = \frac{x (l - x)}{l f} \left(Q + \frac{q l}{2 \cos\beta}\right), \qquad
        T = \frac{H}{\cos\beta}

    Skobey (1964) compares his method with one of this name, but does not print it.

    Parameters
    ----------
    span, rise : m
        These and the rest are as in `rolling_load`.
    rope_weight : N/m
    load : N
    x, sag : m

    Examples
    --------
    >>> single_parabola(span=300, rise=0, rope_weight=20, load=10e3, x=150, sag=30).tension
    32500.0
    """
    _require_inside(x, span)
    chord = np.hypot(span, rise)
    horizontal = x * (span - x) / (span * sag) * (load + rope_weight * chord / 2)
    return CarriageForces(
        tension=horizontal * chord / span, left_horizontal=horizontal, right_horizontal=horizontal
    )


@checked
def two_parabolas(
    *, span: Length, rise: Offset, rope_weight: Rate, load: Force, x: Length, sag: Length
) -> CarriageForces:
    r"""Tension at a rolling carriage that is held by a horizontal force, with a parabola each side.

    .. math:: T = \frac{Q + \frac{q}{2} (l_1 \cos\alpha_1 + l_2 \cos\alpha_2)}
        {\sin\alpha_1 + \sin\alpha_2}, \qquad H_i = \left(T + \frac{q h_i}{2}\right) \cos\alpha_i

    A segment's chord climbs :math:`h_i` over :math:`l_i`, at the angle :math:`\alpha_i`, from the
    carriage to its support. Source: Skobey (1964), equations (4) and (5). As printed, (4) counts
    only half of the rope's weight.

    Parameters
    ----------
    span, rise : m
        These and the rest are as in `rolling_load`.
    rope_weight : N/m
    load : N
    x, sag : m

    Examples
    --------
    >>> round(two_parabolas(span=300, rise=0, rope_weight=20, load=10e3, x=150, sag=30).tension)
    32995
    """
    _require_inside(x, span)
    left_rise = sag - rise * x / span
    right_rise = left_rise + rise
    left, right = np.hypot(x, left_rise), np.hypot(span - x, right_rise)
    carried = load + rope_weight / 2 * (x**2 / left + (span - x) ** 2 / right)
    tension = carried / (left_rise / left + right_rise / right)
    return CarriageForces(
        tension=tension,
        left_horizontal=(tension + rope_weight * left_rise / 2) * x / left,
        right_horizontal=(tension + rope_weight * right_rise / 2) * (span - x) / right,
    )


@checked
def climb_angle(*, left_horizontal: Load, right_horizontal: Load, load: Load) -> Slope:
    r"""Slope that a rolling carriage climbs, :math:`\tan\gamma = (H_1 - H_2)/Q`.

    Source: Skobey (1964), equation (6). It holds for a carriage held by a horizontal force.

    Parameters
    ----------
    left_horizontal, right_horizontal : N
        From `rolling_load` or `two_parabolas`.
    load : N
        Weight of the carriage and what it carries.

    Examples
    --------
    >>> round(climb_angle(left_horizontal=33e3, right_horizontal=30e3, load=10e3), 3)
    0.291
    """
    return np.arctan2(left_horizontal - right_horizontal, load)
