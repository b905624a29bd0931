"""The sheets of an .ods workbook (OpenDocument)."""

import re
from bisect import bisect_right

from ...basics.errors import HullrulesError
from ...basics.figures import plain_number
from ..text.delimited import trimmed
from ..text.grids import Grid
from ..text.numerals import DECIMAL_COMMA, DECIMAL_POINT, plain_digits, split_quantity
from .archive import Archive, Attributes
from .sheets import NO_STORED_VALUE, Sheet, error_cell, number_cell

_CELL_TAGS = ("table-cell", "covered-table-cell")
_NOT_CONTENT = ("annotation", "shapes", "frame", "custom-shape", "dde-links")
_STRIKE = ("style:text-line-through-style", "style:text-line-through-type")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:[0-9]+")


def ods_grids(archive: Archive) -> list[Grid]:
    styles = _Styles()
    if archive.has("styles.xml"):
        archive.parse("styles.xml", styles.start)
    content = _Content(archive, styles)
    archive.parse("content.xml", content.start, content.end, content.add_text)
    return content.grids


def _repeat_count(attributes: Attributes, name: str) -> int:
    return max(1, int(attributes.get(f"table:number-{name}", "1")[:12]))


class _Styles:
    """The names of the styles that hide a sheet, and of those that strike text through."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.struck: set[str] = set()
        self._name = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("style", "default-style"):
            self._name = attributes.get("style:name", "")
            if attributes.get("style:parent-style-name") in self.struck:
                self.struck.add(self._name)
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self.hidden.add(self._name)
        elif tag == "text-properties" and (
            lines := set(filter(None, map(attributes.get, _STRIKE)))
        ):
            (self.struck.discard if lines == {"none"} else self.struck.add)(self._name)


class _Content:
    """XML handlers that build a grid for each sheet of `content.xml`."""

    def __init__(self, archive: Archive, styles: _Styles) -> None:
        self.grids: list[Grid] = []
        self._archive = archive
        self._sheet: Sheet | None = None
        self._styles = styles
        # A cell with no style of its own takes that of its row, or else that of its column.
        self._row_style: str | None = None
        self._column_styles: list[str | None] = []
        self._column_starts = [1]
        self._has_struck_part = False
        self._skipping = self._paragraphs = 0
        self._row = self._column = self._row_count = 1
        self._cell: Attributes = {}
        self._pieces: list[str] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._skipping or tag in _NOT_CONTENT:
            self._skipping += 1
        elif tag in _CELL_TAGS:
            self._cell, self._pieces, self._has_struck_part = attributes, [], False
        elif tag in ("p", "h"):
            self._paragraphs += 1
            self._pieces.append("\n")
        elif tag in ("s", "tab", "line-break"):
            self.add_text(" ")
        elif tag == "table-row":
            self._column, self._row_count = 1, _repeat_count(attributes, "rows-repeated")
            self._row_style = attributes.get("table:default-cell-style-name")
        elif tag == "table-column":
            self._column_styles.append(attributes.get("table:default-cell-style-name"))
            self._column_starts.append(
                self._column_starts[-1] + _repeat_count(attributes, "columns-repeated")
            )
        elif tag == "span":
            self._has_struck_part |= attributes.get("text:style-name") in self._styles.struck
        elif tag == "table":
            hidden = attributes.get("table:style-name") in self._styles.hidden
            name = attributes.get("table:name", "")
            self._sheet = Sheet(self._archive.file, name, hidden, self._archive.budget)
            self._row, self._column_styles, self._column_starts = 1, [], [1]
        else:
            self._styles.start(tag, attributes)

    def add_text(self, text: str) -> None:
        if self._paragraphs and not self._skipping:
            self._pieces.append(text)

    def end(self, tag: str) -> None:
        if self._skipping:
            self._skipping -= 1
        elif tag in ("p", "h"):
            self._paragraphs -= 1
        elif tag == "table-row":
            self._row += self._row_count
        elif tag == "table" and self._sheet is not None:
            self.grids.append(self._sheet.grid())
            self._sheet = None
        elif tag in _CELL_TAGS and self._sheet is not None:
            count = _repeat_count(self._cell, "columns-repeated")
            if tag == "table-cell" and (cell := self._value()):
                self._put(self._sheet, cell, count)
            self._column += count

    def _put(self, sheet: Sheet, cell: str, count: int) -> None:
        down, across = (
            _repeat_count(self._cell, "rows-spanned"),
            _repeat_count(self._cell, "columns-spanned"),
        )
        if down > 1 or across > 1:
            sheet.merge(self._row, self._column, self._row + down - 1, self._column + across - 1)
        sheet.check_room(self._row_count * count)
        for row in range(self._row, self._row + self._row_count):
            for column in range(self._column, self._column + count):
                sheet.put(row, column, cell, self._is_struck(column))

    def _is_struck(self, column: int) -> bool:
        at = bisect_right(self._column_starts, column) - 1
        of_column = self._column_styles[at] if at < len(self._column_styles) else None
        style = self._cell.get("table:style-name") or self._row_style or of_column
        return self._has_struck_part or style in self._styles.struck

    def _value(self) -> str:
        cell, shown = self._cell, trimmed("".join(self._pieces))
        kind, has_formula = cell.get("office:value-type"), "table:formula" in cell
        if cell.get("calcext:value-type") == "error" or (has_formula and _ERROR.fullmatch(shown)):
            return error_cell(shown)
        if kind in ("float", "percentage", "currency"):
            if "office:value" not in cell:
                return NO_STORED_VALUE if has_formula else shown
            stored, percent = cell["office:value"], kind == "percentage"
            digits = _shown_digits(shown, stored, percent)
            suffix = _suffix(shown, digits, stored) if kind == "float" else ""
            return number_cell(stored, digits, percent, suffix)
        if kind == "boolean":
            return cell.get("office:boolean-value", shown)
        if kind in ("date", "time"):
            return cell.get(f"office:{kind}-value", shown)
        if has_formula and kind is None and not self._pieces:
            return NO_STORED_VALUE
        return trimmed(cell.get("office:string-value", "")) or shown


def _suffix(shown: str, digits: str | None, stored: str) -> str:
    """Return the text after the digits, unless the format shows them in thousands."""
    parts = split_quantity(shown)
    is_scaled = digits is not None and abs(float(stored)) > 100 * abs(float(digits)) + 1
    return parts[2] if parts and not is_scaled else ""


def _shown_digits(shown: str, stored: str, percent: bool) -> str | None:
    """Return the digits shown, with a decimal point in any language of the workbook.

    The text is read with each separator, and the reading nearer to the stored value is used.
    """
    parts, number = split_quantity(shown), plain_number(stored)
    if parts is None or number is None:
        return None
    try:
        readings = [
            plain_digits(parts[1], separators) for separators in (DECIMAL_POINT, DECIMAL_COMMA)
        ]
    except HullrulesError:
        return None
    size = abs(number) * (100 if percent else 1)
    digits = min(readings, key=lambda reading: abs(float(reading) - size))
    return ("-" if number < 0 else "") + digits + ("%" if percent else "")
