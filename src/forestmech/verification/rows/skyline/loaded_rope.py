"""The rope with a load, and the field span on which its tension was measured."""

import math

from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows.skyline import SKOBEY

_LOST = "The load, its place and the measured tensions are not given."

TOPIC = Topic(
    title="Rope with a load",
    source=SKOBEY,
    place="equations (4) to (6) and the field span",
    order=220,
    sections=("loaded-rope",),
    rows=(
        Row(
            "skyline.field_slope",
            "Slope of the chord, printed as 15°37′",
            "15.62",
            "°",
            lambda: math.atan2(99.4, 355.5),
        ),
        Row("skyline.field_sag", "Mean sag over span in the tests", "0.1", "", lambda: 35 / 355.5),
        Row(
            "skyline.two_parabolas_error",
            "Two parabolas against the measured tension",
            "2",
            "%",
            None,
            Verdict.NOT_CHECKABLE,
            f"{_LOST} The measurements themselves are said to be good to 4 %.",
        ),
        Row(
            "skyline.single_parabola_error",
            "A single parabola against the measured tension",
            "10",
            "%",
            None,
            Verdict.NOT_CHECKABLE,
            f"{_LOST} Nor is the formula.",
        ),
    ),
    misprints=(
        Misprint(
            "Equation (4), first root",
            r"$\sqrt{(1 + A)^2 (1 + B)^2}$",
            r"$\sqrt{(1 + A^2)(1 + B^2)}$",
            may_be_scan=True,
            equation="eq-two-parabolas",
        ),
        Misprint(
            "Equation (4), the rope's weight",
            r"$\frac{qx}{2} \sqrt{1 + A^2} + \frac{q(l - x)}{2} \sqrt{1 + B^2}$",
            r"$qx \sqrt{1 + A^2} + q(l - x) \sqrt{1 + B^2}$",
            note="The load stands as $2Q$ over a doubled denominator, so equilibrium needs these"
            " terms doubled too.",
            equation="eq-two-parabolas",
        ),
        Misprint(
            "Equation (4), the sag in A and B",
            r"$B = \frac{j - x\tan\beta}{x}$",
            r"$B = \frac{f - x\tan\beta}{x}$",
            may_be_scan=True,
        ),
    ),
)
