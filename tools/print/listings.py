"""Decide from the syntax of a page's cells which of their statements are worth printing.

Derivations and calculations stay. Ties go, and so does code that only presents a result.
"""

import ast
import builtins
import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

_TIES = {"tie", "tie_answer", "tied"}
_LAYOUT = {
    "Table",
    "Heading",
    "Maths",
    "answers",
    "compare",
    "display",
    "fmt",
    "given",
    "print",
    "values",
}
# Methods that pick from a result or arrange text.
_ARRANGING = {"table", "append", "items", "keys", "values", "join", "split", "replace", "fill"}
_SCOPES = (ast.ListComp, ast.GeneratorExp, ast.DictComp, ast.SetComp, ast.Lambda)


@dataclass(frozen=True)
class Cell:
    """A cell's code. It may be printed `whole`; if it `is_answer`, no calculation is cut."""

    source: str
    whole: bool = False
    is_answer: bool = False


def called(tree: ast.AST) -> set[str]:
    """Return the last name of each function that some code calls."""
    return {_name(call.func) for call in ast.walk(tree) if isinstance(call, ast.Call)}


def _ties(tree: ast.AST) -> bool:
    return bool(called(tree) & _TIES)


def listings(cells: Sequence[Cell]) -> list[str]:
    """Return what to print of each cell of a page, which may be nothing."""
    trees = [ast.parse(cell.source) for cell in cells]
    presenters = {
        statement.name
        for tree in trees
        for statement in tree.body
        if isinstance(statement, ast.FunctionDef) and _formats(statement)
    }
    # Backwards, so that whatever printed code uses is printed too.
    needed: set[str] = set()
    pairs = reversed(list(zip(cells, trees, strict=True)))
    return [_listing(cell, tree, presenters, needed) for cell, tree in pairs][::-1]


def _listing(cell: Cell, tree: ast.Module, presenters: set[str], needed: set[str]) -> str:
    lines = cell.source.splitlines()
    pieces: list[str] = []
    for position, statement in reversed(list(enumerate(tree.body))):
        # From the end of the statement before, to keep comments and blank lines.
        start = tree.body[position - 1].end_lineno if position else 0
        kept = _kept(statement, cell, _ties(tree), presenters, needed)
        if kept == [statement]:
            pieces.append("\n".join(lines[start : statement.end_lineno]))
            if isinstance(statement, ast.Assign | ast.FunctionDef):
                needed -= _bound(statement)
        elif isinstance(statement, ast.For) and kept:
            spans = [(statement.lineno, statement.body[0].lineno - 1)]
            spans += [(step.lineno, step.end_lineno or 0) for step in kept[1:]]
            pieces.append("\n".join(line for a, b in spans for line in lines[a - 1 : b]))
        else:
            pieces += [_segment(cell.source, part) for part in reversed(kept)]
            if not lines[start or 0].strip():
                pieces.append("")
        needed.update(*map(_used, kept))
    return re.sub(r"\n{3,}", "\n\n", "\n".join(reversed(pieces))).strip("\n")


def _kept(
    statement: ast.stmt, cell: Cell, in_tie: bool, presenters: set[str], needed: set[str]
) -> list[ast.stmt | ast.expr]:
    """Return a statement, or the parts of it that are worth printing, or nothing."""
    if cell.whole:
        return [statement]
    if _ties(statement):
        return [call for call in _calls(statement) if _name(call.func) == "show"]
    if isinstance(statement, ast.For) and _formats(statement) and not (in_tie or cell.is_answer):
        steps = [
            step for step in statement.body if not _formats(step) and "rows" not in _used(step)
        ]
        is_wanted = _iterates(steps) or any(_bound(step) & needed for step in steps)
        return [statement.iter, *steps] if is_wanted else []
    if _bound(statement) & needed or "show" in called(statement):
        return [statement]
    if in_tie:
        return []
    if cell.is_answer and any(map(_calculates, _calls(statement))):
        return [statement]
    if isinstance(statement, ast.Expr):
        return list(_calculations(statement, presenters))
    presents = _formats(statement) or called(statement) & presenters or _lays_out(statement)
    return [] if presents or _says_nothing(statement) else [statement]


