"""What `diff` prints."""

from collections import Counter
from collections.abc import Iterator

from ...basics.layout import columns, paragraph, some
from ...basics.text import counted, printable
from ...basics.verdicts import Verdict
from ...results.words import verdict_word
from .attribution import Cause
from .changes import Change
from .model import AffectedVessel, RulebookDiff

_MOST_LINES = 12  # of one aspect, and of one vessel
_MOST_VESSELS = 20
_PROSE = ("title", "source", "note", "reading", "reason", "scope citation")


def headline(diff: RulebookDiff) -> str:
    names = [
        f"{rulebook.id} ({rulebook.model.place.file})"
        if diff.old.id == diff.new.id
        else rulebook.id
        for rulebook in (diff.old, diff.new)
    ]
    counts = Counter(change.how for change in diff.changes)
    summary = ", ".join(
        f"{counts[how]} {how}" for how in ("changed", "added", "removed") if counts[how]
    )
    return f"{names[0]} -> {names[1]}: {summary or 'no differences'}"


def diff_text(diff: RulebookDiff, everything: bool) -> Iterator[str]:
    yield printable(headline(diff))
    for change in diff.changes:
        yield from _change(change, everything)
    if diff.compared is not None:
        yield ""
        yield from verdict_summary(diff)
        yield from _verdicts(diff, everything)


def _change(change: Change, everything: bool) -> Iterator[str]:
    place = change.new_place or change.old_place
    yield ""
    yield printable(f"{change.how} {change.label}" + (f", at {place.short}" if place else ""))
    for aspect, old, new in change.details:
        if change.how != "changed" and aspect in _PROSE and not everything:
            continue
        is_short = len(old) < 2 and len(new) < 2 and len("".join((*old, *new))) < 50
        if is_short and aspect not in ("formula", "rows", "points", "bands"):
            sides = ["".join(old) or "none", "".join(new) or "none"]
            shown = " -> ".join(sides) if change.how == "changed" else "".join((*old, *new))
            yield printable(f"  {aspect}: {shown}")
            continue
        yield printable(f"  {aspect}:")
        for sign, lines in (("-", old), ("+", new)):
            for line in lines if everything else lines[:_MOST_LINES]:
                yield from paragraph(f"{sign} {line}", 4, 4)
            if not everything and len(lines) > _MOST_LINES:
                yield f"    {sign} ... and {len(lines) - _MOST_LINES} more, which --all lists"


def verdict_summary(diff: RulebookDiff) -> Iterator[str]:
    if diff.compared is None:
        return
    affected, compared = diff.vessels, counted(diff.compared, "vessel")
    verdict_changes = [change for vessel in affected for change in vessel.checks]
    overall = sum(vessel.old != vessel.new for vessel in affected)
    if verdict_changes:
        yield f"Verdicts that change: {len(verdict_changes):,}, on {len(affected):,} of {compared}."
        yield f"The rulebook's own verdict changes for {counted(overall, 'vessel')}."
    else:
        yield f"No verdict changes on {compared}."
    if diff.unread:
        yield f"Not compared: {counted(diff.unread, 'vessel')} that could not be read."


def _verdicts(diff: RulebookDiff, everything: bool) -> Iterator[str]:
    affected = diff.vessels
    if len(affected) > 1:
        verdict_changes = (change for vessel in affected for change in vessel.checks)
        tally = Counter(
            (change.old, change.new, change.cause) for change in verdict_changes
        ).most_common()
        rows = [
            [f"{n:,}", arrow(old, new), cause_words(c, everything)] for (old, new, c), n in tally
        ]
        yield from columns(rows if everything else rows[:_MOST_VESSELS], ">")
    ranked = sorted(affected, key=lambda vessel: vessel.old == vessel.new)
    for vessel in ranked if everything else ranked[:_MOST_VESSELS]:
        yield from _vessel(vessel, everything)
    if not everything and len(ranked) > _MOST_VESSELS:
        yield f"... and {counted(len(ranked) - _MOST_VESSELS, 'more vessel')}, which --all lists"


def _vessel(vessel: AffectedVessel, everything: bool) -> Iterator[str]:
    same = vessel.old == vessel.new
    yield ""
    yield printable(f"{vessel.vessel}: ") + (
        f"still {verdict_word(vessel.new)}" if same else arrow(vessel.old, vessel.new)
    )
    shown = vessel.checks if everything else vessel.checks[:_MOST_LINES]
    yield from columns(
        [s.subject, s.check, arrow(s.old, s.new), cause_words(s.cause, everything)] for s in shown
    )
    if len(shown) < len(vessel.checks):
        yield f"  ... and {len(vessel.checks) - len(shown)} more, which --all lists"


def arrow(*verdicts: Verdict | None) -> str:
    return " -> ".join(verdict_word(verdict) if verdict else "no check" for verdict in verdicts)


def cause_words(cause: Cause, everything: bool) -> str:
    labels = [f"{change.how} {change.label}" for change in cause.changes]
    if len(labels) < 2:
        return f"by {labels[0]}" if labels else "the cause cannot be determined"
    listed = some(labels, len(labels) if everything else 4, "; ")
    return f"only by these together: {listed}" if cause.together else f"by any one of: {listed}"
