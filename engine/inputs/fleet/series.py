"""Dictionary encoding: a column as codes into its distinct texts, with no Python loop over rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, overload

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..dataset import ABSENT, Indices
from ..tables.cells import NOTHING, id_text
from ..text.delimited import trimmed

Rows = slice | NDArray[Any]
FEW = 2000  # for fewer texts than this, Python is faster than starting a polars query
_PLAIN_ID = r"\A[!-~](?:[ -~]*[!-~])?\z"
_NOTHING = rf"(?i)\A(?:{'|'.join(map(pl.escape_regex, sorted(NOTHING)))})\z"


def texts(items: Sequence[str]) -> pl.Series:
    """Return a column of texts. A lone surrogate, as in a badly named file, becomes its escape."""
    valid = [t if t.isascii() else t.encode("utf-8", "backslashreplace").decode() for t in items]
    return pl.Series([str(text) for text in valid], dtype=pl.String)


def taken(series: pl.Series, rows: Rows) -> pl.Series:
    if isinstance(rows, slice):
        return series[rows]
    # Indexing by a Series of this type is the one gather that polars runs without a query.
    return series[pl.Series(rows.astype(np.uint32, copy=False))]


def as_text(series: pl.Series) -> pl.Series:
    """Return cells as they would be written. A whole number has no point, whatever its type."""
    if series.dtype == pl.String:
        return series
    written = series.cast(pl.String)
    return (
        written.fill_null("").str.replace(r"\.0\z|\ANaN\z", "")
        if series.dtype.is_float()
        else written
    )


def distinct(series: pl.Series) -> tuple[pl.Series, Indices]:
    """Return the distinct cells, and which of them each row has."""
    if len(series) < FEW and series.dtype == pl.String:
        seen: dict[str | None, int] = {}
        codes = [seen.setdefault(cell, len(seen)) for cell in series.to_list()]
        return pl.Series(list(seen), dtype=pl.String), np.array(codes, np.intp)
    # A hash table in numpy. Each row writes its number into the slot of its hash, and the row that
    # stays there represents all rows with that hash. Rows that find another hash in their slot
    # are few, and are grouped by sorting.
    keys, rows = series.hash().to_numpy(), np.arange(len(series))
    bits = len(series).bit_length() + 1
    slots = (keys >> np.uint64(64 - bits)).view(np.int64)
    table = np.empty(1 << bits, np.intp)
    table[slots] = rows
    representatives = table.take(slots, mode="wrap")
    if len(collisions := np.flatnonzero(keys.take(representatives, mode="wrap") != keys)):
        _, first, which = np.unique(keys[collisions], return_index=True, return_inverse=True)
        representatives[collisions] = collisions[first][which]
    kept = np.flatnonzero(representatives == rows)
    rows[kept] = np.arange(len(kept))
    return taken(series, kept), rows.take(representatives, mode="wrap")


def positions(wanted: pl.Series, among: pl.Series) -> Indices:
    """Return the first position of each wanted text in `among`, or `ABSENT`."""
    labels, codes = distinct(pl.concat([among, wanted]))
    found = np.full(len(labels), len(among))
    np.minimum.at(found, codes[: len(among)], np.arange(len(among)))
    found[found == len(among)] = ABSENT
    return found.take(codes[len(among) :])


@dataclass(frozen=True, eq=False)
class Ids(Sequence[str]):
    """The id of each row, as a code into distinct labels. A row that gives none has ""."""

    labels: pl.Series
    codes: NDArray[np.integer]

    @classmethod
    def of(cls, series: pl.Series) -> "Ids":
        """Read cells as `id_text` does."""
        cells, codes = distinct(series)
        written = as_text(cells)
        if (normalised := _normalised(written)) is written:
            return cls(written, codes)
        labels, merged = distinct(normalised)
        return cls(labels, merged.take(codes))

    @classmethod
    def by_position(cls, counts: Indices) -> "Ids":
        """Number the rows of each vessel from 1, given how many it has."""
        codes = np.arange(counts.sum(), dtype=np.int32)
        codes -= (counts.cumsum() - counts).astype(np.int32).repeat(counts)
        return cls(pl.Series(np.arange(counts.max(initial=0)) + 1).cast(pl.String), codes)

    def blank(self) -> NDArray[np.bool_] | None:
        """Return the rows that give no id; None if all give one."""
        if len(self.labels) < FEW and "" not in self.labels.to_list():
            return None
        empty = self.labels == ""
        return empty.to_numpy().take(self.codes) if empty.any() else None

    def or_position(self, counts: Indices) -> "Ids":
        if (blank := self.blank()) is None:
            return self
        numbered = Ids.by_position(counts)
        labels, merged = distinct(pl.concat([self.labels, numbered.labels]))
        return Ids(labels, merged[np.where(blank, numbered.codes + len(self.labels), self.codes)])

    def __len__(self) -> int:
        return len(self.codes)

    @overload
    def __getitem__(self, row: int) -> str: ...
    @overload
    def __getitem__(self, row: slice) -> "Ids": ...
    def __getitem__(self, row: int | slice) -> "str | Ids":
        if isinstance(row, slice):
            return Ids(self.labels, self.codes[row])
        return str(self.labels[int(self.codes[row])])


def _normalised(written: pl.Series) -> pl.Series:
    """Return texts as ids; the same object if none changes."""
    if len(written) < FEW:
        to_check = np.arange(len(written))
    else:
        text = pl.first()
        plain = text.str.contains(_PLAIN_ID) & ~text.str.contains(_NOTHING)
        to_check = np.flatnonzero(
            ~written.to_frame().select(plain.fill_null(False)).to_series().to_numpy()
        )
    before = taken(written, to_check).to_list()
    after = [id_text(trimmed(cell or "")) for cell in before]
    return written if after == before else written.clone().scatter(to_check, after)
