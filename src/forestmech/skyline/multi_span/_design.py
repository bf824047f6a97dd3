"""Planning a line over several supports: its checks, its forces, and what the crew is told."""

import copy
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np

from forestmech.procedures import procedure
from forestmech.quantities import (
    Coordinates,
    FloatArray,
    Force,
    Forces,
    Kind,
    Length,
    Load,
    Offset,
    Series,
)
from forestmech.results import Check, Checks, Result, step
from forestmech.skyline._rope import _beyond_elastic, _rope_checks
from forestmech.skyline._span import CarriagePath
from forestmech.skyline.multi_span._brief import _RIGGING, _UNSTRAPPED, LineBrief, _ends, _stops
from forestmech.skyline.multi_span._layout import _Layout
from forestmech.skyline.multi_span._search import _Obstacle, _search
from forestmech.tables import Table, escape_markdown

_Angles = Annotated[Series, Kind("rad", series=True)]

# What stops the search, and its cure.
_REASONS = {
    "clearance": (
        "no span keeps the clearance within the allowable tension",
        "Allow taller supports, stop the carriage sooner, or take a lighter load or a stronger"
        " rope",
    ),
    "tension": (
        "a span that keeps the clearance overloads the rope",
        "Take a lighter load or a stronger rope, or allow taller supports",
    ),
    "lift-off": (
        "the rope would lift off its saddle",
        "Allow taller supports or hold-down straps, or take a stronger rope that can span the"
        " hollow",
    ),
    "break angle": (
        "the break angle under load would be too great",
        "Take a lighter load or a stronger rope, lengthen a backstay, or go round the crest",
    ),
    "backstay": (
        "a backstay would lie on the ground",
        "Move its anchor, or allow a taller support",
    ),
    "several": (
        "the clearance and the limits on break angles cannot all be kept",
        "Allow taller supports, or take a lighter load or a stronger rope",
    ),
    "exact check": (
        "every layout that was tried failed the exact check",
        "Try other steps",
    ),
}


@dataclass(frozen=True, kw_only=True)
class LineDesign(Result):
    """What is known of any line. ``summary`` says in words what was found, or what binds."""

    length: Length = step("Length between the end supports", "m")
    load: Load = step("Load, with the carriage", "kN")
    allowable_tension: Load = step("Allowable tension", "kN", "eq-span-allowable")
    summary: str

    def _notes(self) -> list[str | Table]:
        return [value for value in vars(self).values() if isinstance(value, str | Table)]

    def __str__(self) -> str:
        return "\n\n".join([super().__str__(), *map(str, self._notes())])

    def _repr_markdown_(self) -> str:
        notes = (
            escape_markdown(note) if isinstance(note, str) else note._repr_markdown_()
            for note in self._notes()
        )
        return "\n\n".join([super()._repr_markdown_(), *notes])


@dataclass(frozen=True, kw_only=True)
class RiggedLine(LineDesign):
    """A line with its supports. Each list has a value for every support, the two ends included.

    Where the rope ends at a support, the break angle is 0 and the force is the rope's pull. Forces
    are the greatest as the carriage travels, with a clamp's share if it has one. ``support_x`` and
    ``support_z`` are the points for `bare_line`, and ``path`` is the carriage's journey. At each
    position on it, ``sags`` has the sag and ``first_tensions`` the tension at the first point.
    ``least_angles`` are the least break angles under load, and ``least_rope_height`` is the rope's
    above the ground. ``worst_saddles`` has the place that governs each check of the saddles.
    """

    places: Coordinates = step("Place of each support", "m")
    heights: Coordinates = step("Height of each support", "m")
    pretension: Load = step("Tension to set, at the first point", "kN")
    last_tension: Load = step("The same, if set at the last point", "kN", "eq-line-tension")
    rope_length: Length = step("Unstretched length of the rope", "m", "eq-line-length")
    peak_tension: Load = step("Peak skyline tension", "kN", "eq-line-length")
    least_clearance: Offset = step("Least clearance", "m", "eq-span-room")
    peak_haul_force: Force = step("Peak pull of the mainline", "kN", "eq-rope-hauled")
    bare_angles: _Angles = step("Break angles of the bare rope", "°", "eq-line-break")
    loaded_angles: _Angles = step("Greatest break angles", "°", "eq-line-break")
    forces: Forces = step("Greatest force on each support", "kN", "eq-line-saddle")
    anchor_forces: Forces = step("Greatest pull at each end of the rope", "kN", "eq-line-tension")
    loaded_rest: Offset = step("Place to which gravity takes the load", "m")
    empty_rest: Offset = step("Place to which it takes the empty carriage", "m")
    for_the_crew: Table = field(repr=False)
    setting: str
    gravity: str
    support_x: FloatArray = field(repr=False, compare=False)
    support_z: FloatArray = field(repr=False, compare=False)
    path: CarriagePath = field(repr=False, compare=False)
    sags: FloatArray = field(repr=False, compare=False)
    first_tensions: FloatArray = field(repr=False, compare=False)
    least_angles: FloatArray = field(repr=False, compare=False)
    least_rope_height: float = field(repr=False, compare=False)
    worst_saddles: dict[str, float] = field(repr=False, compare=False)


