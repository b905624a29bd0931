"""A table of one vessel's particulars: a name on each row, or a header over one row."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ..basics import limits
from ..basics.text import quoted
from ..basics.units import is_unit
from ..basics.vocabulary import TableWords
from .cells import is_nothing
from .columns import TextTable
from .findings import Findings
from .grids import Grid
from .inline_rows import Entry, read_rows
from .names import HeaderNames, Spellings, folded
from .numerals import choose_marks, split_quantity
from .outline import bare_unit, filled, find_outline
from .tables import TableOptions

SETTINGS = ("format", "name", "rulebooks", "decimal", "encoding")
_SETTINGS = Spellings(
    SETTINGS,
    [("rulebook", "rulebooks"), ("vessel name", "name"), ("vessel", "name"), ("id", "name")],
)
_VALUE_HEADERS = ("value", "values", "valor", "valeur", "wert")
_UNIT_HEADERS = ("unit", "units", "unidad", "unite", "einheit")
_REMARK_HEADERS = re.compile(
    "title|description|default|clauses?|choices|notes?|remarks?|comments?|source"
)


@dataclass(frozen=True, slots=True)
class Particulars:
    grid: Grid
    entries: Sequence[tuple[Entry, str]]  # each with the unit that stands beside it
    settings: dict[str, Entry]


def find_particulars(grid: Grid, findings: Findings) -> Particulars:
    """Return the names and values in a grid, without a vocabulary."""
    top = [[folded(cell) for cell in cells] for cells in grid.rows[: limits.TITLE_ROWS]]
    header = next(
        (row for row, cells in enumerate(top) if set(cells[1:]) & {*_VALUE_HEADERS}), None
    )
    is_one_row = header is None and _is_one_row(grid)
    found = _along(grid, findings) if is_one_row else _down(grid, header, findings)
    entries, settings = [], dict[str, Entry]()
    for entry, unit in found:
        if (setting := _SETTINGS.find(entry.label)) is None:
            entries.append((entry, unit))
        elif not is_nothing(entry.value) and settings.setdefault(setting, entry) is not entry:
            findings.refuse(entry.label_place, f"{setting} is given twice", "Keep one of them.")
    return Particulars(grid, entries, settings)


def read_particulars(
    particulars: Particulars, words: TableWords, findings: Findings, options: TableOptions
) -> TextTable:
    names = HeaderNames(words, (), options.columns)
    ignored = Spellings(options.ignore)
    entries, numeric = [], []
    for entry, unit in particulars.entries:
        header = names.find(entry.label)
        # A label with no value is a title, a heading or a note.
        if ignored.find(entry.label) or (header is None and not entry.value):
            continue
        if header and words.fields[header.name].is_numeric:
            numeric.append(entry.value)
            unit = unit or options.units.get(header.name, "")
            if unit and header.unit and unit != header.unit:
                cause = f"{header.name} is in {header.unit} by its name, but in {unit} beside it"
                findings.refuse(entry.label_place, cause, "Keep one unit.")
            entry = replace(entry, label=f"{header.name} [{unit}]") if unit else entry
        entries.append(entry)
    grid = particulars.grid
    marks = choose_marks(numeric, grid.delimiter, options.decimal)
    return read_rows([entries], [grid.place(0)], names, marks, findings)


def _is_one_row(grid: Grid) -> bool:
    rows = [filled(cells) for cells in grid.rows[: limits.TITLE_ROWS] if len(filled(cells)) > 1]
    if not rows or any(map(split_quantity, rows[0])):
        return False
    if any(map(_SETTINGS.find, rows[0][1:])) or (len(rows) > 1 and split_quantity(rows[-1][0])):
        return True
    return len(rows[0]) > 2 and len(rows) <= 3 and not _SETTINGS.find(rows[-1][0])


def _along(grid: Grid, findings: Findings) -> Iterator[tuple[Entry, str]]:
    outline = find_outline(grid, findings)
    if len(outline.rows) > 1:
        mend = "Keep one, or check them all with `hullrules batch`."
        findings.refuse(outline.place(1), "the particulars have more than one row", mend)
    for column, label in enumerate(outline.headers if outline.rows else ()):
        place = outline.place(0, column)
        entry = Entry(label, outline.header_place(column), outline.cells(column)[0], place)
        yield entry, outline.units[column]


def _down(grid: Grid, header: int | None, findings: Findings) -> Iterator[tuple[Entry, str]]:
    if header is not None:
        yield from _down_under_header(grid, header, findings)
        return
    starts = [_first_filled(cells) for cells in grid.rows if len(filled(cells)) > 1]
    for row, cells in enumerate(grid.rows):
        if len(filled(cells)) > 1 and not filled(cells)[0].startswith("# "):
            yield _loose_entry(grid, row, findings)
        elif starts and _first_filled(cells) > starts[0] and split_quantity(filled(cells)[0]):
            findings.refuse(
                grid.place(row, _first_filled(cells)), "a value has no name", "Name it."
            )


def _first_filled(cells: Sequence[str]) -> int:
    return next(column for column, cell in enumerate(cells) if cell)


def _loose_entry(grid: Grid, row: int, findings: Findings) -> tuple[Entry, str]:
    """Read a row that no header explains: a name, a value, and perhaps a unit and a remark."""
    label, *rest = [column for column, cell in enumerate(grid.rows[row]) if cell]
    cells = [grid.cell(row, column) for column in rest]
    if (
        len(cells) > 1
        and is_unit(bare_unit(cells[0]))
        and split_quantity(cells[1])
        and not split_quantity(cells[0])
    ):
        rest[:2], cells[:2] = rest[1::-1], cells[1::-1]
    value, unit = cells[0], ""
    if _SETTINGS.find(grid.cell(row, label)) == "rulebooks":
        value = ", ".join(cells)
    elif (
        len(cells) == 1
        and rest[0] > label + 1
        and is_unit(bare_unit(value))
        and len(value) + value.islower() > 1
        and not split_quantity(value)
    ):
        value = ""  # only the unit is filled in
    elif len(cells) > 1 and split_quantity(cells[1]) and not cells[1].startswith("1/"):
        cause = f"there are two values, {quoted(value)} and {quoted(cells[1])}"
        findings.refuse(
            grid.place(row, rest[1]), cause, "Keep one, or put quotes round a decimal comma."
        )
    elif len(cells) > 1 and (is_unit(bare_unit(cells[1])) or " " not in cells[1]):
        unit = bare_unit(cells[1])
    return Entry(
        grid.cell(row, label), grid.place(row, label), value, grid.place(row, rest[0])
    ), unit


def _down_under_header(grid: Grid, header: int, findings: Findings) -> Iterator[tuple[Entry, str]]:
    heads = [folded(cell) for cell in grid.rows[header]]
    value = next(column for column, head in enumerate(heads) if column and head in _VALUE_HEADERS)
    unit = next((column for column, head in enumerate(heads) if head in _UNIT_HEADERS), None)
    label = min(map(_first_filled, grid.rows[header:]))
    label = heads.index("name") if "name" in heads else label
    for column in range(max(map(len, grid.rows[header:]))):
        head = heads[column] if column < len(heads) else ""
        if column in (label, value, unit) or _REMARK_HEADERS.fullmatch(head):
            continue
        used = [row for row in range(header + 1, len(grid.rows)) if grid.cell(row, column)]
        if figures := [row for row in used if split_quantity(grid.cell(row, column))]:
            mend = "Keep the figures under 'value', or call the column 'notes'."
            cause = f"{grid.column_name(column)} holds figures beside the values"
            findings.refuse(grid.place(figures[0], column), cause, mend)
        elif used:
            cause = f"{grid.column_name(column)} of the particulars is not read"
            findings.warn(grid.place(header, column), cause, "Call it 'unit' or 'notes'.")
    for row, cells in enumerate(grid.rows):
        if (
            row < header
            and len(filled(cells)) > 1
            and (_SETTINGS.find(filled(cells)[0]) or split_quantity(filled(cells)[1]))
        ):
            yield _loose_entry(grid, row, findings)
        elif row > header and not filled(cells)[0].startswith("# "):
            entry = Entry(
                grid.cell(row, label),
                grid.place(row, label),
                grid.cell(row, value),
                grid.place(row, value),
            )
            yield entry, "" if unit is None else bare_unit(grid.cell(row, unit))
