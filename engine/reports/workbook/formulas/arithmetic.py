"""Operators and built-in functions, and how bounds pass through them."""

import math
from collections.abc import Sequence

from ....basics.figures import TOLERANCE
from ....language import tree
from ....language.functions import ARITHMETIC
from .terms import FAR, FAULT, LONG, Marks, Rank, Risk, Site, Term, compared, numeral, union

_SIGNS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}
_EXTREMES = ("min", "max", "clamp")
_PLAIN = {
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
    first = at.settled(parts[0])
    if node.name == "known":
        gap = at.gap(first)
        gaps = at.mark(f"IF({gap}>={FAULT},{gap},0)") if first.gaps else ()
        return Term(f"({gap}=0)", gaps=gaps, weak=first.weak)
    if node.name == "is_bound":
        return Term(f"({at.greatest(first.bounds)}>0)", gaps=first.gaps, weak=first.weak)
    if node.name == "exact":
        return first._replace(gaps=union([first.gaps, first.bounds]), more=(), less=(), number=None)
    other = at.settled(parts[1])
    term = at.resting_on([first, other], first.value, first.rank)
    bounded = f"{at.greatest(other.bounds)}>0"
    return term._replace(
        more=either_of(bounded, other.more, first.more, at),
        less=either_of(bounded, other.less, first.less, at),
    )


def either_of(test: str, then: Marks, otherwise: Marks, at: Site) -> Marks:
    """Return one of two marks. Where the test is an error there is a gap, and neither matters."""
    if then == otherwise:
        return then
    return at.mark(f"IFERROR(IF({test},{at.greatest(then)},{at.greatest(otherwise)}),0)")


def compute(name: str, parts: Sequence[Term], at: Site) -> Term:
    while len(parts) > _MOST_AT_ONCE:
        some = compute(name, parts[:_MOST_AT_ONCE], at)
        parts = [at.brief(some), *parts[_MOST_AT_ONCE:]]
    bounded = any(part.bounds for part in parts)
    if bounded or len(parts) > 3 or name not in (*_SIGNS, *_EXTREMES, *_PLAIN, "negative", "power"):
        parts = [at.brief(part) for part in parts]
    term = _power(parts[0], parts[1], at) if name == "power" else _figure(name, parts, at)
    if (number := _constant(name, parts)) is not None:
        return Term(term.value, term.rank, weak=term.weak, number=number)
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
        rank = Rank.SUM if name in ("add", "subtract") else Rank.PRODUCT
        risk = Risk.DOMAIN if name == "divide" and not last.number else Risk.OVERFLOW
        value = first.within(rank) + _SIGNS[name] + last.within(rank + 1)
        return at.resting_on(parts, value, rank, risk)
    if name == "negative":  # a spreadsheet takes -3^2 for 9
        return at.resting_on(parts, "-" + first.within(Rank.ATOM), Rank.LOOSE)
    if name in _EXTREMES:
        return at.resting_on(parts, _extreme(name, [part.value for part in parts]))
    if name in _PLAIN:
        form, risk = _PLAIN[name]
        return at.resting_on(parts, form.format(first.value), risk=risk)
    x, y = first.within(Rank.ATOM), last.within(Rank.ATOM)
    if name == "round":
        scale = f"10^{y}" if parts[1:] else "1"
        value = f"(SIGN({x})*{_whole('floor', f'(ABS({x})*{scale}+0.5)')}/{scale})"
    elif name in ("floor", "ceil"):
        value = _whole(name, x)
    elif name == "atan2":
        value = f"IF(AND({x}=0,{y}=0),0,DEGREES(ATAN2({y},{x})))"
    elif name == "tan":
        value = f"({_wave('SIN', x)}/{_wave('COS', x)})"
    else:
        value = _wave({"sin": "SIN", "cos": "COS"}[name], x)
    return at.resting_on(parts, value, risk=Risk.DOMAIN)


def _extreme(name: str, figures: Sequence[str]) -> str:
    if name == "clamp":
        return "MIN(MAX({},{}),{})".format(*figures)
    return f"{name.upper()}({','.join(figures)})"


def _whole(name: str, x: str) -> str:
    cut = f"INT({x})" if name == "floor" else f"-INT(-{x})"
    return f"IF(ABS({x}-ROUND({x},0))<={TOLERANCE:G}*ABS({x}),ROUND({x},0),{cut})"


def _wave(function: str, x: str) -> str:
    wave = f"{function}(RADIANS({x}))"
    return f"IF(AND(ABS({wave})<1E-14,ABS({x})>1),0,{wave})"


def _power(base: Term, exponent: Term, at: Site) -> Term:
    """Spreadsheets take odd roots of negative numbers, and Excel has no 0^0."""
    power = exponent.number
    odd_root = power and 0 < abs(power) < 1 and abs(1 / power % 2 - 1) < 1e-6
    if plain := (power and not odd_root) or (base.number or 0) > 0:
        parts = [base, exponent]
    else:
        parts = [at.brief(base), at.brief(exponent)]
    x, y = (part.within(Rank.ATOM) for part in parts)
    if plain:
        return at.resting_on(parts, f"{x}^{y}", Rank.POWER, Risk.DOMAIN)
    value = f"IF({x}<0,NA(),{x}^{y})"
    if not odd_root:
        value = f"IF(AND({x}=0,{y}=0),1,IF(AND({x}<0,{y}<>INT({y})),NA(),{x}^{y}))"
    return at.resting_on(parts, value, risk=Risk.DOMAIN)


def span(term: Term, at: Site) -> tuple[str, str]:
    """Return the least and the greatest that a figure may truly be."""
    low, high = (
        f"IF({at.greatest(marks)}>0,{numeral(far)},{term.value})"
        if marks
        else term.within(Rank.ATOM)
        for marks, far in ((term.less, -FAR), (term.more, FAR))
    )
    return low, high


def _bounds(name: str, parts: Sequence[Term], value: str, at: Site) -> tuple[Marks, Marks]:
    first, last = parts[0], parts[-1]
    if name in _EXTREMES:
        found = at.keep(f"IFERROR({value},0)")
        lows, highs = zip(*[span(part, at) for part in parts], strict=True)
        more, less = (
            either_of(
                compared(sign, at.keep(f"IFERROR({_extreme(name, ends)},0)", LONG), found),
                ("1",),
                (),
                at,
            )
            for sign, ends in ((">", highs), ("<", lows))
        )
        return more, less

    def scaled(term: Term, factor: Term) -> tuple[Marks, Marks]:
        flips = f"{factor.within(Rank.SUM)}<0"
        return either_of(flips, term.less, term.more, at), either_of(
            flips, term.more, term.less, at
        )

    each: list[tuple[Marks, Marks]] = [(first.more, first.less)]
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
                both = at.mark(f"MIN({at.greatest(first.bounds)},{at.greatest(last.bounds)})")
                each.append((both, both))
        case "divide":
            each = [scaled(first, last), (last.bounds, last.bounds)]
        case _:
            each += [
                (p.bounds, p.bounds) for p in (parts[1:] if ARITHMETIC[name].rising else parts)
            ]
    return union(more for more, _ in each), union(less for _, less in each)
