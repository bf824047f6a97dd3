"""A hydraulic cylinder between two pins: force, time, its rod, and a stroke that fits."""

import math
from dataclasses import dataclass
from typing import Annotated

from forestmech.declarations import About
from forestmech.elements import cylinder
from forestmech.inputs import Record
from forestmech.parts.load_cases import (
    FATIGUE,
    LoadCases,
    StressLimits,
    buckling_check,
    stress_checks,
)
from forestmech.quantities import (
    STEEL_MODULUS,
    Count,
    Duration,
    Efficiency,
    Flow,
    Length,
    PartialShare,
    Pressure,
    Strength,
    Value,
)
from forestmech.results import Assumption, Check, Checks, Origin, _Standing, wanting

ROD_BUCKLING_FACTOR = 3.5
"""On a rod's Euler load. Hänchen, a maker of cylinders, asks for 3 to 5."""

THINNEST_ROD = 0.4
"""Rod over bore, where a brief gives no rod: that of the manual's cylinders that pull."""

THICKEST_ROD = 0.8
"""Rod over bore. The book's own limit, which leaves room for the gland and its seals."""

ROD_YIELD_STRENGTH = 355e6
"""In Pa, where a brief gives none. The book's own, for a plain steel that is not hardened."""

VOLUMETRIC_EFFICIENCY = 0.85
"""The manual's, where a brief gives none."""

BARREL_RATIO = 1.2
"""Outside of a barrel over its bore. The book's own: a wall of a tenth of the bore."""

# An area ratio typed to two figures gives the rod to about 2 %.
_ROUNDED = 1.02
_LOSSES = ("force lost to friction and back pressure",)

Bore = Annotated[
    Length, About("if not given, the next standard bore up", "D_c", "mm", (25, 250), role="size")
]
ReliefPressure = Annotated[Pressure, About("setting of the relief valve", "p", "MPa", (6, 32))]
RodAreaRatio = Annotated[
    PartialShare,
    About("rod's area over piston's; 0 if the cylinder pushes", r"\varphi", "", (0, 0.5)),
]
Stroke = Annotated[Length, About("travel of the rod", "s", "mm", (50, 1200))]
ClosedLength = Annotated[
    Length, About("between the cylinder's pins, with its rod in", "L_{c0}", "mm", (150, 1800))
]
PumpFlow = Annotated[Flow, About("nominal delivery of the pump", "Q", "l/min", (10, 250))]
VolumetricEfficiency = Annotated[
    Efficiency,
    About("share of the flow that survives leakage", r"\eta", "", (0.7, 1), assumed=True),
]
AllowedTime = Annotated[Duration, About("for one stroke", "", "s", (1, 20))]


