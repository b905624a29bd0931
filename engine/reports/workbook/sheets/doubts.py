"""The sheet of doubts: those that were issued, and those that an edit raises."""

from collections.abc import Sequence

from ..formulas.doubts import State, Watch
from ..formulas.inputs import Inputs
from ..formulas.plan import Column
from ..formulas.verdicts import Translation
from . import styles
from .layout import Layout, Sheet
from .lists import start_list
from .styles import HEADER

_DOUBT_WORDS = {
    State.OPEN: "doubted",
    State.UNDETERMINED: "cannot be determined after the edit",
    State.CONFIRMED: "confirmed as issued",
}
_TITLE = (
    "Doubts: each line is tested again as you edit. To confirm a figure, change the vessel file"
)


def doubts_sheet(
    layout: Layout, inputs: Inputs, translations: Sequence[Translation]
) -> list[tuple[Sheet, str]]:
    lines = [
        (translation.translator.model.id, kind, watch, words)
        for translation in translations
        for kind, watches, words in (
            ("doubt", translation.watches.doubts, _DOUBT_WORDS),
            ("qualification", translation.watches.qualifications, {State.OPEN: "added by an edit"}),
        )
        for watch in watches
    ]
    if not lines:
        return []
    lines.sort(key=lambda line: not any(line[2].states.figures or ()))
    sheet = layout.add_sheet("Doubts", styles.INK)
    for row, (rulebook, kind, watch, words) in enumerate(lines, 2):
        sheet.write_row(row, 0, [(text, styles.TEXT) for text in (rulebook, kind, watch.figure)])
        sheet.put(_now(watch, words, inputs), row, 3, styles.NAME)
        sheet.write_row(row, 4, [(watch.test, styles.CODE), (watch.meaning, styles.ASIDE)])
    headers = [("Rulebook", 19), ("Kind", 13), ("Figure", 34), ("Now", 46)]
    headers += [("Test", 60), ("If it is raised", 70)]
    start_list(sheet, [(header, width, HEADER) for header, width in headers], len(lines))
    raised = {"type": "formula", "criteria": '=D3<>""'}
    raised["format"] = layout.format(styles.GAP_COLOURS[-1], conditional=True)
    sheet.worksheet.conditional_format(2, 3, 1 + len(lines), 3, raised)
    sheet.write(0, 0, _TITLE, styles.BANNER)
    return [(sheet, "Which figures look like slips now, and the qualifications that edits add")]


def _now(watch: Watch, words: dict[State, str], inputs: Inputs) -> Column:
    """Return the most serious state of any row, with the first row that has it."""
    grid, formula, stored = watch.states.grid, '""', ""
    for state, word in reversed(words.items()):
        count, text = watch.rows_in(state), f'"{word}"'
        rows = [row for row, each in enumerate(watch.states.figures or ()) if each == state]
        if grid.axes:
            first = f"INDEX({inputs.ids(grid).span},MATCH({state:d},{watch.states.span},0))"
            text = f'"{word}: "&{first}&IF({count}>1," and "&({count}-1)&" more","")'
        formula = f"IF({count}>0,{text},{formula})"
        if rows:
            more = f" and {len(rows) - 1} more" if len(rows) > 1 else ""
            stored = f"{word}: {grid.ids[rows[0]]}{more}" if grid.axes else word
    return inputs.plan.add(inputs.plan.vessel, "", formula, [stored])
