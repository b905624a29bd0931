"""A rulebook's conditions as statements that the solver can weigh.

A part that cannot be seen into, such as a product or an aggregate, is a free term.
"""

import math
from collections.abc import Callable, Collection, Hashable, Iterable
from functools import partial
from itertools import product

from ...basics.figures import show_number
from ...language import states, tree
from ...language.printer import show_constant
from ...language.tree import Node
from ...rulebook import nodes
from ...rulebook.kinds import kind_of
from ...rulebook.model import Input, Value
from .satisfiability import ALWAYS, NEVER, Between, Every, Fact, OneOf, Some, Statement
from .sites import Guard
from .static_analysis import OWN_ROW, Row, Terms

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_FORKS = (tree.Conditional, tree.Fallback, nodes.Choice)
Test = Callable[[Node, Row], Statement]


class Conditions:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self._names: dict[Hashable, Callable[[], str]] = {}

    def all_of(self, guards: Iterable[Guard]) -> Statement:
        return Every([self.holds(node, OWN_ROW, wanted) for node, wanted in guards])

    def holds(self, node: Node, row: Row, wanted: bool) -> Statement:
        """State that a condition is true, or that it is false. One that is missing is neither."""
        return self._by_branch(node, row, lambda leaf, at: self._holds(leaf, at, wanted))

    def is_among(self, node: Node, row: Row, texts: Collection[object], wanted: bool) -> Statement:
        return self._by_branch(node, row, lambda leaf, at: self._among(leaf, at, texts, wanted))

    def _by_branch(self, node: Node, row: Row, test: Test) -> Statement:
        """State that the test holds for whichever branch a part takes."""
        match node:
            case tree.Constant(None):
                return NEVER
            case nodes.Formula(part) | nodes.Apply(body=part):
                return self._by_branch(part, row, test)
            case nodes.Choice(arms):
                rest: Statement = NEVER
                for arm in reversed(arms):
                    own = self._by_branch(arm.formula, row, test)
                    rest = self._either(arm.when, row, own, rest) if arm.when else own
                return rest
            case tree.Conditional(then, condition, otherwise):
                sides = (self._by_branch(side, row, test) for side in (then, otherwise))
                return self._either(condition, row, *sides)
            case tree.Fallback(left, right):
                sides = (self._by_branch(side, row, test) for side in (left, right))
                return self._either(tree.Call("known", (left,)), row, *sides)
        if isinstance(value := self.terms.named(node), Value) and (
            value.kind == "flag" or self.terms.outcomes(node)
        ):
            body = value.body
            return lambda: self._by_branch(body, self.terms.row_of(node, row), test)
        return test(node, row)

    def _either(
        self, condition: Node, row: Row, then: Statement, otherwise: Statement
    ) -> Statement:
        tests: list[Statement] = [partial(self.holds, condition, row, x) for x in (True, False)]
        # Forks within conditions double at each level, so those are spelt out only when needed.
        if not any(isinstance(part, _FORKS) for part in tree.walk(condition)):
            tests = [self.holds(condition, row, wanted) for wanted in (True, False)]
        return Some([Every([tests[0], then]), Every([tests[1], otherwise])])

    def _holds(self, node: Node, row: Row, wanted: bool) -> Statement:
        match node:
            case tree.Constant(value):
                return ALWAYS if value is wanted else NEVER
            case nodes.Aggregate("listed") if not wanted:
                return NEVER
            case tree.Not(operand):
                return self.holds(operand, row, not wanted)
            case tree.Logic(operator):
                parts = [self.holds(side, row, wanted) for side in node.children()]
                return Every(parts) if (operator == "and") == wanted else Some(parts)
            case tree.Comparison(operators, operands):
                links = zip(operands, operators, operands[1:], strict=False)
                parts = [self._link(a, o if wanted else _OPPOSITE[o], b, row) for a, o, b in links]
                return Every(parts) if wanted else Some(parts)
            case tree.Among(subject, options, negated):
                texts = [self.terms.fixed(option) for option in options]
                if all(isinstance(text, str) for text in texts):
                    return self.is_among(subject, row, texts, wanted != negated)
                sign = "==" if wanted != negated else "!="
                parts = [self._link(subject, sign, option, row) for option in options]
                return Some(parts) if sign == "==" else Every(parts)
        return OneOf(self._term(node, row), frozenset([wanted]))

    def _among(self, node: Node, row: Row, texts: Collection[object], wanted: bool) -> Statement:
        if isinstance(node, nodes.Lookup) and node.table.form == "rows":
            keyed = zip(product(*node.table.keys), node.table.cells, strict=True)
            fitting = [keys for keys, cell in keyed if cell and (cell in texts) == wanted]
            if all(kind_of(a, self.terms.quantities) == "text" for a in node.arguments):
                return Some([self.keyed(node.arguments, keys, row) for keys in fitting])
        if (possible := self.terms.outcomes(node)) is None:
            tests = [tree.Comparison(("==",), (node, tree.Constant(str(text)))) for text in texts]
            parts = [OneOf(self._term(test, row), frozenset([wanted])) for test in tests]
            return Some(parts) if wanted else Every(parts)
        values = frozenset(text for text in possible if (text in texts) == wanted)
        if isinstance(node, tree.Constant):
            return ALWAYS if values else NEVER
        return OneOf(self._term(node, row), values)

    def keyed(self, arguments: Iterable[Node], keys: Iterable[str], row: Row) -> Statement:
        """State that each argument is its key."""
        pairs = zip(arguments, keys, strict=True)
        return Every([self.is_among(argument, row, [key], True) for argument, key in pairs])

    def _link(self, left: Node, sign: str, right: Node, row: Row) -> Statement:
        if self.terms.fixed(right) is None and (
            self.terms.fixed(left) is not None or isinstance(left, tree.Constant)
        ):
            left, sign, right = right, _MIRRORED[sign], left
        figure = self.terms.fixed(right)
        if isinstance(figure, str):
            return self.is_among(left, row, [figure], sign == "==")
        if isinstance(right, tree.Constant) and isinstance(right.value, bool):
            return self.holds(left, row, right.value == (sign == "=="))
        if figure is not None:
            return self._by_branch(left, row, lambda leaf, at: self._lies(leaf, at, sign, figure))
        if repr(self.terms.key(left, row)) > repr(self.terms.key(right, row)):
            left, sign, right = right, _MIRRORED[sign], left
        return self._lies(tree.Operation("subtract", (left, right)), row, sign, 0.0)

    def _lies(self, node: Node, row: Row, sign: str, figure: float) -> Statement:
        if isinstance(own := self.terms.fixed(node), float):
            return ALWAYS if states.compare(sign, own, figure) else NEVER
        if sign == "!=":
            return Some([self._lies(node, row, side, figure) for side in "<>"])
        term = self._term(node, row)
        if possible := [x for x in self.terms.outcomes(node) or () if isinstance(x, float)]:
            return OneOf(term, frozenset(x for x in possible if states.compare(sign, x, figure)))
        low, high, whole = self._span(node)
        if sign[0] != "<":
            low = max(low, (figure, int(sign == ">")))
        if sign[0] != ">":
            high = min(high, (figure, -int(sign == "<")))
        if whole and math.isfinite(low[0]):
            low = (math.floor(low[0]) + 1 if low[1] else math.ceil(low[0]), 0)
        if whole and math.isfinite(high[0]):
            high = (math.ceil(high[0]) - 1 if high[1] else math.floor(high[0]), 0)
        return Between(term, low, high)

    def _span(self, node: Node) -> tuple[tuple[float, int], tuple[float, int], bool]:
        """Return the least and the greatest that a term can be, and whether it is whole."""
        low, high = (-math.inf, 0), (math.inf, 0)
        match node:
            case nodes.Aggregate("count") | tree.Call("abs" | "sqrt"):
                return (0, 0), high, isinstance(node, nodes.Aggregate)
            case tree.Call("floor" | "ceil" | "round", (_,)):
                return low, high, True
        if not isinstance(entry := self.terms.named(node), Input):
            return low, high, False
        word = entry.field
        for least, side in ((word.minimum, 0), (word.above, 1)):
            low = low if least is None else (least * entry.factor, side)
        high = high if word.maximum is None else (word.maximum * entry.factor, 0)
        return low, high, word.type == "integer" and entry.factor == 1

    def _term(self, node: Node, row: Row) -> Hashable:
        self._names.setdefault(term := self.terms.key(node, row), lambda: nodes.describe(node))
        return term

    def in_words(self, fact: Fact) -> str:
        name = self._names[fact.term]()
        if isinstance(fact, OneOf):
            shown = sorted(show_constant(value) for value in fact.values)  # type: ignore[arg-type]
            return f"{name} is {' or '.join(shown)}"
        if fact.low == fact.high:
            return f"{name} is {show_number(fact.low[0], 10)}"
        low, high = (
            (show_number(x, 10), "<" if side else "<=") if math.isfinite(x) else None
            for x, side in (fact.low, fact.high)
        )
        if low and not high:
            return f"{name} {_MIRRORED[low[1]]} {low[0]}"
        return " ".join([*(low or ()), name, *(high or ())[::-1]])
