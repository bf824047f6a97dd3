import math

import numpy as np
import pytest
from scipy.optimize import brentq

from forestmech.elements import cylinder
from forestmech.machines import grapple
from tests import by_hand

TREE = {
    "tree_mass": 2250,
    "drag_coefficient": 2.5,
    "carried_share": 0.5,
    "acceleration": 0.78 * 9.81,
    "slope": math.radians(18),
}
BRIEF = grapple.GrappleBrief(
    **TREE,
    friction=0.8,
    wrap_angle=math.radians(40),
    normal_arm=0.35,
    tangential_arm=0.08,
    rod_arm=0.075,
    section_normal_arm=0.24,
    section_tangential_arm=0.05,
    section_angle=0.38,
    box_depth=0.1,
    box_width=0.082,
    flange_thickness=0.008,
    web_thickness=0.006,
    weld_leg=0.005,
    yield_strength=355e6,
    safety_factor=1.5,
    allowable_weld_shear=100e6,
    pressure=12e6,
    flow=1e-3,
    volumetric_efficiency=0.85,
    rod_area_ratio=0.16,
    stroke=0.11,
)
BUILT = BRIEF.changed(
    box_depth=0.13,
    box_width=0.13,
    closed_length=0.45,
    allowed_time=2,
    rod_pin_diameter=0.05,
    rod_bush_width=0.05,
    rod_lug_width=0.025,
    rod_lug_diameter=0.1,
    pivot_diameter=0.07,
    pivot_bush_width=0.07,
    pivot_lug_width=0.035,
    pivot_lug_diameter=0.14,
)

pytestmark = pytest.mark.filterwarnings("ignore::forestmech.declarations.UnusualValueWarning")


def design(**changes):
    return grapple.design(BRIEF.changed(**changes))


def built(**changes):
    return grapple.design(BUILT.changed(**changes))


def failures(**changes):
    return [check.name for check in built(**changes).checks.failed]


def contact(wrap_angle):
    """Return one arm's contact on a stem of unit radius, and the normal and tangent there.

    The frame touches the stem at (0, 1, 0), and z runs along the stem.
    """
    point = np.array([math.cos(wrap_angle), -math.sin(wrap_angle), 0])
    return point, -point, np.cross([0, 0, 1], point)


def test_normal_force_of_the_manuals_grapple():
    assert round(grapple.drag_normal_force(**TREE, friction=0.8), -2) == 21_500


def test_work_of_the_pull_goes_into_speed_height_and_the_crowns_drag():
    rng = np.random.default_rng(1)
    mass, drag, share, acceleration, slope = rng.uniform(
        [100, 0.5, 0, 0, 0], [3000, 3, 1, 8, 0.5], (50, 5)
    ).T
    time = 2
    speed, distance = acceleration * time, acceleration * time**2 / 2
    gained = mass * speed**2 / 2 + mass * 9.81 * distance * np.sin(slope)
    on_level_ground = drag * (1 - share) * mass * 9.81 * distance
    pull = grapple.drag_force(
        tree_mass=mass,
        drag_coefficient=drag,
        carried_share=share,
        acceleration=acceleration,
        slope=slope,
    )
    assert pull * distance == pytest.approx(gained + on_level_ground)


def test_gentle_descent_eases_the_pull_and_a_steep_one_is_refused():
    steady = TREE | {"acceleration": 0, "drag_coefficient": 1}
    assert grapple.drag_force(**steady | {"slope": -math.asin(0.25)}) == pytest.approx(
        2250 * 9.81 / 4
    )
    with pytest.raises(ValueError, match=r"held back, not dragged; got slope=-0\.6"):
        grapple.drag_force(**steady | {"slope": -0.6})


def test_friction_at_three_contacts_just_carries_the_pull():
    friction = np.array([0.3, 0.8, 1.5])
    normal = grapple.drag_normal_force(**TREE, friction=friction)
    assert 3 * friction * normal == pytest.approx(grapple.drag_force(**TREE))


def test_slope_in_degrees_is_refused_with_a_hint():
    with pytest.raises(ValueError, match=r"slope must be .* rad; got 18.*math\.radians\(18\)"):
        grapple.drag_normal_force(**TREE | {"slope": 18}, friction=0.8)


