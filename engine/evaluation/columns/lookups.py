"""Lookup tables on columns."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...basics.figures import plain_number
from ...inputs.dataset import ABSENT
from ...language.states import FAULT, MISSING, compare
from ...rulebook.citations import Citation
from ...rulebook.lookups import EDGE_OPERATORS, LookupTable
from .. import facts
from . import provenance as prov
from .column import Column, blank_gaps
from .frame import Rows
from .logic import widen_bounds
from .masks import MANY, both, every

_FEW_STOPS = 32


def look_up(rows: Rows, table: LookupTable, owner: Citation, arguments: Sequence[Column]) -> Column:
    cells: Any
    if table.holds_text:
        codes = [ABSENT if cell is None else rows.block.code(str(cell)) for cell in table.cells]
        cells = np.array(codes, np.int32)
    else:
        cells = np.array(table.cells, np.float64)
    found: Any = np.True_
    place: Any = np.intp(0)
    for key, keys in zip(arguments[table.form != "rows" :], table.keys, strict=True):
        position = _position(rows, key.data, keys)
        found, place = both(found, position >= 0), place * len(keys) + position
    x, cells = arguments[0].data, cells.reshape(-1, table.width)
    place = np.maximum(place, 0)
    with np.errstate(all="ignore"):
        if table.form == "rows":
            data = cells[0].take(place)
        elif table.form == "bands":
            band = _band(table, x)
            found = both(found, (band >= 0) & (band < len(cells)))
            data = cells[np.clip(band, 0, len(cells) - 1), place]
        else:
            data = _between_points(table, cells, x, place)
            if not table.hold:
                inside = compare(">=", x, table.stops[0]) & compare("<=", x, table.stops[-1])
                found = both(found, inside)
    found = both(found, data != ABSENT if table.holds_text else ~np.isnan(data))
    registry, provenance = (
        rows.registry,
        prov.join(*[argument.provenance for argument in arguments]),
    )
    if not every(found):
        absent = registry.mark(MISSING, facts.not_in_table(owner, table.name))
        provenance = prov.join(provenance, prov.only(absent, both(~found, ~prov.has(provenance))))
    if table.form == "points":
        provenance = prov.join(
            provenance, prov.only(registry.mark(FAULT, facts.fault(owner)), np.isinf(data))
        )
    return blank_gaps(
        data,
        prov.join(widen_bounds(rows, provenance), registry.mark(0, facts.cited(table.citation))),
    )


def _position(rows: Rows, key: Any, keys: tuple[str, ...]) -> Any:
    if key.dtype.kind == "f":
        position: Any = np.intp(ABSENT)
        for index, text in reversed(list(enumerate(keys))):
            if (number := plain_number(text)) is not None:
                position = np.where(compare("==", key, number), index, position)
        return position
    codes = [rows.block.code(text) for text in keys]
    positions = np.full(len(rows.block.texts) + 1, ABSENT)
    positions[codes] = np.arange(len(keys))
    return positions.take(key)


def _band(table: LookupTable, x: Any) -> Any:
    operator = EDGE_OPERATORS[table.edges]
    edges = np.clip(table.stops, -1e300, 1e300)
    inside = sum(compare(operator, x, edge).astype(np.intp) for edge in edges)
    return len(edges) - inside if operator in ("<=", "<") else inside - 1


def _interpolated(x: Any, stops: Any, ys: Any) -> Any:
    """`np.interp`, whose search for each row is far slower than counting the stops passed."""
    slopes = np.append(np.diff(ys) / np.diff(stops), 0.0)
    if x.size < MANY or len(stops) > _FEW_STOPS or not np.isfinite(slopes).all():
        return np.interp(x, stops, ys)
    x, passed = x.clip(stops[0], stops[-1]), np.zeros(x.size, np.uint8)
    for stop in stops[1:]:
        passed += (x >= stop).view(np.uint8)
    left = passed.astype(np.intp)
    x -= stops.take(left, mode="wrap")
    x *= slopes.take(left, mode="wrap")
    x += ys.take(left, mode="wrap")
    return x


def _between_points(table: LookupTable, cells: Any, x: Any, column: Any) -> Any:
    stops = np.array(table.stops)
    if np.ndim(column) == 0 and not np.isnan(cells[:, column]).any():
        return _interpolated(x, stops, cells[:, column])
    x = np.clip(x, stops[0], stops[-1])
    left = np.clip(np.searchsorted(stops, x, side="right") - 1, 0, len(stops) - 2)
    x0, x1, y0, y1 = stops[left], stops[left + 1], cells[left, column], cells[left + 1, column]
    # On a point, an empty cell beside it does not matter.
    return np.select([x == x0, x == x1], [y0, y1], (y1 - y0) / (x1 - x0) * (x - x0) + y0)
