"""`solve` gives no limit that is more generous than the checks justify."""

from pathlib import Path

import pytest

from support.bench import run, run_json

FAULTS = Path(__file__).parents[2] / "faults" / "verdicts"
TRAWLER = Path(__file__).parents[3] / "examples" / "trawler-stability" / "vessel.yaml"
PANELS = """
sections:
  - for: panels
    grade: convention
    inputs:
      b: {{from: short_side, unit: mm}}
      t: {{from: thickness, unit: mm}}
      given: {{from: design_pressure, unit: kPa, optional: true}}
    values:
      p: {{unit: kPa, {pressure}}}
    checks:
      strength: {{require: p <= 10 * t}}
  - for: vessel
    grade: convention
    inputs:
      V: {{from: speed, unit: kn}}
"""
TWO_PANELS = """
vessel: {speed: 10}
panels: [{id: A, thickness: 4, design_pressure: 20}, {id: B, thickness: 5}]
"""
LIMITED = """
sections:
  - for: vessel
    grade: convention
    inputs:
      a: {{from: beam}}
      b: {{from: depth}}
    checks:
      plain: {{require: a <= 8}}
      other: {other}
    limits:
      a_max:
        figure: a
        shift: more
        changes: {{a: a + more, b: b - more}}
        lowest: 0
        highest: a + b
        step: 0.5
"""


def solve(*arguments):
    """Return the JSON and the text."""
    return run_json("solve", *arguments), " ".join(run("solve", *arguments).stdout.split())


def on_bench(bench, rulebook, vessel, name, *options):
    path = bench.write("vessel.yaml", vessel)
    return solve(path, "--rulebook", bench.rulebook(rulebook), "--for", name, *options)


def warnings_of(solution):
    return " ".join(f"{each['cause']} {each['mend']}" for each in solution["warnings"])


@pytest.mark.parametrize(
    ("file", "options", "given"),
    [
        ("sound/cruiser.yaml", ["crew_limit"], ["conditions.offset_heel"]),
        ("sound/coaster.yaml", ["conditions.tcg"], ["gz_curves"]),
        ("thickness-under-plies.yaml", ["panels.thickness", "--subject", "panels/B1"], ["plies"]),
        ("sound/launch.yaml", ["panels.freeboard", "--subject", "panels/B1"], []),
    ],
)
def test_a_figure_that_no_check_reads_is_not_said_to_have_no_limit(file, options, given):
    solution, text = solve(FAULTS / file, "--for", *options)
    (row,) = solution["governing"]
    assert (row["value"], row["certain"], row["reads"]) == (None, False, False)
    assert row["given_instead"] == given and row["reason"].startswith("no check reads")
    assert "No check reads this figure" in text and "no limit" not in text.lower()
    assert all(f"given in its place: {name}" in text for name in given)


@pytest.mark.parametrize(
    "pressure",
    [
        "formula: given ?? 2 * V",
        "formula: given if known(given) else 2 * V",
        "cases: [{when: not known(given), formula: 2 * V}, {formula: given}]",
    ],
)
def test_a_subject_that_does_not_read_the_figure_is_named(bench, pressure):
    rulebook = PANELS.format(pressure=pressure)
    solution, text = on_bench(bench, rulebook, TWO_PANELS, "speed")
    uses = [(each["reads"], each["given_instead"], each["value"]) for each in solution["limits"]]
    assert uses == [(False, ["panels.design_pressure"], None), (True, [], 25)]
    assert "At best: at most 25 kn" in text and "Read by strength on panels/A." in text
    assert "the checks of panels/A " in warnings_of(solution)
    solution, text = on_bench(bench, rulebook, TWO_PANELS, "speed", "--subject", "panels/B")
    assert "Limit: at most 25 kn" in text and not solution["warnings"]


def test_to_ask_whether_a_figure_is_given_is_not_to_read_it(bench):
    rulebook = PANELS.format(pressure="formula: 20 if known(V) else 30")
    solution, _ = on_bench(bench, rulebook, TWO_PANELS, "speed")
    assert not solution["governing"][0]["reads"]


def test_passing_everywhere_on_a_given_figure_is_not_having_no_limit(bench):
    rulebook = PANELS.format(pressure="formula: 'min(V, 1) + (given ?? 2 * V)'")
    solution, text = on_bench(bench, rulebook, TWO_PANELS, "speed", "--subject", "panels/A")
    assert solution["governing"][0]["reads"] and not solution["governing"][0]["certain"]
    assert "the checks pass only with what is given" in text


