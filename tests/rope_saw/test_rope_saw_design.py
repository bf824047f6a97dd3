import numpy as np
import pytest
from scipy.optimize import brentq

from forestmech import rope_saw
from tests.by_hand import assert_demands

BRIEF = rope_saw.RopeSawBrief(
    cutting_force=2000,
    speed=20,
    friction=0.8,
    wrap_angle=np.pi,
    pulley_radius=0.3,
    rope_diameter=0.006,
    rope_area=15e-6,
    rope_mass=0.3,
    breaking_force=22e3,
    grip_reserve=1.2,
    safety_factor=6,
    jam_safety_factor=2,
    motor_power=55e3,
    drive_efficiency=0.9,
    end_arc_factor=2,
    section_factor=0.13,
    fill_ratio=0.9,
    take_up_mass=120,
    rope_modulus=100e9,
)
FED = BRIEF.changed(feed_ratio=0.3, pulley_spacing=4, allowed_bow=0.3)
ADOPTED = FED.changed(
    rope_diameter=0.008, rope_area=27e-6, rope_mass=0.4, breaking_force=39e3, take_up_mass=240
)


def test_every_demand_and_capacity():
    grip = np.exp(0.8 * (np.pi - 0.04) * 0.87 / 1.104 * 0.9)
    least = brentq(lambda slack: (1.08 * slack + 2000 - 120) / (slack - 120) - grip, 121, 1e4)
    slack = brentq(lambda slack: slack + 1.08 * slack - 120 - 120 - 120 * 9.81, 0, 1e4)
    checks = rope_saw.design(BRIEF.changed(jam_friction=0.85)).checks
    demands = {
        "Grip": 1.2 * least,
        "Rope in a cut": 1.08 * slack + 2000,
        "Rope in a jam": 60 * 9.81 * np.exp(0.85 * np.pi),
        # Each second the wave stops as much rope as sound runs through.
        "Rope in a dead stop": 1.08 * slack + 2000 + 0.3 * 2236.068 * 20,
        "Pulley diameter": 0.252,
        "Steel fits rope": 15e-6,
        "Breaking force suits steel": 22e3,
        "Rope mass suits steel": 0.11775,
        "Motor power": (2000 + 0.08 * slack) * 20 / 0.9,
    }
    assert_demands(checks, demands, rel=1e-6)
    capacities = [slack, 22e3 / 6, 11e3, 22e3 / 1.2, 0.6, 25.64e-6, 32.4e3, 0.3, 55e3]
    assert [check.capacity for check in checks] == pytest.approx(capacities, rel=1e-3)


def test_demands_that_the_bow_adds_or_changes():
    def cut(entering, angle):
        """Return the pull of 2,000 cutters, each at a small bend of the rope."""
        return (entering - 160) * ((1 + 2 * np.sin(angle / 2000) / 0.3) ** 2000 - 1)

    slack = (240 * 9.81 + 320) / 2.08
    floor = brentq(lambda slack: cut(1.08 * slack, np.arctan(0.15)) - 2000, 200, 1e4)
    angle = brentq(lambda angle: cut(1.08 * slack, angle) - 2000, 0, 1)
    checks = rope_saw.design(ADOPTED).checks
    assert checks["Bow"].demand == pytest.approx(floor, rel=1e-3)
    assert checks["Bow"].capacity == pytest.approx(slack)
    jam = 120 * 9.81 * np.exp(0.8 * (np.pi + angle))
    assert checks["Rope in a jam"].demand == pytest.approx(jam, rel=1e-4)
    assert (checks["Room for pulleys"].demand, checks["Room for pulleys"].capacity) == (0.6, 4)


@pytest.mark.parametrize(
    ("brief", "failed"),
    [
        (FED, ["Bow"]),
        (FED.changed(take_up_mass=240), ["Rope in a jam"]),
        (ADOPTED, []),
        (ADOPTED.changed(feed_ratio=0.35), ["Bow"]),
        (ADOPTED.changed(pulley_spacing=4.5), ["Bow"]),
        (ADOPTED.changed(allowed_bow=0.25), ["Bow"]),
        (ADOPTED.changed(pulley_spacing=1, pulley_radius=0.55), ["Room for pulleys"]),
    ],
)
def test_verdict_with_the_bow(brief, failed):
    assert [check.name for check in rope_saw.design(brief).checks.failed] == failed


@pytest.mark.parametrize(("ratio", "governing"), [(0.15, "Grip"), (0.3, "Bow")])
def test_required_mass_reaches_the_higher_floor(ratio, governing):
    saw = rope_saw.design(ADOPTED.changed(feed_ratio=ratio, take_up_mass=None))
    assert saw.passed
    assert saw.checks[governing].utilisation == pytest.approx(1)


