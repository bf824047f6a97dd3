"""The grapple's design procedure."""

from dataclasses import dataclass, field

import numpy as np

from forestmech.elements import section
from forestmech.inputs import require
from forestmech.machines._gripping_arm import _pivot_checks, _room_between_pins
from forestmech.machines.grapple import _arm, _forces
from forestmech.machines.grapple._brief import GrappleBrief
from forestmech.parts.load_cases import LoadCases
from forestmech.procedures import procedure
from forestmech.quantities import (
    Area,
    Duration,
    Force,
    Length,
    Moment,
    SecondMoment,
    SignedForce,
    Stress,
)
from forestmech.results import Check, Checks, Result, step

_NOT_CHECKED = (
    "side loads in a turn or across a slope, braking downhill, and a moment from the tree",
    "bark with more or less friction than given",
    "arms that jam as they open, or are forced open",
    "room for the stem, the cylinder and the arms' travel, and the smallest stem",
    "the frame, the bosses, thrust along the pivot, and extra stress at curves, holes and welds",
)


@dataclass(frozen=True, kw_only=True)
class GrappleDesign(Result):
    """The values and checks of a grapple. It ``has_tail`` if the rod acts behind the pivot."""

    drag_force: Force = step("Pull along the stem", "kN", equation="eq-grapple-normal")
    normal_force: Force = step("Normal force of one arm", "kN", equation="eq-grapple-normal")
    tangential_force: Force = step("Friction round the stem", "kN", equation="eq-grapple-seat")
    lengthwise_force: Force = step(
        "Friction along the stem, one contact", "kN", equation="eq-grapple-normal"
    )
    carried_load: Force = step("Load carried by the arms", "kN", equation="eq-grapple-seat")
    frame_reaction: SignedForce = step(
        "Force at the frame contact", "kN", equation="eq-grapple-seat"
    )
    rod_force: Force = step("Rod force", "kN", equation="eq-grapple-rod")
    unaided_normal_force: Force = step(
        "Normal force without friction round the stem", "kN", equation="eq-grapple-unaided"
    )
    unaided_rod_force: Force = step(
        "Rod force without friction round the stem", "kN", equation="eq-grapple-rod"
    )
    hoisting_normal_force: Force = step(
        "Unaided normal force while hoisting", "kN", equation="eq-grapple-unaided"
    )
    hoisting_rod_force: Force = step(
        "Unaided rod force while hoisting", "kN", equation="eq-grapple-rod"
    )
    required_bore: Length = step(
        "Required bore, for the largest rod force", "mm", equation="eq-cylinder"
    )
    bore: Length = step("Adopted bore", "mm")
    available_force: Force = step("Rod force at full pressure", "kN", equation="eq-cylinder")
    closing_time: Duration = step("Closing time of one arm", "s", equation="eq-cylinder")
    axial_force: SignedForce = step("Axial force in the arm", "kN", equation="eq-grapple-section")
    shear_force: SignedForce = step("Shear force in the arm", "kN", equation="eq-grapple-section")
    moment: Moment = step("Bending moment in the arm's plane", "N·m", equation="eq-grapple-section")
    lateral_moment: Moment = step(
        "Bending moment out of that plane", "N·m", equation="eq-grapple-section"
    )
    area: Area = step("Area of the box", "cm²")
    second_moment: SecondMoment = step("Second moment, in plane", "cm⁴")
    lateral_second_moment: SecondMoment = step("Second moment, out of plane", "cm⁴")
    corner_stress: Stress = step("Stress at the worst corner", "MPa", equation="eq-box-corner")
    full_pressure_stress: Stress = step(
        "The same at full pressure", "MPa", equation="eq-box-corner"
    )
    weld_stress: Stress = step("Shear stress in the flange welds", "MPa", equation="eq-weld")
    torque: Moment = step("Torque in the arm", "N·m", equation="eq-grapple-section")
    greatest_normal_force: Force = step(
        "Greatest normal force at full pressure", "kN", equation="eq-grapple-full"
    )
    root_shear_force: Force = step(
        "Shear force in the root, at full pressure", "kN", equation="eq-grapple-root"
    )
    pivot_moment: Moment = step(
        "Sideways moment on the pivot, at full pressure", "N·m", equation="eq-grapple-root"
    )
    has_tail: bool = field(repr=False, compare=False)


