"""Figures for choosing a band's run time, runout and thickness."""

from typing import Any

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.special import ndtri

from forestmech import band_saw
from forestmech.band_saw import BandSawBrief
from forestmech.figures import style
from forestmech.figures.band_saw._parts import FINISHES, blade, tooth_line
from forestmech.figures.charts import design_line, limit_line
from forestmech.figures.kit import arc, polar
from forestmech.figures.page import Drawing, drawing


def levers() -> Drawing:
    """Draw what sharpening removes, a wheel that runs untrue, and the band in its kerf."""
    with drawing(
        "Grinding takes a layer off the teeth and gullets; an off-centre rim moves to either side"
        " of its true place; and the band's section stands in a slightly wider kerf.",
        height=2.2,
    ) as figure:
        teeth = figure.sketch((0, 0, 0.37, 1), -0.1 - 1.1j, 2.1 + 1j, "(a) Run time and finish")
        blade(teeth, 2, 0.8)
        ground = np.array(tooth_line(2)[1:-1]) - 0.03 - 0.1j
        teeth.line(*ground, colour=style.BLUE, dashes="--")
        teeth.note(0.55 + 0.07j, 6 - 24j, "new edge,\nfinish $\\beta$", style.BLUE)
        teeth.note(1.23 - 0.22j, 10 - 12j, "too deep", style.VERMILION)
        teeth.label(1 + 0.5j, "ground after each time $t$", 1j)

        wheel = figure.sketch((0.39, 0, 0.31, 1), -1.4 - 1.5j, 1.7 + 2j, "(b) Runout")
        wheel.disc(0.22j, 1)
        wheel.line(*arc(0, 1, 0, 2 * np.pi), colour=style.GREY, dashes="--")
        wheel.hinge(0)
        wheel.note(-0.05j, 0 - 8j, "axle")
        wheel.dimension(1j, 1.22j, "$e$", -46)
        wheel.note(0.4 - 0.92j, 8 - 10j, "true rim")

        kerf = figure.sketch((0.72, 0, 0.28, 1), -1.3 - 1.5j, 1.3 + 2j, "(c) Thickness")
        kerf.body(
            *(-1.2 - 0.4j, -0.22 - 0.4j, -0.22 + 0.9j, 0.22 + 0.9j, 0.22 - 0.4j),
            *(1.2 - 0.4j, 1.2 + 1.4j, -1.2 + 1.4j),
            fill=style.WOOD,
        )
        kerf.block(-0.11 - 0.9j, 0.11 + 0.6j)
        kerf.body(-0.11 + 0.6j, 0.11 + 0.6j, 0.22 + 0.9j, -0.22 + 0.9j)
        kerf.dimension(-0.11 - 0.9j, 0.11 - 0.9j, "$s$", -8)
        kerf.label(0.72 + 0.3j, "log")
    return figure


def _hours_at(level: float, values: Any, hours: Any) -> float:
    """Interpolate a measure of safety that falls almost linearly with the logarithm of the time."""
    line = make_interp_spline(values[::-1], np.log(hours[::-1]), k=1)
    return float(np.exp(line(level)))


def chart(brief: BandSawBrief) -> Drawing:
    """Plot the longest run against the runout by both rules, with a slider for the reliability."""
    hours, runouts = np.geomspace(0.5, 24, 10), np.linspace(0, 1e-3, 11)
    required = 100 * float(brief.required_reliability)
    with drawing(
        "The longest run falls steeply with runout, along one line for each finish. A higher"
        " reliability lowers the lines towards those of the safety-factor rule.",
        height=3.3,
    ) as figure:
        rule = f"(b) For $n$ = {brief.required_safety_factor:g}"
        by_risk, by_factor = figure.plots("(a) For the required reliability", rule)
        levels = sorted({90, 95, 98, 99, 99.5, 99.8, 99.9, round(required, 6)})
        frames: dict[str, list[Any]] = {f"{level:g} %": [] for level in levels}
        for words, finish in FINISHES.items():
            saw = brief.changed(gullet_finish=finish)
            ends = hours[[0, -1]]
            factors = [
                [
                    band_saw.design(saw.changed(runout=e, run_time=3600 * h)).safety_factor
                    for h in ends
                ]
                for e in runouts
            ]
            allowed = [_hours_at(float(saw.required_safety_factor), n, ends) for n in factors]
            (line,) = by_factor.plot(1e3 * runouts, allowed, label=words)
            grid = saw.arguments(runout=runouts[:, None], run_time=3600 * hours)
            indices = ndtri(np.asarray(band_saw.survival_probability(**grid)))
            for level in levels:
                longest = [_hours_at(ndtri(level / 100), row, hours) for row in indices]
                frames[f"{level:g} %"] += by_risk.plot(
                    1e3 * runouts, longest, c=line.get_color(), ls=line.get_linestyle()
                )
        ticks = [0.5, 1, 2, 4, 8, 16, 24]
        for axes in (by_risk, by_factor):
            axes.set(yscale="log", ylim=(0.5, 24), xlim=(0, 1), xlabel="Runout $e$, mm")
            axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
            axes.minorticks_off()
            axes.plot(1e3 * brief.runout, brief.run_time / 3600, "o", c=style.INK)
        by_risk.set_ylabel("Longest run $t$, h")
        figure.legend(loc="outside lower center", ncols=3)
        figure.slider("Required reliability", frames, start=f"{required:g} %")
    return figure


