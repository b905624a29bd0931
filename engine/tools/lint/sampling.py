"""Formulas worked out for many invented vessels at once. Texts and flags are numbers too."""

from collections.abc import Callable, Hashable
from functools import reduce
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...basics.figures import plain_number
from ...language import tree
from ...language.functions import ARITHMETIC
from ...language.tree import Node
from ...rulebook import nodes
from ...rulebook.kinds import kind_of
from ...rulebook.model import Input, Value
from .static_analysis import DEEPEST, Row, Terms

Floats = NDArray[np.float64]
COUNT = 1024
COMPARISONS = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_SIGNS = COMPARISONS | {"==": np.equal, "!=": np.not_equal}


class Fleet:
    """Random figures for each input, and for each part that is not worked out here."""

    def __init__(self, terms: Terms, optional: set[int]) -> None:
        self.terms, self._optional = terms, optional
        self._random = np.random.default_rng(0)
        self._drawn: dict[Hashable, tuple[Floats, bool]] = {}
        self._codes: dict[str, float] = {}
        self.closed = False  # to further parts that vary with others in a way that is not seen

    def code(self, value: float | str | bool | None) -> float:
        if isinstance(value, str):
            return self._codes.setdefault(value, float(len(self._codes)))
        return np.nan if value is None else float(value)

    def drawn(self, node: Node, row: Row) -> tuple[Floats, bool]:
        """Return a term's figures, and whether it can vary smoothly."""
        entry, factor = self.terms.named(node), 1.0
        key = self.terms.key(node, row)
        if isinstance(entry, Input):  # one name of the vocabulary may be bound in several units
            key, factor = (entry.field.full_name, self.terms.row_of(node, row)), entry.factor
        if key not in self._drawn:
            figures, smooth = self._draw(node)
            if self.closed and isinstance(node, nodes.CurveCall | nodes.Root | nodes.WhatIf):
                arguments = getattr(node, "arguments", [node])
                if any(self.terms.fixed(argument) is None for argument in arguments):
                    figures = np.full(COUNT, np.nan)
            if getattr(node, "quantity", None) in self._optional:
                figures = np.where(self._random.random(COUNT) < 0.6, np.nan, figures)
            self._drawn[key] = figures, smooth
        figures, smooth = self._drawn[key]
        return figures * factor, smooth

    def _draw(self, node: Node) -> tuple[Floats, bool]:
        random, entry = self._random, self.terms.named(node)
        if kind_of(node, self.terms.quantities) != "number":
            codes = [self.code(text) for text in self.terms.outcomes(node) or ()]
            return random.choice(codes or [0.0, 1.0], COUNT), False
        wide = random.random(COUNT) < 0.4
        figures = 10 ** np.where(wide, random.uniform(-3, 6, COUNT), random.uniform(-0.5, 2, COUNT))
        word = entry.field if isinstance(entry, Input) else None
        least = word and (word.above if word.minimum is None else word.minimum)
        if word and word.maximum is not None:
            figures = random.uniform(least or min(0, word.maximum - 1), word.maximum, COUNT)
        elif least is not None:
            figures += least
        elif word:
            figures *= random.choice([1, -1], COUNT, p=[0.85, 0.15])
        whole = word.type == "integer" if word else getattr(node, "function", "") == "count"
        return np.round(figures) if whole else figures, not whole


