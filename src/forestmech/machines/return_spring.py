"""The extension spring that returns a claw, from two forces and a stroke to a checked spring."""

import math
from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.elements import coil_spring
from forestmech.inputs import Brief, checked, require
from forestmech.parts.load_cases import FATIGUE
from forestmech.procedures import procedure
from forestmech.quantities import (
    CoilIndex,
    Distance,
    Factor,
    Force,
    Length,
    Load,
    Margin,
    Modulus,
    PartialShare,
    Rate,
    Strength,
    Stress,
    Value,
)
from forestmech.results import Assumption, Check, Checks, Result, step, wanting

LEAST_COILS = 3
"""The book's own. With fewer, the hooks, which are taken as rigid, give much of the stretch."""


@checked
def required_rate(*, preload: Force, working_force: Load, stroke: Length) -> Rate:
    """Slope of the characteristic, :math:`c = (P_2 - P_1) / s`.

    Source: Zhukau et al. (1995), (31).

    Parameters
    ----------
    preload, working_force : N
        The spring's force at the start and at the end of the stroke.
    stroke : m
        Extension between the two.

    Raises
    ------
    ValueError
        If the working force does not exceed the preload.

    Examples
    --------
    >>> round(required_rate(preload=50, working_force=313, stroke=0.22))
    1195
    """
    require(
        working_force > preload,
        "working_force must be greater than preload",
        working_force=working_force,
        preload=preload,
    )
    return (working_force - preload) / stroke


@checked
def limit_force(*, working_force: Load, reserve: PartialShare) -> Load:
    r"""Force for which the spring is stressed, :math:`P_3 = P_2 / (1 - \varepsilon)`.

    Source: Zhukau et al. (1995), section 10.4.

    Parameters
    ----------
    working_force : N
        Force at the end of the stroke.
    reserve : number
        Share of the limit force that is kept for overshoot.

    Examples
    --------
    >>> round(limit_force(working_force=313, reserve=0.1))
    348
    """
    return working_force / (1 - reserve)


@dataclass(frozen=True, kw_only=True)
class ReturnSpringBrief(Brief):
    """Inputs of an extension spring with full loops and no initial tension."""

    preload: Annotated[Force, About("as installed", "P_1", "N", (0, 1000))]
    working_force: Annotated[
        Load, About("the least, at the end of the stroke", "P_2", "N", (100, 1400), role="load")
    ]
    stroke: Annotated[Length, About("", "s", "mm", (50, 400))]
    reserve: Annotated[
        PartialShare,
        About(
            "share of the limit force kept for overshoot",
            r"\varepsilon",
            "",
            (0.05, 0.25),
            role="load",
        ),
    ]
    outer_diameter: Annotated[Length, About("", "D + d", "mm", (15, 100), role="load")]
    wire_diameter: Annotated[Length, About("", "d", "mm", (2, 10), role="size")]
    shear_modulus: Annotated[Modulus, About("", "G", "GPa", (68, 83))]
    allowable_shear: Annotated[
        Strength,
        About(
            "in the coils; the hook's bend gets less", r"[\tau]", "MPa", (400, 1100), role="size"
        ),
    ]
    tensile_strength: Annotated[
        Strength | None,
        About(
            "if not given, twice the allowable shear", r"\sigma_u", "MPa", (1100, 2400), role="size"
        ),
    ] = None
    allowable_bending: Annotated[
        Strength | None,
        About(
            "in the hook's loop, used if it is the lower limit",
            r"[\sigma]",
            "MPa",
            (700, 1800),
            role="size",
        ),
    ] = None
    bend_radius_ratio: Annotated[
        Factor,
        About(
            "centre line of the hook's bend, in wire diameters", "r_B/d", "", (1, 5), role="size"
        ),
    ]
    coils: Annotated[
        Factor | None,
        About("if not given, the required number rounded down", "n", "", (5, 80), role="size"),
    ] = None
    rated_force: Annotated[
        Load | None,
        About(
            "a catalogue's limit force, used if it is higher", "P_3", "N", (100, 1600), role="load"
        ),
    ] = None
    cycles: Annotated[
        Factor | None, About("full strokes that the spring must last", "", "", (1e3, 1e7))
    ] = None
    available_length: Annotated[
        Length | None,
        About(
            "for the spring and its hooks, at the limit force", "", "mm", (150, 1500), role="size"
        ),
    ] = None

    def __post_init__(self) -> None:
        super().__post_init__()
        require(
            self.outer_diameter > 2 * self.wire_diameter,
            "outer_diameter must be more than twice wire_diameter",
            outer_diameter=self.outer_diameter,
            wire_diameter=self.wire_diameter,
        )
        ratio, widest = self.bend_radius_ratio, (self.outer_diameter / self.wire_diameter - 1) / 2
        require(
            0.5 < ratio <= widest,
            f"bend_radius_ratio must be greater than 0.5 and, to fit this coil, at most {widest:g}",
            bend_radius_ratio=ratio,
        )


