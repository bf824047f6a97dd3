"""Build the book as one PDF: ``python -m tools.build_pdf``."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tools import ROOT

# Apart from the site's build, with which it shares only the executed notebooks.
TEX = ROOT / "_build" / "print" / "_build" / "latex" / "forestmech.tex"
PDF = ROOT / "_build" / "forestmech.pdf"

PROGRAMS = ("xelatex", "latexmk", "kpsewhich")
# One file from each font family or bundle that a small TeX installation may lack.
TEX_FILES = ("FreeSerif.otf", "lmroman10-regular.otf", "ptmr8r.tfm", "pzdr.tfm", "needspace.sty")

HOW_TO_INSTALL = """\
Debian or Ubuntu:
    sudo apt-get install --no-install-recommends \\
        texlive-xetex texlive-fonts-recommended latexmk fonts-freefont-otf tex-gyre
macOS:
    install MacTeX, https://tug.org/mactex/
Windows:
    install TeX Live with its full scheme, https://tug.org/texlive/
The HTML book needs none of this."""


class BuildError(Exception):
    """A failure whose message tells the reader all there is to know."""


def main() -> int:
    """Build the PDF and return the exit status."""
    try:
        require_tex()
        # A failed build must not leave an older PDF to be taken for its result.
        PDF.unlink(missing_ok=True)
        print("Writing LaTeX, and executing any notebook that is not in the cache ...", flush=True)
        write_latex()
        print("Typesetting ...", flush=True)
        shutil.copyfile(typeset(TEX), PDF)
    except (BuildError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    print(f"Wrote {PDF}")
    return 0


def require_tex() -> None:
    """Raise, saying what to install, unless TeX and the book's fonts are present."""
    missing = [program for program in PROGRAMS if shutil.which(program) is None]
    if not missing:
        missing = [name for name in TEX_FILES if _run(["kpsewhich", name], ROOT).returncode]
    if missing:
        raise BuildError(
            f"The PDF needs TeX and its fonts. Not found: {', '.join(missing)}.\n{HOW_TO_INSTALL}"
        )


def write_latex() -> None:
    """Read every page afresh and write the LaTeX source, with warnings as errors."""
    build = TEX.parent.parent
    shutil.rmtree(build, ignore_errors=True)
    jupyter_book = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()"]
    options = ["--builder", "latex", "--path-output", str(build.parent), "-W", "--keep-going", "-q"]
    result = _run([*jupyter_book, "build", ".", *options], ROOT)
    if result.returncode:
        raise BuildError(f"{result.stdout}\nJupyter Book failed: see above.")


def typeset(tex: Path) -> Path:
    """Run XeLaTeX on a file until its references settle, and return the PDF beside it."""
    options = ["-xelatex", "-interaction=nonstopmode", "-halt-on-error"]
    result = _run(["latexmk", *options, tex.name], tex.parent)
    if result.returncode:
        lines = result.stdout.splitlines()
        # TeX starts an error with "!"; without one, the cause is among latexmk's last words.
        start = next((n for n, line in enumerate(lines) if line.startswith("!")), -30)
        excerpt = "\n".join(lines[start:][:30])
        raise BuildError(f"{excerpt}\nXeLaTeX failed. The whole log is {tex.with_suffix('.log')}")
    return tex.with_suffix(".pdf")


def _run(command: list[str], folder: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command,
        cwd=folder,
        # TeX otherwise breaks its log at 79 columns, in the middle of the warnings we look for.
        env={**os.environ, "max_print_line": "10000", "PYTHONUTF8": "1"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )


if __name__ == "__main__":
    sys.exit(main())
