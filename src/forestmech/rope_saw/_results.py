"""What the design of a rope saw returns."""

from dataclasses import dataclass

from forestmech.elements.capstan import WrapAngle
from forestmech.quantities import Coefficient, Distance, Factor, Force, Mass, Moment, Power, Stress
from forestmech.results import Result, step
from forestmech.rope_saw._bow import BowAngle


@dataclass(frozen=True, kw_only=True)
class RopeSawDesign(Result):
    """The values and checks of a rope saw."""

    effective_wrap: WrapAngle = step("Effective wrap", "°", "eq-rope-andreev")
    centrifugal_tension: Force = step("Centrifugal tension", "N", "eq-rope-moving")
    least_slack_tension: Force = step(
        "Slack-side tension at the point of slip", "N", "eq-rope-slack"
    )
    required_slack_tension: Force = step("Required slack-side tension", "N", "eq-rope-floors")
    required_force: Force = step("Required take-up force", "N", "eq-rope-take-up")
    required_mass: Mass = step("Required take-up mass", "kg", "eq-rope-take-up")
    take_up_mass: Mass = step("Adopted take-up mass", "kg")
    initial_tension: Force = step("Initial tension", "N", "eq-rope-take-up")
    initial_stress: Stress = step("Initial stress", "MPa", "eq-rope-initial")
    slack_tension: Force = step("Slack-side tension", "N", "eq-rope-take-up")
    tight_tension: Force = step("Tight-side tension", "N", "eq-rope-loop")
    traction: Force = step("Traction", "N", "eq-rope-power")
    torque: Moment = step("Torque on the driving pulley", "N·m", "eq-rope-power")
    power: Power = step("Power at the motor", "kW", "eq-rope-power")
    slip_force: Force = step("Cutting force at slip", "N", "eq-rope-slip")
    slip_margin: Coefficient = step("Slip margin", "", "eq-rope-slip")
    rope_safety_factor: Factor = step("Safety factor of the rope in a cut")
    jam_tension: Force = step("Tight-side tension in a jam", "N", "eq-rope-jam")
    dead_stop_tension: Force = step("Tight-side tension in a dead stop", "N", "eq-rope-dead-stop")


@dataclass(frozen=True, kw_only=True)
class _FeedFloor:
    """The steps that come before the weight. A last base class has its fields first."""

    allowed_bow_angle: BowAngle = step("Allowed bow angle", "°", "eq-rope-bow-size")
    feeding_tension: Force = step("Slack-side tension for that bow", "N", "eq-rope-feeding")


@dataclass(frozen=True, kw_only=True)
class BowedRopeSawDesign(RopeSawDesign, _FeedFloor):
    """The values and checks of a rope saw whose brief lets its bow be found."""

    bow_angle: BowAngle = step("Bow angle", "°", "eq-rope-bow")
    bow_depth: Distance = step("Depth of the bow", "mm", "eq-rope-bow-size")
    bow_length: Distance = step("Rope taken by the bow", "mm", "eq-rope-bow-size")
    feed_force: Force = step("Feed force", "N", "eq-rope-feed")
