"""Watching a rule's own comparisons while trials run, to learn where to look more closely.

Two neighbouring trials can agree although the verdict differs between them. That takes a change
of branch, or two compared figures that meet and part again; both leave signs in the trials.
"""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...compiler.compiled import Rulebook
from ...evaluation.columns import runtime
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame, Rows, link
from ...language.roots import Floats
from ...language.states import compare
from ...rulebook.citations import Citation
from ...rulebook.lookups import LookupTable
from ...rulebook.nodes import VESSEL_LEVEL

_NO_FIGURE = 3  # beside -1, 0 and 1 for the ways in which two figures compare


class Watcher:
    """A rulebook's routines, with a runtime that notes every comparison and table look-up."""

    def __init__(self, rulebook: Rulebook) -> None:
        watched = {name: getattr(runtime, name) for name in runtime.__all__}
        watched |= {"compare": self._compare, "look_up": self._look_up}
        self.routines = link(rulebook, SimpleNamespace(**watched))
        self.watch(None, np.empty(1))

    def watch(self, frame: Frame | None, figures: Floats) -> None:
        """Begin afresh on a frame, whose vessels are trials of these figures."""
        self._frame, self._figures = frame, figures
        # Whether the rule takes another branch at the next trial.
        self.turns = np.zeros(len(figures) - 1, bool)
        # Whether two figures come so close at this trial that they may cross beside it.
        self.dips = np.zeros(len(figures), bool)

    def _compare(self, rows: Rows, operator: str, left: Column, right: Column) -> Column:
        a, b = left.data, right.data
        if rows.frame is self._frame and a.dtype.kind == "f" and (a.ndim or b.ndim):
            with np.errstate(all="ignore"):
                gap = a - b
                side = compare(">", a, b).astype(np.int8) - compare("<", a, b)
                if self._note(rows, np.where(np.isnan(gap), _NO_FIGURE, side)):
                    self._note_dips(np.abs(gap * side))
        return runtime.compare(rows, operator, left, right)

    def _look_up(
        self, rows: Rows, table: LookupTable, owner: Citation, arguments: Sequence[Column]
    ) -> Column:
        if rows.frame is self._frame and table.stops and arguments[0].data.ndim:
            self._note(rows, np.searchsorted(table.stops, arguments[0].data))
        return runtime.look_up(rows, table, owner, arguments)

    def _note(self, rows: Rows, branches: Any) -> bool:
        """Note the branch of each row, and tell whether the rows are one for each trial."""
        count, trials = len(self._figures), rows.positions(VESSEL_LEVEL)
        single = rows.size == count and bool((trials[1:] > trials[:-1]).all())
        branches = np.broadcast_to(branches, rows.size)
        if not single:
            branches = np.bincount(trials, branches, minlength=count)
        self.turns |= branches[1:] != branches[:-1]
        return single

    def _note_dips(self, distance: Floats) -> None:
        middle = distance[1:-1]
        at = np.flatnonzero((middle > 0) & (middle < distance[:-2]) & (middle <= distance[2:])) + 1
        if len(at):
            sides = at + np.array([[-1], [1]])
            widths = np.abs(self._figures[sides] - self._figures[at])
            steepest = ((distance[sides] - distance[at]) / widths).max(axis=0)
            self.dips[at] |= distance[at] <= steepest * widths.max(axis=0)
