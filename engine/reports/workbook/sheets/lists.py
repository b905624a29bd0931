"""The sheets that are plain lists: checks, fixed figures, tables, an audit, and the working."""

from collections import defaultdict
from collections.abc import Sequence

from ....basics.verdicts import Verdict
from ....results.words import verdict_word
from ....rulebook.nodes import describe
from ....tools.audit import Audit, AuditedFigure, Status
from ....tools.audit.text import SIDE_WORDS, summary_words
from ..formulas.plan import Column, Figure, Grid
from ..formulas.verdict_notes import Standing
from ..formulas.verdicts import Judged
from . import styles
from .layout import MOST_COLUMNS, Layout, Page
from .styles import HEAD, HEAD_CENTRED, HEAD_RIGHT, LINE, Style

_INDENTED = HEAD | styles.INDENT


def start_list(page: Page, heads: Sequence[tuple[str, float, Style]], rows: int) -> None:
    page.heads(1, heads)
    page.sheet.freeze_panes(2, 0)
    page.sheet.repeat_rows(1)
    page.sheet.autofilter(1, 0, 1 + rows, len(heads) - 1)


def fill_checks(page: Page, books: Sequence[Judged], verdict: Standing) -> None:
    row = 2
    for judged in books:
        for decided in judged.checks:
            page.put(decided.verdicts, row, 3, styles.VERDICT)
            page.put(decided.remarks, row, 10, styles.UNIT)
            if sides := decided.sides:
                actual = page.put(sides.actual, row, 4, styles.FIGURE)
                page.put(sides.sign, row, 5, LINE | {"align": "center"})
                page.tell_apart(actual, page.put(sides.required, row, 6, styles.FIGURE))
                page.put(sides.utilisation, row, 8, styles.RATIO)
            clause = ", ".join(dict.fromkeys(a.citation.clause for a in decided.check.body.arms))
            for result in decided.results:
                names = [judged.book.model.id, result.subject, result.title or result.name]
                page.write_row(row, 0, [(name, styles.TEXT) for name in names])
                page.write_row(row, 4, [(None, LINE)] * 5)
                page.write(row, 7, result.unit, styles.UNIT)
                page.write(row, 9, clause, styles.TEXT | styles.INDENT)
                why = [", ".join(result.missing), *result.causes, *result.unconfirmed]
                issued = ": ".join(
                    filter(None, [verdict_word(result.verdict), "; ".join(filter(None, why))])
                )
                page.write(row, 11, issued, styles.ASIDE)
                row += 1
    heads = [("Rulebook", 19, HEAD), ("Subject", 28, HEAD), ("Check", 38, HEAD)]
    heads += [("Verdict", 15, HEAD_CENTRED), ("Actual", 13, HEAD_CENTRED), ("", 4, HEAD)]
    heads += [("Required", 13, HEAD_CENTRED), ("Unit", 9, _INDENTED), ("Utilisation", 13, HEAD)]
    heads += [("Clause", 16, _INDENTED), ("Remark", 50, _INDENTED), ("As issued", 50, HEAD)]
    start_list(page, heads, row - 2)
    page.colour(2, 3, row - 1, 3)
    page.banner("Every check", verdict, "All rulebooks:", 2)


def fixed_page(layout: Layout, books: Sequence[Judged]) -> list[tuple[Page, str]]:
    found = [(each.book.model.id, fixed) for each in books for fixed in each.book.fixed.values()]
    if not found:
        return []
    page, row = layout.page("Fixed", styles.GREY), 2
    for rulebook, fixed in found:
        page.put(fixed.figures, row, 4, styles.FIGURE | styles.FIXED)
        page.put(fixed.status, row, 6, styles.TEXT)
        grid = fixed.figures.grid
        for place, (name, bound) in enumerate(zip(grid.ids, fixed.bounds, strict=True)):
            names = [rulebook, f"{grid.name}/{name}" if grid.axes else name, fixed.entry]
            page.write_row(row, 0, [(text, styles.TEXT) for text in names])
            page.write(row, 3, describe(fixed.node), styles.CODE)
            page.write(row, 5, bound, styles.UNIT)
            rests_on = "as above" if place else ", ".join(fixed.rests_on)
            page.write(row, 7, rests_on, styles.ASIDE | {"font_size": 8})
            row += 1
    heads = [("Rulebook", 19, HEAD), ("Subject", 26, HEAD), ("In", 20, HEAD), ("Part", 40, HEAD)]
    heads += [("As issued", 13, HEAD), ("Bound", 12, _INDENTED), ("Now", 36, HEAD)]
    start_list(page, [*heads, ("Rests on", 100, HEAD)], row - 2)
    stale = {"type": "text", "criteria": "begins with", "value": "unknown"}
    stale["format"] = layout.format(styles.GAP_COLOURS[-1], conditional=True)
    page.sheet.conditional_format(2, 6, row - 1, 6, stale)
    title = "Fixed figures: hullrules worked these out, and they hold only while their inputs stand"
    page.write(0, 0, title, styles.BANNER)
    return [(page, "The figures that a spreadsheet cannot work out, and whether they still hold")]


