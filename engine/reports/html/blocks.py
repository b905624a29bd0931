"""A report's blocks as HTML."""

from collections.abc import Sequence
from itertools import count

from ..document.content import (
    Block,
    Cell,
    Column,
    Derivation,
    Figure,
    Items,
    Paragraph,
    Table,
    is_short,
)
from ..document.steps import INPUT_HEADINGS
from ..document.svg import escaped, svg
from .mathml import text_html
from .step_store import StepStore
from .steps import step_html, verdict_html

# A table shows at most so many rows and cells at first; the script adds the rest.
_ROWS_AT_FIRST, _CELLS_AT_FIRST = 250, 3000
_INPUT_HEAD = "".join(f"<th>{x}</th>" for x in INPUT_HEADINGS)
INPUT_TABLE = (
    f'<div class="scroll"><table class="inputs"><thead><tr>{_INPUT_HEAD}</tr></thead>'
    "<tbody>{}</tbody></table></div>"
)


class BlockWriter:
    def __init__(self) -> None:
        self.steps = StepStore()
        self.further_rows: dict[int, str] = {}  # by table
        self._tables, self._figures = count(1), count(1)

    def html(self, block: Block) -> str:
        match block:
            case Paragraph(text, tone):
                return f'<p class="{tone}">{text_html(text)}</p>'
            case Items(title, items):
                listed = "".join(f"<li>{text_html(item)}</li>" for item in items)
                return f'<p class="label">{escaped(title)}</p><ul>{listed}</ul>'
            case Figure(caption):
                number = next(self._figures)
                drawn = svg(block, f"hatch{number}", "inherit", self.steps.address)
                label = f"<b>Figure {number}</b> {escaped(caption)}"
                return f"<figure>{drawn}<figcaption>{label}</figcaption></figure>"
            case Derivation():
                return _derivation(block)
            case Table():
                return self._table(block)

    def _table(self, table: Table) -> str:
        number = next(self._tables)
        openings = [
            f"<td{_class_of(column, is_short(table, position))}"
            for position, column in enumerate(table.columns)
        ]
        rows = [self._row(row, openings) for row in table.rows]
        first, further = max(1, min(_ROWS_AT_FIRST, _CELLS_AT_FIRST // len(table.columns))), ""
        if len(rows) > first:
            self.further_rows[number] = "".join(rows[first:])
            further = f'<p class="further">The first {first} of {len(rows):,} rows.</p>'
        caption = f'<b>Table {number}</b> <span id="table{number}">{escaped(table.caption)}</span>'
        box, label = ("details", "summary") if table.folded else ("div", "p")
        return (
            f'<{box} class="table{" matrix" * table.matrix}" data-table="{number}" '
            f'data-rows="{len(rows)}"><{label} class="caption">{caption}</{label}>'
            f'<div class="scroll"><table aria-labelledby="table{number}">'
            f"<thead><tr>{''.join(map(_heading, table.columns))}</tr></thead>"
            f"<tbody>{''.join(rows[:first])}</tbody></table></div>{further}</{box}>"
        )

    def _row(self, cells: Sequence[Cell], openings: Sequence[str]) -> str:
        return f"<tr>{''.join(map(self._cell, cells, openings))}</tr>"

    def _cell(self, cell: Cell, opening: str) -> str:
        content = verdict_html(cell.verdict) if cell.verdict else text_html(cell.text)
        if cell.link:
            content = f'<a href="{self.steps.address(cell.link)}">{content}</a>'
        if cell.bar is not None:
            over = " over" * cell.is_over
            content += f'<span class="bar{over}" style="--used:{min(cell.bar, 1.25):.2f}"></span>'
        order = "" if cell.order is None else f' data-order="{cell.order:.9g}"'
        return f"{opening}{order}>{content}</td>"


def _class_of(column: Column, unbroken: bool = True) -> str:
    return ' class="n"' if column.numeric else ' class="prose"' * (column.prose or not unbroken)


def _heading(column: Column) -> str:
    about = f' title="{escaped(column.about)}"' if column.about else ""
    unit = f"<small>{escaped(column.unit)}</small>" if column.unit else ""
    return f'<th scope="col"{_class_of(column)}{about}>{text_html(column.title)}{unit}</th>'


def _derivation(derivation: Derivation) -> str:
    inputs = "".join(step_html(step) for step in derivation.steps if step.head.kind == "input")
    steps = "".join(step_html(step) for step in derivation.steps if step.head.kind != "input")
    remark = f'<p class="aside">{text_html(derivation.remark)}</p>' if derivation.remark else ""
    verdict = verdict_html(derivation.verdict) if derivation.verdict else ""
    return (
        f'<details class="derivation"{" open" * derivation.leading}>'
        f"<summary>{escaped(derivation.title)} {verdict}</summary>"
        f"{remark}{INPUT_TABLE.format(inputs) if inputs else ''}{steps}</details>"
    )
