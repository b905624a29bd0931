"""What `seal` and `verify` print."""

from collections.abc import Sequence

from ..analysis.seal import Seal, Verification
from ..basics.layout import columns, paragraph, some
from ..version import __version__
from .words import verdict_word

NOT_A_SIGNATURE = (
    "A digest is not a signature: it does not tell who made a record, and anyone can make another. "
)
_MOST_DETAILS = 8
_STANDINGS = {
    "same_text": "has the same text as the sealed one.",
    "same_results": "has another text, and gives the same results.",
    "other_results": "would give other results. That is no fault of the record.",
    "cannot_run": "cannot be run on these inputs. That is no fault of the record.",
}


def seal_text(seal: Seal) -> str:
    rows = [
        ["verdict", verdict_word(seal.verdict)],
        ["rulebooks", ", ".join(seal.rulebooks)],
        ["inputs", some(seal.inputs, 6)],
        ["digest", seal.digest],
    ]
    advice = "Keep the digest apart from the record, as in a signed report."
    head = paragraph(f"Sealed {seal.vessel} in {seal.file}", 0)
    return "\n".join([*head, *columns(rows), "", *paragraph(NOT_A_SIGNATURE + advice, 0, 0)])


def verification_text(found: Verification, digest_given: bool, everything: bool = False) -> str:
    def listed(details: Sequence[str]) -> list[str]:
        shown = details if everything else details[:_MOST_DETAILS]
        more = [f"and {len(details) - len(shown):,} more; --all lists them"]
        return [
            line for text in [*shown, *more * (shown != details)] for line in paragraph(text, 4)
        ]

    head = "REPLAYS: the record of {} is whole, and its results follow from its inputs."
    if not found.replays:
        head = "DIFFERS: the record of {} cannot be relied on."
    lines = paragraph(head.format(found.vessel), 0)
    for difference in found.differences:
        lines += [*paragraph(f"- {difference.cause}"), *listed(difference.details)]
    replayed = "" if found.engine == __version__ else f"; replayed by {__version__}"
    rows = [
        ["verdict", found.verdict.replace("_", " ")],
        ["sealed by", f"hullrules {found.engine}{replayed}"],
        ["digest", found.digest],
    ]
    lines += ["", "The record says", *columns(rows), ""]
    for today in found.installed:
        if today.status == "not_installed":
            lines += paragraph(f"{today.rulebook} is not installed here.", 0)
        elif found.replays:
            lines += paragraph(f"The installed {today.rulebook} {_STANDINGS[today.status]}", 0)
            lines += listed(today.details)
    advice = "Hold it against the one in a report that you trust, with --digest."
    if digest_given:
        advice = "This record has the digest that you gave." if found.replays else ""
    return "\n".join([*lines, *paragraph(NOT_A_SIGNATURE + advice, 0, 0)])
