"""Open a surveyor's file, and find the sheet or the separator that makes a table of it."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path

from forestmech._text_files import EncodingError, decode, guessed_page, is_legible, read_bytes
from forestmech.surveys._formats import refuse_foreign
from forestmech.surveys._ground import Profile
from forestmech.surveys._header import columns_of
from forestmech.surveys._headings import column_headed
from forestmech.surveys._rows import (
    MAX_BYTES,
    SEPARATORS,
    Row,
    Sheet,
    text_rows,
    workbook_sheets,
)
from forestmech.surveys._stated import Stated
from forestmech.surveys._survey import Survey, survey_of
from forestmech.surveys._table import (
    Table,
    header_index,
    is_bare_table,
    no_header,
    table_in,
    top_rows,
)

_ZIP = b"PK\x03\x04"
_HEAD = 1000


def read_profile(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    units: str | Mapping[str, str] | None = None,
    rows: str | None = None,
    distance: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Profile:
    """Read a terrain profile from a text file or an xlsx workbook.

    A header names the columns, in English, Russian or German, in any order and letter case. The
    first of these forms that it holds is read, and other columns are ignored.

    ``distance``, ``elevation`` (``расстояние``, ``отметка``; ``Distanz``, ``Höhe``)
        Horizontal distance along the line. ``x`` with ``z`` and no ``y`` means the same. Rows
        whose distances fall are read from the last to the first.
    ``x``, ``y``, ``z`` (``easting``, ``northing``, ``elevation``)
        Map coordinates, not latitude and longitude, in order along the line. The points are
        projected on the straight line between the first and the last.
    ``slope distance`` or ``horizontal distance``, with ``slope`` or ``rise``
        One row for each leg, positive uphill. Elevations start at 0. The legs may stand between
        the rows of numbered points, as in a field protocol.

    A unit follows the name, as in ``Distance (ft)`` or ``Уклон, %``, or stands in a row below it
    or after each number. Lengths are in m (the default), km, cm, mm, ft or yd. A slope must be
    marked as %, ‰, degrees or gon. A survey made downhill stays so: see `Profile.mirrored`.

    Text may have tabs, semicolons, commas, bars or spaces between cells. Numbers may have a
    decimal comma and grouped digits. Up to 100 title rows above the header, empty rows, spare rows
    at the end and comments that begin with ``#`` and a space are passed over. So is a row labelled
    as a total or a mean, with a warning. The limits are 10 MB (50 MB for a workbook once unpacked)
    and 100,000 rows.

    The options settle what a file leaves in doubt, and a message names the one that is needed.
    In a brief, each is a key that begins with ``profile_``.

    Parameters
    ----------
    path
        The file. Its content, not its extension, tells a workbook from text.
    sheet
        The sheet to read, if it is hidden or more than one holds a profile.
    columns
        The heading, or the number from 1, of any of ``distance``, ``elevation``, ``rise``,
        ``slope``, ``x`` and ``y``, as in ``{"elevation": "Ground"}``. Numbers need no header.
    units
        One unit for the columns that name none, or one for each, as in ``{"slope": "%"}``.
    rows
        ``"legs"``, or ``"totals"`` for distances from the start. A slope is that of the leg which
        ends at its row; with ``"totals ahead"``, of the leg which starts there.
    distance
        ``"horizontal"``, or ``"slope"`` if it was measured along the ground.
    decimal
        The decimal mark, ``"."`` or ``","``.
    encoding
        Such as ``"cp1250"``. Unicode and the Russian and German code pages are recognised.

    Raises
    ------
    ValueError
        If the file is too large, broken or ambiguous. The message gives the line and the cause.
    OSError
        If the file cannot be opened.

    Warns
    -----
    UserWarning
        If the file could mean something else, or the ground is unlike a hillside.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "survey.csv")
    ...     _ = path.write_text("Distance (m);Slope (%)\\n50;75\\n20,5;0\\n")
    ...     profile = read_profile(path, distance="slope")
    >>> profile.distance, profile.elevation
    (array([ 0. , 40. , 60.5]), array([ 0., 30., 30.]))
    """
    stated = Stated(
        sheet=sheet,
        columns=columns,
        units=units,
        rows=rows,
        distance=distance,
        decimal=decimal,
        encoding=encoding,
    )
    try:
        survey = read_survey(path, stated)
    except ValueError as error:
        raise ValueError(f"{os.fspath(path)}: {error}") from None
    for doubt in survey.warnings:
        warnings.warn(f"{os.fspath(path)}: {doubt}", stacklevel=2)
    return survey.profile


def read_survey(path: str | os.PathLike[str], stated: Stated) -> Survey:
    """Read a profile, with the account of how it was read."""
    try:
        data = read_bytes(path, limit=MAX_BYTES)
    except ValueError:
        # Most rasters are over the limit, and should still be named as rasters.
        with Path(path).open("rb") as file:
            refuse_foreign(file.read(_HEAD))
        raise
    refuse_foreign(data[:_HEAD])
    if data.startswith(_ZIP):
        return _from_workbook(workbook_sheets(data), stated)
    if stated.sheet is not None:
        mend = f"remove {stated.advice('sheet', stated.sheet)}"
        raise ValueError(f"this is a text file, so it has no sheet {stated.sheet!r}; {mend}")
    try:
        text = decode(data, stated.encoding)
    except EncodingError as error:
        mend = f"state its encoding, as in {stated.advice('encoding', 'latin-1')}"
        raise ValueError(f"{error}, or {mend}") from None
    separator = _separator(text, stated)
    table = table_in(list(text_rows(text, separator)), separator, stated)
    if stated.encoding is None and (page := guessed_page(data)):
        _doubt_the_page(table, page, stated)
    return survey_of(table, None, stated)


def _doubt_the_page(table: Table, page: str, stated: Stated) -> None:
    """Warn of a heading that the account would quote garbled. A known one was read rightly."""
    for column in table.columns:
        if not (column_headed(column.heading).role or is_legible(column.heading, page)):
            stated.warnings.append(
                f"line {table.header.line}: the file was read as {page}, so {column.label} may be"
                " garbled, though no number is; save the file as UTF-8"
            )
            return


def _separator(text: str, stated: Stated) -> str:
    tops, faults = {}, []
    for separator in SEPARATORS:
        try:
            tops[separator] = top_rows(text_rows(text, separator))
        except ValueError as fault:  # Quotation marks may pair up under another separator.
            faults.append(fault)
            continue
        if (index := header_index(tops[separator], stated)) is None:
            continue
        # Spaces can make a header of unknown headings, above rows that another mark separates.
        below = [row.cells for row in tops[separator][index + 1 :]]
        is_uncut = below and all(len(c) == 1 and set(c[0]) & set(";,|") for c in below)
        if separator.strip(" ") or not is_uncut:
            return separator
    # With no header to go by, a comma may be a decimal mark, so it is tried last.
    for separator in sorted(tops, key=lambda separator: separator == ","):
        if is_bare_table(tops[separator], stated):
            return separator
    rows = [row for separator in tops if separator != " " for row in tops[separator]]
    # Spaces would cut a lone "slope distance" into two names, and any title into many cells.
    if not any(len(row.cells) > 1 or columns_of(row)[0].role for row in rows):
        rows += tops.get(" ", [])
    raise faults[0] if faults else no_header(rows, stated)


def _from_workbook(sheets: dict[str, Sheet], stated: Stated) -> Survey:
    name = _sheet_of_the_profile(sheets, stated) if stated.sheet is None else stated.sheet
    if name not in sheets:
        # A name may hold spaces that cannot be seen, or typed in a brief.
        alike = [other for other in sheets if other.lower().split() == name.lower().split()]
        if len(alike) != 1:
            mend = stated.either("sheet", *(_holding_a_profile(sheets, stated) or sheets))
            raise ValueError(f"there is no sheet {name!r}; state {mend}")
        name = alike[0]
    try:
        table = table_in(sheets[name].rows, "", stated)
        # The name is a title too, and may give a unit.
        return survey_of(table._replace(notes=[*table.notes, Row(0, [name])]), name, stated)
    except ValueError as error:
        raise ValueError(f"sheet {name!r}, {error}") from None


def _holding_a_profile(sheets: dict[str, Sheet], stated: Stated) -> list[str]:
    tops = {name: top_rows(sheet.rows) for name, sheet in sheets.items()}
    return [
        name
        for name, rows in tops.items()
        if header_index(rows, stated) is not None or is_bare_table(rows, stated)
    ]


def _sheet_of_the_profile(sheets: dict[str, Sheet], stated: Stated) -> str:
    names = _holding_a_profile(sheets, stated)
    shown = [name for name in names if not sheets[name].is_hidden]
    if len(shown) == 1:
        return shown[0]
    if shown:
        mend = stated.either("sheet", *shown)
        raise ValueError(f"the sheets {shown} each hold a profile; state {mend}")
    fault = no_header(
        [row for sheet in sheets.values() if not sheet.is_hidden for row in top_rows(sheet.rows)],
        stated,
    )
    if names:
        mend = stated.either("sheet", *names)
        raise ValueError(
            f"only a hidden sheet holds a profile; to read it, state {mend}. On the others, {fault}"
        )
    raise fault
