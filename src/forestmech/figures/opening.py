"""Figures for the pages before the chapters. The machines are typical, and of no one maker."""

from itertools import pairwise

import numpy as np

from forestmech.figures import style
from forestmech.figures.kit import Point, Sketch, arc, polar
from forestmech.figures.machines._scenery import tree
from forestmech.figures.page import Drawing, drawing
from forestmech.parts.load_cases import WORKING_FACTOR, YIELD_FACTOR


def _wheels(sketch: Sketch, *places: float, radius: float = 0.65) -> None:
    for x in places:
        sketch.disc(x + 1j * radius, radius, style.GREY)
        sketch.disc(x + 1j * radius, 0.5 * radius)


def _tracks(sketch: Sketch, start: Point, length: float) -> None:
    rear, front = start + 0.45j, start + length + 0.45j
    ends = *arc(rear, 0.45, np.pi / 2, 1.5 * np.pi), *arc(front, 0.45, -np.pi / 2, np.pi / 2)
    sketch.body(*ends, fill=style.GREY)
    for roller in np.linspace(rear, front, 6):
        sketch.disc(complex(roller), 0.24)


def _cab(sketch: Sketch, corner: Point) -> None:
    sketch.body(*(corner + point for point in (0, 1.5, 1.5 + 0.8j, 1.2 + 1.7j, 1.7j)))
    glass = 0.2 + 0.8j, 1.3 + 0.8j, 1.08 + 1.5j, 0.2 + 1.5j
    sketch.body(*(corner + point for point in glass), fill=style.OIL)


def _boom(sketch: Sketch, foot: Point, elbow: Point, tip: Point) -> None:
    sketch.cylinder(foot + 0.4 * (elbow - foot), (elbow + tip) / 2, bore=0.2, pulling=False)
    sketch.bar(foot, elbow, tip, thickness=3.5)
    for joint in (foot, elbow, tip):
        sketch.dot(joint)


def _tongs(sketch: Sketch, top: Point, size: float) -> None:
    for side in (1, -1):
        arm = arc(top - 1j * size, size, np.pi / 2, np.pi / 2 - side * 0.85 * np.pi)
        sketch.line(*arm, colour=style.BLUE, weight=2.4)


def _log(sketch: Sketch, start: Point, end: Point, width: float = 0.3) -> None:
    side = 0.5j * width * (end - start) / abs(end - start)
    sketch.body(start - side, end - side, end + side, start + side, fill=style.WOOD, weight=0.6)


def whole_tree() -> Drawing:
    """Draw a feller-buncher and a grapple skidder."""
    with drawing(
        "A tracked feller-buncher grips a standing tree with the head on its boom. A wheeled"
        " skidder drags a tree by its butt, which it holds in a grapple.",
        height=2.45,
    ) as figure:
        window = -1.2 - 1.9j, 10.8 + 7.4j
        left = figure.sketch((0, 0, 0.5, 1), *window, "(a) Feller-buncher")
        tree(left, 8.2, 8.2 + 7j, butt_width=0.45, crown_width=2.2)
        left.ground(-0.8, 10)
        _tracks(left, 0.3, 3.2)
        left.block(-0.3 + 1j, 3.6 + 2j)
        _cab(left, 1.5 + 2j)
        _boom(left, 3.4 + 1.9j, 5.4 + 4.5j, 7.5 + 2.1j)
        left.block(7.45 + 0.15j, 7.9 + 2.2j)
        left.block(7.8 + 1.5j, 8.6 + 1.8j, style.SKY)
        left.block(7.8 + 0.15j, 8.7 + 0.35j, style.SKY)
        left.note(8.6 + 1.65j, 9 + 9j, "arms")
        left.note(8.4 + 0.25j, -8 - 17j, "saw or knife")
        left.note(7.6 + 0.8j, -22 + 0j, "head")
        left.note(4.9 + 3.9j, -16 + 22j, "boom")
        left.note(1.6 + 0.2j, -15j, "tracks")

        right = figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Grapple skidder")
        tree(right, 4.9 + 1.5j, -0.7 + 0.6j, butt_width=0.45, crown_width=1.1)
        right.ground(-0.8, 10.6)
        right.block(5.4 + 0.9j, 10.3 + 1.8j)
        _cab(right, 7.2 + 1.8j)
        right.block(8.7 + 1.8j, 10.2 + 2.4j)
        _wheels(right, 6.3, 9.4, radius=0.8)
        right.bar(6.5 + 1.8j, 6 + 3.6j, 4.3 + 3.1j, thickness=3.5)
        right.line(4.3 + 3.1j, 4.3 + 2.3j, weight=1.5)
        _tongs(right, 4.3 + 2.3j, 0.6)
        right.note(3.8 + 2j, -16 + 20j, "grapple")
    return figure


