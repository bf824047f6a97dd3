"""The checks of a braked skyline, at one place of the carriage or at many."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.procedures import procedure
from forestmech.quantities import (
    Distance,
    Duration,
    Efficiency,
    Factor,
    Force,
    Length,
    Load,
    Mass,
    Offset,
    Rate,
    Speed,
    Value,
)
from forestmech.results import Check, Checks, Result, step
from forestmech.skyline._clamped import _require_stiff
from forestmech.skyline._held import _held
from forestmech.skyline._rope import (
    _RESERVE,
    AxialStiffness,
    BreakingForce,
    Reserve,
    RopeWeight,
    SafetyFactor,
    WinchSpeed,
    _beyond_elastic,
    _rope_checks,
    _Time,
)
from forestmech.skyline.paying_out._formulas import (
    _require_inside,
    bounce,
    braking_factor,
    wave_tension,
)

_RIG = "span", "rise", "rope_weight", "load", "x", "sag"
# The book's own, in seconds. A quicker brake can set the load ringing along a short segment.
_SHARPEST_STOP = 0.5


@dataclass(frozen=True, kw_only=True)
class PayingOutBrief(Brief):
    """Inputs of a skyline that is paid out at the origin to lower its load, and then braked."""

    span: Annotated[Length, About("horizontal", "l", "m", (80, 1000), role="load")]
    rise: Annotated[
        Offset, About("from the support at the origin to the other", "h", "m", (-400, 400))
    ]
    x: Annotated[
        Length,
        About("horizontal, from the origin", "x", "m", (2, 1000), label="Place of the carriage"),
    ]
    sag: Annotated[
        Length, About("of the carriage at rest, below the chord", "f", "m", (1, 120), role="size")
    ]
    rope_weight: RopeWeight
    axial_stiffness: AxialStiffness
    load: Annotated[
        Load, About("weight of the carriage and its logs", "Q", "kN", (1, 50), role="load")
    ]
    speed: WinchSpeed
    braking_time: Annotated[
        _Time, About("0 for a dead stop; the winch starts no more abruptly", "t_b", "s", (0, 6))
    ]
    breaking_force: BreakingForce
    safety_factor: SafetyFactor = 3
    reserve: Reserve = _RESERVE

    def __post_init__(self) -> None:
        super().__post_init__()
        _require_inside(self.x, self.span)
        _require_stiff(self.axial_stiffness, self.breaking_force)


@dataclass(frozen=True, kw_only=True)
class PayingOutDesign(Result):
    """The values and checks of a braked skyline."""

    carriage_tension: Load = step("Static tension at the carriage", "kN", "eq-held")
    static_tension: Load = step("Greatest static tension, at a support", "kN", "eq-rope-height")
    least_tension: Load = step("Least static tension", "kN", "eq-rope-height")
    length_per_sag: Factor = step("Rope needed for a metre of sag", "", "eq-two-lines")
    mass: Mass = step("Moving mass", "kg", "eq-bounce")
    stiffness: Rate = step("Stiffness", "kN/m", "eq-bounce")
    period: Duration = step("Period", "s", "eq-bounce")
    sinking_speed: Speed = step("Sinking speed of the carriage", "m/s", "eq-overshoot")
    braking_factor: Efficiency = step("Braking factor", "", "eq-braking-factor")
    amplitude: Distance = step("Overshoot of the carriage", "m", "eq-overshoot")
    tension_rise: Force = step("Rise in tension", "kN", "eq-tension-rise")
    wave_tension: Force = step("Rise from the wave", "kN", "eq-wave")
    peak_tension: Load = step("Peak tension after a stop", "kN", "eq-braked-peak")
    release_tension: Load = step("Peak tension after a short release", "kN", "eq-braked-peak")


@dataclass(frozen=True, kw_only=True)
class _Stop:
    """The steps of `PayingOutDesign`, for one position of the carriage or for many."""

    carriage_tension: Value
    static_tension: Value
    least_tension: Value
    length_per_sag: Value
    mass: Value
    stiffness: Value
    period: Value
    sinking_speed: Value
    braking_factor: Value
    amplitude: Value
    tension_rise: Value
    wave_tension: Value

    def swing(self, reserve: Value) -> Value:
        """Return how far the tension may move either way after a short release."""
        return 2 * (1 + reserve) * (self.tension_rise + self.wave_tension)

    def with_reserve(self, reserve: Value) -> Value:
        """Return the peak tension that the design must bear."""
        return self.static_tension + self.swing(reserve)


def _stop(rig: dict[str, Value], stiffness: Value, speed: Value, braking_time: Value) -> _Stop:
    """Brake the winch of a rig that is given by the inputs of `rolling_load`."""
    rest = _held(*(rig[name] for name in _RIG))
    motion = bounce(**rig, axial_stiffness=stiffness, tension=rest.carriage)
    frequency = motion.angular_frequency
    sinking = speed * motion.tension_per_sag / motion.stiffness
    period = 2 * np.pi / frequency
    factor = braking_factor(period=period, braking_time=braking_time)
    amplitude = factor * sinking / frequency
    return _Stop(
        carriage_tension=rest.carriage,
        static_tension=rest.greatest,
        least_tension=rest.least,
        length_per_sag=motion.length_per_sag,
        mass=motion.mass,
        stiffness=motion.stiffness,
        period=period,
        sinking_speed=sinking,
        braking_factor=factor,
        amplitude=amplitude,
        tension_rise=motion.tension_per_sag * amplitude,
        wave_tension=wave_tension(
            speed=speed,
            braking_time=braking_time,
            length=motion.length,
            rope_weight=rig["rope_weight"],
            axial_stiffness=stiffness,
        ),
    )


def _taut_check(stop: _Stop, reserve: Value) -> Check:
    """Set the downward swing of the tension against the tension, where it comes nearest."""
    swing, tension = np.ravel(stop.swing(reserve)), np.ravel(stop.least_tension)
    worst = np.argmax(swing / tension)
    demand, capacity = float(swing[worst]), float(tension[worst])
    return Check(name="Rope stays taut", demand=demand, capacity=capacity, unit="kN")


def _harder_stops(braking_time: Value) -> list[str]:
    """Return the ways of braking that can give more tension than two lines predict."""
    sharp = [f"the jolt of a stop in under {_SHARPEST_STOP} s"] * bool(
        braking_time < _SHARPEST_STOP
    )
    return [*sharp, "repeated releases in time with the bounce"]


def _beyond_two_lines(braking_time: Value) -> list[str]:
    """Return what the check of braking leaves out, wherever it is used."""
    return [*_harder_stops(braking_time), "the winch and its brake"]


@procedure
def design(brief: PayingOutBrief) -> PayingOutDesign:
    """Check a skyline's greatest tension when the winch is braked.

    The static tension is that with the carriage clamped, which a mainline along the skyline
    usually eases, and raises by about 1 % at worst. A stop from steady running adds one rise in
    tension to it. After a short release the bounce from the start may still be there, and adds a
    second. A simulated rope can give more, so the third check adds the wave in the rope, and a
    reserve. The result holds only while the rope stays taut, which is the fourth.

    Source: the method of two lines of Skobey (1964), who takes the overshoot from measurement.
    Its prediction from the winch's speed, and the checks, are the book's own.

    Examples
    --------
    >>> stop = design(PayingOutBrief(
    ...     span=300, rise=80, x=150, sag=30, rope_weight=18, axial_stiffness=20e6, load=10e3,
    ...     speed=0.4, braking_time=0, breaking_force=270e3))
    >>> round(stop.static_tension, -2), round(stop.peak_tension, -2), stop.passed
    (36100.0, 45300.0, True)
    """
    rig = {name: getattr(brief, name) for name in _RIG}
    stop = _stop(rig, brief.axial_stiffness, brief.speed, brief.braking_time)
    peak, release = (stop.static_tension + rises * stop.tension_rise for rises in (1, 2))
    tensions = {
        "Tension after a stop": peak,
        "Tension after a release": release,
        "Tension with the reserve": stop.with_reserve(brief.reserve),
    }
    allowable = brief.breaking_force / brief.safety_factor
    return PayingOutDesign(
        **vars(stop),
        peak_tension=peak,
        release_tension=release,
        checks=Checks(
            *(Check(name=n, demand=t, capacity=allowable, unit="kN") for n, t in tensions.items()),
            _taut_check(stop, brief.reserve),
            _rope_checks(brief.rope_weight, brief.axial_stiffness, brief.breaking_force),
            part="Skyline",
            not_checked=[
                "clearance under the load and the rope",
                "other places of the carriage, and the tighter rope before paying out",
                *_harder_stops(brief.braking_time),
                *_beyond_elastic(brief.safety_factor),
                "the winch, its brake, spars, guy lines and anchors",
            ],
        ),
    )
