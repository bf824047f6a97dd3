"""A carriage that rolls on the skyline, with an exact catenary on each side of it.

Each segment is measured from the carriage towards its support; row 0 of an array is the left
segment. Its one unknown is its half turn, ψ = ql/2H, which fixes its shape between given ends.
"""

import functools
from dataclasses import dataclass

import numpy as np

from forestmech.inputs import checked
from forestmech.quantities import FloatArray, Force, Length, Load, Offset, Rate, SignedForce
from forestmech.skyline._approximate import _require_inside
from forestmech.skyline._hanging import _middle_angle
from forestmech.skyline._newton import _columns, _converge


@dataclass(frozen=True, kw_only=True)
class LoadedRope:
    """A skyline with a rolling carriage on it.

    Parameters
    ----------
    sag : m
        Depth of the carriage below the chord.
    tension : N
        In the skyline at the carriage, where it is the same on both sides.
    left_tension, right_tension : N
        At the support at the origin, and at the other.
    left_horizontal, right_horizontal : N
        Horizontal tension in each segment.
    haul_force : N
        The pull that holds the carriage; positive if it is away from the origin.
    length : m
        Length of the rope as it hangs.
    mean_tension : N
        Averaged over that length.
    """

    sag: Length
    tension: Load
    left_tension: Load
    right_tension: Load
    left_horizontal: Load
    right_horizontal: Load
    haul_force: SignedForce
    length: Length
    mean_tension: Load


def _advance(turn: FloatArray, data: FloatArray, hauled: bool) -> tuple[FloatArray, FloatArray]:
    """Take one step of Newton's method. Forces are over q, and derivatives are by ln ψ."""
    run, gradient, load = data[:2], data[2:4], data[4]
    middle = _middle_angle(gradient, turn)
    angle = middle - turn
    d_angle = np.tanh(middle) * (1 - turn / np.tanh(turn)) - turn
    slope, secant = np.sinh(angle), np.cosh(angle)
    horizontal = run / (2 * turn)
    tension = horizontal * secant
    d_tension = slope / secant * d_angle - 1
    mismatch = np.log(tension[0] / tension[1])

    if hauled:
        # Forces across the steeper segment, in which the mainline has no part.
        flatter = horizontal[0] > horizontal[1]
        kink = load / np.maximum(*horizontal)
        side = np.array([flatter, ~flatter])
        eased = slope - kink * side
        lift = np.arcsinh(eased).sum(0)
        d_lift = (secant * d_angle - kink * side) / np.sqrt(1 + eased**2)
    else:
        # V1 + V2 = Q, in a form that stays sensitive when a segment is nearly vertical.
        kink = load * np.sqrt(secant[0] * secant[1] / (horizontal[0] * horizontal[1]))
        lift = angle[0] + angle[1] - np.arcsinh(kink)
        d_lift = d_angle - kink / np.sqrt(1 + kink**2) * (1 + d_tension / 2)

    determinant = d_tension[0] * d_lift[1] + d_tension[1] * d_lift[0]
    change = np.array(
        [-mismatch * d_lift[1] - lift * d_tension[1], mismatch * d_lift[0] - lift * d_tension[0]]
    )
    change /= determinant
    size = np.maximum(*np.abs(change))
    return turn * (1 + change / np.maximum(1, 2 * size)), size


def _solve(table: FloatArray, shape: tuple[int, ...], *, hauled: bool) -> LoadedRope:
    span, rise, weight, load, x, sag = table
    run = np.array([x, span - x])
    gradient = sag / run + np.array([-rise, rise]) / span
    secant = np.sqrt(1 + gradient**2)

    # Start from straight segments, each of which hangs half its weight on the carriage.
    weights = run * secant
    lifted = load / weight * (secant.min(0) / secant.max(0) if hauled else 1)
    guess = (lifted + weights.sum(0) / 2) / (gradient / secant).sum(0)
    start = np.arcsinh(weights / (2 * guess))
    data = np.vstack([run, gradient, load / weight])
    turn = _converge(functools.partial(_advance, hauled=hauled), start, data)

    middle = _middle_angle(gradient, turn)
    horizontal = weight * run / (2 * turn)
    tension = horizontal[0] * np.cosh(middle[0] - turn[0])
    ends = tension + weight * run * gradient
    length = (run * np.cosh(middle) * np.sinh(turn) / turn).sum(0)
    pull = horizontal * run / 2 * (1 + np.cosh(2 * middle) * np.sinh(2 * turn) / (2 * turn))
    haul = horizontal[0] - horizontal[1]
    results = {
        "sag": sag,
        "tension": tension,
        "left_tension": ends[0],
        "right_tension": ends[1],
        "left_horizontal": horizontal[0],
        "right_horizontal": horizontal[1],
        "haul_force": haul * tension / horizontal.min(0) if hauled else haul,
        "length": length,
        "mean_tension": pull.sum(0) / length,
    }
    return LoadedRope(**{name: value.reshape(shape) for name, value in results.items()})


@checked
def rolling_load(
    *, span: Length, rise: Offset, rope_weight: Rate, load: Force, x: Length, sag: Length
) -> LoadedRope:
    r"""Two catenaries that meet at a rolling carriage, which a horizontal force holds in place.

    .. math:: H_1 \cosh\theta_1 = H_2 \cosh\theta_2 = T, \qquad
        H_1 \sinh\theta_1 + H_2 \sinh\theta_2 = Q

    Each segment leaves the carriage with the slope :math:`\sinh\theta_i`. Source: the exact method
    of Skobey (1964), who does not print its equations.

    Parameters
    ----------
    span, rise : m
        Horizontal and vertical distance from the support at the origin to the other.
    rope_weight : N/m
        Weight of a metre of rope.
    load : N
        Weight of the carriage and what it carries.
    x : m
        Horizontal distance of the carriage from the origin.
    sag : m
        Depth of the carriage below the chord.

    Raises
    ------
    ValueError
        If the carriage is not between the supports and below the chord.

    Examples
    --------
    >>> rope = rolling_load(span=300, rise=80, rope_weight=18, load=10e3, x=150, sag=30)
    >>> round(rope.tension), round(rope.haul_force)
    (35284, 2572)
    """
    _require_inside(x, span)
    return _solve(*_columns(span, rise, rope_weight, load, x, sag), hauled=False)


@checked
def hauled_load(
    *, span: Length, rise: Offset, rope_weight: Rate, load: Force, x: Length, sag: Length
) -> LoadedRope:
    r"""As `rolling_load`, but held by a weightless mainline that follows the steeper segment.

    .. math:: H_1 \cosh\theta_1 = H_2 \cosh\theta_2 = T, \qquad
        \max(H_1, H_2) (\sinh\theta_1 + \sinh\theta_2) = Q

    The mainline then lifts a part of the load. This is the book's own addition.

    Parameters
    ----------
    span, rise : m
        These and the rest are as in `rolling_load`.
    rope_weight : N/m
    load : N
    x, sag : m

    Examples
    --------
    >>> rope = hauled_load(span=300, rise=80, rope_weight=18, load=10e3, x=150, sag=30)
    >>> round(rope.tension), round(rope.haul_force)
    (32565, 2517)
    """
    _require_inside(x, span)
    return _solve(*_columns(span, rise, rope_weight, load, x, sag), hauled=True)
