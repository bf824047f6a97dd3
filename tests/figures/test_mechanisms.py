"""The mechanisms that a slider moves keep their sizes, and follow their models."""

import nbformat
import numpy as np
import pytest

from forestmech.figures.page import drawing
from tools.refresh import BOOK


def frames(section, name):
    """Return the brief of a section's example, and the frames of one of its drawings."""
    code = [c for c in nbformat.read(BOOK / f"{section}.ipynb", 4).cells if c.cell_type == "code"]
    scope = {}
    exec(code[0].source, scope)
    (call,) = (cell.source for cell in code if cell.source.startswith(f"draw.{name}("))
    return scope["brief"], eval(call, scope)._slider.frames


def lines(artists, weight):
    found = (a for a in artists if hasattr(a, "get_xydata") and a.get_linewidth() == weight)
    return [line.get_xydata() @ [1, 1j] for line in found]


def test_a_frame_holds_only_what_its_block_draws():
    with drawing("Three lines.", height=1) as figure:
        (axes,) = figure.plots("")
        axes.plot([0, 1])
        with figure.frame() as drawn:
            inside = axes.plot([1, 0])
        axes.plot([1, 1])
    assert drawn == inside


def test_the_lever_is_rigid_and_swings_from_end_to_end():
    brief, positions = frames("machines/bunk", "lever")
    tips = np.array([lines(artists, 4)[0][1] for artists in positions.values()])
    assert np.ptp(abs(tips)) < 1e-12
    assert np.angle(tips[[0, -1]]) == pytest.approx([brief.lower_angle, brief.upper_angle])
    # The section's exercise asks for the level lever's numbers.
    assert "0°" not in positions


def test_the_claw_is_rigid_and_turns_by_the_briefs_angles():
    brief, positions = frames("machines/compression_claw", "mechanism")
    eye, pivot, tip = np.transpose([lines(artists, 4)[0] for artists in positions.values()])
    assert abs(eye - pivot) == pytest.approx(brief.short_arm)
    assert np.angle((eye - pivot) / (tip - pivot)) == pytest.approx(brief.crank_angle)
    assert np.pi / 2 - np.angle(tip - pivot) == pytest.approx(brief.weight_angles)


def test_the_drawn_skyline_keeps_its_length_as_the_carriage_moves():
    brief, positions = frames("skyline/elastic_rope", "fixed_length")
    for artists in positions.values():
        left, right = lines(artists, 1.6)
        assert [left[0], left[-1], right[-1]] == pytest.approx(
            [0, right[0], complex(brief.span, brief.rise)]
        )
        length = abs(np.diff([*left, *right])).sum()
        # Under 40 kN stretches it by less than 0.2 %.
        assert 1 < length / brief.rope_length < 1.002


def test_the_tree_falls_from_its_release_to_the_ground():
    brief, positions = frames("machines/falling_tree", "free_body")
    stems = [
        next(a.get_xy() for a in artists if hasattr(a, "get_xy") and len(a.get_xy()) == 4)
        for artists in positions.values()
    ]
    leans = [np.arctan2(*stem[1]) for stem in stems]
    assert [leans[0], leans[-1]] == pytest.approx([brief.release_lean, np.pi / 2])
    assert np.all(np.diff(leans) > 0)
