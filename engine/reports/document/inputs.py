"""The vessel as it was given, in the vocabulary's units."""

import math
from collections.abc import Iterator, Sequence

from ...basics.vocabulary import VESSEL, Field
from ...inputs.dataset import ABSENT, Dataset
from ...rulebook.model import Input
from .content import Cell, Column, Link, Table
from .steps import Deriver, figure_text, place_text
from .symbols import unit_text

_DIGITS = 8


def input_tables(derivers: Sequence[Deriver]) -> Iterator[Table]:
    # The same table may be read in two ways, if two rulebooks give one name different meanings.
    datasets = {id(deriver.dataset): deriver.dataset for deriver in derivers}
    shown: list[object] = []
    for dataset in datasets.values():
        readers = [deriver for deriver in derivers if deriver.dataset is dataset]
        for name in dict.fromkeys([VESSEL, *dataset.tables]):
            table = _table(dataset, name, readers, derivers)
            texts = table.columns, [[cell.text for cell in row] for row in table.rows]
            if table.rows and texts not in shown:
                shown.append(texts)
                yield table


def _table(
    dataset: Dataset, name: str, readers: Sequence[Deriver], everyone: Sequence[Deriver]
) -> Table:
    rows = dataset.table(name)
    given: dict[Field, list[Cell]] = {}
    for column in rows.columns:
        found = (each.model.vocabulary.find(name, column) for each in (*readers, *everyone))
        if word := next(filter(None, found), None):
            cells = _cells(dataset, word, readers)
            given |= {word: cells} if any(cell.text for cell in cells) else {}
    if name == VESSEL:
        columns = [Column("Particular", prose=True), Column("Name"), Column("Value", numeric=True)]
        body = [
            [
                *(Cell(word.title), Cell(word.name), cell, Cell(unit_text(word.unit))),
                Cell(place_text(rows.origin(word.name, 0))),
            ]
            for word, (cell,) in given.items()
        ]
        return Table("Given: vessel", [*columns, Column("Unit"), Column("From")], body)
    columns = [Column(w.name, unit_text(w.unit), w.is_numeric, about=w.title) for w in given]

    def origin(row: int) -> Cell:
        places = (rows.origin(word.name, row) for word, cells in given.items() if cells[row].text)
        return Cell(place_text(next(filter(None, places), None)))

    body = [
        [Cell(rows.row_id(row)), *(cells[row] for cells in given.values()), origin(row)]
        for row in range(len(rows))
    ]
    return Table(f"Given: {name}", [Column(name), *columns, Column("From")], body, matrix=True)


def _cells(dataset: Dataset, word: Field, readers: Sequence[Deriver]) -> list[Cell]:
    column = dataset.table(word.table).columns[word.name]
    reads = (
        (deriver, index)
        for deriver in readers
        for index, entry in enumerate(deriver.model.quantities)
        if isinstance(entry, Input) and entry.field.full_name == word.full_name
    )
    reader = next(reads, None)

    def text(stored: float) -> str:
        if word.is_numeric:
            return "" if math.isnan(stored) else figure_text(stored, digits=_DIGITS)
        if stored == ABSENT:
            return ""
        if word.type == "reference":
            return dataset.table(word.refers_to).row_id(int(stored))
        return figure_text(bool(stored)) if word.type == "flag" else column.labels[int(stored)]

    return [
        Cell(shown, Link(reader[0], (reader[1], row)) if reader and shown else None)
        for row, shown in enumerate(map(text, column.values.tolist()))
    ]
