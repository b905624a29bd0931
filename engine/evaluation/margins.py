"""Margin and utilisation of a comparison, for single figures and columns alike. NaN is none."""

from typing import Any

import numpy as np

from ..basics.figures import TOLERANCE
from ..language.states import compare

AT_LEAST, AT_MOST = (">=", ">"), ("<=", "<")


def margin(operator: str, actual: Any, required: Any) -> Any:
    """Return the difference, positive on the passing side."""
    with np.errstate(over="ignore"):
        difference = np.where(compare("==", actual, required), 0.0, actual - required)
    difference = np.where(np.isinf(difference), np.nan, difference)
    if operator in AT_LEAST:
        return difference
    if operator == "!=":
        return np.abs(difference)
    return 0.0 - (difference if operator in AT_MOST else np.abs(difference))


def utilisation(operator: str, actual: Any, required: Any) -> Any:
    """Return demand divided by capacity; none unless both are positive."""
    if operator not in AT_LEAST + AT_MOST:
        return np.full(np.shape(actual), np.nan)
    demand, capacity = (required, actual) if operator in AT_LEAST else (actual, required)
    with np.errstate(all="ignore"):
        ratio = np.asarray(np.divide(demand, capacity))
        if ((ratio > 1 - 2 * TOLERANCE) & (ratio < 1 + 2 * TOLERANCE)).any():
            ratio = np.where(compare("==", actual, required), 1.0, ratio)
    sound = (np.minimum(demand, capacity) > 0) & (ratio < np.inf)
    return ratio if sound.all() else np.where(sound, ratio, np.nan)
