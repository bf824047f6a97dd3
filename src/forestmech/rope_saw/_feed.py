"""The bow's part in the design of a rope saw: its floor on tension, its steps and its checks."""

import math
from dataclasses import dataclass, replace

from forestmech.quantities import Value
from forestmech.results import Assumption, Check, Checks
from forestmech.rope_saw import _bow
from forestmech.rope_saw._brief import RopeSawBrief
from forestmech.rope_saw._results import BowedRopeSawDesign, RopeSawDesign

# In rad. A rope too slack for its cut is shown with this bow, which no frame has room for.
_MOST_BOW = 1.5


@dataclass(frozen=True, kw_only=True)
class Feed:
    """The bow of a saw whose brief gives its feed ratio and its spacing."""

    brief: RopeSawBrief
    ratio: Value
    spacing: Value

    @property
    def _rope(self) -> dict[str, Value]:
        return {key: getattr(self.brief, key) for key in ("rope_mass", "speed", "loss_factor")}

    @property
    def allowed_angle(self) -> float:
        """The steepest bow that there is room for."""
        radius = self.brief.pulley_radius
        # Whatever the frame allows, the bow must stay below the returning side.
        room = min(self.brief.allowed_bow or radius, 2 * radius)
        return min(math.atan(2 * room / self.spacing), _MOST_BOW)

    @property
    def floor(self) -> Value:
        """The least slack-side tension that keeps the bow within that."""
        return _bow.feeding_tension(
            bow_angle=self.allowed_angle,
            cutting_force=self.brief.cutting_force,
            feed_ratio=self.ratio,
            **self._rope,
        )

    def angle(self, slack: Value, lift: Value) -> Value:
        """Return the bow angle at this slack-side tension and centrifugal tension."""
        pressing = self.brief.loss_factor * slack - lift
        if pressing <= 0:
            return _MOST_BOW
        return min(float(_bow._angle(pressing, self.brief.cutting_force, self.ratio)), _MOST_BOW)

    def added_to(self, saw: RopeSawDesign) -> BowedRopeSawDesign:
        """Return the saw with the steps and checks of its bow."""
        brief, slack = self.brief, saw.slack_tension
        angle, diameter = self.angle(slack, saw.centrifugal_tension), 2 * brief.pulley_radius
        guess = Assumption(key="allowed_bow", value=brief.pulley_radius, unit="mm")
        checks = Checks(
            Check(name="Bow", demand=self.floor, capacity=slack, unit="N"),
            Check(
                name="Room for pulleys", demand=diameter, capacity=self.spacing, unit="m", fit=True
            ),
            part="Feed",
            assumed=[] if brief.allowed_bow else [guess],
        )
        return BowedRopeSawDesign(
            **vars(replace(saw, checks=Checks(saw.checks, checks))),
            allowed_bow_angle=self.allowed_angle,
            feeding_tension=self.floor,
            bow_angle=angle,
            bow_depth=_bow.bow_depth(bow_angle=angle, pulley_spacing=self.spacing),
            bow_length=_bow.bow_length(bow_angle=angle, pulley_spacing=self.spacing),
            feed_force=_bow.feed_force(
                slack_tension=slack,
                cutting_force=brief.cutting_force,
                bow_angle=angle,
                **self._rope,
            ),
        )
