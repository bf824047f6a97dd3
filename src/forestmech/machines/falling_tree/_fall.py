"""The fall, integrated to level ground, and its checks."""

import math
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np
from scipy.integrate import solve_ivp

from forestmech.declarations import About
from forestmech.inputs import Brief, require
from forestmech.machines._tree_inputs import AirDensity, CrownArea, TreeMass, WindArm
from forestmech.machines.falling_tree import _motion
from forestmech.machines.falling_tree._push import _pushed
from forestmech.machines.felling._hinge import _Resistance
from forestmech.machines.felling._tree import AIR_DENSITY, CentreHeight, Velocity
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    AngularSpeed,
    Duration,
    Energy,
    FloatArray,
    Force,
    Inertia,
    Kind,
    Length,
    Load,
    SignedForce,
    Slope,
    Speed,
    Value,
)
from forestmech.results import Check, Checks, Result, step, wanting

_Work = Annotated[Value, Kind("J")]
_Drive = Annotated[Value, Kind("N·m", above=0)]

_SAMPLES = 401
# In units of √(J/mgh). A tree released 10⁻¹⁵ rad past its balance is down in about 40.
_PATIENCE = 200
# A capacity cannot be 0, so a tree that never moves is given this share of its turn.
_LEAST_TURN = 1e-3


@dataclass(frozen=True, kw_only=True)
class FallBrief(Brief):
    """Inputs of a tree's fall, and of the jack's push that comes before it."""

    tree_mass: TreeMass
    tree_height: Annotated[Length, About("from the cut to the top", "H_t", "m", (10, 45))]
    centre_height: CentreHeight
    crown_height: Annotated[
        Length, About("from the cut to the centre of the drag", "h_w", "m", (7, 35))
    ]
    crown_area: CrownArea
    wind_arm: WindArm
    wind_speed: Annotated[
        Velocity, About("positive against the fall", "v_w", "m/s", (-15, 15), role="load")
    ]
    release_lean: Annotated[Slope, About("forward, as the jack lets go", r"\phi_0", "°", (0, 35))]
    release_speed: Annotated[
        AngularSpeed,
        About("at that moment; in a push, what the valve allows", r"\omega_0", "rad/s", (0, 0.3)),
    ]
    allowed_time: Annotated[Duration, About("from release to landing", "", "s", (3, 15))]
    allowable_kick: Annotated[
        Load,
        About("that the hinge, or a stop behind the butt, holds", "", "kN", (2, 40), role="size"),
    ]
    air_density: AirDensity = AIR_DENSITY
    hinge_moment: Annotated[
        _Resistance, About("taken to resist all the way down", "M_h", "kN·m", (0, 15), role="load")
    ] = 0
    start_lean: Annotated[
        Slope | None, About("forward, before the push; negative if back", "", "°", (-12, 10))
    ] = None
    push_moment: Annotated[
        _Drive | None, About("of the jack at full pressure", "", "kN·m", (10, 300), role="size")
    ] = None
    allowed_felling_time: Annotated[
        Duration | None, About("from the start of the push to landing", "", "s", (5, 30))
    ] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Trajectory:
    """A fall at equal steps of time, from release to landing.

    Parameters
    ----------
    time : s
    lean : rad
    angular_speed : rad/s
    air_work : J
        Work done against the air since release.
    kick_back : N
        Level force of the butt on the stump, positive backward.
    upright_force : N
        Of the butt on the stump, positive downward.
    """

    time: FloatArray
    lean: FloatArray
    angular_speed: FloatArray
    air_work: FloatArray
    kick_back: FloatArray
    upright_force: FloatArray = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True, kw_only=True, eq=False)
class Push:
    """The jack's push at each step of the solver. Its fields are in SI, as in `Trajectory`."""

    time: FloatArray
    lean: FloatArray
    angular_speed: FloatArray
    angular_acceleration: FloatArray
    kick_back: FloatArray


