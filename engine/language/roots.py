"""A bracketed root for every row at once, by Chandrupatla's method."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
_MAX_STEPS = 200
_PRECISION = 1e-14


def find_roots(
    function: Callable[[Floats], Floats], low: Floats, high: Floats, at_low: Floats, at_high: Floats
) -> tuple[Floats, Floats]:
    """Return where `function` changes sign between `low` and `high`, and its figure there.

    Both are NaN where the signs at the ends agree, or where a trial gave NaN. A row that has
    finished no longer changes, so its result does not depend on the rows beside it.
    """
    # `a` is the newest trial, `b` the other end of the bracket, and `c` the end just dropped.
    a, b, fa, fb = low, high, at_low, at_high
    fraction = np.full(low.shape, 0.5)
    min_scale = 1e-4 * np.abs(high - low)
    with np.errstate(all="ignore"):
        failed = ~(np.sign(fa) * np.sign(fb) <= 0)
        active = ~failed & (fa != 0) & (fb != 0)
        for _ in range(_MAX_STEPS):
            if not active.any():
                break
            x = np.where(active, a + fraction * (b - a), a)
            fx = np.where(active, function(x), fa)
            failed |= np.isnan(fx)
            same = np.sign(fx) == np.sign(fa)
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            b, fb = np.where(same, b, a), np.where(same, fb, fa)
            a, fa = x, fx
            min_fraction = _PRECISION * np.maximum(np.abs(a), min_scale) / np.abs(b - a)
            active &= ~failed & (fa != 0) & (min_fraction < 0.5)
            # Inverse quadratic interpolation where the three points allow it; else bisection.
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            smooth = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
            step = fa / (fb - fa) * fc / (fb - fc)
            step += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            fraction = np.clip(np.where(smooth, step, 0.5), min_fraction, 1 - min_fraction)
    nearer = np.abs(fa) <= np.abs(fb)
    lost = np.where(failed | active, np.nan, 0.0)
    return np.where(nearer, a, b) + lost, np.where(nearer, fa, fb) + lost


def true_roots(function: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Return the roots, or NaN where there is none or the function only jumps across zero."""
    at_low, at_high = function(low), function(high)
    root, residual = find_roots(function, low, high, at_low, at_high)
    # Measured against the smaller end, because the other may be huge beside a jump.
    small, large = np.sort([np.abs(at_low), np.abs(at_high)], axis=0)
    return np.where(np.abs(residual) <= 1e-6 * small + 1e-13 * large, root, np.nan)
