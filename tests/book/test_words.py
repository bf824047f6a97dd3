"""The glossary, the index and the further reading agree with the book."""

import re
from collections import Counter

import nbformat
import pytest
import yaml
from bs4 import BeautifulSoup

from tools.book_data import ROOT, collect
from tools.pages.index import ENTRIES, read_entries

INDEX = read_entries((ROOT / ENTRIES).read_text(encoding="utf-8"))
GLOSSARY = (ROOT / "book/appendix/glossary.md").read_text(encoding="utf-8")
TERMS = GLOSSARY.partition("{container} terms\n")[2].removesuffix("\n:::\n").split("\n\n")
PAGES = [f"book/{page}" for page in collect()["pages"]]
CHAPTERS = [page.removesuffix("/index") for page in PAGES if page.endswith("/index")]
SITE = ROOT / "_build/html"


def label(page):
    if (path := ROOT / f"{page}.md").exists():
        text = path.read_text(encoding="utf-8")
    else:
        text = nbformat.read(ROOT / f"{page}.ipynb", 4).cells[0].source
    return re.search(r"^\((\S+)\)=", text, re.M)[1]


def parsed(name):
    return BeautifulSoup((SITE / name).read_text(encoding="utf-8"), "html.parser")


def test_every_page_of_a_chapter_is_indexed_and_no_entry_twice():
    assert list(INDEX) == PAGES
    counts = Counter(entry for entries in INDEX.values() for entry in entries)
    assert [entry for entry, count in counts.items() if count > 1] == []


def test_terms_are_in_alphabetical_order():
    names = [term.partition("\n")[0].lower().replace("-", " ") for term in TERMS]
    assert names == sorted(set(names))


def test_every_term_has_a_meaning_a_place_and_two_translations():
    words = r"[А-яЁёІіЎў—;,' -]+†?"
    whole = rf"[^\n]+\n: (?s:.+)\(.+\)\n: \*Ru\.\*\s{words} \*Be\.\*\s{words}"
    assert [term for term in TERMS if not re.fullmatch(whole, term)] == []


def test_a_term_cites_only_pages_that_index_it():
    headings = {label(page): {e.partition(";")[0] for e in on} for page, on in INDEX.items()}
    cited = [(term.partition("\n")[0], at) for term in TERMS for at in re.findall("<(.+?)>", term)]
    assert len(cited) >= len(TERMS)
    assert [(name, at) for name, at in cited if name not in headings[at]] == []


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_ends_with_further_reading(chapter):
    contents = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))
    (entry,) = (each for each in contents["chapters"] if each["file"] == f"{chapter}/index")
    assert entry["sections"][-1]["file"] == f"{chapter}/further_reading"


@pytest.mark.html
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_further_reading_has_no_number(chapter):
    page = parsed(f"{chapter}/further_reading.html")
    assert page.article.h1.text.startswith("Further reading")
    assert {a.text.strip() for a in page.select("nav a[href*=further_reading]")} == {
        "Further reading"
    }


@pytest.mark.html
@pytest.mark.parametrize(
    ("entry", "page", "words"),
    [
        ("Euler's formula", "rope_saw/rope_on_pulley", "For a slow rope"),
        ("of linings", "rope_saw/rope_on_pulley", "exceptionally high"),
        ("parabola", "skyline/own_weight", "near its chord"),
        ("reliability", "band_saw/reliability", "probability of survival"),
        ("FORM", "band_saw/first_order", "takes its tangent"),
        ("Wahl's factor", "machines/coil_spring", "theory of elasticity"),
    ],
)
def test_the_built_index_leads_to_the_explanation(entry, page, words):
    address, _, anchor = parsed("genindex.html").find("a", string=entry)["href"].partition("#")
    assert address == f"book/{page}.html"
    assert words in " ".join(parsed(address).find(id=anchor).find_parent("p").text.split())
