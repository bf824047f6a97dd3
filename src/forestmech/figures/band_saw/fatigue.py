"""Figures for the stresses in a band and its safety factor."""

import numpy as np

from forestmech.band_saw import BandSawBrief, design
from forestmech.figures import style
from forestmech.figures.band_saw._parts import FINISHES, blade, tooth_line, wheels
from forestmech.figures.charts import design_line, limit_line
from forestmech.figures.kit import Sketch, arc, polar
from forestmech.figures.page import Drawing, drawing


def _bent_piece(sketch: Sketch) -> None:
    start, end = 0.3 * np.pi, 0.7 * np.pi
    sketch.body(*arc(0, 1, start, end), *arc(0, 1.3, end, start))
    sketch.guide(*arc(0, 1.15, start - 0.05, end + 0.05))
    sketch.line(*arc(0, 1.3, start, end), colour=style.VERMILION, weight=2)
    sketch.dimension(polar(end), polar(end, 1.3), "$s$", 9)
    sketch.motion(1.15j, 0.4j, "$y$")
    sketch.note(polar(1.2, 1.3), 10 + 12j, "outer face")
    sketch.note(polar(1.35), 4 - 13j, "on the wheel, radius $D/2$")


def model(brief: BandSawBrief) -> Drawing:
    """Draw the saw, the free body of its upper wheel, a bent piece of band and its teeth."""
    radius, spacing = float(brief.wheel_diameter) / 2, float(brief.wheel_spacing)
    with drawing(
        "A band on two wheels; the upper wheel held up by twice the band's tension; a piece of band"
        " bent on the rim; and the toothed edge under tension.",
        height=3.1,
    ) as figure:
        top = 1j * spacing
        window = radius * (-2 - 1.8j), top + radius * (1.7 + 1.75j)
        saw = figure.sketch((0, 0, 0.3, 1), *window, "(a)")
        wheels(saw, radius, spacing)
        saw.dimension(0, top, "$L$", radius / saw.pt + 11)
        saw.dimension(-radius, radius, "$D$", -radius / saw.pt - 9)
        saw.motion(1.3 * radius + 0.65 * top, -0.3 * top, "$v$")
        saw.line(*arc(top + 0.18j * radius, radius, 0, np.pi), colour=style.GREY, dashes="--")
        saw.dimension(top + 1j * radius, top + 1.18j * radius, "", -radius / saw.pt)
        saw.label(top + radius * (1.1 + 1.09j), "$e$", 1, style.DIMENSION)

        free = figure.sketch((0.31, 0, 0.23, 1), -1.35 - 2.9j, 1.35 + 2.9j, "(b)")
        free.disc(0, 1)
        free.line(1 - 0.9j, *arc(0, 1, 0, np.pi), -1 - 0.9j, weight=2)
        for side in (1, -1):
            free.force(side - 0.9j, -0.9j, "$F$")
        free.force(0, 1.8j, "$F_w$")
        free.hinge(0)

        _bent_piece(figure.sketch((0.56, 0.5, 0.44, 0.5), -1.25 + 0.55j, 1.25 + 1.85j, "(c)"))
        edge = figure.sketch((0.56, 0, 0.44, 0.5), -1.1 - 1.4j, 4.1 + 1.2j, "(d)")
        blade(edge, 3, 1.2)
        edge.force(-0.6j, -0.6, "$F$")
        edge.force(3 - 0.6j, 0.6, "$F$")
        edge.dimension(2.22 - 1.2j, 2.22, "$b$")
        edge.note(1.22 + 0.02j, 8 + 22j, "gullet")
    return figure


