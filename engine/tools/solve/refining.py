"""From a first grid of trials to every stretch of one verdict that can be found.

Nothing is assumed to be monotone. A gap between two trials is divided again, until no figure is
left in it, if a verdict differs across it or if the rule's comparisons hint that one might.
"""

from collections.abc import Callable, Sequence

import numpy as np

from ...basics.verdicts import VERDICTS
from ...inputs.dataset import Indices
from ...language.roots import Floats
from .model import Stretch
from .search_ranges import Search, snapped
from .trials import Readings

_SHARES = np.linspace(0, 1, 13)
_MOST_GAPS = 200  # for a probe in one round, lest a rule that turns without end never finish


def find_stretches(
    prober: Callable[[Indices, Floats], Readings], searches: Sequence[Search], today: Floats
) -> list[list[tuple[Stretch, ...]]]:
    """Return the stretches of each probe, for each check."""
    places = np.array([search.places for search in searches])
    figures = np.concatenate([search.grid for search in searches])
    probes = runs = np.repeat(np.arange(len(searches)), [len(search.grid) for search in searches])
    tried = []
    while len(figures):
        readings = prober(probes, figures)
        tried.append((probes, figures, readings.verdicts))
        first, last, decisive = _gaps_to_divide(readings, runs)
        probes, low, high = probes[first], figures[first], figures[last]
        middle = snapped((low + high) / 2, places[probes])
        # A gap that has just been divided would only give the same trials again.
        narrower = (len(tried) == 1) | (last - first + 1 < np.bincount(runs)[runs[first]])
        kept = np.flatnonzero(narrower & (low < middle) & (middle < high))
        distance = np.abs(middle - np.nan_to_num(today)[probes])
        kept = kept[_first_of_each(probes[kept], ~decisive[kept], distance[kept])]
        runs, figures = _divided(low[kept], high[kept], places[probes[kept]])
        probes = probes[kept][runs]
    probes, figures, verdicts = (np.concatenate(part, axis=-1) for part in zip(*tried, strict=True))
    order = np.lexsort((figures, probes))
    by_check = [_stretches(probes[order], figures[order], each[order]) for each in verdicts]
    return [list(each) for each in zip(*by_check, strict=True)]


def _gaps_to_divide(readings: Readings, runs: Indices) -> tuple[Indices, Indices, Indices]:
    """Return the trials at both ends of each gap, and whether a verdict differs across it."""
    linked = runs[1:] == runs[:-1]
    differs = linked & (readings.verdicts[:, 1:] != readings.verdicts[:, :-1]).any(axis=0)
    single = differs | (linked & readings.turns)
    dips = readings.dips[1:-1] & linked[:-1] & linked[1:]
    # The two gaps round a dip are divided as one, so that its lowest point stays inside.
    wide = np.flatnonzero(dips & ~single[:-1] & ~single[1:])
    crowded = np.flatnonzero(dips & (single[:-1] | single[1:]))
    single[crowded] = single[crowded + 1] = True
    narrow = np.flatnonzero(single)
    first = np.concatenate([narrow, wide])
    return first, np.concatenate([narrow + 1, wide + 2]), differs[first]


def _first_of_each(probes: Indices, rank: Indices, distance: Floats) -> Indices:
    order = np.lexsort((distance, rank, probes))
    position = np.arange(len(order)) - np.searchsorted(probes[order], probes[order])
    return order[position < _MOST_GAPS]


def _divided(low: Floats, high: Floats, places: Indices) -> tuple[Indices, Floats]:
    """Return a run of distinct figures across each gap, and the gap that each belongs to."""
    low, high = low[:, None], high[:, None]
    figures = np.clip(snapped(low + (high - low) * _SHARES, places[:, None]), low, high)
    figures[:, :1], figures[:, -1:] = low, high
    fresh = np.diff(figures, axis=1, prepend=-np.inf) > 0
    return np.nonzero(fresh)[0], figures[fresh]


def _stretches(probes: Indices, figures: Floats, verdicts: Indices) -> list[tuple[Stretch, ...]]:
    breaks = np.flatnonzero((probes[1:] != probes[:-1]) | (verdicts[1:] != verdicts[:-1])) + 1
    starts, ends = np.append(0, breaks), np.append(breaks, len(probes)) - 1
    found: list[list[Stretch]] = [[] for _ in range(probes[-1] + 1)]
    for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
        stretch = Stretch(float(figures[start]), float(figures[end]), VERDICTS[verdicts[start]])
        found[probes[start]].append(stretch)
    return [tuple(each) for each in found]
