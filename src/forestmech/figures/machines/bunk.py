"""Figures for the bunk: its loading lever and its rope loop."""

import numpy as np
from matplotlib.axes import Axes

from forestmech.figures import style
from forestmech.figures.charts import limit_line
from forestmech.figures.kit import Point, Points, Sketch, arc, polar, unit
from forestmech.figures.page import Drawing, drawing
from forestmech.machines import loading_lever, rope_loop
from forestmech.machines.loading_lever import LoadingLeverBrief
from forestmech.machines.rope_loop import RopeLoopBrief
from forestmech.machines.rope_loop._packing import _centres
from forestmech.quantities import FloatArray


def _degrees(angle: float) -> str:
    return f"{round(np.degrees(angle), 1) + 0:g}°".replace("-", "−")


def _lever_at(side: Sketch, brief: LoadingLeverBrief, angle: float, load: float) -> None:
    """Draw the parts that move, with the cylinder's length, arm and force."""
    reach, near, radius = float(brief.reach), float(brief.pin_distance), 0.1 * float(brief.reach)
    base = polar(-float(brief.base_angle), float(brief.base_distance))
    pin, tip = polar(angle, near), polar(angle, 1.1 * reach)
    closed = abs(polar(float(brief.lower_angle), near) - base)
    side.stem(polar(angle, reach) + polar(angle + np.pi / 2, 1.2 * radius), radius)
    side.bar(0, tip, tip + polar(angle + 1, 1.3 * radius), thickness=4)
    side.cylinder(base, pin, bore=0.07 * reach, pulling=False, closed=closed)
    side.hinge(0)
    arm = loading_lever.rod_arm(
        lever_angle=angle,
        base_angle=brief.base_angle,
        pin_distance=near,
        base_distance=brief.base_distance,
    )
    force = loading_lever.rod_force(load=load, reach=reach, lever_angle=angle, rod_arm=arm)
    lines = (
        rf"$\theta_l$ = {_degrees(angle)}",
        f"$L_c$ = {1e3 * abs(pin - base):.0f} mm",
        f"$a_r$ = {1e3 * arm:.0f} mm",
        f"$F_r$ = {force / 1e3:.1f} kN".replace("-", "−"),
    )
    for row, line in enumerate(lines):
        side.label(reach * (-0.75 + 0.95j) - 14j * row * side.pt, line, 1)


