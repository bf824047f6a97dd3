import numpy as np
import pytest
from scipy.integrate import simpson

from forestmech.machines import loading_lever
from tests import by_hand

LINKS = {"base_angle": np.radians(75), "pin_distance": 0.3, "base_distance": 0.9}
BRIEF = loading_lever.LoadingLeverBrief(
    tree_mass=1000,
    carried_share=0.5,
    acceleration=2,
    lever_mass=120,
    reach=1.6,
    **LINKS,
    lower_angle=np.radians(-30),
    upper_angle=np.radians(75),
    pressure=14e6,
    flow=5e-4,
    volumetric_efficiency=0.85,
    allowed_time=5,
    depth=0.18,
    width=0.1,
    flange_thickness=0.008,
    web_thickness=0.006,
    hole_factor=1.25,
    weld_factor=1.2,
    allowable_bending=101e6,
)
FULL = BRIEF.changed(
    weld_leg=0.005,
    rod_diameter=0.04,
    rod_pin_diameter=0.03,
    rod_bush_width=0.03,
    rod_lug_width=0.015,
    rod_lug_diameter=0.06,
    pivot_diameter=0.035,
    pivot_bush_width=0.06,
    pivot_lug_width=0.02,
    pivot_lug_diameter=0.07,
)
ANGLES = np.radians(np.linspace(-30, 75, 301))
BASE = 0.9 * np.exp(-1j * np.radians(75))


def unit_moments():
    """Return the moment about the pivot of a rod force of 1 N, from the pins' coordinates."""
    pin = 0.3 * np.exp(1j * ANGLES)
    return (pin.conj() * (pin - BASE)).imag / np.abs(pin - BASE)


def test_work_of_the_cylinder_is_the_rise_of_the_load():
    arm = loading_lever.rod_arm(lever_angle=ANGLES, **LINKS)
    force = loading_lever.rod_force(load=5e3, reach=1.6, lever_angle=ANGLES, rod_arm=arm)
    work = simpson(force, x=loading_lever.cylinder_length(lever_angle=ANGLES, **LINKS))
    assert work == pytest.approx(5e3 * 1.6 * np.ptp(np.sin(ANGLES)))


def test_design_agrees_with_moments_taken_from_coordinates():
    lever = loading_lever.design(BRIEF)
    forces = (500 * 1.6 + 120 * 0.8) * 11.81 * np.cos(ANGLES) / unit_moments()
    assert lever.rod_force == pytest.approx(forces.max(), rel=1e-5)
    assert lever.worst_angle == pytest.approx(ANGLES[forces.argmax()], abs=0.01)
    assert lever.rod_force > max(forces[0], forces[-1])
    assert lever.stroke == pytest.approx(np.ptp(np.abs(0.3 * np.exp(1j * ANGLES) - BASE)))
    at_cradle = lever.available_force * unit_moments().max() / 1.6
    assert lever.stall_moment == pytest.approx(at_cradle * 1.3, rel=1e-5)


def test_heavier_tree_needs_more_force_and_gets_enough():
    masses = np.sort(np.random.default_rng(1).uniform(200, 5000, 8))
    levers = [loading_lever.design(BRIEF.changed(tree_mass=mass)) for mass in masses]
    assert np.all(np.diff([lever.rod_force for lever in levers]) > 0)
    assert all(lever.checks["Rod force"].passed for lever in levers)


def free_bodies(near, bore):
    """Return the rod's, the cradle's and the pivot's force in a lift and in a jam, as vectors.

    Their real parts lie along the lever.
    """
    axis = np.exp(1j * ANGLES)
    rod = (near * axis - BASE) / np.abs(near * axis - BASE) / axis
    down = -11.81j / axis
    cradle = 560 * down
    lifting = rod * -1.6 * cradle.imag / (near * rod.imag)
    stalled = rod * 14e6 * by_hand.circle(bore)
    stump = -1j * stalled.imag * near / 1.6
    return (lifting, cradle, -lifting - cradle - 60 * down), (stalled, stump, -stalled - stump)


