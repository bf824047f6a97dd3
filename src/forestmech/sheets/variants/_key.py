"""The answer key as CSV, with a row for each variant."""

import csv
import io
from collections.abc import Sequence
from typing import Any

import numpy as np

from forestmech.sheets.sheet import Sheet
from forestmech.sheets.variants._assignments import file_name
from forestmech.units import in_unit


def answer_key(variants: Sequence[Sheet], *, decimal_comma: bool = False) -> bytes:
    """Return a CSV file with a row for each variant: its own inputs, its steps and its checks.

    With `decimal_comma`, cells are separated by semicolons, as Excel expects wherever the comma
    is the decimal sign. A variant whose working is incomplete raises a ``ValueError``.
    """
    for number, sheet in enumerate(variants, 1):
        if sheet.working.warning:
            raise ValueError(f"no key can be made of variant {number}: {sheet.working.warning}")
    inputs = [_input_cells(sheet) for sheet in variants]
    varying = [name for name in _columns(inputs) if len({row.get(name) for row in inputs}) > 1]
    rows = [
        {
            "Variant": number,
            "File": file_name(number),
            "Title": sheet.title,
            **{name: given[name] for name in varying if name in given},
            **_answer_cells(sheet),
        }
        for number, (sheet, given) in enumerate(zip(variants, inputs, strict=True), 1)
    ]
    columns = _columns(rows)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    for line in [columns, *([row.get(name, "") for name in columns] for row in rows)]:
        writer.writerow(_cell(value, decimal_comma) for value in line)
    # Without the byte-order mark, Excel takes the file to be in the computer's own code page.
    return text.getvalue().encode("utf-8-sig")


def _input_cells(sheet: Sheet) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    for row in sheet.inputs:
        name = f"Given {row.label.lower()}"
        is_word = isinstance(row.value, str | bool)
        cells |= {name: row.text} if is_word else _number_cells(name, row.value, row.unit)
    return cells


def _answer_cells(sheet: Sheet) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    for step in sheet.steps:
        cells |= _number_cells(step.label, step.value, step.unit)
    for line in (line for line in sheet.asked if not line.key):
        cells |= _number_cells(line.label, line.value, line.unit)
    checks = sheet.result.checks
    cells |= {f"Utilisation: {check.name}": round(check.utilisation, 3) for check in checks}
    return cells | {
        "Governing check": "; ".join(check.name for check in sheet.governing),
        "Verdict": checks.verdict,
        "Not checked": "; ".join(checks.not_checked),
    }


def _number_cells(name: str, value: Any, unit: str) -> dict[str, float]:
    """Give each number of a list its own column, so that a spreadsheet can compute with it."""
    suffix = f", {unit}" if unit else ""
    if np.ndim(value):
        return {f"{name} {n}{suffix}": in_unit(item, unit) for n, item in enumerate(value, 1)}
    return {f"{name}{suffix}": in_unit(value, unit)}


def _columns(rows: Sequence[dict[str, Any]]) -> list[str]:
    """Merge the rows' names. One that earlier rows lack goes after its neighbour in its own."""
    columns: list[str] = []
    for row in rows:
        position = 0
        for name in row:
            if name not in columns:
                columns.insert(position, name)
            position = columns.index(name) + 1
    return columns


def _cell(value: object, decimal_comma: bool) -> str:
    if isinstance(value, str):
        # A spreadsheet would run text that starts like a formula.
        return f"'{value}" if value.startswith(("=", "+", "-", "@")) else value
    number = f"{value:.5g}"
    return number.replace(".", ",") if decimal_comma else number