@procedure
def design(brief: LineBrief) -> LineDesign:
    """Check a line's supports and pretension, or place the supports if none are given.

    The load hangs clear of the ground, on the rope of `loaded_line`. The search takes supports at
    every `place_step` from the first, and at every `height_step` from the lowest. It takes
    pretensions at every `pretension_step`, unless one is given. Of those it finds the fewest
    supports, then the least sum of heights, and then the least pretension. It sifts layouts by hand
    formulas, so it can miss one that passes narrowly; the one that it returns has passed the exact
    checks. The method is the book's own, and no substitute for the rigging rules on site.

    To check a line with no intermediate support, set `is_single_span`.

    The result is a `RiggedLine`, unless no layout is found or the rope cannot be hung.

    Examples
    --------
    >>> line = design(LineBrief(
    ...     distance=[0, 30, 150, 330], elevation=[100, 97, 72, 0], rope_weight=20,
    ...     axial_stiffness=25e6, breaking_force=330e3, payload=10e3, carriage_weight=2e3,
    ...     haul_weight=4, clearance=5, first_backstay=30, first_support_height=12,
    ...     last_support_height=12, support_distance=[150], support_height=[14], pretension=70e3))
    >>> round(line.peak_tension, -3), round(line.least_clearance, 1), line.passed
    (99000.0, 6.0, True)
    """
    first, last = _ends(brief).tolist()
    known: dict[str, Any] = {
        "length": last - first,
        "load": brief.payload + brief.carriage_weight,
        "allowable_tension": brief.breaking_force / brief.safety_factor,
    }
    rope = _rope_checks(brief.rope_weight, brief.axial_stiffness, brief.breaking_force)
    with np.errstate(all="ignore"):
        found = _given(brief) if _is_given(brief) else _search(brief)
        if isinstance(found, _Layout) and found.is_solved and found.rests:
            return _rigged(found, known, rope)
        check, summary = _unhung(found) if isinstance(found, _Layout) else _blocked(found, brief)
    checks = Checks(check, rope, not_checked=_not_checked(brief))
    return LineDesign(**known, summary=summary, checks=checks)


def _is_given(brief: LineBrief) -> bool:
    return brief.is_single_span or brief.support_distance is not None


def _given(brief: LineBrief) -> _Layout:
    ends = np.array([brief.first_support_height, brief.last_support_height], dtype=float)
    if brief.is_single_span:
        return _Layout(brief, _ends(brief), ends, float(brief.pretension or 0))
    places = np.insert(_ends(brief), 1, np.array(brief.support_distance))
    heights = np.insert(ends, 1, np.array(brief.support_height))
    return _Layout(brief, places, heights, float(brief.pretension or 0))