@pytest.mark.parametrize(("near", "bore"), [(0.3, 0.063), (0.85, 0.04)])
def test_every_demand(near, bore):
    lift, jam = free_bodies(near, bore)
    needed, push = np.abs(lift[0]).max(), 14e6 * by_hand.circle(bore)
    stroke = np.ptp(np.abs(near * np.exp(1j * ANGLES) - BASE))
    expected = {"Rod force": needed, "Lifting time": by_hand.circle(bore) * stroke / 4.25e-4}
    expected["Cylinder clears pivot"] = 0.035 + max(0.6 * bore, 0.03)
    expected["Lever mass suits steel"] = 7850 * 1.6 * by_hand.Box(0.18, 0.1, 0.008, 0.006).area
    expected |= by_hand.cylinder(
        bore=bore, pressure=14e6, rod=0.04, working=needed, stroke=stroke, eye=0.06
    )
    expected |= by_hand.joint(
        "Cylinder pin", pin=0.03, bush=0.03, lug=0.015, outside=0.06, working=needed, greatest=push
    )
    cases = {"working": lift, "greatest": jam}
    pivot = {case: np.abs(forces[2]).max() for case, forces in cases.items()}
    jammed = {"occasion": "when jammed"}
    expected |= by_hand.joint(
        "Pivot pin", pin=0.035, bush=0.06, lug=0.02, outside=0.07, **pivot, **jammed
    )

    def box(loads):
        sizes = {"depth": 0.18, "width": 0.1, "flange": 0.008, "web": 0.006, "leg": 0.005}
        each = {case: loads(*forces[:2]) for case, forces in cases.items()}
        return by_hand.box("Lever", **sizes, hole=0.03, factor=1.5, **each, **jammed)

    def at(place):
        def loads(rod, cradle):
            sides = np.array([cradle, cradle + rod])[:, place]
            moment = np.abs(cradle.imag[place]).max() * (1.6 - near)
            return {
                "axial": abs(sides.real).max(),
                "shear": abs(sides.imag).max(),
                "moment": moment,
            }

        return box(loads)

    positions = [at(place) for place in range(0, len(ANGLES), 6)]
    expected |= {name: max(found[name] for found in positions) for name in positions[0]}
    expected["Lever web buckling"] = at(slice(None))["Lever web buckling"]
    checks = loading_lever.design(FULL.changed(pin_distance=near, bore=bore)).checks
    by_hand.assert_demands(checks, expected)


@pytest.mark.filterwarnings("ignore:upper_angle")
@pytest.mark.parametrize(("near", "upper"), [(0.3, 75), (0.3, -20), (1.2, -20), (1.2, 60)])
def test_clearance_is_that_of_the_cylinders_nearest_point(near, upper):
    pins = near * np.exp(1j * np.radians(np.linspace(-30, upper, 50)))
    lever = loading_lever.design(FULL.changed(pin_distance=near, upper_angle=np.radians(upper)))
    nearest = np.abs(np.linspace(BASE, pins, 500)).min()
    assert lever.checks["Cylinder clears pivot"].capacity == pytest.approx(nearest, rel=1e-3)


def test_pivot_load_of_forces_in_line():
    loads = loading_lever.pivot_load(rod_force=5e4, load=1e4, rod_lean=[0, np.pi])
    assert loads == pytest.approx([4e4, 6e4])


def test_net_section_is_listed_until_a_pin_is_given():
    gap = "the lever's net section (needs rod_pin_diameter)"
    assert gap in loading_lever.design(BRIEF).not_checked
    lever = loading_lever.design(BRIEF.changed(rod_pin_diameter=0.03))
    assert gap not in lever.not_checked
    assert lever.checks["Lever net section at hole"].passed


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({}, []),
        ({"bore": 0.055}, ["Rod force"]),
        ({"allowed_time": 3}, ["Lifting time"]),
        ({"lever_mass": 40}, ["Lever mass suits steel"]),
        ({"upper_angle": 1.55, "base_angle": 1.45}, ["Cylinder clears pivot"]),
        ({"rod_diameter": 0.032}, ["Rod buckling"]),
        ({"rod_pin_diameter": 0.027}, ["Cylinder pin bending at stall"]),
        ({"pivot_diameter": 0.03}, ["Pivot pin bending when jammed"]),
        ({"pivot_diameter": 0.11, "pivot_lug_diameter": 0.15}, ["Room for pivot pin hole"]),
        (
            {"depth": 0.168, "rod_pin_diameter": 0.08, "rod_lug_diameter": 0.14},
            ["Lever net section at hole when jammed"],
        ),
        ({"depth": 0.165}, ["Lever bending when jammed", "Lever net section at hole when jammed"]),
    ],
)
def test_each_part_can_fail(change, failed):
    assert [c.name for c in loading_lever.design(FULL.changed(**change)).checks.failed] == failed


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"base_angle": 0.3}, "dead centres"),
        ({"base_angle": 2.2}, "dead centres"),
        (
            {"base_angle": np.radians(110), "upper_angle": np.nextafter(np.radians(70), 0) - 1e-15},
            "dead centres",
        ),
        ({"lower_angle": 0.34, "upper_angle": 0.3}, "lower_angle must be below"),
        ({"pin_distance": 1.6}, "less than reach"),
    ],
)
def test_impossible_linkage_is_refused(changes, cause):
    with pytest.raises(ValueError, match=cause):
        loading_lever.design(BRIEF.changed(**changes))