def _inertia(brief: FallBrief) -> Inertia:
    return _motion.tree_inertia(
        tree_mass=brief.tree_mass, tree_height=brief.tree_height, centre_height=brief.centre_height
    )


def _time_scale(brief: FallBrief) -> float:
    return math.sqrt(_inertia(brief) / (brief.tree_mass * GRAVITY * brief.centre_height))


def _air(brief: FallBrief, lean: Value, speed: Value) -> Value:
    return _motion.air_moment(
        # A trial step may overshoot the range of an angle.
        lean=np.clip(lean, -math.pi, math.pi),
        angular_speed=speed,
        wind_speed=brief.wind_speed,
        crown_height=brief.crown_height,
        crown_area=brief.crown_area,
        wind_arm=brief.wind_arm,
        air_density=brief.air_density,
    )


def _unaided(brief: FallBrief, inertia: Value, lean: Value, air: Value) -> Value:
    """Return the tree's acceleration without the jack, against this moment of the air."""
    return _motion.angular_acceleration(
        lean=np.clip(lean, -math.pi, math.pi),
        tree_mass=brief.tree_mass,
        centre_height=brief.centre_height,
        inertia=inertia,
        air_moment=air,
        push_moment=-brief.hinge_moment,
    )


def _state(brief: FallBrief, lean: Value, speed: Value, acceleration: Value) -> dict[str, Value]:
    """Return the arguments of the two forces on the stump."""
    return {
        "lean": lean,
        "angular_speed": speed,
        "angular_acceleration": acceleration,
        "tree_mass": brief.tree_mass,
        "centre_height": brief.centre_height,
        "air_force": _air(brief, lean, speed) / brief.crown_height,
    }


def _hardest_start(brief: FallBrief) -> tuple[float | None, float]:
    """Return the lean at which the jack must give most to move the tree, and that moment."""
    if brief.start_lean is None:
        return None, 0.0
    inertia, leans = _inertia(brief), np.linspace(brief.start_lean, brief.release_lean, _SAMPLES)
    moments = np.asarray(-inertia * _unaided(brief, inertia, leans, _air(brief, leans, 0)))
    return float(leans[moments.argmax()]), max(float(moments.max()), 0.0)


def _push(brief: FallBrief) -> Push | None:
    """Return the push, unless none is given or the jack is too weak to make it."""
    if brief.start_lean is None or brief.push_moment is None:
        return None
    require(
        brief.start_lean < brief.release_lean and brief.release_speed > 0,
        "a push needs a start_lean below release_lean, and a release_speed above 0",
        start_lean=brief.start_lean,
        release_lean=brief.release_lean,
        release_speed=brief.release_speed,
    )
    if _hardest_start(brief)[1] > brief.push_moment:
        return None
    inertia, turn = _inertia(brief), brief.release_lean - brief.start_lean
    time, lean, speed, acceleration = _pushed(
        lambda lean, speed: _unaided(brief, inertia, lean, _air(brief, lean, speed)),
        full_push=brief.push_moment / inertia,
        leans=(brief.start_lean, brief.release_lean),
        valve_speed=brief.release_speed,
        longest=turn / brief.release_speed + _PATIENCE * _time_scale(brief),
    )
    kick = np.asarray(_motion.kick_back(**_state(brief, lean, speed, acceleration)))
    return Push(
        time=time, lean=lean, angular_speed=speed, angular_acceleration=acceleration, kick_back=kick
    )


def _lands(_: float, state: FloatArray) -> float:
    return float(state[0] - math.pi / 2)


def _turns_back(_: float, state: FloatArray) -> float:
    return float(state[1])


vars(_lands).update(terminal=True, direction=1)
vars(_turns_back).update(terminal=True, direction=-1)


