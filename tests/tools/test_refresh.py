"""Refreshing stores new results, leaves no noise, and loses nothing on failure."""

import errno
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tools.executing.kernels import may_fork
from tools.refresh import main, refresh

PICTURE = """
from forestmech.figures.page import drawing
with drawing("A bar.", height=0.5) as figure:
    figure.sketch((0, 0, 1, 1), -1 - 1j, 2 + 1j).bar(0, 1)
figure
"""


def saved(folder, *cells):
    path = folder / "sample.ipynb"
    nbformat.write(new_notebook(cells=list(cells)), path)
    return path


def test_second_refresh_changes_nothing(tmp_path):
    path = saved(
        tmp_path,
        new_code_cell("x = 6 * 7\nx"),
        new_markdown_cell("{eval}`x`"),
        new_code_cell(PICTURE),
    )
    assert refresh(path)
    first = path.read_bytes()
    number, prose, picture = nbformat.read(path, 4).cells
    assert number.outputs[0].data["text/plain"] == "42"
    assert prose.metadata.user_expressions[0]["result"]["data"]["text/plain"] == "42"
    assert picture.outputs[0].data == {"text/plain": "A bar."}
    assert not refresh(path)
    assert path.read_bytes() == first


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (new_code_cell("1 / 0"), "cell 1: ZeroDivisionError"),
        (new_markdown_cell("{eval}`y`"), "'y'"),
    ],
)
def test_failure_names_its_cause_and_keeps_the_file(tmp_path, capsys, cell, cause):
    path = saved(tmp_path, cell)
    before = path.read_bytes()
    assert main([str(path)]) == 1
    assert cause in capsys.readouterr().err
    assert path.read_bytes() == before


@pytest.mark.parametrize("content", [b"", b"[]", b"{}", b"\xff\xfe{", b'{"nbformat": 4}'])
def test_a_file_that_is_no_notebook_is_refused(tmp_path, capsys, content):
    path = tmp_path / "broken.ipynb"
    path.write_bytes(content)
    assert main([str(path)]) == 1
    assert "cannot be read as a notebook" in capsys.readouterr().err


def test_front_matter_survives_and_other_metadata_does_not(tmp_path):
    path = tmp_path / "appendix.ipynb"
    nbformat.write(new_notebook(metadata={"chapter": "A", "widgets": {}}), path)
    refresh(path)
    metadata = nbformat.read(path, 4).metadata
    assert (metadata["chapter"], "widgets" in metadata) == ("A", False)


def test_full_disk_keeps_the_notebook(tmp_path, capsys, monkeypatch):
    def half_written(path, data):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    path = saved(tmp_path)
    before = path.read_bytes()
    monkeypatch.setattr(Path, "write_bytes", half_written)
    assert main([str(path)]) == 1
    assert "cannot be saved: No space left" in capsys.readouterr().err
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [before]


@pytest.mark.parametrize(
    ("platform", "switch", "forks"),
    [("linux", "", True), ("linux", "0", False), ("darwin", "1", False), ("win32", "1", False)],
)
def test_only_linux_forks(monkeypatch, platform, switch, forks):
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setenv("FORESTMECH_FORK", switch)
    assert may_fork() is forks


@pytest.mark.skipif(not may_fork(), reason="kernels are not forked here")
def test_forked_kernel_starts_with_the_library_and_without_an_earlier_notebooks_state(tmp_path):
    look = "import sys\n'forestmech.skyline' in sys.modules, hasattr(sys, 'mark')"
    path = saved(tmp_path, new_code_cell(look), new_code_cell("sys.mark = 1"))
    assert main([str(path)] * 2) == 0
    assert nbformat.read(path, 4).cells[0].outputs[0].data["text/plain"] == "(True, False)"


# Make pyzmq take this system's event loop for that of Windows.
AS_ON_WINDOWS = """
import asyncio, sys, zmq.asyncio
vars(asyncio).setdefault("ProactorEventLoop", asyncio.SelectorEventLoop)
zmq.asyncio._get_selector = zmq.asyncio._get_selector_windows
from tools.refresh import main
sys.exit(main(sys.argv[1:]) or not zmq.asyncio._selectors)
"""


def test_event_loop_of_windows_draws_no_warning(tmp_path):
    path = saved(tmp_path, new_code_cell("6 * 7"))
    line = [sys.executable, "-W", "error::RuntimeWarning", "-c", AS_ON_WINDOWS, path]
    # The warning, as an error, would leave the client waiting for ever.
    done = subprocess.run(line, cwd=Path(__file__).parents[2], capture_output=True, timeout=120)
    assert done.returncode == 0, done.stderr.decode()
    assert nbformat.read(path, 4).cells[0].outputs[0].data["text/plain"] == "42"
