"""Size the torsion bar of a wheel or a track roller."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import torsion_bar
from forestmech.elements.torsion_bar import Torque, Twist
from forestmech.machines.suspension._duty import AllowableShear, ShearModulus, _Duty
from forestmech.parts.load_cases import FATIGUE
from forestmech.procedures import procedure
from forestmech.quantities import STEEL_DENSITY, Length, Mass, Stress
from forestmech.results import Check, Checks, Result, step

GREATEST_SWING = 0.5
"""In radians from level. The book's own: here the arm's lever is already an eighth shorter."""

LEAST_LENGTH = 5
"""In diameters. The book's own: each end disturbs the twist over about one diameter."""

_NOT_CHECKED = (
    "the splined ends, their fillets and room for them",
    "the arm, the anchor and the stop",
    "the bearing that keeps bending out of the bar",
    FATIGUE,
)


@dataclass(frozen=True, kw_only=True)
class TorsionBrief(_Duty):
    """Inputs of a torsion bar whose arm is level under the static load."""

    arm: Annotated[
        Length, About("from the bar's axis to the wheel's", "a_w", "mm", (200, 600), role="load")
    ]
    diameter: Annotated[Length, About("of the bar", "d_s", "mm", (18, 70), role="size")]
    shear_modulus: ShearModulus
    allowable_stress: AllowableShear
    space: Annotated[Length, About("for the bar's working length", "[L_s]", "mm", (500, 2400))]


@dataclass(frozen=True, kw_only=True)
class TorsionDesign(Result):
    """The values and checks of a torsion bar."""

    torque: Torque = step("Peak torque", "kN·m")
    twist: Twist = step("Peak twist", "°")
    required_diameter: Length = step("Least diameter", "mm", "eq-torsion-bar")
    stress: Stress = step("Peak shear stress", "MPa", "eq-torsion-bar")
    length: Length = step("Working length", "mm", "eq-torsion-bar")
    mass: Mass = step("Mass of the working length", "kg")


@procedure
def design(brief: TorsionBrief) -> TorsionDesign:
    """Find the length that gives the wanted ride, and check the stress and the fit.

    The arm's swing is taken as small, which overstates the peak torque. It must stay within half
    a radian of level, from no load to the stop, and the bar must be five diameters long. Source:
    Zhukau et al. (1995), section 10.1; those two limits are the book's own.

    Examples
    --------
    >>> bar = design(TorsionBrief(
    ...     sprung_mass=900, static_deflection=0.1, dynamic_factor=1.8, arm=0.4, diameter=0.034,
    ...     shear_modulus=78.5e9, allowable_stress=900e6, space=0.9))
    >>> round(bar.length, 2), bar.passed
    (0.73, True)
    """
    travel = brief.dynamic_factor * brief.static_deflection
    torque, twist = brief.wheel_rate * travel * brief.arm, travel / brief.arm
    stress = torsion_bar.shear_stress(torque=torque, diameter=brief.diameter)
    # Found for one radian, since an overload may ask for more twist than the formula admits.
    length = twist * torsion_bar.required_length(
        twist=1, diameter=brief.diameter, shear_modulus=brief.shear_modulus, stress=stress
    )
    hanging = brief.static_deflection / brief.arm
    swing, shortest = max(hanging, twist - hanging), LEAST_LENGTH * brief.diameter
    return TorsionDesign(
        torque=torque,
        twist=twist,
        required_diameter=torsion_bar.required_diameter(
            torque=torque, allowable_stress=brief.allowable_stress
        ),
        stress=stress,
        length=length,
        mass=STEEL_DENSITY * np.pi / 4 * brief.diameter**2 * length,
        checks=Checks(
            Check(name="Bar stress", demand=stress, capacity=brief.allowable_stress, unit="MPa"),
            Check(name="Bar length", demand=length, capacity=brief.space, unit="mm"),
            Check(name="Least bar length", demand=shortest, capacity=length, unit="mm", fit=True),
            Check(name="Arm swing", demand=swing, capacity=GREATEST_SWING, unit="°", fit=True),
            part="Torsion bar",
            not_checked=_NOT_CHECKED,
        ),
    )
