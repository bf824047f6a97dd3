import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import ellipe

from forestmech.machines import rope_loop
from tests import by_hand

BRIEF = rope_loop.RopeLoopBrief(
    trees=7,
    tree_mass=600,
    tree_diameter=0.3,
    carried_share=0.5,
    drag_coefficient=1,
    surge_factor=3,
    half_width=0.55,
    half_height=0.4,
    wrap_angle=np.radians(240),
    rope_friction=0.28,
    wood_friction=0.9,
    bunk_friction=0.8,
    falls=4,
    sheave_efficiency=0.96,
    take_up=2,
    pressure=14e6,
    breaking_force=150e3,
    safety_factor=3,
)
FULL = BRIEF.changed(
    rope_diameter=0.016,
    sheave_diameter=0.35,
    rod_diameter=0.063,
    closed_length=0.85,
    flow=5e-4,
    allowed_time=20,
    rod_pin_diameter=0.06,
    rod_bush_width=0.06,
    rod_lug_width=0.03,
    rod_lug_diameter=0.12,
)


def curvature(direction):
    return rope_loop.curvature(half_width=0.55, half_height=0.4, direction=direction)


def test_radius_of_curvature_sums_to_the_perimeter():
    perimeter, _ = quad(lambda direction: 1 / curvature(direction), -np.pi, np.pi)
    assert perimeter == pytest.approx(4 * 0.55 * ellipe(1 - (0.4 / 0.55) ** 2))


def test_extreme_curvatures_sum_to_the_manuals_ellipse_term():
    shape = 0.55 / 0.4
    assert curvature(0) + curvature(np.pi / 2) == pytest.approx((shape**3 + 1) / (0.4 * shape**2))


@pytest.mark.parametrize("wrap", [1.5, np.pi, 5])
def test_bundle_grip_is_the_sum_of_the_contact_forces(wrap):
    rope = {"pull": 4e4, "rope_friction": 0.28}

    def grip(direction):
        # With κ·D = 1 this is the force for each radian of wrap.
        turned = direction + wrap / 2
        normal = rope_loop.stem_force(**rope, wrap_angle=turned, curvature=1, tree_diameter=1)
        downward = normal * (np.cos(direction) - 0.28 * np.sin(direction))
        return 0.28 * normal + 0.8 * downward

    whole = rope_loop.bundle_grip(**rope, wrap_angle=wrap, bunk_friction=0.8, carried_weight=1e4)
    assert whole == pytest.approx(quad(grip, -wrap / 2, wrap / 2)[0] + 0.8e4)


@pytest.mark.parametrize("efficiency", [1, 1 - 1e-13, 0.96, 0.5])
@pytest.mark.parametrize("falls", [1, 4, 7])
def test_tackle_carries_every_fall(falls, efficiency):
    ratio = rope_loop.tackle_ratio(falls=falls, sheave_efficiency=efficiency)
    assert ratio == pytest.approx(sum(efficiency**-fall for fall in range(falls)), rel=1e-12)


def test_round_bundle_is_loosest_at_the_anchor():
    loop = rope_loop.design(BRIEF.changed(half_width=0.4))
    assert loop.loosest_direction == pytest.approx(np.radians(120))
    at_anchor = 3 * 0.5 * 600 * 9.81 / 1.18 * 0.25 / 0.3
    assert loop.stem_pull == pytest.approx(at_anchor * np.exp(0.28 * np.radians(240)))


@pytest.mark.parametrize(("trees", "name"), [(5, "Grip on one stem"), (12, "Grip on the bundle")])
def test_required_bore_just_gives_the_governing_grip(trees, name):
    brief = BRIEF.changed(trees=trees)
    exact = rope_loop.design(brief.changed(bore=rope_loop.design(brief).required_bore))
    assert exact.checks[name].utilisation == pytest.approx(1)


def test_flatter_bundle_needs_more_pull():
    # Only while the top governs: a rounder bundle is loosest at the anchor.
    heights = np.sort(np.random.default_rng(1).uniform(0.2, 0.4, 8))
    pulls = [rope_loop.design(BRIEF.changed(half_height=h)).stem_pull for h in heights]
    assert np.all(np.diff(pulls) < 0)


