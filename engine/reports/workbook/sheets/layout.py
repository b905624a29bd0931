"""Gives every column its cells, and then writes its formulas with their addresses."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name, xl_rowcol_to_cell
from xlsxwriter.worksheet import Worksheet

from ....basics.errors import refusal
from ....basics.text import printable
from ....basics.verdicts import VERDICTS
from ....inputs.tables.names import LONGEST_SHEET_NAME
from ....results.words import verdict_word
from ..formulas.plan import GROUP, ONLY, OWN, SO_FAR, TOKEN, WHOLE, Column, Figure, Grid, Plan
from ..formulas.terms import GAP_WORDS
from ..formulas.verdict_notes import NotedVerdict
from . import styles
from .styles import Style

MOST_COLUMNS, MOST_ROWS = 16_384, 1_048_576
_A4 = 9
_USUAL_WIDTH, _ROW_HEIGHT, _TALLEST_ROW = 16, 15.5, 409
_STILL_ALLOWED = {"format_columns": True, "format_rows": True, "autofilter": True}


class _Worksheet(Worksheet):  # type: ignore[misc]
    def _prepare_formula(self, formula: str, expand_future_functions: bool = False) -> str:
        """Skip the slow search for functions newer than Excel 2007: there are none."""
        return formula.removeprefix("=")


class Sheet:
    """A sheet on which text stays text."""

    def __init__(self, layout: "Layout", worksheet: Any) -> None:
        self.layout, self.worksheet, self.name = layout, worksheet, str(worksheet.name)
        self._widths: dict[int, float] = {}
        self._wrapped: list[tuple[int, range, str, Style]] = []

    def set_widths(self, first: int, last: int, width: float) -> None:
        self.worksheet.set_column(first, last, width)
        self._widths |= dict.fromkeys(range(first, last + 1), width)

    def merged(self, row: int, first: int, last: int, text: str, style: Style) -> None:
        self.worksheet.merge_range(row, first, row, last, "", self.layout.format(style))
        self.write(row, first, text, style, last - first + 1)

    def fit_rows(self) -> None:
        """Make each row tall enough for its text: not every program does so on opening."""
        heights: dict[int, float] = {}
        for row, columns, text, style in self._wrapped:
            size = float(str((styles.FONT | style)["font_size"]))
            room = sum(self._widths.get(column, _USUAL_WIDTH) for column in columns) * 10 / size
            # A column's width counts digits. Other letters are narrower, but not in Courier or bold.
            room *= 0.88 if "font_name" in style else 0.97 if "bold" in style else 1.05
            lines = sum(
                len(textwrap.wrap(line, int(room))) if len(line) > room else 1
                for line in text.split("\n")
            )
            if lines > 1:
                heights[row] = max(heights.get(row, 0), 1.25 * size * lines + 4)
        for row, height in heights.items():
            self.worksheet.set_row(row, min(height, _TALLEST_ROW))

    def show_difference(self, actual: Column, required: Column) -> None:
        """Show more digits where two compared figures are close enough to look equal."""
        placements = [self.layout.placements[cells] for cells in (actual, required)]
        a, r = (
            xl_rowcol_to_cell(*place.cell(0), row_abs=place.across, col_abs=not place.across)
            for place in placements
        )
        rule = {"type": "formula", "format": self.layout.format(styles.CLOSE_FIGURE, True)}
        rule["criteria"] = f"=IF(COUNT({a},{r})=2,ABS({a}-{r})<0.0002*MAX(1,ABS({r})),FALSE)"
        for place in placements:
            self.worksheet.conditional_format(
                *place.cell(0), *place.cell(actual.grid.size - 1), rule
            )

    def write(
        self, row: int, column: int, figure: Figure, style: Style | None = None, columns: int = 1
    ) -> None:
        cell_format = self.layout.format(style)
        if isinstance(figure, str) and style and "text_wrap" in style:
            self._wrapped.append((row, range(column, column + columns), figure, style))
        if isinstance(figure, bool):
            self.worksheet.write_boolean(row, column, figure, cell_format)
        elif figure is None or figure == "":
            self.worksheet.write_blank(row, column, None, cell_format)
        elif not isinstance(figure, str):
            self.worksheet.write_number(row, column, figure, cell_format)
        elif (text := "\n".join(map(printable, figure.split("\n")))).startswith("<r>"):
            # XlsxWriter would take it for its own markup, unless it comes in pieces.
            fragments = [text[0], text[1], text[2:], *([cell_format] if cell_format else [])]
            self.worksheet.write_rich_string(row, column, *fragments)
        else:
            self.worksheet.write_string(row, column, text, cell_format)

    def write_row(self, row: int, column: int, cells: Iterable[tuple[Figure, Style]]) -> None:
        for offset, (figure, style) in enumerate(cells):
            self.write(row, column + offset, figure, style)

    def headers(
        self, row: int, headers: Sequence[tuple[str, float, Style]], column: int = 0
    ) -> None:
        """Write the headers of columns, each with its width."""
        for offset, (header, width, style) in enumerate(headers, column):
            self.write(row, offset, header, style)
            self.set_widths(offset, offset, width)

    def put(
        self, cells: Column, row: int, column: int, style: Style | None, across: bool = False
    ) -> Column:
        """Put a column's cells here. If it already has a place, these cells refer to that one."""
        layout, length = self.layout, cells.grid.size
        if (column + length > MOST_COLUMNS) if across else (row + length > MOST_ROWS):
            cause = f"{cells.grid.name} has more rows than a sheet of a workbook can hold"
            raise refusal(None, cause, "Write an .html report, or check the vessel in parts.")
        if cells in layout.placements:
            cells = layout.plan.add(cells.grid, cells.title, cells.cell, cells.figures)
        layout.placements[cells] = Placement(self, row, column, across, style)
        return cells

    def colour(self, top: int, left: int, bottom: int, right: int, gaps: bool = False) -> None:
        """Colour the verdicts in a range, or the words that stand for gaps."""
        if bottom < top:
            return
        styles_by_word = {
            verdict_word(verdict): styles.VERDICT_COLOURS[verdict] for verdict in VERDICTS
        }
        styles_by_word = (
            dict(zip(GAP_WORDS, styles.GAP_COLOURS, strict=True)) if gaps else styles_by_word
        )
        for word, style in styles_by_word.items():
            rule = {"type": "cell", "criteria": "==", "value": f'"{word}"'}
            rule["format"] = self.layout.format(style, conditional=True)
            self.worksheet.conditional_format(top, left, bottom, right, rule)

    def banner(self, title: str, noted: NotedVerdict, label: str, column: int) -> None:
        """Write the top line: what the sheet is, and a verdict that stays visible."""
        self.worksheet.set_row(0, 26)
        self.write(0, 0, title, styles.BANNER)
        self.write(
            0, column, label, {"align": "right", "valign": "vcenter", "font_color": styles.GREY}
        )
        self.put(noted.verdict, 0, column + 1, styles.BIG_VERDICT | {"font_size": 11})
        self.put(noted.note, 0, column + 2, styles.BESIDE_VERDICT)
        self.colour(0, column + 1, 0, column + 1)