@pytest.mark.parametrize(("allowed", "depth"), [(0.2, 0.2), (None, 0.3), (1, 0.6)])
def test_bow_stays_within_its_room_and_below_the_returning_branch(allowed, depth):
    saw = rope_saw.design(ADOPTED.changed(feed_ratio=0.5, allowed_bow=allowed, take_up_mass=None))
    assert saw.bow_depth == pytest.approx(depth)
    assert ("allowed_bow" in [guess.key for guess in saw.checks.assumed]) == (allowed is None)


@pytest.mark.parametrize("key", ["feed_ratio", "pulley_spacing"])
def test_bow_that_cannot_be_found_heads_what_is_not_checked(key):
    saw = rope_saw.design(FED.changed(**{key: None}))
    assert "bow" in saw.not_checked[0]
    assert saw.not_checked[0].endswith(f"(needs {key})")
    assert "Bow" not in [check.name for check in saw.checks]


def snagged(speed, tight, slipping, links=40):
    """Step a chain of masses and springs between a snag and a drive. Return its greatest pull."""
    mass, rate = 0.4, 2.7e6
    # One link to a step carries a wave without spreading it.
    tick = np.sqrt(mass / rate)
    pulls, speeds = np.full(links, tight), np.full(links + 1, float(speed))
    speeds[0], greatest = 0, tight
    for _ in range(20 * links):
        # The drive keeps its speed, unless that would take more than it can hold.
        speeds[-1] = min(speed, speeds[-2] + (slipping - pulls[-1]) / (rate * tick))
        pulls += rate * tick * np.diff(speeds)
        speeds[1:-1] += tick * np.diff(pulls) / mass
        greatest = max(greatest, pulls.max())
    return greatest


@pytest.mark.parametrize(("speed", "is_exact"), [(20, True), (10, True), (7, True), (4, False)])
def test_dead_stop_covers_the_echoes_of_its_wave(speed, is_exact):
    saw = rope_saw.design(ADOPTED.changed(speed=speed))
    greatest = snagged(speed, saw.tight_tension, saw.jam_tension)
    assert saw.jam_tension < greatest <= saw.dead_stop_tension * (1 + 1e-9)
    assert (greatest == pytest.approx(saw.dead_stop_tension)) == is_exact


def test_slow_saw_that_an_echo_would_break_fails():
    rope = {"speed": 15, "take_up_mass": 460, "jam_safety_factor": 1.2}
    saw = rope_saw.design(ADOPTED.changed(**rope))
    assert snagged(15, saw.tight_tension, saw.jam_tension) > ADOPTED.breaking_force
    assert [check.name for check in saw.checks.failed] == ["Rope in a dead stop"]


def test_cut_off_the_middle_bows_less_and_takes_less_rope():
    saw = rope_saw.design(ADOPTED)
    rising = np.linspace(0.01, 1.99, 100) * saw.bow_angle
    falling = 2 * saw.bow_angle - rising
    depth = 4 / (1 / np.tan(rising) + 1 / np.tan(falling))
    taken = depth / np.sin(rising) + depth / np.sin(falling) - 4
    assert depth.max() == pytest.approx(saw.bow_depth, rel=1e-3)
    assert taken.max() == pytest.approx(saw.bow_length, rel=1e-3)
    assert any("off the middle of the span" in gap for gap in saw.not_checked)


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
@pytest.mark.parametrize(
    "change",
    [
        {"feed_ratio": 30},
        {"allowed_bow": 3e-4},
        {"pulley_spacing": 4000},
        {"take_up_mass": 0.24},
        {"take_up_mass": 1e-18, "loss_factor": 1},
    ],
)
def test_slip_of_a_unit_in_the_feed_is_a_failed_check(change):
    assert not rope_saw.design(ADOPTED.changed(**change)).checks["Bow"].passed


def test_ordinary_lining_needs_a_weight_that_overloads_the_rope():
    grip = np.exp(0.25 * (np.pi - 0.04) * 0.87 / 1.0325 * 0.9)
    least = brentq(lambda slack: (1.08 * slack + 1880) / (slack - 120) - grip, 121, 1e4)
    saw = rope_saw.design(BRIEF.changed(friction=0.25, take_up_mass=None))
    assert saw.required_mass == pytest.approx((2.08 * 1.2 * least - 240) / 9.81)
    assert not saw.checks["Rope in a cut"].passed


def test_brief_without_andreevs_factors_gets_no_ideal_rope():
    omitted = ("end_arc_factor", "section_factor", "fill_ratio")
    plain = {key: value for key, value in vars(BRIEF).items() if key not in omitted}
    saw = rope_saw.design(rope_saw.RopeSawBrief(**plain | {"take_up_mass": 51}))
    assert saw.slip_margin == pytest.approx(0.56, abs=0.01)
    assert not saw.checks["Grip"].passed


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
@pytest.mark.parametrize("mass", [None, 120, 1e5])
@pytest.mark.parametrize("change", [{"friction": 0.02}, {"loss_factor": 7}, {"wrap_angle": 0.03}])
def test_drive_that_grips_at_no_tension_fails_its_grip(change, mass):
    saw = rope_saw.design(BRIEF.changed(take_up_mass=mass, **change))
    assert (saw.slip_margin, saw.checks["Grip"].passed) == (0, False)


