"""A stretch of rope between two known points, and how near it comes to the ground."""

import numpy as np

from forestmech.quantities import FloatArray, Value
from forestmech.skyline._hanging import _middle_angle

# Pairs of a segment and a piece of ground that are tried at once, which bounds the memory.
_PAIRS = 20_000


def _branch_length(run: Value, climb: Value, radius: Value) -> FloatArray:
    """Return the length of a catenary whose horizontal tension is `radius` times its weight."""
    return np.asarray(np.hypot(climb, 2 * radius * np.sinh(run / (2 * radius))))


def _least_height(branches: FloatArray, x: FloatArray, z: FloatArray) -> tuple[float, float]:
    """Return the least height of any segment above the ground through `x` and `z`, and its x.

    The rows of `branches` are x and z of the left end, x and z of the right end, and H/q. Over a
    straight piece of ground a catenary is lowest where the two are parallel, or else at an end.
    """
    blocks = np.array_split(branches, 1 + branches.shape[1] * x.size // _PAIRS, axis=1)
    parallel, found = np.arcsinh(np.diff(z) / np.diff(x)), []
    for block in (block for block in blocks if block.size):
        left, start, right, end, radius = block
        half_turn = (right - left) / (2 * radius)
        angle = _middle_angle((end - start) / (right - left), half_turn) - half_turn
        n, piece = np.nonzero((x[1:] >= left[:, None]) & (x[:-1] <= right[:, None]))
        place = left[n] + radius[n] * (parallel[piece] - angle[n])
        place = place.clip(x[piece], x[piece + 1]).clip(left[n], right[n])
        turn = (place - left[n]) / (2 * radius[n])
        heights = start[n] + 2 * radius[n] * np.sinh(angle[n] + turn) * np.sinh(turn)
        heights -= np.interp(place, x, z)
        found.append((float(heights.min()), float(place[heights.argmin()])))
    return min(found)
