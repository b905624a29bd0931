"""What format 1 holds of a check. The fields are listed, so a later release adds none unawares."""

import math
from collections.abc import Iterator
from typing import Any

from ...inputs.dataset import ABSENT, InputColumn
from ..job import Job
from ..results import Result, RulebookResult
from .kept_rulebooks import kept_names
from .record import Json

_OF_A_RULEBOOK = (
    *("rulebook", "title", "edition", "kind", "withdrawn", "verdict", "grade", "missing", "causes"),
    *("unchecked", "given", "defaults", "cautions", "not_covered"),
)
_OF_A_CHECK = (
    *("subject", "name", "title", "verdict", "actual", "operator", "required", "unit", "margin"),
    *("utilisation", "bound", "clause", "grade", "missing", "causes", "unconfirmed"),
)
_OF_A_VALUE = ("subject", "name", "value", "unit", "clause", "grade", "bound")


def _fields(result: object, names: tuple[str, ...]) -> Json:
    values = {name: getattr(result, name) for name in names}
    return {name: list(v) if isinstance(v, tuple) else v for name, v in values.items()}


def results_of(result: Result) -> list[Json]:
    return [_rulebook_result(each) for each in result.results]


def _rulebook_result(result: RulebookResult) -> Json:
    # Amendments cite files by their path, and both they and readings come in the order of paths.
    amendments = list(result.amendments)
    for path, name in kept_names(result._run.model.bundle).items():
        for before in ("(", ", "):
            amendments = [
                text.replace(f"{before}{path}:", f"{before}{name}:") for text in amendments
            ]
    readings = sorted(result.readings, key=lambda r: (r.name, r.clause, r.text))
    return _fields(result, _OF_A_RULEBOOK) | {
        "readings": [_fields(reading, ("name", "clause", "text")) for reading in readings],
        "amendments": sorted(amendments),
        "checks": [_fields(check, _OF_A_CHECK) for check in result.checks],
        "values": [_fields(value, _OF_A_VALUE) for value in result.values],
    }


def figures_as_read(job: Job) -> list[Json]:
    """Return every row of the vessel, in the names and units of the vocabulary."""
    book, dataset = job.readings[0]
    rows = []
    for name, table in sorted(dataset.tables.items()):
        columns = {}
        for key, column in sorted(table.columns.items()):
            word = book.model.vocabulary.find(name, key)
            labels: Any = column.labels
            if word and word.type == "flag":
                labels = (False, True)
            elif word and word.type == "reference":
                other = dataset.table(word.refers_to)
                labels = [other.row_id(row) for row in range(len(other))]
            columns[key] = list(_cells(column, labels))
        for row in range(len(table)):
            given = {key: cells[row] for key, cells in columns.items() if cells[row] is not None}
            rows.append({"subject": dataset.subject(name, row), "given": given})
    return rows


def _cells(column: InputColumn, labels: Any) -> Iterator[Any]:
    for cell in column.values.tolist():
        if isinstance(cell, float):
            yield None if math.isnan(cell) else cell
        else:
            yield None if cell == ABSENT else labels[cell] if labels else cell
