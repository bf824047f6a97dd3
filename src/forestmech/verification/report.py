"""The ledger as text for a terminal and as Markdown for the book's appendix."""

import functools
import json
import textwrap
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from importlib.resources import files
from itertools import groupby
from typing import TypeVar

from forestmech.bases import basis_of
from forestmech.tables import Table, escape_markdown
from forestmech.units import rounded
from forestmech.verification import coverage, ledger
from forestmech.verification._plain import MATHS, plain
from forestmech.verification.entries import Cause, Gap, Misprint, Row, Topic, Verdict

_Formula = TypeVar("_Formula", Misprint, Gap)

_SCAN = "The fault may be the scan's."
_NO_ROWS = "The source prints formulas here, but no numerical results."
_OUTSIDE = "Worked examples from other publications"
# Characters of LaTeX that fit half a page.
_SHORT = 60
_INDENT = "&nbsp;" * 3
_HEADINGS = {
    Cause.SOURCE: "Errors in the source",
    Cause.SCAN: "Faults that may be the scan's",
    Cause.LOST_FIGURE: "Hidden by a lost figure",
    Cause.UNSTATED: "Left unstated",
}


def summary() -> str:
    """Return the counts of verdicts, and of rows that compute nothing, in one sentence."""
    rows = ledger.rows()
    tally = Counter(row.verdict for row in rows if row.compute)
    verdicts = ", ".join(f"{tally[verdict]} {verdict}" for verdict in Verdict)
    return (
        f"{len(rows)} printed results: {tally.total()} are recomputed ({verdicts})"
        f" and {len(rows) - tally.total()} cannot be."
    )


def counts() -> str:
    """Return how many equations, formulas and rows are checked and are not, as Markdown."""
    bare = len(coverage.BARE_DEFINITIONS)
    bases = Counter((basis := basis_of(f)) and basis.kind for f in coverage.formulas())
    tally = Counter(row.verdict if row.compute else None for row in ledger.rows())
    causes = Counter(item.cause for t in ledger.TOPICS for item in t.formulas)
    groups = {
        "Numbered equations of the book": {
            "Checked as printed": len(_equation_numbers()) - bare,
            "Bare definitions, not checked": bare,
        },
        "Formulas of the library": {
            "Tied to a derivation": bases[None],
            "Empirical, not derived": bases["empirical"],
            "Definitions, not derived": bases["definition"],
        },
        "Results that the sources print": {
            **{f"Recomputed: {verdict}": tally[verdict] for verdict in Verdict},
            "Not recomputed, and not tested": tally[None],
        },
        "Formulas of the sources with a fault or a gap": {_HEADINGS[c]: causes[c] for c in Cause},
        _OUTSIDE: {"Examples": len(ledger.OUTSIDE_EXAMPLES)},
    }
    lines = ["| What | Count |", "| :-- | --: |"]
    for title, parts in groups.items():
        lines.append(f"| **{title}** | **{sum(parts.values())}** |")
        if len(parts) > 1:
            lines += [f"| {_INDENT}{name} | {count} |" for name, count in parts.items()]
    return "\n".join(lines)


def as_text() -> str:
    """Return the whole ledger, wrapped for a terminal."""
    blocks = [block for topic in ledger.TOPICS for block in _topic_text(topic)]
    if ledger.OUTSIDE_EXAMPLES:
        blocks.append(f"{_OUTSIDE}, which the count at the end leaves out")
        blocks += [block for topic in ledger.OUTSIDE_EXAMPLES for block in _topic_text(topic)]
    return "\n\n".join([*filter(None, blocks), summary()])


def decisive() -> str:
    """Return the errata that change a design's verdict, as a Markdown list."""
    items = [
        f"- **{escape_markdown(f'{topic.title}: {row.quantity.lower()}')}.**"
        f" Printed {row.printed}, computed {rounded(row.computed or 0)} {row.unit}."
        f" {escape_markdown(row.note)}"
        for topic in ledger.TOPICS
        for row in topic.rows
        if row.changes_design
    ]
    items += [
        f"- **{escape_markdown(f'{topic.title}: {item.formula}')}.** Printed"
        f" {_typeset(item.printed)}, corrected {_typeset(item.correct)}. {_remarks(item)}"
        for topic in ledger.TOPICS
        for item in topic.misprints
        if item.changes_design
    ]
    return "\n".join(items)


def as_markdown() -> str:
    """Return the whole ledger as sections of a Markdown page."""
    blocks: list[str] = []
    met: set[str] = set()
    for source, topics in groupby(ledger.TOPICS, key=lambda topic: topic.source):
        blocks.append(f"## {source}")
        for topic in topics:
            anchors = "".join(
                f"(ledger-{label})=\n" for label in topic.sections if label not in met
            )
            met.update(topic.sections)
            links = " and ".join(f"{{numref}}`Section %s <{label}>`" for label in topic.sections)
            place = f"Printed in {topic.place}." + (f" Taught in {links}." if links else "")
            blocks += [f"{anchors}### {topic.title}", place, *_topic_markdown(topic)]
    if ledger.OUTSIDE_EXAMPLES:
        blocks.append(f"(outside-examples)=\n## {_OUTSIDE}")
    for chapter, topics in groupby(ledger.OUTSIDE_EXAMPLES, key=lambda topic: topic.chapter):
        blocks.append(f"### Examples for chapter {chapter}")
        for topic in topics:
            citation = f"{{ref}}`{topic.source} <{topic.reference}>`"
            blocks.append(f"**{topic.title}.** {citation}, {escape_markdown(topic.place)}.")
            blocks += _topic_markdown(topic)
    return "\n\n".join(filter(None, blocks))


