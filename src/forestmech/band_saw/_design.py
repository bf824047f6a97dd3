"""The check of a band saw against a safety factor and a required reliability."""

import math
from dataclasses import dataclass, fields
from typing import Annotated, Any

from forestmech.band_saw import _fatigue
from forestmech.band_saw._data import (
    BENDING_CONCENTRATION,
    LEAST_TENSION_STRESS,
    MARGIN,
    TENSION_CONCENTRATION,
    Reliability,
    Scatter,
    Steel,
    StressSize,
    Variation,
    borrowed_line,
)
from forestmech.band_saw._limit_state import VARIABLES, LimitState, chosen_options
from forestmech.band_saw._probability import survival_probability
from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.procedures import procedure
from forestmech.quantities import (
    Coefficient,
    Distance,
    Duration,
    Factor,
    Length,
    Load,
    Margin,
    Modulus,
    RunningSpeed,
    Share,
    Strength,
    Value,
)
from forestmech.results import Check, Checks, Result, step, wanting

_POLISHED = 1.0

DECADES_TO_LIMIT = 7
"""The book's own: by ten million cycles a steel's fatigue curve has come down to its limit."""

# A check's capacity cannot be zero.
_NO_SAFETY = 1e-3

_ROUGH_ERROR = 1e-4

_NOT_CHECKED = (
    "the weld, the teeth, and damage that sharpening leaves",
    "fatigue from centrifugal, rolling and cutting stresses",
    "extra bending of a wide band or on a dirty rim",
    "slip, wander and vibration",
    "wheels, bearings and straining device",
)


def _scatter(symbol: str, label: str = "") -> About:
    return About("standard deviation over mean", symbol, "", (0.05, 0.15), label=label)


@dataclass(frozen=True, kw_only=True)
class BandSawBrief(Brief):
    """Inputs of a band saw.

    The defaults are those of Ivankin et al., but for the required tension stress. Their model of
    the mean stress is generous: for a real band, choose `cautious_line` and `notched_mean`.
    """

    thickness: Annotated[Length, About("of the band", "s", "mm", (0.4, 2.2), role="size")]
    width: Annotated[
        Length, About("of the band, to the gullets", "b", "mm", (50, 300), role="size")
    ]
    wheel_diameter: Annotated[Length, About("", "D", "mm", (800, 2400), role="size")]
    wheel_spacing: Annotated[Length, About("between the axles", "L", "mm", (1200, 3600))]
    speed: Annotated[RunningSpeed, About("of the band", "v", "m/s", (25, 55), role="load")]
    tension: Annotated[Load, About("in one span", "F", "kN", (5, 50), role="load")]
    run_time: Annotated[Duration, About("between sharpenings", "t", "h", (1, 12), role="load")]
    gullet_finish: Annotated[
        Factor,
        About(
            "1 if polished, 0.8 if finely ground, 0.6 if rough", r"\beta", "", (0.6, 1), role="size"
        ),
    ]
    runout: Annotated[Distance, About("radial, of the wheels", "e", "mm", (0, 0.8), role="load")]
    required_reliability: Annotated[
        Reliability, About("least probability of lasting one run", "R", "", (0.9, 0.9999))
    ]
    required_safety_factor: Annotated[
        Margin,
        About(
            "against fatigue and the tensile strength, with every input at its mean",
            "[n]",
            "",
            (2, 3),
        ),
    ] = 2
    required_tension_stress: Annotated[
        Strength,
        About("the least for sawing straight", r"[\sigma_t]", "MPa", (50, 150), assumed=True),
    ] = LEAST_TENSION_STRESS
    margin: Annotated[
        Margin,
        About(
            "a safety factor below this counts as failure", "m", "", (1, 1.5), label="Model factor"
        ),
    ] = MARGIN
    bending_concentration: Annotated[
        Margin, About("at a gullet", "k_b", "", (1.1, 2), role="load")
    ] = BENDING_CONCENTRATION
    tension_concentration: Annotated[
        Margin, About("at a gullet", "k_t", "", (1.3, 2.5), role="load")
    ] = TENSION_CONCENTRATION
    elastic_modulus: Annotated[Modulus, About("", "E", "GPa", (190, 220))] = Steel.elastic_modulus
    tensile_strength: Annotated[
        Strength, About("", r"\sigma_u", "MPa", (1200, 1700), role="size")
    ] = Steel.tensile_strength
    endurance_limit: Annotated[
        Strength,
        About("fully reversed, of a smooth specimen", r"\sigma_e", "MPa", (350, 700), role="size"),
    ] = Steel.endurance_limit
    fatigue_intercept: Annotated[
        Strength, About("of the fatigue line, at one cycle", "A", "MPa", (1300, 2000), role="size")
    ] = Steel.fatigue_intercept
    fatigue_slope: Annotated[
        Strength,
        About("the line's fall for ten times the cycles", "B", "MPa", (150, 250), role="load"),
    ] = Steel.fatigue_slope
    limited_endurance_scatter: Annotated[Variation, _scatter("c_N", "Fatigue strength scatter")] = (
        Scatter.limited_endurance
    )
    endurance_limit_scatter: Annotated[Variation, _scatter("c_e")] = Scatter.endurance_limit
    tensile_strength_scatter: Annotated[Variation, _scatter("c_u")] = Scatter.tensile_strength
    bending_concentration_scatter: Annotated[Variation, _scatter("c_b")] = (
        Scatter.bending_concentration
    )
    tension_concentration_scatter: Annotated[Variation, _scatter("c_t")] = (
        Scatter.tension_concentration
    )
    gullet_finish_scatter: Annotated[Variation, _scatter(r"c_\beta")] = Scatter.gullet_finish
    tension_scatter: Annotated[Variation, _scatter("c_F")] = Scatter.tension
    runout_scatter: Annotated[Variation, _scatter("c_r")] = Scatter.runout
    cautious_line: Annotated[
        bool,
        About(
            "true to end the Haigh diagram's limit line at the tensile strength",
            label="Goodman line",
        ),
    ] = False
    notched_mean: Annotated[
        bool,
        About(
            "true to let the gullet raise the mean stress as well as the amplitude",
            label="Local mean stress",
        ),
    ] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        chosen_options(vars(self))

    def arguments(self, **changes: Any) -> dict[str, Any]:
        """Return the arguments of `survival_probability`, with changes that may be arrays."""
        rest = {k: v for k, v in vars(self).items() if not k.startswith("required_")}
        steel = Steel(**{field.name: rest.pop(field.name) for field in fields(Steel)})
        scatter = Scatter(**{name: rest.pop(f"{name}_scatter") for name in VARIABLES})
        return rest | {"steel": steel, "scatter": scatter} | changes


