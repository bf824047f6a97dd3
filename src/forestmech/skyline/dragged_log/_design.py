"""Checking a fixed skyline, its mainline and its choker for a log that is dragged."""

import functools
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.optimize import brentq

from forestmech.procedures import procedure
from forestmech.quantities import (
    FloatArray,
    Force,
    Length,
    Load,
    Offset,
    Share,
    Value,
)
from forestmech.results import Check, Checks, Result, step
from forestmech.skyline._approximate import single_parabola
from forestmech.skyline._design import _LEAST_ROOM
from forestmech.skyline._kink import KinkedRope
from forestmech.skyline._path import _peak_tension
from forestmech.skyline._rope import (
    ELASTIC_FACTOR,
    _beyond_elastic,
    _rope_checks,
)
from forestmech.skyline.dragged_log._brief import DragBrief
from forestmech.skyline.dragged_log._journey import DragGround, DragPath, _Journey, _Track

_NOT_CHECKED = (
    "spars, guy lines, anchors, the carriage, the winch's brake and the mainline's weight",
    "the jerk of a snag, a snag at the log's head, and a log that swings or strikes the ground",
    "other friction, or a shorter log of the same weight, which can load the skyline more",
    "starting, stopping, clamping, pulling logs in from the side and the empty carriage's return",
    "wind, ice, temperature or an error in the tension that is set",
)


@dataclass(frozen=True, kw_only=True)
class DragDesign(Result):
    """What is known of any span with a dragged log."""

    allowable_tension: Load = step("Allowable tension", "kN", "eq-span-allowable")
    needed_height: Length = step("Greatest height that the carriage needs", "m", "eq-drag-height")
    ground: DragGround = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class RiggedDrag(DragDesign):
    """A span that the log can cross, rigged for it. ``path`` is its journey.

    At each position, ``rope`` is the skyline as the log slides, and ``snagged_rope`` once a snag
    has stalled the winch; ``snag_pull`` is then the force along log and choker.
    ``least_rope_height`` is the skyline's above the ground, bare or loaded.
    """

    limiting_distance: Offset = step("Place that fixes the rigging", "m")
    rope_length: Length = step("Unstretched length", "m", "eq-rope-stretch")
    bare_tension: Load = step("Tension to set on the bare rope, at the upper support", "kN")
    greatest_share: Share = step("Greatest share of the log on the carriage", "%", "eq-drag-load")
    peak_tension: Load = step("Peak skyline tension", "kN", "eq-drag-carriage")
    peak_haul_force: Force = step("Peak pull of the mainline", "kN", "eq-drag-carriage")
    snag_tension: Load = step("Peak skyline tension in a snag", "kN", "eq-drag-carriage")
    path: DragPath = field(repr=False, compare=False)
    rope: KinkedRope = field(repr=False, compare=False)
    snagged_rope: KinkedRope = field(repr=False, compare=False)
    snag_pull: FloatArray = field(repr=False, compare=False)
    least_rope_height: float = field(repr=False, compare=False)


@procedure
def design(brief: DragBrief) -> DragDesign:
    """Rig a fixed skyline for a dragged log, and check its three ropes.

    The skyline is made as long as the clearance of the log's head allows, with no more sag than a
    quarter of the span. The log is then followed along it: lifted more or less, or hanging clear.
    Those working loads are held to the breaking forces over the safety factor. The greatest load
    is a snag that holds the tail until the winch stalls, and is held to half of each breaking
    force. The method and that factor are the book's own, and no substitute for the rigging rules
    that apply on site.

    The result is a `RiggedDrag`, unless the ground leaves no room under the chord, or the load is
    so far beyond the rope that no shape can be found for it.

    Examples
    --------
    >>> drag = design(DragBrief(
    ...     distance=[0, 100, 220, 300], elevation=[0, 22, 54, 80], first_support_height=12,
    ...     last_support_height=10, towards_last=True, rope_weight=18, axial_stiffness=20e6,
    ...     breaking_force=270e3, carriage_weight=1.5e3, payload=12e3, log_length=12,
    ...     choker_length=2, head_clearance=1, friction=0.6, centre_share=0.5, winch_pull=25e3,
    ...     haul_breaking_force=90e3, choker_breaking_force=90e3))
    >>> round(drag.peak_tension, -2), round(drag.peak_haul_force, -2), drag.passed
    (62400.0, 7300.0, True)
    """
    track = _Track(brief)
    site = track.site
    spare = float(track.room.min()) - _LEAST_ROOM
    chord = site.height_check("Support height for a clear chord", spare)
    rope = _rope_checks(brief.rope_weight, brief.axial_stiffness, brief.breaking_force)
    gaps = [*_NOT_CHECKED, *_beyond_elastic(brief.safety_factor)]
    known: dict[str, Any] = {
        "allowable_tension": site.allowable,
        "needed_height": float(track.needed.max()),
        "ground": DragGround(
            distance=site.distance,
            slope=track.slope,
            chord_height=site.room,
            needed_height=track.needed,
        ),
    }
    if not chord.passed:
        return DragDesign(**known, checks=Checks(chord, rope, not_checked=gaps))
    try:
        with np.errstate(all="ignore"):
            journey = _Journey(track, float(brief.payload))
            path, ground = journey.path, site.ground_check(journey.least_rope_height)
    except ValueError:
        # No shape is found for a load or a rope that is absurd, but simpler checks show why.
        checks = Checks(chord, _by_hand(track), rope, not_checked=gaps)
        if not checks.failed:
            raise
        return DragDesign(**known, checks=checks)

    haul, snag = float(np.abs(path.haul_force).max()), float(path.snag_tension.max())
    choker = float(np.max(path.log.choker_force)), float(path.snag_choker_force.max())
    winch = Check(name="Winch pull", demand=haul, capacity=brief.winch_pull, unit="kN")
    return RiggedDrag(
        **known,
        limiting_distance=journey.tightest,
        rope_length=journey.length,
        bare_tension=float(_peak_tension(site.bare(journey.length))),
        greatest_share=float(np.max(path.log.carried) / brief.payload),
        peak_tension=journey.peak_tension,
        peak_haul_force=haul,
        snag_tension=snag,
        path=path,
        rope=track.kink(journey.rope).added_to(journey.rope),
        snagged_rope=track.kink(journey.snagged).added_to(journey.snagged),
        snag_pull=journey.stalled_pull(journey.snagged)[1],
        least_rope_height=journey.least_rope_height,
        checks=Checks(
            chord,
            ground,
            _tensions(brief, "Skyline", brief.breaking_force, journey.peak_tension, snag),
            _tensions(brief, "Haul rope", brief.haul_breaking_force, haul, brief.winch_pull),
            Checks(winch, part="Winch"),
            _tensions(brief, "Choker", brief.choker_breaking_force, *choker),
            rope,
            not_checked=[*_hazards(journey), *gaps],
        ),
    )