def trajectory(brief: FallBrief) -> Trajectory:
    """Integrate the fall from the release until the stem lies level.

    If the brief gives a push, the fall starts at the speed with which that ends.

    Raises
    ------
    ValueError
        If the tree stops or swings back, or if the crown's centre is above the top.
    RuntimeError
        If the integration fails.

    Examples
    --------
    >>> fall = trajectory(FallBrief(
    ...     tree_mass=1940, tree_height=28, centre_height=11.2, crown_height=19, crown_area=24,
    ...     wind_arm=50, wind_speed=0, release_lean=0.27, release_speed=0.1, allowed_time=6,
    ...     allowable_kick=15e3))
    >>> round(float(np.degrees(fall.lean[-1])))
    90
    """
    path, lands = _followed(brief, _push(brief))
    require(
        lands,
        "the tree stops or swings back instead of falling; release it at a greater lean",
        release_lean=brief.release_lean,
        release_speed=brief.release_speed,
        wind_speed=brief.wind_speed,
    )
    return path


def _followed(brief: FallBrief, push: Push | None) -> tuple[Trajectory, bool]:
    """Return the motion until the tree lands or stops, and whether it lands."""
    require(
        brief.crown_height <= brief.tree_height,
        "crown_height must be at most tree_height",
        crown_height=brief.crown_height,
        tree_height=brief.tree_height,
    )
    inertia = _inertia(brief)

    def rates(_: float, state: FloatArray) -> FloatArray:
        lean, speed = state[:2]
        air = _air(brief, lean, speed)
        return np.array([speed, _unaided(brief, inertia, lean, air), air * speed])

    time_scale = _time_scale(brief)
    solution: Any = solve_ivp(
        rates,
        (0, _PATIENCE * time_scale),
        np.array(
            [brief.release_lean, push.angular_speed[-1] if push else brief.release_speed, 0.0]
        ),
        method="DOP853",
        events=[_lands, _turns_back],
        dense_output=True,
        rtol=1e-9,
        atol=[1e-11, 1e-11, 1e-9 * float(inertia) / time_scale**2],
    )
    if not solution.success:
        raise RuntimeError(f"the fall could not be integrated: {solution.message}")
    time = np.linspace(0, solution.t[-1], _SAMPLES)
    lean, speed, work = solution.sol(time)
    state = _state(brief, lean, speed, _unaided(brief, inertia, lean, _air(brief, lean, speed)))
    path = Trajectory(
        time=time,
        lean=lean,
        angular_speed=speed,
        air_work=work,
        kick_back=np.asarray(_motion.kick_back(**state)),
        upright_force=np.asarray(_motion.upright_force(**state)),
    )
    return path, solution.t_events[0].size > 0


@dataclass(frozen=True, kw_only=True)
class FallDesign(Result):
    """The values and checks of a tree's fall.

    ``path`` goes on until the tree ``lands`` or stops. ``push`` is None unless a jack moves the
    tree, which is hardest at ``hardest_lean``; that is None if the brief has no ``start_lean``.
    """

    inertia: Inertia = step("Moment of inertia about the hinge", "kg·m²", "eq-fall-inertia")
    fall_time: Duration = step("Time from release to landing", "s", "eq-fall-motion")
    landing_speed: AngularSpeed = step("Angular speed at landing", "rad/s", "eq-fall-motion")
    top_speed: Speed = step("Speed of the top at landing", "m/s", "eq-fall-motion")
    landing_energy: Energy = step("Kinetic energy at landing", "kJ", "eq-fall-energy")
    air_work: _Work = step("Work done against the air", "kJ", "eq-fall-energy")
    peak_kick: Force = step("Greatest backward force on the stump", "kN", "eq-fall-kick")
    least_support: SignedForce = step("Least upright force in the fall", "kN", "eq-fall-upright")
    push_time: Duration = step("Time of the push, if one is given", "s", "eq-fall-motion")
    path: Trajectory = field(repr=False, compare=False)
    lands: bool = field(repr=False, compare=False)
    push: Push | None = field(repr=False, compare=False)
    hardest_lean: float | None = field(repr=False, compare=False)


