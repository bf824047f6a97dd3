"""A tracked machine in a slow turn: the moment that resists it, and the loads on the rollers.

Positions are measured forward from the middle of the track's contact with the ground. Lists hold
one value for each roller of one track, the rearmost first.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import pin
from forestmech.inputs import Brief, checked, require
from forestmech.parts.load_cases import FATIGUE, StressLimits
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    Coefficient,
    Coordinates,
    Distance,
    Factor,
    FloatArray,
    Force,
    Forces,
    Kind,
    Length,
    Load,
    Mass,
    Moment,
    Offset,
    Series,
    SignedForce,
    Strength,
    Stress,
    Value,
)
from forestmech.results import Check, Checks, Result, step

SignedForces = Annotated[Series, Kind("N", series=True)]

TIPPING_FACTOR = 1.5
"""The book's own. With the weight farther out, under half of a track would bear on soft soil."""


@checked
def turning_moment(*, weight: Load, contact_length: Length, turning_resistance: Factor) -> Moment:
    r"""Moment that resists one evenly loaded track, :math:`M_t = \mu_s W_s L_w / 4`.

    Source: Zhukau et al. (1995), section 10.1, where the 4 appears as a length.

    Parameters
    ----------
    weight : N
        Weight on this track, half the machine's.
    contact_length : m
        Length of track on the ground.
    turning_resistance : number
        Sideways force of the soil over the vertical one.

    Examples
    --------
    >>> round(turning_moment(weight=60e3, contact_length=2.4, turning_resistance=0.8))
    28800
    """
    return turning_resistance * weight * contact_length / 4


@checked
def equal_moment_side_force(
    *, roller_load: Load, contact_length: Length, distance: Length, turning_resistance: Factor
) -> Force:
    r"""The manual's side force, :math:`Y_i = \mu_s N_{wi} L_w / (4 |x_i|)`.

    It suits a track on two bogies. For single rollers use `side_forces`: this formula gives an
    end roller half its friction. Source: Zhukau et al. (1995), section 10.1.

    Parameters
    ----------
    roller_load : N
        Vertical load on the roller or the bogie.
    contact_length, distance : m
        Length of track on the ground, and the roller's distance from its middle.
    turning_resistance : number
        Sideways force of the soil over the vertical one.

    Examples
    --------
    >>> round(equal_moment_side_force(roller_load=10e3, contact_length=2.4, distance=1.2,
    ...                               turning_resistance=0.8))
    4000
    """
    share = turning_moment(
        weight=roller_load, contact_length=contact_length, turning_resistance=turning_resistance
    )
    return share / distance


@checked
def roller_loads(*, weight: Load, position: Coordinates, load_centre: Offset) -> Forces:
    r"""Vertical loads on equally sprung rollers under a rigid frame.

    .. math:: N_{wi} = W_s \left(\frac{1}{n_w} + \frac{x_s x_i}{\sum x_i^2}\right)

    In the equation, positions are measured from the rollers' mean position.

    Parameters
    ----------
    weight : N
        Weight on this track.
    position : m
        Position of each roller.
    load_centre : m
        Position of the weight's line of action.

    Raises
    ------
    ValueError
        If the rollers are all in one place, or one of them would lift.

    Examples
    --------
    >>> roller_loads(weight=60e3, position=[-1, 0, 1], load_centre=-0.2).round()
    array([26000., 20000., 14000.])
    """
    middle = float(np.mean(position))
    require(np.ptp(position) > 0, "position must hold two different values", position=middle)
    centre = np.expand_dims(load_centre, -1)
    shares = _shares(np.asarray(position), centre)
    rule = "load_centre is so far from the middle that a roller lifts"
    require(shares >= 0, rule, load_centre=centre)
    return np.asarray(np.expand_dims(weight, -1) * shares)


def _shares(position: FloatArray, centre: Value) -> FloatArray:
    """Return each roller's share of the weight, if the ground could pull as well as push."""
    arms = position - position.mean()
    return np.asarray(1 / arms.size + (centre - position.mean()) * arms / np.sum(arms**2))


def _bearing_shares(position: FloatArray, centre: Value) -> FloatArray:
    """Return the shares with none on a roller that lifts. A machine that tips is on its end one."""
    centre = np.clip(centre, position[0], position[-1])
    bearing = np.ones(position.size, dtype=bool)
    shares = _shares(position, centre)
    while shares.min() < 0 and np.count_nonzero(shares > 0) > 1:
        bearing &= shares > 0
        shares = np.zeros(position.size)
        shares[bearing] = _shares(position[bearing], centre)
    return np.maximum(shares, 0)


