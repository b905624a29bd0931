"""What the interpreter gives: a cell for each formula, and the working behind each entry."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from ...language import tree
from ...language.curves import Curves
from ...language.states import BOUND, FAULT, GAP, MISSING
from ...language.tree import Node
from ...rulebook.citations import Citation
from ...rulebook.nodes import Arm
from ..facts import Fact

if TYPE_CHECKING:
    from .interpreter import Interpreter

Address = tuple[int, int]  # a quantity, and a row of its table
NO_FACTS: frozenset[Fact] = frozenset()


class Cell(NamedTuple):
    """A float, flag, text, referenced row or `Curves` of one; None in a gap."""

    value: Any
    state: int = 0
    facts: frozenset[Fact] = NO_FACTS
    shown: Node | None = None  # the branch taken, with figures in place of names

    @property
    def gap(self) -> bool:
        return bool(self.state & GAP)

    @property
    def absent(self) -> bool:
        """Missing, and not through a fault: a fallback may stand in."""
        return self.state & GAP == MISSING

    @property
    def node(self) -> Node:
        if self.shown is not None:
            return self.shown
        return tree.Constant(self.value if isinstance(self.value, float | bool | str) else None)

    def settled(self) -> "Cell":
        """Return the cell without its state and the causes of that."""
        if not self.state:
            return self
        return Cell(self.value, 0, frozenset(f for f in self.facts if not f.is_cause), self.shown)

    def causes(self) -> "Cell":
        return Cell(None, 0, frozenset(fact for fact in self.facts if fact.is_cause))


# Gives the cell that stands in for a quantity on a row, or None to work it out as usual.
StandIn = Callable[[int], Cell | None]


def marker(state: int, fact: Fact | None = None) -> Cell:
    return Cell(None, state, frozenset([fact]) if fact else NO_FACTS)


def resting_on(value: Any, parts: Iterable[Cell], shown: Node | None = None) -> Cell:
    """Return a cell with the states and facts of its parts; it has no value if they have a gap."""
    state, facts = 0, NO_FACTS
    for part in parts:
        state |= part.state
        if part.facts:
            facts = facts | part.facts if facts else part.facts
    return Cell(None if state & GAP else value, state, facts, shown)


def unsettled(cell: Cell) -> Cell:
    """Return a cell in which any bound has become one that settles nothing."""
    return cell._replace(state=cell.state | BOUND) if cell.state & BOUND else cell


def has_fault(cell: Cell) -> bool:
    return bool(cell.state & FAULT)


class Note(NamedTuple):
    """A remark on a step. `{}` at the end of its text stands for `cell`'s formula with numbers in."""

    kind: str  # branch, limit, table, rows, curve, search, function, reading, amendment, scope or when
    text: str
    cell: Cell | None = None


class CurveUse(NamedTuple):
    """One question put to a curve, for plots."""

    operation: str
    name: str
    curve: Curves
    arguments: tuple[float | None, ...]  # None for a level that varies
    result: float | None


@dataclass(slots=True)
class Working:
    cell: Cell = Cell(None)  # noqa: RUF009 (immutable)
    arm: Arm | None = None
    uses: dict[Address, None] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    called: list[Citation] = field(default_factory=list)  # tables, and functions' cases
    curve_uses: list[CurveUse] = field(default_factory=list)
    point_uses: dict[float, list[Address]] = field(default_factory=dict)  # of a curve, by x


class Position(NamedTuple):
    """Where a formula is being worked out, and where its working goes."""

    interpreter: "Interpreter"
    rows: Mapping[int, int]  # by level
    working: Working
    owner: Citation  # the entry, which a fault is laid to
    arm: Citation  # the nearest case, which gives the reason for `missing`
    variables: Mapping[str, Cell]
    quiet: bool = False  # inside aggregates and searches, whose notes would repeat

    def evaluate(self, node: Node) -> Cell:
        return self.interpreter.evaluate(node, self)

    def note(self, kind: str, text: str, cell: Cell | None = None) -> None:
        if not self.quiet:
            self.working.notes.append(Note(kind, text, cell))

    def called(self, citation: Citation) -> None:
        """Keep the citation of a table or of a function's case, and note what it has to say."""
        self.working.called.append(citation)
        if citation.reading:
            self.note("reading", f"reading: {citation.reading}")
        if citation.replaces:
            self.note("amendment", citation.amendment)

    def beside(self, level: int, row: int) -> "Position":
        return self._replace(rows={**self.rows, level: row}, quiet=True)

    def trying(self, variables: Mapping[str, Cell]) -> "Position":
        return self._replace(variables={**self.variables, **variables}, quiet=True)
