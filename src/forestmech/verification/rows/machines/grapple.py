"""The two-arm grapple of the design manual."""

import math

from forestmech.elements import cylinder, section
from forestmech.machines import grapple
from forestmech.quantities import GRAVITY
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU

_TREE = {
    "tree_mass": 2250,
    "drag_coefficient": 2.5,
    "carried_share": 0.5,
    "acceleration": 0.78 * GRAVITY,
    "slope": math.radians(18),
}
_WRAP = math.pi / 2 - 2 * math.asin(0.55)
_PRINTED_CONTACT = {"normal_force": 21500, "tangential_force": 12000}
_PRINTED_BOX = section.BoxSection(
    area=0.00232,
    second_moment=2.587e-6,
    fibre=0.05 + 0.0024,
    lateral_second_moment=1.9e-6,
    lateral_fibre=0.041,
    flange_first_moment=26.6e-6,
)


def _normal_force() -> float:
    return float(grapple.drag_normal_force(**_TREE, friction=0.8))


def _loads() -> grapple.ArmLoads:
    return grapple.arm_loads(
        **_PRINTED_CONTACT,
        lengthwise_force=17300,
        normal_arm=0.24,
        tangential_arm=0.05,
        section_angle=math.asin(0.372),
    )


def _box() -> section.BoxSection:
    return section.box(depth=0.1, width=0.082, flange_thickness=0.008, web_thickness=0.006)


def _bore() -> float:
    return float(cylinder.required_bore(force=88500, pressure=12e6, rod_area_ratio=0.16))


_TWO_ANGLES = (
    "The source's sine, 0.372, and cosine, 0.905, are not of one angle. This row keeps the sine."
)
_BOX_LOST = "The section's shape was on a lost figure. The value shown is that of a plain box."

