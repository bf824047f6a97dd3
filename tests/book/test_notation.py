"""The notation page lists each chapter's symbols: all of them, once, and no others."""

import re
from collections import Counter

import nbformat
import pytest

from forestmech._notation import SYMBOL, name_of
from tools import book_data

BOOK = book_data.ROOT / "book"
DATA = book_data.collect()
FOLDERS = {
    page["number"]: name.partition("/")[0]
    for name, page in DATA["pages"].items()
    if page["number"].isdigit()
}
NOTATION = (BOOK / "appendix/notation.md").read_text(encoding="utf-8")
PARTS = dict(zip(FOLDERS, NOTATION.split("\n## ")[1:], strict=True))
# The page's opening explains gravity and the counters.
GENERAL = {"g", "i", "j"}
# Differentials, rates, exponentials, words and bold numbers name no new quantity.
NO_SYMBOL = re.compile(
    r"\\(?:begin|end|operatorname)\{\w+\}|\\\\\[\w+\]|(?<![_,])(?<!_\{)\\(?:text|mathrm)\{[^}]*\}"
    r"|\\mathbf\{[\d.]+\}|\\d?dot|\\Pr|(?<![A-Za-z_])e(?=\^)"
    r"|(?:(?<=\\,)|(?<=\\frac\{)|(?<=\}\{)|(?<=\) ))d(?=\^2|[A-Za-z\\])"
)

each_chapter = pytest.mark.parametrize("chapter", FOLDERS, ids=FOLDERS.values())


def symbols(latex):
    text = re.sub(r"\\d?dot\{([^}]*)\}", r"\1", latex)
    text = NO_SYMBOL.sub(" ", text).replace("EA", "E_A").replace("_{A,B}", "_A")
    found = re.finditer(rf"({SYMBOL})|\\[A-Za-z]+", text)
    return [name_of(each[1]).replace("+1", "") for each in found if each[1]]


def symbols_in(markdown):
    return [each for latex in re.findall(r"\$\$?([^$]+)\$\$?", markdown) for each in symbols(latex)]


def listed(chapter):
    return symbols_in(" ".join(re.findall(r"^\| (\$[^|]+)", PARTS[chapter], re.M)))


def is_explained(symbol, known):
    """A limit, a slope or a numbered member is explained by its plain form."""
    plain = symbol.strip("[]'")
    return bool({symbol, plain, re.sub(r"[1-9]$", "i", plain)} & (set(known) | GENERAL))


def cells(chapter):
    paths = (BOOK / FOLDERS[chapter]).glob("*.ipynb")
    return [cell for path in paths for cell in nbformat.read(path, 4).cells]


def in_tables(chapter):
    outputs = [output for cell in cells(chapter) for output in cell.get("outputs", [])]
    shown = "\n".join(output.get("data", {}).get("text/markdown", "") for output in outputs)
    return symbols_in(" ".join(re.findall(r"^\|.*", shown, re.M)))


def test_symbols_are_told_from_the_rest_of_an_equation():
    latex = r"T_\text{stop} = [\sigma] e^{\mu} \sin\alpha_{j+1} + \int \dot z_s\,dt \text{ if } d"
    assert symbols(latex) == ["T_stop", r"[\sigma]", r"\mu", r"\alpha_j", "z_s", "t", "d"]
    assert symbols(r"\mathbf{1.5}\,\mathbf r_i") == [r"\mathbfr_i"]
    assert is_explained("h_2", ["h_i"])
    assert not is_explained("h_0", ["h", "h_i"])


@each_chapter
def test_every_symbol_of_an_equation_or_a_table_is_listed(chapter):
    equations = [e for e in DATA["equations"].values() if e["number"].startswith(f"{chapter}.")]
    used = {*in_tables(chapter), *(each for e in equations for each in symbols(e["latex"]))}
    known = listed(chapter)
    assert used
    assert {symbol for symbol in used if not is_explained(symbol, known)} == set()


@each_chapter
def test_every_listed_symbol_is_used(chapter):
    prose = [cell.source for cell in cells(chapter) if cell.cell_type == "markdown"]
    used = {*in_tables(chapter), *(each for text in prose for each in symbols_in(text))}
    used |= {re.sub(r"\d+$", "i", symbol) for symbol in used}
    assert set(listed(chapter)) - used == set()


@each_chapter
def test_no_symbol_is_listed_twice(chapter):
    assert [symbol for symbol, count in Counter(listed(chapter)).items() if count > 1] == []