@pytest.mark.parametrize("angle", [0.05, 0.5, 1.5])
def test_thrust_of_an_arm_passes_through_the_frame_contact(angle):
    point, normal, tangent = contact(angle)
    thrust = 1e3 * normal + grapple.tangential_force(normal_force=1e3, wrap_angle=angle) * tangent
    assert np.cross(point - [0, 1, 0], thrust) == pytest.approx(0, abs=1e-9)


def test_carried_load_is_the_weight_at_rest_and_doubles_at_one_g():
    load = grapple.carried_load(tree_mass=1000, carried_share=0.4, acceleration=[0, 9.81])
    assert load == pytest.approx([3924, 7848])


@pytest.mark.parametrize(("angle", "load"), [(0.2, 500), (0.9, 0), (0.5, 5000)])
def test_frame_reaction_keeps_the_stem_in_equilibrium(angle, load):
    _, normal, tangent = contact(angle)
    right = 1000 * normal + 300 * tangent
    left = right * [-1, 1, 1]
    reaction = grapple.frame_reaction(
        normal_force=1000, tangential_force=300, wrap_angle=angle, carried_load=load
    )
    assert right + left - [0, load + reaction, 0] == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("tangential_arm", [0.08, 0, -0.08])
def test_rod_force_leaves_no_moment_about_the_pivot(tangential_arm):
    # Axes: x along the friction and y along the normal force, from the pivot.
    stem = np.cross([0.35, tangential_arm, 0], [12e3, 21.5e3, 0])
    rod = grapple.rod_force(
        normal_force=21.5e3,
        tangential_force=12e3,
        normal_arm=0.35,
        tangential_arm=tangential_arm,
        rod_arm=0.075,
    )
    assert stem + np.cross([0, 0.075, 0], [rod, 0, 0]) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("angle", [-0.6, 0, 0.38, 1.2])
@pytest.mark.parametrize("tangential_arm", [0.05, -0.05])
def test_arm_loads_are_the_contact_force_and_its_moment_in_the_sections_axes(angle, tangential_arm):
    force = np.array([12e3, 21.5e3, 17.3e3])
    moment = np.cross([0.24, tangential_arm, 0], force)
    along = np.array([math.cos(angle), math.sin(angle), 0])
    across = np.cross([0, 0, 1], along)
    loads = grapple.arm_loads(
        tangential_force=force[0],
        normal_force=force[1],
        lengthwise_force=force[2],
        normal_arm=0.24,
        tangential_arm=tangential_arm,
        section_angle=angle,
    )
    assert (loads.axial_force, loads.shear_force) == pytest.approx((force @ along, force @ across))
    assert (loads.moment, loads.lateral_moment) == pytest.approx((moment[2], -moment @ across))
    assert -loads.torque == pytest.approx(moment @ along)


@pytest.mark.parametrize("angle", [0, 1, np.pi / 2, np.pi])
def test_slipping_arm_has_no_moment_about_its_pivot(angle):
    normal = grapple.slipping_normal_force(
        rod_force=1e5,
        friction=0.8,
        friction_angle=angle,
        normal_arm=0.35,
        tangential_arm=0.08,
        rod_arm=0.075,
    )
    force = normal * np.array([0.8 * math.cos(angle), 1, 0.8 * math.sin(angle)])
    assert np.cross([0.35, 0.08, 0], force)[2] == pytest.approx(1e5 * 0.075)


def test_manuals_grapple_holds_with_the_next_bore_up_but_its_root_is_too_weak():
    result = design()
    assert (round(result.normal_force, -2), result.bore) == (21_500, 0.125)
    assert [c.name for c in result.checks.failed] == ["Arm root bending", "Weld shear at root"]
    assert built().passed


def section_loads(cases, point, angle, rod=(0, 0, 0), rod_point=(0, 0, 0)):
    """Return the greatest loads at a point, with x along the friction and y along the normal."""
    along = np.array([math.cos(angle), math.sin(angle), 0])
    across = np.cross([0, 0, 1], along)
    force = cases + rod
    moment = np.cross(-point, cases) + np.cross(rod_point - point, rod)
    loads = {"axial": force @ along, "shear": force @ across, "lateral_shear": force[:, 2]}
    loads |= {"moment": moment[:, 2], "lateral": moment @ across, "torque": moment @ along}
    return {name: np.abs(load).max() for name, load in loads.items()}


