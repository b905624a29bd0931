"""Whether some statements can hold together."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

Edge = tuple[float, int]  # a figure, and -1 or 1 for just below or just above it
_MOST_STEPS = 5000


@dataclass(frozen=True, slots=True)
class OneOf:
    term: Hashable
    values: frozenset[object]

    def meet(self, other: "Fact") -> "Fact | None":
        values = self.values & other.values if isinstance(other, OneOf) else self.values
        return OneOf(self.term, values) if values else None


@dataclass(frozen=True, slots=True)
class Between:
    term: Hashable
    low: Edge = (-math.inf, 0)
    high: Edge = (math.inf, 0)

    def meet(self, other: "Fact") -> "Fact | None":
        other = other if isinstance(other, Between) else self
        low, high = max(self.low, other.low), min(self.high, other.high)
        return Between(self.term, low, high) if low <= high else None


@dataclass(frozen=True, slots=True)
class Every:
    parts: Sequence["Statement"]


@dataclass(frozen=True, slots=True)
class Some:
    parts: Sequence["Statement"]


Fact = OneOf | Between
Statement = Fact | Every | Some | Callable[[], "Statement"]  # the last is spelt out when needed
Facts = dict[Hashable, Fact]
ALWAYS, NEVER = Every(()), Some(())


class TooHard(Exception):
    """The search gave up, so nothing is known either way."""


def satisfy(*statements: Statement) -> Facts | None:
    """Return facts under which all the statements hold, or None if there are none."""
    steps = 0
    waiting: list[tuple[list[Statement], Facts]] = [(list(statements), {})]
    while waiting:
        todo, facts = waiting.pop()
        open_choices: list[Some] = []
        for statement in todo:
            if (steps := steps + 1) > _MOST_STEPS:
                raise TooHard
            if isinstance(statement, Fact):
                if (met := _met(statement, facts)) is None:
                    break
                facts[statement.term] = met
            elif isinstance(statement, Every):
                todo += statement.parts
            elif isinstance(statement, Some):
                open_choices.append(statement)
            else:
                todo.append(statement())
        else:
            left = [
                Some([part for part in choice.parts if _decided(part, facts) is not False])
                for choice in open_choices
                if not _decided(choice, facts)
            ]
            if not left:
                return facts
            # What is forced comes first; otherwise the order in which they were asked.
            forced = min(range(len(left)), key=lambda index: min(len(left[index].parts), 2))
            options = left.pop(forced).parts
            waiting += [([option, *left], dict(facts)) for option in reversed(options)]
    return None


def _met(fact: Fact, facts: Facts) -> Fact | None:
    return fact.meet(facts.get(fact.term, fact))


def _decided(statement: Statement, facts: Facts) -> bool | None:
    if isinstance(statement, Fact):
        met = _met(statement, facts)
        return False if met is None else met == facts.get(statement.term) or None
    if isinstance(statement, Every | Some):
        decisive, parts = isinstance(statement, Some), [_decided(p, facts) for p in statement.parts]
        return decisive if decisive in parts else None if None in parts else not decisive
    return None
