"""The initial tension of a rope saw. The paper has no worked example, and so no rows."""

from forestmech.verification.entries import Gap, Misprint, Topic

TOPIC = Topic(
    title="Initial tension of a rope saw",
    source="Ryabukhin et al. (2022)",
    place="equations (1) to (18)",
    order=101,
    sections=("rope-on-pulley", "rope-tensioning", "rope-take-up"),
    rows=(),
    misprints=(
        Misprint(
            "Tight-side tension, before (3)",
            r"$T_1 = \frac{P_M}{1 + e^{-\mu\varphi}} + \frac{F\gamma U^2}{g} + P_p$",
            r"$T_1 - \frac{F\gamma U^2}{g} \le \left(T_2 - \frac{F\gamma U^2}{g}\right) "
            r"e^{\mu\varphi}$",
            note="The cutting force $P_p$ is added to a tension that is already at the limit of "
            "grip. The limit holds for the whole tight-side tension.",
            equation="eq-rope-moving",
        ),
        Misprint(
            "Equation (3)",
            r"$P_M = \frac{(P_\text{tyag} + P_p)(e^{\mu\varphi} + 1)}{e^{\mu\varphi} - 1}$",
            r"$P_M = \frac{(P_\text{tyag} - P_p)(e^{\mu\varphi} + 1)}{e^{\mu\varphi} - 1}$",
            note="Only with the minus does it follow from the line above it.",
        ),
        Misprint(
            "Forces along the normal, before (4)",
            r"$P_M \sin\frac{d\alpha}{2} - (P_M + dP_M) \sin\frac{d\alpha}{2}$",
            r"$-P_M \sin\frac{d\alpha}{2} - (P_M + dP_M) \sin\frac{d\alpha}{2}$",
            note="Both tensions press the rope on to the pulley.",
        ),
        Misprint(
            "Forces along the tangent, before (4)",
            r"$P_M \cos\frac{d\alpha}{2} + (P_M + dP_M) \cos\frac{d\alpha}{2}$",
            r"$-P_M \cos\frac{d\alpha}{2} + (P_M + dP_M) \cos\frac{d\alpha}{2}$",
            note="The two tensions pull opposite ways.",
        ),
        Misprint(
            "Equations (4) and (5)",
            r"$+P_M\,dl$",
            r"$-P_M\,d\alpha$",
            note="Equation (6) has it right.",
        ),
        Misprint(
            "Centrifugal term of (6) and (7)",
            r"$\mu\frac{g U^2}{d\alpha}$ and $\mu\frac{g U^2}{g}$",
            r"$\mu\frac{\theta U^2}{g}$",
            may_be_scan=True,
            note="From (4) to (7), $g$ is both gravity and the weight of a metre of rope, which "
            r"is $\theta$ from (11) on.",
        ),
        Misprint(
            "Equation (12), middle line",
            r"$-e^{\mu\alpha} \mu\frac{\theta U^2}{g} + \int e^{-\mu\alpha}\,d\alpha$",
            r"$-e^{\mu\alpha} \mu\frac{\theta U^2}{g} \int e^{-\mu\alpha}\,d\alpha$",
            may_be_scan=True,
            note="The lines above and below it are right.",
        ),
        Misprint(
            "Equation (13)",
            r"$P_\text{nab} = \frac{\theta U^2}{g} + P_\text{sb}\,e^{\mu\alpha}$",
            r"$P_\text{nab} = \frac{\theta U^2}{g} + \left(P_\text{sb} - \frac{\theta "
            r"U^2}{g}\right) e^{\mu\alpha}$",
            may_be_scan=True,
            note="These are the tensions of the two sides. Our second scan shows fragments of "
            "the missing term, and the paper goes on with the right form.",
            equation="eq-rope-moving",
        ),
        Misprint(
            "Equation (17), first factor",
            r"$\frac{P_p + \frac{\theta U^2}{g} (e^{\mu\alpha} - 1)\,m}{e^{\mu\alpha} - 1.08}$",
            r"$\frac{P_p + \frac{\theta U^2}{g} (e^{\mu\alpha} - 1)}{e^{\mu\alpha} - 1.08}\,m$",
            note="The factor $m$ multiplies the cutting force too, as in (15). Equations (14) to "
            "(16) are sound; (16) is the tight-side tension at which the rope would slip.",
            equation="eq-rope-slack",
        ),
        Misprint(
            "Equation (18), centrifugal term",
            r"$\frac{g\gamma^2}{g}$",
            r"$\frac{\theta U^2}{g}$",
            may_be_scan=True,
        ),
        Misprint(
            "Equation (18)",
            r"$P_M = P_p (e^{\mu\varphi} + 1) \left(\frac{m}{e^{\mu\varphi} - 1.08} - "
            r"\frac{1}{e^{\mu\varphi} - 1}\right) + \ldots$",
            r"$P_M = 2.08\,P_\text{sb} - 2\frac{\theta U^2}{g}$",
            changes_design=True,
            note=r"The slack-side tension $P_\text{sb}$ is that of (15). The printed form has $m$ "
            "on the cutting force alone and rests on the tight-side tension before (3), so it can "
            "give a force at which the rope slips.",
            equation="eq-rope-take-up",
        ),
    ),
    gaps=(
        Gap(
            "Andreev's section factor",
            r"$k = (1 - t) \cdot S_x^2 / I_x \cdot F$",
            "There are no brackets. We divide by $I_x F$, which makes $k$ a pure number. No axis "
            "or value is given. For a solid circle with a Poisson's ratio of 0.3, $k$ is 0.13 "
            "with $I_x$ about a diameter and $S_x$ of the half on one side, and 0.56 about a "
            "tangent. We use 0.13.",
        ),
        Gap(
            "Effective wrap, after (17)",
            r"$\alpha\,\frac{1 - k}{\mu k + 1}$",
            r"The small lost arc $m\,d_k/R$ of Andreev's formula is dropped without comment. "
            "We keep it.",
            equation="eq-rope-andreev",
        ),
    ),
)
