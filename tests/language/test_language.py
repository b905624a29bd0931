"""What formulas over other rows and tables mean."""

import json
from pathlib import Path

import pytest

import hullrules
from support.bench import assert_traces_agree, figures

DATA = Path(__file__).parent / "data"
LOADED = """
    conditions: [{id: light, vcg: 2}, {id: full, vcg: 3}]
    loads:
      - {mass: 1}
      - {condition: full, mass: 4, vcg: 1}
      - {condition: full, mass: 9, vcg: 5}
"""


@pytest.mark.parametrize(
    ("formula", "light", "full"),
    [
        ("sum(mass over loads)", 1, 14),
        ("sum(mass over loads where mass > 2)", 0, 13),
        ("sum(mass * vcg over loads)", None, None),
        ("sum(mass over loads where vcg > 0)", None, None),
        ("sum(mass over loads where (vcg ?? 9) < outer.vcg)", 0, 4),
        ("mean(mass over loads where mass > 2)", None, 6.5),
        ("max(mass over loads) - min(mass over loads)", 0, 8),
        ("10 * first(mass over loads) + last(mass over loads)", 11, 19),
        ("simpson(mass over loads)", None, 26 / 3),
        ("count(loads) + count(conditions where vcg > outer.vcg)", 2, 3),
        ("any(vcg > 4 over loads)", None, True),
        ("all(vcg > 4 over loads)", None, False),
        ("listed(loads where mass > 2)", None, True),
        ("sum(1 over spaces)", None, None),
        ("sum_or_zero(1 over spaces)", 0, 0),
        ("all(false over spaces)", None, None),
        ("max(condition.vcg ?? 0 over loads)", 0, 3),
        ("what_if(doubled, vcg = vcg + 1) + doubled", 10, 14),
        ("parts(vcg) + from_below(vcg)", 14, 26),
        ('divisor("C", vcg) ?? metals("steel", "yield")', 17, 235),
    ],
)
def test_other_rows_and_tables(bench, formula, light, full):
    body = f"""
        tables:
          parts: {{edges: up_to, bands: [[2, 4], [inf, 6]]}}
          from_below: {{edges: from, bands: [[0, 10], [3, 20]]}}
          divisor: {{rows: {{C: {{2: 17}}, D: {{3: 20}}}}}}
          metals: {{columns: [tensile, yield], rows: {{steel: [400, 235]}}}}
        sections:
          - for: loads
            inputs: {{mass: {{from: mass}}, vcg: {{from: vcg}}, condition: {{from: condition}}}}
          - for: conditions
            grade: convention
            inputs: {{vcg: {{from: vcg}}}}
            values: {{doubled: {{formula: 2 * vcg}}, result: {{formula: {json.dumps(formula)}}}}}
    """
    values = bench.check(body, LOADED).values
    assert [value.value for value in values if value.name == "result"] == [light, full]


def test_a_rulebooks_own_name_shadows_the_shared_one(bench):
    section = "sections: [{for: vessel, grade: convention, inputs: {d: {from: depth}}, values: {v: {formula: d}}}]"
    own = bench.rulebook(
        "vocabulary: {vessel: {depth: {type: number, unit: ft}}}\n" + section, "own"
    )
    vessel = bench.write("v.yaml", "vessel: {depth: 3.048 m}")
    results = hullrules.check(vessel, [own, bench.rulebook(section)]).results
    assert [result.values[0].value for result in results] == pytest.approx([10, 3.048])


def test_a_long_chain_of_values_needs_no_deep_stack(bench):
    values = ", ".join(f"v{n}: {{formula: v{n + 1} + 1}}" for n in range(1500))
    body = f"sections: [{{for: vessel, grade: convention, values: {{{values}, v1500: {{formula: 0}}}}}}]"
    (result,) = hullrules.check(bench.write("v.yaml", "name: x"), bench.rulebook(body)).results
    assert result.values[0].value == 1500
    assert len(result.values[0].explain().steps) == 1501


def test_the_deepest_formula_that_is_allowed_runs(bench):
    assert bench.formula(" + ".join(["x"] * 200), x=1)[0].value == 200
    assert bench.formula("0 if x < 0 else " * 195 + "x", x=1)[0].value == 1


def test_the_published_formats_load_as_they_stand(bench):
    vessel = """
        vessel: {design_category: C, length_hull: 6.096, length_waterline: 5.33, beam_chine: 1.56,
                 displacement: 793.8 kg, speed: 27, deadrise: 14.01, ice_service: true, ice_thickness: 0.05}
        panels:
          - {zone: bottom, x: 0.28, short_side: 412.75, long_side: 508, camber: 0, thickness: 8.6,
             benchmark_stress: 70.28}
    """
    rulebooks = [DATA / "harbour-code.yaml", DATA / "bottom-panel.yaml"]
    harbour, bottom = hullrules.check(bench.write("v.yaml", vessel), rulebooks).results
    assert figures(harbour)["P_base"] == pytest.approx((20 + 10) * 0.6 + 5)
    assert figures(bottom)["t_req"] == pytest.approx(3.59, abs=0.005)
    assert_traces_agree(harbour)
    assert_traces_agree(bottom)


GUARDED = """
    sections:
      - for: vessel
        grade: convention
        inputs: {B: {from: beam}, D: {from: depth}}
        when: B > 1
        reason: it is too narrow
        values: {area: {formula: B * D}, own: {when: true, formula: 2}}
        checks: {shared: {require: true}, large: {when: true, require: area >= 5}}
"""


def test_a_section_shares_its_condition(bench):
    result = bench.check(GUARDED, "vessel: {beam: 0.5, depth: 2}")
    assert figures(result) == {"area": None, "own": 2}
    assert [(check.verdict, check.causes) for check in result.checks] == [
        ("not_applicable", ()),
        ("incomplete", ("area: it is too narrow",)),
    ]


def test_a_condition_that_cannot_be_determined_hides_no_input(bench):
    assert bench.check(GUARDED, "name: x").checks[1].missing == ("vessel.beam", "vessel.depth")


def test_a_default_must_be_possible(bench):
    message = bench.problems(
        "sections: [{for: panels, inputs: {t: {from: thickness, default: -1}}}]"
    )
    assert "'-1' cannot be the default of panels.thickness" in message
