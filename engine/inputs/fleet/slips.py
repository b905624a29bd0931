"""Warnings of implausible figures in a block, at little cost where there are none."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from ...basics.errors import Place, Problem
from ...basics.vocabulary import VESSEL, Field, Usual, Vocabulary
from ..dataset import Dataset
from ..plausibility import implausible


def slips(
    dataset: Dataset, vocabulary: Vocabulary, places: Mapping[str, Callable[[str, int], Place]]
) -> Iterator[tuple[int, Problem]]:
    """Yield each warning with its vessel. `places` gives the place of a cell, by table."""
    words = (
        word
        for name, table in dataset.tables.items()
        for column in table.columns
        if (word := vocabulary.find(name, column)) and word.is_numeric
    )
    with np.errstate(all="ignore"):
        if all(_all_usual(dataset, word, usual) for word in words for usual in word.usual):
            return
    vessels = []

    def place(table: str, name: str, row: int) -> Place:
        vessels.append(int(dataset.table(table).vessel[row]))
        return places[table](name, row)

    for warning in implausible(dataset, vocabulary, place):
        yield vessels[-1], warning


def _all_usual(dataset: Dataset, word: Field, usual: Usual) -> bool:
    """Tell whether every figure is within its range, whichever scale it is held against."""
    table = dataset.table(word.table)
    values = table.columns[word.name].values
    ratios = [] if usual.times else [values]
    for full_name in usual.times:
        owner, _, name = full_name.rpartition(".")
        if column := dataset.table(owner or word.table).columns.get(name):
            scale = column.values if usual.power == 1 else column.values**usual.power
            if np.fmin.reduce(scale, initial=1) <= 0:
                return False
            ratios.append(values / (scale.take(table.vessel) if owner == VESSEL else scale))
    return not any(
        (usual.minimum is not None and np.fmin.reduce(ratio, initial=np.inf) < usual.minimum)
        or (usual.maximum is not None and np.fmax.reduce(ratio, initial=-np.inf) > usual.maximum)
        for ratio in ratios
    )