@dataclass(frozen=True, kw_only=True)
class ReturnSpringDesign(Result):
    """The values and checks of a return spring."""

    required_rate: Rate = step("Required rate", "N/mm", equation="eq-spring-duty")
    mean_diameter: Length = step("Mean diameter", "mm")
    index: CoilIndex = step("Spring index", equation="eq-spring-stress")
    coil_rate: Rate = step("Rate of one coil", "N/mm", equation="eq-spring-rate")
    coils: Factor = step("Number of coils", equation="eq-spring-rate")
    rate: Rate = step("Rate as wound", "N/mm", equation="eq-spring-rate")
    working_force: Load = step("Force at the end of the stroke", "N", "eq-spring-duty")
    limit_force: Load = step("Limit force", "N", equation="eq-spring-duty")
    preload_extension: Distance = step("Extension as installed", "mm", "eq-spring-length")
    working_extension: Length = step("Extension at the end of the stroke", "mm", "eq-spring-length")
    limit_extension: Length = step("Extension at the limit force", "mm", "eq-spring-length")
    free_length: Length = step("Body length, free", "mm", equation="eq-spring-length")
    installed_length: Length = step("Body length as installed", "mm", equation="eq-spring-length")
    working_length: Length = step(
        "Body length at the end of the stroke", "mm", equation="eq-spring-length"
    )
    limit_length: Length = step("Body length at the limit force", "mm", equation="eq-spring-length")
    hook_allowance: Length = step("Added by two loops, inside to inside", "mm", "eq-spring-length")
    wahl_factor: Margin = step("Wahl's factor", equation="eq-spring-stress")
    coil_stress: Stress = step("Shear stress in the coils", "MPa", equation="eq-spring-stress")
    hook_bending_stress: Stress = step(
        "Bending stress in the loop", "MPa", equation="eq-spring-hooks"
    )
    hook_shear_stress: Stress = step(
        "Shear stress in the hook's bend", "MPa", equation="eq-spring-hooks"
    )
    hook_bending_limit: Stress = step("Limit in the loop", "MPa", "eq-spring-limits")
    hook_shear_limit: Stress = step("Limit in the hook's bend", "MPa", "eq-spring-limits")


