"""Which doubted figures a limit rests on.

A doubt counts only if two things are true. The vessel has it today, since a trial figure is not a
slip. And she still has it at the limit, since the varied figure may be what contradicts another.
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
from .trials import Context, Query, whole_vessel_trials


def doubted_figures(
    context: Context, doubts: Iterable[RaisedDoubt], queries: Sequence[Query]
) -> dict[Query, set[str]]:
    """Return the doubted figures, as `table.name`, that each query's check rests on."""
    found: dict[Query, set[str]] = defaultdict(set)
    unconfirmed = [doubt for doubt in doubts if len(doubt.open_rows)]
    if not unconfirmed:
        return found
    prepare = partial(_tag_doubted, context, unconfirmed)
    for frame, rows in whole_vessel_trials(context, queries, prov.Detail.TRAIL, prepare):
        outcomes, registry = decide(frame).outcomes, frame.block.registry
        for query, row in rows.items():
            tags = prov.take(registry.doubts(outcomes[query.check].provenance), np.array([row]))
            (facts,), _ = registry.decode(tags, 1)
            found[query].update(texts_of(facts, DOUBTED))
    for query in queries:
        found[query].update(_unused_figures(context, unconfirmed, query))
    return found


def _is_about_target(context: Context, doubt: RaisedDoubt) -> bool:
    """A slip in the varied figure itself does no harm, since each trial replaces it."""
    return not context.target.limit and doubt.full_name == context.target.field.full_name


def _still_holds(doubt: RaisedDoubt, frame: Frame) -> Any:
    """Tell for each row whether the doubt holds with the trial's figure."""
    block, source = frame.block, doubt.source
    if isinstance(source, DeclaredDoubt):
        # In a frame of its own, because `frame` must compute nothing before it has its tags.
        return Frame(block).get(source.when).data
    field = block.model.vocabulary.find(doubt.table, doubt.name)
    if not (field and isinstance(source.reason, Usual)):
        return np.True_
    rows = [row for each in unusual(block.dataset, field) for row in each.rows]
    return np.isin(np.arange(len(block.dataset.table(doubt.table))), rows)


def _tag_doubted(
    context: Context,
    doubts: Sequence[RaisedDoubt],
    frame: Frame,
    originals: Mapping[str, Indices],
    is_varied: NDArray[np.bool_],
) -> None:
    """Tag each doubted figure and, if it is unused, the quantities that it would have given."""
    tags: dict[int, prov.Provenance] = {}
    figures = context.rulebook.model.figures
    for doubt in doubts:
        rows = np.isin(originals[doubt.table], doubt.open_rows) & _still_holds(doubt, frame)
        if _is_about_target(context, doubt):
            rows = rows & ~is_varied
        tag = prov.only(frame.block.registry.mark(0, Fact(DOUBTED, doubt.full_name)), rows)
        for index in (*figures.get((doubt.table, doubt.name), ()), *dict(instead_of(doubt))):
            tags[index] = prov.join(tags.get(index), tag)
    adjustments: dict[int, Adjustment] = {
        index: partial(with_provenance, tag) for index, tag in tags.items()
    }
    frame.adjustments = adjustments


def _unused_figures(context: Context, doubts: Sequence[RaisedDoubt], query: Query) -> Iterator[str]:
    """Yield the unused figures that cannot be tagged, since no `instead` says what they affect."""
    for doubt in doubts:
        if is_unused(doubt) and not instead_of(doubt):
            # Each row has its own limit, so another row of the varied table does not affect it.
            in_varied_row = query.varied in doubt.open_rows and not _is_about_target(context, doubt)
            if in_varied_row or doubt.table != context.target.table:
                yield doubt.full_name
