"""Let MyST-NB's cache run each notebook once, for the site and the PDF alike.

The cache knows a notebook only by its code cells. So the copy that Sphinx reads gets a hidden one
with a fingerprint of the library and the pinned requirements, and the prose's numbers become code.
"""

import hashlib
import json
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import nbformat
from jupyter_cache import get_cache
from sphinx.application import Sphinx
from sphinx.config import Config

import forestmech
from tools import ROOT
from tools.executing.prose_numbers import glued, hidden_cell

_LIBRARY = Path(forestmech.__file__).parent
# This follows every edit to an equation, so a page's key has only as much of it as the page reads.
_BOOK_DATA = _LIBRARY / "sheets" / "book.json"
_READS_BOOK_DATA = re.compile(r"forestmech\.(cli|sheets)|sheet_line|% generate: counts")
_QUOTED = re.compile(r'\\"(eq-[\w-]+)\\"')
_TIE_PROMPTS = {"code_prompt_show": "Show the tie", "code_prompt_hide": "Hide the tie"}


def fingerprint(paths: Iterable[Path]) -> str:
    """Return a hash of these files, and of all the files in these folders."""
    digest = hashlib.sha256(sys.version.encode())
    for top in paths:
        for path in sorted(top.rglob("*")) if top.is_dir() else [top]:
            is_source = "__pycache__" not in path.parts and (path == top or path != _BOOK_DATA)
            if is_source and path.is_file():
                digest.update(path.relative_to(top.parent).as_posix().encode())
                digest.update(hashlib.sha256(path.read_bytes()).digest())
    return digest.hexdigest()


def for_the_cache(text: str, key: str) -> str:
    """Return a notebook with no stored output, with `key` in its code, and its numbers glued."""
    notebook = nbformat.reads(text, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = []
        if "tie" in cell.metadata.get("tags", []):
            cell.metadata.tags.append("hide-input")
            cell.metadata["mystnb"] = _TIE_PROMPTS
    notebook.cells = [hidden_cell(f"# {key}"), *glued(notebook.cells)]
    return str(nbformat.writes(notebook))


def is_notebook(env: Any, docname: str) -> bool:
    """Return whether a page is made from a notebook."""
    return docname in env.found_docs and Path(env.doc2path(docname)).suffix == ".ipynb"


def executed(env: Any, docname: str) -> Any:
    """Return the notebook that the page was made from, with the outputs that the page shows."""
    settings = env.mystnb_config
    notebook = nbformat.read(Path(settings.output_folder, f"{docname}.ipynb"), as_version=4)
    # MyST-NB saves it without its outputs, if they came from the cache.
    _, cached = get_cache(settings.execution_cache_path).merge_match_into_notebook(notebook)
    for cell, run in zip(notebook.cells, cached.cells, strict=True):
        if cell.cell_type == "code":
            cell.outputs = run.outputs
    return notebook


def _take_fingerprints(app: Sphinx, config: Config) -> None:
    config.execution_key = fingerprint([_LIBRARY, Path(app.srcdir, "requirements.txt")])
    config.extensions_key = fingerprint([ROOT / "tools"])
    # Parallel readers would each try to create the cache's tables.
    get_cache(config.nb_execution_cache_path).list_cache_records()


def _prepare(app: Sphinx, docname: str, source: list[str]) -> None:
    key = app.config.execution_key
    if _READS_BOOK_DATA.search(source[0]):
        app.env.note_dependency(str(_BOOK_DATA))
        key += fingerprint([_BOOK_DATA])
    elif labels := _QUOTED.findall(source[0]):
        app.env.note_dependency(str(_BOOK_DATA))
        equations = json.loads(_BOOK_DATA.read_text(encoding="utf-8"))["equations"]
        key += repr([equations.get(label, {}).get("latex") for label in labels])
    if is_notebook(app.env, docname):
        source[0] = for_the_cache(source[0], key)


def setup(app: Sphinx) -> dict[str, Any]:
    # Sphinx reads every page again when a setting changes.
    for name in ("execution_key", "extensions_key"):
        app.add_config_value(name, "", "env")
    app.connect("config-inited", _take_fingerprints)
    # Before the generated pages are filled in.
    app.connect("source-read", _prepare, priority=400)
    return {"parallel_read_safe": True}
