"""Conditions, choices and fallbacks on columns. A branch that no row takes is never run."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...language import states
from ...language.forms import Kind
from ...language.states import BOUND, FAULT, GAP, MISSING
from ...rulebook.citations import Citation
from .. import facts
from . import marks as m
from .column import BLANKS, Column, marked
from .frame import Routine, Rows

Arms = Sequence[tuple[Routine | None, Any, Citation | None]]


def compare(rows: Rows, operator: str, left: Column, right: Column) -> Column:
    marks = m.join(left.marks, right.marks)
    if left.data.dtype.kind != "f":
        return marked(
            (left.data == right.data) if operator == "==" else left.data != right.data, marks
        )
    with np.errstate(over="ignore"):
        holds = states.compare(operator, left.data, right.data)
        if (bounded := m.has(marks, BOUND) & ~m.has(marks)).any():
            sides = left.data, m.state_of(left.marks), right.data, m.state_of(right.marks)
            settled = states.settles(operator, *sides)
            marks = rows.palette.without_causes(marks, bounded & settled)
            return marked(
                holds, m.join(marks, m.only(rows.palette.mark(MISSING), bounded & ~settled))
            )
    return Column(holds, marks)


def negate(flag: Column) -> Column:
    return marked(~flag.data, flag.marks)


def connect(rows: Rows, decisive: bool, routines: Sequence[Routine]) -> Column:
    """`or` if `decisive` is true, else `and`. A missing part yields to a later decisive one."""
    going: Any = np.True_
    decided: Any = np.False_
    marks: m.Marks = None
    for routine in routines:
        part = routine(rows)
        marks = m.join(marks, m.only(part.marks, going))
        settles = part.data if decisive else ~(part.data | m.has(part.marks))
        decided = decided | both(going, settles)
        going = both(going, ~settles)
        if part.marks is not None:
            going = both(going, ~m.has(part.marks, FAULT))
        if not going.any():
            break
    if m.has(marks).any():
        marks = rows.palette.without_causes(marks, decided)
    return marked(decided if decisive else ~decided, marks)


def both(one: Any, other: Any) -> Any:
    """`one & other`, without the work where either is the same for all rows."""
    if not one.ndim:
        return other if one else one
    if not other.ndim:
        return one if other else other
    return one & other


def split(rows: Rows, arms: Arms, otherwise: Citation) -> tuple[list[Any], m.Marks]:
    """Return the rows that take each arm, and the marks of the conditions and citations met."""
    palette = rows.palette
    left: Any = np.True_
    masks, marks = [], None
    for when, _, citation in arms:
        taken, left = left, np.False_
        if when and taken.any():
            condition = when(rows)
            marks = m.join(marks, m.only(condition.marks, taken))
            left = both(taken, ~(condition.data | m.has(condition.marks)))
            taken = both(taken, condition.data)
        if citation and palette.detail is m.Detail.TRAIL:
            marks = m.join(marks, m.only(palette.mark(0, facts.cited(citation)), taken))
        masks.append(taken)
    if left.any():
        marks = m.join(marks, m.only(palette.mark(MISSING, facts.no_figure(otherwise)), left))
    return masks, marks


def choose(rows: Rows, kind: Kind, arms: Arms, otherwise: Citation) -> Column:
    masks, marks = split(rows, arms, otherwise)
    return merge(rows, kind, masks, [routine for _, routine, _ in arms], marks)


def merge(
    rows: Rows, kind: Kind, masks: list[Any], routines: Sequence[Routine], marks: m.Marks
) -> Column:
    """Return each routine's result on its rows. The other rows have their gap in `marks`."""
    data: Any = BLANKS[kind] if m.has(marks).any() else None
    for taken, routine in zip(masks, routines, strict=True):
        if taken.any():
            part = routine(rows)
            data = part.data if data is None else np.where(taken, part.data, data)
            marks = m.join(marks, m.only(part.marks, taken))
    return Column(BLANKS[kind] if data is None else data, marks)


def fall_back(rows: Rows, first: Column, routine: Routine, optional: bool) -> Column:
    absent = m.has(first.marks, MISSING) & ~m.has(first.marks, FAULT)
    if not absent.any():
        return first
    second = routine(rows)
    marks = m.join(m.only(first.marks, ~absent), m.only(second.marks, absent))
    if not optional:
        marks = m.join(
            marks, m.only(rows.palette.causes(first.marks), absent & m.has(second.marks))
        )
    return Column(second.data if absent.all() else np.where(absent, second.data, first.data), marks)


def known(rows: Rows, column: Column) -> Column:
    sound = ~m.has(column.marks, FAULT)
    return Column(~m.has(column.marks), rows.palette.without_causes(column.marks, sound))


def is_bound(rows: Rows, column: Column) -> Column:
    marks = rows.palette.without_causes(column.marks, ~m.has(column.marks))
    return marked(m.has(column.marks, BOUND), marks)


def exact(rows: Rows, column: Column) -> Column:
    lost = m.only(rows.palette.mark(MISSING), m.has(column.marks, BOUND))
    return marked(column.data, m.join(column.marks, lost))


def bounded_like(rows: Rows, figure: Column, model: Column) -> Column:
    own = rows.palette.without_causes(
        figure.marks, m.has(model.marks, BOUND) & ~m.has(figure.marks, GAP)
    )
    return marked(figure.data, m.join(own, model.marks))


def unsettled(rows: Rows, marks: m.Marks) -> m.Marks:
    """Return marks in which any bound has become one that settles nothing."""
    return m.join(marks, m.only(rows.palette.mark(BOUND), m.has(marks, BOUND)))
