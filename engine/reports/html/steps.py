"""Steps as HTML, and every step of a page packed so that each formula is held once.

A step is packed as a form, which is its HTML with numbered holes, and the figures that fill them.
The page's script fills a form when its derivation is opened.
"""

import re
from itertools import count
from typing import Any

from ...basics.figures import show_number
from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...language import tree
from ...language.tree import Node
from ...results import words
from ..document.content import Link
from ..document.notation import name_layout
from ..document.steps import Step, lines_of
from ..document.svg import safe
from ..document.symbols import symbol, with_symbols
from .mathml import math_html, text_html

# Private-use characters, which have no meaning in anyone's text.
_HOLE = "\ue000{}\ue001"
_FIGURE = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)")


def verdict_html(verdict: Verdict, beside: str = "") -> str:
    text = ", ".join(filter(None, [words.verdict_word(verdict), safe(beside)]))
    return f'<span class="verdict {verdict}">{text}</span>'


def step_html(step: Step) -> str:
    """Return an input as a row of a table, and any other step as a block."""
    head, subject = step.head, safe(step.subject)
    if head.kind == "input":
        cells = [text_html((symbol(head.name),)), safe(step.result)]
        cells += [f"{safe(head.title)} <small>{safe(head.cited)}</small>", subject]
        return f"<tr>{''.join(f'<td>{cell}</td>' for cell in [*cells, safe(step.origin)])}</tr>"
    lines = [math_html(line) for line in lines_of(step)]
    if step.verdict:
        lead, sign = "", ""
        lines.append(verdict_html(step.verdict))
    else:
        lead, sign = math_html(name_layout(head.name)), "="
        lines.append(f'<b class="result">{safe(step.result)}</b>')
    working = "".join(
        f"<span>{'' if number else lead}</span><span>{sign}</span><div>{line}</div>"
        for number, line in enumerate(lines)
    )
    notes, tests = (
        "".join(f"<li>{text_html(with_symbols(note, step.names))}</li>" for note in group)
        for group in (step.notes, step.tests)
    )
    tested = counted(len(step.tests), "further note")
    reading = text_html(with_symbols(head.reading, step.names))
    return (
        f'<div class="step"><p class="about"><b>{safe(head.title)}</b> <span>{subject}</span> '
        f'<small>{safe(head.cited)}</small></p><div class="working">{working}</div>'
        + (f'<ul class="notes">{notes}</ul>' if notes else "")
        + (f'<p class="reading"><b>Reading.</b> {reading}</p>' if head.reading else "")
        + f'<details class="notes"><summary>{tested}</summary><ul>{tests}</ul></details>'
        * bool(tests)
        + "</div>"
    )


class StepStore:
    """Gives each linked step a number, and then packs those steps and all that they use."""

    def __init__(self) -> None:
        self._numbers: dict[Link, int] = {}
        self._links: list[Link] = []
        self._form_numbers: dict[object, int] = {}
        self._forms: list[tuple[str, str, str, str]] = []

    def number(self, link: Link) -> int:
        number = self._numbers.setdefault(link, len(self._links))
        if number == len(self._links):
            self._links.append(link)
        return number

    def address(self, link: Link) -> str:
        return f"#d{self.number(link)}"

    def packed(self) -> dict[str, Any]:
        """Return the forms, and the steps.

        A step is its form, the steps that its formula names, the others it uses, and its figures.
        """
        steps = []
        for deriver, target in self._links:  # which grows as steps name those that they use
            step, named, others = deriver.step(target), list[int](), list[int]()
            for used in deriver.explainer.working(target).uses:
                group = named if used[0] in step.head.named else others
                group.append(self.number(Link(deriver, used)))
            form, figures = self._split(step, deriver.model.id)
            steps.append([form, named, others, *figures])
        return {"forms": self._forms, "steps": steps}

    def _split(self, step: Step, rulebook: str) -> tuple[int, list[str]]:
        figures = [safe(step.subject), safe(step.result), safe(step.origin)]
        shape = _shape(step.numbers, step.digits, figures) if step.numbers else None
        in_formula = len(figures)
        notes = [_FIGURE.split(note) for note in (*step.notes, *step.tests)]
        figures += [figure for pieces in notes for figure in pieces[1::2]]
        wording = tuple([tuple(pieces[::2]) for pieces in notes])
        key = id(step.head), step.verdict, shape, len(step.notes), wording
        if key not in self._form_numbers:
            self._form_numbers[key] = len(self._forms)
            holes = count(in_formula)
            hollow = step._replace(
                subject=_HOLE.format(0),
                result=_HOLE.format(1),
                origin=_HOLE.format(2),
                numbers=step.numbers and _hollowed(step.numbers, step.digits, count(3)),
                notes=_with_holes(step.notes, holes),
                tests=_with_holes(step.tests, holes),
            )
            head = step.head
            name = safe(head.title) if head.kind == "check" else text_html((symbol(head.name),))
            self._forms.append((step_html(hollow), name, head.kind, rulebook))
        return self._form_numbers[key], figures


def _with_holes(notes: tuple[str, ...], holes: "count[int]") -> tuple[str, ...]:
    return tuple(_FIGURE.sub(lambda _: _HOLE.format(next(holes)), note) for note in notes)


def _plain_figure(node: Node, digits: int) -> str | None:
    """Return the digits of a figure that differs from row to row, and needs no power of ten."""
    if isinstance(node, tree.Constant) and isinstance(node.value, float) and not node.spelling:
        text = show_number(abs(node.value), digits)
        return None if "e" in text else text
    return None


def _shape(node: Node, digits: int, figures: list[str]) -> object:
    """Return what tells one hollow formula from another, and add its figures to `figures`."""
    if isinstance(node, tree.Constant):
        if (text := _plain_figure(node, digits)) is None:
            return node.spelling or (repr(node.value), digits)
        figures.append(text)
        return node.value < 0  # type: ignore[operator]
    fields: tuple[str, ...] = node.__slots__
    own = [getattr(node, name) for name in fields if name not in node.parts]
    return type(node), *own, *[_shape(child, digits, figures) for child in node.children()]


def _hollowed(node: Node, digits: int, holes: "count[int]") -> Node:
    if isinstance(node, tree.Constant) and _plain_figure(node, digits) is not None:
        assert isinstance(node.value, float)
        return tree.Constant(node.value, "-" * (node.value < 0) + _HOLE.format(next(holes)))
    return node.map(lambda child: _hollowed(child, digits, holes))
