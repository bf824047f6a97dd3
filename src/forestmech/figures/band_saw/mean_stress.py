"""Figures for the choices that a safety factor against fatigue rests on."""

from collections.abc import Mapping

import numpy as np

from forestmech.band_saw import BandSawBrief, design, limited_endurance
from forestmech.figures import style
from forestmech.figures.band_saw._parts import FINISHES
from forestmech.figures.charts import design_line, limit_line
from forestmech.figures.kit import arc
from forestmech.figures.page import Drawing, drawing


def choices(brief: BandSawBrief) -> Drawing:
    """Plot both limit lines and both working points on the Haigh diagram."""
    paper = design(brief.changed(cautious_line=False, notched_mean=False))
    strict = design(brief.changed(cautious_line=True, notched_mean=True))
    strength, top = float(brief.tensile_strength) / 1e6, float(paper.limited_endurance) / 1e6
    swing = float(paper.concentration * paper.amplitude / brief.gullet_finish) / 1e6
    with drawing(
        "The Goodman line falls below the paper's, and the notch moves the working point to the"
        " right. Each shortens the way from the working point to the limit.",
        height=3.1,
    ) as figure:
        (axes,) = figure.plots("")
        ends = np.array([0, strength])
        for saw, name, mean_name, colour, dashes, beside, above in (
            (paper, "the paper's line", r"$\sigma_m$", style.BLUE, "-", -60, 20),
            (strict, "the Goodman line", r"$k \sigma_m$", style.GREEN, "--", 25, -100),
        ):
            axes.plot(ends, top - saw.mean_stress_factor * ends, dashes, c=colour, label=name)
            point = np.array([saw.mean_concentration * saw.mean_stress / 1e6, swing])
            limit = saw.safety_factor * point
            axes.plot([0, limit[0]], [0, limit[1]], "-o", c=colour, lw=0.9, markevery=[1])
            axes.plot(*point, "o", c=style.VERMILION)
            axes.text(point[0] + beside, swing - 10, mean_name)
            axes.text(limit[0] - 40, limit[1] + above, f"$n$ = {saw.safety_factor:.2f}")
        axes.plot([strength, strength], [0, 420], ":", c=style.GREY)
        axes.text(strength - 15, 380, "the band tears", ha="right")
        axes.text(15, top + 15, r"$\sigma_N$")
        axes.text(strength + 10, 15, r"$\sigma_u$")
        axes.set(xlim=(0, 1.06 * strength), ylim=(0, 700), xlabel="Mean stress, MPa")
        axes.set_ylabel(r"Amplitude at the gullet $k \sigma_a / \beta$, MPa")
        axes.legend(loc="upper right")
    return figure


def steels(briefs: Mapping[str, BandSawBrief]) -> Drawing:
    """Plot each steel's fatigue line down to its endurance limit."""
    cycles = np.array([1e4, 1e6])
    with drawing(
        "Three S-N lines fall towards three endurance limits. The better the steel, the higher"
        " its line lies at the cycles of one run.",
        height=2.6,
    ) as figure:
        (axes,) = figure.plots("")
        for name, brief in briefs.items():
            fit = {key: getattr(brief, key) for key in ("fatigue_intercept", "fatigue_slope")}
            limits = np.asarray(limited_endurance(cycles=cycles, **fit))
            knee = 10 ** ((brief.fatigue_intercept - brief.endurance_limit) / brief.fatigue_slope)
            level = np.full(2, brief.endurance_limit)
            axes.semilogx([*cycles, knee, 1e7], np.append(limits, level) / 1e6, label=name)
        design_line(axes, float(design(brief).cycles))
        axes.set(
            xlabel="Cycles $N$",
            ylabel=r"Fatigue strength $\sigma_N$, MPa",
            xlim=(1e4, 1e7),
            ylim=(200, 1000),
        )
        axes.legend(loc="upper right")
    return figure


