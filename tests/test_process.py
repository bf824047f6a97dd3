"""The command as a process: Ctrl-C, a full disk, and the streams of Windows."""

import codecs
import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from forestmech.cli import main
from forestmech.sheets import _streams, kinds

FULL = Path("/dev/full")
needs_full = pytest.mark.skipif(not FULL.exists(), reason="needs /dev/full")
needs_limits = pytest.mark.skipif(os.name == "nt", reason="needs a limit on the size of a file")

SMALL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
# Press Ctrl-C at the first audited event of this name whose subject has these words.
CTRL_C = """
import signal
def press(event, details):
    if event == {!r} and {!r} in str(details[0]):
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:  # as some libraries do while they are imported
            raise ImportError from None
sys.addaudithook(press)
"""
VARIANTS = "variants", "return-spring", "--count", "1", "--out", "class/set"


@pytest.fixture
def command(tmp_path):
    """Run the command beside a brief, after some Python. Return its status and its errors."""
    (tmp_path / "a.toml").write_text(kinds.starter("knife"), encoding="utf-8")

    def run(*words, first="", stdout=subprocess.DEVNULL, stderr=subprocess.PIPE):
        script = f"import sys, runpy\n{first}\nrunpy.run_module('forestmech', run_name='__main__')"
        line = [sys.executable, "-B", "-c", script, *words]
        done = subprocess.run(line, cwd=tmp_path, stdout=stdout, stderr=stderr)
        return done.returncode, (done.stderr or b"").decode().splitlines()

    return run


@pytest.mark.parametrize(
    ("event", "subject", "words"),
    [
        ("import", "argparse", ("new", "knife")),
        ("import", "numpy", ("verify",)),
        ("import", "pint", ("calc", "a.toml")),
        ("open", ".part", ("calc", "a.toml", "--html", "a.html")),
        ("open", "-2.part", VARIANTS),
    ],
)
@pytest.mark.usefixtures("interruptible")
@pytest.mark.sweep
def test_ctrl_c_ends_in_one_line_and_leaves_nothing(event, subject, words, command, tmp_path):
    said = command(*words, first=CTRL_C.format(event, subject))
    assert said == (130, ["forestmech: interrupted"])
    assert os.listdir(tmp_path) == ["a.toml"]


def test_ctrl_c_gives_a_calling_program_the_same_status(monkeypatch, capsys):
    def interrupted(name):
        raise KeyboardInterrupt

    monkeypatch.setattr(kinds, "starter", interrupted)
    assert (main(["new", "knife"]), capsys.readouterr().err) == (130, "forestmech: interrupted\n")


@needs_full
@pytest.mark.parametrize(
    "words",
    [
        ("new", "knife"),
        ("calc", "a.toml"),
        VARIANTS,
        ("verify", "--json", "formulas"),
        ("--help",),
        ("--version",),
    ],
    ids=lambda words: words[0],
)
@pytest.mark.sweep
def test_full_output_ends_in_one_line(words, command):
    with FULL.open("wb") as full:
        said = command(*words, stdout=full)
    assert said == (2, [f"forestmech: standard output: {os.strerror(errno.ENOSPC)}"])


@needs_full
@pytest.mark.parametrize("words", [("new", "knife"), ("new", "axe")])
def test_status_tells_even_if_errors_cannot_be_written(words, command):
    with FULL.open("wb") as full:
        assert command(*words, stdout=full, stderr=full)[0] == 2


@needs_limits
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_redirected_output_is_not_left_half_written(unbuffered, command, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", unbuffered)
    (tmp_path / "log").write_bytes(b"earlier\n")
    with (tmp_path / "log").open("ab") as log:
        status, errors = command("new", "knife", first=SMALL_DISK, stdout=log)
    assert (status, len(errors)) == (2, 1)
    assert (tmp_path / "log").read_bytes() == b"earlier\n"


@needs_limits
@pytest.mark.parametrize("words", [("calc", "a.toml", "--html", "a.html"), VARIANTS])
@pytest.mark.sweep
def test_disk_that_fills_leaves_nothing(words, command, tmp_path):
    status, errors = command(*words, first=SMALL_DISK)
    assert (status, errors) == (2, [f"forestmech: {words[-1]}: {os.strerror(errno.EFBIG)}"])
    assert os.listdir(tmp_path) == ["a.toml"]


def test_fault_of_the_program_is_not_taken_for_a_failed_check(command):
    broken = "from forestmech.sheets import kinds; kinds.starter = None"
    status, errors = command("new", "knife", first=broken)
    assert (status, errors[0]) == (3, "Traceback (most recent call last):")


def as_powershell_reads(data):
    """Decode a program's output as .NET does: by its mark, or else in the console's code page."""
    return data.decode("utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "cp866")


@pytest.mark.parametrize("text", ["Нож, λ = 30°\n", '{"passed": true}\n'])
def test_powershell_reads_what_was_written(text, monkeypatch):
    monkeypatch.setattr(_streams, "_WINDOWS", True)
    pipe = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", newline="")
    for _ in range(2):
        _streams.write(pipe, text)
    assert as_powershell_reads(pipe.buffer.getvalue()) == 2 * text
    assert pipe.buffer.getvalue().isascii() == text.isascii()


def test_reader_that_stops_early_on_windows_is_no_fault(monkeypatch):
    class ClosedPipe(io.StringIO):
        def flush(self):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(_streams, "_WINDOWS", True)
    monkeypatch.setattr(sys, "stdout", ClosedPipe())
    assert main(["new", "knife"]) == 0
