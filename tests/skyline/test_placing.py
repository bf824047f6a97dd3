"""The search for supports, against trying every layout and against a fresh check."""

import itertools

import numpy as np
import pytest

from benchmarks.multi_span import faults, outcome, random_hillside
from forestmech.skyline.multi_span import RiggedLine, design
from forestmech.skyline.multi_span._layout import _Layout
from forestmech.verification import hillside


def small(seed):
    """Return a random hillside with three places, three heights and four pretensions."""
    brief = random_hillside(seed)
    length = brief.distance[-1] - brief.first_backstay - brief.last_backstay
    return brief.changed(
        first_support_height=14,
        last_support_height=14,
        lowest_support=8,
        highest_support=18,
        height_step=5,
        place_step=length / 4.01,
        pretension_step=0.2,
    )


def every_layout(brief):
    """Yield the layouts of `small`, by number of supports, total height and pretension."""
    first, last = brief.first_backstay, brief.distance[-1] - brief.last_backstay
    inner = first + brief.place_step * np.arange(1, 4)
    inner = inner[(inner > first + brief.stop_distance) & (inner < last - brief.stop_distance)]
    allowable = brief.breaking_force / brief.safety_factor
    pretensions = [1e3 * (allowable * share // 1e3) for share in (0.2, 0.4, 0.6, 0.8)]
    choices = itertools.product(itertools.product([0, 8, 13, 18], repeat=inner.size), pretensions)
    for heights, pretension in sorted(
        choices, key=lambda c: (np.count_nonzero(c[0]), sum(c[0]), c[1])
    ):
        used = np.flatnonzero(heights)
        places = np.array([first, *inner[used], last])
        yield _Layout(brief, places, np.array([14.0, *np.take(heights, used), 14.0]), pretension)


def rank(line):
    return len(line.places), sum(line.heights), line.pretension


def by_trying_all(brief):
    for layout in every_layout(brief):
        if layout.pretension <= layout.least_pretension:
            continue
        # The bare rope is quick to solve, and rules out many.
        may_pass = (layout.bare_angle >= brief.least_break_angle).all()
        if may_pass and layout.is_solved and not layout.checks.failed:
            return rank(layout)
    return None


def searched(brief):
    line = design(brief)
    return rank(line) if isinstance(line, RiggedLine) else None


@pytest.mark.parametrize("seed", range(24))
@pytest.mark.sweep
def test_search_finds_what_trying_every_layout_finds(seed):
    assert searched(small(seed)) == by_trying_all(small(seed))


def test_small_cases_need_different_numbers_of_supports_or_have_no_layout():
    found = [searched(small(seed)) for seed in range(24)]
    assert {best and best[0] for best in found} >= {None, 2, 3, 4}


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.sweep
def test_random_hillside_passes_a_fresh_check_or_gives_a_reason(seed):
    assert outcome(random_hillside(seed)).startswith(("passes", "no layout: "))


def test_fresh_check_finds_the_faults_of_a_bad_line():
    found = faults(hillside.LAID_OUT, design(hillside.LAID_OUT))
    assert found == ["bare lift-off", "loaded lift-off", "break angle"]


def test_hillside_needs_no_more_supports_than_the_peers_line_and_passes():
    line = design(hillside.BRIEF)
    assert len(line.places) == 5
    assert line.passed
    assert not faults(hillside.BRIEF, line)
    assert line.heights[-1] == 0


def test_layout_that_is_found_passes_when_it_is_given():
    line = design(hillside.BRIEF)
    given = hillside.BRIEF.changed(
        first_support_height=line.heights[0],
        support_distance=line.places[1:-1],
        support_height=line.heights[1:-1],
        pretension=line.pretension,
    )
    assert design(given).checks == line.checks


def test_given_pretension_is_kept():
    assert design(hillside.BRIEF.changed(pretension=90e3)).pretension == 90e3


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"highest_support": 12}, "Beyond 390 m, no span keeps the clearance"),
        ({"greatest_break_angle": np.radians(8)}, "the break angle under load"),
        ({"first_backstay": 0, "least_break_angle": np.radians(9), "pretension": 13e4}, "lift off"),
    ],
)
def test_no_layout_says_what_binds_and_where(changes, words):
    line = design(hillside.BRIEF.changed(**changes))
    assert not isinstance(line, RiggedLine)
    assert not line.passed
    assert words in line.summary


def test_no_layout_sets_the_length_of_the_line_against_its_reach():
    reach = design(hillside.BRIEF.changed(highest_support=12)).checks["Reach of the line"]
    assert (reach.demand, reach.capacity) == (420, 390)


@pytest.mark.parametrize(
    ("changes", "key"),
    [({"pretension": 150e3}, "pretension"), ({"highest_support": 12}, "last_support_height")],
)
def test_no_layout_names_the_given_value_that_prevents_one(changes, key):
    brief = hillside.BRIEF.changed(**changes)
    assert design(brief).summary.endswith(f"leave out {key}.")
    assert design(brief.changed(**{key: None})).passed


def test_no_layout_blames_no_given_value_if_freeing_them_is_no_cure():
    summary = design(hillside.BRIEF.changed(clearance=19)).summary
    assert "leave out" not in summary
    assert "Allow taller supports" in summary
