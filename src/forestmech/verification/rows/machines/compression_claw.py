"""The compression claw of the design manual: Table 8, the lever and the rope pin."""

import functools
import math

from forestmech.elements import pin, section
from forestmech.machines import compression_claw as claw
from forestmech.quantities import Value
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU, truncated

# Table 8: the angles β, γ, δ and θ in degrees, each with its printed sine (for δ, cosine).
_ANGLES = {
    1: ((52, "0.7880"), (79, "0.9816"), (56.5, "0.5519"), (72, "0.9411")),
    2: ((51.5, "0.7826"), (89, "0.9998"), (57, "0.5446"), (88, "0.9925")),
    3: ((50, "0.7660"), (99, "0.9877"), (56.5, "0.5519"), (94, "0.9976")),
    4: ((46, "0.7193"), (106, "0.9449"), (56, "0.5592"), (104, "0.9703")),
    5: ((43, "0.6820"), (120, "0.8660"), (55.5, "0.5664"), (114, "0.9135")),
    6: ((40, "0.6428"), (132, "0.7431"), (54.5, "0.5807"), (124, "0.8290")),
    7: ((36, "0.5878"), (145, "0.5736"), (54, "0.5878"), (134, "0.7193")),
}
_COLUMNS = (
    ("spring", "sin β", math.sin),
    ("rope", "sin γ", math.sin),
    ("half", "cos δ", math.cos),
    ("weight", "sin θ", math.sin),
)
_WRONG_SINES = {
    (1, "weight"): "One digit is wrong. The right sine gives a spring force of 280 N.",
    (2, "weight"): "This is the sine of 83°, so it may be the angle that is misprinted.",
    (4, "rope"): "This is near the sine of 109°, so it may be the angle that is misprinted.",
}
_ARMS = {"weight": 98, "long_arm": 0.395, "spring_arm": 0.25}
_BOX = {"depth": 0.11, "width": 0.088, "flange_thickness": 0.013, "web_thickness": 0.014}


def _function_rows(position: int) -> list[Row]:
    return [
        Row(
            f"claw.{name}_angle.{position}",
            f"{symbol} of {degrees}°, position {position}",
            printed,
            "",
            functools.partial(function, math.radians(degrees)),
            Verdict.ERRATUM if (position, name) in _WRONG_SINES else Verdict.REPRODUCED,
            _WRONG_SINES.get((position, name), ""),
            may_be_scan=(position, name) in _WRONG_SINES,
        )
        for (name, symbol, function), (degrees, printed) in zip(
            _COLUMNS, _ANGLES[position], strict=True
        )
    ]


def _printed_angles(position: int) -> dict[str, float]:
    """Return angles that have the printed sines, so that a wrong sine is counted once."""
    spring, rope, half, weight = (float(printed) for _, printed in _ANGLES[position])
    return {
        "spring": math.asin(spring),
        "rope": math.asin(rope),
        "half": math.acos(half),
        "weight": math.asin(weight),
    }


def _rope(position: int) -> Value:
    return claw.rope_tension(winch_force=72500, half_angle=_printed_angles(position)["half"])


def _spring(position: int) -> Value:
    angle = _printed_angles(position)
    return claw.return_force(
        **_ARMS, weight_angle=angle["weight"], spring_angle=angle["spring"], friction_factor=1.5
    )


def _bundle(position: int) -> Value:
    return claw.bundle_force(
        **_ARMS,
        **{f"{n}_angle": a for n, a in _printed_angles(position).items() if n != "half"},
        rope_tension=_rope(position),
        spring_force=_spring(position),
        short_arm=0.13,
    )


def _bundle_row(position: int, printed: str, slip: str = "") -> Row:
    return Row(
        f"claw.bundle.{position}",
        f"Force on the bundle, position {position}",
        printed,
        "N",
        lambda: _bundle(position),
        Verdict.ERRATUM if slip else Verdict.REPRODUCED,
        slip,
        may_be_scan=slip == _SMALL,
    )


def _spring_row(
    position: int, printed: str, verdict: Verdict = Verdict.REPRODUCED, note: str = ""
) -> Row:
    cut_short = verdict is Verdict.ROUNDING
    return Row(
        f"claw.spring.{position}",
        f"Spring force needed, position {position}",
        printed,
        "N",
        lambda: _spring(position),
        verdict,
        "The decimals are dropped." if cut_short else note,
        retrace=(lambda: truncated(float(_spring(position)), 1)) if cut_short else None,
        may_be_scan=verdict is Verdict.ERRATUM,
    )


