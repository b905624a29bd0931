"""The range that is searched for each row, and the figures that are tried first."""

import math
from typing import NamedTuple

import numpy as np

from ...basics.limits import LARGEST_INPUT
from ...basics.vocabulary import Field
from ...inputs.dataset import Indices
from ...language.roots import Floats

_DIGITS = 7
_REACH = 10  # how many times today's figure is searched at first
_LEAST_WHOLE_REACH = 100
_MOST_STEPS = 10_000


class Asked(NamedTuple):
    """The ends of the search, where the user gives them."""

    low: float | None = None
    high: float | None = None


class Search(NamedTuple):
    low: float
    high: float
    places: int  # the most decimal places that any figure is tried to
    grid: Floats


def snapped(figures: Floats, places: int | Indices) -> Floats:
    """Round to the figures that are tried, so that a limit is one that a user can type."""
    size = np.floor(np.log10(np.maximum(np.abs(figures), 1e-300)))
    # Whole numbers are all tried, however long; so is the whole part of any other figure.
    scale = 10.0 ** np.clip(_DIGITS - 1 - size, 0, places)
    rounded: Floats = np.rint(figures * scale) / scale + 0.0
    return rounded


def _search(low: float, high: float, places: int, today: float, *parts: Floats) -> Search:
    grid = np.concatenate([snapped(np.concatenate(parts), places), [low, high, today]])
    return Search(low, high, places, np.unique(grid[(grid >= low) & (grid <= high)]))


def _places(size: float) -> int:
    return min(max(_DIGITS + 2 - math.floor(math.log10(size)), 1), 22)


def _rounded_up(figure: float) -> float:
    """Return a positive figure to two digits."""
    unit = 10.0 ** (math.floor(math.log10(figure)) - 1)
    return float(f"{math.ceil(figure / unit - 1e-9) * unit:.2g}")


def scale_of(today: float, column: Floats) -> float:
    """Return the size of figure to look for: today's, or else the largest of any row."""
    for size in (abs(today), np.abs(column[~np.isnan(column)]).max(initial=0.0)):
        if size > 1e-12:
            return float(size)
    return 10.0


def for_input(word: Field, today: float, scale: float, asked: Asked, wider: float = 1) -> Search:
    """Search between the vocabulary's bounds or, where it has none, well beyond today's figure."""
    whole = word.type == "integer"
    floor = word.minimum if word.above is None else word.above
    given = [abs(end) for end in (*asked, floor, word.maximum) if end is not None]
    reach = max(_REACH * max([scale, *given]), _LEAST_WHOLE_REACH * whole) * wider
    reach = min(_rounded_up(reach), LARGEST_INPUT)
    high = asked.high if asked.high is not None else reach if word.maximum is None else word.maximum
    low = -reach if floor is None else floor
    if word.above is not None:
        gap = 10.0 ** (math.floor(math.log10(min(scale, high - low))) - 3)
        low = math.floor(low) + 1 if whole else float(f"{low + gap:.15g}")
    low = low if asked.low is None else asked.low
    if whole:
        low, high = float(math.ceil(low)), float(math.floor(high))
    centre = 0.0 if math.isnan(today) else today
    spread = np.geomspace(scale / 1000, max(abs(low), abs(high), scale), 65)
    near = np.linspace(centre - scale, centre + scale, 129)
    places = 0 if whole else _places(min(scale, high - low or scale))
    return _search(
        low, high, places, today, np.linspace(low, high, 201), near, spread, -spread, np.zeros(1)
    )


def for_declared(today: float, low: float, high: float, step: float) -> Search:
    """Step from today's figure both ways, as the rulebook declares."""
    stride = step * max(1, math.ceil((high - low) / step / _MOST_STEPS))
    first, last = math.ceil((low - today) / stride), math.floor((high - today) / stride)
    steps = today + stride * (first + np.arange(last - first + 1, dtype=np.float64))
    return _search(low, high, _places(max(high - low, step)), today, steps)
