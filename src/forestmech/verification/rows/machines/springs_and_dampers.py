"""Coil springs, air springs and dampers in the design manual, which works no example of them."""

from scipy.constants import calorie_IT

from forestmech.quantities import GRAVITY
from forestmech.verification.entries import Gap, Misprint, Row, Topic
from forestmech.verification.rows import ZHUKAU

TOPIC = Topic(
    title="Other springs, and dampers",
    source=ZHUKAU,
    place="section 10.1, between (21) and Figure 26",
    order=420,
    sections=("elastic-elements", "coil-spring", "air-spring", "dampers", "damper-sizing"),
    rows=(
        Row(
            "damper.constant",
            "Constant of the heat balance",
            "427",
            "",
            lambda: 1e3 * calorie_IT / GRAVITY,
            note="It is the number of kgf·m in a kilocalorie, and is 1 in SI units.",
        ),
    ),
    misprints=(
        Misprint(
            "Deflection of a coil spring",
            r"$f_n = \frac{8 D^3 P_n}{d^4 G}$",
            r"$f_n = \frac{8 D^3 P_n\,i}{d^4 G}$",
            may_be_scan=True,
            note="The key lists the number of coils $i$.",
            equation="eq-spring-rate",
        ),
        Misprint(
            "Damping ratio",
            r"$\psi = \frac{k}{\sqrt{cM}}$",
            r"$\psi = \frac{k}{2\sqrt{cM}}$",
            may_be_scan=True,
            note="We read the advised range, 0.15 to 0.26, as that of the ratio with the 2.",
            equation="eq-damping-ratio",
        ),
        Misprint(
            "Mass in the damping ratio",
            "$M$ is the unsprung mass",
            "$M$ is the sprung mass",
            equation="eq-damping-ratio",
        ),
        Misprint(
            "Telescopic damper",
            r"$\frac{P_n}{v_a} \left(\frac{d}{l_1}\right)^2$",
            r"$\frac{P_n}{v_a} \left(\frac{a}{l_1}\right)^2$",
            may_be_scan=True,
            note="The damper stands inside the spring, whose arm is $a$.",
            equation="eq-damper-linkage",
        ),
        Misprint(
            "Design speed of a damper",
            "20…30 m/s",
            "20…30 cm/s",
            may_be_scan=True,
            note="We judge by its size.",
        ),
        Misprint("Unit of heat transfer", "kcal/(m·deg·h)", "kcal/(m²·deg·h)", may_be_scan=True),
    ),
    gaps=(
        Gap(
            "Pressure in an air spring",
            r"$p = (p_0 + 1) \left(\frac{V_0}{V}\right)^{k_n} - 1$",
            "No unit is stated. The 1 is the atmosphere's pressure, so the unit is kgf/cm².",
            equation="eq-air-pressure",
        ),
        Gap(
            "Lever damper",
            r"$k_a = \frac{P_n}{v_a} \left(\frac{e}{h}\right)^2$",
            "We read $e/h$ as the piston's travel over the wheel's.",
            figure=25,
            equation="eq-damper-linkage",
        ),
        Gap(
            "Work of a damper",
            "$A = N_p t/100$",
            "The units are not stated. We use power times time, in SI units.",
        ),
    ),
)
