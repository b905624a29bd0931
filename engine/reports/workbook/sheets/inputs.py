"""The sheets that people fill in: one for the vessel, and one for each table that has rows."""

from collections import defaultdict
from collections.abc import Sequence

from xlsxwriter.utility import xl_rowcol_to_cell

from ....basics.text import printable
from ....language.printer import show_constant
from ..formulas.inputs import FLAG_WORDS, InputColumns, Inputs, valid_number_test
from ..formulas.plan import Column, Grid
from ..formulas.terms import LONG, numeral
from ..formulas.verdict_notes import NotedVerdict
from ..formulas.verdicts import Translation, worst_of, worst_word
from . import styles
from .layout import Layout, Sheet

_LONGEST_MESSAGE = 255
_CHANGED = styles.LINE | {"font_color": "#B35C00", "bold": True} | styles.INDENT


def input_sheets(
    layout: Layout, inputs: Inputs, translations: Sequence[Translation], verdict: NotedVerdict
) -> list[tuple[Sheet, str]]:
    by_grid: dict[Grid, list[InputColumns]] = defaultdict(list, {layout.plan.vessel: []})
    for input_ in inputs.columns.values():
        if input_.cells.grid.size:
            by_grid[input_.cells.grid].append(input_)
    sheets = []
    for grid, inputs_here in by_grid.items():
        if not inputs_here:
            continue
        inputs_here.sort(
            key=lambda input_: all(cell is None for cell in input_.cells.figures or ())
        )
        sheet = layout.add_sheet(grid.name, styles.AMBER)
        if grid.axes:
            _table(sheet, inputs_here, inputs.ids(grid), translations)
        else:
            _particulars(sheet, inputs_here)
        sheet.banner(f"Inputs: {grid.name}", verdict, "All rulebooks:", 3 if grid.axes else 1)
        sheets.append((sheet, f"Inputs: {grid.name}"))
    return sheets


def add_validations(layout: Layout, inputs: Inputs) -> None:
    """Give choices their drop-down lists, and have numbers checked as they are typed."""
    for input_ in inputs.columns.values():
        field, size = input_.field, input_.cells.grid.size
        if not size or not (input_.options or field.is_numeric):
            continue
        place = layout.placements[input_.cells]
        if input_.options:
            rule = {"validate": "list", "source": f"={layout.range_of(input_.options)}"}
        else:
            cell = xl_rowcol_to_cell(place.row, place.column)
            limits = {"at least": field.minimum, "above": field.above, "at most": field.maximum}
            words = ["Type a whole number" if field.type == "integer" else "Type a number"]
            if field.unit:
                words.append(f"in {field.unit}")
            words += [f"{word} {numeral(x)}" for word, x in limits.items() if x is not None]
            rule = {
                "validate": "custom",
                "value": f"=IF(ISNUMBER({cell}),{valid_number_test(field, cell)},FALSE)",
                "error_message": printable(", ".join(words))[: _LONGEST_MESSAGE - 1] + ".",
            }
        place.sheet.worksheet.data_validation(*place.cell(0), *place.cell(size - 1), rule)


def _style(input_: InputColumns) -> styles.Style:
    return styles.INPUT if input_.field.is_numeric else styles.INPUT_TEXT


def _if_empty(input_: InputColumns) -> str:
    defaults = []
    for reader in input_.readers:
        if isinstance(default := reader.default, float):
            defaults.append(show_constant(default / reader.factor))
        elif default is not None:
            defaults.append(FLAG_WORDS[not default] if isinstance(default, bool) else default)
    return " or ".join(dict.fromkeys(defaults))


def _if_given(input_: InputColumns) -> str:
    overrides = any(reader.overrides for reader in input_.readers)
    return "if given, it follows no other input" if overrides else ""


