"""The boundary between a band that lasts its run and one that cracks, for every method."""

import inspect
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np

from forestmech.band_saw import _fatigue
from forestmech.band_saw._data import Scatter, borrowed_line
from forestmech.inputs import require
from forestmech.quantities import ExtrapolationWarning, Value

VARIABLES = tuple(field.name for field in fields(Scatter))

OPTIONS = ("cautious_line", "notched_mean")

# With these four fixed, the limit-state function is linear in the others, unless the local mean
# stress is used.
NONLINEAR = ("gullet_finish", "runout", "tension", "tensile_strength")
NOTCH = ("bending_concentration", "tension_concentration")

# A draw from a far tail need not pass the checks that a user's input must.
_cycle = inspect.unwrap(_fatigue.stress_cycle)
_concentration = inspect.unwrap(_fatigue.concentration_factor)
_slope = inspect.unwrap(_fatigue.mean_stress_factor)
_equivalent = inspect.unwrap(_fatigue.equivalent_stress)


def chosen_options(saw: Mapping[str, Any]) -> dict[str, bool]:
    """Return a saw's choices of model. A word such as "no" would count as true, so refuse it.

    Examples
    --------
    >>> chosen_options({"cautious_line": True, "notched_mean": False, "margin": 1.2})
    {'cautious_line': True, 'notched_mean': False}
    """
    for name in OPTIONS:
        if not isinstance(saw[name], bool | np.bool_):
            raise ValueError(f"{name} must be True or False; got {saw[name]!r}")
    return {name: bool(saw[name]) for name in OPTIONS}


@dataclass(frozen=True, kw_only=True)
class LimitState:
    """A saw as a function of eight standard normal variables, which are zero unless given.

    The means of tension and runout are held as the stresses that they cause.
    """

    means: Mapping[str, Value]
    scatter: Mapping[str, Value]
    bending: Value
    cycles: Value
    margin: Value
    cautious_line: bool
    notched_mean: bool

    @classmethod
    def of(cls, saw: Mapping[str, Any]) -> Self:
        """Build it from the arguments of `survival_probability`."""
        steel = saw["steel"]
        require(
            steel.endurance_limit < steel.tensile_strength,
            "endurance_limit must be less than tensile_strength",
            endurance_limit=steel.endurance_limit,
            tensile_strength=steel.tensile_strength,
        )
        if doubt := borrowed_line(steel):
            warnings.warn(doubt, ExtrapolationWarning, stacklevel=3)

        def pick(*names: str) -> dict[str, Any]:
            return {name: saw[name] if name in saw else getattr(steel, name) for name in names}

        tension = _fatigue.tension_stress(**pick("tension", "width", "thickness"))
        bending = _fatigue.bending_stress(**pick("thickness", "wheel_diameter", "elastic_modulus"))
        length = _fatigue.band_length(**pick("wheel_diameter", "wheel_spacing"))
        cycles = _fatigue.cycle_count(**pick("run_time", "speed"), band_length=length)
        means = {
            "limited_endurance": _fatigue.limited_endurance(
                cycles=cycles, **pick("fatigue_intercept", "fatigue_slope")
            ),
            "tension": tension,
            "runout": _fatigue.runout_stress(**pick("runout", "wheel_spacing", "elastic_modulus")),
            **pick("endurance_limit", "tensile_strength", "gullet_finish"),
            **pick("bending_concentration", "tension_concentration"),
        }
        return cls(
            means=means,
            scatter=vars(saw["scatter"]),
            bending=bending,
            cycles=cycles,
            margin=saw["margin"],
            **chosen_options(saw),
        )

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of the array of saws that it stands for."""
        parts = [*self.means.values(), *self.scatter.values(), self.bending, self.margin]
        return np.broadcast_shapes(*map(np.shape, parts))

    def each(self, shape: tuple[int, ...]) -> Iterator[Self]:
        """Yield the single saws of an array of this shape, in C order."""

        def item(value: Value) -> float:
            return float(np.broadcast_to(value, shape)[index] if np.ndim(value) else value)

        for index in np.ndindex(shape):  # noqa: B007
            yield replace(
                self,
                means={name: item(value) for name, value in self.means.items()},
                scatter={name: item(value) for name, value in self.scatter.items()},
                bending=item(self.bending),
                cycles=item(self.cycles),
                margin=item(self.margin),
            )

    def _drawn(self, name: str, scores: Mapping[str, Any]) -> Any:
        share = 1 + self.scatter[name] * scores.get(name, 0.0)
        # A negative finish or strength would turn the worst of bands into the best.
        return self.means[name] * (np.maximum(share, 1e-9) if name in NONLINEAR else share)

    def terms(self, scores: Mapping[str, Any]) -> dict[str, Any]:
        """Return the arguments of `equivalent_stress`."""
        x = {name: self._drawn(name, scores) for name in VARIABLES}
        cycle = _cycle(bending=self.bending, tension=x["tension"], runout=x["runout"])
        concentration = _concentration(
            bending=self.bending,
            tension=x["tension"],
            bending_concentration=x["bending_concentration"],
            tension_concentration=x["tension_concentration"],
        )
        # One band has one strength, so the Goodman line takes the draw that it is checked against.
        top = np.maximum(x["limited_endurance"], 0) if self.cautious_line else x["endurance_limit"]
        return {
            **vars(cycle),
            "concentration": concentration,
            "gullet_finish": x["gullet_finish"],
            "mean_stress_factor": _slope(
                endurance_limit=top, tensile_strength=x["tensile_strength"]
            ),
            "mean_concentration": concentration if self.notched_mean else 1.0,
        }

    def demand(self, scores: Mapping[str, Any]) -> Any:
        """Return the equivalent stress."""
        return _equivalent(**self.terms(scores))

    def notch_scores(self, score: Any, scores: Mapping[str, Any]) -> dict[str, Any]:
        """Return scores of the two concentration factors that give their blend this score."""
        bent, pulled = (
            self.scatter[name] * self.means[name] * stress
            for name, stress in zip(
                NOTCH, (self.bending, self._drawn("tension", scores)), strict=True
            )
        )
        angle = np.arctan2(pulled, bent)
        return dict(zip(NOTCH, (score * np.cos(angle), score * np.sin(angle)), strict=True))

    def reserve(self, scores: Mapping[str, Any]) -> Any:
        """Return the stress in hand, which is positive if the band survives."""
        return self._drawn("limited_endurance", scores) - self.margin * self.demand(scores)
