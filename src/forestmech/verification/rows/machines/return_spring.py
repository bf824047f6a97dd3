"""The return spring of the design manual's compression claw."""

from collections.abc import Callable

from forestmech.elements import coil_spring
from forestmech.machines import return_spring
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU, truncated

_SIZE = {"mean_diameter": 0.0415, "wire_diameter": 0.0035}


def _rate() -> float:
    return float(return_spring.required_rate(preload=50, working_force=313, stroke=0.22))


def _free_length() -> float:
    return float(coil_spring.close_wound_length(wire_diameter=0.0035, coils=22))


def _stretched(
    key: str, quantity: str, printed: str, force: float, base: Callable[[], float]
) -> Row:
    return Row(
        f"spring.{key}",
        quantity,
        printed,
        "mm",
        lambda: base() + force / _rate(),
        Verdict.ROUNDING,
        "The source uses 1.19 N/mm and rounds each extension to a millimetre.",
        retrace=lambda: base() + round(force / truncated(_rate(), 10), 3),
    )


TOPIC = Topic(
    title="Return spring",
    source=ZHUKAU,
    place="section 10.4, (31), (32) and Fig. 47",
    order=495,
    sections=("return-spring", "spring-life"),
    rows=(
        Row(
            "spring.limit_force",
            "Limit force",
            "348",
            "N",
            lambda: return_spring.limit_force(working_force=313, reserve=0.1),
        ),
        Row(
            "spring.coil_rate",
            "Rate of one coil",
            "26.3",
            "N/mm",
            lambda: coil_spring.rate(**_SIZE, shear_modulus=78.5e9, coils=1),
            Verdict.ERRATUM,
            "The rate quoted from a catalogue does not fit the quoted size in steel (78.5 GPa is"
            " the book's modulus), so the spring is too soft to reach its working force. An"
            " outer diameter of 42 mm would nearly fit: the size may be misquoted.",
            changes_design=True,
        ),
        Row(
            "spring.rate",
            "Required rate",
            "1.19",
            "N/mm",
            _rate,
            Verdict.ROUNDING,
            "The third decimal is dropped.",
            retrace=lambda: truncated(_rate(), 10),
        ),
        Row(
            "spring.coils",
            "Number of coils",
            "22",
            "",
            lambda: 26.3e3 / _rate(),
            note="From the quoted rate of one coil.",
        ),
        Row("spring.mean_diameter", "Mean diameter", "41.5", "mm", lambda: 0.045 - 0.0035),
        Row(
            "spring.index",
            "Spring index",
            "12.1",
            "",
            lambda: coil_spring.spring_index(**_SIZE),
            Verdict.ERRATUM,
            "A slip of arithmetic, which leaves Wahl's factor the same to its printed digits.",
        ),
        Row("spring.extension.1", "Extension as installed", "42", "mm", lambda: 50 / _rate()),
        _stretched("extension.2", "Working extension", "263", 313, lambda: 0),
        _stretched("extension.3", "Limit extension", "298", 355, lambda: 0),
        Row("spring.length.0", "Free length", "80.5", "mm", _free_length),
        _stretched("length.1", "Length as installed", "122.5", 50, _free_length),
        _stretched("length.2", "Working length", "343.5", 313, _free_length),
        _stretched("length.3", "Limit length", "378.5", 355, _free_length),
        Row(
            "spring.wahl", "Wahl's factor", "1.12", "", lambda: coil_spring.wahl_factor(index=12.1)
        ),
        Row(
            "spring.stress",
            "Shear stress in the coils",
            "945",
            "MPa",
            lambda: coil_spring.shear_stress(force=355, **_SIZE, curvature_factor=1.12),
            Verdict.ERRATUM,
            "The printed inputs give more than the allowable 960 MPa. The printed stress would"
            " follow from a factor of 1.08 in place of 1.12, or from a mean diameter of 40 mm;"
            " both are inferred from the answer.",
            changes_design=True,
        ),
    ),
    misprints=(
        Misprint(
            "Free length",
            "$H_0 = (n + 1)/d$",
            r"$H_0 = (n + 1)\,d$",
            may_be_scan=True,
            equation="eq-spring-length",
        ),
        Misprint(
            "Shear stress",
            r"$\tau_3 = K \frac{8 P_3 P_0}{\pi d^3}$",
            r"$\tau_3 = K \frac{8 P_3 D_0}{\pi d^3}$",
            may_be_scan=True,
            equation="eq-spring-stress",
        ),
    ),
)
