"""Small rulebooks and vessels, written for one test."""

import json
import math
import textwrap

import pytest
from click.testing import CliRunner

import hullrules
from hullrules.commands.main import cli

HEAD = "format: 1\nid: {id}\ntitle: A rulebook for a test\nsources: {{CODE: An invented code}}\n"


def run(*arguments):
    """Run a command in this process; the result has `exit_code`, `stdout` and `stderr`."""
    return CliRunner().invoke(cli, [str(each) for each in arguments], catch_exceptions=False)


def run_json(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)


def same(one, other, closeness=1e-7):
    """Tell whether two figures are close, or two texts, flags or gaps the same."""
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=closeness, abs_tol=1e-9)
    return one == other


def assert_traces_agree(result):
    """Hold a rulebook's compiled results against the interpreter's."""
    for value in result.values:
        step = value.explain(depth=0).steps[-1]
        assert same(step.value, value.value) and step.bound == value.bound, (value, step.value)
    for check in result.checks:
        step = check.explain(depth=0).steps[-1]
        assert (step.value, step.grade) == (check.verdict, check.grade), check
        assert check.verdict != "incomplete" or step.missing == check.missing, check


class Bench:
    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def rulebook(self, body, id="trial"):
        """Write a rulebook from all that follows its four head lines."""
        return self.write(f"{id}.yaml", HEAD.format(id=id) + textwrap.dedent(body).lstrip("\n"))

    def check(self, body, vessel, **options):
        """Return the one rulebook's result, once the two ways through it are seen to agree."""
        book, path = self.rulebook(body), self.write("vessel.yaml", vessel)
        (result,) = hullrules.check(path, book, **options).results
        if not options:
            assert_traces_agree(result)
        return result

    def formula(self, formula, require="true", **inputs):
        """Return the value of a formula of plain numbers, and a check that may read `result`."""
        words = {f"given_{n}": {"type": "number", "title": name} for n, name in enumerate(inputs)}
        section = {
            "for": "vessel",
            "grade": "convention",
            "inputs": {name: {"from": word} for name, word in zip(inputs, words, strict=True)},
            "values": {"result": {"formula": formula}},
            "checks": {"trial": {"require": require}},
        }
        body = f"vocabulary: {json.dumps({'vessel': words})}\nsections: [{json.dumps(section)}]"
        given = {w: v for w, v in zip(words, inputs.values(), strict=True) if v is not None}
        result = self.check(body, json.dumps({"vessel": given}))
        return result.values[0], result.checks[0]

    def problems(self, body):
        """Return the message of a rulebook that does not load, with this folder left out."""
        with pytest.raises(hullrules.HullrulesError) as caught:
            hullrules.load_rulebook(self.rulebook(body))
        return str(caught.value).replace(str(self.folder / "_")[:-1], "")


def figures(result):
    return {value.name: value.value for value in result.values}
