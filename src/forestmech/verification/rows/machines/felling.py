"""The felling jack of the design manual."""

import math

from forestmech.elements import cylinder
from forestmech.machines import felling
from forestmech.verification.entries import Gap, Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU, truncated

_TREE = {"tree_mass": 1940, "centre_height": 0.4 * 28}
_LEAN = math.radians(5)


def _weight(lean: float = _LEAN) -> float:
    return float(felling.weight_moment(**_TREE, back_lean=lean, hinge_offset=0.55 / 2))


def _wind() -> float:
    return float(felling.wind_moment(wind_speed=8, crown_area=24, wind_arm=50))


def _force() -> float:
    return float(felling.push_force(moment=_weight() + _wind(), arm=0.65))


def _balance() -> float:
    return float(felling.balance_lean(**_TREE, wind_moment=_wind()))


def _turn() -> float:
    return float(
        felling.tipping_turn(**_TREE, back_lean=_LEAN, hinge_offset=0.55 / 2, wind_moment=_wind())
    )


TOPIC = Topic(
    title="Felling jack",
    source=ZHUKAU,
    place="section 10.2, (24) and the example with Fig. 29",
    order=445,
    sections=("felling-jack",),
    rows=(
        Row(
            "jack.mass",
            "Mass of the tree",
            "1.94",
            "t",
            lambda: felling.tree_mass(stem_volume=1.8, mass_per_volume=1075),
        ),
        Row(
            "jack.crown",
            "Area of the crown",
            "24",
            "m²",
            lambda: felling.spruce_crown_area(tree_height=28),
            note="The rows below start from 1.94 t and 24 m².",
        ),
        Row("jack.centre", "Height of the centre of gravity", "11.2", "m", lambda: 0.4 * 28),
        Row("jack.wind", "Moment of the wind", "46848", "N·m", _wind),
        Row(
            "jack.moment",
            "Moment to overcome",
            "70626",
            "N·m",
            lambda: _weight() + _wind(),
            Verdict.ROUNDING,
            "The sine of 5° is rounded to 0.087. The source carries the result on as 70.6 kN·m.",
            retrace=lambda: _weight(math.asin(round(math.sin(_LEAN), 3))) + _wind(),
        ),
        Row(
            "jack.shares",
            "Wind's moment over the weight's",
            "2",
            "",
            lambda: _wind() / _weight(),
            note="Printed in words, as two thirds and one third of the sum.",
        ),
        Row(
            "jack.arm",
            "Lever arm of the rod",
            "0.65",
            "m",
            None,
            Verdict.NOT_CHECKABLE,
            "It was measured on a lost figure.",
        ),
        Row("jack.force", "Rod force", "109", "kN", _force),
        Row(
            "jack.bore",
            "Required bore",
            "0.096",
            "m",
            lambda: cylinder.required_bore(force=_force(), pressure=15e6),
        ),
        Row(
            "jack.sine",
            "Sine of the balance angle",
            "0.219",
            "",
            lambda: math.sin(_balance()),
            Verdict.ROUNDING,
            "The fourth decimal is dropped.",
            retrace=lambda: truncated(math.sin(_balance()), 0.001),
        ),
        Row(
            "jack.balance",
            "Balance angle",
            "12.5",
            "°",
            _balance,
            Verdict.ERRATUM,
            "Even the printed sine gives 12.7°. The result fits 0.219 taken as the angle in"
            " radians.",
        ),
        Row(
            "jack.stroke",
            "Stroke",
            "0.15",
            "m",
            lambda: 0.65 * _turn(),
            Verdict.NOT_CHECKABLE,
            "It was measured on a lost figure. The value shown takes the example's tree from its"
            " back lean to its balance at a constant lever arm. The printed stroke would cover"
            " the balance angle alone.",
        ),
    ),
    misprints=(
        Misprint(
            "Balance angle, the tree's mass",
            r"$M\,g\,h \sin\varphi_0$",
            r"$m_d\,g\,h \sin\varphi_0$",
            may_be_scan=True,
            note="Compare (24).",
        ),
    ),
    gaps=(
        Gap(
            "Wind's moment in (24)",
            r"$c_m \frac{\rho v^2}{2} S$",
            "The coefficient $c_m$ has no unit. It must be in metres, for the term to be a moment."
            " With the drag 19 m up, the example's value means a drag coefficient of 2.6, about"
            " twice a solid plate's. Either the crown's area is understated, or gusts are allowed"
            " for. The loads of snow and of the hinge are named, but left out of the sum.",
            equation="eq-jack-moment",
        ),
        Gap(
            "Balance angle, the weight's arm",
            r"$h \sin\varphi_0$",
            "The $D/2$ of (24) is left out, with no remark. We read this as a simplification that "
            "moves the hinge to the stem's axis.",
            equation="eq-jack-balance",
        ),
    ),
)
