"""A number in a sentence, and an output's metadata, are compared like the output itself."""

import subprocess
import sys

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tools.build_pdf import ROOT
from tools.refresh import refresh


def test_a_number_that_only_prose_or_metadata_holds_fails_when_it_changes(tmp_path):
    path = tmp_path / "sample.ipynb"
    cells = [
        new_code_cell("force = 42"),
        new_markdown_cell("It is {eval}`force`, or {eval}`2 * force` for two."),
        new_code_cell("force = 7"),
        new_markdown_cell("Now it is {eval}`force`."),
        new_code_cell("display('tied', metadata={'force': force})"),
    ]
    nbformat.write(new_notebook(cells=cells), path)
    refresh(path)
    path.write_text(path.read_text().replace("force = 7", "force = 8"))
    options = [
        "-p",
        "tools.executing.nbval_plugin",
        "--nbval",
        "--nbval-current-env",
        "-p",
        "no:cacheprovider",
    ]
    report = subprocess.run(
        [sys.executable, "-m", "pytest", *options, path], cwd=ROOT, capture_output=True, text=True
    ).stdout
    assert "2 failed, 4 passed" in report
    assert "Numbers in passage 3" in report
