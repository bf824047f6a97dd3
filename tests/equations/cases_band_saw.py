"""The band saw."""

import numpy as np
from scipy.integrate import quad
from scipy.optimize import minimize_scalar
from scipy.special import ndtr
from scipy.stats import binom

from forestmech import band_saw
from forestmech.band_saw._design_point import gradient
from forestmech.band_saw._limit_state import VARIABLES, LimitState
from forestmech.quantities import STEEL_DENSITY
from tests.equations.harness import Section

band = Section(
    {
        "m": "s b D L e L_b",
        "s": "t",
        "m/s": "v",
        "kg/m³": r"\rho",
        "N": "F",
        "Pa": r"E A B G \sigma_b \sigma_t \sigma_r \sigma_a \sigma_m \sigma_N \sigma_q \sigma_e"
        r" \sigma_u \sigma_0 g_i",
        "": r"k k_b k_t \beta \psi n m N P \Pr(G>0) \delta M z \Phi c_N c_q u_i J J_f R P_0"
        r" k_m \alpha_i",
    }
)


def any_brief(draw):
    """Return a band poor enough for a misprint to show in its probability."""
    return band_saw.BandSawBrief(
        thickness=draw(1.2e-3, 1.3e-3),
        width=draw(0.11, 0.14),
        wheel_diameter=draw(1.2, 1.3),
        wheel_spacing=draw(1.9, 2.2),
        speed=draw(35, 45),
        tension=draw(13e3, 17e3),
        run_time=3600 * draw(4, 6),
        gullet_finish=draw(0.62, 0.7),
        runout=draw(5e-4, 7e-4),
        required_reliability=0.99,
        margin=draw(1.15, 1.25),
        bending_concentration=draw(1.2, 1.3),
        tension_concentration=draw(1.5, 1.8),
        elastic_modulus=draw(2e11, 2.2e11),
        tensile_strength=draw(1.4e9, 1.6e9),
        endurance_limit=draw(4e8, 4.6e8),
        fatigue_intercept=draw(1.65e9, 1.7e9),
        fatigue_slope=draw(2e8, 2.05e8),
    )


def by_formulas(brief, saw):
    """Return values by the public formulas, which the design does not call."""
    stresses = {"bending": saw.bending_stress, "tension": saw.tension_stress}
    cycle = band_saw.stress_cycle(**stresses, runout=saw.runout_stress)
    notches = {
        key: getattr(brief, key) for key in ("bending_concentration", "tension_concentration")
    }
    steel = {"endurance_limit": saw.line_strength, "tensile_strength": brief.tensile_strength}
    factors = ("amplitude", "concentration", "mean_stress_factor", "mean_concentration")
    stress = band_saw.equivalent_stress(
        **{key: getattr(saw, key) for key in factors},
        mean=saw.mean_stress,
        gullet_finish=brief.gullet_finish,
    )
    wheels = {"wheel_diameter": brief.wheel_diameter, "wheel_spacing": brief.wheel_spacing}
    time = band_saw.allowable_run_time(
        **{key: getattr(brief, key) for key in ("speed", "fatigue_intercept", "fatigue_slope")},
        equivalent_stress=saw.equivalent_stress,
        safety_factor=saw.safety_factor,
        band_length=band_saw.band_length(**wheels),
    )
    return {
        **{r"\sigma_a": cycle.amplitude, r"\sigma_m": cycle.mean, r"\sigma_q": stress, "t": time},
        "k": band_saw.concentration_factor(**stresses, **notches),
        r"\psi": band_saw.mean_stress_factor(**steel),
    }


