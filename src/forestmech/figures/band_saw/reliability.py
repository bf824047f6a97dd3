"""Figures for the probability that a band survives."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.stats import binom

from forestmech import band_saw
from forestmech.band_saw import BandSawBrief
from forestmech.band_saw._limit_state import VARIABLES, LimitState
from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.page import Drawing, drawing

_Table = Sequence[tuple[BandSawBrief, str]]

_SYMBOLS = {
    "limited_endurance": r"$\sigma_N$",
    "endurance_limit": r"$\sigma_e$",
    "tensile_strength": r"$\sigma_u$",
    "bending_concentration": "$k_b$",
    "tension_concentration": "$k_t$",
    "gullet_finish": r"$\beta$",
    "tension": "$F$",
    "runout": "$e$",
}


def _survival(saw: BandSawBrief, **changes: Any) -> Any:
    return band_saw.survival_probability(**saw.arguments(**changes))


def overlap(brief: BandSawBrief) -> Drawing:
    """Plot the distributions of capacity and demand, and some random bands against the limit."""
    state = LimitState.of(brief.arguments())
    scores = dict(zip(VARIABLES, np.random.default_rng(0).normal(size=(8, 200_000)), strict=True))
    demand, reserve = brief.margin * state.demand(scores) / 1e6, state.reserve(scores) / 1e6
    capacity, ends = demand + reserve, (250, 850)
    with drawing(
        "The bell curves of demand and capacity overlap in their tails. Of a thousand random bands,"
        " the few whose demand exceeds their capacity lie below a diagonal line.",
        height=2.9,
    ) as figure:
        bells, cloud = figure.plots("(a) Demand and capacity", "(b) A thousand bands")
        for values, name, colour in (
            (demand, r"demand $m \sigma_q$", style.VERMILION),
            (capacity, r"capacity $\sigma_N$", style.BLUE),
        ):
            density, edges = np.histogram(values, 60, ends, density=True)
            middles = (edges[1:] + edges[:-1]) / 2
            bells.plot(middles, density, color=colour)
            bells.fill_between(middles, density, color=colour, alpha=0.15, lw=0)
            bells.text(values.mean(), density.max() + 5e-4, name, ha="center", color=colour)
        bells.set(xlabel="Stress, MPa", ylabel="Probability density", yticks=[], xlim=ends)
        bells.set_ylim(0, 1.1 * bells.get_ylim()[1])
        x, y = demand[:1000], capacity[:1000]
        cloud.plot(x[y > x], y[y > x], ".", markersize=2.5, color=style.BLUE)
        cloud.plot(x[y <= x], y[y <= x], "x", markersize=5, color=style.VERMILION)
        cloud.plot(ends, ends, "-", color=style.INK, linewidth=0.9)
        cloud.text(640, 440, "failure:\n$G < 0$", color=style.VERMILION)
        cloud.set(xlabel=r"$m \sigma_q$, MPa", ylabel=r"$\sigma_N$, MPa", xlim=(250, 750))
        cloud.set_ylim(350, 850)
    return figure


def convergence(brief: BandSawBrief) -> Drawing:
    """Plot simulated risks and their intervals against the number of trials."""
    counts = np.round(np.geomspace(30, 1e6, 10)).astype(int)
    runs = [band_saw.simulate(brief, trials=int(count)) for count in counts]
    with drawing(
        "As the trials grow from thirty to a million, the confidence interval of the simulated"
        " probability of failure closes on the integrated value.",
        height=2.6,
    ) as figure:
        (axes,) = figure.plots("")
        worst, best = 100 * (1 - np.array([run.interval for run in runs]).T)
        axes.fill_between(counts, best, worst, alpha=0.15, lw=0, label="95 % interval")
        axes.plot(counts, [100 * (1 - run.survivor_share) for run in runs], "o", label="simulated")
        axes.axhline(100 * (1 - _survival(brief)), c=style.INK, lw=0.9, label="integrated")
        axes.set(
            xscale="log",
            xlabel="Trials $M$",
            ylabel="Probability of failure $P_f$, %",
            ylim=(-0.15, 5),
        )
        axes.legend()
    return figure


def middle_block(table: _Table, trials: int) -> Drawing:
    """Plot each printed value's departure, and the run time that fits the middle block."""
    printed, middle = np.array([float(text) for _, text in table]), slice(9, 18)
    rows, minutes = np.arange(1, len(table) + 1), np.arange(300, 401, 5)
    swept = np.array([_survival(saw, run_time=60 * minutes) for saw, _ in table[middle]])

    def departure(values: Any, exact: Any) -> Any:
        return (values - exact) / np.sqrt(exact * (1 - exact) / trials)

    with drawing(
        "The middle rows of the table lie too low for 320 minutes and close to zero for 360. Their"
        " likelihood peaks near 360 minutes.",
        height=2.9,
    ) as figure:
        errors, fit = figure.plots("(a) Printed less computed", "(b) Rows 10 to 18")
        exact = np.array([_survival(saw) for saw, _ in table])
        errors.axvspan(9.5, 18.5, color=style.STEEL, alpha=0.5, lw=0)
        errors.plot(rows, departure(printed, exact), "o", markersize=4, label="as printed")
        longer = departure(printed[middle], swept[:, minutes == 360][:, 0])
        errors.plot(rows[middle], longer, "x", label="at 360 min")
        for level in (-3, 3):
            errors.axhline(level, color=style.INK, linewidth=0.9)
        errors.set(xlabel="Row", ylabel="Standard errors", ylim=(-3.6, 3.6), xticks=[1, 10, 18, 27])
        errors.legend(loc=(0.02, 0.69), handletextpad=0, borderpad=0.1, labelspacing=0.1)
        survivors = np.round(trials * printed[middle])[:, None]
        likelihood = np.prod(binom.pmf(survivors, trials, swept), axis=0)
        fit.plot(minutes, likelihood / likelihood.max())
        fit.set(xlabel="Run time $t$, min", ylabel="Relative likelihood", ylim=(0, 1.05))
        fit.set_xticks(range(300, 401, 20))
    return figure


