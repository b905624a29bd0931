"""Which kind of thing each formula gives, and whether its parts fit together."""

from collections.abc import Iterable, Sequence

from ..basics.errors import Place, Problem, suggest
from ..basics.figures import plain_number
from ..basics.text import quoted
from ..basics.verdicts import VERDICTS
from ..language import forms, tree
from ..language.forms import Kind
from ..language.tree import Node
from . import nodes
from .model import Input, Quantity

_WORDS = {"number": "a number", "flag": "true or false", "text": "a text"}
_WORDS |= {"reference": "a reference to a row", "curve": "a curve"}
_FIXES = {
    ("number", "flag"): "Compare it with something.",
    ("flag", "number"): "Write `1 if ... else 0`.",
    ("text", "number"): "Look it up in a table, or leave out the quotes.",
    ("number", "text"): "Put a text in quotes.",
}


def alternatives(node: Node) -> list[Node]:
    """Return the parts of which a node gives one as it is; none if it makes its own result."""
    match node:
        case nodes.Formula(part) | nodes.Arm(formula=part) | nodes.Apply(body=part):
            return [part]
        case nodes.WhatIf(part) | nodes.Aggregate("first" | "last", _, Node() as part):
            return [part]
        case nodes.Choice(arms):
            return list(arms)
        case tree.Conditional(one, _, other) | tree.Fallback(one, other):
            return [one, other]
    return []


def kind_of(node: Node, quantities: Sequence[Quantity]) -> Kind | None:
    """Return what a formula gives; None if it can only be missing, which fits anywhere."""
    match node:
        case tree.Constant(None) | nodes.Choice(()):  # no arms: its error is already reported
            return None
        case tree.Constant(bool()) | tree.Comparison() | tree.Among() | tree.Not() | tree.Logic():
            return "flag"
        case tree.Constant(str()) | nodes.OverallVerdict():
            return "text"
        case nodes.Ref(index) | nodes.Member(quantity=index):
            return quantities[index].kind
        case nodes.Lookup(table):
            return "text" if table.holds_text else "number"
        case nodes.Points():
            return "curve"
        case tree.Call(name) if name in forms.INSPECTIONS:
            return forms.INSPECTIONS[name].gives
        case nodes.Aggregate(function) if forms.AGGREGATES[function].gives:
            return forms.AGGREGATES[function].gives
    if parts := alternatives(node):
        return common_kind(parts, quantities)
    return "number"


def common_kind(parts: Iterable[Node], quantities: Sequence[Quantity]) -> Kind | None:
    for part in parts:
        if kind := kind_of(part, quantities):
            return kind
    return None


class KindChecker:
    def __init__(self, quantities: Sequence[Quantity]) -> None:
        self.quantities = quantities
        self.problems: list[Problem] = []

    def check(self, node: Node, wanted: Kind | None, place: Place) -> None:
        """Add to `problems` wherever a formula, or a part of it, is not of the kind it must be."""
        place = node.place if isinstance(node, nodes.Formula) else place
        found = kind_of(node, self.quantities)
        if not alternatives(node) and wanted and found and found != wanted:
            name = quoted(nodes.describe(node))
            cause = f"{name} is {_WORDS[found]}, where {_WORDS[wanted]} is needed"
            fix = _FIXES.get((found, wanted), "Check the name, and that all cases give one kind.")
            self.problems.append(Problem(place, cause, fix))
        for part, kind in self._parts(node, wanted or found, place):
            if part is not None:
                self.check(part, kind, place)

    def _parts(
        self, node: Node, own: Kind | None, place: Place
    ) -> Sequence[tuple[Node | None, Kind | None]]:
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
            cause = f"{quoted(nodes.describe(node))} cannot give {_WORDS[kind]}"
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
                    self.problems.append(Problem(place, f"{quoted(text)} is no {what}", fix))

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


def unit_of(node: Node, quantities: Sequence[Quantity]) -> str:
    """Return the unit of a name, or of sums, limits and choices among names; else nothing."""
    match node:
        case nodes.Ref(index) | nodes.Member(quantity=index):
            return quantities[index].unit
        case nodes.Lookup(table):
            return table.unit
        case tree.Operation("add" | "subtract" | "negative", parts):
            candidates = list(parts)
        case tree.Call(
            "min" | "max" | "clamp" | "abs" | "floor" | "ceil" | "round" | "exact", parts
        ):
            candidates = list(parts)
        case nodes.Aggregate("sum" | "sum_or_zero" | "min" | "max" | "mean", _, Node() as body):
            candidates = [body]
        case _:
            candidates = alternatives(node)
    return next(filter(None, [unit_of(part, quantities) for part in candidates]), "")


def is_optional(node: Node, quantities: Sequence[Quantity]) -> bool:
    """Tell whether a node is an input that nobody should be asked for while it has a fallback."""
    named = quantities[node.quantity] if isinstance(node, nodes.Ref | nodes.Member) else None
    return isinstance(named, Input) and named.optional
