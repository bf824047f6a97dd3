"""The band saw's model written out afresh, in the paper's own units, and integrated another way.

It shares no formula with the library.
"""

import math
import statistics
from collections.abc import Iterator

import numpy as np
from scipy.special import ndtr, ndtri
from scipy.stats import qmc

from forestmech import band_saw
from forestmech.band_saw import BandSawBrief
from forestmech.verification.rows.band_saw.reliability import SAW


def variables(saw: BandSawBrief) -> dict[str, tuple[float, float]]:
    """Return each random variable's mean and standard deviation, in N, mm and MPa."""
    length = 1e3 * (math.pi * saw.wheel_diameter + 2 * saw.wheel_spacing)
    decades = math.log10(120_000 * (saw.run_time / 60) * saw.speed / length)
    means = {
        "limited_endurance": max(saw.fatigue_intercept - saw.fatigue_slope * decades, 0) / 1e6,
        "endurance_limit": saw.endurance_limit / 1e6,
        "tensile_strength": saw.tensile_strength / 1e6,
        "bending_concentration": saw.bending_concentration,
        "tension_concentration": saw.tension_concentration,
        "tension": saw.tension,
        "runout": 1e3 * saw.runout,
        "gullet_finish": saw.gullet_finish,
    }
    scatter = {name: float(getattr(saw, f"{name}_scatter")) for name in means}
    return {name: (float(mean), float(mean) * scatter[name]) for name, mean in means.items()}


def normal_scores(power: int) -> list[np.ndarray]:
    """Return four independent sets of 2**power scrambled Sobol points in seven dimensions."""
    engines = (qmc.Sobol(7, seed=100 + number) for number in range(4))
    return [ndtri(engine.random_base2(power) + 2.0**-31).T.copy() for engine in engines]


def reference(saw: BandSawBrief, sets: list[np.ndarray]) -> tuple[float, float]:
    """Return the probability of survival and its standard error, by another route.

    It solves for the least finish that survives, which the library never does.
    """
    *others, (finish, deviation) = variables(saw).values()
    modulus, estimates = saw.elastic_modulus / 1e6, []
    bending = modulus * saw.thickness / saw.wheel_diameter
    for scores in sets:
        draws = (mean + spread * z for (mean, spread), z in zip(others, scores, strict=True))
        capacity, limit, strength, k_b, k_t, force, runout = draws
        tension = np.maximum(force, 0) / (1e6 * saw.width * saw.thickness)
        amplitude = bending / 2 + np.maximum(runout, 0) * modulus / (1e3 * saw.wheel_spacing)
        notch = (k_b * bending + k_t * tension) / (bending + tension)
        mean = (bending / 2 + tension) * (notch if saw.notched_mean else 1)
        room = capacity / saw.margin - (capacity if saw.cautious_line else limit) / strength * mean
        sound = (room > 0) & (strength > 0) & (capacity > 0)
        least = np.where(sound, notch * amplitude / room, np.inf)
        lasts = ndtr((finish - least) / deviation) if deviation else finish > least
        estimates.append(float(np.mean(lasts)))
    return statistics.fmean(estimates), statistics.stdev(estimates) / math.sqrt(len(sets))


def extreme_saws(count: int, **options: bool) -> Iterator[BandSawBrief]:
    """Yield seeded saws far from the paper's, whose survival is neither sure nor hopeless."""
    generator = np.random.default_rng(1)
    ranges = {"thickness": (2e-4, 3e-3), "width": (0.01, 0.4), "wheel_diameter": (0.3, 3)}
    ranges |= {"speed": (5, 100), "run_time": (60, 1e6), "gullet_finish": (0.2, 1.3)}
    ranges |= {"runout": (1e-5, 3e-3), "tension": (500, 1e5), "margin": (1, 2)}
    scatters = [f"{name}_scatter" for name in variables(SAW)]
    while count:
        inputs = {name: np.exp(generator.uniform(*np.log(ends))) for name, ends in ranges.items()}
        inputs["wheel_spacing"] = inputs["wheel_diameter"] * generator.uniform(1, 3)
        inputs |= {name: generator.choice([0, 0.01, 0.1, 0.2, 0.3]) for name in scatters}
        saw = SAW.changed(**inputs, **options)
        if 0 < band_saw.simulate(saw, trials=10_000).failures < 10_000:
            count -= 1
            yield saw
