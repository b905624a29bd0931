import json
import re

import pytest
import yaml
from jsonschema import Draft7Validator

import hullrules
from hullrules.basics.schemas import load_schema
from hullrules.rulebook.library import shipped_rulebooks
from support.bench import run, run_json

SCHEMA = load_schema("rulebook")


def as_an_editor_sees(path):
    return yaml.load(
        path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )


def complaints(document, schema):
    return [f"{e.json_path}: {e.message}" for e in Draft7Validator(schema).iter_errors(document)]


@pytest.mark.parametrize("name", ["my-code", "2026", "no", "x"])
def test_a_new_rulebook_works_wherever_it_is_moved(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("new", name).exit_code == 0
    (tmp_path / "shelf").mkdir()
    folder = (tmp_path / name).rename(tmp_path / "shelf" / "moved")
    monkeypatch.setenv("HULLRULES_PATH", str(folder.parent))
    assert run("lint", name, "--strict").exit_code == 0
    (tested,) = run_json("test", name, "--strict")["rulebooks"]
    assert (tested["verdict"], tested["cases"], tested["unreached"]) == ("pass", 1, [])
    assert f"{name}: An invented rule" in run("rulebooks").stdout
    for path in folder.rglob("*.yaml"):
        line = re.match(r"# yaml-language-server: \$schema=(\S+)", path.read_text(encoding="utf-8"))
        schema = json.loads((path.parent / line[1]).read_text(encoding="utf-8"))
        assert complaints(as_an_editor_sees(path), schema) == []


def test_nothing_is_overwritten(bench):
    mine = bench.write("code/rulebook.yaml", "mine")
    for target in (mine.parent, mine, mine / "below"):
        assert run("new", "code", "--out", target).exit_code == 2
    assert list(bench.folder.rglob("*")) == [mine.parent, mine]
    assert mine.read_text(encoding="utf-8") == "mine"


@pytest.mark.parametrize("name", ["", "../up", "a b", "a\n", ".hidden"])
def test_an_id_is_no_path(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "cannot be a rulebook's id" in run("new", name).stderr
    assert list(tmp_path.iterdir()) == []


def test_the_id_of_another_rulebook_gets_a_warning_and_commands_that_name_the_folder(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    started = hullrules.new("itc-1969")
    assert "is also the id of" in started.warnings[0].cause
    assert "hullrules lint ./itc-1969" in str(started)


@pytest.mark.parametrize(("name", "out"), [(None, "code"), ("code", 3)])
def test_a_bad_argument_is_refused(name, out):
    with pytest.raises(hullrules.HullrulesError, match="cannot be of type"):
        hullrules.new(name, out=out)


def test_every_field_of_the_schema_has_a_description():
    def bare(schema, path):
        inner = [*schema.get("properties", {}).items(), *schema.get("definitions", {}).items()]
        inner += [(key, schema.get(key)) for key in ("items", "additionalProperties")]
        for key, part in inner:
            if isinstance(part, dict) and "$ref" not in part:
                yield from [] if part.get("description") else [f"{path}/{key}"]
                yield from bare(part, f"{path}/{key}")

    assert list(bare(SCHEMA, "")) == []


@pytest.mark.parametrize("folder", shipped_rulebooks().values(), ids=lambda path: path.name)
def test_a_shipped_rulebook_validates_in_an_editor(folder):
    chapter = {"definitions": SCHEMA["definitions"], **SCHEMA["definitions"]["chapter"]}
    for path in folder.rglob("*.yaml"):
        schema = SCHEMA if path.name == "rulebook.yaml" else chapter
        assert complaints(as_an_editor_sees(path), schema) == [], path
