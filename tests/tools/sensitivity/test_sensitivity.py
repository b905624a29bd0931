"""Derivatives, compared with finite differences of whole checks by the compiled code."""

import math
from dataclasses import replace

import pytest

import hullrules
from hullrules.inputs.dataset import Dataset
from hullrules.language.functions import ARITHMETIC
from hullrules.results.checking import check_job
from hullrules.results.explain import Explainer
from hullrules.results.job import load_job
from hullrules.tools.sensitivity.partials import SMOOTH, STEPPED
from hullrules.tools.sensitivity.ranking import rank_inputs
from support.bench import Bench, run, run_json
from support.cases import CASES

RULEBOOK = """
vocabulary:
  vessel:
    p: {type: number, unit: m, title: One figure}
    q: {type: number, unit: kg/m^2, title: Another}
    naught: {type: number, unit: m, title: One that is 0}
    spare: {type: number, title: One that is not given}
    absent: {type: number, title: One that has no default}
tables:
  line: {grade: convention, points: [[0, 0], [1, 2], [3, 3]], outside: hold}
  steps: {grade: convention, edges: up_to, bands: [[1, 4], [inf, 6]]}
functions:
  twice: {grade: convention, arguments: [n], formula: n + n}
sections:
  - for: vessel
    grade: convention
    inputs:
      a: {from: p}
      a_mm: {from: p, unit: mm}
      b: {from: q}
      z: {from: naught}
      d: {from: spare, default: 2}
      gone: {from: absent}
    values:
      waves: {formula: 'sin(40 * a) + cos(9 * b) * tan(20 * a) + atan2(a, -b) + rad(a) * deg(b)'}
      arcs: {formula: asin(a / 2) * acos(1 / b) + atan(a * b)}
      powers: {formula: a^b + sqrt(b) * exp(-a) + ln(a) / log10(b) + abs(a - b) + z^2 + z^b}
      limits: {formula: 'min(a, b) + 2 * max(a, b) + clamp(a, b, 9) + clamp(b, 0, a) + floor(a)'}
      branches: {formula: (a if b > 9 else b^2) + (gone ?? twice(a)) * (a ?? b)}
      tables: {formula: line(a) * line(b) + line(a * 9) + steps(a) * b}
      two_units: {unit: m, formula: a * a_mm + 3 * z}
      sums:
        formula: >-
          sum(w * a over plies where w > 1) + mean(w^2 over plies) + simpson(w * b over plies)
          + max(w over plies) * min(w over plies) + first(w over plies) - last(w^3 over plies)
          + count(plies)
      cubed: {formula: unknown^3 * a}
      unknown: {formula: 'root(cubed + unknown - b, 0, 9)'}
      again: {formula: 'what_if(unknown * a, a = a * b)'}
      tie: {formula: 'max(a, 0.7)'}
      knot: {formula: line(a / 0.7)}
      steep: {formula: sqrt(z) + a}
      nothing: {formula: 5 * z + (a - 0.7)}
      defaulted: {formula: d * a}
      lacking: {formula: gone * a}
      flag: {formula: a > b}
    checks:
      used: {require: b >= a^2}
      at_most: {require: a * a <= b}
      margin: {unit: m, require: a - b >= 1}
      range: {require: 0 <= a <= b}
      idle: {when: a > b, require: a > 0}
  - for: materials
    grade: convention
    inputs: {f: {from: fibre_content}}
    values: {strength: {formula: f^2 * b}}
  - for: plies
    grade: convention
    inputs: {w: {from: areal_mass}, material: {from: material}}
    values: {load: {formula: w * material.strength}}
  - for: gz_curves
    grade: convention
    inputs: {heel: {from: heel}, gz: {from: gz}}
    values: {lowered: {formula: gz - a * sin(heel) / 10}}
  - for: conditions
    grade: convention
    curves:
      GZ: {variable: phi, fit: spline, over: gz_curves, x: heel, y: lowered, origin: 0}
    values:
      asked: {formula: 'area(GZ, 0, 30 * a) + GZ(9 * b) + rises(GZ, a * cos(phi) / 5, 0) + 2 * z'}
"""
VESSEL = """
rulebooks: [trial.yaml]
vessel: {p: 0.7, q: 2.3, naught: 0}
materials: [{id: hull, fibre_content: 0.4}]
plies:
  - {material: hull, areal_mass: 0.6}
  - {material: hull, areal_mass: 1.7}
  - {material: hull, areal_mass: 1.2}
conditions: [{id: full}]
gz_curves:
  - {condition: full, heel: 10, gz: 0.1}
  - {condition: full, heel: 20, gz: 0.24}
  - {condition: full, heel: 30, gz: 0.33}
  - {condition: full, heel: 40, gz: 0.35}
"""


@pytest.fixture(scope="module")
def vessel(tmp_path_factory):
    bench = Bench(tmp_path_factory.mktemp("sensitivity"))
    bench.rulebook(RULEBOOK)
    return bench.write("vessel.yaml", VESSEL)


def figure_with(job, found, table, name, row, step):
    """Check the vessel again with one input moved, and return the figure."""
    rulebook, dataset = job.readings[0]
    rows = dataset.table(table)
    values = rows.columns[name].values.copy()
    values[row] += step
    columns = {**rows.columns, name: replace(rows.columns[name], values=values)}
    moved = Dataset({**dataset.tables, table: replace(rows, columns=columns)})
    (result,) = check_job(job._replace(readings=((rulebook, moved),))).results
    entries = result.values if found.figure == "value" else result.checks
    label = found.subject, found.name.removeprefix("check:")
    return getattr(next(e for e in entries if (e.subject, e.name) == label), found.figure)


