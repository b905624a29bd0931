"""The utilisation chart: a line for each check, with a marker for each subject.

Where there are few checks, each of the subjects with the highest utilisation has its own line.
"""

from collections import defaultdict
from collections.abc import Container, Iterator

from ...basics.verdicts import Verdict
from ...results import words
from ...results.model import CheckResult, severity
from .content import Figure
from .drawing import (
    COLOURS,
    FAINT,
    INK,
    MUTED,
    RED,
    WHITE,
    WIDTH,
    Dot,
    Drawing,
    Label,
    Legend,
    Line,
    Scale,
    Shape,
    shortened,
)
from .formatting import BOUND_SIGNS
from .steps import Link, TracedRun

_RIGHT, _TOP, _LINE = WIDTH - 50, 20, 18
_HIGHEST = 2.0  # one extreme figure must not squeeze the rest against the axis
_MOST_LINES = 36
_FEW_CHECKS, _MOST_SUBJECTS = 3, 16
_LONGEST_TITLE = 48


def utilisation_charts(run: TracedRun) -> Iterator[Figure]:
    ranked = sorted((c for c in run.result.checks if c.utilisation is not None), key=severity)
    by_check: dict[object, list[CheckResult]] = defaultdict(list)
    for check in ranked:
        by_check[run.target_of(check)[0]].append(check)
    caption = f"Utilisation under {run.model.id}"
    if len(by_check) > _FEW_CHECKS:
        tables = [checks[0].subject.partition("/")[0] for checks in by_check.values()]
        notes = [table * (len(set(tables)) > 1) for table in tables]
        lines = list(zip(by_check.values(), notes, strict=True))
    else:
        lines = [([check], shortened(check.subject, 26)) for check in ranked[:_MOST_SUBJECTS]]
        caption += f": the highest {len(lines)} of {len(ranked):,}" * (len(ranked) > len(lines))
    caption += ". Above 1, a check fails."
    failures = [check for check in run.result.checks if check.verdict is Verdict.FAIL]
    if unseen := sum(check.utilisation is None for check in failures):
        caption += f" Failures that have no utilisation, and so are not drawn: {unseen:,}."
    # The highest utilisation of a check is only a bound while it is incomplete on some subject.
    undecided = [check for check in run.result.checks if check.verdict is Verdict.INCOMPLETE]
    bounded = {run.target_of(c)[0] for c in undecided if len(by_check) > _FEW_CHECKS}
    if undecided:
        caption += f" Incomplete checks, which are not drawn: {len(undecided):,}."
    for start in range(0, len(lines), _MOST_LINES):
        yield Figure(caption, _chart(lines[start : start + _MOST_LINES], bounded, run))


def _marker(at: tuple[float, float], fails: bool) -> Dot:
    return Dot(at, RED, 3.4, cross=True) if fails else Dot(at, COLOURS[0], 3, WHITE)


def _title(check: CheckResult, note: str) -> str:
    after = f", {note}" if note else ""
    return shortened(check.title or check.name, _LONGEST_TITLE - len(after)) + after


def _chart(
    lines: list[tuple[list[CheckResult], str]], bounded: Container[object], run: TracedRun
) -> Drawing:
    most = max(checks[0].utilisation or 0 for checks, _ in lines)
    titles = [_title(checks[0], note) for checks, note in lines]
    left = 14 + 5.7 * max(map(len, titles))
    x = Scale([0, min(max(most, 1.05), _HIGHEST)], left, _RIGHT)
    bottom = _TOP + _LINE * len(lines)
    shapes: list[Shape] = [Label((WIDTH - 2, _TOP - 7), "highest", "end", MUTED)]
    for place, text in x.labels():
        shapes.append(Line([(place, _TOP), (place, bottom)], FAINT, 0.7))
        shapes.append(Label((place, bottom + 14), text, "middle", MUTED))
    shapes.append(Line([(x(1), _TOP - 3), (x(1), bottom)], INK, 1.2))
    shapes.append(Label((x(1), _TOP - 7), "limit", "middle"))
    for number, (checks, _) in enumerate(lines):
        y, worst = _TOP + _LINE * (number + 0.5), checks[0]
        fails, link = worst.verdict is Verdict.FAIL, Link(run, run.target_of(worst))
        highest = BOUND_SIGNS["lower"] * (link.target[0] in bounded)
        highest += words.utilisation_text(worst.utilisation)
        shapes += [
            Label((0, y + 4), titles[number]),
            Line([(left, y), (x(worst.utilisation or 0), y)], "#b9c1ca", 3),
            Label((WIDTH - 2, y + 4), highest, "end", RED if fails else INK, link=link),
        ]
        # Of markers that would cover each other, the worst is drawn.
        apart = {(round(x(c.utilisation or 0) / 2), c.verdict): c for c in reversed(checks)}
        for check in apart.values():
            marker = _marker((x(check.utilisation or 0), y), check.verdict is Verdict.FAIL)
            about = f"{check.subject}: {words.utilisation_text(check.utilisation)}"
            shapes.append(marker._replace(about=about, link=Link(run, run.target_of(check))))
    legend = Legend(min(left, 200) - 12, bottom + 32)
    shapes.append(_marker(legend.add("a subject that passes"), False))
    beyond = f"; above {_HIGHEST:g}, at the edge" if most > _HIGHEST else ""
    shapes.append(_marker(legend.add(f"one that fails{beyond}"), True))
    return Drawing(legend.bottom, [*shapes, *legend.shapes])
