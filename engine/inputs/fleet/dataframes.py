"""Converts a pandas DataFrame, a polars LazyFrame or a dict of arrays to a polars DataFrame."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import polars as pl

from ...basics.errors import Place, refusal
from ...basics.text import counted, quoted
from .series import taken, texts
from .tables import polars_errors


def as_frame(table: Any, name: str) -> pl.DataFrame:
    place = Place(name)
    if isinstance(table, pl.DataFrame):
        return table
    if isinstance(table, pl.LazyFrame):
        with polars_errors(name):
            return table.collect()
    if isinstance(table, Mapping):
        pairs = list(table.items())
    elif _is_pandas(table) and hasattr(table, "columns"):
        levels = [level for level in table.index.names if level and level not in table.columns]
        pairs = [
            *((level, table.index.get_level_values(level)) for level in levels),
            *table.items(),
        ]
    else:
        fix = "Give a polars or pandas DataFrame, or a dict of arrays."
        raise refusal(place, f"a {type(table).__name__} is not a table", fix)
    columns: dict[str, pl.Series] = {}
    for header, cells in pairs:
        if (
            isinstance(cells, str | bytes | Mapping | set)
            or not hasattr(cells, "__len__")
            or getattr(cells, "ndim", 1) != 1
        ):
            raise refusal(
                place, f"{quoted(str(header))} is not a column", "Give a cell for each row."
            )
        if str(header) in columns:
            raise refusal(place, f"the column {quoted(str(header))} is repeated", "Keep one.")
        columns[str(header)] = _series(cells)
    if len({len(column) for column in columns.values()}) > 1:
        lengths = ", ".join(f"{h} has {counted(len(c), 'row')}" for h, c in columns.items())
        raise refusal(
            place, f"the columns differ in length: {lengths}", "Give them the same length."
        )
    return pl.DataFrame(columns)


def _is_pandas(thing: object) -> bool:
    return any(kind.__module__.partition(".")[0] == "pandas" for kind in type(thing).__mro__)


def _series(cells: Any) -> pl.Series:
    if isinstance(cells, pl.Series):
        return cells
    if _is_pandas(cells):
        # Convert through numpy, because polars needs pyarrow for the other types of pandas.
        array = getattr(cells, "array", cells)
        if str(cells.dtype) == "category":
            labels = _series(array.categories).extend_constant(None, 1)
            return taken(labels, array.codes.astype(np.intp) % len(labels))
        if isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "biuf":
            return _series(np.asarray(cells))
        if cells.dtype.kind == "f":
            return _series(array.to_numpy(f"f{cells.dtype.itemsize}", na_value=np.nan))
        cells = array.to_numpy(object, na_value=None)
    if isinstance(cells, np.ndarray):
        if cells.dtype.kind in "biuf" and cells.dtype.itemsize <= 8 and not np.ma.is_masked(cells):
            return pl.Series(np.ascontiguousarray(cells, cells.dtype.newbyteorder("=")))
        cells = cells.astype(str) if cells.dtype.kind in "SMm" else cells
        cells = cells.tolist()
    return _from_objects(list(cells))


def _from_objects(cells: list[Any]) -> pl.Series:
    kinds = set(map(type, cells)) - {type(None)}
    try:
        if kinds <= {str} or kinds in ({int}, {bool}):
            return pl.Series(cells, dtype=None if kinds else pl.String)
        if kinds <= {int, float, np.float64}:
            return pl.Series(cells, dtype=pl.Float64)
    except (OverflowError, TypeError, ValueError):
        pass
    return texts([_written(cell) for cell in cells])


def _written(cell: object) -> str:
    if isinstance(cell, float | np.floating):
        # An exponent keeps 1.125 from being read as thousands beside decimal commas.
        text = str(cell).removesuffix(".0")
        if np.isnan(cell):
            return ""
        return f"{text}e0" if "." in text and "e" not in text else text
    return "" if cell is None or str(cell) == "<NA>" else str(cell)
