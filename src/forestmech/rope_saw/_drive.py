"""The driving pulley: how hard it can pull, and what tensions a cut needs."""

from dataclasses import dataclass

import numpy as np

from forestmech.bases import empirical
from forestmech.elements import capstan
from forestmech.elements.capstan import WrapAngle
from forestmech.inputs import checked, require
from forestmech.quantities import (
    Coefficient,
    Efficiency,
    Force,
    Length,
    Load,
    Margin,
    MassPerLength,
    Moment,
    PartialShare,
    Speed,
    Value,
)

LOSS_FACTOR = 1.08
"""Ratio of the two tensions of a saw that runs idle, from Ryabukhin et al. (2022)."""


@empirical("Andreev's correction rests partly on tests of wire ropes.")
@checked
def effective_wrap(
    *,
    wrap_angle: WrapAngle,
    friction: Coefficient,
    rope_diameter: Length,
    pulley_radius: Length,
    end_arc_factor: Coefficient = 0,
    section_factor: PartialShare = 0,
    fill_ratio: Efficiency = 1,
) -> WrapAngle:
    r"""Wrap of an ideal rope that grips as a wire rope does, by Andreev's empirical correction.

    .. math:: \varphi = \left(\alpha - \lambda \frac{d}{R}\right)
        \frac{1 - \kappa}{1 + \kappa\mu} \psi

    Source: Ryabukhin et al. (2022), who give neither values nor ranges for the three factors.
    At their defaults the wrap is not reduced.

    Parameters
    ----------
    wrap_angle : rad
        Geometric wrap.
    friction : number
        Coefficient of friction between the rope and the pulley.
    rope_diameter, pulley_radius : m
    end_arc_factor : number
        Length of contact that is lost at the ends of the wrap, in rope diameters.
    section_factor : number
        Andreev's measure of the rope's section.
    fill_ratio : number
        Share of the rope's section that is steel, over the largest such share.

    Raises
    ------
    ValueError
        If the lost ends are longer than the wrap.

    Examples
    --------
    >>> round(effective_wrap(wrap_angle=np.pi, friction=0.8, rope_diameter=0.006,
    ...     pulley_radius=0.3, end_arc_factor=2, section_factor=0.13, fill_ratio=0.9), 3)
    2.2
    """
    lost = end_arc_factor * rope_diameter / pulley_radius
    require(
        lost <= wrap_angle,
        "wrap_angle must be at least the lost arc, end_arc_factor * rope_diameter / pulley_radius",
        wrap_angle=wrap_angle,
        lost_arc=lost,
    )
    return (wrap_angle - lost) * (1 - section_factor) / (1 + section_factor * friction) * fill_ratio


@checked
def limiting_torque(
    *,
    slack_tension: Force,
    pulley_radius: Length,
    friction: Coefficient,
    wrap_angle: WrapAngle,
    rope_mass: MassPerLength,
    speed: Speed,
) -> Moment:
    r"""Torque at which the rope slips, :math:`M_s = R (T_2 - q v^2)(e^{\mu\varphi} - 1)`.

    Source: Ryabukhin et al. (2022), equations (1) and (12). It is 0 for a rope that lifts off.

    Parameters
    ----------
    slack_tension : N
        Tension of the side that leaves the pulley.
    pulley_radius : m
        To the rope's axis. For the other parameters see `branch_tensions`.
    friction : number
    wrap_angle : rad
    rope_mass : kg/m
    speed : m/s

    Examples
    --------
    >>> round(limiting_torque(slack_tension=600, pulley_radius=0.3, friction=0.8, wrap_angle=2.2,
    ...     rope_mass=0.3, speed=20))
    693
    """
    return pulley_radius * _limiting_traction(slack_tension, friction, wrap_angle, rope_mass, speed)


@dataclass(frozen=True, kw_only=True)
class BranchTensions:
    """Tensions in N where the rope runs on to the driving pulley, and where it leaves."""

    tight: Force
    slack: Force


