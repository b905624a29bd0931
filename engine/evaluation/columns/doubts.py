"""Which figures are doubted, and which passes that holds back.

Checks are decided without regard to doubts. Only if a vessel that passes has an open doubt are they
decided again, with the doubted figures marked, to see whether any check reads one.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...inputs.confirmations import Confirmation, read_confirmations
from ...inputs.dataset import Indices, Strays, Suspects
from ...rulebook.model import DeclaredDoubt, figure_name
from .. import facts
from ..tally import INCOMPLETE, OUT_OF_SCOPE, PASS, Codes
from . import marks as m
from .checks import Decision, decide, relied_on
from .column import Column
from .frame import Adjustment, Frame
from .masks import select, some


class Raised(NamedTuple):
    """One doubt, on each row where it is raised."""

    table: str
    name: str  # as a vessel file calls the figure
    source: Suspects | DeclaredDoubt
    rows: Indices
    open_rows: Indices  # those that are not confirmed
    confirmations: Sequence[Confirmation]  # those that answer it

    @property
    def full_name(self) -> str:
        return f"{self.table}.{self.name}"


class Weighing(NamedTuple):
    verdicts: Codes  # for each vessel: the rulebook's verdict, doubts included
    doubts: list[Raised]  # on the figures that the rulebook reads
    marks: m.Marks  # for each vessel: the doubted figures that hold its pass back


def raised(
    source: Suspects | DeclaredDoubt,
    name: str,
    rows: Indices,
    confirmations: Sequence[Confirmation],
) -> Raised:
    answers = [c for c in confirmations if c.table == source.table and name in c.names]
    if not answers:
        return Raised(source.table, name, source, rows, rows, ())
    is_confirmed = np.isin(rows, [answer.row for answer in answers])
    confirmed = set(rows[is_confirmed].tolist())
    answers = [answer for answer in answers if answer.row in confirmed]
    return Raised(source.table, name, source, rows, rows[~is_confirmed], answers)


def rows_where(frame: Frame, condition: int, covered: Any) -> Indices:
    """Return the rows on which a flag is known to hold, in the vessels that are `covered`."""
    block = frame.block
    table = block.dataset.table(block.model.quantities[condition].table)
    if not len(table) or not some(holds := frame.get(condition).data):
        return np.empty(0, np.intp)
    rows = np.flatnonzero(np.broadcast_to(holds, len(table)))
    return rows.compress(covered.take(table.vessel.take(rows)))


def weigh(frame: Frame, decision: Decision) -> Weighing:
    block, size = frame.block, len(decision.verdicts)
    doubts = list(_find(frame, decision.verdicts != OUT_OF_SCOPE))
    at_stake = np.zeros(size, np.bool_)
    for doubt in doubts:
        at_stake[_vessels(frame, doubt)] = True
    at_stake &= decision.verdicts == PASS
    if not at_stake.any():
        return Weighing(decision.verdicts, doubts, None)
    # Few vessels of a fleet both pass and are doubted, so only they are decided again.
    dataset, kept = block.dataset.of_vessels(at_stake, block.model.vocabulary)
    theirs = []
    for doubt in doubts:
        rows = doubt.open_rows.compress(at_stake.take(_vessels(frame, doubt)))
        if len(rows):
            theirs.append(doubt._replace(open_rows=kept[doubt.table].searchsorted(rows)))
    marks = m.only(
        m.take(_held_back(Frame(block.on(dataset)), theirs), at_stake.cumsum() - 1), at_stake
    )
    verdicts = np.where(m.has(marks, m.DOUBTED), INCOMPLETE, decision.verdicts)
    return Weighing(verdicts, doubts, marks)


def _held_back(frame: Frame, doubts: Sequence[Raised]) -> m.Marks:
    """Return, for vessels that pass, the marks of the doubts that their pass depends on."""
    block = frame.block
    marks: m.Marks = None
    if used := [doubt for doubt in doubts if not is_unused(doubt)]:
        marks = block.palette.doubts(relied_on(block, _decided(frame, _markings(frame, used))))
    unused = [doubt for doubt in doubts if is_unused(doubt)]
    changes = _replacements(frame, unused)
    fails = _decided(frame, changes).verdicts != PASS if changes else np.False_
    for doubt in unused:
        held = np.bincount(_vessels(frame, doubt), minlength=block.dataset.vessel_count) > 0
        marks = m.join(
            marks, m.only(_mark(frame, doubt), held & fails if instead_of(doubt) else held)
        )
    frame.release()
    return marks


def _find(frame: Frame, covered: Any) -> Iterator[Raised]:
    model, dataset = frame.block.model, frame.block.dataset
    confirmations, _ = read_confirmations(dataset, model.vocabulary)
    for suspects in dataset.suspects:
        is_stray = (
            isinstance(suspects.reason, Strays) and suspects.reason.table in model.tables_read
        )
        if is_stray or (suspects.table, suspects.name) in model.figures:
            yield raised(suspects, suspects.name, suspects.rows, confirmations)
    for doubt in model.doubts:
        if len(rows := rows_where(frame, doubt.when, covered)):
            yield raised(doubt, figure_name(model.quantities[doubt.about]), rows, confirmations)


def is_unused(doubt: Raised) -> bool:
    source = doubt.source
    return source.unused if isinstance(source, DeclaredDoubt) else isinstance(source.reason, Strays)


def instead_of(doubt: Raised) -> tuple[tuple[int, int], ...]:
    return doubt.source.instead if isinstance(doubt.source, DeclaredDoubt) else ()


def _vessels(frame: Frame, doubt: Raised) -> Indices:
    return frame.block.dataset.table(doubt.table).vessel.take(doubt.open_rows)


def _mask(frame: Frame, doubt: Raised) -> Any:
    return np.bincount(doubt.open_rows, minlength=frame.rows(doubt.table).size) > 0


def _mark(frame: Frame, doubt: Raised) -> m.Marks:
    return frame.block.palette.mark(0, facts.Fact(facts.DOUBTED, doubt.full_name))


def _decided(frame: Frame, adjustments: dict[int, Adjustment]) -> Decision:
    again = frame.adjusted(adjustments)
    decision = decide(again)
    again.release()
    return decision


def _markings(frame: Frame, doubts: Sequence[Raised]) -> dict[int, Adjustment]:
    marks: dict[int, m.Marks] = {}
    for doubt in doubts:
        own = m.only(_mark(frame, doubt), _mask(frame, doubt))
        for index in frame.block.model.figures[doubt.table, doubt.name]:
            marks[index] = m.join(marks.get(index), own)
    return {index: partial(with_marks, each) for index, each in marks.items()}


def with_marks(marks: m.Marks, column: Column) -> Column:
    return column._replace(marks=m.join(column.marks, marks))


def _replacements(frame: Frame, doubts: Sequence[Raised]) -> dict[int, Adjustment]:
    """Return the changes that using each figure that was set aside would make."""
    changes: dict[int, list[tuple[Any, Column]]] = {}
    for doubt in doubts:
        for target, new in instead_of(doubt):
            changes.setdefault(target, []).append((_mask(frame, doubt), frame.get(new)))
    return {index: partial(_replaced, each) for index, each in changes.items()}


def _replaced(changes: Sequence[tuple[Any, Column]], column: Column) -> Column:
    for rows, new in changes:
        marks = m.join(m.only(column.marks, ~rows), m.only(new.marks, rows))
        column = Column(select(rows, new.data, column.data), marks)
    return column
