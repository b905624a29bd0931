"""A fleet's table by the vocabulary's names, whether polars or the readers of grids hold it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import polars as pl

from ...basics.errors import Place, refusal
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL, TableDefinition
from ..diagnostics import Diagnostics
from ..tables.columns import TextTable
from ..tables.names import ID, Header, HeaderNames, Spellings
from ..tables.reading import TableOptions, match_headers, read_table
from ..tables.table_detection import DetectedTable
from ..text.grids import Grid, StoredNumber
from .cells import GridCells, SeriesCells
from .decimal_separator import Cells, RowMarks, row_marks
from .series import texts

OWNER = "vessel"  # the column that names a row's vessel
_USUAL = RowMarks()


class Dialect(NamedTuple):
    """What a user has said about all the tables of a fleet."""

    ignore: tuple[str, ...] = ()
    decimal: str = ""  # `point` or `comma`


@dataclass(frozen=True)
class GridTable:
    table: TextTable
    marks: RowMarks = _USUAL

    @property
    def names(self) -> Sequence[str]:
        return list(self.table.columns)

    def __len__(self) -> int:
        return self.table.row_count

    def read(self, names: Sequence[str], rows: slice | None = None) -> dict[str, Cells]:
        whole = {name: Cells(GridCells(self.table.columns[name]), self.marks) for name in names}
        return {name: cells.take(rows) if rows else cells for name, cells in whole.items()}

    def place(self, name: str, row: int) -> Place:
        column = self.table.columns.get(name)
        return column.place(row) if column else self.table.row_place(row)


@dataclass(frozen=True, eq=False)
class FrameTable:
    """A frame in memory, or a lazy one whose rows are fetched a stretch at a time."""

    frame: pl.DataFrame | pl.LazyFrame
    headers: Mapping[str, tuple[str, str | None]]  # by name: the frame's column, and its unit
    row_count: int
    file: str
    first_line: int = 1
    marks: RowMarks = _USUAL

    @property
    def names(self) -> Sequence[str]:
        return list(self.headers)

    def __len__(self) -> int:
        return self.row_count

    def read(self, names: Sequence[str], rows: slice | None = None) -> dict[str, Cells]:
        """Return some columns. Without `rows` they are whole, and quick to read in any order."""
        frame, headers = self.frame, {name: self.headers[name] for name in names}
        if rows:
            frame = frame.slice(rows.start, rows.stop - rows.start)
        if isinstance(frame, pl.LazyFrame):
            with polars_errors(self.file):
                frame = frame.select(
                    pl.selectors.by_name([c for c, _ in headers.values()])
                ).collect()
        columns = {name: frame.get_column(column) for name, (column, _) in headers.items()}
        marks = self.marks.take(rows)
        return {
            name: Cells(SeriesCells(column if rows else column.rechunk(), headers[name][1]), marks)
            for name, column in columns.items()
        }

    def place(self, name: str, row: int) -> Place:
        return Place(self.file, self.first_line + row)


FleetTable = GridTable | FrameTable
_Table = TypeVar("_Table", GridTable, FrameTable)


def with_marks(
    table: _Table, written: Sequence[pl.Series], delimiter: str, dialect: Dialect
) -> _Table:
    """Settle the decimal marks of a table, whose numeric columns of text are `written`."""

    def owners() -> pl.Series | None:
        return table.read([OWNER])[OWNER].keys()[0] if OWNER in table.names else None

    return replace(table, marks=row_marks(written, owners, delimiter, dialect.decimal))


@contextmanager
def polars_errors(file: str) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        cause = f"cannot read the table: {str(error).partition(chr(10))[0][:200]}"
        raise refusal(Place(file), cause, "Check that it is whole, or export it again.") from None


def _keys(words: TableDefinition) -> tuple[tuple[str, ...], dict[str, str]]:
    """Return a table's key columns, and other headers for them."""
    return ((ID,), {OWNER: ID}) if words.name == VESSEL else ((ID, OWNER), {})


def grid_table(
    grid: Grid, words: TableDefinition, dialect: Dialect, diagnostics: Diagnostics
) -> GridTable:
    keys, renamed = _keys(words)
    options = TableOptions(renamed, dialect.ignore, decimal=dialect.decimal)
    table = read_table(grid, words, diagnostics, options, keys)
    written = [
        texts(["" if isinstance(cell, StoredNumber) else cell for cell in column.cells])
        for name, column in table.columns.items()
        if name in words.fields and words.fields[name].is_numeric
    ]
    return with_marks(GridTable(table), written, grid.delimiter, dialect)


def named_headers(
    headers: Sequence[str],
    file: str,
    words: TableDefinition,
    dialect: Dialect,
    diagnostics: Diagnostics,
) -> dict[int, Header]:
    """Return what each header names, but for those that are ignored or refused."""
    grid = Grid(file, [headers, ["1"] * len(headers)], [0, 1])
    outline = DetectedTable(grid, 0, headers, [""] * len(headers), [1], [], {})
    ignored = Spellings(dialect.ignore)
    kept = [
        column
        for column, text in enumerate(headers)
        if not any(map(ignored.find, (text or grid.column_name(column), _without_unit(text))))
    ]
    stems = tuple(_without_unit(headers[column]).strip() for column in kept)
    if all(stem in words.fields or stem in (ID, OWNER) for stem in stems):
        # Folding every name's spellings takes as long as checking thousands of rows.
        near = {name: word for name, word in words.fields.items() if name.startswith(stems)}
        words = replace(words, fields=near)
    return match_headers(outline, kept, HeaderNames(words, *_keys(words)), diagnostics)


def _without_unit(header: str) -> str:
    return header.partition("[")[0].partition("(")[0]


def frame_table(
    frame: pl.DataFrame | pl.LazyFrame,
    file: str,
    words: TableDefinition,
    dialect: Dialect,
    diagnostics: Diagnostics,
) -> FrameTable:
    with polars_errors(file):
        schema = frame.collect_schema()
        columns, headers, written = schema.names(), {}, []
        found = named_headers([c.strip() for c in columns], file, words, dialect, diagnostics)
        for index, header in found.items():
            dtype, word = schema[column := columns[index]], words.fields.get(header.name)
            if dtype.is_nested() or dtype in (pl.Object, pl.Binary, pl.Duration):
                cause = f"the column {quoted(column)} holds {dtype}"
                diagnostics.refuse(Place(file), cause, "Give one number or text in each cell.")
                continue
            headers[header.name] = column, header.unit
            if word and word.is_numeric and not dtype.is_numeric():
                written.append(frame.lazy().select(pl.nth(index)).collect().to_series())
        count = (
            frame.height
            if isinstance(frame, pl.DataFrame)
            else frame.select(pl.len()).collect().item()
        )
        return with_marks(FrameTable(frame, headers, count, file), written, "", dialect)
