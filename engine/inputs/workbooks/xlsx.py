"""The sheets of an .xlsx workbook (Office Open XML)."""

import posixpath
import re
from functools import lru_cache
from typing import NamedTuple

from ..text.delimited import trimmed
from ..text.grids import Grid
from .archive import Archive, Attributes
from .number_formats import BUILT_IN, NumberFormat
from .sheets import NO_STORED_VALUE, Sheet, error_cell

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_DIGITS = "0123456789"


def xlsx_grids(archive: Archive) -> list[Grid]:
    main_parts = [path for kind, path in _related(archive, "").values() if kind == "officeDocument"]
    if not main_parts:
        raise archive.damaged()
    related = _related(archive, main_parts[0])
    by_kind = dict(related.values())
    sheets: list[Attributes] = []
    uncalculated = False

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal uncalculated
        if tag == "sheet":
            sheets.append({key.rpartition(":")[2]: value for key, value in attributes.items()})
        elif tag == "calcPr":
            uncalculated = attributes.get("fullCalcOnLoad") in ("1", "true")

    archive.parse(main_parts[0], start)
    strings = (
        _shared_strings(archive, by_kind["sharedStrings"]) if "sharedStrings" in by_kind else []
    )
    styles = _styles(archive, by_kind["styles"]) if "styles" in by_kind else {}
    grids = []
    for listed in sheets:
        kind, path = related.get(listed.get("id", ""), ("worksheet", ""))
        if kind == "worksheet":
            hidden = listed.get("state", "visible") != "visible"
            sheet = Sheet(archive.file, listed.get("name", ""), hidden, archive.budget)
            cells = _Cells(sheet, strings, styles, uncalculated)
            archive.parse(path, cells.start, cells.end, cells.text.add)
            grids.append(sheet.grid())
    return grids


def _related(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """Return the kind and the path of each part that one refers to, by its id."""
    folder, name = posixpath.split(part)
    related = {}

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "Relationship":
            path = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
            related[attributes["Id"]] = attributes["Type"].rpartition("/")[2], path

    archive.parse(posixpath.join(folder, "_rels", f"{name}.rels"), start)
    return related


class _Text:
    """Collects the text of `t` and `v` elements, without the phonetic guides."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._wanted = self._phonetic = self._struck = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.track(tag, True)
        self._struck = self._struck or _is_strike_tag(tag, attributes)

    def track(self, tag: str, opens: bool) -> None:
        if tag == "rPh":
            self._phonetic = opens
        self._wanted = opens and tag in ("t", "v") and not self._phonetic

    def add(self, text: str) -> None:
        if self._wanted:
            self._pieces.append(text)

    def take(self) -> tuple[str, bool]:
        """Return the text, and whether any part of it is struck through."""
        struck, self._struck = self._struck, False
        text = "".join(self._pieces)
        self._pieces.clear()
        if "_x" in text:
            text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
            text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        return trimmed(text), struck


def _is_strike_tag(tag: str, attributes: Attributes) -> bool:
    return tag == "strike" and attributes.get("val") not in ("0", "false")


def _shared_strings(archive: Archive, path: str) -> list[tuple[str, bool]]:
    strings: list[tuple[str, bool]] = []
    text = _Text()

    def end(tag: str) -> None:
        text.track(tag, False)
        if tag == "si":
            strings.append(text.take())

    archive.parse(path, text.start, end, text.add)
    return strings


class _Style(NamedTuple):
    number_format: NumberFormat
    struck: bool = False


def _styles(archive: Archive, path: str) -> dict[str, _Style]:
    """Return each cell style, by its index."""
    by_id = {number: NumberFormat.read(code) for number, code in BUILT_IN.items()}
    styles: dict[str, _Style] = {}
    fonts: list[bool] = []  # whether each is struck through
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif tag == "numFmt" and section == "numFmts":
            by_id[int(attributes["numFmtId"])] = NumberFormat.read(attributes["formatCode"])
        elif tag == "xf" and section == "cellXfs":
            font = int(attributes.get("fontId", 0))
            number_format = by_id.get(int(attributes.get("numFmtId", 0)), _GENERAL)
            styles[str(len(styles))] = _Style(number_format, any(fonts[font : font + 1]))
        elif tag == "font" and section == "fonts":
            fonts.append(False)
        elif section == "fonts" and fonts and _is_strike_tag(tag, attributes):
            fonts[-1] = True

    archive.parse(path, start)
    return styles


_GENERAL = NumberFormat()
_PLAIN = _Style(_GENERAL)


@lru_cache(maxsize=2048)
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**at for at, letter in enumerate(letters[::-1]))


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip(_DIGITS)
    return int(address[len(letters) :][:9]), _column_number(letters)


class _Cells:
    """XML handlers that put the cells of one worksheet into a `Sheet`."""

    def __init__(
        self,
        sheet: Sheet,
        strings: list[tuple[str, bool]],
        styles: dict[str, _Style],
        uncalculated: bool,
    ) -> None:
        self.text = _Text()
        self._sheet, self._strings, self._styles = sheet, strings, styles
        self._uncalculated = uncalculated
        self._row = self._column = 0
        self._cell: Attributes = {}
        self._has_formula = self._has_value = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.text.start(tag, attributes)
        if tag == "c":
            self._cell, self._has_formula, self._has_value = attributes, False, False
            self._column += 1
            if "r" in attributes:
                self._row, self._column = _position(attributes["r"])
        elif tag in ("v", "is"):
            self._has_value = True
        elif tag == "f":
            self._has_formula = True
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", str(self._row + 1))[:9]), 0
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self._sheet.merge(*_position(first), *_position(last or first))

    def end(self, tag: str) -> None:
        self.text.track(tag, False)
        if tag == "c":
            stored, struck = self.text.take()
            style = self._styles.get(self._cell.get("s", "0"), _PLAIN)
            if stored and self._cell.get("t") == "s":
                stored, struck = self._strings[int(stored)]
            if cell := self._value(stored, style.number_format):
                self._sheet.put(self._row, self._column, cell, struck or style.struck)

    def _value(self, stored: str, number_format: NumberFormat) -> str:
        kind = self._cell.get("t", "n")
        # A program that cannot calculate stores nothing or 0, and asks for calculation on opening.
        if self._has_formula and (
            not self._has_value
            or (kind == "n" and not stored)
            or (self._uncalculated and stored in ("", "0"))
        ):
            return NO_STORED_VALUE
        if kind == "e":
            return error_cell(stored)
        if not stored:
            return ""
        if kind == "b":
            return "true" if stored in ("1", "true") else "false"
        if kind == "n":
            return number_format.cell(stored)
        return stored