def test_weight_alone_can_hold_the_bundle():
    assert rope_loop.design(BRIEF.changed(drag_coefficient=0.2)).bundle_pull == 0


def test_larger_cylinder_overloads_the_rope():
    tension = rope_loop.design(BRIEF.changed(bore=0.16)).checks["Rope tension"]
    assert not tension.passed
    assert tension.demand > 14e6 * np.pi * 0.08**2 / 4


def packed_forces(wide, high, diameter=0.3):
    """Return the place of each outer stem, and the force on it from a rope whose tension is 1 N.

    Each centre is pushed out along its own ray until it is half a diameter from the outline.
    """
    outline = np.linspace(-np.pi, np.pi, 1500)
    outline = wide * np.sin(outline) + 1j * high * np.cos(outline)
    rays = 1j * np.exp(-1j * np.linspace(-np.pi, np.pi, 1440, endpoint=False))
    along, across = (outline / rays[:, None]).real, (outline / rays[:, None]).imag
    hit = (along > 0) & (np.abs(across) < diameter / 2)
    reach = along - np.sqrt(np.abs(diameter**2 / 4 - across**2))
    centres = rays * np.where(hit, reach, np.inf).min(axis=1)

    def neighbour(index, way):
        chords = np.roll(centres, -index)[::way] - centres[index]
        past = np.argmax(np.abs(chords) > diameter)
        return np.interp(diameter, np.abs(chords[past - 1 : past + 1]), chords[past - 1 : past + 1])

    forces = [abs(neighbour(n, 1) + neighbour(n, -1)) / diameter for n in range(0, 1440, 4)]
    tangents = np.roll(centres, -1) - np.roll(centres, 1)
    return -np.angle(tangents)[::4], np.array(forces)


def loosest(high):
    places, forces = packed_forces(0.55, high)
    wrapped = np.radians(120) + places
    return (forces * np.exp(-0.28 * wrapped))[np.abs(places) < np.radians(120)].min()


@pytest.mark.parametrize("stems", [3, 6, 12, 40])
def test_ring_of_stems_shares_one_whole_turn(stems):
    radius = 0.15 + 0.15 / np.sin(np.pi / stems)
    ring = {"half_width": radius, "half_height": radius, "tree_diameter": 0.3}
    assert rope_loop.stem_turn(**ring, direction=[0, 1, -2.5]) == pytest.approx(2 * np.pi / stems)


@pytest.mark.filterwarnings("ignore:rope_friction")
def test_six_stems_round_one_are_pressed_with_the_tension():
    ring = BRIEF.changed(half_width=0.45, half_height=0.45, rope_friction=0)
    loop = rope_loop.design(ring)
    assert loop.checks["Grip on one stem"].capacity == pytest.approx(0.9 * loop.available_pull)


def test_thin_stems_turn_the_rope_as_the_outline_does():
    places = np.linspace(-2, 2, 9)
    thin = {"half_width": 0.55, "half_height": 0.4, "tree_diameter": 1e-4}
    turns = rope_loop.stem_turn(**thin, direction=places)
    assert turns == pytest.approx(1e-4 * curvature(places), rel=1e-3)


@pytest.mark.parametrize(("trees", "high"), [(7, 0.4), (5, 0.3), (3, 0.22)])
def test_loosest_stem_is_that_of_packed_circles(trees, high):
    loop = rope_loop.design(BRIEF.changed(trees=trees, half_height=high))
    assert loop.stem_pull == pytest.approx(3 * 300 * 9.81 / (1.18 * loosest(high)), rel=0.005)


@pytest.mark.parametrize("high", [0.15, 0.2, 0.4])
def test_tall_bundle_is_a_wide_one_on_its_side(high):
    places = np.linspace(-1.5, 1.5, 13)
    wide = rope_loop.stem_turn(
        half_width=0.55, half_height=high, direction=places, tree_diameter=0.3
    )
    tall = rope_loop.stem_turn(
        half_width=high, half_height=0.55, direction=places + np.pi / 2, tree_diameter=0.3
    )
    assert tall == pytest.approx(wide)


def test_stem_with_no_room_for_a_neighbour_takes_half_a_turn():
    alone = rope_loop.stem_turn(half_width=0.2, half_height=0.18, direction=1, tree_diameter=0.3)
    assert alone == np.pi


