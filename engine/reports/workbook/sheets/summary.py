"""The first sheet, with the verdicts and how to use the rest; and what the verdicts rest on."""

from collections.abc import Iterator, Sequence

from ....basics.errors import Problem
from ....basics.text import printable
from ....basics.verdicts import Grade, Verdict
from ....inputs.confirmations import read_confirmations
from ....language.tree import walk
from ....results.model import RulebookResult
from ....results.result import Result
from ....results.words import DISCLAIMER, KIND_NOTES, grade_words, verdict_word
from ....rulebook import nodes
from ....rulebook.model import Curve
from ....tools.audit import Audit
from ....version import __version__
from ...document import cover
from ..formulas.inputs import Inputs
from ..formulas.plan import Column, Figure, Plan
from ..formulas.verdict_notes import Standing, standing
from ..formulas.verdicts import FAIL, INCOMPLETE, Decided, Judged
from . import styles
from .inputs import total
from .layout import Layout, Page
from .styles import HEAD, HEAD_CENTRED, HEAD_RIGHT, Style

_WIDTHS = (34, 44, 16, 15, 9, 12)
_LAST = len(_WIDTHS) - 1
_MOST_LISTED = 12
_GUIDE = {
    "Yellow cells": "Inputs, on the sheets with yellow tabs. Change one, and all that is worked out "
    "from it follows. Type bare numbers, in the unit shown.",
    "missing": "There is no figure: an input is empty, or the rule gives none here. An empty cell is "
    "never zero. A check that needs it is incomplete.",
    "fault": "An input cannot be read or is impossible, or a formula divides by zero or the like. "
    "Nothing stands in for it, and a check that needs it is incomplete.",
    "(fixed), unknown": "A spreadsheet cannot fit splines, find roots or run what-ifs, so hullrules "
    "worked those figures out. Once an input that one rests on is changed it reads unknown, and its "
    "checks are incomplete. Change the vessel file and write the report again to settle them.",
    "Doubts": "A figure that looks like a slip makes a pass incomplete, also if it is typed here. "
    "The sheet Doubts names it. Correct it, or confirm it in the vessel file and run check again.",
    "Locked cells": "The sheets are protected, with no password, so that no formula is typed over by "
    "a slip. Rows cannot be added here. Helper cells are on hidden sheets whose names start with _.",
}
_DO_NOT_FOLLOW = (
    "These are given, not computed, so they do not follow an edit of another input. Change them too"
)


class _Flow:
    """Writes down the first sheet, line after line."""

    def __init__(self, page: Page) -> None:
        self.page, self.row = page, 0
        for column, width in enumerate(_WIDTHS):
            page.set_widths(column, column, width)
        page.sheet.set_portrait()

    def prose(self, text: str, style: Style = styles.PROSE, label: str = "") -> None:
        page, first = self.page, int(bool(label))
        page.merged(self.row, first, _LAST, " ".join(text.split()), style)
        if label:
            page.write(self.row, 0, label, styles.NAME)
        self.row += 1

    def heading(self, text: str) -> None:
        self.page.sheet.set_row(self.row, 32)
        style = styles.HEADING | {"font_size": 12}
        self.page.write_row(self.row, 0, [(text, style), *[(None, style)] * _LAST])
        self.row += 1

    def live(self, cells: Column, column: int, style: Style) -> None:
        self.page.put(cells, self.row, column, style)

    def live_across(self, cells: Column, first: int, style: Style) -> None:
        self.page.merged(self.row, first, _LAST, "", style)
        self.live(cells, first, style)