@pytest.mark.parametrize("pulls", [True, False])
def test_every_demand_by_hand(pulls):
    pull = 2250 * 9.81 * (1.25 + 0.78 + math.sin(math.radians(18)))
    normal = pull / 2.4
    dragging = np.array([normal / math.sqrt(3), normal, pull / 3])
    piston = by_hand.circle(0.125) - pulls * by_hand.circle(0.05)
    full, push = 12e6 * piston, 12e6 * by_hand.circle(0.125)
    # The contact is the origin, and the friction round the stem points away from the pivot.
    cut, pivot = np.array([-0.24, -0.05, 0]), np.array([-0.35, -0.08, 0])

    def rod_for(force):
        return np.cross(-pivot, force)[..., 2] / 0.075

    turns = np.linspace(-np.pi, np.pi, 721)
    cone = np.column_stack([0.8 * np.cos(turns), np.ones_like(turns), 0.8 * np.sin(turns)])
    slipping = cone * (full / rod_for(cone))[:, None]
    grown = dragging * full / rod_for(dragging)

    def rod_at(angle):
        return full * np.array([math.cos(angle), math.sin(angle), 0])

    root = math.atan2(0.03, 0.11)
    # Of the two lines through the cut that have the rod's lever arm, one runs towards the pivot.
    bracket = root - np.pi / 2, root - np.pi * pulls
    rod = rod_at(brentq(lambda a: np.cross(cut - pivot, rod_at(a))[2] + full * 0.075, *bracket))
    at_pin, at_pivot = (section_loads(slipping, end, root, rod, cut) for end in (cut, pivot))

    box = {"depth": 0.13, "width": 0.13, "flange": 0.008, "web": 0.006, "leg": 0.005}
    arm = by_hand.box("Arm", **box, working=section_loads(np.vstack([slipping, grown]), cut, 0.38))
    arm["Arm at full pressure"] = arm.pop("Arm bending")
    ends = [
        by_hand.box("Arm root", **box, working=loads, hole=hole)
        for loads, hole in ((at_pin, 0.05), (at_pivot, 0.07))
    ]
    worse = {name: max(end[name] for end in ends) for name in ends[0]}
    worse["Weld shear at root"] = worse.pop("Weld shear")
    own = section_loads(dragging[None], cut, 0.38)
    corner = by_hand.Box(0.13, 0.13, 0.008, 0.006).stresses(
        own["axial"], own["moment"], own["lateral"]
    )
    half = math.hypot(
        at_pivot["shear"] / 2 + at_pivot["torque"] / 0.095,
        at_pivot["axial"] / 2 + at_pivot["lateral"] / 0.095,
    )
    unaided = brentq(lambda n: 0.8 * (3 * n - 1125 * 9.81) - pull, 0, 1e5)
    hoisting = brentq(lambda n: 0.8 * (3 * n - 1125 * 1.78 * 9.81) - pull, 0, 1e5)
    sizes = {"rod_area_ratio": 0.16} if pulls else {"rod_area_ratio": 0, "rod_diameter": 0.05}
    by_hand.assert_demands(
        built(**sizes, wrap_angle=math.pi / 6, bore=0.125).checks,
        {
            "Friction round stem": dragging[0],
            "Lift-off": 1125 * 1.78 * 9.81,
            "Rod force": rod_for(dragging),
            "Rod force unaided": rod_for([0, unaided, 0]),
            "Rod force hoisting": rod_for([0, hoisting, 0]),
            "Stroke time": piston * 0.11 / 0.85e-3,
            "Room between pins": (0.025 + 0.035) / 0.6,
            "Arm stress": sum(corner),
        }
        | by_hand.cylinder(
            bore=0.125, pressure=12e6, rod=0.05, working=full, stroke=0.11, stalls=pulls
        )
        | by_hand.joint(
            "Cylinder pin",
            pin=0.05,
            bush=0.05,
            lug=0.025,
            outside=0.1,
            working=full,
            greatest=push if pulls else None,
        )
        | worse
        | arm
        | by_hand.joint(
            "Pivot pin", pin=0.07, bush=0.07, lug=0.035, outside=0.14, working=2 * half
        ),
    )


