import pytest

import hullrules

BOOK = """
    sections:
      - for: vessel
        source: CODE
        grade: primary
        inputs: {L: {from: length_hull}}
        scope: [{title: craft to 24 m, clause: 1, require: L <= 24}]
      - for: panels
        source: CODE
        grade: primary
        inputs:
          zone: {from: zone}
          t: {from: thickness}
          x: {from: x}
          c: {from: camber, default: 0}
          given: {from: design_pressure, overrides: true}
        scope: [{clause: 2, require: x >= 0}]
        values:
          t_req:
            unit: mm
            cases:
              - {when: known(given), formula: given, grade: convention}
              - {when: zone == "deck", clause: 4.1, formula: 3, grade: unverified, reading: Decks are light.}
              - {clause: 4.2, formula: 5}
        checks:
          thickness:
            clause: 3
            when: zone != "tank"
            scope: [{title: flat panels, require: c == 0}]
            require: t >= t_req
      - for: stiffeners
        grade: convention
        checks: {never: {require: false}}
"""
GOOD = "{zone: side, x: 1, thickness: 6}"


def vessel(*panels, length=10):
    return f"vessel: {{length_hull: {length}}}\npanels: [{', '.join(panels)}]"


@pytest.mark.parametrize(
    ("length", "panel", "check", "rulebook"),
    [
        (10, GOOD, "pass", "pass"),
        (10, "{zone: side, x: 1, thickness: 4}", "fail", "fail"),
        (30, "{zone: tank}", "out_of_scope", "out_of_scope"),
        ("", "{zone: side, x: -1, thickness: 4}", "incomplete", "incomplete"),
        (10, "{zone: tank, x: -1}", "out_of_scope", "incomplete"),
        (10, "{zone: tank}", "incomplete", "incomplete"),
        (10, "{zone: tank, x: 1, camber: 5}", "not_applicable", "incomplete"),
        (10, "{zone: side, x: 1, camber: 5}", "out_of_scope", "incomplete"),
        (10, "{x: 1, thickness: 1, design_pressure: 5}", "incomplete", "incomplete"),
    ],
)
def test_the_order_of_deciding(bench, length, panel, check, rulebook):
    result = bench.check(BOOK, vessel(panel, length=length))
    assert (result.checks[0].verdict, result.verdict) == (check, rulebook)


def test_a_failure_outranks_a_gap_and_an_empty_table_is_unchecked(bench):
    result = bench.check(BOOK, vessel("{x: 1}", "{zone: side, x: 1, thickness: 4}", GOOD))
    assert (result.verdict, result.unchecked) == ("fail", ("stiffeners",))


def test_a_table_that_must_have_rows(bench):
    result = bench.check("    requires_rows: [conditions]" + BOOK, vessel(GOOD))
    assert (result.verdict, result.missing) == ("incomplete", ("conditions",))


def test_nothing_to_check_is_no_pass(bench):
    assert bench.check(BOOK, vessel()).verdict == "incomplete"
    assert bench.check(BOOK, vessel(length=30)).verdict == "out_of_scope"
    assert bench.check("sections: []", vessel()).verdict == "not_applicable"


def test_an_untold_scope_names_the_inputs_of_later_stages_too(bench):
    (check,) = bench.check(BOOK, vessel("{zone: side, x: 1}", length="")).checks
    assert check.missing == ("panels.thickness", "vessel.length_hull")


def test_the_scope_that_does_not_hold_is_named(bench):
    result = bench.check(BOOK, vessel("{zone: side, x: 1, camber: 5}", "{x: -1}"))
    assert [check.causes for check in result.checks] == [
        ("outside the scope, which is: flat panels (clause 3)",),
        ("outside the scope, which is: x >= 0 (clause 2)",),
    ]


def test_grade_clause_and_readings_follow_the_path_taken(bench):
    side = bench.check(BOOK, vessel(GOOD))
    assert (side.grade, side.readings, side.values[0].clause) == ("primary", (), "4.2")
    assert (side.defaults, side.given) == (("panels.camber",), ())
    deck = bench.check(BOOK, vessel(GOOD, "{zone: deck, x: 1, thickness: 6}"))
    assert [check.grade for check in deck.checks] == ["primary", "unverified"]
    assert [reading.text for reading in deck.readings] == ["Decks are light."]
    given = bench.check(BOOK, vessel("{zone: deck, x: 1, thickness: 6, design_pressure: 2}"))
    assert (given.grade, given.given) == ("primary", ("panels.design_pressure",))


@pytest.mark.parametrize("thickness", [1, 6])
def test_a_least_grade_makes_weak_verdicts_incomplete(bench, thickness):
    panels = vessel(GOOD, f"{{zone: deck, x: 1, thickness: {thickness}}}")
    result = bench.check(BOOK, panels, min_grade="secondary")
    assert [(check.verdict, check.unconfirmed) for check in result.checks] == [
        ("pass", ()),
        ("incomplete", ("t_req (4.1, unverified)",)),
    ]
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("require", "figures"),
    [
        ("a >= 4", (5, 4, 1, 0.8)),
        ("a <= 4", (5, 4, -1, 1.25)),
        ("a > 0", (5, 0, 5, None)),
        ("-a >= 4", (-5, 4, -9, None)),
        ("a == 4", (5, 4, -1, None)),
        ("1 <= a <= 9", (None,) * 4),
        ("a >= 4 and a >= 3", (None,) * 4),
        ("(a > 0) == true", (None,) * 4),
    ],
)
def test_the_four_figures(bench, require, figures):
    check = bench.formula("0", require, a=5)[1]
    assert (check.actual, check.required, check.margin, check.utilisation) == figures


def test_an_author_may_name_the_figures(bench):
    body = """
        sections:
          - for: vessel
            grade: convention
            checks: {both: {require: 2 >= 1 and false, figures: 2 >= 1, unit: m}}
    """
    (check,) = bench.check(body, "name: x").checks
    assert (check.verdict, check.actual, check.utilisation, check.unit) == ("fail", 2, 0.5, "m")


@pytest.mark.parametrize(
    ("kinds", "verdict", "status"),
    [
        ("none", "not_applicable", 0),
        ("none pass", "pass", 0),
        ("pass outside", "out_of_scope", 3),
        ("outside untold pass", "incomplete", 3),
        ("untold fail outside", "fail", 1),
    ],
)
def test_the_verdict_of_a_run(bench, kinds, verdict, status):
    entries = {
        "none": "values: {a: {formula: 1}}",
        "pass": "checks: {a: {require: true}}",
        "fail": "checks: {a: {require: false}}",
        "untold": "checks: {a: {require: missing}}",
        "outside": "scope: [{require: false}], checks: {a: {require: true}}",
    }
    books = [
        bench.rulebook(f"sections: [{{for: vessel, grade: convention, {entries[kind]}}}]", id=kind)
        for kind in kinds.split()
    ]
    result = hullrules.check(bench.write("v.yaml", "name: x"), books)
    assert (result.verdict, result.verdict.exit_status) == (verdict, status)
