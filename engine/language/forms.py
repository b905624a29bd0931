"""The built-in calls other than arithmetic (special forms), each with its signature and help."""

from typing import Literal, NamedTuple

Kind = Literal["number", "flag", "text", "reference", "curve"]


class Form(NamedTuple):
    signature: str
    help: str
    min_arguments: int = 1
    max_arguments: int | None = 1
    gives: Kind | None = "number"  # None: the kind of its first argument

    @property
    def name(self) -> str:
        return self.signature.partition("(")[0]


def _by_name(*forms: Form) -> dict[str, Form]:
    return {form.name: form for form in forms}


# These look at whether a figure is missing or only a bound, and not at its value.
INSPECTIONS = _by_name(
    Form("known(x)", "Whether x is not missing. A fault in x stays a fault.", gives="flag"),
    Form("is_bound(x)", "Whether x is only a bound, because a curve ends too soon.", gives="flag"),
    Form("exact(x)", "x, but missing if it is only a bound."),
    Form(
        "bounded_like(x, y)",
        "The figure of x, with the same kind of bound as y. Use it for an x that grows with y.",
        2,
        2,
    ),
)

AGGREGATES = _by_name(
    Form("sum(x over table)", "The sum. Missing if there are no related rows at all."),
    Form("sum_or_zero(x over table)", "The sum, and 0 if there are no related rows."),
    Form("mean(x over table)", "The mean. Missing if no row is included."),
    Form("min(x over table)", "The smallest. Missing if no row is included."),
    Form("max(x over table)", "The largest. Missing if no row is included."),
    Form("first(x over table)", "x of the first row, in the order given.", gives=None),
    Form("last(x over table)", "x of the last row, in the order given.", gives=None),
    Form(
        "simpson(y over table)",
        "Simpson's first rule for rows 1 apart, in the order given; multiply by the spacing. "
        "Missing unless their number is odd and at least 3.",
    ),
    Form("any(condition over table)", "Whether it is true for at least one row.", gives="flag"),
    Form(
        "all(condition over table)",
        "Whether it is true for every row. Missing if there are no related rows at all.",
        gives="flag",
    ),
    Form("count(table)", "The number of rows."),
    Form("listed(table)", "True if there is a row; otherwise missing, never false.", gives="flag"),
)
COUNTING_AGGREGATES = ("count", "listed")

# The first argument of each is a curve's name.
CURVE_OPERATIONS = _by_name(
    Form("value_at(curve, x)", "The curve at x, also written curve(x). Missing outside it.", 2, 2),
    Form(
        "area(curve, a, b)",
        "The exact integral from a to b; 0 if b <= a. Missing if a or b is outside the curve.",
        3,
        3,
    ),
    Form(
        "highest(curve, a, b)",
        "The largest y from a to b, or to the curve's end without b. A lower bound if that is "
        "at the end and b lies past it.",
        2,
        3,
    ),
    Form(
        "highest_at(curve, a, b)",
        "The first x where `highest` is found. It is a bound when `highest` is.",
        2,
        3,
    ),
    Form(
        "lowest(curve, a, b)",
        "The smallest y from a to b. An upper bound if b lies past the curve's end.",
        3,
        3,
    ),
    Form("lowest_at(curve, a, b)", "The first x where `lowest` is found.", 3, 3),
    Form(
        "rises(curve, level, a)",
        "The first x, starting at a, where the curve goes above the level, which may use the "
        "curve's variable. If there is none, the curve's end, as a lower bound.",
        3,
        3,
    ),
    Form("falls(curve, level, a)", "As `rises`, for the curve below the level.", 3, 3),
    Form("curve_start(curve)", "The curve's first x."),
    Form("curve_end(curve)", "The curve's last x."),
)
CROSSINGS = ("rises", "falls")

# These evaluate part of the rulebook again.
REEVALUATIONS = _by_name(
    Form(
        "root(formula, low, high)",
        "The figure, from low to high, of the value being defined at which the formula is 0. The "
        "formula may use that value, also through others. Missing unless its sign changes.",
        3,
        3,
    ),
    Form(
        "what_if(formula, name = new, ...)",
        "The formula, computed again with those inputs or values replaced.",
        2,
        None,
        gives=None,
    ),
    Form(
        "verdict()",
        "The rulebook's verdict on the vessel, as text; missing if it is incomplete.",
        0,
        0,
        gives="text",
    ),
)
