"""Figures for paying out and braking."""

import numpy as np

from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import Point, Sketch, polar, unit
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.skyline._parts import span_frame
from forestmech.quantities import FloatArray
from forestmech.skyline.paying_out import PayingOutBrief, braking_factor, design
from forestmech.verification.rows.skyline import field_tests


def winch(sketch: Sketch) -> None:
    """Draw a winch below the support at the origin, with its rope running out."""
    drum = (-32 - 34j) * sketch.pt
    leaving = drum + 7 * sketch.pt * unit(1 - 1j)
    sketch.line(leaving, (-3 - 3j) * sketch.pt, 0, weight=1.3)
    sketch.disc(drum, 7 * sketch.pt)
    sketch.dot(drum)
    sketch.label(drum - 7j * sketch.pt, "winch", -1j)
    sketch.motion(drum + (14 - 3j) * sketch.pt, (11 + 15j) * sketch.pt)
    sketch.label(drum + (19 + 1j) * sketch.pt, "$v$", 1 - 0.5j)


def _free_body(sketch: Sketch, towards_lower: Point, towards_upper: Point) -> None:
    left, right = unit(towards_lower), unit(towards_upper)
    sketch.force(0, left, "$T$", side=1j)
    sketch.force(0, right, "$T$")
    sketch.force(0, -0.85j, "$W$")
    sketch.force(0, 0.6 * np.sign(-(left + right).real), "$F_h$")
    sketch.disc(0, 4 * sketch.pt, style.SKY)
    sketch.motion(-0.6 - 0.35j, -0.4j, "$u$")


def model(brief: PayingOutBrief) -> Drawing:
    """Draw the skyline as two straight lines, and the free body of its carriage."""
    span, upper = float(brief.span), complex(brief.span, brief.rise)
    on_chord = upper * float(brief.x) / span
    load = on_chord - 1j * float(brief.sag)
    dipped = load - 0.075j * span
    with drawing(
        "A winch pays out a skyline drawn as two straight lines, whose carriage dips below its"
        " place of rest; beside it, the forces on the carriage.",
        height=2.3,
    ) as figure:
        # A steep span is drawn smaller, but its labels are not, so they need a wider margin.
        margin = max(0, abs(upper.imag) - 0.3 * span)
        foot = min(-0.24 * span, dipped.imag - 0.08 * span, upper.imag - 0.12 * span) - margin / 2
        top = max(upper.imag, 0) + 0.08 * span + margin / 5
        window = complex(-0.2 * span, foot), complex(1.18 * span, top)
        rig = figure.sketch((0, 0, 0.72, 1), *window, "(a)")
        rig.line(0, dipped, upper, colour=style.GREY, dashes="--")
        rig.line(0, load, upper, weight=1.3)
        winch(rig)
        span_frame(rig, upper, 42)
        rig.angle(0, 0, float(np.angle(upper)), "", 62)
        rig.note(60 * rig.pt * unit(upper + 0.3 * span), -8 + 16j, r"$\beta$", style.DIMENSION)
        rig.dimension(0, load.real, "$x$", -22)
        rig.line(dipped, load.real, colour=style.DIMENSION, weight=0.45)
        rig.dimension(load, on_chord, "$f$", 0)
        rig.dimension(dipped, load, "", 0)
        rig.label(dipped, "$u$", 1 - 1j, style.DIMENSION)
        rig.dot(load)
        rig.note(load + 0.5 * (upper - load), -16 + 22j, "$L_2$")
        rig.note(0.7 * load, -4 + 30j, "$L_1$")
        free = figure.sketch((0.72, 0, 0.28, 1), -1.2 - 1.3j, 1.35 + 1j, "(b)")
        _free_body(free, -load, upper - load)
    return figure


def field_comparison(amplitudes: FloatArray, recomputed: FloatArray, ours: FloatArray) -> Drawing:
    """Plot the twelve tests, the source's two calculations, and two curves of peak tension."""
    with drawing(
        "Peak tension rises with overshoot. The measured points lie lowest, Skobey's results a"
        " little above them and Rekach's far above. The book's line runs close to the points.",
        height=3.3,
    ) as figure:
        (axes,) = figure.plots("")
        for tension, label, marker, colour, fill in (
            (field_tests.REKACH, "Rekach, printed", "^", style.PURPLE, "none"),
            (field_tests.TWO_LINES, "Skobey, printed", "s", style.VERMILION, "none"),
            (field_tests.MEASURED, "measured", "o", style.INK, style.INK),
        ):
            axes.plot(
                field_tests.AMPLITUDE, tension / 1e3, marker, c=colour, mfc=fill, ms=5, label=label
            )
        label = "Skobey's formulas, inferred inputs"
        axes.plot(amplitudes, recomputed / 1e3, "--", c=style.VERMILION, lw=1.2, label=label)
        axes.plot(amplitudes, ours / 1e3, "-", c=style.BLUE, label="this section, same inputs")
        axes.set(xlabel="Overshoot $K$, m", ylabel="Peak tension, kN", xlim=amplitudes[[0, -1]])
        axes.legend(loc="upper left")
    return figure


