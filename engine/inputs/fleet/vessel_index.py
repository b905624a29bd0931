"""The vessels of a fleet, and the rows of each table that belong to each vessel."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import NamedTuple

import numpy as np
import polars as pl

from ...basics.errors import Problem
from ...basics.text import counted, quoted
from ...basics.vocabulary import VESSEL
from ..dataset import ABSENT, Indices
from ..tables.names import ID
from .decimal_separator import read_ids
from .series import Ids, Rows, positions, taken
from .similar_ids import similar_ids
from .tables import OWNER, FleetTable


class Notice(NamedTuple):
    """An error or a warning, with the id of the vessel that it affects, if there is one."""

    vessel: str | None
    problem: Problem
    severity: str = "error"


class Grouping(NamedTuple):
    edges: Indices  # vessel v has the sorted rows from edges[v] up to edges[v + 1]
    order: Indices | None  # the rows, sorted by vessel; None if they are already sorted

    def rows(self, vessels: range) -> Rows:
        rows = slice(int(self.edges[vessels.start]), int(self.edges[vessels.stop]))
        return rows if self.order is None else self.order[rows]


@dataclass(frozen=True, eq=False)
class VesselIndex:
    """The rows of `vessels` in their order, then each unknown vessel that another table names."""

    ids: pl.Series
    groups: Mapping[str, Grouping]
    problems: Mapping[int, list[Problem]]  # of the vessels that are unknown or share an id
    strays: Mapping[str, Mapping[int, str]]  # by table and vessel: a row that may be that vessel's

    def unknown(self, vessels: range) -> list[int]:
        return [vessel for vessel in vessels if vessel in self.problems] if self.problems else []

    def split(self, vessels: range, rows: int) -> list[range]:
        """Split some vessels into ranges of similar size, each with at most about `rows` rows."""
        edges = [group.edges[vessels.start : vessels.stop + 1] for group in self.groups.values()]
        total = np.sum(edges, axis=0)
        count = max(1, -(-int(total[-1] - total[0]) // rows))
        cuts = np.searchsorted(total, np.linspace(total[0], total[-1], count + 1)[1:-1])
        ends = sorted({*(cuts + vessels.start).tolist(), vessels.stop} - {vessels.start})
        return [range(*pair) for pair in zip([vessels.start, *ends], ends, strict=False)]


def index_vessels(tables: Mapping[str, FleetTable]) -> VesselIndex:
    """Group the rows of every table by vessel.

    A vessel's rows are usually adjacent, so ids are looked up once for each run of equal ids.
    """
    ids, problems = _vessel_ids(tables[VESSEL])
    known = len(ids)
    runs = {}
    for name, table in tables.items():
        if name == VESSEL or not len(table):
            continue
        keys, starts = _runs(table.read([OWNER])[OWNER].keys()[0])
        named = Ids.of(keys)
        owners = positions(named.labels, ids)
        if (owners == ABSENT).any():
            new_ids = _in_order_of_use(named, owners == ABSENT)
            owners[new_ids] = len(ids) + np.arange(len(new_ids))
            ids = pl.concat([ids, taken(named.labels, new_ids)])
        runs[name] = owners.take(named.codes), np.diff(starts, append=len(table))
    groups = {VESSEL: Grouping(np.minimum(np.arange(len(ids) + 1), known), None)}
    strays = {}
    for name, (owners, lengths) in runs.items():
        if (owners >= known).any():
            strays[name] = _possible_owners(tables[name], owners, lengths, ids.to_list(), known)
        groups[name] = group = _grouped(owners, lengths, len(ids))
        for vessel in (known + np.flatnonzero(np.diff(group.edges[known:]))).tolist():
            problems.setdefault(vessel, []).append(
                _unknown_vessel_problem(tables[name], group, vessel, ids[vessel])
            )
    return VesselIndex(ids, groups, problems, strays)


def _vessel_ids(table: FleetTable) -> tuple[pl.Series, dict[int, list[Problem]]]:
    counts = np.array([len(table)])
    if ID not in table.names:
        return Ids.by_position(counts).labels, {}
    ids, unreadable = read_ids(table.read([ID])[ID])
    ids = ids.or_position(counts)
    problems = {
        row: [replace(each, place=table.place(ID, row))] for row, each in unreadable.items()
    }
    for row in np.flatnonzero(np.bincount(ids.codes).take(ids.codes) > 1).tolist():
        cause = f"the id {quoted(ids[row])} names more than one vessel"
        problem = Problem(table.place(ID, row), cause, "Give each vessel a different id.")
        problems.setdefault(row, []).append(problem)
    return taken(ids.labels, ids.codes), problems


def _runs(keys: pl.Series) -> tuple[pl.Series, Indices]:
    """Return the key of each run of equal keys, and its first row."""
    changes = keys[1:].ne_missing(keys[:-1]).arg_true().to_numpy().astype(np.intp)
    starts = np.concatenate([[0], changes + 1])
    return taken(keys, starts), starts


def _in_order_of_use(ids: Ids, chosen: np.ndarray) -> Indices:
    codes, first = np.unique(ids.codes[chosen.take(ids.codes)], return_index=True)
    return codes[np.argsort(first)]


def _grouped(owners: Indices, lengths: Indices, vessel_count: int) -> Grouping:
    edges = np.zeros(vessel_count + 1, np.intp)
    edges[1:] = np.bincount(owners, lengths, vessel_count).cumsum()
    if (owners[1:] >= owners[:-1]).all():
        return Grouping(edges, None)
    if vessel_count <= 1 << 16:  # which numpy sorts by radix
        return Grouping(edges, owners.astype(np.uint16).repeat(lengths).argsort(kind="stable"))
    # One plain sort of vessel and row together is faster than a stable argsort.
    order = np.repeat(owners.astype(np.int64) << 32, lengths)
    order |= np.arange(len(order))
    order.sort()
    order &= (1 << 32) - 1
    return Grouping(edges, order)


def _possible_owners(
    table: FleetTable, owners: Indices, lengths: Indices, ids: list[str], known: int
) -> dict[int, str]:
    """Return the vessels that a stray row may belong to: by its id, or by the rows around it."""
    runs, starts = np.flatnonzero(owners >= known).tolist(), lengths.cumsum() - lengths
    similar = similar_ids({int(owners[run]): ids[owners[run]] for run in runs}, ids[:known])
    found: dict[int, str] = {}
    for run in runs:
        name, around = ids[owners[run]], owners[max(run - 1, 0) : run + 2].tolist()
        is_inside = len(around) == 3 and around[0] == around[2]
        vessels = similar.pop(int(owners[run]), []) + (around if is_inside or not name else [])
        place = table.place(OWNER, int(starts[run]))
        cited = replace(place, file=PurePath(place.file).name).short
        names = f"the unknown vessel {quoted(name)}" if name else "no vessel"
        for vessel in (vessel for vessel in vessels if vessel < known):
            found.setdefault(vessel, f"the row at {cited} names {names}, and may be this vessel's")
    return found


def _unknown_vessel_problem(table: FleetTable, group: Grouping, vessel: int, name: str) -> Problem:
    start, stop = group.edges[vessel : vessel + 2].tolist()
    place = table.place(OWNER, start if group.order is None else int(group.order[start]))
    cause = f"{quoted(name)} is not the id of any vessel" if name else "this row names no vessel"
    more = f", as in {counted(stop - start - 1, 'more row')}" if stop - start > 1 else ""
    return Problem(place, cause + more, "Correct it: a vessel may have been checked without it.")