def _particulars(sheet: Sheet, inputs_here: Sequence[InputColumns]) -> None:
    headers = [("Name", 30), ("Meaning", 52), ("Value", 18), ("Unit", 10), ("Changed", 18)]
    headers += [("Default if empty", 18), ("Notes", 70)]
    special = dict.fromkeys(["Unit", "Changed"], styles.HEADER_INDENTED)
    special["Value"] = styles.HEADER_RIGHT
    sheet.headers(
        1, [(header, width, special.get(header, styles.HEADER)) for header, width in headers]
    )
    for row, input_ in enumerate(inputs_here, 2):
        field, issued = input_.field, input_.issued.cell
        sheet.write_row(row, 0, [(field.name, styles.NAME), (field.title, styles.TEXT)])
        sheet.put(input_.cells, row, 2, _style(input_))
        sheet.write(row, 3, field.unit, styles.UNIT)
        was = f'IF({input_.changed.cell}>0,"was "&IF(ISBLANK({issued}),"empty",{issued}),"")'
        sheet.put(sheet.layout.plan.add(input_.cells.grid, "", was), row, 4, _CHANGED)
        about = f"({text})" if (text := _if_given(input_)) else ""
        notes = [_if_empty(input_), " ".join([*field.description.split(), about]).strip()]
        sheet.write_row(row, 5, [(note, styles.ASIDE) for note in notes])
    sheet.worksheet.freeze_panes(2, 1)
    sheet.worksheet.repeat_rows(1)


def _table(
    sheet: Sheet,
    inputs_here: Sequence[InputColumns],
    ids: Column,
    translations: Sequence[Translation],
) -> None:
    plan, grid, top = sheet.layout.plan, ids.grid, 4
    width = min(40, max(12, *(len(name) + 2 for name in grid.ids)))
    sheet.headers(1, [("id", width, styles.HEADER), ("Verdict", 14, styles.HEADER_CENTRED)])
    sheet.headers(1, [("Changed", 10, styles.HEADER)], 2)
    for row, words in enumerate(
        [["", "The worst of its checks", ""], ["Unit; default", "", ""]], 2
    ):
        sheet.write_row(row, 0, [(word, styles.SUBHEADER) for word in words])
    sheet.put(ids, top, 0, styles.NAME)
    checks = [
        (each.translator, c)
        for each in translations
        for c in each.checks
        if c.verdicts.grid is grid
    ]
    if checks:
        translator, first = checks[0]
        at = translator.site(first.check.table, first.check.citation)
        formula = worst_of((check.verdicts.cell for _, check in checks), at)
        rows = zip(*(check.results for _, check in checks), strict=True)
        stored = [worst_word(result.verdict for result in row) for row in rows]
        sheet.put(plan.add(grid, "", formula, stored), top, 1, styles.VERDICT)
        sheet.colour(top, 1, top + grid.size - 1, 1)
    else:
        sheet.worksheet.set_column(1, 1, 14, None, {"hidden": True})
    changed = sum_of_changes(grid, [input_.changed.cell for input_ in inputs_here], sheet.layout)
    sheet.put(plan.add(grid, "", f'IF({changed}>0,"changed","")'), top, 2, _CHANGED)
    for column, input_ in enumerate(inputs_here, 3):
        field, default = input_.field, _if_empty(input_)
        texts = [field.name, *field.choices]
        sheet.headers(
            1, [(field.name, max(15, *(len(t) + 3 for t in texts)), styles.HEADER_RIGHT)], column
        )
        about = "; ".join(
            filter(None, [field.unit, default and f"default {default}", _if_given(input_)])
        )
        for row, text in enumerate([field.title, about], 2):
            sheet.write(row, column, text, styles.SUBHEADER | {"align": "right", "indent": 1})
        sheet.put(input_.cells, top, column, _style(input_))
    sheet.worksheet.freeze_panes(top, 2)
    sheet.worksheet.repeat_rows(1, top - 1)
    sheet.worksheet.repeat_columns(0, 1)
    sheet.worksheet.fit_to_pages(len(inputs_here) // 14 + 1, 0)


def sum_of_changes(grid: Grid, cells: Sequence[str], layout: Layout) -> str:
    """Return the sum of any number of cells or ranges, in steps that keep each formula short."""
    step, found = LONG // 50, "0"
    for start in range(0, len(cells), step):
        formula = f"SUM({found},{','.join(cells[start : start + step])})"
        found = layout.plan.helper(grid, "inputs that are changed", formula).cell
    return found
