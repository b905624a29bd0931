"""Type inference: the kind (number, flag, text, reference or curve) and unit of a formula."""

from collections.abc import Iterable, Sequence

from ..language import forms, tree
from ..language.forms import Kind
from ..language.tree import Node
from . import nodes
from .model import Input, Quantity


def alternatives(node: Node) -> list[Node]:
    """Return the parts from which a node picks its result; none if it computes a new one."""
    match node:
        case nodes.Formula(part) | nodes.Arm(formula=part) | nodes.Apply(body=part):
            return [part]
        case nodes.WhatIf(part) | nodes.Aggregate("first" | "last", _, Node() as part):
            return [part]
        case nodes.Choice(arms):
            return list(arms)
        case tree.Conditional(one, _, other) | tree.Fallback(one, other):
            return [one, other]
    return []


def kind_of(node: Node, quantities: Sequence[Quantity]) -> Kind | None:
    """Return what a formula gives; None if it can only be missing, which fits anywhere."""
    match node:
        case tree.Constant(None) | nodes.Choice(()):  # no arms: its error is already reported
            return None
        case tree.Constant(bool()) | tree.Comparison() | tree.Among() | tree.Not() | tree.Logic():
            return "flag"
        case tree.Constant(str()) | nodes.OverallVerdict():
            return "text"
        case nodes.Ref(index) | nodes.Member(quantity=index):
            return quantities[index].kind
        case nodes.Lookup(table):
            return "text" if table.holds_text else "number"
        case nodes.Points():
            return "curve"
        case tree.Call(name) if name in forms.INSPECTIONS:
            return forms.INSPECTIONS[name].gives
        case nodes.Aggregate(function) if forms.AGGREGATES[function].gives:
            return forms.AGGREGATES[function].gives
    if parts := alternatives(node):
        return common_kind(parts, quantities)
    return "number"


def common_kind(parts: Iterable[Node], quantities: Sequence[Quantity]) -> Kind | None:
    for part in parts:
        if kind := kind_of(part, quantities):
            return kind
    return None


def unit_of(node: Node, quantities: Sequence[Quantity]) -> str:
    """Return the unit of a name, or of sums, limits and choices among names; else nothing."""
    match node:
        case nodes.Ref(index) | nodes.Member(quantity=index):
            return quantities[index].unit
        case nodes.Lookup(table):
            return table.unit
        case tree.Operation("add" | "subtract" | "negative", parts):
            candidates = list(parts)
        case tree.Call(
            "min" | "max" | "clamp" | "abs" | "floor" | "ceil" | "round" | "exact", parts
        ):
            candidates = list(parts)
        case nodes.Aggregate("sum" | "sum_or_zero" | "min" | "max" | "mean", _, Node() as body):
            candidates = [body]
        case _:
            candidates = alternatives(node)
    return next(filter(None, [unit_of(part, quantities) for part in candidates]), "")


def is_optional(node: Node, quantities: Sequence[Quantity]) -> bool:
    """Tell whether a node is an input that is not reported as missing if it has a fallback."""
    named = quantities[node.quantity] if isinstance(node, nodes.Ref | nodes.Member) else None
    return isinstance(named, Input) and named.optional
