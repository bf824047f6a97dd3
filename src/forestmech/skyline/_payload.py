"""The greatest payload that passes every check of a span, and the reason in words."""

import functools
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from forestmech.skyline._rigging import _Rigging
from forestmech.skyline._span import DEEPEST_SAG, _Span

# Payloads tried below that which the tension allows, if the rope then grounds or goes slack.
_RUNGS = 10
_HALVINGS = 12


class _Limit(NamedTuple):
    payload: float
    distance: float
    reason: str
    end_tensions: tuple[float, float] = (0.0, 0.0)


def _none(distance: float, why: str) -> _Limit:
    return _Limit(0.0, distance, f"No payload is feasible: {why}")


def _greatest_payload(site: _Span) -> _Limit:
    """Find it for a span whose chord is clear."""
    carriage = float(site.brief.carriage_weight)
    # The last two are kept, because the root is one of them and is wanted again.
    rigged = functools.lru_cache(2)(functools.partial(_Rigging, site))

    @functools.cache
    def excess(load: float) -> float:
        return max(float(t.max()) for t in rigged(load).tensions.values()) - site.allowable

    if excess(carriage) >= 0:
        distance, place = _tightest(site, carriage)
        return _none(
            distance,
            f"{place} keeps the skyline so tight that with the empty carriage its tension reaches"
            f" {(site.allowable + excess(carriage)) / 1e3:.1f} kN, and"
            f" {site.allowable / 1e3:.1f} kN is allowed.",
        )
    heavy = carriage + site.allowable / 2
    while excess(heavy) < 0:
        heavy *= 2
    load = brentq(excess, carriage, heavy, rtol=1e-11)
    if rigged(load).checks.failed:
        return _lighter(rigged(load))
    distance, place = _tightest(site, load)
    reason = f"The payload is limited by {place}."
    return _Limit(load - carriage, distance, reason, rigged(load).end_tensions)


def _tightest(site: _Span, load: float) -> tuple[float, str]:
    """Return the place that fixes the rigging, and the same in words."""
    index = site.rig(load)[1]
    by_ground = site.room[index] <= site.lowest[index]
    cause = "the ground" if by_ground else f"the bound on sag, {DEEPEST_SAG:.0%} of the span,"
    return float(site.distance[index]), f"{cause} at {site.distance[index]:.1f} m"


def _lighter(failing: _Rigging) -> _Limit:
    """Look for a load that passes, below one at which the rope grounds or goes slack."""
    site, carriage = failing.site, float(failing.brief.carriage_weight)
    heaviest = failing
    for load in np.linspace(failing.load, carriage, _RUNGS + 1)[1:].tolist():
        trial = _Rigging(site, load)
        if not trial.checks.failed:
            break
        failing = trial
    else:
        distance, fault, remedy = _fault(heaviest)
        return _none(distance, f"{fault}. {remedy}")
    for _ in range(_HALVINGS):
        trial = _Rigging(site, (load + failing.load) / 2)
        load, failing = (load, trial) if trial.checks.failed else (trial.load, failing)
    distance, fault, _ = _fault(failing)
    reason = f"With a greater payload {fault}."
    return _Limit(load - carriage, distance, reason, _Rigging(site, load).end_tensions)


def _fault(failing: _Rigging) -> tuple[float, str, str]:
    """Return where it fails, how, and what to do about it."""
    if failing.ground_check.passed:
        distance = _tightest(failing.site, failing.load)[0]
        return distance, "the rope goes slack when it is braked", "Work the winch more gently."
    distance = failing.site.start + failing.lowest[1]
    remedy = "Raise the supports. Asking for more clearance rigs it tighter, but may not be enough."
    return distance, f"the rope meets the ground at {distance:.1f} m", remedy
