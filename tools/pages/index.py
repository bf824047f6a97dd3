"""Make the index from ``book/_index.yml``, which says what each page explains.

Index roles in the notebooks would show raw in JupyterLab, so their places are found here.
"""

import functools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml  # type: ignore[import-untyped]
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util import logging

ENTRIES = "book/_index.yml"
_AIMS = "you will be able to"


@functools.cache
def read_entries(text: str) -> dict[str, dict[str, str]]:
    """Return each page's entries, with the words that mark their places."""
    return {
        f"book/{page}": {entry: words or entry.partition(" (")[0] for entry, words in on.items()}
        for page, on in yaml.safe_load(text).items()
    }


def _plain(node: nodes.Node) -> str:
    return " ".join(node.astext().split())


def _teaching(parent: nodes.Element) -> Iterator[nodes.paragraph]:
    """Yield the running text, without a section's aims, captions, boxes or exercises."""
    after_aims = False
    for child in parent.children:
        if isinstance(child, nodes.paragraph):
            yield child
        elif isinstance(child, nodes.section | nodes.Sequential | nodes.list_item):
            yield from () if after_aims else _teaching(child)
        after_aims = isinstance(child, nodes.paragraph) and _plain(child).endswith(_AIMS)


def _explanation(words: str, paragraphs: dict[nodes.paragraph, str]) -> nodes.paragraph | None:
    """Return the paragraph that italicises some words, or else the first that uses them."""
    pattern = re.compile(rf"(?<!\w){re.escape(words)}(s|es)?(?!\w)", re.IGNORECASE)
    mentions = [paragraph for paragraph, text in paragraphs.items() if pattern.search(text)]
    for paragraph in mentions:
        if any(pattern.fullmatch(_plain(word)) for word in paragraph.findall(nodes.emphasis)):
            return paragraph
    return mentions[0] if mentions else None


class _IndexEntries(SphinxTransform):
    # Before the index domain reads the page.
    default_priority = 500

    def apply(self, **kwargs: Any) -> None:
        source = Path(self.env.srcdir, ENTRIES)
        if not source.exists():
            return
        self.env.note_dependency(str(source))
        entries = read_entries(source.read_text(encoding="utf-8")).get(self.env.docname, {})
        paragraphs = {paragraph: _plain(paragraph) for paragraph in _teaching(self.document)}
        for entry, words in entries.items():
            if (paragraph := _explanation(words, paragraphs)) is None:
                logging.getLogger(__name__).warning(
                    f'{ENTRIES} seeks "{words}" for "{entry}", but no paragraph here has it',
                    location=self.env.docname,
                )
                continue
            anchor = nodes.make_id(f"index-{entry}")
            mark = addnodes.index(entries=[("single", entry, anchor, "", None)], inline=True)
            paragraph.insert(0, [mark, nodes.target(ids=[anchor])])


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_transform(_IndexEntries)
    return {"parallel_read_safe": True}
