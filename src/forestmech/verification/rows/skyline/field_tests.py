"""Skobey's twelve tests of a braked skyline, and the two calculations that he sets beside them."""

from functools import partial

import numpy as np

from forestmech.quantities import GRAVITY
from forestmech.skyline import paying_out
from forestmech.verification.entries import Row, Topic, Verdict
from forestmech.verification.rows import truncated
from forestmech.verification.rows.skyline import SKOBEY

# The overshoot in m; the measured, two-line and Rekach's tensions in kgf; the two errors in %.
_TABLE = (
    (0.39, "4640", "4710", "5340", "1", "15"),
    (0.54, "5000", "5100", "6020", "2", "20"),
    (0.60, "5060", "5340", "6500", "5.5", "28"),
    (0.82, "5240", "5750", "7230", "9.8", "38"),
    (0.87, "5380", "5820", "7460", "8.1", "39"),
    (0.89, "5480", "6000", "7500", "9.5", "37"),
    (0.90, "5500", "6050", "7520", "10", "37"),
    (0.93, "5550", "6140", "7650", "10.", "38"),  # The point makes the zero count as a digit.
    (1.06, "5800", "6370", "8200", "10", "41"),
    (1.23, "5830", "6720", "8900", "15", "52"),
    (1.31, "6100", "6890", "9560", "12", "57"),
    (1.38, "6200", "6990", "9910", "12.7", "60"),
)
AMPLITUDE = np.array([test[0] for test in _TABLE])
"""The measured overshoot of the carriage, in m."""
MEASURED, TWO_LINES, REKACH = GRAVITY * np.array([test[1:4] for test in _TABLE], dtype=float).T
"""The printed peak tensions, in N."""

RIG = {"span": 355.46, "rise": 99.4, "rope_weight": 1.9 * GRAVITY}
"""What the source says of the rig."""
INFERRED = {"x": 177.73, "sag": 35.5, "load": 1000 * GRAVITY, "axial_stiffness": 2e6 * GRAVITY}
"""What it leaves out: an assumed place, and round values from a fit to its own calculation."""

_GUESS = "1000 kgf at mid-span, 35.5 m of sag, EA = 2·10⁶ kgf"
_CUT_SHORT = {("lines", 1), ("lines", 5), ("lines", 8), ("lines", 11), ("rekach", 10)}


def _two_lines(amplitude: float) -> float:
    return float(paying_out.skobey_peak_tension(**RIG, **INFERRED, amplitude=amplitude))


def _error_row(method: str, name: str, test: int, printed: str, error: float) -> Row:
    row = partial(
        Row, f"braking.{method}_error_{test}", f"Test {test}: error of {name}", printed, "%"
    )
    if (method, test) in _CUT_SHORT:
        step = 1e-3 if printed.partition(".")[2] else 1e-2
        note = "The last digit is cut, not rounded."
        return row(lambda: error, Verdict.ROUNDING, note, retrace=lambda: truncated(error, step))
    if (method, test) == ("lines", 4):
        return row(lambda: error, Verdict.ERRATUM, "The last digit is off.", may_be_scan=True)
    return row(lambda: error)


def _rows(test: int) -> list[Row]:
    amplitude, measured, lines, rekach, lines_error, rekach_error = _TABLE[test - 1]

    def tension(key: str, name: str, printed: str, note: str) -> partial[Row]:
        label = f"Test {test}: tension {name}"
        return partial(
            Row,
            f"braking.{key}_{test}",
            label,
            printed,
            "kgf",
            verdict=Verdict.NOT_CHECKABLE,
            note=note,
        )

    return [
        tension("measured", "measured", measured, f"At an overshoot of {amplitude:.2f} m.")(None),
        tension("lines", "by two lines", lines, "Four inputs are not given.")(
            partial(_two_lines, amplitude), inferred=_GUESS
        ),
        tension("rekach", "by Rekach", rekach, "His formulas are not given.")(None),
        _error_row("lines", "two lines", test, lines_error, int(lines) / int(measured) - 1),
        _error_row("rekach", "Rekach", test, rekach_error, int(rekach) / int(measured) - 1),
    ]


TOPIC = Topic(
    title="Field tests of a braked skyline",
    source=SKOBEY,
    place="Table 2",
    order=260,
    sections=("paying-out",),
    rows=tuple(row for test in range(1, len(_TABLE) + 1) for row in _rows(test)),
)
