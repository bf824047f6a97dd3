"""The chain saw of a felling head: a driven chain on a bar that a cylinder swings into the stem."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.bases import empirical
from forestmech.declarations import About
from forestmech.elements import cylinder
from forestmech.inputs import Brief, checked
from forestmech.machines._tree_inputs import TreeDiameter
from forestmech.parts.hydraulic_cylinder import AllowedTime, Bore, ClosedLength, RodInputs
from forestmech.parts.load_cases import FATIGUE, YIELD_FACTOR
from forestmech.parts.pinned_joint import RodPinInputs
from forestmech.procedures import procedure
from forestmech.quantities import (
    Duration,
    Factor,
    Flow,
    Force,
    Inertia,
    Kind,
    Length,
    Load,
    Margin,
    Mass,
    Pressure,
    Rate,
    RunningSpeed,
    Value,
)
from forestmech.results import Check, Checks, Result, step, wanting

_Power = Annotated[Value, Kind("W", above=0)]


@checked
def cutting_force(
    *,
    specific_work: Pressure,
    kerf_width: Length,
    tree_diameter: Length,
    feed_speed: RunningSpeed,
    chain_speed: RunningSpeed,
) -> Force:
    r"""Pull that the wood takes at the widest point of a cut, :math:`F_c = w_s b_k D_t v_f / v`.

    This balance of power is the book's own; the manual says only to treat it as a hand-held saw.

    Parameters
    ----------
    specific_work : Pa
        Work that turns a unit volume of wood into chips; 1 J/m³ is 1 Pa.
    kerf_width, tree_diameter : m
    feed_speed, chain_speed : m/s
        Speed of the bar through the stem, and of the chain along the bar.

    Examples
    --------
    >>> round(cutting_force(specific_work=50e6, kerf_width=0.009, tree_diameter=0.55,
    ...                     feed_speed=0.1, chain_speed=30))
    825
    """
    return specific_work * kerf_width * tree_diameter * feed_speed / chain_speed


@checked
def moving_inertia(*, inertia: Inertia, chain_mass: Mass, sprocket_radius: Length) -> Inertia:
    r"""Inertia of a drive together with its chain, :math:`J_s = J_d + m_c r_s^2`.

    The manual counts only the parts that turn, but a caught tooth must stop the whole loop too.

    Parameters
    ----------
    inertia : kg·m²
        Of the motor and the sprocket, referred to the sprocket's shaft.
    chain_mass : kg
        Of the whole loop.
    sprocket_radius : m

    Examples
    --------
    >>> round(moving_inertia(inertia=0.0005, chain_mass=0.4, sprocket_radius=0.05), 4)
    0.0015
    """
    return inertia + chain_mass * sprocket_radius**2


@checked
def jam_force(
    *, inertia: Inertia, chain_speed: RunningSpeed, sprocket_radius: Length, stop_time: Duration
) -> Force:
    r"""Mean pull that stops the drive in a given time, :math:`F_j = J_s v / (r_s^2 t_j)`.

    Source: Zhukau et al. (1995), section 10.2, which gives the speed in revolutions a minute.

    Parameters
    ----------
    inertia : kg·m²
        Of all that must stop, referred to the sprocket's shaft; see `moving_inertia`.
    chain_speed : m/s
    sprocket_radius : m
        Radius of the pitch circle.
    stop_time : s

    Examples
    --------
    >>> round(jam_force(inertia=0.0015, chain_speed=30, sprocket_radius=0.05, stop_time=0.005))
    3600
    """
    return inertia * chain_speed / (sprocket_radius**2 * stop_time)


@checked
def snag_force(
    *, inertia: Inertia, chain_speed: RunningSpeed, sprocket_radius: Length, chain_rate: Rate
) -> Force:
    r"""Peak pull when a tooth stops dead, :math:`F_e = v \sqrt{c J_s} / r_s`.

    The stretch of the chain takes all the kinetic energy. This estimate is the book's own, and
    ignores the waves that run along a real chain.

    Parameters
    ----------
    inertia : kg·m²
        This and the next two are as in `jam_force`.
    chain_speed : m/s
    sprocket_radius : m
    chain_rate : N/m
        Stiffness of the chain between the sprocket and the tooth.

    Examples
    --------
    >>> round(snag_force(inertia=0.0015, chain_speed=30, sprocket_radius=0.05, chain_rate=1.5e6))
    28460
    """
    return chain_speed * np.sqrt(chain_rate * inertia) / sprocket_radius


@empirical("The manual's sum of two loads, with factors from experience.")
@checked
def peak_chain_force(
    *,
    rated_pull: Force,
    jam_force: Force,
    pulsation_factor: Margin = 1.5,
    reserve_factor: Margin = 1.1,
) -> Force:
    r"""Design force of the chain, :math:`F_{\max} = k_r (k_p F_m + F_j)`.

    Source: Zhukau et al. (1995), section 10.2, whose factors are the defaults.

    Parameters
    ----------
    rated_pull : N
        Pull of the sprocket at the motor's rated power.
    jam_force : N
        Inertia load of a jam.
    pulsation_factor : number
        For the blows of the teeth.
    reserve_factor : number
        For wear, sideways bending and a stem that turns on its stump.

    Examples
    --------
    >>> round(peak_chain_force(rated_pull=1000, jam_force=3600))
    5610
    """
    return reserve_factor * (pulsation_factor * rated_pull + jam_force)


@checked
def feed_force(*, cutting_force: Force, lever_ratio: Factor, thrust_ratio: Factor = 0.6) -> Force:
    r"""Least rod force that feeds the bar, :math:`F_r = k_n F_c\, a_n / a_r`.

    Source: Zhukau et al. (1995), section 10.2.

    Parameters
    ----------
    cutting_force : N
    lever_ratio : number
        Arm of the wood's thrust over the arm of the rod; the manual gives 3.5 to 4.5.
    thrust_ratio : number
        Thrust of the wood across the bar over the cutting force; the default is the manual's.

    Examples
    --------
    >>> round(feed_force(cutting_force=825, lever_ratio=4))
    1980
    """
    return thrust_ratio * cutting_force * lever_ratio


@dataclass(frozen=True, kw_only=True)
class ChainSawBrief(RodInputs, RodPinInputs, Brief):
    """Inputs of a chain saw with a feed cylinder that pushes."""

    tree_diameter: TreeDiameter
    kerf_width: Annotated[
        Length, About("of the slot that is cut", "b_k", "mm", (6, 16), role="load")
    ]
    specific_work: Annotated[
        Pressure, About("to turn a unit volume into chips", "w_s", "MPa", (25, 100), role="load")
    ]
    feed_speed: Annotated[
        RunningSpeed, About("of the bar through the stem", "v_f", "m/s", (0.03, 0.3), role="load")
    ]
    chain_speed: Annotated[RunningSpeed, About("along the bar", "v", "m/s", (10, 45), role="load")]
    motor_power: Annotated[
        _Power, About("rated, at the sprocket", "P_m", "kW", (10, 70), role="size")
    ]
    sprocket_radius: Annotated[Length, About("of the pitch circle", "r_s", "mm", (30, 100))]
    inertia: Annotated[
        Inertia,
        About("of all that turns, at the sprocket", "J_d", "kg·m²", (4e-4, 5e-3), role="load"),
    ]
    stop_time: Annotated[Duration, About("in a jam", "t_j", "ms", (2, 15))]
    breaking_load: Annotated[Load, About("of the chain", "F_b", "kN", (8, 50), role="size")]
    safety_factor: Annotated[
        Margin, About("on the breaking load, in a jam; at least 1.2 is used", "n_j", "", (1.5, 4))
    ]
    lever_ratio: Annotated[
        Factor, About("arm of the wood's thrust over arm of the rod", "a_n/a_r", "", (3.5, 4.5))
    ]
    feed_pressure: Annotated[
        Pressure, About("the most that reaches the feed cylinder", "p", "MPa", (2, 16), role="load")
    ]
    thrust_ratio: Annotated[
        Factor, About("thrust across the bar over cutting force", "k_n", "", (0.4, 1))
    ] = 0.6
    pulsation_factor: Annotated[
        Margin, About("for the blows of the teeth", "k_p", "", (1.2, 2), role="load")
    ] = 1.5
    reserve_factor: Annotated[
        Margin, About("for wear and sideways bending", "k_r", "", (1, 1.5), role="load")
    ] = 1.1
    bore: Bore | None = None
    closed_length: ClosedLength | None = None
    allowed_time: AllowedTime | None = None
    chain_rate: Annotated[
        Rate | None,
        About(
            "from the sprocket to the nearest tooth in the cut",
            "c",
            "N/mm",
            (500, 5000),
            role="load",
        ),
    ] = None
    chain_mass: Annotated[
        Mass | None, About("of the whole loop", "m_c", "kg", (0.2, 2), role="load")
    ] = None


@dataclass(frozen=True, kw_only=True)
class ChainSawDesign(Result):
    """The values and checks of a chain saw."""

    cutting_force: Force = step("Cutting force", "N", "eq-saw-cut")
    rated_pull: Force = step("Rated pull of the motor", "N", "eq-saw-cut")
    moving_inertia: Inertia = step("Inertia of drive and chain", "kg·m²", "eq-saw-inertia")
    jam_force: Force = step("Inertia load of a jam", "N", "eq-saw-jam")
    peak_force: Force = step("Peak chain force", "N", "eq-saw-peak")
    rod_force: Force = step("Rod force needed", "N", "eq-saw-feed")
    required_bore: Length = step("Required bore", "mm", "eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    available_force: Force = step("Rod force at full feed pressure", "N", "eq-cylinder")
    forced_cut: Force = step("Cutting force at full feed pressure", "N", "eq-saw-feed")
    feed_flow: Flow = step("Flow into the feed cylinder", "l/min", "eq-cylinder")
    cutting_time: Duration = step("Cutting time", "s")
    stroke: Length = step("Least stroke", "mm")


@procedure
def design(brief: ChainSawBrief) -> ChainSawDesign:
    """Check a saw's chain against a jam, and size its feed cylinder.

    Source: Zhukau et al. (1995), section 10.2, which gives the jam and the feed force. The other
    checks are the book's own. The motor must pull the chain at the chosen feed, and also when the
    feed cylinder pushes its hardest. The stroke is the least that takes the bar through the stem.
    If no standard bore is enough, the largest is adopted and its check fails.

    Examples
    --------
    >>> saw = design(ChainSawBrief(
    ...     tree_diameter=0.55, kerf_width=0.009, specific_work=50e6, feed_speed=0.033,
    ...     chain_speed=10, motor_power=10e3, sprocket_radius=0.05, inertia=0.0005, chain_mass=0.4,
    ...     stop_time=0.005, breaking_load=15e3, safety_factor=2, chain_rate=1.5e6, lever_ratio=4,
    ...     feed_pressure=4.5e6, allowed_time=20, rod_diameter=0.012, closed_length=0.25,
    ...     rod_pin_diameter=0.012, rod_bush_width=0.012, rod_lug_width=0.006,
    ...     rod_lug_diameter=0.025))
    >>> saw.bore, saw.passed
    (0.025, True)
    """
    cut = cutting_force(
        specific_work=brief.specific_work,
        kerf_width=brief.kerf_width,
        tree_diameter=brief.tree_diameter,
        feed_speed=brief.feed_speed,
        chain_speed=brief.chain_speed,
    )
    rated = brief.motor_power / brief.chain_speed
    inertia = brief.inertia
    if brief.chain_mass:
        inertia = moving_inertia(
            inertia=inertia, chain_mass=brief.chain_mass, sprocket_radius=brief.sprocket_radius
        )
    jam = jam_force(
        inertia=inertia,
        chain_speed=brief.chain_speed,
        sprocket_radius=brief.sprocket_radius,
        stop_time=brief.stop_time,
    )
    peak = peak_chain_force(
        rated_pull=rated,
        jam_force=jam,
        pulsation_factor=brief.pulsation_factor,
        reserve_factor=brief.reserve_factor,
    )
    allowable = brief.breaking_load / max(brief.safety_factor, YIELD_FACTOR)

    rod = feed_force(
        cutting_force=cut, lever_ratio=brief.lever_ratio, thrust_ratio=brief.thrust_ratio
    )
    stroke = brief.tree_diameter / brief.lever_ratio
    ram = brief.cylinder_for(
        rod,
        pressure=brief.feed_pressure,
        bore=brief.bore,
        stroke=stroke,
        closed_length=brief.closed_length,
    )
    forced = cut * ram.force / rod
    flow = cylinder.working_area(bore=ram.bore) * brief.feed_speed / brief.lever_ratio
    # The valve meters this flow at the cylinder, so none of it leaks away.
    feed = ram.checks(
        force_needed=rod, flow=flow, volumetric_efficiency=1, allowed_time=brief.allowed_time
    )
    names = {"Rod force": "Feed force"}
    if brief.allowed_time:
        names["Stroke time"] = "Cutting time"

    return ChainSawDesign(
        cutting_force=cut,
        rated_pull=rated,
        moving_inertia=inertia,
        jam_force=jam,
        peak_force=peak,
        rod_force=rod,
        required_bore=ram.required_bore(rod),
        bore=ram.bore,
        available_force=ram.force,
        forced_cut=forced,
        feed_flow=flow,
        cutting_time=brief.tree_diameter / brief.feed_speed,
        stroke=stroke,
        checks=Checks(
            Check(name="Chain in a jam", demand=peak, capacity=allowable, unit="N", part="Chain"),
            _dead_stop(brief, inertia, rated),
            Check(name="Motor pull", demand=cut, capacity=rated, unit="N", part="Motor"),
            feed.renamed(names),
            Check(name="Motor at full feed", demand=forced, capacity=rated, unit="N", part="Motor"),
            brief.rod_pin_checks(ram.rod_loads(rod)),
            not_checked=[
                *([] if brief.chain_mass else [wanting("the chain's own inertia", "chain_mass")]),
                FATIGUE,
                *(["a dead stop nearer the sprocket"] if brief.chain_rate else []),
                "the chain's friction, and its fitted and centrifugal tension",
                "the teeth's bite, and their room for chips",
                "the bar, its pivot, the sprocket, its shaft and the chain's guard",
            ],
        ),
    )


def _dead_stop(brief: ChainSawBrief, inertia: Inertia, rated_pull: Force) -> Checks:
    """Check the chain's greatest load, with its breaking load in the place of yield."""
    if brief.chain_rate is None:
        return Checks(not_checked=[wanting("breaking of the chain in a dead stop", "chain_rate")])
    pull = rated_pull + snag_force(
        inertia=inertia,
        chain_speed=brief.chain_speed,
        sprocket_radius=brief.sprocket_radius,
        chain_rate=brief.chain_rate,
    )
    capacity = brief.breaking_load / YIELD_FACTOR
    return Checks(
        Check(name="Chain in a dead stop", demand=pull, capacity=capacity, unit="N"), part="Chain"
    )