@checked
def branch_tensions(
    *,
    cutting_force: Force,
    friction: Coefficient,
    wrap_angle: WrapAngle,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
    grip_reserve: Margin = 1,
) -> BranchTensions:
    r"""Least tensions at which the drive pulls the rope through a cut, with a safety factor.

    .. math:: T_2 = m \frac{F_c + q v^2 (e^{\mu\varphi} - 1)}{e^{\mu\varphi} - k}, \qquad
        T_1 = k T_2 + F_c

    Source: Ryabukhin et al. (2022), equations (14) and (15). Their (16) is the tension at which
    the rope would slip, which is above ``tight`` when the safety factor against slip exceeds 1.

    Parameters
    ----------
    cutting_force : N
        Pull of the wood along the rope.
    friction : number
        Coefficient of friction between the rope and the pulley.
    wrap_angle : rad
        Wrap on the driving pulley; for a wire rope, the `effective_wrap`.
    rope_mass : kg/m
        Mass of a metre of rope with its cutters.
    speed : m/s
        Speed of the rope.
    loss_factor : number
        Ratio of the two tensions when the saw runs idle.
    grip_reserve : number
        Slack-side tension over the least that prevents slip.

    Raises
    ------
    ValueError
        If the drive cannot grip at any tension.

    Examples
    --------
    >>> rope = branch_tensions(cutting_force=2000, friction=0.8, wrap_angle=2.2, rope_mass=0.3,
    ...     speed=20, grip_reserve=1.2)
    >>> round(rope.tight), round(rope.slack)
    (2706, 654)
    """
    grip = _sufficient_grip(friction, wrap_angle, loss_factor)
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    slack = grip_reserve * (cutting_force + lift * (grip - 1)) / (grip - loss_factor)
    return BranchTensions(tight=_working_tension(slack, cutting_force, loss_factor), slack=slack)


@checked
def slip_force(
    *,
    slack_tension: Force,
    friction: Coefficient,
    wrap_angle: WrapAngle,
    rope_mass: MassPerLength,
    speed: Speed,
    loss_factor: Margin = LOSS_FACTOR,
) -> Force:
    r"""Cutting force at which the rope slips, or 0 if it slips even when idle.

    .. math:: F_s = (T_2 - q v^2)(e^{\mu\varphi} - 1) - (k - 1) T_2

    Parameters
    ----------
    slack_tension : N
        Tension of the side that leaves the drive. For the rest see `branch_tensions`.
    friction, loss_factor : number
    wrap_angle : rad
    rope_mass : kg/m
    speed : m/s

    Examples
    --------
    >>> round(slip_force(slack_tension=654, friction=0.8, wrap_angle=2.2, rope_mass=0.3, speed=20))
    2518
    """
    traction = _limiting_traction(slack_tension, friction, wrap_angle, rope_mass, speed)
    return np.maximum(traction - (loss_factor - 1) * slack_tension, 0)


@checked
def wave_tension(*, speed: Speed, rope_mass: MassPerLength, axial_stiffness: Load) -> Force:
    r"""Rise of tension in a running rope that is stopped dead, :math:`T_w = v \sqrt{q EA}`.

    Parameters
    ----------
    speed : m/s
    rope_mass : kg/m
        Mass of a metre of rope with its cutters.
    axial_stiffness : N
        The rope's modulus times its area of steel.

    Examples
    --------
    >>> round(wave_tension(speed=20, rope_mass=0.3, axial_stiffness=1.5e6))
    13416
    """
    return speed * np.sqrt(rope_mass * axial_stiffness)


def _working_tension(slack: Value, cutting_force: Value, loss_factor: Value) -> Value:
    return loss_factor * slack + cutting_force


def _limiting_traction(
    slack: Value, friction: Value, wrap_angle: Value, rope_mass: Value, speed: Value
) -> Value:
    # Only the tension above the centrifugal one presses on the pulley, and it obeys Euler's law.
    lift = capstan.centrifugal_tension(rope_mass=rope_mass, speed=speed)
    grip = capstan.tension_ratio(friction=friction, wrap_angle=wrap_angle)
    return np.maximum(slack - lift, 0) * (grip - 1)


def _sufficient_grip(friction: Value, wrap_angle: Value, loss_factor: Value) -> Value:
    grip = capstan.tension_ratio(friction=friction, wrap_angle=wrap_angle)
    require(
        grip > loss_factor,
        "the drive cannot grip at any tension: exp(friction * wrap_angle) must exceed loss_factor",
        friction=friction,
        wrap_angle=wrap_angle,
        loss_factor=loss_factor,
    )
    return grip
