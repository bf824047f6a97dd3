"""Check a symmetric leaf spring under its static load and over a bump."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.declarations import About
from forestmech.elements import leaf_spring, section
from forestmech.inputs import Brief, require, require_same_count
from forestmech.parts.load_cases import FATIGUE
from forestmech.procedures import procedure
from forestmech.quantities import (
    Distance,
    Efficiency,
    Factor,
    FloatArray,
    Length,
    Lengths,
    Load,
    Margin,
    Modulus,
    Rate,
    SecondMoment,
    Share,
    Strength,
    Stresses,
)
from forestmech.results import Assumption, Check, Checks, Result, step, wanting

# The book's own: midway between U-bolts that hold nothing and ones that hold all that they span.
_RIGID_SHARE = 0.5
_NOT_CHECKED = (
    "the eyes, the shackle, and the strength of the bolts",
    "braking, driving and side forces",
    "leaves that touch only at their tips",
    "the travel, its stop and the ride",
    FATIGUE,
)


@dataclass(frozen=True, kw_only=True)
class LeafSpringBrief(Brief):
    """Inputs of a leaf spring whose bolt is midway between the eyes.

    Each list has one value for each leaf. The main leaf comes first, and the rest in any order.
    """

    length: Annotated[
        Lengths, About("the main leaf's is from eye to eye", "L_i", "mm", (150, 1800))
    ]
    thickness: Annotated[Lengths, About("", "h_i", "mm", (5, 16), role="size")]
    free_radius: Annotated[Lengths, About("before assembly", "R_i", "m", (1, 5))]
    width: Annotated[Length, About("of every leaf", "b", "mm", (45, 120), role="size")]
    elastic_modulus: Annotated[Modulus, About("", "E", "GPa", (190, 215))]
    static_load: Annotated[
        Load, About("at the bolt, laden and at rest", "P", "kN", (3, 40), role="load")
    ]
    dynamic_factor: Annotated[
        Margin, About("peak load over static load", r"k_\mathrm{dyn}", "", (1.5, 3), role="load")
    ]
    allowable_static_stress: Annotated[
        Strength, About("from the static load alone", r"[\sigma_s]", "MPa", (350, 600), role="size")
    ]
    allowable_peak_stress: Annotated[
        Strength,
        About(
            "at peak load, with the assembly stress", r"[\sigma_d]", "MPa", (800, 1200), role="size"
        ),
    ]
    edge_factor: Annotated[
        Efficiency,
        About("second moment of the profile over a rectangle's", "k_I", "", (0.8, 1), role="size"),
    ] = 1
    u_bolt_spacing: Annotated[
        Length | None,
        About(
            "between their axes, along the spring", "s_u", "mm", (60, 200), label="U-bolt spacing"
        ),
    ] = None
    rigid_share: Annotated[
        Share | None,
        About("of that spacing, which does not bend; if not given, a half", "k_u", "", (0, 1)),
    ] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require_same_count(
            length=self.length, thickness=self.thickness, free_radius=self.free_radius
        )
        require(
            np.asarray(self.length) <= self.length[0],
            f"the main leaf comes first, so no length may exceed its {self.length[0]:g} m",
            length=np.asarray(self.length),
        )
        if self.u_bolt_spacing is not None:
            require(
                self.u_bolt_spacing < self.length[0],
                f"u_bolt_spacing must be less than the main leaf's {self.length[0]:g} m",
                u_bolt_spacing=self.u_bolt_spacing,
            )


@dataclass(frozen=True, kw_only=True)
class LeafSpringDesign(Result):
    """The values and checks of a leaf spring."""

    second_moment: SecondMoment = step("Second moment of the pack", "cm⁴")
    assembled_radius: Length = step("Assembled radius", "m", equation="eq-leaf-assembly")
    free_camber: Length = step("Free camber", "mm", equation="eq-leaf-camber")
    free_rate: Rate = step("Rate without U-bolts", "kN/m", equation="eq-leaf-stepped")
    rigid_length: Distance = step("Length that the U-bolts hold", "mm", equation="eq-leaf-clamp")
    rate: Rate = step("Rate", "kN/m", equation="eq-leaf-stepped")
    shape_factor: Factor = step("Shape factor of the stepped pack", equation="eq-leaf-deflection")
    static_deflection: Length = step("Static deflection", "mm", equation="eq-leaf-stepped")
    assembly_stress: Stresses = step("Assembly stress, by leaf", "MPa", equation="eq-leaf-assembly")
    static_stress: Stresses = step(
        "Stress from the static load, by leaf", "MPa", equation="eq-leaf-stress"
    )
    peak_stress: Stresses = step(
        "Total stress at peak load, by leaf", "MPa", equation="eq-leaf-stress"
    )
    static_tip_stress: Stresses = step(
        "Static stress past the tip, by leaf", "MPa", equation="eq-leaf-tip"
    )
    peak_tip_stress: Stresses = step(
        "Greatest total stress past the tip, by leaf", "MPa", equation="eq-leaf-tip"
    )


@procedure
def design(brief: LeafSpringBrief) -> LeafSpringDesign:
    """Find the rate, camber and stresses of a leaf spring, and check it at the bolt and the tips.

    Source: Zhukau et al. (1995), section 10.1, (21) to (23). The rate comes from integrating the
    stepped pack, in place of the manual's shape coefficient. The checks at the tips are the book's
    own: the leaves that go on past a tip work alone there, as a pack of their own.

    The U-bolts stiffen the spring, but the stress at the bolt takes no relief from them, since
    they may work loose.

    Examples
    --------
    >>> spring = design(LeafSpringBrief(
    ...     length=[1.0, 0.7, 0.4], thickness=[0.008] * 3, free_radius=[2.2, 1.9, 1.7],
    ...     width=0.06, elastic_modulus=210e9, static_load=3e3, dynamic_factor=2,
    ...     allowable_static_stress=490e6, allowable_peak_stress=980e6,
    ...     u_bolt_spacing=0.1, rigid_share=0.5))
    >>> round(spring.free_rate / 1e3), round(spring.rate / 1e3), spring.passed
    (67, 77, True)
    """
    thickness, reach = np.asarray(brief.thickness), np.asarray(brief.length) / 2
    arm, modulus = float(reach[0]), brief.elastic_modulus
    pack = leaf_spring.pack_second_moment(
        width=brief.width, thickness=thickness, edge_factor=brief.edge_factor
    )
    leaves = brief.edge_factor * section.rectangle(width=brief.width, depth=thickness).second_moment
    share = _RIGID_SHARE if brief.rigid_share is None else brief.rigid_share
    rigid = share * (brief.u_bolt_spacing or 0.0)
    free_rate, rate = (
        leaf_spring.stepped_rate(
            front_reach=reach,
            rear_reach=reach,
            second_moment=np.asarray(leaves),
            elastic_modulus=modulus,
            rigid_length=held,
        )
        for held in (0, rigid)
    )
    uniform_rate = leaf_spring.rate(
        front_arm=arm, rear_arm=arm, second_moment=pack, elastic_modulus=modulus, shape_factor=1
    )
    radius = leaf_spring.assembled_radius(thickness=thickness, free_radius=brief.free_radius)
    assembly = leaf_spring.assembly_stress(
        thickness=thickness, free_radius=brief.free_radius, elastic_modulus=modulus
    )
    static = np.asarray(
        leaf_spring.load_stress(
            load=brief.static_load,
            front_arm=arm,
            rear_arm=arm,
            thickness=thickness,
            second_moment=pack,
        )
    )
    peak = brief.dynamic_factor * static + assembly
    at_rest, at_peak = np.transpose([_past_tip(brief, length) for length in brief.length])
    return LeafSpringDesign(
        second_moment=pack,
        assembled_radius=radius,
        free_camber=leaf_spring.free_camber(
            length=2 * arm, main_radius=brief.free_radius[0], assembled_radius=radius
        ),
        shape_factor=uniform_rate / free_rate,
        free_rate=free_rate,
        rigid_length=rigid,
        rate=rate,
        static_deflection=brief.static_load / rate,
        assembly_stress=tuple(map(float, assembly)),
        static_stress=tuple(static.tolist()),
        peak_stress=tuple(peak.tolist()),
        static_tip_stress=tuple(at_rest.tolist()),
        peak_tip_stress=tuple(at_peak.tolist()),
        checks=Checks(
            Checks(
                _check("Stress from the static load", static.max(), brief.allowable_static_stress),
                _check(
                    "Total stress at peak load",
                    _greatest(peak, assembly),
                    brief.allowable_peak_stress,
                ),
                part="Leaves at the bolt",
            ),
            Checks(
                _check("Static stress at a tip", at_rest.max(), brief.allowable_static_stress),
                _check("Total stress at a tip", at_peak.max(), brief.allowable_peak_stress),
                part="Leaves at the tips",
            ),
            _u_bolt_checks(brief),
            not_checked=_NOT_CHECKED,
        ),
    )


def _u_bolt_checks(brief: LeafSpringBrief) -> Checks:
    if (spacing := brief.u_bolt_spacing) is None:
        return Checks(not_checked=[wanting("stiffening by the U-bolts", "u_bolt_spacing")])
    shortest = min(brief.length)
    half = Assumption(key="rigid_share", value=_RIGID_SHARE)
    return Checks(
        Check(name="U-bolts fit leaves", demand=spacing, capacity=shortest, unit="mm", fit=True),
        part="U-bolts",
        assumed=[half] if brief.rigid_share is None else [],
    )


def _past_tip(brief: LeafSpringBrief, length: float) -> tuple[float, float]:
    """Return the greatest static and total stress in the leaves that are longer than this."""
    longer = np.asarray(brief.length) > length
    if not longer.any():
        # This leaf ends at the eyes, where there is no moment.
        return 0.0, 0.0
    thickness = np.asarray(brief.thickness)[longer]
    static = np.asarray(
        leaf_spring.tip_stress(
            load=brief.static_load,
            main_length=brief.length[0],
            length=length,
            thickness=thickness,
            second_moment=leaf_spring.pack_second_moment(
                width=brief.width, thickness=thickness, edge_factor=brief.edge_factor
            ),
        )
    )
    # The locked-in moments must cancel at every section, so those at the bolt do not hold here.
    assembly = leaf_spring.assembly_stress(
        thickness=thickness,
        free_radius=np.asarray(brief.free_radius)[longer],
        elastic_modulus=brief.elastic_modulus,
    )
    return float(static.max()), _greatest(brief.dynamic_factor * static + assembly, assembly)


def _greatest(peak: FloatArray, assembly: Stresses) -> float:
    # A leaf that assembly bends backwards may be worst off with no load at all.
    return float(np.abs(np.append(peak, assembly)).max())


def _check(name: str, stress: float, allowable: Strength) -> Check:
    return Check(name=name, demand=float(stress), capacity=allowable, unit="MPa")
