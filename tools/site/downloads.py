"""Put the PDF, the wheel and an archive of the notebooks in the site, and list them on a page.

``make site`` builds the first two beforehand. One that is missing, or older than the sources, is
left out, so a build without TeX has no dead link and no stale file.
"""

import shutil
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.util.osutil import relative_uri

from tools.notebooks import export

FOLDER = "downloads"
ARCHIVE = "forestmech-notebooks.zip"

_PDF = "forestmech.pdf"
_LIBRARY = ("src", "pyproject.toml")
_BOOK = (*_LIBRARY, "book", "tools", "_config.yml", "_toc.yml")
_SCRATCH = {"__pycache__", ".ipynb_checkpoints"}


class _Downloads(SphinxDirective):
    """Marks the place of the list, on the front page."""

    def run(self) -> list[nodes.Node]:
        return [nodes.container(downloads=True)]


def is_current(built: Path, sources: list[Path]) -> bool:
    """Return whether a file exists, and no file in or among `sources` has changed since."""
    return built.is_file() and all(
        path.stat().st_mtime <= built.stat().st_mtime
        for top in sources
        for path in (top, *top.rglob("*"))
        if path.is_file() and _SCRATCH.isdisjoint(path.parts)
    )


def _name_the_wheel(app: Sphinx, docname: str, source: list[str]) -> None:
    """Fill in ``{wheel}`` on the front page; MyST's substitutions do not reach into code."""
    if docname == app.config.root_doc:
        app.env.note_dependency(str(Path(app.srcdir, "pyproject.toml")))
        source[0] = source[0].replace("{wheel}", export.wheel_name())


def _collect(app: Sphinx, env: Any) -> list[str]:
    if app.builder.format != "html":
        return []
    folder = Path(app.outdir, FOLDER)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, sources in ((_PDF, _BOOK), (export.wheel_name(), _LIBRARY)):
        built = Path(app.outdir).parent / name
        if is_current(built, [Path(app.srcdir, source) for source in sources]):
            shutil.copyfile(built, folder / name)
    # The list may differ although its page does not.
    return [app.config.root_doc]


def _listing(app: Sphinx, docname: str) -> Iterator[nodes.Node]:
    offers = [
        (_PDF, "The whole book as a PDF", ", to print or to read offline"),
        (ARCHIVE, "The notebooks", ", one for each section, in a zip file"),
        (export.wheel_name(), "The Python library", " that they use, as a wheel"),
    ]
    items, missing = nodes.bullet_list(), []
    for name, title, rest in offers:
        if name == ARCHIVE or Path(app.outdir, FOLDER, name).exists():
            address = relative_uri(app.builder.get_target_uri(docname), f"{FOLDER}/{name}")
            link = nodes.reference("", "", nodes.strong(text=title), refuri=address, internal=True)
            items += nodes.list_item("", nodes.paragraph("", "", link, nodes.Text(rest)))
        else:
            missing.append("the PDF" if name == _PDF else "the library's wheel")
    yield nodes.paragraph(text="To download:")
    yield items
    if missing:
        note = nodes.paragraph(text=f"This copy was built without {' or '.join(missing)}. ")
        note += [nodes.literal(text="make site"), nodes.Text(" builds a complete one.")]
        yield note


def _fill(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for place in [node for node in doctree.findall(nodes.container) if node.get("downloads")]:
        listing = _listing(app, docname) if app.builder.format == "html" else ()
        place.parent.replace(place, list(listing))


def _archive(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder = Path(app.outdir, FOLDER)
    notebooks = sorted(Path(app.outdir, export.FOLDER).iterdir())
    with zipfile.ZipFile(folder / ARCHIVE, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path in (*folder.glob("*.whl"), *notebooks):
            archive.write(path, f"{Path(ARCHIVE).stem}/{path.name}")


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("downloads", _Downloads)
    app.connect("source-read", _name_the_wheel)
    app.connect("env-updated", _collect)
    app.connect("doctree-resolved", _fill)
    app.connect("build-finished", _archive, priority=600)
    return {"parallel_read_safe": True}
