"""From one rulebook's findings to limits that have been verified, and the check that governs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ...basics.verdicts import Verdict
from ...evaluation.columns.doubts import RaisedDoubt
from . import boundaries
from .boundaries import (
    ALLOWED,
    NOT_FAILING,
    PASSING,
    Boundary,
    boundaries_of,
    common_ranges,
    cut,
    ranges_of,
)
from .doubts import doubted_figures
from .model import UPPER, CheckLimit, GoverningLimit, Span
from .sweeps import Finding, Varied
from .trials import Question, Setting, verdicts_on_whole_vessel

_NO_START = "an input that it starts from is missing, or leaves no range to search"
_NONE_PASSES = "no figure passes every check"
_UNREAD = "no check reads this figure on this vessel"
_ALL_PASS = "every figure searched passes"
_NOT_VERIFIED = "what was found did not hold when the whole vessel was checked"


class _Answer(NamedTuple):
    varied: int
    finding: Finding | None
    boundary: Boundary | str  # or why there is none

    def trials(self) -> Iterator[tuple[Question, int]]:
        """Yield what must be so: at the limit, at the figure that is printed, and just past it."""
        if self.finding and isinstance(found := self.boundary, Boundary):
            inside, outside = found.inside.verdict, found.outside.verdict
            check, subject = self.finding.check, self.finding.subject
            for figure, verdict in (
                (found.value, inside),
                (found.shown, inside),
                (found.past, outside),
            ):
                yield Question(self.varied, figure, check, subject), verdict.code

    def resting(self, varied: Varied, governs: bool) -> list[Question]:
        """Return the checks that the answer rests on, at its figure. Only a limit or its lack does."""
        if isinstance(self.boundary, Boundary):
            figures = [self.boundary.value, self.boundary.past]
        elif self.boundary == _ALL_PASS and varied.search:
            figures = [varied.search.low, varied.search.high]
        else:
            return []
        findings = varied.findings if governs or not self.finding else [self.finding]
        return [Question(self.varied, x, f.check, f.subject) for f in findings for x in figures]


def read_limits(
    setting: Setting, found: Mapping[int, Varied], doubts: Sequence[RaisedDoubt]
) -> tuple[list[CheckLimit], list[GoverningLimit]]:
    answers = {
        row: [_Answer(row, each, _limit(setting, row, each)) for each in varied.findings]
        for row, varied in found.items()
    }
    governing = {row: _governing(setting, found[row], answers[row]) for row in found}
    every = [*(a for each in answers.values() for a in each), *(a for a, _ in governing.values())]
    questions = list(dict.fromkeys(question for each in every for question, _ in each.trials()))
    verdicts = dict(zip(questions, verdicts_on_whole_vessel(setting, questions), strict=True))
    resting = [q for row in found for a in answers[row] for q in a.resting(found[row], False)]
    resting += [q for row, (a, _) in governing.items() for q in a.resting(found[row], True)]
    doubted = doubted_figures(setting, doubts, resting)

    def fields(answer: _Answer, governs: bool) -> dict[str, Any]:
        holds = all(verdicts[question] == code for question, code in answer.trials())
        answer = answer if holds else answer._replace(boundary=_NOT_VERIFIED)
        varied = found[answer.varied]
        names = {name for question in answer.resting(varied, governs) for name in doubted[question]}
        return _shared_fields(setting, answer, varied) | {"doubted": tuple(sorted(names))}

    limits = [
        CheckLimit(
            **fields(answer, False),
            verdict=finding.verdict,
            ranges=ranges_of(finding.stretches, PASSING),
            stretches=finding.stretches,
            reads=finding.reads,
            given_instead=finding.given_instead,
        )
        for row, varied in found.items()
        for finding, answer in zip(varied.findings, answers[row], strict=True)
    ]
    overall = []
    for row, (answer, certain) in governing.items():
        allowed = _common(
            found[row], [ranges_of(f.stretches, ALLOWED) for f in found[row].findings]
        )
        shared = fields(answer, True)
        overall.append(
            GoverningLimit(
                **shared,
                certain=certain and shared["reason"] != _NOT_VERIFIED and not shared["doubted"],
                ranges=allowed,
                reads=any(finding.reads for finding in found[row].findings),
                given_instead=_given_instead(found[row]),
            )
        )
    return limits, overall


def _shared_fields(setting: Setting, answer: _Answer, varied: Varied) -> dict[str, Any]:
    model, dataset, word = setting.book.model, setting.dataset, setting.target.word
    today, finding = float(setting.today[answer.varied]), answer.finding
    check = model.checks[finding.check] if finding else None
    found = answer.boundary if isinstance(answer.boundary, Boundary) else None
    return {
        "rulebook": model.id,
        "subject": dataset.subject(check.table, finding.subject) if check and finding else None,
        "check": check.name if check else None,
        "varied": dataset.subject(word.table, answer.varied),
        "today": None if math.isnan(today) else today,
        "value": found.value if found else None,
        "unit": word.unit,
        "side": found.side if found else None,
        "beyond": found.outside.verdict if found else None,
        "reason": "" if found else answer.boundary,
        "searched": varied.search[:2] if varied.search else None,
        "_shown": found.shown if found else None,
    }


def _limit(setting: Setting, row: int, finding: Finding) -> Boundary | str:
    today, stretches, limit = float(setting.today[row]), finding.stretches, setting.target.limit
    if not stretches:
        return _NO_START
    if finding.given_instead and not finding.reads:
        return f"does not read it; given in its place: {', '.join(finding.given_instead)}"
    if not limit:
        return boundaries.nearest(stretches, today)
    start = min(max(today, stretches[0].low), stretches[-1].high)
    return boundaries.stepped(stretches, start, limit.step)


def _common(varied: Varied, each: Sequence[Sequence[Span]]) -> tuple[Span, ...]:
    return common_ranges(varied.search[:2], each) if varied.search else ()


def _given_instead(varied: Varied) -> tuple[str, ...]:
    return tuple(sorted({name for each in varied.findings for name in each.given_instead}))


def _governing(setting: Setting, varied: Varied, answers: list[_Answer]) -> tuple[_Answer, bool]:
    """Return the limit under all the checks, and whether every one of them was settled."""
    row = answers[0].varied
    if not varied.search:
        return _Answer(row, None, _NO_START), False
    given = ", ".join(_given_instead(varied))
    if given and not any(finding.reads for finding in varied.findings):
        return _Answer(row, None, f"{_UNREAD}; given in its place: {given}"), False
    if all(boundaries.never_applies(finding.stretches) for finding in varied.findings):
        return _Answer(row, None, "no check applies"), False
    if not any(finding.reads for finding in varied.findings):
        return _Answer(row, None, _UNREAD), False
    allowed = _common(varied, [ranges_of(each.stretches, ALLOWED) for each in varied.findings])
    today = float(setting.today[row])
    if limit := setting.target.limit:
        found = [(a.boundary.value, a) for a in answers if isinstance(a.boundary, Boundary)]
        if not found:
            return _Answer(row, None, "none of the checks gives one"), False
        least = _short_of_failure(varied, *min(found, key=lambda pair: pair[0]), today, limit.step)
        if not isinstance(least.boundary, Boundary):
            return least, False
        value = least.boundary.value
        applicable = sum(each.verdict is not Verdict.NOT_APPLICABLE for each in varied.findings)
        settled = len(found) == applicable and any(a <= value <= b for a, b in allowed)
        return least, settled and not given
    nearest = _nearest_of_all(varied, row, today)
    if given and nearest.boundary == _ALL_PASS:
        reason = f"the checks pass only with what is given and does not follow it: {given}"
        return nearest._replace(boundary=reason), False
    return nearest, bool(allowed) and not given


def _short_of_failure(
    varied: Varied, value: float, least: _Answer, today: float, step: float
) -> _Answer:
    """Return the least of the checks' limits, or the start of a failure that comes before it.

    A check that is undecided today has no limit of its own, but may surely fail further on.
    """
    free = _common(varied, [ranges_of(each.stretches, NOT_FAILING) for each in varied.findings])
    assert varied.search
    start = min(max(today, varied.search.low), value)
    reached = [
        (low, min(high, value))
        for low, high in free
        if low <= start and (start <= high or boundaries.holds_a_step((low, high), today, step))
    ]
    if not reached:
        return _Answer(least.varied, None, _NONE_PASSES)
    span = reached[-1]
    ends = [(least.finding, least.boundary)]
    ends += [(f, end) for f in varied.findings for end in boundaries_of(f.stretches, NOT_FAILING)]
    return next(
        _Answer(least.varied, finding, end._replace(inside=cut(end.inside, span)))
        for finding, end in ends
        if isinstance(end, Boundary) and (end.side, end.value) == (UPPER, span[1])
    )


def _nearest_of_all(varied: Varied, row: int, today: float) -> _Answer:
    """Return the nearest boundary of the figures that the checks allow together.

    A check that is never decided would hide what the others say. So it only rules out the figures
    at which it is worse than incomplete; or, if it is not even that, those at which it fails.
    """
    counted = []
    for finding in varied.findings:
        for verdicts in (ALLOWED, (Verdict.INCOMPLETE,), NOT_FAILING):
            if ranges := ranges_of(finding.stretches, verdicts):
                counted.append((finding, verdicts, ranges))
                break
    common = _common(varied, [ranges for _, _, ranges in counted])
    if not common or len(counted) < len(varied.findings):
        return _Answer(row, None, _NONE_PASSES)
    candidates = [
        (
            boundaries.distance(boundary, today),
            finding,
            boundary._replace(inside=cut(boundary.inside, span)),
        )
        for finding, verdicts, _ in sorted(counted, key=lambda each: each[0].verdict.code)
        for boundary in boundaries_of(finding.stretches, verdicts)
        for span in common
        if span[0] <= boundary.value <= span[1]
    ]
    if candidates:
        return _Answer(row, *min(candidates, key=lambda each: each[0])[1:])
    decided = all(verdicts == ALLOWED for _, verdicts, _ in counted)
    return _Answer(row, None, _ALL_PASS if decided else "not every check is decided")
