"""Add the site's styles and scripts to the theme, and leave out a script that no page needs."""

import json
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx


def _drop_icon_script(app: Sphinx, error: Exception | None) -> None:
    """The theme always links this script of 1.5 MB, though its font has the same icons."""
    script = Path(app.outdir, "_static", "scripts", "fontawesome.js")
    if script.exists():
        script.write_text("// The icons come from the theme's font.\n", encoding="utf-8")
        script.with_suffix(".js.map").unlink(missing_ok=True)


def _name_groups(app: Sphinx, page: str, template: str, context: dict[str, Any], _: Any) -> None:
    """Tell book.js where each group of sections starts. The theme drops a nested list's caption."""
    starts = {
        context["pathto"](docname): front["group"]
        for docname, front in sorted(app.env.metadata.items())
        if "group" in front
    }
    app.add_js_file(None, body=f"window.sectionGroups = {json.dumps(starts)};")


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_css_file("glossary.css", priority=800)
    app.add_css_file("checks.css", priority=800)
    app.add_css_file("enlarge.css", priority=800)
    app.add_js_file("book.js", loading_method="defer")
    app.add_js_file("enlarge.js", loading_method="defer")
    app.connect("html-page-context", _name_groups)
    app.connect("build-finished", _drop_icon_script)
    return {"parallel_read_safe": True}
