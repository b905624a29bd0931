"""Which changes move a verdict: each that does it alone, or else some that do it together."""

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
from .partial_changes import Blend, CheckKey, blend

_MOST_BLENDS = 600  # for one check; past it, the set that is named may be larger than it need be
Flags = NDArray[np.bool_]


class Cause(NamedTuple):
    changes: tuple[Change, ...] = ()  # none: it cannot be told
    together: bool = False  # otherwise any one of them is enough


class Tracer:
    def __init__(self, editions: Editions) -> None:
        self.editions = editions
        self._blends: dict[CheckKey | None, dict[frozenset[Change], Blend | None]] = {}
        self._suspects = cache(self._find_suspects)
        old, new = (model.vocabulary for model in editions.models)
        # A blend reads one dataset, so both rulebooks must mean the same by its figures.
        self._can_blend = all(
            (word.type, word.unit) == (twin.type, twin.unit)
            for model in editions.models
            for word in model.own_vocabulary.all_fields()
            for twin in (old.find(word.table, word.name), new.find(word.table, word.name))
            if twin
        )

    def causes(
        self, dataset: Dataset, key: CheckKey | None, rows: Indices, wanted: Codes
    ) -> list[Cause]:
        """Return, for each row, what gives it its new verdict."""
        suspects, blends = self._suspects(key), self._blends.setdefault(key, {})
        if suspects and suspects[0].kind == "check" and suspects[0].how != "changed":
            return [Cause(suspects)] * len(rows)
        if not self._can_blend:
            return [Cause()] * len(rows)

        def gives_it(changes: frozenset[Change], among: Indices) -> Flags:
            if changes not in blends and (len(blends) < _MOST_BLENDS or len(changes) == 1):
                blends[changes] = blend(self.editions, changes, key)
            if (made := blends.get(changes)) is None:
                return np.zeros(len(among), np.bool_)
            return np.asarray(made.verdicts(dataset, key, rows[among]) == wanted[among])

        everyone = np.arange(len(rows))
        alone = np.array([gives_it(frozenset([s]), everyone) for s in suspects], np.bool_)
        alone = alone.reshape(len(suspects), len(rows))
        found = [Cause(tuple(suspects[i] for i in np.flatnonzero(row))) for row in alone.T]
        left = np.flatnonzero(~alone.any(axis=0))
        if len(left):  # where not even all of them give it, nothing is named
            left = left[gives_it(frozenset(suspects), left)]
        for needed, among in _fewest(suspects, left, gives_it):
            for index in among.tolist():
                found[index] = Cause(tuple(s for s in suspects if s in needed), True)
        return found

    def _find_suspects(self, key: CheckKey | None) -> tuple[Change, ...]:
        old, new = (_places_behind(model, key) for model in self.editions.models)
        suspects = []
        for change in self.editions.changes:
            if change.kind == "check" and change.how != "changed":
                if key and key[1] == change.name and key[0] in change.tables:
                    return (change,)
            # A value that is added or removed bears only through a formula that changes with it.
            elif change.how != "changed" and change.kind not in ("scope", "doubt"):
                continue
            behind = change.old_place in old or change.new_place in new
            if change.can_matter and (behind or (key is None and change.kind == REQUIRED_ROWS)):
                suspects.append(change)
        return tuple(suspects)


def _fewest(
    suspects: tuple[Change, ...],
    rows: Indices,
    gives_it: Callable[[frozenset[Change], Indices], Flags],
) -> list[tuple[frozenset[Change], Indices]]:
    """Drop, one by one, each change that the new verdict can do without."""
    groups = {frozenset(suspects): rows} if len(rows) else {}
    for suspect in suspects:
        before, groups = groups, {}
        for kept, among in before.items():
            spare = gives_it(kept - {suspect}, among)
            for changes, chosen in ((kept - {suspect}, among[spare]), (kept, among[~spare])):
                if len(chosen):
                    groups[changes] = chosen
    return list(groups.items())


def _places_behind(model: Model, key: CheckKey | None) -> set[Place]:
    """Return the places of all the entries that a check rests on; without one, that any does."""
    checks = [check for check in model.checks if key in (None, (check.table, check.name))]
    scopes = [s for s in model.scopes if key is None or s.table in (VESSEL, key[0])]
    formulas: list[Node] = [f for check in checks for f in check.formulas()]
    formulas += [scope.body for scope in scopes]
    doubts = [part for doubt in model.doubts if key is None for part in doubt.parts()]
    behind = reachable([*named_in(formulas), *doubts], model.uses)
    quantities = [model.quantities[index] for index in behind]
    formulas += [formula for quantity in quantities for formula in formulas_of(quantity)]
    places = {entry.citation.place for entry in quantities}
    for node in (node for formula in formulas for node in walk(formula)):
        if isinstance(node, nodes.Choice):
            places.add(node.citation.place)
        elif isinstance(node, nodes.Lookup):
            places.add(node.table.citation.place)
    return places
