"""The design procedure of the rope loop."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.machines import grapple
from forestmech.machines._tree_inputs import CarriedShare, DragCoefficient, TreeMass
from forestmech.machines.rope_loop._forces import (
    LoopAngle,
    bundle_grip,
    pressing_force,
    tackle_ratio,
)
from forestmech.machines.rope_loop._packing import stem_turn
from forestmech.parts.hydraulic_cylinder import (
    VOLUMETRIC_EFFICIENCY,
    AllowedTime,
    Bore,
    ClosedLength,
    PumpFlow,
    ReliefPressure,
    RodInputs,
    VolumetricEfficiency,
)
from forestmech.parts.pinned_joint import RodPinInputs
from forestmech.parts.wire_rope import WireRope
from forestmech.procedures import procedure
from forestmech.quantities import (
    Angle,
    Coefficient,
    Count,
    Distance,
    Efficiency,
    Factor,
    Force,
    Length,
    Load,
    Margin,
)
from forestmech.results import Check, Checks, Result, step, wanting

_POSITIONS = 481
# The share of an area that equal circles cover in their closest packing.
_CLOSEST_PACKING = math.pi / math.sqrt(12)

LEAST_SAFETY_FACTOR = 2.5
"""The book's own. The rope is bent over sheaves and bark, and is at full tension in every trip."""


@dataclass(frozen=True, kw_only=True)
class RopeLoopBrief(RodInputs, RodPinInputs, Brief):
    """Inputs of a rope loop and its tackle."""

    trees: Annotated[Count, About("equal ones, in the bundle", "n_b", "", (2, 24), role="load")]
    tree_mass: TreeMass
    tree_diameter: Annotated[Length, About("at the loop", "D_t", "mm", (120, 700), role="size")]
    carried_share: CarriedShare
    drag_coefficient: DragCoefficient
    surge_factor: Annotated[
        Margin, About("peak drag over the steady drag on the level", "k_v", "", (2, 4), role="load")
    ]
    half_width: Annotated[Length, About("of the bundle's ellipse", "r_x", "mm", (250, 1200))]
    half_height: Annotated[Length, About("of that ellipse", "r_y", "mm", (150, 900))]
    wrap_angle: Annotated[
        LoopAngle, About("symmetrical about the top", r"\beta_w", "°", (150, 330))
    ]
    rope_friction: Annotated[Coefficient, About("of a stem on the rope", r"\mu_r", "", (0.15, 0.5))]
    wood_friction: Annotated[
        Factor, About("of one stem on another", r"\mu_t", "", (0.3, 1), role="size")
    ]
    bunk_friction: Annotated[
        Factor, About("of a stem on the bunk", r"\mu", "", (0.3, 1), role="size")
    ]
    falls: Annotated[Count, About("lengths of rope between the blocks", "n_f", "", (2, 8))]
    sheave_efficiency: Annotated[
        Efficiency, About("lesser tension over greater, at one sheave", r"\eta_s", "", (0.9, 0.99))
    ]
    take_up: Annotated[Length, About("length of rope to draw in", "s_t", "m", (0.8, 4))]
    pressure: ReliefPressure
    breaking_force: Annotated[Load, About("of the rope", "", "kN", (50, 500), role="size")]
    safety_factor: Annotated[
        Margin, About("on the breaking force; taken as at least 2.5", "", "", (2.5, 6))
    ]
    bore: Bore | None = None
    rope_diameter: Annotated[Length | None, About("", "", "mm", (9, 28), role="size")] = None
    sheave_diameter: Annotated[
        Length | None, About("of the smallest, in its groove", "", "mm", (180, 700), role="size")
    ] = None
    closed_length: ClosedLength | None = None
    flow: PumpFlow | None = None
    volumetric_efficiency: VolumetricEfficiency = VOLUMETRIC_EFFICIENCY
    allowed_time: AllowedTime | None = None


