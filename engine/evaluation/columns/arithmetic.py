"""Running a kernel, the compiled form of a run of arithmetic.

It first runs at full speed, with numpy set to raise on any floating-point error. If one is raised,
or an operand is only a bound, it runs again one operation at a time to find the rows concerned.
"""

from collections.abc import Callable, Sequence
from functools import cache, partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ...language.functions import ARITHMETIC
from ...language.states import BOUND, FAULT, GAP, bound_after
from ...rulebook.citations import Citation
from .. import facts
from . import provenance as prov
from .column import Column
from .frame import Rows
from .logic import is_bounded
from .operations import operations

_FAULTS = (
    ("divide", 1.0, 0.0),
    ("sqrt", -1.0),
    ("ln", 0.0),
    ("log10", -1.0),
    ("power", -1.0, 0.5),
    ("power", 0.0, -1.5),
    ("power", 1e200, 2.5),
    ("exp", 1e3),
    ("multiply", 1e200, 1e200),
    ("asin", 2.0),
)


@cache
def _faults_are_signalled() -> bool:
    """Tell whether this machine's numpy raises on every kind of fault, as the fast way needs."""
    for name, first, *others in _FAULTS:
        try:
            with np.errstate(all="raise"):
                ARITHMETIC[name].column(np.full(64, first), *others)
        except FloatingPointError:
            continue
        return False
    return True


def compute(
    rows: Rows, kernel: Callable[..., Any], owner: Citation, operands: Sequence[Column]
) -> Column:
    provenance = prov.join(*[operand.provenance for operand in operands])
    if _faults_are_signalled() and not is_bounded(rows, provenance):
        try:
            # Gaps are quiet NaNs, which pass through without a signal.
            with np.errstate(all="raise", under="ignore"):
                figures = [operand.data for operand in operands]
                return Column(kernel(operations(rows.size), *figures), provenance)
        except FloatingPointError:
            pass
    checked = _CheckedOperations()
    with np.errstate(all="ignore"):
        result = kernel(
            checked, *[_Operand(o.data, prov.state_of(o.provenance) & BOUND) for o in operands]
        )
    registry, gaps = rows.registry, prov.state_of(provenance) & GAP
    # The result's bound replaces those of the operands; their causes stay while it has one.
    causes = prov.only(registry.causes(provenance), (gaps | result.bound) != 0)
    trail = registry.without_causes(provenance, np.True_)
    faults = prov.only(registry.mark(FAULT, facts.fault(owner)), checked.faults)
    return Column(
        result.data, prov.join(trail, causes, registry.states(gaps | result.bound), faults)
    )


class _Operand(NamedTuple):
    data: Any
    bound: Any


class _CheckedOperations:
    """The kernels' operations, watching each result for faults and carrying bounds."""

    def __init__(self) -> None:
        self.faults: Any = np.False_

    @property
    def first(self) -> "_CheckedOperations":
        return self

    second = first

    def __getattr__(self, name: str) -> Callable[..., _Operand]:
        return partial(self._apply, name)

    def _apply(self, name: str, *arguments: Any) -> _Operand:
        figures = [
            a if isinstance(a, _Operand) else _Operand(np.float64(a), prov.NO_STATE)
            for a in arguments
        ]
        data, bounds = [figure.data for figure in figures], [figure.bound for figure in figures]
        result = ARITHMETIC[name].column(*data)
        if not (finite := np.isfinite(result)).all():
            gaps = reduce(np.logical_or, map(np.isnan, data))
            self.faults = self.faults | (~finite & ~gaps)
            result = np.where(finite, result, np.nan)
        bound: Any = prov.NO_STATE
        if any(each.any() for each in bounds):
            bound = np.asarray(bound_after(name, data, bounds) * finite, np.uint8)
        return _Operand(result, bound)
