"""Kernels: each stretch of plain arithmetic in a formula, turned by sympy into numpy source.

Every operator is a function symbol of our own, so sympy shares common subexpressions but never
cancels or reorders: `B / B` still faults at 0, and the fast code rounds as the trace does. No text
of a rulebook reaches sympy or Python: operands are generated symbols and exact rationals.
"""

from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.numpy import NumPyPrinter

from ..language import tree
from ..language.functions import FUNCTIONS
from ..language.tree import Node

_MAX_DEPTH = 30  # Python's own parser limits the nesting of brackets


def is_arithmetic(node: Node) -> bool:
    return isinstance(node, tree.Operation) or (
        isinstance(node, tree.Call) and node.name in FUNCTIONS
    )


class _Printer(NumPyPrinter):  # type: ignore[misc]
    def _print_AppliedUndef(self, call: Any) -> str:
        # The result of an inner call is read only here, so its array can take the output:
        # `xp.first` and `xp.second` write into their first or second argument.
        reusable = [bool(part.args and part.free_symbols) for part in call.args[:2]]
        namespace = "xp.first" if reusable[0] else "xp.second" if reusable[-1] else "xp"
        return f"{namespace}.{call.func.__name__}({', '.join(map(self._print, call.args))})"

    def _print_Rational(self, number: Any) -> str:
        return repr(number.p / number.q)

    _print_Integer = _print_Half = _print_Zero = _print_Rational


def kernel(
    root: Node, operand: Callable[[Node], str], is_separate: Callable[[Node], bool]
) -> tuple[str, list[str]]:
    """Return a kernel's source from its signature on, and the code of each of its operands.

    `operand` gives the code of a part that is not arithmetic, or for which `is_separate` is true.
    """
    symbols: dict[str, Any] = {}

    def build(node: Node, depth: int) -> Any:
        if isinstance(node, tree.Constant) and isinstance(node.value, float):
            return sympy.Rational(*node.value.as_integer_ratio())
        if isinstance(node, tree.Operation | tree.Call) and (
            node is root or (is_arithmetic(node) and depth < _MAX_DEPTH and not is_separate(node))
        ):
            name = node.operator if isinstance(node, tree.Operation) else node.name
            return sympy.Function(name)(*[build(part, depth + 1) for part in node.children()])
        code = operand(node)
        if code not in symbols:
            symbols[code] = sympy.Symbol(f"x{len(symbols)}")
        return symbols[code]

    shared, (result,) = sympy.cse(build(root, 0), sympy.numbered_symbols("t"), order="none")
    show = _Printer().doprint
    lines = [f"({', '.join(['xp', *map(str, symbols.values())])}):"]
    lines += [f"    {name} = {show(expression)}" for name, expression in shared]
    return "\n".join([*lines, f"    return {show(result)}"]), list(symbols)
