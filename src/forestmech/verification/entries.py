"""What the ledger holds: printed results, misprinted formulas, and the rule for each verdict."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from scipy.constants import foot, hp, inch, lbf, pound, psi
from scipy.special import bdtr

from forestmech.quantities import Value
from forestmech.units import SI_PER_UNIT, in_unit

# The chance of falling more than three standard deviations to one side of a normal mean.
_TAIL = 0.00135
# Outside examples print these, and the book itself does not.
_CUSTOMARY = {
    "in": inch,
    "ft": foot,
    "ft/min": foot / 60,
    "lb": pound,
    "lbf": lbf,
    "kip": 1e3 * lbf,
    "lbf/in": lbf / inch,
    "lbf/ft": lbf / foot,
    "lbf·in": lbf * inch,
    "lbf·ft": lbf * foot,
    "psi": psi,
    "ksi": 1e3 * psi,
    "hp": hp,
}


class Verdict(StrEnum):
    """How a printed result stands against its recomputation."""

    REPRODUCED = "reproduced"
    ROUNDING = "rounding"
    ERRATUM = "erratum"
    NOT_CHECKABLE = "not-checkable"


@dataclass(frozen=True)
class Row:
    """One result that a source prints.

    Parameters
    ----------
    key
        A name that is unique in the ledger.
    quantity
        What the number is.
    printed
        The number as text, because its last digit sets the tolerance. Trailing zeros of a whole
        number do not count as digits.
    unit
        The unit of `printed`: one of the book's, or a customary one such as ``lbf``.
    compute
        Returns the library's value in SI units; ``None`` if there is nothing to compute.
    verdict
        The claim that `holds` puts to the test.
    note
        The reason for any verdict but ``reproduced``.
    retrace
        For ``rounding``: returns the value with the source's own rounding followed.
    inferred
        An input that was worked back from the source's results, and so is no evidence for them.
    changes_design
        Whether the correction turns the source's accepted part into a failed one.
    may_be_scan
        Whether the fault may be the scan's and not the authors'.
    trials
        For a probability that the source found by simulation: the number of trials. The row is
        then judged by sampling error as well as by its last digit.
    """

    key: str
    quantity: str
    printed: str
    unit: str
    compute: Callable[[], Value] | None
    verdict: Verdict = Verdict.REPRODUCED
    note: str = ""
    retrace: Callable[[], Value] | None = None
    inferred: str = ""
    changes_design: bool = False
    may_be_scan: bool = False
    trials: int | None = None

    def __post_init__(self) -> None:
        if self.verdict is not Verdict.REPRODUCED and not self.note:
            raise ValueError(f"{self.key}: the verdict {self.verdict} needs a note")
        if (self.verdict is Verdict.ROUNDING) != (self.retrace is not None):
            raise ValueError(f"{self.key}: retrace goes with the verdict rounding, and only so")
        if self.verdict is not Verdict.NOT_CHECKABLE and self.compute is None:
            raise ValueError(f"{self.key}: the verdict {self.verdict} needs a computation")
        if self.verdict in (Verdict.REPRODUCED, Verdict.ROUNDING) and self.inferred:
            raise ValueError(f"{self.key}: an inferred input cannot confirm a printed value")
        if self.trials is not None and (self.trials < 1 or self.unit not in ("", "%")):
            raise ValueError(f"{self.key}: trials must be at least 1, and go with a probability")

    def in_printed_unit(self, value: Value) -> float:
        """Convert an SI value to the unit of `printed`."""
        if self.unit in _CUSTOMARY:
            return float(value) / _CUSTOMARY[self.unit]
        return in_unit(float(value), self.unit)

    @property
    def computed(self) -> float | None:
        """The library's value now, in the printed unit."""
        return self.in_printed_unit(self.compute()) if self.compute else None

    @property
    def retraced(self) -> float | None:
        """The value with the source's rounding followed, in the printed unit."""
        return self.in_printed_unit(self.retrace()) if self.retrace else None

    def agrees_with(self, value: float | None) -> bool:
        """Whether `value`, in the printed unit, rounds to the printed digits.

        For a simulated row: whether a simulation with that probability could well have printed
        them, by an exact binomial test at the level of three standard errors.
        """
        if value is None:
            return False
        number = Decimal(self.printed)
        last_digit = (number if "." in self.printed else number.normalize()).as_tuple().exponent
        half_step = 0.5 * 10.0 ** int(last_digit)
        if self.trials is None:
            return abs(value - float(number)) <= half_step * (1 + 1e-9)
        scale = SI_PER_UNIT[self.unit]
        # The counts that round to the printed share.
        fewest = max(0, math.ceil((float(number) - half_step) * scale * self.trials - 1e-9))
        most = math.floor((float(number) + half_step) * scale * self.trials + 1e-9)
        at_most = bdtr(min(most, self.trials), self.trials, value * scale)
        at_least = bdtr(self.trials - fewest, self.trials, 1 - value * scale)
        return bool(at_most >= _TAIL and at_least >= _TAIL)

    @property
    def holds(self) -> bool:
        """Whether the verdict is still true of what the library computes."""
        computed = self.computed
        if computed is not None and not math.isfinite(computed):
            return False
        match self.verdict:
            case Verdict.REPRODUCED:
                return self.agrees_with(computed)
            case Verdict.ROUNDING:
                return not self.agrees_with(computed) and self.agrees_with(self.retraced)
            case Verdict.ERRATUM:
                return not self.agrees_with(computed)
            case Verdict.NOT_CHECKABLE:
                return True


