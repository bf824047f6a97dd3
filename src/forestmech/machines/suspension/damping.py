"""From a damping ratio to a telescopic damper that gives it, stays cool and holds."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import cylinder, damper
from forestmech.elements.damper import Damping, HeatTransfer, TemperatureRise
from forestmech.inputs import Brief, checked, require
from forestmech.machines.suspension._ride_inputs import WheelRate
from forestmech.parts.hydraulic_cylinder import (
    ROD_BUCKLING_FACTOR,
    ROD_YIELD_STRENGTH,
    THICKEST_ROD,
    THINNEST_ROD,
)
from forestmech.parts.load_cases import (
    FATIGUE,
    LoadCases,
    StressLimits,
    buckling_check,
    stress_checks,
)
from forestmech.parts.pinned_joint import JointKeys, RodPinInputs
from forestmech.procedures import procedure
from forestmech.quantities import (
    STEEL_MODULUS,
    Area,
    Coefficient,
    Factor,
    Force,
    Length,
    Margin,
    Mass,
    PartialShare,
    Power,
    Pressure,
    Rate,
    RunningSpeed,
    Speed,
    Strength,
    Value,
)
from forestmech.results import Assumption, Check, Checks, Result, step, wanting

_EYES = JointKeys("rod_pin_diameter", "rod_bush_width", "rod_lug_width", "rod_lug_diameter")


@checked
def required_coefficient(
    *, damping_ratio: Coefficient, wheel_rate: Rate, sprung_mass: Mass
) -> Damping:
    r"""Resistance at the wheel that gives a damping ratio, :math:`k_s = 2 \zeta \sqrt{c_w m_s}`.

    Source: Zhukau et al. (1995), section 10.1, which lacks the 2 and names the unsprung mass.

    Parameters
    ----------
    damping_ratio : number
        Resistance over the least one at which the body does not swing.
    wheel_rate : N/m
        Rate of the suspension at the wheel.
    sprung_mass : kg
        Mass that rests on this wheel.

    Examples
    --------
    >>> required_coefficient(damping_ratio=0.25, wheel_rate=90e3, sprung_mass=900)
    4500.0
    """
    return 2 * damping_ratio * np.sqrt(wheel_rate * sprung_mass)


@dataclass(frozen=True, kw_only=True)
class DamperBrief(RodPinInputs, Brief):
    """Inputs of a telescopic damper: a single tube and a rod, each with an eye."""

    sprung_mass: Annotated[
        Mass, About("laden, on this wheel", "m_s", "kg", (200, 4000), role="load")
    ]
    wheel_rate: WheelRate
    damping_ratio: Annotated[
        Coefficient,
        About("for the mean of compression and rebound", r"\zeta", "", (0.12, 0.5), role="load"),
    ]
    motion_ratio: Annotated[
        Factor, About("travel of the piston over that of the wheel", "i_d", "", (0.4, 1))
    ]
    rebound_ratio: Annotated[
        Margin, About("force in rebound over that in compression", "r_d", "", (1, 5))
    ]
    piston_speed: Annotated[
        RunningSpeed,
        About("amplitude of a lasting harmonic motion", "v_d", "m/s", (0.15, 0.6), role="load"),
    ]
    bore: Annotated[Length, About("of the tube", "D_c", "mm", (25, 80), role="size")]
    rod_area_ratio: Annotated[
        PartialShare,
        About("rod's area over piston's", r"\varphi", "", (0.08, 0.35), role="size"),
    ]
    body_diameter: Annotated[Length, About("outside", "D_d", "mm", (35, 120), role="size")]
    body_length: Annotated[Length, About("outside", "L_d", "mm", (150, 700), role="size")]
    heat_transfer: Annotated[
        HeatTransfer,
        About("from the wall to the air", r"\alpha_d", "W/(m²·K)", (30, 100), role="size"),
    ]
    allowable_pressure: Annotated[
        Pressure, About("of the oil, at the design speed", "[p]", "MPa", (3, 12), role="size")
    ]
    allowable_temperature_rise: Annotated[
        TemperatureRise,
        About("of the wall above the air", r"[\Theta_d]", "K", (50, 120), role="size"),
    ]
    relief_pressure: Annotated[
        Pressure | None,
        About(
            "that the valves allow in rebound; if not given, the allowable pressure",
            "p",
            "MPa",
            (3, 20),
            role="load",
        ),
    ] = None
    stroke: Annotated[
        Length | None,
        About("of the piston", "s", "mm", (60, 400), role="load"),
    ] = None
    rod_yield_strength: Annotated[
        Strength, About("", r"\sigma_{yr}", "MPa", (300, 900), role="size", assumed=True)
    ] = ROD_YIELD_STRENGTH
    body_yield_strength: Annotated[
        Strength,
        About(
            "the default is a mild steel's",
            r"\sigma_{yd}",
            "MPa",
            (200, 600),
            role="size",
            assumed=True,
        ),
    ] = 235e6

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            self.bore < self.body_diameter,
            "bore must be less than body_diameter",
            bore=self.bore,
            body_diameter=self.body_diameter,
        )


@dataclass(frozen=True, kw_only=True)
class DamperDesign(Result):
    """The values and checks of a telescopic damper."""

    wheel_coefficient: Damping = step("Coefficient at the wheel", "kN·s/m", "eq-damping-ratio")
    coefficient: Damping = step("Coefficient at the piston", "kN·s/m", "eq-damper-linkage")
    compression_force: Force = step("Force in compression", "kN", "eq-damper-strokes")
    rebound_force: Force = step("Force in rebound", "kN", "eq-damper-strokes")
    power: Power = step("Mean power", "W", "eq-damper-heat")
    cooling_area: Area = step("Cooling surface", "m²", "eq-damper-heat")
    temperature_rise: TemperatureRise = step("Temperature rise", "K", "eq-damper-heat")
    greatest_pull: Force = step("Force in rebound at relief", "kN")
    greatest_push: Force = step("Force in compression at relief", "kN")
    relief_speed: Speed = step("Speed of the wheel at relief", "m/s")


@procedure
def design(brief: DamperBrief) -> DamperDesign:
    """Find the damper's forces, and check its oil, its heating, its wall, its rod and its eyes.

    The working load is that at the design speed. The greatest is that at which the relief valves
    open, which they do at the same speed in both strokes. Source: Zhukau et al. (1995), section
    10.1, which checks the heating; the other checks are the book's own.

    Examples
    --------
    >>> unit = design(DamperBrief(
    ...     sprung_mass=900, wheel_rate=88.3e3, damping_ratio=0.25, motion_ratio=0.6,
    ...     rebound_ratio=3, piston_speed=0.3, bore=0.05, rod_area_ratio=0.16, body_diameter=0.08,
    ...     body_length=0.4, heat_transfer=58, allowable_pressure=5e6,
    ...     allowable_temperature_rise=90, stroke=0.12, rod_pin_diameter=0.016,
    ...     rod_bush_width=0.02, rod_lug_width=0.008, rod_lug_diameter=0.036))
    >>> round(unit.temperature_rise), unit.passed
    (87, True)
    """
    speed = brief.piston_speed
    at_wheel = required_coefficient(
        damping_ratio=brief.damping_ratio,
        wheel_rate=brief.wheel_rate,
        sprung_mass=brief.sprung_mass,
    )
    per_newton = damper.coefficient_at_wheel(force=1, speed=speed, motion_ratio=brief.motion_ratio)
    force = at_wheel / per_newton
    compression = force * damper.compression_share(rebound_ratio=brief.rebound_ratio)
    rebound = brief.rebound_ratio * compression
    ring = cylinder.working_area(bore=brief.bore, rod_area_ratio=_rod_share(brief))
    power = damper.mean_power(coefficient=force / speed, speed=speed)
    area = damper.cooling_area(diameter=brief.body_diameter, length=brief.body_length)
    rise = damper.temperature_rise(power=power, area=area, heat_transfer=brief.heat_transfer)
    relief = brief.relief_pressure or brief.allowable_pressure
    # Valves that are set too low fail the check of pressure, and do not lighten the other loads.
    greatest = max(relief * ring, rebound)
    pull = LoadCases(working=rebound, greatest=greatest, occasion="at relief")
    push = greatest / brief.rebound_ratio
    pressure = pull.map(lambda load: load / ring)
    wall = pressure.map(
        lambda oil: damper.wall_stress(
            pressure=oil, bore=brief.bore, body_diameter=brief.body_diameter
        )
    )
    body = Checks(
        Check(
            name="Oil pressure",
            demand=pressure.working,
            capacity=min(brief.allowable_pressure, relief),
            unit="MPa",
        ),
        Check(name="Heating", demand=rise, capacity=brief.allowable_temperature_rise, unit="K"),
        stress_checks("Wall stress", wall, StressLimits.of_steel(brief.body_yield_strength)),
        part="Body",
    )
    setting = Assumption(key="relief_pressure", value=relief, unit="MPa")
    return DamperDesign(
        wheel_coefficient=at_wheel,
        coefficient=force / speed,
        compression_force=compression,
        rebound_force=rebound,
        power=power,
        cooling_area=area,
        temperature_rise=rise,
        greatest_pull=greatest,
        greatest_push=push,
        relief_speed=speed / brief.motion_ratio * relief * ring / rebound if rebound else 0.0,
        checks=Checks(
            body,
            _rod_checks(brief, pull, push),
            brief.joint_checks(_EYES, pull, name="Eye pin", part="Eyes"),
            not_checked=[
                FATIGUE,
                "the valves, the end caps, the gas and foaming of the oil",
                "side loads on the rod, dents, and a wall too thin to make",
                "roads that keep the piston above its design speed",
                "room on the machine, the wheel's travel and the ride",
            ],
            assumed=[] if brief.relief_pressure else [setting],
        ),
    )


def _rod_share(brief: DamperBrief) -> Value:
    """A brief may neglect the rod, but a damper has one."""
    return brief.rod_area_ratio or THINNEST_ROD**2


def _rod_checks(brief: DamperBrief, pull: LoadCases[Value], push: Value) -> Checks:
    """Check the rod as a cylinder's, but under the damper's own forces."""
    share = _rod_share(brief)
    rod = brief.bore * np.sqrt(share)
    stress = pull.map(lambda load: cylinder.neck_stress(force=load, rod_diameter=rod))
    # The rule for a cylinder's length puts each pin half an eye, or half a bore, beyond the body.
    eye = brief.rod_lug_diameter or 0
    closed = brief.body_length + max(brief.bore, eye)
    dead = cylinder.shortest_length(stroke=closed, bore=brief.bore, eye_diameter=eye) - closed
    # A body may be long only for cooling, so it tells nothing of the stroke.
    stroke = brief.stroke or 0.0
    critical = cylinder.buckling_load(
        rod_diameter=rod, length=closed + stroke, elastic_modulus=STEEL_MODULUS
    )
    unknown = wanting("room for the stroke, and buckling of the extended rod", "stroke")
    return Checks(
        stress_checks("Rod stress", stress, StressLimits.of_steel(brief.rod_yield_strength)),
        buckling_check("Rod buckling", push, critical, "kN", ROD_BUCKLING_FACTOR),
        Check(
            name="Rod fits bore",
            demand=rod,
            capacity=THICKEST_ROD * brief.bore,
            unit="mm",
            fit=True,
        ),
        Check(
            name="Stroke fits closed length",
            demand=dead + stroke,
            capacity=closed,
            unit="mm",
            fit=True,
        ),
        part="Rod",
        not_checked=[] if brief.stroke else [unknown],
        assumed=[] if brief.rod_area_ratio else [Assumption(key="rod_area_ratio", value=share)],
    )
