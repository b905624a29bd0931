"""The first sheet, with the verdicts and how to use the other sheets."""

from collections.abc import Iterator, Sequence

from ....basics.verdicts import Grade, Verdict
from ....language.tree import walk
from ....results.model import RulebookResult
from ....results.result import Result
from ....results.words import DISCLAIMER, KIND_NOTES, verdict_word
from ....rulebook import nodes
from ....rulebook.model import Curve
from ....tools.audit import Audit
from ....version import __version__
from ...document import cover
from ..formulas.inputs import Inputs
from ..formulas.plan import Column, Figure, Plan
from ..formulas.verdict_notes import NotedVerdict, with_note
from ..formulas.verdicts import FAIL, INCOMPLETE, CheckColumns, Translation
from . import styles
from .inputs import sum_of_changes
from .layout import Sheet
from .styles import HEADER, HEADER_CENTRED, HEADER_RIGHT
from .text_flow import LAST_COLUMN, TextFlow

_MOST_LISTED = 12
_GUIDE = {
    "Yellow cells": "Inputs, on the sheets with yellow tabs. Change one, and everything that is "
    "computed from it follows. Type only the number, in the unit shown.",
    "missing": "There is no figure: an input is empty, or the rule gives none here. An empty cell is "
    "never zero. A check that needs it is incomplete.",
    "fault": "An input cannot be read or is impossible, or a formula has an error such as a division "
    "by zero. Nothing replaces it, and a check that needs it is incomplete.",
    "(fixed), unknown": "A spreadsheet cannot fit splines, find roots or run what-ifs, so hullrules "
    "computed those figures. If you change one of their inputs, they show unknown and their checks "
    "are incomplete. To compute them again, change the vessel file and write a new report.",
    "Doubts": "A figure that looks like a slip makes a pass incomplete, also if it is typed here. "
    "The sheet Doubts names it. Correct it, or confirm it in the vessel file and run check again.",
    "Locked cells": "The sheets are protected, with no password, so that no formula is overwritten by "
    "accident. Rows cannot be added here. Helper cells are on hidden sheets whose names start with _.",
}
_DO_NOT_FOLLOW = (
    "These are given, not computed, so they do not follow an edit of another input. Change them too"
)


def fill_summary(
    sheet: Sheet,
    result: Result,
    audit: Audit | None,
    translations: Sequence[Translation],
    inputs: Inputs,
    verdict: NotedVerdict,
    contents: Sequence[tuple[Sheet, str]],
    digest: str,
) -> None:
    flow, plan = TextFlow(sheet), sheet.layout.plan
    sheet.write(0, 0, result.vessel, styles.TITLE)
    sheet.worksheet.set_row(0, 34)
    flow.row = 1
    sheet.worksheet.set_row(1, 30)
    sheet.write(1, 0, "Verdict", styles.BANNER)
    flow.live(verdict.verdict, 1, styles.BIG_VERDICT)
    flow.live_across(verdict.note, 2, styles.BESIDE_VERDICT | {"text_wrap": True})
    sheet.colour(1, 1, 1, 1)
    spans = [e.changed.span for e in inputs.columns.values() if e.cells.grid.size]
    changed, same = (
        sum_of_changes(plan.vessel, spans, sheet.layout),
        "Every input is as it was issued.",
    )
    was = f'". As issued, the verdict was: {verdict_word(result.verdict)}."'
    state = f'IF({changed}=0,"{same}","Inputs changed: "&{changed}&{was})'
    flow.row = 2
    flow.live(plan.add(plan.vessel, "", state, [same]), 1, {"font_color": styles.GREY})
    flow.row = 3
    if audit:
        _audit_stamp(flow, audit)
    if given := _given(translations):
        flow.prose(f"{_DO_NOT_FOLLOW}: {', '.join(given)}.", styles.CAUTION)
    if least := translations[0].translator.min_grade:
        flow.prose(_min_grade_note(least), styles.CAUTION)
    flow.heading("As issued")
    for label, text in [("Checks", cover.checks_made(result)), *cover.limits(result, audit)]:
        flow.prose(text, styles.TEXT, label)
    for listing in cover.listings(result):
        for number, text in enumerate(listing.items[:_MOST_LISTED]):
            flow.prose(text, styles.TEXT, " " if number else listing.title)
        if (more := len(listing.items) - _MOST_LISTED) > 0:
            flow.prose(f"And {more:,} more, on the sheet Basis.", styles.TEXT, " ")
    flow.prose(DISCLAIMER, styles.CAUTION)
    for translation in translations:
        _rulebook(flow, translation)
    flow.heading("How to use this workbook")
    for label, text in _GUIDE.items():
        flow.prose(text, styles.TEXT, label)
    flow.heading("Sheets")
    for other, text in contents:
        flow.prose(text, styles.TEXT, other.name)
        link, cell_format = f"internal:'{other.name}'!A1", sheet.layout.format(styles.LINK)
        sheet.worksheet.write_url(flow.row - 1, 0, link, cell_format, other.name)
    flow.heading("Record")
    flow.prose(f"hullrules {__version__}", styles.TEXT, "Written by")
    flow.prose(digest, styles.CODE, "Digest (SHA-256)")
    flow.prose(
        "The digest is that of the sealed record of the vessel as issued. It does not cover changes "
        "made here, and it is not a signature.",
        styles.PROSE | {"font_color": styles.GREY},
    )


