"""Set tables for print: numbers to the right, text wrapped, failures marked, verdicts kept."""

from itertools import takewhile
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.transforms.post_transforms import SphinxPostTransform

from tools.print import latex

# Characters that fit across the page, and what the gap between two columns takes of them.
_PAGE, _GAP = 96, 2.6
_NEVER_WRAPPED = 14
_LONG = 14
_FEWEST_ROWS = 3


def _length(entry: nodes.Element) -> float:
    # TeX source is about three times as long as what it typesets.
    maths = sum(len(node.astext()) for node in entry.findall(nodes.math))
    return float(len(entry.astext()) - 0.65 * maths)


def _column_spec(rows: list[nodes.Element]) -> str:
    columns = list(zip(*rows, strict=True))
    widths = [max(map(_length, column)) for column in columns]
    aligns = ["r" if "text-right" in column[0]["classes"] else "l" for column in columns]
    room = _PAGE - _GAP * len(widths)
    if sum(widths) > room:
        wide = [n for n, width in enumerate(widths) if width > _NEVER_WRAPPED]
        room -= 1.15 * sum(width for width in widths if width <= _NEVER_WRAPPED)
        weights = {n: widths[n] ** 0.6 for n in wide}
        for n, weight in weights.items():
            share = room / _PAGE * weight / sum(weights.values())
            aligns[n] = rf">{{\raggedright\arraybackslash}}p{{{share:.3f}\linewidth}}"
    return "".join(aligns)


def _drop_empty_columns(table: nodes.table) -> None:
    body = [row for part in table.findall(nodes.tbody) for row in part.findall(nodes.row)]
    columns = enumerate(zip(*body, strict=True))
    empty = [n for n, column in columns if not any(cell.astext().strip() for cell in column)]
    group = next(table.findall(nodes.tgroup))
    group["cols"] -= len(empty)
    for n in reversed(empty):
        # A group's first children are the widths of its columns.
        for holder in [group, *table.findall(nodes.row)]:
            del holder[n]


def _let_run_over_pages(table: nodes.table) -> None:
    """Allow a break, but not near either end of the table nor under a heading inside it."""
    table["classes"].append("longtable")
    rows = list(next(table.findall(nodes.tbody)).findall(nodes.row))
    for above, row in enumerate(rows[:-1], 1):
        is_heading = any(
            row.astext().strip() == bold.astext() for bold in row.findall(nodes.strong)
        )
        if is_heading or min(above, len(rows) - above) < _FEWEST_ROWS:
            *_, last = row.findall(nodes.entry)
            last += nodes.inline("", "", latex(r"\keeprow "))


def _wrap(paragraph: nodes.Element, command: str) -> None:
    paragraph.insert(0, latex(rf"\{command}{{"))
    paragraph += latex("}")


def _mark_failure(row: nodes.Element) -> None:
    if "failed" in row["classes"]:
        for cell in list(row.findall(nodes.paragraph)):
            _wrap(cell, "failbadge" if "outcome" in cell.parent["classes"] else "failed")


def _is_caveat(node: Any) -> bool:
    return "caveat" in node["classes"]


def _keep_with_verdict(table: nodes.table) -> bool:
    """Box a table of checks with the paragraphs down to its verdict, if it has one."""
    start = table.parent.index(table)
    caveats = list(takewhile(_is_caveat, table.parent[start + 1 :]))
    if not caveats:
        return False
    verdict: Any = table.parent[start + len(caveats) + 1]
    table.parent.insert(table.parent.index(verdict), latex(r"\end{caveats}"))
    table.parent.insert(start + 1, latex(r"\begin{caveats}"))
    if "failed" in verdict["classes"]:
        _wrap(verdict, "failed")
    closing = latex(r"\end{together}")
    table.parent.insert(table.parent.index(verdict) + 1, closing)
    table.parent.insert(start, latex(r"\begin{together}"))
    return True


class _SetTables(SphinxPostTransform):
    default_priority = 710
    formats = ("latex",)

    def run(self, **kwargs: Any) -> None:
        for table in list(self.document.findall(nodes.table)):
            # An empty paragraph would double the height of its row.
            for paragraph in list(table.findall(nodes.paragraph)):
                if not paragraph.astext():
                    paragraph.parent.remove(paragraph)
            _drop_empty_columns(table)
            rows = list(table.findall(nodes.row))
            spec = addnodes.tabular_col_spec(spec=_column_spec(rows))
            for row in rows:
                _mark_failure(row)
            if not _keep_with_verdict(table) and len(rows) > _LONG:
                _let_run_over_pages(table)
            table.parent.insert(table.parent.index(table), spec)


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_post_transform(_SetTables)
    return {"parallel_read_safe": True}
