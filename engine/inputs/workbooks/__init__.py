"""Workbooks to grids.

The sheets are streamed here and not by a library, because we need what libraries drop: error
cells, formulas without a value, and the digits shown. The limits on size must also apply before
the memory is used.
"""

from ...basics.errors import Place, refusal
from ..size_budget import SizeBudget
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
