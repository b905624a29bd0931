"""Warnings about limits that the rule gives, but that a user should not simply accept."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...basics.errors import Problem
from ...basics.layout import some
from ...inputs.plausibility import describe, unusual
from .bypasses import BypassFinder
from .model import CheckLimit, GoverningLimit
from .trials import Context, with_figures

_MOST_UNUSUAL = 3


def bypass_warnings(
    context: Context, finder: BypassFinder, limits: Sequence[CheckLimit]
) -> Iterator[Problem]:
    """Warn of given figures that stay as they are, where the rule would have them change."""
    affected = [limit for limit in limits if limit.given_instead]
    if not affected:
        return
    given = sorted({name for limit in affected for name in limit.given_instead})
    subjects = list(dict.fromkeys(limit.subject for limit in affected))
    cause = (
        f"{context.target.name} is varied alone: what is given as {', '.join(given)} does not "
        f"follow it, so the checks of {some(subjects, 4)} under {context.rulebook.id} may allow "
        "too much"
    )
    fixes = [f"--for {limit.name} changes them together." for limit in finder.related_limits()]
    fixes.append(
        "Remove what is given, so that it is computed. Or give its value at the limit, and run "
        "`check`."
    )
    yield Problem(None, cause, " ".join(fixes))


def unusual_limit_warnings(context: Context, limits: Sequence[GoverningLimit]) -> Iterator[Problem]:
    """Warn of limits that the rule allows, but that no real craft would have."""
    target, dataset = context.target, context.dataset
    vocabulary = context.rulebook.model.vocabulary
    values = {limit.varied: limit.value for limit in limits}
    subjects = [dataset.subject(target.table, row) for row in range(len(context.today))]
    figures = np.array([values.get(subject) for subject in subjects], np.float64)
    at_limits = with_figures(target, dataset, np.ones(len(figures), np.bool_), figures)
    for cells in unusual(at_limits, target.field):
        for row in cells.rows[:_MOST_UNUSUAL].tolist():
            cause, _ = describe(cells, row, at_limits, vocabulary, cite=False)
            yield Problem(None, f"{subjects[row]}: at its limit, {cause}")