@dataclass(frozen=True, kw_only=True)
class BandSawDesign(Result):
    """The values and checks of a band saw."""

    bending_stress: Strength = step("Bending stress", "MPa", "eq-band-stresses")
    tension_stress: Strength = step("Tension stress", "MPa", "eq-band-stresses")
    runout_stress: StressSize = step("Runout stress", "MPa", "eq-band-stresses")
    amplitude: Strength = step("Stress amplitude", "MPa", "eq-band-cycle")
    mean_stress: Strength = step("Mean stress", "MPa", "eq-band-cycle")
    concentration: Factor = step("Concentration factor", "", "eq-band-concentration")
    cycles: Factor = step("Cycles in one run", "", "eq-band-endurance")
    limited_endurance: StressSize = step("Fatigue strength", "MPa", "eq-band-endurance")
    line_strength: StressSize = step("Strength that sets the line's slope", "MPa")
    mean_stress_factor: Coefficient = step("Mean-stress factor", "", "eq-band-choices")
    mean_concentration: Factor = step("Concentration factor on the mean")
    equivalent_stress: Strength = step("Equivalent stress", "MPa", "eq-band-choices")
    safety_factor: Coefficient = step("Safety factor", "", "eq-band-choices")
    survival_probability: Share = step("Probability of lasting one run", "%", "eq-band-survival")


def _survival(brief: BandSawBrief) -> float:
    """Integrate to 1 % of the risk, or of the risk allowed if that is larger."""
    rough = float(survival_probability(**brief.arguments(tolerance=_ROUGH_ERROR)))
    risk = 1 - min(rough, float(brief.required_reliability))
    if risk >= 0.01:
        return rough
    try:
        return float(survival_probability(**brief.arguments(tolerance=risk / 100)))
    except RuntimeError:
        # So small a risk cannot be resolved, so the rough one's whole error counts against it.
        return rough - _ROUGH_ERROR


