"""What `seal` and `verify` print."""

from collections.abc import Iterator, Sequence

from ...basics.layout import columns, paragraph, some
from ...basics.text import counted
from ...basics.verdicts import Verdict
from ...results.model import Doubt
from ...version import __version__
from . import Installed, Seal, Verification
from .releases import is_later
from .today import TodaysResult

NOT_A_SIGNATURE = (
    "A digest is not a signature: it does not tell who made a record, and anyone can make another. "
)
_MOST_DETAILS = 8
_STANDINGS = {
    "same_text": "The installed {} has the same text as the sealed one.",
    "same_results": "The installed {} has another text, and gives the same results.",
    "other_results": "The installed {} gives other results: the rules or the release differ.",
    "cannot_run": "The installed {} cannot be run on these inputs.",
    "not_installed": "{} is not installed here, so only the record's text of it can be run.",
}


def _verdict(verdict: str, qualifications: Sequence[str]) -> str:
    beside = verdict == Verdict.PASS and qualifications
    return verdict.replace("_", " ") + f", {counted(len(qualifications), 'qualification')}" * bool(
        beside
    )


def _doubts(doubts: Sequence[Doubt]) -> list[str]:
    return [
        f"doubt about {doubt.figure}: {doubt.cause}"
        + (f"; confirmed: {doubt.confirmed}" if doubt.confirmed else "")
        for doubt in dict.fromkeys(doubts)
    ]


def _listed(details: Sequence[str], everything: bool = True) -> list[str]:
    shown = details if everything else details[:_MOST_DETAILS]
    more = [f"and {len(details) - len(shown):,} more; --all lists them"] * (shown != details)
    return [line for text in [*shown, *more] for line in paragraph(text, 4)]


def seal_text(seal: Seal) -> str:
    rows = [
        ["rulebooks", ", ".join(seal.rulebooks)],
        ["inputs", some(seal.inputs, 6)],
        ["digest", seal.digest],
        ["verdict", _verdict(seal.verdict, seal.qualifications)],
    ]
    confirmed = _doubts([doubt for doubt in seal.doubts if doubt.confirmed])
    advice = "Keep the digest apart from the record, as in a signed report."
    lines = [*paragraph(f"Sealed {seal.vessel} in {seal.file}", 0), *columns(rows)]
    lines += _listed([*seal.qualifications, *confirmed])
    return "\n".join([*lines, "", *paragraph(NOT_A_SIGNATURE + advice, 0, 0)])


def verification_text(found: Verification, digest_given: bool, everything: bool = False) -> str:
    lines = [line for sentence in _headline(found) for line in paragraph(sentence, 0)]
    for difference in found.differences or found.cautions:
        lines += [*paragraph(f"- {difference.cause}"), *_listed(difference.details, everything)]
    replayed = "" if found.engine == __version__ else f"; replayed by {__version__}"
    rows = [
        ["sealed by", f"hullrules {found.engine}{replayed}"],
        ["digest", found.digest],
        ["verdict", _verdict(found.verdict, found.qualifications)],
    ]
    lines += ["", "The record says", *columns(rows)]
    lines += [*_listed([*_doubts(found.doubts), *found.qualifications], everything), ""]
    for installed, today in zip(found.installed, found.today, strict=True) if found.replays else ():
        lines += _today(found, installed, today, everything)
    advice = (
        "Whoever changes the inputs and seals them again, with this release or an earlier one, gets "
        "a record that replays. Only a digest from a report that you trust tells: give --digest."
    )
    if digest_given:
        advice = "This record has the digest that you gave." if found.replays else ""
    return "\n".join([*lines, *paragraph(NOT_A_SIGNATURE + advice, 0, 0)])


def _headline(found: Verification) -> Iterator[str]:
    record = f"the record of {found.vessel}"
    if not found.replays:
        yield f"DIFFERS: {record} cannot be relied on."
        return
    earlier = found.engine != __version__ and not is_later(found.engine)
    how = f", as hullrules {found.engine} worked them out" * earlier
    if not found.cautions:
        yield f"REPLAYS: {record} is whole, and its results follow from its inputs{how}."
    else:
        yield f"REPLAYS, WITH CAUTIONS: the results in {record} follow from the text that it holds."
    if found.verdict_today not in (None, found.verdict):
        then, now = (_verdict(str(each), ()) for each in (found.verdict, found.verdict_today))
        yield (
            f"TODAY {now.upper()}: the record says {then}, but hullrules {__version__} does not. "
            "Check the vessel again; the reasons are below."
        )
    if found.cautions:
        yield "These cannot be vouched for:"


def _today(
    found: Verification, installed: Installed, today: TodaysResult, everything: bool
) -> list[str]:
    lines = paragraph(_STANDINGS[installed.status].format(installed.rulebook), 0)
    is_same_release = found.engine == __version__ and not found.cautions
    if is_same_release and today.verdict and not today.changes:
        return lines
    if today.verdict:
        verdict = _verdict(today.verdict, today.qualifications)
        lines += paragraph(f"hullrules {__version__} says: {verdict}")
    reasons = [*today.causes, *_doubts(today.doubts)]
    reasons += [f"missing: {some(today.missing, 8)}"] * bool(today.missing)
    qualifications = today.qualifications if today.verdict is Verdict.PASS else ()
    for details in (reasons, today.changes, qualifications):
        lines += _listed(details, everything)
    return [*lines, ""]
