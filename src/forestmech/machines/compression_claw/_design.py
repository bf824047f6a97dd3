"""The design procedure of the compression claw."""

import math
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np
from scipy.integrate import cumulative_trapezoid

from forestmech.declarations import About
from forestmech.elements import pin
from forestmech.elements.section import SectionModulus
from forestmech.inputs import Brief, require, require_same_count
from forestmech.machines._two_holes import steel_between_holes
from forestmech.machines.compression_claw._forces import (
    InnerAngle,
    bundle_force,
    equivalent_weight,
    pivot_reaction,
    return_force,
    rope_tension,
)
from forestmech.parts.box_arm import BoxInputs, SectionLoads
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import (
    JointInputs,
    LugDiameter,
    LugWidth,
    PinDiameter,
    PinnedJoint,
)
from forestmech.procedures import procedure
from forestmech.quantities import (
    Coefficient,
    FloatArray,
    Force,
    Forces,
    Kind,
    Length,
    Load,
    Margin,
    Moment,
    Series,
    Stress,
)
from forestmech.results import Assumption, Check, Checks, Result, step, wanting

InnerAngles = Annotated[Series, Kind("rad", above=0, below=math.pi, series=True)]
AcuteAngles = Annotated[Series, Kind("rad", above=0, below=math.pi / 2, series=True)]

# The manual's coefficient for the arms of a grapple on bark.
_DRAG_FRICTION = 0.8

_LEFT_OUT = (
    "a snatch on the rope, a contact nearer the pivot, and the grip on the bundle",
    "extra load on the spring: the short arm, its pin, mud, ice and a slack rope",
    "positions between those given, and whether one mechanism has their angles",
    "the rope, spring, stops and bush, and the jaw's strength and room for the claw",
)


@dataclass(frozen=True, kw_only=True)
class ClawBrief(BoxInputs, JointInputs, Brief):
    """Inputs of a compression claw.

    Each list has one angle for every position, from open to closed. The pivot's bush spans the
    box's width, between two lugs of the jaw. The box's webs are the lugs of the rope pin, and the
    rope's eye sits midway between them.
    """

    winch_force: Annotated[
        Load, About("greatest pull, which closes two claws", "F_h", "kN", (20, 150), role="load")
    ]
    weight: Annotated[
        Force | None,
        About(
            "of the long arm, referred to the bundle's place; if not given, that of its steel",
            "W_c",
            "N",
            (50, 450),
            role="load",
        ),
    ] = None
    arm_length: Annotated[
        Length | None,
        About(
            "from the pivot to the tip; if not given, twice the long arm",
            "L_a",
            "mm",
            (300, 1200),
            role="load",
        ),
    ] = None
    short_arm: Annotated[
        Length, About("from the pivot to the rope", "l_t", "mm", (80, 300), role="load")
    ]
    spring_arm: Annotated[
        Length, About("from the pivot to the spring", "l_s", "mm", (100, 500), role="size")
    ]
    long_arm: Annotated[
        Length,
        About("from the pivot to the weight and the bundle", "l_N", "mm", (250, 800), role="load"),
    ]
    crank_angle: Annotated[InnerAngle, About("between the two arms", r"\alpha_c", "°", (80, 170))]
    spring_angles: Annotated[
        InnerAngles, About("between the spring and the long arm", r"\beta_s", "°", (25, 120))
    ]
    rope_angles: Annotated[
        InnerAngles, About("between the rope and the short arm", r"\gamma_t", "°", (45, 150))
    ]
    half_angles: Annotated[
        AcuteAngles, About("between a leg and the winch's pull", r"\delta_t", "°", (20, 70))
    ]
    weight_angles: Annotated[
        InnerAngles, About("between the weight and the long arm", r"\theta_g", "°", (45, 150))
    ]
    friction_factor: Annotated[
        Margin, About("for the pivot, as the spring lifts", "k_f", "", (1, 2), role="load")
    ]
    open_spring_force: Annotated[
        Load, About("in the first position", "", "N", (50, 1500), role="size")
    ]
    closed_spring_force: Annotated[
        Load, About("in the last position", "", "N", (200, 2500), role="size")
    ]
    rope_pin_diameter: PinDiameter
    rope_eye_width: Annotated[
        Length | None,
        About(
            "if not given, it fills the box but for the gaps", "b_p", "mm", (12, 200), role="size"
        ),
    ] = None
    rope_lug_diameter: LugDiameter | None = None
    pivot_diameter: PinDiameter
    pivot_lug_width: LugWidth
    pivot_lug_diameter: LugDiameter | None = None
    drag_friction: Annotated[
        Coefficient,
        About(
            "of dragged stems on the claw; 0 for a clamp",
            r"\mu",
            "",
            (0, 1),
            role="load",
            assumed=True,
        ),
    ] = _DRAG_FRICTION