def _blocked(obstacle: _Obstacle, brief: LineBrief) -> tuple[Check, str]:
    first, last = _ends(brief).tolist()
    # A check needs a capacity above 0, even if the line cannot leave its first support.
    reach = max(obstacle.distance - first, (last - first) / 1000)
    name = "Reach of the line"
    check = Check(name=name, demand=last - first, capacity=reach, unit="m", part="Supports")
    reason, cure = _REASONS[obstacle.rule]
    words = f"No layout is found. Beyond {obstacle.distance:.0f} m, {reason}."
    return check, f"{words} {_cure_by_freeing(brief) or cure}."


def _cure_by_freeing(brief: LineBrief) -> str:
    """Name the given values without which the search finds a line, if there are such."""
    given = [key for key in _RIGGING if getattr(brief, key) is not None]
    for keys in [[key] for key in given] + [given] * (len(given) > 1):
        # A new brief would repeat the warnings of this one.
        freed = copy.copy(brief)
        vars(freed).update(dict.fromkeys(keys))
        if isinstance(_search(freed), _Layout):
            return f"A line is found if you leave out {' and '.join(keys)}"
    return ""


def _unhung(layout: _Layout) -> tuple[Check, str]:
    """Say why a given layout has no shape, which happens only far from any that passes."""
    least = layout.least_pretension
    if layout.pretension <= least:
        name, demand = "Pretension to hold up the rope", least * (1 + 1e-6)
        check = Check(
            name=name, demand=demand, capacity=layout.pretension, unit="kN", part="Skyline"
        )
        return check, f"Under {least / 1e3:.3g} kN, a span cannot hold up its own weight."
    if not (check := layout.bare_ground_check).passed:
        return check, "The bare rope lies on the ground. Raise the pretension or the supports."
    # The two segments carry the load between them, however deep it hangs.
    check = layout.tension_check("Skyline tension", layout.load / 2)
    if check.passed:
        raise ValueError("no shape is found for the rope under this load; raise the pretension")
    return check, "No shape is found for the rope under this load."


def _rigged(layout: _Layout, known: dict[str, Any], rope: Checks) -> RiggedLine:
    brief, state = layout.brief, layout.journey
    is_support = np.isin(layout.x, layout.places)
    pulls = layout.tension + brief.has_clamp * np.abs(state.rope.haul_force)
    forces = np.vstack([pulls[:1], 2 * pulls[1:-1] * np.abs(np.sin(layout.angle / 2)), pulls[-1:]])
    bare, loaded = (np.pad(angle.max(1), 1) for angle in (layout.bare_angle, layout.angle))
    last_tension, cut = float(layout.bare_tension[-1, 0]), float(layout.bare.cut_length.sum())
    rests = layout.rests
    gravity, gap = _gravity(layout, *rests)
    return RiggedLine(
        **known,
        summary=_summary(layout),
        places=layout.places.tolist(),
        heights=layout.heights.tolist(),
        pretension=layout.pretension,
        last_tension=last_tension,
        rope_length=cut,
        peak_tension=float(layout.tension.max()),
        least_clearance=float(layout.clearance.min()),
        peak_haul_force=float(np.abs(state.rope.haul_force).max()),
        bare_angles=bare[is_support].tolist(),
        loaded_angles=loaded[is_support].tolist(),
        forces=forces.max(1)[is_support].tolist(),
        anchor_forces=forces.max(1)[[0, -1]].tolist(),
        loaded_rest=rests[0],
        empty_rest=rests[1],
        setting=f"With no carriage on the rope, set {layout.pretension / 1e3:.1f} kN on a gauge at"
        f" the rope's end at {layout.x[0]:g} m, or {last_tension / 1e3:.1f} kN on one at"
        f" {layout.x[-1]:g} m.",
        gravity=gravity,
        for_the_crew=_crew_table(layout, bare, loaded, forces.max(1)),
        support_x=layout.x,
        support_z=layout.z,
        path=CarriagePath(
            distance=layout.x[0] + state.x,
            elevation=layout.z[0] + state.z,
            clearance=layout.clearance,
            tension=layout.tension.max(0),
            haul_force=np.asarray(state.rope.haul_force),
            rope_length=np.full(state.x.shape, cut),
            worst_tension=layout.worst_tension,
        ),
        sags=np.asarray(state.rope.sag),
        first_tensions=state.first_tension,
        least_angles=np.pad(layout.angle.min(1), 1)[is_support],
        least_rope_height=layout.lowest[0],
        worst_saddles={f.check.name: f.distance for f in layout.findings if f.at_support},
        checks=Checks(
            layout.checks, rope, not_checked=[gap, *_straps(layout), *_not_checked(brief)]
        ),
    )


