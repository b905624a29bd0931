"""The sheets that people fill in: one for the vessel, and one for each table that has rows."""

from collections import defaultdict
from collections.abc import Sequence

from xlsxwriter.utility import xl_rowcol_to_cell

from ....basics.text import printable
from ....language.printer import show_constant
from ..formulas.inputs import FLAG_WORDS, Entry, Inputs, is_possible
from ..formulas.plan import Column, Grid
from ..formulas.terms import LONG, numeral
from ..formulas.verdict_notes import Standing
from ..formulas.verdicts import Judged, worst_of, worst_word
from . import styles
from .layout import Layout, Page

_LONGEST_MESSAGE = 255
_CHANGED = styles.LINE | {"font_color": "#B35C00", "bold": True} | styles.INDENT


def input_pages(
    layout: Layout, inputs: Inputs, books: Sequence[Judged], verdict: Standing
) -> list[tuple[Page, str]]:
    by_grid: dict[Grid, list[Entry]] = defaultdict(list, {layout.plan.vessel: []})
    for entry in inputs.entries.values():
        if entry.cells.grid.size:
            by_grid[entry.cells.grid].append(entry)
    pages = []
    for grid, entries in by_grid.items():
        if not entries:
            continue
        entries.sort(key=lambda entry: all(cell is None for cell in entry.cells.figures or ()))
        page = layout.page(grid.name, styles.AMBER)
        if grid.axes:
            _table(page, entries, inputs.ids(grid), books)
        else:
            _particulars(page, entries)
        page.banner(f"Inputs: {grid.name}", verdict, "All rulebooks:", 3 if grid.axes else 1)
        pages.append((page, f"Inputs: {grid.name}"))
    return pages


def add_validations(layout: Layout, inputs: Inputs) -> None:
    """Give choices their drop-down lists, and have numbers checked as they are typed."""
    for entry in inputs.entries.values():
        field, size = entry.field, entry.cells.grid.size
        if not size or not (entry.options or field.is_numeric):
            continue
        place = layout.places[entry.cells]
        if entry.options:
            rule = {"validate": "list", "source": f"={layout.range_of(entry.options)}"}
        else:
            cell = xl_rowcol_to_cell(place.row, place.column)
            limits = {"at least": field.minimum, "above": field.above, "at most": field.maximum}
            words = ["Type a whole number" if field.type == "integer" else "Type a number"]
            words += [f"in {field.unit}"] * bool(field.unit)
            words += [f"{word} {numeral(x)}" for word, x in limits.items() if x is not None]
            rule = {
                "validate": "custom",
                "value": f"=IF(ISNUMBER({cell}),{is_possible(field, cell)},FALSE)",
                "error_message": printable(", ".join(words))[: _LONGEST_MESSAGE - 1] + ".",
            }
        place.page.sheet.data_validation(*place.cell(0), *place.cell(size - 1), rule)


def _style(entry: Entry) -> styles.Style:
    return styles.INPUT if entry.field.is_numeric else styles.INPUT_TEXT


def _if_empty(entry: Entry) -> str:
    defaults = []
    for reader in entry.readers:
        if isinstance(default := reader.default, float):
            defaults.append(show_constant(default / reader.factor))
        elif default is not None:
            defaults.append(FLAG_WORDS[not default] if isinstance(default, bool) else default)
    return " or ".join(dict.fromkeys(defaults))


def _if_given(entry: Entry) -> str:
    return "if given, it follows no other input" * any(each.overrides for each in entry.readers)


def _particulars(page: Page, entries: Sequence[Entry]) -> None:
    heads = [("Name", 30), ("Meaning", 52), ("Value", 18), ("Unit", 10), ("Changed", 18)]
    heads += [("Default if empty", 18), ("Notes", 70)]
    looks = dict.fromkeys(["Unit", "Changed"], styles.HEAD | styles.INDENT)
    looks["Value"] = styles.HEAD_RIGHT
    page.heads(1, [(head, width, looks.get(head, styles.HEAD)) for head, width in heads])
    for row, entry in enumerate(entries, 2):
        field, issued = entry.field, entry.issued.cell
        page.write_row(row, 0, [(field.name, styles.NAME), (field.title, styles.TEXT)])
        page.put(entry.cells, row, 2, _style(entry))
        page.write(row, 3, field.unit, styles.UNIT)
        was = f'IF({entry.changed.cell}>0,"was "&IF(ISBLANK({issued}),"empty",{issued}),"")'
        page.put(page.layout.plan.add(entry.cells.grid, "", was), row, 4, _CHANGED)
        about = f"({text})" if (text := _if_given(entry)) else ""
        notes = [_if_empty(entry), " ".join([*field.description.split(), about]).strip()]
        page.write_row(row, 5, [(note, styles.ASIDE) for note in notes])
    page.sheet.freeze_panes(2, 1)
    page.sheet.repeat_rows(1)


def _table(page: Page, entries: Sequence[Entry], ids: Column, books: Sequence[Judged]) -> None:
    plan, grid, top = page.layout.plan, ids.grid, 4
    width = min(40, max(12, *(len(name) + 2 for name in grid.ids)))
    page.heads(1, [("id", width, styles.HEAD), ("Verdict", 14, styles.HEAD_CENTRED)])
    page.heads(1, [("Changed", 10, styles.HEAD)], 2)
    for row, words in enumerate(
        [["", "The worst of its checks", ""], ["Unit; default", "", ""]], 2
    ):
        page.write_row(row, 0, [(word, styles.SUBHEAD) for word in words])
    page.put(ids, top, 0, styles.NAME)
    checks = [(each.book, c) for each in books for c in each.checks if c.verdicts.grid is grid]
    if checks:
        book, first = checks[0]
        at = book.site(first.check.table, first.check.citation)
        formula = worst_of((check.verdicts.cell for _, check in checks), at)
        rows = zip(*(check.results for _, check in checks), strict=True)
        stored = [worst_word(result.verdict for result in row) for row in rows]
        page.put(plan.add(grid, "", formula, stored), top, 1, styles.VERDICT)
        page.colour(top, 1, top + grid.size - 1, 1)
    else:
        page.sheet.set_column(1, 1, 14, None, {"hidden": True})
    changed = total(grid, [entry.changed.cell for entry in entries], page.layout)
    page.put(plan.add(grid, "", f'IF({changed}>0,"changed","")'), top, 2, _CHANGED)
    for column, entry in enumerate(entries, 3):
        field, default = entry.field, _if_empty(entry)
        texts = [field.name, *field.choices]
        page.heads(
            1, [(field.name, max(15, *(len(t) + 3 for t in texts)), styles.HEAD_RIGHT)], column
        )
        about = "; ".join(
            filter(None, [field.unit, default and f"default {default}", _if_given(entry)])
        )
        for row, text in enumerate([field.title, about], 2):
            page.write(row, column, text, styles.SUBHEAD | {"align": "right", "indent": 1})
        page.put(entry.cells, top, column, _style(entry))
    page.sheet.freeze_panes(top, 2)
    page.sheet.repeat_rows(1, top - 1)
    page.sheet.repeat_columns(0, 1)
    page.sheet.fit_to_pages(len(entries) // 14 + 1, 0)


def total(grid: Grid, cells: Sequence[str], layout: Layout) -> str:
    """Return the sum of any number of cells or ranges."""
    step, found = LONG // 50, "0"
    for start in range(0, len(cells), step):
        formula = f"SUM({found},{','.join(cells[start : start + step])})"
        found = layout.plan.helper(grid, "inputs that are changed", formula).cell
    return found
