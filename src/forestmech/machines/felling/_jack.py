"""The felling jack's design procedure."""

from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.inputs import Brief, require
from forestmech.machines._clearance import _outer_radius
from forestmech.machines._tree_inputs import (
    AirDensity,
    CrownArea,
    HeadWind,
    TreeDiameter,
    TreeMass,
    WindArm,
)
from forestmech.machines.felling import _tree
from forestmech.machines.felling._hinge import _Hinge, _Resistance
from forestmech.parts.fillet_weld import AllowableWeldShear, FilletWeld, WeldLeg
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
from forestmech.parts.load_cases import LoadCases
from forestmech.parts.pinned_joint import (
    BushWidth,
    JointInputs,
    LugDiameter,
    LugWidth,
    PinDiameter,
)
from forestmech.procedures import procedure
from forestmech.quantities import (
    GRAVITY,
    Angle,
    Distance,
    Force,
    Length,
    Moment,
    Slope,
    Strength,
    Value,
)
from forestmech.results import Check, Checks, Result, step, wanting

# Of the weight's greatest moment, which balances a wind only with the stem lying level.
_NEARLY_ALL = 1 - 1e-9


@dataclass(frozen=True, kw_only=True)
class JackBrief(RodInputs, JointInputs, Brief):
    """Inputs of a felling jack: one cylinder that pushes up between the stump and the stem.

    The hinge is at the far edge of the cut. The cylinder's two mounts are alike.
    """

    tree_mass: TreeMass
    centre_height: _tree.CentreHeight
    tree_diameter: TreeDiameter
    back_lean: Annotated[
        Slope, About("away from the direction of felling", r"\phi_b", "°", (0, 10), role="load")
    ]
    wind_speed: HeadWind
    crown_area: CrownArea
    wind_arm: WindArm
    rod_arm: Annotated[
        Length, About("from the hinge, taken as constant", "a_r", "mm", (300, 1200), role="size")
    ]
    pressure: ReliefPressure
    stroke: Annotated[Length, About("travel of the rod", "s", "mm", (60, 600), role="size")]
    pin_diameter: PinDiameter
    bush_width: BushWidth
    lug_width: LugWidth
    weld_leg: WeldLeg
    weld_length: Annotated[
        Length, About("of all the fillets of one mount", "", "mm", (150, 900), role="size")
    ]
    allowable_weld_shear: AllowableWeldShear
    hinge_moment: Annotated[
        _Resistance,
        About(
            "resistance of the uncut wood; raised to what hinge_thickness implies",
            "M_h",
            "kN·m",
            (0, 15),
            role="load",
        ),
    ] = 0
    air_density: AirDensity = _tree.AIR_DENSITY
    bore: Bore | None = None
    hinge_thickness: Annotated[
        Length | None,
        About("if not given, 1/20 of the tree's diameter", "h_h", "mm", (10, 90), role="size"),
    ] = None
    hinge_length: Annotated[
        Length | None,
        About(
            "if not given, the chord one thickness in from the edge",
            "b_h",
            "mm",
            (80, 700),
            role="size",
        ),
    ] = None
    wood_strength: Annotated[
        Strength,
        About("green, along the grain", r"\sigma_w", "MPa", (25, 80), role="size", assumed=True),
    ] = 40e6
    lug_diameter: LugDiameter | None = None
    pin_yield_strength: Annotated[
        Strength | None,
        About("a weak steel lowers the pin's allowables", "", "MPa", (235, 900), role="size"),
    ] = None
    closed_length: ClosedLength | None = None
    flow: PumpFlow | None = None
    volumetric_efficiency: VolumetricEfficiency = VOLUMETRIC_EFFICIENCY
    allowed_time: AllowedTime | None = None


