"""Ride frequency and spring loads in the design manual, which works no example of them."""

from forestmech.machines.suspension import ride
from forestmech.verification.entries import Gap, Misprint, Row, Topic
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Ride and spring loads",
    source=ZHUKAU,
    place="section 10.1, before (21)",
    order=401,
    sections=("ride",),
    rows=(
        Row(
            "ride.constant",
            "Constant of the ride frequency",
            "300",
            "1/min",
            lambda: ride.frequency(static_deflection=0.01),
            note="The source states no units. It holds per minute, for a deflection in cm.",
        ),
    ),
    misprints=(
        Misprint(
            "Main and helper springs",
            "the load is shared in proportion to the rates",
            "only the load added after the helper touches is shared so",
            equation="eq-ride-helper",
        ),
    ),
    gaps=(
        Gap(
            "Dynamic load on a tyre",
            r"$R_{y1} = c\,(\xi_1 - q_1)$",
            r"No direction is stated. If the axle's rise $\xi_1$ and the ground's $q_1$ are both "
            r"upward, a bump adds the load $c\,(q_1 - \xi_1)$.",
            equation="eq-ride-wheel-load",
        ),
        Gap(
            "Spring load with one arm",
            r"$P_{n1} = (R_n - m_k g)\,L/a$",
            "We take $L$ from the pivot to the tyre's contact, as equilibrium requires. With two "
            "arms, we take the longer length to the lower arm's outer joint.",
            figure=24,
            equation="eq-ride-spring-load",
        ),
    ),
)
