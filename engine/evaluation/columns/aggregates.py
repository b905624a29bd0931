"""Sums and the like over each row's related rows."""

from typing import Any

import numpy as np

from ...inputs.dataset import Indices
from ...language.forms import Kind
from ...language.states import FAULT, MISSING
from ...language.tree import Default
from ...rulebook.citations import Citation
from ...rulebook.nodes import Relation
from .. import facts
from . import marks as m
from .column import BLANKS, Column, marked
from .frame import Routine, Rows
from .logic import unsettled
from .relations import related, run_lengths

_NEVER_LACKING = ("count", "sum_or_zero", "any")
_NEED_A_ROW_THAT_COUNTS = ("mean", "min", "max", "first", "last", "listed")


def aggregate(
    rows: Rows,
    function: str,
    kind: Kind,
    relation: Relation,
    body: Routine | None,
    where: Routine | None,
    entry: Citation,
    default: Default | None,
) -> Column:
    palette, size, table = rows.palette, rows.size, relation.table
    pairs, owner, none, marks = related(rows, relation, where)
    counts = run_lengths(owner, size)
    if function == "listed":
        marks = palette.without_causes(marks, (counts > 0) & ~m.has(marks, FAULT))
    sound = ~m.has(marks)

    def gap(fact: facts.Fact, at: Any) -> m.Marks:
        return m.only(palette.mark(MISSING, fact), at & sound)

    if default:
        marks = m.join(marks, m.only(palette.mark(0, facts.assumed(default)), none))
    if function not in _NEVER_LACKING:
        marks = m.join(marks, gap(facts.lacks(table), none))
    if function in _NEED_A_ROW_THAT_COUNTS:
        marks = m.join(marks, gap(facts.no_row_counts(entry, table), (counts == 0) & ~none))
    if function == "simpson":
        uneven = (counts < 3) | (counts % 2 == 0)
        marks = m.join(marks, gap(facts.not_odd(entry, table), uneven & ~none))
    if body is None:
        return marked(counts > 0 if function == "listed" else counts.astype(np.float64), marks)

    each = body(pairs) if len(owner) else Column(BLANKS[kind])
    with np.errstate(all="ignore"):
        data, own = _reduce(rows, function, each, owner, counts)
    if kind == "number":
        overflow = ~np.isfinite(data) & ~m.has(m.join(marks, own))
        marks = m.join(marks, m.only(palette.mark(FAULT, facts.fault(entry)), overflow))
    return marked(data, m.join(marks, own))


def _reduce(
    rows: Rows, function: str, each: Column, owner: Indices, counts: Indices
) -> tuple[Any, m.Marks]:
    data, size = each.spread(len(owner)), rows.size
    starts, filled = np.cumsum(counts) - counts, counts > 0
    if function in ("first", "last"):
        if not len(owner):
            return each.data, None
        chosen = each.take(np.where(filled, starts + (counts - 1) * (function == "last"), 0))
        return chosen.data, m.only(chosen.marks, filled)
    marks = m.gathered_runs(each.marks, counts)
    if function in ("any", "all"):
        settles = data if function == "any" else ~data & ~m.has(each.marks)
        decided = np.zeros(size, np.bool_)
        decided[filled] = np.logical_or.reduceat(settles, starts[filled])
        marks = rows.palette.without_causes(marks, decided & ~m.has(marks, FAULT))
        return decided if function == "any" else ~decided, marks
    if function in ("min", "max"):
        extremes = np.zeros(size)
        extremes[filled] = (np.minimum if function == "min" else np.maximum).reduceat(
            data, starts[filled]
        )
        return extremes, unsettled(rows, marks)
    if function == "simpson":
        position = np.arange(len(owner)) - starts[owner]
        ends = (position == 0) | (position == counts[owner] - 1)
        data = data * np.where(ends, 1, 2 + 2 * (position % 2))
    total = np.bincount(owner, data, minlength=size).astype(np.float64, copy=False)
    return total / (counts if function == "mean" else 3 if function == "simpson" else 1), marks