def assert_matches_differences(job, subject, name, most=12):
    rulebook, dataset = job.readings[0]
    explainer = Explainer(rulebook.model, dataset)
    found = rank_inputs(explainer, subject, name)
    given = [
        each for each in found.inputs if each.origin != "default" and each.derivative is not None
    ]
    assert any(each.derivative for each in given)
    for each in given[:most]:
        table, row = explainer.locate(each.subject)
        step = 1e-6 * (abs(each.value) or 1)
        up, down = (figure_with(job, found, table, each.name, row, s) for s in (step, -step))
        if down is None:  # as below 0, for a power
            down, step = found.value, step / 2
        noise = 1e-11 * abs(found.value) / step
        assert each.derivative == pytest.approx((up - down) / (2 * step), 1e-4, noise), each
    return found


@pytest.mark.parametrize(
    "figure",
    [
        *("waves", "arcs", "powers", "limits", "branches", "tables", "two_units", "sums"),
        *("unknown", "cubed", "again", "tie", "knot", "plies/2 load", "conditions/full asked"),
        *("check:used", "check:at_most", "check:margin"),
    ],
)
def test_each_part_of_the_language(vessel, figure):
    subject, _, name = figure.rpartition(" ")
    assert_matches_differences(load_job(vessel), subject or "vessel", name)


@pytest.mark.parametrize(
    ("case", "rulebook", "subject", "name"),
    [
        ("cruiser-14m", "iso-12215-5-2008", "panels/B20", "check:thickness"),
        ("trawler-conditions", "dnv-15m-stability", "conditions/departure", "check:gz_30"),
    ],
)
def test_real_checks(case, rulebook, subject, name):
    job = load_job(CASES / case / "vessel.yaml", [rulebook])
    found = assert_matches_differences(job, subject, name, most=6)
    sizes = [abs(each.elasticity or 0) for each in found.inputs]
    assert sizes == pytest.approx(sorted(sizes, reverse=True))


def test_every_function_has_its_slope():
    assert SMOOTH | STEPPED | {"min", "max", "clamp"} == set(ARITHMETIC)


def inputs_of(vessel, name, subject="vessel"):
    found = run_json("explain", vessel, subject, name, "--sensitivity")
    return found, {each["name"]: each for each in found["inputs"]}


def test_an_input_is_shown_once_in_the_unit_of_the_vessel_file(vessel):
    found, inputs = inputs_of(vessel, "two_units")
    assert list(inputs) == ["p", "naught"] and found["steps"][-1]["name"] == "two_units"
    assert inputs["p"]["elasticity"] == pytest.approx(2)
    assert (inputs["p"]["derivative"], inputs["p"]["derivative_unit"]) == (1400, "m/m")
    assert (inputs["naught"]["derivative"], inputs["naught"]["elasticity"]) == (3, 0)
    assert "+3  m/m" in run("explain", vessel, "vessel", "two_units", "--sensitivity").stdout


def test_a_check_without_utilisation_uses_its_margin(vessel):
    found, inputs = inputs_of(vessel, "check:margin")
    assert (found["figure"], found["value"]) == ("margin", pytest.approx(-2.6))
    assert (inputs["q"]["derivative"], inputs["q"]["derivative_unit"]) == (-1, "m/(kg/m^2)")
    assert inputs_of(vessel, "check:used")[0]["figure"] == "utilisation"


def test_only_what_passes_through_a_curve_is_an_estimate(vessel):
    _, inputs = inputs_of(vessel, "asked", "conditions/full")
    assert (inputs["gz"]["method"], inputs["naught"]["method"]) == ("finite_difference", "symbolic")
    text = run("explain", vessel, "conditions/full", "asked", "--sensitivity").stdout
    assert "finite difference" in text


def test_corners_infinite_slopes_zeros_and_defaults_are_reported(vessel):
    assert (
        inputs_of(vessel, "tie")[1]["p"]["corner"] and inputs_of(vessel, "knot")[1]["p"]["corner"]
    )
    assert not inputs_of(vessel, "limits")[1]["p"]["corner"]
    _, inputs = inputs_of(vessel, "steep")
    assert (inputs["naught"]["derivative"], inputs["p"]["derivative"]) == (None, 1)
    _, inputs = inputs_of(vessel, "nothing")
    assert [(e["derivative"], e["elasticity"]) for e in inputs.values()] == [(1, None), (5, None)]
    _, inputs = inputs_of(vessel, "defaulted")
    assert inputs["spare"]["origin"] == "default" and math.isclose(
        inputs["spare"]["derivative"], 0.7
    )


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("lacking", "needs vessel.absent"),
        ("flag", "is a flag"),
        ("check:range", "does not compare two numbers"),
        ("check:idle", "is not applicable"),
    ],
)
def test_what_has_no_slope_is_refused(vessel, name, cause):
    result = run("explain", vessel, "vessel", name, "--sensitivity")
    assert result.exit_code == 2 and cause in result.stderr


def test_a_figure_that_is_set_is_differentiated_and_named(vessel):
    arguments = "explain", vessel, "vessel", "two_units", "--sensitivity", "--set", "p=2"
    found = run_json(*arguments)
    assert (found["inputs"][0]["value"], found["inputs"][0]["derivative"]) == (2, 4000)
    assert found["set"] == [{"subject": "vessel", "name": "p", "value": 2, "unit": "m"}]
    assert "Set for this run" in run(*arguments).stdout


def test_depth_cuts_the_steps_but_not_the_inputs(vessel):
    found = hullrules.explain(vessel, "vessel", "two_units", depth=0, sensitivity=True)
    assert (len(found.steps), len(found.inputs)) == (1, 2)
