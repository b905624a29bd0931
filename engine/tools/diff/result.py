"""The result of `diff`, as its users get it."""

from dataclasses import dataclass
from typing import Any

from ...basics.verdicts import BAD_INPUT_STATUS
from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT, plain
from .model import AffectedVessel, RulebookDiff, VerdictChange
from .text import arrow, cause_words, diff_text, headline, verdict_summary


@dataclass(frozen=True)
class DiffResult(RulebookDiff, Displayed):
    """The `changes` between two rulebooks, and the `vessels` on which some verdict differs."""

    @property
    def exit_status(self) -> int:
        return BAD_INPUT_STATUS if self.unread else 0

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "old": self.old.id,
            "new": self.new.id,
            "changes": [change.to_dict() for change in self.changes],
            "compared": self.compared,
            "unread": self.unread,
            "vessels": [_vessel_json(vessel) for vessel in self.vessels],
            "warnings": [warning.to_dict() for warning in self.warnings],
        }

    def text(self, everything: bool = False) -> str:
        return "\n".join(diff_text(self, everything))

    def _table(self) -> NotebookTable:
        """Return the verdicts that change; if there are none, the entries that change."""
        title = " ".join([f"{headline(self)}.", *verdict_summary(self)])
        if self.vessels:
            rows = [
                [
                    vessel.vessel,
                    c.subject,
                    c.check,
                    arrow(c.old, c.new),
                    cause_words(c.cause, False),
                ]
                for vessel in self.vessels
                for c in vessel.checks
            ]
            return NotebookTable(title, ["vessel", "subject", "check", "verdict", "cause"], rows)
        rows = [
            [change.label, change.how, aspect, "; ".join(old), "; ".join(new)]
            for change in self.changes
            for aspect, old, new in change.details
        ]
        return NotebookTable(title, ["entry", "change", "aspect", "old", "new"], rows)


def _vessel_json(vessel: AffectedVessel) -> dict[str, Any]:
    return {
        "vessel": vessel.vessel,
        "old": str(vessel.old),
        "new": str(vessel.new),
        "checks": [_verdict_change_json(change) for change in vessel.checks],
    }


def _verdict_change_json(change: VerdictChange) -> dict[str, Any]:
    return {
        "subject": change.subject,
        "check": change.check,
        "old": plain(change.old),
        "new": plain(change.new),
        "causes": [each.label for each in change.cause.changes],
        "together": change.cause.together,
    }
