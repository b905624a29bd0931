"""The result of comparing two rulebooks."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...basics.errors import Problem
from ...basics.verdicts import Verdict
from ...compiler.compiled import Rulebook
from ...results.serialisation import JSON_FORMAT
from .attribution import Cause
from .changes import Change


class VerdictChange(NamedTuple):
    """A verdict that differs. None stands for a check that one rulebook does not have."""

    subject: str
    check: str  # empty for the rulebook's own verdict, where no check accounts for it
    old: Verdict | None
    new: Verdict | None
    cause: Cause


class AffectedVessel(NamedTuple):
    vessel: str
    old: Verdict
    new: Verdict
    verdict_changes: list[VerdictChange]


@dataclass
class RulebookDiff:
    old: Rulebook
    new: Rulebook
    changes: list[Change]
    vessel_count: int | None = None  # None: no vessel was given
    affected: list[AffectedVessel] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    unread: int = 0  # vessels that could not be compared

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "old": self.old.id,
            "new": self.new.id,
            "changes": [change.to_dict() for change in self.changes],
            "compared": self.vessel_count,
            "unread": self.unread,
            "vessels": [
                {
                    "vessel": vessel,
                    "old": old,
                    "new": new,
                    "checks": list(map(_verdict_change_json, verdict_changes)),
                }
                for vessel, old, new, verdict_changes in self.affected
            ],
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


def _verdict_change_json(change: VerdictChange) -> dict[str, Any]:
    subject, check, old, new, cause = change
    verdicts = {"subject": subject, "check": check, "old": old, "new": new}
    return verdicts | {"causes": [c.label for c in cause.changes], "together": cause.together}