@dataclass(frozen=True, kw_only=True)
class JackDesign(Result):
    """The values and checks of a felling jack."""

    weight_moment: Moment = step("Moment of the weight", "kN·m", "eq-jack-moment")
    wind_moment: Moment = step("Moment of the wind", "kN·m", "eq-jack-moment")
    hinge_moment: Moment = step("Moment of the hinge", "kN·m", "eq-jack-hinge")
    moment: Moment = step("Moment to overcome", "kN·m", "eq-jack-moment")
    rod_force: Force = step("Rod force needed", "kN", "eq-jack-force")
    required_bore: Length = step("Required bore", "mm", "eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    available_force: Force = step("Rod force at full pressure", "kN", "eq-cylinder")
    balance_lean: Slope = step("Lean at which weight balances wind", "°", "eq-jack-balance")
    turn: Angle = step("Turn that the jack must give", "°", "eq-jack-turn")
    required_stroke: Distance = step("Required stroke", "mm", "eq-jack-turn")


@procedure
def design(brief: JackBrief) -> JackDesign:
    """Size a felling jack's cylinder, and check its stroke, its mounts and the tree's hinge.

    Source: Zhukau et al. (1995), section 10.2, which measures the stroke on a drawing and names
    the checks of the mount without working them. The jack goes to full pressure in starting every
    tree, so that is its working load. If no standard bore is enough, the largest is adopted and
    its check fails. If no lean balances the wind and the hinge, a check fails and the turn is that
    to the ground.

    Raises
    ------
    ValueError
        If the tree falls unaided.

    Examples
    --------
    >>> jack = design(JackBrief(
    ...     tree_mass=1940, centre_height=11.2, tree_diameter=0.55, back_lean=0.087,
    ...     wind_speed=8, crown_area=24, wind_arm=50, hinge_thickness=0.03, rod_arm=0.65,
    ...     pressure=15e6, stroke=0.25, closed_length=0.55, rod_diameter=0.05, flow=5e-4,
    ...     allowed_time=6, pin_diameter=0.05, bush_width=0.05, lug_width=0.025, lug_diameter=0.1,
    ...     weld_leg=0.006, weld_length=0.4, allowable_weld_shear=100e6))
    >>> jack.bore, jack.passed
    (0.1, True)
    """
    tree = {"tree_mass": brief.tree_mass, "centre_height": brief.centre_height}
    stance = {"back_lean": brief.back_lean, "hinge_offset": brief.tree_diameter / 2}
    weight = _tree.weight_moment(**tree, **stance)
    wind = _tree.wind_moment(
        wind_speed=brief.wind_speed,
        crown_area=brief.crown_area,
        wind_arm=brief.wind_arm,
        air_density=brief.air_density,
    )
    hinge = _Hinge(
        brief.tree_diameter, brief.hinge_length, brief.hinge_thickness, brief.wood_strength
    )
    resistance = max(brief.hinge_moment, hinge.resistance)
    moment = weight + wind + resistance
    require(
        moment > 0,
        "the tree leans so far forward that it falls unaided, so there is no jack to size",
        back_lean=brief.back_lean,
        wind_speed=brief.wind_speed,
    )
    rod = _tree.push_force(moment=moment, arm=brief.rod_arm)
    ram = brief.cylinder_for(
        rod,
        pressure=brief.pressure,
        bore=brief.bore,
        stroke=brief.stroke,
        closed_length=brief.closed_length,
    ).changed(eye_diameter=brief.lug_diameter)
    level = brief.tree_mass * GRAVITY * brief.centre_height
    # The hinge goes on resisting as it bends, so the weight must overcome it as well as the wind.
    lasting, most = wind + resistance, _NEARLY_ALL * level
    turn = max(_tree.tipping_turn(**tree, **stance, wind_moment=min(lasting, most)), 0.0)
    travel = brief.rod_arm * turn
    clear = brief.tree_diameter + _outer_radius(ram)

    return JackDesign(
        weight_moment=weight,
        wind_moment=wind,
        hinge_moment=resistance,
        moment=moment,
        rod_force=rod,
        required_bore=ram.required_bore(rod),
        bore=ram.bore,
        available_force=ram.force,
        balance_lean=_tree.balance_lean(**tree, wind_moment=min(wind, most)),
        turn=turn,
        required_stroke=travel,
        checks=Checks(
            ram.checks(
                force_needed=rod,
                grips=True,
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
                allowed_time=brief.allowed_time,
            ),
            Check(name="Stroke", demand=travel, capacity=brief.stroke, unit="mm"),
            Check(name="Wind against weight", demand=lasting, capacity=level, unit="kN·m"),
            Check(
                name="Jack clears stem", demand=clear, capacity=brief.rod_arm, unit="mm", fit=True
            ),
            _mount_checks(brief, ram.rod_loads()),
            hinge.checks(ram.force, brief.tree_mass),
            part="Felling",
            not_checked=[
                *([] if resistance else [wanting("the hinge's resistance", "hinge_thickness")]),
                "the grips on stump and stem, and their brackets",
                "the linkage: the rod's true arm, and room beside a leaning stem or flared stump",
                "the time lost in setting the tree moving",
                "bending of the stem, which adds to its lean, and splitting of the stem",
                "side lean, and wind from the side or behind",
            ],
        ),
    )


def _mount_checks(brief: JackBrief, force: LoadCases[Value]) -> Checks:
    weld = FilletWeld(
        leg=brief.weld_leg,
        thinner_plate=brief.lug_width,
        allowable_shear=brief.allowable_weld_shear,
    )
    joint = brief.joint(
        diameter=brief.pin_diameter,
        bush_width=brief.bush_width,
        lug_width=brief.lug_width,
        lug_diameter=brief.lug_diameter,
    )
    welds = weld.checks(force.map(lambda load: load / brief.weld_length))
    return joint.checks(force, part="Pins", lug_welds=welds)
