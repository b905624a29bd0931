"""Running examples and cases, and finding what none of them reaches."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ...basics.errors import HullrulesError, Problem
from ...basics.text import quoted
from ...basics.verdicts import Verdict, run_verdict
from ...results.model import RulebookResult, Run
from ...results.rulebook_result import check_rulebook
from ...results.serialisation import JSON_FORMAT
from .coverage import KINDS, VERDICT, Goal, Goals, Witness, same_file
from .expectations import PUBLISHED, Comparison, Trial, compare_all
from .suites import Finder, Suite


class Disagreement(NamedTuple):
    trial: Trial
    comparison: Comparison
    why: tuple[str, ...]  # what is lacking, where there is no figure

    def problem(self) -> Problem:
        target, where = self.comparison.target, f"the {self.trial.kind} {quoted(self.trial.name)}"
        cause = f"{target.subject} {target.name} is {self.comparison.words}, in {where}"
        return Problem(self.comparison.expectation.place, cause, excerpt=self.why)


@dataclass
class Tested:
    """One rulebook's examples and cases, run."""

    rulebook: str
    through: tuple[str, ...] = ()  # for a part: the rulebooks whose tests cover it
    trials: list[Trial] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    disagreements: list[Disagreement] = field(default_factory=list)
    goals: set[Goal] = field(default_factory=set)
    reached: set[Goal] = field(default_factory=set)

    def count(self, kind: str) -> int:
        return sum(trial.kind == kind for trial in self.trials)

    @property
    def published(self) -> int:
        """The number of published figures that are reproduced."""
        return sum(c.agrees and c.expectation.basis == PUBLISHED for c in self.comparisons)

    def unreached(self) -> list[Goal]:
        return sorted(self.goals - self.reached, key=lambda g: (g.file, g.line, g.column, g.words))

    def share(self, kind: str) -> tuple[int, int]:
        """Return how many goals of a kind are reached, and how many there are."""
        goals = [goal for goal in self.goals if goal.kind == kind]
        return sum(goal in self.reached for goal in goals), len(goals)

    def verdict(self, strict: bool) -> Verdict:
        if self.disagreements:
            return Verdict.FAIL
        if not self.comparisons and not self.through:
            return Verdict.INCOMPLETE
        wanting = strict and any(goal.kind != VERDICT for goal in self.unreached())
        return Verdict.FAIL if wanting else Verdict.PASS

    def to_dict(self, strict: bool) -> dict[str, Any]:
        return {
            "rulebook": self.rulebook,
            "verdict": str(self.verdict(strict)),
            "examples": self.count("example"),
            "cases": self.count("case"),
            "through": list(self.through),
            "figures": len(self.comparisons),
            "published": self.published,
            "disagreements": [_disagreement_json(each) for each in self.disagreements],
            "coverage": {
                k: dict(zip(("reached", "of"), self.share(k), strict=True)) for k in KINDS
            },
            "unreached": [
                {"kind": goal.kind, "file": goal.place.file, "line": goal.line, "what": goal.words}
                for goal in self.unreached()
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


class Outcome(NamedTuple):
    rulebooks: list[Tested]
    problems: list[Problem]  # examples, cases and rulebooks that could not be run
    warnings: list[Problem]

    def verdict(self, strict: bool) -> Verdict:
        verdicts = [tested.verdict(strict) for tested in self.rulebooks]
        return run_verdict(verdicts + [Verdict.INCOMPLETE] * bool(self.problems))

    def to_dict(self, strict: bool) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "verdict": str(self.verdict(strict)),
            "rulebooks": [tested.to_dict(strict) for tested in self.rulebooks],
            "errors": [problem.to_dict() for problem in self.problems],
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


def run_tests(
    references: Sequence[str],
    cases: Sequence[Path] = (),
    inspect: Callable[[RulebookResult], None] | None = None,
) -> Outcome:
    """Test rulebooks and folders of cases. `inspect` is shown the result on each vessel."""
    finder = Finder()
    runs = {s: _run(s, finder.problems, inspect) for s in finder.find(references, cases)}
    reported = []
    for suite, tested in runs.items():
        files = {same_file(name) for name, _ in suite.book.model.bundle.rulebooks[-1].files}
        importers = [runs[importer] for importer in suite.importers]
        covering = [tested, *importers]
        own = Tested(**vars(tested))
        own.through = tuple(each.rulebook for each in importers if each.comparisons)
        own.goals = {goal for each in covering for goal in each.goals if goal.file in files}
        own.reached = {goal for each in covering for goal in each.reached}
        if suite.asked_for or tested.disagreements:
            reported.append(own)
    problems, warnings = (list(dict.fromkeys(p)) for p in (finder.problems, finder.warnings))
    return Outcome(sorted(reported, key=lambda tested: tested.rulebook), problems, warnings)


def _run(
    suite: Suite, problems: list[Problem], inspect: Callable[[RulebookResult], None] | None
) -> Tested:
    goals = Goals(suite.book.model)
    tested = Tested(suite.book.id, goals=set(goals))
    for trial in suite.trials:
        try:
            dataset = trial.read(suite.book)
            result = check_rulebook(Run(suite.book, dataset))
            comparisons = compare_all(trial.expectations, result)
        except HullrulesError as error:
            problems += error.problems
            continue
        tested.trials.append(trial)
        tested.comparisons += comparisons
        witness = Witness(goals, dataset, tested.reached)
        for comparison in comparisons:
            if comparison.agrees:
                witness.follow(comparison)
            else:
                why = _why(comparison, result)
                tested.disagreements.append(Disagreement(trial, comparison, why))
        if inspect:
            inspect(result)
    return tested


def _why(comparison: Comparison, result: RulebookResult) -> tuple[str, ...]:
    """Return the last line of the working, or what it lacks."""
    target = comparison.target
    if target.entry is None:
        missing, causes, working = result.missing, result.causes, ""
    else:
        step = result.explain(target.subject, target.name, 0).steps[-1]
        missing, causes = step.missing, step.causes
        working = f"{step.formula} = {step.substituted}" if step.formula else ""
    lacks = [f"it lacks {', '.join(missing)}"] if missing else []
    return tuple(filter(None, [*lacks, *causes] or [working]))
