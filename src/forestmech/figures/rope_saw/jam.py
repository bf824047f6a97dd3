"""Figures for a jam and a dead stop."""

from forestmech.figures import style
from forestmech.figures.kit import Point, Sketch
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts


def _snag(sketch: Sketch, at: Point, size: float) -> None:
    sketch.ground(at + 1j * size, at - 1j * size)


def pinched() -> Drawing:
    """Draw the tensions of a rope that the wood holds still while the drive turns."""
    with drawing(
        "The logs hold the rope still. The driving pulley slips under it, and pulls the length"
        " between the logs and the pulley tight. The weight sets the tension of the rest.",
        height=1.9,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -3.6 - 1.15j, 3.4 + 0.85j)
        _parts.bundle(sketch, -1.08j, 0.18, (3, 4, 3))
        for side in (-1, 1):
            _parts.pulley(sketch, 2 * side, 0.4)
            _parts.half_turn(sketch, 2 * side, 0.4, -2 * side)
        sketch.line(-0.4j, 2 - 0.4j, colour=style.FORCE, weight=3)
        sketch.dot(-0.4j)
        _parts.weight(sketch, -2, 0.9, 0.45, "$m_w$")
        sketch.moment(2, -1.1, 1.1, "$M$", radius=34)
        sketch.label(0.4j, "slack side, $F_0$", 1j)
        sketch.label(1.45 - 0.42j, "tight side, $T_j$", -1j)
        sketch.label(1.7 + 0.42j, "the drive slips", 1j)
        sketch.note(-0.4j, -48 + 20j, "pinch")
    return figure


def front() -> Drawing:
    """Draw a marked rope at the moment when it is caught, and a little later."""
    with drawing(
        "A rope with evenly spaced marks is caught at its left end. A little later the part near"
        " the snag is at rest and its marks are further apart. The rest still runs on.",
        height=2.3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -2 - 1.1j, 10.6 + 3.5j)
        for level, name, gained in ((2.4j, "(a)", 0.0), (0j, "(b)", 1.0)):
            sketch.label(level - 1.9, name, 1)
            _snag(sketch, level, 0.4)
            _parts.rope(sketch, level, level + 8 + gained)
            if gained:
                sketch.line(level, level + 4 + gained, colour=style.FORCE, weight=3)
            for step in range(1, 16):
                mark = level + step / 2 + gained * min(step / 8, 1)
                sketch.line(mark - 0.11j, mark + 0.11j, weight=0.8)
            sketch.force(level + 8 + gained, 0.8, "$T_1$")
            sketch.motion(level + 6.5 + gained + 0.4j, 0.8, "$v$")
        sketch.label(2.8j, "snag", 1j)
        sketch.dimension(2.4j, 4 + 2.4j, "$a t$", 11)
        sketch.guide(4 + 2.4j, 4 + 0.9j)
        sketch.guide(5 + 1.4j, 5)
        sketch.dimension(4 + 1.1j, 5 + 1.1j, "$v t$")
        sketch.label(2.3 - 0.2j, "at rest, tension $T_1 + T_w$", -1j)
        sketch.label(7.6 - 0.2j, "still running, tension $T_1$", -1j)
        sketch.note(5 - 0.1j, -20j, "front")
    return figure


def echoes() -> Drawing:
    """Draw the tension between a snag and a drive that does not slip, at three moments."""
    titles = "(a) First wave", "(b) Echo from the drive", "(c) Echo from the snag"
    names = "$T_1$", "$T_1 + T_w$", "$T_1 + 2 T_w$", "$T_1 + 3 T_w$"
    with drawing(
        "A step of tension runs from the snag to the drive, back to the snag, and to the drive"
        " again. Each passage raises the tension by the same amount.",
        height=2.3,
    ) as figure:
        for place, title in enumerate(titles):
            sketch = figure.sketch((place / 3, 0, 1 / 3, 1), -0.5 - 1.3j, 4.6 + 4.5j, title)
            # The tension is higher behind the front, and the second front runs to the left.
            left, right = (place, place + 1) if place == 1 else (place + 1, place)
            way = left - right
            for start, level in ((0, left), (2, right)):
                height = 0.55 + 0.85 * level
                fill = style.WOOD if level % 2 else style.OIL
                sketch.block(start + 0.15j, start + 2 + 1j * (height + 0.15), fill)
                sketch.label(start + 1 + 1j * (height + 0.12), names[level], 1j)
                state = "at rest" if level % 2 else "running"
                sketch.label(start + 1 + 0.42j, state)
            sketch.motion(2 + 1j * (1.42 + 0.85 * place), 0.6 * way)
            _snag(sketch, -0.2j, 0.25)
            _parts.pulley(sketch, 4 - 0.5j, 0.3)
            _parts.rope(sketch, -0.2j, 4 - 0.2j)
            sketch.label(0.2 - 0.75j, "snag", -1j)
            sketch.label(3.9 - 0.75j, "drive", -1j)
    return figure
