"""A load clamped to an elastic rope of fixed length."""

from dataclasses import dataclass

import numpy as np

from forestmech.inputs import checked, require
from forestmech.quantities import Distance, FloatArray, Force, Length, Load, Offset, Rate, Value
from forestmech.skyline._newton import _columns, _converge

# Far more than any wire rope survives, so only a wrong length is refused.
_MOST_STRAIN = 0.1


@dataclass(frozen=True, kw_only=True)
class ClampedRope:
    """A rope with a load fixed to it.

    Parameters
    ----------
    x, z : m
        Where the load hangs, measured from the support at the origin.
    sag : m
        Its depth below the chord.
    horizontal_tension : N
        The same in both segments.
    left_tension, right_tension : N
        At the support at the origin, and at the other.
    """

    x: Offset
    z: Offset
    sag: Offset
    horizontal_tension: Load
    left_tension: Load
    right_tension: Load


def _require_stiff(axial_stiffness: Value, breaking_force: Value) -> None:
    # A stiffness typed in kN or MN would otherwise pass, and err on the unsafe side.
    require(
        axial_stiffness > breaking_force,
        "axial_stiffness must exceed breaking_force, as no skyline doubles its length before it"
        " breaks; give both in N",
        axial_stiffness=axial_stiffness,
        breaking_force=breaking_force,
    )


def _require_reach(rope_length: Value, chord: Value) -> None:
    rule = f"the rope cannot reach between the supports without stretching over {_MOST_STRAIN:.0%}"
    require(chord <= (1 + _MOST_STRAIN) * rope_length, rule, rope_length=rope_length, chord=chord)


def _branches(forces: FloatArray, data: FloatArray) -> tuple[FloatArray, ...]:
    """Return each segment's run and rise, and their derivatives by H and V. Forces are over q."""
    horizontal, vertical = forces
    length, stretch, before, after = data[:2], data[2:4], vertical + data[4:6], vertical + data[6:8]
    square = horizontal**2
    first, last = np.sqrt(square + before**2), np.sqrt(square + after**2)
    # The tanh of the half turn. Written with it, nothing cancels as the rope grows taut.
    bend = length / (first + last)
    turn = 2 * np.arctanh(bend)
    lift, product = before + after, first * last
    sine_gain = 2 * square * bend / ((1 - bend**2) * product)
    return (
        horizontal * (turn + stretch),
        lift * (bend + stretch / 2),
        turn - sine_gain + stretch,
        -horizontal * bend * lift / product,
        sine_gain + stretch,
    )


def _advance(forces: FloatArray, data: FloatArray) -> tuple[FloatArray, FloatArray]:
    run, rise, run_by_h, run_by_v, rise_by_v = (p[0] + p[1] for p in _branches(forces, data))
    short, low = data[8] - run, data[9] - rise
    change = np.array([rise_by_v * short - run_by_v * low, run_by_h * low - run_by_v * short])
    change /= run_by_h * rise_by_v - run_by_v**2
    # A step that is small beside the tension in the slacker segment cannot overshoot far.
    slacker = np.minimum(*np.abs(forces[1] + (data[4:6] + data[6:8]) / 2))
    size = np.maximum(np.abs(change[0]) / forces[0], np.abs(change[1]) / (forces[0] + slacker))
    return forces + change / np.maximum(1, 2 * size), size


def _shallow_tension(
    span: Value, chord: Value, length: Value, stiffness: Value, load: Value, share: Value
) -> FloatArray:
    """Estimate H/q by the theory of small sags: slack + stretch·H = bending/H²."""
    shear = share * (1 - share) * load * (load + length) + length**2 / 12
    bending = shear * span**4 / (2 * chord**3)
    slack, stretch = length - chord, length * chord / (span * stiffness)
    tension = np.cbrt(bending / stretch) + np.maximum(-slack, 0) / stretch
    tension /= np.maximum(1, tension * np.sqrt(np.maximum(slack, 0) / bending))
    for _ in range(2):
        excess = (stretch * tension + slack) * tension**2 - bending
        tension = tension - excess / (tension * (3 * stretch * tension + 2 * slack))
    return np.asarray(tension)


@checked
def clamped_load(
    *,
    span: Length,
    rise: Offset,
    rope_length: Length,
    rope_weight: Rate,
    axial_stiffness: Load,
    load: Force,
    position: Distance,
) -> ClampedRope:
    r"""Equilibrium of an elastic rope with a load fixed to one point of it.

    .. math:: l = \int_0^{L_0} \left(\frac{H}{T} + \frac{H}{EA}\right) ds, \qquad
        h = \int_0^{L_0} \left(\frac{V}{T} + \frac{V}{EA}\right) ds

    The vertical part :math:`V` of the tension grows by :math:`q` a metre, and by :math:`Q` at the
    load. This is the book's own addition.

    Parameters
    ----------
    span, rise : m
        Horizontal and vertical distance from the support at the origin to the other.
    rope_length : m
        Unstretched length. It may be a little less than the chord.
    rope_weight : N/m
        Weight of an unstretched metre.
    axial_stiffness : N
        The rope's modulus times its metallic area, EA.
    load : N
        Weight of the carriage and what it carries.
    position : m
        Unstretched length of rope from the origin to the load.

    Raises
    ------
    ValueError
        If the load is beyond the rope's end, or the rope is far too short for the span.

    Examples
    --------
    >>> rope = clamped_load(span=300, rise=80, rope_length=315, rope_weight=18,
    ...                     axial_stiffness=20e6, load=10e3, position=150)
    >>> round(rope.x, 2), round(rope.z, 2), round(rope.horizontal_tension)
    (149.8, 11.06, 33301)
    """
    rule = "the load must be on the rope, so position must be at most rope_length"
    require(position <= rope_length, rule, position=position, rope_length=rope_length)
    _require_reach(rope_length, np.hypot(span, rise))
    return _clamp(span, rise, rope_length, rope_weight, axial_stiffness, load, position)


def _clamp(*inputs: Value) -> ClampedRope:
    """Take the inputs of `clamped_load` in order, however far the rope must stretch."""
    span, rise, rope_length, rope_weight, axial_stiffness, load, position = inputs
    table, shape = _columns(
        span, rise, rope_length, axial_stiffness / rope_weight, load / rope_weight, position
    )
    run, climb, length, stiffness, jump, left = table
    share, right = left / length, length - left
    horizontal = _shallow_tension(run, np.sqrt(run**2 + climb**2), length, stiffness, jump, share)
    vertical = horizontal * climb / run - length / 2 - jump * (1 - share)
    ends = [np.zeros_like(left), left + jump, left, length + jump]
    data = np.array([left, right, left / stiffness, right / stiffness, *ends, run, climb])
    forces = _converge(_advance, np.array([horizontal, vertical]), data)

    x, z = (part[0].reshape(shape) for part in _branches(forces, data)[:2])
    horizontal, vertical = rope_weight * forces[0].reshape(shape), forces[1].reshape(shape)
    return ClampedRope(
        x=x,
        z=z,
        sag=rise * x / span - z,
        horizontal_tension=horizontal,
        left_tension=np.hypot(horizontal, rope_weight * vertical),
        right_tension=np.hypot(horizontal, rope_weight * (vertical + rope_length) + load),
    )
