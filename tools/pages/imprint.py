"""Give the pages the book's title, author, year and edition, so that none is typed twice."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.docutils import SphinxRole

from tools import project


def imprint(config: Config) -> dict[str, str]:
    """Return the facts that the ``imprint`` role can name."""
    return {
        "title": config.html_title,
        "author": config.author,
        "year": config.copyright,
        "edition": config.release,
    }


class _Fact(SphinxRole):
    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        facts = imprint(self.config)
        if self.text not in facts:
            raise ValueError(f"the imprint has no {self.text!r}; it has {', '.join(facts)}")
        return [nodes.Text(facts[self.text])], []


def _set_edition(app: Sphinx, config: Config) -> None:
    config.version = config.release = project()["version"]


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", _set_edition)
    app.add_role("imprint", _Fact())
    return {"parallel_read_safe": True}
