"""Ride frequency, the path of the load from tyre to spring, and main and helper springs."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief, checked, require
from forestmech.machines.suspension._ride_inputs import UnsprungMass
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    Distance,
    Factor,
    Force,
    Frequency,
    Length,
    Load,
    Margin,
    Mass,
    Offset,
    Rate,
    SignedForce,
    Value,
)
from forestmech.results import Check, Checks, Result, step, wanting


@checked
def frequency(*, static_deflection: Length) -> Frequency:
    r"""Frequency of the body on its springs, :math:`\nu = \sqrt{g / f_s} / (2 \pi)`.

    Source: Zhukau et al. (1995), section 10.1, where it is per minute and in centimetres.

    Parameters
    ----------
    static_deflection : m
        Sprung weight over the wheel rate at that weight.

    Examples
    --------
    >>> round(frequency(static_deflection=0.1), 3)
    1.576
    """
    return np.sqrt(GRAVITY / static_deflection) / (2 * np.pi)


@checked
def wheel_load(
    *, static_load: Load, tyre_rate: Rate, ground_height: Offset, axle_height: Offset
) -> Force:
    r"""Force of the ground on a tyre, :math:`N_w = \max(N_{w0} + c_u (z_g - z_u), 0)`.

    Source: Zhukau et al. (1995), section 10.1, without the limit at which the wheel lifts.

    Parameters
    ----------
    static_load : N
        Load on the wheel at rest.
    tyre_rate : N/m
        Radial rate of the tyre.
    ground_height, axle_height : m
        Rise of the ground and of the axle above their levels at rest.

    Examples
    --------
    >>> round(wheel_load(static_load=30e3, tyre_rate=1.6e6, ground_height=0.03, axle_height=0.01))
    62000
    """
    return np.maximum(static_load + tyre_rate * (ground_height - axle_height), 0.0)


@checked
def spring_load(*, wheel_load: Force, unsprung_mass: Mass, motion_ratio: Factor = 1) -> SignedForce:
    """Force in the spring, :math:`P = (N_w - m_u g) / i_s`, without the wheel's inertia.

    Source: Zhukau et al. (1995), section 10.1, for all three layouts.

    Parameters
    ----------
    wheel_load : N
        Force of the ground on the tyre.
    unsprung_mass : kg
        Mass that moves with this wheel: for a beam axle, half the axle with its wheels.
    motion_ratio : number
        Travel of the spring over that of the wheel. It is 1 for a beam axle. On an arm it is the
        spring's distance from the pivot over the tyre's (one arm) or the outer joint's (two arms).

    Examples
    --------
    >>> round(spring_load(wheel_load=10e3, unsprung_mass=110, motion_ratio=0.6))
    14868
    """
    return (wheel_load - unsprung_mass * GRAVITY) / motion_ratio


@checked
def wheel_rate(*, spring_rate: Rate, motion_ratio: Factor) -> Rate:
    """Rate of a spring as the wheel feels it, :math:`c_w = c i_s^2`.

    Parameters
    ----------
    spring_rate : N/m
        Rate of the spring itself.
    motion_ratio : number
        Travel of the spring over that of the wheel.

    Examples
    --------
    >>> wheel_rate(spring_rate=240e3, motion_ratio=0.5)
    60000.0
    """
    return spring_rate * motion_ratio**2


@checked
def helper_load(*, load: Force, main_rate: Rate, helper_rate: Rate, gap: Distance) -> Force:
    r"""The helper's part of a load, :math:`P_{s2} = c_2 \max(P - c_1 f_g, 0) / (c_1 + c_2)`.

    Source: Zhukau et al. (1995), section 10.1, whose sharing by rate is the case of no gap.

    Parameters
    ----------
    load : N
        Force on the two springs together.
    main_rate, helper_rate : N/m
        Rates of the springs.
    gap : m
        Deflection of the main spring at which the helper touches.

    Examples
    --------
    >>> round(helper_load(load=30e3, main_rate=120e3, helper_rate=180e3, gap=0.1))
    10800
    """
    return helper_rate * np.maximum(load - main_rate * gap, 0.0) / (main_rate + helper_rate)


@dataclass(frozen=True, kw_only=True)
class RideBrief(Brief):
    """Inputs for the springing of one wheel."""

    empty_mass: Annotated[Mass, About("sprung, on this wheel", "m_{s0}", "kg", (200, 3000))]
    laden_mass: Annotated[
        Mass, About("sprung, on this wheel", "m_s", "kg", (400, 6000), role="load")
    ]
    unsprung_mass: UnsprungMass
    main_rate: Annotated[Rate, About("of the main spring", "c_1", "kN/m", (40, 500), role="size")]
    helper_rate: Annotated[
        Rate | None,
        About("of a helper spring, if there is one", "c_2", "kN/m", (40, 800), role="size"),
    ] = None
    helper_gap: Annotated[
        Distance,
        About("deflection of the main spring at which the helper touches", "f_g", "mm", (0, 250)),
    ] = 0
    motion_ratio: Annotated[
        Factor, About("travel of the springs over that of the wheel", "i_s", "", (0.4, 1))
    ] = 1
    dynamic_factor: Annotated[
        Margin,
        About("peak spring load over the laden one", r"k_\mathrm{dyn}", "", (1.5, 3), role="load"),
    ]
    highest_frequency: Annotated[
        Frequency, About("limit for the ride, empty and laden", r"[\nu]", "Hz", (1, 2.5))
    ]
    highest_part_load_frequency: Annotated[
        Frequency | None,
        About(
            "for a machine that also travels at loads between those",
            r"[\nu_g]",
            "Hz",
            (1, 2.5),
            label="Highest frequency at part load",
        ),
    ] = None
    allowed_deflection: Annotated[
        Length,
        About("static; keeps the body from being too softly sprung", "[f_s]", "mm", (60, 250)),
    ]
    bump_travel: Annotated[
        Length,
        About(
            "of the wheel, from its laden position to the stop",
            "[f_w]",
            "mm",
            (50, 200),
            role="size",
        ),
    ]

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            self.empty_mass <= self.laden_mass,
            "empty_mass must not exceed laden_mass",
            empty_mass=self.empty_mass,
            laden_mass=self.laden_mass,
        )


@dataclass(frozen=True, kw_only=True)
class RideDesign(Result):
    """The values and checks of one wheel's springing."""

    wheel_load: Load = step("Wheel load, laden", "kN", "eq-ride-spring-load")
    spring_load: Load = step("Load on the springs, laden", "kN", "eq-ride-spring-load")
    peak_main_load: Load = step("Peak load on the main spring", "kN", "eq-ride-helper")
    peak_helper_load: Force = step("Peak load on the helper", "kN", "eq-ride-helper")
    empty_travel: Length = step("Wheel travel from no load, empty", "mm", "eq-ride-helper")
    laden_travel: Length = step("Wheel travel from no load, laden", "mm", "eq-ride-helper")
    empty_frequency: Frequency = step("Ride frequency, empty", "Hz", "eq-ride-frequency")
    laden_frequency: Frequency = step("Ride frequency, laden", "Hz", "eq-ride-frequency")
    worst_frequency: Frequency = step("Highest frequency at any load", "Hz", "eq-ride-frequency")


