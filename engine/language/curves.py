"""Many piecewise cubic curves at once, and the operations on them. Nothing is extrapolated.

Arrays have a row for each knot or interval, and a column for each curve. Each operation takes
`which`, the curve of each row of a table, and returns figures with the bound on each. A figure is
NaN outside the curve's range.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .roots import Floats, find_roots
from .splines import not_a_knot_slopes
from .states import BOUND, LOWER, UPPER, compare

Indices = NDArray[np.intp]
Answer = tuple[Floats, Any]
# A level that varies along the curve: from rows and an x for each, to the level there.
Level = Callable[[Indices, Floats], Floats]

_SAMPLES_PER_PIECE = 4  # between breakpoints, when a curve is crossed with a formula
_MAX_OVERSHOOT = (
    0.5  # beyond the points, as a fraction of the height from the lowest to the highest
)


class Curves:
    def __init__(self, owner: Indices, x: Floats, y: Floats, size: int, spline: bool) -> None:
        """Fit `size` curves to points that are sorted by `owner`, then by distinct x."""
        self.counts = np.bincount(owner, minlength=size)
        knots = max(int(self.counts.max(initial=0)), 3)
        # Short curves repeat their last point, and empty ones take a point at the origin.
        first = np.cumsum(self.counts) - self.counts
        last = np.where(self.counts > 0, first + self.counts - 1, len(x))
        first = np.minimum(np.where(self.counts > 0, first, last), last)
        point = np.minimum(first + np.arange(knots)[:, None], last)
        self.x, self.y = np.append(x, 0.0)[point], np.append(y, 0.0)[point]
        self.start, self.end = self.x[0], self.x[-1]
        self.widths = np.diff(self.x, axis=0)
        safe_widths = np.where(self.widths > 0, self.widths, 1.0)
        chords = np.diff(self.y, axis=0) / safe_widths
        # On each interval, y = y0 + c1 t + c2 t^2 + c3 t^3, where t = x - x0.
        if spline:
            slopes = not_a_knot_slopes(safe_widths, chords, self.counts)
            bend = (slopes[:-1] + slopes[1:] - 2 * chords) / safe_widths
            self.coefficients = (
                slopes[:-1],
                (chords - slopes[:-1]) / safe_widths - bend,
                bend / safe_widths,
            )
        else:
            self.coefficients = chords, np.zeros_like(chords), np.zeros_like(chords)

    def points(self, curve: int) -> list[tuple[float, float]]:
        count = self.counts[curve]
        return list(
            zip(self.x[:count, curve].tolist(), self.y[:count, curve].tolist(), strict=True)
        )

    def swings(self) -> NDArray[np.bool_]:
        """Tell for each curve whether it overshoots its points so far that it is meaningless.

        A spline does that where a wide gap follows close points.
        """
        low, high = self.y.min(axis=0), self.y.max(axis=0)
        allowed = _MAX_OVERSHOOT * (high - low)
        with np.errstate(all="ignore"):
            _, y = self._breakpoints
        return np.asarray((y.max(axis=0) > high + allowed) | (y.min(axis=0) < low - allowed))

    def ask(self, operation: str, which: Indices, *arguments: Any) -> Answer:
        """Answer one of the language's curve operations."""
        with np.errstate(all="ignore"):
            answer: Answer = getattr(self, operation)(which, *arguments)
        return answer

    def curve_start(self, which: Indices) -> Answer:
        return self.start[which], 0

    def curve_end(self, which: Indices) -> Answer:
        return self.end[which], 0

    def value_at(self, which: Indices, x: Floats) -> Answer:
        return self._value(which, self._clipped_or_nan(which, x)), 0

    def area(self, which: Indices, a: Floats, b: Floats) -> Answer:
        whole = self._integral(which, b) - self._integral(which, a)
        return np.where(compare("<=", b, a), 0.0, whole), 0

    def highest(self, which: Indices, a: Floats, b: Floats | None = None) -> Answer:
        x, y, cut_short = self._extreme(which, a, b, 1)
        return y, (cut_short & (x == self.end[which])) * LOWER

    def highest_at(self, which: Indices, a: Floats, b: Floats | None = None) -> Answer:
        x, _, cut_short = self._extreme(which, a, b, 1)
        return x, (cut_short & (x == self.end[which])) * LOWER

    def lowest(self, which: Indices, a: Floats, b: Floats) -> Answer:
        _, y, cut_short = self._extreme(which, a, b, -1)
        return y, cut_short * UPPER

    def lowest_at(self, which: Indices, a: Floats, b: Floats) -> Answer:
        x, _, cut_short = self._extreme(which, a, b, -1)
        return x, cut_short * BOUND

    def rises(self, which: Indices, level: Floats | Level, a: Floats) -> Answer:
        return self._crossing(which, level, a, 1)

    def falls(self, which: Indices, level: Floats | Level, a: Floats) -> Answer:
        return self._crossing(which, level, a, -1)

    def _clipped_or_nan(self, which: Indices, x: Floats) -> Floats:
        start, end = self.start[which], self.end[which]
        inside = compare(">=", x, start) & compare("<=", x, end)
        return np.where(inside, np.clip(x, start, end), np.nan)

    def _piece(self, which: Indices, x: Floats) -> Indices:
        """Return the flat index of the interval that holds each x, by binary search."""
        size = len(self.counts)
        low, top = np.zeros(x.shape, np.intp), np.maximum(self.counts[which] - 2, 0)
        step = 1 << len(self.widths).bit_length()
        while step := step >> 1:
            trial = np.minimum(low + step, top)
            low = np.where(self.x.take(trial * size + which) <= x, trial, low)
        return low * size + which

    def _cubic(self, piece: Indices) -> Callable[[Floats], Floats]:
        x0, y0 = self.x.take(piece), self.y.take(piece)
        c1, c2, c3 = (coefficient.take(piece) for coefficient in self.coefficients)
        return lambda x: y0 + (t := x - x0) * (c1 + t * (c2 + t * c3))

    def _value(self, which: Indices, x: Floats) -> Floats:
        inner = self._cubic(self._piece(which, x))(x)
        return np.where(x == self.end[which], self.y[-1][which], inner)

    @cached_property
    def _areas_before(self) -> Floats:
        areas = _cubic_area(self.widths, self.y[:-1], *self.coefficients)
        return np.concatenate([np.zeros_like(areas[:1]), np.cumsum(areas[:-1], axis=0)])

    def _integral(self, which: Indices, x: Floats) -> Floats:
        x = self._clipped_or_nan(which, x)
        piece = self._piece(which, x)
        coefficients = (coefficient.take(piece) for coefficient in (self.y, *self.coefficients))
        return self._areas_before.take(piece) + _cubic_area(x - self.x.take(piece), *coefficients)

    @cached_property
    def _breakpoints(self) -> tuple[Floats, Floats]:
        """Every knot and turning point, in order: between two of them a curve is monotone."""
        c1, c2, c3 = self.coefficients
        # The roots of the derivative, by the quadratic formula in its numerically stable form.
        # A root outside its interval repeats the knot, so that every interval has three entries.
        q = -(c2 + np.copysign(np.sqrt(c2 * c2 - 3 * c3 * c1), c2))
        one, other = (np.where((t > 0) & (t < self.widths), t, 0.0) for t in (q / (3 * c3), c1 / q))
        x, y = np.empty((2, 3 * len(self.widths) + 1, len(self.counts)))
        x[::3], y[::3] = self.x, self.y
        for offset, t in ((1, np.minimum(one, other)), (2, np.maximum(one, other))):
            x[offset::3] = self.x[:-1] + t
            y[offset::3] = self.y[:-1] + t * (c1 + t * (c2 + t * c3))
        return x, y

    def _breakpoints_from(self, which: Indices, a: Floats) -> tuple[Floats, Floats]:
        """Return the breakpoints of each row's curve, with those before `a` moved to `a`."""
        x, y = self._breakpoints
        if len(which) != len(self.counts) or (which != np.arange(len(which))).any():
            x, y = x[:, which], y[:, which]
        # Breakpoints that lie before `a` on every curve can be skipped.
        skipped = max(int(np.argmax((x > a).any(axis=1))) - 1, 0)
        x, y = x[skipped:], y[skipped:]
        return np.maximum(x, a), np.where(x > a, y, self._value(which, a))

    def _extreme(
        self, which: Indices, a: Floats, b: Floats | None, sign: int
    ) -> tuple[Floats, Floats, Any]:
        """Return x and y of the first maximum (`sign` 1) or minimum (-1) from a to b.

        The third result is true where the curve ends before b.
        """
        a, end = self._clipped_or_nan(which, a), self.end[which]
        x, y = self._breakpoints_from(which, a)
        cut_short: Any = True
        if b is not None:
            cut_short = compare(">", b, end)
            b = np.where(compare(">=", b, a), np.clip(b, a, end), np.nan)
            x, y = np.minimum(x, b), np.where(x < b, y, self._value(which, b))
        y = y * sign
        best = y.max(axis=0)
        first = np.argmax(y >= best - 1e-13 * np.abs(best), axis=0)
        # Adding 0 * best makes x NaN wherever y is.
        return x[first, np.arange(len(which))] + 0 * best, sign * best, cut_short

    def _crossing(self, which: Indices, level: Floats | Level, a: Floats, sign: int) -> Answer:
        """Return where the curve first goes above (`sign` 1) or below (-1) a level, from a on.

        The first breakpoint past the level and the one before it bracket the crossing. A level
        that varies can cross between breakpoints, so the curve is then sampled there too.
        """
        rows, a = np.arange(len(which)), self._clipped_or_nan(which, a)
        x, y = self._breakpoints_from(which, a)
        if callable(level):
            fractions = np.arange(_SAMPLES_PER_PIECE)[:, None] / _SAMPLES_PER_PIECE
            between = x[:-1, None] + np.diff(x, axis=0)[:, None] * fractions
            x = np.concatenate([between.reshape(-1, len(rows)), x[-1:]])
            y = self._value(which, x)
            excess = y - level(np.tile(rows, len(x)), x.ravel()).reshape(x.shape)
        else:
            excess = y - level
        excess *= sign
        noise = 1e-11 * np.abs(self.y).max(axis=0)[which]
        past = ~(excess <= noise)  # a level that is not a number stops the search too
        after = np.argmax(past, axis=0)
        before = np.maximum(after - 1, 0)
        low, at_low, at_high = x[before, rows], excess[before, rows], excess[after, rows]
        cubic = self._cubic(self._piece(which, low))

        def excess_at(trial: Floats) -> Floats:
            return sign * (cubic(trial) - (level(rows, trial) if callable(level) else level))

        at_low = np.where(at_low >= -noise, 0.0, at_low)
        root, _ = find_roots(excess_at, low, x[after, rows], at_low, at_high)
        found = past[after, rows]
        return np.where(found, root, self.end[which]), ~found * LOWER


def _cubic_area(t: Floats, c0: Floats, c1: Floats, c2: Floats, c3: Floats) -> Floats:
    return t * (c0 + t * (c1 / 2 + t * (c2 / 3 + t * c3 / 4)))
