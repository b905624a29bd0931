"""Units that only a title or a footer states, such as `Distances in FEET`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..basics import limits
from ..basics.errors import Place
from ..basics.units import conversion, fits, is_unit
from .columns import TextColumn
from .findings import Findings
from .names import Header, HeaderNames
from .numerals import is_bare_number
from .outline import Outline

_UNIT = r"((?:long |short |metric )?[^\s.,;:()\[\]-]+)"
_GENERAL = re.compile(
    r"\b(?:distances|dimensions|lengths|measurements|sizes|weights|masses|angles|units|values)"
    rf"(?: are)?(?: given)?(?: in |: ?){_UNIT}(?:(?:, ?| and ){_UNIT})?",
    re.IGNORECASE,
)
_NAMED = re.compile(rf"\b(\w+)(?: values)?(?: in | ?[\[(]){_UNIT}", re.IGNORECASE)
_LONGEST_NOTE = 1000
_MEND = "State the unit in each header, or under `units` in the vessel file."


class _Statement(NamedTuple):
    place: Place
    unit: str
    subject: str = ""  # empty: every name of the unit's kind
    is_clear: bool = True


def with_noted_units(
    columns: Mapping[str, TextColumn], outline: Outline, names: HeaderNames, findings: Findings
) -> dict[str, TextColumn]:
    """Return the columns, with the notes' units on those whose headers give none."""
    noted = dict(columns)
    statements = sorted(_statements(outline, names), key=lambda s: (not s.is_clear, not s.subject))
    fields = names.words.fields
    usual = {name: fields[name].unit for name in columns if statements and name in fields}
    bare = [
        name
        for name, unit in usual.items()
        if unit and columns[name].unit is None and any(map(is_bare_number, columns[name].cells))
    ]
    for place, unit, subject, is_clear in statements:
        if subject in bare and (problem := names.unit_problem(Header(subject, unit), place)):
            findings.problems.append(problem)
        meant = [name for name in usual if subject in ("", name) and fits(unit, usual[name])]
        alike = [name for name in meant if conversion(unit, usual[name]) == 1]
        changed = [name for name in meant if name in bare and name not in alike]
        if changed and (alike or not is_clear):
            read = ", ".join(f"{name} in {usual[name]}" for name in changed)
            findings.warn(place, f"this note speaks of {unit}, but we read {read}", _MEND)
        elif len({usual[name] for name in changed}) > 1:
            cause = f"it is not clear which of {', '.join(changed)} are in {unit}"
            findings.refuse(place, cause, _MEND)
        elif changed:
            findings.warn(
                place, f"as this note says, we read {', '.join(changed)} in {unit}", _MEND
            )
            noted |= {name: replace(columns[name], unit=unit) for name in changed}
        bare = [name for name in bare if name not in (meant if is_clear else changed)]
    return noted


def _statements(outline: Outline, names: HeaderNames) -> Iterator[_Statement]:
    for row in outline.notes[: 10 * limits.TITLE_ROWS]:
        note, place = " ".join(outline.grid.rows[row])[:_LONGEST_NOTE], outline.grid.place(row)
        for units in _GENERAL.findall(note):
            yield from (_Statement(place, unit) for unit in units if is_unit(unit))
        for subject, unit in _NAMED.findall(note):
            if is_unit(unit) and unit != "a" and (header := names.find(subject)):
                yield _Statement(place, unit, header.name)
            elif is_unit(unit) and len(unit) > 1:
                yield _Statement(place, unit, is_clear=False)