def _iterates(steps: Sequence[ast.stmt]) -> bool:
    """Return whether each pass of a loop builds on the last, unlike a table's rows."""
    carried = set().union(*map(_bound, steps))
    for step in steps:
        if _used(step) & carried:
            return True
        carried -= _bound(step)
    return False


def _calculations(node: ast.AST, presenters: set[str]) -> Iterator[ast.expr]:
    """Yield the outermost calls that calculate, from a statement that shows their results."""
    if isinstance(node, _SCOPES) or (isinstance(node, ast.Call) and _draws(node)):
        return
    if isinstance(node, ast.Call) and _calculates(node) and _name(node.func) not in presenters:
        # Without arguments by name, a call tells nothing that the table's label does not.
        if _has_inputs(node):
            yield node
        return
    for child in ast.iter_child_nodes(node):
        yield from _calculations(child, presenters)


def _calculates(call: ast.Call) -> bool:
    name = _name(call.func)
    is_plain = name in _LAYOUT | _ARRANGING or hasattr(builtins, name)
    return not (is_plain or _draws(call) or _owner(call) == "np")


def _draws(call: ast.Call) -> bool:
    return _owner(call).startswith("draw")


def _formats(statement: ast.stmt) -> bool:
    has_text = any(isinstance(node, ast.JoinedStr) for node in ast.walk(statement))
    names = {call.func.id for call in _calls(statement) if isinstance(call.func, ast.Name)}
    return has_text or bool(names & _LAYOUT) or "table" in called(statement)


def _lays_out(statement: ast.stmt) -> bool:
    """Return whether a statement collects a table's rows, or gives values their labels."""
    if not isinstance(statement, ast.Assign | ast.AugAssign):
        return False
    keys = statement.value.keys if isinstance(statement.value, ast.Dict) else []
    has_labels = any(isinstance(key, ast.Constant) and isinstance(key.value, str) for key in keys)
    return _bound(statement) == {"rows"} or (has_labels and not _has_inputs(statement))


def _has_inputs(tree: ast.AST) -> bool:
    return any(_calculates(call) and call.keywords for call in _calls(tree))


def _says_nothing(statement: ast.stmt) -> bool:
    """Return whether a statement only names things: labels, fields, or the design of a brief."""
    if not isinstance(statement, ast.Assign | ast.AugAssign):
        return False
    for node in ast.walk(statement.value):
        is_number = isinstance(node, ast.Constant) and type(node.value) in (int, float)
        is_sum = isinstance(node, ast.BinOp) and not isinstance(node.op, ast.BitOr)
        is_work = isinstance(node, ast.Call) and _calculates(node) and _name(node.func) != "design"
        if is_number or is_sum or is_work:
            return False
    return True


def _segment(source: str, node: ast.stmt | ast.expr) -> str:
    first, *rest = (ast.get_source_segment(source, node) or "").splitlines()
    return "\n".join([first, *textwrap.dedent("\n".join(rest)).splitlines()])


def _calls(tree: ast.AST) -> list[ast.Call]:
    return [node for node in ast.walk(tree) if isinstance(node, ast.Call)]


def _name(node: ast.AST) -> str:
    if isinstance(node, ast.Attribute):
        return node.attr
    return node.id if isinstance(node, ast.Name) else ""


def _owner(call: ast.Call) -> str:
    return _name(call.func.value) if isinstance(call.func, ast.Attribute) else ""


def _names(tree: ast.AST, context: type[ast.expr_context]) -> set[str]:
    names = (node for node in ast.walk(tree) if isinstance(node, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, context)}


def _bound(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef):
        return {statement.name}
    scopes = [node for node in ast.walk(statement) if isinstance(node, _SCOPES)]
    filled = {
        _name(node.value)
        for node in ast.walk(statement)
        if isinstance(node, ast.Subscript) and isinstance(node.ctx, ast.Store)
    }
    own = _names(statement, ast.Store).difference(*(_names(s, ast.Store) for s in scopes))
    return own | filled


def _used(tree: ast.AST) -> set[str]:
    """Return the names that some code takes from outside itself."""
    own = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
    own |= {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
    for node in ast.walk(tree):
        if isinstance(node, (*_SCOPES, ast.FunctionDef)):
            own |= _names(node, ast.Store)
        elif isinstance(node, ast.For):
            own |= _names(node.target, ast.Store)
    return _names(tree, ast.Load) - own
