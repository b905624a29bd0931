"""How doubtful numbers, such as `1,250`, are read. No one vessel decides it for another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ...basics.vocabulary import Field
from ..dataset import InputColumn
from ..text.delimited import trimmed
from ..text.numerals import USUAL_SEPARATORS, Separators, choose_separators, proven_separators
from .cells import MAY_BE_THOUSANDS, Faults, GridCells, SeriesCells, is_plain, marked_rows
from .series import Ids, Rows, as_text

_PROOFS = {".": "0.5", ",": "0,5"}
_BITS = {".": 1, ",": 2}
# A mark is the fleet's if so many vessels show it, and this share of those that show either.
_FEWEST_VESSELS, _LEAST_SHARE = 2, 0.1


class RowMarks(NamedTuple):
    """The marks of each row, as codes into `choices`; no codes if all rows take the first."""

    choices: tuple[Separators, ...] = (USUAL_SEPARATORS,)
    codes: NDArray[np.uint8] | None = None

    def take(self, rows: Rows | None) -> "RowMarks":
        return self if rows is None or self.codes is None else self._replace(codes=self.codes[rows])


@dataclass(frozen=True, slots=True)
class Cells:
    """One column of a fleet's table, with the marks that its rows are read by."""

    written: GridCells | SeriesCells
    marks: RowMarks

    def take(self, rows: Rows) -> "Cells":
        return Cells(self.written.take(rows), self.marks.take(rows))

    def keys(self) -> tuple[pl.Series, Faults]:
        return self.written.keys()

    def typed(self, word: Field) -> tuple[InputColumn, Faults]:
        choices, codes = self.marks.choices, self.marks.codes
        if codes is None or not word.is_numeric:
            return self.written.typed(word, choices[0])
        values = np.empty(len(codes))
        faults: Faults = {}
        for code in np.unique(codes).tolist():
            rows = np.flatnonzero(codes == code)
            column, found = self.written.take(rows).typed(word, choices[code])
            values[rows] = column.values
            faults |= {int(rows[at]): problem for at, problem in found.items()}
        return InputColumn(values, bad=marked_rows(faults, len(values))), faults


def read_ids(cells: Cells) -> tuple[Ids, Faults]:
    keys, faults = cells.keys()
    return Ids.of(keys), faults


def row_marks(
    columns: Sequence[pl.Series],
    owners: Callable[[], pl.Series | None],
    delimiter: str,
    stated: str,
) -> RowMarks:
    """Settle each vessel's marks by its own numbers, and by those that are common in the fleet.

    `columns` are the numeric ones that are text. `owners` gives None if each row is a vessel.
    """
    written = [as_text(column) for column in columns]
    odd = {cell for column in written for cell in _odd_cells(column)}
    shown = {cell: proven_separators([trimmed(cell)]) for cell in odd}
    has_commas = any("," in cell or "," in marks for cell, marks in shown.items())
    if not written or not (has_commas or delimiter == ";" or stated == "comma"):
        return RowMarks((choose_separators((), delimiter, stated),))
    keys = owners()
    vessels = np.arange(len(written[0])) if keys is None else Ids.of(keys).codes
    evidence = np.zeros(vessels.max(initial=0) + 1, np.uint8)
    for mark, bit in _BITS.items():
        proofs = [cell for cell, marks in shown.items() if mark in marks]
        for column in written:
            evidence[vessels[_proving_rows(column, mark, proofs)]] |= bit
    enough = max(_FEWEST_VESSELS, _LEAST_SHARE * np.count_nonzero(evidence))
    evidence |= sum(bit for bit in _BITS.values() if np.count_nonzero(evidence & bit) >= enough)
    choices = tuple(
        choose_separators([_PROOFS[m] for m, bit in _BITS.items() if code & bit], delimiter, stated)
        for code in range(4)
    )
    if (evidence == evidence[0]).all():
        return RowMarks((choices[evidence[0]],))
    return RowMarks(choices, evidence.take(vessels))


def _odd_cells(column: pl.Series) -> list[str]:
    odd = column.to_frame().filter(~is_plain(pl.first()))
    return odd.to_series().drop_nulls().unique().to_list()


def _proving_rows(column: pl.Series, mark: str, proofs: list[str]) -> NDArray[np.bool_]:
    text = pl.first()
    proves = text.is_in(pl.Series(proofs, dtype=pl.String).implode())
    if mark == ".":
        has_point = text.str.contains(r"\.[0-9]") & ~text.str.contains(MAY_BE_THOUSANDS)
        proves |= is_plain(text) & has_point
    return column.to_frame().select(proves.fill_null(False)).to_series().to_numpy()
