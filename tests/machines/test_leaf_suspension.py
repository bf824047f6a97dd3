import numpy as np
import pytest
from scipy.integrate import quad

from forestmech.machines.leaf_suspension import LeafSpringBrief, design
from tests.by_hand import assert_demands

BRIEF = LeafSpringBrief(
    length=[1.0, 0.7, 0.4],
    thickness=[0.009, 0.008, 0.007],
    free_radius=[2.2, 1.9, 1.7],
    width=0.06,
    elastic_modulus=210e9,
    static_load=3e3,
    dynamic_factor=2,
    allowable_static_stress=490e6,
    allowable_peak_stress=980e6,
)
SECTION_MODULI = BRIEF.width * np.array(BRIEF.thickness) ** 2 / 6


def failures(**changes):
    return [check.name for check in design(BRIEF.changed(**changes)).checks.failed]


def test_sound_spring_passes():
    assert design(BRIEF).passed


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"allowable_static_stress": 400e6}, "Stress from the static load"),
        ({"static_load": 3.7e3, "dynamic_factor": 1.5}, "Stress from the static load"),
        ({"allowable_peak_stress": 700e6}, "Total stress at peak load"),
        ({"dynamic_factor": 3}, "Total stress at peak load"),
        ({"free_radius": [3, 1.9, 0.8]}, "Total stress at peak load"),
        ({"length": [1.0, 0.45, 0.4], "dynamic_factor": 1.5}, "Static stress at a tip"),
        ({"length": [1.0, 0.5, 0.4], "dynamic_factor": 2.2}, "Total stress at a tip"),
    ],
)
def test_each_check_fails_for_its_own_cause(changes, name):
    assert failures(**changes) == [name]


def along_the_arm(brief):
    """Return the greatest static and total stress at each of many sections, eye to bolt."""
    length, h, radius = map(np.array, (brief.length, brief.thickness, brief.free_radius))
    x = np.linspace(0, length[0] / 2, 20_001)[1:, None]
    present = length / 2 > length[0] / 2 - x
    rigidity = present * 210e9 * brief.edge_factor * brief.width * h**3 / 12

    def stress(load):
        # The leaves' moments, each from its own change of curvature, carry the eye's reaction.
        curvature = ((rigidity / radius).sum(1) - load / 2 * x[:, 0]) / rigidity.sum(1)
        return present * 210e9 * h / 2 * (1 / radius - curvature[:, None])

    load = brief.static_load
    total = np.maximum(abs(stress(0)), abs(stress(brief.dynamic_factor * load)))
    return (stress(load) - stress(0)).max(1), total.max(1), present.all(1)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"edge_factor": 0.85, "length": [1.0, 0.5, 0.4]},
        {"length": [1.0, 0.3, 0.7]},
        {"length": [1.0, 0.6, 0.6]},
        {"length": [1.0, 1.0, 0.4], "thickness": [0.007, 0.009, 0.008]},
        {"free_radius": [9, 0.8, 2], "length": [1.0, 0.9, 0.4], "static_load": 1500},
    ],
)
def test_every_demand_by_hand(changes):
    brief = BRIEF.changed(**changes)
    static, total, whole_pack = along_the_arm(brief)
    expected = {
        "Stress from the static load": static[whole_pack].max(),
        "Total stress at peak load": total[whole_pack].max(),
        "Static stress at a tip": static[~whole_pack].max(),
        "Total stress at a tip": total[~whole_pack].max(),
    }
    assert_demands(design(brief).checks, expected, rel=1e-3)


def test_tips_have_the_limits_of_the_bolt():
    assert [check.capacity for check in design(BRIEF).checks] == [490e6, 980e6] * 2


def test_main_leaf_alone_gets_no_relief_from_assembly():
    spring = design(BRIEF)
    assert spring.static_tip_stress[:2] == pytest.approx([0, 1500 * 0.15 / SECTION_MODULI[0]])
    assert spring.peak_tip_stress[1] == pytest.approx(2 * spring.static_tip_stress[1])


def test_leaves_that_all_reach_the_eyes_have_no_tip_to_fail():
    assert design(BRIEF.changed(length=[1.0] * 3)).peak_tip_stress == (0, 0, 0)


@pytest.mark.parametrize("radius", [1.1, 1.68, 1.7, 2.3])
def test_leaves_of_one_radius_have_no_assembly_stress(radius):
    assert design(BRIEF.changed(free_radius=[radius] * 3)).assembly_stress == (0, 0, 0)


def test_long_step_is_softer_than_any_trapezoid():
    spring = design(BRIEF.changed(length=[1.0, 0.3, 0.3], thickness=[0.008] * 3))
    assert spring.shape_factor == pytest.approx(3 * 0.7**3 + (1 - 0.7**3))


def test_leaf_that_bears_only_at_its_tip_is_worse_off_and_is_listed():
    spring = design(BRIEF.changed(length=[1.0, 0.5], thickness=[0.009] * 2, free_radius=[2] * 2))
    # Two cantilevers deflect alike where the short one ends.
    tip_force = 1500 * (3 * 0.5 - 0.25) / (4 * 0.25)
    assert tip_force * 0.25 / SECTION_MODULI[0] == pytest.approx(1.25 * spring.static_stress[1])
    assert any("only at their tips" in cause for cause in spring.checks.not_checked)


