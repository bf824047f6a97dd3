"""The take-up: an idle pulley between two parallel sides, pulled by a weight or a spring."""

from typing import Annotated

import numpy as np

from forestmech.elements import capstan
from forestmech.elements.capstan import WrapAngle
from forestmech.inputs import checked, require
from forestmech.quantities import (
    Coefficient,
    Distance,
    Factor,
    Force,
    Kind,
    Length,
    Load,
    Margin,
    MassPerLength,
    Offset,
    PartialShare,
    Speed,
    Value,
)
from forestmech.rope_saw import _bow
from forestmech.rope_saw._drive import LOSS_FACTOR, _sufficient_grip

# Unlike a spring's rate, this is 0 for a weight.
TakeUpRate = Annotated[Value, Kind("N/m", at_least=0)]


@checked
def take_up_force(
    *,
    slack_tension: Force,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    r"""Force that holds the take-up pulley, :math:`F_t = (1 + k) T_2 - 2 q v^2`.

    All the idle losses are put at this pulley. If some arise elsewhere, the force is slightly more
    than the slack-side tension needs.

    Parameters
    ----------
    slack_tension : N
        Tension of the side that comes from the drive. For the rest see `branch_tensions`.
    rope_mass : kg/m
    speed : m/s
    loss_factor : number

    Raises
    ------
    ValueError
        If the rope is too fast to press on the pulley.

    Examples
    --------
    >>> round(take_up_force(slack_tension=654, rope_mass=0.3, speed=20))
    1120
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    force = (1 + loss_factor) * slack_tension - 2 * lift
    require(
        force >= 0,
        "slack_tension is too low for the speed: the rope lifts off the take-up pulley",
        slack_tension=slack_tension,
        centrifugal_tension=lift,
    )
    return force


@checked
def slack_tension(
    *,
    take_up_force: Force,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    r"""Slack-side tension under a given take-up force, :math:`T_2 = (F_t + 2 q v^2) / (1 + k)`.

    Parameters
    ----------
    take_up_force : N
        Pull on the take-up pulley's axle. For the rest see `branch_tensions`.
    rope_mass : kg/m
    speed : m/s
    loss_factor : number

    Examples
    --------
    >>> round(slack_tension(take_up_force=1120, rope_mass=0.3, speed=20))
    654
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    return (take_up_force + 2 * lift) / (1 + loss_factor)


@checked
def take_up_travel(
    *,
    take_up_rate: TakeUpRate,
    loop_length: Length,
    axial_stiffness: Load,
    stretch: PartialShare,
    cutting_force: Force,
    rope_mass: MassPerLength,
    speed: Speed,
    bow_length: Distance = 0,
) -> Offset:
    r"""Outward movement of the take-up pulley from where it was set, with the rope new and still.

    .. math:: x = \frac{2 L (q v^2 + F_c / 4 + EA \varepsilon) - 2 EA u}{4 EA + c L}

    The cut is midway between the pulleys, and the rope stays taut. Without `bow_length` the
    cutting side is straight, as it is when idle; for a cut see `cutting_take_up_force`.

    Parameters
    ----------
    take_up_rate : N/m
        Force that the take-up loses for each metre of travel: 0 for a weight, the rate of a
        spring, or that of the frame for a screw.
    loop_length : m
        Length of the whole rope.
    axial_stiffness : N
        The rope's modulus times its area of steel.
    stretch : number
        Strain that tension does not account for, from bedding-in, wear or heat.
    cutting_force : N
        For this and the rest see `branch_tensions`.
    rope_mass : kg/m
    speed : m/s
    bow_length : m
        Extra rope that the bow takes. It draws the pulley inwards.

    Examples
    --------
    >>> round(take_up_travel(take_up_rate=5e3, loop_length=10, axial_stiffness=1.5e6,
    ...     stretch=0.003, cutting_force=2000, rope_mass=0.3, speed=20), 4)
    0.0169
    """
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    drawn_out = lift + cutting_force / 4 + axial_stiffness * (stretch - bow_length / loop_length)
    return 2 * loop_length * drawn_out / (4 * axial_stiffness + take_up_rate * loop_length)


@checked
def running_take_up_force(
    *,
    initial_tension: Force,
    take_up_rate: TakeUpRate,
    loop_length: Length,
    axial_stiffness: Load,
    stretch: PartialShare,
    cutting_force: Force,
    rope_mass: MassPerLength,
    speed: Speed,
    bow_length: Distance = 0,
) -> Force:
    r"""Take-up force of a running saw, :math:`F_t = 2 F_0 - c x`, or 0 if the rope is loose.

    Without `bow_length` the cutting side is straight. `cutting_take_up_force` finds the bow.

    Parameters
    ----------
    initial_tension : N
        Tension to which the new rope was set at rest. For the rest see `take_up_travel`.
    take_up_rate : N/m
    loop_length : m
    axial_stiffness, cutting_force : N
    stretch : number
    rope_mass : kg/m
    speed : m/s
    bow_length : m

    Examples
    --------
    >>> round(running_take_up_force(initial_tension=600, take_up_rate=5e3, loop_length=10,
    ...     axial_stiffness=1.5e6, stretch=0.003, cutting_force=2000, rope_mass=0.3, speed=20))
    1115
    """
    travel = take_up_travel(
        take_up_rate=take_up_rate,
        loop_length=loop_length,
        axial_stiffness=axial_stiffness,
        stretch=stretch,
        cutting_force=cutting_force,
        rope_mass=rope_mass,
        speed=speed,
        bow_length=bow_length,
    )
    return np.maximum(2 * initial_tension - take_up_rate * travel, 0)


@checked
def cutting_take_up_force(
    *,
    initial_tension: Force,
    take_up_rate: TakeUpRate,
    loop_length: Length,
    axial_stiffness: Load,
    stretch: PartialShare,
    cutting_force: Load,
    feed_ratio: Factor,
    pulley_spacing: Length,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    """Take-up force in a cut, with the bow at which the take-up gives what the cutters need.

    A deeper bow draws the pulley in and so raises its force, while it needs less tension. One bow
    therefore satisfies both `running_take_up_force` and `feeding_tension`.

    Parameters
    ----------
    feed_ratio, loss_factor : number
        See `bow_angle`.
    pulley_spacing : m
        Between the two axles. For the rest see `running_take_up_force`.
    initial_tension, axial_stiffness, cutting_force : N
    take_up_rate : N/m
    loop_length : m
    stretch : number
    rope_mass : kg/m
    speed : m/s

    Examples
    --------
    >>> round(cutting_take_up_force(initial_tension=1200, take_up_rate=5e3, loop_length=10,
    ...     axial_stiffness=2.7e6, stretch=0, cutting_force=2000, feed_ratio=0.3,
    ...     pulley_spacing=4, rope_mass=0.4, speed=20))
    2492
    """
    cut = {"cutting_force": cutting_force, "rope_mass": rope_mass, "speed": speed}
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    # Bisection, since it works on whole arrays and each step gains one bit.
    angle: Value = np.pi / 4
    for bit in range(3, 48):
        force = running_take_up_force(
            initial_tension=initial_tension,
            take_up_rate=take_up_rate,
            loop_length=loop_length,
            axial_stiffness=axial_stiffness,
            stretch=stretch,
            bow_length=_bow.bow_length(bow_angle=angle, pulley_spacing=pulley_spacing),
            **cut,
        )
        needed = _bow.feeding_tension(
            bow_angle=angle, feed_ratio=feed_ratio, loss_factor=loss_factor, **cut
        )
        is_enough = force + 2 * lift > (1 + loss_factor) * needed
        angle = angle + np.where(is_enough, -np.pi, np.pi) / 2**bit
    return force


@checked
def printed_take_up_force(
    *,
    cutting_force: Force,
    friction: Coefficient,
    wrap_angle: WrapAngle,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
    grip_reserve: Margin = 1,
) -> Force:
    r"""Take-up force by equation (18) of Ryabukhin et al. (2022). **Do not design with it.**

    With :math:`G = e^{\mu\varphi}`,

    .. math:: F_t = F_c (G + 1) \left(\frac{m}{G - k} - \frac{1}{G - 1}\right)
        + q v^2 (G + 1) \left(\frac{G - 1}{G - k} - 1\right)

    It can be too small to prevent slip, and is here for comparison with `take_up_force`.

    Parameters
    ----------
    cutting_force : N
        For all the parameters see `branch_tensions`.
    friction, loss_factor, grip_reserve : number
    wrap_angle : rad
    rope_mass : kg/m
    speed : m/s

    Examples
    --------
    >>> round(printed_take_up_force(cutting_force=2000, friction=0.8, wrap_angle=2.2,
    ...     rope_mass=0.3, speed=20, grip_reserve=1.2))
    637
    """
    grip = _sufficient_grip(friction, wrap_angle, loss_factor)
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    for_cut = cutting_force * (grip_reserve / (grip - loss_factor) - 1 / (grip - 1))
    return (grip + 1) * (for_cut + lift * ((grip - 1) / (grip - loss_factor) - 1))
