"""Reading a rulebook's `tables`."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise, product
from typing import Any

from ..basics.errors import Place, refusal
from ..basics.figures import equal, plain_number
from ..basics.text import quoted
from ..basics.yaml_nodes import Text, YamlList, YamlMap
from .citations import Citation
from .lookups import Cell, LookupTable

_EMPTY_CELLS = ("missing", "-")
_MAX_CELLS = 1_000_000


def read_lookup(name: Text, entry: Mapping[str, Any], citation: Citation) -> LookupTable:
    forms = [form for form in ("rows", "points", "bands") if form in entry]
    if len(forms) != 1:
        fix = "Give it one of `rows`, `points` and `bands`."
        raise refusal(name.place, f"the table '{name}' has {len(forms)} kinds of content", fix)
    form: Any = forms[0]
    if (form == "bands") != ("edges" in entry) or (form != "points" and "outside" in entry):
        fix = "`bands` need `edges` (up_to, below, from or above); only `points` take `outside`."
        raise refusal(name.place, f"the keys of the table '{name}' cannot be used together", fix)
    columns = entry.get("columns", [])
    if len(set(columns)) < len(columns):
        raise refusal(columns.place, "two columns have the same name", "Rename one.")
    stops: tuple[float, ...] = ()
    if form == "rows":
        keys, texts = _keyed_cells(entry["rows"], columns)
    else:
        rows = sorted(entry[form], key=lambda row: _stop(row[0], form))
        stops = tuple(_stop(row[0], form) for row in rows)
        for row, (before, stop) in zip(rows[1:], pairwise(stops), strict=True):
            if stop == before or equal(stop, before):
                raise refusal(row.place, f"there are two rows for {row[0]}", "Keep one of them.")
        keys = (tuple(map(str, columns)),) if columns else ()
        texts = [cell for row in rows for cell in _row_cells(row[1:], columns, row.place)]
    return LookupTable(
        name=str(name),
        title=str(entry.get("title", "")),
        unit=str(entry.get("unit", "")),
        citation=citation,
        form=form,
        stops=stops,
        keys=keys,
        cells=_typed(texts, numbers_only=form == "points"),
        hold=entry.get("outside") == "hold",
        edges=str(entry.get("edges", "")),
        written=frozenset(dict(_paths(entry["rows"], columns)) if form == "rows" else ()),
    )


def _stop(text: Text, form: str) -> float:
    if form == "bands" and text in ("inf", "-inf"):
        return float(text)
    if (number := plain_number(text)) is None:
        raise refusal(text.place, f"{quoted(text)} is not a number", "Start each row with one.")
    return number


def _row_cells(cells: list[Any], columns: list[Text], place: Place) -> list[Text]:
    wanted = len(columns) or 1
    if len(cells) != wanted or not all(isinstance(cell, Text) for cell in cells):
        fix = "Name each one under `columns`, write `-` for an empty one, and use decimal points."
        raise refusal(place, f"this row has {len(cells)} cells, but needs {wanted}", fix)
    return cells


def _paths(node: Any, columns: list[Text]) -> Iterator[tuple[tuple[str, ...], Text]]:
    """Yield each cell of nested `rows`, with the keys that lead to it."""
    if isinstance(node, YamlMap):
        _refuse_equal_keys(node)
        for key, inner in node.items():
            for path, cell in _paths(inner, columns):
                yield (str(key), *path), cell
        return
    cells = _row_cells(node if isinstance(node, YamlList) else [node], columns, node.place)
    paths: list[tuple[str, ...]] = [(str(column),) for column in columns] or [()]
    yield from zip(paths, cells, strict=True)


def _refuse_equal_keys(rows: YamlMap) -> None:
    first: dict[float, Text] = {}
    for key in rows:
        number = plain_number(key) if key.plain else None
        if number is not None and first.setdefault(number, key) is not key:
            cause = f"the keys {first[number]} and {key} are the same number"
            raise refusal(key.place, cause, "Keep one, or put quotes around keys that are texts.")


def _keyed_cells(
    rows: YamlMap, columns: list[Text]
) -> tuple[tuple[tuple[str, ...], ...], list[Text | None]]:
    found = dict(_paths(rows, columns))
    if len({len(path) for path in found}) != 1:
        fix = "Give every cell the same number of keys."
        raise refusal(rows.place, "the rows are empty, or nested to different depths", fix)
    keys = tuple(tuple(dict.fromkeys(axis)) for axis in zip(*found, strict=True))
    if math.prod(map(len, keys)) > _MAX_CELLS:
        raise refusal(
            rows.place, f"the table exceeds the limit of {_MAX_CELLS:,} cells", "Split it."
        )
    return keys, [found.get(path) for path in product(*keys)]


def _typed(texts: list[Any], numbers_only: bool) -> tuple[Cell, ...]:
    filled = [text for text in texts if text is not None and text not in _EMPTY_CELLS]
    non_numbers = [text for text in filled if not text.plain or plain_number(text) is None]
    if non_numbers and (numbers_only or len(non_numbers) < len(filled)):
        fix = "A table holds numbers or texts, not both. Write `-` for an empty cell."
        raise refusal(non_numbers[0].place, f"{quoted(non_numbers[0])} is not a number", fix)
    convert = str if non_numbers else float
    return tuple(None if text is None or text in _EMPTY_CELLS else convert(text) for text in texts)
