"""One column of a fleet's table. Whatever is not a plain, possible figure goes to `parse_cell`."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ...basics import limits
from ...basics.errors import Place, Problem
from ...basics.units import conversion
from ...basics.vocabulary import Field
from ..dataset import InputColumn
from ..tables.cells import id_text
from ..tables.columns import TextColumn, read_column
from ..text.delimited import trimmed
from ..text.grids import StoredNumber, Unreadable
from ..text.numerals import Separators
from .series import Rows, as_text, distinct, taken, texts

Faults = dict[int, Problem]  # by row; the caller knows the places
MAY_BE_THOUSANDS = r"\A[+-]?[1-9][0-9]{0,2}\.[0-9]{3}\z"


def _unplaced(row: int) -> Place:
    return Place("")


@dataclass(frozen=True, slots=True)
class GridCells:
    """Cells that the readers of a single vessel have parted."""

    column: TextColumn

    def take(self, rows: Rows) -> "GridCells":
        cells, units = self.column.cells, self.column.row_units
        chosen = range(len(cells))[rows] if isinstance(rows, slice) else rows.tolist()
        units = {at: units[row] for at, row in enumerate(chosen) if row in units} if units else {}
        kept = [cells[row] for row in chosen]
        struck = [at for at, row in enumerate(chosen) if row in self.struck] if self.struck else []
        return GridCells(
            TextColumn(
                kept, _unplaced, self.column.unit, self.column.marks, units, frozenset(struck)
            )
        )

    @property
    def struck(self) -> frozenset[int]:
        return self.column.struck

    def typed(self, word: Field, marks: Separators) -> tuple[InputColumn, Faults]:
        return read_column(replace(self.column, marks=marks), word)

    def keys(self) -> tuple[pl.Series, Faults]:
        cells = self.column.cells
        unread = ((row, cell) for row, cell in enumerate(cells) if isinstance(cell, Unreadable))
        faults = {row: Problem(None, cell.cause, cell.mend) for row, cell in unread}
        return texts([id_text(cell) for cell in cells]), faults


@dataclass(frozen=True, slots=True)
class SeriesCells:
    """Cells of any polars type. Null and NaN are empty."""

    series: pl.Series
    unit: str | None = None
    struck: ClassVar[frozenset[int]] = frozenset()

    def take(self, rows: Rows) -> "SeriesCells":
        return SeriesCells(taken(self.series, rows), self.unit)

    def keys(self) -> tuple[pl.Series, Faults]:
        return self.series, {}

    def typed(self, word: Field, marks: Separators) -> tuple[InputColumn, Faults]:
        if not word.is_numeric:
            return self._parsed(self.series, word, marks)
        values, odd = self._plain_numbers(marks)
        if self.unit is not None and (factor := conversion(self.unit, word.unit)) != 1:
            with np.errstate(over="ignore"):
                values = values * factor
        extremes = np.array(
            [np.fmin.reduce(values, initial=np.nan), np.fmax.reduce(values, initial=np.nan)]
        )
        if extremes[0] <= 0 and (values == 0).any():
            values = values + 0.0  # drops the sign of a zero
        if _outside(extremes, word).any():
            odd = odd | _outside(values, word)
        if word.type == "integer":
            odd = odd | (np.floor(values) < values)
        if not odd.any():
            return InputColumn(values), {}
        rows = np.flatnonzero(odd)
        column, faults = self._parsed(taken(self.series, rows), word, marks)
        values = values.copy()
        values[rows] = column.values
        faults = {int(rows[at]): problem for at, problem in faults.items()}
        return InputColumn(values, bad=marked_rows(faults, len(values))), faults

    def _plain_numbers(self, marks: Separators) -> tuple[NDArray[np.float64], Any]:
        """Return the figures, and the rows whose text says more than a plain number."""
        series = self.series
        if series.dtype == pl.Float64:
            return series.to_numpy(), np.False_
        if series.dtype.is_integer():
            return series.cast(pl.Float64).to_numpy(), np.False_
        # Through text, a 32-bit 0.1 stays 0.1.
        written = as_text(series)
        odd = ~is_plain(pl.first())
        if marks.point != "decimal":
            odd |= pl.first().str.contains(MAY_BE_THOUSANDS)
        both = written.to_frame().select(
            figure=pl.first().cast(pl.Float64, strict=False), odd=odd & pl.first().is_not_null()
        )
        return both["figure"].to_numpy(), both["odd"].to_numpy()

    def _parsed(
        self, series: pl.Series, word: Field, marks: Separators
    ) -> tuple[InputColumn, Faults]:
        """Read each distinct cell once."""
        cells, codes = distinct(series)
        written = [trimmed(cell or "") for cell in as_text(cells).to_list()]
        if series.dtype.is_numeric():
            written = [StoredNumber.shown_as(cell, cell) for cell in written]
        column, faults = read_column(TextColumn(written, _unplaced, self.unit, marks), word)
        values = column.values.take(codes)
        if column.bad is None:
            return InputColumn(values, column.labels), {}
        rows = np.flatnonzero(bad := column.bad.take(codes))
        by_row = zip(rows.tolist(), codes[rows].tolist(), strict=True)
        return InputColumn(values, column.labels, bad), {row: faults[code] for row, code in by_row}


def marked_rows(rows: Iterable[int], count: int) -> NDArray[np.bool_] | None:
    if not (listed := list(rows)):
        return None
    marked = np.zeros(count, np.bool_)
    marked[listed] = True
    return marked


def is_plain(text: pl.Expr) -> pl.Expr:
    is_finite = text.cast(pl.Float64, strict=False).is_finite()
    return (is_finite & (text.str.len_bytes() <= limits.QUANTITY_CHARACTERS)).fill_null(False)


def _outside(values: NDArray[np.float64], word: Field) -> Any:
    outside = np.abs(values) > limits.LARGEST_INPUT
    if word.above is not None:
        outside |= values <= word.above
    if word.minimum is not None:
        outside |= values < word.minimum
    if word.maximum is not None:
        outside |= values > word.maximum
    return outside
