"""From a grid to a table by the vocabulary's names, whichever way it is laid out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain

from ...basics.errors import Problem
from ...basics.text import quoted
from ...basics.units import conversion, fits
from ...basics.vocabulary import TableDefinition
from ..diagnostics import Diagnostics
from ..text.grids import Grid
from ..text.numerals import choose_separators
from .cells import is_nothing
from .columns import TextColumn, TextTable, with_struck
from .names import ID, Header, HeaderNames, Spellings
from .noted_units import with_noted_units
from .table_detection import DetectedTable, detect_table
from .wide import is_axis_label, read_wide

_MAP_OR_IGNORE = "A vessel file can rename a column under `columns`, or list it under `ignore`."


@dataclass(frozen=True, slots=True)
class TableOptions:
    """What a user has said about a table."""

    columns: Mapping[str, str] = field(default_factory=dict)  # own header: name
    ignore: Sequence[str] = ()
    units: Mapping[str, str] = field(default_factory=dict)  # name: unit of its bare numbers
    decimal: str = ""  # `point` or `comma`


def read_table(
    grid: Grid,
    words: TableDefinition,
    diagnostics: Diagnostics,
    options: TableOptions | None = None,
    keys: Sequence[str] = (ID,),
) -> TextTable:
    """Return a grid's table in long form, for `read_column` to type.

    `keys` are columns of text beside the vocabulary's, such as `id` and a fleet's `vessel`.
    Unknown or repeated headers go to `diagnostics`, and their columns are left out. Only an empty
    grid raises.
    """
    options = options or TableOptions()
    names = HeaderNames(words, keys, options.columns)

    def known(text: str) -> bool:
        return names.find(text) is not None or is_axis_label(text, names)

    outline = detect_table(grid, diagnostics, known)
    ignored = Spellings(options.ignore)
    kept = [
        column
        for column, text in enumerate(outline.headers)
        if not ignored.find(text or grid.column_name(column))
        and not ignored.find(text.partition("[")[0].partition("(")[0])
    ]
    table = read_wide(outline, kept, names, diagnostics) or _read_long(
        outline, kept, names, diagnostics
    )
    columns = dict(table.columns)
    for name, unit in options.units.items():
        if name in columns:
            own = columns[name].unit
            if own and not _same_unit(own, unit, words.fields[name].unit):
                cause = f"{name} is in {own} by its header, but in {unit} by the vessel file"
                diagnostics.refuse(outline.header_place(), cause, "Keep one unit.")
            columns[name] = replace(columns[name], unit=unit)
    columns = with_noted_units(columns, grid, outline.notes, names, diagnostics, outline.headers)
    numeric = [name for name in columns if name in words.fields and words.fields[name].is_numeric]
    cells = chain.from_iterable(columns[name].cells for name in numeric)
    marks = choose_separators(cells, grid.delimiter, options.decimal)
    table = replace(table, columns={name: replace(columns[name], marks=marks) for name in columns})
    references = [word.name for word in words.fields.values() if word.refers_to]
    return with_struck(table, grid, [*keys, *references], outline.header_row)


def match_headers(
    outline: DetectedTable, columns: Sequence[int], names: HeaderNames, diagnostics: Diagnostics
) -> dict[int, Header]:
    """Return the name and the unit of each column of a long table that has a sound header."""
    matched: dict[int, Header] = {}
    first_of: dict[str, int] = {}
    unknown = []
    for column in columns:
        text, place = outline.headers[column], outline.header_place(column)
        if (header := names.find(text)) is None:
            if text or not all(map(is_nothing, set(outline.cells(column)) - {"?"})):
                unknown.append(column)
        elif (first := first_of.setdefault(header.name, column)) != column:
            cause = f"{quoted(outline.headers[first])} and {quoted(text)} both give {header.name}"
            diagnostics.refuse(place, cause, "Keep one of the two columns.")
            matched.pop(first, None)
        elif isinstance(found := _with_unit_row(header, outline, column, names), Problem):
            diagnostics.problems.append(found)
        else:
            matched[column] = found
    wide = names.words.wide
    is_printout = outline.grid.delimiter == "  " and wide is not None and wide.value in first_of
    _report_unknown(outline, unknown, names, diagnostics, is_printout)
    return matched


def _with_unit_row(
    header: Header, outline: DetectedTable, column: int, names: HeaderNames
) -> Header | Problem:
    unit, place = outline.units[column], outline.header_place(column)
    word = names.words.fields.get(header.name)
    if unit and word is not None and word.is_numeric:
        if header.unit and not _same_unit(header.unit, unit, word.unit):
            cause = (
                f"{header.name} is in {header.unit} by its header, but in {unit} by the next row"
            )
            return Problem(place, cause, "Keep one unit.")
        header = Header(header.name, unit)
    return names.unit_problem(header, place) or header


def _same_unit(one: str, other: str, kind: str) -> bool:
    return (
        fits(one, kind) and fits(other, kind) and conversion(one, kind) == conversion(other, kind)
    )


def _report_unknown(
    outline: DetectedTable,
    columns: Sequence[int],
    names: HeaderNames,
    diagnostics: Diagnostics,
    printout: bool,
) -> None:
    unread = []
    for column in columns:
        text, place = outline.headers[column], outline.header_place(column)
        position = outline.grid.column_name(column)
        if printout and not (text and names.near_miss(text)):
            unread.append(quoted(text) if text else position)
        elif text:
            diagnostics.problems.append(names.unknown(text, place, "column", _MAP_OR_IGNORE))
        else:
            fix = f"Name it, remove it, or write `ignore: [{position}]` in the vessel file."
            diagnostics.refuse(place, f"{position} has cells but no header", fix)
    if unread:
        cause = f"not read as part of {names.words.name}: {', '.join(unread)}"
        diagnostics.warn(outline.header_place(), cause, "List them under `ignore` to say so.")


def _read_long(
    outline: DetectedTable, kept: Sequence[int], names: HeaderNames, diagnostics: Diagnostics
) -> TextTable:
    problem_count = len(diagnostics.problems)
    columns = {
        header.name: TextColumn(
            outline.cells(column, keep_ragged=header.name not in names.words.fields),
            partial(outline.place, column=column),
            header.unit,
        )
        for column, header in match_headers(outline, kept, names, diagnostics).items()
    }
    whole = len(diagnostics.problems) == problem_count
    return TextTable(columns, len(outline.rows), outline.place, whole)
