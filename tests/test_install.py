"""The package installs into an empty environment and works away from the repository."""

import json
import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import pytest

from forestmech.verification import ledger

pytestmark = pytest.mark.install

ROOT = Path(__file__).resolve().parent.parent
SCRIPTS = "Scripts" if os.name == "nt" else "bin"
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")
TOOLS = {"ipykernel", "ipython", "jupyter-book", "jupyterlab", "myst-nb", "sphinx"}
TOOLS |= {"mypy", "nbval", "playwright", "pypdf", "pytest", "ruff", "moorpy", "openturns"}
FIELDS = {"source", "place", "quantity", "printed", "computed", "unit", "verdict"}


def run(*command, cwd):
    # PYTHONPATH could supply a module that the installed package lacks.
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    result = subprocess.run(command, cwd=cwd, env=env, capture_output=True)
    assert result.returncode == 0, (result.stdout + result.stderr).decode(errors="replace")
    return result.stdout.decode("utf-8-sig")


def installed(folder, *requirements, constraints=ROOT / "requirements.txt"):
    """Install into a new environment, and give its scripts folder."""
    venv.create(folder / "venv", symlinks=os.name != "nt")
    # Constraints install nothing; they keep a new release elsewhere from failing this test.
    options = ("--no-compile", "--constraint", constraints)
    run(*PIP, "--python", folder / "venv", "install", *options, *requirements, cwd=folder)
    return folder / "venv" / SCRIPTS


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("build")
    run(*PIP, "wheel", "--no-deps", ROOT, cwd=folder)
    (built,) = folder.glob("forestmech-*.whl")
    return built


@pytest.fixture(scope="module", params=["wheel", "git"])
def scripts(request, tmp_path_factory, wheel):
    """Install the working tree as a wheel, or the last commit by URL."""
    source = wheel if request.param == "wheel" else f"git+{ROOT.as_uri()}"
    return installed(tmp_path_factory.mktemp(request.param), source)


def test_verify_prints_the_ledger(scripts, tmp_path):
    assert "Assembled radius" in run(scripts / "forestmech", "verify", cwd=tmp_path)


def test_verify_prints_every_row_as_json(scripts, tmp_path):
    rows = json.loads(run(scripts / "forestmech", "verify", "--json", cwd=tmp_path))
    assert [row["key"] for row in rows] == [row.key for row in ledger.rows()]
    assert all(row.keys() >= FIELDS for row in rows)


def test_a_starter_brief_makes_a_sheet(scripts, tmp_path):
    brief = run(scripts / "forestmech", "new", "knife", cwd=tmp_path)
    (tmp_path / "knife.toml").write_bytes(brief.encode())
    run(scripts / "forestmech", "calc", "knife.toml", "--html", "knife.html", cwd=tmp_path)
    assert "<math" in (tmp_path / "knife.html").read_text(encoding="utf-8")


def test_book_and_test_tools_are_not_installed(scripts, tmp_path):
    listing = run(*PIP, "--python", scripts.parent, "list", "--format=json", cwd=tmp_path)
    names = {package["name"].lower().replace("_", "-") for package in json.loads(listing)}
    assert "forestmech" in names
    assert names & TOOLS == set()


def test_every_command_works_with_the_oldest_dependencies(wheel, tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    if project["requires-python"] != ">={}.{}".format(*sys.version_info):
        pytest.skip("the oldest dependencies have wheels only for the oldest Python")
    oldest = dict(requirement.split(">=") for requirement in project["dependencies"])
    pins = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    pins = [pin for pin in pins if pin.partition("==")[0] not in oldest]
    pins += [f"{name}=={bound}" for name, bound in oldest.items()]
    (tmp_path / "oldest.txt").write_text("\n".join(pins), encoding="utf-8")
    command = installed(tmp_path, wheel, constraints=tmp_path / "oldest.txt") / "forestmech"

    for kind in ("knife", "skyline"):
        (tmp_path / "brief.toml").write_bytes(run(command, "new", kind, cwd=tmp_path).encode())
        run(command, "calc", "brief.toml", "--html", "sheet.html", cwd=tmp_path)
        sheet = (tmp_path / "sheet.html").read_text(encoding="utf-8")
        assert "<math" in sheet and "<img" in sheet
    run(command, "variants", "return-spring", "--count", "2", "--out", "set", cwd=tmp_path)
    assert (tmp_path / "set" / "answers.xlsx").stat().st_size
    # Its status is 0 only if every row of the ledger still holds.
    assert "Assembled radius" in run(command, "verify", cwd=tmp_path)


SYSTEMS = [
    f"{processor}-{system}"
    for processor in ("x86_64", "aarch64")
    for system in ("manylinux_2_28", "pc-windows-msvc", "apple-darwin")
]
PYTHONS = ("3.11", "3.14")
# The README says so.
NEEDS_A_COMPILER = {("aarch64-pc-windows-msvc", "3.11")}


@pytest.mark.parametrize("python", PYTHONS)
@pytest.mark.parametrize("system", SYSTEMS)
def test_book_and_tests_install_from_wheels_and_without_the_peers(system, python):
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--no-annotate"]
    command += [
        "--extra=test",
        "--extra=lint",
        "--constraint=requirements.txt",
        "--only-binary=:all:",
    ]
    command += [f"--python-platform={system}", f"--python-version={python}"]
    env = os.environ | {"MACOSX_DEPLOYMENT_TARGET": "13.0", "UV_SYSTEM_CERTS": "1"}
    found = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True)
    assert bool(found.returncode) == ((system, python) in NEEDS_A_COMPILER), found.stderr
    if not found.returncode:
        pins = (ROOT / "requirements.txt").read_text(encoding="utf-8").split()
        wanted = {line for line in found.stdout.splitlines() if not line.startswith("#")}
        assert wanted <= set(pins)
        names = {line.partition("==")[0] for line in wanted}
        assert names & {"jupyter-book", "moorpy", "openturns", "playwright"} == {"jupyter-book"}
