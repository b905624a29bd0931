"""Running every static check on a rulebook."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from ...basics.errors import HullrulesError, Problem
from ...rulebook.build import partial_model
from ...rulebook.library import gather
from .checks import (
    impossible_texts,
    jumps,
    missing_keys,
    mixed_units,
    uncited,
    uncovered_cases,
    unreachable,
    unused,
)
from .context import LintContext

ERROR, WARNING = "error", "warning"
LOAD = "load"
_CHECKS: dict[str, tuple[str, Callable[[LintContext], Iterable[Problem]]]] = {
    "units": (ERROR, mixed_units.find),
    "text": (ERROR, impossible_texts.find),
    "lookup": (ERROR, missing_keys.find),
    "citation": (ERROR, uncited.find),
    "gap": (WARNING, uncovered_cases.find),
    "unreachable": (WARNING, unreachable.find),
    "jump": (WARNING, jumps.find),
    "unused": (WARNING, unused.find),
    "shadow": (WARNING, lambda context: context.draft.warnings),
}


class Finding(NamedTuple):
    severity: str
    check: str
    problem: Problem

    def to_dict(self) -> dict[str, object]:
        return {"severity": self.severity, "check": self.check, **self.problem.to_dict()}


class LintedRulebook(NamedTuple):
    rulebook: str  # its id, or what was asked for if that cannot be read
    findings: list[Finding]

    @property
    def loads(self) -> bool:
        return all(finding.check != LOAD for finding in self.findings)

    def of(self, severity: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == severity]


def lint(reference: str | Path) -> LintedRulebook:
    """Return all that is wrong or doubtful, as far as the rulebook can be read."""
    try:
        model, draft, problems = partial_model(gather(reference))
    except HullrulesError as error:
        return LintedRulebook(
            str(reference), [Finding(ERROR, LOAD, each) for each in error.problems]
        )
    context = LintContext(model, draft)
    findings = [Finding(ERROR, LOAD, problem) for problem in problems]
    for name, (severity, find) in _CHECKS.items():
        findings += [Finding(severity, name, problem) for problem in find(context)]
    return LintedRulebook(model.id, sorted(dict.fromkeys(findings), key=_position))


def _position(finding: Finding) -> tuple[str, str, int]:
    place = finding.problem.place
    return finding.severity, place.file if place else "", place.line if place else 0
