"""The result of `solve`, for a terminal. Every limit is rounded to its passing side."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import click

from ...basics.figures import show_number
from ...basics.layout import columns, paragraph, some
from ...basics.text import counted, printable
from ...basics.verdicts import Verdict
from ...results.words import verdict_word
from .boundaries import ALLOWED, never_applies, rounded_inwards
from .model import UPPER, AsGiven, CheckLimit, GoverningLimit, Solution, Span

_MOST_BLOCKS = 4
_MOST_CHECKS = 12
_MOST_ROWS = 40
_MOST_STRETCHES = 8
_ALL = 10**9


def solve_text(solution: Solution, everything: bool = False) -> str:
    lines = [printable(f"{solution.vessel}: limits of {solution.name} ({solution.title})")]
    if not solution.governing:
        return "\n".join([*lines, "  No check reads this figure on this vessel."])
    checks = defaultdict(list)
    for limit in solution.limits:
        checks[limit.rulebook, limit.varied].append(limit)
    for result in solution.results:
        rulebook = result.rulebook
        rows = [each for each in solution.governing if each.rulebook == rulebook]
        lines += ["", click.style(printable(rulebook), bold=True), *_as_given(result, everything)]
        lines += [] if rows else ["  No check reads this figure on this vessel."]
        lines += _in_doubt(
            [*rows, *(each for each in solution.limits if each.rulebook == rulebook)]
        )
        if len(rows) > 1:
            lines += [*_summary(rows, _ALL if everything else _MOST_ROWS)]
        for row in rows if everything or len(rows) <= _MOST_BLOCKS else ():
            lines += [""] * (len(rows) > 1)
            lines += _block(row, checks[rulebook, row.varied], everything)
    found = any(each.beyond for each in solution.limits) or any(
        e.beyond for e in solution.governing
    )
    closing = ["Each limit was checked at it and just past it."] * found
    closing += ["--all shows every check; --subject picks one row."] * (not everything)
    return "\n".join([*lines, "", " ".join(closing)]).rstrip()


def _as_given(result: AsGiven, everything: bool) -> Iterator[str]:
    count = len(result.qualifications)
    beside = f", {counted(count, 'qualification')}" * bool(count)
    yield f"  The vessel as given: {verdict_word(result.verdict)}{beside}."
    confirmed = [f"{d.figure} is confirmed: {d.confirmed}" for d in result.doubts if d.confirmed]
    for text in dict.fromkeys([*(result.qualifications if everything else ()), *confirmed]):
        yield from paragraph(text, 4)


def _in_doubt(limits: Sequence[CheckLimit | GoverningLimit]) -> list[str]:
    doubted = sorted({name for limit in limits for name in limit.doubted})
    text = (
        f"INCOMPLETE: there is doubt about {', '.join(doubted)}. What is marked 'in doubt' rests on "
        "it. Correct the figure, or confirm it under `confirmed`."
    )
    return paragraph(text) if doubted else []


def _figure(figure: float) -> str:
    return show_number(figure, 15)


def _today(figure: float | None) -> str:
    return "not known" if figure is None else show_number(figure, 7)


def _limit(limit: CheckLimit | GoverningLimit) -> str:
    if limit._shown is None:
        return "none"
    return f"{'at most' if limit.side == UPPER else 'at least'} {_figure(limit._shown)}"


def _range(span: Span) -> str:
    return " to ".join(dict.fromkeys(map(_figure, rounded_inwards(*span))))


def _governor(row: GoverningLimit) -> str:
    if row.beyond is Verdict.OUT_OF_SCOPE:
        return f"the scope of {_name(row)}"
    return _name(row)


def _name(limit: CheckLimit | GoverningLimit) -> str:
    return str(limit.check) + ("" if limit.subject == limit.varied else f" on {limit.subject}")


def _summary(rows: Sequence[GoverningLimit], most: int) -> Iterator[str]:
    """Yield a line for each row that was varied; if they are many, those with the least room."""
    shown = rows if len(rows) <= most else sorted(rows, key=_urgency)[:most]
    unit = f" ({rows[0].unit})" if rows[0].unit else ""
    cells = [["varied", "today", f"limit{unit}", "past it", "governed by", ""]]
    for row in shown:
        head = [row.varied, _today(row.today), _limit(row)]
        if not row.beyond:
            cells.append([*head, "", "", row.reason, "in doubt" * bool(row.doubted)])
            continue
        remarks = [
            "past it today" * (_room(row) < 0),
            "in doubt" if row.doubted else "" if row.certain else "at best",
            "several ranges" * (len(row.ranges) > 1),
        ]
        governor = [verdict_word(row.beyond), _governor(row)]
        cells.append([*head, *governor, ", ".join(filter(None, remarks))])
    yield from columns(cells, "<>")
    if len(rows) > len(shown):
        yield f"  ... and {counted(len(rows) - len(shown), 'row')} with more room"
    if any(row.beyond and not (row.certain or row.doubted) for row in shown):
        yield from paragraph(
            "A limit that is only at best is not safe to work to: it may be tighter."
        )


def _urgency(row: GoverningLimit) -> float:
    return _room(row) if row.beyond or row.ranges else -math.inf


def _room(limit: CheckLimit | GoverningLimit) -> float:
    """Return how far today's figure is inside the limit, as a share of it."""
    if limit.value is None:
        return math.inf
    if limit.today is None:
        return 0.0
    room = limit.value - limit.today if limit.side == UPPER else limit.today - limit.value
    return room / (abs(limit.today) or 1)


