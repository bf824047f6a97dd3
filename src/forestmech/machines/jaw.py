"""The jaw grapple: two box-section jaws, closed on a bundle by a cylinder between their tails."""

from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import pin
from forestmech.elements.section import SectionModulus
from forestmech.inputs import Brief, checked, require
from forestmech.machines._two_holes import steel_between_holes
from forestmech.parts.box_arm import BoxInputs, SectionLoads
from forestmech.parts.hydraulic_cylinder import (
    VOLUMETRIC_EFFICIENCY,
    AllowedTime,
    ClosedLength,
    Cylinder,
    PumpFlow,
    RodInputs,
    Stroke,
    VolumetricEfficiency,
)
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import LugWidth, PinDiameter, PivotInputs, RodPinInputs
from forestmech.procedures import procedure
from forestmech.quantities import (
    Coefficient,
    Distance,
    Force,
    Length,
    Moment,
    Offset,
    Pressure,
    Stress,
)
from forestmech.results import Checks, Result, step, wanting


@checked
def bundle_force(*, rod_force: Force, rod_arm: Length, contact_arm: Length) -> Force:
    r"""Force between a jaw and the bundle, :math:`N_b = F_r a_r / a_N`.

    Source: Zhukau et al. (1995), (26) and (27).

    Parameters
    ----------
    rod_force : N
        Push of the cylinder on the jaw's tail.
    rod_arm, contact_arm : m
        Lever arms of the rod's force and of the bundle's about the pivot.

    Examples
    --------
    >>> round(bundle_force(rod_force=160e3, rod_arm=0.196, contact_arm=1.25))
    25088
    """
    return rod_force * rod_arm / contact_arm


@checked
def pivot_reaction(*, rod_force: Force, rod_arm: Length, contact_arm: Length) -> Force:
    r"""Load on the pivot, :math:`F_O = F_r + N_b`.

    The two forces are taken as parallel, which gives the largest reaction that they can have.
    Source: Zhukau et al. (1995), section 10.4.

    Parameters
    ----------
    rod_force : N
        This and the arms are as in `bundle_force`.
    rod_arm, contact_arm : m

    Examples
    --------
    >>> round(pivot_reaction(rod_force=160e3, rod_arm=0.196, contact_arm=0.62))
    210581
    """
    return rod_force + bundle_force(rod_force=rod_force, rod_arm=rod_arm, contact_arm=contact_arm)


@checked
def bending_moment(
    *, rod_force: Force, rod_arm: Length, contact_arm: Length, position: Offset = 0
) -> Moment:
    r"""Moment in a jaw: :math:`F_r a_r` at the pivot, falling linearly to zero at each force.

    Source: Zhukau et al. (1995), section 10.4, which gives the peak.

    Parameters
    ----------
    rod_force : N
        This and the arms are as in `bundle_force`.
    rod_arm, contact_arm : m
    position : m
        From the pivot towards the tip, at right angles to the forces; negative in the tail.

    Examples
    --------
    >>> round(bending_moment(rod_force=160e3, rod_arm=0.196, contact_arm=0.62, position=0.31))
    15680
    """
    share = np.minimum(1 + position / rod_arm, 1 - position / contact_arm)
    return rod_force * rod_arm * np.maximum(share, 0)


@dataclass(frozen=True, kw_only=True)
class JawBrief(RodInputs, BoxInputs, RodPinInputs, PivotInputs, Brief):
    """Inputs of a jaw grapple. Its box section is that at the pivot."""

    # The cylinder gives all that it can in every grip, so its bore and its pressure are loads.
    bore: Annotated[
        Length, About("of the cylinder, which pushes to close", "D_c", "mm", (50, 200), role="load")
    ]
    pressure: Annotated[
        Pressure, About("setting of the relief valve", "p", "MPa", (6, 32), role="load")
    ]
    rod_arm: Annotated[Length, About("about the pivot", "a_r", "mm", (100, 400), role="load")]
    tip_arm: Annotated[Length, About("of the jaw's tip", "a_t", "mm", (500, 2000))]
    contact_arm: Annotated[
        Length,
        About(
            "of the nearest point that may take the whole force",
            "a_N",
            "mm",
            (250, 1250),
            role="size",
        ),
    ]
    # A bare field() takes away the parts' default: a jaw's joints must be given.
    pivot_diameter: PinDiameter = field()
    pivot_bush_width: Annotated[
        Length, About("of the jaw's two bushes together", "b_p", "mm", (12, 200), role="size")
    ] = field()
    pivot_lug_width: LugWidth = field()
    rod_pin_diameter: PinDiameter = field()
    rod_bush_width: Annotated[
        Length, About("of the cylinder's eye", "b_p", "mm", (12, 200), role="size")
    ] = field()
    rod_lug_width: LugWidth = field()
    drag_friction: Annotated[
        Coefficient,
        About("of dragged stems on the jaw; 0 for lifting only", r"\mu", "", (0, 1), role="load"),
    ] = 0
    contact_offset: Annotated[
        Distance | None,
        About("from the line of a straight jaw", "e_j", "mm", (0, 400), role="load"),
    ] = None
    stroke: Stroke | None = None
    closed_length: ClosedLength | None = None
    flow: PumpFlow | None = None
    volumetric_efficiency: VolumetricEfficiency = VOLUMETRIC_EFFICIENCY
    allowed_time: AllowedTime | None = None


