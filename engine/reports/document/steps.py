"""The steps of derivations, kept as trees so that they can be typeset."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple

from ...basics.errors import Place
from ...basics.figures import show_number
from ...basics.verdicts import Verdict
from ...evaluation import facts
from ...evaluation.tracing import cells
from ...language import tree
from ...language.printer import show_constant
from ...language.states import BOUND
from ...language.tree import Node
from ...results import words
from ...results.explain import Target
from ...results.model import CheckResult, RulebookResult
from ...results.serialisation import BOUND_NAMES
from ...results.substitution import digits_needed, substituted
from ...rulebook.citations import Citation
from ...rulebook.dependencies import named_in
from ...rulebook.model import Check, Curve, Input, Quantity
from ...rulebook.nodes import Apply, Arm, written
from .notation import Layout, lay_out
from .symbols import unit_text

BOUND_MARKS = {"": "", "lower": "≥ ", "upper": "≤ ", "unknown": "≈ "}
_BOUND_WORDS = {"": "", "lower": " or more", "upper": " or less", "unknown": " (not certain)"}
INPUT_HEADINGS = ("Input", "Value", "Meaning", "Subject", "From")
_UNEVENTFUL = ("in scope", "applies", "branch not taken")


class Head(NamedTuple):
    """What a step shares with that of every other row that takes the same case."""

    kind: str  # input, value or check
    name: str
    title: str
    unit: str
    cited: str  # clause, grade and sources; or an input's name in the vessel file
    formula: Node | None
    reading: str
    expanded: Node | None = None  # the formula with the rulebook's functions written out
    named: frozenset[int] = frozenset()  # the quantities in the formula


class Step(NamedTuple):
    head: Head
    subject: str
    result: str  # with its unit
    numbers: Node | None = None  # the formula with its figures in
    digits: int = 4
    verdict: Verdict | None = None
    notes: tuple[str, ...] = ()
    tests: tuple[str, ...] = ()  # notes that change nothing, such as scopes met
    origin: str = ""  # of an input
    names: frozenset[str] = frozenset()  # those that its notes may quote


def figure_text(value: float | bool | str | None, bound: str = "", digits: int = 4) -> str:
    if value is None:
        return "–"
    if isinstance(value, str):
        return value
    return BOUND_MARKS[bound] + show_constant(value, digits).replace("-", "−")


def place_text(place: Place | None) -> str:
    """Return a place without its folder, so that a report is the same wherever it is made."""
    if place is None:
        return ""
    return Place(PurePath(place.file).name, place.line, cell=place.cell).short


class Deriver:
    """Gives the steps of one rulebook's result.

    A page holds every step of every row, so this leaves out the costly parts of `Explainer.step`.
    """

    def __init__(self, result: RulebookResult) -> None:
        self.result, self.explainer = result, result._run.explainer
        self.model, self.dataset = result._run.model, result._run.dataset
        self.names = frozenset(quantity.name for quantity in self.model.quantities)
        self._entries = {(check.table, check.name): check for check in self.model.checks}
        self._heads: dict[tuple[object, int], Head] = {}
        self._notes: dict[tuple[str, Node], str] = {}

    @cached_property
    def _checks(self) -> dict[Target, CheckResult]:
        return {self.target_of(check): check for check in self.result.checks}

    def target_of(self, check: CheckResult) -> tuple[Check, int]:
        table, row = self.explainer.locate(check.subject)
        return self._entries[table, check.name], row

    def step(self, target: Target) -> Step:
        entry = target[0] if isinstance(target[0], Check) else self.model.quantities[target[0]]
        working = self.explainer.working(target)
        key = entry, id(working.arm)
        if key not in self._heads:
            self._heads[key] = _head(entry, working.arm, self.explainer.label(target)[1])
        head, cell = self._heads[key], working.cell
        if isinstance(entry, Input):
            given = self.explainer.step(target)
            place = self.dataset.table(entry.table).origin(entry.field.name, target[1])
            is_given = given.origin not in (None, "default")
            origin = place_text(place) if is_given else given.origin or "not given"
            origin = ", ".join([origin, *given.notes])
            return Step(head, given.subject, _result(given.value, head.unit, "", 8), origin=origin)
        at = self.explainer.interpreter.position(entry.table, target[1], entry.citation)
        (notes, tests), verdict = self._notes_of(working, at), None
        if isinstance(entry, Check):
            # The result's own verdict, since a least grade may have withheld the rule's.
            check = self._checks[target]
            verdict, result = check.verdict, words.verdict_word(check.verdict)
            holds = {Verdict.PASS: True, Verdict.FAIL: False}.get(cell.value)
            cell = cell._replace(value=holds)
            notes += [*_gaps(check.missing, check.causes), *_standing(check)]
        else:
            bound = "" if cell.gap else BOUND_NAMES[cell.state & BOUND]
            if isinstance(entry, Curve) and not cell.gap:
                points = cell.value.points(0)
                result = f"{len(points)} points"
                notes.append(", ".join(f"({show_number(x)}, {show_number(y)})" for x, y in points))
            else:
                result = _result(cell.value, head.unit, bound)
            if cell.state:
                causes = facts.texts_of(cell.facts, facts.CAUSE)
                own = tuple(cause for cause in causes if cause.startswith(entry.name))
                notes += _gaps(facts.texts_of(cell.facts, facts.LACKS), own)
        has_numbers = working.arm and cell.shown and not isinstance(cell.shown, tree.Constant)
        return Step(
            head=head,
            subject=self.dataset.subject(entry.table, target[1]),
            result=result,
            numbers=cell.shown if has_numbers else None,
            digits=digits_needed(cell, at) if has_numbers else 4,
            verdict=verdict,
            notes=tuple(dict.fromkeys(notes)),
            tests=tuple(dict.fromkeys(tests)),
            names=self.names,
        )

    def _notes_of(self, working: cells.Working, at: cells.Position) -> tuple[list[str], list[str]]:
        """Return a step's notes, and apart from them its tests."""
        notes, tests = list[str](), list[str]()
        for _, text, cell in working.notes:
            if cell:
                key = text, cell.node
                if key not in self._notes:
                    self._notes[key] = text.removesuffix("{}") + substituted(cell, at)
                text = self._notes[key]
            (tests if text.startswith(_UNEVENTFUL) else notes).append(text)
        return notes, tests


