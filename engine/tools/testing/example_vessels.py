"""An example's `given`, written out as the document of a vessel file."""

from collections.abc import Iterable
from typing import Any

from ...basics.errors import Place, refusal, suggest
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL
from ...basics.yaml_nodes import Text, YamlList, YamlMap
from ...inputs.tables.names import ID
from ...inputs.vessel.particulars import SETTINGS
from ...rulebook.model import Model


def fields_at(place: Place, content: Any = ()) -> YamlMap:
    fields = YamlMap(content)
    fields.place = place
    return fields


def _items_at(place: Place, content: Iterable[Any]) -> YamlList:
    items = YamlList(content)
    items.place = place
    return items


def with_given(base: YamlMap, given: YamlMap, model: Model, asked_of: set[str]) -> YamlMap:
    """Return `base` with `given` applied. `asked_of` lists the tables that have expectations."""
    document = fields_at(given.place, base)
    bare = {}
    for key, node in given.items():
        table, _, row = key.partition("/")
        if isinstance(node, Text) and _tables_with(key, model):
            bare[key] = node
        elif isinstance(node, YamlMap) and "file" not in node and table in model.vocabulary.tables:
            _set(document, Text.at(table, key.place), row, node)
        elif isinstance(node, Text) and key not in (*SETTINGS, *model.vocabulary.tables):
            names = dict.fromkeys(entry.field.name for entry in model.inputs())
            fix = suggest(key, names, "Use a name that follows `from:` in the rulebook.")
            for entry in (entry for entry in model.inputs() if entry.name == key):
                fix = f"Write {entry.field.name}: a vessel uses the vocabulary's names."
            raise refusal(key.place, f"unknown name {quoted(key)}", fix)
        else:
            document.pop(key, None)
            document[key] = node
    # A bare name may be in several tables. Narrow them by each hint that leaves at least one.
    homes = {key: _tables_with(key, model) for key in bare}
    certain = {tables[0] for tables in homes.values() if len(tables) == 1}
    filled = {str(table) for table, rows in document.items() if rows}
    for key, node in bare.items():
        tables = homes[key]
        for likely in ({VESSEL}, asked_of, certain, filled):
            tables = [table for table in tables if table in likely] or tables
        if len(tables) > 1:
            cause = f"{quoted(key)} could belong to {' or to '.join(tables)}"
            raise refusal(key.place, cause, f"Write `{tables[0]}: {{{key}: ...}}`.")
        _set(document, Text.at(tables[0], key.place), "", fields_at(key.place, {key: node}))
    return document


def _tables_with(name: str, model: Model) -> list[str]:
    """Return the tables in which the rulebook reads a name; if none, all that have it."""
    read = dict.fromkeys(entry.table for entry in model.inputs() if entry.field.name == name)
    return list(read) or [
        field.table for field in model.vocabulary.all_fields() if field.name == name
    ]


def _set(document: YamlMap, table: Text, row_id: str, cells: YamlMap) -> None:
    """Set cells on one row or on all. The row is added if it does not exist."""
    old = document.get(table) or []
    rows = list(old) if isinstance(old, list) else [old]
    if not all(isinstance(row, YamlMap) and "file" not in row for row in rows):
        cause = f"{table} comes from a file, so its rows cannot be changed here"
        raise refusal(table.place, cause, "Write its rows in the example.")
    chosen = [n for n, row in enumerate(rows) if row_id in ("", row.get(ID, str(n + 1)))]
    if not chosen:
        named = {Text.at(ID, table.place): Text.at(row_id, table.place)} if row_id else {}
        chosen = [len(rows)]
        rows.append(fields_at(cells.place, named))
    for number in chosen:
        kept = {key: cell for key, cell in rows[number].items() if key not in cells}
        # An empty value removes what the other example gave.
        new = {key: cell for key, cell in cells.items() if cell not in ("", "missing")}
        rows[number] = fields_at(cells.place, kept | new)
    document[table] = rows[0] if table == VESSEL else _items_at(cells.place, rows)