def _block(row: GoverningLimit, checks: Sequence[CheckLimit], everything: bool) -> Iterator[str]:
    unit = f" {row.unit}".rstrip()
    today = f"{_today(row.today)}{'' if row.today is None else unit} today"
    searched = " to ".join(show_number(end, 7) for end in row.searched or ())
    yield from paragraph(f"{row.varied}: {today}" + f"; searched {searched}{unit}" * bool(searched))
    for sentence in _conclusion(row, checks, unit):
        yield from paragraph(sentence, 4)
    if not row.searched or not (row.reads or everything):
        return
    ranked = sorted(checks, key=lambda each: (abs(_room(each)), each.verdict.code))
    ranked.sort(key=lambda each: (each.subject, each.check) != (row.subject, row.check))
    moving = [each for each in ranked if _moves(each)]
    shown = ranked if everything else moving[:_MOST_CHECKS]
    cells = [["check", "today", "limit", "past it", ""]]
    for each in shown:
        past = verdict_word(each.beyond) if each.beyond else ""
        remark = "in doubt" if each.doubted else each.reason
        cells.append([_name(each), verdict_word(each.verdict), _limit(each), past, remark])
    table = columns(cells, indent=4) if shown else []
    yield from table[:1]
    for line, each in zip(table[1:], shown, strict=True):
        yield line
        if len(each.stretches) > (1 if each.value is None else 2):
            yield from paragraph(_course(each, _ALL if everything else _MOST_STRETCHES), 8)
    if more := len(moving) - len(shown) if not everything else 0:
        yield f"    ... and {counted(more, 'more check')} whose verdict changes"
    steady = Counter(each.verdict for each in ranked if not _moves(each))
    if steady and not everything:
        counts = ", ".join(f"{count:,} {verdict_word(each)}" for each, count in steady.items())
        yield from paragraph(f"Unchanged: {counts}.", 4)


def _moves(check: CheckLimit) -> bool:
    return len(check.stretches) > 1 and not never_applies(check.stretches)


def _conclusion(row: GoverningLimit, checks: Sequence[CheckLimit], unit: str) -> Iterator[str]:
    """Yield the limit under all the checks, and whatever a user must know beside it."""
    if row.beyond:
        past = f"Just past it: {verdict_word(row.beyond)}."
        today = " Today's figure is past it." * (_room(row) < 0)
        label = "In doubt" if row.doubted else "Limit" if row.certain else "At best"
        yield f"{label}: {_limit(row)}{unit}, governed by {_governor(row)}. {past}{today}"
    elif row.doubted:
        yield f"In doubt: {row.reason}."
    elif row.searched and not row.reads:
        yield f"{row.reason[0].upper()}{row.reason[1:]}."
        return
    else:
        yield f"{'No limit' if row.certain else 'No limit can be given'}: {row.reason}."
    if len(row.ranges) > 1 or (row.ranges and _has_two_ends(row)):
        ranges = some([_range(span) for span in row.ranges], _MOST_STRETCHES, ", and ")
        several = f"in {len(row.ranges)} ranges: " if len(row.ranges) > 1 else "from "
        yield f"All the checks pass {several}{ranges}{unit}."
    unsettled = defaultdict(list)
    for each in checks if row.searched and not row.certain else ():
        if state := _unsettled(each, row):
            unsettled[state].append(_name(each))
    if row.beyond and not (row.certain or unsettled or row.given_instead or row.doubted):
        applicable = [each for each in checks if each.verdict is not Verdict.NOT_APPLICABLE]
        unsettled["without a limit"] = [_name(each) for each in applicable if each.value is None]
    for state, names in sorted(unsettled.items()):
        if names:
            yield f"{state[0].upper()}{state[1:]}: {some(names, 4)}."
    if resting := [_name(each) for each in checks if each.given_instead]:
        given = ", ".join(row.given_instead)
        yield f"Given, and not following it: {given}. Read by {some(resting, 4)}."


def _has_two_ends(row: GoverningLimit) -> bool:
    (low, high), searched = row.ranges[0], row.searched or row.ranges[0]
    return low > searched[0] and high < searched[1]


def _verdict_at(check: CheckLimit, row: GoverningLimit) -> Verdict | None:
    begun = [s.verdict for s in check.stretches if row.value is not None and s.low <= row.value]
    return begun[-1] if begun else None


def _unsettled(check: CheckLimit, row: GoverningLimit) -> str:
    """Return what keeps a check from agreeing to the governing limit, if anything does."""
    there = _verdict_at(check, row)
    if there is None:
        return "" if any(each.verdict in ALLOWED for each in check.stretches) else check.reason
    return "" if there in ALLOWED else f"{verdict_word(there)} at that figure"


def _course(check: CheckLimit, most: int) -> str:
    """Return every verdict in turn, as the figure rises."""
    parts = [f"{verdict_word(s.verdict)} {_range((s.low, s.high))}" for s in check.stretches]
    return some(parts, most, "; ")
