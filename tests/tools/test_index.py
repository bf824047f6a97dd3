"""An entry of the index leads to the paragraph that explains it."""

import io

import pytest
from bs4 import BeautifulSoup
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace

from tools.pages.index import ENTRIES

PAGE = """\
# Ropes

After this section you will be able to

- derive Euler's formula.

```{note}
A box mentions Euler's formula.
```

Sagging is not the word, but sag is.

This is Euler's
formula.

Ropes have *sags*.

- Friction holds them.
"""


def build(folder, entries):
    """Return the text to which each line of the index leads, and the build's warnings."""
    (folder / "book").mkdir(exist_ok=True)
    (folder / ENTRIES).write_text(entries, encoding="utf-8")
    if not (folder / "book/ropes.md").exists():
        (folder / "book/ropes.md").write_text(PAGE, encoding="utf-8")
    settings = {
        "extensions": ["myst_parser", "tools.pages.index"],
        "root_doc": "book/ropes",
        "exclude_patterns": ["out"],
    }
    out, warnings = folder / "out", io.StringIO()
    with docutils_namespace():
        Sphinx(folder, None, out, out / "trees", "html", settings, None, warnings).build()
    index, page = (
        BeautifulSoup((out / name).read_text("utf-8"), "html.parser")
        for name in ("genindex.html", "book/ropes.html")
    )
    places = {
        link.text: page.find(id=link["href"].partition("#")[2]).find_parent("p").text
        for link in index.select(".genindextable a")
    }
    return places, warnings.getvalue()


@pytest.fixture(scope="module")
def places(tmp_path_factory):
    entries = "ropes: {Euler's formula: , sag (of a rope): , grip; by friction: friction holds}"
    places, warnings = build(tmp_path_factory.mktemp("book"), entries)
    assert ENTRIES not in warnings
    return places


def test_aims_and_boxes_are_passed_over(places):
    assert places["Euler's formula"].startswith("This is Euler")


def test_italics_come_before_an_earlier_mention(places):
    assert places["sag (of a rope)"] == "Ropes have sags."


def test_a_subentry_is_placed_by_its_own_words(places):
    assert places["by friction"] == "Friction holds them."


def test_an_edited_list_is_read_again_and_lost_words_are_reported(tmp_path):
    assert set(build(tmp_path, "ropes: {sag: }")[0]) == {"sag"}
    places, warnings = build(tmp_path, "ropes: {friction: , agging: }")
    assert set(places) == {"friction"}
    assert 'seeks "agging"' in warnings
