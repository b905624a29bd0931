"""Two names in different units that are compared, added, or put in one min or max.

A product, a power or a bare number has no unit here, so an empirical formula is left alone.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ....basics.errors import Problem
from ....basics.units import UnitError, parse_unit
from ....language import tree
from ....language.tree import Node
from ....rulebook import nodes
from ....rulebook.kinds import alternatives
from ....rulebook.model import Curve, Input, Value
from ..context import Subject, place_of
from ..static_analysis import Terms

_CURVE_HEIGHTS = ("value_at", "highest", "lowest")
_DEEPEST_ALIAS = 5


class _Measure(NamedTuple):
    name: str
    unit: str

    def __str__(self) -> str:
        return f"{self.name} ({self.unit or 'a pure number'})"


def find(subject: Subject) -> Iterator[Problem]:
    for site in subject.sites_in_force:
        how, parts = _brought_together(site.node)
        measures = [_measures(part, subject.terms) for part in parts]
        pairs = ((a, b) for one, other in combinations(measures, 2) for a in one for b in other)
        if clash := next(((a, b) for a, b in pairs if not _same(a.unit, b.unit)), None):
            yield Problem(
                place_of(site),
                f"{clash[0]} and {clash[1]} are {how}, but their units differ",
                "Bind both in one unit, or convert one. If the rule itself mixes them, write the "
                f"factor out: `1 * {clash[1].name}`.",
                (nodes.describe(site.node)[:110],),
            )


def _brought_together(node: Node) -> tuple[str, Sequence[Node]]:
    match node:
        case tree.Comparison() | tree.Among():
            return "compared", node.children()
        case tree.Operation("add" | "subtract" as operator, parts):
            return f"{operator}ed", parts
        case tree.Call("min" | "max" | "clamp" as name, parts):
            return f"put in one {name}", parts
        case tree.Fallback():
            return "joined by ??", node.children()
    return "", ()


def _measures(node: Node, terms: Terms, depth: int = 0) -> list[_Measure]:
    """Return the names whose unit a part has: one for each branch that it may take."""
    quantity = terms.named(node)
    if quantity and quantity.kind == "number":
        if quantity.unit or isinstance(quantity, Input):
            return [_Measure(nodes.describe(node), quantity.unit)]
        if isinstance(quantity, Value) and depth < _DEEPEST_ALIAS and _is_alias(quantity.body):
            inner = _measures(quantity.body, terms, depth + 1)
            return [_Measure(nodes.describe(node), measure.unit) for measure in inner[:1]]
    match node:
        case nodes.Lookup(table) if table.unit and not table.holds_text:
            return [_Measure(nodes.describe(node), table.unit)]
        case nodes.CurveCall(operation, curve) if operation != "area":
            named = terms.named(curve)
            assert isinstance(named, Curve | Value)
            unit = named.unit if operation in _CURVE_HEIGHTS else getattr(named, "x_unit", "")
            return [_Measure(nodes.describe(node), unit)] if unit else []
        case nodes.Aggregate("sum" | "sum_or_zero" | "min" | "max" | "mean", _, Node() as part):
            return _measures(part, terms, depth)
        case tree.Operation("negative", (part,)) | tree.Call(
            "abs" | "floor" | "ceil" | "round" | "exact" | "bounded_like", (part, *_)
        ):
            return _measures(part, terms, depth)
        case tree.Operation() | tree.Call() | tree.Fallback():
            # A clash among these is reported where they meet, so the first stands for all.
            found = (_measures(part, terms, depth) for part in _brought_together(node)[1])
            return next(filter(None, found), [])
    return [measure for part in alternatives(node) for measure in _measures(part, terms, depth)]


def _is_alias(node: Node) -> bool:
    """Tell a formula of names alone, whose unit is theirs though it states none."""
    return not any(
        isinstance(part, tree.Constant) and part.value is not None for part in tree.walk(node)
    )


def _same(one: str, other: str) -> bool:
    try:
        return parse_unit(one) == parse_unit(other)
    except UnitError:
        return one == other
