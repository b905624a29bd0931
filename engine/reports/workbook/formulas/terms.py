"""A part of a rule as spreadsheet formulas: one for its figure, and others for its state."""

from collections.abc import Iterable
from enum import IntEnum
from itertools import chain
from typing import NamedTuple

from ....basics.figures import TOLERANCE
from ....language import states
from .plan import Figure, Plan

# A gap is 0 where there is a figure. Of several gaps, the greatest counts. STALE is a fixed figure
# whose inputs were edited. It might be a fault if it were computed again, so `??` may not replace it.
MISSING, FAULT, STALE = 1, 2, 3
GAP_WORDS = ("missing", "fault", "unknown")
BOUND_WORDS = {0: "", states.LOWER: "or more", states.UPPER: "or less", states.BOUND: "not certain"}
HUGE = 1e300  # stands for infinity, which a spreadsheet does not have

# Room for a part of a formula, in characters. A longer part moves to a helper cell. Three long parts
# and some short ones stay within Excel's limit of 8,192 characters.
SHORT, LONG = 260, 2000

# Formulas that give a number on every row, and never an error. The greatest counts; none means 0.
Indicators = tuple[str, ...]


class Precedence(IntEnum):
    """How tightly a formula's outermost operator binds."""

    LOWEST = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Risk(IntEnum):
    """Whether a figure's formula may give an error although `gaps` are 0. That is a fault.

    A test for an error repeats the whole formula, so it is put off until `Site.guarded` needs it.
    """

    NONE = 0
    OVERFLOW = 1
    DOMAIN = 2  # a division by zero, the root of a negative number, and so on


class Term(NamedTuple):
    value: str  # means nothing where there is a gap
    precedence: Precedence = Precedence.ATOM
    gaps: Indicators = ()  # 0, MISSING, FAULT or STALE
    more: Indicators = ()  # 1 if the true figure may be greater
    less: Indicators = ()  # 1 if it may be smaller
    weak: Indicators = ()  # 1 if the path taken is below the minimum grade
    risk: Risk = Risk.NONE
    faults: Indicators = ()  # of parts, which count even where another part is missing
    number: float | None = None  # if it is a constant

    def operand(self, precedence: int) -> str:
        """Return the formula, in brackets if it binds less tightly than `precedence`."""
        return self.value if self.precedence >= precedence else f"({self.value})"

    @property
    def bounds(self) -> Indicators:
        return union([self.more, self.less])


NO_FIGURE = Term("NA()", gaps=(str(MISSING),))


def union(indicators: Iterable[Indicators]) -> Indicators:
    return tuple(dict.fromkeys(chain.from_iterable(indicators)))


def gap_of(state: int) -> int:
    return FAULT if state & states.FAULT else MISSING if state & states.MISSING else 0


def figure_or_word(figure: Figure, state: int) -> Figure:
    return GAP_WORDS[gap - 1] if (gap := gap_of(state)) else figure


def numeral(number: float) -> str:
    """Return a number as a formula spells it. Adding 0.0 turns -0.0 into 0."""
    return repr(number + 0.0).removesuffix(".0").upper()


def constant(figure: Figure, plan: Plan) -> Term:
    if figure is None:
        return NO_FIGURE
    if isinstance(figure, str):
        return Term(plan.text(figure))
    if isinstance(figure, bool):
        return Term("TRUE" if figure else "FALSE")
    return Term(
        numeral(figure), Precedence.LOWEST if figure < 0 else Precedence.ATOM, number=figure
    )


def compared(sign: str, a: str, b: str, number: float | None = None) -> str:
    """Return a comparison within the tolerance, of cells or ranges; `number` is b, if constant."""
    slack = f"{TOLERANCE:G}*ABS({b})"
    if number is not None:
        slack = f"{TOLERANCE * abs(number):.12G}"
    low, high = (b, b) if number == 0 else (f"{b}-{slack}", f"{b}+{slack}")
    if sign in ("==", "!="):
        return f"(({a}>={low})*({a}<={high})={int(sign == '==')})"
    return f"({a}{sign}{low if sign in ('>=', '<') else high})"