def _summary(layout: _Layout) -> str:
    count = layout.places.size - 2
    supports = f"{count or 'no'} intermediate support{'' if count == 1 else 's'}"
    if not _is_given(layout.brief):
        return f"The search finds a line with {supports}."
    faults = [
        f" {check.name} fails {'at' if at_support else 'near'} {distance:.0f} m."
        for check, distance, at_support in layout.findings
        if not check.passed
    ]
    return f"The line is checked as given, with {supports}.{''.join(faults)}"


def _gravity(layout: _Layout, loaded: float, empty: float) -> tuple[str, str]:
    """Say whether gravity takes the carriage down the whole line, and what that leaves to check."""
    foot = _stops(layout.brief)[0 if layout.line.z[-1] >= 0 else -1]
    rests = {"the load": loaded, "the empty carriage": empty}
    if short := [f"{what} at {place:.0f} m" for what, place in rests.items() if place != foot]:
        words = f"Gravity leaves {' and '.join(short)}, so the line needs a haul-back line."
        return words, "the haul-back line that the carriage needs"
    words = "Gravity takes the carriage down the whole line, loaded or empty."
    return words, "friction that stops the carriage on its way down"


def _straps(layout: _Layout) -> list[str]:
    """Name the saddles that pass only if a strap holds the rope down."""
    angle = layout.bare_angle[:, 0]
    places = layout.x[1:-1][(angle >= layout.brief.least_break_angle) & (angle < _UNSTRAPPED)]
    return [f"the hold-down strap that the saddle at {place:.0f} m needs" for place in places]


def _crew_table(layout: _Layout, bare: FloatArray, loaded: FloatArray, force: FloatArray) -> Table:
    heights = dict(zip(layout.places.tolist(), layout.heights.tolist(), strict=True))
    rows = []
    for n, place in enumerate(layout.x.tolist()):
        height, is_inner = heights.get(place, 0), 0 < n < layout.x.size - 1
        kind = "End support" if place in layout.places[[0, -1]] else "Support"
        angles = [f"{np.degrees(a[n]):.1f}" if is_inner else "–" for a in (bare, loaded)]
        cells = [f"{place:.1f}", f"{height:.1f}", *angles, f"{force[n] / 1e3:.1f}"]
        cells.append("–" if is_inner else f"{layout.bare_tension[n, 0] / 1e3:.1f}")
        rows.append([kind if height or is_inner else "Anchor", *cells])
    header = ["Point", "Place, m", "Height, m", "Break, °", "Loaded, °", "Force, kN"]
    return Table([*header, "Set to, kN"], rows)


def _not_checked(brief: LineBrief) -> list[str]:
    ends = [
        (brief.first_backstay, brief.first_support_height),
        (brief.last_backstay, brief.last_support_height),
    ]
    has_no_stay = any(not backstay and height != 0 for backstay, height in ends)
    stay = ", and stretch of any rope beyond an end with no backstay" if has_no_stay else ""
    clamp = ", and clearance and break angles with the clamp closed" if brief.has_clamp else ""
    return [
        "supports, saddles, guy lines, anchors, the carriage, its chokers and the mainline",
        f"friction in the saddles and deflection of the supports{stay}",
        *([] if brief.haul_weight else ["the mainline's weight, which is taken as 0"]),
        "shocks from the mainline, and logs that trail or are pulled in from the side",
        f"wind, ice, temperature or an error in the tension that is set{clamp}",
        *_beyond_elastic(brief.safety_factor),
    ]
