"""Planning a single span: the greatest payload, and the checks of the payload that is wanted."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from forestmech.procedures import procedure
from forestmech.quantities import Factor, FloatArray, Force, Length, Load, Offset
from forestmech.results import Checks, Result, step, wanting
from forestmech.skyline._approximate import single_parabola
from forestmech.skyline._brief import SpanBrief
from forestmech.skyline._kink import KinkedRope, _kink
from forestmech.skyline._path import _peak_tension
from forestmech.skyline._payload import _greatest_payload, _Limit, _none
from forestmech.skyline._rigging import _Rigging
from forestmech.skyline._rope import (
    _beyond_elastic,
    _rope_checks,
)
from forestmech.skyline._span import BrakedPath, CarriagePath, _Span
from forestmech.skyline.paying_out._design import _beyond_two_lines
from forestmech.tables import escape_markdown

# With less sag than this, in metres, a rope is as good as straight and can carry nothing.
_LEAST_ROOM = 1e-3
# In metres. Rounding must not put the rope under the ground at an anchor.
_TOUCHING = 1e-10


@dataclass(frozen=True, kw_only=True)
class SpanDesign(Result):
    """What is known of any span. ``limit`` says in words what limits the payload, and where.

    The greatest payload needs a rigging of its own, whose tensions follow it. A tension to set is
    that of the bare rope if the skyline is fixed, and that under load if a winch holds it.
    ``positions`` are the distances at which the carriage is tried, and ``room`` is the room for sag
    at each.
    """

    span: Length = step("Span", "m")
    rise: Offset = step("Rise to the last support", "m")
    allowable_tension: Load = step("Allowable tension", "kN", "eq-span-allowable")
    greatest_payload: Force = step("Greatest payload", "kN", "eq-span-load")
    greatest_first_tension: Force = step(
        "Tension to set for it, at the first support", "kN", "eq-span-setting"
    )
    greatest_last_tension: Force = step(
        "Tension to set for it, at the last support", "kN", "eq-span-setting"
    )
    limiting_distance: Offset = step("Place that limits it", "m")
    limiting_room: Offset = step("Room for sag at that place", "m", "eq-span-room")
    limit: str
    positions: FloatArray = field(repr=False, compare=False)
    room: FloatArray = field(repr=False, compare=False)

    def __str__(self) -> str:
        return f"{super().__str__()}\n\n{self.limit}"

    def _repr_markdown_(self) -> str:
        return f"{super()._repr_markdown_()}\n\n{escape_markdown(self.limit)}"


@dataclass(frozen=True, kw_only=True)
class RiggedSpan(SpanDesign):
    """A span that a carriage can cross, rigged for the brief's payload. ``path`` is its journey.

    The two resting places are distances on the profile, for a carriage with no friction.
    ``rope`` is the skyline at each position, and ``braked`` a stop there, given a ``winch_speed``.
    """

    load: Force = step("Load rigged for, with the carriage", "kN")
    first_tension: Load = step(
        "Tension to set for that load, at the first support", "kN", "eq-span-setting"
    )
    last_tension: Load = step(
        "Tension to set for that load, at the last support", "kN", "eq-span-setting"
    )
    shortest_length: Length = step("Shortest unstretched length", "m", "eq-rope-stretch")
    longest_length: Length = step("Longest unstretched length", "m", "eq-rope-stretch")
    bare_tension: Load = step(
        "Bare rope at its shortest, at the upper support", "kN", "eq-span-setting"
    )
    least_clearance: Offset = step("Least clearance", "m", "eq-span-room")
    least_rope_height: Offset = step("Least height of the rope itself", "m", "eq-span-ground")
    peak_tension: Load = step("Peak skyline tension", "kN", "eq-rope-hauled")
    peak_haul_force: Force = step("Peak pull of the mainline", "kN", "eq-rope-hauled")
    safety_factor: Factor = step("Safety factor reached", "", "eq-span-allowable")
    loaded_rest: Offset = step("Place to which gravity takes the load", "m", "eq-span-rest")
    empty_rest: Offset = step("Place to which it takes the empty carriage", "m", "eq-span-rest")
    path: CarriagePath = field(repr=False, compare=False)
    rope: KinkedRope = field(repr=False, compare=False)
    braked: BrakedPath | None = field(repr=False, compare=False)


@procedure
def design(brief: SpanBrief) -> SpanDesign:
    """Rig a single span for a payload, check it, and find the greatest payload.

    The load hangs clear of the ground from a carriage as in `hauled_load`. A fixed skyline is made
    as long as the clearance allows. A variable one is held at the least constant tension that keeps
    the clearance. Neither sags more than a quarter of the span. That rigging is then checked with
    the carriage rolling and clamped at every position, and for the rope's touching the ground. With
    a `winch_speed`, it is braked at every position as in `paying_out.design`. The greatest payload
    is the greatest that passes all of these, when the skyline is rigged for it. The method is the
    book's own, and no substitute for the rigging rules that apply on site.

    The result is a `RiggedSpan`, unless the ground leaves no room under the chord, or the load is
    so far beyond the rope that no shape can be found for it.

    Examples
    --------
    >>> span = design(SpanBrief(
    ...     distance=[0, 100, 220, 300], elevation=[0, 10, 50, 80], first_support_height=12,
    ...     last_support_height=10, rope_weight=18, axial_stiffness=20e6, breaking_force=270e3,
    ...     carriage_weight=1.5e3, clearance=5, payload=10e3))
    >>> round(span.greatest_payload), round(span.limiting_distance), span.passed
    (13348, 251, True)
    """
    site = _Span(brief)
    chord = site.height_check(
        "Support height for a clear chord", float(site.room.min()) - _LEAST_ROOM
    )
    rope = _rope_checks(brief.rope_weight, brief.axial_stiffness, brief.breaking_force)
    limit = _obstacle(site, chord.passed) or _searched(site, rope)
    known: dict[str, Any] = {
        "span": site.span,
        "rise": site.rise,
        "allowable_tension": site.allowable,
        "greatest_payload": limit.payload,
        "greatest_first_tension": limit.end_tensions[0],
        "greatest_last_tension": limit.end_tensions[1],
        "limiting_distance": limit.distance,
        "limiting_room": site.room_at(limit.distance),
        "limit": _in_words(limit, brief, rope),
        "positions": site.distance,
        "room": site.room,
    }
    gaps = _not_checked(brief)
    straight = site.ground_check(site.straight_rope()[0])
    if not chord.passed:
        return SpanDesign(**known, checks=Checks(chord, straight, rope, not_checked=gaps))

    load = float(
        brief.carriage_weight + (limit.payload if brief.payload is None else brief.payload)
    )
    try:
        with np.errstate(all="ignore"):
            rigging = _Rigging(site, load)
            rests = [rigging.resting_place(w) for w in (load, float(brief.carriage_weight))]
            gaps = [_haul_back(site, *rests), *gaps]
            checks = Checks(chord, rigging.checks, rope, not_checked=gaps)
    except ValueError:
        # No shape is found for a load or a rope that is absurd, but the hand formula shows why.
        tension = site.tension_check("Skyline tension", _tension_by_hand(site, load))
        checks = Checks(chord, tension, straight, rope, not_checked=gaps)
        if not checks.failed:
            raise
        return SpanDesign(**known, checks=checks)

    path = rigging.path
    peak = float(path.tension.max())
    kink = _kink(rigging.hung, site.span, site.rise, brief.rope_weight, site.x)
    return RiggedSpan(
        **known,
        load=load,
        first_tension=rigging.end_tensions[0],
        last_tension=rigging.end_tensions[1],
        shortest_length=float(path.rope_length.min()),
        longest_length=float(path.rope_length.max()),
        bare_tension=float(_peak_tension(rigging.bare)),
        least_clearance=float(path.clearance.min()),
        least_rope_height=rigging.lowest[0],
        peak_tension=peak,
        peak_haul_force=float(np.abs(path.haul_force).max()),
        safety_factor=brief.breaking_force / peak,
        loaded_rest=rests[0],
        empty_rest=rests[1],
        path=path,
        rope=kink.added_to(rigging.hung),
        braked=rigging.braked_path,
        checks=checks,
    )


def _obstacle(site: _Span, clear_chord: bool) -> _Limit | None:
    """Return what rules out every payload, if that can be seen without hanging the rope."""
    tightest = float(site.distance[site.room.argmin()])
    remedy = "Raise or move the supports, or plan a multi-span line with more of them."
    if not clear_chord:
        shortfall = _LEAST_ROOM - site.room.min()
        fault = f"even a straight rope is {shortfall:.2f} m too low for the clearance"
        return _none(tightest, f"at {tightest:.1f} m {fault}. {remedy}")
    height, distance = site.straight_rope()
    if height < -_TOUCHING:
        fault = f"even a straight rope is {-height:.2f} m under the ground"
        return _none(distance, f"at {distance:.1f} m {fault}. {remedy}")
    return None


def _searched(site: _Span, rope: Checks) -> _Limit:
    """Return the greatest payload, or none if the span or the rope is too absurd to hang."""
    try:
        with np.errstate(all="ignore"):
            return _greatest_payload(site)
    except ValueError:
        tension = _tension_by_hand(site, float(site.brief.carriage_weight))
        if tension <= site.allowable and not rope.failed:
            raise
        return _none(site.start + site.span / 2, "no shape is found for this rope on this span.")


def _in_words(limit: _Limit, brief: SpanBrief, rope: Checks) -> str:
    if rope.failed:
        return f"{limit.reason} No steel rope has this weight, stiffness and breaking force."
    if brief.payload is not None and brief.payload < limit.payload:
        wanted = f"{brief.payload / 1e3:.1f} kN"
        return f"{limit.reason} The rigging for {wanted} is slacker, and is for no more than that."
    return limit.reason


def _tension_by_hand(site: _Span, load: float) -> float:
    rig = {"span": site.span, "rise": site.rise, "x": site.x, "sag": site.lowest}
    forces = single_parabola(**rig, rope_weight=site.brief.rope_weight, load=load)
    return float(np.max(forces.tension))


def _haul_back(site: _Span, loaded: float, empty: float) -> str:
    """Say whether gravity takes the carriage down the whole span, as a thing left to check."""
    foot = site.distance[0 if site.rise >= 0 else -1]
    rests = {"the load": loaded, "the empty carriage": empty}
    if short := [f"{what} at {place:.0f} m" for what, place in rests.items() if place != foot]:
        return f"a haul-back line, as gravity leaves {' and '.join(short)}"
    return "friction that stops the carriage on its way down"


def _not_checked(brief: SpanBrief) -> list[str]:
    clamp = ", and clearance with the clamp closed" if brief.has_clamp else ""
    gaps = [
        "spars, guy lines, anchors, the carriage, its chokers and the mainline",
        "shocks from the mainline, and logs that trail or are pulled in from the side",
        f"wind, ice, temperature or an error in the tension that is set{clamp}",
        *_beyond_elastic(brief.safety_factor),
    ]
    if brief.winch_speed is not None:
        bounce = "clearance during a bounce, and braking with a lighter load or below the path"
        return [*gaps, bounce, ", and ".join(_beyond_two_lines(brief.braking_time))]
    if brief.variable_length:
        return [wanting("braking of the skyline", "winch_speed"), *gaps, "the winch"]
    return gaps
