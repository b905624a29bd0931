"""A part of a rule as spreadsheet formulas: one for its figure, and others for its state."""

import re
from collections.abc import Iterable, Mapping, Sequence
from enum import IntEnum
from itertools import accumulate, chain
from typing import TYPE_CHECKING, NamedTuple

from ....basics.figures import TOLERANCE
from ....language.tree import Node
from ....rulebook.citations import Citation
from .plan import Column, Figure, Grid, Plan

if TYPE_CHECKING:
    from .translator import Translator

# A gap is 0 where there is a figure. Of several, the greatest counts. A stale figure might be a
# fault if it were worked out again, so nothing may stand in for it either.
MISSING, FAULT, STALE = 1, 2, 3
GAP_WORDS = ("missing", "fault", "unknown")
FAR = 1e300

# Three long parts and some short ones stay within Excel's 8,192 characters and 64 levels.
SHORT, LONG = 260, 2000
_LONGEST_ADDRESS = 52
_DEEPEST = 40
_MOST_ARGUMENTS = 200

# Formulas that give a number on every row, and never an error; the greatest of them counts.
Marks = tuple[str, ...]


class Rank(IntEnum):
    LOOSE = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Risk(IntEnum):
    """Whether a figure's formula may give an error although `gaps` are 0. That is a fault."""

    NONE = 0
    OVERFLOW = 1
    DOMAIN = 2


class Term(NamedTuple):
    value: str  # means nothing where there is a gap
    rank: Rank = Rank.ATOM
    gaps: Marks = ()
    more: Marks = ()  # 1 if the true figure may be greater
    less: Marks = ()
    weak: Marks = ()  # 1 if the path taken is below the least grade asked for
    risk: Risk = Risk.NONE
    faults: Marks = ()  # of parts, which count even where another part is missing
    number: float | None = None  # if it is a constant

    def within(self, rank: int) -> str:
        return self.value if self.rank >= rank else f"({self.value})"

    @property
    def bounds(self) -> Marks:
        return union([self.more, self.less])


NO_FIGURE = Term("NA()", gaps=(str(MISSING),))


def union(marks: Iterable[Marks]) -> Marks:
    return tuple(dict.fromkeys(chain.from_iterable(marks)))


def numeral(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0").upper()


def constant(figure: Figure, plan: Plan) -> Term:
    if figure is None:
        return NO_FIGURE
    if isinstance(figure, str):
        return Term(plan.text(figure))
    if isinstance(figure, bool):
        return Term("TRUE" if figure else "FALSE")
    return Term(numeral(figure), Rank.LOOSE if figure < 0 else Rank.ATOM, number=figure)


def compared(sign: str, a: str, b: str, number: float | None = None) -> str:
    """Return a comparison within the tolerance, of cells or ranges; `number` is b, if constant."""
    slack = f"{TOLERANCE:G}*ABS({b})"
    if number is not None:
        slack = f"{TOLERANCE * abs(number):.12G}"
    low, high = (b, b) if number == 0 else (f"{b}-{slack}", f"{b}+{slack}")
    if sign in ("==", "!="):
        return f"(({a}>={low})*({a}<={high})={int(sign == '==')})"
    return f"({a}{sign}{low if sign in ('>=', '<') else high})"


def _fits(formula: str, room: int) -> bool:
    if len(formula) + _LONGEST_ADDRESS * formula.count("\x01") > room:
        return False
    steps = (1 if bracket == "(" else -1 for bracket in re.findall("[()]", formula))
    return max(accumulate(steps), default=0) <= _DEEPEST and formula.count(",") < _MOST_ARGUMENTS


class Site(NamedTuple):
    """Where a formula is being translated: its rows, and the entry that it belongs to."""

    book: "Translator"
    grid: Grid
    axes: Mapping[int, int]  # for each of the rule's levels, its axis in the grid
    owner: Citation

    @property
    def plan(self) -> Plan:
        return self.book.plan

    @property
    def title(self) -> str:
        return f"{self.book.model.id}: {self.owner.entry}"

    def term(self, node: Node) -> Term:
        return self.brief(self.book.translate(node, self), LONG)

    def column(self, formula: str) -> Column:
        return self.plan.spread(self.grid, self.title, formula)

    def cell(self, formula: str) -> str:
        return self.plan.helper(self.grid, self.title, formula).cell

    def keep(self, formula: str, room: int = SHORT) -> str:
        """Return a formula, or a helper cell that holds it if it is long."""
        return formula if _fits(formula, room) else self.cell(formula)

    def greatest(self, marks: Marks, room: int = SHORT) -> str:
        parts: list[str] = []
        for mark in marks:
            if parts and not _fits(",".join([*parts, mark]), 2 * LONG):
                parts = [self.cell(f"MAX({','.join(parts)})")]
            parts.append(mark)
        return self.keep(f"MAX({','.join(parts)})" if parts[1:] else "".join(parts) or "0", room)

    def mark(self, formula: str) -> Marks:
        return (self.keep(formula, LONG),)

    def _fault_in(self, term: Term, otherwise: Marks = ()) -> Marks:
        fault = f"IF(ISERROR({term.value}),{FAULT},0)"
        if not term.gaps:
            return self.mark(fault)
        gap = self.greatest(term.gaps)
        return self.mark(f"IF({gap}=0,{fault},{self.greatest((gap, *otherwise), LONG)})")

    def settled(self, term: Term) -> Term:
        """Return a term whose `gaps` tell of all its faults."""
        if not term.risk:
            return term
        return term._replace(gaps=self._fault_in(term, term.faults), risk=Risk.NONE, faults=())

    def gap(self, term: Term, room: int = SHORT) -> str:
        return self.greatest(self.settled(term).gaps, room)

    def brief(self, term: Term, room: int = SHORT) -> Term:
        """Return a term whose figure is short enough to be written several times."""
        if _fits(term.value, room):
            return term
        term = self.settled(term)
        if not term.gaps:
            return term._replace(value=self.cell(term.value), rank=Rank.ATOM)
        gap = self.gap(term)
        value = self.cell(f'IF({gap}=0,{term.value},"")')
        return term._replace(value=value, rank=Rank.ATOM, gaps=(gap,))

    def resting_on(
        self, parts: Sequence[Term], value: str, rank: Rank = Rank.ATOM, risk: Risk = Risk.NONE
    ) -> Term:
        """Return a term that needs all of its parts. Their errors must pass through `value`."""
        gaps, faults = union(part.gaps for part in parts), [part.faults for part in parts]
        for part in parts:
            apart = part.risk is Risk.DOMAIN and len(part.gaps) < len(gaps)
            faults += [self._fault_in(part)] if apart else []
            risk = max(risk, Risk.OVERFLOW if apart else part.risk)
        weak = union(part.weak for part in parts)
        return Term(value, rank, gaps, weak=weak, risk=risk, faults=union(faults))

    def weakness(self, citation: Citation) -> Marks:
        least = self.book.min_grade
        return ("1",) if least and citation.grade.weaker_than(least) else ()
