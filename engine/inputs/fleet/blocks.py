"""The rows of some vessels of a fleet as a dataset. A bad cell is marked, and its problem kept."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...basics.errors import Place, Problem
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL, Field, Vocabulary
from ..confirmations import read_confirmations
from ..dataset import ABSENT, Dataset, DoubtedCells, Indices, InputColumn, InputTable, Strays
from ..plausibility import with_doubted_cells
from ..tables.names import ID
from .cells import Faults, marked_rows
from .decimal_separator import Cells, read_ids
from .roster import Notice, Roster
from .series import Ids, Rows, positions
from .sources import for_fleets
from .tables import OWNER, FleetTable


class Fetched(NamedTuple):
    """Some of a table's rows, or all."""

    table: FleetTable
    cells: Mapping[str, Cells]
    first_row: int = 0


def fetch(table: FleetTable, rows: slice | None = None) -> Fetched:
    names = [name for name in table.names if name != OWNER]
    return Fetched(table, table.read(names, rows), rows.start if rows else 0)


def read_block(
    fetched: Mapping[str, Fetched], roster: Roster, vessels: range, vocabulary: Vocabulary
) -> tuple[Dataset, list[Notice]]:
    pieces = {name: _Piece(name, each, roster, vessels) for name, each in fetched.items()}
    tables = {}
    for name, piece in pieces.items():
        words = vocabulary.tables[name].fields.values() if name in vocabulary.tables else ()
        columns = {
            word.name: piece.column(word, pieces.get(word.refers_to))
            for word in words
            if word.name in piece.cells or word.required
        }
        vessel = piece.vessel
        if name == VESSEL:
            vessel = np.arange(len(vessels))
            columns = {key: _padded(column, len(vessels)) for key, column in columns.items()}
        tables[name] = InputTable(vessel, columns, piece.ids, piece.origin, piece.place)
    dataset = with_doubted_cells(Dataset(tables), vocabulary)
    dataset = replace(dataset, doubted_cells=(*dataset.doubted_cells, *_strays(roster, vessels)))
    found = [
        (vessel - vessels.start, problem, "error")
        for vessel in roster.unknown(vessels)
        for problem in roster.problems[vessel]
    ]
    found += [(v, p, "error") for piece in pieces.values() for v, p in piece.problems]
    found += [(v, p, "error") for v, p in read_confirmations(dataset, vocabulary)[1]]
    found = sorted(dict.fromkeys(found), key=lambda each: each[0])
    ids = roster.ids[vessels.start : vessels.stop].to_list() if found else []
    return dataset, [Notice(ids[v], problem, severity) for v, problem, severity in found]


def _strays(roster: Roster, vessels: range) -> Iterator[DoubtedCells]:
    for table, causes in roster.strays.items():
        if own := {row: causes[vessel] for row, vessel in enumerate(vessels) if vessel in causes}:
            yield DoubtedCells(VESSEL, ID, np.array(list(own)), Strays(table, own))


def _place(table: FleetTable, rows: Rows, name: str, row: int) -> Place:
    return table.place(name, int(rows.start + row if isinstance(rows, slice) else rows[row]))


def _cited(place: Callable[[str, int], Place], name: str, row: int) -> Place:
    """Return a place as traces give it, the same from any working directory."""
    found = place(name, row)
    return replace(found, file=found.file.replace("\\", "/").rpartition("/")[2])


