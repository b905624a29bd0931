"""What the fuzzer calls. Any input must give a result or one of our own errors."""

import io
import math
import re
import tempfile
import zipfile
from contextlib import suppress
from functools import cache
from pathlib import Path

from hullrules.basics.errors import HullrulesError
from hullrules.basics.vocabulary import VESSEL, Vocabulary
from hullrules.basics.vocabulary_files import shared_vocabulary_texts, vocabulary_from_texts
from hullrules.inputs.diagnostics import Diagnostics
from hullrules.inputs.size_budget import SizeBudget
from hullrules.inputs.tables.cells import parse_cell
from hullrules.inputs.tables.columns import read_column
from hullrules.inputs.tables.reading import TableOptions, read_table
from hullrules.inputs.tables.table_detection import detect_table
from hullrules.inputs.tables.table_files import grids_of
from hullrules.inputs.text.grids import Grid
from hullrules.inputs.vessel.particulars import find_particulars, read_particulars
from hullrules.inputs.vessel.vessel_file import open_vessel, read_vessel
from hullrules.language.parser import FormulaError, parse
from hullrules.language.printer import to_text
from hullrules.rulebook.build import build_model
from hullrules.rulebook.bundle import Bundle, RulebookFiles

_CORE = tuple(file for file in shared_vocabulary_texts() if file[0].endswith("core.yaml"))
_PART = re.compile(rb"^@@ (\S{1,60})\n", re.MULTILINE)


def _vocabulary() -> Vocabulary:
    return vocabulary_from_texts(_CORE)


@cache
def _folder() -> tempfile.TemporaryDirectory[str]:
    folder = tempfile.TemporaryDirectory()
    Path(folder.name, "t.csv").write_text("id;b;heel;gz\nA;1,5;0;0\nB;2;10;0,2\n", encoding="utf-8")
    return folder


def formulas(data: bytes) -> None:
    try:
        tree = parse(data.decode("utf-8", "replace"))
    except FormulaError:
        return
    printed = to_text(tree)
    assert to_text(parse(printed)) == printed


def quantities(data: bytes) -> None:
    text, _, unit = data.decode("utf-8", "replace").partition("|")
    for name in ("panels.camber", "gz_curves.heel", "loads.free_surface_moment", "vessel.crew"):
        field = _vocabulary().find(*name.split("."))
        assert field is not None
        with suppress(HullrulesError):
            value = parse_cell(text, field, unit or None)
            assert value is None or (isinstance(value, float) and math.isfinite(value))


def _read_every_way(grid: Grid) -> None:
    tables = _vocabulary().tables
    detect_table(grid, Diagnostics())
    for name in (VESSEL, "panels", "gz_curves", "cross_curves"):
        if name == VESSEL:
            found = find_particulars(grid, Diagnostics())
            table = read_particulars(found, tables[name], Diagnostics(), TableOptions())
        else:
            table = read_table(grid, tables[name], Diagnostics())
        for field in tables[name].fields.values():
            if column := table.columns.get(field.name):
                assert len(read_column(column, field)[0].values) == table.row_count
                assert all(column.place(row).line for row in range(table.row_count))


def tables(data: bytes) -> None:
    with suppress(HullrulesError):
        for grid in grids_of(data, "table", Diagnostics(), SizeBudget()):
            _read_every_way(grid)


def workbooks(data: bytes) -> None:
    """The input is the unpacked parts, each after a line `@@ name`, so that changes reach them."""
    pieces = _PART.split(data)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in dict(zip(pieces[1::2], pieces[2::2], strict=True)).items():
            archive.writestr(name.hex() if b"\0" in name else name.decode("latin-1"), content)
    tables(packed.getvalue())


def vessels(data: bytes) -> None:
    path = Path(_folder().name, "vessel.json" if data.startswith(b"{") else "vessel.yaml")
    path.write_bytes(data)
    with suppress(HullrulesError):
        read_vessel(open_vessel(path), _vocabulary())


def rulebooks(data: bytes) -> None:
    files = (("book.yaml", data.decode("utf-8", "replace")),)
    with suppress(HullrulesError):
        build_model(Bundle((RulebookFiles(files, (), False),), _CORE))


TARGETS = {
    target.__name__: target
    for target in (formulas, quantities, tables, workbooks, vessels, rulebooks)
}
