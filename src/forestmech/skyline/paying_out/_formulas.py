"""What a stop of the winch adds to the tension: the bounce of the load, and a wave in the rope."""

from dataclasses import dataclass

import numpy as np

from forestmech.bases import definition
from forestmech.inputs import checked, require
from forestmech.quantities import (
    GRAVITY,
    AngularSpeed,
    Distance,
    Duration,
    Efficiency,
    Factor,
    Force,
    Length,
    Load,
    Mass,
    Offset,
    Rate,
    Speed,
    Value,
)
from forestmech.skyline._rope import (
    _Time,
)


def _require_inside(x: Value, span: Value) -> None:
    require(x < span, "the carriage must be inside the span, so x less than span", x=x, span=span)


@dataclass(frozen=True, kw_only=True)
class Bounce:
    """A carriage on two straight lines, as a mass on a spring.

    Parameters
    ----------
    length : m
        Of the two lines together.
    length_per_sag : number
        How much rope it takes to lower the carriage by a metre.
    mass : kg
        The load and a third of the rope.
    stiffness : N/m
        Against a vertical movement of the carriage.
    angular_frequency : rad/s
    tension_per_sag : N/m
        Growth of the tension as the carriage is forced down with the winch stopped.
    """

    length: Length
    length_per_sag: Factor
    mass: Mass
    stiffness: Rate
    angular_frequency: AngularSpeed
    tension_per_sag: Rate


@checked
def bounce(
    *,
    span: Length,
    rise: Offset,
    x: Length,
    sag: Length,
    rope_weight: Rate,
    axial_stiffness: Load,
    load: Force,
    tension: Force,
) -> Bounce:
    r"""Small vertical vibration of a rolling carriage, with each segment taken as straight.

    .. math:: M = \frac{Q + qL/3}{g}, \qquad c = \frac{EA}{L} L'^2 + T_0 L'', \qquad
        \omega = \sqrt{c/M}

    Here :math:`L` is the length of the two lines, and a prime is a derivative by the sag. Source:
    Skobey (1964), equations (7) to (11), without his series for small slopes.

    Parameters
    ----------
    span, rise : m
        Horizontal and vertical distance from the support at the origin to the other.
    x, sag : m
        The carriage's horizontal distance from the origin, and its depth below the chord at rest.
    rope_weight : N/m
    axial_stiffness : N
        The rope's modulus times its metallic area, EA.
    load : N
        Weight of the carriage and what it carries.
    tension : N
        Static tension at the carriage.

    Examples
    --------
    >>> motion = bounce(span=300, rise=80, x=150, sag=30, rope_weight=18, axial_stiffness=20e6,
    ...                 load=10e3, tension=35e3)
    >>> round(motion.mass), round(motion.angular_frequency, 2)
    (1213, 2.64)
    """
    _require_inside(x, span)
    runs = x, span - x
    drops = sag - rise * x / span, sag + rise * (span - x) / span
    left, right = np.hypot(runs[0], drops[0]), np.hypot(runs[1], drops[1])
    length, first = left + right, drops[0] / left + drops[1] / right
    second = runs[0] ** 2 / left**3 + runs[1] ** 2 / right**3
    mass = (load + rope_weight * length / 3) / GRAVITY
    tension_per_sag = axial_stiffness * first / length
    stiffness = tension_per_sag * first + tension * second
    return Bounce(
        length=length,
        length_per_sag=first,
        mass=mass,
        stiffness=stiffness,
        angular_frequency=np.sqrt(stiffness / mass),
        tension_per_sag=tension_per_sag,
    )


@checked
def braking_factor(*, period: Duration, braking_time: _Time) -> Efficiency:
    r"""Greatest overshoot under steady braking, as a share of that after a dead stop.

    .. math:: k_b = \frac{\sin \min(\omega t_b/2,\ \pi/2)}{\omega t_b/2}

    The peak comes after a short braking and during a long one. This is the book's own addition.

    Parameters
    ----------
    period : s
        Of the bounce, :math:`2\pi/\omega`.
    braking_time : s
        In which the speed falls steadily to zero.

    Examples
    --------
    >>> round(braking_factor(period=3, braking_time=3), 3)
    0.318
    """
    phase = np.pi * braking_time / period
    return np.where(phase < np.pi / 2, np.sinc(phase / np.pi), 1 / phase)


@checked
def wave_tension(
    *, speed: Speed, braking_time: _Time, length: Length, rope_weight: Rate, axial_stiffness: Load
) -> Force:
    r"""Rise in tension that stops the rope's own mass, as a wave of stretch runs along it.

    .. math:: \Delta T_w = v \min\left(\sqrt{EA\,q/g},\ \frac{2 q L}{g t_b}\right)

    The second term holds if braking outlasts the wave's echo. This is the book's own addition.

    Parameters
    ----------
    speed : m/s
        At which the rope leaves the winch.
    braking_time : s
        In which the speed falls steadily to zero.
    length : m
        Of the rope.
    rope_weight : N/m
    axial_stiffness : N
        The rope's modulus times its metallic area, EA.

    Examples
    --------
    >>> round(wave_tension(speed=0.4, braking_time=1, length=320, rope_weight=18,
    ...                    axial_stiffness=20e6))
    470
    """
    mass = rope_weight / GRAVITY
    echo_time = 2 * length * np.sqrt(mass / axial_stiffness)
    return 2 * mass * length * speed / np.maximum(braking_time, echo_time)


@definition("The source's method as printed, with a force that equilibrium does not give.")
@checked
def skobey_peak_tension(
    *,
    span: Length,
    rise: Offset,
    x: Length,
    sag: Length,
    rope_weight: Rate,
    axial_stiffness: Load,
    load: Force,
    amplitude: Distance,
) -> Force:
    r"""Peak tension at the carriage as the source computes it. To design, use `design`.

    .. math:: T_{max} = \frac{(Mg + 2RK + \Phi)\, x (l - x)}{(f + K)\, l}
        \left[1 + \frac{1}{2} \left(\frac{f + K}{l - x} + \tan\beta\right)^2\right]

    Source: Skobey (1964), equations (7) to (14), with the factors :math:`l` in (10) and :math:`x`
    in (14) that their dimensions need. His :math:`2R` is the stiffness and :math:`\Phi` a force
    that his series leave unbalanced.

    Parameters
    ----------
    span, rise, x, sag : m
        These and the next three are as in `bounce`, with the origin at the lower support.
    rope_weight : N/m
    axial_stiffness, load : N
    amplitude : m
        How far the carriage dips below its place of rest.

    Examples
    --------
    >>> round(skobey_peak_tension(span=300, rise=80, x=150, sag=30, rope_weight=18,
    ...                           axial_stiffness=20e6, load=10e3, amplitude=1), -2)
    64400.0
    """
    _require_inside(x, span)
    require(rise >= 0, "the origin must be the lower support, so rise at least 0", rise=rise)
    grade, arms = rise / span, x * (span - x)
    weight = load + (1 / 3 + sag**2 / (6 * arms) + grade**2 / 6) * rope_weight * span
    excess, peak_excess = ((f / (span - x) + grade) ** 2 / 2 for f in (sag, sag + amplitude))
    elastic = axial_stiffness * sag**2 * span / (np.hypot(1, grade) * arms**2)
    dynamic = (elastic + weight * (1 + excess) / sag) * amplitude + weight * excess
    return (weight + dynamic) * arms / ((sag + amplitude) * span) * (1 + peak_excess)
