"""Size an air spring that stands directly over its wheel."""

from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.elements import air_spring
from forestmech.elements.air_spring import Exponent
from forestmech.machines.suspension._duty import _Duty
from forestmech.parts.load_cases import FATIGUE
from forestmech.procedures import procedure
from forestmech.quantities import Area, Distance, Load, Pressure, Volume
from forestmech.results import Check, Checks, Result, step

_NOT_CHECKED = (
    "the bag's stroke in bump and rebound, and room for it",
    "too little pressure to keep the bag's shape",
    "change of the effective area with height",
    "punctures and leaks",
    "the reservoir, the valve, the mountings and the stop",
    FATIGUE,
)


@dataclass(frozen=True, kw_only=True)
class AirBrief(_Duty):
    """Inputs of an air spring that a valve holds at one ride height."""

    effective_area: Annotated[
        Area,
        About("on which the pressure carries the load", "A_s", "cm²", (100, 900), role="size"),
    ]
    exponent: Annotated[Exponent, About("polytropic, of the air", "n_s", "", (1.2, 1.4))]
    supply_pressure: Annotated[
        Pressure,
        About(
            "gauge, the most that reaches the valve",
            r"p_\mathrm{sup}",
            "kPa",
            (500, 1200),
            role="size",
        ),
    ]
    allowable_pressure: Annotated[
        Pressure, About("gauge, in the bag", "[p_s]", "kPa", (700, 2500), role="size")
    ]


@dataclass(frozen=True, kw_only=True)
class AirDesign(Result):
    """The values and checks of an air spring."""

    static_pressure: Pressure = step("Pressure at rest", "kPa", "eq-air-pressure")
    volume: Volume = step("Volume of bag and reservoir", "l", "eq-air-rate")
    peak_pressure: Pressure = step("Pressure at the stop", "kPa", "eq-air-pressure")
    peak_load: Load = step("Load at the stop", "kN", "eq-air-pressure")
    bump_travel: Distance = step("Travel from rest to the stop", "mm", "eq-air-travel")


@procedure
def design(brief: AirBrief) -> AirDesign:
    """Find the volume that gives the wanted ride, and check the pressures.

    The stop stands where the bag carries the dynamic factor times its static load. The bag
    stiffens as it closes, so it gets there sooner than a steel spring. An overloaded bag reaches
    the same stop from the supply's pressure. Source: Zhukau et al. (1995), section 10.1, for the
    gas law; the checks are the book's own.

    Examples
    --------
    >>> bag = design(AirBrief(
    ...     sprung_mass=900, static_deflection=0.1, dynamic_factor=1.8, effective_area=0.02,
    ...     exponent=1.3, supply_pressure=0.7e6, allowable_pressure=1.5e6))
    >>> round(bag.volume, 4), bag.passed
    (0.0032, True)
    """
    area, exponent = brief.effective_area, brief.exponent
    static = air_spring.static_pressure(load=brief.weight, effective_area=area)
    rate_times_volume = air_spring.rate(
        static_pressure=static, static_volume=1.0, effective_area=area, exponent=exponent
    )
    volume = rate_times_volume / brief.wheel_rate
    peak = brief.dynamic_factor * static
    supply, allowable = brief.supply_pressure, brief.allowable_pressure
    travel = air_spring.travel(
        pressure=peak,
        static_pressure=static,
        static_volume=volume,
        effective_area=area,
        exponent=exponent,
    )
    # Under an overload the valve fills the bag to the supply's pressure, and a bump starts there.
    overloaded = air_spring.pressure(
        static_pressure=supply,
        static_volume=volume,
        volume=volume - area * travel,
        exponent=exponent,
    )
    return AirDesign(
        static_pressure=static,
        volume=volume,
        peak_pressure=peak,
        peak_load=peak * area,
        bump_travel=travel,
        checks=Checks(
            Check(name="Air supply", demand=static, capacity=supply, unit="kPa"),
            Check(name="Bag pressure", demand=peak, capacity=allowable, unit="kPa"),
            Check(name="Bag at full supply", demand=overloaded, capacity=allowable, unit="kPa"),
            part="Air spring",
            not_checked=_NOT_CHECKED,
        ),
    )
