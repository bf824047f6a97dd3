"""Copy into the package what calculation sheets quote from the book.

That is each numbered equation, each page's number, and the order of the kinds of brief.

Usage: python -m tools.book_data
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import nbformat
import yaml  # type: ignore[import-untyped]

from forestmech.sheets import kinds
from tools import ROOT

TARGET = ROOT / "src" / "forestmech" / "sheets" / "book.json"

OPENING = ("I", "II")
"""The numbers of the pages that come before the chapters."""

_MATHS = re.compile(r"\$\$(.+?)\$\$(?:[ \t]*\(([^)\s]+)\))?", re.DOTALL)
_CHAPTER = re.compile(r"\A---\n(?:.*\n)*?chapter: *(\w+)\n")
_UNNUMBERED = re.compile(r"\A---\n(?:.*\n)*?numbered: *false\n")


def collect(root: Path = ROOT) -> dict[str, Any]:
    """Return the equations and the pages of the numbered chapters, as the book numbers them."""
    equations, pages = {}, {}
    contents = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8"))
    for entry in contents["chapters"]:
        declared = _CHAPTER.match(_prose(root / entry["file"]))
        if not declared or not (declared[1].isdigit() or declared[1] in OPENING):
            continue
        chapter, count = declared[1], 0
        for position, page in enumerate([entry, *entry.get("sections", [])]):
            prose = _prose(root / page["file"])
            if _UNNUMBERED.match(prose):
                continue
            pages[page["file"].removeprefix("book/")] = {
                "number": f"{chapter}.{position}" if position else chapter
            }
            for latex, label in _MATHS.findall(prose):
                if label:
                    count += 1
                    latex = " ".join(latex.split())
                    equations[label] = {"number": f"{chapter}.{count}", "latex": latex}
    return {"equations": equations, "pages": pages, "kinds": _kinds_on(pages)}


def _prose(stem: Path) -> str:
    if stem.with_suffix(".md").exists():
        return stem.with_suffix(".md").read_text(encoding="utf-8")
    notebook = nbformat.read(stem.with_suffix(".ipynb"), as_version=4)
    chapter = notebook.metadata.get("chapter")
    front = [f"---\nchapter: {chapter}\n---"] if chapter else []
    return "\n\n".join(front + [c.source for c in notebook.cells if c.cell_type == "markdown"])


def _kinds_on(pages: Iterable[str]) -> list[str]:
    taught = {kind: f"{kinds.find(kind).pages}/" for kind in sorted(kinds.NAMES)}
    met = (kind for page in pages for kind in taught if f"{page}/".startswith(taught[kind]))
    return list(dict.fromkeys(met))


def update() -> bool:
    """Write the file if anything differs; return whether it did."""
    text = json.dumps(collect(), indent=1, ensure_ascii=False) + "\n"
    changed = not TARGET.exists() or TARGET.read_text(encoding="utf-8") != text
    if changed:
        TARGET.write_text(text, encoding="utf-8", newline="\n")
    return changed


def main() -> None:
    """Update the file, and say whether it changed."""
    print(f"{TARGET.name}: {'updated' if update() else 'unchanged'}")


if __name__ == "__main__":
    main()
