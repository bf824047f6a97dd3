"""The code that the PDF prints can be read without the code that it leaves out."""

import ast
import builtins
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from tools.print.listings import Cell, _bound, _used, called, listings
from tools.refresh import notebooks

SECTIONS = [path for path in notebooks() if path.parent.name != "appendix"]
_SYMBOLS = {"symbols", "Symbol", "Function"}


def printed(cells):
    """Return the listing of each code cell that the PDF shows, by the cell's position."""
    code = {}
    for index, cell in enumerate(cells):
        tags = set(cell.metadata.get("tags", []))
        if cell.cell_type != "code" or tags & {"hide-cell", "remove-cell", "remove-input"}:
            continue
        below = cells[index + 1].source if index + 1 < len(cells) else ""
        # A figure takes the place of the cell that draws it.
        if "by-hand" not in tags and not below.startswith(":::{figure}"):
            code[index] = Cell(cell.source, is_answer="by-library" in tags)
    return dict(zip(code, listings(list(code.values())), strict=True))


def taken_as_read(cells):
    """Return the names that need no introduction: imports, the brief and sympy's symbols."""
    names = {"brief", "np", "sp", "display", *dir(builtins)}
    for cell in cells:
        for statement in ast.parse(cell.source).body if cell.cell_type == "code" else []:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                names |= {alias.name for alias in statement.names if not alias.asname}
            elif isinstance(statement, ast.Assign) and called(statement) & _SYMBOLS:
                names |= _bound(statement)
    return names


def quoted(cell):
    """Return the names that a cell of prose sets as code."""
    prose = re.sub(r"\{\w+\}`.*?`", "", cell.source) if cell.cell_type == "markdown" else ""
    return set(re.findall(r"`(\w+)[^`\n]*`", prose))


def strangers(cells):
    """Return each name that printed code uses before the reader meets it, with its cell."""
    met, code, found = taken_as_read(cells), printed(cells), []
    for index, cell in enumerate(cells):
        met |= quoted(cell)
        statements = ast.parse(code.get(index, "")).body
        for statement in statements:
            # A function or a loop may use what its own cell defines further down.
            is_block = isinstance(statement, ast.FunctionDef | ast.For | ast.While | ast.With)
            own = set().union(*map(_bound, statements)) if is_block else set()
            found += [(index, name) for name in sorted(_used(statement) - met - own)]
            met |= _used(statement) | _bound(statement)
    return found


def loose_ends(cells):
    """Return a table's rows, and functions that neither printed code nor the prose mentions."""
    tree = ast.parse("\n".join(printed(cells).values()))
    names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    functions = {node.name for node in tree.body if isinstance(node, ast.FunctionDef)}
    return (functions - names).difference(*map(quoted, cells)) | (names & {"rows"})


@pytest.mark.parametrize("path", SECTIONS, ids=lambda p: f"{p.parent.name}/{p.stem}")
def test_printed_code_stands_by_itself(path):
    cells = nbformat.read(path, 4).cells
    assert strangers(cells) == []
    assert loose_ends(cells) == set()


def test_a_hidden_name_is_found_unless_the_prose_gives_it_first():
    hidden = new_code_cell("field = vars(brief)", metadata={"tags": ["hide-cell"]})
    use, named = new_code_cell("half = field / 2"), new_markdown_cell("We halve `field`.")
    assert strangers([hidden, use, named]) == [(1, "field")]
    assert strangers([hidden, new_markdown_cell("{eval}`field`"), use]) == [(2, "field")]
    assert strangers([hidden, named, use]) == []


def test_a_function_that_is_never_used_is_found():
    function = new_code_cell("def pull(ratio):\n    return 8 * ratio")
    assert loose_ends([function]) == {"pull"}
    assert loose_ends([function, new_code_cell("least = pull(0.1)")]) == set()
