"""The jack's push, from rest to the moment of release."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp

from forestmech.quantities import FloatArray, Value

# The book's own: the flow valve corrects an error of speed in a hundredth of a second.
_VALVE_TIME = 0.01


def _pushed(
    unaided: Callable[[Value, Value], Value],
    *,
    full_push: Value,
    leans: tuple[Value, Value],
    valve_speed: Value,
    longest: Value,
) -> tuple[FloatArray, FloatArray, FloatArray, FloatArray]:
    """Return time, lean, speed and acceleration between two leans, for at most the `longest` time.

    `unaided` gives the tree's own acceleration from its lean and speed, and `full_push` is the most
    that the jack adds to it. The jack holds the valve's speed if it can, but it cannot pull.
    """

    def acceleration(lean: Value, speed: Value) -> Value:
        own = unaided(lean, speed)
        return np.clip((valve_speed - speed) / _VALVE_TIME, own, own + full_push)

    def released(_: float, state: FloatArray) -> float:
        return float(state[0] - leans[1])

    vars(released).update(terminal=True)
    solution: Any = solve_ivp(
        lambda _, state: np.array([state[1], acceleration(state[0], state[1])]),
        (0, float(longest)),
        np.array([leans[0], 0.0]),
        method="LSODA",
        events=[released],
        rtol=1e-7,
        atol=1e-10,
    )
    if not solution.success:
        raise RuntimeError(f"the push could not be integrated: {solution.message}")
    lean, speed = solution.y
    return solution.t, lean, speed, np.asarray(acceleration(lean, speed))
