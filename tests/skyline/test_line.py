"""A line over several supports, against a chain of links, a single span and another program."""

import numpy as np
import pytest

from forestmech import skyline
from forestmech.skyline.multi_span import RiggedLine, design
from forestmech.verification import hillside
from tests.by_hand import assert_demands
from tests.skyline import chain_of_links as chain

SLACK = {
    "support_x": [0, 140, 230, 480],
    "support_z": [0, 75, 70, 190],
    "rope_weight": 30,
    "axial_stiffness": 8e6,
    "pretension": 20e3,
}
GIVEN = hillside.LAID_OUT


def assert_saddles(found, leaving, arriving):
    force = leaving[1:] - arriving[:-1]
    assert found.break_angle == pytest.approx(np.angle(arriving[:-1] / leaving[1:]), abs=1e-5)
    assert found.saddle_force == pytest.approx(abs(force), rel=1e-4)
    assert found.downward_force == pytest.approx(-force.imag, rel=1e-4)
    assert found.horizontal_force == pytest.approx(force.real, rel=1e-4)
    assert found.tension == pytest.approx(abs(np.append(leaving, arriving[-1])), rel=1e-5)
    assert found.peak_tension == pytest.approx(abs(np.append(leaving, arriving)).max(), rel=1e-5)


@pytest.mark.parametrize("line", [hillside.LINE, SLACK], ids=["taut", "slack"])
def test_bare_line_is_a_chain_of_links(line):
    found, (length, *pulls) = skyline.bare_line(**line), chain.bare(**line)
    assert found.rope_length == pytest.approx(length, abs=1e-3)
    assert_saddles(found, *pulls)


@pytest.mark.parametrize(
    ("line", "x", "haul_weight"),
    [(hillside.LINE, 305, 0), (hillside.LINE, 100, 6), (SLACK, 190, 0), (SLACK, 300, 8)],
)
def test_loaded_line_is_a_chain_of_links(line, x, haul_weight):
    load = {"load": 15e3, "x": x, "haul_weight": haul_weight}
    found, (sag, haul, *pulls) = skyline.loaded_line(**line, **load), chain.loaded(**line, **load)
    assert found.sag == pytest.approx(sag, rel=1e-4)
    assert abs(found.haul_force) == pytest.approx(haul, rel=1e-3)
    assert_saddles(found, *pulls)


def test_one_span_is_the_single_span():
    rope, x = {"rope_weight": 19, "axial_stiffness": 2e7}, np.linspace(5, 350, 12)
    line = {"support_x": [0, 355], "support_z": [0, 99], "pretension": 3e4} | rope
    length = skyline.bare_line(**line).rope_length
    single = skyline.load_path(**rope, span=355, rise=99, rope_length=length, load=13e3, x=x)
    found = skyline.loaded_line(**line, load=13e3, x=x)
    assert found.sag == pytest.approx(single.sag, rel=1e-7)
    assert found.peak_tension == pytest.approx(single.right_tension, rel=1e-7)


def test_frame_and_direction_do_not_matter():
    x, here = np.array([70, 300]), skyline.loaded_line(**SLACK, load=1e4, x=[70, 300])
    moved = {"support_x": 900 - np.array(SLACK["support_x"])}
    moved["support_z"] = 1500 + np.array(SLACK["support_z"])
    there = skyline.loaded_line(**SLACK | moved, load=1e4, x=900 - x)
    assert there.sag == pytest.approx(here.sag)
    assert there.break_angle == pytest.approx(here.break_angle)
    assert there.haul_force == pytest.approx(-here.haul_force)


def test_no_load_leaves_the_bare_line():
    bare, loaded = skyline.bare_line(**SLACK), skyline.loaded_line(**SLACK, load=0, x=355)
    assert loaded.sag == pytest.approx(bare.sag[2])
    assert loaded.break_angle == pytest.approx(bare.break_angle)


def test_peers_parabolas_agree_as_nearly_as_parabolas_can():
    bare, theirs = skyline.bare_line(**hillside.LINE), hillside.BARE | hillside.LOADED
    loaded = skyline.loaded_line(**hillside.LINE, load=20e3, x=theirs["x"])
    assert np.degrees(bare.break_angle) == pytest.approx(theirs["break_angle_degrees"], abs=0.2)
    assert bare.saddle_force == pytest.approx(theirs["saddle_force"], rel=0.03)
    assert loaded.peak_tension == pytest.approx(theirs["peak_tension"], rel=0.03)
    assert loaded.sag == pytest.approx(theirs["sag"], rel=0.06)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"support_x": [0, 230, 140, 480]}, "support_x must increase"),
        ({"support_z": [0, 1]}, "support_z"),
        ({"support_x": [0], "support_z": [0]}, "two ends"),
        ({"pretension": 500}, "pretension must exceed"),
        ({"x": 481}, "x must lie between"),
    ],
)
def test_impossible_line_is_refused_by_name(changes, words):
    with pytest.raises(ValueError, match=words):
        skyline.loaded_line(**SLACK | {"load": 1e4, "x": 100} | changes)


