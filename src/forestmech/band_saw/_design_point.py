"""The search for the point of a limit that lies nearest to the origin."""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from typing import Any

import numpy as np
from scipy.optimize import brentq

from forestmech.quantities import FloatArray

# It takes one point, or an array with a point in each column.
Reserve = Callable[[FloatArray], Any]

_NUDGE = 1e-5
_RADII = np.concatenate([[0], np.geomspace(0.01, 1e6, 240)])
_STRIDES = 2.0 ** np.arange(4, -16, -0.5)
_MOST_STEPS = 2000


def gradient(reserve: Reserve, point: FloatArray) -> FloatArray:
    """Return the slope of the limit-state function along each standard normal variable.

    Examples
    --------
    >>> gradient(lambda u: 3 * u[0] - u[1] ** 2, np.ones(2)).round(6).tolist()
    [3.0, -2.0]
    """
    nudges = _NUDGE * np.eye(point.size)
    ahead, behind = np.split(reserve(point[:, None] + np.hstack([nudges, -nudges])), 2)
    return np.asarray((ahead - behind) / (2 * _NUDGE))


def nearest(reserve: Reserve, size: int, floors: Mapping[int, float]) -> FloatArray | None:
    """Return the nearest point on the limit state, or None if there is no such point.

    `floors` gives, by its place, each score below which a variable stops changing. The limit has
    an edge there, along which a slope is no guide, so each edge is searched by itself.

    Examples
    --------
    >>> nearest(lambda u: 25 - 3 * u[0] - 4 * u[1], 2, {}).round(6).tolist()
    [3.0, 4.0]
    """
    origin = np.zeros(size)
    if not (side := np.sign(reserve(origin))):
        return origin
    best, distance = None, np.inf
    for held in (set_ for n in range(len(floors) + 1) for set_ in combinations(floors, n)):
        base = np.array([floors[place] if place in held else 0.0 for place in range(size)])
        if np.linalg.norm(base) >= distance or side * reserve(base) <= 0:
            continue

        def rest(point: FloatArray, base: FloatArray = base) -> Any:
            return side * reserve(np.where(base == 0, point.T, base).T)

        for start in _starts(rest, size):
            point = base + _descend(rest, start)
            if (length := float(np.linalg.norm(point))) < distance:
                best, distance = point, length
    return best


def _starts(reserve: Reserve, size: int) -> Iterator[FloatArray]:
    """Yield points of the limit. It may bulge towards the origin in several places."""
    slope = gradient(reserve, np.zeros(size))
    acting = np.eye(size)[slope != 0]
    if not acting.size:
        return
    rays = np.array([-slope, -np.sign(slope), *acting, *-acting])
    rays /= np.linalg.norm(rays, axis=1, keepdims=True)
    for ray, beyond in zip(rays, reserve(rays.T[..., None] * _RADII) <= 0, strict=True):
        if beyond.any():
            yield _crossing(reserve, ray * _RADII[beyond.argmax()])


def _crossing(reserve: Reserve, beyond: FloatArray) -> FloatArray:
    """Return where the limit cuts the line from the origin to a point beyond it."""
    share = brentq(lambda share: reserve(share * beyond), 0, 1, xtol=1e-15, maxiter=500)
    return np.asarray(share * beyond)


def _descend(reserve: Reserve, point: FloatArray) -> FloatArray:
    """Follow Hasofer and Lind's steps, keeping to the limit and coming nearer at each."""
    for _ in range(_MOST_STEPS):
        slope, distance = gradient(reserve, point), np.linalg.norm(point)
        step = (slope @ point) / (slope @ slope) * slope - point
        if np.linalg.norm(step) < 1e-7 * distance:
            break
        # The whole step may overshoot. Of bands equally far out, the worst shows the best stride.
        trials = point[:, None] + step[:, None] * _STRIDES
        trials *= distance / np.linalg.norm(trials, axis=0)
        worst = trials[:, np.argmin(reserve(trials))]
        if reserve(worst) >= 0:
            break
        point = _crossing(reserve, worst)
        if np.linalg.norm(point) > distance * (1 - 1e-14):
            break
    return point
