"""Finite differences of a question put to a curve, whose fit and searches have no formula."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from ...evaluation.tracing.cells import Address, Cell, Position, Working
from ...rulebook import nodes
from ...rulebook.model import Curve

_STEP = 1e-5  # of the figure, or of _SMALLEST if that is more
_SMALLEST = 1e-2
_ALIKE = 0.02  # how near two slopes must come to count as one
_NOISE = 1e-10  # of the answer: what a search leaves uncertain


def _read_by(node: nodes.CurveCall, at: Position) -> list[Address]:
    """Return the numbers that a question reads, with a curve's own in the curve's place."""
    interpreter, aside = at.interpreter, at._replace(working=Working())
    aside.evaluate(node)
    used, seen = list(aside.working.uses), set(aside.working.uses)
    for address in used:
        if isinstance(interpreter.model.quantities[address[0]], Curve):
            fresh = [each for each in interpreter.get(address).uses if each not in seen]
            seen.update(fresh)
            used += fresh
    return [address for address in used if isinstance(interpreter.get(address).cell.value, float)]


def curve_slopes(
    node: nodes.CurveCall, at: Position, wanted: Callable[[Address], bool]
) -> Iterator[tuple[Address, float, bool]]:
    """Yield each number read, the answer's slope with it alone, and whether that is at a corner."""
    interpreter, used = at.interpreter, _read_by(node, at)
    answer: float = at.evaluate(node).value

    def slope(address: Address, step: float) -> float | None:
        def held(index: int, row: int) -> Cell:
            cell = interpreter.get((index, row)).cell
            return cell._replace(value=cell.value + step) if (index, row) == address else cell

        fork = interpreter.fork({index: partial(held, index) for index in {a[0] for a in used}})
        moved = at._replace(interpreter=fork, working=Working()).evaluate(node).value
        if moved is None:
            return None
        return 0.0 if abs(moved - answer) <= 1e-14 * abs(answer) else (moved - answer) / step

    for address in filter(wanted, used):
        step = _STEP * max(abs(interpreter.get(address).cell.value), _SMALLEST)
        alike = partial(_alike, noise=_NOISE * abs(answer) / step)
        sides = [(side, slope(address, side)) for side in (step, -step)]
        if not alike(sides[0][1], sides[1][1]):
            # Across a jump the quotient doubles as the step halves; such a side has no slope.
            sides = [(side, s) for side, s in sides if alike(s, slope(address, side / 2))]
        slopes = [s for _, s in sides if s is not None] or [math.nan]
        yield address, sum(slopes) / len(slopes), len(slopes) > 1 and not alike(*slopes)


def _alike(one: float | None, other: float | None, noise: float) -> bool:
    if one is None or other is None:
        return False
    return math.isclose(one, other, rel_tol=_ALIKE, abs_tol=noise)
