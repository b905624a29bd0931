"""Records of vessels that have no file to store: dicts, and vessels with figures that were set."""

import json

import pytest

import hullrules
from hullrules.api.vessels import open_job
from hullrules.results.checking import check_job
from hullrules.tools.seal import digest_of
from support.cases import CASES

RULEBOOK = """
vocabulary:
  panels: {duty: {type: number, title: Duty, usual: [{max: 10}]}}
sections:
  - for: panels
    grade: convention
    inputs: {duty: {from: duty}, t: {from: thickness, unit: mm}}
    checks: {thickness: {require: t >= duty / 10}}
"""
OTHER = """
vocabulary:
  panels: {twin: {type: reference, refers_to: panels, title: Twin}}
sections:
  - for: panels
    grade: convention
    inputs: {t: {from: thickness, unit: mm}}
    checks: {thickness: {require: t >= 5}}
"""
VESSEL = {
    "name": "Launch",
    "rulebooks": ["trial.yaml"],
    "panels": [
        {"id": "A", "duty": 20, "thickness": 8.125},
        {"id": "B", "duty": 30, "thickness": 8},
    ],
    "confirmed": {"panels/A.duty": "Asked for", "panels/B.duty": "Asked for too"},
}


@pytest.fixture
def vessel(bench, monkeypatch):
    monkeypatch.chdir(bench.folder)
    bench.rulebook(RULEBOOK)
    return bench.write("vessel.json", json.dumps(VESSEL))


def sealed(vessel, *rulebooks, **options):
    """Return the result and the record's figures, after making sure that the record verifies."""
    result = hullrules.seal(vessel, "record.json", rulebooks, **options)
    found = hullrules.verify("record.json", digest=result.digest)
    assert (found.replays, found.cautions, found.verdict) == (True, (), result.verdict)
    job = open_job(vessel, rulebooks, **options)
    assert digest_of(job, check_job(job)) == result.digest
    rows = json.loads(result.file.read_text(encoding="utf-8"))["figures"]
    return result, {row["subject"]: row["given"] for row in rows}


def test_a_dict_is_stored_as_its_figures(vessel):
    result, figures = sealed(VESSEL)
    of_file, figures_of_file = sealed(vessel)
    assert (result.verdict, figures) == ("pass", figures_of_file)
    assert result.digest != of_file.digest and "not its files" in result.warnings[-1].cause


@pytest.mark.parametrize(("thickness", "verdict"), [(1, "fail"), (8, "pass"), (None, "incomplete")])
def test_a_figure_that_was_set_is_stored_and_changes_the_digest(vessel, thickness, verdict):
    result, figures = sealed(vessel, set={"panels/B.thickness": thickness})
    assert (result.verdict, figures["panels/B"].get("thickness")) == (verdict, thickness)
    assert result.digest != sealed(vessel)[0].digest and "Set for this run" in str(result)


def test_the_confirmation_of_a_figure_that_was_set_is_not_stored(vessel):
    result, figures = sealed(vessel, set={"panels/A.duty": 25})
    reasons = [row["reason"] for subject, row in figures.items() if subject.startswith("confirmed")]
    assert (result.verdict, reasons) == ("incomplete", ["Asked for too"])


def test_names_that_no_checked_rulebook_defines_are_left_out(bench, vessel):
    result, figures = sealed(VESSEL, bench.rulebook(OTHER, "other"))
    assert (result.verdict, figures["panels/A"]) == ("pass", {"thickness": 8.125})


def test_a_reference_that_only_the_second_rulebook_defines_is_stored(bench, vessel):
    rulebooks = "trial.yaml", bench.rulebook(OTHER, "other")
    result, _ = sealed(vessel, *rulebooks, set={"panels/A.twin": "B"})
    assert r"\"twin\": \"B\"" in result.file.read_text(encoding="utf-8")


@pytest.mark.parametrize("case", ["cruiser-14m", "trawler-conditions"])
def test_a_real_vessel_keeps_its_verdicts_when_a_figure_is_set(case, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    vessel, options = CASES / case / "vessel.yaml", {"set": {"speed": 11}}
    result, _ = sealed(vessel, **options)
    stored = json.loads(result.file.read_text(encoding="utf-8"))["results"]
    assert [(c["verdict"], c["actual"]) for each in stored for c in each["checks"]] == [
        (c.verdict, c.actual)
        for each in hullrules.check(vessel, **options).results
        for c in each.checks
    ]


@pytest.mark.parametrize(
    "call",
    [
        lambda: hullrules.seal(VESSEL, None),
        lambda: hullrules.seal(VESSEL, "r.json", min_grade="best"),
        lambda: hullrules.seal("vessel.json", "vessel.json", set={"speed": 3}),
        lambda: hullrules.verify({}),
        lambda: hullrules.verify("vessel.json", digest=b"0" * 64),
    ],
)
def test_a_bad_argument_is_refused_with_its_fix(vessel, call):
    with pytest.raises(hullrules.HullrulesError) as raised:
        call()
    assert (
        raised.value.problems[0].mend and json.loads(vessel.read_text(encoding="utf-8")) == VESSEL
    )
