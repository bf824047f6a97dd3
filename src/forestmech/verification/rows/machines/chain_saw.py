"""The chain saw of the design manual, which gives formulas and no example."""

import math

from forestmech.machines import knife
from forestmech.verification.entries import Misprint, Row, Topic, Verdict
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Chain saw",
    source=ZHUKAU,
    place="section 10.2, the passage on cutting mechanisms",
    order=435,
    sections=("chain-saw",),
    rows=(
        Row(
            "saw.knife_force",
            "Force of a knife in a 0.35 m stem",
            "150",
            "kN",
            lambda: knife.cutting_force(
                tree_diameter=0.35,
                blade_thickness=0.01,
                edge_angle=math.radians(30),
                species_factor=1.4,
                temperature_factor=1.2,
            ),
            Verdict.NOT_CHECKABLE,
            "Printed as about 140 to 150 kN, with no blade or species. The value shown is for the"
            " blade and the birch of the knife example.",
        ),
    ),
    misprints=(
        Misprint(
            "Inertia load, the sum's limit",
            r"$\sum_{i=1}^{n} J_i$, for $n$ links that strike the bar at once",
            r"$\sum_{i=1}^{n} J_i$, for $n$ turning parts",
            note="The key calls the sum the inertia of the turning parts.",
            equation="eq-saw-jam",
        ),
        Misprint(
            "Inertia load, the sprocket's speed",
            "$p_1$ in the key",
            "$n_1$, in revolutions a minute",
            may_be_scan=True,
        ),
        Misprint(
            "Feed force, key",
            "$l_1$ for the wood's thrust, $l_2$ for the feed",
            "$l_2$ for the wood's thrust, $l_1$ for the feed",
            note="The formula multiplies the thrust by $l_2/l_1$, which is 3.5 to 4.5.",
            equation="eq-saw-feed",
        ),
    ),
)
