"""Typeset formulas say what their trees say."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullrules.language import tree
from hullrules.language.functions import ARITHMETIC
from hullrules.language.parser import parse
from hullrules.reports.document.notation import lay_out
from hullrules.reports.document.symbols import Symbol, symbol, unit_text


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("k_AR", Symbol("k", "AR", True)),
        ("sigma_d", Symbol("σ", "d", True)),
        ("phi_max", Symbol("φ", "max", True)),
        ("lambda", Symbol("λ", "", True)),
        ("Delta", Symbol("Δ")),
        ("C_L_beta", Symbol("C", "L,β", True)),
        ("has_deck", Symbol("has_deck")),
        ("k_", Symbol("k_")),
    ],
)
def test_names_get_subscripts_and_greek_letters(name, expected):
    assert symbol(name) == expected


def test_units():
    assert [unit_text(unit) for unit in ("kg/m^2", "t*m", "m^0.5")] == ["kg/m²", "t·m", "m^0.5"]


def as_read(layout):
    """Return a layout as a reader would type it in: only what is drawn groups anything."""
    kind, *parts = layout
    match kind:
        case "row":
            return " ".join(map(as_read, parts))
        case "fraction":
            return f"(({as_read(parts[0])}) / ({as_read(parts[1])}))"
        case "power":
            return f"{as_read(parts[0])}^({as_read(parts[1])})"
        case "fence":
            return f"{parts[0]}{as_read(parts[2])}{parts[1]}"
    return parts[0].translate(str.maketrans("−·×", "-**"))


def value_of(node):
    if isinstance(node, tree.Constant):
        return node.value
    return ARITHMETIC[node.operator].scalar(*map(value_of, node.operands))


FIGURES = st.sampled_from([2.0, 3.0, -3.0, 0.5, 1.25, 2e-6, -4e-5, 1e-6]).map(tree.Constant)
OPERATORS = st.sampled_from(["add", "subtract", "multiply", "divide", "power"])
FORMULAS = st.recursive(
    FIGURES,
    lambda parts: (
        st.builds(tree.Operation, OPERATORS, st.tuples(parts, parts))
        | st.builds(tree.Operation, st.just("negative"), st.tuples(parts))
    ),
    max_leaves=20,
)


@given(FORMULAS)
def test_a_typeset_formula_reads_back_to_the_same_value(formula):
    try:
        expected = value_of(formula)
    except (ArithmeticError, ValueError):
        return
    assert math.isclose(value_of(parse(as_read(lay_out(formula)))), expected, rel_tol=1e-6)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a - (b - c)", "a - (b - c)"),
        ("(a / b)^2", "(((a) / (b)))^(2)"),
        ("a^(b / 2e-6)", "a^(b / (2 * 10^(- 6)))"),
        ("(-3)^2", "(- 3)^(2)"),
        ("a or b and c", "a or (b and c)"),
        ("not a == b", "not (a = b)"),
    ],
)
def test_brackets(formula, expected):
    assert as_read(lay_out(parse(formula))) == expected


def test_a_fraction_too_wide_for_a_line_becomes_a_row_that_can_break():
    terms = " + ".join(["1234"] * 30)
    layout = lay_out(parse(f"({terms}) / 3"))
    assert {part[0] for part in layout[1:]} == {"sign", "number", "operator"}
    assert value_of(parse(as_read(layout))) == 12340
