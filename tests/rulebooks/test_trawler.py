"""The example trawler: one vessel file gives what her separate reference cases give."""

import shutil

import pytest

import hullrules
from support.cases import CASES, ROOT, figures_of

TRAWLER = ROOT / "examples" / "trawler"


def figures(folder, rulebook):
    (result,) = hullrules.check(folder / "vessel.yaml", rulebook).results
    return figures_of(result)


@pytest.mark.parametrize(
    ("case", "rulebook"),
    [
        ("trawler-conditions", "dnv-15m-stability"),
        ("trawler-tonnage", "eu-fishing-tonnage"),
        ("trawler-tonnage", "moorsom-1909"),
        ("trawler-freeboard", "icll-1966"),
    ],
)
def test_same_figures_as_the_case(case, rulebook):
    assert figures(TRAWLER, rulebook) == pytest.approx(figures(CASES / case, rulebook))


def test_same_figures_under_the_decree_apart_from_her_loading_conditions():
    merged = figures(TRAWLER, "es-rd-543-2007")
    of_vessel = {key: x for key, x in merged.items() if key[0] == "vessel"}
    separate = figures(CASES / "trawler-freeboard", "es-rd-543-2007")
    for name in "heaviest_load", "has_loads", "has_hydrostatics", "has_cross_curves":
        assert of_vessel.pop(("vessel", name)) != separate.pop(("vessel", name))
    assert of_vessel == pytest.approx(separate)


def test_same_scantlings_at_the_speed_for_which_her_keel_was_sized(tmp_path):
    path = shutil.copytree(TRAWLER, tmp_path / "slower") / "vessel.yaml"
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace("speed: 12 kn", "speed: 10.8 kn"), encoding="utf-8")
    separate = figures(CASES / "trawler-scantlings", "dnv-15m-1983")
    assert figures(path.parent, "dnv-15m-1983") == pytest.approx(separate)


def test_same_plating_at_her_design_speed():
    merged = figures(TRAWLER, "dnv-15m-1983")
    separate = figures(CASES / "trawler-scantlings-12kn", "dnv-15m-1983")
    for subject in "panels/bottom", "panels/keel":
        for name in "t_load", "t_min", "t_req", "check:thickness":
            assert merged[subject, name] == pytest.approx(separate[subject, name])


def test_one_run_shows_her_failures_and_gaps():
    run = hullrules.check(TRAWLER / "vessel.yaml")
    assert {result.rulebook: result.verdict for result in run.results} == {
        "dnv-15m-1983": "fail",
        "dnv-15m-stability": "incomplete",
        "eu-fishing-tonnage": "pass",
        "moorsom-1909": "pass",
        "es-rd-543-2007": "fail",
        "icll-1966": "fail",
    }
    failures = {
        (result.rulebook, check.subject, check.name)
        for result in run.results
        for check in result.checks
        if check.verdict == "fail"
    }
    assert failures == {
        ("dnv-15m-1983", "panels/keel", "thickness"),
        ("es-rd-543-2007", "vessel", "bow_height"),
        ("icll-1966", "vessel", "freeboard"),
        ("icll-1966", "vessel", "bow_height"),
    }
