import json
import pickle

import pytest

import hullrules
from support.bench import HEAD, run, run_json

RULES = """
functions:
  relief:
    arguments: [side]
    cases:
      - {when: side > 500, formula: 0.5}
      - formula: 1
sections:
  - for: vessel
    grade: convention
    inputs:
      L: {from: length_hull}
      B: {from: beam}
    scope: [{require: L <= 24}]
    values:
      width: {unit: m, formula: 'B ?? L / 3'}
      long: {formula: L > 12}
  - for: panels
    inputs: {s: {from: short_side}, t: {from: thickness}}
  - for: stiffeners
    inputs: {s: {from: spacing}}
  - for: [panels, stiffeners]
    grade: convention
    inputs: {zone: {from: zone}}
    values:
      need: {unit: mm, formula: 'relief(s) * relief(2 * s) * (4 if zone == "bottom" else 2)'}
  - for: panels
    grade: convention
    checks:
      thick: {when: zone != "tank", require: t >= need}
"""
PANEL = {"length_hull": "9 m", "zone": "bottom", "short_side": "200 mm", "thickness": "5 mm"}


@pytest.fixture
def rulebook(bench):
    def write(*examples):
        named = [{"name": f"e{n}", "given": PANEL, **each} for n, each in enumerate(examples)]
        return bench.rulebook(f"{RULES}examples: {json.dumps(named)}\n")

    return write


def unreached(*arguments, kind="branch"):
    (tested,) = run_json("test", *arguments)["rulebooks"]
    return [goal["what"] for goal in tested["unreached"] if goal["kind"] == kind]


@pytest.mark.parametrize(
    ("example", "status"),
    [
        ({"expect": {"need": "4", "width": "300 cm", "long": "false", "check:thick": "pass"}}, 0),
        ({"expect": {"panels/1": {"need": "4.003"}, "vessel": {"width": "3"}}}, 0),
        ({"expect": {"need": "4.005"}}, 1),
        ({"expect": {"need": "4.1 +- 0.1"}}, 0),
        ({"expect": {"need": "4.1 ± 1 %"}}, 1),
        ({"expect": {"need": "0.16 +- 0.003 in"}}, 0),
        ({"expect": {"need": "0.16 in +- 0.002"}}, 1),
        ({"expect": {"need": "4.1"}, "tolerance": "3 %"}, 0),
        ({"expect": {"need": "missing"}}, 1),
        ({"expect": {"width": "0"}, "given": {}}, 1),
        ({"expect": {"width": "missing"}, "given": {}}, 0),
        ({"expect": {"long": "true"}}, 1),
        ({"expect": {"thick": "fail"}}, 1),
        ({"verdict": "pass"}, 0),
        ({"verdict": "fail"}, 1),
    ],
)
def test_a_disagreement_exits_1(rulebook, example, status):
    assert run("test", rulebook(example)).exit_code == status


@pytest.mark.parametrize(
    ("example", "words"),
    [
        ({"expect": {"ned": "4"}}, "Did you mean 'need'?"),
        ({"expect": {"need": "4 kg"}}, "kg cannot be converted to mm"),
        ({"expect": {"need": "4,1"}}, "'4,1' is not a number"),
        ({"expect": {"need": "4 +- -1"}}, "below 0"),
        ({"expect": {"check:thick": "passes"}}, "Did you mean 'pass'?"),
        ({"expect": {"panels/A": {"need": "4"}}}, "no 'need' for 'panels/A'"),
        (
            {"expect": {"need": "4"}, "given": {"panels": [{"id": "A"}, {"id": "B"}]}},
            "could belong to",
        ),
        ({"expect": {"width": "4"}, "given": {"zone": "side"}}, "panels or to stiffeners"),
        ({"expect": {"width": "4"}, "given": {"L": "12"}}, "Write length_hull"),
        ({"expect": {"width": "4"}, "given": {"beam": "4 kg"}}, "kg cannot be converted"),
        ({"expect": {"width": "3"}, "basis": "published"}, "need their source"),
        ({"expect": {"width": "3"}, "like": "e0"}, "forms a cycle"),
        ({"expect": {"width": "3"}, "like": "other"}, "no example is named"),
        ({}, "expects nothing"),
    ],
)
def test_a_bad_example_is_refused_with_its_place(rulebook, example, words):
    done = run("test", rulebook(example))
    assert done.exit_code == 2 and words in done.stderr and "trial.yaml:34:" in done.stderr


def test_an_example_starts_from_another_without_changing_it(rulebook):
    path = rulebook(
        {"given": {"length_hull": "9", "beam": "2", "panels": [{"id": "A", "short_side": "9"}]}},
        {
            "like": "e0",
            "given": {"beam": "missing", "panels/B": {"short_side": "300"}, "zone": "side"},
            "expect": {"width": "3", "panels/A": {"need": "2"}, "panels/B": {"need": "1"}},
        },
        {"like": "e0", "given": {}, "expect": {"width": "2", "need": "missing"}},
    )
    assert "5 of 5 figures agree, in 2 examples" in run("test", path).stdout


def test_nothing_to_test_is_no_pass(bench):
    assert run("test", bench.rulebook(RULES)).exit_code == 3
    (bench.folder / "empty").mkdir()
    assert run("test", bench.folder / "empty").exit_code == 2


