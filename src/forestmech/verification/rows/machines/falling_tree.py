"""The falling tree of the design manual: an equation with no example."""

from forestmech.verification.entries import Gap, Misprint, Topic
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Falling tree",
    source=ZHUKAU,
    place="section 10.2, the differential equation of felling",
    order=450,
    sections=("falling-tree",),
    rows=(),
    misprints=(
        Misprint(
            "Coefficient B",
            r"$B = \frac{Q}{J_1} + \eta q_m \frac{\varphi_0^m}{J_1^2}$ and $B = \eta q'_m$",
            "one formula, which cannot be recovered",
            may_be_scan=True,
            note="The equation of the fall needs $B$ in kg·m², whereas $Q/J_1$ is in 1/s².",
        ),
    ),
    gaps=(
        Gap(
            "Equation of the fall, drive term",
            r"$\frac{G S \rho_r}{J_1 (r - \rho_r)}$",
            r"The coefficients $S$, $r$ and $\rho_r$ of the hydraulic drive have no definition, "
            "unit or value. The book derives the fall afresh.",
            equation="eq-fall-motion",
        ),
        Gap(
            "Equation of the fall, wind term",
            r"$\frac{Q \pm B_0 \dot\varphi_0^m}{J_1}$",
            "Our copy has no formula for $B_0$ and no value for $m$.",
            equation="eq-fall-air",
        ),
        Gap(
            "Coefficient η",
            r"$C_w \rho\,(1.45 \cdot 10^{-5})^{2-m} (h q_s D_0)^m \cdot \frac{m}{2} \cdot "
            r"\frac{h}{q^3}$",
            "Our copy does not define $q$, and has no values for $m$, $C_w$ and $q_s$.",
        ),
    ),
)