def symbols_of(brief, names, *, direct=False):
    saw = band_saw.design(brief)
    wheels = {"wheel_diameter": brief.wheel_diameter, "wheel_spacing": brief.wheel_spacing}
    symbols = {
        **{"s": brief.thickness, "b": brief.width, "D": brief.wheel_diameter, "e": brief.runout},
        **{"L": brief.wheel_spacing, "v": brief.speed, "F": brief.tension, "t": brief.run_time},
        **{"E": brief.elastic_modulus, "A": brief.fatigue_intercept, "B": brief.fatigue_slope},
        **{"k_b": brief.bending_concentration, "k_t": brief.tension_concentration},
        **{r"\sigma_e": brief.endurance_limit, r"\sigma_u": brief.tensile_strength},
        **{r"\beta": brief.gullet_finish, "m": brief.margin, "L_b": band_saw.band_length(**wheels)},
        **{r"\sigma_b": saw.bending_stress, r"\sigma_t": saw.tension_stress, "N": saw.cycles},
        **{r"\sigma_r": saw.runout_stress, r"\sigma_a": saw.amplitude, "k": saw.concentration},
        **{r"\sigma_m": saw.mean_stress, r"\psi": saw.mean_stress_factor, "n": saw.safety_factor},
        **{r"\sigma_N": saw.limited_endurance, r"\sigma_q": saw.equivalent_stress},
        **{r"\sigma_0": saw.line_strength, "k_m": saw.mean_concentration},
        "P": saw.survival_probability,
    }
    symbols |= by_formulas(brief, saw) if direct else {}
    return {name: symbols[name] for name in names.split()}


def of_the_design(label, names):
    band.case(label)(lambda draw: symbols_of(any_brief(draw), names, direct=draw.within == 1))


of_the_design("eq-band-stresses", r"\sigma_b \sigma_t \sigma_r E s D F b e L")
of_the_design("eq-band-cycle", r"\sigma_a \sigma_m \sigma_b \sigma_t \sigma_r")
of_the_design("eq-band-concentration", r"k k_b k_t \sigma_b \sigma_t")
of_the_design("eq-band-endurance", r"N v t L_b \sigma_N A B")
of_the_design(
    "eq-band-safety", r"n \sigma_N \sigma_q k \beta \sigma_a \psi \sigma_m \sigma_e \sigma_u"
)
of_the_design("eq-band-run", r"t L_b v A n \sigma_q B")


@band.case("eq-band-choices")
def choices(draw):
    brief = any_brief(draw).changed(cautious_line=draw(0, 1) < 0.5, notched_mean=draw(0, 1) < 0.7)
    names = r"n \sigma_N \sigma_q k \beta \sigma_a \psi k_m \sigma_m \sigma_0 \sigma_u"
    return symbols_of(brief, names, direct=draw.within == 1)


@band.case("eq-band-reserve")
def cautious_reserve(draw):
    brief = any_brief(draw).changed(cautious_line=True, notched_mean=True)
    found = symbols_of(brief, r"\sigma_N m k_m \sigma_m \sigma_u k \sigma_a \beta")
    if draw.within == 1:
        (stress,) = symbols_of(brief, r"\sigma_q", direct=True).values()
        return found | {"G": found[r"\sigma_N"] - brief.margin * stress}
    score = draw(-3, 3)
    found[r"\sigma_N"] *= 1 + brief.limited_endurance_scatter * score
    return found | {"G": LimitState.of(brief.arguments()).reserve({"limited_endurance": score})}


@band.case("eq-band-survival", rel=1e-5)
def survival(draw):
    # With only the strength and the finish scattering, one integral gives the probability.
    acting = ("limited_endurance", "gullet_finish")
    whole = any_brief(draw)
    brief = whole.changed(**{f"{n}_scatter": 0 for n in VARIABLES if n not in acting})
    state = LimitState.of(brief.arguments())
    spread = brief.limited_endurance_scatter * state.means["limited_endurance"]

    def lasting(u):
        return ndtr(state.reserve({"gullet_finish": u}) / spread) * np.exp(-(u**2) / 2)

    return symbols_of(whole, r"\sigma_N m \sigma_q") | {
        "P": band_saw.survival_probability(**brief.arguments(tolerance=1e-6)),
        r"\Pr(G > 0)": quad(lasting, -8, 8)[0] / np.sqrt(2 * np.pi),
        "G": state.reserve({}),
    }


