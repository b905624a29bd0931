"""Whether some propositions can all be true, by backtracking search.

A constraint limits one term to a set of values or to an interval. The search intersects the
constraints that must hold, and then tries each option of an `AnyOf` in turn.
"""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

Edge = tuple[float, int]  # a figure, and -1 or 1 for just below or just above it
_MAX_STEPS = 5000


@dataclass(frozen=True, slots=True)
class OneOf:
    term: Hashable
    values: frozenset[object]

    def intersect(self, other: "Constraint") -> "Constraint | None":
        values = self.values & other.values if isinstance(other, OneOf) else self.values
        return OneOf(self.term, values) if values else None


@dataclass(frozen=True, slots=True)
class Between:
    term: Hashable
    low: Edge = (-math.inf, 0)
    high: Edge = (math.inf, 0)

    def intersect(self, other: "Constraint") -> "Constraint | None":
        other = other if isinstance(other, Between) else self
        low, high = max(self.low, other.low), min(self.high, other.high)
        return Between(self.term, low, high) if low <= high else None


@dataclass(frozen=True, slots=True)
class AllOf:
    parts: Sequence["Proposition"]


@dataclass(frozen=True, slots=True)
class AnyOf:
    parts: Sequence["Proposition"]


Constraint = OneOf | Between
# A callable is expanded only when the search reaches it.
Proposition = Constraint | AllOf | AnyOf | Callable[[], "Proposition"]
Constraints = dict[Hashable, Constraint]
ALWAYS, NEVER = AllOf(()), AnyOf(())


class SearchTooLong(Exception):
    """The search gave up, so nothing is known either way."""


def satisfy(*propositions: Proposition) -> Constraints | None:
    """Return constraints under which all the propositions hold, or None if there are none."""
    steps = 0
    waiting: list[tuple[list[Proposition], Constraints]] = [(list(propositions), {})]
    while waiting:
        todo, constraints = waiting.pop()
        open_choices: list[AnyOf] = []
        for proposition in todo:
            if (steps := steps + 1) > _MAX_STEPS:
                raise SearchTooLong
            if isinstance(proposition, Constraint):
                if (narrowed := _narrowed(proposition, constraints)) is None:
                    break
                constraints[proposition.term] = narrowed
            elif isinstance(proposition, AllOf):
                todo += proposition.parts
            elif isinstance(proposition, AnyOf):
                open_choices.append(proposition)
            else:
                todo.append(proposition())
        else:
            left = [
                AnyOf(
                    [part for part in choice.parts if _truth_under(part, constraints) is not False]
                )
                for choice in open_choices
                if not _truth_under(choice, constraints)
            ]
            if not left:
                return constraints
            # A choice with one option or none comes first; the rest keep their order.
            forced = min(range(len(left)), key=lambda index: min(len(left[index].parts), 2))
            options = left.pop(forced).parts
            waiting += [([option, *left], dict(constraints)) for option in reversed(options)]
    return None


def _narrowed(constraint: Constraint, constraints: Constraints) -> Constraint | None:
    return constraint.intersect(constraints.get(constraint.term, constraint))


def _truth_under(proposition: Proposition, constraints: Constraints) -> bool | None:
    """Return whether the constraints make a proposition true or false; None if neither."""
    if isinstance(proposition, Constraint):
        narrowed = _narrowed(proposition, constraints)
        if narrowed is None:
            return False
        return True if narrowed == constraints.get(proposition.term) else None
    if isinstance(proposition, AllOf | AnyOf):
        decisive = isinstance(proposition, AnyOf)  # one part with this truth decides the whole
        parts = [_truth_under(part, constraints) for part in proposition.parts]
        if decisive in parts:
            return decisive
        return None if None in parts else not decisive
    return None