def test_full_pressure_is_held_to_the_allowable_stresses():
    checks = built(safety_factor=2).checks
    for name in ("Arm at full pressure", "Arm root bending", "Arm root net section at hole"):
        assert checks[name].capacity == pytest.approx(177.5e6)
    assert checks["Arm root wall shear"].capacity == pytest.approx(177.5e6 / math.sqrt(3))
    assert checks["Weld shear"].capacity == checks["Weld shear at root"].capacity == 100e6
    assert checks["Room for pivot pin hole"].capacity == pytest.approx(0.078)


def test_safety_factor_of_one_does_not_let_the_arm_work_at_yield():
    assert built(safety_factor=1).checks["Arm at full pressure"].capacity < 300e6


def test_check_at_full_pressure_covers_the_trees_forces_grown_to_match():
    result = design()
    assert result.checks["Arm at full pressure"].demand >= result.full_pressure_stress


def test_section_near_the_contact_does_not_hide_a_weak_root():
    result = design(section_normal_arm=0.12, box_depth=0.07, box_width=0.07)
    assert result.checks["Arm at full pressure"].passed
    assert not result.checks["Arm root bending"].passed


@pytest.mark.parametrize("section", [(0.3, 0.06), (0.35, 0.08)])
def test_rod_on_a_tail_bends_the_arm_at_its_pivot(section):
    result = design(section_normal_arm=section[0], section_tangential_arm=section[1])
    in_plane = result.available_force * 0.075 * 0.05 / 337.6e-8
    sideways = result.pivot_moment * 0.041 / 219.4e-8
    assert result.checks["Arm root bending"].demand > in_plane + sideways
    assert result.root_shear_force > result.available_force
    assert "the tail that carries the rod" in result.not_checked


def test_friction_that_would_wedge_the_arm_fails_it():
    assert "Arm at full pressure" in failures(tangential_arm=0.45)


def test_holes_that_run_into_each_other_fail():
    near = {"section_normal_arm": 0.3, "section_tangential_arm": 0.07, "rod_arm": 0.05}
    assert failures(**near, tree_mass=1400, bore=0.125, web_thickness=0.012, box_depth=0.16) == [
        "Room between pins"
    ]


def test_holes_are_listed_until_their_pins_are_given():
    assert "the arm at its holes (needs rod_pin_diameter, pivot_diameter)" in design().not_checked


def test_manuals_bore_of_100_mm_is_too_small():
    assert failures(bore=0.1) == ["Rod force", "Rod force unaided", "Rod force hoisting"]


def test_manuals_wrap_lets_the_tree_slide_out_of_the_next_bore_up():
    def sine_of_lean(wrap):
        point, normal, _ = contact(wrap)
        chord = [0, 1, 0] - point
        return np.cross(chord, normal)[2] / np.linalg.norm(chord)

    wrap = brentq(lambda angle: sine_of_lean(angle) - 0.55, 0.1, 1)
    assert math.degrees(wrap) == pytest.approx(23.27, abs=0.01)
    checks = built(wrap_angle=wrap, bore=0.125).checks
    assert [check.name for check in checks.failed] == ["Rod force unaided", "Rod force hoisting"]
    assert checks["Rod force unaided"].demand == pytest.approx(126.4e3, abs=50)
    assert checks["Rod force unaided"].capacity == pytest.approx(123.7e3, abs=50)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"wrap_angle": 0.2, "tree_mass": 1000, "bore": 0.125}, "Friction round stem"),
        ({"carried_share": 0.9, "tree_mass": 1500, "bore": 0.125}, "Lift-off"),
        ({"tangential_arm": -0.2, "bore": 0.124, "box_depth": 0.2, "box_width": 0.2}, "Rod force"),
        ({"bore": 0.12}, "Rod force hoisting"),
        ({"allowed_time": 1}, "Stroke time"),
        ({"closed_length": 0.31}, "Stroke fits closed length"),
        ({"closed_length": 1.5}, "Rod buckling"),
        ({"rod_pin_diameter": 0.047}, "Cylinder pin bending at stall"),
        ({"web_thickness": 0.005}, "Arm root wall shear"),
        ({"allowable_weld_shear": 60e6}, "Weld shear at root"),
        ({"weld_leg": 0.007}, "Weld leg suits plate"),
        ({"box_width": 0.115}, "Pivot pin pressure"),
    ],
)
def test_each_check_fails_for_its_own_cause(changes, name):
    assert failures(**changes) == [name]


