"""Finding the cell that a name such as `vessel.speed` or `panels/B1.thickness` means."""

from typing import NamedTuple

from ..basics.vocabulary import VESSEL, Vocabulary
from .dataset import ABSENT, Dataset
from .tables.names import HeaderNames, table_spellings


class Figure(NamedTuple):
    table: str
    row: int  # ABSENT if the vessel has no such row
    names: tuple[str, ...]  # as it is written, and then the field that this spells, if any


class FigureFinder:
    def __init__(self, dataset: Dataset, vocabulary: Vocabulary) -> None:
        self._dataset, self._vocabulary = dataset, vocabulary
        self._tables = table_spellings(vocabulary)
        self._names: dict[str, HeaderNames] = {}
        self._rows: dict[tuple[int, str], dict[str, int]] = {}

    def find(self, vessel: int, figure: str) -> Figure:
        subject, _, name = figure.rpartition(".")  # an id may hold dots, but a name may not
        written, _, row_id = subject.partition("/")
        if (table := self._tables.find(written or VESSEL)) is None:
            return Figure(written, ABSENT, (name,))
        if table not in self._names:
            self._names[table] = HeaderNames(self._vocabulary.tables[table], ())
        header = self._names[table].find(name)
        row = vessel if table == VESSEL else self.rows_of(vessel, table).get(row_id, ABSENT)
        return Figure(table, row, (name, header.name) if header else (name,))

    def rows_of(self, vessel: int, name: str) -> dict[str, int]:
        """Return the rows that a vessel has in a table, by their ids."""
        if (vessel, name) not in self._rows:
            table = self._dataset.table(name)
            rows = range(*table.vessel.searchsorted([vessel, vessel + 1]))
            self._rows[vessel, name] = {table.row_id(row): row for row in rows}
        return self._rows[vessel, name]
