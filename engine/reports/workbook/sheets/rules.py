"""A rulebook's calculation for one table: a line for each entry, and a column for each element."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....basics.vocabulary import VESSEL
from ....language.printer import show_constant
from ....rulebook.citations import Citation
from ....rulebook.model import Check, Curve, Input, Quantity
from ....rulebook.nodes import Choice, describe
from ..formulas.plan import Column
from ..formulas.verdict_notes import with_note
from ..formulas.verdicts import CheckColumns, Translation
from . import styles
from .layout import Layout, Sheet
from .styles import Style

_MOST_BEFORE_THE_FORMULA = 6  # elements; with more, the formula would be out of sight
_MOST_ON_PAPER = 9


class Line(NamedTuple):
    name: str
    title: str
    unit: str
    cells: Column | None
    style: Style
    clause: str = ""
    grade: str = ""
    formula: str = ""


def rule_sheets(layout: Layout, translation: Translation) -> Iterator[tuple[Sheet, str]]:
    translator, model = translation.translator, translation.translator.model
    for table in dict.fromkeys([VESSEL, *model.vocabulary.tables]):
        if not translator.grid(table).size:
            continue
        order = dict.fromkeys([*model.listed, *sorted(translator.quantities)])
        own = [index for index in order if model.quantities[index].table == table]
        given = [index for index in own if isinstance(model.quantities[index], Input)]
        sections = {
            "Checks": [
                line
                for check in translation.checks
                if check.check.table == table
                for line in _check_lines(check, translation)
            ],
            "Scope": [
                Line(
                    "scope", s.title, "", cells, styles.RIGHT, *_cited([s.citation]), s.formula.text
                )
                for s, cells in translation.scopes
                if s.table == table
            ],
            "Values": [line for i in own if i not in given for line in _lines(i, translation)],
        }
        if any(sections.values()):
            sections["Inputs, as the rule reads them"] = [
                line for index in given for line in _lines(index, translation)
            ]
            sheet = layout.add_sheet(model.id, styles.INK, f" {table}")
            _write(sheet, sections, translator.grid(table).ids if table != VESSEL else ["Value"])
            for check in translation.checks:
                if check.sides and check.check.table == table:
                    sheet.show_difference(check.sides.actual, check.sides.required)
            sheet.banner(
                f"{model.id}: {table}",
                with_note(translation.verdict, [translation]),
                "Rulebook:",
                2,
            )
            yield sheet, f"{model.title}: the calculation for {table}"


def _cited(citations: Sequence[Citation]) -> tuple[str, str]:
    clauses = dict.fromkeys(c.clause for c in citations if c.clause not in ("", "none"))
    return ", ".join(clauses), ", ".join(dict.fromkeys(c.grade for c in citations))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _about(body: Choice) -> tuple[str, str, str]:
    """Return an entry's clauses, its grades, and its cases as text."""
    arms = [arm for arm in body.arms if arm.formula.text]
    lines = []
    for arm in body.arms:
        when = f"when {_one_line(describe(arm.when))}: " if arm.when else ""
        if not when and len(body.arms) > 1:
            when = "otherwise: "
        clause = f"  [{arm.citation.clause}]" if len(arms) > 1 and arm.citation.clause else ""
        lines.append(when + _one_line(arm.formula.text or describe(arm.formula.root)) + clause)
    readings = dict.fromkeys(c.reading for c in (body.citation, *(a.citation for a in arms)))
    lines += [f"Reading: {_one_line(reading)}" for reading in readings if reading]
    return *_cited([arm.citation for arm in arms]), "\n".join(lines)


def _requirement(check: Check) -> tuple[str, str, str]:
    clause, grade, text = _about(check.body)
    lines = [f"applies when {_one_line(check.when.text)}"] if check.when else []
    lines += [f"covers {_one_line(s.formula.text)}  [{s.citation.clause}]" for s in check.scope]
    return clause, grade, "\n".join([*lines, text])