@checked
def side_forces(*, roller_load: Forces, turning_resistance: Factor) -> SignedForces:
    r"""Side force on each roller of a turning track, :math:`Y_i = \pm \mu_s N_{wi}`.

    The track turns about the roller that halves its load, and that roller takes only what
    balances the others. Forces are positive behind it, and point to the inside of the turn.

    Parameters
    ----------
    roller_load : N
        Vertical load on each roller.
    turning_resistance : number
        Sideways force of the soil over the vertical one.

    Examples
    --------
    >>> side_forces(roller_load=[26e3, 20e3, 14e3], turning_resistance=0.8).round()
    array([ 20800.,  -9600., -11200.])
    """
    load = np.asarray(roller_load)
    in_rear_half = np.clip(load.sum() / 2 - (load.cumsum() - load), 0, load)
    return np.asarray(np.multiply.outer(turning_resistance, 2 * in_rear_half - load))


@checked
def outer_thrust(
    *, weight: Load, turning_moment: Moment, gauge: Length, rolling_resistance: Coefficient
) -> SignedForce:
    r"""Thrust of the outer track in a slow turn, :math:`F_{w1} = \mu_w W_s + 2 M_t / B_w`.

    Parameters
    ----------
    weight : N
        Weight on one track.
    turning_moment : N·m
        Moment that resists one track.
    gauge : m
        Distance between the tracks' centre lines.
    rolling_resistance : number
        Resistance to straight running over weight.

    Examples
    --------
    >>> round(outer_thrust(weight=60e3, turning_moment=28.8e3, gauge=1.8, rolling_resistance=0.1))
    38000
    """
    return rolling_resistance * weight + 2 * turning_moment / gauge


@checked
def axle_stress(
    *, load: Force, side_force: Force, overhang: Distance, roller_radius: Length, diameter: Length
) -> Stress:
    r"""Greatest stress at the root of a stub axle, from bending and from the force along it.

    .. math:: \sigma = \frac{32 (N_{wi} e_w + |Y_i| r_w)}{\pi d_w^3} + \frac{4 |Y_i|}{\pi d_w^2}

    Parameters
    ----------
    load, side_force : N
        Sizes of the vertical and the sideways force on the roller's rim.
    overhang : m
        From the roller's middle plane to the root.
    roller_radius : m
    diameter : m
        Of the axle at its root.

    Examples
    --------
    >>> round(axle_stress(load=60e3, side_force=48e3, overhang=0.05, roller_radius=0.22,
    ...                   diameter=0.09) / 1e6)
    197
    """
    moment = load * overhang + side_force * roller_radius
    direct = side_force / (np.pi * diameter**2 / 4)
    return pin.bending_stress(moment=moment, diameter=diameter) + direct


@dataclass(frozen=True, kw_only=True)
class TrackBrief(Brief):
    """Inputs of a machine on two tracks, with a row of evenly spaced rollers on stub axles."""

    mass: Annotated[
        Mass, About("of the machine, with its load", "m_v", "kg", (3000, 40000), role="load")
    ]
    contact_length: Annotated[Length, About("between the end rollers", "L_w", "m", (1.5, 4.5))]
    gauge: Annotated[
        Length, About("between the tracks' centre lines", "B_w", "m", (1.2, 3), role="size")
    ]
    rollers: Annotated[
        Value, Kind(at_least=2, whole=True), About("under one track", "n_w", "", (4, 10))
    ]
    load_centre: Annotated[
        Offset,
        About("of the weight, forward of the middle", "x_s", "mm", (-600, 600), role="load"),
    ]
    turning_resistance: Annotated[
        Factor,
        About("soil's sideways force over the vertical", r"\mu_s", "", (0.4, 1), role="load"),
    ]
    rolling_resistance: Annotated[
        Coefficient,
        About("to straight running, over the weight", r"\mu_w", "", (0.04, 0.25), role="load"),
    ]
    adhesion: Annotated[
        Factor,
        About("greatest thrust over the weight", r"\mu_\mathrm{adh}", "", (0.3, 1), role="size"),
    ]
    roller_radius: Annotated[Length, About("", "r_w", "mm", (80, 400), role="load")]
    axle_overhang: Annotated[
        Length,
        About(
            "from a roller's middle plane to the axle's root", "e_w", "mm", (30, 150), role="load"
        ),
    ]
    axle_diameter: Annotated[Length, About("at its root", "d_w", "mm", (40, 140), role="size")]
    allowable_stress: Annotated[
        Strength, About("of the axle, in bending", r"[\sigma]", "MPa", (100, 400), role="size")
    ]
    yield_strength: Annotated[
        Strength | None,
        About(
            "of the axle; if not given, steering on a stump is held to the allowable stress",
            r"\sigma_y",
            "MPa",
            (300, 1000),
            role="size",
        ),
    ] = None


