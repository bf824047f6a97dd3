"""The feller-buncher's design procedure."""

import math
from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.machines import felling, grapple
from forestmech.machines._gripping_arm import NormalArm, RodArm, _pivot_checks, _room_between_pins
from forestmech.machines._tree_inputs import (
    AirDensity,
    CrownArea,
    GripFriction,
    GripWrapAngle,
    HeadWind,
    TreeMass,
    WindArm,
)
from forestmech.machines.feller_buncher._forces import (
    equivalent_pull,
    lifting_normal_force,
    slewing_pull,
)
from forestmech.parts.box_arm import (
    BoxArm,
    BoxDepth,
    BoxWidth,
    FlangeThickness,
    SectionLoads,
    WebThickness,
)
from forestmech.parts.fillet_weld import ALLOWABLE_WELD_SHEAR, AllowableWeldShear, WeldLeg
from forestmech.parts.hydraulic_cylinder import (
    VOLUMETRIC_EFFICIENCY,
    AllowedTime,
    Bore,
    ClosedLength,
    Cylinder,
    ReliefPressure,
    RodAreaRatio,
    RodInputs,
    Stroke,
    VolumetricEfficiency,
)
from forestmech.parts.load_cases import WORKING_FACTOR, LoadCases
from forestmech.parts.pinned_joint import PivotInputs, RodPinInputs
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    Acceleration,
    AngularSpeed,
    Duration,
    Flow,
    Force,
    Length,
    Moment,
    SignedForce,
    Slope,
    Speed,
    Strength,
)
from forestmech.results import Check, Checks, Result, step, wanting

_NOT_CHECKED = (
    "the machine's stability, and the strength of the stem, the frame and the bosses",
    "sway, a lopsided crown, uncut fibres, a quicker stop, and blows",
    "reaching with the boom, tilting the head, and driving with the tree",
    "arms that jam as they open, their twist and end thrust, and extra stress at holes and welds",
    "the cylinders' room, travel and locking valves, and force lost to friction and back pressure",
)


@dataclass(frozen=True, kw_only=True)
class FellerBuncherBrief(RodInputs, RodPinInputs, PivotInputs, Brief):
    """Inputs of two equal grips, each with two arms and a cylinder for each arm.

    The box section is that of an arm at its pivot, with the rod on a tail behind it.
    """

    tree_mass: TreeMass
    acceleration: Annotated[
        Acceleration,
        About("upward, as the tree leaves the stump", "j", "m/s²", (0, 5), role="load"),
    ]
    friction: GripFriction
    wrap_angle: GripWrapAngle
    centre_height: Annotated[
        Length, About("of gravity, above the lower grip", "h_c", "m", (4, 15), role="load")
    ]
    grip_spacing: Annotated[
        Length, About("from the lower grip to the upper", "b_g", "m", (0.6, 2.5), role="size")
    ]
    slewing_radius: Annotated[
        Length, About("to the tree's centre of gravity", "r_G", "m", (2.5, 10), role="load")
    ]
    slewing_speed: Annotated[
        AngularSpeed, About("the greatest", r"\omega", "rad/s", (0, 1), role="load")
    ]
    outward_lean: Annotated[
        Slope, About("of the carried tree, away from the machine", r"\phi_t", "°", (-10, 15))
    ]
    wind_speed: HeadWind
    crown_area: CrownArea
    wind_arm: WindArm
    normal_arm: NormalArm
    rod_arm: RodArm
    pressure: ReliefPressure
    rod_area_ratio: RodAreaRatio
    air_density: AirDensity = felling.AIR_DENSITY
    bore: Bore | None = None
    braking_time: Annotated[
        Duration,
        About(
            "from full slewing speed, or up to it", "t_b", "s", (0.8, 5), role="size", assumed=True
        ),
    ] = 2.0
    stroke: Stroke | None = None
    closed_length: ClosedLength | None = None
    flow: Annotated[
        Flow | None, About("nominal delivery to one cylinder", "Q", "l/min", (15, 150))
    ] = None
    volumetric_efficiency: VolumetricEfficiency = VOLUMETRIC_EFFICIENCY
    allowed_time: AllowedTime | None = None
    depth: BoxDepth | None = None
    width: BoxWidth | None = None
    flange_thickness: FlangeThickness | None = None
    web_thickness: WebThickness | None = None
    yield_strength: Annotated[
        Strength, About("of the box", r"\sigma_y", "MPa", (235, 700), role="size", assumed=True)
    ] = 235e6
    weld_leg: WeldLeg | None = None
    allowable_weld_shear: AllowableWeldShear = ALLOWABLE_WELD_SHEAR


