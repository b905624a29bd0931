"""The dependency graph, drawn in columns from the inputs to the checks."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from .entries import Entry

NODE_WIDTH, COLUMN, LINE = 128, 164, 27
_SWEEPS = 4


class Graph(NamedTuple):
    places: Mapping[str, tuple[int, int]]  # by anchor: the middle of each node's left edge
    width: int
    height: int


def lay_out_graph(entries: Sequence[Entry]) -> Graph:
    users: dict[str, list[str]] = defaultdict(list)
    uses = {entry.anchor: entry.uses for entry in entries}
    for entry in entries:
        for used in entry.uses:
            users[used].append(entry.anchor)
    depths = _depths(uses, users)
    columns: list[list[str]] = [[] for _ in range(1 + max(depths.values(), default=0))]
    for entry in entries:
        columns[depths[entry.anchor]].append(entry.anchor)
    tallest = max(map(len, columns))

    def lines(column: list[str]) -> dict[str, float]:
        return {anchor: n + (tallest - len(column)) / 2 for n, anchor in enumerate(column)}

    # Each node moves towards its neighbours, which untangles most crossings.
    heights = {anchor: line for column in columns for anchor, line in lines(column).items()}
    for _ in range(_SWEEPS):
        for column in (*columns, *reversed(columns)):
            column.sort(key=lambda a: fmean(heights[n] for n in [*uses[a], *users[a]] or [a]))
            heights |= lines(column)
    places = {a: (4 + depths[a] * COLUMN, round((heights[a] + 0.6) * LINE)) for a in uses}
    return Graph(places, (len(columns) - 1) * COLUMN + NODE_WIDTH + 8, (tallest + 1) * LINE)


def _depths(uses: Mapping[str, Sequence[str]], users: Mapping[str, list[str]]) -> dict[str, int]:
    """Return each node's column: after all that it uses, and then as late as its users allow."""
    depths: dict[str, int] = {}
    entered: set[str] = set()
    waiting = list(uses)[::-1]
    while waiting:
        anchor = waiting[-1]
        if anchor not in entered:
            entered.add(anchor)
            # A root's equation leads back to its unknown, which has been entered by then.
            waiting += [used for used in uses[anchor] if used not in entered]
        elif waiting.pop() not in depths:
            depths[anchor] = 1 + max((depths.get(used, -1) for used in uses[anchor]), default=-1)
    for anchor in reversed(depths):
        if later := [depths[user] for user in users[anchor] if depths[user] > depths[anchor]]:
            depths[anchor] = min(later) - 1
    return depths
