"""The skyline of a cable yarder: a rope under its own weight and under a carriage.

In one span the origin is the lower support, x is horizontal and z is up. Sag is measured vertically
from the chord. The origin is called the left support, because a negative rise makes it the upper
one. A line over several supports is given by their tops, in any frame.
"""

from forestmech.skyline._approximate import (
    CarriageForces,
    climb_angle,
    single_parabola,
    two_parabolas,
)
from forestmech.skyline._brief import SpanBrief
from forestmech.skyline._clamped import ClampedRope, clamped_load
from forestmech.skyline._design import RiggedSpan, SpanDesign, design
from forestmech.skyline._hanging import (
    HangingRope,
    ParabolaErrors,
    catenary,
    parabola,
    parabola_errors,
)
from forestmech.skyline._kink import KinkedRope
from forestmech.skyline._line import BareLine, LoadedLine, bare_line, loaded_line
from forestmech.skyline._path import load_path, unstretched_length
from forestmech.skyline._rolling import LoadedRope, hauled_load, rolling_load
from forestmech.skyline._rope import ELASTIC_FACTOR, LEAST_ROPE_MODULUS
from forestmech.skyline._span import DEEPEST_SAG, BrakedPath, CarriagePath
from forestmech.surveys import Profile, read_profile

__all__ = [
    "DEEPEST_SAG",
    "ELASTIC_FACTOR",
    "LEAST_ROPE_MODULUS",
    "BareLine",
    "BrakedPath",
    "CarriageForces",
    "CarriagePath",
    "ClampedRope",
    "HangingRope",
    "KinkedRope",
    "LoadedLine",
    "LoadedRope",
    "ParabolaErrors",
    "Profile",
    "RiggedSpan",
    "SpanBrief",
    "SpanDesign",
    "bare_line",
    "catenary",
    "clamped_load",
    "climb_angle",
    "design",
    "hauled_load",
    "load_path",
    "loaded_line",
    "parabola",
    "parabola_errors",
    "read_profile",
    "rolling_load",
    "single_parabola",
    "two_parabolas",
    "unstretched_length",
]
