"""Tables that come as a matrix, or turned on their side, where the vocabulary allows it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ...basics.errors import Place
from ...basics.text import quoted
from ...basics.units import fits, is_unit
from ...basics.vocabulary import Field
from ..diagnostics import Diagnostics
from ..text.numerals import is_figure, split_quantity
from .cells import is_nothing
from .columns import TextColumn, TextTable
from .names import Header, HeaderNames
from .table_detection import DetectedTable, bare_unit, filled

_NAMED_LABEL = re.compile(r"([^\W\d_]+)[\s_@=(]*(?:at )?([-+−]?[0-9][^()]*)\)?")
_CORNER = re.compile(r"\s*\\\s*|\s+/\s+|(?<=[^\W\d]{3})/(?=[^\W\d]{3})")


@dataclass(frozen=True, slots=True)
class _Line:
    """A column under its header, or a row behind its label."""

    label: str
    label_place: Place
    unit: str  # from a row of units
    cells: Sequence[str]
    place: Callable[[int], Place]


def is_axis_label(text: str, names: HeaderNames) -> bool:
    """Tell whether a cell, such as `10°`, marks the header of a wide table."""
    if names.words.wide is None:
        return False
    parts = split_quantity(_figure(text, names))
    if parts is None:
        return _is_corner(text, names)
    return _figure(text, names) != text or (bool(parts[2]) and is_unit(parts[2]))


def read_wide(
    outline: DetectedTable, kept: Sequence[int], names: HeaderNames, diagnostics: Diagnostics
) -> TextTable | None:
    """Return the long form of a wide table; None if the table is not wide."""
    wide = names.words.wide
    if wide is None or not all(name in names.words.fields for name in (wide.value, *wide.by)):
        return None
    outline = _with_one_header_row(outline, (wide.value, *wide.by), names)
    lines = [_column(outline, column) for column in kept]
    lines = [line for line in lines if line.label or any(line.cells)]
    if not lines or any(_name(line, names) == wide.value for line in lines):
        return None
    if _is_on_its_side(lines, names):
        columns = [
            column for column in kept if outline.headers[column] or any(outline.cells(column))
        ]
        units = next((at for at in columns[1:] if is_unit(bare_unit(outline.headers[at]))), None)
        columns = [column for column in columns if column != units]
        lines = [_row(outline, row, columns, units) for row in (outline.header_row, *outline.rows)]
    sides: dict[str, tuple[Header, _Line]] = {}
    others = []
    for line in lines:
        if (header := _header(line, names)) is None:
            others.append(line)
        elif header.name in sides:
            diagnostics.refuse(line.label_place, f"{header.name} is given twice", "Keep one.")
        elif problem := names.unit_problem(header, line.label_place):
            diagnostics.problems.append(problem)
            return TextTable({}, 0, outline.place, whole=False)
        else:
            sides[header.name] = header, line
    if wide.value in sides:
        _report_unread(others, names, diagnostics)
        columns_by_name = {
            name: TextColumn(line.cells, line.place, header.unit)
            for name, (header, line) in sides.items()
        }
        return TextTable(columns_by_name, len(lines[0].cells), lines[0].place)
    absent = [names.words.fields[name] for name in wide.by if name not in sides]
    for across in absent if len(absent) < len(wide.by) else ():
        labelled = [line for line in others if _labels(line, across, names)]
        # One unknown word beside a name is a misspelt header sooner than a matrix.
        if len(labelled) > (0 if across.is_numeric else 1):
            _report_unread(
                [line for line in others if not _labels(line, across, names)], names, diagnostics
            )
            return _melted(sides, _sharing_a_unit(labelled), across, wide.value, names)
    return None


def _with_one_header_row(
    outline: DetectedTable, spanning: Sequence[str], names: HeaderNames
) -> DetectedTable:
    """Join a header of two rows, in which the last name stands over a row of figures."""
    start = max((column for column, text in enumerate(outline.headers) if text), default=0)
    header = names.find(outline.headers[start])
    if not start or not outline.rows or header is None or header.name not in spanning:
        return outline
    below = [outline.grid.cell(outline.rows[0], column) for column in range(len(outline.headers))]
    sides, labels = outline.headers[:start], below[start:]
    # A header that is merged downwards stands in both rows.
    units = [
        "" if cell == head else bare_unit(cell) for cell, head in zip(below, sides, strict=False)
    ]
    figures = filled(labels)
    if len(figures) < 2 or not all(map(is_figure, figures)) or not all(map(is_unit, filled(units))):
        return outline
    if any(outline.units) or any(map(is_figure, units)):
        return outline
    units += [header.unit or ""] * len(labels)
    return replace(outline, headers=[*sides, *labels], units=units, rows=outline.rows[1:])


def _sharing_a_unit(lines: Sequence[_Line]) -> Sequence[_Line]:
    """A unit that stands once over a matrix, as a merged cell does, holds for all of it."""
    units = [line.unit for line in lines if line.unit]
    return [replace(line, unit=units[0]) for line in lines] if len(units) == 1 else lines


def _column(outline: DetectedTable, column: int) -> _Line:
    return _Line(
        outline.headers[column],
        outline.header_place(column),
        outline.units[column],
        outline.cells(column),
        lambda row: outline.place(row, column),
    )


def _row(outline: DetectedTable, row: int, columns: Sequence[int], units: int | None) -> _Line:
    grid = outline.grid
    return _Line(
        grid.cell(row, columns[0]),
        grid.place(row, columns[0]),
        "" if units is None else bare_unit(grid.cell(row, units)),
        [outline.ragged_rows.get(row, grid.cell(row, column)) for column in columns[1:]],
        lambda index: grid.place(row, columns[index + 1]),
    )


def _header(line: _Line, names: HeaderNames) -> Header | None:
    """Read a label. In a corner such as `Down \\ Across`, the first name is that of the line."""
    header = None if _is_corner(line.label, names) else names.find(line.label)
    header = header or names.find(_CORNER.split(line.label[:200])[0])
    return header and Header(header.name, header.unit or line.unit or None)


def _is_corner(label: str, names: HeaderNames) -> bool:
    return len(parts := _CORNER.split(label[:200])) == 2 and all(map(names.find, parts))


def _name(line: _Line, names: HeaderNames) -> str:
    header = None if _is_corner(line.label, names) else names.find(line.label)
    return header.name if header else ""


def _is_on_its_side(lines: Sequence[_Line], names: HeaderNames) -> bool:
    """Tell whether the first label names the figures beside it, rather than those below it."""
    word = names.words.fields.get(_name(lines[0], names))
    figures = [parts for line in lines[1:] if (parts := split_quantity(line.label))]
    if word is None or not word.is_numeric or len(figures) < len(lines) / 2:
        return False
    if all(parts[2] and fits(parts[2], word.unit) for parts in figures):
        return True
    return not any(map(split_quantity, lines[0].cells))


def _figure(label: str, names: HeaderNames) -> str:
    """Return `10°` for a label that leads with a name, such as `Y at 10°`."""
    found = _NAMED_LABEL.fullmatch(label[:100])
    return found[2] if found and names.find(found[1]) else label


def _labels(line: _Line, across: Field, names: HeaderNames) -> bool:
    """Tell whether a line's label is a value of the name that runs across."""
    if across.is_numeric:
        return split_quantity(_figure(line.label, names)) is not None
    return bool(line.label)