@dataclass(frozen=True, kw_only=True)
class ClawDesign(Result):
    """The values and checks of a compression claw. A list has one value for each position.

    `bending_stress` is the manual's, from `moment` alone. The checks add the other loads.
    ``section_loads`` has the loads on the box at the pivot, in each position.
    """

    steel_weight: Force = step("Weight of the steel, at the bundle", "N", "eq-claw-weight")
    rope_tensions: Forces = step("Rope tension", "kN", "eq-claw-rope")
    bundle_forces: Forces = step("Force on the bundle", "kN", "eq-claw-bundle")
    return_forces: Forces = step("Spring force needed", "N", "eq-claw-return")
    spring_forces: Forces = step("Spring force given", "N")
    spring_stroke: Length = step("Stroke of the spring", "mm", "eq-claw-stroke")
    moment: Moment = step("Greatest bending moment", "kN·m", "eq-claw-moment")
    modulus: SectionModulus = step("Section modulus", "cm³", "eq-box-modulus")
    bending_stress: Stress = step("Bending stress, with factors", "MPa", "eq-box-modulus")
    rope_pin_moment: Moment = step("Bending moment in the rope pin", "N·m", "eq-pin-moment")
    pivot_reaction: Force = step("Greatest load on the pivot", "kN", "eq-claw-pivot")
    pivot_load: Force = step("Load for which the pivot is checked", "kN", "eq-claw-drag")
    section_loads: tuple[SectionLoads, ...] = field(repr=False, compare=False)