@dataclass(frozen=True, kw_only=True)
class TrackDesign(Result):
    """The values and checks of a tracked machine in a turn."""

    weight: Load = step("Weight on one track", "kN")
    position: Coordinates = step("Position, by roller", "m")
    roller_load: Forces = step("Vertical load, by roller", "kN", "eq-track-roller-load")
    side_force: SignedForces = step("Side force, by roller", "kN", "eq-track-side-force")
    even_moment: Moment = step("Turning moment, even pressure", "kN·m", "eq-track-moment")
    roller_moment: Moment = step("Turning moment, on rollers", "kN·m", "eq-track-side-force")
    thrust: Load = step("Thrust of the outer track", "kN", "eq-track-thrust")
    axle_moment: Moment = step("Greatest moment in an axle, in a turn", "kN·m", "eq-track-axle")


@procedure
def design(brief: TrackBrief) -> TrackDesign:
    """Check that the machine stands and can turn, and that its rollers fit and their axles hold.

    The thrust overcomes the larger of the two turning moments. A roller that lifts carries
    nothing. On a stump one roller carries the weight of its whole side: a working load, and the
    greatest one if the driver steers there. Source: Zhukau et al. (1995), section 10.1; the
    checks are the book's own.

    Examples
    --------
    >>> skidder = design(TrackBrief(
    ...     mass=12e3, contact_length=2.4, gauge=1.8, rollers=6, load_centre=-0.25,
    ...     turning_resistance=0.8, rolling_resistance=0.1, adhesion=0.8, roller_radius=0.22,
    ...     axle_overhang=0.05, axle_diameter=0.09, allowable_stress=220e6))
    >>> round(skidder.even_moment / 1e3, 1), skidder.passed
    (28.3, True)
    """
    weight, resistance = brief.mass * GRAVITY / 2, brief.turning_resistance
    position = brief.contact_length * np.linspace(-0.5, 0.5, int(brief.rollers))
    load = weight * _bearing_shares(position, brief.load_centre)
    side = np.asarray(side_forces(roller_load=load, turning_resistance=resistance))
    even = turning_moment(
        weight=weight, contact_length=brief.contact_length, turning_resistance=resistance
    )
    on_rollers = float(-side @ position)
    thrust = outer_thrust(
        weight=weight,
        turning_moment=max(even, on_rollers),
        gauge=brief.gauge,
        rolling_resistance=brief.rolling_resistance,
    )
    # The machine turns both ways, so each side force may add to its roller's load.
    bending = float(np.max(load * brief.axle_overhang + np.abs(side) * brief.roller_radius))
    return TrackDesign(
        weight=weight,
        position=tuple(position.tolist()),
        roller_load=tuple(load.tolist()),
        side_force=tuple(side.tolist()),
        even_moment=even,
        roller_moment=on_rollers,
        thrust=thrust,
        axle_moment=bending,
        checks=Checks(
            Check(name="Track grip", demand=thrust, capacity=brief.adhesion * weight, unit="kN"),
            Check(
                name="Tipping",
                demand=abs(float(brief.load_centre)),
                capacity=brief.contact_length / 2 / TIPPING_FACTOR,
                unit="mm",
            ),
            _axle_checks(brief, weight, load, side),
            _roller_checks(brief),
            part="Machine",
            not_checked=[
                FATIGUE,
                "slopes, dragged stems and blows at speed",
                "pressure on the soil",
                "the tracks and their drive",
                "the rollers' rims, bearings, arms and springs",
            ],
        ),
    )


def _axle_checks(brief: TrackBrief, weight: Value, load: FloatArray, side: FloatArray) -> Checks:
    def stress(load: Value, side_force: Value) -> float:
        at_root = axle_stress(
            load=load,
            side_force=side_force,
            overhang=brief.axle_overhang,
            roller_radius=brief.roller_radius,
            diameter=brief.axle_diameter,
        )
        return float(np.max(at_root))

    steel = StressLimits(allowable=brief.allowable_stress, yield_strength=brief.yield_strength)
    in_turn, on_stump = stress(load, np.abs(side)), stress(weight, 0)
    steering = stress(weight, brief.turning_resistance * weight)
    shear = pin.shear_stress(force=weight, diameter=brief.axle_diameter, shear_planes=1)
    return Checks(
        Check(name="Axle in a turn", demand=in_turn, capacity=steel.working, unit="MPa"),
        Check(name="Axle on a stump", demand=on_stump, capacity=steel.working, unit="MPa"),
        Check(name="Axle shear", demand=shear, capacity=steel.in_shear().working, unit="MPa"),
        Check(name="Steering on a stump", demand=steering, capacity=steel.greatest, unit="MPa"),
        part="Axle",
        assumed=steel.assumed_yield("yield_strength"),
    )


def _roller_checks(brief: TrackBrief) -> Checks:
    roller, pitch = 2 * brief.roller_radius, brief.contact_length / (brief.rollers - 1)
    axle, hole = brief.axle_diameter, LARGEST_HOLE * roller
    return Checks(
        Check(name="Rollers fit track", demand=roller, capacity=pitch, unit="mm", fit=True),
        Check(name="Axle fits roller", demand=axle, capacity=hole, unit="mm", fit=True),
        part="Rollers",
    )
