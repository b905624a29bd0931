"""Finding the changes that cause a new verdict.

Each change that the check depends on is applied alone to the old rulebook. If none gives the new
verdict, all are applied and then removed one by one, which leaves a set that is needed together.
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...basics.errors import Place
from ...basics.vocabulary import VESSEL
from ...evaluation.tally import Codes
from ...inputs.dataset import Dataset, Indices
from ...language.tree import Node, walk
from ...rulebook import nodes
from ...rulebook.dependencies import formulas_of, named_in
from ...rulebook.model import Model, reachable
from .changes import REQUIRED_ROWS, Change, Editions
from .partial_changes import CheckKey, Hybrid, build_hybrid

_MOST_HYBRIDS = 600  # for one check; after that, the set that is named may not be minimal
Flags = NDArray[np.bool_]


class Cause(NamedTuple):
    changes: tuple[Change, ...] = ()  # empty if the cause cannot be determined
    together: bool = False  # otherwise any one of them is enough


class CauseFinder:
    """Finds causes for one pair of rulebooks, and keeps the hybrids that it builds."""

    def __init__(self, editions: Editions) -> None:
        self.editions = editions
        self._hybrids: dict[CheckKey | None, dict[frozenset[Change], Hybrid | None]] = {}
        self._suspects = cache(self._find_suspects)
        old, new = (model.vocabulary for model in editions.models)
        # A hybrid reads one dataset, so each field must have the same type and unit in both.
        self._can_combine = all(
            (field.type, field.unit) == (other.type, other.unit)
            for model in editions.models
            for field in model.own_vocabulary.all_fields()
            for other in (old.find(field.table, field.name), new.find(field.table, field.name))
            if other
        )

    def causes(
        self, dataset: Dataset, key: CheckKey | None, rows: Indices, wanted: Codes
    ) -> list[Cause]:
        """Return the cause of each row's new verdict. Without `key`, it is the rulebook's verdict."""
        suspects, hybrids = self._suspects(key), self._hybrids.setdefault(key, {})
        if suspects and suspects[0].kind == "check" and suspects[0].how != "changed":
            return [Cause(suspects)] * len(rows)
        if not self._can_combine:
            return [Cause()] * len(rows)

        def gives_new_verdict(changes: frozenset[Change], among: Indices) -> Flags:
            if changes not in hybrids and (len(hybrids) < _MOST_HYBRIDS or len(changes) == 1):
                hybrids[changes] = build_hybrid(self.editions, changes, key)
            if (hybrid := hybrids.get(changes)) is None:
                return np.zeros(len(among), np.bool_)
            return np.asarray(hybrid.verdicts(dataset, key, rows[among]) == wanted[among])

        all_rows = np.arange(len(rows))
        alone = np.array([gives_new_verdict(frozenset([s]), all_rows) for s in suspects], np.bool_)
        alone = alone.reshape(len(suspects), len(rows))
        found = [Cause(tuple(suspects[i] for i in np.flatnonzero(row))) for row in alone.T]
        unexplained = np.flatnonzero(~alone.any(axis=0))
        if len(unexplained):  # if even all the changes together do not give it, none is named
            unexplained = unexplained[gives_new_verdict(frozenset(suspects), unexplained)]
        for needed, among in _minimal_sets(suspects, unexplained, gives_new_verdict):
            for index in among.tolist():
                found[index] = Cause(tuple(s for s in suspects if s in needed), True)
        return found

    def _find_suspects(self, key: CheckKey | None) -> tuple[Change, ...]:
        old, new = (_dependency_places(model, key) for model in self.editions.models)
        suspects = []
        for change in self.editions.changes:
            if change.kind == "check" and change.how != "changed":
                if key and key[1] == change.name and key[0] in change.tables:
                    return (change,)
            # An added or removed value has an effect only through a formula that also changed.
            elif change.how != "changed" and change.kind not in ("scope", "doubt"):
                continue
            upstream = change.old_place in old or change.new_place in new
            if change.can_change_verdict and (
                upstream or (key is None and change.kind == REQUIRED_ROWS)
            ):
                suspects.append(change)
        return tuple(suspects)


def _minimal_sets(
    suspects: tuple[Change, ...],
    rows: Indices,
    gives_new_verdict: Callable[[frozenset[Change], Indices], Flags],
) -> list[tuple[frozenset[Change], Indices]]:
    """Remove, one by one, each change that is not needed. Return each set with its rows."""
    groups = {frozenset(suspects): rows} if len(rows) else {}
    for suspect in suspects:
        before, groups = groups, {}
        for kept, among in before.items():
            not_needed = gives_new_verdict(kept - {suspect}, among)
            for changes, chosen in (
                (kept - {suspect}, among[not_needed]),
                (kept, among[~not_needed]),
            ):
                if len(chosen):
                    groups[changes] = chosen
    return list(groups.items())


def _dependency_places(model: Model, key: CheckKey | None) -> set[Place]:
    """Return the places of all the entries that a check depends on; without `key`, any check."""
    checks = [check for check in model.checks if key in (None, (check.table, check.name))]
    scopes = [s for s in model.scopes if key is None or s.table in (VESSEL, key[0])]
    formulas: list[Node] = [f for check in checks for f in check.formulas()]
    formulas += [scope.body for scope in scopes]
    doubts = [part for doubt in model.doubts if key is None for part in doubt.parts()]
    upstream = reachable([*named_in(formulas), *doubts], model.uses)
    quantities = [model.quantities[index] for index in upstream]
    formulas += [formula for quantity in quantities for formula in formulas_of(quantity)]
    places = {entry.citation.place for entry in quantities}
    for node in (node for formula in formulas for node in walk(formula)):
        if isinstance(node, nodes.Choice):
            places.add(node.citation.place)
        elif isinstance(node, nodes.Lookup):
            places.add(node.table.citation.place)
    return places
