"""Many piecewise cubic curves, and what can be asked of them. Nothing is extrapolated.

Each question takes `which`, the curve of each row, and gives figures with the bound on each.
A figure is NaN where the curve does not reach.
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

_SAMPLES_PER_PIECE = 4  # between stations, when a curve is crossed with a formula
_WIDEST_SWING = 0.5  # beyond the points, as a share of the height from the lowest to the highest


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
        safe = np.where(self.widths > 0, self.widths, 1.0)
        chords = np.diff(self.y, axis=0) / safe
        if spline:
            slopes = not_a_knot_slopes(safe, chords, self.counts)
            bend = (slopes[:-1] + slopes[1:] - 2 * chords) / safe
            self.terms = slopes[:-1], (chords - slopes[:-1]) / safe - bend, bend / safe
        else:
            self.terms = chords, np.zeros_like(chords), np.zeros_like(chords)

    def points(self, curve: int) -> list[tuple[float, float]]:
        count = self.counts[curve]
        return list(
            zip(self.x[:count, curve].tolist(), self.y[:count, curve].tolist(), strict=True)
        )

    def swings(self) -> NDArray[np.bool_]:
        """Tell for each curve whether it strays so far beyond its points that it means nothing.

        A spline does that where a wide gap follows close points.
        """
        low, high = self.y.min(axis=0), self.y.max(axis=0)
        allowed = _WIDEST_SWING * (high - low)
        with np.errstate(all="ignore"):
            _, y = self._stations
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
        return self._value(which, self._within(which, x)), 0

    def area(self, which: Indices, a: Floats, b: Floats) -> Answer:
        whole = self._integral(which, b) - self._integral(which, a)
        return np.where(compare("<=", b, a), 0.0, whole), 0

    def highest(self, which: Indices, a: Floats, b: Floats | None = None) -> Answer:
        x, y, short = self._extreme(which, a, b, 1)
        return y, (short & (x == self.end[which])) * LOWER

    def highest_at(self, which: Indices, a: Floats, b: Floats | None = None) -> Answer:
        x, _, short = self._extreme(which, a, b, 1)
        return x, (short & (x == self.end[which])) * LOWER

    def lowest(self, which: Indices, a: Floats, b: Floats) -> Answer:
        _, y, short = self._extreme(which, a, b, -1)
        return y, short * UPPER

    def lowest_at(self, which: Indices, a: Floats, b: Floats) -> Answer:
        x, _, short = self._extreme(which, a, b, -1)
        return x, short * BOUND

    def rises(self, which: Indices, level: Floats | Level, a: Floats) -> Answer:
        return self._crossing(which, level, a, 1)

    def falls(self, which: Indices, level: Floats | Level, a: Floats) -> Answer:
        return self._crossing(which, level, a, -1)

    def _within(self, which: Indices, x: Floats) -> Floats:
        start, end = self.start[which], self.end[which]
        inside = compare(">=", x, start) & compare("<=", x, end)
        return np.where(inside, np.clip(x, start, end), np.nan)

    def _piece(self, which: Indices, x: Floats) -> Indices:
        """Return the place, in the flattened tables, of the interval that holds each x."""
        size = len(self.counts)
        low, top = np.zeros(x.shape, np.intp), np.maximum(self.counts[which] - 2, 0)
        step = 1 << len(self.widths).bit_length()
        while step := step >> 1:
            trial = np.minimum(low + step, top)
            low = np.where(self.x.take(trial * size + which) <= x, trial, low)
        return low * size + which

    def _cubic(self, piece: Indices) -> Callable[[Floats], Floats]:
        x0, y0 = self.x.take(piece), self.y.take(piece)
        c1, c2, c3 = (term.take(piece) for term in self.terms)
        return lambda x: y0 + (t := x - x0) * (c1 + t * (c2 + t * c3))

    def _value(self, which: Indices, x: Floats) -> Floats:
        inner = self._cubic(self._piece(which, x))(x)
        return np.where(x == self.end[which], self.y[-1][which], inner)

    @cached_property
    def _areas_before(self) -> Floats:
        areas = _cubic_area(self.widths, self.y[:-1], *self.terms)
        return np.concatenate([np.zeros_like(areas[:1]), np.cumsum(areas[:-1], axis=0)])

    def _integral(self, which: Indices, x: Floats) -> Floats:
        x = self._within(which, x)
        piece = self._piece(which, x)
        terms = (term.take(piece) for term in (self.y, *self.terms))
        return self._areas_before.take(piece) + _cubic_area(x - self.x.take(piece), *terms)

    @cached_property
    def _stations(self) -> tuple[Floats, Floats]:
        """Every knot and turning point, in order: between two of them a curve is monotone."""
        c1, c2, c3 = self.terms
        q = -(c2 + np.copysign(np.sqrt(c2 * c2 - 3 * c3 * c1), c2))
        one, other = (np.where((t > 0) & (t < self.widths), t, 0.0) for t in (q / (3 * c3), c1 / q))
        x, y = np.empty((2, 3 * len(self.widths) + 1, len(self.counts)))
        x[::3], y[::3] = self.x, self.y
        for offset, t in ((1, np.minimum(one, other)), (2, np.maximum(one, other))):
            x[offset::3] = self.x[:-1] + t
            y[offset::3] = self.y[:-1] + t * (c1 + t * (c2 + t * c3))
        return x, y

    def _stations_from(self, which: Indices, a: Floats) -> tuple[Floats, Floats]:
        """Return the stations of each row's curve, those before `a` moved up to it."""
        x, y = self._stations
        if len(which) != len(self.counts) or (which != np.arange(len(which))).any():
            x, y = x[:, which], y[:, which]
        # Stations that lie before `a` on every curve need not be looked at.
        skipped = max(int(np.argmax((x > a).any(axis=1))) - 1, 0)
        x, y = x[skipped:], y[skipped:]
        return np.maximum(x, a), np.where(x > a, y, self._value(which, a))

    def _extreme(
        self, which: Indices, a: Floats, b: Floats | None, sign: int
    ) -> tuple[Floats, Floats, Any]:
        a, end = self._within(which, a), self.end[which]
        x, y = self._stations_from(which, a)
        short: Any = True
        if b is not None:
            short = compare(">", b, end)
            b = np.where(compare(">=", b, a), np.clip(b, a, end), np.nan)
            x, y = np.minimum(x, b), np.where(x < b, y, self._value(which, b))
        y = y * sign
        best = y.max(axis=0)
        first = np.argmax(y >= best - 1e-13 * np.abs(best), axis=0)
        return x[first, np.arange(len(which))] + 0 * best, sign * best, short

    def _crossing(self, which: Indices, level: Floats | Level, a: Floats, sign: int) -> Answer:
        rows, a = np.arange(len(which)), self._within(which, a)
        x, y = self._stations_from(which, a)
        if callable(level):
            shares = np.arange(_SAMPLES_PER_PIECE)[:, None] / _SAMPLES_PER_PIECE
            between = x[:-1, None] + np.diff(x, axis=0)[:, None] * shares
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
