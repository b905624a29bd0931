"""The rows that a subject's checks can read, and fleets made of copies of them.

A trial is one vessel of a fleet. It holds only the rows that bear on its subject, so that solving
for each of many rows does not cost the square of their number.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...basics.vocabulary import VESSEL
from ...inputs.dataset import ABSENT, Dataset, Indices, InputColumn, InputTable
from ...language.tree import Node, walk
from ...rulebook import nodes
from ...rulebook.dependencies import formulas_of, named_in
from ...rulebook.model import Check, Model, reachable

Slice = Mapping[str, Indices]  # the rows kept of each table, in order


def formulas_deciding(model: Model, check: Check) -> list[Node]:
    scopes = [scope.body for scope in model.scopes if scope.table in (VESSEL, check.table)]
    return [*scopes, *check.formulas()]


def quantities_behind(model: Model, formulas: Iterable[Node]) -> set[int]:
    return reachable(named_in(formulas), model.uses)


def whole(dataset: Dataset) -> Slice:
    return {name: np.arange(len(table)) for name, table in dataset.tables.items()}


def _references(model: Model, dataset: Dataset, table: str) -> dict[str, str]:
    """Return the table that each of a table's columns of references leads to."""
    words = (model.vocabulary.find(table, name) for name in dataset.table(table).columns)
    return {word.name: word.refers_to for word in words if word and word.refers_to}


class Slicer:
    """Finds, for a row, every row of the vessel that some formulas can reach from it."""

    def __init__(self, model: Model, dataset: Dataset, formulas: Sequence[Node]) -> None:
        behind = [formulas_of(model.quantities[i]) for i in quantities_behind(model, formulas)]
        relations = {
            node.relation
            for formula in (*formulas, *(each for own in behind for each in own))
            for node in walk(formula)
            if isinstance(node, nodes.Aggregate | nodes.Points)
        }
        self._leads_to: dict[tuple[str, int], list[tuple[str, int]]] = defaultdict(list)
        always = [(VESSEL, 0)]
        for name, table in dataset.tables.items():
            links = {relation.link for relation in relations if relation.table == name}
            references = _references(model, dataset, name)
            if links - references.keys():
                always += [(name, row) for row in range(len(table))]
            for link, parent in references.items():
                for row, named in enumerate(table.columns[link].values.tolist()):
                    if named != ABSENT:
                        self._leads_to[name, row].append((parent, named))
                    if link in links:
                        owner = always if named == ABSENT else self._leads_to[parent, named]
                        owner.append((name, row))
        self._always = self._reach(set(), always)

    def _reach(
        self, found: set[tuple[str, int]], waiting: list[tuple[str, int]]
    ) -> set[tuple[str, int]]:
        while waiting:
            if (row := waiting.pop()) not in found:
                found.add(row)
                waiting += self._leads_to.get(row, ())
        return found

    def around(self, table: str, row: int) -> Slice:
        rows = defaultdict(list)
        for name, kept in sorted(self._reach(set(self._always), [(table, row)])):
            rows[name].append(kept)
        return {name: np.array(kept, np.intp) for name, kept in rows.items()}


class Copier:
    """Makes fleets whose vessels are copies of slices of one vessel."""

    def __init__(self, model: Model, dataset: Dataset, slices: Sequence[Slice]) -> None:
        self._model, self._dataset = model, dataset
        self._rows: dict[str, tuple[Indices, Indices]] = {}
        self.sizes = np.zeros(len(slices), np.intp)
        nothing = np.empty(0, np.intp)
        for name in dataset.tables:
            parts = [each.get(name, nothing) for each in slices]
            counts = np.array([len(part) for part in parts], np.intp)
            self._rows[name] = np.concatenate([nothing, *parts]), counts
            self.sizes += counts

    def fleet(self, which: Indices) -> tuple[Dataset, dict[str, Indices]]:
        """Return a vessel for each of these slices, and the original of every row."""
        vessels, originals = {}, {}
        for name, (rows, counts) in self._rows.items():
            starts, taken = (np.cumsum(counts) - counts)[which], counts[which]
            vessels[name] = vessel = np.repeat(np.arange(len(which)), taken)
            offsets = starts - (np.cumsum(taken) - taken)
            originals[name] = rows[np.arange(len(vessel)) + offsets[vessel]]
        tables = {}
        for name, table in self._dataset.tables.items():
            values = {key: column.values[originals[name]] for key, column in table.columns.items()}
            for link, parent in _references(self._model, self._dataset, name).items():
                if count := len(self._dataset.table(parent)):
                    copies = vessels[parent] * count + originals[parent]
                    named = np.searchsorted(copies, vessels[name] * count + values[link])
                    values[link] = np.where(values[link] == ABSENT, ABSENT, named)
            columns = {key: InputColumn(values[key], table.columns[key].labels) for key in values}
            tables[name] = InputTable(vessels[name], columns)
        return Dataset(tables), originals
