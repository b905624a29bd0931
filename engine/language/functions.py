"""Arithmetic: each operator and function with its help, for one figure and for a column.

The two forms are written separately, so that tests can compare them.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..basics.figures import TOLERANCE


class Function(NamedTuple):
    signature: str
    help: str
    scalar: Callable[..., float]
    column: Callable[..., Any]
    min_arguments: int = 1
    max_arguments: int | None = 1
    rising: bool = False  # never decreases as its first argument grows, so it keeps a bound

    @property
    def name(self) -> str:
        return self.signature.partition("(")[0]


def _power(base: Any, exponent: Any) -> Any:
    result = np.power(base, exponent)
    if np.ndim(exponent) == 0 and abs(exponent) > 0:
        return result
    # numpy gives 1 for nan^0 and 1^nan, which would hide a gap.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)


def _snap(x: float) -> float:
    """Return the whole number that x equals within the tolerance, else x."""
    return float(round(x)) if abs(x - round(x)) <= TOLERANCE * abs(x) else x


def _snap_column(x: Any) -> Any:
    whole = np.rint(x)
    return np.where(np.abs(x - whole) <= TOLERANCE * np.abs(x), whole, x)


def _round(x: float, places: float = 0.0) -> float:
    scale = math.pow(10, places)
    return math.copysign(math.floor(_snap(abs(x) * scale + 0.5)) / scale, x)


def _round_column(x: Any, places: Any = 0.0) -> Any:
    scale = np.power(10.0, places)
    return np.copysign(np.floor(_snap_column(np.abs(x) * scale + 0.5)) / scale, x)


# sin(180) and cos(90) are exactly 0, so that dividing by them is a fault and not 1e16.
def _exact_zero(wave: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: 0.0 if abs(y := wave(math.radians(x))) < 1e-14 and abs(x) > 1 else y


def _exact_zero_column(wave: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda x: (y := wave(np.radians(x))) * ~((np.abs(y) < 1e-14) & (np.abs(x) > 1))


_sin, _cos = _exact_zero(math.sin), _exact_zero(math.cos)
_sin_column, _cos_column = _exact_zero_column(np.sin), _exact_zero_column(np.cos)


def _by_name(*functions: Function) -> dict[str, Function]:
    return {function.name: function for function in functions}


OPERATORS = _by_name(
    Function("add(a, b)", "a + b", operator.add, np.add, 2, 2),
    Function("subtract(a, b)", "a - b", operator.sub, np.subtract, 2, 2),
    Function("multiply(a, b)", "a * b", operator.mul, np.multiply, 2, 2),
    Function("divide(a, b)", "a / b", operator.truediv, np.divide, 2, 2),
    Function("power(a, b)", "a^b", math.pow, _power, 2, 2),
    Function("negative(a)", "-a", operator.neg, np.negative),
)

FUNCTIONS = _by_name(
    Function(
        "min(a, b, ...)", "The smallest of them.", min, lambda *xs: reduce(np.minimum, xs), 2, None
    ),
    Function(
        "max(a, b, ...)", "The largest of them.", max, lambda *xs: reduce(np.maximum, xs), 2, None
    ),
    Function(
        "clamp(x, low, high)",
        "x, first raised to low and then limited to high.",
        lambda x, low, high: min(max(x, low), high),
        lambda x, low, high: np.minimum(np.maximum(x, low), high),
        3,
        3,
    ),
    Function("abs(x)", "x without its sign.", abs, np.abs),
    Function("sqrt(x)", "The square root.", math.sqrt, np.sqrt, rising=True),
    Function("exp(x)", "e to the power x.", math.exp, np.exp, rising=True),
    Function("ln(x)", "The natural logarithm.", math.log, np.log, rising=True),
    Function("log10(x)", "The logarithm to base 10.", math.log10, np.log10, rising=True),
    Function(
        "floor(x)",
        "The whole number at or below x.",
        lambda x: float(math.floor(_snap(x))),
        lambda x: np.floor(_snap_column(x)),
        rising=True,
    ),
    Function(
        "ceil(x)",
        "The whole number at or above x.",
        lambda x: float(math.ceil(_snap(x))),
        lambda x: np.ceil(_snap_column(x)),
        rising=True,
    ),
    Function(
        "round(x, places)",
        "x rounded to `places` decimals (0 if left out). Halves go away from zero.",
        _round,
        _round_column,
        max_arguments=2,
        rising=True,
    ),
    Function("sin(angle)", "The sine of an angle in degrees.", _sin, _sin_column),
    Function("cos(angle)", "The cosine of an angle in degrees.", _cos, _cos_column),
    Function(
        "tan(angle)",
        "The tangent of an angle in degrees.",
        lambda x: _sin(x) / _cos(x),
        lambda x: np.divide(_sin_column(x), _cos_column(x)),
    ),
    Function(
        "asin(x)",
        "The angle in degrees whose sine is x.",
        lambda x: math.degrees(math.asin(x)),
        lambda x: np.degrees(np.arcsin(x)),
        rising=True,
    ),
    Function(
        "acos(x)",
        "The angle in degrees whose cosine is x.",
        lambda x: math.degrees(math.acos(x)),
        lambda x: np.degrees(np.arccos(x)),
    ),
    Function(
        "atan(x)",
        "The angle in degrees whose tangent is x.",
        lambda x: math.degrees(math.atan(x)),
        lambda x: np.degrees(np.arctan(x)),
        rising=True,
    ),
    Function(
        "atan2(y, x)",
        "The direction of the point (x, y), from -180 to 180 degrees.",
        # Adding 0 drops the sign of a zero, which would turn 180 into -180.
        lambda y, x: math.degrees(math.atan2(y + 0.0, x + 0.0)),
        lambda y, x: np.degrees(np.arctan2(y + 0.0, x + 0.0)),
        2,
        2,
    ),
    Function("rad(angle)", "Degrees as radians.", math.radians, np.radians, rising=True),
    Function("deg(angle)", "Radians as degrees.", math.degrees, np.degrees, rising=True),
)

ARITHMETIC = OPERATORS | FUNCTIONS
NAMED_NUMBERS = {"pi": math.pi}