class Sample:
    """One figure of each free term for each vessel, and all that follows from those."""

    def __init__(self, fleet: Fleet, choose: Callable[[Floats, bool], Floats]) -> None:
        self._fleet, self._choose, self._terms = fleet, choose, fleet.terms
        self._done: dict[Hashable, Any] = {}
        self._depth = 0

    def of(self, node: Node, row: Row) -> Any:
        match node:
            case tree.Constant(value):
                return np.float64(self._fleet.code(value))
            case nodes.Formula(part) | nodes.Apply(body=part) | tree.Call("exact", (part,)):
                return self.of(part, row)
            case tree.Call("bounded_like", (part, _)):
                return self.of(part, row)
            case nodes.Ref() | nodes.Member():
                return self._named(node, row)
            case tree.Operation(name, parts) | tree.Call(name, parts) if name in ARITHMETIC:
                return ARITHMETIC[name].column(*[self.of(part, row) for part in parts])
            case nodes.Choice() | tree.Conditional():
                return self.taken(node, row)[0]
            case tree.Fallback(left, right):
                return np.where(np.isnan(first := self.of(left, row)), self.of(right, row), first)
            case tree.Call("known", (part,)):
                return 1.0 - np.isnan(self.of(part, row))
            case tree.Not(operand):
                return 1.0 - self.of(operand, row)
            case tree.Logic(operator, left, right):
                return _joined(operator == "or", self.of(left, row), self.of(right, row))
            case tree.Comparison(signs, operands):
                sides = [self.of(operand, row) for operand in operands]
                links = map(_compared, signs, sides, sides[1:])
                return reduce(lambda a, b: _joined(False, a, b), links)
            case tree.Among(subject, options, negated):
                own = self.of(subject, row)
                hit = reduce(np.maximum, [_compared("==", own, self.of(o, row)) for o in options])
                return 1.0 - hit if negated else hit
            case nodes.Lookup():
                return self._looked_up(node, row)
        return self._choose(*self._fleet.drawn(node, row))

    def taken(self, fork: Node, row: Row) -> tuple[Any, Any]:
        """Return what cases or an `if` give, and the number of the branch that gives it."""
        figure: Any = np.nan
        number: Any = -1
        for index, (condition, formula) in reversed(list(enumerate(branches(fork)))):
            holds = self.of(condition, row) if condition else np.float64(1)
            if (holds == 0).all():
                continue
            figure = np.where(
                holds == 1, self.of(formula, row), np.where(holds == 0, figure, np.nan)
            )
            number = np.where(holds == 1, index, number)
        return figure, number

    def _named(self, node: Node, row: Row) -> Any:
        if (key := self._terms.key(node, row)) not in self._done:
            if isinstance(value := self._terms.named(node), Value) and self._depth < DEEPEST:
                self._depth += 1
                self._done[key] = np.float64(np.nan)  # so that a cycle ends
                self._done[key] = self.of(value.body, self._terms.row_of(node, row))
                self._depth -= 1
            else:
                self._done[key] = self._choose(*self._fleet.drawn(node, row))
        return self._done[key]

    def _looked_up(self, node: nodes.Lookup, row: Row) -> Any:
        table, code = node.table, self._fleet.code
        figures = [self.of(argument, row) for argument in node.arguments]
        first_key = len(figures) - len(table.keys)
        codes = [
            [code(key if by_text else plain_number(key)) for key in keys]
            for argument, keys in zip(node.arguments[first_key:], table.keys, strict=True)
            for by_text in [kind_of(argument, self._terms.quantities) == "text"]
        ]
        found: Any = np.float64(np.nan)
        for place, path in enumerate(product(*codes)):
            hits = [figure == key for figure, key in zip(figures[first_key:], path, strict=True)]
            if (hit := reduce(np.logical_and, hits, np.True_)).any():
                cells = np.array([code(cell) for cell in table.cells[place :: table.width]])
                found = np.where(
                    hit, _along(node, cells, figures[0]) if first_key else cells[0], found
                )
        return found


def branches(fork: Node) -> list[tuple[Node | None, Node]]:
    if isinstance(fork, tree.Conditional):
        return [(fork.condition, fork.then), (None, fork.otherwise)]
    assert isinstance(fork, nodes.Choice)
    return [(arm.when, arm.formula) for arm in fork.arms]


def _along(node: nodes.Lookup, cells: Floats, x: Any) -> Any:
    table = node.table
    if table.form == "points":
        outside = None if table.hold else np.nan
        return np.interp(x, table.stops, cells, outside, outside)
    band = np.searchsorted(table.stops, x, "left" if table.edges in ("up_to", "above") else "right")
    padded = [*cells, np.nan] if table.edges in ("up_to", "below") else [np.nan, *cells]
    return np.where(np.isnan(x), np.nan, np.array(padded)[band])


def _compared(sign: str, a: Any, b: Any) -> Any:
    return np.where(np.isnan(a) | np.isnan(b), np.nan, _SIGNS[sign](a, b))


def _joined(decisive: bool, a: Any, b: Any) -> Any:
    return np.where((a == decisive) | (b == decisive), float(decisive), np.maximum(a, b))
