"""Skobey's dynamic calculation, his two test rigs and what he concludes from them."""

import math

from forestmech.verification.entries import Gap, Misprint, Row, Topic, Verdict
from forestmech.verification.rows.skyline import SKOBEY
from forestmech.verification.rows.skyline.field_tests import MEASURED, REKACH, RIG, TWO_LINES


def _first_span() -> float:
    return 118.22 / math.tan(math.radians(24 + 17 / 60))


def _unchecked(key: str, quantity: str, printed: str, unit: str, note: str) -> Row:
    return Row(f"paying.{key}", quantity, printed, unit, None, Verdict.NOT_CHECKABLE, note)


_NO_REKACH = "Rekach's formulas are not given."
_NO_RECORD = "Measured. The load, the speeds and the braking times are not given."
_STATIC = (
    "Measured; no tension is printed. The book's lumped rope agrees while the speed is steady,"
    " but not if the winch starts or stops abruptly."
)

TOPIC = Topic(
    title="Paying out and braking",
    source=SKOBEY,
    place="equations (7) to (14), Table 1 and the text round Table 2",
    order=250,
    sections=("paying-out", "time-domain"),
    rows=(
        Row(
            "paying.first_span",
            "Span of the first rig, in Table 1",
            "295",
            "m",
            _first_span,
            Verdict.ERRATUM,
            "It does not fit the table's slope of 24°17′ and rise of 118.22 m.",
            may_be_scan=True,
        ),
        Row("paying.text_span", "Span of the first rig, in the text", "262", "m", _first_span),
        Row(
            "paying.second_slope",
            "Slope of the second rig, printed as 15°37′",
            "15.62",
            "°",
            lambda: math.atan2(RIG["rise"], RIG["span"]),
        ),
        _unchecked("first_sag", "Greatest sag of the first rig", "18", "%", "Measured."),
        _unchecked("second_sag", "Greatest sag of the second rig", "21", "%", "Measured."),
        _unchecked("close_sag", "Sag up to which the two methods agree", "0.05", "", _NO_REKACH),
        _unchecked("close_dip", "Overshoot up to which they agree", "0.2", "m", _NO_REKACH),
        _unchecked("apart", "Their gap at a sag of 0.2, overshoot 1.3 m", "62", "%", _NO_REKACH),
        _unchecked("static_from", "Tension is nearly static from", "0.1", "m/s", _STATIC),
        _unchecked("static_to", "Tension is nearly static up to", "0.4", "m/s", _STATIC),
        _unchecked("least_rise", "Least rise in tension at higher speeds", "20", "%", _NO_RECORD),
        _unchecked("most_rise", "Greatest rise at higher speeds", "60", "%", _NO_RECORD),
        Row(
            "paying.lines_error",
            "Greatest error of two lines",
            "15",
            "%",
            lambda: (TWO_LINES / MEASURED).max() - 1,
        ),
        Row(
            "paying.rekach_error",
            "Greatest error of Rekach's method",
            "60",
            "%",
            lambda: (REKACH / MEASURED).max() - 1,
        ),
    ),
    misprints=(
        Misprint(
            "Weight in the static tension (9)",
            r"$Q = Q_0 + \left[\frac{1}{3} + \ldots\right] ql$",
            r"$Q = Q_0 + \frac{ql}{2\cos\beta}$",
            note="A third of the rope is its share of the inertia, from (7). Its share of the "
            "weight is a half.",
            equation="eq-single-parabola",
        ),
        Misprint(
            "Elastic term of R in (10)",
            r"$\frac{E_x F f_0^2 \cos\beta}{2 x^2 (l - x)^2}$",
            r"$\frac{E_k F f_0^2\,l \cos\beta}{2 x^2 (l - x)^2}$",
            may_be_scan=True,
            note="Its dimensions need the factor $l$, and the key calls the modulus $E_k$.",
        ),
        Misprint(
            "Dynamic force (13)",
            r"$M \left(K + \frac{\Phi}{2R}\right) \omega^2$",
            r"$M K \omega^2$",
            note="The forces balance at rest, so nothing may remain when the overshoot $K$ is "
            "zero. This spare force partly makes up for the weight that (9) lacks.",
        ),
        Misprint(
            "Peak tension (14), first factor",
            r"$\frac{(Q + Q_\text{din})(l - x)}{(f_0 + k)\,l}$",
            r"$\frac{(Q + Q_\text{din})\,x\,(l - x)}{(f_0 + K)\,l}$",
            may_be_scan=True,
            note="Compare (9).",
        ),
        Misprint(
            "Overshoot in Table 2", "cm", "m", may_be_scan=True, note="The text gives it in metres."
        ),
    ),
    gaps=(
        Gap(
            "Key to (7)",
            "$x$ from the head support",
            "The text does not say which end that is. We take the lower one, so that (9) is the "
            "tension of the upper segment. Nor does it give the load, its place, the sag or the "
            "rope's stiffness. At mid-span, every sag from 25 to 70 m fits the twelve calculated "
            "tensions to within 2 %, each with its own load and stiffness. We keep 35.5 m, where "
            "those two are nearly round numbers in kgf.",
        ),
    ),
)
