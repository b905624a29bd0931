"""Checks, decided in the fixed order, and the verdicts that are tallied from them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....basics.verdicts import VERDICTS, Verdict
from ....basics.vocabulary import VESSEL
from ....results.model import CheckResult
from ....results.words import verdict_word
from ....rulebook.model import Check, Curve, Scope
from .doubts import Watches, watch
from .logic import cited, first_that_holds, joined, known_to_be
from .plan import Column, Figure
from .terms import LONG, NO_FIGURE, Marks, Site, Term, compared, constant, union
from .translator import Translator, bound_in_words

FAIL, INCOMPLETE, OUT_OF_SCOPE, PASS, NOT_APPLICABLE = (f'"{verdict_word(v)}"' for v in VERDICTS)
_RISING = ",".join(f'"{verdict_word(verdict)}"' for verdict in reversed(VERDICTS))
_REASONS = (
    "an input or a figure is missing",
    "an input cannot be read, or a figure is not a number",
    "an input of a fixed figure is changed",
)
_TOO_WEAK = "it leans on a grade below the least asked for"


class Sides(NamedTuple):
    actual: Column
    sign: Column
    required: Column
    utilisation: Column
    unit: str


class Decided(NamedTuple):
    check: Check
    results: Sequence[CheckResult]
    verdicts: Column
    remarks: Column  # why it is incomplete, or which side is only a bound
    sides: Sides | None
    worst: Column  # over all rows


class Judged(NamedTuple):
    """One rulebook, wholly translated."""

    book: Translator
    scopes: list[tuple[Scope, Column]]
    checks: list[Decided]
    watches: Watches
    held_by: str  # words for the doubt but for which it would pass; empty if there is none
    verdict: Column


def worst_word(verdicts: Iterable[Verdict]) -> str:
    return verdict_word(min(verdicts, key=VERDICTS.index))


def worst_of(cells: Iterable[str], at: Site) -> str:
    """Return a formula for the worst of some cells' verdicts. Anything else there is incomplete."""
    unread = len(VERDICTS) - Verdict.INCOMPLETE.code
    ranks = tuple(f"IFERROR(MATCH({cell},{{{_RISING}}},0),{unread})" for cell in cells)
    return f"CHOOSE({at.greatest(ranks, LONG)},{_RISING})"


def judge(book: Translator) -> Judged:
    model = book.model
    for index in model.listed:
        quantity = model.quantities[index]
        if book.grid(quantity.table).size and not isinstance(quantity, Curve):
            book.worked(index)
    results = defaultdict(list)
    for result in book.result.checks:
        results[result.subject.partition("/")[0], result.name].append(result)
    checks = [
        _decide(check, results[check.table, check.name], book)
        for check in model.checks
        if book.grid(check.table).size
    ]
    scopes = [(s, _shown(s, book)) for s in model.scopes if book.grid(s.table).size]
    at, watches = book.whole_vessel(), watch(book)
    by_checks = at.cell(_tally(book, checks))
    held_by = at.cell(f'IF({by_checks}={PASS},{watches.holder},"")')
    formula, issued = (
        f'IF({held_by}="",{by_checks},{INCOMPLETE})',
        verdict_word(book.result.verdict),
    )
    verdict = book.plan.add(at.grid, model.id, formula, [issued])
    return Judged(book, scopes, checks, watches, held_by, verdict)


def _shown(scope: Scope, book: Translator) -> Column:
    at = book.site(scope.table, scope.citation)
    holds = at.settled(at.term(scope.formula))
    words = ("in scope", verdict_word(Verdict.OUT_OF_SCOPE), "not known")
    formula = f'IF({at.gap(holds)}=0,IF({holds.value},"{words[0]}","{words[1]}"),"{words[2]}")'
    cells = [
        book.interpreter.position(scope.table, row, scope.citation).evaluate(scope.formula)
        for row in range(at.grid.size)
    ]
    stored = [words[2 if cell.gap else not cell.value] for cell in cells]
    return book.plan.add(at.grid, at.title, formula, stored)


def _within(scopes: Sequence[Scope], table: str, book: Translator) -> Term | None:
    if not scopes:
        return None
    at = book.site(table, scopes[0].citation)
    tests = [
        cited(at._replace(owner=scope.citation).term(scope.formula), at.weakness(scope.citation))
        for scope in scopes
    ]
    return at.settled(at.brief(joined(False, tests, at)))


