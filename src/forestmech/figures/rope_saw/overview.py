"""The drawing on the chapter's opening page."""

from forestmech.figures import style
from forestmech.figures.page import Drawing, drawing
from forestmech.figures.rope_saw import _parts


def saw() -> Drawing:
    """Draw a rope saw that is starting its cut through a bundle."""
    with drawing(
        "An endless rope with cutters runs between a driving pulley and a take-up pulley, which a"
        " weight pulls outwards. The lower side cuts down into a bundle of logs in a cradle.",
        height=3,
    ) as figure:
        sketch = figure.sketch((0, 0, 1, 1), -3.4 - 1.6j, 3.3 + 1.6j)
        floor = -1.4j
        _parts.bundle(sketch, floor + 0.04j, 0.18, (6, 5, 6, 5))
        sketch.bar(-1.13 - 0.55j, floor - 1.13, floor + 1.13, 1.13 - 0.55j, thickness=3)
        sketch.ground(floor - 1.8 - 0.04j, floor + 1.8 - 0.04j)
        sketch.bar(-1.5, -1.3 + 1.05j, 1.5 + 1.05j, 2, thickness=6)
        sketch.block(-2.3 - 0.07j, -1.45 + 0.07j, "white")
        for side in (-1, 1):
            _parts.pulley(sketch, 2 * side, 0.32)
            _parts.half_turn(sketch, 2 * side, 0.32, -2 * side)
        for step in range(-9, 10):
            for side in (-1, 1):
                at = 0.2 * step + 0.32j * side
                sketch.block(at - 0.025 - 0.04j, at + 0.025 + 0.04j, style.GREY)
        _parts.weight(sketch, -2, 0.85, 0.42)
        sketch.moment(2, -1.1, 1.1, "", radius=31)
        sketch.motion(1.27 - 0.5j, 0.5)
        sketch.motion(0.2 + 1.55j, -0.38j)
        sketch.label(0.2 + 1.4j, "feed", 1)
        sketch.note(2.15 + 0.2j, 22 + 32j, "driving pulley")
        sketch.note(-2.15 + 0.2j, -20 + 30j, "take-up pulley")
        sketch.note(-0.8 + 1.08j, -3 + 14j, "frame")
        sketch.note(1.9 - 0.33j, 24 - 30j, "rope with cutters")
        sketch.note(-2.9 - 0.85j, 4 - 16j, "weight")
        sketch.note(-0.9 - 1.15j, -36 + 10j, "bundle")
    return figure
