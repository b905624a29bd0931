"""Slices of a vessel: the rows that a subject's checks can read.

A trial holds only the slice of its subject. If it held every row, the cost of solving for each of
many rows would grow with the square of their number.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...basics.vocabulary import VESSEL
from ...inputs.dataset import ABSENT, Dataset, Indices, InputColumn, InputTable
from ...language.tree import Node, walk
from ...rulebook import nodes
from ...rulebook.dependencies import formulas_of, named_in
from ...rulebook.model import Check, Model, reachable

Slice = Mapping[str, Indices]  # the rows kept of each table, in order
_Row = tuple[str, int]  # a table, and a row of it


def formulas_deciding(model: Model, check: Check) -> list[Node]:
    scopes = [scope.body for scope in model.scopes if scope.table in (VESSEL, check.table)]
    return [*scopes, *check.formulas()]


def quantities_behind(model: Model, formulas: Iterable[Node]) -> set[int]:
    """Return the quantities that these formulas read, directly or through others."""
    return reachable(named_in(formulas), model.uses)


def relations_behind(model: Model, formulas: Sequence[Node]) -> set[nodes.Relation]:
    """Return what the aggregates and curves run over, in these formulas and in all they read."""
    indirect = [
        formula
        for index in quantities_behind(model, formulas)
        for formula in formulas_of(model.quantities[index])
    ]
    return {
        node.relation
        for formula in (*formulas, *indirect)
        for node in walk(formula)
        if isinstance(node, nodes.Aggregate | nodes.Points)
    }


def whole_vessel(dataset: Dataset) -> Slice:
    return {name: np.arange(len(table)) for name, table in dataset.tables.items()}


def _references(model: Model, dataset: Dataset, table: str) -> dict[str, str]:
    """Return each of a table's columns of references, with the table that it refers to."""
    fields = (model.vocabulary.find(table, name) for name in dataset.table(table).columns)
    return {field.name: field.refers_to for field in fields if field and field.refers_to}


class Slicer:
    """Finds, for a row, every row of the vessel that some formulas can reach from it.

    A row leads to each row that it refers to. It also leads to the rows that refer to it, if a
    formula aggregates over them. An aggregate over rows that have no owner puts them in every slice.
    """

    def __init__(self, model: Model, dataset: Dataset, formulas: Sequence[Node]) -> None:
        relations = relations_behind(model, formulas)
        self._leads_to: dict[_Row, list[_Row]] = defaultdict(list)
        shared = [(VESSEL, 0)]
        for name, table in dataset.tables.items():
            links = {relation.link for relation in relations if relation.table == name}
            references = _references(model, dataset, name)
            if links - references.keys():
                shared += [(name, row) for row in range(len(table))]
            for link, parent in references.items():
                for row, owner in enumerate(table.columns[link].values.tolist()):
                    if owner != ABSENT:
                        self._leads_to[name, row].append((parent, owner))
                    if link in links:
                        members = shared if owner == ABSENT else self._leads_to[parent, owner]
                        members.append((name, row))
        self._shared = self._reach(set(), shared)

    def around(self, table: str, row: int) -> Slice:
        rows = defaultdict(list)
        for name, kept in sorted(self._reach(set(self._shared), [(table, row)])):
            rows[name].append(kept)
        return {name: np.array(kept, np.intp) for name, kept in rows.items()}

    def _reach(self, found: set[_Row], waiting: list[_Row]) -> set[_Row]:
        while waiting:
            if (row := waiting.pop()) not in found:
                found.add(row)
                waiting += self._leads_to.get(row, ())
        return found


class Copies(NamedTuple):
    """A dataset whose vessels are copies of slices of one vessel."""

    dataset: Dataset
    originals: Mapping[str, Indices]  # for each table, the row that each row was copied from

    def rows_copied_from(self, table: str, rows: Indices) -> NDArray[np.bool_]:
        """Given one original row for each copy, return the mask of the rows made from them."""
        mask: NDArray[np.bool_] = self.originals[table] == rows[self.dataset.tables[table].vessel]
        return mask


class SliceCopier:
    def __init__(self, model: Model, dataset: Dataset, slices: Sequence[Slice]) -> None:
        self._model, self._dataset = model, dataset
        # For each table: the rows of all the slices end to end, and how many each slice has.
        self._rows: dict[str, tuple[Indices, Indices]] = {}
        self.sizes = np.zeros(len(slices), np.intp)  # the number of rows in each slice
        empty = np.empty(0, np.intp)
        for name in dataset.tables:
            parts = [each.get(name, empty) for each in slices]
            counts = np.array([len(part) for part in parts], np.intp)
            self._rows[name] = np.concatenate([empty, *parts]), counts
            self.sizes += counts

    def copy(self, slices: Indices) -> Copies:
        """Return a vessel for each of these slices. A slice may be named many times."""
        vessels, originals = {}, {}
        for name, (rows, counts) in self._rows.items():
            lengths = counts[slices]
            source_starts = (np.cumsum(counts) - counts)[slices]
            copy_starts = np.cumsum(lengths) - lengths
            vessels[name] = vessel = np.repeat(np.arange(len(slices)), lengths)
            originals[name] = rows[np.arange(len(vessel)) + (source_starts - copy_starts)[vessel]]
        tables = {}
        for name, table in self._dataset.tables.items():
            values = {key: column.values[originals[name]] for key, column in table.columns.items()}
            for link, parent in _references(self._model, self._dataset, name).items():
                if count := len(self._dataset.table(parent)):
                    # A reference must lead to the copy of its row in the same vessel. The rows
                    # are sorted by vessel and original, so a binary search on that pair finds it.
                    keys = vessels[parent] * count + originals[parent]
                    copied = np.searchsorted(keys, vessels[name] * count + values[link])
                    values[link] = np.where(values[link] == ABSENT, ABSENT, copied)
            columns = {key: InputColumn(values[key], table.columns[key].labels) for key in values}
            tables[name] = InputTable(vessels[name], columns)
        return Copies(Dataset(tables), originals)
