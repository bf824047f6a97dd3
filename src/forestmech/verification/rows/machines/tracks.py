"""The tracked suspension in the design manual, which works no example of it."""

from forestmech.machines.suspension import tracks
from forestmech.verification.entries import Gap, Misprint, Row, Topic
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Tracked suspension",
    source=ZHUKAU,
    place="section 10.1, at Figure 26",
    order=425,
    sections=("tracked-suspension",),
    rows=(
        Row(
            "track.constant",
            "Constant of the side force",
            "0.25",
            "",
            lambda: tracks.turning_moment(weight=1, contact_length=1, turning_resistance=1),
            note="We read it as the constant of the turning moment under even pressure.",
        ),
    ),
    misprints=(
        Misprint(
            "Turning moment",
            r"$M_c = \mu \cdot 0.5\,G_k L_T/L$",
            r"$M_c = \mu \cdot 0.5\,G_k L_T/4$",
            may_be_scan=True,
            note="A length over a length leaves a force.",
            equation="eq-track-moment",
        ),
        Misprint(
            "Side force on a roller",
            r"$R = 0.25\,\mu G_k L/k$",
            r"$R = \mu G_k$",
            note=r"A roller that slides takes $\mu$ times its load. The printed form holds for "
            "each of two bogies.",
            equation="eq-track-side-force",
        ),
    ),
    gaps=(
        Gap(
            "Forces on the track frame",
            "$P_T$, $P_K$, $M_c$, $G'$ and $G''$",
            "They are the track's pretension, its pull, the turning moment and the weight at two "
            "points, on a semi-rigid track's beam. The text leaves their lines of action to the "
            "figure, so we leave that beam out.",
            figure=26,
        ),
    ),
)
