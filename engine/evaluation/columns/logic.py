"""Conditions, choices and fallbacks on columns. A branch that no row takes is never run."""

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

from ...basics.verdicts import Grade
from ...language import states
from ...language.forms import Kind
from ...language.states import BOUND, FAULT, GAP, MISSING
from ...rulebook.citations import Citation
from .. import facts
from . import marks as m
from .column import BLANKS, Column, marked
from .frame import Routine, Rows
from .masks import both, either, every, select, some

Key = TypeVar("Key")
Arms = Sequence[tuple[Routine | None, Any, Citation | None]]


def compare(rows: Rows, operator: str, left: Column, right: Column) -> Column:
    marks = m.join(left.marks, right.marks)
    if left.data.dtype.kind != "f":
        return marked(
            (left.data == right.data) if operator == "==" else left.data != right.data, marks
        )
    with np.errstate(over="ignore"):
        holds = states.compare(operator, left.data, right.data)
        if is_bounded(rows, marks) and some(bounded := m.has(marks, BOUND) & ~m.has(marks)):
            sides = left.data, m.state_of(left.marks), right.data, m.state_of(right.marks)
            settled = states.settles(operator, *sides)
            marks = rows.palette.without_causes(marks, bounded & settled)
            return marked(
                holds, m.join(marks, m.only(rows.palette.mark(MISSING), bounded & ~settled))
            )
    return Column(holds, marks)


def is_bounded(rows: Rows, marks: m.Marks) -> bool:
    return rows.block.may_bound and m.any_has(marks, BOUND)


def denied(flag: Column) -> Any:
    """Tell for each row whether a flag is known to be false."""
    return ~(flag.data if flag.marks is None else either(flag.data, m.has(flag.marks)))


def negate(flag: Column) -> Column:
    return marked(~flag.data, flag.marks)


def connect(rows: Rows, decisive: bool, routines: Sequence[Routine]) -> Column:
    """`or` if `decisive` is true, else `and`. A missing part yields to a later decisive one."""
    going: Any = np.True_
    decided: Any = np.False_
    marks: m.Marks = None
    for number, routine in enumerate(routines, 1):
        part = routine(rows)
        marks = m.join(marks, m.only(part.marks, going))
        settles = part.data if decisive else denied(part)
        decided = either(decided, both(going, settles))
        if number == len(routines):
            break
        going = both(going, ~settles)
        if part.marks is not None:
            going = both(going, ~m.has(part.marks, FAULT))
        if not some(going):
            break
    if m.any_has(marks):
        marks = rows.palette.without_causes(marks, decided)
    return marked(decided if decisive else ~decided, marks)


def split(rows: Rows, arms: Arms, otherwise: Citation) -> tuple[list[Any], m.Marks]:
    """Return the rows that take each arm, and the marks of the conditions and citations met."""
    palette = rows.palette
    left: Any = np.True_
    masks, marks = [], None
    for when, _, citation in arms:
        taken, left = left, np.False_
        if when and some(taken):
            condition = when(rows)
            marks = m.join(marks, m.only(condition.marks, taken))
            left = both(taken, denied(condition))
            taken = both(taken, condition.data)
        if citation and (palette.detail is m.Detail.TRAIL or citation.grade is Grade.UNVERIFIED):
            marks = m.join(marks, m.only(palette.mark(0, facts.cited(citation)), taken))
        masks.append(taken)
    if some(left):
        marks = m.join(marks, m.only(palette.mark(MISSING, facts.no_figure(otherwise)), left))
    return masks, marks


def choose(rows: Rows, kind: Kind, arms: Arms, otherwise: Citation) -> Column:
    masks, marks = split(rows, arms, otherwise)
    return merge(rows, kind, masks, [routine for _, routine, _ in arms], marks)


def also_lacking(rows: Rows, value: Column, guard: Routine, formula: Routine) -> Column:
    """Where a value's own `when` cannot be told, name what its formula lacks as well."""
    if rows.palette.detail is m.Detail.STATES or not some(untold := m.has(guard(rows).marks)):
        return value
    causes = m.only(rows.palette.causes(formula(rows).marks), untold)
    return Column(value.data, m.join(value.marks, causes))


def by_routine(masks: Sequence[Any], routines: Sequence[Key]) -> dict[Key, Any]:
    """Return the rows of each routine that has any. Cases often share a formula."""
    found: dict[Key, Any] = {}
    for taken, routine in zip(masks, routines, strict=True):
        if some(taken):
            found[routine] = either(found[routine], taken) if routine in found else taken
    return found


def merge(
    rows: Rows, kind: Kind, masks: list[Any], routines: Sequence[Routine], marks: m.Marks
) -> Column:
    """Return each routine's result on its rows. The other rows have their gap in `marks`."""
    data: Any = BLANKS[kind] if m.any_has(marks) else None
    for routine, taken in by_routine(masks, routines).items():
        part = routine(rows)
        data = part.data if data is None else select(taken, part.data, data)
        marks = m.join(marks, m.only(part.marks, taken))
    return Column(BLANKS[kind] if data is None else data, marks)


def fall_back(rows: Rows, first: Column, routine: Routine, optional: bool) -> Column:
    absent = m.has(first.marks, MISSING) & ~m.has(first.marks, FAULT)
    if not some(absent):
        return first
    second = routine(rows)
    marks = m.join(m.only(first.marks, ~absent), m.only(second.marks, absent))
    # A slip can be the very reason why the first choice has no figure.
    marks = m.join(marks, rows.palette.doubts(first.marks))
    if not optional:
        marks = m.join(
            marks, m.only(rows.palette.causes(first.marks), both(absent, m.has(second.marks)))
        )
    return Column(second.data if every(absent) else select(absent, second.data, first.data), marks)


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
    if not rows.block.may_bound:
        return marks
    return m.join(marks, m.only(rows.palette.mark(BOUND), m.has(marks, BOUND)))
