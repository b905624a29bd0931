"""Slopes of not-a-knot cubic splines, for many curves of different lengths at once."""

import numpy as np
from numpy.typing import NDArray

from .roots import Floats


def not_a_knot_slopes(widths: Floats, chords: Floats, counts: NDArray[np.intp]) -> Floats:
    """Return the slope at each knot.

    `widths` and `chords` (the slopes between knots) have a row for each interval, at least two, and
    a column for each curve. Past a curve's `counts` knots, widths must be positive.
    """
    knots, curves = len(widths) + 1, np.arange(len(counts))
    # One tridiagonal system for each curve. The inner rows make the second derivative continuous.
    below, diagonal, above, right = np.zeros((4, knots, len(counts)))
    below[1:-1], above[1:-1] = widths[1:], widths[:-1]
    diagonal[1:-1] = 2 * (widths[:-1] + widths[1:])
    right[1:-1] = 3 * (widths[1:] * chords[:-1] + widths[:-1] * chords[1:])

    # The first and last rows make the third derivative continuous at the next knot inwards.
    last = np.maximum(counts - 1, 1)
    before_last = np.maximum(last - 2, 0)
    for row, near, far, neighbour in ((0, 0, 1, above), (last, last - 1, before_last, below)):
        outer, inner = widths[near, curves], widths[far, curves]
        chord, next_chord = chords[near, curves], chords[far, curves]
        both = outer + inner
        cubic = ((outer + 2 * both) * inner * chord + outer**2 * next_chord) / both
        # Three knots make a parabola and two a line.
        sizes = [counts > 3, counts == 3]
        below[row, curves] = above[row, curves] = 0
        diagonal[row, curves] = np.select(sizes, [inner, 1], 1)
        neighbour[row, curves] = np.select(sizes, [both, 1], 0)
        right[row, curves] = np.select(sizes, [cubic, 2 * chord], chord)
    # A short curve has rows to spare. They must be solvable, but they do not affect it.
    diagonal[-1, last < knots - 1] = 1

    # The Thomas algorithm: eliminate forwards, then substitute backwards.
    for k in range(1, knots):
        factor = below[k] / diagonal[k - 1]
        diagonal[k] -= factor * above[k - 1]
        right[k] -= factor * right[k - 1]
    right[-1] /= diagonal[-1]
    for k in range(knots - 2, -1, -1):
        right[k] = (right[k] - above[k] * right[k + 1]) / diagonal[k]
    slopes: Floats = right
    return slopes
