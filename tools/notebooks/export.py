"""Write a plain notebook for each section, and have its page's download button give that one."""

import functools
import shutil
from pathlib import Path
from typing import Any

import nbformat
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.nodes import split_explicit_title

from tools import project
from tools.executing.cache import executed, is_notebook
from tools.notebooks.plain_markdown import NotPlainError
from tools.notebooks.plain_notebook import plain_notebook

FOLDER = "notebooks"

_logger = logging.getLogger(__name__)
_DOMAINS = {"eq": "math", "numref": "std", "ref": "std"}
_PREFACE = """\
*{title}*, edition {version}. {licence} licence.

**To run this notebook** you need Python {python} or newer and the book's library. If you do not \
have it yet, get `{wheel}` from the front page of the book's site. Put it beside this notebook, or \
in Colab upload it to the Files panel. Then run this once in a new cell, and restart the kernel:

```
%pip install ./{wheel}
```

The numbers in the sentences are those of the book. They do not follow when you change an input. \
A slider appears when you run its cell."""


def wheel_name() -> str:
    """Return the name of this edition's wheel."""
    return "{name}-{version}-py3-none-any.whl".format_map(project())


def _number(app: Sphinx, docname: str) -> str:
    return ".".join(map(str, app.env.toc_secnumbers.get(docname, {}).get("") or ()))


def _file_name(app: Sphinx, docname: str) -> str:
    return f"{_number(app, docname)}_{Path(docname).name}.ipynb".lstrip("_")


def _as_on_the_page(app: Sphinx, docname: str, role: str, content: str) -> str:
    """Ask Sphinx what a reference says, as it does when it writes the page."""
    if role not in _DOMAINS:
        raise NotPlainError(f"the role {{{role}}} has no plain form")
    is_explicit, title, target = split_explicit_title(" ".join(content.split()))
    if not is_explicit and target in getattr(app.env, "sphinx_exercise_registry", {}):
        role = "numref"  # as sphinx-exercise does
    domain, text = app.env.get_domain(_DOMAINS[role]), nodes.inline(title, title)
    reference = addnodes.pending_xref("", text, refexplicit=is_explicit)
    found = domain.resolve_xref(app.env, docname, app.builder, role, target, reference, text)
    if found is None:
        raise NotPlainError(f"nothing is labelled {target}")
    return str(found.astext())


def _write(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    about = project()
    preface = _PREFACE.format(
        title=app.config.html_title,
        version=about["version"],
        licence=about["license"],
        python=about["requires-python"].removeprefix(">="),
        wheel=wheel_name(),
    )
    folder = Path(app.outdir, FOLDER)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for docname in sorted(name for name in app.env.found_docs if is_notebook(app.env, name)):
        lookup = functools.partial(_as_on_the_page, app, docname)
        try:
            plain = plain_notebook(
                executed(app.env, docname), lookup, number=_number(app, docname), preface=preface
            )
        except NotPlainError as fault:
            _logger.warning("no notebook to download: %s", fault, location=docname)
            # With --keep-going, Sphinx has counted its warnings by now.
            app.statuscode = 1
        else:
            nbformat.write(plain, folder / _file_name(app, docname))


def _point_the_button(
    app: Sphinx, docname: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    for group in context.get("header_buttons", []):
        for button in list(group.get("buttons", [])):
            if button["label"] != "download-source-button":
                continue
            if is_notebook(app.env, docname):
                button["url"] = context["pathto"](f"{FOLDER}/{_file_name(app, docname)}", 1)
                button["tooltip"] = "Download this section as a notebook"
            else:
                group["buttons"].remove(button)


def setup(app: Sphinx) -> dict[str, Any]:
    # The theme adds its buttons at priority 501.
    app.connect("html-page-context", _point_the_button, priority=600)
    app.connect("build-finished", _write)
    return {"parallel_read_safe": True}