def braking_slider(brief: PayingOutBrief) -> Drawing:
    """Plot the peak tensions against the braking time, with a slider for the winch's speed."""
    times = np.linspace(0, 6, 49)
    stops = [design(brief.changed(speed=1, braking_time=time)) for time in times]
    gain, static = np.array([stop.tension_rise for stop in stops]), stops[0].static_tension
    reserved_gain = np.array([s.checks["Tension with the reserve"].demand for s in stops]) - static
    with drawing(
        "Peak tension against braking time. It hardly falls in the first second, then falls"
        " towards the static tension. A short release gives twice the rise of a stop.",
        height=2.9,
    ) as figure:
        (axes,) = figure.plots("")
        frames = {}
        for speed in sorted({*np.arange(1, 7) / 5, round(float(brief.speed), 1)}):
            rises = reserved_gain, 2 * gain, gain
            reserved, release, stop = ((static + speed * rise) / 1e3 for rise in rises)
            frames[f"{speed:.1f} m/s"] = [
                *axes.plot(times, reserved, ":", c=style.VERMILION),
                *axes.plot(times, release, "--", c=style.VERMILION),
                *axes.plot(times, stop, "-", c=style.BLUE),
            ]
        start = f"{brief.speed:.1f} m/s"
        names = ["with the wave and the reserve", "after a short release", "after a stop"]
        axes.legend(frames[start], names, loc="upper right")
        for level, text in (
            (brief.breaking_force / brief.safety_factor, "allowed"),
            (static, "static"),
        ):
            limit_line(axes, float(level) / 1e3, "")
            axes.text(6.05, float(level) / 1e3, text, va="center", fontsize=10)
        axes.set(xlabel="Braking time $t_b$, s", ylabel="Peak tension, kN", xlim=(0, 6))
        axes.set_ylim(bottom=0.88 * float(static) / 1e3)
        figure.slider("Speed of the winch", frames, start=start)
    return figure


def rope_per_sag() -> Drawing:
    """Draw how much longer a straight segment grows when its lower end sinks."""
    slope, dip = 0.5, -0.55j
    way = polar(slope)
    foot = dip + way * abs(dip) * np.sin(slope)
    with drawing(
        "The carriage sinks by u. The segment towards the distant support moves parallel to"
        " itself, and grows by u times the sine of its slope.",
        height=1.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.7 - 0.85j, 2.3 + 0.75j)
        sketch.line(0, 1.4 * way, weight=1.5)
        sketch.line(foot, foot + 1.4 * way, colour=style.GREY, weight=1.5, dashes="--")
        sketch.line(dip, foot, colour=style.ORANGE, weight=3.5)
        sketch.line(0, foot, colour=style.GREY, weight=0.6)
        sketch.line(0, 0.75, colour=style.GREY, weight=0.45)
        sketch.angle(0, 0, slope, r"$\alpha_i$", 42)
        sketch.dimension(dip, 0, "$u$", 14)
        sketch.note((dip + foot) / 2, 26 - 10j, r"extra rope, $u \sin\alpha_i$")
        sketch.label(1.4 * way, "to the support", 1)
        for place in (0, dip):
            sketch.disc(place, 3.5 * sketch.pt, style.SKY)
    return figure


