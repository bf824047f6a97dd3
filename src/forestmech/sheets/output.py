"""Write sheets and sets of variants, so that a failure or a slip loses no earlier file."""

import os
from collections.abc import Sequence
from pathlib import Path

from forestmech.sheets import kinds, pages, variants
from forestmech.sheets._files import write_whole
from forestmech.sheets.briefs import parse_brief
from forestmech.sheets.sheet import Sheet, calculate
from forestmech.sheets.variants import _workbook

_SET = "handout.html", "answers.csv", "answers.xlsx", "solutions.html"


def write_sheet(sheet: Sheet, path: Path, *, sources: Sequence[Path] = ()) -> None:
    """Write a sheet as HTML. It may replace an HTML file, but never one of its `sources`."""
    if path.is_dir():
        raise ValueError("this is a folder; name a file, such as sheet.html")
    if not path.parent.is_dir():
        raise ValueError("its folder does not exist; make the folder first")
    if path.exists():
        if any(path.samefile(source) for source in (*sources, *sheet.case.files)):
            raise ValueError("the sheet would replace its own input; name another file")
        is_page = path.suffix.lower() in (".html", ".htm")
        if not path.is_file() or (path.stat().st_size and not is_page):
            raise ValueError("this exists and is not an HTML file; name another file")
    target = path.resolve()
    write_whole(target.parent, {target.name: pages.sheet_page(sheet).encode()})


def write_variants(
    kind: str,
    folder: Path,
    *,
    count: int,
    seed: int,
    title: str = "",
    decimal_comma: bool = False,
    force: bool = False,
    task: str = "check",
) -> list[Path]:
    """Write the briefs, the handout, the answer keys and the worked solutions into a folder.

    A folder that holds files of an earlier set is refused, unless `force` is true. Briefs that
    the new set does not replace are then left alone, and returned.
    """
    if folder.exists() and not folder.is_dir():
        raise ValueError("this is a file; name a folder")
    briefs = sorted(folder.glob("variant-*.toml"))
    earlier = briefs + [folder / n for n in _SET if os.path.lexists(folder / n)]
    if earlier and not force:
        raise ValueError(
            f"it holds {earlier[0].name}; name another folder, or add --force to replace"
        )
    drawn = variants.assign(kind, count=count, seed=seed, title=title, task=task)
    sheets = [variant.sheet for variant in drawn.variants]
    example = calculate(parse_brief(kinds.starter(kind)))
    files = (
        pages.handout_page(drawn.title, example, sheets, task).encode(),
        variants.answer_key(sheets, decimal_comma=decimal_comma),
        _workbook.workbook(drawn),
        pages.solutions_page(drawn).encode(),
    )
    contents = dict(zip(_SET, files, strict=True))
    for number, variant in enumerate(drawn.variants, 1):
        contents[variants.file_name(number)] = variant.brief.encode()
    write_whole(folder, contents)
    return [path for path in briefs if path.name not in contents]
