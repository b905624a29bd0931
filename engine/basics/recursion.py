"""Room on Python's stack for the deepest formulas that the limits allow."""

import sys

_FRAMES = 40_000


def allow_deep_trees() -> None:
    """Raise the recursion limit, if need be. Calls between Python functions use no C stack."""
    if sys.getrecursionlimit() < _FRAMES:
        sys.setrecursionlimit(_FRAMES)