def cut_to_length() -> Drawing:
    """Draw a harvester and a forwarder."""
    with drawing(
        "A wheeled harvester feeds a felled tree through the head on its boom, and cuts logs. A"
        " forwarder lifts logs with a grapple, and carries them between the stakes of its bunk.",
        height=2.1,
    ) as figure:
        window = -1.2 - 1.3j, 12.2 + 7j
        left = figure.sketch((0, 0, 0.5, 1), *window, "(a) Harvester")
        left.ground(-1, 12)
        left.block(-0.8 + 0.9j, 4.4 + 1.7j)
        _cab(left, 1.3 + 1.7j)
        _wheels(left, 0, 2.4, 3.8)
        tree(left, 6.2 + 1.6j, 11.6 + 0.75j, butt_width=0.4, crown_width=1.2)
        _boom(left, 3.6 + 1.9j, 5 + 5j, 7.3 + 2.8j)
        left.line(7.3 + 2.8j, 7.3 + 1.9j, weight=1.5)
        left.block(6.6 + 1.05j, 8 + 1.95j, style.SKY)
        left.disc(7.3 + 1.45j, 0.3, style.GREY)
        left.bar(6.55 + 1.9j, 6.45 + 0.9j, thickness=1.2)
        _log(left, 4.9 + 0.17j, 7.9 + 0.17j)
        left.note(7.8 + 1.95j, 12 + 26j, "head, with\na chain saw")
        left.note(6.4 + 0.17j, -15j, "cut log")

        right = figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Forwarder")
        right.ground(-1, 12)
        right.block(2.4 + 0.95j, 11.6 + 1.5j)
        _cab(right, 8.7 + 1.5j)
        right.block(10.2 + 1.5j, 11.6 + 2.2j)
        for level in range(4):
            _log(right, 2.3 + (1.7 + 0.34 * level) * 1j, 7 + (1.7 + 0.34 * level) * 1j)
        for stake in (2.9, 4.6, 6.4):
            right.line(stake + 1.5j, stake + 3.3j, colour=style.BLUE, weight=2.4)
        _wheels(right, 3.4, 4.8, 9.3, 10.7)
        right.bar(7.8 + 1.5j, 7.8 + 3.7j, thickness=4.5)
        right.bar(7.8 + 3.7j, 4 + 5.5j, 0.5 + 3.2j, thickness=3.5)
        right.line(0.5 + 3.2j, 0.5 + 2.4j, weight=1.5)
        right.stem(0.5 + 1.8j, 0.36)
        _tongs(right, 0.5 + 2.4j, 0.55)
        right.note(6.1 + 1.3j, 4 - 28j, "bunk, with stakes")
        right.note(0.3 + 1.3j, -26j, "grapple")
        right.note(6 + 4.55j, 20 + 10j, "boom")
    return figure


def tower_yarder() -> Drawing:
    """Draw a tower yarder at the top of a slope, with its skyline."""
    with drawing(
        "A tower on a truck stands on a road at the top of a slope. A skyline runs from the tower"
        " over an intermediate support to a tail tree. The mainline pulls a carriage and its logs"
        " up the skyline.",
        height=2.7,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -2 - 1.5j, 47 + 19.5j)
        ground = -1, 8 + 0.8j, 16 + 4.4j, 25 + 5.6j, 35 + 10j, 46 + 10j
        for start, end in pairwise(ground):
            sketch.ground(start, end)
        tail, saddle, top, carriage = 2.5 + 5j, 16 + 10.4j, 37.5 + 18j, 27 + 12.7j
        tree(sketch, 2.5 + 0.3j, 2.5 + 10.5j, butt_width=0.5, crown_width=2.6)
        sketch.bar(16 + 4.4j, saddle, thickness=2.5)
        sketch.block(36.6 + 10.8j, 42.5 + 11.5j)
        _cab(sketch, 41 + 11.5j)
        for x in (37.8, 39.2, 41.7):
            sketch.disc(x + 10.6j, 0.6, style.GREY)
        sketch.disc(39 + 12.2j, 0.7, style.SKY)
        sketch.bar(37.5 + 11.5j, top, thickness=3.5)
        sketch.line(-0.8, tail, saddle, carriage, top, colour=style.BLUE, weight=1.6)
        sketch.line(carriage - 0.4j, top - 0.7j, 38.6 + 12.7j, colour=style.VERMILION, dashes="--")
        sketch.line(top, 45.5 + 10j, weight=0.6)
        sketch.block(carriage - 0.7 - 0.8j, carriage + 0.7 + 0.1j)
        sketch.line(carriage - 0.8j, 27 + 9.6j, weight=0.8)
        _log(sketch, 27.3 + 9.8j, 22.3 + 5.6j, 0.5)
        sketch.note(21 + 11.45j, -8 + 22j, "skyline", style.BLUE)
        sketch.note(32.5 + 14.9j, 4 - 22j, "mainline", style.VERMILION)
        sketch.note(carriage, -4 + 24j, "carriage")
        sketch.note(16 + 6.5j, -12 + 42j, "intermediate\nsupport")
        sketch.note(2.6 + 3j, 18 + 2j, "tail tree")
        sketch.note(top - 0.3j, 16 + 2j, "tower")
        sketch.note(39 + 11.8j, -34j, "winch")
    return figure