def test_a_row_that_affects_no_check_is_said_to(bench):
    rulebook = "sections: [{for: plies, inputs: {w: {from: areal_mass}}}," + (
        "{for: vessel, grade: convention, inputs: {V: {from: speed}},"
        " checks: {slow: {require: V <= 9}}}]"
    )
    vessel = "materials: [{id: m}]\nplies: [{material: m, areal_mass: 0.45}]"
    solution, text = on_bench(bench, rulebook, vessel, "areal_mass")
    assert "No check reads this figure" in text
    assert "no check of trial reads plies.areal_mass" in warnings_of(solution)


@pytest.mark.parametrize(
    "name",
    [
        "conditions.free_surface_moment",
        "conditions.vcg",
        "conditions.gm",
        "conditions.displacement",
    ],
)
def test_a_given_curve_that_does_not_follow_is_warned_of(name):
    solution, text = solve(FAULTS / "sound" / "coaster.yaml", "--for", name)
    assert "gz_curves" in solution["governing"][0]["given_instead"] and "At best" in text
    assert "does not follow" in warnings_of(solution) and "--for KG_max" in warnings_of(solution)


@pytest.mark.parametrize("name", ["loads.vcg", "loads.mass", "loads.free_surface_moment"])
def test_a_load_does_not_move_a_given_curve(bench, name):
    coaster = (FAULTS / "sound" / "coaster.yaml").read_text(encoding="utf-8")
    for given in ("displacement: 1750, ", "vcg: 3.95, free_surface_moment: 87.5, "):
        coaster = coaster.replace(given, "")
    loads = "loads: [{id: all, mass: 1750, vcg: 3.95, free_surface_moment: 87.5}]"
    solution, _ = solve(bench.write("vessel.yaml", coaster + loads), "--for", name)
    assert "gz_curves" in warnings_of(solution) and not solution["governing"][0]["certain"]


@pytest.mark.parametrize("name", ["conditions.free_surface_moment", "conditions.vcg", "KG_max"])
def test_a_curve_that_follows_is_not_warned_of(bench, name):
    netter = (FAULTS / "sound" / "netter-loads.yaml").read_text(encoding="utf-8")
    assert "km: " in netter
    path = bench.write("vessel.yaml", netter.replace("km: ", "vcg: 1.78, km: "))
    solution, _ = solve(path, "--for", name)
    assert solution["governing"][0]["certain"] and "follow" not in warnings_of(solution)


def test_an_input_that_a_declared_limit_would_move_too_is_warned_of(bench):
    rulebook = LIMITED.format(other="{require: b >= 1}")
    solution, _ = on_bench(bench, rulebook, "vessel: {beam: 4, depth: 6}", "beam")
    assert solution["governing"][0]["given_instead"] == ["vessel.depth"]
    assert "--for a_max" in warnings_of(solution)


def test_limiting_kg_stops_at_a_sure_failure():
    solution, text = solve(TRAWLER, "--for", "KG_max", "--subject", "conditions/departure")
    (row,) = solution["governing"]
    assert (row["check"], row["certain"], row["beyond"]) == ("gz_40_65", False, "fail")
    assert row["value"] == pytest.approx(1.4205, abs=5e-4)
    assert "At best: at most 1.42 m, governed by gz_40_65." in text
    own = {each["check"]: each["value"] for each in solution["limits"]}
    assert own["gz_40_65"] is None and own["angle_gz_max"] == pytest.approx(1.5385, abs=5e-4)


@pytest.mark.parametrize(
    ("other", "value", "certain"),
    [
        ("{require: a <= 6 and sqrt(-1) > 0}", 6, False),  # undecided, then failing
        ("{require: a <= 6 and sqrt(5 - a) >= 0}", 6, False),  # passing, undecided, then failing
        ("{require: a <= 3 and sqrt(-1) > 0}", 3, False),  # failing today
        ("{when: a > 6, require: false}", 6, True),  # it starts to apply
        ("{require: a >= 2 and sqrt(-1) > 0}", 8, False),  # a failure below today is not passed
        ("{require: a >= 9}", None, False),
        ("{require: false}", None, False),
    ],
)
def test_a_declared_limit_never_lies_past_a_failure(bench, other, value, certain):
    solution, _ = on_bench(
        bench, LIMITED.format(other=other), "vessel: {beam: 4, depth: 6}", "a_max"
    )
    (row,) = solution["governing"]
    assert (row["value"], row["certain"], solution["limits"][0]["value"]) == (value, certain, 8)