def skyline_payload(brief: DragBrief) -> float:
    """Return the weight of log, in N, that works the skyline at its allowable tension.

    Each weight has its own rigging. It is 0 if the span can carry nothing. This is no verdict:
    `design` also checks a snag, the other ropes and the skyline's height above the ground.

    Examples
    --------
    >>> round(skyline_payload(DragBrief(
    ...     distance=[0, 100, 220, 300], elevation=[0, 22, 54, 80], first_support_height=12,
    ...     last_support_height=10, towards_last=True, rope_weight=18, axial_stiffness=20e6,
    ...     breaking_force=270e3, carriage_weight=1.5e3, payload=12e3, log_length=12,
    ...     choker_length=2, head_clearance=1, friction=0.6, centre_share=0.5, winch_pull=25e3,
    ...     haul_breaking_force=90e3, choker_breaking_force=90e3)), -2)
    21300.0
    """
    track = _Track(brief)
    allowable = track.site.allowable

    @functools.cache
    def excess(payload: float) -> float:
        return _Journey(track, payload).peak_tension - allowable

    light, heavy = 1e-6 * allowable, allowable / 4
    with np.errstate(all="ignore"):
        if track.room.min() < _LEAST_ROOM or excess(light) >= 0:
            return 0.0
        while excess(heavy) < 0:
            light, heavy = heavy, 2 * heavy
        return float(brentq(excess, light, heavy, rtol=1e-5))


def _tensions(brief: DragBrief, part: str, breaking: Value, working: Value, snag: Value) -> Checks:
    cases = ("", working, brief.safety_factor), (" in a snag", snag, ELASTIC_FACTOR)
    return Checks(
        *(
            Check(name=f"{part} tension{case}", demand=force, capacity=breaking / factor, unit="kN")
            for case, force, factor in cases
        ),
        part=part,
    )


def _by_hand(track: _Track) -> Checks:
    """Check the skyline as if the log hung clear, and the mainline at the winch's stall."""
    brief, site = track.brief, track.site
    rig = {"span": site.span, "rise": site.rise, "x": site.x, "sag": track.lowest}
    load = brief.carriage_weight + brief.payload
    tension = np.max(single_parabola(**rig, rope_weight=brief.rope_weight, load=load).tension)
    haul = _tensions(brief, "Haul rope", brief.haul_breaking_force, 0.0, brief.winch_pull)
    stalled = haul["Haul rope tension in a snag"]
    return Checks(site.tension_check("Skyline tension", float(tension)), stalled)


def _hazards(journey: _Journey) -> list[str]:
    """Return what this journey, unlike others, leaves to be checked."""
    path, track = journey.path, journey.track
    hazards = {
        "a second line, as the carriage must be both drawn and held back": (
            path.haul_force.min() < 0 < path.haul_force.max()
        ),
        "a log that outruns its choker and swings round": np.any(
            (track.ground.way < 0) & (np.asarray(path.log.normal_force) > 0)
        ),
        "a carriage that the mainline lifts off the skyline": journey.unloads,
    }
    return [hazard for hazard, found in hazards.items() if found]