class _Piece:
    """One table's rows in a block."""

    def __init__(self, name: str, fetched: Fetched, roster: Roster, vessels: range) -> None:
        group = roster.groups[name]
        rows = within = group.rows(vessels)
        if isinstance(rows, slice):
            within = slice(rows.start - fetched.first_row, rows.stop - fetched.first_row)
        self.counts = np.diff(group.edges[vessels.start : vessels.stop + 1])
        self.name, self.vessel = name, np.repeat(np.arange(len(vessels)), self.counts)
        self.cells = {key: cells.take(within) for key, cells in fetched.cells.items()}
        self.place = partial(_place, fetched.table, rows)
        self.origin = partial(_cited, self.place)
        self.problems: list[tuple[int, Problem]] = []
        self.ids: Ids | None = None
        self.spoilt: list[int] = []  # rows whose id is unreadable or repeated
        if name != VESSEL and ID in self.cells:
            ids, faults = read_ids(self.cells[ID])
            self.ids = ids.or_position(self.counts)
            faults = self._repeats(self.ids) | faults
            self.spoilt = list(faults)
            self._report(ID, faults)

    def _report(self, name: str, faults: Faults) -> None:
        for row in sorted(faults):
            problem = Problem(self.place(name, row), faults[row].cause, faults[row].mend)
            self.problems.append((int(self.vessel[row]), for_fleets(problem)))

    def _repeats(self, ids: Ids) -> Faults:
        if len(ids.labels) == len(ids):
            return {}
        keys = self.vessel * len(ids.labels) + ids.codes
        if (size := len(self.counts) * len(ids.labels)) <= 64 * len(keys):
            seen = np.zeros(size, np.bool_)
            seen[keys] = True
            if np.count_nonzero(seen) == len(keys):
                return {}
        ordered = np.sort(keys)
        if not len(repeated := ordered[1:][ordered[1:] == ordered[:-1]]):
            return {}
        fix = "Give each row an id of its own. A row without one is named by its position."
        return {
            row: Problem(None, f"the id {quoted(ids[row])} is repeated in {self.name}", fix)
            for row in np.flatnonzero(np.isin(keys, repeated)).tolist()
        }

    def column(self, word: Field, other: "_Piece | None") -> InputColumn:
        """Return a name's column. `other` is the table that it refers to, if any."""
        faults: Faults = {}
        if word.name not in self.cells:
            column = InputColumn(np.full(len(self.vessel), np.nan if word.is_numeric else ABSENT))
        elif word.type == "reference":
            column, faults = self._references(word, other)
        else:
            column, faults = self.cells[word.name].typed(word)
        if word.required:
            empty = np.isnan(column.values) if word.is_numeric else column.values == ABSENT
            lack = Problem(
                None, f"this row of {self.name} lacks {word.name}", f"Add it: {word.title}."
            )
            faults = dict.fromkeys(np.flatnonzero(empty).tolist(), lack) | faults
        self._report(word.name, faults)
        if word.name in self.cells and (struck := self.cells[word.name].written.struck):
            column = replace(column, struck=marked_rows(struck, len(self.vessel)))
        if (bad := marked_rows([*faults, *self.spoilt], len(self.vessel))) is None:
            return column
        values = np.where(bad, np.nan if word.is_numeric else ABSENT, column.values)
        return replace(column, values=values, bad=bad)

    def _references(self, word: Field, other: "_Piece | None") -> tuple[InputColumn, Faults]:
        named, faults = read_ids(self.cells[word.name])
        rows = np.full(len(named), ABSENT) if other is None else other.rows_of(named, self.vessel)
        if (lost := rows == ABSENT).any():
            blank = named.blank()
            for row in np.flatnonzero(lost if blank is None else lost & ~blank).tolist():
                cause = f"{word.name} {quoted(named[row])} is the id of no row of {word.refers_to}"
                fix = f"Add that row to this vessel's {word.refers_to}."
                faults.setdefault(row, Problem(None, cause, fix))
        if other and other.spoilt:
            for row in np.flatnonzero(np.isin(rows, other.spoilt)).tolist():
                cause = f"{word.name} {quoted(named[row])} names no one row of {word.refers_to}"
                faults.setdefault(row, Problem(None, cause, "Give each row an id of its own."))
        return InputColumn(rows), faults

    def rows_of(self, named: Ids, vessel: Indices) -> Indices:
        """Return the row that has each id within each vessel, or `ABSENT`."""
        if not len(self.vessel) or not len(named):
            return np.full(len(named), ABSENT)
        own = Ids.by_position(self.counts) if self.ids is None else self.ids
        width = len(own.labels) + 1  # with a code for ids that no row has
        wanted = vessel * width + (positions(named.labels, own.labels) % width).take(named.codes)
        keys = self.vessel * width + own.codes
        if (size := (max(vessel[-1], self.vessel[-1]) + 1) * width) <= 4 * len(wanted):
            table = np.full(size, ABSENT)
            table[keys] = np.arange(len(keys))
            return table.take(wanted)
        order = np.argsort(keys)
        found = order.take(np.searchsorted(keys[order], wanted), mode="clip")
        return np.where(keys.take(found) == wanted, found, ABSENT)


def _padded(column: InputColumn, count: int) -> InputColumn:
    """Add empty cells for the vessels that only other tables name."""
    if not (more := count - len(column.values)):
        return column
    empty = np.nan if column.values.dtype.kind == "f" else ABSENT
    flags = (None if f is None else np.pad(f, (0, more)) for f in (column.bad, column.struck))
    return InputColumn(np.append(column.values, np.full(more, empty)), column.labels, *flags)
