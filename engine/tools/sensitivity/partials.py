"""The derivatives of the language's operators and functions, by sympy.

sympy sees only these forms and its own symbols: no text and no figure of a rulebook.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import sympy

_A, _B = sympy.symbols("a b", real=True)
_DEGREE = sympy.pi / 180
_FORMS: dict[str, Any] = {
    "add": _A + _B,
    "subtract": _A - _B,
    "multiply": _A * _B,
    "divide": _A / _B,
    "power": _A**_B,
    "negative": -_A,
    "abs": sympy.Abs(_A),
    "sqrt": sympy.sqrt(_A),
    "exp": sympy.exp(_A),
    "ln": sympy.log(_A),
    "log10": sympy.log(_A, 10),
    "sin": sympy.sin(_A * _DEGREE),
    "cos": sympy.cos(_A * _DEGREE),
    "tan": sympy.tan(_A * _DEGREE),
    "asin": sympy.asin(_A) / _DEGREE,
    "acos": sympy.acos(_A) / _DEGREE,
    "atan": sympy.atan(_A) / _DEGREE,
    "atan2": sympy.atan2(_A, _B) / _DEGREE,
    "rad": _A * _DEGREE,
    "deg": _A / _DEGREE,
}
SMOOTH = frozenset(_FORMS)
STEPPED = frozenset(["floor", "ceil", "round"])  # constant between their steps


@cache
def _derivative(name: str, argument: int) -> Callable[[float, float], float]:
    # powsimp turns b * a^b / a, which has no value at a = 0, into b * a^(b - 1).
    slope = sympy.powsimp(sympy.diff(_FORMS[name], (_A, _B)[argument]))
    function: Callable[[float, float], float] = sympy.lambdify((_A, _B), slope, "math")
    return function


def partial_derivative(name: str, argument: int, figures: Sequence[float]) -> float:
    """Return a function's slope in one of its arguments; NaN if that is not finite."""
    if name == "power" and figures[0] == 0 and (figures[1] > 0 if argument else figures[1] == 0):
        return (
            0.0  # 0^b and a^0 are constant, though the formula of the derivative has no value here
        )
    try:
        slope = float(_derivative(name, argument)(figures[0], figures[-1]))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan
    return slope if math.isfinite(slope) else math.nan
