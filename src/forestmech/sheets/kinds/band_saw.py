"""The band saw."""

from typing import Any

from scipy.special import ndtr

from forestmech import band_saw
from forestmech.band_saw import BandSawBrief, BandSawDesign
from forestmech.parts.load_cases import WORKING_FACTOR
from forestmech.quantities import STEEL_DENSITY
from forestmech.sheets.kinds import BriefKind, Sizes, each
from forestmech.sheets.working import Book, Page

# A table of the normal distribution to five places still shows this.
_LEAST_RISK = 1e-4


def _drawings(brief: BandSawBrief) -> list[Any]:
    from forestmech.figures.band_saw import fatigue as draw

    return [draw.model(brief), draw.history(brief)]


def _is_fair(brief: BandSawBrief, saw: BandSawDesign) -> bool:
    """Whether a mill would order this band, and its risk is worth estimating.

    A student estimates the risk by the mean-value method, which must give the integral's verdict.
    """
    risks = 1 - band_saw.normal_quantile(brief).probability, 1 - saw.survival_probability
    allowed = 1 - brief.required_reliability
    is_usual = 800 <= brief.wheel_diameter / brief.thickness <= 1350
    return bool(is_usual and all(_LEAST_RISK <= risk <= 0.9 * allowed for risk in risks))


def _working(page: Page, brief: BandSawBrief, saw: BandSawDesign) -> None:
    """Write out chapter 3's calculation, on the model of the mean stress that the brief chooses."""
    _stresses(page)
    _safety_factor(page, brief, saw)
    _shifts(page, brief)
    _normal_quantile(page, brief)

    page.heading("The probability of failure, by integration")
    # To four figures a probability near 1 hides the risk, so that comes first.
    page.found_value("Probability of failure", "P_f", 1 - saw.survival_probability, "%")
    page.step("survival_probability", "P", "1 - P_f")
    page.check("Risk of failure", "P_f", "1 - R")
    _limits(page)


def _stresses(page: Page) -> None:
    page.heading("The stresses in one revolution")
    page.step("bending_stress", r"\sigma_b")
    page.step("tension_stress", r"\sigma_t")
    page.step("runout_stress", r"\sigma_r")
    page.step("amplitude", r"\sigma_a")
    page.step("mean_stress", r"\sigma_m")
    page.step("concentration", "k")


def _safety_factor(page: Page, brief: BandSawBrief, saw: BandSawDesign) -> None:
    page.heading("The safety factor for one run")
    page.line("Length of the band", "L_b", "m", r"\pi D + 2 L")
    page.step("cycles", "N")
    if saw.limited_endurance:
        page.step("limited_endurance", r"\sigma_N")
    else:
        page.found("limited_endurance", r"\sigma_N", "the fatigue line has fallen below zero")
    page.step("line_strength", r"\sigma_0", r"\sigma_N" if brief.cautious_line else r"\sigma_e")
    page.step("mean_stress_factor", r"\psi")
    if brief.notched_mean:
        page.step("mean_concentration", "k_m", "k")
    else:
        page.found("mean_concentration", "k_m", "the mean stress is left nominal")
    page.step("equivalent_stress", r"\sigma_q")
    page.step("safety_factor", "n")
    # A capacity cannot be zero.
    page.check("Safety factor", "[n]", "n" if saw.safety_factor else "0.001")


def _shifts(page: Page, brief: BandSawBrief) -> None:
    """Find how far each variable moves the tangent of the equivalent stress."""
    page.heading("The shift of the equivalent stress for one standard deviation of each variable")
    # A notched mean lets the concentration factor act on the mean stress too.
    on_mean = r" + \psi\,\sigma_m" if brief.notched_mean else ""
    page.line("Rise for a unit of concentration", r"\sigma_k", "MPa", rf"\sigma_a/\beta{on_mean}")
    both = r"\sigma_b + \sigma_t"
    shifts = {
        "the finish": (r"\beta", r"c_\beta\,\frac{k\,\sigma_a}{\beta}"),
        "the runout": ("r", r"c_r\,\frac{k\,\sigma_r}{\beta}"),
        "the notch in bending": ("b", rf"c_b\,\sigma_k\,\frac{{k_b \sigma_b}}{{{both}}}"),
        "the notch in tension": ("t", rf"c_t\,\sigma_k\,\frac{{k_t \sigma_t}}{{{both}}}"),
        "the tension": (
            "F",
            rf"c_F\,\sigma_t\left(\psi\,k_m + \sigma_k\,\frac{{k_t - k}}{{{both}}}\right)",
        ),
        "the tensile strength": ("u", r"c_u\,\psi\,k_m \sigma_m"),
    }
    if not brief.cautious_line:
        shifts["the endurance limit"] = "e", r"c_e\,\psi\,k_m \sigma_m"
    for cause, (index, formula) in shifts.items():
        page.line(f"Shift by {cause}", f"S_{index}", "MPa", formula)
    squares = " + ".join(f"S_{index}^2" for index, _ in shifts.values())
    page.line("The shifts together", "S", "MPa", rf"\sqrt{{{squares}}}")