def test_one_leaf_is_a_simply_supported_beam():
    spring = design(BRIEF.changed(length=[1.0], thickness=[0.01], free_radius=[2.0]))
    assert spring.second_moment == pytest.approx(5e-9, rel=1e-9, abs=0)
    assert spring.static_deflection == pytest.approx(3e3 / (48 * 210e9 * 5e-9))
    assert spring.static_stress == pytest.approx([750e6])
    assert spring.peak_stress == pytest.approx([1500e6])
    assert (spring.shape_factor, spring.assembled_radius) == pytest.approx((1, 2))
    assert spring.free_camber == pytest.approx(0.5**2 / (2 * 2))


def test_work_of_the_load_is_the_strain_energy_of_the_pack():
    def energy_per_length(x):
        leaves = zip(BRIEF.thickness, BRIEF.length, strict=True)
        inertia = sum(BRIEF.width * h**3 / 12 for h, length in leaves if length / 2 > x)
        return (1.5e3 * (0.5 - x)) ** 2 / (2 * 210e9 * inertia)

    half, _ = quad(energy_per_length, 0, 0.5, points=[0.2, 0.35])
    spring = design(BRIEF)
    assert 3e3 * spring.static_deflection / 2 == pytest.approx(2 * half)
    assert spring.rate * spring.static_deflection == pytest.approx(3e3)
    assert 1 < spring.shape_factor < 1.5


def test_stresses_balance_the_moment_at_the_bolt():
    spring = design(BRIEF)
    assert SECTION_MODULI @ spring.static_stress == pytest.approx(3e3 / 4)
    assert SECTION_MODULI @ spring.peak_stress == pytest.approx(6e3 / 4)
    assert SECTION_MODULI @ spring.assembly_stress == pytest.approx(0, abs=1e-9)


def test_leaves_share_one_curvature_at_peak_load():
    bent = 2 * np.array(design(BRIEF).peak_stress) / (210e9 * np.array(BRIEF.thickness))
    curvature = 1 / np.array(BRIEF.free_radius) - bent
    assert curvature == pytest.approx(curvature[0])


def test_rounded_edges_act_as_a_narrower_leaf():
    rolled, narrow = design(BRIEF.changed(edge_factor=0.85)), design(BRIEF.changed(width=0.051))
    assert rolled.rate == pytest.approx(narrow.rate)
    assert rolled.shape_factor == pytest.approx(narrow.shape_factor)
    assert rolled.peak_stress == pytest.approx(narrow.peak_stress)


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
def test_leaf_bent_backwards_is_checked_with_no_load():
    spring = design(BRIEF.changed(thickness=[0.008] * 3, free_radius=[50, 1, 1], static_load=500))
    unloaded = -spring.assembly_stress[0]
    assert unloaded > max(map(abs, spring.peak_stress))
    assert spring.checks["Total stress at peak load"].demand == unloaded


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"length": [1.0, 0.7]}, "got 2 in length, 3 in thickness, 3 in free_radius"),
        ({"length": [0.4, 0.7, 1.0]}, r"main leaf comes first.*got length=0\.7"),
        ({"dynamic_factor": 0.5}, r"dynamic_factor must be at least 1; got 0\.5"),
    ],
)
def test_impossible_brief_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        BRIEF.changed(**changes)


@pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")
@pytest.mark.parametrize("spacing", [0.12, 0.5])
def test_held_spring_is_two_cantilevers_from_the_edges_of_the_grip(spacing):
    def curvature_times_arm(x):
        leaves = zip(BRIEF.thickness, BRIEF.length, strict=True)
        inertia = sum(BRIEF.width * h**3 / 12 for h, length in leaves if length / 2 > 0.5 - x)
        return 1.5e3 * x / (210e9 * inertia) * x

    lift, _ = quad(curvature_times_arm, 0, 0.5 - spacing / 2, points=[0.15, 0.3])
    spring = design(BRIEF.changed(u_bolt_spacing=spacing, rigid_share=1))
    assert spring.static_deflection == pytest.approx(lift)
    assert spring.free_rate == design(BRIEF).rate
    assert spring.peak_stress == design(BRIEF).peak_stress


def test_u_bolts_are_listed_if_omitted_and_hold_half_if_their_grip_is():
    assert any("(needs u_bolt_spacing)" in gap for gap in design(BRIEF).not_checked)
    spring = design(BRIEF.changed(u_bolt_spacing=0.12))
    assert spring.rigid_length == pytest.approx(0.06)
    assert [(item.key, item.value) for item in spring.checks.assumed] == [("rigid_share", 0.5)]
    assert design(BRIEF.changed(u_bolt_spacing=0.12, rigid_share=0)).rate == spring.free_rate


def test_every_leaf_must_reach_both_u_bolts():
    assert failures(u_bolt_spacing=0.4) == []
    assert failures(length=[1.0, 0.7, 0.39], u_bolt_spacing=0.4) == ["U-bolts fit leaves"]
    with pytest.raises(ValueError, match="u_bolt_spacing must be less than the main leaf's 1 m"):
        BRIEF.changed(u_bolt_spacing=120)


def test_shape_factor_is_the_packs_own_whatever_holds_it():
    reach = dict(length=[1.0, 0.7, 0.4], thickness=[0.008] * 3, free_radius=[2.0] * 3)
    held = design(BRIEF.changed(**reach, u_bolt_spacing=0.2, rigid_share=1))
    assert held.shape_factor == pytest.approx(3 * 0.3**3 + 1.5 * (0.6**3 - 0.3**3) + 1 - 0.6**3)
    assert "the travel, its stop and the ride" in held.not_checked