@band.case("eq-band-error", derived="The spread of the share over every count of survivors.")
def standard_error(draw):
    chance, trials = draw(0.5, 0.99), draw.whole(50, 2000)
    counts = np.arange(trials + 1)
    variance = binom.pmf(counts, trials, chance) @ (counts / trials - chance) ** 2
    return {r"\delta": np.sqrt(variance), "P": chance, "M": trials}


# The estimate itself errs by up to 3 % for such bands.
@band.case("eq-band-quantile", approx=0.04)
def quantile(draw):
    brief, n, m, c_n, c_q = any_brief(draw), draw(1.6, 3), draw(1.1, 1.4), *draw(0.05, 0.2, 2)
    z = band_saw.reliability_index(
        safety_factor=n, margin=m, capacity_scatter=c_n, demand_scatter=c_q
    )
    return [
        symbols_of(brief, "P") | {r"\Phi": ndtr, "z": band_saw.normal_quantile(brief).index},
        {"z": z, "n": n, "m": m, "c_N": c_n, "c_q": c_q},
    ]


@band.case("eq-band-form", approx=0.015)
def form(draw):
    brief = any_brief(draw)
    found = band_saw.form(brief)
    scores = np.array(list(found.design_point.values()))
    return symbols_of(brief, "P") | {r"\Phi": ndtr, "z": found.index, "u_i": scores}


@band.case("eq-band-search")
def search_step(draw):
    state, guess = LimitState.of(any_brief(draw).arguments()), draw(-1, 1, len(VARIABLES))

    def reserve(point):
        return state.reserve(dict(zip(VARIABLES, point, strict=True)))

    def tangent(point):
        return reserve(guess) + (point.T - guess) @ slope

    slope = gradient(reserve, guess)
    # Least squares gives the shortest solution of one equation in eight unknowns.
    point = np.linalg.lstsq([slope], [-tangent(0 * guess)], rcond=None)[0]
    index = np.sign(tangent(0 * guess)) * np.linalg.norm(point)
    return {"G": reserve(guess), "g_i": slope, "u_i": guess, "z": index, r"\alpha_i": point / index}


@band.case("eq-band-year", derived="The mean and the first term of the binomial distribution.")
def year(draw):
    runs, reliability = draw.whole(100, 1000), draw(0.99, 0.9999)
    counts = np.arange(runs + 1)
    chances = binom.pmf(counts, runs, 1 - reliability)
    return {"J_f": chances @ counts, "P_0": chances[0], "J": runs, "R": reliability}


@band.case("eq-band-cautious")
def cautious_line(draw):
    brief = any_brief(draw).changed(cautious_line=True, notched_mean=True)
    return symbols_of(brief, r"\sigma_q k \sigma_a \beta n k_m \sigma_m \sigma_u")


@band.case("eq-band-thickness", rel=1e-6)
def least_stressed_thickness(draw):
    brief = any_brief(draw)
    held = symbols_of(brief, r"\psi F D E b k \beta")

    def stress(millimetres):
        state = LimitState.of(brief.arguments(thickness=millimetres / 1e3))
        cycle = band_saw.stress_cycle(
            bending=state.bending, tension=state.means["tension"], runout=state.means["runout"]
        )
        return band_saw.equivalent_stress(
            **vars(cycle),
            concentration=held["k"],
            gullet_finish=brief.gullet_finish,
            mean_stress_factor=held[r"\psi"],
        )

    return held | {"s": minimize_scalar(stress, bounds=(0.1, 2), options={"xatol": 1e-9}).x / 1e3}


@band.case("eq-band-taut")
def taut(draw):
    brief = any_brief(draw)
    least = band_saw.design(brief).checks["Least tension to stay taut"].demand
    found = {r"\sigma_t": least / draw.within, r"\rho": STEEL_DENSITY}
    return symbols_of(brief, r"\sigma_r v") | found