def history(brief: BandSawBrief) -> Drawing:
    """Plot the stress in both faces of one point of the band over one revolution."""
    result, radius = design(brief), float(brief.wheel_diameter) / 2
    wrap, half = np.pi * radius, np.pi * radius + float(brief.wheel_spacing)
    travel = np.linspace(0, 2 * half, 1500, endpoint=False)
    bent = (travel % half >= half - wrap) * result.bending_stress
    # The worst phase, with a trough in the middle of the first span.
    wave = -np.cos((travel - brief.wheel_spacing / 2) / radius)
    straight = result.tension_stress + result.runout_stress * wave
    to_ms, mean = 1e3 / float(brief.speed), float(result.mean_stress) / 1e6
    with drawing(
        "The stress in the outer face jumps up on each wheel and that in the inner face jumps"
        " down, with a smaller wave from runout on both.",
        height=2.9,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(to_ms * travel, (straight + bent) / 1e6, label="outer face")
        axes.plot(to_ms * travel, (straight - bent) / 1e6, label="inner face", linewidth=1.1)
        for end, name in ((half, "lower"), (2 * half, "upper")):
            axes.axvspan(to_ms * (end - wrap), to_ms * end, color=style.STEEL, alpha=0.5, lw=0)
            axes.text(to_ms * (end - wrap / 2), 2.02 * mean, f"{name} wheel", ha="center")
        swing = float(result.amplitude) / 1e6
        levels = {r"$\sigma_m$": mean, r"$\sigma_t$": float(result.tension_stress) / 1e6}
        levels |= {r"$\sigma_m + \sigma_a$": mean + swing, r"$\sigma_m - \sigma_a$": mean - swing}
        for level in levels.values():
            axes.axhline(level, color=style.GREY, linestyle=":", linewidth=0.9)
        if result.runout_stress < 0.15 * result.mean_stress:
            # Its label would lie on that of the lowest stress.
            del levels[r"$\sigma_t$"]
        axes.secondary_yaxis("right").set_ticks(list(levels.values()), list(levels))
        axes.set(xlabel="Time, ms", ylabel="Nominal stress, MPa", xlim=(0, 2 * half * to_ms))
        axes.set_ylim(top=2.25 * mean)
        axes.grid(False)
        axes.legend(loc="lower left")
    return figure


def endurance(brief: BandSawBrief) -> Drawing:
    """Plot the fatigue strength against the cycles, and mark some run times on it."""
    hours = (0.5, 1, 2, 4, 8, 16)
    saws = [design(brief.changed(run_time=3600 * run)) for run in hours]
    cycles = np.array([saw.cycles for saw in saws])
    limits = np.array([saw.limited_endurance for saw in saws]) / 1e6
    endless = float(brief.endurance_limit) / 1e6
    with drawing(
        "On a logarithmic scale of cycles, the fatigue strength falls along a straight line"
        " towards the endurance limit. Runs from half an hour to sixteen hours are marked on it.",
        height=2.4,
    ) as figure:
        (axes,) = figure.plots("")
        axes.semilogx(cycles, limits, "-o", markersize=4)
        for run, count, limit in zip(hours, cycles, limits, strict=True):
            axes.annotate(f"{run:g} h", (count, limit), xytext=(3, 5), textcoords="offset points")
        axes.axhline(endless, color=style.GREY, linestyle=":")
        axes.text(1.1e4, endless + 15, r"endurance limit $\sigma_e$")
        axes.set(
            xlabel="Cycles $N$",
            ylabel=r"Fatigue strength $\sigma_N$, MPa",
            xlim=(1e4, 1e6),
            ylim=(350, 900),
        )
    return figure


def haigh(brief: BandSawBrief) -> Drawing:
    """Plot the working point on the Haigh diagram, with a slider for the run time."""
    strength = float(brief.tensile_strength) / 1e6
    with drawing(
        "A ray from the origin through the working point meets a falling limit line. A longer run"
        " lowers the line, and with it the safety factor.",
        height=3.1,
    ) as figure:
        (axes,) = figure.plots("")
        saw = design(brief)
        mean = float(saw.mean_stress) / 1e6
        point = np.array([mean, saw.equivalent_stress / 1e6 - saw.mean_stress_factor * mean])
        ends, frames, chosen = np.array([0, strength]), {}, float(brief.run_time) / 3600
        for hours in sorted({0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, chosen}):
            saw = design(brief.changed(run_time=3600 * hours))
            top, limit = float(saw.limited_endurance) / 1e6, saw.safety_factor * point
            frames[f"{hours:g} h"] = [
                *axes.plot(ends, top - saw.mean_stress_factor * ends, "-", c=style.BLUE),
                *axes.plot([0, limit[0]], [0, limit[1]], "-o", c=style.INK, lw=0.9, markevery=[1]),
                axes.text(limit[0] + 10, limit[1] + 25, f"limit: $n$ = {saw.safety_factor:.2f}"),
                axes.text(15, top + 15, r"$\sigma_N$"),
            ]
        (endless,) = axes.plot(ends, [float(brief.endurance_limit) / 1e6, 0], ":", c=style.GREY)
        axes.plot(*point, "o", c=style.VERMILION)
        axes.text(point[0] + 15, point[1] - 45, "working point", color=style.VERMILION)
        axes.text(15, float(brief.endurance_limit) / 1e6 - 70, r"$\sigma_e$")
        axes.text(strength + 8, 15, r"$\sigma_u$")
        axes.set(xlim=(0, 1.06 * strength), ylim=(0, 900), xlabel=r"Mean stress $\sigma_m$, MPa")
        axes.set_ylabel(r"Amplitude at the gullet $k \sigma_a / \beta$, MPa")
        names = ["one run: the paper's line", "unlimited life"]
        figure.slider("Run time", frames, start=f"{chosen:g} h")
        axes.legend([frames[f"{chosen:g} h"][0], endless], names, loc="upper right")
    return figure


def safety(brief: BandSawBrief) -> Drawing:
    """Plot the safety factor against the run time and the runout, for three finishes."""
    with drawing(
        "The safety factor falls slowly with run time and steadily with runout. Rough gullets are"
        " below the required value almost everywhere.",
        height=2.8,
    ) as figure:
        by_time, by_runout = figure.plots("(a) Run time", "(b) Runout")
        sweeps = (
            (by_time, "run_time", 3600, np.geomspace(0.5, 12, 25), "Run time $t$, h"),
            (by_runout, "runout", 1e-3, np.linspace(0, 1, 15), "Runout $e$, mm"),
        )
        for axes, name, unit, values, label in sweeps:
            for words, finish in FINISHES.items():
                saws = (brief.changed(gullet_finish=finish, **{name: unit * v}) for v in values)
                axes.plot(values, [float(design(s).safety_factor) for s in saws], label=words)
            axes.axhspan(
                1, float(brief.required_safety_factor), color=style.FORCE, alpha=0.07, lw=0
            )
            limit_line(axes, float(brief.required_safety_factor), "")
            design_line(axes, getattr(brief, name) / unit)
            axes.set(xlabel=label, xlim=(0, values[-1]), ylim=(1, 3.4))
        by_time.set_ylabel("Safety factor $n$")
        by_runout.legend(loc="upper right")
    return figure


def notch() -> Drawing:
    """Draw the nominal stress in a plain strip, and the peak of stress below a gullet."""
    with drawing(
        "In a plain strip the stress is the same across the width. Below a gullet it rises to a"
        " peak at the root.",
        height=1.9,
    ) as figure:
        depths = np.linspace(0, 1.5, 40)
        peaked = 0.6 * (0.94 + 0.71 * np.exp(-depths / 0.13))
        for left, title, sizes, text in (
            (0.0, "(a) A plain strip", np.full(40, 0.6), r"nominal, $\sigma_t$"),
            (0.5, "(b) Below a gullet", peaked, r"peak, $k_t \sigma_t$"),
        ):
            strip = figure.sketch((left, 0, 0.5, 1), -1 - 1.7j, 3.6 + 0.9j, title)
            teeth = [point for point in tooth_line(2) if point.real <= 1.23] if left else [0j]
            strip.body(*teeth, 1.22, 1.22 - 1.5j, -1.5j)
            strip.force(-0.75j, -0.6, "$F$")
            tips = 1.22 + sizes - 1j * depths
            strip.line(*tips, colour=style.FORCE)
            for row in range(0, 40, 13):
                strip.force(1.22 - 1j * depths[row], sizes[row])
            strip.label(tips[0], text, 1 + 1j)
    return figure