@functools.cache
def _equation_numbers() -> dict[str, str]:
    # Read as data, because the sheets import this package.
    text = files("forestmech").joinpath("sheets/book.json").read_text(encoding="utf-8")
    return {label: entry["number"] for label, entry in json.loads(text)["equations"].items()}


def _by_cause(items: Sequence[_Formula]) -> dict[str, list[_Formula]]:
    groups = {_HEADINGS[cause]: [item for item in items if item.cause is cause] for cause in Cause}
    return {heading: group for heading, group in groups.items() if group}


def _topic_text(topic: Topic) -> list[str]:
    notes = (_wrapped(f"{number}. {note}") for number, note in enumerate(_notes(topic), 1))
    blocks = [f"{topic.title}: {topic.source}, {topic.place}"]
    blocks += [str(_table(topic)) if topic.rows else _NO_ROWS, "\n".join(notes)]
    for heading, items in (_by_cause(topic.misprints) | _by_cause(topic.gaps)).items():
        blocks.append("\n".join([f"{heading}:", *map(_formula_text, items)]))
    return blocks


def _formula_text(item: Misprint | Gap) -> str:
    number = _equation_numbers().get(item.equation)
    lines = [
        f"printed    {item.printed}",
        f"corrected  {item.correct}" if isinstance(item, Misprint) else "",
        f"{_comment(item)} {f'See ({number}) in the book.' if number else ''}".strip(),
    ]
    return "\n".join([f"  {item.formula}", *(_wrapped(plain(x), "    ") for x in lines if x)])


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 96, initial_indent=indent, subsequent_indent="    ")


def _topic_markdown(topic: Topic) -> list[str]:
    notes = enumerate(map(escape_markdown, _notes(topic)), 1)
    blocks = [_table(topic)._repr_markdown_() if topic.rows else _NO_ROWS]
    blocks.append("\n".join(f"{number}. {note}" for number, note in notes))
    if topic.misprints:
        blocks += _misprints_markdown(topic)
    for heading, gaps in _by_cause(topic.gaps).items():
        blocks += [f"*{heading}:*", "\n".join(map(_gap_markdown, gaps))]
    return blocks


def _gap_markdown(gap: Gap) -> str:
    return (
        f"- **{escape_markdown(gap.formula)}.** Printed: {_typeset(gap.printed)}. {_remarks(gap)}"
    )


def _misprints_markdown(topic: Topic) -> list[str]:
    """Return a table of the formulas, and below it a list that says which each is."""
    table = ["| | As printed | Corrected |", "| --: | :-- | :-- |"]
    key: list[str] = []
    for heading, misprints in _by_cause(topic.misprints).items():
        table.append(f"| | **{heading}** | |")
        for item in misprints:
            key.append(f"{len(key) + 1}. **{escape_markdown(item.formula)}.** {_remarks(item)}")
            table.append(f"| {len(key)} | {_cell(item.printed)} | {_cell(item.correct)} |")
    return ["\n".join(table), "\n".join(key)]


def _cell(text: str) -> str:
    return _typeset(MATHS.sub(lambda found: " ".join(map(_tall, _terms(found[1]))), text))


def _terms(latex: str) -> list[str]:
    """Cut a long formula after its outermost signs, since a browser cannot wrap it by itself."""
    terms, depth = [""], 0
    for word in latex.split():
        terms[-1] += f"{word} "
        depth += sum(map(word.count, "{([")) - sum(map(word.count, "})]"))
        if depth == 0 and word in ("=", "+", "-", r"\le", r"\ge") and len(latex) > _SHORT:
            terms.append("")
    return terms


def _tall(latex: str) -> str:
    # TeX leaves no room between the rows of a table, so each formula brings a strut.
    strut = r"\Bigg" if r"\frac" in latex or r"\sum" in latex else r"\Big"
    return rf"$\displaystyle {latex}\vphantom{{{strut}(}}$"


def _comment(item: Misprint | Gap) -> str:
    if isinstance(item, Gap) and item.figure is not None:
        return f"Our copy lacks Figure {item.figure}. {item.note}"
    return item.note


def _remarks(item: Misprint | Gap) -> str:
    reference = f"See the book's {{eq}}`{item.equation}`." if item.equation else ""
    return f"{_typeset(_comment(item))} {reference}".strip()


def _typeset(text: str) -> str:
    """Escape the words of `text` for Markdown, and keep its LaTeX."""
    formulas = iter(MATHS.findall(text))
    words = escape_markdown(MATHS.sub("\0", text))
    return "".join(f"${next(formulas)}$" if c == "\0" else c for c in words)


def _table(topic: Topic) -> Table:
    notes = _notes(topic)
    lines = [
        [
            row.quantity,
            row.printed,
            "–" if (computed := row.computed) is None else _beside(row, computed),
            row.unit,
            _verdict(row),
            notes.index(note) + 1 if (note := _note(row)) else "",
        ]
        for row in topic.rows
    ]
    return Table(["Quantity", "Printed", "Computed", "Unit", "Verdict", "Note"], lines)


def _beside(row: Row, value: float) -> str:
    """Write a value to four figures, or to as many as the row prints."""
    return rounded(value, max(4, len(Decimal(row.printed).normalize().as_tuple().digits)))


def _verdict(row: Row) -> str:
    retraced = row.retraced
    return row.verdict.value + (
        "" if retraced is None else f" ({_beside(row, retraced)})".replace("-", "−")
    )


def _notes(topic: Topic) -> list[str]:
    """Rows with the same note share its number."""
    return list(dict.fromkeys(filter(None, map(_note, topic.rows))))


def _note(row: Row) -> str:
    parts = [
        row.note,
        row.inferred and f"Inferred input: {row.inferred}.",
        "This changes the design's verdict." if row.changes_design else "",
        _SCAN if row.may_be_scan else "",
    ]
    return " ".join(filter(None, parts))
