"""An arm at full pressure: its loads at the rod's pin and at the pivot, and their checks."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from forestmech.inputs import require
from forestmech.machines.grapple import _forces
from forestmech.machines.grapple._brief import GrappleBrief
from forestmech.parts.box_arm import BoxArm, SectionLoads
from forestmech.parts.load_cases import LoadCases
from forestmech.quantities import Value
from forestmech.results import Check, Checks, wanting

# Friction that would wedge an arm stops just short of it, so that the arm fails in figures.
_ALL_BUT_WEDGED = 0.99


class _Contact(NamedTuple):
    """The three forces of the stem on an arm, in one case or in many."""

    normal_force: Value
    tangential_force: Value
    lengthwise_force: Value


def _box_arm(brief: GrappleBrief) -> BoxArm:
    """Return the brief's box."""
    # The box would refuse these too, but by names that this brief does not have.
    require(
        2 * brief.flange_thickness < brief.box_depth,
        "flange_thickness must be less than half the depth",
        box_depth=brief.box_depth,
        flange_thickness=brief.flange_thickness,
    )
    require(
        2 * brief.web_thickness < brief.box_width,
        "web_thickness must be less than half the width",
        box_width=brief.box_width,
        web_thickness=brief.web_thickness,
    )
    return BoxArm(
        depth=brief.box_depth,
        width=brief.box_width,
        flange_thickness=brief.flange_thickness,
        web_thickness=brief.web_thickness,
        allowable_bending=brief.yield_strength / brief.safety_factor,
        yield_strength=brief.yield_strength,
        weld_leg=brief.weld_leg,
        allowable_weld_shear=brief.allowable_weld_shear,
    )


def _slipping_friction(brief: GrappleBrief) -> Value:
    offset = abs(float(brief.tangential_arm))
    wedging = brief.normal_arm / offset if offset else math.inf
    return min(brief.friction, _ALL_BUT_WEDGED * wedging)


def _slipping_contacts(brief: GrappleBrief, rod_force: Value) -> _Contact:
    """Return the forces on an arm as the stem slips under it, in the three worst directions."""
    friction = _slipping_friction(brief)
    # Each load in the arm's plane changes steadily from 0 to π. The others peak in between.
    sideways = math.acos(friction * brief.tangential_arm / brief.normal_arm)
    directions = np.array([0, sideways, np.pi])
    normal = _forces.slipping_normal_force(
        rod_force=rod_force,
        friction=friction,
        friction_angle=directions,
        normal_arm=brief.normal_arm,
        tangential_arm=brief.tangential_arm,
        rod_arm=brief.rod_arm,
    )
    rub = friction * normal
    return _Contact(normal, rub * np.cos(directions), rub * np.sin(directions))


def _at_section(brief: GrappleBrief, contact: _Contact, angle: Value) -> _forces.ArmLoads:
    """Return what the contact puts on the brief's section, if the axis there has this angle."""
    return _forces.arm_loads(
        **contact._asdict(),
        normal_arm=brief.section_normal_arm,
        tangential_arm=brief.section_tangential_arm,
        section_angle=angle,
    )


def _greatest(loads: _forces.ArmLoads, contact: _Contact) -> SectionLoads:
    """Return the greatest size of each load. They come in different cases, so this is safe."""
    each = vars(loads) | {"lateral_shear_force": contact.lengthwise_force}
    return SectionLoads(**{name: float(np.max(np.abs(load))) for name, load in each.items()})


def _root_length(brief: GrappleBrief) -> float:
    return math.hypot(
        brief.normal_arm - brief.section_normal_arm,
        brief.tangential_arm - brief.section_tangential_arm,
    )


def _has_tail(brief: GrappleBrief) -> bool:
    """Whether the section is too near the pivot for the rod's line to pass through it."""
    return bool(brief.rod_arm > _root_length(brief))


def _root_loads(
    brief: GrappleBrief, contact: _Contact, rod_force: Value
) -> tuple[SectionLoads, SectionLoads]:
    """Return the loads at both ends of the straight root: at the rod's pin, and at the pivot."""
    length = _root_length(brief)
    angle = math.atan2(
        brief.tangential_arm - brief.section_tangential_arm,
        abs(float(brief.normal_arm - brief.section_normal_arm)),
    )
    rod = float(rod_force)
    if _has_tail(brief):
        along, across, pivot_moment = 0.0, rod, rod * float(brief.rod_arm)
    else:
        across, pivot_moment = -rod * float(brief.rod_arm) / length, 0.0
        # The cylinder stands on the frame: it pulls towards the pivot, or pushes away from it.
        along = math.sqrt(max(rod**2 - across**2, 0)) * (-1 if brief.rod_area_ratio else 1)
    outer = _at_section(brief, contact, angle)
    at_pin = replace(
        outer, axial_force=outer.axial_force + along, shear_force=outer.shear_force + across
    )
    sideways = outer.lateral_moment + contact.lengthwise_force * length
    at_pivot = replace(at_pin, moment=pivot_moment, lateral_moment=sideways)
    return _greatest(at_pin, contact), _greatest(at_pivot, contact)


def _root_checks(
    brief: GrappleBrief, arm: BoxArm, at_pin: SectionLoads, at_pivot: SectionLoads
) -> Checks:
    """Check the root, each way of failing at the end where it is worse."""
    ends = {"rod_pin_diameter": at_pin, "pivot_diameter": at_pivot}
    worse: dict[str, Check] = {}
    for key, loads in ends.items():
        end = arm.checks(LoadCases(working=loads), name="Arm root", hole=getattr(brief, key))
        # The welds' sizes, and what a box leaves unchecked, are given once with the arm.
        for check in (check for check in end if not check.fit):
            if check.demand >= worse.get(check.name, check).demand:
                worse[check.name] = check
    missing = [key for key in ends if getattr(brief, key) is None]
    gaps = [wanting("the arm at its holes", *missing)] if missing else []
    gaps += ["the tail that carries the rod"] if _has_tail(brief) else []
    checks = Checks(*worse.values(), part="Arm root", not_checked=gaps)
    return checks.renamed({"Weld shear": "Weld shear at root"})
