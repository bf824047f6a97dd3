"""The design procedure of the loading lever."""

from dataclasses import dataclass, field, replace
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief, require
from forestmech.machines._clearance import _outer_radius
from forestmech.machines._tree_inputs import CarriedShare, TreeMass
from forestmech.machines.grapple import carried_load
from forestmech.machines.loading_lever._free_body import _box_checks, _FreeBody, _net_section
from forestmech.machines.loading_lever._linkage import cylinder_length, rod_arm, rod_force
from forestmech.parts.box_arm import BoxInputs
from forestmech.parts.hydraulic_cylinder import (
    AllowedTime,
    Bore,
    Cylinder,
    PumpFlow,
    ReliefPressure,
    RodInputs,
    VolumetricEfficiency,
)
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import PivotInputs, RodPinInputs
from forestmech.procedures import procedure
from forestmech.quantities import (
    STEEL_DENSITY,
    Acceleration,
    Angle,
    Duration,
    FloatArray,
    Force,
    Length,
    Mass,
    Moment,
    Slope,
)
from forestmech.results import Check, Checks, Result, step, wanting

_POSITIONS = 721


@dataclass(frozen=True, kw_only=True)
class LoadingLeverBrief(RodInputs, BoxInputs, RodPinInputs, PivotInputs, Brief):
    """Inputs of a loading lever. Its box section is that at the rod's pin."""

    tree_mass: TreeMass
    carried_share: CarriedShare
    acceleration: Annotated[
        Acceleration, About("upward, in every position", "j", "m/s²", (0, 8), role="load")
    ]
    lever_mass: Annotated[
        Mass, About("taken to act at half the reach", "m_l", "kg", (30, 500), role="load")
    ]
    reach: Annotated[
        Length, About("from the pivot to the cradle", "l_W", "m", (0.8, 3), role="load")
    ]
    pin_distance: Annotated[
        Length, About("from the pivot to the rod's pin", "l_r", "mm", (150, 800))
    ]
    base_distance: Annotated[
        Length, About("from the pivot to the cylinder's base", "l_b", "mm", (400, 1600))
    ]
    base_angle: Annotated[Angle, About("below the horizontal", r"\theta_b", "°", (30, 120))]
    lower_angle: Annotated[Slope, About("of the lever above the horizontal", "", "°", (-60, 10))]
    upper_angle: Annotated[Slope, About("at the end of the swing", "", "°", (30, 89))]
    pressure: ReliefPressure
    flow: PumpFlow
    volumetric_efficiency: VolumetricEfficiency
    allowed_time: AllowedTime
    bore: Bore | None = None


