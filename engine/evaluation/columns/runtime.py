"""Everything that generated code calls, as `rt`."""

from .aggregates import aggregate
from .arithmetic import compute
from .curves import ask_curve, fit_curve, points
from .logic import (
    bounded_like,
    choose,
    compare,
    connect,
    exact,
    fall_back,
    is_bound,
    known,
    negate,
    with_guarded_inputs,
)
from .lookups import look_up
from .reading import assume, blank, constant, member, read_input
from .reevaluation import root, verdict, what_if

__all__ = [
    "aggregate",
    "ask_curve",
    "assume",
    "blank",
    "bounded_like",
    "choose",
    "compare",
    "compute",
    "connect",
    "constant",
    "exact",
    "fall_back",
    "fit_curve",
    "is_bound",
    "known",
    "look_up",
    "member",
    "negate",
    "points",
    "read_input",
    "root",
    "verdict",
    "what_if",
    "with_guarded_inputs",
]
