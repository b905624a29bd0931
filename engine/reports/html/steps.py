"""A step of a derivation as HTML."""

from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...results import words
from ..document.notation import name_layout
from ..document.steps import TypesetStep, lines_of
from ..document.svg import escaped
from ..document.symbols import symbol, with_symbols
from .mathml import math_html, text_html


def verdict_html(verdict: Verdict, beside: str = "") -> str:
    text = ", ".join(filter(None, [words.verdict_word(verdict), escaped(beside)]))
    return f'<span class="verdict {verdict}">{text}</span>'


def step_html(step: TypesetStep) -> str:
    """Return an input as a row of a table, and any other step as a block."""
    head, subject = step.head, escaped(step.subject)
    if head.kind == "input":
        cells = [text_html((symbol(head.name),)), escaped(step.result)]
        cells += [f"{escaped(head.title)} <small>{escaped(head.cited)}</small>"]
        cells += [subject, escaped(step.origin)]
        return f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
    lines = [math_html(line) for line in lines_of(step)]
    if step.verdict:
        lead, sign = "", ""
        lines.append(verdict_html(step.verdict))
    else:
        lead, sign = math_html(name_layout(head.name)), "="
        lines.append(f'<b class="result">{escaped(step.result)}</b>')
    working = "".join(
        f"<span>{'' if number else lead}</span><span>{sign}</span><div>{line}</div>"
        for number, line in enumerate(lines)
    )
    parts = [
        f'<p class="about"><b>{escaped(head.title)}</b> <span>{subject}</span> '
        f'<small>{escaped(head.cited)}</small></p><div class="working">{working}</div>'
    ]
    if step.notes:
        parts.append(f'<ul class="notes">{_items(step.notes, step.names)}</ul>')
    if head.reading:
        reading = text_html(with_symbols(head.reading, step.names))
        parts.append(f'<p class="reading"><b>Reading.</b> {reading}</p>')
    if step.routine_notes:
        summary = f"<summary>{counted(len(step.routine_notes), 'further note')}</summary>"
        items = _items(step.routine_notes, step.names)
        parts.append(f'<details class="notes">{summary}<ul>{items}</ul></details>')
    return f'<div class="step">{"".join(parts)}</div>'


def _items(notes: tuple[str, ...], names: frozenset[str]) -> str:
    return "".join(f"<li>{text_html(with_symbols(note, names))}</li>" for note in notes)
