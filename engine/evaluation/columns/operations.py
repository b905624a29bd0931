"""The `xp` of a kernel that runs at full speed.

A kernel calls `xp.first.add(a, b)` where nothing else reads `a`, and `xp.second` where nothing
reads `b`. On many rows the result then takes that operand's place, which is still in cache.
"""

from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...language.functions import ARITHMETIC
from .masks import MANY

_COLUMN = {name: function.column for name, function in ARITHMETIC.items()}


def _clamp(x: Any, low: Any, high: Any, out: Any = None) -> Any:
    """Between two constants, one `clip` takes a quarter of the time of `maximum` and `minimum`."""
    if type(low) is type(high) is float and isinstance(x, np.ndarray):
        return x.clip(low, high, out=out)
    return np.minimum(np.maximum(x, low, out=out), high, out=out)


def _power(base: Any, exponent: Any, out: Any = None) -> Any:
    if type(exponent) is not float or not exponent:
        return _COLUMN["power"](base, exponent)
    return np.square(base, out=out) if exponent == 2 else np.power(base, exponent, out=out)


def _extreme(pick: np.ufunc, first: Any, second: Any, *others: Any, out: Any = None) -> Any:
    found = pick(first, second, out=out)
    for other in others:
        found = pick(found, other, out=out)
    return found


_ACCEPTING_OUT: dict[str, Callable[..., Any]] = {
    **{name: column for name, column in _COLUMN.items() if isinstance(column, np.ufunc)},
    "clamp": _clamp,
    "power": _power,
    "min": partial(_extreme, np.minimum),
    "max": partial(_extreme, np.maximum),
}


def _write_over(position: int, operation: Callable[..., Any], *operands: Any) -> Any:
    spent = operands[position]
    return operation(*operands, out=spent if spent.ndim else None)


def _in_place(position: int) -> SimpleNamespace:
    in_place = {name: partial(_write_over, position, each) for name, each in _ACCEPTING_OUT.items()}
    return SimpleNamespace(**_COLUMN | in_place)


_PLAIN = SimpleNamespace(**_COLUMN)
_PLAIN.first = _PLAIN.second = _PLAIN
_IN_PLACE = SimpleNamespace(**_COLUMN | _ACCEPTING_OUT, first=_in_place(0), second=_in_place(1))


def operations(rows: int) -> SimpleNamespace:
    return _PLAIN if rows < MANY else _IN_PLACE
