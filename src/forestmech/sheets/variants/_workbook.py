"""The answer key as a workbook. Its numbers are numbers, so they read the same in any language."""

import io
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import numpy as np
from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from forestmech.sheets.sheet import NOTICE, Input, Sheet
from forestmech.sheets.variants._assignments import Assignments, file_name
from forestmech.sheets.working import FIGURES, LEAST_TOLERANCE
from forestmech.units import in_unit

_LINE_HEIGHT = 15
_HEADING = Font("Calibri", 11, bold=True, color="FFFFFF"), PatternFill("solid", fgColor="00456B")
_ALARM = Font(bold=True, color="A84300")
_TO_FILL = PatternFill("solid", fgColor="FFF8E1")

_Row = Sequence[Any]
_Columns = dict[str, int]
"""The heading and the width of each column."""


def workbook(assignments: Assignments) -> bytes:
    """Return an xlsx file with each variant's verdict, answers, checks and inputs."""
    book = Workbook()
    book.remove(book.active)
    sheets = [variant.sheet for variant in assignments.variants]
    _verdicts(book, assignments)
    _answers(book, sheets)
    _checks(book, sheets)
    inputs = ([*_inputs(assignments, sheet)] for sheet in sheets)
    columns = {"Variant": 9, "Input": 40, "Value": 14, "Unit": 10, "Origin": 22}
    _add(book, "Inputs", columns, _numbered(inputs))
    _add(book, "Notes", {"Note": 110}, ([note] for note in _notes(assignments)))
    return _undated(book)


def _undated(book: Any) -> bytes:
    """Save with a fixed date, so that the same seed gives the same bytes."""
    saved, file = io.BytesIO(), io.BytesIO()
    book.properties.creator = "forestmech"
    book.properties.created = book.properties.modified = datetime(*ZipInfo().date_time)
    ExcelWriter(book, ZipFile(saved, "w")).save()
    with ZipFile(saved) as parts, ZipFile(file, "w") as archive:
        for name in parts.namelist():
            archive.writestr(ZipInfo(name), parts.read(name), ZIP_DEFLATED)
    return file.getvalue()


def _verdicts(book: Any, assignments: Assignments) -> None:
    columns = {"Variant": 9, "File": 17, "Result": 9, "Governing check": 44, "Utilisation": 12}
    columns |= {
        "check": {},
        "design": {"One sound choice of sizes": 80},
        "review": {"Checks that fail": 44, "Passes with": 50},
    }[assignments.task]
    rows = []
    for number, variant in enumerate(assignments.variants, 1):
        sheet = variant.sheet
        governing = "; ".join(check.name for check in sheet.governing)
        row = [number, file_name(number), _outcome(sheet.result.passed), governing]
        more = {
            "check": [],
            "design": ["; ".join(size.as_text() for size in assignments.chosen(sheet))],
            "review": ["; ".join(c.name for c in sheet.result.checks.failed), variant.mend_as_text],
        }
        rows.append([*row, round(sheet.governing[0].utilisation, 3), *more[assignments.task]])
    _alarm(_add(book, "Verdicts", columns, rows), "C", _outcome(False))


def _answers(book: Any, sheets: Sequence[Sheet]) -> None:
    columns = {"Variant": 9, "Stage": 24, "Quantity": 46, "Value": 12, "Tolerance, ±": 13}
    columns |= {"Unit": 10, "Found": 30, "Student's value": 16, "Mark": 9}
    page = _add(book, "Answers", columns, _numbered([*_lines(sheet)] for sheet in sheets))
    for n in range(2, page.max_row + 1):
        page[f"H{n}"].fill = _TO_FILL
        page[f"I{n}"] = f'=IF(ISNUMBER(H{n}),IF(ABS(H{n}-D{n})<=E{n},"right","WRONG"),"")'
    _alarm(page, "I", "WRONG")


def _lines(sheet: Sheet) -> Iterator[_Row]:
    for line in sheet.working.lines:
        name = f"Utilisation: {line.label}" if line.check else line.label
        found = f"by ({line.equation.number})" if line.equation else "by hand"
        found = line.method or ("from the library's values" if line.solved else found)
        items = zip(
            _item_names(name, line.value), np.ravel(line.value), line.tolerances, strict=True
        )
        for label, value, tolerance in items:
            numbers = _number(value, line.unit), _number(tolerance, line.unit, 2)
            yield line.heading, label, *numbers, line.unit, found