def _audit_stamp(flow: TextFlow, audit: Audit) -> None:
    sheet, stamp = flow.sheet, cover.audit_stamp(audit)
    sheet.write(flow.row, 0, "Audit, as issued", styles.BANNER)
    sheet.write(flow.row, 1, stamp.text, styles.BIG_VERDICT | styles.VERDICT_COLOURS[stamp.look])
    sheet.worksheet.set_row(flow.row, 30)
    flow.row += 1
    flow.prose(stamp.remark, styles.TEXT, " ")


def _given(translations: Sequence[Translation]) -> list[str]:
    """Return the figures that replace a formula, and the tables that curves are drawn through."""
    found = [name for translation in translations for name in translation.translator.result.given]
    for translator in (translation.translator for translation in translations):
        curves = (q for q in translator.model.quantities if isinstance(q, Curve))
        for node in (node for curve in curves for node in walk(curve.body)):
            if isinstance(node, nodes.Points) and translator.grid(node.relation.table).size:
                found.append(f"the points in {node.relation.table}")
    return list(dict.fromkeys(found))


def _min_grade_note(least: Grade) -> str:
    return f"The minimum grade is {least}: a check that rests on a weaker formula is incomplete."


def _cautions(result: RulebookResult, translation: Translation) -> Iterator[str]:
    model = translation.translator.model
    yield from filter(None, [result.withdrawn, KIND_NOTES.get(result.kind), *result.cautions])
    needed = [table for table in model.requires_rows if not translation.translator.grid(table).size]
    if needed:
        yield f"It cannot pass without rows of {', '.join(needed)}: add them to the vessel file."
    if unchecked := [table for table in result.unchecked if table not in needed]:
        yield f"Not checked, because there are no rows: {', '.join(unchecked)}."


def _rulebook(flow: TextFlow, translation: Translation) -> None:
    sheet, result = flow.sheet, translation.translator.result
    flow.heading(result.rulebook)
    edition = f" ({result.edition})" if result.edition not in result.title else ""
    flow.prose(result.title + edition)
    for caution in _cautions(result, translation):
        flow.prose(caution, styles.CAUTION)
    headers = [
        ("", HEADER),
        ("", HEADER),
        ("Verdict", HEADER_CENTRED),
        ("As issued", HEADER_CENTRED),
    ]
    sheet.write_row(
        flow.row, 0, [*headers, ("Failing", HEADER_RIGHT), ("Utilisation", HEADER_RIGHT)]
    )
    top = flow.row = flow.row + 1
    sheet.write_row(top, 0, [("The rulebook", styles.NAME), *[(None, styles.LINE)] * LAST_COLUMN])
    note = with_note(translation.verdict, [translation]).note
    flow.live(note, 1, styles.CAUTION | styles.TEXT | {"font_size": 9})
    sheet.worksheet.set_row(top, 28)
    _verdicts(flow, translation.verdict)
    for check_columns in translation.checks:
        _check(flow, check_columns)
    sheet.colour(top, 2, flow.row - 1, 2)


def _verdicts(flow: TextFlow, verdict: Column) -> None:
    flow.live(verdict, 2, styles.VERDICT)
    issued = verdict.figures[0] if verdict.figures else None
    flow.sheet.write(flow.row, 3, issued, styles.ASIDE | {"align": "center"})
    flow.row += 1


def _check(flow: TextFlow, check_columns: CheckColumns) -> None:
    check, plan = check_columns.check, flow.sheet.layout.plan
    names = [(f"{check.table}: {check.name}", styles.TEXT), (check.title, styles.TEXT)]
    flow.sheet.write_row(flow.row, 0, [*names, *[(None, styles.LINE)] * (LAST_COLUMN - 1)])
    failing = float(sum(result.verdict is Verdict.FAIL for result in check_columns.results))
    count = plan.add(plan.vessel, "", f"COUNTIF({check_columns.verdicts.span},{FAIL})", [failing])
    flow.live(count, 4, styles.RIGHT | {"num_format": "0;;"})
    if check_columns.sides:
        flow.live(
            _utilisation(check_columns, check_columns.sides.utilisation, plan), 5, styles.RATIO
        )
    _verdicts(flow, check_columns.worst)


def _utilisation(check_columns: CheckColumns, each: Column, plan: Plan) -> Column:
    """Return the highest of a check's rows. One that is incomplete may be higher than any other."""
    undecided, highest = (
        f"COUNTIF({check_columns.verdicts.span},{INCOMPLETE})>0",
        f"MAX({each.span})",
    )
    bound = f'IF({highest}>1,"over 1","")'
    formula = f'IF(COUNT({each.span})=0,"",IF({undecided},{bound},{highest}))'
    used = [
        result.utilisation for result in check_columns.results if result.utilisation is not None
    ]
    stored: Figure = max(used) if used else ""
    if used and any(result.verdict is Verdict.INCOMPLETE for result in check_columns.results):
        stored = "over 1" if max(used) > 1 else ""
    return plan.add(plan.vessel, "", formula, [stored])
