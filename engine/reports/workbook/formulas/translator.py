"""One rulebook's quantities as columns of formulas, each translated when it is first needed."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ....basics.verdicts import Grade
from ....basics.vocabulary import VESSEL
from ....evaluation.columns import provenance as prov
from ....evaluation.columns.frame import Frame
from ....evaluation.tracing.interpreter import Interpreter
from ....language import states, tree
from ....language.tree import Node
from ....results.model import RulebookResult
from ....rulebook import nodes
from ....rulebook.citations import Citation
from ....rulebook.lookups import LookupTable
from ....rulebook.model import Input
from . import aggregates, arithmetic, curves, logic, lookups
from .fixed import BOUND_WORDS, Fixed, figure_or_word, fixed
from .inputs import Inputs
from .plan import Column, Figure, Grid
from .terms import GAP_WORDS, LONG, NO_FIGURE, Marks, Site, Term, constant, union


class Worked(NamedTuple):
    """A quantity's figures, and a column for each of the marks that it can have."""

    figures: Column
    gap: Column | None
    more: Column | None
    less: Column | None
    weak: Column | None
    bound_words: Column | None

    def read(self, cell: Callable[[Column], str]) -> Term:
        gaps, more, less, weak = (
            (cell(column),) if column else ()
            for column in (self.gap, self.more, self.less, self.weak)
        )
        return Term(cell(self.figures), gaps=gaps, more=more, less=less, weak=weak)


def _named(node: nodes.Ref, at: Site) -> Term:
    axis = 0 if node.level == nodes.VESSEL_LEVEL else at.axes.get(node.level, 0)
    return at.book.worked(node.quantity).read(lambda column: column.at(axis))


def _member(node: nodes.Member, at: Site) -> Term:
    reference = at.settled(at.brief(at.term(node.reference)))
    if not at.book.grid(at.book.model.quantities[node.quantity].table).size:
        return reference._replace(value=NO_FIGURE.value)  # it can name no row, so it has a gap
    found = at.book.worked(node.quantity).read(
        lambda column: (
            f"INDEX({column.span},{reference.value})" if column.grid.axes else column.cell
        )
    )
    gap = at.gap(reference)

    def there(marks: Marks, otherwise: str = "0") -> Marks:
        return (at.cell(f"IF({gap}=0,{marks[0]},{otherwise})"),) if marks else ()

    return Term(
        found.value,
        gaps=there(found.gaps, gap) or reference.gaps,
        more=there(found.more),
        less=there(found.less),
        weak=union([reference.weak, there(found.weak)]),
    )


_HANDLERS: dict[type[Node], Callable[[Any, Site], Term]] = {
    tree.Constant: lambda node, at: constant(node.value, at.plan),
    nodes.Ref: _named,
    nodes.Member: _member,
    nodes.Formula: lambda node, at: at.term(node.root),
    nodes.Apply: lambda node, at: at.term(node.body),
    tree.Operation: arithmetic.operation,
    tree.Call: arithmetic.call,
    tree.Comparison: logic.comparison,
    tree.Among: logic.among,
    tree.Not: logic.negation,
    tree.Logic: logic.connection,
    tree.Fallback: logic.fallback,
    tree.Conditional: logic.conditional,
    nodes.Choice: logic.choice,
    nodes.Lookup: lookups.look_up,
    nodes.Aggregate: aggregates.aggregate,
    nodes.CurveCall: curves.ask,
    nodes.Root: fixed,
    nodes.WhatIf: fixed,
    nodes.OverallVerdict: fixed,
}


def bound_in_words(term: Term, at: Site) -> str:
    """Return a formula that says which way a figure is only a bound, if it is."""
    words = ",".join(f'"{word}"' for word in BOUND_WORDS.values())
    which = f"1+{at.greatest(term.more)}+2*{at.greatest(term.less)}"
    return f'IF({at.gap(term)}=0,CHOOSE({which},{words}),"")'


class Translator:
    def __init__(self, result: RulebookResult, inputs: Inputs, min_grade: Grade | None) -> None:
        self.result, self.inputs, self.min_grade = result, inputs, min_grade
        self.plan, self.model, self.dataset = inputs.plan, result._run.model, result._run.dataset
        self.quantities: dict[int, Worked] = {}
        self.listings: dict[LookupTable, lookups.Listing] = {}
        self.fixed: dict[object, Fixed] = {}
        self.partly_fixed: set[Citation] = set()
        self._grids: dict[str, Grid] = {}
        self._frame = Frame.of(result._run.rulebook, self.dataset)
        for symbol in self.model.inputs():
            inputs.entry(symbol.field, self.dataset).readers.append(symbol)

    @cached_property
    def interpreter(self) -> Interpreter:
        return Interpreter(self.model, self.dataset)

    def grid(self, table: str) -> Grid:
        if table not in self._grids:
            self._grids[table] = self.plan.table(self.dataset, table)
        return self._grids[table]

    def site(self, table: str, owner: Citation) -> Site:
        grid = self.grid(table)
        return Site(self, grid, {0: 0} if grid.axes else {}, owner)

    def whole_vessel(self) -> Site:
        return self.site(VESSEL, Citation("verdict", self.model.id, self.model.place))

    def translate(self, node: Node, at: Site) -> Term:
        return _HANDLERS[type(node)](node, at)

    def listing(self, table: LookupTable) -> lookups.Listing:
        if table not in self.listings:
            self.listings[table] = lookups.listing(table, self.plan)
        return self.listings[table]

    def worked(self, index: int) -> Worked:
        if index not in self.quantities:
            self.quantities[index] = self._work(index)
        return self.quantities[index]

    def _work(self, index: int) -> Worked:
        quantity = self.model.quantities[index]
        at = self.site(quantity.table, quantity.citation)
        if isinstance(quantity, Input):
            term = self.inputs.read(quantity, self.dataset)
        else:
            term = at.settled(at.term(quantity.body))
        titles = ("gap", "or more", "or less", "below the least grade")
        gap, more, less, weak = (
            self.plan.helper(at.grid, f"{at.title}: {title}", at.greatest(marks, 3 * LONG))
            if marks
            else None
            for title, marks in zip(titles, term[2:6], strict=True)
        )
        formula, words = term.value, ",".join(f'"{word}"' for word in GAP_WORDS)
        if gap:
            formula = f"IF({gap.cell}=0,{formula},CHOOSE({gap.cell},{words}))"
        figures, bounds = self._stored(index, at.grid.size)
        worked = Worked(
            self.plan.add(at.grid, at.title, formula, figures), gap, more, less, weak, None
        )
        if not term.bounds:
            return worked
        in_words = bound_in_words(worked.read(lambda column: column.cell), at)
        return worked._replace(bound_words=self.plan.add(at.grid, at.title, in_words, bounds))

    def _stored(self, index: int, size: int) -> tuple[list[Figure] | None, list[Figure]]:
        """Return the engine's figures for a quantity, and their bounds in words."""
        kind = self.model.quantities[index].kind
        if kind == "reference":
            return None, []
        column = self._frame.get(index)
        figures = column.spread(size).tolist()
        if kind == "text":
            texts = [*self._frame.block.texts, None]
            figures = [texts[code] for code in figures]
        found = np.broadcast_to(prov.state_of(column.provenance), size).tolist()
        return (
            [figure_or_word(figure, state) for figure, state in zip(figures, found, strict=True)],
            ["" if state & states.GAP else BOUND_WORDS[state] for state in found],
        )