def lever(brief: LoadingLeverBrief) -> Drawing:
    """Draw the lever, with a slider for its swing, and its free body."""
    reach, near = float(brief.reach), float(brief.pin_distance)
    base = polar(-float(brief.base_angle), float(brief.base_distance))
    lower, upper, radius = float(brief.lower_angle), float(brief.upper_angle), 0.1 * reach
    with drawing(
        "A cylinder swings a lever, with a stem in its cradle, from the ground up beside a bunk;"
        " beside it, the three forces on the lever.",
        height=3.3,
    ) as figure:
        window = reach * (-0.75 - 0.78j), reach * (1.3 + 1.22j)
        side = figure.sketch((0, 0, 0.5, 1), *window, "(a)")
        side.block(reach * (-0.7 - 0.12j), reach * (0.02 - 0.02j))
        side.stem(-0.5 * reach + 0.8j * radius, radius)
        side.stem(-0.28 * reach + 0.8j * radius, radius)
        side.note(reach * (-0.45 - 0.08j), -4 - 16j, "bunk")
        side.ground(reach * (-0.7 - 0.68j), reach * (1.25 - 0.68j))
        side.guide(*arc(0, reach, lower, upper))
        for name, end, way in (("lower", lower, 1 - 1j), ("upper", upper, 1)):
            tip = polar(end, 1.1 * reach)
            cradle = tip + polar(end + 1, 1.3 * radius)
            side.line(0, tip, cradle, colour=style.GREY, weight=1.2, dashes="--")
            side.label(tip, name, way, style.GREY)
        side.support(base, -1)
        load, frames = float(loading_lever.design(brief).load), {}
        # Positions a degree or more apart, so that no two have one name.
        count = int(np.clip(np.degrees(upper - lower), 1, 16))
        for angle in np.linspace(lower, upper, count):
            with figure.frame() as drawn:
                _lever_at(side, brief, angle, load)
            frames[_degrees(angle)] = drawn
        if count > 1:
            figure.slider("Lever angle", frames, start=list(frames)[count // 2])
        side.label(0.03j * reach - 0.02 * reach, "$O$", -1 + 1j)

        window = reach * (-0.37 - 0.63j), reach * (1.07 + 0.99j)
        free = figure.sketch((0.5, 0, 0.5, 1), *window, "(b)")
        angle = 0.5
        pin, cradle = polar(angle, near), polar(angle, reach)
        push = unit(pin - base)
        free.guide(0, 0.75 * reach)
        free.guide(0, base, pin)
        free.bar(0, cradle, thickness=4)
        free.force(pin, 0.35 * reach * push, "$F_r$", side=1)
        free.force(cradle, -0.12j * reach, "$W$")
        free.force(0, -0.35 * reach * push + 0.12j * reach, "$F_O$", side=-1 - 1j)
        for point in (0, pin, base):
            free.hinge(point)
        free.dimension(0, cradle, "$l_W$", 74)
        free.label(0.45 * pin, "$l_r$", -0.3 + 1j, style.DIMENSION)
        free.dimension(base, pin, "$L_c$", -34)
        foot = pin + 0.22 * reach * push
        across = 1j * push * (pin / push).imag
        free.guide(0, foot - across)
        free.dimension(foot - across, foot, "$a_r$")
        free.label(0.65 * base, "$l_b$", -1, style.DIMENSION)
        free.label(-0.02 * reach, "$O$", -1)
        free.angle(0, 0, angle, r"$\theta_l$", 85)
        free.angle(0, -float(brief.base_angle), 0, r"$\theta_b$", 13)
    return figure


def _outline(brief: RopeLoopBrief, directions: FloatArray) -> Points:
    """Return the points of the ellipse whose normals lean by `directions` from the vertical."""
    x, y = brief.half_width * np.sin(directions), brief.half_height * np.cos(directions)
    return np.asarray((brief.half_width * x + 1j * brief.half_height * y) / np.hypot(x, y), complex)


def _packed(brief: RopeLoopBrief) -> tuple[Points, float]:
    """Return the centres and the radius of seven stems, six of which touch the outline."""
    turn = np.linspace(0, np.pi / 2, 181)
    for radius in min(brief.half_width, brief.half_height) * np.linspace(0.5, 0.05, 200):
        ring = _outline(brief, turn) - radius * 1j * np.exp(-1j * turn)
        side = ring[-1]
        upper = ring[np.argmin(np.abs(ring.real - side.real / 2))]
        if min(abs(upper), side.real) >= 2 * radius:
            break
    half = np.array([side, upper, upper.conjugate()])
    return np.concatenate([[0], half, -half]), float(radius)


def _bundle(sketch: Sketch, brief: RopeLoopBrief) -> None:
    wide, high, half = float(brief.half_width), float(brief.half_height), brief.wrap_angle / 2
    centres, radius = _packed(brief)
    seat = 1j * (centres.imag.min() - radius)
    sketch.block(seat - 0.55 * wide, seat + 0.55 * wide - 0.18j * high)
    sketch.label(seat - 0.18j * high, "bunk", -1j)
    for centre in centres:
        sketch.disc(centre, radius, style.WOOD)
    sketch.guide(*_outline(brief, np.linspace(-np.pi, np.pi, 120)))
    # In each direction the rope lies on the stem that stands farthest out.
    normals = 1j * np.exp(-1j * np.linspace(-half, half, 120))
    outermost = np.argmax((centres[:, None] / normals).real, axis=0)
    rope = centres[outermost] + radius * normals
    sketch.line(*rope, weight=2)
    sketch.force(rope[0], -polar(float(half), 0.75 * high), "$F_p$", side=-1 - 1j)
    sketch.force(rope[-1], polar(-float(half), 0.4 * high), r"$F_\mathrm{end}$", side=1 - 0.5j)
    sketch.dimension(0, wide, "")
    sketch.dimension(0, 1j * high, "")
    sketch.label(0.72 * wide, "$r_x$", -1j, style.DIMENSION)
    sketch.label(0.2j * high, "$r_y$", -1, style.DIMENSION)
    (point,) = _outline(brief, np.array([0.8]))
    sketch.guide(point, point + 0.6j * high)
    sketch.guide(point, point + polar(np.pi / 2 - 0.8, 0.6 * high))
    sketch.angle(point, np.pi / 2 - 0.8, np.pi / 2, r"$\psi$", 24)
    sketch.note(rope[45], -12 + 14j, r"wrap $\beta_w$")


def _stem(sketch: Sketch) -> None:
    lean = 0.36
    neighbours = polar(np.pi + lean, 2), polar(-lean, 2)
    for centre in neighbours:
        sketch.line(*arc(centre, 1, 0, 2 * np.pi), colour=style.GREY, weight=0.7)
    sketch.stem(0, 1)
    sketch.guide(neighbours[0], 0, neighbours[1])
    ends: list[Point] = [polar(np.pi / 2 + way * lean) for way in (1, -1)]
    for end, way in zip(ends, (1, -1), strict=True):
        sketch.force(end, 2.5j * way * end, "$F_t$", side=1j)
    sketch.line(*arc(0, 1, np.pi / 2 - lean, np.pi / 2 + lean), weight=2)
    corner = 1j / np.cos(lean)
    sketch.guide(ends[0], corner + 2.2 * polar(lean))
    sketch.angle(corner, -lean, lean, r"$\delta_s$", 28)
    sketch.force(-1j, 1.1j, "$N_t$", push=True, side=-1j)
    sketch.label(1.5 * polar(-lean), "$D_t$", -0.3 - 1j, style.DIMENSION)
    sketch.dimension(0, neighbours[1], "")


def _tackle(sketch: Sketch) -> None:
    # Four falls, laid side by side round three sheaves.
    heights, gap = (0.75j, 0.25j, -0.25j, -0.75j), 3.2
    for centre, turn in ((gap + 0.5j, -1), (0j, 1), (gap - 0.5j, -1)):
        sketch.disc(centre, 0.25)
        sketch.line(*arc(centre, 0.25, turn * np.pi / 2, turn * np.pi / 2 + np.pi), weight=1.6)
    for height in heights:
        sketch.line(height, gap + height, weight=1.6)
    sketch.ground(-0.5j, -1j)
    sketch.force(heights[0], -0.6, "$F_p$")
    sketch.bar(gap + 0.5j, gap - 0.5j, thickness=3)
    sketch.support(0, -1)
    sketch.force(gap, 1.2, "$F_r$", push=True)
    sketch.motion(gap + 0.3, 0.5, "$s$")


def loop(brief: RopeLoopBrief) -> Drawing:
    """Draw the rope on the bundle, one outer stem, and the tackle."""
    wide, high = float(brief.half_width), float(brief.half_height)
    with drawing(
        "A rope wraps an elliptical bundle on a bunk; its turn over one stem presses that stem"
        " inwards; a cylinder pushes the blocks of a four-fall tackle apart.",
        height=3.1,
    ) as figure:
        window = -1.25 * wide - 1.5j * high, 1.3 * wide + 1.55j * high
        _bundle(figure.sketch((0, 0, 0.55, 1), *window, "(a)"), brief)
        _stem(figure.sketch((0.57, 0.42, 0.43, 0.58), -3.3 - 2.8j, 3.3 + 2.3j, "(b)"))
        _tackle(figure.sketch((0.57, 0, 0.43, 0.42), -1.2 - 1.1j, 4.5 + 1.5j, "(c)"))
    return figure


def loosest_stem(brief: RopeLoopBrief) -> Drawing:
    """Draw the brief's own outline and wrap, with its loosest stem and that stem's neighbours."""
    wide, high, half = float(brief.half_width), float(brief.half_height), brief.wrap_angle / 2
    radius, place = float(brief.tree_diameter) / 2, float(rope_loop.design(brief).loosest_direction)
    turn = np.linspace(0, np.pi, 721)
    with drawing(
        "A rope wraps the outline of a bundle. The loosest stem touches the outline, and a"
        " neighbour on each side.",
        height=3.1,
    ) as figure:
        corner = wide + 1j * high + 0.5 * max(wide, high) * (1 + 0.8j)
        sketch = figure.sketch((0, 0, 1, 1), -corner, corner)
        sketch.block(-0.2 * wide - 1j * high, 0.2 * wide - 1.12j * high)
        sketch.label(-1.12j * high, "bunk", -1j)
        for way in (-1, 1):
            ring = _centres(wide, high, radius, place + way * turn)
            for centre in ring[np.abs(ring - ring[0]) >= 2 * radius][: int(brief.trees > 1)]:
                sketch.line(*arc(centre, radius, 0, 2 * np.pi), colour=style.GREY, weight=0.7)
        sketch.disc(ring[0], radius, style.WOOD)
        sketch.guide(*_outline(brief, np.linspace(-np.pi, np.pi, 120)))
        rope = _outline(brief, np.linspace(-half, half, 120))
        sketch.line(*rope, weight=2)
        sketch.force(rope[0], -polar(float(half), 0.6 * high), "$F_p$", side=-1 - 1j)
        sketch.force(rope[-1], polar(-float(half), 0.4 * high), r"$F_\mathrm{end}$", side=1 - 0.5j)
        (point,) = _outline(brief, np.array([place]))
        sketch.note(point, polar(np.pi / 2 - place / 2, 22), "loosest stem")
        sketch.dimension(-wide, 0, "$r_x$")
        sketch.dimension(-1j * high, 0, "$r_y$")
    return figure


def _arms(brief: LoadingLeverBrief) -> tuple[FloatArray, FloatArray]:
    """Return angles all through the swing, and the cylinder's arm at each."""
    angles = np.linspace(brief.lower_angle, brief.upper_angle, 100)
    arms = loading_lever.rod_arm(
        lever_angle=angles,
        base_angle=brief.base_angle,
        pin_distance=brief.pin_distance,
        base_distance=brief.base_distance,
    )
    return angles, np.asarray(arms)


def _rod_force(axes: Axes, brief: LoadingLeverBrief) -> None:
    lifted, (angles, arms) = loading_lever.design(brief), _arms(brief)
    forces = loading_lever.rod_force(
        load=lifted.load, reach=brief.reach, lever_angle=angles, rod_arm=arms
    )
    axes.plot(np.degrees(angles), forces / 1e3)
    axes.plot(np.degrees(lifted.worst_angle), lifted.rod_force / 1e3, "o", c=style.BLUE)
    limit_line(axes, float(lifted.available_force) / 1e3, "at full pressure")
    axes.set(xlabel=r"Lever angle $\theta_l$, degrees", ylabel="Rod force $F_r$, kN")
    axes.set_ylim(0, 1.2e-3 * float(max(lifted.available_force, lifted.rod_force)))


def _grip(axes: Axes, brief: RopeLoopBrief) -> None:
    held = rope_loop.design(brief)
    directions = np.linspace(-brief.wrap_angle / 2, brief.wrap_angle / 2, 200)
    place = {"half_width": brief.half_width, "half_height": brief.half_height}
    place["direction"] = directions
    rope = {"pull": held.available_pull, "rope_friction": brief.rope_friction}
    rope["wrap_angle"] = directions - directions[0]
    size = {"tree_diameter": brief.tree_diameter}
    touching = rope_loop.pressing_force(**rope, turn=rope_loop.stem_turn(**place, **size))
    smooth = rope_loop.stem_force(**rope, curvature=rope_loop.curvature(**place), **size)
    for label, pressing in (("touching stems", touching), ("a smooth outline", smooth)):
        friction = brief.rope_friction + brief.wood_friction
        axes.plot(np.degrees(directions), friction * pressing / 1e3, label=label)
    limit_line(axes, float(held.drag) / 1e3, "peak drag")
    axes.set(xlabel=r"Place on the wrap $\psi$, degrees", ylabel="Grip on one stem, kN")
    axes.set(ylim=(0, 1.1 * axes.get_ylim()[1]), xticks=range(-120, 121, 60))
    axes.legend(loc="upper right")


def swing(brief: LoadingLeverBrief) -> Drawing:
    """Plot the rod force through the swing, and the two arms that set it."""
    angles, arms = _arms(brief)
    with drawing(
        "The rod force through the swing, with its peak marked; beside it, the arms of the"
        " cylinder and of the load, whose ratio sets that force.",
        height=2.9,
    ) as figure:
        force, shares = figure.plots("(a) The force", "(b) The two arms")
        _rod_force(force, brief)
        shares.plot(np.degrees(angles), arms / brief.pin_distance, label="cylinder, $a_r / l_r$")
        shares.plot(np.degrees(angles), np.cos(angles), label=r"load, $\cos\theta_l$")
        shares.set(xlabel=force.get_xlabel(), ylabel="Arm over its greatest", ylim=(0, 1.1))
        shares.legend(loc="lower left")
    return figure


def grip(brief: RopeLoopBrief) -> Drawing:
    """Plot the grip on an outer stem round the wrap."""
    with drawing(
        "The grip on an outer stem round the wrap, against the peak drag. Touching stems are held"
        " better than a smooth outline suggests.",
        height=2.9,
    ) as figure:
        (axes,) = figure.plots("")
        _grip(axes, brief)
    return figure


def governing(lever: LoadingLeverBrief, loop: RopeLoopBrief) -> Drawing:
    """Plot the rod force through the swing, and the grip on an outer stem round the wrap."""
    with drawing(
        "The lever's rod force peaks inside the swing. The rope's grip on an outer stem is least"
        " just past the top of the bundle.",
        height=3.1,
    ) as figure:
        force, wrap = figure.plots("(a) The lever", "(b) The loop")
        _rod_force(force, lever)
        _grip(wrap, loop)
    return figure


def triangles(brief: LoadingLeverBrief) -> Drawing:
    """Draw the triangle of pivot, pin and base at three angles, with the cylinder's arm."""
    near, far = float(brief.pin_distance), float(brief.base_distance)
    base = polar(-float(brief.base_angle), far)
    angles = 0.35, float(brief.upper_angle), np.pi - float(brief.base_angle)
    with drawing(
        "The pivot, the rod's pin and the cylinder's base form a triangle. As the lever rises the"
        " triangle grows flat, and at the dead centre the cylinder has no arm.",
        height=2.5,
    ) as figure:
        for n, (angle, name) in enumerate(zip(angles, "abc", strict=True)):
            window = far * (-0.5 - 1.1j), far * (0.8 + 0.65j)
            sketch = figure.sketch((n / 3, 0, 1 / 3, 1), *window, f"({name})")
            pin = polar(angle, near)
            push = unit(pin - base)
            sketch.guide(0, base)
            sketch.bar(0, 1.8 * pin, thickness=3)
            sketch.line(base, pin, colour=style.FORCE, weight=1.6)
            if n < 2:
                foot = pin - push * (pin / push).real
                sketch.guide(pin, foot)
                sketch.line(0, foot, colour=style.DIMENSION, weight=1.6)
                sketch.label(foot, "$a_r$", 1 - 0.3j, style.DIMENSION)
            else:
                sketch.label(0.04 * far, "$a_r = 0$", 1, style.DIMENSION)
            for point in (0, pin, base):
                sketch.hinge(point)
            sketch.label(-0.02 * far, "$O$", -1)
            sketch.label(base + 0.02 * far, "base", 1)
            sketch.label(0.6 * base + 0.4 * pin, "$L_c$", 1, style.FORCE)
            if not n:
                sketch.label(0.55 * base, "$l_b$", -1, style.DIMENSION)
                sketch.label(0.5 * pin, "$l_r$", 1j, style.DIMENSION)
    return figure


def jammed() -> Drawing:
    """Draw a jammed lever as a beam with its bending moment, and the triangle of its forces."""
    pin, lean = 0.25, 0.4
    push = 1j * polar(-lean)
    with drawing(
        "A jammed lever is a beam held at the pivot and at the stump, whose bending moment peaks"
        " at the rod's pin. The three forces on it close a triangle.",
        height=2.5,
    ) as figure:
        beam = figure.sketch((0, 0, 0.66, 1), -0.2 - 0.47j, 1.2 + 0.37j, "(a)")
        beam.bar(0, 1, thickness=4)
        beam.support(0)
        beam.label(-0.02, "$O$", -1)
        beam.force(pin, 0.17 * push, r"$F_{\max}$", push=True, side=1 - 0.2j)
        beam.hinge(pin)
        beam.force(1 + 0.01j, -0.1j, "$W_j$", push=True, side=1)
        beam.dimension(0, pin, "$l_r$", 16)
        beam.dimension(0, 1, "$l_W$", 42)
        beam.body(-0.43j, pin - 0.25j, 1 - 0.43j, fill=style.OIL)
        beam.label(pin - 0.35j, "$M$")

        closed = figure.sketch((0.66, 0, 0.34, 1), -0.25 - 0.15j, 0.8 + 1.15j, "(b)")
        closed.force(0, push)
        closed.force(push, -0.35j)
        closed.force(push - 0.35j, 0.35j - push)
        closed.label(0.55 * push, "$F_r$", -1, style.FORCE)
        closed.label(push - 0.17j, "$W$", 1, style.FORCE)
        closed.label(0.5 * (push - 0.35j), "$F_O$", 1 - 1j, style.FORCE)
        closed.angle(push, -np.pi / 2 - lean, -np.pi / 2, r"$\vartheta$", 32)
    return figure


def packing(brief: RopeLoopBrief) -> Drawing:
    """Draw the stems of a round bundle, and the circle that fits the top of a flat one."""
    wide, high = float(brief.half_width), float(brief.half_height)
    with drawing(
        "The centres of two touching stems and the centre of a round bundle form a triangle."
        " Beside it, a large circle fits the top of an ellipse and a small one fits its side.",
        height=2.5,
    ) as figure:
        ring = figure.sketch((0, 0, 0.45, 1), -1.15 - 1.1j, 1.15 + 1.4j, "(a)")
        half = np.pi / 8
        radius = np.sin(half) / (1 + np.sin(half))
        centres = [polar(np.pi / 2 + (2 * n - 1) * half, 1 - radius) for n in range(8)]
        for centre in centres:
            ring.disc(centre, radius, style.WOOD)
        ring.guide(*arc(0, 1, 0, 2 * np.pi))
        ring.line(0, centres[0], centres[1], 0, colour=style.DIMENSION)
        ring.note(1j * centres[0].imag, 27j, "$D_t$", style.DIMENSION)
        ring.angle(0, np.pi / 2 - half, np.pi / 2 + half, r"$\delta_s$", 20)
        ring.dimension(0, -1j, "")
        ring.label(-0.25j, "$r$", 1, style.DIMENSION)

        window = -1.2 * wide - 1.2j * high, 1.6 * wide + 1.45j * high
        oval = figure.sketch((0.45, 0, 0.55, 1), *window, "(b)")
        oval.body(*_outline(brief, np.linspace(-np.pi, np.pi, 120)), fill=style.WOOD)
        top, side = wide**2 / high, high**2 / wide
        oval.line(*arc(1j * (high - top), top, 0.6, np.pi - 0.6), colour=style.BLUE, dashes="--")
        oval.line(*arc(wide - side, side, -1.9, 1.9), colour=style.BLUE, dashes="--")
        oval.dimension(1j * (high - top), 1j * high, "$r_x^2/r_y$")
        oval.dimension(wide - side, wide, "$r_y^2/r_x$")
        oval.label(1j * high, "top: flat", 1j)
        oval.label(wide, "side:\ncurved", 1)
    return figure


def whole_bundle(brief: RopeLoopBrief) -> Drawing:
    """Draw the free body of the bundle with its rope, and the drag of a tree's crown."""
    wide, high, half = float(brief.half_width), float(brief.half_height), brief.wrap_angle / 2
    with drawing(
        "A tree rests on the bunk and on its crown, which drags. The two ends of the rope and the"
        " weight press the bundle on to the bunk.",
        height=2.3,
    ) as figure:
        side = figure.sketch((0, 0, 0.52, 1), -0.3 - 0.3j, 1.4 + 0.8j, "(a)")
        side.ground(-0.2, 1.3)
        side.block(0.03 + 0.22j, 0.2 + 0.3j)
        side.body(-0.05 + 0.34j, 1.1, 1.1 + 0.02j, -0.03 + 0.42j, fill=style.WOOD)
        side.line(0.1 + 0.3j, 0.13 + 0.38j, weight=2)
        side.note(0.12 + 0.38j, 8 + 14j, "loop")
        side.force(0.11 + 0.22j, 0.15j, r"$\chi m g$", push=True, side=1)
        side.force(0.55 + 0.2j, -0.25j, "$m g$", push=True)
        side.force(1.02, 0.17j, r"$(1 - \chi)\,m g$", push=True, side=-1)
        side.force(1.02 + 0.05j, 0.22, "$F_d$", side=1j)
        side.motion(0.75 + 0.68j, -0.25, "travel")

        window = -1.5 * wide - 2j * high, 1.5 * wide + 1.2j * high
        end = figure.sketch((0.52, 0, 0.48, 1), *window, "(b)")
        end.body(*_outline(brief, np.linspace(-np.pi, np.pi, 120)), fill=style.WOOD)
        rope = _outline(brief, np.linspace(-half, half, 120))
        end.line(*rope, weight=2)
        end.force(rope[0], -polar(float(half), 0.95 * high), "$F_p$", side=-1 - 1j)
        end.force(rope[-1], polar(-float(half), 0.5 * high), r"$F_\mathrm{end}$", side=1 - 0.5j)
        end.force(0.3j * high, -0.55j * high, "$W_b$", side=1)
        end.force(-1j * high, 0.7j * high, "bunk's reaction", push=True)
    return figure