@procedure
def design(brief: ReturnSpringBrief) -> ReturnSpringDesign:
    """Find the coils and lengths of a return spring, and check its force and its stresses.

    The spring is installed at its preload. Source: Zhukau et al. (1995), section 10.4, (31) and
    (32). The rate of a coil is computed, not quoted. The checks of the hooks, of fatigue and of
    winding are the book's own. The limit force is the greatest load, and is held to the static
    limits. The working load is the cycle from the preload to the end of the stroke.

    Examples
    --------
    >>> spring = design(ReturnSpringBrief(
    ...     preload=50, working_force=313, stroke=0.22, reserve=0.1, outer_diameter=0.04,
    ...     wire_diameter=0.004, shear_modulus=78.5e9, allowable_shear=960e6,
    ...     tensile_strength=1920e6, allowable_bending=1440e6, bend_radius_ratio=2,
    ...     cycles=1e5, available_length=0.6))
    >>> spring.coils, spring.passed
    (45, True)
    """
    wire, mean = brief.wire_diameter, brief.outer_diameter - brief.wire_diameter
    size = {"mean_diameter": mean, "wire_diameter": wire}
    needed = required_rate(
        preload=brief.preload, working_force=brief.working_force, stroke=brief.stroke
    )
    coil_rate = coil_spring.rate(**size, shear_modulus=brief.shear_modulus, coils=1)
    # The nudge keeps a count that is whole but for rounding noise from losing a coil.
    coils = brief.coils or max(1, math.floor(coil_rate / needed * (1 + 1e-12)))
    rate = coil_spring.rate(**size, shear_modulus=brief.shear_modulus, coils=coils)

    working = brief.preload + rate * brief.stroke
    limit = max(limit_force(working_force=working, reserve=brief.reserve), brief.rated_force or 0)
    free = coil_spring.close_wound_length(wire_diameter=wire, coils=coils)

    index = coil_spring.spring_index(**size)
    body = coil_spring.shear_stress(force=limit, **size)
    loop = coil_spring.hook_bending_stress(force=limit, **size)
    bend = coil_spring.hook_shear_stress(
        force=limit, **size, bend_radius=min(brief.bend_radius_ratio * wire, mean / 2)
    )
    # The weakest wire that could be allowed the brief's stress in its coils.
    strength = brief.tensile_strength or brief.allowable_shear / coil_spring.COIL_SHEAR_SHARE
    in_coils = min(brief.allowable_shear, coil_spring.COIL_SHEAR_SHARE * strength)
    in_bend = min(brief.allowable_shear, coil_spring.HOOK_SHEAR_SHARE * strength)
    in_loop = min(brief.allowable_bending or math.inf, coil_spring.HOOK_BENDING_SHARE * strength)
    hooks, implied = (
        2 * (mean - wire),
        Assumption(key="tensile_strength", value=strength, unit="MPa"),
    )
    tightest, loosest = coil_spring.LEAST_INDEX, coil_spring.GREATEST_INDEX
    return ReturnSpringDesign(
        required_rate=needed,
        mean_diameter=mean,
        index=index,
        coil_rate=coil_rate,
        coils=coils,
        rate=rate,
        working_force=working,
        limit_force=limit,
        preload_extension=brief.preload / rate,
        working_extension=working / rate,
        limit_extension=limit / rate,
        free_length=free,
        installed_length=free + brief.preload / rate,
        working_length=free + working / rate,
        limit_length=free + limit / rate,
        hook_allowance=hooks,
        wahl_factor=coil_spring.wahl_factor(index=index),
        coil_stress=body,
        hook_bending_stress=loop,
        hook_shear_stress=bend,
        hook_bending_limit=in_loop,
        hook_shear_limit=in_bend,
        checks=Checks(
            Checks(
                Check(name="Working force", demand=brief.working_force, capacity=working, unit="N"),
                Check(name="Coil shear", demand=body, capacity=in_coils, unit="MPa"),
                part="Coils",
            ),
            Checks(
                Check(name="Hook bending", demand=loop, capacity=in_loop, unit="MPa"),
                Check(name="Hook shear", demand=bend, capacity=in_bend, unit="MPa"),
                part="Hooks",
            ),
            _fatigue(
                brief, working, strength, body=body / limit, loop=loop / limit, bend=bend / limit
            ),
            Checks(
                Check(name="Least index", demand=tightest, capacity=index, fit=True),
                Check(name="Greatest index", demand=index, capacity=loosest, fit=True),
                Check(name="Fewest coils", demand=LEAST_COILS, capacity=coils, fit=True),
                _room(brief, free + limit / rate + hooks),
                part="Winding",
            ),
            not_checked=[
                "nicks in the wire",
                "stretch past the limit force"
                if limit > working
                else wanting("overshoot of the stroke", "reserve"),
                "stretch of the hooks, which softens a spring of few coils",
                "surge, and the anchors",
            ],
            assumed=[] if brief.tensile_strength else [implied],
        ),
    )


def _fatigue(
    brief: ReturnSpringBrief,
    working: Value,
    strength: Value,
    *,
    body: Value,
    loop: Value,
    bend: Value,
) -> Checks:
    """Check the cycle of a full stroke at three places, given the stress of one newton at each."""
    if brief.cycles is None:
        return Checks(not_checked=[wanting(FATIGUE, "cycles")])
    share = coil_spring.endurance_share(cycles=brief.cycles)

    def check(name: str, stress: Value, limit: Value) -> Check:
        demand = coil_spring.pulsating_stress(
            greatest=stress * working, least=stress * brief.preload, endurance_share=share
        )
        return Check(name=name, demand=demand, capacity=limit, unit="MPa")

    # The book's own: the table is for bending, so shear is brought to it by von Mises' criterion.
    in_bending, in_shear = share * strength, share * strength / math.sqrt(3)
    beyond = brief.cycles > coil_spring.LONGEST_LIFE
    return Checks(
        check("Coil fatigue", body, in_shear),
        check("Hook bending fatigue", loop, in_bending),
        check("Hook shear fatigue", bend, in_shear),
        part="Life",
        not_checked=["fatigue beyond ten million cycles"] if beyond else [],
    )


def _room(brief: ReturnSpringBrief, length: Value) -> Checks:
    if brief.available_length is None:
        return Checks(not_checked=[wanting("room for the length", "available_length")])
    room = brief.available_length
    return Checks(Check(name="Room for length", demand=length, capacity=room, unit="mm", fit=True))
