"""The rope under its own weight."""

import math

import numpy as np
from scipy.optimize import brentq

from forestmech import skyline
from forestmech.quantities import GRAVITY
from forestmech.verification.entries import Gap, Misprint, Row, Topic, Verdict
from forestmech.verification.rows.skyline import SKOBEY

_WEIGHT = 1.9 * GRAVITY


def _both(
    span: float, sag_ratio: float, slope: float
) -> tuple[skyline.HangingRope, skyline.HangingRope]:
    rope = {"span": span, "rise": span * math.tan(slope), "rope_weight": _WEIGHT}
    rope["horizontal_tension"] = _WEIGHT * span / (8 * sag_ratio * math.cos(slope))
    return skyline.catenary(**rope), skyline.parabola(**rope)


def _example(span: float, name: str) -> float:
    exact, approximate = _both(span, 0.253, math.radians(30))
    return float(abs(1 - getattr(approximate, name) / getattr(exact, name)))


def _worst_tension() -> float:
    errors = skyline.parabola_errors(sag_ratio=0.25, slope=np.radians(np.arange(10, 31)))
    return float(np.max(errors.right_tension))


def _change_of_sign() -> float:
    def excess(slope: float) -> float:
        crude = 1 / math.cos(slope) + 8 / 3 * 0.05**2 * math.cos(slope)
        return float(_both(1, 0.05, slope)[0].length - crude)

    return float(brentq(excess, 0, 0.5))


def _example_rows(span: int) -> tuple[Row, Row]:
    return (
        Row(
            f"skyline.sag_error_{span}",
            f"Error in sag, span of {span} m",
            "3.2",
            "%",
            lambda: _example(span, "sag"),
            Verdict.NOT_CHECKABLE,
            "The source says neither at which point it compares the sags, nor which curve has"
            " f/l = 0.253. If it is the catenary, the error at mid-span is 3.2 %, but then that in"
            " tension is 1.3 %.",
            inferred="mid-span, and 0.253 as the parabola's sag",
        ),
        Row(
            f"skyline.tension_error_{span}",
            f"Error in tension at the lower support, span of {span} m",
            "1.4",
            "%",
            lambda: _example(span, "left_tension"),
        ),
    )


TOPIC = Topic(
    title="Rope under its own weight",
    source=SKOBEY,
    place="equations (1) to (3), their example, and conclusion 7",
    order=210,
    sections=("own-weight",),
    rows=(
        *_example_rows(350),
        *_example_rows(1000),
        Row(
            "skyline.worst_error",
            "Greatest error in tension",
            "9",
            "%",
            _worst_tension,
            Verdict.ERRATUM,
            "Printed as a bound of 8–9 % for slopes of 10° to 30° and sags up to a quarter of the"
            " span. It holds"
            " for the sag and the lower support, but not for the upper support, which governs.",
        ),
        Row(
            "skyline.change_of_sign",
            "Slope at which the error in length changes sign",
            "3",
            "°",
            _change_of_sign,
            Verdict.NOT_CHECKABLE,
            "Printed as 3–4°, from a lost figure and with no sag. Equation (1) gives such a"
            " change; the parabola's true length gives none.",
            inferred="a sag of 0.05 of the span",
        ),
    ),
    misprints=(
        Misprint(
            "Sag of a fixed skyline",
            "$l/L = 0.3$ to $0.05$",
            "$f/l = 0.03$ to $0.05$",
            may_be_scan=True,
            note="The same sentence gives 3 to 5 %.",
        ),
        Misprint(
            "Equation (1), second term above the line",
            r"$32\,(f/l)^2$",
            r"$32\,(f/l)^4$",
            may_be_scan=True,
            note="The same term below the line has the fourth power.",
        ),
        Misprint(
            "Equation (2), third term above the line",
            r"$\frac{\varphi^6}{6!} (8\cos\beta)^6$",
            r"$\frac{\varphi^6}{6!} \left(\frac{f}{l}\right)^6 (8\cos\beta)^6$",
            may_be_scan=True,
            note="The same term below the line has the factor.",
        ),
        Misprint(
            "Equation (3)",
            "a series with repeated terms and no denominator",
            r"$\delta_f = \frac{f_u - f_n}{f_u}$",
            may_be_scan=True,
            note="Only its left side, which compares the catenary's sag with the parabola's, can"
            " be recovered.",
            equation="eq-rope-error",
        ),
    ),
    gaps=(
        Gap(
            "Equation (1), first term above the line",
            r"$120\,(f/l)^2 (\cos^2\beta - 1) \cos^2\beta$",
            r"The approximate length is not stated. This term follows if it is $l/\cos\beta + 8 "
            r"f^2 \cos\beta/(3l)$. A parabola's length has $\cos^3\beta$ in its second term, and "
            "then this term vanishes.",
            equation="eq-parabola",
        ),
    ),
)
