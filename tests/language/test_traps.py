"""Small inputs that engines like this one get wrong. Those about files are in tests/inputs."""

import pytest

import hullrules
from support.bench import run

PANELS = """
    sections:
      - for: panels
        grade: convention
        inputs: {b: {from: short_side, unit: mm}, t: {from: thickness, unit: mm}}
        checks: {thickness: {require: t >= b / 100}}
"""


@pytest.mark.parametrize(
    ("require", "inputs", "verdict"),
    [
        ("km - vcg >= 0.15", {"km": 4.35, "vcg": 4.20}, "pass"),
        ("km - vcg < 0.15", {"km": 4.35, "vcg": 4.20}, "fail"),
        ("x / L <= 0.6", {"x": 3.18, "L": 5.3}, "pass"),
        ("area / 0.03 >= 1", {"area": 0.03}, "pass"),
        ("a + b > 0.3", {"a": 0.1, "b": 0.2}, "fail"),
        ("a + b == 0.3", {"a": 0.1, "b": 0.2}, "pass"),
        ("a >= 1", {"a": 0.99999999}, "fail"),
        ("floor(a * 100) == 435", {"a": 4.35}, "pass"),
        ("ceil(a + b) * 10 == ceil((a + b) * 10) + 7", {"a": 0.1, "b": 0.2}, "pass"),
        ("round(a, 2) == 1.01 and round(-2.5) == -3", {"a": 1.005}, "pass"),
    ],
)
def test_the_last_bit_decides_nothing(bench, require, inputs, verdict):
    assert bench.formula("0", require, **inputs)[1].verdict == verdict


def test_equal_figures_in_other_units_have_no_margin_either_way(bench):
    (check,) = bench.check(PANELS, "panels: [{short_side: 952.5, thickness: 0.375 in}]").checks
    assert (check.verdict, check.margin, check.utilisation) == ("pass", 0, 1)


@pytest.mark.parametrize(
    "fault",
    ["sqrt(x - 1)", "1 / x", "x / x", "ln(x)", "exp(1000 - x)", "tan(90 + x)", "(x - 8)^(1 / 3)"],
)
@pytest.mark.parametrize(
    "hiding_place",
    [
        "2 if F <= 0.6 else 1",
        "max(5.9, F)",
        "min(5.9, F)",
        "clamp(F, 0, 1)",
        "F ?? 1",
        "1 / (F)",
        "(F)^0",
        "1^(F)",
        "0 * (F)",
        "1 if known(F) else 2",
        "1 if F > 0 or true else 2",
        "(gone + F) ?? 1",
    ],
)
def test_a_fault_never_vanishes(bench, hiding_place, fault):
    value, check = bench.formula(hiding_place.replace("F", fault), "result >= 0", x=0, gone=None)
    assert (value.value, check.verdict) == (None, "incomplete")
    assert any(cause.startswith("result is not a number") for cause in check.causes)