@dataclass(frozen=True, kw_only=True)
class LoadingLeverDesign(Result):
    """The values and checks of a loading lever.

    ``lift_stress_angle``, ``lift_axial_angle`` and ``lift_pivot_angle`` are the lever's angles at
    which a lift gives the box its greatest stress and axial force, and the pivot its greatest load.
    ``jam_stress_angle`` is that at which a jam stresses the box most.
    """

    load: Force = step("Load at the cradle", "kN", "eq-bunk-lever")
    worst_angle: Slope = step("Lever angle of the greatest force", "°", "eq-bunk-lever")
    rod_force: Force = step("Greatest rod force", "kN", "eq-bunk-lever")
    required_bore: Length = step("Required bore", "mm", "eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    available_force: Force = step("Rod force at full pressure", "kN", "eq-cylinder")
    stroke: Length = step("Stroke", "mm", "eq-bunk-length")
    lifting_time: Duration = step("Lifting time", "s", "eq-cylinder")
    stall_moment: Moment = step("Bending moment in a jammed lever", "kN·m", "eq-bunk-jam")
    pivot_load: Force = step("Load on the pivot of a jammed lever", "kN", "eq-bunk-pivot")
    lift_stress_angle: float = field(repr=False, compare=False)
    lift_axial_angle: float = field(repr=False, compare=False)
    lift_pivot_angle: float = field(repr=False, compare=False)
    jam_stress_angle: float = field(repr=False, compare=False)


@procedure
def design(brief: LoadingLeverBrief) -> LoadingLeverDesign:
    """Size the cylinder for the worst point of the swing, and check the lever when it jams.

    The manual (Zhukau et al., 1995, section 10.4) has a rocker between the cylinder and the
    lever, whose sizes are lost; here the cylinder acts directly. If no standard bore is enough,
    the largest is adopted and its check fails.

    Raises
    ------
    ValueError
        If the swing does not rise or meets a dead centre, or the pin lies beyond the cradle.

    Examples
    --------
    >>> lever = design(LoadingLeverBrief(
    ...     tree_mass=1000, carried_share=0.5, acceleration=2, lever_mass=120, reach=1.6,
    ...     pin_distance=0.3, base_distance=0.9, base_angle=np.radians(75),
    ...     lower_angle=np.radians(-30), upper_angle=np.radians(75), pressure=14e6, flow=5e-4,
    ...     volumetric_efficiency=0.85, allowed_time=5, depth=0.18, width=0.1,
    ...     flange_thickness=0.008, web_thickness=0.006, hole_factor=1.25, weld_factor=1.2,
    ...     allowable_bending=101e6, weld_leg=0.005, rod_diameter=0.04,
    ...     rod_pin_diameter=0.03, rod_bush_width=0.03, rod_lug_width=0.015, rod_lug_diameter=0.06,
    ...     pivot_diameter=0.035, pivot_bush_width=0.06, pivot_lug_width=0.02,
    ...     pivot_lug_diameter=0.07))
    >>> lever.bore, lever.passed
    (0.063, True)
    """
    lower, upper = brief.lower_angle, brief.upper_angle
    require(
        lower < upper, "lower_angle must be below upper_angle", lower_angle=lower, upper_angle=upper
    )
    require(
        brief.pin_distance < brief.reach,
        "pin_distance must be less than reach",
        pin_distance=brief.pin_distance,
        reach=brief.reach,
    )
    angles = _swing(brief)
    arms, lengths = _linkage(brief, angles)
    stroke = float(np.ptp(lengths))
    lift = _lift(brief, angles)
    force = float(np.max(lift.push))

    ram = brief.cylinder_for(
        force,
        pressure=brief.pressure,
        bore=brief.bore,
        stroke=stroke,
        closed_length=float(np.min(lengths)),
    )
    lever = brief.box_arm()
    jam = _jam(brief, lift, ram.force)
    cases = LoadCases(working=lift, greatest=jam, occasion="when jammed")
    hole, steel = brief.rod_pin_diameter, STEEL_DENSITY * lever.box.area * brief.reach
    net = _net_section(lever, hole)

    return LoadingLeverDesign(
        load=lift.load,
        worst_angle=float(angles[np.argmax(lift.push)]),
        rod_force=force,
        required_bore=ram.required_bore(force),
        bore=ram.bore,
        available_force=ram.force,
        stroke=stroke,
        lifting_time=ram.stroke_time(brief.flow, brief.volumetric_efficiency),
        stall_moment=jam.bounds.moment,
        pivot_load=jam.on_pivot,
        lift_stress_angle=float(angles[lift.worst_corner(net)]),
        lift_axial_angle=float(angles[lift.axial_forces.argmax()]),
        lift_pivot_angle=float(angles[lift.pivot_loads.argmax()]),
        jam_stress_angle=float(angles[jam.worst_corner(net)]),
        checks=Checks(
            ram.checks(
                force_needed=force,
                allowed_time=brief.allowed_time,
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
            ).renamed({"Stroke time": "Lifting time"}),
            _clearance_check(brief, ram, angles + brief.base_angle, arms),
            brief.rod_pin_checks(ram.rod_loads(force), lever.largest_hole),
            _box_checks(lever, cases, hole),
            Check(
                name="Lever mass suits steel",
                demand=steel,
                capacity=brief.lever_mass,
                unit="kg",
                part="Lever",
                fit=True,
            ),
            brief.pivot_checks(cases.map(lambda body: body.on_pivot), lever.largest_hole),
            not_checked=[
                *([] if hole else [wanting("the lever's net section", "rod_pin_diameter")]),
                "the blow of a tree that lands on the lever, and a jam anywhere but at the cradle",
                "loads across the lever's plane, as when a stem slips along the cradle",
                "room for the cylinder: its rod through the flange, its base above the ground",
                "the cradle, the frame and tipping of the machine",
            ],
        ),
    )


def _swing(brief: LoadingLeverBrief) -> FloatArray:
    """Return the positions to search, with those in which each of the two arms is longest."""
    lower, upper = brief.lower_angle, brief.upper_angle
    nearer, farther = sorted([float(brief.pin_distance), float(brief.base_distance)])
    longest = np.clip([0, np.arccos(nearer / farther) - brief.base_angle], lower, upper)
    return np.union1d(np.linspace(lower, upper, _POSITIONS), longest)


def _linkage(brief: LoadingLeverBrief, angles: FloatArray) -> tuple[Length, Length]:
    """Return the cylinder's arm and its length."""
    linkage = {
        "lever_angle": angles,
        "base_angle": brief.base_angle,
        "pin_distance": brief.pin_distance,
        "base_distance": brief.base_distance,
    }
    return rod_arm(**linkage), cylinder_length(**linkage)


def _lift(brief: LoadingLeverBrief, angles: FloatArray) -> _FreeBody:
    # Half the lever's weight at the cradle has the moment of the whole at mid-length.
    mass = brief.carried_share * brief.tree_mass + brief.lever_mass / 2
    load = carried_load(tree_mass=mass, carried_share=1, acceleration=brief.acceleration)
    arms, _ = _linkage(brief, angles)
    opening, base = angles + brief.base_angle, brief.base_distance
    return _FreeBody(
        push=rod_force(load=load, reach=brief.reach, lever_angle=angles, rod_arm=arms),
        rod_tilt=np.arctan2(brief.pin_distance - base * np.cos(opening), base * np.sin(opening)),
        load=load,
        load_tilt=angles,
        overhang=brief.reach - brief.pin_distance,
        weight_at_pivot=load * brief.lever_mass / 2 / mass,
    )


def _jam(brief: LoadingLeverBrief, lift: _FreeBody, push: Force) -> _FreeBody:
    """A stump holds the cradle square to the lever, and the weights are then neglected."""
    held = push * np.cos(lift.rod_tilt) * brief.pin_distance / brief.reach
    return replace(lift, push=push, load=held, load_tilt=0, weight_at_pivot=0)


def _clearance_check(
    brief: LoadingLeverBrief, ram: Cylinder, opening: FloatArray, arms: Length
) -> Check:
    nearer, farther = sorted([float(brief.pin_distance), float(brief.base_distance)])
    # The cylinder is nearest to the pivot at one of its own pins, unless it passes beside it.
    gap = float(np.min(np.where(farther * np.cos(opening) < nearer, arms, nearer)))
    needed = _outer_radius(ram) + (brief.pivot_lug_diameter or brief.pivot_diameter or 0) / 2
    name = "Cylinder clears pivot"
    return Check(name=name, demand=needed, capacity=gap, unit="mm", part="Cylinder", fit=True)