@procedure
def design(brief: GrappleBrief) -> GrappleDesign:
    """Size a grapple's cylinder, and check the grip, the arm, its welds and its pins.

    Source: Zhukau et al. (1995), section 10.3. The checks of friction round the stem, of the rod
    force without that friction and of all parts at full pressure are the book's own. The unaided
    grip is checked for dragging, and for dragging while the butt is hoisted with the same
    acceleration. If no standard bore is enough, the largest is adopted and its check fails.

    Every grip goes to full pressure, so that is the working load, with friction at its limit in
    any direction. The rod acts at the brief's section, and the arm's root runs straight from there
    to the pivot. If the root is shorter than `rod_arm`, the rod acts on a tail behind the pivot.

    Raises
    ------
    ValueError
        If nothing resists dragging, or if friction alone would hold the arm shut.

    Examples
    --------
    >>> grapple = design(GrappleBrief(
    ...     tree_mass=1500, drag_coefficient=2.5, carried_share=0.5, acceleration=5, slope=0.2,
    ...     friction=0.8, wrap_angle=0.5, normal_arm=0.35, tangential_arm=0.08, rod_arm=0.075,
    ...     section_normal_arm=0.24, section_tangential_arm=0.05, section_angle=0.38,
    ...     box_depth=0.11, box_width=0.11, flange_thickness=0.008, web_thickness=0.006,
    ...     weld_leg=0.005, yield_strength=355e6, safety_factor=1.5, allowable_weld_shear=100e6,
    ...     pressure=12e6, flow=1e-3, volumetric_efficiency=0.85, rod_area_ratio=0.16,
    ...     stroke=0.11, closed_length=0.4, allowed_time=2,
    ...     rod_pin_diameter=0.045, rod_bush_width=0.04, rod_lug_width=0.02, rod_lug_diameter=0.09,
    ...     pivot_diameter=0.06, pivot_bush_width=0.06, pivot_lug_width=0.03,
    ...     pivot_lug_diameter=0.12))
    >>> grapple.bore, grapple.passed
    (0.1, True)
    """
    tree = {
        "tree_mass": brief.tree_mass,
        "carried_share": brief.carried_share,
        "acceleration": brief.acceleration,
    }
    ground = {"drag_coefficient": brief.drag_coefficient, "slope": brief.slope}
    pull = _forces.drag_force(**tree, **ground)
    require(pull > 0, "nothing resists dragging, so there is no grip to size", **tree, **ground)
    normal = _forces.drag_normal_force(**tree, **ground, friction=brief.friction)
    tangential = _forces.tangential_force(normal_force=normal, wrap_angle=brief.wrap_angle)
    contact = {"normal_force": normal, "tangential_force": tangential}
    grip_limit = brief.friction * normal
    carried = _forces.carried_load(**tree)
    lift = _forces.frame_reaction(**contact, wrap_angle=brief.wrap_angle, carried_load=0)

    lever = {
        "normal_arm": brief.normal_arm,
        "tangential_arm": brief.tangential_arm,
        "rod_arm": brief.rod_arm,
    }
    rod = _forces.rod_force(**contact, **lever)
    require(
        rod > 0,
        "tangential_arm is so long beside normal_arm that the arm locks itself",
        tangential_arm=brief.tangential_arm,
        normal_arm=brief.normal_arm,
    )
    unaided_normal, hoisting_normal = (
        _forces.unaided_normal_force(
            drag_force=pull, carried_load=load, friction=brief.friction, wrap_angle=brief.wrap_angle
        )
        for load in (_forces.carried_load(**(tree | {"acceleration": 0})), carried)
    )
    unaided = _forces.rod_force(normal_force=unaided_normal, tangential_force=0, **lever)
    hoisting = _forces.rod_force(normal_force=hoisting_normal, tangential_force=0, **lever)
    needed = max(rod, hoisting)
    ram = brief.cylinder_for(
        needed,
        pressure=brief.pressure,
        bore=brief.bore,
        rod_area_ratio=brief.rod_area_ratio,
        stroke=brief.stroke,
        closed_length=brief.closed_length,
    )
    available = ram.force

    arm = _arm._box_arm(brief)
    box = arm.box
    dragging = _arm._Contact(normal, tangential, pull / 3)
    loads = _arm._at_section(brief, dragging, brief.section_angle)
    corner = section.corner_stress(
        section=box,
        axial_force=loads.axial_force,
        moment=loads.moment,
        lateral_moment=loads.lateral_moment,
    )
    weld = section.flange_weld_stress(
        shear_force=loads.shear_force,
        first_moment=box.flange_first_moment,
        second_moment=box.second_moment,
        weld_leg=brief.weld_leg,
    )

    slipping = _arm._slipping_contacts(brief, available)
    # The manual's own section also gets the manual's forces, all grown to match the cylinder.
    grown = (force * available / rod for force in dragging)
    cases = _arm._Contact(*map(np.append, slipping, grown))
    squeezed = _arm._greatest(_arm._at_section(brief, cases, brief.section_angle), cases)
    at_pin, at_pivot = _arm._root_loads(brief, slipping, available)
    pins_apart = max(_arm._root_length(brief), brief.rod_arm)

    return GrappleDesign(
        drag_force=pull,
        normal_force=normal,
        tangential_force=tangential,
        lengthwise_force=pull / 3,
        carried_load=carried,
        frame_reaction=lift - carried,
        rod_force=rod,
        unaided_normal_force=unaided_normal,
        unaided_rod_force=unaided,
        hoisting_normal_force=hoisting_normal,
        hoisting_rod_force=hoisting,
        required_bore=ram.required_bore(needed),
        bore=ram.bore,
        available_force=available,
        closing_time=ram.stroke_time(brief.flow, brief.volumetric_efficiency),
        axial_force=loads.axial_force,
        shear_force=loads.shear_force,
        moment=loads.moment,
        lateral_moment=loads.lateral_moment,
        area=box.area,
        second_moment=box.second_moment,
        lateral_second_moment=box.lateral_second_moment,
        corner_stress=corner,
        full_pressure_stress=corner * available / rod,
        weld_stress=weld,
        torque=loads.torque,
        greatest_normal_force=float(np.max(slipping.normal_force)),
        root_shear_force=at_pin.shear_force,
        pivot_moment=at_pivot.lateral_moment,
        has_tail=_arm._has_tail(brief),
        checks=Checks(
            Checks(
                Check(
                    name="Friction round stem", demand=tangential, capacity=grip_limit, unit="kN"
                ),
                Check(name="Lift-off", demand=carried, capacity=lift, unit="kN"),
                part="Grip",
            ),
            Checks(
                ram.checks(
                    force_needed=rod,
                    grips=True,
                    flow=brief.flow,
                    volumetric_efficiency=brief.volumetric_efficiency,
                    allowed_time=brief.allowed_time,
                ),
                Check(name="Rod force unaided", demand=unaided, capacity=available, unit="kN"),
                Check(name="Rod force hoisting", demand=hoisting, capacity=available, unit="kN"),
                part="Cylinder",
            ),
            brief.rod_pin_checks(ram.rod_loads(), arm.largest_hole),
            Checks(
                Check(name="Arm stress", demand=corner, capacity=arm.allowable_bending, unit="MPa"),
                arm.checks(LoadCases(working=squeezed)),
                part="Arm",
            ).renamed({"Arm bending": "Arm at full pressure"}),
            _arm._root_checks(brief, arm, at_pin, at_pivot),
            _pivot_checks(brief, at_pivot, arm),
            _room_between_pins(brief.pivot_diameter, brief.rod_pin_diameter, pins_apart),
            not_checked=_NOT_CHECKED,
        ),
    )
