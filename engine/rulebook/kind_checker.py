"""Type checking: whether each part of a formula is of the kind that its place needs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

from ..basics.errors import Place, Problem, suggest
from ..basics.figures import plain_number
from ..basics.text import quoted
from ..basics.verdicts import VERDICTS
from ..language import forms, tree
from ..language.forms import Kind
from ..language.tree import Node
from . import nodes
from .kinds import alternatives, common_kind, kind_of
from .model import Check, Curve, DeclaredDoubt, DeclaredQualification, Input, Quantity, Value

_KIND_NAMES = {
    "number": "a number",
    "flag": "true or false",
    "text": "a text",
    "reference": "a reference to a row",
    "curve": "a curve",
}
# By the kind that was found and the kind that is needed.
_FIXES = {
    ("number", "flag"): "Compare it with something.",
    ("flag", "number"): "Write `1 if ... else 0`.",
    ("text", "number"): "Look it up in a table, or leave out the quotes.",
    ("number", "text"): "Put a text in quotes.",
}


def infer_and_check_kinds(
    quantities: list[Quantity],
    order: list[int],
    checks: list[Check],
    others: Sequence[tuple[nodes.Formula, str]],
    has_errors: bool,
) -> list[Problem]:
    """Give each value its kind, and return the places where kinds do not fit.

    If the rulebook `has_errors`, a value may be always missing only because of one of them. It
    then gets no kind and fits anywhere, so that one error does not cause more.
    """
    for index in order:
        if isinstance(value := quantities[index], Value):
            kind = kind_of(value.body, quantities) if value.body.arms else None
            if kind in ("flag", "text") or (kind is None and has_errors):
                quantities[index] = replace(value, kind=cast("Kind", kind))
    checker = _KindChecker(quantities)
    for quantity in quantities:
        if not isinstance(quantity, Input):
            checker.check(quantity.body, quantity.kind, quantity.citation.place)
        if isinstance(quantity, Curve) and quantity.mirror:
            checker.check(quantity.mirror, "number", quantity.citation.place)
    for formula, wanted in others:
        checker.check(formula, cast("Kind", wanted), formula.place)
    for check in checks:
        for flag in filter(None, [check.when, *(scope.body for scope in check.scope), check.body]):
            checker.check(flag, "flag", check.citation.place)
        for arm, figures in zip(check.body.arms, check.figures, strict=False):
            if figures:
                sides = tree.Comparison((figures.operator,), (figures.actual, figures.required))
                checker.check(sides, "flag", arm.formula.place)
    return checker.problems


def remark_kind_problems(
    remarks: Sequence[DeclaredQualification], quantities: Sequence[Quantity]
) -> list[Problem]:
    """Return the conditions that are not flags, and the replacements that are of another kind."""
    wanted: list[tuple[int, Kind]] = [(remark.when, "flag") for remark in remarks]
    for doubt in (remark for remark in remarks if isinstance(remark, DeclaredDoubt)):
        wanted += [(new, quantities[target].kind) for target, new in doubt.instead]
    checker = _KindChecker(quantities)
    for index, kind in wanted:
        if isinstance(part := quantities[index], Value) and part.kind != kind:
            checker.check(part.body, kind, part.citation.place)
    return checker.problems


class _KindChecker:
    def __init__(self, quantities: Sequence[Quantity]) -> None:
        self.quantities = quantities
        self.problems: list[Problem] = []

    def check(self, node: Node, wanted: Kind | None, place: Place) -> None:
        """Add to `problems` wherever a formula, or a part of it, is not of the kind it must be."""
        place = node.place if isinstance(node, nodes.Formula) else place
        found = kind_of(node, self.quantities)
        if not alternatives(node) and wanted and found and found != wanted:
            name = quoted(nodes.describe(node))
            cause = f"{name} is {_KIND_NAMES[found]}, where {_KIND_NAMES[wanted]} is needed"
            fix = _FIXES.get((found, wanted), "Check the name, and that all cases give one kind.")
            self.problems.append(Problem(place, cause, fix))
        for part, kind in self._parts(node, wanted or found, place):
            if part is not None:
                self.check(part, kind, place)

    def _parts(
        self, node: Node, own: Kind | None, place: Place
    ) -> Sequence[tuple[Node | None, Kind | None]]:
        """Return each part of a node with the kind that it must be; None allows any."""
        match node:
            case nodes.Arm(when, formula):
                return [(when, "flag"), (formula, own)]
            case tree.Conditional(then, condition, otherwise):
                return [(then, own), (condition, "flag"), (otherwise, own)]
            case nodes.WhatIf(body, targets, replacements):
                kinds = [self.quantities[target.quantity].kind for target in targets]
                return [(body, own), *zip(replacements, kinds, strict=True)]
            case nodes.Aggregate(_, _, body, where):
                self._refuse_rows(node, own, place)
                return [(body, forms.AGGREGATES[node.function].gives or own), (where, "flag")]
            case tree.Comparison(operators, operands):
                return self._compared(operands, set(operators) <= {"==", "!="}, place)
            case tree.Among():
                return self._compared(node.children(), True, place)
            case tree.Not() | tree.Logic():
                return [(part, "flag") for part in node.children()]
            case tree.Call("known", (part,)) | nodes.Member(part):
                return [(part, None)]
            case nodes.Lookup():
                return self._keys(node, place)
            case nodes.CurveCall(arguments=arguments):
                return [(part, "number") for part in arguments]
            case nodes.Points(where=where):
                return [(p, "flag" if p is where else "number") for p in node.children()]
            case tree.Fallback():
                self._refuse_rows(node, own, place)
        return [(part, own if alternatives(node) else "number") for part in node.children()]

    def _refuse_rows(self, node: Node, kind: Kind | None, place: Place) -> None:
        if kind in ("reference", "curve"):
            cause = f"{quoted(nodes.describe(node))} cannot give {_KIND_NAMES[kind]}"
            self.problems.append(
                Problem(place, cause, "Take a number, text or flag from it first.")
            )

    def _compared(
        self, operands: Sequence[Node], equality: bool, place: Place
    ) -> list[tuple[Node, Kind | None]]:
        kind = common_kind(operands, self.quantities)
        if not equality or kind not in ("text", "flag"):
            kind = "number"
        for operand in operands if kind == "text" else ():
            if choices := self._choices(operand):
                self._check_texts(operands, choices, f"choice of {nodes.describe(operand)}", place)
        return [(operand, kind) for operand in operands]

    def _choices(self, node: Node) -> Sequence[str]:
        if isinstance(node, nodes.Ref | nodes.Member):
            quantity = self.quantities[node.quantity]
            return quantity.field.choices if isinstance(quantity, Input) else ()
        parts = alternatives(node) if isinstance(node, nodes.WhatIf) else [node]
        return VERDICTS if parts == [nodes.OverallVerdict()] else ()

    def _check_texts(
        self, parts: Iterable[Node], choices: Sequence[str], what: str, place: Place
    ) -> None:
        for part in parts:
            match part:
                case tree.Constant(str(text)) if text not in choices:
                    fix = suggest(text, choices)
                    self.problems.append(Problem(place, f"{quoted(text)} is not a {what}", fix))

    def _keys(self, node: nodes.Lookup, place: Place) -> list[tuple[Node, Kind | None]]:
        table = node.table
        first_key = len(node.arguments) - len(table.keys)
        parts: list[tuple[Node, Kind | None]] = [(x, "number") for x in node.arguments[:first_key]]
        for argument, keys in zip(node.arguments[first_key:], table.keys, strict=True):
            numeric = all(plain_number(key) is not None for key in keys)
            by_number = numeric and kind_of(argument, self.quantities) != "text"
            self._check_texts([argument], keys, f"key of {table.name}", place)
            parts.append((argument, "number" if by_number else "text"))
        return parts