@pytest.mark.parametrize(
    ("change", "gap"),
    [
        ({"jam_friction": None}, "a jam at a higher friction"),
        ({"rope_modulus": None}, "a dead stop of a stiffer rope (needs rope_modulus)"),
        ({"section_factor": 0}, "the grip that a wire rope loses by its stiffness"),
        ({"wrap_angle": 4}, "the guide pulleys that so much wrap needs"),
    ],
)
@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_gap_is_listed_only_where_it_opens(change, gap):
    whole = BRIEF.changed(jam_friction=0.85)
    before, after = (rope_saw.design(b).not_checked for b in (whole, whole.changed(**change)))
    assert after == (*before, gap)


def test_required_mass_uses_the_grip_fully():
    saw = rope_saw.design(BRIEF.changed(take_up_mass=None))
    assert saw.take_up_mass == saw.required_mass
    assert saw.checks["Grip"].utilisation == pytest.approx(1)
    assert saw.slack_tension == pytest.approx(1.2 * saw.least_slack_tension)
    assert saw.passed


def test_without_a_reserve_the_rope_is_on_the_point_of_slip():
    saw = rope_saw.design(BRIEF.changed(take_up_mass=None, grip_reserve=1))
    ratio = (saw.tight_tension - 120) / (saw.slack_tension - 120)
    assert ratio == pytest.approx(np.exp(0.8 * saw.effective_wrap))
    assert saw.slip_margin == pytest.approx(1)


def test_motor_supplies_the_cut_and_the_losses():
    saw = rope_saw.design(BRIEF)
    assert 0.9 * saw.power == pytest.approx((2000 + 0.08 * saw.slack_tension) * 20)
    assert saw.torque * 20 / 0.3 == pytest.approx(0.9 * saw.power)


def test_at_rest_two_branches_carry_the_weight():
    saw = rope_saw.design(BRIEF)
    assert 2 * saw.initial_stress * 15e-6 == pytest.approx(120 * 9.81)
    assert saw.jam_tension == pytest.approx(588.6 * 12.345, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"take_up_mass": 110}, "Grip"),
        ({"friction": 0.5}, "Grip"),
        ({"safety_factor": 9}, "Rope in a cut"),
        ({"take_up_mass": 200}, "Rope in a jam"),
        ({"jam_friction": 1}, "Rope in a jam"),
        ({"rope_modulus": 140e9}, "Rope in a dead stop"),
        (
            {"rope_modulus": None, "speed": 30, "motor_power": 90e3, "take_up_mass": 130},
            "Rope in a dead stop",
        ),
        ({"jam_safety_factor": 1, "jam_friction": 1.13}, "Rope in a dead stop"),
        (
            {
                "pulley_ratio": 11,
                "pulley_radius": 0.08,
                "rope_diameter": 0.008,
                "take_up_mass": None,
            },
            "Pulley diameter",
        ),
        ({"motor_power": 45e3}, "Motor power"),
        ({"pulley_radius": 0.12, "take_up_mass": None}, "Pulley diameter"),
        ({"pulley_ratio": 72, "pulley_radius": 0.2}, "Pulley diameter"),
        ({"rope_area": 27e-6, "speed": 15}, "Steel fits rope"),
        ({"breaking_force": 33e3}, "Breaking force suits steel"),
        ({"rope_mass": 0.1}, "Rope mass suits steel"),
    ],
)
def test_each_check_can_fail_alone(change, name):
    assert [check.name for check in rope_saw.design(BRIEF.changed(**change)).checks.failed] == [
        name
    ]


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_weight_too_light_to_drive_the_idle_rope_is_a_failed_check():
    saw = rope_saw.design(BRIEF.changed(take_up_mass=0.5))
    assert (saw.slip_margin, saw.checks["Grip"].passed) == (0, False)


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_mistyped_friction_on_an_ideal_rope_is_a_failed_check():
    saw = rope_saw.design(BRIEF.changed(friction=800, section_factor=0))
    assert not saw.checks["Rope in a jam"].passed


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"jam_friction": 0.5}, "jam_friction must be at least friction"),
        ({"motor_power": 0}, "motor_power must be greater than 0"),
    ],
)
def test_impossible_brief_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        rope_saw.design(BRIEF.changed(**change))


@pytest.mark.parametrize("words", ["surge of the slack side", "sag towards the bow"])
def test_what_the_steady_model_leaves_out_is_listed(words):
    assert any(words in gap for gap in rope_saw.design(ADOPTED).not_checked)