@dataclass(frozen=True, kw_only=True)
class Cylinder(Record):
    """One double-acting cylinder, or several equal ones that share a load and a pump.

    Parameters
    ----------
    bore : m
    pressure : Pa
        Setting of the relief valve.
    rod_area_ratio : number
        Of a cylinder that does its work by pulling; this fixes its rod.
    rod_diameter : m
        Of a cylinder that pushes. Without it, a thin rod is assumed.
    rod_yield_strength : Pa
    stroke, closed_length : m
        Without the closed length, the rod is checked in the shortest cylinder that can be made.
    eye_diameter : m
        Outside. Without it, the eyes are taken to be no larger than the bore.
    count : number

    Examples
    --------
    >>> ram = Cylinder(bore=0.063, pressure=14e6, rod_diameter=0.025, stroke=0.4, closed_length=0.7)
    >>> round(ram.force), ram.checks(force_needed=40e3).verdict
    (43641, 'Fails: Rod buckling.')
    """

    bore: Length
    pressure: Pressure
    rod_area_ratio: PartialShare = 0
    rod_diameter: Length | None = None
    rod_yield_strength: Strength = ROD_YIELD_STRENGTH
    stroke: Length | None = None
    closed_length: Length | None = None
    eye_diameter: Length | None = None
    count: Count = 1

    @property
    def rod(self) -> Value:
        """The rod's diameter in m, whether given, implied or assumed."""
        return self.rod_diameter or self.bore * (math.sqrt(self.rod_area_ratio) or THINNEST_ROD)

    @property
    def force(self) -> Value:
        """The force in N of all the cylinders in their working stroke, at full pressure."""
        return self.count * cylinder.rod_force(
            bore=self.bore, pressure=self.pressure, rod_area_ratio=self.rod_area_ratio
        )

    @property
    def push(self) -> Value:
        """The full push of one cylinder in N. One that pulls gives it if it jams on its return."""
        return cylinder.rod_force(bore=self.bore, pressure=self.pressure)

    def required_bore(self, force_needed: Value) -> Value:
        """Return the least bore with which these cylinders together would give a force."""
        return cylinder.required_bore(
            force=force_needed / self.count,
            pressure=self.pressure,
            rod_area_ratio=self.rod_area_ratio,
        )

    def stroke_time(self, flow: Value, volumetric_efficiency: Value) -> Value:
        """Return the time of the working stroke."""
        if self.stroke is None:
            raise ValueError("stroke must be given, to find its time")
        return cylinder.stroke_time(
            stroke=self.stroke,
            bore=self.bore,
            flow=flow,
            volumetric_efficiency=volumetric_efficiency,
            rod_area_ratio=self.rod_area_ratio,
            cylinders=self.count,
        )

    def rod_loads(self, force_needed: Value | None = None) -> LoadCases[Value]:
        """Return the loads on one rod and its pins.

        Without `force_needed`, the cylinders go to full pressure in every cycle.
        """
        if force_needed is not None:
            return LoadCases(working=force_needed / self.count, greatest=self.push)
        greatest = self.push if self.rod_area_ratio else None
        return LoadCases(working=self.force / self.count, greatest=greatest)

    def checks(
        self,
        *,
        force_needed: Value | None = None,
        grips: bool = False,
        flow: Value | None = None,
        volumetric_efficiency: Value = VOLUMETRIC_EFFICIENCY,
        allowed_time: Value | None = None,
        part: str = "Cylinder",
    ) -> Checks:
        """Check the force, the time, the rod and the length.

        A cylinder that `grips`, or that has no `force_needed`, works at full pressure.
        """
        force = []
        if force_needed is not None:
            force = [Check(name="Rod force", demand=force_needed, capacity=self.force, unit="kN")]
        stress = self.rod_loads(None if grips else force_needed).map(
            lambda load: cylinder.neck_stress(force=load, rod_diameter=self.rod)
        )
        known = self.rod_diameter or self.rod_area_ratio
        fit = Check(
            name="Rod fits bore",
            demand=self.rod,
            capacity=THICKEST_ROD * self.bore,
            unit="mm",
            fit=True,
        )
        duty = {"force_needed": force_needed, "grips": grips, "allowed_time": allowed_time}
        pump = {"flow": flow, "efficiency": volumetric_efficiency}
        return Checks(
            *force,
            self._time(flow, volumetric_efficiency, allowed_time),
            stress_checks("Rod stress", stress, StressLimits.of_steel(self.rod_yield_strength)),
            *([fit] if known else []),
            self._rod_given_twice(),
            self._length(),
            part=part,
            not_checked=[
                FATIGUE,
                _Standing("barrel, seals and hoses"),
                *(_LOSSES if force else ()),
            ],
            assumed=[] if known else [Assumption(key="rod_diameter", value=self.rod, unit="mm")],
            origin=Origin(self, duty | pump),
        )

    def _rod_given_twice(self) -> Checks:
        """The forces come from the area ratio, so a rod that is given too must be the same one."""
        if not (self.rod_area_ratio and self.rod_diameter):
            return Checks()
        thin, thick = sorted([float(self.rod_diameter), self.bore * math.sqrt(self.rod_area_ratio)])
        name = "Rod diameter suits area ratio"
        return Checks(Check(name=name, demand=thick, capacity=_ROUNDED * thin, unit="mm", fit=True))

    def _time(self, flow: Value | None, efficiency: Value, allowed_time: Value | None) -> Checks:
        if flow is None or allowed_time is None or self.stroke is None:
            needs = {"stroke": self.stroke, "flow": flow, "allowed_time": allowed_time}
            missing = (key for key, value in needs.items() if value is None)
            return Checks(not_checked=[wanting("stroke time", *missing)])
        time = self.stroke_time(flow, efficiency)
        return Checks(Check(name="Stroke time", demand=time, capacity=allowed_time, unit="s"))

    def _length(self) -> Checks:
        if self.stroke is None:
            missing = ["stroke"] if self.closed_length else ["stroke", "closed_length"]
            return Checks(not_checked=[wanting("rod buckling and the cylinder's fit", *missing)])
        shortest = cylinder.shortest_length(
            stroke=self.stroke, bore=self.bore, eye_diameter=self.eye_diameter or 0
        )
        critical = cylinder.buckling_load(
            rod_diameter=self.rod,
            length=(self.closed_length or shortest) + self.stroke,
            elastic_modulus=STEEL_MODULUS,
        )
        buckling = buckling_check("Rod buckling", self.push, critical, "kN", ROD_BUCKLING_FACTOR)
        if self.closed_length is None:
            gap = "the cylinder's fit, and rod buckling in any but the shortest cylinder"
            return Checks(buckling, not_checked=[wanting(gap, "closed_length")])
        name = "Stroke fits closed length"
        return Checks(
            buckling,
            Check(name=name, demand=shortest, capacity=self.closed_length, unit="mm", fit=True),
        )


@dataclass(frozen=True, kw_only=True)
class RodInputs:
    """The inputs that a cylinder's rod brings to a brief."""

    rod_diameter: Annotated[
        Length | None,
        About(
            "of a cylinder that pushes; if not given, 0.4 of the bore",
            "d_r",
            "mm",
            (10, 160),
            role="size",
        ),
    ] = None
    rod_yield_strength: Annotated[
        Strength, About("", "", "MPa", (300, 900), role="size", assumed=True)
    ] = ROD_YIELD_STRENGTH

    def cylinder_for(
        self,
        force_needed: Value,
        *,
        pressure: Value,
        bore: Value | None,
        rod_area_ratio: Value = 0,
        stroke: Value | None = None,
        closed_length: Value | None = None,
        count: Value = 1,
    ) -> Cylinder:
        """Return cylinders of the given `bore`, or else of the least standard one that will do.

        Past the end of the series that is the largest, so that a check fails.
        """
        largest = Cylinder(
            bore=cylinder.STANDARD_BORES[-1],
            pressure=pressure,
            rod_area_ratio=rod_area_ratio,
            rod_diameter=self.rod_diameter,
            rod_yield_strength=self.rod_yield_strength,
            stroke=stroke,
            closed_length=closed_length,
            # A brief that sizes the cylinder's pins sizes its eyes with them.
            eye_diameter=getattr(self, "rod_lug_diameter", None),
            count=count,
        )
        least = min(largest.required_bore(force_needed), largest.bore)
        return largest.changed(bore=bore or cylinder.standard_bore(bore=least))