def planes(brief: BandSawBrief) -> Drawing:
    """Draw the limit and the two planes that stand for it, with two variables scattering."""
    acting = ("gullet_finish", "limited_endurance")
    pair = brief.changed(**{f"{name}_scatter": 0 for name in VARIABLES if name not in acting})
    state, finish = LimitState.of(pair.arguments()), np.linspace(-4.6, 1.2, 80)
    spread = state.means["limited_endurance"] * brief.limited_endurance_scatter
    limit = -state.reserve({"gullet_finish": finish}) / spread
    with drawing(
        "Circles of equal probability round the means, a curved limit, the line of FORM touching it"
        " at its nearest point, and the line of the mean-value method lying farther out.",
        height=3.1,
    ) as figure:
        (axes,) = figure.plots("")
        for radius in (1, 2, 3):
            circle = radius * np.exp(1j * np.linspace(0, 2 * np.pi, 120))
            axes.plot(circle.real, circle.imag, "-", c=style.GREY, lw=0.5)
        axes.fill_between(finish, -5, limit, color=style.VERMILION, alpha=0.1, lw=0)
        axes.plot(finish, limit, "-", c=style.INK, label="limit state, $G = 0$")
        found = band_saw.form(pair)
        for plane, name, line, colour in (
            (found, "FORM", "--", style.BLUE),
            (band_saw.normal_quantile(pair), "mean-value method", "-.", style.GREEN),
        ):
            across, up = (plane.direction[variable] for variable in acting)
            axes.plot(finish, (plane.index - across * finish) / up, line, c=colour, label=name)
        x, y = (found.design_point[variable] for variable in acting)
        axes.plot([0, x], [0, y], "-o", c=style.BLUE, lw=0.9, markersize=4)
        axes.text(x / 2 + 0.15, y / 2 - 0.2, "$z$", color=style.BLUE)
        axes.text(0, 0.2, "means", ha="center")
        axes.annotate(
            "design point", (x, y), (-4.3, -3.3), arrowprops={"arrowstyle": "-", "lw": 0.6}
        )
        axes.text(-4.3, -4.2, "failure, $G < 0$", color=style.VERMILION)
        axes.set(xlim=(-4.6, 1.2), ylim=(-4.6, 1.2), aspect="equal")
        axes.set(xlabel=r"$u_\beta$, of the finish", ylabel=r"$u_N$, of the fatigue strength")
        axes.grid(False)
        axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5))
    return figure


