"""Telling which kind of fleet a source is."""

from collections.abc import Sequence
from pathlib import Path

from ...basics.errors import Place, refusal
from ...inputs.fleet.sources import Source, has_vessels_table
from ...inputs.fleet.tables import Dialect
from ...inputs.fleet.vessel_files import DOCUMENT_SUFFIXES
from ...results.job import RulebookLike, load_rulebooks
from .file_fleet import FileFleet
from .table_fleet import TableFleet

Fleet = TableFleet | FileFleet


def open_fleet(
    source: Source, rulebooks: Sequence[RulebookLike], dialect: Dialect, allow: Sequence[Path] = ()
) -> Fleet:
    books, place = load_rulebooks(rulebooks), None
    if isinstance(source, Path):
        place = Place(str(source))
        if not source.exists():
            raise refusal(place, "there is no such file or folder", "Check the name.")
        if (
            not has_vessels_table(source)
            if source.is_dir()
            else source.suffix.lower() in DOCUMENT_SUFFIXES
        ):
            if dialect != Dialect():
                cause = "--ignore-column and --decimal are for tables, but these are vessel files"
                raise refusal(place, cause, "Write `ignore` or `decimal` in the files.")
            return FileFleet(source, books, allow)
    if not books:
        fix = "Give one with --rulebook; `hullrules rulebooks` lists them."
        raise refusal(place, "tables do not say which rulebooks apply", fix)
    return TableFleet(source, books, dialect)
