"""The shear knife of a felling head: one blade on a lever, pulled through the stem."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.bases import empirical
from forestmech.declarations import About
from forestmech.elements import cylinder, section
from forestmech.inputs import Brief, checked, require, warn_outside
from forestmech.parts.hydraulic_cylinder import (
    AllowedTime,
    Bore,
    ClosedLength,
    PumpFlow,
    ReliefPressure,
    RodAreaRatio,
    RodInputs,
    Stroke,
    VolumetricEfficiency,
)
from forestmech.parts.load_cases import (
    FATIGUE,
    LoadCases,
    StressLimits,
    buckling_check,
    stress_checks,
)
from forestmech.parts.pinned_joint import (
    BushWidth,
    LugDiameter,
    LugWidth,
    PinDiameter,
    RodPinInputs,
)
from forestmech.procedures import procedure
from forestmech.quantities import (
    STEEL_MODULUS,
    STEEL_POISSON_RATIO,
    AcuteAngle,
    Angle,
    Count,
    Duration,
    Factor,
    Force,
    Length,
    Margin,
    Modulus,
    Moment,
    Strength,
    Stress,
)
from forestmech.results import Check, Checks, Result, step

LEAST_PIVOT_SHARE = 0.25
"""The least load on the pivot, over the cutting force.

