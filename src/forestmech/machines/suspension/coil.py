"""Size the coil spring of an independent suspension."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import coil_spring
from forestmech.elements.coil_spring import GREATEST_INDEX, LEAST_INDEX
from forestmech.machines.suspension import ride
from forestmech.machines.suspension._duty import AllowableShear, ShearModulus, _Duty
from forestmech.parts.load_cases import BUCKLING_FACTOR, FATIGUE, buckling_check
from forestmech.procedures import procedure
from forestmech.quantities import (
    STEEL_DENSITY,
    STEEL_POISSON_RATIO,
    Factor,
    Kind,
    Length,
    Load,
    Mass,
    Rate,
    Stress,
    Value,
)
from forestmech.results import Check, Checks, Result, step

END_COILS = 2
"""One closed coil at each end seats the spring and does not twist."""

COIL_CLEARANCE = 0.15
"""The coils must not meet before the stop does; this share of the travel is left between them."""

# The arm tilts its seat as it swings, so that end is counted as pivoted and the frame's as flat.
# The factor is Shigley's, as AmesWeb tabulates it.
_ONE_SEAT_PIVOTED = 0.707

LEAST_COILS = 3
"""The book's own: with fewer, the end coils that are counted as idle would spoil the rate."""

_NOT_CHECKED = (
    "the seats, the arm, the stop, and room for the coil's diameter",
    "bending by a seat that tilts or shifts",
    "leaving the seats in rebound",
    "surge, and stress if pressed solid",
    FATIGUE,
)


@dataclass(frozen=True, kw_only=True)
class CoilBrief(_Duty):
    """Inputs of a compression spring on a suspension arm."""

    motion_ratio: Annotated[
        Factor, About("travel of the spring over the wheel's", "i_s", "", (0.4, 1), role="size")
    ]
    mean_diameter: Annotated[
        Length, About("of the coil's centre line", "D", "mm", (70, 250), role="load")
    ]
    wire_diameter: Annotated[Length, About("", "d", "mm", (10, 40), role="size")]
    shear_modulus: ShearModulus
    allowable_stress: AllowableShear
    space: Annotated[Length, About("for the length under the static load", "[L]", "mm", (150, 600))]
    seat_factor: Annotated[
        Value,
        Kind(at_least=0.5),
        About(
            "0.5 between flat, parallel seats, 0.707 if one tilts, 1 if both do",
            "k_L",
            "",
            (0.5, 1),
            role="load",
            assumed=True,
            label="Effective-length factor",
        ),
    ] = _ONE_SEAT_PIVOTED


@dataclass(frozen=True, kw_only=True)
class CoilDesign(Result):
    """The values and checks of a suspension's coil spring."""

    peak_load: Load = step("Peak load on the spring", "kN", "eq-ride-spring-load")
    rate: Rate = step("Rate of the spring", "kN/m", "eq-ride-wheel-rate")
    coils: Factor = step("Active coils", "", "eq-spring-rate")
    stress: Stress = step("Peak shear stress", "MPa", "eq-spring-stress")
    free_length: Length = step("Free length", "mm")
    static_length: Length = step("Length under the static load", "mm")
    mass: Mass = step("Mass of steel", "kg")
    buckling_length: Length = step("Longest free length that is stable", "mm", "eq-coil-buckling")


@procedure
def design(brief: CoilBrief) -> CoilDesign:
    """Find the coils and the length that give the wanted ride, and check stress, buckling and fit.

    The spring has two closed end coils, and at the stop 15 % of its deflection is still left
    between the active ones. Source: Zhukau et al. (1995), section 10.1, for the deflection.

    The factor against buckling is put on the deflection: the spring must be too short to buckle
    at twice its deflection at the stop. So one that can never buckle always passes.

    Raises
    ------
    ValueError
        If the wire is as thick as the coil's mean diameter, which leaves no hole.

    Examples
    --------
    >>> spring = design(CoilBrief(
    ...     sprung_mass=900, static_deflection=0.1, dynamic_factor=1.8, motion_ratio=0.6,
    ...     mean_diameter=0.14, wire_diameter=0.024, shear_modulus=78.5e9,
    ...     allowable_stress=900e6, space=0.3))
    >>> round(spring.coils, 1), spring.passed
    (4.8, True)
    """
    wire = {"mean_diameter": brief.mean_diameter, "wire_diameter": brief.wire_diameter}
    load = brief.weight / brief.motion_ratio
    peak = brief.dynamic_factor * load
    rate = brief.wheel_rate / ride.wheel_rate(spring_rate=1.0, motion_ratio=brief.motion_ratio)
    coils = coil_spring.rate(**wire, shear_modulus=brief.shear_modulus, coils=1) / rate
    stress = coil_spring.shear_stress(**wire, force=peak)
    solid_length = (coils + END_COILS) * brief.wire_diameter
    free_length = solid_length + (1 + COIL_CLEARANCE) * peak / rate
    static_length = free_length - load / rate
    volume = np.pi**2 / 4 * brief.mean_diameter * brief.wire_diameter * solid_length
    index = coil_spring.spring_index(**wire)
    stable_length = coil_spring.buckling_length(
        compression=BUCKLING_FACTOR * peak / rate / free_length,
        mean_diameter=brief.mean_diameter,
        seat_factor=brief.seat_factor,
        elastic_modulus=2 * (1 + STEEL_POISSON_RATIO) * brief.shear_modulus,
        shear_modulus=brief.shear_modulus,
    )
    return CoilDesign(
        peak_load=peak,
        rate=rate,
        coils=coils,
        stress=stress,
        free_length=free_length,
        static_length=static_length,
        mass=STEEL_DENSITY * volume,
        buckling_length=stable_length,
        checks=Checks(
            Check(name="Coil stress", demand=stress, capacity=brief.allowable_stress, unit="MPa"),
            Check(name="Coil length", demand=static_length, capacity=brief.space, unit="mm"),
            buckling_check("Coil buckling", free_length, stable_length, "mm", factor=1),
            Check(name="Least active coils", demand=LEAST_COILS, capacity=coils, fit=True),
            Check(name="Least spring index", demand=LEAST_INDEX, capacity=index, fit=True),
            Check(name="Greatest spring index", demand=index, capacity=GREATEST_INDEX, fit=True),
            part="Coil spring",
            not_checked=_NOT_CHECKED,
        ),
    )
