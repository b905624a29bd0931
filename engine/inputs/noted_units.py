"""Units that only a title or a footer states, such as `Distances in FEET`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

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
    rf"(?: are)?(?: given)?(?: in |: ?){_UNIT}",
    re.IGNORECASE,
)
_NAMED = re.compile(rf"\b(\w+)(?: values)?(?: in | ?[\[(]){_UNIT}", re.IGNORECASE)
_LONGEST_NOTE = 1000


def with_noted_units(
    columns: Mapping[str, TextColumn], outline: Outline, names: HeaderNames, findings: Findings
) -> dict[str, TextColumn]:
    """Return the columns, with the notes' units on those whose headers give none."""
    noted = dict(columns)
    statements = list(_statements(outline, names))
    fields = names.words.fields
    bare = {
        name: fields[name].unit
        for name, column in columns.items()
        if statements and name in fields and fields[name].unit and column.unit is None
        if any(map(is_bare_number, column.cells))
    }
    for place, subject, unit in sorted(statements, key=lambda statement: not statement[1]):
        if subject in bare and (problem := names.unit_problem(Header(subject, unit), place)):
            findings.problems.append(problem)
        meant = [name for name in bare if subject in ("", name) and fits(unit, bare[name])]
        differing = [name for name in meant if conversion(unit, bare[name]) != 1]
        listed = ", ".join(differing)
        mend = "State the unit in each header, or under `units` in the vessel file."
        if differing and differing != meant:
            usual = ", ".join(f"{name} in {bare[name]}" for name in differing)
            findings.warn(place, f"this note speaks of {unit}, but we read {usual}", mend)
        elif len({bare[name] for name in differing}) > 1:
            findings.refuse(place, f"it is not clear which of {listed} are in {unit}", mend)
        elif differing:
            findings.warn(place, f"as this note says, we read {listed} in {unit}", mend)
            noted |= {name: replace(columns[name], unit=unit) for name in differing}
        bare = {name: own for name, own in bare.items() if name not in meant}
    return noted


def _statements(outline: Outline, names: HeaderNames) -> Iterator[tuple[Place, str, str]]:
    """Yield each unit in the notes, with the name that it is for: empty if for all of its kind."""
    for row in outline.notes:
        note, place = " ".join(outline.grid.rows[row])[:_LONGEST_NOTE], outline.grid.place(row)
        for unit in _GENERAL.findall(note):
            if is_unit(unit):
                yield place, "", unit
        for subject, unit in _NAMED.findall(note):
            if is_unit(unit) and unit != "a" and (header := names.find(subject)):
                yield place, header.name, unit