def mill() -> Drawing:
    """Draw a rope saw that cuts a bundle in a log yard, and a band saw in a sawmill."""
    with drawing(
        "In a log yard, an endless rope on two pulleys cuts down through a bundle of stems. In a"
        " sawmill, a log on a carriage is fed past a band that runs round two wheels.",
        height=2.2,
    ) as figure:
        window = -4.2 - 1.1j, 4.2 + 5j
        yard = figure.sketch((0, 0, 0.5, 1), *window, "(a) Log yard")
        yard.ground(-3.8, 3.8)
        for row, count in enumerate((5, 4, 3)):
            for n in range(count):
                yard.stem(0.72 * (n - (count - 1) / 2) + (0.36 + 0.62 * row) * 1j, 0.36)
        for side in (1, -1):
            yard.bar(2.9 * side, 2.9 * side + 3.9j, thickness=3)
            yard.disc(2.9 * side + 2.55j, 0.6)
            yard.dot(2.9 * side + 2.55j)
        right, left = (arc(2.9 * s + 2.55j, 0.6, -s * np.pi / 2, s * np.pi / 2) for s in (1, -1))
        loop = *right, *arc(-2.9 + 2.55j, 0.6, np.pi / 2, 1.5 * np.pi), left[-1], right[0]
        yard.line(*loop, colour=style.BLUE, weight=1.8)
        yard.note(0.8 + 3.15j, 14j, "rope saw", style.BLUE)
        yard.note(-1 + 0.2j, -14j, "bundle of stems")

        saw = figure.sketch((0.5, 0, 0.5, 1), *window, "(b) Sawmill")
        saw.ground(-3.8, -0.1)
        for height in (0.25j, 3.7j):
            saw.disc(1 + height, 0.9)
            saw.dot(1 + height)
        band = *arc(1 + 3.7j, 0.9, 0, np.pi), *arc(1 + 0.25j, 0.9, np.pi, 2 * np.pi), 1.9 + 3.7j
        saw.block(-2.4 + 0.7j, -0.15 + 1.3j)
        saw.block(-1.7 + 1.3j, -1.2 + 2.4j)
        for x in (-2, -0.6):
            saw.block(x - 0.1, x + 0.1 + 0.7j, style.GREY)
        saw.stem(-0.45 + 2.05j, 0.75)
        saw.line(*band, colour=style.BLUE, weight=1.8)
        saw.note(1.9 + 2j, 12, "band\nsaw", style.BLUE)
        saw.note(-0.45 + 2.05j + polar(2, 0.7), -14 + 20j, "log")
        saw.note(-2.3 + 1j, -12 + 16j, "carriage")
    return figure


def two_limits(working: float, greatest: float, yield_strength: float) -> Drawing:
    """Draw the stresses of the two load cases on one scale, each beside its own limit."""
    cases = {
        "Working load": (working, yield_strength / WORKING_FACTOR, r"$[\sigma]$"),
        "Greatest load": (greatest, yield_strength / YIELD_FACTOR, rf"$\sigma_y/{YIELD_FACTOR}$"),
    }
    with drawing(
        "Two bars of stress. That of the working load stops short of the allowable stress. That of"
        " the greatest load goes further, towards a higher limit that is still below yield.",
        height=1.9,
    ) as figure:
        (axes,) = figure.plots("")
        for row, (stress, limit, name) in enumerate(cases.values()):
            axes.barh(row, stress / 1e6, 0.5, color=style.SKY)
            axes.text(5, row, "demand", va="center")
            axes.vlines(limit / 1e6, row - 0.4, row + 0.4, color=style.VERMILION, linewidth=2.5)
            axes.text(limit / 1e6 + 4, row, name, va="center", color=style.VERMILION)
        axes.axvline(yield_strength / 1e6, color=style.INK, linestyle="--", linewidth=1)
        axes.text(yield_strength / 1e6 + 4, 0.5, "yield,\n$\\sigma_y$", va="center")
        axes.set_yticks([0, 1], list(cases))
        axes.set(xlabel="Stress, MPa", xlim=(0, 1.13 * yield_strength / 1e6), ylim=(1.6, -0.6))
        axes.grid(visible=False, axis="y")
    return figure
