"""The public result of `lint`."""

from dataclasses import dataclass

from ...results.display import Displayed, NotebookTable
from .linting import LintOutcome
from .text import lint_text


@dataclass(frozen=True)
class LintResult(LintOutcome, Displayed):
    """What `lint` found. Errors and warnings are both in `findings`.

    Each finding has a `severity`, the name of its `check`, and a `problem`. `rulebooks` has the
    same findings for each rulebook, with `loads`.
    """

    def text(self, everything: bool = False) -> str:
        return "\n".join(lint_text(self.rulebooks))

    def _table(self) -> NotebookTable:
        rows: list[tuple[object, ...]] = []
        for linted in self.rulebooks:
            rows += [
                (linted.rulebook, severity, check, problem.place, problem.cause, problem.mend)
                for severity, check, problem in linted.findings
            ]
            if not linted.findings:
                rows.append((linted.rulebook, "clean", None, None, None, None))
        return NotebookTable(
            "Lint", ("rulebook", "severity", "check", "place", "cause", "fix"), rows
        )
