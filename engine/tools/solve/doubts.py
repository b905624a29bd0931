"""Which doubted figures a limit rests on.

A doubt counts if the vessel has it today, since a trial is no slip; and if she still has it at the
limit, since the varied figure itself may be what contradicts another.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...basics.vocabulary import Usual
from ...evaluation.columns import provenance as prov
from ...evaluation.columns.checks import decide
from ...evaluation.columns.doubts import RaisedDoubt, instead_of, is_unused, with_provenance
from ...evaluation.columns.frame import Adjustment, Frame
from ...evaluation.facts import DOUBTED, Fact, texts_of
from ...inputs.dataset import Indices
from ...inputs.plausibility import unusual
from ...rulebook.model import DeclaredDoubt
from .trials import Question, Setting, whole_vessel_trials


def doubted_figures(
    setting: Setting, doubts: Iterable[RaisedDoubt], questions: Sequence[Question]
) -> dict[Question, set[str]]:
    """Return the doubted figures, as `table.name`, that each question's check rests on."""
    found: dict[Question, set[str]] = defaultdict(set)
    if not (doubts := [doubt for doubt in doubts if len(doubt.open_rows)]):
        return found
    for trials in whole_vessel_trials(
        setting, questions, prov.Detail.TRAIL, partial(_marking, setting, doubts)
    ):
        outcomes, registry = decide(trials.frame).outcomes, trials.frame.block.registry
        for question, row in trials.rows.items():
            provenance = prov.take(
                registry.doubts(outcomes[question.check].provenance), np.array([row])
            )
            found[question] |= {*texts_of(registry.decode(provenance, 1)[0][0], DOUBTED)}
    for question in questions:
        found[question] |= {*_set_aside(setting, doubts, question)}
    return found


def _is_varied(setting: Setting, doubt: RaisedDoubt) -> bool:
    """A slip in the very figure that is varied does no harm, since each trial replaces it."""
    return not setting.target.limit and doubt.full_name == setting.target.word.full_name


def _still_holds(doubt: RaisedDoubt, frame: Frame) -> Any:
    block, source = frame.block, doubt.source
    if isinstance(source, DeclaredDoubt):
        # Apart from the frame, which must work nothing out before its figures are marked.
        return Frame(block).get(source.when).data
    word = block.model.vocabulary.find(doubt.table, doubt.name)
    if not (word and isinstance(source.reason, Usual)):
        return np.True_
    rows = [row for each in unusual(block.dataset, word) for row in each.rows]
    return np.isin(np.arange(len(block.dataset.table(doubt.table))), rows)


def _marking(
    setting: Setting,
    doubts: Sequence[RaisedDoubt],
    frame: Frame,
    originals: Mapping[str, Indices],
    chosen: NDArray[np.bool_],
) -> None:
    """Have each doubted figure carry its mark, or else the quantities that it would have given."""
    provenance: dict[int, prov.Provenance] = {}
    figures = setting.book.model.figures
    for doubt in doubts:
        rows = np.isin(originals[doubt.table], doubt.open_rows) & _still_holds(doubt, frame)
        rows = rows & ~chosen if _is_varied(setting, doubt) else rows
        own = prov.only(frame.block.registry.mark(0, Fact(DOUBTED, doubt.full_name)), rows)
        for index in (*figures.get((doubt.table, doubt.name), ()), *dict(instead_of(doubt))):
            provenance[index] = prov.join(provenance.get(index), own)
    adjustments: dict[int, Adjustment] = {
        i: partial(with_provenance, own) for i, own in provenance.items()
    }
    frame.adjustments = adjustments


def _set_aside(
    setting: Setting, doubts: Sequence[RaisedDoubt], question: Question
) -> Iterator[str]:
    """Yield the unused figures of which nothing says where they would have counted."""
    for doubt in doubts:
        if is_unused(doubt) and not instead_of(doubt):
            # Each row's limit is its own, so another row of the varied table does not spoil it.
            is_own = question.varied in doubt.open_rows and not _is_varied(setting, doubt)
            if is_own or doubt.table != setting.target.word.table:
                yield doubt.full_name