def _tension_checks(brief: BandSawBrief, tension: Value, runout: Value) -> Checks:
    least = {
        "Least band tension": brief.required_tension_stress,
        "Least tension to stay taut": _fatigue.taut_stress(runout=runout, speed=brief.speed),
    }
    return Checks(
        *(Check(name=n, demand=d, capacity=tension, unit="MPa") for n, d in least.items()),
        part="Tension",
    )


def _data_checks(brief: BandSawBrief, cycles: Value, endurance: Value) -> Checks:
    """Check that a real gullet and a real steel could have these figures."""
    intercept, slope = brief.fatigue_intercept, brief.fatigue_slope
    at_limit = max(intercept - DECADES_TO_LIMIT * slope, 0)
    sides = [
        ("Gullet finish", brief.gullet_finish, _POLISHED, ""),
        ("Fatigue line below tensile strength", endurance, brief.tensile_strength, "MPa"),
        ("Fatigue line reaches endurance limit", at_limit, brief.endurance_limit, "MPa"),
    ]
    if not endurance:
        sides.append(
            ("Run time leaves some strength", slope * math.log10(cycles), intercept, "MPa")
        )
    return Checks(
        *(Check(name=n, demand=d, capacity=c, unit=u, fit=True) for n, d, c, u in sides),
        part="Gullet and steel",
    )


def _caveats(brief: BandSawBrief) -> Checks:
    gaps = list(_NOT_CHECKED)
    if not brief.notched_mean:
        gaps.append("the gullet's effect on the mean stress")
    if not brief.cautious_line:
        gaps.append("the Goodman line of the Haigh diagram")
    if doubt := borrowed_line(brief.arguments()["steel"]):
        gaps.append(wanting("this steel's own fatigue line", "fatigue_intercept", "fatigue_slope"))
    return Checks(not_checked=gaps, warnings=[doubt] if doubt else [])


@procedure
def design(brief: BandSawBrief) -> BandSawDesign:
    """Check a band's safety factor against fatigue, and its probability of failure in one run.

    Source: Ivankin et al., equations (1) to (11). The brief's two options, and the checks of the
    nominal peak stress, the tension and the data, are the book's own.

    Examples
    --------
    >>> saw = design(BandSawBrief(
    ...     thickness=1.2e-3, width=0.125, wheel_diameter=1.25, wheel_spacing=2, speed=40,
    ...     tension=15e3, run_time=3 * 3600, gullet_finish=0.8, runout=0.4e-3,
    ...     required_reliability=0.99))
    >>> round(saw.safety_factor, 2), saw.passed
    (2.04, True)
    """
    state = LimitState.of(brief.arguments())
    tension, runout = state.means["tension"], state.means["runout"]
    endurance, equivalent = state.means["limited_endurance"], float(state.demand({}))
    terms = {name: float(value) for name, value in state.terms({}).items()}
    safety, survival = endurance / equivalent, _survival(brief)
    return BandSawDesign(
        bending_stress=state.bending,
        tension_stress=tension,
        runout_stress=runout,
        amplitude=terms["amplitude"],
        mean_stress=terms["mean"],
        concentration=terms["concentration"],
        cycles=state.cycles,
        limited_endurance=endurance,
        line_strength=endurance if brief.cautious_line else brief.endurance_limit,
        mean_stress_factor=terms["mean_stress_factor"],
        mean_concentration=terms["mean_concentration"],
        equivalent_stress=equivalent,
        safety_factor=safety,
        survival_probability=survival,
        checks=Checks(
            Check(
                name="Safety factor",
                demand=brief.required_safety_factor,
                capacity=safety or _NO_SAFETY,
            ),
            Check(
                name="Risk of failure",
                demand=1 - survival,
                capacity=1 - brief.required_reliability,
                unit="%",
            ),
            Check(
                name="Peak stress",
                demand=terms["mean"] + terms["amplitude"],
                capacity=brief.tensile_strength / max(brief.required_safety_factor, WORKING_FACTOR),
                unit="MPa",
            ),
            _tension_checks(brief, tension, runout),
            _data_checks(brief, state.cycles, endurance),
            _caveats(brief),
            part="Strength",
        ),
    )