@procedure
def design(brief: ClawBrief) -> ClawDesign:
    """Find a claw's forces in each position, and check each part in its own worst position.

    Source: Zhukau et al. (1995), section 10.4, which checks the claw's bending and the rope pin's
    shear and bending. The other checks, and the loads from dragging, are the book's own.

    Raises
    ------
    ValueError
        If the positions are fewer than two or out of order, or the rope's eye has no room.

    Examples
    --------
    >>> claw = design(ClawBrief(
    ...     winch_force=72500, weight=165, arm_length=0.5,
    ...     short_arm=0.13, spring_arm=0.25, long_arm=0.395,
    ...     crank_angle=np.radians(127), spring_angles=np.radians([52, 51.5, 36]),
    ...     rope_angles=np.radians([79, 89, 145]), half_angles=np.radians([56.5, 57, 54]),
    ...     weight_angles=np.radians([72, 88, 134]), friction_factor=1.5,
    ...     open_spring_force=480, closed_spring_force=960,
    ...     depth=0.18, width=0.148, flange_thickness=0.012, web_thickness=0.01, weld_leg=0.006,
    ...     hole_factor=1.25, weld_factor=1.2, allowable_bending=101e6,
    ...     rope_pin_diameter=0.06, rope_eye_width=0.04, rope_lug_diameter=0.12,
    ...     pivot_diameter=0.08, pivot_lug_width=0.04, pivot_lug_diameter=0.16))
    >>> round(claw.moment), claw.passed
    (8651, True)
    """
    travel = _spring_travel(brief)
    steel, weighing = _weigh(brief)
    weight = steel if brief.weight is None else brief.weight
    rope_angle = np.array(brief.rope_angles)
    angles = {
        "spring_angle": np.array(brief.spring_angles),
        "weight_angle": np.array(brief.weight_angles),
    }
    arms = {"long_arm": brief.long_arm, "spring_arm": brief.spring_arm}
    needed = np.asarray(
        return_force(weight=weight, friction_factor=brief.friction_factor, **arms, **angles)
    )
    rise = brief.closed_spring_force - brief.open_spring_force
    spring = brief.open_spring_force + rise * travel / travel[-1]

    rope = rope_tension(winch_force=brief.winch_force, half_angle=np.array(brief.half_angles))
    loads = {"rope_tension": rope, "weight": weight, "rope_angle": rope_angle, **angles}
    # The spring is taken off afterwards, so that one too strong for the rope fails a check.
    closing = np.asarray(bundle_force(**loads, **arms, spring_force=0, short_arm=brief.short_arm))
    opening = spring * brief.spring_arm * np.sin(brief.spring_angles) / brief.long_arm
    bundle = np.maximum(closing - opening, 0)
    reactions = pivot_reaction(
        **loads, spring_force=spring, bundle_force=bundle, crank_angle=brief.crank_angle
    )
    sections = [
        _section_loads(brief, *position)
        for position in zip(np.ravel(rope), rope_angle, bundle, strict=True)
    ]
    # The reaction may lie along the couple's forces, as it does along those of a torque.
    on_pivot = pin.tilted_load(
        force=reactions,
        lateral_moment=0,
        torque=np.array([section.lateral_moment for section in sections]),
        spacing=brief.width / 2,
    )
    pull, load = float(np.max(rope)), float(np.max(on_pivot))
    moment = max(float(section.moment) for section in sections)

    arm, (rope_pin, eye_fits) = brief.box_arm(), _rope_joint(brief)
    pivot = brief.joint(
        diameter=brief.pivot_diameter,
        bush_width=brief.width,
        lug_width=brief.pivot_lug_width,
        lug_diameter=brief.pivot_lug_diameter,
    )
    # The first of equal checks is kept, so those of the weld's size stay with that of its stress.
    in_positions = [
        arm.checks(LoadCases(working=section), name="Claw", hole=brief.pivot_diameter)
        for section in sorted(sections, key=arm.weld_flow, reverse=True)
    ]
    dragging = "thrust and twist from dragging"
    return ClawDesign(
        steel_weight=steel,
        rope_tensions=_listed(rope),
        bundle_forces=_listed(bundle),
        return_forces=_listed(needed),
        spring_forces=_listed(spring),
        spring_stroke=float(travel[-1]),
        moment=moment,
        modulus=arm.modulus,
        bending_stress=arm.stress(SectionLoads(moment=moment)),
        rope_pin_moment=rope_pin.moment(pull),
        pivot_reaction=float(np.max(reactions)),
        pivot_load=load,
        section_loads=tuple(sections),
        checks=Checks(
            _worst_of_each(in_positions),
            steel_between_holes(
                pivot.diameter, rope_pin.diameter, distance=brief.short_arm, part="Claw"
            ),
            weighing,
            rope_pin.checks(
                LoadCases(working=pull),
                name="Rope pin",
                part="Rope pin",
                largest_hole=arm.largest_hole,
                lug_key="rope_lug_diameter",
            ),
            eye_fits,
            pivot.checks(
                LoadCases(working=load),
                name="Pivot pin",
                part="Pivot",
                largest_hole=arm.largest_hole,
                lug_key="pivot_lug_diameter",
            ),
            _spring_check("Spring force", needed, spring),
            _spring_check("Rope overcomes spring", opening, closing),
            Check(
                name="Spring force rises",
                demand=brief.open_spring_force,
                capacity=brief.closed_spring_force,
                unit="N",
                part="Spring",
                fit=True,
            ),
            not_checked=[
                dragging if brief.drag_friction else wanting("dragging", "drag_friction"),
                *_LEFT_OUT,
            ],
        ),
    )


