"""Gives every column its cells, and then writes its formulas with their addresses."""

import re
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from ....basics.errors import refusal
from ....basics.text import printable
from ....basics.verdicts import VERDICTS
from ....inputs.names import LONGEST_SHEET_NAME
from ...words import verdict_word
from ..formulas.plan import BLOCK, ONLY, OWN, SO_FAR, TOKEN, WHOLE, Column, Figure, Grid, Plan
from ..formulas.terms import GAP_WORDS
from . import styles
from .styles import Style

MOST_COLUMNS, MOST_ROWS = 16_384, 1_048_576
_A4 = 9
_STILL_ALLOWED = {"format_columns": True, "format_rows": True, "autofilter": True}


class Page:
    """A sheet on which text stays text."""

    def __init__(self, layout: "Layout", sheet: Any) -> None:
        self.layout, self.sheet, self.name = layout, sheet, str(sheet.name)

    def write(self, row: int, column: int, figure: Figure, style: Style | None = None) -> None:
        look = self.layout.format(style)
        if isinstance(figure, bool):
            self.sheet.write_boolean(row, column, figure, look)
        elif figure is None or figure == "":
            self.sheet.write_blank(row, column, None, look)
        elif not isinstance(figure, str):
            self.sheet.write_number(row, column, figure, look)
        elif (text := "\n".join(map(printable, figure.split("\n")))).startswith("<r>"):
            # XlsxWriter would take it for markup of its own.
            self.sheet.write_rich_string(
                row, column, text[0], text[1], text[2:], *[look][: bool(look)]
            )
        else:
            self.sheet.write_string(row, column, text, look)

    def write_row(self, row: int, column: int, cells: Iterable[tuple[Figure, Style]]) -> None:
        for offset, (figure, style) in enumerate(cells):
            self.write(row, column + offset, figure, style)

    def heads(self, row: int, heads: Sequence[tuple[str, float, Style]], column: int = 0) -> None:
        """Write the heads of columns, each with its width."""
        for offset, (head, width, style) in enumerate(heads, column):
            self.write(row, offset, head, style)
            self.sheet.set_column(offset, offset, width)

    def put(
        self, cells: Column, row: int, column: int, style: Style | None, across: bool = False
    ) -> None:
        """Stand a column's cells here. If they stand elsewhere already, these show those."""
        layout, length = self.layout, cells.grid.size
        if (column + length > MOST_COLUMNS) if across else (row + length > MOST_ROWS):
            cause = f"the rows of {cells.grid.name} are more than a sheet of a workbook can hold"
            raise refusal(None, cause, "Write an .html report, or check the vessel in parts.")
        if cells in layout.places:
            cells = layout.plan.add(cells.grid, cells.title, cells.cell, cells.figures)
        layout.places[cells] = Place(self, row, column, across, style)

    def colour(self, top: int, left: int, bottom: int, right: int, gaps: bool = False) -> None:
        """Colour the verdicts in a range, or the words that stand for gaps."""
        looks = {verdict_word(verdict): styles.VERDICT_COLOURS[verdict] for verdict in VERDICTS}
        looks = dict(zip(GAP_WORDS, styles.GAP_COLOURS, strict=True)) if gaps else looks
        for word, style in looks.items() if bottom >= top else ():
            rule = {"type": "cell", "criteria": "==", "value": f'"{word}"'}
            rule["format"] = self.layout.format(style, conditional=True)
            self.sheet.conditional_format(top, left, bottom, right, rule)

    def banner(self, title: str, verdict: Column, label: str, column: int) -> None:
        """Write the top line: what the page is, and a verdict that stays in sight."""
        self.sheet.set_row(0, 26)
        self.write(0, 0, title, styles.BANNER)
        self.write(
            0, column, label, {"align": "right", "valign": "vcenter", "font_color": styles.GREY}
        )
        self.put(verdict, 0, column + 1, styles.BIG_VERDICT | {"font_size": 11})
        self.colour(0, column + 1, 0, column + 1)


class Place(NamedTuple):
    page: Page
    row: int
    column: int
    across: bool
    style: Style | None

    def cell(self, index: int) -> tuple[int, int]:
        return (self.row, self.column + index) if self.across else (self.row + index, self.column)