def _decide(check: Check, results: Sequence[CheckResult], book: Translator) -> Decided:
    at, plan = book.site(check.table, check.citation), book.plan
    stages = [
        *(
            (_within(book.model.scopes_of(table), table, book), OUT_OF_SCOPE)
            for table in dict.fromkeys([VESSEL, check.table])
        ),
        (at.settled(at.brief(at.term(check.when))) if check.when else None, NOT_APPLICABLE),
        (_within(check.scope, check.table, book), OUT_OF_SCOPE),
    ]
    required = at.settled(at.term(check.body))
    verdict, gaps, weak = f"IF({required.value},{PASS},{FAIL})", required.gaps, required.weak
    denials = []
    for stage, if_denied in reversed(stages):
        if stage is None:
            continue
        denials.append(denied := known_to_be(stage, False, at))
        verdict = f"IF({stage.value},{verdict},{if_denied})"
        own: Marks = at.weakness(check.citation) if if_denied == NOT_APPLICABLE else ()
        gaps = union([stage.gaps, at.mark(f"IF({denied},0,{at.greatest(gaps, LONG)})")])
        if weak or own:
            weak = at.mark(f"IF({denied},{at.greatest(own)},{at.greatest(weak)})")
        weak = union([stage.weak, weak])
    gap, too_weak = at.cell(at.greatest(gaps, 3 * LONG)), at.greatest(weak)
    verdict = f"IF({gap}{f'+{too_weak}' * bool(weak)}=0,{verdict},{INCOMPLETE})"
    verdicts = plan.add(at.grid, at.title, verdict, [verdict_word(r.verdict) for r in results])
    stopped = at.cell(f"OR({','.join(denials)})") if denials else "FALSE"
    sides, bound = _sides(check, results, verdicts, stopped, at)
    reasons = ",".join(f'"{reason}"' for reason in _REASONS)
    remark = f'IF({too_weak}>0,"{_TOO_WEAK}",{bound})' if weak else bound
    remarks = plan.add(at.grid, at.title, f"IF({gap}>0,CHOOSE({gap},{reasons}),{remark})")
    worst = [worst_word(result.verdict for result in results)]
    return Decided(
        check, results, verdicts, remarks, sides, plan.add(plan.vessel, "", _worst(verdicts), worst)
    )


def _sides(
    check: Check, results: Sequence[CheckResult], verdicts: Column, stopped: str, at: Site
) -> tuple[Sides | None, str]:
    """Return a check's figures, if it has any, and a formula that says if the actual is a bound."""
    if not (first := next(filter(None, check.figures), None)):
        return None, '""'

    def taken(terms: Iterable[Term]) -> Term:
        return at.settled(first_that_holds(check.body.arms, list(terms), at))

    def shown(formula: str, figures: Iterable[Figure]) -> Column:
        stored = ["" if figure is None else figure for figure in figures]
        return at.plan.add(at.grid, at.title, formula, stored)

    def side(term: Term, figures: Iterable[Figure]) -> Column:
        return shown(f'IF(OR({stopped},{at.gap(term)}>0),"",{term.value})', figures)

    has = taken(at.term(f.actual) if f else NO_FIGURE for f in check.figures)
    needs = taken(at.term(f.required) if f else NO_FIGURE for f in check.figures)
    actual = side(has, (result.actual for result in results))
    required = side(needs, (result.required for result in results))
    usual = formula = at.plan.text(first.operator)
    if any(not f or f.operator != first.operator for f in check.figures):
        signs = taken(constant(f.operator if f else "", at.plan) for f in check.figures)
        formula = f"IF(OR({stopped},{at.gap(signs)}>0),{usual},{signs.value})"
    sign = shown(formula, (result.operator for result in results))
    a, r, way = actual.cell, required.cell, f"LEFT({sign.cell},1)"
    judged = f"OR({verdicts.cell}={PASS},{verdicts.cell}={FAIL})"
    has_one = f'AND({judged},COUNT({a},{r})=2,MIN({a},{r})>0,OR({way}="<",{way}=">"))'
    ratio = f'IF({compared("==", a, r)},1,IF({way}=">",{r}/{a},{a}/{r}))'
    utilisation = shown(f'IF({has_one},IFERROR({ratio},""),"")', (r.utilisation for r in results))
    bound = '""'
    if has.bounds:
        words = at.cell(bound_in_words(has, at))
        bound = f'IF(OR({stopped},{words}=""),"","the actual figure is only a bound: "&{words})'
    return Sides(actual, sign, required, utilisation, first.unit), bound


def _worst(verdicts: Column) -> str:
    fail, outside, passed, spared = (
        f"COUNTIF({verdicts.span},{word})" for word in (FAIL, OUT_OF_SCOPE, PASS, NOT_APPLICABLE)
    )
    told = f"IF({outside}>0,{OUT_OF_SCOPE},IF({passed}>0,{PASS},{NOT_APPLICABLE}))"
    all_told = f"{outside}+{passed}+{spared}={verdicts.grid.size}"
    return f"IF({fail}>0,{FAIL},IF({all_told},{told},{INCOMPLETE}))"


def _tally(book: Translator, checks: Sequence[Decided]) -> str:
    model, outside = book.model, "FALSE"
    at = book.whole_vessel()
    if covered := _within(model.scopes_of(VESSEL), VESSEL, book):
        outside = f"AND({known_to_be(covered, False, at)},{at.greatest(covered.weak)}=0)"
    if not checks:
        return f"IF({outside},{OUT_OF_SCOPE},{INCOMPLETE if model.checks else NOT_APPLICABLE})"
    worst = at.cell(worst_of((check.worst.cell for check in checks), at))
    whole = all(book.grid(table).size for table in model.requires_rows)
    rest = f"IF({worst}={PASS},{PASS},{INCOMPLETE})" if whole else INCOMPLETE
    return f"IF({worst}={FAIL},{FAIL},IF({outside},{OUT_OF_SCOPE},{rest}))"