def _moment() -> Value:
    return _rope(2) * 0.13 * math.sin(_printed_angles(2)["rope"])


def _bending_diameter() -> Value:
    moment = pin.bending_moment(force=_rope(2), bush_width=0.06, lug_width=0, gap=0)
    return pin.required_bending_diameter(moment=moment, allowable_bending=176e6)


_SMALL = "A small slip, of no consequence."
_LOW = "Positions 5 and 6 are both 18.5 % low, for a reason that we cannot find."

TOPIC = Topic(
    title="Compression claw",
    source=ZHUKAU,
    place="section 10.4, (29), (30), Table 8 and Figs. 44 to 46, 48 and 49",
    order=490,
    sections=("compression-claw",),
    rows=(
        *(row for position in _ANGLES for row in _function_rows(position)),
        _bundle_row(1, "21173"),
        _bundle_row(2, "21866", _SMALL),
        _bundle_row(3, "21302"),
        _bundle_row(4, "21101", "From the printed sine. The digits look transposed."),
        _bundle_row(5, "14831", _LOW),
        _bundle_row(6, "12407", _LOW),
        _bundle_row(7, "11661", _SMALL),
        _spring_row(
            1, "380", Verdict.ERRATUM, "Likely a misprint of 280: the spring is sized for 313."
        ),
        _spring_row(2, "294", Verdict.ROUNDING),
        _spring_row(3, "303", Verdict.ERRATUM, _SMALL),
        _spring_row(4, "313"),
        _spring_row(5, "311"),
        _spring_row(6, "299", Verdict.ROUNDING),
        _spring_row(7, "284"),
        Row(
            "claw.preload",
            "Adopted preload of the spring",
            "50",
            "N",
            lambda: _spring(1),
            Verdict.ERRATUM,
            "By (30) the spring must give the computed force in the first position. With this"
            " preload it cannot lift the claw there.",
            changes_design=True,
        ),
        Row(
            "claw.modulus",
            "Section modulus",
            "0.00064",
            "m³",
            lambda: section.box_modulus(**_BOX),
            Verdict.ERRATUM,
            "The printed value is (28) without its division by 6, and (28) is itself wrong.",
            changes_design=True,
        ),
        Row("claw.factor", "Factor for holes and welds", "1.5", "", lambda: 1.25 * 1.2),
        Row(
            "claw.stress",
            "Bending stress, with factors",
            "20.28",
            "MPa",
            lambda: 1.5 * _moment() / 0.00064,
            note="From the printed modulus. The right one gives more than the allowable 101 MPa.",
        ),
        Row(
            "claw.pin_bending",
            "Rope pin in bending",
            "11.3",
            "mm",
            _bending_diameter,
            Verdict.ERRATUM,
            "The load diagram is lost. Computed with the rope's force spread over the whole"
            " 60 mm span, which is the kindest reading; a central force needs more.",
            changes_design=True,
        ),
        Row(
            "claw.pin_shear",
            "Rope pin in shear",
            "14.7",
            "mm",
            lambda: pin.required_shear_diameter(force=_rope(2), allowable_shear=97e6),
            Verdict.ERRATUM,
            "The printed value fits half the rope's force, shared again between two planes. The"
            " force that was used is not stated, and may have been on the lost load diagram.",
            changes_design=True,
        ),
        Row(
            "claw.adopted_pin",
            "Adopted rope pin",
            "20.0",
            "mm",
            _bending_diameter,
            Verdict.ERRATUM,
            "Printed as 20 mm, which is too thin in shear and in bending. The computed value is"
            " the least for bending.",
            changes_design=True,
        ),
    ),
    misprints=(
        Misprint(
            "Moments on the claw",
            r"$-T c + T c \sin\theta$",
            r"$-T c + G c \sin\theta$",
            may_be_scan=True,
            note="We write $G$ for the arm's weight, whose letter the scan garbles.",
            equation="eq-claw-bundle",
        ),
        Misprint(
            "Force on the bundle",
            r"$(\chi - l)$",
            "$(K - 1)$",
            may_be_scan=True,
            note="It follows from (30).",
        ),
        Misprint("Width of the claw", "$B = 0.88$", "$B = 0.088$ m", may_be_scan=True),
    ),
)