class Layout:
    def __init__(self, book: Any, plan: Plan) -> None:
        self.book, self.plan = book, plan
        self.places: dict[Column, Place] = {}
        self._formats: dict[object, Any] = {}
        self._names = {"history"}  # Excel keeps this one for itself
        self._addresses: dict[Column, list[str]] = {}

    def format(self, style: Style | None, conditional: bool = False) -> Any:
        if style is None:
            return None
        if (key := (conditional, *style.items())) not in self._formats:
            self._formats[key] = self.book.add_format(style)
        return self._formats[key]

    def page(self, name: str, colour: str = "", ending: str = "") -> Page:
        """Return a new sheet, named as nearly as the limits on names allow."""
        name, ending = (re.sub(r"[^A-Za-z0-9 _.-]", "_", text) for text in (name, ending[:16]))
        tail, count = ending, 1
        while (full := name[: LONGEST_SHEET_NAME - len(tail)] + tail).lower() in self._names:
            tail, count = f"{ending} {count + 1}", count + 1
        self._names.add(full.lower())
        sheet = self.book.add_worksheet(full)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.5, 0.5, 0.5, 0.7)
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&RPage &P of &N")
        sheet.ignore_errors(
            dict.fromkeys(
                ["number_stored_as_text", "formula_differs", "empty_cell_reference"],
                "A1:XFD1048576",
            )
        )
        # Against slips, not people: it has no password.
        sheet.protect("", _STILL_ALLOWED)
        if colour:
            sheet.set_tab_color(colour)
        return Page(self, sheet)

    def _prefix(self, column: Column, seen_from: Page | None) -> str:
        page = self.places[column].page
        return "" if page is seen_from else f"'{page.name}'!"

    def _cells(self, column: Column) -> list[str]:
        if column not in self._addresses:
            spots = map(self.places[column].cell, range(column.grid.size))
            self._addresses[column] = [f"{xl_col_to_name(x)}{y + 1}" for y, x in spots]
        return self._addresses[column]

    def range_of(self, column: Column, seen_from: Page | None = None) -> str:
        cells = self._cells(column)
        ends = (re.sub("([A-Z]+)", r"$\1$", cell) for cell in (cells[0], cells[-1]))
        return self._prefix(column, seen_from) + ":".join(ends)

    def _resolved(self, number: str, which: str, grid: Grid, page: Page) -> Iterable[str]:
        """Return what a token stands for on each row of a grid."""
        if not number:
            return [str(row + 1) for row in grid.rows_on(int(which))]
        named = self.plan.columns[int(number)]
        if which in (ONLY, WHOLE):
            whole = self.range_of(named, page)
            return repeat(whole if which == WHOLE else whole.rpartition(":")[0])
        cells = self._cells(named)
        if which == BLOCK:
            size = named.grid.axes[-1].size
            cells = [
                f"{a}:{b}" for a, b in zip(cells[::size], cells[size - 1 :: size], strict=True)
            ]
        elif which == SO_FAR:
            cells = [f"{cells[0]}:{cell}" for cell in cells]
        elif which != OWN and named.grid is not grid:
            cells = [cells[row] for row in grid.rows_on(int(which))]
        prefix = self._prefix(named, page)
        return [prefix + cell for cell in cells] if prefix else cells

    def write_cells(self) -> None:
        for column, place in self.places.items():
            page, size = place.page, column.grid.size
            if not column.formula:
                for index, figure in enumerate(column.figures or ()):
                    page.write(*place.cell(index), figure, place.style)
                continue
            pieces = TOKEN.split(column.formula)
            parts: list[Iterable[str]] = [repeat(f"={pieces[0]}", size)]
            for number, which, text in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
                parts += [self._resolved(number, which, column.grid, page), repeat(text)]
            look, figures = self.format(place.style), column.figures or [None] * size
            for index, texts in enumerate(zip(*parts, strict=False)):
                stored = _stored(figures[index])
                page.sheet.write_formula(*place.cell(index), "".join(texts), look, stored)


def _stored(figure: Figure) -> Figure:
    """Return a formula's stored result. A cell with none is worked out when the file is opened."""
    if isinstance(figure, str) and (figure.startswith("#") or printable(figure) != figure):
        return ""
    return "" if figure is None else figure