def fill_summary(
    page: Page,
    result: Result,
    audit: Audit | None,
    books: Sequence[Judged],
    inputs: Inputs,
    verdict: Standing,
    contents: Sequence[tuple[Page, str]],
    digest: str,
) -> None:
    flow, plan = _Flow(page), page.layout.plan
    page.write(0, 0, result.vessel, styles.TITLE)
    page.sheet.set_row(0, 34)
    flow.row = 1
    page.sheet.set_row(1, 30)
    page.write(1, 0, "Verdict", styles.BANNER)
    flow.live(verdict.verdict, 1, styles.BIG_VERDICT)
    flow.live_across(verdict.note, 2, styles.BESIDE_VERDICT | {"text_wrap": True})
    page.colour(1, 1, 1, 1)
    spans = [e.changed.span for e in inputs.entries.values() if e.cells.grid.size]
    changed, same = total(plan.vessel, spans, page.layout), "Every input is as it was issued."
    was = f'". As issued, the verdict was: {verdict_word(result.verdict)}."'
    state = f'IF({changed}=0,"{same}","Inputs changed: "&{changed}&{was})'
    flow.row = 2
    flow.live(plan.add(plan.vessel, "", state, [same]), 1, {"font_color": styles.GREY})
    flow.row = 3
    if audit:
        _audit_stamp(flow, audit)
    if given := _given(books):
        flow.prose(f"{_DO_NOT_FOLLOW}: {', '.join(given)}.", styles.CAUTION)
    if least := books[0].book.min_grade:
        flow.prose(_least_grade(least), styles.CAUTION)
    flow.heading("As issued")
    for label, text in [("Checks", cover.checks_made(result)), *cover.limits(result, audit)]:
        flow.prose(text, styles.TEXT, label)
    for listing in cover.listings(result):
        for number, text in enumerate(listing.items[:_MOST_LISTED]):
            flow.prose(text, styles.TEXT, " " if number else listing.title)
        if (more := len(listing.items) - _MOST_LISTED) > 0:
            flow.prose(f"And {more:,} more, on the sheet Basis.", styles.TEXT, " ")
    flow.prose(DISCLAIMER, styles.CAUTION)
    for judged in books:
        _rulebook(flow, judged)
    flow.heading("How to use this workbook")
    for label, text in _GUIDE.items():
        flow.prose(text, styles.TEXT, label)
    flow.heading("Sheets")
    for other, text in contents:
        flow.prose(text, styles.TEXT, other.name)
        link, look = f"internal:'{other.name}'!A1", page.layout.format(styles.LINK)
        page.sheet.write_url(flow.row - 1, 0, link, look, other.name)
    flow.heading("Record")
    flow.prose(f"hullrules {__version__}", styles.TEXT, "Written by")
    flow.prose(digest, styles.CODE, "Digest (SHA-256)")
    flow.prose(
        "The digest is that of the sealed record of the vessel as issued. It does not cover changes "
        "made here, and it is not a signature.",
        styles.PROSE | {"font_color": styles.GREY},
    )


def _audit_stamp(flow: _Flow, audit: Audit) -> None:
    page, stamp = flow.page, cover.audit_stamp(audit)
    page.write(flow.row, 0, "Audit, as issued", styles.BANNER)
    page.write(flow.row, 1, stamp.text, styles.BIG_VERDICT | styles.VERDICT_COLOURS[stamp.look])
    page.sheet.set_row(flow.row, 30)
    flow.row += 1
    flow.prose(stamp.remark, styles.TEXT, " ")


def _given(books: Sequence[Judged]) -> list[str]:
    """Return the figures that stand in for a formula, and the tables that curves are drawn through."""
    found = [name for judged in books for name in judged.book.result.given]
    for book in (judged.book for judged in books):
        curves = (q for q in book.model.quantities if isinstance(q, Curve))
        for node in (node for curve in curves for node in walk(curve.body)):
            if isinstance(node, nodes.Points) and book.grid(node.relation.table).size:
                found.append(f"the points in {node.relation.table}")
    return list(dict.fromkeys(found))


def _least_grade(least: Grade) -> str:
    return (
        f"The least grade asked for is {least}: a check that leans on a weaker one is incomplete."
    )


def _cautions(result: RulebookResult, judged: Judged) -> Iterator[str]:
    model = judged.book.model
    yield from filter(None, [result.withdrawn, KIND_NOTES.get(result.kind), *result.cautions])
    needed = [table for table in model.requires_rows if not judged.book.grid(table).size]
    if needed:
        yield f"It cannot pass without rows of {', '.join(needed)}: add them to the vessel file."
    if unchecked := [table for table in result.unchecked if table not in needed]:
        yield f"Unchecked, since the vessel has none: {', '.join(unchecked)}."


