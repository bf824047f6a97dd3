"""The design procedure for a rope saw with a weight take-up."""

import math

from forestmech.elements import capstan
from forestmech.parts.load_cases import FATIGUE, YIELD_FACTOR
from forestmech.parts.wire_rope import LEAST_PULLEY_RATIO, WireRope
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    Value,
)
from forestmech.results import Assumption, Check, Checks, wanting
from forestmech.rope_saw import _drive, _take_up
from forestmech.rope_saw._brief import RopeSawBrief
from forestmech.rope_saw._feed import Feed
from forestmech.rope_saw._results import RopeSawDesign

# No lining comes near this. It keeps a mistyped friction from overflowing Euler's formula.
_MOST_FRICTION = 20

# In Pa. The book's own: a stranded rope is about half as stiff as its steel. Some are stiffer.
_USUAL_MODULUS = 100e9

_NOT_CHECKED = (
    "a surge of the slack side or the weight in a sudden stop, which can break the rope",
    "a jam that comes quickly, or off the middle of the span",
    "slip on starting, in a jerk, or on a worn, wet or icy lining",
    "the rope's path: room for the bundle, sideways wander, the slack side in the cut"
    " and its sag towards the bow",
    "the cutters, pulleys, shafts, frame, feed drive and take-up travel, and the motor in a jam",
    FATIGUE,
)


def _effective_wrap(brief: RopeSawBrief, friction: Value) -> Value:
    if brief.end_arc_factor * brief.rope_diameter / brief.pulley_radius >= brief.wrap_angle:
        return 0.0
    return _drive.effective_wrap(
        wrap_angle=brief.wrap_angle,
        friction=friction,
        rope_diameter=brief.rope_diameter,
        pulley_radius=brief.pulley_radius,
        end_arc_factor=brief.end_arc_factor,
        section_factor=brief.section_factor,
        fill_ratio=brief.fill_ratio,
    )


def _dead_stop(brief: RopeSawBrief, tight: Value, jam: Value) -> Value:
    stiffness = (brief.rope_modulus or _USUAL_MODULUS) * brief.rope_area
    wave = _drive.wave_tension(
        speed=brief.speed, rope_mass=brief.rope_mass, axial_stiffness=stiffness
    )
    # An estimate, and no bound: it holds the slack side at its steady tension.
    # After a small wave the drive pulls on until it slips, and its last pull doubles at the snag.
    return max(tight + wave, jam + min(wave, jam - tight - wave))


def _rope_checks(brief: RopeSawBrief, tight: Value, jam: Value, stop: Value) -> Checks:
    in_cut, in_jam = (
        brief.breaking_force / factor for factor in (brief.safety_factor, brief.jam_safety_factor)
    )
    rope = WireRope(
        breaking_force=brief.breaking_force,
        diameter=brief.rope_diameter,
        area=brief.rope_area,
        mass=brief.rope_mass,
    )
    in_stop = brief.breaking_force / YIELD_FACTOR
    ratio = max(brief.pulley_ratio, LEAST_PULLEY_RATIO)
    return Checks(
        Check(name="Rope in a cut", demand=tight, capacity=in_cut, unit="kN"),
        Check(name="Rope in a jam", demand=jam, capacity=in_jam, unit="kN"),
        Check(name="Rope in a dead stop", demand=stop, capacity=in_stop, unit="kN"),
        rope.checks(pulley_diameter=2 * brief.pulley_radius, pulley_ratio=ratio),
        part="Rope",
    )


def _left_out(brief: RopeSawBrief) -> Checks:
    gaps, assumed = list(_NOT_CHECKED), []
    if missing := [key for key in ("feed_ratio", "pulley_spacing") if not getattr(brief, key)]:
        gaps.insert(0, wanting("the rope's bow, which may need a far heavier weight", *missing))
    if brief.jam_friction is None:
        gaps.append("a jam at a higher friction")
        assumed.append(Assumption(key="jam_friction", value=brief.friction))
    if brief.rope_modulus is None:
        gaps.append(wanting("a dead stop of a stiffer rope", "rope_modulus"))
        assumed.append(Assumption(key="rope_modulus", value=_USUAL_MODULUS, unit="GPa"))
    if not brief.section_factor:
        gaps.append("the grip that a wire rope loses by its stiffness")
    # Two parallel sides wrap half a turn. The slack lets π be rounded up.
    if brief.wrap_angle > 1.01 * math.pi:
        gaps.append("the guide pulleys that so much wrap needs")
    return Checks(not_checked=gaps, assumed=assumed)