def _result(value: float | bool | str | None, unit: str, bound: str, digits: int = 4) -> str:
    if value is None:
        return "missing"
    return f"{figure_text(value, digits=digits)} {unit}".rstrip() + _BOUND_WORDS[bound]


def _gaps(missing: tuple[str, ...], causes: tuple[str, ...]) -> list[str]:
    return [*([f"lacks {', '.join(missing)}"] if missing else []), *causes]


def _standing(check: CheckResult) -> Iterator[str]:
    if check.unconfirmed:
        yield f"below the grade asked for: {', '.join(check.unconfirmed)}"
    if check.utilisation is not None:
        yield f"utilisation {words.utilisation_text(check.utilisation)}"
    yield f"weakest grade on the way: {check.grade}"


def citation_text(citation: Citation) -> str:
    clause = f"clause {citation.clause}" if citation.clause[:1].isdigit() else citation.clause
    cited = [clause, citation.grade, *(key for key, _ in citation.sources), citation.amendment]
    return " · ".join(filter(None, cited))


def _head(entry: Quantity | Check, taken: Arm | None, name: str) -> Head:
    if isinstance(entry, Input):
        return Head("input", name, entry.title, unit_text(entry.unit), entry.field.name, None, "")
    citation = taken.citation if taken else entry.citation
    arm = taken or (entry.body.arms[0] if len(entry.body.arms) == 1 else None)
    is_check = isinstance(entry, Check)
    return Head(
        kind="check" if is_check else "value",
        name=entry.name if is_check else name,
        title=entry.title or entry.name,
        unit="" if isinstance(entry, Check) else unit_text(entry.unit),
        cited=citation_text(citation),
        formula=written(arm.formula) if arm and arm.formula.text else None,
        reading=citation.reading if taken else "",
        expanded=written_out(arm.formula) if arm else None,
        named=frozenset(named_in([arm.formula]) if arm else ()),
    )


def written_out(formula: Node) -> Node | None:
    """Return a formula with each function in place of its call, if it calls any without cases."""

    def opened(node: Node) -> Node:
        if not isinstance(node, Apply):
            return node.map(opened)
        first, *others = node.body.arms
        return node if others or first.when else opened(first.formula)

    whole = written(opened(formula))
    return None if whole == written(formula) else whole


def lines_of(step: Step) -> list[Layout]:
    """Return what stands between a step's name and its result: the formula, then its figures."""
    formula = None if isinstance(step.head.formula, tree.Constant) else step.head.formula
    # After an equals sign, a comparison needs brackets.
    bracketed = step.verdict is None
    lines = [lay_out(each, bracketed=bracketed) for each in (formula, step.head.expanded) if each]
    lines += [lay_out(step.numbers, step.digits, "×", bracketed)] if step.numbers else []
    return list(dict.fromkeys(lines))