def _check_lines(check_columns: CheckColumns, translation: Translation) -> Iterator[Line]:
    check = check_columns.check
    line = Line(
        check.name, check.title, "", check_columns.verdicts, styles.VERDICT, *_requirement(check)
    )
    yield _flagged_if_fixed(line, check.citation, translation)
    if sides := check_columns.sides:
        yield Line("", "actual", sides.unit, sides.actual, styles.FIGURE)
        yield Line("", "required", sides.unit, sides.required, styles.FIGURE)
        yield Line("", "utilisation", "", sides.utilisation, styles.RATIO)


def _flagged_if_fixed(line: Line, citation: Citation, translation: Translation) -> Line:
    if citation not in translation.translator.partly_fixed:
        return line
    return line._replace(title=f"{line.title} (fixed)".strip(), style=line.style | styles.FIXED)


def _source(symbol: Input) -> str:
    field = symbol.field
    converted = f", converted from {field.unit}" if symbol.factor != 1 else ""
    default = "" if symbol.default is None else f"; if empty, {show_constant(symbol.default)}"
    return f"from {field.full_name}{converted}{default}"


def _lines(index: int, translation: Translation) -> Iterator[Line]:
    quantity: Quantity = translation.translator.model.quantities[index]
    header = quantity.name, quantity.title, quantity.unit
    if isinstance(quantity, Curve):
        clause, grade, text = _about(quantity.body)
        joined = "a spline" if quantity.spline else "straight lines"
        yield Line(*header, None, styles.LINE, clause, grade, f"{text}\njoined by {joined}")
    elif quantity.kind != "reference":
        columns = translation.translator.quantity_columns(index)
        about = (
            ("", "", _source(quantity)) if isinstance(quantity, Input) else _about(quantity.body)
        )
        style = styles.FLAG if quantity.kind == "flag" else styles.FIGURE
        yield _flagged_if_fixed(
            Line(*header, columns.figures, style, *about), quantity.citation, translation
        )
        if columns.bound_words:
            yield Line("", "if only a bound", "", columns.bound_words, styles.RIGHT)


def _write(sheet: Sheet, sections: dict[str, list[Line]], ids: Sequence[str]) -> None:
    count = len(ids)
    first, about = (3, 3 + count) if count <= _MOST_BEFORE_THE_FORMULA else (6, 3)
    last = first + count - 1
    sheet.headers(
        1,
        [("Name", 21, styles.HEADER), ("Meaning", 36, styles.HEADER), ("Unit", 10, styles.HEADER)],
    )
    sheet.headers(
        1,
        [
            ("Clause", 16, styles.HEADER_INDENTED),
            ("Grade", 11, styles.HEADER),
            ("Formula", 66, styles.HEADER),
        ],
        about,
    )
    sheet.write_row(1, first, [(name, styles.HEADER_RIGHT) for name in ids])
    sheet.set_widths(first, last, min(24, max(14, *(len(name) + 2 for name in ids))))
    row = 2
    for heading, lines in sections.items():
        if not lines:
            continue
        sheet.worksheet.set_row(row, 24)
        sheet.write_row(row, 0, [(text, styles.HEADING) for text in [heading, *[""] * (count + 5)]])
        sheet.colour(
            row + 1, first, row + len(lines), last, gaps=heading not in ("Checks", "Scope")
        )
        for line in lines:
            row += 1
            title = styles.TEXT if line.name else styles.ASIDE | styles.INDENT
            sheet.write_row(
                row, 0, [(line.name, styles.NAME), (line.title, title), (line.unit, styles.UNIT)]
            )
            notes = [(line.clause, styles.TEXT | styles.INDENT), (line.grade, styles.ASIDE)]
            sheet.write_row(row, about, [*notes, (line.formula, styles.CODE)])
            if line.cells:
                sheet.put(line.cells, row, first, line.style, across=True)
            else:
                sheet.write_row(row, first, [(None, line.style)] * count)
        row += 1
    sheet.worksheet.freeze_panes(2, 3)
    sheet.worksheet.repeat_rows(1)
    sheet.worksheet.repeat_columns(0, 2)
    sheet.worksheet.fit_to_pages(count // _MOST_ON_PAPER + 1, 0)
