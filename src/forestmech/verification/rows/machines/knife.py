"""The shear knife of the design manual."""

import math

from forestmech.elements import cylinder, pin, section
from forestmech.machines import knife
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU, truncated

_PRINTED_FORCE = 115e3
_OIL = {"pressure": 17e6, "rod_area_ratio": 0.16}
_FEED = {"bore": 0.141, "flow": 1e-3, "volumetric_efficiency": 0.85, "rod_area_ratio": 0.16}


def _bore(force: float) -> float:
    return float(cylinder.required_bore(force=force, **_OIL))


def _bending() -> float:
    return float(
        section.bending_stress(moment=_PRINTED_FORCE * 0.2, fibre=0.0889, second_moment=3.6e-6)
    )


def _blade() -> section.Section:
    return section.bevelled_plate(width=0.17, thickness=0.01, edge_angle=math.radians(30))


def _bush_width() -> float:
    return float(pin.required_width(force=115e3, diameter=0.045, allowable_pressure=60e6))


_BLADE_LOST = "The blade's width was on a lost figure."
_BLADE_GUESS = "a blade 170 mm wide with one bevel"
_PIN_LOST = "The pin's diameter is not given."
_PIN_GUESS = "a pin of 45 mm"

TOPIC = Topic(
    title="Shear knife",
    source=ZHUKAU,
    place="section 10.2, the example with Figs. 27 and 28",
    order=440,
    sections=("shear-knife",),
    rows=(
        Row(
            "knife.force",
            "Cutting force",
            "115",
            "kN",
            lambda: knife.cutting_force(
                tree_diameter=0.26,
                blade_thickness=0.01,
                edge_angle=math.radians(30),
                species_factor=1.4,
                temperature_factor=1.2,
            ),
            Verdict.ERRATUM,
            "A slip of arithmetic, 2 % on the unsafe side. The rows below start from 115 kN.",
        ),
        Row("knife.direct_bore", "Bore without a lever", "0.1", "m", lambda: _bore(_PRINTED_FORCE)),
        Row(
            "knife.bore",
            "Bore of one cylinder",
            "0.141",
            "m",
            lambda: _bore(2 * _PRINTED_FORCE),
            Verdict.ROUNDING,
            "The bore without a lever is rounded to 0.1 m and then multiplied by √2.",
            retrace=lambda: round(_bore(_PRINTED_FORCE), 1) * math.sqrt(2),
        ),
        Row(
            "knife.stroke",
            "Longest stroke",
            "0.395",
            "m",
            lambda: cylinder.longest_stroke(time=6, **_FEED),
            Verdict.ERRATUM,
            "The substitution shows a bore of 0.141 m; the result fits one of 0.14 m.",
        ),
        Row(
            "knife.time",
            "Cutting time",
            "2.3",
            "s",
            lambda: cylinder.stroke_time(stroke=0.15, **_FEED),
        ),
        Row(
            "knife.twin_bore",
            "Bore of each of two cylinders",
            "0.102",
            "m",
            lambda: _bore(_PRINTED_FORCE),
            Verdict.ERRATUM,
            "The last digit fits the correct cutting force, not the one substituted; or the bore"
            " was rounded up, which is safe.",
        ),
        Row(
            "knife.adopted_bore",
            "Adopted bore of two cylinders",
            "0.10",
            "m",
            lambda: cylinder.standard_bore(bore=_bore(_PRINTED_FORCE)),
            Verdict.ERRATUM,
            "The bore is rounded down, so the two cylinders give less force than the cut needs.",
            changes_design=True,
        ),
        Row("knife.rod_force", "Rod force", "230", "kN", lambda: 2 * _PRINTED_FORCE),
        Row(
            "knife.reaction",
            "Load on the pivot",
            "115",
            "kN",
            lambda: knife.pivot_reaction(
                cutting_force=_PRINTED_FORCE, rod_force=2 * _PRINTED_FORCE
            ),
            Verdict.NOT_CHECKABLE,
            "The directions of the forces were on a lost figure.",
            inferred="parallel forces on one side of the pivot",
        ),
        Row("knife.moment", "Moment in the blade", "23", "kN·m", lambda: _PRINTED_FORCE * 0.2),
        Row(
            "knife.area",
            "Area of the blade",
            "16",
            "cm²",
            lambda: _blade().area,
            Verdict.NOT_CHECKABLE,
            _BLADE_LOST,
            inferred=_BLADE_GUESS,
        ),
        Row(
            "knife.centroid",
            "Shift of its centroid",
            "6.1",
            "mm",
            lambda: _blade().fibre - 0.17 / 2,
            Verdict.NOT_CHECKABLE,
            _BLADE_LOST,
            inferred=_BLADE_GUESS,
        ),
        Row(
            "knife.second_moment",
            "Second moment of the blade",
            "360",
            "cm⁴",
            lambda: _blade().second_moment,
            Verdict.NOT_CHECKABLE,
            _BLADE_LOST,
            inferred=_BLADE_GUESS,
        ),
        Row(
            "knife.bending",
            "Bending stress in the blade",
            "567",
            "MPa",
            _bending,
            Verdict.ROUNDING,
            "From the printed section, with the decimal points of the substitution put right."
            " The result's decimals are dropped. The source does not check the blade for buckling,"
            " which it fails unless the lost figure showed guides.",
            retrace=lambda: truncated(_bending(), 1e6),
        ),
        Row(
            "knife.shear",
            "Shear stress in the blade",
            "108",
            "MPa",
            lambda: section.plate_shear_stress(shear_force=_PRINTED_FORCE, area=0.0016),
        ),
        Row(
            "knife.lug",
            "Width of a lug",
            "0.022",
            "m",
            lambda: _bush_width() / 2,
            Verdict.NOT_CHECKABLE,
            _PIN_LOST,
            inferred=_PIN_GUESS,
        ),
        Row(
            "knife.bush",
            "Width of the bush",
            "0.045",
            "m",
            _bush_width,
            Verdict.NOT_CHECKABLE,
            _PIN_LOST,
            inferred=_PIN_GUESS,
        ),
        Row("knife.pin_length", "Length of the pin", "0.09", "m", lambda: 2 * 0.022 + 0.045),
    ),
    misprints=(
        Misprint(
            "Cutting force",
            r"$\frac{P}{30}$",
            r"$\frac{\beta}{30^\circ}$",
            may_be_scan=True,
            note=r"The edge angle $\beta$ is 30°, and the substitution takes this factor as 1.",
            equation="eq-knife-force",
        ),
        Misprint(
            "Rod area ratio",
            "$D^2/d^2 = 0.16$",
            "$d^2/D^2 = 0.16$",
            note="The formula below it has it right.",
        ),
        Misprint(
            "Flow in the cutting time",
            r"$4 \cdot 0.01 \cdot 0.85$",
            r"$4 \cdot 0.001 \cdot 0.85$",
            may_be_scan=True,
            note="The result is that of 0.001 m³/s.",
        ),
        Misprint(
            "Bending moment",
            r"$M_b = P_r = 115 \cdot 0.2$",
            r"$M_b = P_r h = 115 \cdot 0.2$",
            may_be_scan=True,
        ),
        Misprint(
            "Bending stress",
            r"$\frac{230000}{3.6 \cdot 10^{-6}} \cdot 0.00889$",
            r"$\frac{23000}{3.6 \cdot 10^{-6}} \cdot 0.0889$",
            note="The two slips cancel.",
        ),
    ),
)