def _report_unread(lines: Sequence[_Line], names: HeaderNames, diagnostics: Diagnostics) -> None:
    for line in lines:
        # Figures under no label, or under a mistyped one such as `3O`, may be part of the matrix.
        mistyped = len(line.label.strip("°º")) < 4 and re.search("[0-9]", line.label)
        if not line.label or mistyped or names.near_miss(line.label):
            fix = "Correct its label, or list it under `ignore`."
            diagnostics.problems.append(names.unknown(line.label, line.label_place, "label", fix))
    if lines:
        listed = ", ".join(quoted(line.label) for line in lines[:20])
        cause = f"not read as part of {names.words.name}: {listed}"
        diagnostics.warn(lines[0].label_place, cause, "List them under `ignore` to say so.")


def _melted(
    sides: dict[str, tuple[Header, _Line]],
    labelled: Sequence[_Line],
    across: Field,
    value: str,
    names: HeaderNames,
) -> TextTable:
    """Return a row for each cell of the matrix. An empty cell gives no row."""
    spots = [
        (row, line)
        for row in range(len(labelled[0].cells))
        for line in labelled
        if not is_nothing(line.cells[row])
    ]

    def side(header: Header, down: _Line) -> TextColumn:
        cells = [down.cells[row] for row, _ in spots]
        return TextColumn(cells, lambda at: down.place(spots[at][0]), header.unit)

    def cell_place(at: int) -> Place:
        return spots[at][1].place(spots[at][0])

    columns = {name: side(header, line) for name, (header, line) in sides.items()}
    corners = (_CORNER.split(line.label[:200])[-1] for _, line in sides.values())
    across_unit = next(
        (found.unit for found in map(names.find, corners) if found and found.name == across.name),
        None,
    )
    labels = {id(line): _label_and_unit(line, across, names) for line in labelled}
    columns[across.name] = TextColumn(
        [labels[id(line)][0] for _, line in spots], lambda at: spots[at][1].label_place, across_unit
    )
    units = {at: unit for at, (_, line) in enumerate(spots) if (unit := labels[id(line)][1])}
    common = set(units.values()) if len(units) == len(spots) else set()
    columns[value] = TextColumn(
        [line.cells[row] for row, line in spots],
        cell_place,
        common.pop() if len(common) == 1 else None,
        row_units=units,
    )
    return TextTable(columns, len(spots), cell_place)


def _label_and_unit(line: _Line, across: Field, names: HeaderNames) -> tuple[str, str]:
    """Return a label's own value, and the unit of the cells under it."""
    label, unit = line.label, line.unit
    if found := re.fullmatch(r"(.*\S)\s*(\[[^\[\]]*\]|\([^()]*\))", label[:200]):
        label, unit = (
            (found[1], bare_unit(found[2])) if is_unit(bare_unit(found[2])) else (label, unit)
        )
    if not across.is_numeric:
        return label, unit
    label = _figure(label, names)
    return (f"{label} {unit}", "") if unit and fits(unit, across.unit) else (label, unit)
