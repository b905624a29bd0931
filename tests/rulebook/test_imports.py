"""`imports` and `extends`."""

import hullrules
from support.bench import figures

BASE = """
    tables: {factor: {rows: {1: 10}}}
    sections:
      - for: vessel
        grade: primary
        source: CODE
        values:
          k: {clause: 1, formula: 2}
          P: {clause: 2, formula: k * factor(1)}
        checks: {low: {clause: 3, require: P <= 25}}
"""


def test_an_import_keeps_its_own_meanings_and_brings_no_checks(bench):
    bench.rulebook(BASE, id="base")
    body = """
        imports: [base.yaml]
        functions: {min: {arguments: [x], formula: x + 100}}
        sections:
          - for: vessel
            grade: convention
            values: {k: {formula: imported.k + 1}, Q: {formula: min(k * P)}}
    """
    result = bench.check(body, "name: x")
    assert (figures(result), result.checks) == ({"k": 3, "P": 20, "Q": 160}, ())
    assert [step.name for step in result.explain("vessel", "Q").steps] == ["base.k", "k", "P", "Q"]


def test_only_some_names_may_be_taken(bench):
    bench.rulebook(BASE, id="base")
    assert figures(bench.check("imports: [{rulebook: base.yaml, only: [P]}]", "name: x")) == {
        "P": 20
    }


def test_an_amendment_reaches_the_formulas_of_its_base(bench):
    bench.rulebook(BASE, id="base")
    body = """
        extends: base.yaml
        sections:
          - for: vessel
            grade: secondary
            values: {k: {replaces: true, clause: A1, formula: 1.5 * imported.k}}
    """
    result = bench.check(body, "name: x")
    assert (figures(result), result.verdict, result.grade) == (
        {"k": 3, "P": 30},
        "fail",
        "secondary",
    )
    assert result.amendments[0].startswith("trial replaces k of base (1, ")
    unmarked = bench.rulebook(body.replace("replaces: true, ", ""))
    whole = hullrules.check(bench.write("v.yaml", "name: x"), unmarked)
    assert whole.verdict == "pass" and "stays in force" in whole.warnings[0].cause


def test_a_trace_says_who_replaced_a_table(bench):
    bench.rulebook(BASE, id="base")
    result = bench.check(
        "extends: base.yaml\ntables: {factor: {replaces: true, rows: {1: 20}}}", "name: x"
    )
    step = result.explain("vessel", "P").steps[-1]
    assert step.value == 40 and "trial replaces factor of base (" in step.notes[-1]