TOPIC = Topic(
    title="Grapple",
    source=ZHUKAU,
    place="section 10.3, (25) and the example with Figs. 32 and 33",
    order=465,
    sections=("grapple", "grapple-arm"),
    rows=(
        Row("grapple.length", "Length of the cylinder", "310", "mm", lambda: 2 * 0.11 + 0.09),
        Row("grapple.diameter", "Diameter at breast height", "0.44", "m", lambda: 0.55 / 1.25),
        Row(
            "grapple.mass",
            "Mass of the tree",
            "2250",
            "kg",
            lambda: 1260 * 1.8,
            Verdict.ERRATUM,
            "The result fits 1.25 t/m³, not the stated 1.26. The rows below start from 2250 kg.",
        ),
        Row("grapple.normal", "Normal force of one arm", "21.5", "kN", _normal_force),
        Row(
            "grapple.tangential",
            "Friction round the stem",
            "12",
            "kN",
            lambda: grapple.tangential_force(normal_force=_normal_force(), wrap_angle=_WRAP),
            Verdict.ERRATUM,
            "The source takes the sine of λ for its tangent, if λ lies between the thrust and the"
            " normal on the lost figure. That overstates the rod force a little, on the safe side."
            " The rows below start from 21.5 and 12 kN.",
            inferred="a wrap of 23.3°, from the source's sin λ = 0.55",
        ),
        Row(
            "grapple.lengthwise",
            "Friction along the stem",
            "17.3",
            "kN",
            lambda: grapple.drag_force(**_TREE) / 3,
            Verdict.ERRATUM,
            "Only the last digit is off, on the safe side.",
        ),
        Row(
            "grapple.rod_force",
            "Rod force",
            "88.5",
            "kN",
            lambda: grapple.rod_force(
                **_PRINTED_CONTACT, normal_arm=0.35, tangential_arm=0.08, rod_arm=0.075
            ),
            Verdict.ERRATUM,
            "A slip of one digit, on the safe side.",
        ),
        Row("grapple.moment", "Moment in the arm's plane", "4600", "N·m", lambda: _loads().moment),
        Row(
            "grapple.lateral_moment",
            "Moment out of that plane",
            "4140",
            "N·m",
            lambda: 17300 * 0.24,
            Verdict.ERRATUM,
            "With the source's lever arm of 0.24 m the last digit is off, which does not matter.",
        ),
        Row(
            "grapple.axial",
            "Axial force in the arm",
            "18.8",
            "kN",
            lambda: _loads().axial_force,
            Verdict.ERRATUM,
            _TWO_ANGLES,
        ),
        Row(
            "grapple.shear",
            "Shear force in the arm",
            "15.0",
            "kN",
            lambda: _loads().shear_force,
            Verdict.ERRATUM,
            _TWO_ANGLES,
        ),
        Row("grapple.area", "Area of the box", "23.2", "cm²", lambda: _box().area),
        Row(
            "grapple.centroid",
            "Shift of its centroid",
            "2.4",
            "mm",
            lambda: _box().fibre - 0.1 / 2,
            Verdict.NOT_CHECKABLE,
            _BOX_LOST,
        ),
        Row(
            "grapple.second_moment",
            "Second moment, in plane",
            "258.7",
            "cm⁴",
            lambda: _box().second_moment,
            Verdict.NOT_CHECKABLE,
            _BOX_LOST,
        ),
        Row(
            "grapple.lateral_second_moment",
            "Second moment, out of plane",
            "190",
            "cm⁴",
            lambda: _box().lateral_second_moment,
            Verdict.NOT_CHECKABLE,
            _BOX_LOST,
        ),
        Row(
            "grapple.first_moment",
            "First moment of a flange",
            "26.6",
            "cm³",
            lambda: _box().flange_first_moment,
            Verdict.NOT_CHECKABLE,
            _BOX_LOST,
        ),
        Row(
            "grapple.stress",
            "Stress at the worst corner",
            "190",
            "MPa",
            lambda: section.corner_stress(
                section=_PRINTED_BOX, axial_force=18800, moment=4600, lateral_moment=4140
            ),
            note="From the printed loads and section properties.",
        ),
        Row(
            "grapple.weld",
            "Shear stress in the welds",
            "221",
            "MPa",
            lambda: section.flange_weld_stress(
                shear_force=15000,
                first_moment=_PRINTED_BOX.flange_first_moment,
                second_moment=_PRINTED_BOX.second_moment,
                weld_leg=0.005,
            ),
            Verdict.NOT_CHECKABLE,
            "The weld's size is not given. The printed stress would need a leg of 0.5 mm, so a"
            " decimal point has probably been lost.",
            inferred="a leg of 5 mm",
            may_be_scan=True,
        ),
        Row(
            "grapple.bore",
            "Required bore",
            "0.106",
            "m",
            _bore,
            note="From the printed rod force, with the rod area ratio of 0.16 that the source"
            " states for the knife and does not restate.",
        ),
        Row(
            "grapple.adopted_bore",
            "Adopted bore",
            "0.10",
            "m",
            lambda: cylinder.standard_bore(bore=_bore()),
            Verdict.ERRATUM,
            "The bore is rounded down, so the cylinder cannot give the grip that the tree needs.",
            changes_design=True,
        ),
        Row(
            "grapple.time",
            "Closing time",
            "1.34",
            "s",
            lambda: cylinder.stroke_time(
                stroke=0.11, bore=0.1, flow=1e-3, volumetric_efficiency=0.85, rod_area_ratio=0.16
            ),
            Verdict.NOT_CHECKABLE,
            "The source gives neither the efficiency nor the rod. The value shown takes the"
            " knife's, with which a bore of 0.125 m would give nearly the printed time.",
        ),
    ),
    misprints=(
        Misprint(
            "Equation (25)",
            r"$f_0\,(r - n)$",
            r"$f_c\,(1 - n)$",
            may_be_scan=True,
            note="The example substitutes the right form.",
            equation="eq-grapple-normal",
        ),
        Misprint(
            "Friction round the stem, after (25)",
            r"$F_1 = N_1 \sin\alpha$",
            r"$F_1 = N_1 \sin\lambda$",
            may_be_scan=True,
            note=r"The example has $\lambda$, and $\alpha$ is the ground's slope.",
        ),
        Misprint(
            "Friction round the stem, in the example",
            r"$F_1 = N_1 \sin\lambda$",
            r"$F_1 = N_1 \tan\lambda$",
            note=r"The text sends the resultant through the third contact. We take $\lambda$, "
            "which was on the lost Figure 32, as the resultant's angle to the normal.",
            equation="eq-grapple-seat",
        ),
        Misprint("Friction along the stem", r"$f_c\,(l - n)$", r"$f_c\,(1 - n)$", may_be_scan=True),
    ),
)
