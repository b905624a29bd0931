"""The workbook's cells before they have addresses.

A column is one formula for every row of a grid. Formulas name cells by tokens, which become
addresses once the sheets are laid out.
"""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ....basics.vocabulary import VESSEL
from ....inputs.dataset import Dataset

Figure = float | bool | str | None

# A token is `number:which` between two control characters. It names a column and which of its cells
# is meant. `which` is an axis of the formula's grid (the cell of this row in that table), or one of:
ONLY = "v"  # the single cell of a column of the vessel
WHOLE = "*"  # the range of all rows
OWN = "o"  # in a grid of pairs, the cell of the same pair
GROUP = "b"  # in a grid of pairs, the range of the pairs that have this outer row
SO_FAR = "u"  # the range from the first row to this one
TOKEN_START = "\x01"
TOKEN = re.compile("\x01([0-9]*):([^\x02]+)\x02")
_PLAIN_TEXT = re.compile(r"[A-Za-z0-9 .,:;_+<>=/-]{0,200}")


class Grid:
    """Rows: the vessel's one, a table's, or every combination of the rows of several tables."""

    def __init__(self, name: str, ids: Sequence[str], axes: "tuple[Grid, ...] | None" = None):
        self.name, self.ids, self.size = name, ids, len(ids)
        self.axes = (self,) if axes is None else axes

    def rows_on(self, axis: int) -> list[int]:
        """Return, for each row, its row in one of the combined tables."""
        stride = math.prod(grid.size for grid in self.axes[axis + 1 :])
        return [row // stride % self.axes[axis].size for row in range(self.size)]


@dataclass(eq=False)
class Column:
    number: int
    grid: Grid
    title: str
    formula: str  # empty for constants
    figures: Sequence[Figure] | None  # the constants, or the formula's stored results

    def at(self, which: int | str) -> str:
        return f"\x01{self.number}:{which if self.grid.axes else ONLY}\x02"

    @property
    def cell(self) -> str:
        """Its cell on the same row of the same grid."""
        return self.at(0 if len(self.grid.axes) == 1 else OWN)

    @property
    def span(self) -> str:
        """The range of all its cells."""
        return self.at(WHOLE)


def row_number(axis: int) -> str:
    """Return the token for a row's number in its table, from 1."""
    return f"\x01:{axis}\x02"


def _varies(formula: str) -> bool:
    """Return whether a formula differs from row to row."""
    return any(which not in (ONLY, WHOLE) for _, which in TOKEN.findall(formula))


class Plan:
    """Every column of one workbook."""

    def __init__(self) -> None:
        self.columns: list[Column] = []
        self.vessel = Grid(VESSEL, [VESSEL], ())
        self._grids: dict[object, Grid] = {}
        self._helpers: dict[tuple[Grid, str], Column] = {}
        self._lists: dict[tuple[str, ...], Column] = {}

    def table(self, dataset: Dataset, name: str) -> Grid:
        if name == VESSEL:
            return self.vessel
        rows = dataset.table(name)
        ids = tuple(map(rows.row_id, range(len(rows))))
        return self._grids.setdefault((name, ids), Grid(name, ids))

    def pairs(self, outer: Grid, inner: Grid) -> Grid:
        if (outer, inner) not in self._grids:
            ids = [f"{one}, {other}" for one in outer.ids for other in inner.ids]
            name = f"{outer.name} and {inner.name}"
            self._grids[outer, inner] = Grid(name, ids, (*outer.axes, inner))
        return self._grids[outer, inner]

    def add(
        self, grid: Grid, title: str, formula: str = "", figures: Sequence[Figure] | None = None
    ) -> Column:
        self.columns.append(Column(len(self.columns), grid, title, formula, figures))
        return self.columns[-1]

    def shared(self, grid: Grid, title: str, formula: str) -> Column:
        """Return a column that holds a formula on each row of a grid. Equal formulas share one."""
        if (token := TOKEN.fullmatch(formula)) and token[1]:
            named = self.columns[int(token[1])]
            if named.grid is grid and named.cell == formula:
                return named
        if (grid, formula) not in self._helpers:
            self._helpers[grid, formula] = self.add(grid, title, formula)
        return self._helpers[grid, formula]

    def helper(self, grid: Grid, title: str, formula: str) -> Column:
        """As `shared`, but a single cell if the formula is the same on every row."""
        return self.shared(grid if _varies(formula) else self.vessel, title, formula)

    def row_numbers(self, grid: Grid) -> Column:
        return self.shared(grid, "row number", row_number(0))

    def text_list(self, texts: Sequence[str]) -> Column:
        if (key := tuple(texts)) not in self._lists:
            self._lists[key] = self.add(Grid("", key), "list", figures=key)
        return self._lists[key]

    def text(self, text: str) -> str:
        """Return a formula for a text. Unusual text goes in a cell, where it needs no escaping."""
        # In a file, `_x0041_` is the escape of a character.
        if _PLAIN_TEXT.fullmatch(text) and "_x" not in text:
            return f'"{text}"'
        return f"INDEX({self.text_list([text]).span},1)"
