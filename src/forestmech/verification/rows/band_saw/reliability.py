"""The band saw of Ivankin, Prokofjev and Kovalenko, and their table of 27 simulations."""

from dataclasses import replace
from itertools import product

from forestmech import band_saw
from forestmech.verification.entries import Gap, Misprint, Row, Topic, Verdict

SAW = band_saw.BandSawBrief(
    thickness=1.2e-3,
    width=0.125,
    wheel_diameter=1.25,
    wheel_spacing=2,
    speed=40,
    tension=15e3,
    run_time=240 * 60,
    gullet_finish=1,
    runout=0.4e-3,
    required_reliability=0.99,
)
"""The saw of the table's first row. The required reliability is the book's own."""

# The paper does not give the number. It prints three decimals, and the table scatters about the
# exact values as it would with a thousand.
TRIALS = 1000

_PRINTED = """
    1.000 1.000 0.998  0.999 0.990 0.960  0.947 0.798 0.565
    1.000 0.999 0.994  0.998 0.979 0.916  0.889 0.678 0.402
    1.000 0.999 0.990  0.994 0.965 0.826  0.828 0.569 0.293
"""

TABLE = tuple(
    (SAW.changed(run_time=60 * minutes, gullet_finish=finish, runout=runout), printed)
    for (minutes, finish, runout), printed in zip(
        product((240, 320, 480), (1.0, 0.8, 0.6), (0.4e-3, 0.6e-3, 0.8e-3)),
        _PRINTED.split(),
        strict=True,
    )
)
"""Each row's saw, with the run time as printed, and its printed probability of survival."""

_SAMPLED = f"Judged by the sampling error of {TRIALS:,} trials, a number that the paper omits."
_NOTES = {
    18: "Too low for 320 min. The whole block, rows 10 to 18, fits a run of 360 min.",
    23: f"{_SAMPLED} The paper calls finely ground gullets reliable for 8 hours, and adds that the "
    "runout matters greatly. In this row and the next, 4 and 14 % of the bands fail.",
    24: "The widest departure that sampling error still allows. Among 27 rows, one such departure "
    "is no great surprise.",
}


def _row(number: int, saw: band_saw.BandSawBrief, printed: str) -> Row:
    inputs = f"{saw.run_time / 60:g} min, β {saw.gullet_finish:.1f}, {1e3 * saw.runout:g} mm"
    row = Row(
        f"band.survival_{number}",
        f"Row {number}: {inputs}",
        printed,
        "",
        lambda: band_saw.survival_probability(**saw.arguments()),
        note=_NOTES.get(number, _SAMPLED),
        trials=TRIALS,
    )
    return replace(row, verdict=Verdict.ERRATUM, may_be_scan=True) if number == 18 else row


TOPIC = Topic(
    title="Survival of a band saw",
    source="Ivankin, Prokofjev and Kovalenko",
    place="the example and its table, by run time, gullet finish and runout",
    order=310,
    sections=("band-fatigue", "band-reliability", "band-decisions"),
    rows=(
        Row(
            "band.tension_stress",
            "Tension stress",
            "100",
            "MPa",
            lambda: band_saw.tension_stress(
                tension=SAW.tension, width=SAW.width, thickness=SAW.thickness
            ),
        ),
        *(_row(number, *entry) for number, entry in enumerate(TABLE, 1)),
    ),
    misprints=(
        Misprint(
            "Run time of rows 10 to 18",
            "320 min",
            "360 min",
            may_be_scan=True,
            note="Chance would scatter the printed values on both sides of ours, but in this block "
            "they fall steadily below. With 1,000 trials a row, the likelihood of the nine printed "
            "counts (the product of their binomial probabilities) is greatest near 355 min, and is "
            "about 10,000 times as great at 360 min as at 320. The three runs are then an even 4, "
            "6 and 8 hours. The error is on the safe side.",
        ),
        Misprint("Wheel spacing in (9)", "$L$ in MPa", "$L$ in mm", may_be_scan=True),
        Misprint(
            "Mean stress (11)",
            r"$\sigma_m = \frac{\sigma_n}{2} + \sigma_n$",
            r"$\sigma_m = \frac{\sigma_i}{2} + \sigma_n$",
            may_be_scan=True,
            note=r"The bending stress $\sigma_i$ is halved. The two Cyrillic subscripts look "
            "alike.",
            equation="eq-band-cycle",
        ),
        Misprint(
            "List of random variables",
            "$k_n$, $k_n$",
            "$k_i$, $k_n$",
            may_be_scan=True,
            note="These are the concentration factors for bending and for tension.",
        ),
    ),
    gaps=(
        Gap(
            "Band length in (2)",
            r"$\frac{120000\,t\,v}{L_p}$",
            r"The length $L_p$ has no unit or value. We take $\pi D + 2L$, in mm.",
            equation="eq-band-endurance",
        ),
        Gap(
            "Condition of survival",
            "a factor of 1.2",
            "The paper gives this factor and the coefficients of variation, but neither the "
            "distribution nor the test. Independent normal variables and $n > 1.2$ fit its table.",
            equation="eq-band-survival",
        ),
        Gap(
            "Runout in (9)",
            "the runout of the wheels",
            "The paper does not say how it is measured. We take it as the amplitude by which each "
            "span is stretched, which is half of a dial gauge's whole reading.",
            equation="eq-band-stresses",
        ),
    ),
)
