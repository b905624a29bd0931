"""The sheet of an audit: claimed figures beside those of the rule."""

from ....basics.verdicts import Verdict
from ....results.words import verdict_word
from ....tools.audit import Audit, AuditedFigure, Status
from ....tools.audit.text import SIDE_WORDS, summary_words
from ..formulas.plan import Figure
from . import styles
from .layout import Layout, Sheet
from .lists import start_list
from .styles import HEADER, HEADER_CENTRED, HEADER_INDENTED, Style


def _shown(figure: Figure) -> Figure:
    return verdict_word(figure) if isinstance(figure, Verdict) else figure


def _remark(figure: AuditedFigure) -> str:
    remarks = [figure.unchecked, SIDE_WORDS[figure.side] if figure.side else ""]
    if figure.cause:
        remarks.append(figure.cause.text)
    if figure.coarse:
        remarks.append("agrees only through coarse rounding")
    if figure.follows:
        remarks.append(f"follows {', '.join(figure.follows)}")
    return "; ".join(filter(None, remarks))


def audit_sheet(layout: Layout, audit: Audit | None) -> list[tuple[Sheet, str]]:
    if audit is None:
        return []
    sheet = layout.add_sheet("Audit", styles.GREY)
    sheet.write(0, 0, f"{audit.claims.name}, as issued: {summary_words(audit)}", styles.BANNER)
    colours = dict(zip(Status, (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS), strict=True))
    ranked = sorted(audit.figures, key=lambda f: (list(Status).index(f.status), not f.is_mistake))
    for row, figure in enumerate(ranked, 2):
        names = [figure.rulebook, figure.subject, figure.name]
        cells: list[tuple[Figure, Style]] = [(name, styles.TEXT) for name in names]
        cells += [
            (
                str(figure.status),
                styles.VERDICT | styles.VERDICT_COLOURS[colours[figure.status]],
            )
        ]
        cells += [(_shown(each), styles.RIGHT) for each in (figure.claimed, figure.computed)]
        cells += [(figure.unit, styles.UNIT), (figure.clause, styles.TEXT)]
        sheet.write_row(
            row, 0, [*cells, (_remark(figure), styles.TEXT), (figure.origin, styles.ASIDE)]
        )
    headers = [("Rulebook", 19, HEADER), ("Subject", 22, HEADER), ("Name", 20, HEADER)]
    headers += [
        ("Status", 12, HEADER_CENTRED),
        ("Claimed", 13, HEADER),
        ("By the rule", 13, HEADER),
    ]
    headers += [
        ("Unit", 9, HEADER_INDENTED),
        ("Clause", 14, HEADER),
        ("Remark", 70, HEADER),
        ("From", 22, HEADER),
    ]
    start_list(sheet, headers, len(ranked))
    return [
        (
            sheet,
            "The claimed figures beside the rule's, own mistakes first; it does not follow edits",
        )
    ]