@pytest.mark.parametrize("tangential_arm", [0.08, -0.08])
def test_adopted_bore_is_the_smallest_that_holds_with_and_without_friction(tangential_arm):
    rod_checks = {"Rod force", "Rod force unaided", "Rod force hoisting"}
    for mass in np.random.default_rng(2).uniform(300, 4000, 12):
        case = {"tree_mass": mass, "tangential_arm": tangential_arm}
        smaller = cylinder.STANDARD_BORES[cylinder.STANDARD_BORES.index(design(**case).bore) - 1]
        assert rod_checks.isdisjoint(failures(**case))
        assert not rod_checks.isdisjoint(failures(**case, bore=smaller))


@pytest.mark.parametrize("carried", [0, 10e3, 60e3])
def test_unaided_grip_is_the_least_that_both_seats_and_holds_the_stem(carried):
    def holds(normal):
        seat = grapple.frame_reaction(
            normal_force=normal, tangential_force=0, wrap_angle=0.5, carried_load=carried
        )
        return seat >= 0 and 0.8 * (2 * normal + seat) >= 50e3

    least = grapple.unaided_normal_force(
        drag_force=50e3, carried_load=carried, friction=0.8, wrap_angle=0.5
    )
    assert holds(1.001 * least)
    assert not holds(0.999 * least)


def test_bore_beyond_the_series_is_a_failed_check():
    result = design(pressure=4e5)
    assert result.required_bore > result.bore == 0.5
    assert not result.checks["Rod force"].passed


@pytest.mark.parametrize("angle", [0.2, 0.5, 1.2])
def test_arms_aimed_at_the_frame_lift_with_twice_their_normal_force(angle):
    # A thrust along a chord has the same radial part at both ends of it.
    result = design(wrap_angle=angle)
    assert result.frame_reaction + result.carried_load == pytest.approx(2 * result.normal_force)


def test_lift_off_fails_when_the_frame_would_have_to_pull():
    results = [design(carried_share=share) for share in np.linspace(0, 1, 11)]
    seated = [result.frame_reaction >= 0 for result in results]
    assert [result.checks["Lift-off"].passed for result in results] == seated
    assert set(seated) == {True, False}


def test_arm_square_to_the_normal_force_is_a_plain_cantilever():
    result = design(section_angle=0, section_tangential_arm=0, wrap_angle=math.pi / 6)
    normal = result.normal_force
    assert result.lengthwise_force == pytest.approx(0.8 * normal)
    assert (result.shear_force, result.axial_force) == pytest.approx((normal, normal / 3**0.5))
    assert (result.moment, result.lateral_moment) == pytest.approx((0.24 * normal, 0.192 * normal))
    # The box's properties, worked by hand in centimetres.
    per_newton = 3**-0.5 / 23.2e-4 + 0.24 * 0.05 / 337.589e-8 + 0.192 * 0.041 / 219.373e-8
    assert result.corner_stress == pytest.approx(normal * per_newton, rel=1e-5)
    assert result.weld_stress == pytest.approx(normal * 30.176e-6 / 337.589e-8 / 0.007, rel=1e-5)


def test_stress_at_full_pressure_is_that_of_the_heaviest_tree_that_can_be_held():
    result = design()
    heaviest = design(tree_mass=2250 / result.checks["Rod force"].utilisation, bore=result.bore)
    assert heaviest.rod_force == pytest.approx(result.available_force)
    assert heaviest.corner_stress == pytest.approx(result.full_pressure_stress)


def test_closing_takes_the_time_in_which_the_oil_delivers_the_work():
    result = design()
    assert result.available_force * 0.11 == pytest.approx(12e6 * 0.85e-3 * result.closing_time)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"carried_share": 1, "acceleration": 0, "slope": 0}, "nothing resists dragging"),
        ({"tangential_arm": 0.8}, r"locks itself; got tangential_arm=0\.8, normal_arm=0\.35"),
        ({"web_thickness": 0.05}, r"half the width; got .*web_thickness=0\.05"),
    ],
)
def test_impossible_grapple_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        design(**changes)


def test_jam_on_opening_is_listed():
    assert "arms that jam as they open, or are forced open" in design().not_checked
