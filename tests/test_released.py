"""A program written for any release still works. Never edit releases/ to suit a change."""

import importlib
import json
from pathlib import Path

import pytest

from tests import released

RELEASES = {
    path.stem: json.loads(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).with_name("releases").glob("*.json"))
}


def each(what):
    pairs = [(edition, name) for edition, record in RELEASES.items() for name in record[what]]
    return pytest.mark.parametrize(("edition", "name"), pairs)


def find(dotted):
    module, name = f"forestmech.{dotted}".rsplit(".", 1)
    return getattr(importlib.import_module(module), name)


@each("names")
def test_name_keeps_its_parameters_and_needs_no_new_one(edition, name):
    before = set(RELEASES[edition]["names"][name].split())
    now = set(released.described(find(name)))
    assert {word for word in before - now if f"{word}?" not in now} == set()
    # Only a procedure makes a result, so a result may gain fields.
    if ".passed" not in before or ".steps" not in before:
        assert {word for word in now - before if word[0] != "." and word[-1] != "?"} == set()


@each("designs")
def test_brief_opens_without_a_warning_and_keeps_its_checks(edition, name):
    case = RELEASES[edition]["designs"][name]
    result = find(f"{name.rpartition('.')[0]}.design")(find(name)(**case["inputs"]))
    assert {check.name for check in result.checks} >= set(case["checks"])
    assert not result.warnings