def _rulebook(flow: _Flow, judged: Judged) -> None:
    page, result = flow.page, judged.book.result
    flow.heading(result.rulebook)
    edition = f" ({result.edition})" if result.edition not in result.title else ""
    flow.prose(result.title + edition)
    for caution in _cautions(result, judged):
        flow.prose(caution, styles.CAUTION)
    heads = [("", HEAD), ("", HEAD), ("Verdict", HEAD_CENTRED), ("As issued", HEAD_CENTRED)]
    page.write_row(flow.row, 0, [*heads, ("Failing", HEAD_RIGHT), ("Utilisation", HEAD_RIGHT)])
    top = flow.row = flow.row + 1
    page.write_row(top, 0, [("The rulebook", styles.NAME), *[(None, styles.LINE)] * _LAST])
    note = standing(judged.verdict, [judged]).note
    flow.live(note, 1, styles.CAUTION | styles.TEXT | {"font_size": 9})
    page.sheet.set_row(top, 28)
    _verdicts(flow, judged.verdict)
    for decided in judged.checks:
        _check(flow, decided)
    page.colour(top, 2, flow.row - 1, 2)


def _verdicts(flow: _Flow, verdict: Column) -> None:
    flow.live(verdict, 2, styles.VERDICT)
    issued = verdict.figures[0] if verdict.figures else None
    flow.page.write(flow.row, 3, issued, styles.ASIDE | {"align": "center"})
    flow.row += 1


def _check(flow: _Flow, decided: Decided) -> None:
    check, plan = decided.check, flow.page.layout.plan
    names = [(f"{check.table}: {check.name}", styles.TEXT), (check.title, styles.TEXT)]
    flow.page.write_row(flow.row, 0, [*names, *[(None, styles.LINE)] * (_LAST - 1)])
    failing = float(sum(result.verdict is Verdict.FAIL for result in decided.results))
    count = plan.add(plan.vessel, "", f"COUNTIF({decided.verdicts.span},{FAIL})", [failing])
    flow.live(count, 4, styles.RIGHT | {"num_format": "0;;"})
    if decided.sides:
        flow.live(_utilisation(decided, decided.sides.utilisation, plan), 5, styles.RATIO)
    _verdicts(flow, decided.worst)


def _utilisation(decided: Decided, each: Column, plan: Plan) -> Column:
    """Return the highest of a check's rows. One that is incomplete may be higher than any other."""
    undecided, highest = f"COUNTIF({decided.verdicts.span},{INCOMPLETE})>0", f"MAX({each.span})"
    bound = f'IF({highest}>1,"over 1","")'
    formula = f'IF(COUNT({each.span})=0,"",IF({undecided},{bound},{highest}))'
    used = [result.utilisation for result in decided.results if result.utilisation is not None]
    stored: Figure = max(used) if used else ""
    if used and any(result.verdict is Verdict.INCOMPLETE for result in decided.results):
        stored = "over 1" * (max(used) > 1)
    return plan.add(plan.vessel, "", formula, [stored])


def _grounds(result: RulebookResult) -> Iterator[tuple[str, str]]:
    for doubt in result.doubts:
        answer = f"Confirmed by the user: {doubt.confirmed}" if doubt.confirmed else doubt.mend
        yield f"Doubt: {doubt.figure}", f"{doubt.cause}. {answer}"
    yield from (("Qualification", text) for text in result.qualifications)
    for default in result.default_values:
        yield "Default, may favour the vessel" if default.favours else "Default", str(default)


def basis_page(
    layout: Layout, warnings: Sequence[Problem], books: Sequence[Judged]
) -> tuple[Page, str]:
    page = layout.page("Basis", styles.GREY)
    flow = _Flow(page)
    for judged in books:
        model = judged.book.model
        flow.heading(model.id)
        flow.prose(grade_words(judged.book.result.grades), styles.TEXT, "Grades of its formulas")
        labelled = list(_grounds(judged.book.result))
        labelled += [("Not covered", text) for text in model.not_covered]
        labelled += [("Amended", text) for text in judged.book.result.amendments]
        labelled += [(f"Source {key}", text) for key, text in model.sources.items()]
        for label, text in labelled:
            flow.prose(text, styles.TEXT, label)
    # A figure that no rulebook reads has no doubt above, but may still be confirmed.
    confirmations, _ = read_confirmations(books[0].book.dataset, books[0].book.model.vocabulary)
    if confirmations:
        flow.heading("Confirmed by the user")
    for confirmation in confirmations:
        flow.prose(confirmation.reason, styles.TEXT, confirmation.figure)
    if warnings:
        flow.heading("Warnings, as issued")
    for warning in warnings:
        place = printable(warning.place.short) if warning.place else "Warning"
        flow.prose(f"{warning.cause}. {warning.mend}", styles.TEXT, place)
    return page, "Doubts, qualifications and defaults as issued; what is not covered; sources"