def tables_page(layout: Layout, books: Sequence[Judged]) -> list[tuple[Page, str]]:
    found = [(each.book.model.id, t) for each in books for t in each.book.listings.values()]
    if not found:
        return []
    page, row = layout.page("Tables", styles.GREY), 0
    page.sheet.set_column(0, 7, 22)
    page.sheet.set_portrait()
    for rulebook, listing in found:
        table = listing.table
        page.write(
            row, 0, f"{table.name}: {table.title}" if table.title else table.name, styles.BANNER
        )
        how = {"points": "linear between rows", "bands": "in bands"}.get(table.form, "")
        about = [rulebook, table.citation.clause, table.citation.grade, table.unit, how]
        about += ["held beyond its ends"] * table.hold
        page.write(row + 1, 0, ", ".join(filter(None, about)), {"font_color": styles.GREY})
        for place, column in enumerate(filter(None, [listing.stops, *listing.keys, listing.cells])):
            page.write(row + 2, place, column.title, HEAD_RIGHT)
            page.put(column, row + 3, place, styles.RIGHT)
        row += len(table.cells) + 4
    return [(page, "The rulebooks' lookup tables")]


def _shown(figure: Figure) -> Figure:
    return verdict_word(figure) if isinstance(figure, Verdict) else figure


def _remark(figure: AuditedFigure) -> str:
    remarks = [figure.unchecked, SIDE_WORDS[figure.side] if figure.side else ""]
    remarks += [figure.cause.text] if figure.cause else []
    remarks += ["agrees only through coarse rounding"] * figure.coarse
    remarks += [f"follows {', '.join(figure.follows)}"] * bool(figure.follows)
    return "; ".join(filter(None, remarks))


def audit_page(layout: Layout, audit: Audit | None) -> list[tuple[Page, str]]:
    if audit is None:
        return []
    page = layout.page("Audit", styles.GREY)
    page.write(0, 0, f"{audit.claims.name}, as issued: {summary_words(audit)}", styles.BANNER)
    looks = dict(zip(Status, (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS), strict=True))
    ranked = sorted(audit.figures, key=lambda f: (list(Status).index(f.status), not f.is_mistake))
    for row, figure in enumerate(ranked, 2):
        names = [figure.rulebook, figure.subject, figure.name]
        cells: list[tuple[Figure, Style]] = [(name, styles.TEXT) for name in names]
        cells += [
            (str(figure.status), styles.VERDICT | styles.VERDICT_COLOURS[looks[figure.status]])
        ]
        cells += [(_shown(each), styles.RIGHT) for each in (figure.claimed, figure.computed)]
        cells += [(figure.unit, styles.UNIT), (figure.clause, styles.TEXT)]
        page.write_row(
            row, 0, [*cells, (_remark(figure), styles.TEXT), (figure.origin, styles.ASIDE)]
        )
    heads = [("Rulebook", 19, HEAD), ("Subject", 22, HEAD), ("Name", 20, HEAD)]
    heads += [("Status", 12, HEAD_CENTRED), ("Claimed", 13, HEAD), ("By the rule", 13, HEAD)]
    heads += [
        ("Unit", 9, _INDENTED),
        ("Clause", 14, HEAD),
        ("Remark", 70, HEAD),
        ("From", 22, HEAD),
    ]
    start_list(page, heads, len(ranked))
    return [(page, "The claimed figures against the rule's, own mistakes first; it is not live")]


def working_pages(layout: Layout) -> None:
    """Stand every column that has no place yet on a hidden sheet, one sheet for each grid."""
    by_grid: dict[Grid | None, list[Column]] = defaultdict(list)
    for column in layout.plan.columns:
        grid = column.grid
        if column not in layout.places and grid.size:
            by_grid[grid if grid.name else None].append(column)
    for rows, columns in by_grid.items():
        for start in range(0, len(columns), MOST_COLUMNS - 1):
            page = layout.page(f"_{rows.name if rows else 'lists'}")
            page.sheet.hide()
            single = rows is layout.plan.vessel
            page.set_widths(
                0, 1 if single else min(len(columns), MOST_COLUMNS - 1), 50 if single else 16
            )
            page.sheet.freeze_panes(int(not single), 1)
            for row, name in enumerate(rows.ids if rows and not single else (), 1):
                page.write(row, 0, name)
            for place, column in enumerate(columns[start : start + MOST_COLUMNS - 1], 1):
                page.write(*((place, 0) if single else (0, place)), column.title, styles.SUBHEAD)
                page.put(column, *((place, 1) if single else (1, place)), None)
