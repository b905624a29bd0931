"""Running many trials at once. Each is a vessel of a fleet, with one figure of one row changed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...compiler.compiled import Rulebook
from ...evaluation.columns.checks import decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame
from ...evaluation.columns.provenance import Detail
from ...evaluation.tally import Codes
from ...inputs.dataset import Dataset, Indices, InputColumn
from ...language.roots import Floats
from .branch_detection import Watcher
from .slices import Copier, Slice, whole
from .targets import Target, shifted

_ROWS_AT_ONCE = 200_000
_TRIALS_AT_ONCE = 16_384


class Setting(NamedTuple):
    """What all the trials of one rulebook share."""

    book: Rulebook
    dataset: Dataset
    target: Target
    today: Floats  # for each row of the target's table


class Probe(NamedTuple):
    """One subject, with the one row whose figure is varied."""

    subject: int
    varied: int
    rows: Slice


class Readings(NamedTuple):
    verdicts: Codes  # for each check and trial
    turns: NDArray[np.bool_]  # see `Watcher`
    dips: NDArray[np.bool_]


def batches(sizes: Indices, overlap: int) -> Iterator[slice]:
    """Yield runs of trials that fit in memory, each starting with the last few of the one before."""
    ends, start = np.cumsum(sizes), 0
    while start < len(sizes):
        fitting = int(np.searchsorted(ends, ends[start] + _ROWS_AT_ONCE))
        stop = min(max(fitting, start + 4 * overlap + 1), start + _TRIALS_AT_ONCE, len(sizes))
        yield slice(start, stop)
        start = stop - overlap if stop < len(sizes) else stop


def with_figures(
    setting: Setting, fleet: Dataset, chosen: NDArray[np.bool_], figures: Floats
) -> Dataset:
    """Return the fleet with these figures in the chosen rows. A declared limit changes no cell."""
    word = setting.target.word
    if setting.target.limit:
        return fleet
    table = fleet.tables[word.table]
    given = table.columns.get(word.name)
    column = InputColumn(np.where(chosen, figures, given.values if given else np.nan))
    table = replace(table, columns={**table.columns, word.name: column})
    return Dataset({**fleet.tables, word.table: table})


# Readies a fresh frame, given the original of each row and which rows are varied.
Preparation = Callable[[Frame, Mapping[str, Indices], NDArray[np.bool_]], None]


def _trial_frames(
    setting: Setting,
    fleet: Dataset,
    originals: Mapping[str, Indices],
    varied: Indices,
    figures: Floats,
    prepare: Preparation | None,
    detail: Detail = Detail.STATES,
) -> tuple[Frame, Frame]:
    """Return the fleet's frame, and the one in which each vessel's varied row has its figure."""
    word, limit = setting.target.word, setting.target.limit
    vessels, own = fleet.tables[word.table].vessel, originals[word.table]
    chosen, figures = own == varied[vessels], figures[vessels]
    frame = Frame.of(setting.book, with_figures(setting, fleet, chosen, figures), detail)
    if prepare:
        prepare(frame, originals, chosen)
    if not limit:
        return frame, frame
    shifts = np.where(chosen, figures - setting.today[own], 0.0)
    return frame, shifted(frame, limit, Column(shifts))


class Prober:
    """Decides some checks of one table, on the slices of the vessel that they read."""

    def __init__(
        self, setting: Setting, watcher: Watcher, checks: Sequence[int], probes: Sequence[Probe]
    ) -> None:
        model, routines = setting.book.model, watcher.routines
        self.model = replace(model, checks=tuple(model.checks[index] for index in checks))
        self.routines = {**routines, "CHECKS": [routines["CHECKS"][index] for index in checks]}
        self._setting, self._watcher = setting, watcher
        self._copier = Copier(model, setting.dataset, [probe.rows for probe in probes])
        self._subjects = np.array([probe.subject for probe in probes], np.intp)
        self._varied = np.array([probe.varied for probe in probes], np.intp)

    def _prepare(self, frame: Frame, *_: object) -> None:
        frame.block.model, frame.block.routines = self.model, self.routines

    def __call__(self, probes: Indices, figures: Floats) -> Readings:
        """Try each figure on its probe."""
        count, table = len(figures), self.model.checks[0].table
        verdicts = np.empty((len(self.model.checks), count), np.uint8)
        turns, dips = np.zeros(count - 1, bool), np.zeros(count, bool)
        for batch in batches(self._copier.sizes[probes], overlap=2):
            fleet, originals = self._copier.fleet(probes[batch])
            varied = self._varied[probes[batch]]
            base, frame = _trial_frames(
                self._setting, fleet, originals, varied, figures[batch], self._prepare
            )
            self._watcher.watch(frame, figures[batch])
            wanted = originals[table] == self._subjects[probes[batch]][fleet.tables[table].vessel]
            verdicts[:, batch] = [outcome.verdicts[wanted] for outcome in decide(frame).outcomes]
            turns[batch.start : batch.stop - 1] |= self._watcher.turns
            dips[batch] |= self._watcher.dips
            frame.release()
            base.release()
        return Readings(verdicts, turns, dips)


class Question(NamedTuple):
    varied: int
    figure: float
    check: int
    subject: int


class Trials(NamedTuple):
    frame: Frame
    rows: dict[Question, int]  # where each question's subject stands in the frame


def whole_vessel_trials(
    setting: Setting,
    questions: Sequence[Question],
    detail: Detail = Detail.STATES,
    prepare: Preparation | None = None,
) -> Iterator[Trials]:
    """Yield frames as `check` would have them: every row and every check, and nothing watched."""
    model, dataset = setting.book.model, setting.dataset
    asked: dict[tuple[int, float], list[Question]] = {}
    for question in questions:
        asked.setdefault((question.varied, question.figure), []).append(question)
    varied, figures = np.array([row for row, _ in asked]), np.array([x for _, x in asked])
    of_trials = list(asked.values())
    copier, which = Copier(model, dataset, [whole(dataset)]), np.zeros(len(asked), np.intp)
    for batch in batches(copier.sizes[which], overlap=0):
        fleet, originals = copier.fleet(which[batch])
        base, frame = _trial_frames(
            setting, fleet, originals, varied[batch], figures[batch], prepare, detail
        )
        rows = {
            each: trial * len(dataset.table(model.checks[each.check].table)) + each.subject
            for trial, own in enumerate(of_trials[batch])
            for each in own
        }
        yield Trials(frame, rows)
        frame.release()
        base.release()


def verdicts_on_whole_vessel(setting: Setting, questions: Sequence[Question]) -> list[int]:
    answers: dict[Question, int] = {}
    for frame, rows in whole_vessel_trials(setting, questions):
        outcomes = decide(frame).outcomes
        answers |= {each: int(outcomes[each.check].verdicts[row]) for each, row in rows.items()}
    return [answers[question] for question in questions]
