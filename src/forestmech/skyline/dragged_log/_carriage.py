"""A carriage whose load is not vertical.

The skyline knows only how hard it is pressed. So every shape here is one of `hauled_load`, under
the *equivalent load*: the vertical one that presses as hard.
"""

from dataclasses import replace

import numpy as np

from forestmech.inputs import checked, require
from forestmech.quantities import FloatArray, Force, Length, Offset, Rate, SignedForce
from forestmech.skyline._approximate import _require_inside
from forestmech.skyline._kink import _Kink, _kink
from forestmech.skyline._newton import _columns
from forestmech.skyline._rolling import LoadedRope, _solve
from forestmech.skyline.dragged_log._bracket import _root


@checked
def inclined_load(
    *,
    span: Length,
    rise: Offset,
    rope_weight: Rate,
    load: Force,
    pull: SignedForce,
    x: Length,
    sag: Length,
) -> LoadedRope:
    r"""As `hauled_load`, with a horizontal force on the carriage as well.

    .. math:: T\sin(\varphi_1 + \varphi_2) = Q\cos\varphi_2 - F_d\sin\varphi_2

    This is for a drag :math:`F_d` towards the origin, and a mainline along the second segment. The
    mainline follows whichever segment it must pull along. This is the book's own addition.

    Parameters
    ----------
    span, rise : m
        These and all but `pull` are as in `rolling_load`.
    rope_weight : N/m
    load : N
    pull : N
        Horizontal force on the carriage; positive if it is away from the origin.
    x, sag : m

    Raises
    ------
    ValueError
        If the load is so flat that the mainline would lift the carriage off the skyline.

    Examples
    --------
    >>> rope = inclined_load(span=300, rise=80, rope_weight=18, load=10e3, pull=-4e3, x=150, sag=30)
    >>> round(rope.tension), round(rope.haul_force)
    (28440, 6426)
    """
    _require_inside(x, span)
    table, shape = _columns(span, rise, rope_weight, load, x, sag, pull)

    def hung(equivalent: FloatArray) -> tuple[LoadedRope, _Kink]:
        rope = _solve(np.vstack([table[:3], equivalent, table[4:6]]), (-1,), hauled=True)
        return rope, _kink(rope, table[0], table[1], table[2], table[4])

    force, none = (table[3], table[6]), np.zeros_like(table[3])
    rule = "the mainline would lift the carriage off the skyline"
    require(hung(none)[1].equivalent(*force) >= 0, rule, load=force[0], pull=force[1])
    most = hung(np.hypot(*force))[1].heaviest(*force)
    rope, kink = hung(_root(lambda q: q - hung(q)[1].equivalent(*force), none, most, 1e-14))
    rope = replace(rope, haul_force=kink.haul_force(*force))
    return LoadedRope(**{name: value.reshape(shape) for name, value in vars(rope).items()})
