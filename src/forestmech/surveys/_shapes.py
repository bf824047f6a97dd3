"""Turn the numbers of a table into the ground, whichever way the survey was made."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from forestmech.quantities import FloatArray
from forestmech.surveys._formats import RASTER_MEND
from forestmech.surveys._ground import Profile
from forestmech.surveys._header import reference
from forestmech.surveys._stated import Stated
from forestmech.surveys._table import Table, missing

# These sizes, in m, only decide when to ask or to warn.
_FAR_OFF_THE_LINE = 5
_SHORTEST_LINE = 30
_LONGEST_SIGHT = 150
_LONGEST_LEG = 500

_ALL, _BUT_FIRST, _BUT_LAST = slice(None), slice(1, None), slice(None, -1)


class Shape(NamedTuple):
    """The ground, and how the rows were taken."""

    profile: Profile
    rows: str  # "legs", "totals", "totals ahead" or "map"
    along: str
    has_rises: bool = False


def shape_of(table: Table, values: list[FloatArray], stated: Stated) -> Shape:
    """Return the ground that a table describes."""
    rows = _Rows(table, stated, values)
    if len(values) == 3:
        return rows.from_map()
    return rows.from_slopes() if table.columns[1].role == "slope" else rows.from_heights()


@dataclass(frozen=True)
class _Rows:
    table: Table
    stated: Stated
    values: list[FloatArray]

    def from_map(self) -> Shape:
        if self.stated.rows == "legs" or self.stated.distance == "slope":
            raise self._fault("x and y are map coordinates, so not legs or slope distances")
        x, y, z = (self._whole(n) for n in range(3))
        self._require_two_points()
        east, north = x - x[0], y - y[0]
        legs, length = np.hypot(np.diff(x), np.diff(y)), math.hypot(east[-1], north[-1])
        self._refuse(legs == 0, "x and y repeat those of the row before")
        if legs.sum() < 1 and max(abs(x[0]), abs(y[0])) <= 360:
            raise self._fault("x and y look like degrees; give map coordinates in m")
        if 1 < len(set(x)) < x.size == len(set(x)) * len(set(y)):
            raise self._fault(f"the points form a grid, so this is a raster; {RASTER_MEND}")
        along = east * east[-1] + north * north[-1]
        cause = "the point turns back; points must be in order along the line"
        self._refuse(np.diff(along) <= 0, cause)
        aside = abs(north * east[-1] - east * north[-1]) / length
        if aside.max() > _FAR_OFF_THE_LINE:
            self._warn(
                f"the point lies {aside.max():.0f} m off the straight line between the two ends,"
                " so the ground under the rope may differ",
                int(aside.argmax()),
            )
        return Shape(Profile(distance=along / length, elevation=z), "map", "horizontal")

    def from_slopes(self) -> Shape:
        along = self._along
        if not along:
            raise ValueError(
                f"line {self.table.header.line}: is {self.table.columns[0].label} horizontal or"
                f" along the slope? State {self.stated.either('distance', 'horizontal', 'slope')}"
            )
        rows = self._told or self._legs_unless_they_grow()
        if rows == "totals" and np.isnan(self.values[1][-1]):
            rows = "totals ahead"
            if self.values[0][0] or not self.values[1][0]:
                self._warn(
                    "there is no slope, so each was taken to lead on to the next row; give"
                    f" this one, or state {self.stated.advice('rows', rows)}",
                    -1,
                )
        part = _BUT_LAST if rows == "totals ahead" else self._after_the_start(rows)
        length, angle = self._legs(rows, part), self._whole(1, part)
        self._refuse(abs(angle) >= math.pi / 2, "the slope must be between -90° and 90°", part)
        if part is _BUT_FIRST and np.nan_to_num(self.values[1][0]):
            doubt = "this slope was left out, as each was taken to lead up to its row"
            ahead = self.stated.advice("rows", "totals ahead")
            self._warn(doubt + f"; if each leads on to the next, state {ahead}" * (rows != "legs"))
        if along == "slope":
            return Shape(_summed(length * np.cos(angle), length * np.sin(angle)), rows, along)
        return Shape(_summed(length, length * np.tan(angle)), rows, along)

    def from_heights(self) -> Shape:
        along, role = self._along or "horizontal", self.table.columns[1].role
        rows = self._told or (self._legs_unless_they_grow() if role == "rise" else "totals")
        if rows == "totals ahead":
            raise self._fault(
                f"there are no slopes, so state {self.stated.advice('rows', 'totals')}"
            )
        if role == "rise" and rows == "totals" and not self._is_stated:
            raise self._rise_or_elevation()
        if role == "rise" or (rows == "legs" and self._holds_rises()):
            part = self._after_the_start(rows)
            if part is _BUT_FIRST and np.nan_to_num(self.values[1][0]):
                raise self._fault("the row has a rise, but no leg")
            rise = self._whole(1, part)
            run = self._run(self._legs(rows, part), rise, along, part)
            return Shape(_summed(run, rise), rows, along, has_rises=True)
        z = self._whole(1)
        if rows == "legs":
            part = self._legs_between_elevations()
            z = np.append(0, z) if part is _ALL else z
            run = self._run(self._legs(rows, part), np.diff(z), along, part)
            return Shape(Profile(distance=np.append(0, run.cumsum()), elevation=z), rows, along)
        distance, way = self._totals()
        if along == "slope":
            run = self._run(abs(np.diff(distance)), np.diff(z), along, _BUT_FIRST)
            distance = way * np.append(0, run.cumsum())
        return Shape(Profile(distance=distance[::way], elevation=z[::way]), rows, along)

    @property
    def _along(self) -> str:
        return self.stated.distance or self.table.columns[0].along

    @property
    def _told(self) -> str:
        first = self.table.columns[0]
        return self.stated.rows or ("totals" if first.role == "x" else first.rows)

    @property
    def _is_stated(self) -> bool:
        """Whether the user has said what the second column holds."""
        return self.table.columns[1].role in (self.stated.columns or {})

    @property
    def _legs_or_totals(self) -> str:
        return f"state {self.stated.either('rows', 'legs', 'totals')}"

    def _legs_unless_they_grow(self) -> str:
        length = np.nan_to_num(self.values[0])
        if length.size > 1 and (np.diff(length) > 0).all():
            doubt = "the distances only grow, so they may be running totals"
            has_end_row = np.isnan(self.values[1][[0, -1]]).any() if length[0] else length.size > 2
            if has_end_row and np.isnan(self.values[1][-1]):
                totals = self.stated.advice("rows", "totals")
                role = self.table.columns[1].role
                mend = f"give the last row its {role}" + f", or state {totals}" * (role == "slope")
                raise self._fault(f"{doubt}; {mend}")
            if has_end_row:
                raise self._fault(f"{doubt}; {self._legs_or_totals}")
            if length[0] and (length.size > 2 or length[1] > 1.5 * length[0]):
                self._warn(f"{doubt}, but were read as legs; {self._legs_or_totals}")
        return "legs"

    def _after_the_start(self, rows: str) -> slice:
        """Return the rows that end a leg: all, unless the first is that of the starting point."""
        length, second = self.values
        if np.isnan(length[0]) and np.nan_to_num(second[0]):
            raise missing(self.table.body[0], self.table.columns[0])
        is_start = not np.nan_to_num(length[0]) or (rows == "totals" and np.isnan(second[0]))
        longest = np.diff(length).max(initial=0)
        if rows == "totals" and not is_start and length[0] > 3 * longest > 0:
            self._warn(
                f"the line was taken to begin at 0, which makes its first leg {length[0]:g} m;"
                " if it begins at this row, leave only the distance in it"
            )
        return _BUT_FIRST if is_start and length.size > 1 else _ALL

    def _legs(self, rows: str, part: slice) -> FloatArray:
        role = self.table.columns[0].role
        if rows == "legs":
            length = self._whole(0, part)
            self._refuse(length <= 0, f"the {role} must be greater than 0", part)
            return length
        self._refuse_point_numbers()
        totals = np.append(np.nan_to_num(self.values[0][0]), self._whole(0, _BUT_FIRST))
        if part is not _ALL:
            self._require_two_points()
        length = np.diff(totals, prepend=0) if part is _ALL else np.diff(totals)
        cause = f"the {role} must grow from row to row, unless {self.stated.advice('rows', 'legs')}"
        self._refuse(length <= 0, cause, _ALL if part is _ALL else _BUT_FIRST)
        return length

    def _run(self, length: FloatArray, rise: FloatArray, along: str, part: slice) -> FloatArray:
        if along == "horizontal":
            return length
        self._refuse(abs(rise) >= length, "the leg rises or falls by more than its length", part)
        return np.sqrt(length**2 - rise**2)

    def _holds_rises(self) -> bool:
        """Tell whether the heights beside legs are the legs' own, and ask where either fits."""
        length, height = np.nan_to_num(self.values)
        is_gap = np.isnan(self.values[0]) & (abs(height) <= length.max())
        if is_gap.any() and self.table.columns[1].is_vague and not self._is_stated:
            raise self._rise_or_elevation()
        if self._is_stated or not length[-1] or (abs(height) > 2 * length).any():
            return False
        if not length[0] or not self.table.columns[1].is_vague:
            raise self._rise_or_elevation()
        return True

    def _rise_or_elevation(self) -> ValueError:
        column = self.table.columns[1]
        name = reference(column, self.table.header)
        rise, elevation = (self.stated.with_column(role, name) for role in ("rise", "elevation"))
        mend = f"state {rise} or {elevation}"
        if (is_bare := np.isnan(self.values[0]) & (np.nan_to_num(self.values[1]) != 0)).any():
            line = self.table.body[int(is_bare.argmax())].line
            mend = f"give line {line} its distance, or state {elevation}"
        return ValueError(
            f"line {self.table.header.line}: {column.label} may be the rise of each leg or the"
            f" height above the start; {mend}"
        )

    def _legs_between_elevations(self) -> slice:
        length, height = np.nan_to_num(self.values)
        if length[0] and length[-1] and abs(height[0]) <= 2 * length[0]:
            return _ALL  # The heights are from a start that has no row.
        self._require_two_points()
        if length[0] and not length[-1]:
            return _BUT_LAST
        if length[0]:
            self._warn("this leg was left out; add a row above it with the elevation of its start")
        return _BUT_FIRST

    def _totals(self) -> tuple[FloatArray, int]:
        """Return distances from the start, with -1 if the rows run from the last to the first."""
        self._require_two_points()
        as_legs = f"if each row is a leg, state {self.stated.advice('rows', 'legs')}"
        if np.isnan(self.values[0][[0, -1]]).any():
            row = self.table.body[0 if np.isnan(self.values[0][0]) else -1]
            raise ValueError(f"{missing(row, self.table.columns[0])}; {as_legs}")
        self._refuse_point_numbers()
        distance = self.values[0]
        steps = np.sign(np.diff(distance))
        way = -1 if steps.sum() < 0 else 1
        self._refuse(steps == 0, f"the distance repeats that of the row before; {as_legs}")
        self._refuse(steps != way, f"the distance turns back; put the rows in order or, {as_legs}")
        if not self._told:
            self._doubt_totals(distance[::way], self.values[1])
        return distance, way

    def _doubt_totals(self, distance: FloatArray, height: FloatArray) -> None:
        """Speak up if the distances could be legs that happen to be in order of size."""
        first, last = distance[0], distance[-1]
        if first > 0:
            could_be_rises = (abs(height) <= 2 * distance).all() and last <= _LONGEST_LEG
            if could_be_rises and distance.size > 2 and last < 2 * min(first, _SHORTEST_LINE):
                raise self._fault(
                    f"the rows may be legs, since as running totals they span only"
                    f" {last - first:g} m; {self._legs_or_totals}"
                )
            is_doubtful = could_be_rises or last <= _LONGEST_SIGHT
        else:
            is_doubtful = distance.size > 3 and last <= min(2 * distance[1], _LONGEST_SIGHT)
        if is_doubtful:
            self._warn(
                f"the rows may be legs, but were read as running totals from {first:g} m to"
                f" {last:g} m; {self._legs_or_totals}"
            )

    def _refuse_point_numbers(self) -> None:
        column, numbers = self.table.columns[0], self.values[0]
        if column.rank == 2 and counts_in_ones(numbers):
            mend = self.stated.with_column("distance", reference(column, self.table.header))
            raise self._fault(
                f"{column.label} goes up in ones, so it may number the points; give their"
                f" distances or, if these are metres, state {mend}"
            )

    def _require_two_points(self) -> None:
        if len(self.table.body) < 2:
            raise too_few(self.table)

    def _whole(self, column: int, part: slice = _ALL) -> FloatArray:
        values = self.values[column][part]
        if np.isnan(values).any():
            row = self.table.body[part][int(np.isnan(values).argmax())]
            raise missing(row, self.table.columns[column])
        return values

    def _refuse(self, faulty: NDArray[np.bool_], cause: str, part: slice = _BUT_FIRST) -> None:
        if faulty.any():
            raise ValueError(f"line {self.table.body[part][int(faulty.argmax())].line}: {cause}")

    def _fault(self, cause: str) -> ValueError:
        return ValueError(f"line {self.table.body[0].line}: {cause}")

    def _warn(self, doubt: str, index: int = 0) -> None:
        self.stated.warnings.append(f"line {self.table.body[index].line}: {doubt}")


def counts_in_ones(numbers: FloatArray) -> bool:
    """Tell whether a column runs as the numbers of the points do."""
    return numbers.size > 1 and bool(np.median(abs(np.diff(numbers))) == 1)


def too_few(table: Table) -> ValueError:
    """Return the refusal of a table that makes no line."""
    return ValueError(f"line {table.header.line}: the header is followed by fewer than two points")


def _summed(run: FloatArray, rise: FloatArray) -> Profile:
    return Profile(distance=np.append(0, run.cumsum()), elevation=np.append(0, rise.cumsum()))