@dataclass(frozen=True, kw_only=True)
class RopeLoopDesign(Result):
    """The values and checks of a rope loop."""

    drag: Force = step("Peak drag of one tree", "kN", "eq-bunk-stem")
    loosest_direction: Angle = step("Place of the loosest stem, past the top", "°", "eq-bunk-stem")
    stem_pull: Force = step("Pull that holds that stem", "kN", "eq-bunk-stem")
    bundle_pull: Force = step("Pull that holds the whole bundle", "kN", "eq-bunk-bundle")
    rod_force: Force = step("Rod force needed", "kN", "eq-bunk-tackle")
    required_bore: Distance = step("Required bore", "mm", "eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    available_pull: Force = step("Pull at full pressure", "kN", "eq-bunk-tackle")
    stroke: Length = step("Stroke", "mm", "eq-bunk-tackle")


@procedure
def design(brief: RopeLoopBrief) -> RopeLoopDesign:
    """Find the pull that holds the loosest stem and the whole bundle, and size the cylinder.

    The formula of Zhukau et al. (1995), section 10.4, cannot be recovered from the scan, so the
    two conditions are the book's own. The cylinder stays at full pressure, so that is its working
    load. If no standard bore is enough, the largest is adopted and a check fails.

    Raises
    ------
    ValueError
        If a stem does not fit in the bundle's outline.

    Examples
    --------
    >>> loop = design(RopeLoopBrief(
    ...     trees=7, tree_mass=600, tree_diameter=0.3, carried_share=0.5, drag_coefficient=1,
    ...     surge_factor=3, half_width=0.55, half_height=0.4, wrap_angle=np.radians(240),
    ...     rope_friction=0.28, wood_friction=0.9, bunk_friction=0.8, falls=4,
    ...     sheave_efficiency=0.96, take_up=2, pressure=14e6, breaking_force=150e3,
    ...     safety_factor=3, rope_diameter=0.016, sheave_diameter=0.35, rod_diameter=0.063,
    ...     closed_length=0.85, flow=5e-4, allowed_time=20, rod_pin_diameter=0.06,
    ...     rod_bush_width=0.06, rod_lug_width=0.03, rod_lug_diameter=0.12))
    >>> loop.bore, loop.passed
    (0.125, True)
    """
    tree = {"tree_mass": brief.tree_mass, "carried_share": brief.carried_share, "acceleration": 0}
    steady = grapple.drag_force(**tree, drag_coefficient=brief.drag_coefficient, slope=0)
    drag, weight = brief.surge_factor * steady, brief.trees * grapple.carried_load(**tree)

    # Both grips are linear in the pull, so each is found for a pull of 1 N and then scaled.
    directions = np.linspace(-brief.wrap_angle / 2, brief.wrap_angle / 2, _POSITIONS)
    turns = stem_turn(
        half_width=brief.half_width,
        half_height=brief.half_height,
        direction=directions,
        tree_diameter=brief.tree_diameter,
    )
    pressing = pressing_force(
        pull=1,
        rope_friction=brief.rope_friction,
        wrap_angle=directions - directions[0],
        turn=np.minimum(turns, brief.wrap_angle),
    )
    stem_grip = (brief.rope_friction + brief.wood_friction) * float(np.min(pressing))
    # The upper stems lie on the bottom row, and slide on it if wood is smoother than the bunk.
    seat = min(brief.bunk_friction, brief.wood_friction) if brief.trees > 1 else brief.bunk_friction
    loop = {
        "rope_friction": brief.rope_friction,
        "wrap_angle": brief.wrap_angle,
        "bunk_friction": seat,
    }
    rope_grip = bundle_grip(pull=1, carried_weight=0, **loop)
    weight_grip = bundle_grip(pull=0, carried_weight=weight, **loop)
    stem_pull = drag / stem_grip
    bundle_pull = max((brief.trees * drag - weight_grip) / rope_grip, 0.0)

    ratio = tackle_ratio(falls=brief.falls, sheave_efficiency=brief.sheave_efficiency)
    rod = ratio * max(stem_pull, bundle_pull)
    stroke = brief.take_up / brief.falls
    ram = brief.cylinder_for(
        rod,
        pressure=brief.pressure,
        bore=brief.bore,
        stroke=stroke,
        closed_length=brief.closed_length,
    )
    pull = ram.force / ratio

    return RopeLoopDesign(
        drag=drag,
        loosest_direction=float(directions[np.argmin(pressing)]),
        stem_pull=stem_pull,
        bundle_pull=bundle_pull,
        rod_force=rod,
        required_bore=ram.required_bore(rod),
        bore=ram.bore,
        available_pull=pull,
        stroke=stroke,
        checks=Checks(
            Check(name="Grip on one stem", demand=drag, capacity=pull * stem_grip, unit="kN"),
            Check(
                name="Grip on the bundle",
                demand=brief.trees * drag,
                capacity=pull * rope_grip + weight_grip,
                unit="kN",
            ),
            _room_check(brief),
            _rope_checks(brief, pull),
            ram.checks(
                force_needed=rod,
                grips=True,
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
                allowed_time=brief.allowed_time,
            ),
            brief.rod_pin_checks(ram.rod_loads()),
            part="Bundle",
            not_checked=[
                "a part load, or any other that lies flatter",
                "a stem that the rope does not press: thin, inner or low",
                "whether the take-up closes the loop"
                + (", and whether so few stems pack into the outline" if brief.trees > 1 else ""),
                "slopes and turns, beyond the surge factor",
            ],
        ),
    )


def _room_check(brief: RopeLoopBrief) -> Check:
    packing = _CLOSEST_PACKING if brief.trees > 1 else 1
    return Check(
        name="Stems fit outline",
        demand=brief.trees * math.pi * brief.tree_diameter**2 / 4,
        capacity=packing * math.pi * brief.half_width * brief.half_height,
        unit="m²",
        fit=True,
    )


def _rope_checks(brief: RopeLoopBrief, pull: Force) -> Checks:
    tightest = pull / brief.sheave_efficiency ** (brief.falls - 1)
    safe = brief.breaking_force / max(brief.safety_factor, LEAST_SAFETY_FACTOR)
    rope = WireRope(breaking_force=brief.breaking_force, diameter=brief.rope_diameter)
    sizes = rope.checks(pulley_diameter=brief.sheave_diameter)
    missing = [key for key in ("rope_diameter", "sheave_diameter") if getattr(brief, key) is None]
    return Checks(
        Check(name="Rope tension", demand=tightest, capacity=safe, unit="kN"),
        sizes if missing else sizes.renamed({"Pulley diameter": "Sheave diameter"}),
        part="Rope",
        not_checked=[
            *([wanting("the size of the sheaves", *missing)] if missing else []),
            "the stakes, the rope's anchor and laying arm, and the tackle's blocks and axles",
        ],
    )