def test_hand_estimate_at_the_top_is_on_the_safe_side():
    highs = np.linspace(0.2, 0.54, 10)
    turns = rope_loop.stem_turn(half_width=0.55, half_height=highs, direction=0, tree_diameter=0.3)
    assert np.all(np.sin(turns / 2) > 0.3 / (2 * 0.55**2 / highs - 0.3))


def test_every_demand():
    push, drag = 14e6 * by_hand.circle(0.125), 3 * 300 * 9.81
    left = np.exp(-0.28 * np.radians(240))
    bundle_pull = 7 * (drag - 0.8 * 300 * 9.81) / (1 - left + 0.8 * (1 + left) * np.sqrt(0.75))
    expected = {
        "Grip on one stem": drag,
        "Grip on the bundle": 7 * drag,
        "Stems fit outline": 7 * by_hand.circle(0.3),
        "Rope tension": push / (1 + 0.96 + 0.96**2 + 0.96**3),
        "Rod force": bundle_pull * sum(0.96**-fall for fall in range(4)),
        "Sheave diameter": 21 * 0.016,
        "Breaking force suits steel": 150e3,
        "Stroke time": by_hand.circle(0.125) * 0.5 / (0.85 * 5e-4),
    }
    expected |= by_hand.cylinder(
        bore=0.125, pressure=14e6, rod=0.063, working=push, stroke=0.5, stalls=False
    )
    expected |= by_hand.joint(
        "Cylinder pin", pin=0.06, bush=0.06, lug=0.03, outside=0.12, working=push
    )
    by_hand.assert_demands(rope_loop.design(FULL).checks, expected)


def test_outline_holds_what_a_honeycomb_would():
    hexagon = 6 * 0.15**2 * np.tan(np.pi / 6)
    stems = np.pi * 0.55 * 0.4 / hexagon
    assert rope_loop.design(BRIEF).checks["Stems fit outline"].utilisation == pytest.approx(
        7 / stems
    )


def test_one_stem_may_fill_its_outline():
    single = BRIEF.changed(trees=1, half_width=0.15, half_height=0.15)
    assert rope_loop.design(single).checks["Stems fit outline"].passed


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({}, []),
        ({"trees": 9}, ["Stems fit outline"]),
        ({"sheave_diameter": 0.3}, ["Sheave diameter"]),
        ({"rope_diameter": 0.009}, ["Breaking force suits steel"]),
        ({"breaking_force": 120e3}, ["Rope tension"]),
        ({"breaking_force": 60e3, "safety_factor": 1.3}, ["Rope tension"]),
        ({"rod_diameter": 0.05}, ["Rod buckling"]),
        ({"closed_length": 0.7}, ["Stroke fits closed length"]),
        ({"rod_pin_diameter": 0.05}, ["Cylinder pin bending"]),
        ({"allowed_time": 10}, ["Stroke time"]),
    ],
)
def test_each_part_can_fail(change, failed):
    assert [c.name for c in rope_loop.design(FULL.changed(**change)).checks.failed] == failed


def test_sheaves_are_listed_until_both_diameters_are_given():
    loop = rope_loop.design(BRIEF.changed(rope_diameter=0.016))
    assert "the size of the sheaves (needs sheave_diameter)" in loop.not_checked


def test_stem_larger_than_the_bundle_is_refused():
    with pytest.raises(ValueError, match="tree_diameter must fit"):
        rope_loop.design(BRIEF.changed(tree_diameter=0.9))


def test_upper_stems_do_not_borrow_the_grip_of_a_rough_bunk():
    smooth = FULL.changed(wood_friction=0.3, bore=0.125)
    loop = rope_loop.design(smooth.changed(bunk_friction=1))
    pull, wrap = loop.available_pull, np.radians(240)
    end = pull * np.exp(-0.28 * wrap)
    on_wood = pull - end + 0.3 * ((pull + end) * np.sin(wrap / 2) + 7 * 300 * 9.81)
    assert loop.checks["Grip on the bundle"].capacity == pytest.approx(on_wood)
    assert not loop.checks["Grip on the bundle"].passed


def test_packing_of_a_few_stems_is_listed():
    items = rope_loop.design(FULL).not_checked
    assert any("whether so few stems pack into the outline" in item for item in items)
