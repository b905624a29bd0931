"""A formula with its numbers in, printed with digits enough to give its result again."""

from ..basics.figures import show_number
from ..evaluation.tracing.cells import Cell, Position
from ..language import tree
from ..language.printer import to_text
from ..language.states import BOUND
from ..language.tree import Node

READABLE, EXACT = 5e-4, 1e-10  # how near the printed formula must come, relatively
_DIGITS = (4, 5, 6, 7, 8, 10, 12, 14, 17)


def digits_needed(cell: Cell, at: Position, closeness: float = READABLE) -> int:
    """Return the fewest digits at which the cell's formula still gives its value."""
    if cell.gap or cell.state & BOUND:
        return _DIGITS[0]
    quiet = at._replace(quiet=True)
    for digits in _DIGITS:
        again = quiet.evaluate(_rounded(cell.node, digits)).value
        if again == cell.value:
            return digits
        if isinstance(again, float) and abs(again - cell.value) <= closeness * abs(cell.value):
            return digits
    return _DIGITS[-1]


def substituted(cell: Cell, at: Position, closeness: float = READABLE) -> str:
    return to_text(cell.node, digits_needed(cell, at, closeness))


def _rounded(node: Node, digits: int) -> Node:
    match node:
        case tree.Constant(float(number), ""):
            return tree.Constant(float(show_number(number, digits)))
    return node.map(lambda child: _rounded(child, digits))
