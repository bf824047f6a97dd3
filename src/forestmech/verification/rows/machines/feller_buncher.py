"""The feller-buncher's grip in the design manual, which gives formulas and no example."""

from forestmech.verification.entries import Misprint, Topic
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Feller-buncher",
    source=ZHUKAU,
    place="section 10.3, the passage with Fig. 31",
    order=468,
    sections=("feller-buncher",),
    rows=(),
    misprints=(
        Misprint(
            "Load on leaving the stump",
            r"$R_c = m_d\,g + m_y\,j_a$",
            r"$R_c = m_d\,(g + j_a)$",
            may_be_scan=True,
            note="Both masses are the tree's. The source shares this load among six equal normal "
            "forces. That is exact for a wrap of 30°. At 20°, the least that it suggests for two "
            "arms, the force needed is 12 % higher.",
            equation="eq-buncher-lift",
        ),
        Misprint(
            "Slewing force and holding condition",
            r"$F = m_d\,l\,\omega^2 h_c/6$",
            r"$F = m_d\,l\,\omega^2 h_c/b$",
            may_be_scan=True,
            note="As printed it is a moment. We take $b$ as the spacing of the two grips.",
            equation="eq-buncher-pull",
        ),
    ),
)
