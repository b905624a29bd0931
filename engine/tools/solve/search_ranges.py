"""The range that is searched for each row, and the figures that are tried first."""

import math
from typing import NamedTuple

import numpy as np

from ...basics.limits import LARGEST_INPUT
from ...basics.vocabulary import Field
from ...inputs.dataset import Indices
from ...language.roots import Floats

_DIGITS = 7  # significant digits of a limit
_REACH = 10  # the first search ends at this multiple of today's figure
_LEAST_INTEGER_REACH = 100
_MOST_STEPS = 10_000


class RequestedRange(NamedTuple):
    """The ends of the search, where the user gives them."""

    low: float | None = None
    high: float | None = None


class SearchRange(NamedTuple):
    low: float
    high: float
    places: int  # the most decimal places of any figure that is tried
    grid: Floats  # the figures that are tried first, in order

    @property
    def ends(self) -> tuple[float, float]:
        return self.low, self.high


def round_for_trial(figures: Floats, places: int | Indices) -> Floats:
    """Round figures before they are tried, so that a limit is a figure that a user can type."""
    exponent = np.floor(np.log10(np.maximum(np.abs(figures), 1e-300)))
    # Only decimal places are dropped, so every whole number can be tried, however long it is.
    scale = 10.0 ** np.clip(_DIGITS - 1 - exponent, 0, places)
    rounded: Floats = np.rint(figures * scale) / scale + 0.0  # adding 0 turns -0 into 0
    return rounded


def typical_size(today: float, column: Floats) -> float:
    """Return the size of figure to look for: today's, or else the largest of any row."""
    for size in (abs(today), np.abs(column[~np.isnan(column)]).max(initial=0.0)):
        if size > 1e-12:
            return float(size)
    return 10.0


def range_of_input(
    field: Field, today: float, size: float, requested: RequestedRange, widening: float
) -> SearchRange:
    """Search what the vocabulary allows or, where it has no end, well beyond today's figure."""
    low, high = _ends(field, size, requested, widening)
    places = 0 if field.type == "integer" else _decimal_places(min(size, high - low or size))
    centre = 0.0 if math.isnan(today) else today
    even = np.linspace(low, high, 201)
    near_today = np.linspace(centre - size, centre + size, 129)
    logarithmic = np.geomspace(size / 1000, max(abs(low), abs(high), size), 65)
    figures = np.concatenate([even, near_today, logarithmic, -logarithmic, [0.0]])
    return _with_grid(low, high, places, today, figures)


def range_of_declared_limit(today: float, low: float, high: float, step: float) -> SearchRange:
    """Step from today's figure in both directions, as the rulebook declares."""
    stride = step * max(1, math.ceil((high - low) / step / _MOST_STEPS))
    first, last = math.ceil((low - today) / stride), math.floor((high - today) / stride)
    figures = today + stride * (first + np.arange(last - first + 1, dtype=np.float64))
    return _with_grid(low, high, _decimal_places(max(high - low, step)), today, figures)


def _ends(
    field: Field, size: float, requested: RequestedRange, widening: float
) -> tuple[float, float]:
    is_integer = field.type == "integer"
    minimum = field.minimum if field.above is None else field.above
    known_ends = [abs(end) for end in (*requested, minimum, field.maximum) if end is not None]
    reach = _REACH * max([size, *known_ends])
    if is_integer:
        reach = max(reach, _LEAST_INTEGER_REACH)
    reach = min(_round_up(reach * widening), LARGEST_INPUT)
    low = -reach if minimum is None else minimum
    high = reach if field.maximum is None else field.maximum
    if requested.high is not None:
        high = requested.high
    if field.above is not None:  # that figure itself is not allowed, so start just above it
        offset = 10.0 ** (math.floor(math.log10(min(size, high - low))) - 3)
        low = math.floor(low) + 1 if is_integer else float(f"{low + offset:.15g}")
    if requested.low is not None:
        low = requested.low
    return (float(math.ceil(low)), float(math.floor(high))) if is_integer else (low, high)


def _with_grid(low: float, high: float, places: int, today: float, figures: Floats) -> SearchRange:
    grid = np.concatenate([round_for_trial(figures, places), [low, high, today]])
    return SearchRange(low, high, places, np.unique(grid[(grid >= low) & (grid <= high)]))


def _decimal_places(size: float) -> int:
    # 1e22 is the largest power of ten that a float holds exactly.
    return min(max(_DIGITS + 2 - math.floor(math.log10(size)), 1), 22)


def _round_up(figure: float) -> float:
    """Round a positive figure up to two significant digits."""
    unit = 10.0 ** (math.floor(math.log10(figure)) - 1)
    return float(f"{math.ceil(figure / unit - 1e-9) * unit:.2g}")
