"""Conditions, choices and fallbacks. Only the branch taken counts."""

from collections.abc import Sequence
from functools import reduce

from ....language import tree
from ....language.forms import Kind
from ....rulebook import nodes
from ....rulebook.kinds import common_kind
from .arithmetic import either_of, span
from .terms import FAULT, LONG, MISSING, NO_FIGURE, Marks, Rank, Site, Term, compared, union


def comparison(node: tree.Comparison, at: Site) -> Term:
    kind = common_kind(node.operands, at.book.model.quantities)
    sides = [at.term(operand) for operand in node.operands]
    links = zip(node.operators, sides, sides[1:], strict=False)
    return joined(False, [_compared(*link, kind, at) for link in links], at)


def among(node: tree.Among, at: Site) -> Term:
    kind = common_kind(node.children(), at.book.model.quantities)
    subject = at.brief(at.term(node.subject))
    found = joined(True, [_compared("==", subject, at.term(o), kind, at) for o in node.options], at)
    return _denied(found) if node.negated else found


def _compared(sign: str, left: Term, right: Term, kind: Kind | None, at: Site) -> Term:
    if kind in ("text", "flag"):
        value = f"({left.within(Rank.ATOM)}={right.within(Rank.ATOM)})"
        value = f"EXACT({left.value},{right.value})" if kind == "text" else value
        same = at.resting_on([left, right], value)
        return same if sign == "==" else _denied(same)
    bounded = left.bounds or right.bounds
    left, right = at.brief(left) if bounded or sign in ("==", "!=") else left, at.brief(right)
    value = compared(sign, left.within(Rank.SUM), right.within(Rank.SUM), right.number)
    term = at.resting_on([left, right], value)
    if not bounded:
        return term
    (a_low, a_high), (b_low, b_high) = span(left, at), span(right, at)
    settles = f"{compared(sign, a_low, b_high)}={compared(sign, a_high, b_low)}"
    if sign in ("==", "!="):
        apart = f"{compared('>', a_low, b_high)},{compared('<', a_high, b_low)}"
        settles = f"OR({at.greatest(union([left.bounds, right.bounds]))}=0,{apart})"
    term = at.settled(term)
    return term._replace(gaps=union([term.gaps, either_of(settles, (), (str(MISSING),), at)]))


def _denied(flag: Term) -> Term:
    return flag._replace(value=f"NOT({flag.value})", rank=Rank.ATOM)


def negation(node: tree.Not, at: Site) -> Term:
    return _denied(at.term(node.operand))


def connection(node: tree.Logic, at: Site) -> Term:
    return joined(node.operator == "or", [at.term(node.left), at.term(node.right)], at)


def known_to_be(flag: Term, wanted: bool, at: Site) -> str:
    """Return a test, never an error, of whether a flag is known and is the one wanted."""
    flag = at.settled(flag)
    test = flag.value if wanted else f"NOT({flag.value})"
    return at.keep(f"IF({at.gap(flag)}=0,{test},FALSE)" if flag.gaps else test)


def joined(decisive: bool, parts: Sequence[Term], at: Site) -> Term:
    """Return `or` of the parts if `decisive` is true, else `and`."""
    function, outcome = ("OR", "TRUE") if decisive else ("AND", "FALSE")

    def join(left: Term, right: Term) -> Term:
        left, right = at.settled(at.brief(left, LONG)), at.settled(at.brief(right, LONG))
        opening = left.value[:-1] if left.rank is Rank.ATOM else ""
        opening = opening if opening.startswith(f"{function}(") else f"{function}({left.value}"
        value, gaps, weak = f"{opening},{right.value})", left.gaps, left.weak
        if set(left.gaps) != set(right.gaps):
            # Where there is no gap, a side that is an error stands beside one that decides.
            value = f"IFERROR({value},{outcome})"
            gap, either = at.gap(left), at.greatest(union([left.gaps, right.gaps]))
            decided = ",".join(known_to_be(side, decisive, at) for side in (left, right))
            gaps = at.mark(f"IF({gap}>={FAULT},{gap},IF(OR({decided}),0,{either}))")
        if not set(right.weak) <= set(weak):
            stops = f"OR({at.gap(left)}>={FAULT},{known_to_be(left, decisive, at)})"
            weak = union([weak, either_of(stops, (), right.weak, at)])
        return Term(value, gaps=gaps, weak=weak)

    return reduce(join, parts) if parts else Term("FALSE" if decisive else "TRUE")


def fallback(node: tree.Fallback, at: Site) -> Term:
    first = at.settled(at.term(node.left))
    if not first.gaps:
        return first
    second, gap = at.settled(at.term(node.right)), at.gap(first)
    absent = f"{gap}={MISSING}"
    return Term(
        f"IF({absent},{second.value},{first.value})",
        gaps=at.mark(f"IF({absent},{at.gap(second, LONG)},{gap})"),
        more=either_of(absent, second.more, first.more, at),
        less=either_of(absent, second.less, first.less, at),
        weak=either_of(absent, second.weak, first.weak, at),
    )


def branch(condition: Term, then: Term, otherwise: Term, at: Site) -> Term:
    condition, then, otherwise = (
        at.settled(at.brief(term, LONG)) for term in (condition, then, otherwise)
    )

    def taken(one: Marks, other: Marks, in_a_gap: Marks = ()) -> Marks:
        if not (one or other):
            return in_a_gap
        sides = f"{at.greatest(one, LONG)},{at.greatest(other, LONG)}"
        chosen = f"IF({condition.value},{sides})"
        if not condition.gaps:
            return at.mark(chosen)
        return at.mark(f"IF({at.gap(condition)}=0,{chosen},{at.greatest(in_a_gap)})")

    return Term(
        f"IF({condition.value},{then.value},{otherwise.value})",
        gaps=taken(then.gaps, otherwise.gaps, condition.gaps),
        more=taken(then.more, otherwise.more),
        less=taken(then.less, otherwise.less),
        weak=union([condition.weak, taken(then.weak, otherwise.weak)]),
    )


def conditional(node: tree.Conditional, at: Site) -> Term:
    return branch(at.term(node.condition), at.term(node.then), at.term(node.otherwise), at)


def first_that_holds(arms: Sequence[nodes.Arm], results: Sequence[Term], at: Site) -> Term:
    rest = NO_FIGURE
    for arm, result in zip(reversed(arms), reversed(results), strict=True):
        rest = branch(at.term(arm.when), result, rest, at) if arm.when else result
    return at.brief(rest, LONG)


def cited(term: Term, weakness: Marks) -> Term:
    return term._replace(weak=union([term.weak, weakness]))


def choice(node: nodes.Choice, at: Site) -> Term:
    results = [cited(at.term(arm.formula), at.weakness(arm.citation)) for arm in node.arms]
    return first_that_holds(node.arms, results, at)