def _state(brief: RideBrief, load: Value) -> tuple[Value, Value, Value]:
    """Return the helper's load, the wheel's travel and the static deflection at a spring load."""
    helper: Value = 0.0
    rate = brief.main_rate
    if brief.helper_rate is not None:
        helper = helper_load(
            load=load, main_rate=rate, helper_rate=brief.helper_rate, gap=brief.helper_gap
        )
        if load >= rate * brief.helper_gap:
            rate = rate + brief.helper_rate
    ratio = brief.motion_ratio
    travel = (load - helper) / brief.main_rate / ratio
    return helper, travel, load * ratio / wheel_rate(spring_rate=rate, motion_ratio=ratio)


def _part_load_checks(brief: RideBrief, highest: Value, deflection: Value, joins: bool) -> Checks:
    """Unless a helper joins in on the way, the ride lies between the empty and the laden one."""
    if (limit := brief.highest_part_load_frequency) is None:
        unlimited = wanting("the ride at part load", "highest_part_load_frequency")
        return Checks(not_checked=[unlimited] if joins else [])
    return Checks(
        Check(name="Ride frequency at part load", demand=highest, capacity=limit, unit="Hz"),
        Check(
            name="Static deflection at part load",
            demand=deflection,
            capacity=brief.allowed_deflection,
            unit="mm",
        ),
    )


