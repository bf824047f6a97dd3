"""The geometry and the forces of a lever that a cylinder swings."""

import numpy as np

from forestmech.inputs import checked, require
from forestmech.quantities import Angle, Force, Length, Slope


@checked
def cylinder_length(
    *, lever_angle: Slope, base_angle: Angle, pin_distance: Length, base_distance: Length
) -> Length:
    r"""Length between the cylinder's pins, by the cosine rule.

    .. math:: L_c^2 = l_r^2 + l_b^2 - 2 l_r l_b \cos(\theta_l + \theta_b)

    Parameters
    ----------
    lever_angle : rad
        Of the lever above the horizontal.
    base_angle : rad
        Of the cylinder's base below the horizontal, seen from the pivot.
    pin_distance, base_distance : m
        From the pivot to the rod's pin, and to the cylinder's base.

    Raises
    ------
    ValueError
        If the lever is at or past a dead centre, in line with the base.

    Examples
    --------
    >>> round(cylinder_length(lever_angle=0.5, base_angle=np.pi / 2 - 0.5, pin_distance=0.3,
    ...                       base_distance=0.4), 3)
    0.5
    """
    opening = lever_angle + base_angle
    require(
        # Angles that add up to 180° may fall short of π by rounding.
        (opening > 1e-12) & (opening < np.pi - 1e-12),
        "lever_angle + base_angle must lie between 0 and π, the linkage's dead centres",
        lever_angle=lever_angle,
        base_angle=base_angle,
    )
    return np.hypot(base_distance - pin_distance * np.cos(opening), pin_distance * np.sin(opening))


@checked
def rod_arm(
    *, lever_angle: Slope, base_angle: Angle, pin_distance: Length, base_distance: Length
) -> Length:
    r"""Lever arm of the cylinder, :math:`a_r = l_r l_b \sin(\theta_l + \theta_b) / L_c`.

    Parameters
    ----------
    lever_angle, base_angle : rad
        These and the distances are as in `cylinder_length`.
    pin_distance, base_distance : m

    Examples
    --------
    >>> round(rod_arm(lever_angle=0.5, base_angle=np.pi / 2 - 0.5, pin_distance=0.3,
    ...               base_distance=0.4), 3)
    0.24
    """
    length = cylinder_length(
        lever_angle=lever_angle,
        base_angle=base_angle,
        pin_distance=pin_distance,
        base_distance=base_distance,
    )
    return pin_distance * base_distance * np.sin(lever_angle + base_angle) / length


@checked
def rod_force(*, load: Force, reach: Length, lever_angle: Slope, rod_arm: Length) -> Force:
    r"""Push that holds the lever, :math:`F_r = W l_W \cos\theta_l / a_r`.

    Source: Zhukau et al. (1995), section 10.4, which gives the rule in words.

    Parameters
    ----------
    load : N
        Vertical load at the lever's cradle.
    reach : m
        From the pivot to the cradle.
    lever_angle : rad
        Of the lever above the horizontal.
    rod_arm : m
        Travel of the rod for each radian of the lever, through whatever linkage joins them.

    Examples
    --------
    >>> round(rod_force(load=8000, reach=1.5, lever_angle=np.radians(60), rod_arm=0.2))
    30000
    """
    return load * reach * np.cos(lever_angle) / rod_arm


@checked
def pivot_load(*, rod_force: Force, load: Force, rod_lean: Angle) -> Force:
    r"""Load on the pivot, :math:`F_O = \sqrt{F_r^2 + W^2 - 2 F_r W \cos\vartheta}`.

    Parameters
    ----------
    rod_force : N
    load : N
        All that the rod works against.
    rod_lean : rad
        Of the rod from the line of that load; 0 if the two are opposed.

    Examples
    --------
    >>> round(pivot_load(rod_force=40e3, load=30e3, rod_lean=np.pi / 2))
    50000
    """
    return np.hypot(rod_force * np.cos(rod_lean) - load, rod_force * np.sin(rod_lean))
