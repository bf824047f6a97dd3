"""A log dragged with one end lifted."""

from dataclasses import replace

import numpy as np

from forestmech.skyline import dragged_log
from tests.equations.harness import Section

logs = Section(
    {
        "m": "a b z_c",
        "N": "G F_n F_c F_v F_d F_h Q T",
        "": r"\varepsilon \lambda \chi \mu \kappa \varphi_1 \varphi_2",
    }
)


def any_log(draw, lowest=4, highest=9):
    """Return the value of every symbol, with the carriage between these heights."""
    given = {"G": draw(5e3, 3e4), r"\varepsilon": draw(0.1, 0.5), r"\mu": draw(0.3, 0.9)}
    given |= {"b": draw(8, 14), "a": draw(2, 3), "z_c": draw(lowest, highest)}
    given |= {r"\kappa": draw(0.35, 0.65)}
    names = ["weight", "slope", "friction", "log_length", "choker_length", "height", "centre_share"]
    inputs = dict(zip(names, given.values(), strict=True))
    log = dragged_log.log_under_carriage(**inputs)
    if draw.within == 1:
        stem = {name: value for name, value in inputs.items() if "length" not in name}
        del stem["height"]
        lifted = dragged_log.lifted_log(**stem, lift_angle=log.lift_angle)
        log = replace(
            log, normal_force=lifted.normal_force, carried=lifted.carried, drag=lifted.drag
        )
    forces = {"F_n": log.normal_force, "F_c": log.choker_force, "F_v": log.carried, "F_d": log.drag}
    return given | forces | {r"\lambda": log.lift_angle, r"\chi": log.choker_angle}


def only(symbols, values):
    return {symbol: values[symbol] for symbol in symbols.split()}


@logs.case("eq-drag-log")
def equilibrium(draw):
    return only(r"F_n G \kappa \varepsilon \lambda \mu \chi", any_log(draw))


@logs.case("eq-drag-load")
def load_on_the_carriage(draw):
    return only(r"F_v F_d F_n G \varepsilon \mu", any_log(draw))


@logs.case("eq-drag-height")
def height(draw):
    return only(r"z_c a b \varepsilon \lambda \chi", any_log(draw))


@logs.case("eq-drag-sled")
def sled(draw):
    return only(r"F_c G \varepsilon \mu \chi", any_log(draw, 0.1, 0.5))


@logs.case("eq-drag-carriage")
def carriage(draw):
    load, drag = draw(1e4, 3e4), draw(1e3, 8e3)
    rope = dragged_log.inclined_load(
        span=300, rise=draw(90, 150), rope_weight=18, load=load, pull=-drag, x=150, sag=draw(8, 20)
    )
    # So steep a span falls away from the carriage on the left.
    first, second = np.arccos(
        np.array([rope.left_horizontal, rope.right_horizontal]) / rope.tension
    )
    forces = {"Q": load, "F_d": drag, "T": rope.tension, "F_h": rope.haul_force}
    return forces | {r"\varphi_1": -first, r"\varphi_2": second}
