"""Writes DataFrames as CSV, JSON Lines, Parquet and workbooks."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import polars as pl

from ...basics.errors import Place, refusal

CSV, JSON_LINES, PARQUET, WORKBOOK = "csv", "jsonl", "parquet", "xlsx"
SHEET_ROWS = 1_048_575  # under the header
_FORMATS = {".csv": CSV, ".jsonl": JSON_LINES, ".ndjson": JSON_LINES}
_FORMATS |= {".parquet": PARQUET, ".xlsx": WORKBOOK}
# The start of a formula. Text that looks escaped is escaped again, so that escaping can be undone.
_FORMULA_START = r"\A['\s]*[=+\-@]"
_COLUMN_WIDTHS = {"vessel": 18, "rulebook": 24, "subject": 22, "check": 24, "missing": 40}


def format_of(path: Path) -> str:
    if (found := _FORMATS.get(path.suffix.lower())) is None:
        fix = "End its name with .csv, .parquet, .jsonl or .xlsx."
        raise refusal(Place(str(path)), "the name does not say what kind of file to write", fix)
    return found


def append_text(frame: pl.DataFrame, path: Path, kind: str) -> None:
    with path.open("ab") as file:
        if kind == JSON_LINES:
            frame.write_ndjson(file)
        else:
            _escaped(frame).write_csv(file, include_header=not file.tell())


def _escaped(frame: pl.DataFrame) -> pl.DataFrame:
    """Put an apostrophe before any text that could run as a formula in a spreadsheet."""
    names = [name for name, dtype in frame.schema.items() if dtype in (pl.String, pl.Categorical)]
    # Most texts repeat in runs, so one cell of each run is enough to find the columns to change.
    starts = (pl.col(name).rle().struct.field("value").cast(pl.String) for name in names)
    risky = frame.select(
        start.str.contains(_FORMULA_START).any().alias(n)
        for n, start in zip(names, starts, strict=True)
    )
    return frame.with_columns(
        pl.col(name).cast(pl.String).str.replace(_FORMULA_START, "'$0")
        for name in names
        if risky[name].item()
    )


def write_table(frame: pl.DataFrame, path: Path, kind: str, title: str) -> None:
    if kind == PARQUET:
        frame.write_parquet(path)
    elif kind == WORKBOOK:
        write_workbook([frame], frame.columns, path, title)
    else:
        append_text(frame, path, kind)


def write_workbook(
    frames: Iterable[pl.DataFrame], columns: Sequence[str], path: Path, title: str
) -> None:
    import xlsxwriter

    options = {"constant_memory": True, "use_zip64": True, "tmpdir": str(path.parent)}
    workbook = xlsxwriter.Workbook(path, options)
    sheet, bold = workbook.add_worksheet(title), workbook.add_format({"bold": True})
    for column, name in enumerate(columns):
        sheet.set_column(column, column, _COLUMN_WIDTHS.get(name, 14))
        sheet.write_string(0, column, name, bold)
    # By type, and never through `write`, which would make formulas and links of users' text.
    writers = {str: sheet.write_string, bool: sheet.write_boolean}
    row = 0
    for frame in frames:
        for cells in frame.iter_rows():
            row += 1
            for column, cell in enumerate(cells):
                if cell is not None and cell != "":
                    writers.get(type(cell), sheet.write_number)(row, column, cell)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, row, len(columns) - 1)
    try:
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
