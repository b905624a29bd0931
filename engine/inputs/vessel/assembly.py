"""The text tables of one vessel to its dataset: ids, types, references."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from ...basics.errors import Place, Problem, suggest
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL, Field, Vocabulary
from ..dataset import ABSENT, Dataset, InputColumn, InputTable
from ..diagnostics import Diagnostics, SizeBudget
from ..tables.cells import id_text
from ..tables.columns import TextTable, read_column
from ..tables.names import ID
from ..text.grids import Unreadable

_MOST_SUGGESTIONS = 10  # each is a search through every id
_MOST_PROBLEMS = 1000  # of one column


class Joined:
    """A table's parts, one after another: its own rows, and those of each file that it names."""

    def __init__(self, parts: Sequence[TextTable]) -> None:
        self.parts = parts
        self.starts = [0, *accumulate(part.row_count for part in parts)]
        self.whole = all(part.whole for part in parts)

    def __len__(self) -> int:
        return self.starts[-1]

    def place(self, name: str, row: int) -> Place:
        index = bisect_right(self.starts, row) - 1
        part, row = self.parts[index], row - self.starts[index]
        return part.columns[name].place(row) if name in part.columns else part.row_place(row)


def assemble(
    tables: Mapping[str, Joined],
    vocabulary: Vocabulary,
    diagnostics: Diagnostics,
    cited: Callable[[Place], Place],
) -> Dataset:
    """Return the dataset. `cited` turns the place in a message into that in a trace."""
    # A matrix has a row for each of its cells, which only now are counted as rows.
    budget = SizeBudget()
    for table in tables.values():
        for part in table.parts:
            if part.row_count:
                budget.spend(part.row_count, "rows", part.row_place(0))
    ids = {name: _ids(table, name, diagnostics) for name, table in tables.items() if name != VESSEL}
    typed = {}
    for name, table in tables.items():
        columns = {}
        for word in vocabulary.tables[name].fields.values():
            if word.required:
                _require(table, word, diagnostics)
            if any(word.name in part.columns for part in table.parts):
                column = _typed(table, word, diagnostics)
                if word.type == "reference":
                    sure = word.refers_to not in tables or tables[word.refers_to].whole
                    problems = diagnostics.problems if sure else []
                    column = _resolved(column, table, word, ids.get(word.refers_to, ()), problems)
                columns[word.name] = column

        def origin(column: str, row: int, table: Joined = table) -> Place:
            return cited(table.place(column, int(row)))

        named = any(ID in part.columns for part in table.parts)
        rows = np.zeros(len(table), np.intp)
        typed[name] = InputTable(
            rows, columns, ids.get(name) if named else None, origin, table.place
        )
    return Dataset(typed)


def _ids(table: Joined, name: str, diagnostics: Diagnostics) -> list[str]:
    ids: list[str] = []
    first_row: dict[str, int] = {}
    for part in table.parts:
        for cell in part.columns[ID].cells if ID in part.columns else [""] * part.row_count:
            row = len(ids)
            ids.append(id_text(cell) or str(row + 1))
            if isinstance(cell, Unreadable):
                diagnostics.refuse(table.place(ID, row), cell.cause, cell.mend)
            elif (first := first_row.setdefault(ids[row], row)) != row:
                diagnostics.refuse(
                    table.place(ID, row),
                    f"the id {quoted(ids[row])} is repeated in {name}; "
                    f"it also names the row at {table.place(ID, first).short}",
                    "Give each row an id of its own. A row without one is named by its position.",
                )
    return ids


def _typed(table: Joined, word: Field, diagnostics: Diagnostics) -> InputColumn:
    labels = {choice: index for index, choice in enumerate(word.choices)}
    values = np.full(len(table), np.nan if word.is_numeric else ABSENT)
    struck = np.zeros(len(table), np.bool_)
    for part, start in zip(table.parts, table.starts, strict=False):
        if word.name in part.columns:
            column, problems = read_column(part.columns[word.name], word, _MOST_PROBLEMS)
            diagnostics.problems += problems.values()
            if column.labels:
                codes = [labels.setdefault(label, len(labels)) for label in column.labels]
                column = replace(column, values=np.array([*codes, ABSENT])[column.values])
            values[start : start + part.row_count] = column.values
            struck[[start + row for row in part.columns[word.name].struck]] = True
    return InputColumn(values, tuple(labels), struck=struck if struck.any() else None)


def _require(table: Joined, word: Field, diagnostics: Diagnostics) -> None:
    for part in table.parts:
        if word.name in part.columns:
            column = part.columns[word.name]
            for row, cell in enumerate(column.cells):
                if not id_text(cell) and cell not in word.choices:
                    cause = f"this row of {word.table} lacks {word.name}"
                    diagnostics.refuse(column.place(row), cause, f"Add it: {word.title}.")
        elif part.row_count and part.whole:
            fix = f"Add it: {word.title}."
            if word.table != VESSEL:
                fix += f" For a whole file, write `{{file: ..., every_row: {{{word.name}: ...}}}}`."
            diagnostics.refuse(part.row_place(0), f"{word.table} lacks {word.name}", fix)


def _resolved(
    column: InputColumn, table: Joined, word: Field, ids: Sequence[str], problems: list[Problem]
) -> InputColumn:
    row_of = {name: row for row, name in enumerate(ids)}
    rows = np.array([*(row_of.get(label, ABSENT) for label in column.labels), ABSENT], np.intp)
    values = rows[column.values]
    fixes: dict[str, str] = {}
    for row in np.flatnonzero((values == ABSENT) & (column.values != ABSENT))[:_MOST_PROBLEMS]:
        label = column.labels[column.values[row]]
        if label not in fixes and len(fixes) < _MOST_SUGGESTIONS:
            fixes[label] = suggest(label, ids[:5000])
        problems.append(
            Problem(
                table.place(word.name, int(row)),
                f"{word.name} {quoted(label)} is the id of no row of {word.refers_to}",
                fixes.get(label) or f"Add that row to {word.refers_to}.",
            )
        )
    return InputColumn(values, struck=column.struck)