def oscillator() -> Drawing:
    """Draw how far each point of the rope moves, and the mass on a spring that stands for it."""
    load, upper, dip = 0.5 - 0.1j, 1 + 0.2j, -0.2j
    with drawing(
        "Each point of the rope sinks in proportion to its distance from its support. Beside it,"
        " a mass hangs on a spring whose upper end is lowered by the winch.",
        height=2.0,
    ) as figure:
        rope = figure.sketch((0, 0, 0.6, 1), -0.12 - 0.42j, 1.12 + 0.3j, "(a)")
        rope.line(0, load + dip, upper, colour=style.GREY, dashes="--")
        rope.line(0, load, upper, weight=1.5)
        for end, way in ((0j, -1), (upper, 1)):
            rope.support(end, way)
            for share in (0.25, 0.5, 0.75):
                rope.motion(end + share * (load - end), share * dip)
        rope.motion(load, dip, "$u$")
        rope.disc(load, 4 * rope.pt, style.SKY)
        rope.dimension(0, 0.75 * load, "$s$", 12)
        mass = figure.sketch((0.6, 0, 0.4, 1), -0.8 - 1.45j, 1.3 + 0.25j, "(b)")
        mass.bar(-0.25, 0.25, thickness=2)
        mass.spring(0, -0.85j, width=0.2, coils=5)
        mass.block(-0.25 - 1.25j, 0.25 - 0.85j, style.SKY)
        mass.label(-1.05j, "$M$")
        mass.label(-0.12 - 0.42j, "$c$", -1)
        mass.motion(0.45, -0.3j, "$v_c$")
        mass.motion(0.45 - 0.9j, -0.3j, "$u$")
    return figure


def three_stops() -> Drawing:
    """Plot the winch's speed and the load's bounce, for three ways of working the winch."""
    t = np.linspace(-0.75, 2, 551)  # in periods
    turn = 2 * np.pi

    def after(start: float) -> FloatArray:
        return np.asarray(turn * np.maximum(t - start, 0))

    ways = {
        "(a) Dead stop": (t < 0, np.sin(after(0))),
        "(b) Slow brake": (np.clip(1 - t, 0, 1), (np.cos(after(1)) - np.cos(after(0))) / turn),
        "(c) Short release": ((t > -0.5) & (t < 0), np.sin(after(0)) - np.sin(after(-0.5))),
    }
    with drawing(
        "A dead stop starts a bounce. A brake that takes a whole period gives a third of that"
        " overshoot. A start and a stop half a period apart give twice as much.",
        height=3.0,
    ) as figure:
        figure.set_layout_engine("constrained")
        grid = figure.add_gridspec(2, 3, height_ratios=(1, 2.4))
        for column, (title, (speed, bounce)) in enumerate(ways.items()):
            above = figure.add_subplot(grid[0, column], title=title, ylim=(-0.15, 1.2))
            below = figure.add_subplot(grid[1, column], ylim=(-2.2, 2.2), sharex=above)
            above.plot(t, speed, c=style.INK)
            above.set_yticks([0, 1], ["0", "$v$"])
            above.tick_params(labelbottom=False)
            below.plot(t, bounce)
            below.set(xlabel="Time, in periods", xlim=t[[0, -1]])
            if not column:
                above.set_ylabel("Winch")
                below.set_ylabel(r"Bounce $y$, over $v_c/\omega$")
    return figure


def factor() -> Drawing:
    """Plot the braking factor against the braking time."""
    times = np.linspace(0, 2, 101)
    with drawing(
        "The braking factor is near 1 up to a quarter of a period, 0.64 at half a period, and"
        " 0.32 at a whole one.",
        height=2.1,
    ) as figure:
        (axes,) = figure.plots("")
        axes.plot(times, braking_factor(period=1, braking_time=times))
        axes.set(xlabel="Braking time over period, $t_b/t_p$", ylabel="Braking factor $k_b$")
        axes.set(xlim=(0, 2), ylim=(0, 1.05))
    return figure


def wave() -> Drawing:
    """Draw a rope shortly after a dead stop, when only its first part has stopped."""
    with drawing(
        "Next to the winch a length s of rope has stopped and is stretched. Beyond the front of"
        " the wave, the rope still moves at the speed v.",
        height=1.4,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -0.2 - 0.15j, 1.1 + 0.15j)
        sketch.disc(-0.04j, 0.04)
        sketch.label(-0.04 - 0.04j, "winch", -1)
        sketch.line(0.5, 1.05, weight=1.8)
        sketch.line(0, 0.5, colour=style.ORANGE, weight=3.5)
        sketch.dimension(0, 0.5, "$s$", -30)
        sketch.label(0.24 + 0.01j, r"stopped, with $\Delta T_w$ more tension", 1j)
        sketch.label(0.82 + 0.01j, "still moving", 1j)
        sketch.motion(0.76 - 0.04j, 0.1, "$v$")
        sketch.guide(0.5, 0.5 + 0.11j)
        sketch.motion(0.5 + 0.1j, 0.14, "front, $v_w$")
    return figure
