"""Conditions, choices and fallbacks on one row. Only the branch taken is worked out."""

import operator
from collections.abc import Iterable, Iterator
from typing import Any

from ...language import states, tree
from ...language.printer import to_text
from ...language.states import BOUND, MISSING
from ...language.tree import Node
from ...rulebook import nodes
from ...rulebook.kinds import is_optional
from ...rulebook.nodes import describe
from .. import facts
from .cells import Cell, Position, has_fault, marker, resting_on


def _compared(sign: str, left: Cell, right: Cell) -> Cell:
    both = resting_on(None, [left, right], tree.Comparison((sign,), (left.node, right.node)))
    if both.gap:
        return both
    if not isinstance(left.value, float):
        same = operator.eq(left.value, right.value)
        return both._replace(value=same == (sign == "=="))
    if both.state & BOUND and not states.settles(
        sign, left.value, left.state, right.value, right.state
    ):
        return Cell(None, both.state | MISSING, both.facts, both.shown)
    return both.settled()._replace(value=states.compare(sign, left.value, right.value))


def joined(decisive: bool, parts: Iterable[Cell]) -> tuple[Cell, list[Cell]]:
    """Return `or` of the parts if `decisive` is true, else `and`; and the parts it needed."""
    needed = []
    for part in parts:
        needed.append(part)
        if part.value is decisive:
            return resting_on(None, needed).settled()._replace(value=decisive), needed
        if has_fault(part):
            break
    return resting_on(not decisive, needed), needed


def compare(node: tree.Comparison, at: Position) -> Cell:
    sides = [at.evaluate(node.operands[0])]

    def links() -> Iterator[Cell]:
        for sign, operand in zip(node.operators, node.operands[1:], strict=True):
            sides.append(at.evaluate(operand))
            yield _compared(sign, sides[-2], sides[-1])

    cell, needed = joined(False, links())
    shown = tree.Comparison(node.operators[: len(needed)], tuple(side.node for side in sides))
    return cell._replace(shown=shown)


def among(node: tree.Among, at: Position) -> Cell:
    subject = at.evaluate(node.subject)
    cell, needed = joined(True, (_compared("==", subject, at.evaluate(o)) for o in node.options))
    options = [link.node.children()[1] for link in needed]
    options += [o for o in node.options[len(needed) :] if isinstance(o, tree.Constant)]
    value = None if cell.gap else cell.value != node.negated
    return cell._replace(value=value, shown=tree.Among(subject.node, tuple(options), node.negated))


def negate(node: tree.Not, at: Position) -> Cell:
    flag = at.evaluate(node.operand)
    return resting_on(not flag.value, [flag], tree.Not(flag.node))


def connect(node: tree.Logic, at: Position) -> Cell:
    cell, needed = joined(node.operator == "or", (at.evaluate(side) for side in node.children()))
    shown = needed[0].node
    if len(needed) == 2:
        shown = tree.Logic(node.operator, shown, needed[1].node)
    return cell._replace(shown=shown)


def fall_back(node: tree.Fallback, at: Position) -> Cell:
    first = at.evaluate(node.left)
    if not first.absent:
        return first
    if not at.quiet:
        at.note("branch", f"{describe(node.left)} is not known, so what follows ?? is taken")
    second = at.evaluate(node.right)
    if second.gap and not is_optional(node.left, at.interpreter.model.quantities):
        return resting_on(None, [second, first.causes()], second.shown)
    return second


# For each sort of test, how a note opens if it holds, if it does not, and if it cannot be told.
_OUTCOMES = {
    "branch": ("branch taken", "branch not taken", "branch not known"),
    "scope": ("in scope", "out of scope", "scope not known"),
    "when": ("applies", "does not apply", "may apply"),
}


def noted_test(condition: Node, at: Position, kind: str = "branch", clause: str = "") -> Cell:
    """Work a condition out, and note how it came out."""
    cell = at.evaluate(condition)
    if not at.quiet:
        outcome = _OUTCOMES[kind][2 if cell.gap else not cell.value]
        text = f"{outcome}{f' ({clause})' if clause else ''}: {describe(condition)}"
        plain = isinstance(cell.node, tree.Constant)
        at.note(kind, text if plain else text + "; here {}", None if plain else cell)
    return cell


def conditional(node: tree.Conditional, at: Position) -> Cell:
    condition = noted_test(node.condition, at)
    if condition.gap:
        return condition._replace(shown=None)
    taken = at.evaluate(node.then if condition.value else node.otherwise)
    return resting_on(taken.value, [condition, taken], taken.shown)


def choose(node: nodes.Choice, at: Position) -> tuple[Cell, Any]:
    """Return the result of the first arm that holds, and that arm."""
    met: list[Cell] = []
    for arm in node.arms:
        if arm.when:
            if arm.formula.text:
                met.append(noted_test(arm.when, at))
            else:  # the arm that a value's own `when` makes
                met.append(at.evaluate(arm.when))
                if met[-1].gap:
                    at.note("when", f"defined only where {describe(arm.when.root.children()[0])}")
                    rest = at._replace(quiet=True).evaluate(node.unguarded())
                    return resting_on(None, [*met, rest.causes()]), None
            if met[-1].gap:
                return resting_on(None, met), None
            if not met[-1].value:
                continue
        taken = at._replace(arm=arm.citation).evaluate(arm.formula)
        parts = [*met, taken, marker(0, facts.cited(arm.citation))]
        return resting_on(taken.value, parts, taken.shown), arm
    return resting_on(None, [*met, marker(MISSING, facts.no_figure(node.citation))]), None


def apply(node: nodes.Apply, at: Position) -> Cell:
    cell, arm = choose(node.body, at)
    if arm and not at.quiet:
        clause = f", by {arm.citation.clause}" if arm.citation.clause else ""
        at.note("function", f"{to_text(node.call)} is {arm.formula.text}{clause}")
    if arm:
        at.called(arm.citation)
    return cell
