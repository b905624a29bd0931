"""Operators and built-in functions, and how bounds pass through them."""

import math
from collections.abc import Sequence

from ....basics.figures import TOLERANCE
from ....language import tree
from ....language.functions import ARITHMETIC
from .terms import (
    FAULT,
    HUGE,
    LONG,
    Indicators,
    Precedence,
    Risk,
    Term,
    compared,
    numeral,
    union,
)
from .translator import Site

_SIGNS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}
_EXTREMES = ("min", "max", "clamp")
# Functions that a spreadsheet has, with the same meaning.
_DIRECT = {
    "abs": ("ABS({})", Risk.NONE),
    "sqrt": ("SQRT({})", Risk.DOMAIN),
    "exp": ("EXP({})", Risk.DOMAIN),
    "ln": ("LN({})", Risk.DOMAIN),
    "log10": ("LOG10({})", Risk.DOMAIN),
    "asin": ("DEGREES(ASIN({}))", Risk.DOMAIN),
    "acos": ("DEGREES(ACOS({}))", Risk.DOMAIN),
    "atan": ("DEGREES(ATAN({}))", Risk.NONE),
    "rad": ("RADIANS({})", Risk.NONE),
    "deg": ("DEGREES({})", Risk.OVERFLOW),
}
_MOST_AT_ONCE = 8


def operation(node: tree.Operation, at: Site) -> Term:
    return compute(node.operator, [at.term(part) for part in node.operands], at)


def call(node: tree.Call, at: Site) -> Term:
    parts = [at.term(argument) for argument in node.arguments]
    if node.name in ARITHMETIC:
        return compute(node.name, parts, at)
    first = at.guarded(parts[0])
    if node.name == "known":
        gap = at.gap(first)
        gaps = at.indicator(f"IF({gap}>={FAULT},{gap},0)") if first.gaps else ()
        return Term(f"({gap}=0)", gaps=gaps, weak=first.weak)
    if node.name == "is_bound":
        return Term(f"({at.greatest(first.bounds)}>0)", gaps=first.gaps, weak=first.weak)
    if node.name == "exact":
        return first._replace(gaps=union([first.gaps, first.bounds]), more=(), less=(), number=None)
    # `bounded_like`: the figure of the first argument, with the bound of the second if it has one.
    other = at.guarded(parts[1])
    term = at.combine([first, other], first.value, first.precedence)
    bounded = f"{at.greatest(other.bounds)}>0"
    return term._replace(
        more=choose_indicators(bounded, other.more, first.more, at),
        less=choose_indicators(bounded, other.less, first.less, at),
    )


def choose_indicators(test: str, then: Indicators, otherwise: Indicators, at: Site) -> Indicators:
    """Return one of two indicators. Where the test is an error there is a gap, and neither matters."""
    if then == otherwise:
        return then
    return at.indicator(f"IFERROR(IF({test},{at.greatest(then)},{at.greatest(otherwise)}),0)")


def compute(name: str, parts: Sequence[Term], at: Site) -> Term:
    while len(parts) > _MOST_AT_ONCE:
        some = compute(name, parts[:_MOST_AT_ONCE], at)
        parts = [at.short_term(some), *parts[_MOST_AT_ONCE:]]
    bounded = any(part.bounds for part in parts)
    # These formulas repeat their parts or have many, so each part must be short.
    if (
        bounded
        or len(parts) > 3
        or name not in (*_SIGNS, *_EXTREMES, *_DIRECT, "negative", "power")
    ):
        parts = [at.short_term(part) for part in parts]
    term = _power(parts[0], parts[1], at) if name == "power" else _figure(name, parts, at)
    if (number := _constant(name, parts)) is not None:
        return Term(term.value, term.precedence, weak=term.weak, number=number)
    if not bounded:
        return term
    more, less = _bounds(name, parts, term.value, at)
    return term._replace(more=more, less=less)


def _constant(name: str, parts: Sequence[Term]) -> float | None:
    if any(part.number is None for part in parts):
        return None
    try:
        number = ARITHMETIC[name].scalar(*[part.number for part in parts])
    except (ArithmeticError, ValueError):
        return None
    return number if math.isfinite(number) else None


