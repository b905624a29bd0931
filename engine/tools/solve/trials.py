"""Running many trials at once.

A trial is a copy of the vessel with one figure of one row changed. The copies go into one dataset,
as the vessels of a fleet do, so that the column evaluator decides them all in one pass.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...compiler.compiled import Rulebook
from ...evaluation.columns.checks import decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame
from ...evaluation.columns.linking import new_frame
from ...evaluation.columns.provenance import Detail
from ...evaluation.tally import Codes
from ...inputs.dataset import Dataset, Indices, InputColumn
from ...language.roots import Floats
from .branch_detection import BranchDetector
from .slices import Copies, Slice, SliceCopier, whole_vessel
from .targets import Target, shifted

_ROWS_AT_ONCE = 200_000
_TRIALS_AT_ONCE = 16_384

# Prepares a new frame. It is given the original of each row, and which rows are varied.
Preparation = Callable[[Frame, Mapping[str, Indices], NDArray[np.bool_]], None]


class Context(NamedTuple):
    """What all the trials of one rulebook share."""

    rulebook: Rulebook
    dataset: Dataset
    target: Target
    today: Floats  # the vessel's own figure, for each row of the target's table


class Probe(NamedTuple):
    """One row that is checked, with the one row whose figure is varied."""

    subject: int
    varied: int
    rows: Slice  # all that its trials need of the vessel


class TrialResults(NamedTuple):
    verdicts: Codes  # for each check and trial
    branch_changes: NDArray[np.bool_]  # see `BranchDetector`
    near_crossings: NDArray[np.bool_]


class Query(NamedTuple):
    """One check on one subject, with one figure in the varied row."""

    varied: int
    figure: float
    check: int
    subject: int


def batches(sizes: Indices, overlap: int) -> Iterator[slice]:
    """Yield batches of trials that fit in memory. Each repeats the last `overlap` trials."""
    ends, start = np.cumsum(sizes), 0
    while start < len(sizes):
        fitting = int(np.searchsorted(ends, ends[start] + _ROWS_AT_ONCE))
        # However large the trials are, a batch must be mostly new ones.
        stop = min(max(fitting, start + 4 * overlap + 1), start + _TRIALS_AT_ONCE, len(sizes))
        yield slice(start, stop)
        start = stop - overlap if stop < len(sizes) else stop


def with_figures(
    target: Target, dataset: Dataset, is_varied: NDArray[np.bool_], figures: Floats
) -> Dataset:
    """Return the dataset with these figures in the varied rows. A declared limit changes no cell."""
    if target.limit:
        return dataset
    table = dataset.tables[target.table]
    given = table.columns.get(target.field.name)
    column = InputColumn(np.where(is_varied, figures, given.values if given else np.nan))
    table = replace(table, columns={**table.columns, target.field.name: column})
    return Dataset({**dataset.tables, target.table: table})


def _trial_frames(
    context: Context,
    copies: Copies,
    varied: Indices,
    figures: Floats,
    prepare: Preparation | None,
    detail: Detail = Detail.STATES,
) -> tuple[Frame, Frame]:
    """Return the frame of the copies, and the frame in which each varied row has its figure.

    They differ only for a declared limit, whose changes are computed from the first frame.
    """
    target = context.target
    is_varied = copies.rows_copied_from(target.table, varied)
    figures = figures[copies.dataset.tables[target.table].vessel]
    dataset = with_figures(target, copies.dataset, is_varied, figures)
    frame = new_frame(context.rulebook, dataset, detail)
    if prepare:
        prepare(frame, copies.originals, is_varied)
    if not target.limit:
        return frame, frame
    shifts = np.where(is_varied, figures - context.today[copies.originals[target.table]], 0.0)
    return frame, shifted(frame, target.limit, Column(shifts))


class ProbeRunner:
    """Decides some checks of one table, on the slices of the vessel that they read."""

    def __init__(
        self,
        context: Context,
        detector: BranchDetector,
        checks: Sequence[int],
        probes: Sequence[Probe],
    ) -> None:
        model, routines = context.rulebook.model, detector.routines
        self._model = replace(model, checks=tuple(model.checks[index] for index in checks))
        self._routines = {**routines, "CHECKS": [routines["CHECKS"][index] for index in checks]}
        self._context, self._detector = context, detector
        self._copier = SliceCopier(model, context.dataset, [probe.rows for probe in probes])
        self._subjects = np.array([probe.subject for probe in probes], np.intp)
        self._varied = np.array([probe.varied for probe in probes], np.intp)

    def run(self, probes: Indices, figures: Floats) -> TrialResults:
        """Try each figure on its probe."""
        count, table, detector = len(figures), self._model.checks[0].table, self._detector
        verdicts = np.empty((len(self._model.checks), count), np.uint8)
        branch_changes, near_crossings = np.zeros(count - 1, bool), np.zeros(count, bool)
        # The detector compares each trial with both its neighbours, so the batches overlap.
        for batch in batches(self._copier.sizes[probes], overlap=2):
            copies, varied = self._copier.copy(probes[batch]), self._varied[probes[batch]]
            base, frame = _trial_frames(
                self._context, copies, varied, figures[batch], self._prepare
            )
            detector.start(frame, figures[batch])
            checked = copies.rows_copied_from(table, self._subjects[probes[batch]])
            verdicts[:, batch] = [outcome.verdicts[checked] for outcome in decide(frame).outcomes]
            branch_changes[batch.start : batch.stop - 1] |= detector.branch_changes
            near_crossings[batch] |= detector.near_crossings
            frame.release()
            base.release()
        return TrialResults(verdicts, branch_changes, near_crossings)

    def _prepare(self, frame: Frame, *_: object) -> None:
        frame.block.model, frame.block.routines = self._model, self._routines


def whole_vessel_trials(
    context: Context,
    queries: Sequence[Query],
    detail: Detail = Detail.STATES,
    prepare: Preparation | None = None,
) -> Iterator[tuple[Frame, dict[Query, int]]]:
    """Yield frames as `check` would have them, with every row and every check.

    With each frame come the queries that it answers, and the row of each one's subject.
    """
    model, dataset = context.rulebook.model, context.dataset
    trials: dict[tuple[int, float], list[Query]] = {}
    for query in queries:
        trials.setdefault((query.varied, query.figure), []).append(query)
    varied, figures = np.array([row for row, _ in trials]), np.array([x for _, x in trials])
    queries_by_trial = list(trials.values())
    copier = SliceCopier(model, dataset, [whole_vessel(dataset)])
    slices = np.zeros(len(trials), np.intp)  # every trial copies that one slice
    for batch in batches(copier.sizes[slices], overlap=0):
        base, frame = _trial_frames(
            context, copier.copy(slices[batch]), varied[batch], figures[batch], prepare, detail
        )
        rows = {
            query: trial * len(dataset.table(model.checks[query.check].table)) + query.subject
            for trial, its_queries in enumerate(queries_by_trial[batch])
            for query in its_queries
        }
        yield frame, rows
        frame.release()
        base.release()


def verdicts_on_whole_vessel(context: Context, queries: Sequence[Query]) -> list[int]:
    codes: dict[Query, int] = {}
    for frame, rows in whole_vessel_trials(context, queries):
        outcomes = decide(frame).outcomes
        codes |= {query: int(outcomes[query.check].verdicts[row]) for query, row in rows.items()}
    return [codes[query] for query in queries]
