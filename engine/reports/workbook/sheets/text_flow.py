"""A sheet that is written like a page of text, line after line."""

from ..formulas.plan import Column
from . import styles
from .layout import Sheet
from .styles import Style

_WIDTHS = (34, 44, 16, 15, 9, 12)
LAST_COLUMN = len(_WIDTHS) - 1


class TextFlow:
    """Each method writes on `row`. Those that write text then move to the next row."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, 0
        for column, width in enumerate(_WIDTHS):
            sheet.set_widths(column, column, width)
        sheet.worksheet.set_portrait()

    def prose(self, text: str, style: Style = styles.PROSE, label: str = "") -> None:
        sheet, first = self.sheet, int(bool(label))
        sheet.merged(self.row, first, LAST_COLUMN, " ".join(text.split()), style)
        if label:
            sheet.write(self.row, 0, label, styles.NAME)
        self.row += 1

    def heading(self, text: str) -> None:
        self.sheet.worksheet.set_row(self.row, 32)
        style = styles.HEADING | {"font_size": 12}
        self.sheet.write_row(self.row, 0, [(text, style), *[(None, style)] * LAST_COLUMN])
        self.row += 1

    def live(self, cells: Column, column: int, style: Style) -> None:
        self.sheet.put(cells, self.row, column, style)

    def live_across(self, cells: Column, first: int, style: Style) -> None:
        self.sheet.merged(self.row, first, LAST_COLUMN, "", style)
        self.live(cells, first, style)
