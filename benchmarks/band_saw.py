"""Time the paper's 27-row table beside OpenTURNS' plain Monte Carlo, and measure its accuracy.

Run as ``python -m benchmarks.band_saw``.
"""

import argparse
import platform
import statistics
import time
import tracemalloc
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
import openturns as ot

from benchmarks.band_saw_reference import extreme_saws, normal_scores, reference, variables
from forestmech import band_saw
from forestmech.band_saw import BandSawBrief
from forestmech.quantities import ExtrapolationWarning
from forestmech.verification.rows.band_saw.reliability import SAW, TABLE

PROMISED_ERROR = 1e-4
REQUIRED_SPEED_UP = 100


def peer_failure(saw: BandSawBrief) -> Any:
    """Return the failure of a saw as an OpenTURNS event."""
    inputs, modulus = variables(saw), saw.elastic_modulus / 1e6
    top = "limited_endurance" if saw.cautious_line else "endurance_limit"
    formula = f"""
        var b := {modulus * saw.thickness / saw.wheel_diameter};
        var t := tension / {1e6 * saw.width * saw.thickness};
        var k := (bending_concentration * b + tension_concentration * t) / (b + t);
        var a := b / 2 + runout * {modulus / (1e3 * saw.wheel_spacing)};
        var psi := {top} / tensile_strength;
        var m := {"k" if saw.notched_mean else 1} * (b / 2 + t);
        n := limited_endurance / (k / gullet_finish * a + psi * m);
    """
    means, deviations = zip(*inputs.values(), strict=True)
    draws = ot.RandomVector(ot.Normal(means, deviations))
    safety = ot.CompositeRandomVector(ot.SymbolicFunction(list(inputs), ["n"], formula), draws)
    return ot.ThresholdEvent(safety, ot.Less(), saw.margin)


def peer_risk(saw: BandSawBrief, trials: int, block: int = 10_000) -> float:
    """Return the share of failures in OpenTURNS' plain Monte Carlo."""
    ot.RandomGenerator.SetSeed(0)
    algorithm = ot.ProbabilitySimulationAlgorithm(peer_failure(saw), ot.MonteCarloExperiment())
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(trials // block)
    algorithm.setMaximumCoefficientOfVariation(-1)
    algorithm.setMaximumStandardDeviation(-1)
    algorithm.run()
    return float(algorithm.getResult().getProbabilityEstimate())


def _accuracy(title: str, saws: list[BandSawBrief], power: int) -> bool:
    sets = normal_scores(power)
    exact, noise = np.transpose([reference(saw, sets) for saw in saws])
    errors = np.abs([band_saw.survival_probability(**saw.arguments()) for saw in saws] - exact)
    print(
        f"{title}: largest difference from the reference {errors.max():.1e} in {len(saws)} saws;"
        f" the reference's own standard error is up to {noise.max():.1e}"
    )
    return bool(np.all(errors <= PROMISED_ERROR + 3 * noise))


def _speed(trials: int) -> bool:
    saws = [saw for saw, _ in TABLE]
    swept = ("run_time", "gullet_finish", "runout")
    table = SAW.arguments(**{name: [getattr(saw, name) for saw in saws] for name in swept})
    times = []
    for _ in range(9):
        start = time.process_time()
        survival = band_saw.survival_probability(**table)
        times.append(time.process_time() - start)
    ours = statistics.median(times)
    print(f"survival_probability: {ours:.4f} s of CPU (median of 9; the first {times[0]:.4f} s)")
    needed = float(np.sum(survival * (1 - survival))) / PROMISED_ERROR**2
    print(f"Plain Monte Carlo needs {needed:.3g} trials for a standard error of {PROMISED_ERROR:g}")
    scaled = {}
    methods: dict[str, Callable[[band_saw.BandSawBrief], object]] = {
        "OpenTURNS": lambda saw: peer_risk(saw, trials),
        "simulate": lambda saw: band_saw.simulate(saw, trials=trials),
    }
    for name, run in methods.items():
        start = time.process_time()
        for saw in saws:
            run(saw)
        spent = time.process_time() - start
        scaled[name] = spent * needed / (trials * len(saws))
        print(
            f"{name}: {spent:.2f} s of CPU measured for {trials:,} trials a row;"
            f" {scaled[name]:.0f} s when scaled, {scaled[name] / ours:,.0f} times as long"
        )
    return scaled["OpenTURNS"] / ours >= REQUIRED_SPEED_UP


def _memory() -> None:
    for trials in (10**5, 10**8):
        tracemalloc.start()
        start = time.process_time()
        outcome = band_saw.simulate(TABLE[7][0], trials=trials)
        spent, peak = time.process_time() - start, tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(f"{outcome} Peak allocation {peak / 1e6:.1f} MB; {spent:.1f} s of CPU")


def main() -> int:
    """Print the measurements; the status is 1 if a promise is missed."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--full", action="store_true", help="add extreme inputs and 10⁸ trials")
    full = parser.parse_args().full
    # Threads would add their idle spinning to the peer's CPU time.
    ot.TBB.Disable()
    print(f"Python {platform.python_version()}, numpy {np.__version__}, OpenTURNS {ot.__version__}")
    kept = [_speed(200_000), _accuracy("The table", [saw for saw, _ in TABLE], 18)]
    if full:
        with warnings.catch_warnings(action="ignore", category=ExtrapolationWarning):
            kept.append(_accuracy("Extreme inputs", list(extreme_saws(100)), 20))
            strict = extreme_saws(30, cautious_line=True, notched_mean=True)
            kept.append(_accuracy("Cautious line and notched mean", list(strict), 20))
        _memory()
    return int(not all(kept))


if __name__ == "__main__":
    raise SystemExit(main())
