"""Rows written as `name: value`: in a vessel file, or down a sheet of particulars."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...basics.errors import Place
from ...basics.text import quoted
from ..diagnostics import Diagnostics
from ..tables.columns import TextColumn, TextTable
from ..tables.names import HeaderNames
from ..text.numerals import Separators


@dataclass(frozen=True, slots=True)
class LabelledValue:
    label: str
    label_place: Place
    value: str
    place: Place


def read_rows(
    rows: Sequence[Iterable[LabelledValue]],
    places: Sequence[Place],
    names: HeaderNames,
    separators: Separators,
    diagnostics: Diagnostics,
) -> TextTable:
    """Return the rows as columns. `places` has the place of each row."""
    given: dict[str, dict[int, LabelledValue]] = {}
    units: dict[str, dict[int, str]] = {}
    problem_count = len(diagnostics.problems)
    for row, items in enumerate(rows):
        for item in items:
            if (header := names.find(item.label)) is None:
                diagnostics.problems.append(names.unknown(item.label, item.label_place))
            elif problem := names.unit_problem(header, item.label_place):
                diagnostics.problems.append(problem)
            elif (first := given.setdefault(header.name, {}).setdefault(row, item)) is not item:
                cause = (
                    f"{header.name} is given twice; it is also on line "
                    f"{first.label_place.line}, as {quoted(first.label)}"
                )
                diagnostics.refuse(item.label_place, cause, "Keep one of them.")
            elif header.unit is not None:
                units.setdefault(header.name, {})[row] = header.unit

    def column(name: str) -> TextColumn:
        items = given[name]
        return TextColumn(
            [items[row].value if row in items else "" for row in range(len(rows))],
            lambda row: items[row].place if row in items else places[row],
            separators=separators,
            row_units=units.get(name, {}),
        )

    complete = len(diagnostics.problems) == problem_count
    return TextTable(
        {name: column(name) for name in given}, len(rows), places.__getitem__, complete
    )
