"""A whole vessel as a workbook: a sheet of particulars, and a sheet for each table."""

import re
from collections.abc import Sequence

from ...basics import limits
from ...basics.errors import Place, suggest
from ...basics.text import quoted
from ...basics.vocabulary import VESSEL, Vocabulary
from ...basics.yaml_nodes import Text, YamlList, YamlMap
from ..diagnostics import Diagnostics
from ..tables.columns import TextTable
from ..tables.names import HeaderNames, folded, table_spellings
from ..tables.reading import TableOptions, read_table
from ..text.grids import Grid, Unreadable, printed
from .particulars import Particulars, find_particulars, read_particulars

_PARTICULARS = re.compile("vessel|(main|principal|vessel|ship|boat)?particulars")
HEADERS_OF_A_TABLE = 2  # a sheet with this many known headers is probably a misnamed table


def particulars_sheet(grids: Sequence[Grid], diagnostics: Diagnostics) -> Particulars | None:
    """Return the particulars: the sheet of that name, or else one that lists the rulebooks."""
    named = [grid for grid in grids if not grid.sheet or _PARTICULARS.fullmatch(folded(grid.sheet))]
    listing = (
        grid
        for grid in grids
        if any(
            folded(cell) == "rulebooks"
            for cells in grid.rows[: limits.TITLE_ROWS]
            for cell in cells[:3]
        )
    )
    grid = next(iter(named), None) or next(listing, None)
    return None if grid is None else find_particulars(grid, diagnostics)


def settings_document(
    particulars: Particulars | None, file: str, diagnostics: Diagnostics
) -> YamlMap:
    """Return the name, the rulebooks and the other settings as a vessel file would hold them."""
    document = YamlMap()
    document.place = Place(file)
    for key, item in particulars.settings.items() if particulars else ():
        text = printed(item.value)
        value: Text | YamlList = Text.at(text.lower() if key == "decimal" else text, item.place)
        if isinstance(item.value, Unreadable):
            diagnostics.refuse(item.place, item.value.cause, item.value.mend)
            continue
        if key == "rulebooks":
            names = (name.strip() for name in re.split(r"[,;\n]", text.strip("[]")))
            value = YamlList(Text.at(name, item.place) for name in names if name)
            value.place = item.place
        document[Text.at(key, item.label_place)] = value
    return document


def read_sheets(
    grids: Sequence[Grid],
    particulars: Particulars | None,
    vocabulary: Vocabulary,
    decimal: str,
    diagnostics: Diagnostics,
) -> dict[str, list[TextTable]]:
    options = TableOptions(decimal=decimal)
    spellings = table_spellings(vocabulary)
    tables = {}
    if particulars is not None:
        tables[VESSEL] = [
            read_particulars(particulars, vocabulary.tables[VESSEL], diagnostics, options)
        ]
    headers: list[HeaderNames] = []
    for grid in grids:
        if (
            not grid.rows
            or grid.sheet.startswith("#")
            or (particulars and grid is particulars.grid)
        ):
            continue
        if (name := spellings.find(grid.sheet)) is None:
            headers = headers or [
                HeaderNames(definition, ()) for definition in vocabulary.data_tables()
            ]
            _report_unknown(grid, headers, diagnostics)
        elif name in tables:
            diagnostics.refuse(grid.place(0), f"a second sheet gives {name}", "Keep one of them.")
        elif name == VESSEL:
            found = find_particulars(grid, diagnostics)
            tables[name] = [read_particulars(found, vocabulary.tables[name], diagnostics, options)]
        else:
            tables[name] = [read_table(grid, vocabulary.tables[name], diagnostics, options)]
    return tables


def _report_unknown(grid: Grid, tables: Sequence[HeaderNames], diagnostics: Diagnostics) -> None:
    """A sheet that looks like a table under another name is an error; any other is a warning."""
    cause = f"the sheet {quoted(grid.sheet)} does not have the name of a table"
    skip = "To leave it out, start its name with #."
    if near := suggest(grid.sheet, [names.definition.name for names in tables], " ").strip():
        diagnostics.refuse(grid.place(0), cause, f"{near} {skip}")
        return
    top = {cell for cells in grid.rows[:10] for cell in cells[:20] if cell}
    matches = {
        names.definition.name: sum(names.find(cell) is not None for cell in top) for names in tables
    }
    likely = max(matches, key=matches.__getitem__)
    if matches[likely] >= HEADERS_OF_A_TABLE:
        diagnostics.refuse(grid.place(0), cause, f"If it holds {likely}, give it that name. {skip}")
    else:
        diagnostics.warn(grid.place(0), f"{cause}, and is not read", skip)