@dataclass(frozen=True, kw_only=True)
class FellerBuncherDesign(Result):
    """The values and checks of a feller-buncher's grips."""

    lifting_force: Force = step("Normal force for lifting", "kN", "eq-buncher-lift")
    slewing_pull: Force = step("Pull from slewing", "kN", "eq-buncher-pull")
    lean_pull: SignedForce = step("Pull from lean", "kN", "eq-buncher-pull")
    wind_pull: Force = step("Pull from wind", "kN", "eq-buncher-pull")
    pull: Force = step("Pull on the worse grip", "kN", "eq-buncher-pull")
    moment: Moment = step("Moment on the head", "kN·m", "eq-buncher-pull")
    holding_force: Force = step("Normal force for holding", "kN", "eq-buncher-hold")
    rod_force: Force = step("Rod force needed", "kN", "eq-grapple-rod")
    required_bore: Length = step("Required bore", "mm", "eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    normal_force: Force = step("Normal force at full pressure", "kN", "eq-grapple-rod")
    braking_pull: Force = step("Side pull from braking", "kN", "eq-buncher-free")
    free_pull: Force = step("Pull from lean and air, any way", "kN", "eq-buncher-free")
    equivalent_pull: Force = step("Equivalent pull, worst directions", "kN", "eq-buncher-side")
    side_pull: Force = step("Greatest side pull", "kN", "eq-buncher-side")
    slip_force: Force = step("Normal force for lifting, with side loads", "kN", "eq-buncher-slip")
    side_load_bore: Length = step("Required bore, with the side loads", "mm", "eq-cylinder")


@procedure
def design(brief: FellerBuncherBrief) -> FellerBuncherDesign:
    """Size the grip cylinders of a feller-buncher, and check its hold, its arms and their pins.

    Source: Zhukau et al. (1995), section 10.3, for lifting and for holding against slewing alone
    with the help of friction round the stem. The checks that add lean, wind and side loads, and
    count on no such friction, are the book's own. A tree that tips towards the machine pulls on
    the lower grip instead, and is given the same couple. With the side loads, the tree is lifted
    and slewed at once, and its crown moves into the wind.

    The bore is chosen for lifting and for the outward pull, and is then checked with the side
    loads. If it fails there, give a `bore` of at least the result's `side_load_bore`. If no
    standard bore is enough, the largest is adopted and a check fails.

    Examples
    --------
    >>> head = design(FellerBuncherBrief(
    ...     tree_mass=1940, acceleration=2, friction=0.6, wrap_angle=0.52, centre_height=10.7,
    ...     grip_spacing=2, slewing_radius=5, slewing_speed=0.4, outward_lean=0.087,
    ...     wind_speed=8, crown_area=24, wind_arm=50, normal_arm=0.35, rod_arm=0.14,
    ...     pressure=17e6, rod_area_ratio=0.16, bore=0.125, stroke=0.15, closed_length=0.5,
    ...     flow=1e-3, allowed_time=2,
    ...     depth=0.2, width=0.12, flange_thickness=0.01, web_thickness=0.012,
    ...     weld_leg=0.007, rod_pin_diameter=0.06, rod_bush_width=0.06, rod_lug_width=0.03,
    ...     rod_lug_diameter=0.12, pivot_diameter=0.07, pivot_bush_width=0.07,
    ...     pivot_lug_width=0.035, pivot_lug_diameter=0.14))
    >>> round(head.side_load_bore, 3), head.passed
    (0.124, True)
    """
    lifting = lifting_normal_force(
        tree_mass=brief.tree_mass,
        acceleration=brief.acceleration,
        friction=brief.friction,
        wrap_angle=brief.wrap_angle,
    )
    tree = {"tree_mass": brief.tree_mass, "centre_height": brief.centre_height}
    slewing = slewing_pull(
        **tree,
        slewing_radius=brief.slewing_radius,
        slewing_speed=brief.slewing_speed,
        grip_spacing=brief.grip_spacing,
    )
    lean = felling.weight_moment(**tree, back_lean=brief.outward_lean) / brief.grip_spacing
    wind = _air_pull(brief, brief.wind_speed)
    # An inward lean is worst when the machine stands still and the wind turns round.
    pull = max(slewing + lean + wind, wind - lean)
    crown_speed = brief.slewing_radius * brief.slewing_speed
    inertia = brief.tree_mass * crown_speed / brief.braking_time
    braking = inertia * brief.centre_height / brief.grip_spacing
    # On a slope the lean turns about the head as the machine slews, so it may point any way.
    hoisted = abs(float(lean)) * (1 + brief.acceleration / GRAVITY)
    free = hoisted + _air_pull(brief, brief.wind_speed + crown_speed)
    worst = equivalent_pull(
        outward_pull=slewing, side_pull=braking, free_pull=free, wrap_angle=brief.wrap_angle
    )
    side = braking + free

    # Every force of the grip is in proportion to the normal force, so one newton gives the ratios.
    bare = _hold(brief, normal=1, rub=0)
    propped = math.cos(brief.wrap_angle)
    slip = lifting + side / (2 * propped)
    rod_ratio = grapple.rod_force(
        normal_force=1,
        tangential_force=0,
        normal_arm=brief.normal_arm,
        tangential_arm=0,
        rod_arm=brief.rod_arm,
    )
    rod = rod_ratio * max(lifting, pull / bare)
    ram = brief.cylinder_for(
        rod,
        pressure=brief.pressure,
        bore=brief.bore,
        rod_area_ratio=brief.rod_area_ratio,
        stroke=brief.stroke,
        closed_length=brief.closed_length,
    )
    normal = ram.force / rod_ratio
    aimed = grapple.tangential_force(normal_force=normal, wrap_angle=brief.wrap_angle)
    aided = _hold(brief, normal, min(aimed, brief.friction * normal))

    return FellerBuncherDesign(
        lifting_force=lifting,
        slewing_pull=slewing,
        lean_pull=lean,
        wind_pull=wind,
        pull=pull,
        moment=pull * brief.grip_spacing,
        holding_force=pull / bare,
        rod_force=rod,
        required_bore=ram.required_bore(rod),
        bore=ram.bore,
        normal_force=normal,
        braking_pull=braking,
        free_pull=free,
        equivalent_pull=worst,
        side_pull=side,
        slip_force=slip,
        side_load_bore=ram.required_bore(rod_ratio * max(slip, worst / bare, side / propped)),
        checks=Checks(
            Check(name="Lifting", demand=lifting, capacity=normal, unit="kN"),
            Check(name="Holding, slewing alone", demand=slewing, capacity=aided, unit="kN"),
            Check(name="Holding, all loads", demand=pull, capacity=bare * normal, unit="kN"),
            Check(name="Holding, worst direction", demand=worst, capacity=bare * normal, unit="kN"),
            Check(name="Holding, sideways", demand=side, capacity=propped * normal, unit="kN"),
            Check(name="Lifting, with side loads", demand=slip, capacity=normal, unit="kN"),
            # Only then is the upper grip's pull the larger of the two.
            Check(
                name="Grips below centre of gravity",
                demand=brief.grip_spacing,
                capacity=brief.centre_height,
                unit="m",
                fit=True,
            ),
            ram.checks(
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
                allowed_time=brief.allowed_time,
            ),
            _arm_checks(brief, ram, normal),
            part="Grip",
            not_checked=_NOT_CHECKED,
        ),
    )


def _arm_checks(brief: FellerBuncherBrief, ram: Cylinder, normal: Force) -> Checks:
    """Check an arm and its pins at full pressure, which every grip reaches."""
    # A side load eases one arm of each grip, and may leave the tree's weight to the other two.
    weight = grapple.carried_load(
        tree_mass=brief.tree_mass / 2, carried_share=1, acceleration=brief.acceleration
    )
    loads = SectionLoads(
        axial_force=brief.friction * normal,
        shear_force=max(ram.force, normal),
        lateral_shear_force=weight,
        moment=normal * brief.normal_arm,
        lateral_moment=weight * brief.normal_arm,
    )
    keys = ("depth", "width", "flange_thickness", "web_thickness")
    sizes = {key: getattr(brief, key) for key in keys}
    if missing := [key for key in keys if sizes[key] is None]:
        arm, box = None, Checks(not_checked=[wanting("the arms and their welds", *missing)])
    else:
        arm = BoxArm(
            **sizes,
            allowable_bending=brief.yield_strength / WORKING_FACTOR,
            yield_strength=brief.yield_strength,
            weld_leg=brief.weld_leg,
            allowable_weld_shear=brief.allowable_weld_shear,
        )
        box = arm.checks(LoadCases(working=loads), hole=brief.pivot_diameter)
        if brief.pivot_diameter is None:
            box = Checks(box, not_checked=[wanting("the arm at its hole", "pivot_diameter")])
    return Checks(
        brief.rod_pin_checks(ram.rod_loads(), arm.largest_hole if arm else None),
        box,
        _pivot_checks(brief, loads.changed(shear_force=ram.force + normal), arm),
        _room_between_pins(brief.pivot_diameter, brief.rod_pin_diameter, brief.rod_arm),
    )


def _air_pull(brief: FellerBuncherBrief, speed: Speed) -> Force:
    """Return the pull on a grip from air that passes the crown at this speed."""
    moment = felling.wind_moment(
        wind_speed=speed,
        crown_area=brief.crown_area,
        wind_arm=brief.wind_arm,
        air_density=brief.air_density,
    )
    return moment / brief.grip_spacing


def _hold(brief: FellerBuncherBrief, normal: Force, rub: Force) -> SignedForce:
    """Return the pull at which the stem leaves the frame."""
    return grapple.frame_reaction(
        normal_force=normal, tangential_force=rub, wrap_angle=brief.wrap_angle, carried_load=0
    )
