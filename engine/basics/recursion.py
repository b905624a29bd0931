"""Room on Python's stack for the deepest formulas that the limits allow."""

import sys

_STACK_DEPTH = 40_000


def allow_deep_trees() -> None:
    """Raise the recursion limit, if needed. Calls between Python functions use no C stack."""
    if sys.getrecursionlimit() < _STACK_DEPTH:
        sys.setrecursionlimit(_STACK_DEPTH)