def _normal_quantile(page: Page, brief: BandSawBrief) -> None:
    page.heading("The probability of failure, estimated by the mean-value method")
    if not page[r"S + c_N \sigma_N"]:
        return
    if brief.cautious_line:
        # The strength also sets the line's slope, so the tangent is that of the reserve itself.
        page.line("Limit-state function", "G", "MPa", "eq-band-survival")
        own = r"c_N\,(\sigma_N - m\,\psi\,k_m \sigma_m)"
        page.line("Shift of that function by the fatigue strength", "g_N", "MPa", own)
        page.line("Reliability index", "z", "", r"\frac{G}{\sqrt{g_N^2 + m^2 S^2}}", asked=True)
    else:
        page.line("Scatter of the equivalent stress", "c_q", "", r"S/\sigma_q")
        page.line("Reliability index", "z", "", "eq-band-quantile", asked=True)
    table = "1 − Φ(z), interpolated in a normal table; it can understate a small probability"
    page.found_value(
        "Estimated probability of failure", "", float(ndtr(-page["z"])), "%", table, asked=True
    )


def _limits(page: Page) -> None:
    page.heading("The greatest stress, and the least tension")
    factor = "[n]" if page["[n]"] >= WORKING_FACTOR else WORKING_FACTOR
    page.check("Peak stress", r"\sigma_m + \sigma_a", rf"\sigma_u/{factor}")
    page.check("Least band tension", r"[\sigma_t]", r"\sigma_t")
    page.constant(r"\rho", STEEL_DENSITY, "kg/m³")
    page.check("Least tension to stay taut", Book("eq-band-taut", r"\sigma_t"), r"\sigma_t")

    page.heading("Figures that a real gullet and steel can have")
    page.check("Gullet finish", r"\beta", "1")
    page.check("Fatigue line below tensile strength", r"\sigma_N", r"\sigma_u")
    at_limit = f"A - {band_saw.DECADES_TO_LIMIT} B"
    at_limit = at_limit if page[at_limit] >= 0 else "0"
    page.check("Fatigue line reaches endurance limit", at_limit, r"\sigma_e")
    page.check("Run time leaves some strength", r"B \log_{10} N", "A")


KIND = BriefKind(
    title="Band saw",
    pages="band_saw",
    brief=BandSawBrief,
    design=band_saw.design,
    drawings=_drawings,
    working=_working,
    starter_title="Band saw for a shift of 8 hours",
    starter={
        "The band and the machine": {
            "thickness": "1.1 mm",
            "width": "125 mm",
            "wheel_diameter": "1250 mm",
            "wheel_spacing": "2000 mm",
            "speed": "40 m/s",
            "tension": "15 kN",
            "run_time": "8 h",
            "gullet_finish": 1,
            "runout": "0.2 mm",
        },
        "What is required": {
            "required_safety_factor": 2,
            "required_reliability": 0.999,
            "required_tension_stress": "50 MPa",
            "margin": 1.2,
        },
        "The model of the mean stress; the paper of Ivankin et al. has false for both": {
            "cautious_line": True,
            "notched_mean": True,
        },
        "The gullet's stress concentration": {
            "bending_concentration": 1.26,
            "tension_concentration": 1.65,
        },
        "The steel, 9KhF; another steel needs its own fatigue line as well as its strengths": {
            "elastic_modulus": "215 GPa",
            "tensile_strength": "1500 MPa",
            "endurance_limit": "430 MPa",
            "fatigue_intercept": "1665 MPa",
            "fatigue_slope": "204 MPa",
        },
        "The scatter of each random input: its standard deviation over its mean": {
            "limited_endurance_scatter": 0.1,
            "endurance_limit_scatter": 0.1,
            "tensile_strength_scatter": 0.1,
            "bending_concentration_scatter": 0.1,
            "tension_concentration_scatter": 0.1,
            "gullet_finish_scatter": 0.1,
            "tension_scatter": 0.1,
            "runout_scatter": 0.1,
        },
    },
    duty=[
        # The tension gives 70 to 100 MPa in a band that is a thousandth of its wheel thick.
        [
            {
                "wheel_diameter": f"{wheel} mm",
                "wheel_spacing": f"{round(1.6 * wheel, -2):.0f} mm",
                "width": f"{width} mm",
                "tension": f"{round(stress * wheel * width / 1e6)} kN",
            }
            for wheel, widths in [
                (1100, (100, 125)),
                (1250, (125, 150)),
                (1400, (150, 175)),
                (1500, (150, 175)),
                (1600, (175, 200)),
                (1800, (200, 230)),
            ]
            for width in widths
            for stress in (70, 80, 90, 100)
        ],
        each("speed", [30, 35, 40, 45], "m/s"),
        each("run_time", [2, 3, 4, 6, 8], "h"),
        each("gullet_finish", [0.8, 1]),
        [
            {"bending_concentration": bending, "tension_concentration": tension}
            for bending, tension in [(1.15, 1.5), (1.2, 1.6), (1.26, 1.65), (1.32, 1.75)]
        ],
        each("runout", [0.1, 0.2, 0.3, 0.4, 0.5], "mm"),
        each("required_tension_stress", [60, 70, 80, 90], "MPa"),
        each("required_reliability", [0.995, 0.997]),
        each("limited_endurance_scatter", [0.12, 0.13, 0.14]),
    ],
    # The best band is the thickest that will do. A thicker one bends harder, and is slacker.
    sizes=[
        Sizes(
            ["Safety factor", "Tension"],
            each("thickness", [tenths / 10 for tenths in range(21, 8, -1)], "mm"),
        )
    ],
    aim="The tension is fixed. Take the thickest band that passes, to a tenth of a millimetre.",
    fair=_is_fair,
)