def models(brief: BandSawBrief, options: Mapping[str, Mapping[str, bool]]) -> Drawing:
    """Plot the safety factor against the runout by each model, for two finishes."""
    runouts, required = np.linspace(0, 0.8, 9), float(brief.required_safety_factor)
    finishes = "finely ground", "polished"
    with drawing(
        "Every model's safety factor falls with the runout. The stricter the model, the less runout"
        " it allows, and polishing the gullets allows more in all of them.",
        height=3.2,
    ) as figure:
        panels = figure.plots("(a) Finely ground", "(b) Polished")
        for axes, finish in zip(panels, finishes, strict=True):
            for name, option in options.items():
                saw = brief.changed(gullet_finish=FINISHES[finish], **option)
                factors = [design(saw.changed(runout=e / 1e3)).safety_factor for e in runouts]
                axes.plot(runouts, np.array(factors), label=name if axes is panels[0] else None)
            axes.axhspan(1.2, required, color=style.FORCE, alpha=0.07, lw=0)
            limit_line(axes, required, "")
            design_line(axes, 1e3 * float(brief.runout))
            axes.set(xlabel="Runout $e$, mm", xlim=(0, 0.8), ylim=(1.2, 3.1))
        panels[0].set_ylabel("Safety factor $n$")
        figure.legend(loc="outside lower center", ncols=2)
    return figure


def local_mean(brief: BandSawBrief) -> Drawing:
    """Plot a cycle of nominal stress, and the same cycle at the root of an elastic gullet."""
    saw, turns = design(brief), np.linspace(0, 2, 120)
    with drawing(
        "At the root of a gullet the whole cycle is multiplied, so its mean rises as well as its"
        " amplitude.",
        height=2.2,
    ) as figure:
        panels = figure.plots("(a) Nominal stress", "(b) Local stress at the root")
        for axes, factor, k in zip(panels, (1, saw.concentration), ("", "k"), strict=True):
            mean, swing = (float(factor * x) / 1e6 for x in (saw.mean_stress, saw.amplitude))
            axes.plot(turns, mean + swing * np.sin(2 * np.pi * turns))
            axes.hlines([mean, mean + swing], 0, 2.15, style.GREY, ":")
            arrow = {"arrowstyle": "<->", "lw": 0.8, "shrinkA": 0, "shrinkB": 0}
            for low, high, name in ((0, mean, "m"), (mean, mean + swing, "a")):
                axes.annotate("", (2.1, low), (2.1, high), arrowprops=arrow)
                axes.text(2.16, (low + high) / 2, rf"${k}\sigma_{name}$", va="center")
            axes.set(xlabel="Time", xticks=[], xlim=(0, 2.7), ylim=(0, 500))
            axes.grid(False)
        panels[0].set_ylabel("Stress, MPa")
    return figure


def wide_strip() -> Drawing:
    """Draw the cross-sections of a bent narrow beam and of a bent wide strip."""
    with drawing(
        "The section of a narrow beam curls, since its stretched face narrows. A wide strip stays"
        " flat, and has a stress across its width.",
        height=1.6,
    ) as figure:
        beam = figure.sketch((0, 0, 0.48, 1), -2 - 1.1j, 2 + 1.2j, "(a) A narrow beam")
        start, end = -np.pi / 2 - 0.3, -np.pi / 2 + 0.3
        beam.body(*arc(2.4j, 2.1, start, end), *arc(2.4j, 2.8, end, start))
        beam.label(0.42j, "stretched face narrows", 1j)
        beam.label(-0.42j, "compressed face widens", -1j)
        strip = figure.sketch((0.52, 0, 0.48, 1), -2 - 1.1j, 2 + 1.2j, "(b) A wide strip")
        strip.block(-1.3 - 0.2j, 1.3 + 0.2j)
        for side in (1, -1):
            strip.force(side * 1.3 + 0.14j, side * 0.45, r"$\sigma_w$" if side > 0 else "")
            strip.force(side * 1.3 - 0.14j, -side * 0.45, push=True)
        strip.label(0.3j, "stretched face keeps its width", 1j)
        strip.label(-0.3j, "so does the compressed face", -1j)
    return figure
