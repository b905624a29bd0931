"""The authors' pages are run as they are written.

A comment before a block says what to do with it: `write`, `append` or `edit` a file; take it as a
`recipe` under the page's `head`; or put it as a `part` into the page's frame in frames/.
A `console` block is run, and `...` in its output stands for anything.
"""

import re
import runpy
import shlex
import textwrap
from pathlib import Path

import pytest

from hullrules.language import forms
from hullrules.language.functions import FUNCTIONS
from support.bench import run
from support.cases import ROOT

DOCS = ROOT / "docs"
FRAMES = ROOT / "tests" / "docs" / "frames"
PAGES = ["tutorial.md", "recipes.md", "authoring.md", "language.md"]
GENERATED = runpy.run_path(str(DOCS / "generate.py"))["PAGES"]
STEP = re.compile(
    r"^<!-- setup: (?P<setup>.*?) -->$"
    r"|^(?:<!-- (?P<verb>\w+)(?:: (?P<name>\S+))? -->\n)?```(?P<kind>\w*)\n(?P<text>.*?)^```$",
    re.MULTILINE | re.DOTALL,
)


def read(path):
    return path.read_text(encoding="utf-8")


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def run_session(text):
    for command, shown in re.findall(r"^\$ hullrules (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        done = run(*shlex.split(command))
        pattern = re.escape(shown).replace(re.escape("...\n"), "(?s:.*)")
        pattern = pattern.replace(re.escape("..."), ".*")
        assert re.fullmatch(pattern, done.stdout.replace("\\", "/")), (command, done.output)
        assert done.exit_code == ("error: " in shown), (command, done.output)


def assert_sound(rulebook, *options):
    for command in (["lint", rulebook, "--strict"], ["test", rulebook, *options]):
        done = run(*command)
        assert done.exit_code == 0, done.output


def edit(path, changes):
    text = read(path)
    for old, new in re.findall(r"^-(.*\n)\+(.*\n)", changes, re.MULTILINE):
        assert text.count(old) == 1
        text = text.replace(old, new)
    write(path, text)


@pytest.mark.parametrize("page", PAGES)
def test_every_example_works_as_written(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    head, parts = "", {}
    for step in STEP.finditer(read(DOCS / page)):
        text, path = step["text"], Path(step["name"] or "recipe.yaml")
        match "setup" if step["setup"] else step["verb"] or step["kind"]:
            case "setup":
                assert run(*shlex.split(step["setup"])[1:]).exit_code == 0
            case "console":
                run_session(text)
            case "write":
                write(path, text)
            case "append":
                write(path, f"{read(path)}\n{text}")
            case "edit":
                edit(path, text)
            case "head":
                head = text
            case "recipe":
                write(path, head + text)
                assert_sound(path, "--strict")
            case "part":
                parts[step["name"]] = text
            case _:
                pytest.fail(f"nothing runs this block:\n{text}")
    for frame in sorted(FRAMES.glob(f"{Path(page).stem}-*.yaml")):
        filled = re.sub(
            r"^( *)# part: (\S+)\n",
            lambda found: textwrap.indent(parts.pop(found[2]), found[1]),
            read(frame),
            flags=re.MULTILINE,
        )
        write(Path(frame.name), filled)
        assert_sound(frame.name)
    assert parts == {}


@pytest.mark.parametrize("page", GENERATED)
def test_a_generated_page_has_not_drifted(page):
    assert read(DOCS / page) == GENERATED[page](), "Run: python docs/generate.py"


def test_the_reference_has_every_function_and_its_examples_hold(bench):
    page = read(DOCS / "functions.md")
    groups = [value for value in vars(forms).values() if isinstance(value, dict)]
    every = [f for group in groups for f in group.values() if isinstance(f, forms.Form)]
    assert [f for f in (*every, *FUNCTIONS.values()) if f"`{f.signature}`" not in page] == []
    examples = re.findall(r"\| `([^`]+)` is (\S+) \|", page)
    assert len(examples) == len(FUNCTIONS)
    agree = " and ".join(f"abs({call} - {figure}) < 0.005" for call, figure in examples)
    assert bench.formula(agree)[0].value is True
