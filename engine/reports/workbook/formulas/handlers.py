"""The function that translates each kind of node. A new kind of node needs a line here."""

from ....language import tree
from ....rulebook import nodes
from . import aggregates, arithmetic, curves, logic, lookups
from .fixed import fixed
from .terms import NO_FIGURE, Indicators, Term, constant, union
from .translator import Handlers, Site


def _quantity(node: nodes.Ref, at: Site) -> Term:
    axis = 0 if node.level == nodes.VESSEL_LEVEL else at.axes.get(node.level, 0)
    return at.translator.quantity_columns(node.quantity).read(lambda column: column.at(axis))


def _member(node: nodes.Member, at: Site) -> Term:
    """Translate `material.t`. The value of a reference is the number of the row that it names."""
    reference = at.guarded(at.short_term(at.term(node.reference)))
    if not at.translator.grid(at.model.quantities[node.quantity].table).size:
        return reference._replace(value=NO_FIGURE.value)  # no row to name, so it already has a gap
    found = at.translator.quantity_columns(node.quantity).read(
        lambda column: (
            f"INDEX({column.span},{reference.value})" if column.grid.axes else column.cell
        )
    )
    gap = at.gap(reference)

    def if_named(indicators: Indicators, otherwise: str = "0") -> Indicators:
        return (at.cell(f"IF({gap}=0,{indicators[0]},{otherwise})"),) if indicators else ()

    return Term(
        found.value,
        gaps=if_named(found.gaps, gap) or reference.gaps,
        more=if_named(found.more),
        less=if_named(found.less),
        weak=union([reference.weak, if_named(found.weak)]),
    )


HANDLERS: Handlers = {
    tree.Constant: lambda node, at: constant(node.value, at.plan),
    nodes.Ref: _quantity,
    nodes.Member: _member,
    nodes.Formula: lambda node, at: at.term(node.root),
    nodes.Apply: lambda node, at: at.term(node.body),
    tree.Operation: arithmetic.operation,
    tree.Call: arithmetic.call,
    tree.Comparison: logic.comparison,
    tree.Among: logic.among,
    tree.Not: logic.negation,
    tree.Logic: logic.and_or,
    tree.Fallback: logic.fallback,
    tree.Conditional: logic.conditional,
    nodes.Choice: logic.choice,
    nodes.Lookup: lookups.look_up,
    nodes.Aggregate: aggregates.aggregate,
    nodes.CurveCall: curves.curve_call,
    nodes.Root: fixed,
    nodes.WhatIf: fixed,
    nodes.OverallVerdict: fixed,
}
