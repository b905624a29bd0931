"""Adaptive sampling: from a first grid of trials to every stretch of one verdict that can be found.

Nothing is assumed to be monotone. The interval between two trials is divided again, until no figure
is left in it, if a verdict differs across it or if the rule's comparisons suggest that one might.

All probes are refined together, in flat arrays with one element for each trial. A *grid* is a
sequence of trials with rising figures: a probe's whole range at first, and later one interval.
Only trials of the same grid are neighbours.
"""

from collections.abc import Callable, Sequence

import numpy as np

from ...basics.verdicts import VERDICTS
from ...inputs.dataset import Indices
from ...language.roots import Floats
from .model import Stretch
from .search_ranges import SearchRange, round_for_trial
from .trials import TrialResults

_FRACTIONS = np.linspace(0, 1, 13)  # where an interval is divided
# For one probe in one round. Without it, the search of a rule that oscillates would never end.
_MOST_INTERVALS = 200


def find_stretches(
    run: Callable[[Indices, Floats], TrialResults], searches: Sequence[SearchRange], today: Floats
) -> list[list[tuple[Stretch, ...]]]:
    """Return the stretches of each probe, for each check."""
    places = np.array([search.places for search in searches])
    figures = np.concatenate([search.grid for search in searches])
    probes = grids = np.repeat(np.arange(len(searches)), [len(search.grid) for search in searches])
    rounds = []
    while len(figures):
        results = run(probes, figures)
        rounds.append((probes, figures, results.verdicts))
        first, last, verdict_differs = _intervals_to_divide(results, grids)
        probes, low, high = probes[first], figures[first], figures[last]
        middle = round_for_trial((low + high) / 2, places[probes])
        # An interval that covers the whole of a divided one would only give the same trials again.
        narrower = (len(rounds) == 1) | (last - first + 1 < np.bincount(grids)[grids[first]])
        kept = np.flatnonzero(narrower & (low < middle) & (middle < high))
        distance = np.abs(middle - np.nan_to_num(today)[probes])
        kept = kept[_most_important(probes[kept], verdict_differs[kept], distance[kept])]
        grids, figures = _divide(low[kept], high[kept], places[probes[kept]])
        probes = probes[kept][grids]
    probes, figures, verdicts = (np.concatenate(p, axis=-1) for p in zip(*rounds, strict=True))
    order = np.lexsort((figures, probes))
    by_check = [_stretches(probes[order], figures[order], each[order]) for each in verdicts]
    return [list(each) for each in zip(*by_check, strict=True)]


def _intervals_to_divide(results: TrialResults, grids: Indices) -> tuple[Indices, Indices, Indices]:
    """Return the trials at both ends of each interval, and whether a verdict differs across it."""
    neighbours = grids[1:] == grids[:-1]
    differs = neighbours & (results.verdicts[:, 1:] != results.verdicts[:, :-1]).any(axis=0)
    divide = differs | (neighbours & results.branch_changes)
    near_crossing = results.near_crossings[1:-1] & neighbours[:-1] & neighbours[1:]
    # The intervals on both sides of a near crossing are divided as one, so that the closest point
    # stays inside. If one of them is to be divided anyway, each is divided by itself.
    one_is_divided = divide[:-1] | divide[1:]
    double = np.flatnonzero(near_crossing & ~one_is_divided)
    separate = np.flatnonzero(near_crossing & one_is_divided)
    divide[separate] = divide[separate + 1] = True
    single = np.flatnonzero(divide)
    first = np.concatenate([single, double])
    return first, np.concatenate([single + 1, double + 2]), differs[first]


def _most_important(probes: Indices, verdict_differs: Indices, distance: Floats) -> Indices:
    """Choose each probe's intervals: changes of verdict first, then the nearest to today."""
    order = np.lexsort((distance, ~verdict_differs, probes))
    rank = np.arange(len(order)) - np.searchsorted(probes[order], probes[order])
    return order[rank < _MOST_INTERVALS]


def _divide(low: Floats, high: Floats, places: Indices) -> tuple[Indices, Floats]:
    """Lay a grid of distinct figures over each interval. Return each trial's grid and figure."""
    low, high = low[:, None], high[:, None]
    figures = np.clip(round_for_trial(low + (high - low) * _FRACTIONS, places[:, None]), low, high)
    figures[:, :1], figures[:, -1:] = low, high
    distinct = np.diff(figures, axis=1, prepend=-np.inf) > 0
    return np.nonzero(distinct)[0], figures[distinct]


def _stretches(probes: Indices, figures: Floats, verdicts: Indices) -> list[tuple[Stretch, ...]]:
    """Join sorted trials of one probe and one verdict into stretches."""
    breaks = np.flatnonzero((probes[1:] != probes[:-1]) | (verdicts[1:] != verdicts[:-1])) + 1
    starts, ends = np.append(0, breaks), np.append(breaks, len(probes)) - 1
    found: list[list[Stretch]] = [[] for _ in range(probes[-1] + 1)]
    for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
        stretch = Stretch(float(figures[start]), float(figures[end]), VERDICTS[verdicts[start]])
        found[probes[start]].append(stretch)
    return [tuple(each) for each in found]
