"""Text tables in which a stray byte or quote would otherwise stop a fleet, or swallow rows."""

import csv
import re
from contextlib import suppress
from copy import deepcopy

from ...basics.errors import HullrulesError
from ..diagnostics import Diagnostics, SizeBudget
from ..text.delimited import text_grid
from ..text.encodings import decode_text
from ..text.grids import Grid

_LINE_END = re.compile(r"\r\r\n|\r\n|\r|\n")
_UNREADABLE = "\ufffd"
# A longer run may have taken the place of whole rows, of vessels that nobody can name.
_LOST_STRETCH = re.compile(f"{_UNREADABLE}{{4}}")


def is_damaged(data: bytes) -> bool:
    """Tell whether a table that was refused may owe that to a stray byte or quote."""
    return b'"' in data or b"\0" in data or _UNREADABLE in data.decode("utf-8", "replace")


def mended_grid(data: bytes, file: str, budget: SizeBudget) -> Grid:
    """Return a text table's cells, with any damage kept in the cell where it stands."""
    text = _decoded(data, file)
    with suppress(HullrulesError):
        grid = text_grid(text, file, deepcopy(budget))
        if not swallows_rows(grid, data):
            return grid
    return text_grid("\n".join(map(_with_quotes_as_text, _LINE_END.split(text))), file, budget)


def _decoded(data: bytes, file: str) -> str:
    try:
        return decode_text(data, file, Diagnostics())
    except HullrulesError:
        text = data.decode("utf-8-sig", "replace").replace("\0", _UNREADABLE)
        if _UNREADABLE in text.partition("\n")[0] or _LOST_STRETCH.search(text):
            raise
        return text


def swallows_rows(grid: Grid, data: bytes) -> bool:
    """Tell whether a quoted cell runs over lines of which each is a whole row by itself."""
    rows = zip(grid.rows, grid.lines, strict=True) if b'"' in data else ()
    broken = [(cells, line) for cells, line in rows if "\n" in "".join(cells)]
    lines = _LINE_END.split(_decoded(data, grid.file)) if broken else []
    for cells, line in broken:
        least = max(len(grid.rows[0]), len(cells)) - 1
        spanned = filter(str.strip, lines[line - 1 : line + "".join(cells).count("\n")])
        if all(text.count(grid.delimiter) >= least for text in spanned):
            return True
    return False


def _with_quotes_as_text(line: str) -> str:
    """Keep a quote that is not closed on its line from swallowing other vessels' rows."""
    try:
        if '"' in line:
            next(csv.reader([re.sub(r" *[;\t|,] *", ",", line.strip())], strict=True))
    except csv.Error:
        return line.replace('"', "”")
    return line
