"""Workbooks to grids.

The sheets are streamed here, not through a library, because we need what those hide: error cells,
formulas without a value and the digits shown, and limits that hold before memory is spent.
"""

from ...basics.errors import Place, refusal
from ..diagnostics import SizeBudget
from ..text.grids import Grid
from .archive import Archive
from .ods import ods_grids
from .xlsx import xlsx_grids


def workbook_grids(data: bytes, file: str, budget: SizeBudget) -> list[Grid]:
    """Return a grid for each sheet of an .xlsx or .ods file."""
    archive = Archive(data, file, budget)
    grids = ods_grids(archive) if archive.has("content.xml") else xlsx_grids(archive)
    if not grids:
        raise refusal(Place(file), "the workbook has no sheets", "Check that it was saved.")
    return grids