@procedure
def design(brief: FallBrief) -> FallDesign:
    """Follow a tree to the ground, and check the time that it takes and the kick of its butt.

    A tree that stops or swings back fails one more check, which sets the turn to the ground against
    the turn that it makes. It has no speed at landing, and its time is the longest for which any
    fall is followed. So is the time of a push that the jack is too weak to make.

    Raises
    ------
    ValueError
        If the centre of gravity or of the crown is above the top, or a push does not go forward.

    Examples
    --------
    >>> fall = design(FallBrief(
    ...     tree_mass=1940, tree_height=28, centre_height=11.2, crown_height=19, crown_area=24,
    ...     wind_arm=50, wind_speed=8, release_lean=0.27, release_speed=0.1, allowed_time=8,
    ...     allowable_kick=15e3, hinge_moment=1500, start_lean=-0.11, push_moment=90e3,
    ...     allowed_felling_time=15))
    >>> round(fall.inertia), fall.passed
    (347648, True)
    """
    push, inertia = _push(brief), _inertia(brief)
    path, lands = _followed(brief, push)
    time, speed, stopped = float(path.time[-1]), float(path.angular_speed[-1]), []
    if not lands:
        time, speed = _PATIENCE * _time_scale(brief), 0.0
        whole = math.pi / 2 - brief.release_lean
        made = max(float(path.lean[-1]) - brief.release_lean, _LEAST_TURN * whole)
        name = "Falls against wind and lean"
        stopped = [Check(name=name, demand=whole, capacity=made, unit="°")]
    kick = max(float(path.kick_back.max()), 0.0)
    push_time = 0.0
    if push:
        push_time = float(push.time[-1])
        kick = max(kick, float(push.kick_back.max()))
    elif brief.start_lean is not None and brief.push_moment is not None:
        push_time = _PATIENCE * _time_scale(brief)
    hardest_lean, needed = _hardest_start(brief)
    return FallDesign(
        inertia=inertia,
        fall_time=time,
        landing_speed=speed,
        top_speed=speed * brief.tree_height,
        landing_energy=inertia * speed**2 / 2,
        air_work=float(path.air_work[-1]),
        peak_kick=kick,
        least_support=float(path.upright_force.min()),
        push_time=push_time,
        path=path,
        lands=lands,
        push=push,
        hardest_lean=hardest_lean,
        checks=Checks(
            *stopped,
            Check(name="Time of fall", demand=time, capacity=brief.allowed_time, unit="s"),
            Check(name="Kick-back", demand=kick, capacity=brief.allowable_kick, unit="kN"),
            _push_checks(brief, needed, push_time + time),
            Checks(warnings=_early_start(brief)),
            part="Tree",
            not_checked=[
                *(
                    []
                    if brief.hinge_moment
                    else [wanting("the hinge's resistance", "hinge_moment")]
                ),
                "the forward pull on the stump, and any lift, late in the fall",
                "tearing of the hinge, and splitting of the stem",
                "the blow of the landing, or of a crown that strikes another tree",
                "other winds, and sloping ground",
            ],
        ),
    )


def _early_start(brief: FallBrief) -> list[str]:
    if (lean := brief.start_lean) is None:
        return []
    if _unaided(brief, _inertia(brief), lean, _air(brief, lean, 0)) <= 0:
        return []
    return ["at start_lean the tree falls unaided, so it goes while the saw is still in the cut"]


def _push_checks(brief: FallBrief, demand: float, whole_time: float) -> Checks:
    if brief.start_lean is None or brief.push_moment is None:
        missing = (key for key in ("start_lean", "push_moment") if getattr(brief, key) is None)
        return Checks(not_checked=[wanting("the jack's push and its time", *missing)])
    limit = brief.allowed_felling_time
    starts = Check(name="Jack moves tree", demand=demand, capacity=brief.push_moment, unit="kN·m")
    if limit is None:
        return Checks(starts, not_checked=[wanting("the time of felling", "allowed_felling_time")])
    return Checks(
        starts, Check(name="Time of felling", demand=whole_time, capacity=limit, unit="s")
    )
