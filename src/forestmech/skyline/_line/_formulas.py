"""A line over several supports, in any frame."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.inputs import checked, require, require_same_count
from forestmech.quantities import (
    Coordinates,
    Distance,
    FloatArray,
    Force,
    Kind,
    Length,
    Load,
    Offset,
    Rate,
    Series,
    SignedForce,
    Value,
)
from forestmech.skyline._line._solver import _Line, _saddles
from forestmech.skyline._newton import _columns

HaulWeight = Annotated[Value, Kind("N/m", at_least=0)]
_Angles = Annotated[FloatArray, Kind("rad", series=True)]
_Forces = Annotated[FloatArray, Kind("N", series=True)]
_Sags = Annotated[FloatArray, Kind("m", series=True)]


@dataclass(frozen=True, kw_only=True)
class _Saddles:
    break_angle: _Angles
    saddle_force: _Forces
    downward_force: _Forces
    horizontal_force: _Forces
    tension: _Forces
    peak_tension: Load


@dataclass(frozen=True, kw_only=True)
class BareLine(_Saddles):
    """A line that carries only itself. Supports and spans run along the last axis of an array.

    Parameters
    ----------
    break_angle : rad
        Through which the rope turns at each inner support; negative if it lifts off.
    saddle_force : N
        The size of the rope's force on each inner support.
    downward_force, horizontal_force : N
        Its two parts. The second is positive along x.
    tension : N
        At every support. The first and the last are the pulls on the anchors.
    peak_tension : N
        The greatest in the line, at its highest point.
    sag : m
        Depth of the middle of each span below its chord.
    rope_length : m
        Unstretched, from anchor to anchor.
    """

    sag: _Sags
    rope_length: Length


@dataclass(frozen=True, kw_only=True)
class LoadedLine(_Saddles):
    """A line with a carriage on it. Supports run along the last axis of an array.

    Parameters
    ----------
    break_angle : rad
        This and the next five are as in `BareLine`.
    saddle_force, downward_force, horizontal_force, tension, peak_tension : N
    sag : m
        Depth of the carriage below the chord of its span.
    z : m
        Its height, in the frame of the supports.
    haul_force : N
        The pull that holds it; positive along x.
    """

    sag: Distance
    z: Offset
    haul_force: SignedForce


def _oriented(
    support_x: Series, support_z: Series, rope_weight: Value, pretension: Value
) -> tuple[_Line, float]:
    """Return the line with x increasing, and the sign that takes the caller's x there."""
    require_same_count(support_x=support_x, support_z=support_z)
    x, z = np.asarray(support_x), np.asarray(support_z)
    if x.size < 2:
        raise ValueError("support_x must hold at least the two ends of the line; got one value")
    way = float(np.sign(x[-1] - x[0]))
    rule = "support_x must increase, or else decrease, from each support to the next"
    require(way * np.diff(x) > 0, rule, before=x[:-1], after=x[1:])
    line = _Line(way * x, z)
    rule = "pretension must exceed the least with which every span holds up its own weight"
    least = rope_weight * line.least_head
    require(pretension > least, rule, pretension=pretension, least=least)
    return line, way


def _by_support(
    parts: dict[str, FloatArray], tension: FloatArray, way: float, shape: tuple[int, ...]
) -> dict[str, FloatArray]:
    rows = parts | {"tension": tension, "horizontal_force": way * parts["horizontal_force"]}
    lists = {name: value.T.reshape(*shape, len(value)) for name, value in rows.items()}
    return lists | {"peak_tension": tension.max(0).reshape(shape)}


@checked
def bare_line(
    *,
    support_x: Coordinates,
    support_z: Coordinates,
    rope_weight: Rate,
    axial_stiffness: Load,
    pretension: Load,
) -> BareLine:
    r"""A rope over frictionless saddles, with an exact catenary in each span.

    .. math:: T = T_p + q (z - z_p), \qquad R = 2 T \sin\frac{|\zeta|}{2}

    The rope is taken to stay in every saddle, so a negative break angle ζ asks for a strap. Its
    weight is per metre as it hangs, as in `load_path`. The method is the book's own.

    Parameters
    ----------
    support_x, support_z : m
        The tops of the supports in their order, with the anchors first and last.
    rope_weight : N/m
    axial_stiffness : N
        The rope's modulus times its metallic area, EA.
    pretension : N
        Tension of the bare rope at the first point.

    Raises
    ------
    ValueError
        If the pretension is too low to hold up the rope.

    Examples
    --------
    >>> line = bare_line(support_x=[0, 120, 300], support_z=[90, 70, 0], rope_weight=20,
    ...                  axial_stiffness=25e6, pretension=70e3)
    >>> np.degrees(line.break_angle).round(1), line.saddle_force.round(-2)
    (array([14.3]), array([17300.]))
    """
    line, way = _oriented(support_x, support_z, rope_weight, pretension)
    (weight, stiffness, first), shape = _columns(rope_weight, axial_stiffness, pretension)
    spans, tension = line.hang(weight, stiffness, first), line.tensions(weight, first)
    sag = 2 * spans.horizontal / weight * np.cosh(spans.middle) * np.sinh(spans.turn / 2) ** 2
    return BareLine(
        **_by_support(_saddles(tension, spans) | {"sag": sag}, tension, way, shape),
        rope_length=spans.cut_length.sum(0).reshape(shape),
    )


@checked
def loaded_line(
    *,
    support_x: Coordinates,
    support_z: Coordinates,
    rope_weight: Rate,
    axial_stiffness: Load,
    pretension: Load,
    load: Force,
    x: Offset,
    haul_weight: HaulWeight = 0,
) -> LoadedLine:
    r"""The line of `bare_line` with a carriage on it, which draws rope in from the other spans.

    .. math:: \sum \frac{L_j}{1 + \bar T_j / EA} = L_0

    The loaded span is that of `hauled_load`: the mainline follows the segment that climbs more
    steeply from the carriage. Its sag is that for which the whole line keeps its unstretched
    length. With one span the result is that of `load_path`. The method is the book's own.

    Parameters
    ----------
    support_x, support_z : m
        These and the next three are as in `bare_line`.
    rope_weight : N/m
    axial_stiffness, pretension : N
    load : N
        Weight of the carriage and what it carries.
    x : m
        Place of the carriage, in the frame of the supports. An array gives the whole path. At a
        support, the carriage has just reached it from the side of the first point.
    haul_weight : N/m
        Of the mainline, which comes from the higher end of the line and rests on each support.
        The carriage bears half of the piece between it and the nearest one on that side.

    Examples
    --------
    >>> line = loaded_line(support_x=[0, 120, 300], support_z=[90, 70, 0], rope_weight=20,
    ...                    axial_stiffness=25e6, pretension=70e3, load=15e3, x=[60, 210])
    >>> line.sag.round(2), line.peak_tension.round(-2)
    (array([4.93, 7.49]), array([ 99600., 108300.]))
    """
    line, way = _oriented(support_x, support_z, rope_weight, pretension)
    along = way * (x - support_x[0])
    rule = "x must lie between the two ends of the line"
    require((along >= 0) & (along <= line.x[-1]), rule, x=x, first=support_x[0], last=support_x[-1])
    table, shape = _columns(rope_weight, axial_stiffness, pretension, load, haul_weight, along)
    state = line.carry(table)
    tension = line.tensions(table[0], state.first_tension)
    return LoadedLine(
        **_by_support(_saddles(tension, state), tension, way, shape),
        sag=np.reshape(state.rope.sag, shape),
        z=state.z.reshape(shape) + support_z[0],
        haul_force=way * np.reshape(state.rope.haul_force, shape),
    )
