"""The two leaf springs of the design manual."""

from functools import partial

from forestmech.elements import leaf_sizing, leaf_spring
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU, truncated

_THICKNESS = (0.010,) * 2 + (0.009,) * 5 + (0.008,) * 4
_FREE_RADIUS = (2.61, 2.23, 1.97, 1.782, 1.658, 1.537, 1.417) + (1.329,) * 4


def _radius() -> float:
    return float(leaf_spring.assembled_radius(thickness=_THICKNESS, free_radius=_FREE_RADIUS))


def _stress(leaf: int) -> float:
    stresses = leaf_spring.assembly_stress(
        thickness=_THICKNESS, free_radius=_FREE_RADIUS, elastic_modulus=210e9
    )
    return float(stresses[leaf - 1])


def _main_stress_as_printed() -> float:
    added = [1 / _FREE_RADIUS[0] - 1 / radius for radius in (round(_radius(), 2), _radius())]
    return truncated(_stress(1) * added[0] / added[1], 1e6)


def _stress_row(leaf: int, printed: str, fault: str = "", scan: bool = False) -> Row:
    return Row(
        f"leaf.stress.{leaf}",
        f"Assembly stress, leaf {leaf}",
        printed,
        "MPa",
        partial(_stress, leaf),
        Verdict.ERRATUM if fault else Verdict.REPRODUCED,
        fault,
        may_be_scan=scan,
    )


def _second_moment(leaves: int) -> float:
    thickness = [0.006] * leaves
    return float(
        leaf_spring.pack_second_moment(width=0.065, thickness=thickness, edge_factor=0.854)
    )


def _shape_coefficient() -> float:
    return float(leaf_sizing.shape_factor(full_length_share=3 / 13, first_tip=1 - 0.425 / 0.525))


def _rate(asymmetry: float, second_moment: float) -> float:
    return float(
        leaf_spring.rate(
            front_arm=1.1 * asymmetry,
            rear_arm=1.1 * (1 - asymmetry),
            second_moment=second_moment,
            elastic_modulus=205e9,
            shape_factor=1.385,
        )
    )


_UNBALANCED = (
    "A radius of 137.9 cm gives this, but Table 7 and the sums in (22) have 132.9 cm. "
    "With 137.9 cm the leaves' moments do not sum to zero."
)

TOPIC = Topic(
    title="Leaf spring",
    source=ZHUKAU,
    place="section 10.1, (21) to (23) and Table 7",
    order=410,
    sections=("leaf-spring", "leaf-rate"),
    rows=(
        Row("leaf.radius", "Assembled radius", "1.68", "m", _radius),
        Row(
            "leaf.stress.1",
            "Assembly stress, leaf 1",
            "-222",
            "MPa",
            partial(_stress, 1),
            Verdict.ROUNDING,
            "The radius is rounded to 1.68 m first, and the result's decimals are dropped.",
            retrace=_main_stress_as_printed,
        ),
        _stress_row(2, "-154"),
        _stress_row(3, "-22.5", "One digit may be misread: −82.5 would be close.", scan=True),
        _stress_row(4, "32.3", "The minus sign is lost; the size is nearly right.", scan=True),
        _stress_row(5, "4.85", "The cause is unknown, and the stress is too small to matter."),
        _stress_row(6, "52.5", "Only the last digit is off, which does not matter."),
        _stress_row(7, "104"),
        *(_stress_row(leaf, "109", _UNBALANCED) for leaf in range(8, 12)),
        Row(
            "leaf.camber",
            "Free camber",
            "0.11",
            "m",
            lambda: leaf_spring.free_camber(
                length=1.3, main_radius=_FREE_RADIUS[0], assembled_radius=_radius()
            ),
        ),
        Row("leaf.one", "Second moment, one leaf", "0.1", "cm⁴", partial(_second_moment, 1)),
        Row("leaf.pack", "Second moment, 13 leaves", "1.3", "cm⁴", partial(_second_moment, 13)),
        Row(
            "leaf.shape",
            "Shape factor",
            "1.385",
            "",
            _shape_coefficient,
            Verdict.ERRATUM,
            "The formula is derived afresh. Half a per cent does not matter to the rate.",
        ),
        Row("leaf.asymmetry", "Asymmetry", "0.477", "", lambda: 0.525 / 1.1),
        Row(
            "leaf.rate",
            "Rate of the 13-leaf spring",
            "69.7",
            "kN/m",
            lambda: _rate(0.525 / 1.1, _second_moment(13)),
            Verdict.ROUNDING,
            "From the printed shape coefficient. The source substitutes 1.3 cm⁴ and 0.476.",
            retrace=lambda: _rate(0.476, round(_second_moment(13), 9)),
        ),
    ),
    misprints=(
        Misprint(
            "Second moment of the pack",
            r"$J_0 = \frac{b}{12} \sum h_i n_i^3$",
            r"$J_0 = \frac{b}{12} \sum n_i h_i^3$",
            may_be_scan=True,
        ),
        Misprint(
            "Allowable stresses",
            "90…100 and 40…50 MPa",
            "90…100 and 40…50 kgf/mm²",
            note="We judge by their size: in MPa they are a tenth of what spring steel bears.",
        ),
        Misprint(
            "Sums in (22)",
            r"$\frac{4.165 \cdot 10^{-2}}{2.48 \cdot 10^{-6}}$",
            r"$\frac{4.165 \cdot 10^{-8}}{2.48 \cdot 10^{-8}}$",
            may_be_scan=True,
            note="The printed quotient is 1.68 m.",
        ),
        Misprint(
            "Young's modulus",
            r"$21 \cdot 10^5$ and $2.05 \cdot 10^6$",
            "210 GPa and 205 GPa",
            note="The printed figures suit kgf/cm², but stand among SI values.",
        ),
        Misprint(
            "Second moment of one leaf",
            r"$\frac{0.854 \cdot 0.065 \cdot 0.006}{12}$",
            r"$\frac{0.854 \cdot 0.065 \cdot 0.006^3}{12}$",
            may_be_scan=True,
        ),
        Misprint(
            "Shape factor, first terms",
            r"$\frac{J_p}{3 J_l} \cdot \frac{l_1^2}{l^2} \cdot \frac{J_p - J_l}{3 J_l}$",
            r"$\frac{J_p}{3 J_l} - \frac{l_1^2}{l^2} \cdot \frac{J_p - 3 J_l}{3 J_l}$",
            may_be_scan=True,
            note="Three leaves have the full length, so the last term needs $J_p - 3 J_l$ too.",
            equation="eq-leaf-shape",
        ),
    ),
)