def test_a_missing_input_is_missing_for_its_row_alone(bench):
    vessel = "panels: [{id: a, short_side: 400, thickness: 5}, {id: b, thickness: 5}, {id: c}]"
    result = bench.check(PANELS, vessel)
    assert [(check.verdict, check.missing) for check in result.checks] == [
        ("pass", ()),
        ("incomplete", ("panels.short_side",)),
        ("incomplete", ("panels.short_side", "panels.thickness")),
    ]
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("b^2 / (8 * c) if c > 0 else 0", {"b": 400, "c": 0}, 0),
        ("1 if c == 0 else gone", {"c": 0, "gone": None}, 1),
        (
            "E * I + S + N + beta + gamma + lambda",
            dict.fromkeys(["E", "I", "S", "N", "beta", "gamma", "lambda"], 2),
            14,
        ),
        (
            "over + where + pi + min + s + rt",
            dict.fromkeys(["over", "where", "pi", "min", "s", "rt"], 1),
            6,
        ),
        ("L * B / B", {"L": 5, "B": None}, None),
        ("L * B / B", {"L": 5, "B": 0}, None),
        ("x - x + 3", {"x": 1}, 3),
        ("x - x + 3", {"x": None}, None),
        ("-3^2 + 2^3^2 + 2^-1", {}, 503.5),
        ("false and gone > 0", {"gone": None}, False),
        ("gone > 0 and false", {"gone": None}, False),
        ("gone > 0 or true", {"gone": None}, True),
        ("gone > 0 and true", {"gone": None}, None),
        ("gone ?? 2 + 3", {"gone": None}, 5),
        ("sin(30) + cos(90) + atan2(1, 1)", {}, 45.5),
    ],
)
def test_formula(bench, formula, inputs, expected):
    assert bench.formula(formula, **inputs)[0].value == expected


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("0.5 * (a^2 + b)", {"a": 3, "b": 1}, "0.5 * (3^2 + 1)"),
        ("a - (b - c)", {"a": 1, "b": 2, "c": -3}, "1 - (2 - (-3))"),
        ("tcg^2", {"tcg": -3}, "(-3)^2"),
        ("0.32 * (a / 10 + 0.084)", {"a": 2}, "0.32 * (2 / 10 + 0.084)"),
        ("a - b", {"a": 1000.002, "b": 1000.001}, "1000.002 - 1000.001"),
    ],
)
def test_a_trace_keeps_the_authors_brackets_and_gives_its_value(bench, formula, inputs, expected):
    step = bench.formula(formula, **inputs)[0].explain().steps[-1]
    assert (step.formula, step.substituted, step.readable()) == (formula, expected, expected)


@pytest.mark.parametrize(("thickness", "side"), [("3.586", "359.4"), ("3.594001", "359.4002")])
def test_a_failing_pair_never_looks_equal(bench, thickness, side):
    book = bench.rulebook(PANELS)
    vessel = bench.write("v.yaml", f"panels: [{{short_side: {side}, thickness: {thickness}}}]")
    row = next(x for x in run("check", vessel, "--rulebook", book).stdout.splitlines() if ">=" in x)
    _, _, _, actual, _, required, _, utilisation = row.split()
    assert float(actual) < float(required) and float(utilisation) > 1
    explained = run("explain", vessel, "panels/1", "check:thickness", "--rulebook", book).stdout
    assert f"{thickness} >= {side} / 100" in explained


def test_scalars_are_typed_by_their_field(bench):
    body = """
        vocabulary:
          vessel: {answer: {type: choice, choices: [NO, yes, 3:2:1, 010]}, E: {type: number}}
        tables: {worth: {rows: {NO: 1, 3:2:1: 2, 010: 3}}}
        sections:
          - for: vessel
            grade: primary
            inputs: {answer: {from: answer}, E: {from: E}}
            values: {no: {clause: 10.20, formula: worth(answer) * E}}
    """
    for answer, worth in {"NO": 1, "3:2:1": 2, "010": 3}.items():
        (value,) = bench.check(body, f"vessel:\n  answer: {answer}\n  E: 7e4").values
        assert (value.name, value.clause, value.value) == ("no", "10.20", worth * 70000)


def test_a_table_in_falling_order(bench):
    body = """
        tables: {k: {points: [[1.3, 0.412], [1.2, 0.383]]}}
        sections:
          - {for: vessel, grade: convention, values: {inside: {formula: k(1.23)}, past: {formula: k(1.31)}}}
    """
    assert [value.value for value in bench.check(body, "name: x").values] == [
        pytest.approx(0.3917),
        None,
    ]


def test_an_id_that_fits_two_editions_picks_neither(bench):
    with pytest.raises(hullrules.HullrulesError, match="iso-12215-5-2008, iso-12215-5-2019"):
        hullrules.check(bench.write("v.yaml", "rulebooks: [iso-12215-5]"))


def test_only_the_engine_tallies(bench):
    body = """
        sections:
          - for: vessel
            grade: convention
            values: {verdict: {formula: '"pass"'}}
            checks: {overall: {require: verdict == "pass"}, forgotten: {require: 1 >= 2}}
    """
    assert bench.check(body, "name: x").verdict == "fail"
