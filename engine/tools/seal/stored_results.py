"""What format 1 holds of a check. The fields are listed, so a later release adds none unawares."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...inputs.dataset import ABSENT, InputColumn
from ...results.doubts import doubts_of
from ...results.job import Job
from ...results.model import Doubt, RulebookResult
from .record import Json
from .stored_rulebooks import kept_names

_OF_A_RULEBOOK = (
    *("rulebook", "title", "edition", "kind", "withdrawn", "verdict", "grade", "missing", "causes"),
    *("unchecked", "given", "defaults", "cautions", "not_covered"),
)
_OF_A_CHECK = (
    *("subject", "name", "title", "verdict", "actual", "operator", "required", "unit", "margin"),
    *("utilisation", "bound", "clause", "grade", "missing", "causes", "unconfirmed"),
)
_OF_A_DOUBT = ("subject", "name", "cause", "confirmed")
_OF_A_DEFAULT = ("name", "value", "unit", "favours", "within")
# The fields of a rulebook's result that records of 0.1.0 do not have.
SINCE_DOUBTS = ("doubts", "doubted", "qualifications", "default_values")
_OF_A_VALUE = ("subject", "name", "value", "unit", "clause", "grade", "bound")


def _fields(result: object, names: tuple[str, ...]) -> Json:
    values = {name: getattr(result, name) for name in names}
    return {name: list(v) if isinstance(v, tuple) else v for name, v in values.items()}


def doubts_without_places(result: RulebookResult) -> tuple[Doubt, ...]:
    """A place depends on where the files lie, and a replay has them elsewhere."""
    doubts = doubts_of(result._raised._replace(run=None))
    return tuple(replace(doubt, place=None) for doubt in doubts)


def rulebook_result(result: RulebookResult) -> Json:
    # Amendments cite files by their path, and both they and readings come in the order of paths.
    amendments = list(result.amendments)
    for path, name in kept_names(result._run.model.bundle).items():
        for before in ("(", ", "):
            amendments = [
                text.replace(f"{before}{path}:", f"{before}{name}:") for text in amendments
            ]
    readings = sorted(result.readings, key=lambda r: (r.name, r.clause, r.text))
    return _fields(result, _OF_A_RULEBOOK) | {
        "doubts": [_fields(doubt, _OF_A_DOUBT) for doubt in doubts_without_places(result)],
        "doubted": list(result.doubted),
        "qualifications": list(result.qualifications),
        "default_values": [_fields(default, _OF_A_DEFAULT) for default in result.default_values],
        "readings": [_fields(reading, ("name", "clause", "text")) for reading in readings],
        "amendments": sorted(amendments),
        "checks": [_fields(check, _OF_A_CHECK) for check in result.checks],
        "values": [_fields(value, _OF_A_VALUE) for value in result.values],
    }


def figures_as_read(job: Job) -> list[Json]:
    """Return every row of the vessel, in the names and units of the vocabulary."""
    rulebook, dataset = job.readings[0]
    rows: list[Json] = []
    for name, table in sorted(dataset.tables.items()):
        columns = {}
        for key, column in sorted(table.columns.items()):
            word = rulebook.model.vocabulary.find(name, key)
            labels: Any = column.labels
            if word and word.type == "flag":
                labels = (False, True)
            elif word and word.type == "reference":
                other = dataset.table(word.refers_to)
                labels = [other.row_id(row) for row in range(len(other))]
            columns[key] = list(_cells(column, labels))
        struck = {k: c.struck for k, c in sorted(table.columns.items()) if c.struck is not None}
        for row in range(len(table)):
            given = {key: cells[row] for key, cells in columns.items() if cells[row] is not None}
            rows.append({"subject": dataset.subject(name, row), "given": given})
            if names := [key for key, marked in struck.items() if marked[row]]:
                rows[-1]["struck"] = names
    return rows


def _cells(column: InputColumn, labels: Any) -> Iterator[Any]:
    for cell in column.values.tolist():
        if isinstance(cell, float):
            yield None if math.isnan(cell) else cell
        else:
            yield None if cell == ABSENT else labels[cell] if labels else cell