def test_demands_are_those_of_a_chain_of_links():
    result = design(GIVEN.changed(has_clamp=True))
    line = hillside.LINE | {"support_z": result.support_z}

    def at(x):
        sag, haul, leaving, arriving = chain.loaded(**line, load=20e3, x=x)
        z = np.interp(x, line["support_x"], line["support_z"]) - sag
        height = z - np.interp(x, GIVEN.distance, GIVEN.elevation)
        return abs(arriving[0]), haul, height, np.angle(arriving[:-1] / leaving[1:])

    tension, haul, *_ = at(305)
    lowest = min(at(x)[2] for x in (85, 345, 400))
    hollow = np.arctan(-33 / 130) - np.arctan(-26.714 / 90)
    assert result.least_clearance == pytest.approx(lowest, abs=0.02)
    assert_demands(
        [check for check in result.checks if check.part != "Rope"],
        {
            "Skyline tension": tension,
            "Skyline tension when clamped": tension + haul,
            "Support height for the clearance": 9 + 7 - lowest,
            "Support height to keep the rope off the ground": 9 - lowest,
            "Lift-off of the bare rope": hollow + np.radians(1),
            "Lift-off under load": hollow,
            "Break angle under load": at(389.9)[3][3],
            "Break angle at an end support": at(20)[3][0],
        },
    )


def test_peers_line_fails_at_its_saddles_and_the_summary_says_where():
    result = design(GIVEN)
    assert {check.part for check in result.checks.failed} == {"Saddles"}
    assert "Lift-off of the bare rope fails at 90 m" in result.summary


def test_ground_anchor_does_not_hide_the_ropes_margin_or_its_contact():
    name = "Support height to keep the rope off the ground"
    assert design(GIVEN).checks[name].utilisation < 0.5
    knoll = {"distance": [*GIVEN.distance[:-1], 417, 420]}
    knoll["elevation"] = [*GIVEN.elevation[:-1], 840, 836]
    assert not design(GIVEN.changed(**knoll)).checks[name].passed


def test_carriage_that_gravity_will_not_return_is_reported():
    level = GIVEN.changed(elevation=np.zeros(len(GIVEN.distance)), last_support_height=15)
    assert "haul-back line" in design(level).gravity
    assert "haul-back" not in design(GIVEN).gravity


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_rope_too_slack_to_hang_is_a_failed_check():
    result = design(GIVEN.changed(pretension=500))
    assert not isinstance(result, RiggedLine)
    assert [check.name for check in result.checks.failed] == ["Pretension to hold up the rope"]


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_least_pretension_is_that_of_the_easiest_catenary():
    level = hillside.BRIEF.changed(
        distance=[0, 300],
        elevation=[0, 0],
        first_backstay=0,
        first_support_height=12,
        last_support_height=12,
        is_single_span=True,
        pretension=500,
    )
    radius = np.linspace(50, 500, 5000)
    least = (25 * radius * np.cosh(150 / radius)).min()
    assert_demands(design(level).checks.failed, {"Pretension to hold up the rope": least}, 1e-4)


def test_half_a_layout_is_refused_with_what_is_missing():
    with pytest.raises(ValueError, match="pretension: missing"):
        GIVEN.changed(pretension=None)


def test_line_with_no_intermediate_support_is_checked_as_given():
    ends = {"first_backstay": 0, "first_support_height": 12, "last_support_height": 12}
    bare = {"support_distance": None, "support_height": None, "is_single_span": True}
    plane = GIVEN.changed(distance=[0, 200], elevation=[60, 0], **ends, **bare)
    line = hillside.LINE | {"support_x": [0, 200], "support_z": [72, 12]}
    sag = chain.loaded(**line, load=20e3, x=100)[0]
    result = design(plane)
    assert result.places == [0, 200]
    assert result.least_clearance == pytest.approx(12 - sag, abs=0.02)
    assert "no intermediate supports" in result.summary
    assert not result.passed
    with pytest.raises(ValueError, match="pretension: missing"):
        plane.changed(pretension=None)
    with pytest.raises(ValueError, match="leave out support_distance"):
        GIVEN.changed(is_single_span=True)


def test_ground_anchor_with_a_backstay_is_refused():
    with pytest.raises(ValueError, match="first_backstay must be 0"):
        GIVEN.changed(first_support_height=0)


def test_verdict_names_a_strap_and_a_weightless_haul_rope_that_it_relies_on():
    raised = design(GIVEN.changed(support_height=[12, 17, 17]))
    assert np.radians(1) < raised.bare_angles[1] < np.radians(3)
    gaps = [gap for gap in raised.checks.not_checked if "strap" in gap or "weight" in gap]
    assert gaps == [
        "the hold-down strap that the saddle at 90 m needs",
        "the mainline's weight, which is taken as 0",
    ]
    higher = design(GIVEN.changed(support_height=[15, 17, 17], haul_weight=4))
    assert not any("strap" in gap or "weight" in gap for gap in higher.checks.not_checked)


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
@pytest.mark.parametrize("pretension", [7e3, 7.5e3, 8e3, 10e3])
def test_rope_so_slack_that_it_lies_on_the_ground_is_a_failed_check(pretension):
    result = design(GIVEN.changed(pretension=pretension))
    assert not result.checks["Support height to keep the rope off the ground"].passed


def test_crews_table_has_the_tension_to_set_at_each_end():
    rows = design(GIVEN).for_the_crew.rows
    last = GIVEN.pretension + 25 * (GIVEN.elevation[-1] - GIVEN.elevation[0])
    assert [row[-1] for row in rows] == ["107.6", "–", "–", "–", "–", f"{last / 1e3:.1f}"]
