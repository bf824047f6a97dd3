"""The inputs of a grapple."""

from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.inputs import Brief
from forestmech.machines._gripping_arm import NormalArm, RodArm
from forestmech.machines._tree_inputs import (
    CarriedShare,
    DragCoefficient,
    GripFriction,
    GripWrapAngle,
    TreeMass,
)
from forestmech.parts.box_arm import BoxDepth, BoxWidth, FlangeThickness, WebThickness
from forestmech.parts.fillet_weld import AllowableWeldShear, WeldLeg
from forestmech.parts.hydraulic_cylinder import (
    AllowedTime,
    Bore,
    ClosedLength,
    ReliefPressure,
    RodAreaRatio,
    RodInputs,
    Stroke,
    VolumetricEfficiency,
)
from forestmech.parts.pinned_joint import PivotInputs, RodPinInputs
from forestmech.quantities import (
    Acceleration,
    Flow,
    Length,
    Margin,
    Offset,
    Slope,
    Strength,
)


@dataclass(frozen=True, kw_only=True)
class GrappleBrief(RodInputs, RodPinInputs, PivotInputs, Brief):
    """Inputs of a grapple with one cylinder for each of its two arms.

    The box section is that at the rod's pin, and is taken to run unchanged to the pivot.
    """

    tree_mass: TreeMass
    drag_coefficient: DragCoefficient
    carried_share: CarriedShare
    acceleration: Annotated[
        Acceleration, About("in a snatch, forward and upward", "j", "m/s²", (0, 8), role="load")
    ]
    slope: Annotated[Slope, About("uphill is positive", r"\alpha", "°", (-10, 30))]
    friction: GripFriction
    wrap_angle: GripWrapAngle
    normal_arm: NormalArm
    tangential_arm: Annotated[
        Offset, About("of the friction, about the pivot", "a_F", "mm", (-100, 150))
    ]
    rod_arm: RodArm
    section_normal_arm: Annotated[
        Length,
        About("of the normal force, about the section", "e_N", "mm", (120, 500), role="load"),
    ]
    section_tangential_arm: Annotated[
        Offset, About("of the friction, about the section", "e_F", "mm", (-60, 120))
    ]
    section_angle: Annotated[
        Slope, About("between the arm's axis there and the friction", r"\gamma", "°", (0, 45))
    ]
    box_depth: BoxDepth
    box_width: BoxWidth
    flange_thickness: FlangeThickness
    web_thickness: WebThickness
    weld_leg: WeldLeg
    yield_strength: Annotated[
        Strength, About("of the box", r"\sigma_y", "MPa", (235, 700), role="size")
    ]
    safety_factor: Annotated[
        Margin, About("on the yield strength, in every grip", "", "", (1.2, 3), role="load")
    ]
    allowable_weld_shear: AllowableWeldShear
    pressure: ReliefPressure
    flow: Annotated[Flow, About("nominal delivery to one cylinder", "Q", "l/min", (15, 150))]
    volumetric_efficiency: VolumetricEfficiency
    rod_area_ratio: RodAreaRatio
    stroke: Stroke
    bore: Bore | None = None
    closed_length: ClosedLength | None = None
    allowed_time: AllowedTime | None = None
