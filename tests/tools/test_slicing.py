"""Print keeps derivations and calculations, and leaves out ties and presentation."""

import pytest

from tools.print.listings import Cell, listings

DERIVATION = 'x = sp.Symbol("x")\n\n# Equilibrium.\n(root,) = sp.solve(x - 1, x)\nshow({"x": root})'
SEARCH = "u = 1\nfor step in range(5):\n    g = slopes(u)\n    u = u - g"


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        (DERIVATION, DERIVATION),
        ("draw.lever(brief.changed(bore=0.1))", ""),
        ('first = saw.design(brief)\nvalues(("Pull", first.pull, "N"))', ""),
        ('saw.checks.table("Grip")', ""),
        ('rows = [[name, f"{x:.2f}"] for name, x in found]\nTable(["A", "B"], rows)', ""),
        ('for v in speeds:\n    run = go(speed=v)\n    rows.append([f"{run.peak}"])', ""),
        (f'{SEARCH}\n    rows.append([f"{{u}}"])', SEARCH),
        ('area = pin.area(bore=0.1)\nvalues(("Area", area, "m²"))', "area = pin.area(bore=0.1)"),
        ('values(("Area", pin.area(bore=0.1), "m²"))', "pin.area(bore=0.1)"),
        ("ranges = dict(bore=(D, 1, 2))\ntied(tie(area, pin.area, **ranges))", ""),
        (
            'a = D**2\nr = dict(bore=(D, 1, 2))\ndisplay(show({"A": a}), tie(a, pin.area, **r))',
            'a = D**2\nshow({"A": a})',
        ),
        ("assert run.error < 1e-5", "assert run.error < 1e-5"),
    ],
)
def test_cell(source, printed):
    assert listings([Cell(source)]) == [printed]


def test_what_later_code_uses_is_printed():
    cells = ['T = sp.Symbol("T")\ntie(T, rope.pull, pull=(T, 1, 2))', 'show({"T": 2 * T})']
    assert listings([Cell(cell) for cell in cells]) == ['T = sp.Symbol("T")', cells[1]]


def test_an_inner_function_does_not_call_up_its_namesake():
    outer = "def root():\n    def gap(x):\n        return x - 1\n    return brentq(gap, 0, 2)"
    assert listings([Cell("gap = saw.gap"), Cell(outer)]) == ["", outer]


def test_a_lesson_is_whole_and_an_answer_keeps_its_calculation():
    source = 'values(*((n, longest(n), "m") for n in names))'
    cells = [Cell(source), Cell(source, is_answer=True), Cell("tie(a, f)", whole=True)]
    assert listings(cells) == ["", source, "tie(a, f)"]