@dataclass(frozen=True, kw_only=True)
class JawDesign(Result):
    """The values and checks of a jaw grapple."""

    rod_force: Force = step("Rod force at full pressure", "kN", "eq-cylinder")
    tip_force: Force = step("Force at the tip", "kN", "eq-jaw-forces")
    contact_force: Force = step("Force at the nearest contact", "kN", "eq-jaw-forces")
    pivot_reaction: Force = step("Load on the pivot", "kN", "eq-jaw-forces")
    moment: Moment = step("Bending moment at the pivot", "kN·m", "eq-jaw-moment")
    lateral_moment: Moment = step("Sideways moment from dragging", "kN·m", "eq-jaw-drag")
    torque: Moment = step("Twisting moment from dragging", "kN·m", "eq-jaw-drag")
    pivot_load: Force = step("Load for which the pivot is checked", "kN", "eq-jaw-drag")
    modulus: SectionModulus = step("Section modulus", "cm³", "eq-box-modulus")
    bending_stress: Stress = step("Bending stress, with factors", "MPa", "eq-box-modulus")
    pivot_shear_diameter: Distance = step("Least pivot pin in shear", "mm", "eq-pin-diameters")
    rod_pin_shear_diameter: Distance = step("Least cylinder pin in shear", "mm", "eq-pin-diameters")


@procedure
def design(brief: JawBrief) -> JawDesign:
    """Check a jaw, its cylinder and their joints, with the cylinder at full pressure.

    Source: Zhukau et al. (1995), section 10.4, which checks the jaw's bending and the pins' shear.
    The other checks, and the loads from dragging, are the book's own.

    Raises
    ------
    ValueError
        If the contact lies beyond the tip, or the pivot's bushes are wider than the jaw.

    Examples
    --------
    >>> jaw = design(JawBrief(
    ...     bore=0.12, pressure=14e6, rod_arm=0.196, tip_arm=1.25, contact_arm=0.62,
    ...     depth=0.3, width=0.2, flange_thickness=0.012, web_thickness=0.024,
    ...     hole_factor=1.25, weld_factor=1.2, allowable_bending=101e6, weld_leg=0.008,
    ...     pivot_diameter=0.09, pivot_bush_width=0.08, pivot_lug_width=0.04,
    ...     pivot_lug_diameter=0.18, rod_pin_diameter=0.058, rod_bush_width=0.06,
    ...     rod_lug_width=0.025, rod_lug_diameter=0.12, drag_friction=0.8, contact_offset=0.1,
    ...     rod_diameter=0.06, stroke=0.25, closed_length=0.6, flow=1e-3, allowed_time=4))
    >>> round(jaw.pivot_reaction), round(jaw.pivot_load / 1e3), jaw.passed
    (208391, 404, True)
    """
    require(
        brief.contact_arm <= brief.tip_arm,
        "contact_arm must be at most tip_arm",
        contact_arm=brief.contact_arm,
        tip_arm=brief.tip_arm,
    )
    require(
        brief.pivot_bush_width <= brief.width,
        "pivot_bush_width must be at most width",
        pivot_bush_width=brief.pivot_bush_width,
        width=brief.width,
    )
    ram = Cylinder(
        bore=brief.bore,
        pressure=brief.pressure,
        rod_diameter=brief.rod_diameter,
        rod_yield_strength=brief.rod_yield_strength,
        stroke=brief.stroke,
        closed_length=brief.closed_length,
        eye_diameter=brief.rod_lug_diameter,
    )
    lever = {"rod_force": ram.force, "rod_arm": brief.rod_arm, "contact_arm": brief.contact_arm}
    contact, reaction = bundle_force(**lever), pivot_reaction(**lever)
    drag = brief.drag_friction * contact
    # The tail's side of the pivot and the tip's are checked as one, with the greater shear.
    loads = SectionLoads(
        shear_force=max(ram.force, contact),
        moment=bending_moment(**lever),
        lateral_shear_force=drag,
        lateral_moment=drag * brief.contact_arm,
        torque=drag * (brief.contact_offset or 0),
    )
    on_pivot = pin.tilted_load(
        force=reaction,
        lateral_moment=loads.lateral_moment,
        torque=loads.torque,
        spacing=brief.width - brief.pivot_bush_width / 2,
    )
    arm, shear = brief.box_arm(), {"allowable_shear": brief.allowable_pin_shear}
    return JawDesign(
        rod_force=ram.force,
        tip_force=bundle_force(**lever | {"contact_arm": brief.tip_arm}),
        contact_force=contact,
        pivot_reaction=reaction,
        moment=loads.moment,
        lateral_moment=loads.lateral_moment,
        torque=loads.torque,
        pivot_load=on_pivot,
        modulus=arm.modulus,
        bending_stress=arm.stress(loads),
        pivot_shear_diameter=pin.required_shear_diameter(force=on_pivot, **shear),
        rod_pin_shear_diameter=pin.required_shear_diameter(force=ram.force, **shear),
        checks=Checks(
            arm.checks(LoadCases(working=loads), name="Jaw", hole=brief.pivot_diameter),
            steel_between_holes(
                brief.pivot_diameter, brief.rod_pin_diameter, distance=brief.rod_arm, part="Jaw"
            ),
            brief.pivot_checks(LoadCases(working=on_pivot), arm.largest_hole),
            brief.rod_pin_checks(ram.rod_loads(), arm.largest_hole),
            ram.checks(
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
                allowed_time=brief.allowed_time,
            ),
            not_checked=_left_out(brief),
        ),
    )


def _left_out(brief: JawBrief) -> list[str]:
    always = [
        "the grip on the bundle, and its weight",
        "jaws prised open",
        "the lever arms and the stroke in other positions",
        "the frame, the bosses, and thrust along the pivot",
    ]
    if not brief.drag_friction:
        return [wanting("dragging", "drag_friction"), *always]
    twist = [wanting("the twist of a curved jaw", "contact_offset")]
    return [*(twist if brief.contact_offset is None else []), *always]
