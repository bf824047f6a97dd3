"""A class's set of variants, from which the handout, the keys and the solutions are all made."""

import functools
from dataclasses import dataclass, field

import numpy as np

from forestmech.sheets import kinds
from forestmech.sheets.kinds import _starters
from forestmech.sheets.sheet import Input, Sheet

LEAST_UTILISATION = 0.6
"""A design whose hardest-worked part is used less than this is oversized, and teaches little."""


def file_name(number: int) -> str:
    """Return the name of a variant's brief."""
    return f"variant-{number:02}.toml"


@dataclass(frozen=True, kw_only=True)
class Variant:
    """One student's brief, and its solution. If it fails, `mend` has sizes that pass."""

    brief: str
    sheet: Sheet
    mend: kinds.Typed = field(default_factory=dict)

    @functools.cached_property
    def answers(self) -> list[list[float]]:
        """The value or the values of each step."""
        return [np.ravel(step.value).tolist() for step in self.sheet.steps]

    @property
    def mend_as_text(self) -> str:
        """The sizes that pass, as lines of a brief."""
        return "; ".join(f"{key} = {_starters.as_toml(size)}" for key, size in self.mend.items())


@dataclass(frozen=True, kw_only=True)
class Assignments:
    """The variants of one class, and the task that they share."""

    task: str
    title: str
    seed: int | None = None
    variants: tuple[Variant, ...]

    def chosen(self, sheet: Sheet) -> list[Input]:
        """Return the inputs of a solution that its student has to choose."""
        keys = sheet.kind.size_keys if self.task == "design" else []
        return [row for row in sheet.inputs if row.key in keys]

    def given(self, sheet: Sheet) -> list[Input]:
        """Return the inputs that its student is told."""
        hidden = {row.key for row in self.chosen(sheet)}
        if hidden:
            # These are worked out from the sizes.
            hidden |= {guess.key for guess in sheet.result.checks.assumed}
        return [row for row in sheet.inputs if row.key not in hidden]
