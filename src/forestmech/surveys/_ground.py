"""The ground as a line of points."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from forestmech.inputs import require, require_same_count
from forestmech.quantities import FloatArray, Kind, declared_kinds

_Coordinates = Annotated[FloatArray, Kind("m", series=True)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Profile:
    """The ground along a skyline, taken as straight between its points.

    Parameters
    ----------
    distance : m
        Horizontal, increasing from point to point. It is stored as measured from the first point.
    elevation : m
        Above any datum.

    Examples
    --------
    >>> Profile(distance=[100, 140, 200], elevation=[412, 420, 445]).distance
    array([  0.,  40., 100.])
    """

    distance: _Coordinates
    elevation: _Coordinates

    def __post_init__(self) -> None:
        kinds = declared_kinds(Profile)
        distance, elevation = (kinds[name].convert(name, getattr(self, name)) for name in kinds)
        require_same_count(distance=distance, elevation=elevation)
        if distance.size < 2:
            raise ValueError("a profile needs at least two points; got one")
        rule = "distance must increase from point to point"
        require(np.diff(distance) > 0, rule, before=distance[:-1], after=distance[1:])
        for name, values in (("distance", distance - distance[0]), ("elevation", elevation.copy())):
            values.flags.writeable = False
            object.__setattr__(self, name, values)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Profile)
            and np.array_equal(self.distance, other.distance)
            and np.array_equal(self.elevation, other.elevation)
        )

    def __hash__(self) -> int:
        return hash((*self.distance, *self.elevation))

    def mirrored(self) -> "Profile":
        """Return the same ground as surveyed from its other end."""
        return Profile(distance=-self.distance[::-1], elevation=self.elevation[::-1])
