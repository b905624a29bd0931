"""Roots, what-ifs and the overall verdict, for one row."""

import math
from functools import partial

import numpy as np

from ...basics.figures import show_number
from ...basics.verdicts import VERDICTS, Verdict
from ...basics.vocabulary import VESSEL
from ...language.printer import show_constant
from ...language.roots import Floats, true_roots
from ...language.states import MISSING
from ...language.tree import Node
from ...rulebook import nodes
from .. import facts
from ..tally import tally
from .cells import Cell, Note, Position, StandIn, Trace, marker, resting_on, widen_bounds
from .checks import covered, decide


def _reevaluate(node: Node, at: Position, stand_ins: dict[int, StandIn]) -> Cell:
    """Evaluate a formula with some quantities replaced. Its trace lists only the unchanged ones."""
    fork = at.interpreter.fork(stand_ins, at.owner)
    inside = at._replace(interpreter=fork, trace=Trace(), quiet=True)
    cell = inside.evaluate(node)
    at.trace.uses |= fork.borrowed
    if isinstance(node, nodes.OverallVerdict) and not at.quiet:
        at.trace.notes += inside.trace.notes
    return cell._replace(shown=None)


def root(node: nodes.Root, at: Position) -> Cell:
    low, high = at.evaluate(node.low), at.evaluate(node.high)
    met = [resting_on(None, [low, high])]  # its first cell gathers the provenance of every trial
    no_limits = met[0].gap

    def trial(xs: Floats) -> Floats:
        unknown = marker(MISSING) if no_limits else Cell(float(xs[0]))
        result = _reevaluate(node.equation, at, {node.unknown: lambda _: unknown})
        met[0] = resting_on(None, [met[0], result])
        return np.array([result.value], float)

    value = float(true_roots(trial, *np.array([[low.value], [high.value]], float))[0])
    if not met[0].gap:
        found = "is never 0" if math.isnan(value) else f"is 0 at {show_number(value)}"
        span = f"between {show_number(low.value)} and {show_number(high.value)}"
        at.note("search", f"{span}, {nodes.describe(node.equation)} {found}")
        if math.isnan(value):
            met.append(marker(MISSING, facts.no_root(at.owner)))
        elif figures := _values_at_root(node, value, at):
            at.note("search", f"at that root, {figures}")
    return widen_bounds(resting_on(value, met))


def _values_at_root(node: nodes.Root, root: float, at: Position) -> str:
    """Return the values between the unknown and its equation, at the root."""
    fork = at.interpreter.fork({node.unknown: lambda _: Cell(root)}, at.owner)
    at._replace(interpreter=fork, trace=Trace(), quiet=True).evaluate(node.equation)
    return ", ".join(
        f"{fork.model.quantities[address[0]].name} = {show_constant(trace.cell.value)}"
        for address, trace in fork.done.items()
        if trace.arm and address not in fork.borrowed and isinstance(trace.cell.value, float)
    )


def what_if(node: nodes.WhatIf, at: Position) -> Cell:
    interpreter = at.interpreter

    def replacement(new: Node, table: str, row: int) -> Cell:
        there = interpreter.position(table, row, at.owner)._replace(arm=at.arm, quiet=True)
        cell = there.evaluate(new)
        at.trace.uses |= there.trace.uses
        return cell

    stand_ins: dict[int, StandIn] = {}
    changes = []
    for target, new in zip(node.targets, node.replacements, strict=True):
        table = interpreter.model.quantities[target.quantity].table
        stand_ins[target.quantity] = partial(replacement, new, table)
        here = replacement(new, table, at.rows[target.level])
        changes.append(f"{target.name} = {show_constant(here.value)}")
    before = len(at.trace.notes)
    cell = _reevaluate(node.body, at, stand_ins)
    at.note(
        "search",
        f"with {', '.join(changes)}: {nodes.describe(node.body)} = {show_constant(cell.value)}",
    )
    at.trace.notes[before:] = at.trace.notes[before:][::-1]  # the question, then its details
    return cell


def verdict(node: nodes.OverallVerdict, at: Position) -> Cell:
    interpreter, vessel = at.interpreter, at.rows[nodes.VESSEL_LEVEL]
    model, dataset = interpreter.model, interpreter.dataset
    scope = covered(VESSEL, interpreter.position(VESSEL, vessel, at.owner)._replace(quiet=True))
    parts, columns, failing = [scope], [], []
    for check in model.checks:
        owners = dataset.table(check.table).vessel
        columns.append(np.full(len(owners), Verdict.NOT_APPLICABLE.code, np.uint8))
        for row in np.flatnonzero(owners == vessel).tolist():
            trace = decide(interpreter, check, row)
            columns[-1][row] = trace.cell.value.code
            parts.append(trace.cell)
            at.trace.uses |= trace.uses
            if trace.cell.value is Verdict.FAIL:
                failing.append(f"{check.name} of {dataset.subject(check.table, row)}")
    result = VERDICTS[tally(model, dataset, columns, np.bool_(scope.value is False))[vessel]]
    if failing:  # noted even in a quiet position, for a what-if around it to show
        at.trace.notes.append(Note("search", f"failing: {', '.join(failing)}"))
    whole = resting_on(None, parts)
    trail = whole._replace(state=MISSING).settled()
    if result is Verdict.INCOMPLETE:
        return resting_on(
            None, [trail, whole.causes(), marker(MISSING, facts.no_verdict(at.owner))]
        )
    return trail._replace(value=str(result))
