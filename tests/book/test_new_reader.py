"""Someone who has only the site follows its front page: installs, runs a notebook and looks."""

import ast
import json
import os
import shlex
import shutil
import subprocess
import time
import venv
import zipfile

import nbformat
import pytest
from bs4 import BeautifulSoup
from pypdf import PdfReader

from tests.book.html_checks import SITE, find_chromium
from tools.refresh import BOOK, notebooks

pytestmark = pytest.mark.reader

# `make test` runs the same code in every notebook. These draw, derive, write files and make sheets.
RUN = ["shear_knife", "course_project"]
PATIENCE = 120  # seconds


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return shutil.copytree(SITE, tmp_path_factory.mktemp("reader") / "site")


@pytest.fixture(scope="module")
def front(site):
    return BeautifulSoup((site / "book" / "intro.html").read_bytes(), "html.parser").article


def linked(site, front, suffix):
    links = front.select(f"a[href$='{suffix}']")
    assert len(links) == 1, f"The front page offers no {suffix} file: run `make site`."
    path = (site / "book" / links[0]["href"]).resolve()
    assert path.is_relative_to(site.resolve())
    return path


@pytest.fixture(scope="module")
def folder(site, front):
    desk = site.parent / "desk"
    with zipfile.ZipFile(linked(site, front, ".zip")) as archive:
        archive.extractall(desk)
    (unpacked,) = desk.iterdir()
    return unpacked


@pytest.fixture(scope="module")
def start(front, folder):
    """Install as the front page says, and give a function that starts a program there."""
    venv.create(folder / ".venv", with_pip=True, symlinks=os.name != "nt")
    scripts = folder / ".venv" / ("Scripts" if os.name == "nt" else "bin")
    env = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "JUPYTER"))}
    env |= {f"JUPYTER_{n}_DIR": str(folder.parent / n) for n in ("CONFIG", "DATA", "RUNTIME")}
    env["PATH"] = os.pathsep.join([str(scripts), os.defpath])

    def start(program, *arguments):
        command = [shutil.which(program, path=scripts), *arguments]
        with (folder.parent / "log").open("ab") as log:
            return subprocess.Popen(command, cwd=folder, env=env, stdout=log, stderr=log)

    (install,) = (line for line in front.get_text().splitlines() if line.startswith("pip install"))
    # Constraints install nothing; they keep a new release elsewhere from failing this test.
    pins = ("--no-compile", "--constraint", BOOK.parent / "requirements.txt")
    finish(start(*shlex.split(install), *pins), folder)
    return start


def finish(process, folder):
    assert process.wait() == 0, (folder.parent / "log").read_text(errors="replace")[-3000:]


def named(folder, stem):
    (path,) = (path for path in folder.glob("*.ipynb") if path.stem.partition("_")[2] == stem)
    return path


def results(path):
    outputs = (out for cell in nbformat.read(path, 4).cells for out in cell.get("outputs", []))
    return "".join(out.get("text") or out.data["text/plain"] for out in outputs)


def test_the_front_page_offers_the_whole_book(site, front, folder):
    contents = [
        entry.title for entry in PdfReader(linked(site, front, ".pdf")).outline if "/Title" in entry
    ]
    assert any("Bibliography" in title for title in contents)
    wheel = linked(site, front, ".whl")
    assert (folder / wheel.name).read_bytes() == wheel.read_bytes()
    for source in notebooks():
        assert (
            f"%pip install ./{wheel.name}"
            in nbformat.read(named(folder, source.stem), 4).cells[0].source
        )


def test_every_notebook_finds_what_it_imports(start, folder):
    cells = (cell for path in folder.glob("*.ipynb") for cell in nbformat.read(path, 4).cells)
    imports = {
        ast.unparse(node)
        for cell in cells
        if cell.cell_type == "code"
        for node in ast.walk(ast.parse(cell.source))
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert "import numpy as np" in imports
    finish(start("python", "-c", "\n".join(sorted(imports))), folder)


def test_notebooks_give_the_results_that_they_came_with(start, folder):
    paths, again = [named(folder, stem) for stem in RUN], folder.parent / "again"
    runs = [
        start("jupyter", "nbconvert", "--execute", "--to=notebook", f"--output-dir={again}", path)
        for path in paths
    ]
    for run in runs:
        finish(run, folder)
    for path in paths:
        assert results(again / path.name) == results(path)


@pytest.fixture
def lab_address(start, folder):
    """Start JupyterLab on this machine, and give its address and its token."""
    offline = ("--LabApp.news_url=", "--LabApp.extension_manager=readonly")
    never = "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"
    lab = start("jupyter-lab", "--no-browser", "--allow-root", "--ip=127.0.0.1", *offline, never)
    try:
        deadline = time.monotonic() + PATIENCE
        # It writes this page once it has written its address.
        while not (found := list(folder.parent.glob("RUNTIME/jpserver-*-open.html"))):
            assert lab.poll() is None and time.monotonic() < deadline, "JupyterLab did not start"
            time.sleep(0.2)
        about = found[0].with_name(found[0].name.replace("-open.html", ".json"))
        server = json.loads(about.read_text())
        yield server["url"], server["token"]
    finally:
        lab.terminate()
        lab.wait()


def test_a_notebook_reads_well_in_plain_jupyterlab(lab_address, folder):
    from playwright.sync_api import expect, sync_playwright

    (url, token), path = lab_address, named(folder, "shear_knife")
    stored = nbformat.read(path, 4).cells
    with sync_playwright() as playwright:
        only_here = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=[only_here])
        # JupyterLab draws only the cells that are in view.
        page = browser.new_page(viewport={"width": 1100, "height": 20000})
        page.goto(f"{url}lab/tree/{path.name}?token={token}", timeout=PATIENCE * 1000)
        shown = page.locator(".jp-Notebook")
        tags = sum(cell.source.count(r"\tag{") for cell in stored)
        expect(shown.locator("mjx-labels")).to_have_count(tags, timeout=PATIENCE * 1000)
        expect(shown.get_by_role("heading", name="Solutions")).to_be_visible(
            timeout=PATIENCE * 1000
        )
        expect(shown.get_by_role("heading", name="Solution to").first).to_be_hidden()
        expect(shown.locator("mjx-merror")).to_have_count(0)
        assert shown.locator("img:visible").count() and shown.locator("table:visible").count()
        text = "".join(shown.locator(".jp-RenderedMarkdown:visible").all_inner_texts())
    assert "One cylinder of 160\N{NO-BREAK SPACE}mm" in text
    assert [raw for raw in ("{eval}", ":::", "`", "**", "$") if raw in text] == []
