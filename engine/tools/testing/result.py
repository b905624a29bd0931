"""The result of `test`, as its users get it."""

from dataclasses import dataclass
from typing import Any

from ...basics.verdicts import BAD_INPUT_STATUS
from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT
from .coverage import KINDS
from .model import Disagreement, SuiteResult, TestRun
from .text import closing_line, reached_words, summary_words, testing_text


@dataclass(frozen=True)
class TestResult(TestRun, Displayed):
    """The `verdict` of some rulebooks' examples and cases, and the `problems` in running them."""

    @property
    def exit_status(self) -> int:
        return BAD_INPUT_STATUS if self.problems else self.verdict.exit_status

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "verdict": str(self.verdict),
            "rulebooks": [_suite_json(tested, self.strict) for tested in self.rulebooks],
            "errors": [problem.to_dict() for problem in self.problems],
            "warnings": [warning.to_dict() for warning in self.warnings],
        }

    def text(self, everything: bool = False) -> str:
        return "\n".join(testing_text(self, everything))

    def _table(self) -> NotebookTable:
        rows = [["", "error", " ".join(str(problem).split())] for problem in self.problems]
        for tested in self.rulebooks:
            verdict = tested.verdict(self.strict)
            rows.append([tested.rulebook, verdict, summary_words(tested), reached_words(tested)])
            rows += [["", "", each.problem().cause] for each in tested.disagreements]
        return NotebookTable(
            closing_line(self), ["rulebook", "verdict", "figures", "reached"], rows
        )


def _suite_json(tested: SuiteResult, strict: bool) -> dict[str, Any]:
    return {
        "rulebook": tested.rulebook,
        "verdict": str(tested.verdict(strict)),
        "examples": tested.count("example"),
        "cases": tested.count("case"),
        "through": list(tested.through),
        "figures": len(tested.comparisons),
        "published": tested.published,
        "disagreements": [_disagreement_json(each) for each in tested.disagreements],
        "coverage": {
            k: dict(zip(("reached", "of"), tested.coverage(k), strict=True)) for k in KINDS
        },
        "unreached": [
            {"kind": goal.kind, "file": goal.place.file, "line": goal.line, "what": goal.words}
            for goal in tested.unreached()
        ],
    }


def _disagreement_json(disagreement: Disagreement) -> dict[str, Any]:
    target, expectation, found, _, _ = disagreement.comparison
    return {
        "test": disagreement.trial.name,
        "file": expectation.place.file,
        "line": expectation.place.line,
        "subject": target.subject,
        "name": target.name,
        "expected": expectation.expected,
        "found": found,
    }