class Cause(StrEnum):
    """Why a source's formula cannot be used as it stands. Only the first two are misprints."""

    SOURCE = "source"
    SCAN = "scan"
    LOST_FIGURE = "lost-figure"
    UNSTATED = "unstated"


@dataclass(frozen=True)
class Misprint:
    """A formula, or a substitution into one, that is wrong as it stands in the scan.

    Parameters
    ----------
    formula
        Which formula.
    printed, correct
        What it says and what it should say, in the source's symbols. Here and in the note, LaTeX
        stands between dollar signs.
    may_be_scan
        Whether the fault may be the scan's and not the authors'.
    changes_design
        Whether the formula can accept a part that fails.
    note
        What shows that it is wrong.
    equation
        The label of the book's equation that has it right.
    """

    formula: str
    printed: str
    correct: str
    may_be_scan: bool = False
    changes_design: bool = False
    note: str = ""
    equation: str = ""

    @property
    def cause(self) -> Cause:
        """Whether the fault is the source's, or may be the scan's."""
        return Cause.SCAN if self.may_be_scan else Cause.SOURCE


@dataclass(frozen=True)
class Gap:
    """A formula that is not known to be wrong, but needs something that our copy does not give.

    Parameters
    ----------
    formula
        Which formula.
    printed
        What it says. Here and in the note, LaTeX stands between dollar signs.
    note
        What is missing, and how the book reads the formula.
    figure
        The number of the lost figure that would show it; ``None`` if the text leaves it unstated.
    equation
        The label of the book's equation that takes its place.
    """

    formula: str
    printed: str
    note: str
    figure: int | None = None
    equation: str = ""

    @property
    def cause(self) -> Cause:
        """Whether a lost figure hides what is missing, or the text leaves it unstated."""
        return Cause.UNSTATED if self.figure is None else Cause.LOST_FIGURE


@dataclass(frozen=True, kw_only=True)
class Topic:
    """The entries for one passage of a source.

    Parameters
    ----------
    title
        The subject of the passage.
    source, place
        The publication, and where in it the passage is.
    order
        Its place in the ledger: a hundred times its chapter, plus its place there.
    rows, misprints, gaps
        Its printed results, its faulty formulas, and the formulas that lack something.
    reference
        For an outside example: the publication's label in the book's bibliography.
    sections
        For a source's passage: the labels of the book's sections that teach it.
    """

    title: str
    source: str
    place: str
    order: int
    rows: tuple[Row, ...]
    misprints: tuple[Misprint, ...] = ()
    gaps: tuple[Gap, ...] = ()
    reference: str = ""
    sections: tuple[str, ...] = ()

    @property
    def chapter(self) -> int:
        """The chapter of the book that treats it."""
        return self.order // 100

    @property
    def formulas(self) -> tuple[Misprint | Gap, ...]:
        """Its misprints, and then its gaps."""
        return (*self.misprints, *self.gaps)
