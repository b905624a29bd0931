"""Lookup tables: by keys, between points, or in bands."""

import math
from dataclasses import dataclass
from typing import Literal

from .citations import Citation

Cell = float | str | None

# How a figure must compare with a band's edge to lie on the band's side of it.
EDGE_OPERATORS = {"up_to": "<=", "below": "<", "from": ">=", "above": ">"}


@dataclass(frozen=True, slots=True, eq=False)
class LookupTable:
    """A grid of cells. Points and bands take a number first; every other argument is a key."""

    name: str
    title: str
    unit: str
    citation: Citation
    form: Literal["rows", "points", "bands"]
    stops: tuple[float, ...]  # the points' x, or the bands' edges, in increasing order
    keys: tuple[tuple[str, ...], ...]  # for each argument that is a key
    cells: tuple[Cell, ...]  # flat; the last argument varies fastest
    hold: bool = False
    edges: str = ""
    written: frozenset[tuple[str, ...]] = frozenset()  # of `rows`: the keys of each cell, `-` too

    @property
    def arity(self) -> int:
        return len(self.keys) + (self.form != "rows")

    @property
    def width(self) -> int:
        """The number of cells for each point or band."""
        return math.prod(map(len, self.keys))

    @property
    def holds_text(self) -> bool:
        return any(isinstance(cell, str) for cell in self.cells)
