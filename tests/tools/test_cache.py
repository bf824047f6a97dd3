"""A build runs only what changed, and never shows an output that is out of date."""

import os
import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from bs4 import BeautifulSoup
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from tools.build_pdf import ROOT
from tools.executing.cache import fingerprint

SHOWN = "default::DeprecationWarning,default::PendingDeprecationWarning"
CONTENTS = """\
format: jb-book
root: book/intro
options: {numbered: 2}
chapters:
  - file: book/sums
  - file: book/quoting
  - file: book/appendix/glossary
  - file: book/appendix/reference
  - file: book/imprint
"""


def test_a_fingerprint_follows_every_file_but_not_compiled_ones(tmp_path):
    (tmp_path / "__pycache__").mkdir()
    (tmp_path / "model.py").write_text("a = 1")
    first = fingerprint([tmp_path])
    (tmp_path / "__pycache__" / "model.pyc").write_text("anything")
    assert fingerprint([tmp_path]) == first
    (tmp_path / "model.py").write_text("a = 2")
    second = fingerprint([tmp_path])
    (tmp_path / "model.py").rename(tmp_path / "other.py")
    assert len({first, second, fingerprint([tmp_path])}) == 3


class Sample:
    """A small book with the project's settings and its own copy of the library."""

    def __init__(self, root):
        self.root, self.runs = root, root / "runs.txt"
        for name in ("src", "tools", "book/_static"):
            shutil.copytree(ROOT / name, root / name)
        for name in ("_config.yml", "pyproject.toml", "requirements.txt"):
            shutil.copy(ROOT / name, root)
        (root / "book/appendix").mkdir()
        (root / "_toc.yml").write_text(CONTENTS)
        (root / "book/intro.md").write_text("# Sample\n")
        (root / "book/quoting.md").write_text("# Quoting\n\nSee {eq}`eq-last`.\n")
        (root / "book/appendix/glossary.md").write_text("---\nchapter: A\n---\n# Glossary\n")
        (root / "book/appendix/reference.md").write_text("---\nchapter: B\n---\n# Reference\n")
        (root / "book/imprint.md").write_text("# Imprint\n")
        (root / "src/forestmech/answer.py").write_text("VALUE = '2.50'")
        self.write("It is {eval}`VALUE`.")

    def write(self, prose):
        code = f"from forestmech.answer import VALUE\nopen({str(self.runs)!r}, 'a').write('x');"
        cells = [
            new_markdown_cell("# Sums"),
            new_code_cell(code, outputs=[new_output("stream", text="stale")]),
            new_markdown_cell(f"{prose}\n\n$$ a = b $$ (eq-last)"),
        ]
        kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
        notebook = new_notebook(cells=cells, metadata={"kernelspec": kernel})
        nbformat.write(notebook, self.root / "book/sums.ipynb")

    def build(self, *options):
        """Build, and return how often the notebook has run in all."""
        command = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()"]
        done = subprocess.run(
            [*command, "build", ".", "-W", "-q", *options],
            cwd=self.root,
            env=os.environ | {"PYTHONPATH": str(self.root / "src"), "PYTHONWARNINGS": SHOWN},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        assert re.findall(r".*tools.*\.py:\d+: (?:RemovedIn|\w*Deprecation).*", done.stderr) == []
        return len(self.runs.read_text())

    def page(self, name):
        return self.root / "_build/html/book" / f"{name}.html"

    def text(self, name):
        return BeautifulSoup(self.page(name).read_text("utf-8"), "html.parser").article.get_text()


@pytest.mark.html
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
@pytest.mark.parametrize(("switch", "forks"), [("1", "2"), ("0", "0")])
def test_a_build_forks_its_readers_and_their_kernels_unless_told_not_to(
    tmp_path, monkeypatch, switch, forks
):
    monkeypatch.setenv("FORESTMECH_FORK", switch)
    book = Sample(tmp_path)
    book.write(
        "Forked {eval}`len(__import__('multiprocessing').current_process()._identity)` times."
    )
    book.build()
    assert f"Forked {forks} times." in book.text("sums")


@pytest.mark.html
def test_what_each_kind_of_edit_rebuilds(tmp_path):
    book = Sample(tmp_path)
    assert book.build() == 1
    assert "It is 2.50." in book.text("sums")
    assert "stale" not in book.text("sums")
    assert book.build("--builder", "latex", "--path-output", "_build/print") == 1

    written = book.page("appendix/glossary").stat().st_mtime_ns
    book.write("It is still {eval}`VALUE`.")
    assert book.build() == 1
    assert "It is still 2.50." in book.text("sums")
    assert book.page("appendix/glossary").stat().st_mtime_ns == written

    book.write("$$ c = d $$ (eq-first)\n\nIt is {eval}`VALUE * 2`.")
    assert book.build() == 2
    assert "It is 2.502.50." in book.text("sums")
    assert "See (1.2)" in book.text("quoting")

    (tmp_path / "src/forestmech/answer.py").write_text("VALUE = 300")
    assert book.build() == 3
    assert "It is 600." in book.text("sums")

    with (tmp_path / "requirements.txt").open("a") as pins:
        pins.write("another==1.0\n")
    assert book.build() == 4
