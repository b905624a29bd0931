"""Figures that are possible, but so unusual that they are probably slips."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from ..basics.errors import Place, Problem
from ..basics.figures import TOLERANCE, show_number
from ..basics.text import counted
from ..basics.units import conversion
from ..basics.vocabulary import VESSEL, Field, Usual, Vocabulary
from .dataset import Dataset

Floats = NDArray[np.float64]
_MOST_SHOWN = 3  # of one name


def implausible(
    dataset: Dataset,
    vocabulary: Vocabulary,
    place: Callable[[str, str, int], Place | None] | None = None,
) -> Iterator[Problem]:
    """Yield a warning for the first few unusual figures of each name.

    `place` takes a table, a name and a row; without it, the dataset's origins serve.
    """
    for word in vocabulary.all_fields():
        table = dataset.table(word.table)
        if not word.usual or not word.is_numeric or word.name not in table.columns:
            continue
        values = table.columns[word.name].values
        warned = np.zeros(len(table), np.bool_)
        for usual in word.usual:
            scales = list(_scales(dataset, vocabulary, word, usual))
            low, high = _bounds(usual, scales, len(table))
            odd = (values < low - TOLERANCE * abs(low)) | (values > high + TOLERANCE * abs(high))
            rows = np.flatnonzero(odd & ~warned).tolist()
            warned |= odd
            for row in rows[:_MOST_SHOWN]:
                cause = _cause(word, values[row], values[row] < low[row], scales, row)
                if row == rows[:_MOST_SHOWN][-1] and len(rows) > _MOST_SHOWN:
                    cause += f", as in {counted(len(rows) - _MOST_SHOWN, 'more row')}"
                where = place(word.table, word.name, row) if place else table.origin(word.name, row)
                yield Problem(where, cause, _mend(word, usual, values[row], low[row], high[row]))


def _scales(
    dataset: Dataset, vocabulary: Vocabulary, word: Field, usual: Usual
) -> Iterator[tuple[Field, Floats]]:
    for full_name in usual.times:
        table, _, name = full_name.rpartition(".")
        other = vocabulary.find(table or word.table, name)
        if other and other.is_numeric and name in dataset.table(other.table).columns:
            values = dataset.table(other.table).columns[name].values
            yield other, values[dataset.table(word.table).vessel] if table == VESSEL else values


def _bounds(usual: Usual, scales: list[tuple[Field, Floats]], count: int) -> tuple[Floats, Floats]:
    """Return the bounds for each row: NaN, which no figure is beyond, where there is none."""
    scale = np.full(count, np.nan if usual.times else 1.0)
    for _, values in scales:
        scale = np.where(np.isnan(scale), values, scale)
    low, high = (np.nan if bound is None else bound for bound in (usual.minimum, usual.maximum))
    with np.errstate(all="ignore"):
        bounds = np.array([[low], [high]]) * scale**usual.power
    bounds[~(abs(bounds) < 1e300)] = np.nan
    return bounds[0], bounds[1]


def _shown(value: float, unit: str) -> str:
    return f"{show_number(float(value), 6)} {unit}".rstrip()


def _cause(
    word: Field, value: float, low: bool, scales: list[tuple[Field, Floats]], row: int
) -> str:
    cause = f"{word.name} {_shown(value, word.unit)} is implausibly {'small' if low else 'large'}"
    for other, values in scales:
        if not np.isnan(values[row]):
            return f"{cause} beside {other.name} {_shown(values[row], other.unit)}"
    return cause


def _mend(word: Field, usual: Usual, value: float, low: float, high: float) -> str:
    for unit in usual.slips:
        meant = value * conversion(unit, word.unit)
        if not (meant < low or meant > high):
            return f"Was {_shown(value, unit)} meant? A bare number is in {word.unit}."
    return usual.hint or "Check the figure, its unit and its decimal mark."