@procedure
def design(brief: RopeSawBrief) -> RopeSawDesign:
    """Size the weight of a rope saw's take-up, and check the grip, bow, rope and motor.

    The two tensions follow Ryabukhin et al. (2022). The take-up force comes from the
    equilibrium of its pulley, not from their equation (18), and the checks are the book's own.

    The weight must give both the grip and the bow their slack-side tension. A brief that lets the
    bow be found gives a `BowedRopeSawDesign`.

    If the drive cannot grip at any tension, "Grip" fails with the loss factor as its demand and
    the pulley's tension ratio as its capacity. No slack-side tension is then enough, and the steps
    show in its place the one that breaks the rope.

    Examples
    --------
    >>> saw = design(RopeSawBrief(
    ...     cutting_force=2000, speed=20, friction=0.8, wrap_angle=3.1416, pulley_radius=0.3,
    ...     rope_diameter=0.008, rope_area=27e-6, rope_mass=0.4, breaking_force=39e3,
    ...     grip_reserve=1.2, safety_factor=6, jam_safety_factor=2, motor_power=55e3,
    ...     drive_efficiency=0.9, jam_friction=0.85, rope_modulus=100e9, feed_ratio=0.3,
    ...     pulley_spacing=4, allowed_bow=0.3))
    >>> round(saw.required_mass), saw.passed
    (230, True)
    """
    friction = min(brief.friction, _MOST_FRICTION)
    wrap = _effective_wrap(brief, friction)
    rope = {"rope_mass": brief.rope_mass, "speed": brief.speed, "loss_factor": brief.loss_factor}
    drive = {"friction": friction, "wrap_angle": wrap, **rope}
    lift = capstan.centrifugal_tension(rope_mass=brief.rope_mass, speed=brief.speed)
    ratio = capstan.tension_ratio(friction=friction, wrap_angle=wrap)
    if can_grip := ratio > brief.loss_factor:
        least = _drive.branch_tensions(cutting_force=brief.cutting_force, **drive).slack
    else:
        least = max(brief.breaking_force, lift)
    wanted = brief.grip_reserve * least
    feed = None
    if brief.feed_ratio and brief.pulley_spacing:
        feed = Feed(brief=brief, ratio=brief.feed_ratio, spacing=brief.pulley_spacing)
    needed = max(wanted, feed.floor) if feed else wanted
    required = _take_up.take_up_force(slack_tension=needed, **rope)

    weight = brief.take_up_mass * GRAVITY if brief.take_up_mass else required
    initial = weight / 2
    slack = _take_up.slack_tension(take_up_force=weight, **rope)
    tight = _drive._working_tension(slack, brief.cutting_force, brief.loss_factor)
    traction = tight - slack
    power = traction * brief.speed / brief.drive_efficiency
    at_slip = _drive.slip_force(slack_tension=slack, **drive)
    # Good grip is the danger in a jam, so the wrap is not reduced, and the bow adds to it.
    jammed_wrap = brief.wrap_angle + (feed.angle(slack, lift) if feed else 0)
    jam = capstan.tight_tension(
        slack_tension=initial,
        friction=min(brief.jam_friction or brief.friction, _MOST_FRICTION),
        wrap_angle=min(jammed_wrap, capstan.MOST_WRAP),
    )
    stop = _dead_stop(brief, tight, jam)
    grip = (
        Check(name="Grip", demand=wanted, capacity=slack, unit="N")
        if can_grip
        else Check(name="Grip", demand=brief.loss_factor, capacity=ratio)
    )
    motor = Check(name="Motor power", demand=power, capacity=brief.motor_power, unit="kW")

    saw = RopeSawDesign(
        effective_wrap=wrap,
        centrifugal_tension=lift,
        least_slack_tension=least,
        required_slack_tension=needed,
        required_force=required,
        required_mass=required / GRAVITY,
        take_up_mass=weight / GRAVITY,
        initial_tension=initial,
        initial_stress=initial / brief.rope_area,
        slack_tension=slack,
        tight_tension=tight,
        traction=traction,
        torque=traction * brief.pulley_radius,
        power=power,
        slip_force=at_slip,
        slip_margin=at_slip / brief.cutting_force,
        rope_safety_factor=brief.breaking_force / tight,
        jam_tension=jam,
        dead_stop_tension=stop,
        checks=Checks(
            grip, _rope_checks(brief, tight, jam, stop), motor, _left_out(brief), part="Drive"
        ),
    )
    return feed.added_to(saw) if feed else saw
