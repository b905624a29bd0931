"""Finding where a rule changes branch, or nearly does, between two trials.

A check can fail in a narrow band between two trials that both pass. Such a band needs a comparison
to flip or nearly flip, so we record every comparison and sample more closely where one does.
"""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...compiler.compiled import Rulebook
from ...evaluation.columns import runtime
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame, Rows
from ...evaluation.columns.linking import link
from ...language.roots import Floats
from ...language.states import compare
from ...rulebook.citations import Citation
from ...rulebook.lookups import LookupTable
from ...rulebook.nodes import VESSEL_LEVEL

_NO_FIGURE = 3  # a fourth outcome of a comparison, beside the signs -1, 0 and 1


class BranchDetector:
    """A rulebook's routines, with a runtime that records every comparison and table look-up."""

    def __init__(self, rulebook: Rulebook) -> None:
        operations = {name: getattr(runtime, name) for name in runtime.__all__}
        operations |= {"compare": self._compare, "look_up": self._look_up}
        self.routines = link(rulebook, SimpleNamespace(**operations))
        self.start(None, np.empty(1))

    def start(self, frame: Frame | None, figures: Floats) -> None:
        """Begin a new recording, on a frame whose vessels are the trials of these figures."""
        self._frame, self._figures = frame, figures
        # For each pair of neighbouring trials: whether they take different branches.
        self.branch_changes = np.zeros(len(figures) - 1, bool)
        # For each trial: whether two compared figures are so close that they may cross beside it.
        self.near_crossings = np.zeros(len(figures), bool)

    def _compare(self, rows: Rows, operator: str, left: Column, right: Column) -> Column:
        a, b = left.data, right.data
        if rows.frame is self._frame and a.dtype.kind == "f" and (a.ndim or b.ndim):
            with np.errstate(all="ignore"):
                difference = a - b
                sign = compare(">", a, b).astype(np.int8) - compare("<", a, b)
                if self._record_branches(rows, np.where(np.isnan(difference), _NO_FIGURE, sign)):
                    # The sign is 0 for figures that are equal within the tolerance.
                    self._record_near_crossings(np.abs(difference * sign))
        return runtime.compare(rows, operator, left, right)

    def _look_up(
        self, rows: Rows, table: LookupTable, owner: Citation, arguments: Sequence[Column]
    ) -> Column:
        if rows.frame is self._frame and table.stops and arguments[0].data.ndim:
            self._record_branches(rows, np.searchsorted(table.stops, arguments[0].data))
        return runtime.look_up(rows, table, owner, arguments)

    def _record_branches(self, rows: Rows, branches: Any) -> bool:
        """Record the branch of each row. Return whether each trial has exactly one row."""
        count, trials = len(self._figures), rows.positions(VESSEL_LEVEL)
        one_row_each = rows.size == count and bool((trials[1:] > trials[:-1]).all())
        branches = np.broadcast_to(branches, rows.size)
        if not one_row_each:
            # The sum over a trial's rows changes when one of them changes branch.
            branches = np.bincount(trials, branches, minlength=count)
        self.branch_changes |= branches[1:] != branches[:-1]
        return one_row_each

    def _record_near_crossings(self, distance: Floats) -> None:
        """Flag each local minimum that would reach 0 if its steeper side went on for one step."""
        before, middle, after = distance[:-2], distance[1:-1], distance[2:]
        minima = np.flatnonzero((middle > 0) & (middle < before) & (middle <= after)) + 1
        if len(minima):
            neighbours = minima + np.array([[-1], [1]])
            steps = np.abs(self._figures[neighbours] - self._figures[minima])
            steepest = ((distance[neighbours] - distance[minima]) / steps).max(axis=0)
            self.near_crossings[minima] |= distance[minima] <= steepest * steps.max(axis=0)
