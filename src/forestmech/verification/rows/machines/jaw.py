"""The jaw grapple of the design manual, and the bunk, which has formulas but no example."""

from forestmech.elements import cylinder, pin, section
from forestmech.machines import jaw
from forestmech.quantities import Value
from forestmech.verification.entries import Gap, Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU

_LEVER = {"rod_force": 160e3, "rod_arm": 0.196, "contact_arm": 0.62}
_BOX = {"depth": 0.3, "width": 0.2, "flange_thickness": 0.012, "web_thickness": 0.024}
_SHEAR = 87.65e6


def _diameter(force: Value) -> Value:
    return pin.required_shear_diameter(force=force, allowable_shear=_SHEAR)


TOPIC = Topic(
    title="Bunk and jaw grapple",
    source=ZHUKAU,
    place="section 10.4, (26) to (28) and Figs. 34, 35 and 40 to 43",
    order=480,
    sections=("bunk", "rope-loop", "jaw-grapple"),
    rows=(
        Row(
            "jaw.rod_force",
            "Rod force",
            "160",
            "kN",
            lambda: cylinder.rod_force(bore=0.12, pressure=14e6),
            note="To two figures. The rows below start from 160 kN.",
        ),
        Row(
            "jaw.tip_force",
            "Force at the tip",
            "25088",
            "N",
            lambda: jaw.bundle_force(**_LEVER | {"contact_arm": 1.25}),
        ),
        Row(
            "jaw.contact_force",
            "Force at mid-jaw",
            "50580",
            "N",
            lambda: jaw.bundle_force(**_LEVER),
        ),
        Row(
            "jaw.reaction", "Load on the pivot", "210580", "N", lambda: jaw.pivot_reaction(**_LEVER)
        ),
        Row(
            "jaw.shear_area",
            "Sheared area of the pivot pin",
            "0.0024",
            "m²",
            lambda: jaw.pivot_reaction(**_LEVER) / _SHEAR,
        ),
        Row(
            "jaw.pivot_pin",
            "Pivot pin in shear",
            "0.039",
            "m",
            lambda: _diameter(jaw.pivot_reaction(**_LEVER)),
        ),
        Row(
            "jaw.rod_pin",
            "Cylinder pin in shear",
            "0.058",
            "m",
            lambda: _diameter(160e3),
            Verdict.ERRATUM,
            "Said to be found like the pivot pin, yet it is thicker under a smaller load. It may"
            " be an adopted size. It is on the safe side.",
        ),
        Row(
            "jaw.moment",
            "Moment at the pivot",
            "3136",
            "N·m",
            lambda: jaw.bending_moment(**_LEVER),
            Verdict.ERRATUM,
            "A zero is lost. The stress is computed from the right moment.",
            may_be_scan=True,
        ),
        Row(
            "jaw.modulus",
            "Section modulus",
            "0.00107",
            "m³",
            lambda: section.box_modulus(**_BOX),
            Verdict.ERRATUM,
            "The printed value follows from (28), which is not a box's modulus. It is on the"
            " safe side.",
        ),
        Row("jaw.factor", "Factor for holes and welds", "1.5", "", lambda: 1.25 * 1.2),
        Row(
            "jaw.stress",
            "Bending stress, with factors",
            "43.96",
            "MPa",
            lambda: 1.5 * jaw.bending_moment(**_LEVER) / 0.00107,
            note="From the printed modulus.",
        ),
    ),
    misprints=(
        Misprint(
            "Tension of the rope loop",
            r"$\frac{Q \left[(1 - m) \frac{f'}{f} v_b - m \left(\frac{b + y}{2} - 1\right) "
            r"\gamma\right]}{0.4\,\frac{c^3 + 1}{b c^2}\,\alpha\,\xi}$",
            "cannot be recovered",
            may_be_scan=True,
            note="Both $b + y$ and the denominator lack a length, perhaps the stem's radius, "
            "which is defined but not used. The ellipse's term is sound, as the sum of its "
            r"extreme curvatures. There are no values for $\alpha$, $\gamma$ and $\xi$. "
            "As printed, the formula subtracts 1 from a length, and it treats the bundle as a "
            "smooth outline. The book's equations for one stem and for the whole bundle are its "
            "own.",
        ),
        Misprint(
            "Tightening force",
            r"$S = S_1 e^{\mu\alpha_0}$, with $S_1$ applied to the tackle's rope",
            r"$S = S_1 e^{\mu\alpha_0}$, with $S$ applied to the tackle's rope",
            note="Friction leaves the smaller tension at the far end of the wrap.",
            equation="eq-capstan",
        ),
        Misprint(
            "Modulus of a box, (28)",
            r"$W_x = \frac{B H^2 - B_1 H_1^2}{6}$",
            r"$W_x = \frac{B H^3 - B_1 H_1^3}{6H}$",
            note="Second moments subtract, but moduli do not.",
            equation="eq-box-modulus",
        ),
    ),
    gaps=(
        Gap(
            "Rod force of the loading lever",
            "no formula, only a balance of moments about $O$",
            "The manual's cylinder lifts the lever through a rocker, whose sizes the text does "
            "not give. So the book pins the cylinder to the lever itself. The manual also advises "
            "springs and dampers in the lever, to soften the blow of a falling tree. The book "
            "does not calculate that blow.",
            figure=35,
            equation="eq-bunk-arm",
        ),
    ),
)
