"""Fatigue and reliability of a band saw, after Ivankin, Prokofjev and Kovalenko."""

from forestmech.band_saw._data import Scatter, Steel
from forestmech.band_saw._design import DECADES_TO_LIMIT, BandSawBrief, BandSawDesign, design
from forestmech.band_saw._fatigue import (
    StressCycle,
    allowable_run_time,
    band_length,
    bending_stress,
    concentration_factor,
    cycle_count,
    equivalent_stress,
    limited_endurance,
    mean_stress_factor,
    runout_stress,
    stress_cycle,
    taut_stress,
    tension_stress,
)
from forestmech.band_saw._first_order import FirstOrder, form, normal_quantile, reliability_index
from forestmech.band_saw._limits import (
    best_thickness,
    greatest_runout,
    greatest_thickness,
    longest_run,
)
from forestmech.band_saw._probability import survival_probability
from forestmech.band_saw._simulation import Simulation, simulate

__all__ = [
    "DECADES_TO_LIMIT",
    "BandSawBrief",
    "BandSawDesign",
    "FirstOrder",
    "Scatter",
    "Simulation",
    "Steel",
    "StressCycle",
    "allowable_run_time",
    "band_length",
    "bending_stress",
    "best_thickness",
    "concentration_factor",
    "cycle_count",
    "design",
    "equivalent_stress",
    "form",
    "greatest_runout",
    "greatest_thickness",
    "limited_endurance",
    "longest_run",
    "mean_stress_factor",
    "normal_quantile",
    "reliability_index",
    "runout_stress",
    "simulate",
    "stress_cycle",
    "survival_probability",
    "taut_stress",
    "tension_stress",
]