def test_only_what_leads_to_an_assertion_is_reached_and_each_branch_counts_once(rulebook):
    assert unreached(rulebook({"expect": {"width": "3"}})) == [
        "relief: the case side > 500",
        "relief: the last case",
        "B ?? L / 3, with B known",
        '2, where zone == "bottom" is false',
        '4, where zone == "bottom" is true',
    ]
    path = rulebook({"expect": {"check:thick": "pass"}})
    assert unreached(path, kind="value") == ["width", "long"]
    assert unreached(path, kind="verdict")[1:] == [
        "check:thick: fail",
        "check:thick: not_applicable",
    ]
    assert (run("test", path).exit_code, run("test", path, "--strict").exit_code) == (0, 1)


def test_the_trials_of_a_root_reach_nothing(bench):
    path = bench.rulebook("""
        sections:
          - for: vessel
            grade: convention
            values:
              load: {formula: x if x < 5 else 2 * x - 5}
              x: {formula: 'root(load - 1, 0, 100)'}
        examples: [{name: low, expect: {x: 1}}]
    """)
    assert unreached(path) == ["2 * x - 5, where x < 5 is false"]


def test_a_part_is_covered_through_its_importers_and_does_not_count_against_them(bench):
    part = """
        kind: part
        functions: {pick: {arguments: [x], formula: 1 if x > 0 else 2}}
    """
    path = bench.rulebook(part, "shared")
    assert run("test", path).exit_code == 3
    for name, argument, result in (("up", 1, 1), ("down", -1, 2)):
        user = f"""
            imports: [shared.yaml]
            sections: [{{for: vessel, grade: convention, values: {{y: {{formula: pick({argument})}}}}}}]
            examples: [{{name: one, expect: {{y: {result}}}}}]
        """
        assert unreached(bench.rulebook(user, name)) == []
        assert len(unreached(path)) == (name == "up")


def test_the_folder_of_examples_is_read_by_test_alone(bench):
    folder = bench.write("book/rulebook.yaml", HEAD.format(id="book") + RULES).parent
    bench.write("book/examples/a.yaml", "examples: [{name: base, given: {beam: 2}}]")
    bench.write("book/examples/b.yaml", "examples: [{name: b, like: base, expect: {width: 2}}]")
    assert run("test", folder).exit_code == 0
    bench.write("book/examples/c.yaml", "[")
    assert (run("test", folder).exit_code, run("show", folder).exit_code) == (2, 0)


def test_cases_are_found_beside_a_rulebook_or_by_name(bench):
    path = bench.write("shelf/trial.yaml", HEAD.format(id="trial") + RULES)
    for folder, figure in (("shelf/cases/near", 2), ("elsewhere/far", 3)):
        bench.write(f"{folder}/vessel.yaml", "vessel: {beam: 2}")
        header = "rulebook,subject,name,expected,tolerance,basis"
        bench.write(
            f"{folder}/expected.csv", f"{header}\ntrial,vessel,width,{figure},0.5,published"
        )
    for target in (path, path.parent, path.parent / "cases", path.parent / "cases" / "near"):
        assert "1 of 1 figure agrees (1 published), in 1 case" in run("test", target).stdout
    done = run("test", path, "--cases", bench.folder / "elsewhere")
    assert done.exit_code == 1
    assert "expected.csv:2: vessel width is 2, not 3 +- 0.5 m, in the case 'far'" in done.stdout
    assert "unknown rulebook 'trial'" in run("test", bench.folder / "elsewhere").stderr


def test_rows_for_a_misspelt_rulebook_beside_a_single_file_are_not_passed_over(bench):
    path = bench.write("shelf/trial.yaml", HEAD.format(id="trial") + RULES)
    bench.write("shelf/other.yaml", HEAD.format(id="other") + RULES)
    bench.write("shelf/near/vessel.yaml", "vessel: {beam: 2}")
    rows = [f"{name},vessel,width,2" for name in ("trial", "trail", "other")]
    bench.write("shelf/near/expected.csv", "\n".join(["rulebook,subject,name,expected", *rows]))
    (warning,) = run_json("test", path)["warnings"]
    assert "the rows for trail are not run" in warning["cause"]


def test_what_cannot_be_run_is_in_the_result_and_is_never_a_pass(rulebook):
    found = hullrules.test(rulebook({"expect": {"width": "3"}}, {"expect": {"ned": "4"}}))
    assert (found.verdict, found.exit_status) == ("incomplete", 2)
    assert "Did you mean 'need'?" in str(found.error) and "Did you mean" in found._repr_html_()


def test_a_pickled_result_keeps_its_disagreements(rulebook):
    found = hullrules.test(rulebook({"expect": {"width": "4"}}))
    assert (found.verdict, found.error) == ("fail", None)
    assert "width is 3, not 4" in str(pickle.loads(pickle.dumps(found)))


@pytest.mark.parametrize("paths", [[], None, [3]])
def test_a_bad_argument_is_refused_with_its_fix(paths):
    with pytest.raises(hullrules.HullrulesError) as raised:
        hullrules.test(paths)
    assert raised.value.problems[0].mend