@pytest.mark.parametrize(
    ("other", "value"),
    [("{require: false}", None), ("{require: false, scope: [{require: a > 6}]}", 6)],
)
def test_the_limit_of_an_input_never_lies_at_a_failure(bench, other, value):
    solution, text = on_bench(bench, LIMITED.format(other=other), "vessel: {beam: 4}", "beam")
    assert (solution["governing"][0]["value"], solution["limits"][0]["value"]) == (value, 8)
    assert ("Fails throughout: other." in text) == (value is None)


DOUBTING = """
vocabulary:
  panels:
    duty: {type: number, title: Duty, usual: [{min: 1, max: 100}]}
    spare: {type: number, title: Spare, usual: [{max: 100}]}
sections:
  - for: panels
    grade: convention
    inputs:
      duty: {from: duty}
      spare: {from: spare, optional: true}
      t_given: {from: thickness, unit: mm}
      gauged: {from: camber, unit: mm, optional: true}
      b: {from: short_side, unit: mm}
    values:
      t: {unit: mm, formula: t_given}
    checks:
      strength: {require: duty * b <= 1000 * t}
    doubts:
      thinner: {about: gauged, when: gauged < t, unused: true, instead: {t: gauged}, cause: thinner}
      narrow: {about: t_given, when: t_given > b, cause: thicker than it is wide}
    qualifications:
      always: {when: true, text: This is a trial}
"""


def in_doubt(bench, cells, name="panels.short_side", more=""):
    panel = {"id": "A", "duty": 10, "thickness": 5, "short_side": 300} | cells
    vessel = f"panels: [{panel}, {{id: B, duty: 10, thickness: 5, short_side: 300}}]\n{more}"
    arguments = bench.write("vessel.yaml", vessel), "--rulebook", bench.rulebook(DOUBTING)
    return run("solve", *arguments, "--for", name).exit_code, *solve(*arguments, "--for", name)


@pytest.mark.parametrize(
    ("cells", "doubted"), [({"duty": 0.5}, "panels.duty"), ({"camber": 2}, "panels.camber")]
)
def test_a_limit_that_rests_on_a_doubt_is_incomplete(bench, cells, doubted):
    status, solution, text = in_doubt(bench, cells)
    found = [(row["doubted"], row["certain"]) for row in solution["governing"]]
    assert (status, found) == (0, [([doubted], False), ([], True)])
    assert solution["limits"][0]["doubted"] == [doubted] and solution["warnings"]
    assert [doubt["subject"] for doubt in solution["results"][0]["doubts"]] == ["panels/A"]
    assert f"INCOMPLETE: there is doubt about {doubted}." in text and "In doubt: " in text


@pytest.mark.parametrize(
    ("cells", "name", "more"),
    [
        ({"duty": 0.5}, "panels.duty", ""),  # the very figure that is varied
        ({"short_side": 0.3}, "panels.short_side", ""),  # which here casts doubt on another
        ({"spare": 500}, "panels.short_side", ""),  # a figure that no check reads
        ({"duty": 0.5}, "panels.short_side", "confirmed: {panels/A.duty: Measured}"),
    ],
)
def test_other_doubts_spoil_no_limit(bench, cells, name, more):
    status, solution, text = in_doubt(bench, cells, name, more)
    assert (status, solution["governing"][0]["certain"]) == (0, True)
    assert solution["results"][0]["doubts"] and "doubt" not in text
    assert ("panels/A.duty is confirmed: Measured" in text) == bool(more)


def test_a_pass_is_shown_with_its_qualifications(bench):
    _, solution, text = in_doubt(bench, {})
    assert solution["results"][0]["qualifications"][0].startswith("This is a trial")
    assert "The vessel as given: pass, 1 qualification." in text


def test_a_declared_limit_rests_on_doubts_too():
    result = run("solve", FAULTS / "wind-pressure-in-kpa.yaml", "--for", "KG_max")
    assert result.exit_code == 0 and "INCOMPLETE: there is doubt about" in result.stdout


def test_a_stray_row_of_a_fleet_puts_a_limit_in_doubt():
    options = "--vessel", "Heron", "--rulebook", "iso-12215-5-2008", "--for", "speed"
    result = run("solve", FAULTS / "fleet", *options)
    assert result.exit_code == 0 and "In doubt: at most" in result.stdout
