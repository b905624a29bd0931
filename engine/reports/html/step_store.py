"""Every step of a page, packed so that each formula is stored once.

The steps of one entry differ from row to row mostly in their figures. So a step is stored as a
template, which is its HTML with numbered placeholders, and the figures that fill them. The page's
script fills a template when its derivation is opened.
"""

import re
from itertools import count
from typing import Any

from ...basics.figures import show_number
from ...language import tree
from ...language.tree import Node
from ..document.steps import Link, TypesetStep
from ..document.svg import escaped
from ..document.symbols import symbol
from .mathml import text_html
from .steps import step_html

# Private-use characters, which have no meaning in anyone's text.
_PLACEHOLDER = "\ue000{}\ue001"
_FIGURE = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)")


class StepStore:
    """Gives each linked step a number, and then packs those steps and all that they use."""

    def __init__(self) -> None:
        self._numbers: dict[Link, int] = {}
        self._links: list[Link] = []
        self._template_numbers: dict[object, int] = {}
        self._templates: list[tuple[str, str, str, str]] = []

    def number(self, link: Link) -> int:
        number = self._numbers.setdefault(link, len(self._links))
        if number == len(self._links):
            self._links.append(link)
        return number

    def address(self, link: Link) -> str:
        return f"#d{self.number(link)}"

    def packed(self) -> dict[str, Any]:
        """Return the templates, and the steps.

        A step is its template, the steps that its formula names, the others it uses, and its figures.
        """
        steps = []
        for run, target in self._links:  # which grows as steps name those that they use
            step, named, others = run.step(target), list[int](), list[int]()
            for used in run.explainer.trace(target).uses:
                group = named if used[0] in step.head.named else others
                group.append(self.number(Link(run, used)))
            template, figures = self._split(step, run.model.id)
            steps.append([template, named, others, *figures])
        return {"templates": self._templates, "steps": steps}

    def _split(self, step: TypesetStep, rulebook: str) -> tuple[int, list[str]]:
        figures = [escaped(step.subject), escaped(step.result), escaped(step.origin)]
        shape = _shape(step.numbers, step.digits, figures) if step.numbers else None
        in_formula = len(figures)
        notes = [_FIGURE.split(note) for note in (*step.notes, *step.routine_notes)]
        figures += [figure for pieces in notes for figure in pieces[1::2]]
        wording = tuple([tuple(pieces[::2]) for pieces in notes])
        key = id(step.head), step.verdict, shape, len(step.notes), wording
        if key not in self._template_numbers:
            self._template_numbers[key] = len(self._templates)
            slots = count(in_formula)
            template = step._replace(
                subject=_PLACEHOLDER.format(0),
                result=_PLACEHOLDER.format(1),
                origin=_PLACEHOLDER.format(2),
                numbers=step.numbers and _formula_template(step.numbers, step.digits, count(3)),
                notes=_notes_template(step.notes, slots),
                routine_notes=_notes_template(step.routine_notes, slots),
            )
            head = step.head
            name = escaped(head.title) if head.kind == "check" else text_html((symbol(head.name),))
            self._templates.append((step_html(template), name, head.kind, rulebook))
        return self._template_numbers[key], figures


def _notes_template(notes: tuple[str, ...], slots: "count[int]") -> tuple[str, ...]:
    return tuple(_FIGURE.sub(lambda _: _PLACEHOLDER.format(next(slots)), note) for note in notes)


def _plain_figure(node: Node, digits: int) -> str | None:
    """Return the digits of a figure that differs from row to row, and needs no power of ten."""
    if isinstance(node, tree.Constant) and isinstance(node.value, float) and not node.spelling:
        text = show_number(abs(node.value), digits)
        return None if "e" in text else text
    return None


def _shape(node: Node, digits: int, figures: list[str]) -> object:
    """Return what distinguishes one formula's template from another, and add its figures to `figures`."""
    if isinstance(node, tree.Constant):
        if (text := _plain_figure(node, digits)) is None:
            return node.spelling or (repr(node.value), digits)
        figures.append(text)
        return node.value < 0  # type: ignore[operator]
    fields: tuple[str, ...] = node.__slots__
    own = [getattr(node, name) for name in fields if name not in node.parts]
    return type(node), *own, *[_shape(child, digits, figures) for child in node.children()]


def _formula_template(node: Node, digits: int, slots: "count[int]") -> Node:
    if isinstance(node, tree.Constant) and _plain_figure(node, digits) is not None:
        assert isinstance(node.value, float)
        return tree.Constant(node.value, "-" * (node.value < 0) + _PLACEHOLDER.format(next(slots)))
    return node.map(lambda child: _formula_template(child, digits, slots))
