"""What a vessel may give in place of a figure that the rule would work out from the varied one.

This reads the rulebook alone. `provenance` tells which of these a check really used.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...basics.vocabulary import VESSEL
from ...language import tree
from ...language.tree import Node, walk
from ...rulebook import nodes
from ...rulebook.dependencies import formulas_of, named_in
from ...rulebook.model import Input, Limit, Model, Value, reachable
from .targets import Target

_ROW_TESTS = ("count", "listed")


class StandIn(NamedTuple):
    name: str  # an input as `table.name`, or a table
    inputs: frozenset[int]  # the quantities that read it
    # Whether it also stands in where its formula reads the varied figure by another way.
    always: bool = False


class StandIns:
    """Finds `given ?? formula`, and branches that are chosen by what is given."""

    def __init__(self, model: Model, target: Target) -> None:
        self._model, self._target = model, target
        self._overridden: dict[int, set[int]] = defaultdict(set)
        for index, quantity in enumerate(model.quantities):
            for node in (node for formula in formulas_of(quantity) for node in walk(formula)):
                if isinstance(node, tree.Fallback) and isinstance(node.left, nodes.Ref):
                    self._overridden[node.left.quantity].add(index)
        self._dependents = cache(lambda index: model.dependents([index]) - {index})
        users: list[list[int]] = [[] for _ in model.quantities]
        for index, quantity in enumerate(model.quantities):
            for used in _named(self._nodes(formulas_of(quantity), index)):
                users[used].append(index)
        self._following = reachable(target.changed, users)

    def of_quantity(self, index: int) -> set[StandIn]:
        if index in self._target.changed:
            return set()
        return self.within(formulas_of(self._model.quantities[index]), index)

    def within(self, formulas: Sequence[Node], owner: int | None = None) -> set[StandIn]:
        found: set[StandIn] = set()
        for node in self._nodes(formulas, owner):
            match node:
                case tree.Fallback(left, right) if self._follows(right, owner):
                    for each in _alternatives(left):
                        if not self._follows(each, owner):
                            plain = isinstance(each, nodes.Ref) and self._is_input(each.quantity)
                            found |= {s._replace(always=plain) for s in self._sources(each)}
                case tree.Conditional(then, condition, otherwise):
                    found |= self._chosen([condition], [then, otherwise], owner)
                case nodes.Choice(arms):
                    tests = [arm.when for arm in arms if arm.when]
                    found |= self._chosen(tests, [arm.formula for arm in arms], owner)
        return {each for each in found if not each.inputs & self._target.changed}

    def left_behind(self) -> set[StandIn]:
        """Return the inputs that a declared limit would move together with the varied one."""
        found = set()
        for limit in self.limits():
            for index in filter(self._is_input, dict(limit.changes).keys() - self._target.changed):
                table, single = self._model.quantities[index].table, self._single(index)
                name = single.name if table in (limit.table, VESSEL) else table
                found.add(StandIn(name, single.inputs, always=True))
        return found

    def limits(self) -> list[Limit]:
        """Return the declared limits whose figure, or one of whose changes, the target moves."""
        model, target = self._model, self._target
        return [
            limit
            for limit in (() if target.limit else model.limits)
            if limit.figure in self._following
            or any(target.changed & {index, *model.uses[index]} for index, _ in limit.changes)
        ]

    def _nodes(self, formulas: Iterable[Node], owner: int | None) -> Iterator[Node]:
        waiting = list(formulas)
        while waiting:
            if not self._is_inverse(node := waiting.pop(), owner):
                yield node
                waiting += node.children()
            else:
                waiting.append(node.children()[0])

    def _is_inverse(self, node: Node, owner: int | None) -> bool:
        """Tell whether a fallback only turns another formula round.

        With `c = c_given ?? a + b`, the fallback in `a = a_given ?? c_given - b` does not mean
        that `a` follows `b`.
        """
        if owner is None or not isinstance(node, tree.Fallback):
            return False
        if isinstance(node.right, tree.Fallback):
            return False
        named = set(named_in([node.right]))
        return not named & self._target.changed and any(
            self._overridden[index] & self._dependents(owner)
            for index in filter(self._is_input, named)
        )

    def _follows(self, formula: Node, owner: int | None) -> bool:
        return not self._following.isdisjoint(_named(self._nodes([formula], owner)))

    def _chosen(
        self, tests: Sequence[Node], branches: Sequence[Node], owner: int | None
    ) -> set[StandIn]:
        """Return what the tests look for, if a branch reads it in place of the varied figure."""
        others = [branch for branch in branches if not self._follows(branch, owner)]
        if len(others) in (0, len(branches)):
            return set()
        read = reachable(named_in(others), self._model.uses)
        return {each for test in tests for each in self._looked_for(test) if each.inputs & read}

    def _looked_for(self, test: Node) -> Iterator[StandIn]:
        for node in walk(test):
            match node:
                case tree.Call("known", (argument,)):
                    yield from self._sources(argument)
                case nodes.Aggregate(function, relation) if function in _ROW_TESTS:
                    yield self._table(relation.table)
                case nodes.Ref(quantity=index) | nodes.Member(quantity=index):
                    flag = self._model.quantities[index]
                    if isinstance(flag, Value) and flag.kind == "flag":
                        yield from self._looked_for(flag.body)

    def _sources(self, formula: Node) -> set[StandIn]:
        """Return the tables that a formula is worked out from, or else its inputs."""
        behind = reachable(named_in([formula]), self._model.uses)
        formulas = [formula, *(f for i in behind for f in formulas_of(self._model.quantities[i]))]
        tables = {
            self._table(node.relation.table)
            for each in formulas
            for node in walk(each)
            if isinstance(node, nodes.Aggregate | nodes.Points)
        }
        inputs = [index for index in behind if self._is_input(index)]
        return tables or {
            self._single(i) for i in inputs if self._model.quantities[i].kind != "reference"
        }

    def _is_input(self, index: int) -> bool:
        return isinstance(self._model.quantities[index], Input)

    def _single(self, index: int) -> StandIn:
        entry = self._model.quantities[index]
        assert isinstance(entry, Input)
        return StandIn(entry.field.full_name, frozenset([index]))

    def _table(self, table: str) -> StandIn:
        own = (i for i, quantity in enumerate(self._model.quantities) if quantity.table == table)
        return StandIn(table, frozenset(filter(self._is_input, own)))


def _named(found: Iterable[Node]) -> set[int]:
    return {node.quantity for node in found if isinstance(node, nodes.Ref | nodes.Member)}


def _alternatives(node: Node) -> list[Node]:
    if isinstance(node, tree.Fallback):
        return [*_alternatives(node.left), *_alternatives(node.right)]
    return [node]
