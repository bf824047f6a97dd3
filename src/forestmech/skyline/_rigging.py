"""A skyline rigged for one load, and every state in which it is then checked."""

from functools import cached_property

import numpy as np

from forestmech.quantities import FloatArray
from forestmech.results import Check, Checks
from forestmech.skyline._branch import _branch_length, _least_height
from forestmech.skyline._clamped import ClampedRope, _clamp
from forestmech.skyline._path import _cut_length, _peak_tension
from forestmech.skyline._rolling import LoadedRope
from forestmech.skyline._span import BrakedPath, CarriagePath, _Span
from forestmech.skyline.paying_out._design import _Stop, _stop, _taut_check

# In newtons. A carriage with no weight at all would have no reason to roll.
_LIGHTEST = 1.0


class _Rigging:
    """The skyline as slack as the clearance under this load allows."""

    def __init__(self, site: _Span, load: float) -> None:
        self.site, self.brief, self.load = site, site.brief, load
        self.setting = site.rig(load)[0]
        self.hung = site.journey(load, self.setting)
        self.lengths = np.asarray(_cut_length(self.hung, self.brief.axial_stiffness))

    @cached_property
    def path(self) -> CarriagePath:
        """The journey of the rolling carriage."""
        site, hung = self.site, self.hung
        return CarriagePath(
            distance=site.distance,
            elevation=site.chord - hung.sag,
            clearance=site.chord - hung.sag - site.ground,
            tension=np.asarray(_peak_tension(hung)),
            haul_force=np.asarray(hung.haul_force),
            rope_length=self.lengths,
            worst_tension=np.max(list(self.tensions.values()), axis=0),
        )

    @cached_property
    def bare(self) -> LoadedRope:
        """The rope at its shortest, with no carriage on it."""
        return self.site.bare(float(self.lengths.min()))

    @property
    def end_tensions(self) -> tuple[float, float]:
        """What to set at each support: on the bare rope, or under load if a winch holds it."""
        rope = self.hung if self.brief.variable_length else self.bare
        return float(np.max(rope.left_tension)), float(np.max(rope.right_tension))

    def resting_place(self, load: float) -> float:
        """Return how far gravity takes a carriage of this weight from the upper stop."""
        site = self.site
        haul = np.asarray(site.journey(max(load, _LIGHTEST), self.setting).haul_force)
        way = -1 if site.rise >= 0 else 1
        distance, pull = site.distance[::way], -way * haul[::way]
        if (pull > 0).all():
            return float(distance[-1])
        if not (past := int(np.argmax(pull <= 0))):
            return float(distance[0])
        return float(np.interp(0, pull[[past, past - 1]], distance[[past, past - 1]]))

    @cached_property
    def clamped(self) -> ClampedRope | None:
        """The rope once the clamp has closed at each position, and both winches have stopped."""
        site, brief, hung = self.site, self.brief, self.hung
        if not brief.has_clamp:
            return None
        climb = site.rise * site.x / site.span - hung.sag
        share = _branch_length(site.x, climb, hung.left_horizontal / brief.rope_weight)
        position = self.lengths * share / hung.length
        rope = self.lengths, brief.rope_weight, brief.axial_stiffness
        return _clamp(site.span, site.rise, *rope, self.load, position)

    @cached_property
    def braked(self) -> _Stop | None:
        """A stop of the skyline's winch at each position."""
        site, brief = self.site, self.brief
        if brief.winch_speed is None:
            return None
        return _stop(
            {"span": site.span, "rise": site.rise, "x": site.x, "sag": self.hung.sag}
            | {"rope_weight": brief.rope_weight, "load": self.load},
            brief.axial_stiffness,
            brief.winch_speed,
            brief.braking_time,
        )

    @property
    def braked_path(self) -> BrakedPath | None:
        """What a result keeps of those stops."""
        if (stop := self.braked) is None:
            return None
        return BrakedPath(
            carriage_tension=np.asarray(stop.carriage_tension),
            static_tension=np.asarray(stop.static_tension),
            least_tension=np.asarray(stop.least_tension),
            swing=np.asarray(stop.swing(self.brief.reserve)),
        )

    @cached_property
    def tensions(self) -> dict[str, FloatArray]:
        """The tension of each case at each position, by the name of its check."""
        cases = {"Skyline tension": _peak_tension(self.hung)}
        if clamped := self.clamped:
            cases["Skyline tension when clamped"] = np.maximum(
                clamped.left_tension, clamped.right_tension
            )
        if self.braked:
            cases["Skyline tension when braked"] = self.braked.with_reserve(self.brief.reserve)
        return {name: np.asarray(tension) for name, tension in cases.items()}

    @cached_property
    def lowest(self) -> tuple[float, float]:
        """The rope's least height above the ground, bare or loaded, and the x of that place."""
        site, hung, bare = self.site, self.hung, self.bare
        # Every surveyed point as well would make the work grow as the square of the survey.
        some = np.append(site.even, self.path.clearance.argmin())
        states = [
            np.array([site.span / 2, bare.sag, bare.left_horizontal, bare.right_horizontal]),
            np.array([site.x, hung.sag, hung.left_horizontal, hung.right_horizontal])[:, some],
        ]
        if held := self.clamped:
            pull = held.horizontal_tension
            states.append(np.array([held.x, held.sag, pull, pull])[:, some])
        return _least_height(self._branches(np.column_stack(states)), *site.terrain)

    def _branches(self, states: FloatArray) -> FloatArray:
        """Turn rows of x, sag and the two horizontal tensions into those of `_least_height`."""
        site, (x, sag, left, right) = self.site, states
        z, weight = site.rise * x / site.span - sag, self.brief.rope_weight
        lower = np.broadcast_arrays(0, 0, x, z, left / weight)
        upper = np.broadcast_arrays(x, z, site.span, site.rise, right / weight)
        return np.hstack([lower, upper])

    @cached_property
    def checks(self) -> Checks:
        """Those that depend on the load."""
        return Checks(
            *(self.site.tension_check(n, float(t.max())) for n, t in self.tensions.items()),
            *([_taut_check(self.braked, self.brief.reserve)] if self.braked else []),
            self.ground_check,
            part="Skyline",
        )

    @property
    def ground_check(self) -> Check:
        """Whether the rope stays off the ground."""
        return self.site.ground_check(self.lowest[0])
