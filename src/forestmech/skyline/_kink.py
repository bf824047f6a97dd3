"""The kink that a carriage makes in a skyline."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._hanging import _middle_angle
from forestmech.skyline._rolling import LoadedRope


@dataclass(frozen=True, kw_only=True)
class KinkedRope(LoadedRope):
    """A `LoadedRope`, with the angles in radians at which its segments rise from the carriage."""

    left_angle: FloatArray
    right_angle: FloatArray


class _Kink(NamedTuple):
    """The angles at which the left and the right segment rise from the carriage."""

    left: FloatArray
    right: FloatArray

    def added_to(self, rope: LoadedRope) -> KinkedRope:
        """Return the rope with these angles."""
        return KinkedRope(**vars(rope), left_angle=self.left, right_angle=self.right)

    def along(self, load: Value, pull: Value) -> FloatArray:
        """Return the part of a force that would roll the carriage away from the origin."""
        climb = (self.right - self.left) / 2
        return np.asarray(pull * np.cos(climb) - load * np.sin(climb))

    def haul_force(self, load: Value, pull: Value) -> FloatArray:
        """Return the force along a segment that stops it from rolling."""
        return np.asarray(-self.along(load, pull) / np.cos((self.left + self.right) / 2))

    def equivalent(self, load: Value, pull: Value, to_right: object = None) -> FloatArray:
        """Return the equivalent load, with the mainline on the side where it is needed."""
        side = self.along(load, pull) < 0 if to_right is None else np.asarray(to_right)
        slope = np.where(side, self.right, -self.left)
        across = load * np.cos(slope) + pull * np.sin(slope)
        return np.asarray(across / np.cos(np.maximum(self.left, self.right)))

    def heaviest(self, load: Value, pull: Value) -> FloatArray:
        """Return a bound on the equivalent load, with room for the angles to change."""
        return np.asarray(2 * np.hypot(load, pull) / np.cos(np.maximum(self.left, self.right)))


def _kink(rope: LoadedRope, span: Value, rise: Value, weight: Value, x: Value) -> _Kink:
    def angle(run: Value, tilt: Value, horizontal: Value) -> FloatArray:
        turn = weight * run / (2 * horizontal)
        return np.asarray(np.arctan(np.sinh(_middle_angle(rope.sag / run + tilt, turn) - turn)))

    return _Kink(
        angle(x, -rise / span, rope.left_horizontal),
        angle(span - x, rise / span, rope.right_horizontal),
    )
