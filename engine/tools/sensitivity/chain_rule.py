"""The chain rule through a rulebook, on the branches that one vessel takes.

Every figure and every condition comes from the tracing interpreter; this walk adds only the slopes.
It cannot read them from the trace, which has figures in place of names and does not show the inside
of a table, a root or a long sum. Recording the interpreter's calls would replace only the few cases
that pass a gradient on, with more code than they take.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...basics.figures import equal
from ...evaluation.memo import Memo
from ...evaluation.tracing.aggregates import related
from ...evaluation.tracing.cells import Address, Cell, Position, StandIn, Trace
from ...evaluation.tracing.interpreter import Interpreter
from ...evaluation.tracing.logic import choose
from ...language import tree
from ...language.tree import Node
from ...rulebook import nodes
from ...rulebook.model import Input, Value
from .finite_differences import curve_slopes
from .partials import STEPPED, partial_derivative


class Slope(NamedTuple):
    value: float  # NaN where there is none
    estimated: bool = False  # some of it is a finite difference
    corner: bool = False  # the slope differs on the two sides, and this is their mean


class InputKey(NamedTuple):
    """One number of the vessel."""

    table: str
    name: str  # in the vocabulary
    row: int


ZERO, ONE = Slope(0.0), Slope(1.0)
# The keys are `InputKey`s. Inside the equation of a root, its unknown has a key too.
Gradient = Mapping[Hashable, Slope]


def weighted_sum(terms: Iterable[tuple[Slope, Gradient]]) -> Gradient:
    """Return the sum of several gradients, each times its factor."""
    total: dict[Hashable, Slope] = {}
    for factor, gradient in terms:
        for key, slope in gradient.items():
            so_far = total.get(key, ZERO)
            total[key] = Slope(
                so_far.value + factor.value * slope.value,
                so_far.estimated or factor.estimated or slope.estimated,
                so_far.corner or factor.corner or slope.corner,
            )
    return total


def _mean_of_ties(gradients: Sequence[Gradient]) -> Gradient:
    """Return the gradient of a minimum or maximum, from those of the figures that equal it."""
    mean = dict(weighted_sum((Slope(1 / len(gradients)), gradient) for gradient in gradients))
    for key, slope in mean.items():
        if not all(equal(g.get(key, ZERO).value, slope.value) for g in gradients):
            mean[key] = slope._replace(corner=True)
    return mean


class Differentiator(Memo[Address, Gradient]):
    """`get` gives the gradient of a quantity, and `of` that of any formula that has a figure.

    Inside a root or a what-if, `stand_ins` give the gradients of the quantities that are replaced.
    """

    def __init__(
        self,
        interpreter: Interpreter,
        parent: "Differentiator | None" = None,
        stand_ins: Mapping[int, Callable[[int], Gradient]] | None = None,
    ) -> None:
        super().__init__()
        self.interpreter, self._parent = interpreter, parent
        self._affected = interpreter.model.dependents(stand_ins or ())
        self._stand_ins: Mapping[int, Callable[[int], Gradient]] = {
            **(parent._stand_ins if parent else {}),
            **(stand_ins or {}),
        }

    def position(self, address: Address) -> Position:
        quantity = self.interpreter.model.quantities[address[0]]
        at = self.interpreter.position(quantity.table, address[1], quantity.citation)
        return at._replace(quiet=True)

    def compute(self, key: Address) -> Gradient:
        index, row = key
        if self._parent and index not in self._affected:
            return self._parent.get(key)
        if not isinstance(self.interpreter.get(key).cell.value, float):
            return {}
        if index in self._stand_ins:
            return self._stand_ins[index](row)
        quantity = self.interpreter.model.quantities[index]
        if isinstance(quantity, Input):
            return {InputKey(quantity.table, quantity.field.name, row): Slope(quantity.factor)}
        assert isinstance(quantity, Value)
        return self.of(quantity.body, self.position(key))

    def of(self, node: Node, at: Position) -> Gradient:
        match node:
            case nodes.Formula(inner) | nodes.Apply(body=inner):
                return self.of(inner, at)
            case nodes.Choice():
                return self.of(choose(node, at)[1].formula, at)
            case tree.Conditional(then, condition, otherwise):
                return self.of(then if at.evaluate(condition).value else otherwise, at)
            case tree.Fallback(left, right):
                return self.of(right if at.evaluate(left).absent else left, at)
            case nodes.Ref(index, level):
                return self.get((index, at.rows[level]))
            case nodes.Member(reference, index):
                return self.get((index, at.evaluate(reference).value))
            case tree.Call("exact" | "bounded_like", (first, *_)):
                return self.of(first, at)
            case tree.Call("min" | "max", parts):
                return self._extreme(at.evaluate(node).value, [(part, at) for part in parts])
            case tree.Call("clamp", (free, low, high)):
                return self.of(tree.Call("min", (tree.Call("max", (free, low)), high)), at)
            case tree.Operation(name, parts) | tree.Call(name, parts):
                return {} if name in STEPPED else self._operation(name, parts, at)
            case nodes.Lookup():
                return self._lookup(node, at)
            case nodes.Aggregate():
                return self._aggregate(node, at)
            case nodes.Root():
                return self._root(node, at)
            case nodes.WhatIf():
                return self._what_if(node, at)
            case nodes.CurveCall():
                slopes = curve_slopes(node, at, varies=lambda address: bool(self.get(address)))
                return weighted_sum(
                    (Slope(s, True, corner), self.get(a)) for a, s, corner in slopes
                )
        return {}

    def _operation(self, name: str, parts: Sequence[Node], at: Position) -> Gradient:
        gradients = [self.of(part, at) for part in parts]
        if not any(gradients):
            return {}
        figures = [at.evaluate(part).value for part in parts]
        corner = name == "abs" and figures[0] == 0
        return weighted_sum(
            (Slope(partial_derivative(name, place, figures), corner=corner), gradient)
            for place, gradient in enumerate(gradients)
            if gradient
        )

    def _extreme(self, value: float, parts: Sequence[tuple[Node, Position]]) -> Gradient:
        ties = [(node, at) for node, at in parts if equal(at.evaluate(node).value, value)]
        return _mean_of_ties([self.of(node, at) for node, at in ties])

    def _lookup(self, node: nodes.Lookup, at: Position) -> Gradient:
        """Only a table of points has a slope. On a point, it is the mean of the two segments."""
        if node.table.form != "points" or not (inner := self.of(node.arguments[0], at)):
            return {}
        stops, x = node.table.stops, at.evaluate(node.arguments[0]).value

        def slope_after(left: int) -> float | None:
            if not 0 <= left < len(stops) - 1:
                return 0.0 if node.table.hold else None
            keys = node.arguments[1:]
            ends = (nodes.Lookup(node.table, (tree.Constant(s), *keys)) for s in stops[left:][:2])
            y0, y1 = (at.evaluate(end).value for end in ends)
            return None if None in (y0, y1) else (y1 - y0) / (stops[left + 1] - stops[left])

        knot = next((number for number, stop in enumerate(stops) if equal(x, stop)), None)
        segments = [bisect_right(stops, x) - 1] if knot is None else [knot - 1, knot]
        slopes = [slope for slope in map(slope_after, segments) if slope is not None] or [math.nan]
        mean = Slope(sum(slopes) / len(slopes), corner=not equal(slopes[0], slopes[-1]))
        return weighted_sum([(mean, inner)])

    def _aggregate(self, node: nodes.Aggregate, at: Position) -> Gradient:
        if (body := node.body) is None:
            return {}
        rows = related(node.relation, node.where, at).positions
        weights = [1.0] * len(rows)
        match node.function:
            case "min" | "max":
                return self._extreme(at.evaluate(node).value, [(body, row) for row in rows])
            case "first" | "last":
                return self.of(body, rows[0 if node.function == "first" else -1])
            case "mean":
                weights = [1 / len(rows)] * len(rows)
            case "simpson":
                weights = [(4 if number % 2 else 2) / 3 for number in range(len(rows))]
                weights[0] = weights[-1] = 1 / 3
        pairs = zip(weights, rows, strict=True)
        return weighted_sum((Slope(weight), self.of(body, row)) for weight, row in pairs)

    def _reevaluated(
        self,
        node: Node,
        at: Position,
        cells: Mapping[int, StandIn],
        gradients: Mapping[int, Callable[[int], Gradient]],
    ) -> Gradient:
        """Differentiate a formula with some quantities replaced, by these cells and gradients."""
        fork = self.interpreter.fork(cells)
        inside = at._replace(interpreter=fork, trace=Trace())
        return Differentiator(fork, self, gradients).of(node, inside)

    def _root(self, node: nodes.Root, at: Position) -> Gradient:
        """The implicit function theorem: the root moves so that its equation stays at 0."""
        root, unknown = Cell(at.evaluate(node).value), object()
        cells, gradients = {node.unknown: lambda _: root}, {node.unknown: lambda _: {unknown: ONE}}
        equation = dict(self._reevaluated(node.equation, at, cells, gradients))
        by_unknown = equation.pop(unknown, ZERO)
        factor = -1 / by_unknown.value if by_unknown.value else math.nan
        return weighted_sum([(by_unknown._replace(value=factor), equation)])

    def _what_if(self, node: nodes.WhatIf, at: Position) -> Gradient:
        def cell(index: int, new: Node, row: int) -> Cell:
            return self.position((index, row)).evaluate(new)

        def gradient(index: int, new: Node, row: int) -> Gradient:
            return self.of(new, self.position((index, row)))

        pairs = [(t.quantity, new) for t, new in zip(node.targets, node.replacements, strict=True)]
        cells = {index: partial(cell, index, new) for index, new in pairs}
        return self._reevaluated(
            node.body, at, cells, {i: partial(gradient, i, new) for i, new in pairs}
        )