class Placement(NamedTuple):
    """Where a column's first cell is. The others follow below it, or to its right if `across`."""

    sheet: Sheet
    row: int
    column: int
    across: bool
    style: Style | None

    def cell(self, index: int) -> tuple[int, int]:
        return (self.row, self.column + index) if self.across else (self.row + index, self.column)


class Layout:
    def __init__(self, workbook: Any, plan: Plan) -> None:
        self.workbook, self.plan = workbook, plan
        self.placements: dict[Column, Placement] = {}
        self._sheets: list[Sheet] = []
        self._formats: dict[object, Any] = {}
        self._names = {"history"}  # Excel keeps this one for itself
        self._addresses: dict[Column, list[str]] = {}

    def format(self, style: Style | None, conditional: bool = False) -> Any:
        if style is None:
            return None
        if (key := (conditional, *style.items())) not in self._formats:
            self._formats[key] = self.workbook.add_format(style)
        return self._formats[key]

    def add_sheet(self, name: str, colour: str = "", ending: str = "") -> Sheet:
        """Return a new sheet, named as nearly as the limits on names allow."""
        name, ending = (re.sub(r"[^A-Za-z0-9 _.-]", "_", text) for text in (name, ending[:16]))
        tail, count = ending, 1
        while (full := name[: LONGEST_SHEET_NAME - len(tail)] + tail).lower() in self._names:
            tail, count = f"{ending} {count + 1}", count + 1
        self._names.add(full.lower())
        worksheet = self.workbook.add_worksheet(full, _Worksheet)
        worksheet.hide_gridlines(2)
        worksheet.set_default_row(_ROW_HEIGHT)
        worksheet.set_landscape()
        worksheet.set_paper(_A4)
        worksheet.set_margins(0.5, 0.5, 0.5, 0.7)
        worksheet.fit_to_pages(1, 0)
        worksheet.set_footer("&L&A&RPage &P of &N")
        worksheet.ignore_errors(
            dict.fromkeys(
                ["number_stored_as_text", "formula_differs", "empty_cell_reference"],
                "A1:XFD1048576",
            )
        )
        # It guards against accidents only, so it has no password.
        worksheet.protect("", _STILL_ALLOWED)
        if colour:
            worksheet.set_tab_color(colour)
        self._sheets.append(Sheet(self, worksheet))
        return self._sheets[-1]

    def _prefix(self, column: Column, seen_from: Sheet | None) -> str:
        sheet = self.placements[column].sheet
        return "" if sheet is seen_from else f"'{sheet.name}'!"

    def _cells(self, column: Column) -> list[str]:
        if column not in self._addresses:
            spots = map(self.placements[column].cell, range(column.grid.size))
            self._addresses[column] = [f"{xl_col_to_name(x)}{y + 1}" for y, x in spots]
        return self._addresses[column]

    def range_of(self, column: Column, seen_from: Sheet | None = None) -> str:
        cells = self._cells(column)
        ends = (re.sub("([A-Z]+)", r"$\1$", cell) for cell in (cells[0], cells[-1]))
        return self._prefix(column, seen_from) + ":".join(ends)

    def _resolved(self, number: str, which: str, grid: Grid, sheet: Sheet) -> Iterable[str]:
        """Return what a token stands for on each row of a grid."""
        if not number:
            return [str(row + 1) for row in grid.rows_on(int(which))]
        named = self.plan.columns[int(number)]
        if which in (ONLY, WHOLE):
            whole = self.range_of(named, sheet)
            return repeat(whole if which == WHOLE else whole.rpartition(":")[0])
        cells = self._cells(named)
        if which == GROUP:
            size = named.grid.axes[-1].size
            cells = [
                f"{a}:{b}" for a, b in zip(cells[::size], cells[size - 1 :: size], strict=True)
            ]
        elif which == SO_FAR:
            cells = [f"{cells[0]}:{cell}" for cell in cells]
        elif which != OWN and named.grid is not grid:
            cells = [cells[row] for row in grid.rows_on(int(which))]
        prefix = self._prefix(named, sheet)
        return [prefix + cell for cell in cells] if prefix else cells

    def finish(self) -> None:
        self._write_cells()
        for sheet in self._sheets:
            sheet.fit_rows()

    def _write_cells(self) -> None:
        for column, place in self.placements.items():
            sheet, size = place.sheet, column.grid.size
            if not column.formula:
                for index, figure in enumerate(column.figures or ()):
                    sheet.write(*place.cell(index), figure, place.style)
                continue
            # Split the formula once. Then each row only joins the texts and its own addresses.
            pieces = TOKEN.split(column.formula)
            parts: list[Iterable[str]] = [repeat(f"={pieces[0]}", size)]
            for number, which, text in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
                parts += [self._resolved(number, which, column.grid, sheet), repeat(text)]
            cell_format, figures = self.format(place.style), column.figures or [None] * size
            for index, texts in enumerate(zip(*parts, strict=False)):
                stored = _stored(figures[index])
                sheet.worksheet.write_formula(
                    *place.cell(index), "".join(texts), cell_format, stored
                )


def _stored(figure: Figure) -> Figure:
    """Return a formula's stored result. A cell with none is computed when the file is opened."""
    # XlsxWriter would store text such as #N/A as an error.
    if isinstance(figure, str) and (figure.startswith("#") or printable(figure) != figure):
        return ""
    return "" if figure is None else figure