def methods(brief: BandSawBrief, table: _Table) -> Drawing:
    """Plot how far the two estimates fall short over the table, and which scatter matters."""
    saws = [saw for saw, _ in table]
    risks = np.array([1 - _survival(saw, tolerance=1e-7) for saw in saws])
    with drawing(
        "Both estimates understate the probability of failure, the mean-value method badly when it"
        " is small. The scatter of the fatigue strength and of the finish matter most.",
        height=2.9,
    ) as figure:
        ratios, shares = figure.plots("(a) The paper's 27 saws", "(b) Which scatter matters")
        for method, name, marker in (
            (band_saw.form, "FORM", "o"),
            (band_saw.normal_quantile, "mean-value method", "^"),
        ):
            estimates = 1 - np.array([method(saw).probability for saw in saws])
            colour = style.BLUE if method is band_saw.form else style.GREEN
            ratios.plot(risks, estimates / risks, marker, c=colour, markersize=4, label=name)
        ratios.axhline(1, color=style.INK, linewidth=0.9)
        ratios.set(
            xscale="log",
            xlabel="Integrated $P_f$",
            ylabel="Estimate over integrated $P_f$",
            ylim=(0, 1.1),
        )
        ratios.legend(loc="lower right")
        importance = band_saw.form(brief).importance
        bars = shares.barh(
            [_SYMBOLS[n] for n in importance], [100 * v for v in importance.values()]
        )
        shares.bar_label(bars, fmt="%.1f", padding=2, fontsize=10)
        shares.invert_yaxis()
        shares.set(
            xlabel=r"Importance factor $\alpha_i^2$, %", xlim=(0, 120 * max(importance.values()))
        )
        shares.grid(False)
    return figure