def _figure(name: str, parts: Sequence[Term], at: Site) -> Term:
    first, last = parts[0], parts[-1]
    if name in _SIGNS:
        precedence = Precedence.SUM if name in ("add", "subtract") else Precedence.PRODUCT
        risk = Risk.DOMAIN if name == "divide" and not last.number else Risk.OVERFLOW
        value = first.operand(precedence) + _SIGNS[name] + last.operand(precedence + 1)
        return at.combine(parts, value, precedence, risk)
    if name == "negative":  # in a spreadsheet, -3^2 is 9
        return at.combine(parts, "-" + first.operand(Precedence.ATOM), Precedence.LOWEST)
    if name in _EXTREMES:
        return at.combine(parts, _min_or_max(name, [part.value for part in parts]))
    if name in _DIRECT:
        form, risk = _DIRECT[name]
        return at.combine(parts, form.format(first.value), risk=risk)
    x, y = first.operand(Precedence.ATOM), last.operand(Precedence.ATOM)
    if name == "round":
        scale = f"10^{y}" if parts[1:] else "1"
        value = f"(SIGN({x})*{_floor_or_ceil('floor', f'(ABS({x})*{scale}+0.5)')}/{scale})"
    elif name in ("floor", "ceil"):
        value = _floor_or_ceil(name, x)
    elif name == "atan2":
        value = f"IF(AND({x}=0,{y}=0),0,DEGREES(ATAN2({y},{x})))"
    elif name == "tan":
        value = f"({_sin_or_cos('SIN', x)}/{_sin_or_cos('COS', x)})"
    else:
        value = _sin_or_cos({"sin": "SIN", "cos": "COS"}[name], x)
    return at.combine(parts, value, risk=Risk.DOMAIN)


def _min_or_max(name: str, figures: Sequence[str]) -> str:
    if name == "clamp":
        return "MIN(MAX({},{}),{})".format(*figures)
    return f"{name.upper()}({','.join(figures)})"


def _floor_or_ceil(name: str, x: str) -> str:
    """A figure within the tolerance of a whole number counts as that number."""
    cut = f"INT({x})" if name == "floor" else f"-INT(-{x})"
    return f"IF(ABS({x}-ROUND({x},0))<={TOLERANCE:G}*ABS({x}),ROUND({x},0),{cut})"


def _sin_or_cos(function: str, x: str) -> str:
    """The result is exactly 0 at multiples of 90 degrees, so that `1 / cos(90)` is a fault."""
    wave = f"{function}(RADIANS({x}))"
    return f"IF(AND(ABS({wave})<1E-14,ABS({x})>1),0,{wave})"


def _power(base: Term, exponent: Term, at: Site) -> Term:
    """Spreadsheets accept odd roots of negative numbers and Excel refuses 0^0, unlike the engine."""
    power = exponent.number
    odd_root = power and 0 < abs(power) < 1 and abs(1 / power % 2 - 1) < 1e-6
    if plain := (power and not odd_root) or (base.number or 0) > 0:
        parts = [base, exponent]
    else:
        parts = [at.short_term(base), at.short_term(exponent)]
    x, y = (part.operand(Precedence.ATOM) for part in parts)
    if plain:
        return at.combine(parts, f"{x}^{y}", Precedence.POWER, Risk.DOMAIN)
    value = f"IF({x}<0,NA(),{x}^{y})"
    if not odd_root:
        value = f"IF(AND({x}=0,{y}=0),1,IF(AND({x}<0,{y}<>INT({y})),NA(),{x}^{y}))"
    return at.combine(parts, value, risk=Risk.DOMAIN)


def interval(term: Term, at: Site) -> tuple[str, str]:
    """Return the least and the greatest that a figure may truly be."""
    low, high = (
        f"IF({at.greatest(indicators)}>0,{numeral(far)},{term.value})"
        if indicators
        else term.operand(Precedence.ATOM)
        for indicators, far in ((term.less, -HUGE), (term.more, HUGE))
    )
    return low, high


def _bounds(
    name: str, parts: Sequence[Term], value: str, at: Site
) -> tuple[Indicators, Indicators]:
    """Return `more` and `less` of a result. Both are 1 where the direction is not known."""
    first, last = parts[0], parts[-1]
    if name in _EXTREMES:
        # The result is a bound only if moving the parts to the ends of their intervals moves it.
        found = at.short_formula(f"IFERROR({value},0)")
        lows, highs = zip(*[interval(part, at) for part in parts], strict=True)
        more, less = (
            choose_indicators(
                compared(
                    sign, at.short_formula(f"IFERROR({_min_or_max(name, ends)},0)", LONG), found
                ),
                ("1",),
                (),
                at,
            )
            for sign, ends in ((">", highs), ("<", lows))
        )
        return more, less

    def scaled(term: Term, factor: Term) -> tuple[Indicators, Indicators]:
        flips = f"{factor.operand(Precedence.SUM)}<0"
        more = choose_indicators(flips, term.less, term.more, at)
        return more, choose_indicators(flips, term.more, term.less, at)

    each: list[tuple[Indicators, Indicators]] = [(first.more, first.less)]
    match name:
        case "add":
            each.append((last.more, last.less))
        case "subtract":
            each.append((last.less, last.more))
        case "negative":
            each = [(first.less, first.more)]
        case "multiply":
            each = [scaled(first, last), scaled(last, first)]
            if first.bounds and last.bounds:
                both = at.indicator(f"MIN({at.greatest(first.bounds)},{at.greatest(last.bounds)})")
                each.append((both, both))
        case "divide":
            each = [scaled(first, last), (last.bounds, last.bounds)]
        case _:
            each += [
                (p.bounds, p.bounds) for p in (parts[1:] if ARITHMETIC[name].rising else parts)
            ]
    return union(more for more, _ in each), union(less for _, less in each)
