"""Figures that are possible, but probably slips: outside their usual range, or struck through."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ..basics.figures import TOLERANCE, show_number
from ..basics.units import conversion
from ..basics.vocabulary import VESSEL, Field, Usual, Vocabulary
from .dataset import Dataset, DoubtedCells, Indices, Strays

_NO_ROWS = np.empty(0, np.intp)


def with_doubted_cells(dataset: Dataset, vocabulary: Vocabulary) -> Dataset:
    """Return the dataset with its doubted cells listed. A cell is listed for one range at most."""
    ranges, found = _Ranges(dataset), []
    for table_name, table in dataset.tables.items():
        for name, column in table.columns.items():
            if column.struck is not None:
                found.append(DoubtedCells(table_name, name, np.flatnonzero(column.struck), None))
            found += ranges.doubted_cells(vocabulary.tables[table_name].fields[name])
    return replace(dataset, doubted_cells=tuple(each for each in found if len(each.rows)))


def unusual(dataset: Dataset, word: Field) -> list[DoubtedCells]:
    """Return the cells of one name that lie outside its usual ranges."""
    return list(_Ranges(dataset).doubted_cells(word))


class _Ranges:
    """Most columns of a fleet are wholly in range, which their extremes show at little cost."""

    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset
        self._extreme = cache(self._find_extreme)
        self._runs = cache(self._find_runs)

    def doubted_cells(self, word: Field) -> Iterator[DoubtedCells]:
        listed = _NO_ROWS
        for usual in word.usual if word.is_numeric and len(self._dataset.table(word.table)) else ():
            if len(rows := self.outside(word, usual)):
                yield DoubtedCells(word.table, word.name, np.setdiff1d(rows, listed), usual)
                listed = np.union1d(listed, rows)

    def outside(self, word: Field, usual: Usual) -> Indices:
        table = self._dataset.table(word.table)
        scales = list(_scales(self._dataset, word, usual))
        if usual.times and not scales:
            return _NO_ROWS
        if all(owner == VESSEL for owner, _, _ in scales):
            low, high = _bounds(usual, [values for _, _, values in scales])
            if self._all_within(word, usual, low, high):
                return _NO_ROWS
        each = [
            values.take(table.vessel) if owner == VESSEL else values for owner, _, values in scales
        ]
        return np.flatnonzero(_is_outside(table.columns[word.name].values, *_bounds(usual, each)))

    def _all_within(self, word: Field, usual: Usual, low: Any, high: Any) -> bool:
        """Tell whether every figure is in range; each bound is one figure, or one for each vessel."""
        for bound, stated, pick, beyond in (
            (low, usual.minimum, np.fmin, np.less),
            (high, usual.maximum, np.fmax, np.greater),
        ):
            if (
                stated is None
                or not beyond(self._extreme(word.table, word.name, pick), bound).any()
            ):
                continue
            if not np.ndim(bound):
                return False
            vessels, starts = self._runs(word.table)
            values = self._dataset.table(word.table).columns[word.name].values
            if beyond(pick.reduceat(values, starts), bound[vessels]).any():
                return False
        return True

    def _find_extreme(self, table: str, name: str, pick: np.ufunc) -> Any:
        return pick.reduce(self._dataset.table(table).columns[name].values)

    def _find_runs(self, table: str) -> tuple[Indices, Indices]:
        """Return the vessels that have rows, and the first row of each."""
        edges = self._dataset.table(table).vessel.searchsorted(
            np.arange(self._dataset.vessel_count + 1)
        )
        vessels = np.flatnonzero(np.diff(edges))
        return vessels, edges[vessels]


def _scales(dataset: Dataset, word: Field, usual: Usual) -> Iterator[tuple[str, str, Any]]:
    """Yield the table, the name and the figures of each name under `times` that is given."""
    for full_name in usual.times:
        table, _, name = full_name.rpartition(".")
        column = dataset.table(table or word.table).columns.get(name)
        if column is not None and column.values.dtype.kind == "f":
            yield table or word.table, name, column.values


def _bounds(usual: Usual, scales: list[Any]) -> tuple[Any, Any]:
    """Return the bounds by the first scale given: NaN, which no figure is beyond, for none."""
    scale = scales[0] if scales else np.float64(1)
    for values in scales[1:]:
        scale = np.where(np.isnan(scale), values, scale)
    with np.errstate(all="ignore"):
        scale = scale if usual.power == 1 else scale**usual.power
        if usual.power < 0:
            scale = np.where(np.isinf(scale), np.nan, scale)
        low, high = (
            np.float64(np.nan) if bound is None else bound * scale
            for bound in (usual.minimum, usual.maximum)
        )
    return low, high


def _is_outside(values: Any, low: Any, high: Any) -> Any:
    if not (outside := (values < low) | (values > high)).any():
        return outside
    with np.errstate(all="ignore"):
        return (values < low - TOLERANCE * abs(low)) | (values > high + TOLERANCE * abs(high))


def describe(
    doubted_cells: DoubtedCells, row: int, dataset: Dataset, vocabulary: Vocabulary, cite: bool
) -> tuple[str, str]:
    """Return why a cell is doubted, and what to do. `cite` adds the other figure's place."""
    if isinstance(usual := doubted_cells.reason, Strays):
        return usual.causes[row], "Correct the id in that row, or remove the row."
    word = vocabulary.tables[doubted_cells.table].fields[doubted_cells.name]
    table = dataset.table(word.table)
    value = table.columns[word.name].values[row]
    figure = f"{word.name} {_shown(value, word.unit)}" if word.is_numeric else word.name
    if usual is None:
        return (
            f"{figure} is struck through, but is read",
            "Delete it, or remove the line through it.",
        )
    beside, scale = "", []
    for owner, name, values in _scales(dataset, word, usual):
        at = int(table.vessel[row]) if owner == VESSEL else row
        if not np.isnan(values[at]):
            beside = (
                f" beside {name} {_shown(values[at], vocabulary.tables[owner].fields[name].unit)}"
            )
            if cite and (place := dataset.table(owner).origin(name, at)):
                beside += f" ({place.short})"
            scale = [values[at]]
            break
    low, high = _bounds(usual, scale)
    cause = f"{figure} is implausibly {'small' if value < low else 'large'}{beside}"
    return cause, _likely_slip(word, usual, value, low, high)


def _shown(value: float, unit: str) -> str:
    return f"{show_number(float(value), 6)} {unit}".rstrip()


def _likely_slip(word: Field, usual: Usual, value: float, low: float, high: float) -> str:
    for unit in usual.slips:
        meant = value * conversion(unit, word.unit)
        if not (meant < low or meant > high):
            bare = f" A bare number is in {word.unit}." * bool(word.unit)
            return f"Was {_shown(value, unit)} meant?{bare}"
    return usual.hint or "Check the figure, its unit and its decimal mark."
