"""Sites: every part of every formula, with the conditions under which it is computed."""

from collections.abc import Iterator
from typing import NamedTuple

from ...basics.vocabulary import VESSEL
from ...language import tree
from ...language.tree import Node
from ...rulebook import nodes
from ...rulebook.citations import Citation
from ...rulebook.dependencies import formulas_of
from ...rulebook.model import Model

Guard = tuple[Node, bool]  # a condition, and whether it is true here


class Site(NamedTuple):
    node: Node
    entry: Citation
    scope: tuple[Guard, ...] = ()
    guards: tuple[Guard, ...] = ()
    formula: nodes.Formula | None = None  # the entry's own, even inside a function that it calls
    arms: tuple[Citation, ...] = ()  # the entries and cases that it is in, the outermost first
    has_fallback: bool = False  # it is before `??` or in `known`, so it is allowed to be missing

    @property
    def in_function(self) -> bool:
        return bool(self.arms) and self.arms[-1].entry != self.entry.entry

    def under(self, node: Node, *guards: Guard) -> "Site":
        return self._replace(node=node, guards=(*self.guards, *guards))


def all_sites(model: Model) -> list[Site]:
    waiting, found = list(_roots(model))[::-1], []
    while waiting:
        found.append(site := waiting.pop())
        waiting += reversed(list(_child_sites(site)))
    return found


def _roots(model: Model) -> Iterator[Site]:
    def scope_of(table: str) -> tuple[Guard, ...]:
        return tuple((s.formula, True) for s in model.scopes if s.table in (VESSEL, table))

    for quantity in model.quantities:
        for formula in formulas_of(quantity):
            yield Site(formula, quantity.citation, scope_of(quantity.table))
    for scope in model.scopes:
        others = scope_of(scope.table)
        yield Site(
            scope.body, scope.citation, tuple(g for g in others if g[0] is not scope.formula)
        )
    for check in model.checks:
        site = Site(check.body, check.citation, scope_of(check.table), arms=(check.citation,))
        for stage in filter(None, [check.when, *(scope.formula for scope in check.scope)]):
            yield site.under(stage)
            site = site.under(check.body, (stage, True))
        yield site
        for arm, figures in zip(check.body.arms, check.figures, strict=False):
            if figures and figures.actual not in arm.formula.root.children():
                sides = tree.Comparison((figures.operator,), (figures.actual, figures.required))
                shown = site.under(sides, *([(arm.when, True)] if arm.when else []))
                yield shown._replace(formula=arm.formula)
    for plot in model.plots:
        yield from (
            Site(formula, plot.citation, scope_of(plot.table)) for formula, _ in plot.formulas()
        )


def _child_sites(site: Site) -> Iterator[Site]:
    match node := site.node:
        case nodes.Choice(arms, citation):
            site = site._replace(arms=(*site.arms, citation))
            for arm in arms:
                inside = site._replace(arms=(*site.arms, arm.citation))
                if arm.when:
                    yield inside.under(arm.when)
                    site = site.under(node, (arm.when, False))
                yield inside.under(arm.formula, *([(arm.when, True)] if arm.when else []))
        case nodes.Formula(root):
            yield site._replace(node=root, formula=site.formula if site.in_function else node)
        case tree.Conditional(then, condition, otherwise):
            yield site.under(then, (condition, True))
            yield site.under(condition)
            yield site.under(otherwise, (condition, False))
        case tree.Logic(operator, left, right):
            yield site.under(left)
            yield site.under(right, (left, operator == "and"))
        case tree.Fallback(left, right):
            yield site._replace(node=left, has_fallback=True)
            yield site.under(right)
        case tree.Call("known", (part,)):
            yield site._replace(node=part, has_fallback=True)
        case nodes.Aggregate(where=Node() as where) | nodes.Points(where=Node() as where):
            for part in node.children():
                yield site.under(part) if part is where else site.under(part, (where, True))
        case _:
            yield from map(site.under, node.children())