def thickness(brief: BandSawBrief) -> Drawing:
    """Plot the stresses and the risk against the band's thickness."""
    sizes = np.linspace(0.2, 1.6, 43)
    saws = [band_saw.design(brief.changed(thickness=size / 1e3)) for size in sizes]
    with drawing(
        "Bending stress rises with thickness and tension stress falls. The probability of failure"
        " is least for a very thin band and rises steeply for a thick one.",
        height=2.9,
    ) as figure:
        stresses, risks = figure.plots("(a) Stresses", "(b) Failure in one run")
        for name, label in (
            ("equivalent_stress", r"$\sigma_q$"),
            ("bending_stress", r"$\sigma_b$"),
            ("tension_stress", r"$\sigma_t$"),
        ):
            stresses.plot(sizes, [getattr(saw, name) / 1e6 for saw in saws], label=label)
        stresses.set(ylabel="Stress, MPa", ylim=(0, 650))
        stresses.legend(loc=(0.22, 0.62))
        risks.semilogy(sizes, [100 * (1 - saw.survival_probability) for saw in saws])
        limit_line(risks, 100 * (1 - float(brief.required_reliability)), "")
        risks.axhspan(
            100 * (1 - float(brief.required_reliability)), 50, color=style.FORCE, alpha=0.07, lw=0
        )
        risks.set(ylabel="Probability of failure $P_f$, %", ylim=(0.05, 50))
        risks.set_yticks([0.1, 1, 10], ["0.1", "1", "10"])
        for axes in (stresses, risks):
            design_line(axes, 1e3 * float(brief.thickness))
            axes.set(xlabel="Thickness $s$, mm", xlim=(sizes[0], sizes[-1]))
    return figure


def peak_rule(brief: BandSawBrief) -> Drawing:
    """Plot the nominal stresses that the safety factor and the check of the peak allow."""
    saw, required = band_saw.design(brief), float(brief.required_safety_factor)
    means, top = np.linspace(0, 1000, 201), float(brief.tensile_strength) / required / 1e6
    left = saw.limited_endurance / required / 1e6 - saw.mean_stress_factor * means
    fatigue = left * brief.gullet_finish / saw.concentration
    with drawing(
        "A shallow line limits the amplitude against fatigue. A steep line for the peak stress cuts"
        " off its far end, where the mean stress is high.",
        height=2.5,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(means, fatigue, label=f"fatigue, $n$ = {required:g}")
        axes.plot(means, top - means, label=rf"peak, $\sigma_m + \sigma_a$ = {top:g} MPa")
        allowed = np.maximum(np.minimum(fatigue, top - means), 0)
        axes.fill_between(means, allowed, color=style.GREEN, alpha=0.12, lw=0)
        axes.text(120, 45, "passes both checks")
        point = float(saw.mean_stress) / 1e6, float(saw.amplitude) / 1e6
        axes.plot(*point, "o", c=style.INK)
        axes.text(point[0] + 15, point[1] + 5, "the worked example")
        axes.set(xlabel=r"Mean stress $\sigma_m$, MPa", ylabel=r"Amplitude $\sigma_a$, MPa")
        axes.set(xlim=(0, 1000), ylim=(0, 250))
        axes.legend(loc="upper right")
    return figure


def element() -> Drawing:
    """Draw the free body of a short piece of band on the rim."""
    start, end = np.pi / 2 - 0.4, np.pi / 2 + 0.4
    with drawing(
        "A short piece of band on the rim. The tensions at its ends pull it inward, and the wheel"
        " presses it outward.",
        height=2.1,
    ) as figure:
        piece = figure.sketch((0, 0, 1, 1), -1.6 - 0.08j, 1.6 + 1.4j)
        piece.body(*arc(0, 1, start, end), *arc(0, 1.08, end, start))
        for angle, way in ((start, -1j), (end, 1j)):
            piece.guide(0, polar(angle))
            piece.force(
                polar(angle, 1.04), 0.4 * way * polar(angle), r"$(\sigma_t - \sigma_r) b s$"
            )
        for turn in (-0.24, 0, 0.24):
            outward = polar(np.pi / 2 + turn)
            piece.force(outward, 0.2 * outward, "" if turn else "$p$", push=True)
        piece.angle(0, start, end, r"$d\theta$")
        piece.label(polar(start, 0.5), "$D/2$", 1)
        piece.motion(-0.2 + 1.2j, 0.4, "$v$")
    return figure
