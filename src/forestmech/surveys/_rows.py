"""Split a text file or a workbook into numbered rows of cells."""

import csv
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

MAX_BYTES = 10_000_000
MAX_ROWS = 100_000
_MAX_UNPACKED = 5 * MAX_BYTES
_MAX_COLUMNS = 100

# Spaces come last, because they also stand beside the other separators.
SEPARATORS = ("\t", ";", ",", "|", "  ", " ")

# Sign, digits, exponent and unit.
NUMBER = re.compile(r"([-+]?)\s*([.,]?\d(?:[\d.,' ]*\d)?[.,]?)([eE][-+]?\d+)?\s*(\D*)")


class Row(NamedTuple):
    """A row that is not empty, with its line in the file."""

    line: int
    cells: list[str]

    def cell(self, position: int) -> str:
        """Return a cell, which is empty if the row stops short of it."""
        return self.cells[position] if position < len(self.cells) else ""

    @property
    def quoted(self) -> str:
        """The row as a message shows it."""
        return repr(" | ".join(self.cells).strip(" |")[:60])


class Sheet(NamedTuple):
    """A sheet of a workbook."""

    rows: list[Row]
    is_hidden: bool


def is_number(cell: str) -> bool:
    """Tell whether a cell holds a number and nothing else."""
    return bool((match := NUMBER.fullmatch(cell)) and not match[4])


def is_value(cell: str) -> bool:
    """Tell whether a cell begins as a number does, and is not a whole line left uncut."""
    return bool(re.fullmatch(r"[-+−–]?\s*[.,]?\d[^;|\t]*", cell))


def is_blank(cell: str) -> bool:
    """Tell whether a cell is empty or struck out with a dash."""
    return not cell.strip("-–— ")


def text_rows(text: str, separator: str) -> Iterator[Row]:
    """Split text at a separator. Two spaces stand for any wider gap, one space for any gap."""
    if not separator.strip(" "):
        # A bracket stays with the word before it, as in "distance (m)".
        gap = re.compile(rf"\s{{{len(separator)},}}(?![\s(\[])")
        lines = (line.strip() for line in io.StringIO(text))
        return _kept(Row(n, gap.split(line)) for n, line in enumerate(lines, start=1))
    return _kept(_delimited(text, separator))


def _delimited(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    swallowed = re.compile(rf"\n.*\d\s*{re.escape(separator)}\s*[-+]?\d")
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and any(swallowed.search(cell) for cell in cells):
                raise ValueError(f"line {line}: a quotation mark is opened and not closed")
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise ValueError(f"line {line}: {error}; is a quotation mark left open?") from None


def _kept(rows: Iterable[Row]) -> Iterator[Row]:
    stripped = (Row(line, [cell.strip() for cell in cells]) for line, cells in rows)
    for count, row in enumerate(row for row in stripped if any(row.cells)):
        if count == MAX_ROWS:
            raise ValueError(f"the file has more than the limit of {MAX_ROWS:,} rows")
        yield row


def workbook_sheets(data: bytes) -> dict[str, Sheet]:
    """Return the rows of each sheet of an xlsx workbook, written as the spreadsheet shows them."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            has_sheets = any(name.startswith("xl/") for name in archive.namelist())
        sheets = _sheets(data) if has_sheets and unpacked <= _MAX_UNPACKED else None
    except Exception as error:  # openpyxl passes on whatever the zip and XML readers raise.
        raise ValueError(f"this is not a readable xlsx workbook ({error})") from error
    if unpacked > _MAX_UNPACKED:
        raise ValueError(
            f"the workbook unpacks to more than the limit of {_MAX_UNPACKED / 1e6:g} MB"
        )
    if sheets is None:
        raise ValueError("this is a zip archive or a document, and no workbook; give CSV or xlsx")
    return {name: sheet._replace(rows=list(_kept(sheet.rows))) for name, sheet in sheets.items()}


def _sheets(data: bytes) -> dict[str, Sheet]:
    import openpyxl  # Slow to load, and most profiles are text.

    def cells(sheet: Any) -> Any:
        sheet.reset_dimensions()  # Some programs record too few rows.
        return sheet.iter_rows(max_col=_MAX_COLUMNS)

    def rows(values: Any, formulas: Any) -> Iterator[Row]:
        for line, pair in enumerate(zip(cells(values), cells(formulas), strict=True), start=1):
            texts = list(map(_shown, *pair))
            if any(map(str.strip, texts)):
                yield Row(line, texts[: max(n for n, text in enumerate(texts, start=1) if text)])

    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # They concern styles, not values.
        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=stored).worksheets
            for stored in (True, False)
        )
        return {
            sheet.title: Sheet(
                list(itertools.islice(rows(sheet, twin), MAX_ROWS + 1)),
                is_hidden=sheet.sheet_state != "visible",
            )
            for sheet, twin in zip(values, formulas, strict=True)
        }


def _shown(cell: Any, formula: Any) -> str:
    if cell.value is None:
        # A formula that was never calculated must not pass for an empty cell.
        empty = formula.value is None or cell.data_type == "str"
        return "" if empty else "a formula with no saved value"
    if isinstance(cell.value, bool) or not isinstance(cell.value, int | float):
        return str(cell.value)
    percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
    text = repr(cell.value * 100 if percent else cell.value)
    # A fourth decimal tells the point from a mark between thousands.
    return re.sub(r"(\.\d{3})$", r"\g<1>0", text) + "%" * percent
