"""All that a release offered, and every file that it wrote, still works. More may be added."""

import json
from pathlib import Path

import pytest
from released import surface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/surface.json"))
TODAY = {
    "commands": lambda folder: surface.commands(),
    "python": lambda folder: surface.python_api(),
    "rulebooks": lambda folder: surface.rulebooks(),
    "runs": surface.runs,
}


def lost(then, now, path=""):
    """Yield each part of the released description that today's lacks, or has changed."""
    if not isinstance(then, dict):
        yield from [] if then == now else [f"{path}: was {then!r}, is {now!r}"]
        return
    for key, part in then.items():
        yield from lost(part, now[key], f"{path} / {key}") if key in now else [f"{path}: no {key}"]


def released(folder):
    return json.loads((folder / "surface.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("part", TODAY)
@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_nothing_released_is_lost(folder, part):
    then = released(folder)[part]
    assert then and list(lost(then, TODAY[part](folder))) == []


@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_a_released_call_needs_nothing_more(folder):
    then, commands, functions = released(folder), surface.commands(), surface.python_api()
    for name, command in then["commands"].items():
        added = commands[name]["options"].keys() - command["options"].keys()
        assert [flag for flag in added if commands[name]["options"][flag]["required"]] == []
    for name in (name for name in then["python"] if name.islower()):
        added = functions[name].keys() - then["python"][name].keys()
        assert [key for key in added if functions[name][key]["default"] is None] == []


def test_a_loss_would_be_seen():
    then = {"check": {"--all": {"flag": True}, "--rulebook": {}}}
    now = {"check": {"--all": {"flag": False}, "--set": {}}}
    assert list(lost(then, now)) == [
        " / check / --all / flag: was True, is False",
        " / check: no --rulebook",
    ]
