"""A rulebook's working on one table: a line for each entry, and a column for each element."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....basics.vocabulary import VESSEL
from ....language.printer import show_constant
from ....rulebook.citations import Citation
from ....rulebook.model import Check, Curve, Input, Quantity
from ....rulebook.nodes import Choice, describe
from ..formulas.plan import Column
from ..formulas.verdict_notes import standing
from ..formulas.verdicts import Decided, Judged
from . import styles
from .layout import Layout, Page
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


def rule_pages(layout: Layout, judged: Judged) -> Iterator[tuple[Page, str]]:
    book, model = judged.book, judged.book.model
    for table in dict.fromkeys([VESSEL, *model.vocabulary.tables]):
        if not book.grid(table).size:
            continue
        order = dict.fromkeys([*model.listed, *sorted(book.quantities)])
        own = [index for index in order if model.quantities[index].table == table]
        given = [index for index in own if isinstance(model.quantities[index], Input)]
        sections = {
            "Checks": [
                line
                for check in judged.checks
                if check.check.table == table
                for line in _check_lines(check, judged)
            ],
            "Scope": [
                Line(
                    "scope", s.title, "", cells, styles.RIGHT, *_cited([s.citation]), s.formula.text
                )
                for s, cells in judged.scopes
                if s.table == table
            ],
            "Values": [line for i in own if i not in given for line in _lines(i, judged)],
        }
        if any(sections.values()):
            sections["Inputs, as the rule reads them"] = [
                line for index in given for line in _lines(index, judged)
            ]
            page = layout.page(model.id, styles.INK, f" {table}")
            _write(page, sections, book.grid(table).ids if table != VESSEL else ["Value"])
            for check in judged.checks:
                if check.sides and check.check.table == table:
                    page.tell_apart(check.sides.actual, check.sides.required)
            page.banner(f"{model.id}: {table}", standing(judged.verdict, [judged]), "Rulebook:", 2)
            yield page, f"{model.title}: the working for {table}"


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
        when = when or "otherwise: " * (len(body.arms) > 1)
        clause = f"  [{arm.citation.clause}]" if len(arms) > 1 and arm.citation.clause else ""
        lines.append(when + _one_line(arm.formula.text or describe(arm.formula.root)) + clause)
    readings = dict.fromkeys(c.reading for c in (body.citation, *(a.citation for a in arms)))
    lines += [f"Reading: {_one_line(reading)}" for reading in readings if reading]
    return *_cited([arm.citation for arm in arms]), "\n".join(lines)


def requirement(check: Check) -> tuple[str, str, str]:
    clause, grade, text = _about(check.body)
    lines = [f"applies when {_one_line(check.when.text)}"] if check.when else []
    lines += [f"covers {_one_line(s.formula.text)}  [{s.citation.clause}]" for s in check.scope]
    return clause, grade, "\n".join([*lines, text])


def _check_lines(decided: Decided, judged: Judged) -> Iterator[Line]:
    check = decided.check
    line = Line(check.name, check.title, "", decided.verdicts, styles.VERDICT, *requirement(check))
    yield _marked(line, check.citation, judged)
    if sides := decided.sides:
        yield Line("", "actual", sides.unit, sides.actual, styles.FIGURE)
        yield Line("", "required", sides.unit, sides.required, styles.FIGURE)
        yield Line("", "utilisation", "", sides.utilisation, styles.RATIO)


def _marked(line: Line, citation: Citation, judged: Judged) -> Line:
    if citation not in judged.book.partly_fixed:
        return line
    return line._replace(title=f"{line.title} (fixed)".strip(), style=line.style | styles.FIXED)


def _source(symbol: Input) -> str:
    field = symbol.field
    converted = f", converted from {field.unit}" if symbol.factor != 1 else ""
    default = "" if symbol.default is None else f"; if empty, {show_constant(symbol.default)}"
    return f"from {field.full_name}{converted}{default}"


def _lines(index: int, judged: Judged) -> Iterator[Line]:
    quantity: Quantity = judged.book.model.quantities[index]
    head = quantity.name, quantity.title, quantity.unit
    if isinstance(quantity, Curve):
        clause, grade, text = _about(quantity.body)
        joined = "a spline" if quantity.spline else "straight lines"
        yield Line(*head, None, styles.LINE, clause, grade, f"{text}\njoined by {joined}")
    elif quantity.kind != "reference":
        worked = judged.book.worked(index)
        about = (
            ("", "", _source(quantity)) if isinstance(quantity, Input) else _about(quantity.body)
        )
        style = styles.FLAG if quantity.kind == "flag" else styles.FIGURE
        yield _marked(Line(*head, worked.figures, style, *about), quantity.citation, judged)
        if worked.bound_words:
            yield Line("", "if only a bound", "", worked.bound_words, styles.RIGHT)


def _write(page: Page, sections: dict[str, list[Line]], ids: Sequence[str]) -> None:
    count = len(ids)
    first, about = (3, 3 + count) if count <= _MOST_BEFORE_THE_FORMULA else (6, 3)
    last = first + count - 1
    page.heads(
        1, [("Name", 21, styles.HEAD), ("Meaning", 36, styles.HEAD), ("Unit", 10, styles.HEAD)]
    )
    indented = styles.HEAD | styles.INDENT
    page.heads(
        1,
        [("Clause", 16, indented), ("Grade", 11, styles.HEAD), ("Formula", 66, styles.HEAD)],
        about,
    )
    page.write_row(1, first, [(name, styles.HEAD_RIGHT) for name in ids])
    page.set_widths(first, last, min(24, max(14, *(len(name) + 2 for name in ids))))
    row = 2
    for heading, lines in sections.items():
        if not lines:
            continue
        page.sheet.set_row(row, 24)
        page.write_row(row, 0, [(text, styles.HEADING) for text in [heading, *[""] * (count + 5)]])
        page.colour(row + 1, first, row + len(lines), last, gaps=heading not in ("Checks", "Scope"))
        for line in lines:
            row += 1
            title = styles.TEXT if line.name else styles.ASIDE | styles.INDENT
            page.write_row(
                row, 0, [(line.name, styles.NAME), (line.title, title), (line.unit, styles.UNIT)]
            )
            notes = [(line.clause, styles.TEXT | styles.INDENT), (line.grade, styles.ASIDE)]
            page.write_row(row, about, [*notes, (line.formula, styles.CODE)])
            if line.cells:
                page.put(line.cells, row, first, line.style, across=True)
            else:
                page.write_row(row, first, [(None, line.style)] * count)
        row += 1
    page.sheet.freeze_panes(2, 3)
    page.sheet.repeat_rows(1)
    page.sheet.repeat_columns(0, 2)
    page.sheet.fit_to_pages(count // _MOST_ON_PAPER + 1, 0)