def _weigh(brief: ClawBrief) -> tuple[Force, Checks]:
    """Weigh the long arm as a uniform box, and check its length and any weight that is given."""
    # The manual puts the arm's centre of gravity at the bundle.
    length = brief.arm_length or 2 * brief.long_arm
    steel = equivalent_weight(
        area=brief.box_arm().box.area, arm_length=length, long_arm=brief.long_arm
    )
    sides = [("Arm reaches its loads", max(brief.long_arm, brief.spring_arm), length, "mm")]
    if brief.weight is not None:
        # A brief may give a weight of 0, which a capacity cannot be.
        sides.append(("Weight suits steel", steel, brief.weight or steel / 1000, "N"))
    return steel, Checks(
        *(Check(name=n, demand=d, capacity=c, unit=u, fit=True) for n, d, c, u in sides),
        part="Claw",
        assumed=[] if brief.arm_length else [Assumption(key="arm_length", value=length, unit="mm")],
    )


def _section_loads(brief: ClawBrief, rope: float, rope_angle: float, bundle: float) -> SectionLoads:
    """Return the loads at the pivot in one position, with those of both arms taken together."""
    across, drag = rope * np.sin(rope_angle), brief.drag_friction * bundle
    return SectionLoads(
        axial_force=rope * np.cos(rope_angle),
        shear_force=max(across, bundle),
        moment=across * brief.short_arm,
        lateral_shear_force=drag,
        lateral_moment=drag * brief.long_arm,
    )


def _worst_of_each(positions: list[Checks]) -> Checks:
    """Return each check as it is in its own worst position."""
    worst = (Checks(*same).governing for same in zip(*positions, strict=True))
    return Checks(*worst, not_checked=positions[0].not_checked, assumed=positions[0].assumed)


def _spring_check(name: str, demands: FloatArray, capacities: FloatArray) -> Check:
    at = np.argmax(demands / capacities)
    return Check(name=name, demand=demands[at], capacity=capacities[at], unit="N", part="Spring")


def _listed(values: Force) -> tuple[float, ...]:
    return tuple(np.ravel(values).tolist())


def _spring_travel(brief: ClawBrief) -> FloatArray:
    """Return the spring's extension in each position, counted from the first."""
    require_same_count(
        spring_angles=brief.spring_angles,
        rope_angles=brief.rope_angles,
        half_angles=brief.half_angles,
        weight_angles=brief.weight_angles,
    )
    turns = np.diff(brief.weight_angles)
    if turns.size == 0 or turns.min() <= 0:
        raise ValueError(
            "weight_angles must rise through two or more positions, from open to closed;"
            f" got {np.round(brief.weight_angles, 3).tolist()}"
        )
    leverage = brief.spring_arm * np.sin(brief.spring_angles)
    return np.asarray(cumulative_trapezoid(leverage, np.array(brief.weight_angles), initial=0))


def _rope_joint(brief: ClawBrief) -> tuple[PinnedJoint, Checks]:
    """Return the joint of the rope's eye with the webs, and the check that the eye has room."""
    room = brief.width - 2 * (brief.web_thickness + brief.gap)
    require(
        room > 0,
        "the webs and the gaps must leave room in the width for the rope's eye",
        width=brief.width,
        web_thickness=brief.web_thickness,
        gap=brief.gap,
    )
    eye = min(brief.rope_eye_width or room, room)
    joint = brief.joint(
        diameter=brief.rope_pin_diameter,
        bush_width=eye,
        lug_width=brief.web_thickness,
        # The lugs are the webs, so they end where the box does.
        lug_diameter=brief.rope_lug_diameter and min(brief.rope_lug_diameter, brief.depth),
    ).changed(gap=brief.gap + (room - eye) / 2)
    if brief.rope_eye_width is None:
        return joint, Checks(
            not_checked=[wanting("a narrow eye on the rope pin", "rope_eye_width")]
        )
    fits = Check(
        name="Room for rope eye", demand=brief.rope_eye_width, capacity=room, unit="mm", fit=True
    )
    return joint, Checks(fits, part="Rope pin")