@procedure
def design(brief: RideBrief) -> RideDesign:
    """Find the spring loads and ride frequencies of one wheel, and check its travel.

    The tyres are taken as rigid. At a part load the ride is softest just before the helper
    touches, and hardest just after. Both are checked if the brief has a limit for part load.
    Source: Zhukau et al. (1995), section 10.1.

    Examples
    --------
    >>> truck = design(RideBrief(
    ...     empty_mass=1000, laden_mass=2000, unsprung_mass=400, main_rate=120e3,
    ...     helper_rate=55e3, helper_gap=0.118, dynamic_factor=1.8, highest_frequency=1.76,
    ...     highest_part_load_frequency=1.76, allowed_deflection=0.12, bump_travel=0.09))
    >>> round(truck.laden_frequency, 2), truck.passed
    (1.49, True)
    """
    wheels = (np.array([brief.empty_mass, brief.laden_mass]) + brief.unsprung_mass) * GRAVITY
    loads = spring_load(
        wheel_load=wheels, unsprung_mass=brief.unsprung_mass, motion_ratio=brief.motion_ratio
    )
    empty, laden = np.asarray(loads).tolist()
    peak = brief.dynamic_factor * laden
    _, empty_travel, empty_deflection = _state(brief, empty)
    _, laden_travel, laden_deflection = _state(brief, laden)
    peak_helper, peak_travel, _ = _state(brief, peak)
    knee = brief.main_rate * brief.helper_gap
    *_, touching = _state(brief, float(np.clip(knee, empty, laden)))
    helper_joins = brief.helper_rate is not None and bool(empty < knee <= laden)
    at_ends = max(empty_deflection, laden_deflection)
    softest = max(at_ends, brief.helper_gap / brief.motion_ratio) if helper_joins else at_ends
    worst_frequency = frequency(static_deflection=min(empty_deflection, touching))
    empty_frequency = frequency(static_deflection=empty_deflection)
    laden_frequency = frequency(static_deflection=laden_deflection)
    return RideDesign(
        wheel_load=float(wheels[1]),
        spring_load=laden,
        peak_main_load=peak - peak_helper,
        peak_helper_load=peak_helper,
        empty_travel=empty_travel,
        laden_travel=laden_travel,
        empty_frequency=empty_frequency,
        laden_frequency=laden_frequency,
        worst_frequency=worst_frequency,
        checks=Checks(
            Check(
                name="Ride frequency",
                demand=max(empty_frequency, laden_frequency),
                capacity=brief.highest_frequency,
                unit="Hz",
            ),
            Check(
                name="Static deflection",
                demand=at_ends,
                capacity=brief.allowed_deflection,
                unit="mm",
            ),
            Check(
                name="Bump travel",
                demand=peak_travel - laden_travel,
                capacity=brief.bump_travel,
                unit="mm",
            ),
            _part_load_checks(brief, worst_frequency, softest, helper_joins),
            part="Springing",
            not_checked=[
                "strength of the springs, links, stop and tyre",
                "a blow that reaches the stop, which loads the springs beyond their peak loads",
                "travel in rebound, and damping",
                "roll and pitch",
            ],
        ),
    )