The book's own. Forces that cancel at mid-cut part by some 15° as the lever swings, so no pivot is
unloaded.
"""


@empirical("The manual's fit, whose constants hide units.")
@checked
def cutting_force(
    *,
    tree_diameter: Length,
    blade_thickness: Length,
    edge_angle: AcuteAngle,
    species_factor: Factor,
    temperature_factor: Factor,
) -> Force:
    r"""Peak force to shear a stem, by an empirical fit in metres and newtons.

    .. math:: F_c = 10^5 (1.2 D_t + 4 D_t^2) (0.2 + 100 h) \frac{\theta}{30^\circ} k_w k_t

    Source: Zhukau et al. (1995), section 10.2, which states no range. The limits at which this
    function warns are the book's own.

    Parameters
    ----------
    tree_diameter : m
        Diameter at the cut; warns outside 0.10 to 0.35 m.
    blade_thickness : m
        Warns outside 6 to 16 mm.
    edge_angle : rad
        Angle of the wedge; warns outside 20° to 45°.
    species_factor, temperature_factor : number
        The manual takes 1.4 for birch and 1.2 for the air temperature.

    Examples
    --------
    >>> round(cutting_force(tree_diameter=0.26, blade_thickness=0.01, edge_angle=np.radians(30),
    ...                     species_factor=1.4, temperature_factor=1.2))
    117412
    """
    warn_outside("tree_diameter", tree_diameter, 0.10, 0.35, "m")
    warn_outside("blade_thickness", blade_thickness, 0.006, 0.016, "m")
    warn_outside("edge_angle", np.degrees(edge_angle), 20, 45, "degrees")
    stem = 1.2 * tree_diameter + 4 * tree_diameter**2
    blade = (0.2 + 100 * blade_thickness) * edge_angle / math.radians(30)
    return 1e5 * stem * blade * species_factor * temperature_factor


@checked
def pivot_reaction(*, cutting_force: Force, rod_force: Force, rod_angle: Angle = 0) -> Force:
    r"""Load on the pivot, :math:`F_O = \sqrt{F_r^2 + F_c^2 - 2 F_r F_c \cos\vartheta}`.

    Parameters
    ----------
    cutting_force, rod_force : N
        The forces of the stem and of the rod on the lever.
    rod_angle : rad
        Angle between the rod's force and the direction in which the blade advances.

    Examples
    --------
    >>> pivot_reaction(cutting_force=115e3, rod_force=230e3)
    115000.0
    """
    return np.hypot(rod_force * np.cos(rod_angle) - cutting_force, rod_force * np.sin(rod_angle))


@checked
def blade_buckling_load(
    *,
    width: Length,
    thickness: Length,
    edge_angle: AcuteAngle,
    overhang: Length,
    elastic_modulus: Modulus,
) -> Force:
    r"""Force on the edge at which an unguided blade twists and bends aside.

    .. math:: \frac{F_{cr}\, y\, e}{G J} + \frac{F_{cr}^2\, e_f^4}{16\, E I_y\, G J} = 1,
              \quad e_f = \max(e - b/4, 0)

    The book's own cautious estimate, for a cantilever of thin section with steel's Poisson's
    ratio. The holder keeps a quarter of a width from twisting. A plate of usual shape carries a
    tenth to a third more. A fine edge may fold locally at a lower load, which is not found here.

    Parameters
    ----------
    width, thickness : m
        These and the angle are as in `section.bevelled_plate`.
    edge_angle : rad
    overhang : m
        From the holder to the force.
    elastic_modulus : Pa

    Examples
    --------
    >>> round(blade_buckling_load(width=0.18, thickness=0.006, edge_angle=np.radians(30),
    ...                           overhang=0.2, elastic_modulus=210e9) / 1e3)
    47
    """
    to_edge = section.bevelled_plate(width=width, thickness=thickness, edge_angle=edge_angle).fibre
    lateral = thickness**3 * (width - 0.75 * thickness / np.tan(edge_angle)) / 12
    bending = elastic_modulus * lateral
    torsion = 4 * lateral * elastic_modulus / (2 * (1 + STEEL_POISSON_RATIO))
    twist_alone = torsion / (to_edge * overhang)
    free = np.maximum(overhang - width / 4, 0)
    sideways = free**2 / (4 * np.sqrt(bending * torsion))
    critical: Force = 2 / (1 / twist_alone + np.hypot(1 / twist_alone, 2 * sideways))
    return critical


@dataclass(frozen=True, kw_only=True)
class KnifeBrief(RodInputs, RodPinInputs, Brief):
    """Inputs of a shear knife. Its pivot is one bush between two lugs."""

    tree_diameter: Annotated[Length, About("at the cut", "D_t", "mm", (100, 350), role="load")]
    blade_thickness: Annotated[Length, About("", "h", "mm", (6, 16), role="size")]
    edge_angle: Annotated[AcuteAngle, About("of the wedge", r"\theta", "°", (20, 45))]
    species_factor: Annotated[Factor, About("1.4 for birch", "k_w", "", (0.8, 2), role="load")]
    temperature_factor: Annotated[
        Factor, About("higher for frozen wood", "k_t", "", (1, 1.8), role="load")
    ]
    lever_ratio: Annotated[
        Factor, About("arm of the cutting force over arm of the rod", "a_c/a_r", "", (1, 3))
    ]
    pressure: ReliefPressure
    flow: PumpFlow
    volumetric_efficiency: VolumetricEfficiency
    rod_area_ratio: RodAreaRatio
    stroke: Stroke
    allowed_time: AllowedTime
    blade_width: Annotated[
        Length, About("from the back to the edge", "b", "mm", (100, 300), role="size")
    ]
    blade_overhang: Annotated[
        Length, About("from the holder to the cutting force", "e", "mm", (100, 300), role="load")
    ]
    blade_yield_strength: Annotated[
        Strength, About("", r"\sigma_y", "MPa", (500, 1600), role="size")
    ]
    safety_factor: Annotated[
        Margin, About("on the blade's yield strength, in a normal cut", "", "", (1.2, 2.5))
    ]
    pin_diameter: PinDiameter
    bush_width: BushWidth
    lug_width: LugWidth
    rod_angle: Annotated[
        Angle, About("between the rod and the blade's advance", r"\vartheta", "°", (-90, 90))
    ] = 0
    cylinders: Annotated[Count, About("equal, and side by side", "n_c", "", (1, 2))] = 1
    bore: Bore | None = None
    closed_length: ClosedLength | None = None
    lug_diameter: LugDiameter | None = None
    blade_guided: Annotated[
        bool, About("true if guides keep the blade in its plane, so that it cannot buckle")
    ] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        if not isinstance(self.blade_guided, bool):
            raise ValueError(f"blade_guided must be True or False; got {self.blade_guided!r}")


@dataclass(frozen=True, kw_only=True)
class KnifeDesign(Result):
    """The values and checks of a shear knife."""

    cutting_force: Force = step("Cutting force", "kN", equation="eq-knife-force")
    rod_force: Force = step("Rod force needed, all cylinders", "kN", equation="eq-knife-lever")
    required_bore: Length = step("Required bore", "mm", equation="eq-cylinder")
    bore: Length = step("Adopted bore", "mm")
    available_force: Force = step(
        "Rod force at full pressure, all cylinders", "kN", equation="eq-cylinder"
    )
    longest_stroke: Length = step(
        "Longest stroke in the time allowed", "mm", equation="eq-cylinder"
    )
    cutting_time: Duration = step("Cutting time", "s", equation="eq-cylinder")
    blade_moment: Moment = step("Bending moment in the blade", "kN·m", equation="eq-blade")
    blade_bending_stress: Stress = step("Bending stress in the blade", "MPa", equation="eq-blade")
    blade_shear_stress: Stress = step("Shear stress in the blade", "MPa", equation="eq-blade")
    stall_bending_stress: Stress = step(
        "Bending stress in a stalled blade", "MPa", equation="eq-blade"
    )
    pivot_reaction: Force = step("Load on the pivot", "kN", equation="eq-knife-lever")
    stall_force: Force = step("Force on a stalled blade", "kN", equation="eq-knife-lever")
    buckling_load: Force = step(
        "Buckling load of the blade without guides", "kN", equation="eq-blade-buckling"
    )


@procedure
def design(brief: KnifeBrief) -> KnifeDesign:
    """Size the cylinder of a shear knife, and check it with its pins, the blade and the pivot.

    Source: Zhukau et al. (1995), section 10.2, which sizes the bore and the pivot's bush, and
    finds the time and the blade's stresses in a normal cut. The other checks are the book's own.
    The pivot is checked for at least a quarter of the blade's force. If no standard bore is
    enough, the largest is adopted and its check fails.

    Raises
    ------
    ValueError
        If the bevel is wider than the blade.

    Examples
    --------
    >>> knife = design(KnifeBrief(
    ...     tree_diameter=0.2, blade_thickness=0.01, edge_angle=np.radians(30),
    ...     species_factor=1.4, temperature_factor=1.2, lever_ratio=2, pressure=17e6, flow=1e-3,
    ...     volumetric_efficiency=0.85, rod_area_ratio=0.16, stroke=0.12, allowed_time=6,
    ...     blade_width=0.15, blade_overhang=0.16, blade_yield_strength=1e9, safety_factor=1.5,
    ...     pin_diameter=0.04, bush_width=0.04, lug_width=0.02, lug_diameter=0.08,
    ...     closed_length=0.45, rod_pin_diameter=0.06, rod_bush_width=0.06, rod_lug_width=0.03,
    ...     rod_lug_diameter=0.12))
    >>> knife.bore, knife.passed
    (0.125, True)
    """
    require(
        brief.blade_thickness / np.tan(brief.edge_angle) <= brief.blade_width,
        "the bevel, blade_thickness / tan(edge_angle), must fit in the blade_width",
        blade_thickness=brief.blade_thickness,
        edge_angle=brief.edge_angle,
        blade_width=brief.blade_width,
    )
    cut = cutting_force(
        tree_diameter=brief.tree_diameter,
        blade_thickness=brief.blade_thickness,
        edge_angle=brief.edge_angle,
        species_factor=brief.species_factor,
        temperature_factor=brief.temperature_factor,
    )
    rod = cut * brief.lever_ratio
    ram = brief.cylinder_for(
        rod,
        pressure=brief.pressure,
        bore=brief.bore,
        rod_area_ratio=brief.rod_area_ratio,
        stroke=brief.stroke,
        closed_length=brief.closed_length,
        count=brief.cylinders,
    )
    stall = ram.force / brief.lever_ratio
    on_blade = LoadCases(working=cut, greatest=stall)

    plate = {
        "width": brief.blade_width,
        "thickness": brief.blade_thickness,
        "edge_angle": brief.edge_angle,
    }
    blade = section.bevelled_plate(**plate)
    bending = on_blade.map(
        lambda force: section.bending_stress(
            moment=force * brief.blade_overhang,
            fibre=blade.fibre,
            second_moment=blade.second_moment,
        )
    )
    shear = on_blade.map(
        lambda force: section.plate_shear_stress(shear_force=force, area=blade.area)
    )
    critical = blade_buckling_load(
        **plate, overhang=brief.blade_overhang, elastic_modulus=STEEL_MODULUS
    )
    steel = StressLimits.of_steel(brief.blade_yield_strength, brief.safety_factor)
    reaction = pivot_reaction(cutting_force=cut, rod_force=rod, rod_angle=brief.rod_angle)
    on_pivot = on_blade.map(lambda force: force * max(reaction / cut, LEAST_PIVOT_SHARE))
    pivot = brief.joint(
        diameter=brief.pin_diameter,
        bush_width=brief.bush_width,
        lug_width=brief.lug_width,
        lug_diameter=brief.lug_diameter,
    )
    pump = {"flow": brief.flow, "volumetric_efficiency": brief.volumetric_efficiency}

    return KnifeDesign(
        cutting_force=cut,
        rod_force=rod,
        required_bore=ram.required_bore(rod),
        bore=ram.bore,
        available_force=ram.force,
        longest_stroke=cylinder.longest_stroke(
            time=brief.allowed_time,
            bore=ram.bore,
            rod_area_ratio=brief.rod_area_ratio,
            cylinders=brief.cylinders,
            **pump,
        ),
        cutting_time=ram.stroke_time(**pump),
        blade_moment=cut * brief.blade_overhang,
        blade_bending_stress=bending.working,
        blade_shear_stress=shear.working,
        stall_bending_stress=bending.working * stall / cut,
        pivot_reaction=reaction,
        stall_force=stall,
        buckling_load=critical,
        checks=Checks(
            ram.checks(
                force_needed=rod,
                allowed_time=brief.allowed_time,
                flow=brief.flow,
                volumetric_efficiency=brief.volumetric_efficiency,
            ).renamed({"Stroke time": "Cutting time"}),
            brief.rod_pin_checks(ram.rod_loads(rod)),
            Checks(
                _reach_checks(brief),
                stress_checks("Blade bending", bending, steel),
                stress_checks("Blade shear", shear, steel.in_shear()),
                _buckling_checks(brief, stall, critical),
                part="Blade",
            ),
            pivot.checks(on_pivot, part="Pivot", pressures_apart=True),
            not_checked=[
                FATIGUE,
                "chipping or folding of the edge",
                "the blade's holder and its welds, the lever and the anvil",
                "the change of the lever's arms as it swings",
                "a jam away from the middle of the stem, or on the return",
                "side loads on the blade, from its bevel and the tree's weight and lean",
            ],
        ),
    )


def _reach_checks(brief: KnifeBrief) -> Checks:
    """The blade must pass right through the stem, and its holder must pass beside it."""
    stem, travel = brief.tree_diameter, brief.stroke * brief.lever_ratio
    return Checks(
        Check(name="Blade travel", demand=stem, capacity=travel, unit="mm"),
        Check(
            name="Holder clears stem",
            demand=stem / 2,
            capacity=brief.blade_overhang,
            unit="mm",
            fit=True,
        ),
    )


def _buckling_checks(brief: KnifeBrief, greatest: Force, critical: Force) -> Checks:
    if brief.blade_guided:
        return Checks(not_checked=["the blade's guides, and buckling between them"])
    return Checks(buckling_check("Blade buckling", greatest, critical, "kN"))