def bell() -> Drawing:
    """Plot the standard normal density, with the tail that a table gives."""
    u, edge = np.linspace(-3.6, 3.6, 145), -1.5
    density = np.exp(-(u**2) / 2) / np.sqrt(2 * np.pi)
    with drawing(
        "A bell curve. The area of its tail, to the left of minus z, is shaded.", height=2.1
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(u, density)
        tail = u <= edge + 1e-9
        axes.fill_between(u[tail], density[tail], color=style.VERMILION, alpha=0.35, lw=0)
        axes.vlines([edge, 0], 0, [0.22, density.max()], style.GREY, ":")
        axes.annotate("", (edge, 0.06), (0, 0.06), arrowprops={"arrowstyle": "<->", "lw": 0.8})
        axes.text(edge / 2, 0.08, "$z$", ha="center")
        axes.text(0.08, 0.2, "mean")
        leader = {"arrowstyle": "-", "lw": 0.6}
        axes.annotate(r"area $\Phi(-z)$", (-1.85, 0.03), (-3.3, 0.16), arrowprops=leader)
        axes.set(xlabel="Standard normal variable $u$", ylabel="Probability density", yticks=[])
        axes.set(xlim=(u[0], u[-1]), ylim=(0, 0.43))
        axes.grid(False)
    return figure


def by_scatter(brief: BandSawBrief) -> Drawing:
    """Plot the probability of failure against the safety factor, for three sizes of scatter."""
    runouts = np.linspace(0.15e-3, 1.1e-3, 7)
    factors = [band_saw.design(brief.changed(runout=e)).safety_factor for e in runouts]
    with drawing(
        "The probability of failure falls steeply as the safety factor rises. At the same safety"
        " factor, more scatter gives many more failures.",
        height=2.7,
    ) as figure:
        (axes,) = figure.plots("")
        for size in (0.12, 0.1, 0.08):
            scatter = band_saw.Scatter(**dict.fromkeys(VARIABLES, size))
            lasting = _survival(brief, runout=runouts, scatter=scatter, tolerance=1e-5)
            axes.semilogy(factors, 100 * (1 - lasting), label=f"$c$ = {size:.2f}")
        limit_line(axes, 100 * (1 - float(brief.required_reliability)), "")
        saw = band_saw.design(brief)
        axes.plot(saw.safety_factor, 100 * (1 - saw.survival_probability), "o", c=style.INK)
        axes.set(xlabel="Safety factor $n$", ylabel="Probability of failure $P_f$, %")
        axes.set(xlim=(1.4, 2.2), ylim=(0.003, 30))
        axes.set_yticks([0.01, 0.1, 1, 10], ["0.01", "0.1", "1", "10"])
        axes.legend(loc="upper right")
    return figure


def tangent(brief: BandSawBrief) -> Drawing:
    """Plot the equivalent stress against the finish, with its tangent at the mean."""
    state, u = LimitState.of(brief.arguments()), np.linspace(-3.2, 2, 53)
    saw = band_saw.design(brief)
    mean = float(saw.equivalent_stress) / 1e6
    swing = saw.concentration * saw.amplitude / brief.gullet_finish
    shift = float(brief.gullet_finish_scatter * swing) / 1e6
    with drawing(
        "The equivalent stress curves upward as the finish gets worse. Its tangent at the mean lies"
        " below it.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(u, state.demand({"gullet_finish": u}) / 1e6, label="true stress")
        axes.plot(u, mean - shift * u, "--", label="tangent at the mean")
        axes.plot([0, -1, -1], [mean, mean, mean + shift], "-o", c=style.INK, lw=0.9, markevery=[0])
        axes.text(-1.05, mean + shift / 2, r"$S_\beta$", ha="right", va="center")
        axes.text(-0.5, mean - 6, "one standard\ndeviation", ha="center", va="top")
        axes.set(xlabel=r"$u_\beta$, of the finish", ylabel=r"$\sigma_q$, MPa", xlim=(u[0], u[-1]))
        axes.grid(False)
        axes.legend(loc="upper right")
    return figure


def one_step() -> Drawing:
    """Draw one step of the search for the design point."""
    u = np.linspace(-3.3, -0.2, 50)
    limit = -u - 3.2 + 0.22 * (u + 1.6) ** 2
    guess, slope = complex(-2.8, -0.4 + 0.22 * 1.44), -1 - 0.44 * 1.2
    along = complex(1, slope) / abs(complex(1, slope))
    foot = guess - (guess / along).real * along
    with drawing(
        "The limit state is replaced by its tangent at a guess. The foot of the perpendicular from"
        " the origin is the next guess.",
        height=2.4,
    ) as figure:
        plane = figure.sketch((0, 0, 1, 1), -5 - 3j, 2 + 1.2j)
        plane.motion(-3.6, 4.4, "$u_1$")
        plane.motion(-2.8j, 3.5j, "$u_2$")
        plane.line(*(u + 1j * limit), weight=1.4)
        plane.line(guess - 0.9 * along, guess + 3.2 * along, colour=style.BLUE, dashes="--")
        plane.line(0, foot, colour=style.BLUE)
        plane.label(foot / 2, "$z$", 1 - 1j, style.BLUE)
        for point in (0j, guess, foot):
            plane.dot(point)
        plane.label(0, "means", 1 - 1j)
        plane.note(guess, -22 - 14j, "guess")
        plane.note(foot, -26 - 10j, "next guess")
        plane.note(guess + 2.9 * along, -20 - 4j, "tangent", style.BLUE)
        plane.note(complex(u[-6], limit[-6]), 34 + 14j, "limit state, $G = 0$")
    return figure
