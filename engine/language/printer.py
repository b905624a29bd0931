"""From a tree back to text that parses to the same tree."""

from ..basics.figures import show_number
from . import tree
from .tree import Node

CONDITIONAL, OR, AND, NOT, COMPARISON, FALLBACK, SUM, PRODUCT, SIGN, POWER, ATOM = range(11)
_INFIX = {
    "add": (" + ", SUM),
    "subtract": (" - ", SUM),
    "multiply": (" * ", PRODUCT),
    "divide": (" / ", PRODUCT),
}


def precedence(node: Node) -> int:
    """Return how tightly a node binds; a looser one needs brackets inside a tighter one."""
    match node:
        case tree.Conditional():
            return CONDITIONAL
        case tree.Logic(operator):
            return OR if operator == "or" else AND
        case tree.Not():
            return NOT
        case tree.Comparison() | tree.Among():
            return COMPARISON
        case tree.Fallback():
            return FALLBACK
        case tree.Operation("power"):
            return POWER
        case tree.Operation(operator):
            return _INFIX[operator][1] if operator in _INFIX else SIGN
        case tree.Constant(float(number)) if number < 0:
            return SIGN
    return ATOM


def show_constant(value: float | str | bool | None, digits: int = 4) -> str:
    """Return a figure, text or flag as it is written in a formula."""
    if value is None:
        return "missing"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return f"'{value}'" if '"' in value else f'"{value}"'
    return show_number(value, digits)


def to_text(root: Node, digits: int = 4) -> str:
    """Return a formula's text. `digits` is for figures that the author did not write."""

    def show(node: Node, min_precedence: int = CONDITIONAL) -> str:
        return f"({bare(node)})" if precedence(node) < min_precedence else bare(node)

    def comma_separated(nodes: tuple[Node, ...]) -> str:
        return ", ".join([show(node) for node in nodes])

    def bare(node: Node) -> str:
        match node:
            case tree.Constant(value, spelling):
                return spelling or show_constant(value, digits)
            case tree.Name(name):
                return name
            case tree.Operation("negative", (operand,)):
                return f"-{show(operand, POWER)}"
            case tree.Operation("power", (base, exponent)):
                return f"{show(base, ATOM)}^{show(exponent, POWER)}"
            case tree.Operation(operator, (left, right)):
                symbol, level = _INFIX[operator]
                min_precedence = POWER if precedence(right) == SIGN else level + 1
                return show(left, level) + symbol + show(right, min_precedence)
            case tree.Comparison(operators, (first, *rest)):
                links = [f" {o} {show(n, FALLBACK)}" for o, n in zip(operators, rest, strict=True)]
                return show(first, FALLBACK) + "".join(links)
            case tree.Among(subject, options, negated):
                return (
                    f"{show(subject, FALLBACK)} {'not ' * negated}in [{comma_separated(options)}]"
                )
            case tree.Not(operand):
                return f"not {show(operand, NOT)}"
            case tree.Logic(operator, left, right):
                level = precedence(node)
                return f"{show(left, level)} {operator} {show(right, level + 1)}"
            case tree.Fallback(left, right):
                return f"{show(left, SUM)} ?? {show(right, FALLBACK)}"
            case tree.Conditional(then, condition, otherwise):
                return f"{show(then, OR)} if {show(condition, OR)} else {show(otherwise)}"
            case tree.Call(name, arguments):
                return f"{name}({comma_separated(arguments)})"
            case tree.Change(target, formula):
                return f"{target.name} = {show(formula)}"
            case tree.Over(name, body, table, where):
                head = f"{show(body)} over " if body else ""
                return f"{name}({head}{table.name}{f' where {show(where)}' if where else ''})"
        raise TypeError(f"cannot print {type(node).__name__}")

    return show(root)