def _checks(book: Any, sheets: Sequence[Sheet]) -> None:
    columns = {"Variant": 9, "Part": 22, "Check": 42, "Demand": 12, "Capacity": 12, "Unit": 10}
    columns |= {"Utilisation": 12, "Result": 9, "Governs": 10}
    _alarm(_add(book, "Checks", columns, _numbered(map(_check_rows, sheets))), "H", _outcome(False))


def _check_rows(sheet: Sheet) -> Iterator[_Row]:
    governing = sheet.governing
    for check in sheet.result.checks:
        sides = (_number(side, check.unit) for side in (check.demand, check.capacity))
        outcome = round(check.utilisation, 3), _outcome(check.passed)
        governs = ("tie" if len(governing) > 1 else "yes") if check in governing else ""
        yield check.part, check.name, *sides, check.unit, *outcome, governs


def _inputs(assignments: Assignments, sheet: Sheet) -> Iterator[_Row]:
    chosen = assignments.chosen(sheet)
    for row in sheet.inputs:
        origin = "the student chooses" if row in chosen else row.origin or "given"
        for label, value in zip(_item_names(row.label, row.value), _values(row), strict=True):
            yield label, value, row.unit, origin


def _values(row: Input) -> list[Any]:
    is_word = isinstance(row.value, str | bool)
    return [row.text] if is_word else [_number(each, row.unit, 6) for each in np.ravel(row.value)]


def _notes(assignments: Assignments) -> Iterator[str]:
    sheets = [variant.sheet for variant in assignments.variants]
    yield assignments.title
    yield f"{sheets[0].method}. Task: {assignments.task}. Seed: {assignments.seed}."
    yield "In Answers, filter by variant and type a student's values, in the units shown."
    yield (
        f"A tolerance is the most that rounding each line to {FIGURES} significant figures can"
        f" add up to, and at least {100 * LEAST_TOLERANCE:g} % of the value."
    )
    yield f"Checks within {100 * LEAST_TOLERANCE:g} % of the highest tie, and any of them is right."
    if assignments.task == "design":
        yield (
            "Other sizes than the key's may be sound, and give other answers. To mark them, put"
            " them in the variant's brief and run forestmech calc."
        )
    if gaps := dict.fromkeys(gap for sheet in sheets for gap in sheet.result.not_checked):
        yield f"Not checked: {'; '.join(gaps)}."
    yield NOTICE


def _item_names(name: str, value: Any) -> list[str]:
    return [f"{name} {n}" for n in range(1, len(value) + 1)] if np.ndim(value) else [name]


def _number(value: Any, unit: str, figures: int = FIGURES) -> float:
    return float(f"{in_unit(value, unit):.{figures}g}")


def _outcome(passed: bool) -> str:
    return "pass" if passed else "FAIL"


def _numbered(groups: Iterable[Iterable[_Row]]) -> Iterator[_Row]:
    return ([number, *row] for number, rows in enumerate(groups, 1) for row in rows)


def _add(book: Any, name: str, columns: _Columns, rows: Iterable[_Row]) -> Any:
    page = book.create_sheet(name)
    for number, row in enumerate((list(columns), *rows), 1):
        page.append([None if value == "" else value for value in row])
        # A spreadsheet does not always make room for wrapped text by itself.
        lines = (len(textwrap.wrap(str(v), w)) for v, w in zip(row, columns.values(), strict=False))
        page.row_dimensions[number].height = _LINE_HEIGHT * max(lines)
    for column in page.iter_cols():
        has_numbers = any(isinstance(cell.value, int | float) for cell in column)
        side = "right" if has_numbers else "left"
        alignment = Alignment(horizontal=side, vertical="top", wrap_text=True, indent=1)
        for cell in column:
            cell.alignment = alignment
            if isinstance(cell.value, str):
                # Or text that starts like a formula would be run.
                cell.data_type = "s"
    for number, (cell, width) in enumerate(zip(page[1], columns.values(), strict=True), 1):
        cell.font, cell.fill = _HEADING
        # With room for the filter's button.
        page.column_dimensions[get_column_letter(number)].width = width + 4
    page.freeze_panes, page.print_title_rows = "A2", "1:1"
    page.auto_filter.ref = page.dimensions if len(columns) > 1 else None
    page.page_setup.orientation, page.page_setup.paperSize = "landscape", page.PAPERSIZE_A4
    page.sheet_properties.pageSetUpPr.fitToPage, page.page_setup.fitToHeight = True, 0
    return page


def _alarm(page: Any, column: str, word: str) -> None:
    rule = FormulaRule(formula=[f'{column}2="{word}"'], font=_ALARM)
    page.conditional_formatting.add(f"{column}2:{column}{page.max_row}", rule)
