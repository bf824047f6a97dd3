"""The bow of the cutting side, which alone presses the cutters into the wood.

The cut is narrow and midway between the pulleys, which gives the deepest bow.
"""

import math
from typing import Annotated

import numpy as np

from forestmech.elements import capstan
from forestmech.inputs import checked, require
from forestmech.quantities import (
    AcuteAngle,
    Distance,
    Factor,
    Force,
    Kind,
    Length,
    Margin,
    MassPerLength,
    Speed,
    Value,
)
from forestmech.rope_saw._drive import LOSS_FACTOR, _working_tension

BowAngle = Annotated[Value, Kind("rad", at_least=0, below=math.pi / 2)]


@checked
def bow_angle(
    *,
    slack_tension: Force,
    cutting_force: Force,
    feed_ratio: Factor,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> BowAngle:
    r"""Slope of the rope on each side of the cut.

    .. math:: \delta = \frac{f}{2} \ln\frac{k T_2 + F_c - q v^2}{k T_2 - q v^2}

    Parameters
    ----------
    slack_tension : N
        Tension of the side that leaves the drive.
    feed_ratio : number
        Force that presses a cutter into the wood, over the force with which it cuts.
    cutting_force : N
        For this and the rest see `branch_tensions`.
    rope_mass : kg/m
    speed : m/s
    loss_factor : number

    Raises
    ------
    ValueError
        If the rope is too slack to make this cut at any bow.

    Examples
    --------
    >>> round(bow_angle(slack_tension=680, cutting_force=2000, feed_ratio=0.3, rope_mass=0.3,
    ...     speed=20), 3)
    0.217
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    pressing = loss_factor * slack_tension - lift
    angle = _angle(pressing, cutting_force, feed_ratio)
    require(
        (pressing > 0) & (angle < math.pi / 2),
        "slack_tension is too low to press the cutters in at any bow",
        slack_tension=slack_tension,
        centrifugal_tension=lift,
    )
    return angle


@checked
def feeding_tension(
    *,
    bow_angle: AcuteAngle,
    cutting_force: Force,
    feed_ratio: Factor,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    r"""Slack-side tension at which the rope makes its cut with a given bow.

    .. math:: T_{2,f} = \frac{1}{k} \left(q v^2 + \frac{F_c}{e^{2\delta/f} - 1}\right)

    Parameters
    ----------
    bow_angle : rad
        Slope of the rope on each side of the cut. For the rest see `bow_angle`.
    cutting_force : N
    feed_ratio, loss_factor : number
    rope_mass : kg/m
    speed : m/s

    Examples
    --------
    >>> round(feeding_tension(bow_angle=0.149, cutting_force=2000, feed_ratio=0.3, rope_mass=0.3,
    ...     speed=20))
    1200
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    return (lift + cutting_force / np.expm1(2 * bow_angle / feed_ratio)) / loss_factor


@checked
def feed_force(
    *,
    slack_tension: Force,
    cutting_force: Force,
    bow_angle: BowAngle,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    r"""Push of the frame that holds a bow, :math:`F_f = (T_1 + k T_2 - 2 q v^2) \sin\delta`.

    Parameters
    ----------
    bow_angle : rad
        Slope of the rope on each side of the cut. For the rest see `bow_angle`.
    slack_tension, cutting_force : N
    rope_mass : kg/m
    speed : m/s
    loss_factor : number

    Raises
    ------
    ValueError
        If the rope is too fast to press on the wood.

    Examples
    --------
    >>> round(feed_force(slack_tension=680, cutting_force=2000, bow_angle=0.217, rope_mass=0.3,
    ...     speed=20))
    695
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    entering = loss_factor * slack_tension
    require(
        entering >= lift,
        "slack_tension is too low for the speed: the rope lifts off the wood",
        slack_tension=slack_tension,
        centrifugal_tension=lift,
    )
    leaving = _working_tension(slack_tension, cutting_force, loss_factor)
    return (entering + leaving - 2 * lift) * np.sin(bow_angle)


@checked
def bow_depth(*, bow_angle: BowAngle, pulley_spacing: Length) -> Distance:
    r"""Distance by which the cut lags behind the pulleys, :math:`h = (l/2) \tan\delta`.

    Parameters
    ----------
    bow_angle : rad
        Slope of the rope on each side of the cut.
    pulley_spacing : m
        Between the two axles.

    Examples
    --------
    >>> round(bow_depth(bow_angle=0.217, pulley_spacing=4), 3)
    0.441
    """
    return pulley_spacing / 2 * np.tan(bow_angle)


@checked
def bow_length(*, bow_angle: BowAngle, pulley_spacing: Length) -> Distance:
    r"""Extra rope that a bow takes, :math:`u = l (1/\cos\delta - 1)`.

    Parameters
    ----------
    bow_angle : rad
        For both parameters see `bow_depth`.
    pulley_spacing : m

    Examples
    --------
    >>> round(bow_length(bow_angle=0.149, pulley_spacing=4), 4)
    0.0448
    """
    return pulley_spacing * (1 / np.cos(bow_angle) - 1)


def _angle(pressing: Value, cutting_force: Value, feed_ratio: Value) -> Value:
    # The wood is a drum whose coefficient of friction is 1 / feed_ratio.
    return feed_ratio / 2 * np.log1p(cutting_force / pressing)
