"""Finding the constants that replace a missing figure, so that results can list them."""

from collections.abc import Callable
from dataclasses import replace

from ..basics.vocabulary_files import is_set
from ..language import tree
from ..language.tree import Default, Node
from . import nodes
from .drafts import Declaration

DeclarationOf = Callable[[Node], Declaration | None]


def with_defaults(node: Node, owner: Declaration, declared: DeclarationOf) -> Node:
    """Return a bound node, with a `Default` on any constant that replaces a missing figure."""
    match node:
        case tree.Fallback():
            return _ending_in_default(node, _leftmost(node), declared)
        case tree.Conditional(then, condition, otherwise):
            then, otherwise = _branches(condition, then, otherwise, owner, declared)
            return replace(node, then=then, otherwise=otherwise)
        case nodes.Choice(arms) if len(arms) > 1 and arms[-2].when and not arms[-1].when:
            then, otherwise = (arm.formula.root for arm in arms[-2:])
            roots = _branches(arms[-2].when.root, then, otherwise, owner, declared)
            last = [
                replace(arm, formula=replace(arm.formula, root=root))
                for arm, root in zip(arms[-2:], roots, strict=True)
            ]
            return replace(node, arms=(*arms[:-2], *last))
        case nodes.Aggregate("sum_or_zero", relation, Node() as body):
            default = _default_of(body, 0.0, declared)
            if not declared(body):
                inputs = filter(None, map(declared, tree.walk(body)))
                favours = any(is_set(each.entry, "favours") for each in inputs)
                default = Default(relation.table, 0.0, "", favours, owner.label)
            return replace(node, default=default)
    return node


def _leftmost(node: Node) -> Node:
    return _leftmost(node.left) if isinstance(node, tree.Fallback) else node


def _ending_in_default(node: Node, absent: Node, declared: DeclarationOf) -> Node:
    if isinstance(node, tree.Fallback):
        return replace(node, right=_ending_in_default(node.right, absent, declared))
    # `condition ?? false` is logic, and assumes no figure.
    constant = _constant(node)
    if constant is None or not (declared(absent) or isinstance(constant.value, float)):
        return node
    assert constant.value is not None
    return replace(constant, default=_default_of(absent, constant.value, declared))


def _branches(
    condition: Node, then: Node, otherwise: Node, owner: Declaration, declared: DeclarationOf
) -> tuple[Node, Node]:
    """Return the two branches of a condition. The branch for `not known(x)` may be a default."""
    match condition:
        case tree.Not(operand):
            otherwise, then = _branches(operand, otherwise, then, owner, declared)
        case tree.Call("known", (absent,)) if declared(absent) and (fixed := _constant(otherwise)):
            assert fixed.value is not None
            default = _default_of(absent, fixed.value, declared)
            if then != absent:
                default = default._replace(unit="", within=owner.label)
            return then, replace(fixed, default=default)
    return then, otherwise


def _constant(node: Node) -> tree.Constant | None:
    match node:
        case tree.Constant(value) if value is not None:
            return node
        case tree.Operation("negative", (tree.Constant(float(number)),)):
            return tree.Constant(-number)
    return None


def _default_of(absent: Node, value: float | bool | str, declared: DeclarationOf) -> Default:
    if (source := declared(absent)) is None:
        return Default(nodes.describe(absent), value)
    name = source.entry.get("from", source.name)
    field = source.draft.vocabulary.find(source.table, name) if source.group == "inputs" else None
    unit = str(source.entry.get("unit", field.unit if field else ""))
    return Default(f"{source.table}.{name}", value, unit, is_set(source.entry, "favours"))
