"""Solving a vessel for one name, under each of its rulebooks."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...basics.errors import HullrulesError, Problem, refusal, suggest
from ...basics.layout import some
from ...basics.text import quoted
from ...basics.vocabulary import Field
from ...evaluation.columns.frame import Frame
from ...inputs.dataset import Dataset
from ...inputs.plausibility import describe, unusual
from ...inputs.tables.cells import parse_cell
from ...results.checking import check_job
from ...results.job import Job
from .bypasses import StandIns
from .limits import read_limits
from .model import AsGiven, CheckLimit, GoverningLimit, Solution
from .search_ranges import Asked
from .sweeps import search_rulebook
from .targets import find_targets
from .trials import Setting, with_figures

_MOST_UNUSUAL = 3


def solve_job(
    job: Job,
    name: str,
    subject: str | None = None,
    low: float | str | None = None,
    high: float | str | None = None,
) -> Solution:
    """Find where each check stops passing. `low` and `high` may be text with a unit."""
    readings = job.require_rulebooks().readings
    targets = find_targets(name, [rulebook.model for rulebook, _ in readings])
    first = next(target for target in targets if target)
    limits: list[CheckLimit] = []
    governing: list[GoverningLimit] = []
    checked = check_job(job)
    warnings, results = list(checked.warnings), []
    for (rulebook, dataset), target, result in zip(readings, targets, checked.results, strict=True):
        if not target:
            warnings.append(Problem(None, f"{rulebook.id} is left out: it has no {first.name}"))
            continue
        if not len(dataset.table(table := target.word.table)):
            raise refusal(None, f"{job.source} has no rows of {table} to vary", "Add one.")
        frame = Frame.of(rulebook, dataset)
        setting = Setting(rulebook, dataset, target, target.today(frame))
        stand_ins = StandIns(rulebook.model, target)
        chosen = None if subject is None else _find_subject(dataset, subject)
        found = search_rulebook(setting, stand_ins, frame, _asked(target.word, low, high), chosen)
        each, overall = read_limits(setting, found, result._raised.doubts)
        results.append(AsGiven(rulebook.id, result.verdict, result.doubts, result.qualifications))
        limits += each
        governing += overall
        warnings += _not_following(setting, stand_ins, each)
        warnings += _implausible_limits(setting, overall)
        if not overall:
            where = f" for {subject}" if subject else ""
            warnings.append(Problem(None, f"no check of {rulebook.id} reads {target.name}{where}"))
    unique = tuple(dict.fromkeys(warnings))
    return Solution(
        job.name,
        first.name,
        first.word.title,
        tuple(limits),
        tuple(governing),
        tuple(results),
        unique,
    )


def _find_subject(dataset: Dataset, subject: str) -> tuple[str, int]:
    subjects = {
        dataset.subject(table, row): (table, row)
        for table, rows in dataset.tables.items()
        for row in range(len(rows))
    }
    if subject not in subjects:
        by_id = [each for each in subjects if each.partition("/")[2] == subject]
        fix = f"Did you mean '{by_id[0]}'?" if by_id else suggest(subject, subjects)
        raise refusal(None, f"the vessel has no subject {quoted(subject)}", fix)
    return subjects[subject]


def _asked(word: Field, low: float | str | None, high: float | str | None) -> Asked:
    def figure(given: float | str | None, end: str) -> float | None:
        try:
            found = None if given is None else parse_cell(str(given), word)
        except HullrulesError as error:
            problem = error.problems[0]
            raise refusal(None, f"the {end} of the search: {problem.cause}", problem.mend) from None
        if given is not None and found is None:
            raise refusal(None, f"the {end} of the search is empty", "Give a figure.")
        return None if found is None else float(found)

    asked = Asked(figure(low, "start"), figure(high, "end"))
    if asked.low is not None and asked.high is not None and asked.low >= asked.high:
        raise refusal(None, "the search does not start below its end", "Give the lower one first.")
    return asked


def _not_following(
    setting: Setting, stand_ins: StandIns, limits: Sequence[CheckLimit]
) -> Iterator[Problem]:
    """Warn of what is given, and stays as it is where the rule would have it follow."""
    resting = [limit for limit in limits if limit.given_instead]
    if not resting:
        return
    given = sorted({name for limit in resting for name in limit.given_instead})
    subjects = list(dict.fromkeys(limit.subject for limit in resting))
    cause = (
        f"{setting.target.name} is varied alone: what is given as {', '.join(given)} does not "
        f"follow it, so the checks of {some(subjects, 4)} under {setting.book.id} may allow too much"
    )
    declared = [f"--for {limit.name} moves all that go with it." for limit in stand_ins.limits()]
    fix = (
        "Leave out what is given, so that it is computed; or give it anew at the limit, and check."
    )
    yield Problem(None, cause, " ".join([*declared, fix]))


def _implausible_limits(setting: Setting, limits: Sequence[GoverningLimit]) -> Iterator[Problem]:
    """Warn of limits that the rule allows, but that no real craft would have."""
    word, dataset = setting.target.word, setting.dataset
    values = {limit.varied: limit.value for limit in limits}
    subjects = [dataset.subject(word.table, row) for row in range(len(setting.today))]
    figures = np.array([values.get(subject) for subject in subjects], np.float64)
    at_limits = with_figures(setting, dataset, np.ones(len(figures), np.bool_), figures)
    for doubted_cells in unusual(at_limits, word):
        for row in doubted_cells.rows[:_MOST_UNUSUAL].tolist():
            cause, _ = describe(
                doubted_cells, row, at_limits, setting.book.model.vocabulary, cite=False
            )
            yield Problem(None, f"{subjects[row]}: at its limit, {cause}")
