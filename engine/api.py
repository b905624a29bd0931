"""The functions of the Python API."""

import os
from collections.abc import Sequence
from pathlib import Path

from .analysis.checking import check_job
from .analysis.job import RulebookLike, load_job, load_rulebooks
from .analysis.results import Result
from .basics.errors import refusal
from .basics.verdicts import Grade
from .compiler.compiled import Rulebook


def load_rulebook(rulebook: str | os.PathLike[str]) -> Rulebook:
    """Return the rulebook of an id, or of the path of a file or folder.

    Raises `HullrulesError` with all that is wrong with it.
    """
    return load_rulebooks([rulebook])[0]


def check(
    vessel: str | os.PathLike[str],
    rulebooks: RulebookLike | Sequence[RulebookLike] | None = None,
    *,
    min_grade: str | None = None,
    allow_folders: Sequence[str | os.PathLike[str]] = (),
) -> Result:
    """Check a vessel file against some rulebooks, or else against those that it names.

    With `min_grade` ("primary" or "secondary"), a verdict that leans on anything weaker is
    incomplete. The file may read only from its own folder and from `allow_folders`.
    Raises `HullrulesError` with all that is wrong with the input.
    """
    if min_grade not in (None, Grade.PRIMARY, Grade.SECONDARY):
        raise refusal(None, f"min_grade cannot be {min_grade!r}", "Use primary or secondary.")
    job = load_job(Path(vessel), as_sequence(rulebooks), [Path(folder) for folder in allow_folders])
    return check_job(job, Grade(min_grade) if min_grade else None)


def as_sequence(rulebooks: RulebookLike | Sequence[RulebookLike] | None) -> Sequence[RulebookLike]:
    return [rulebooks] if isinstance(rulebooks, str | os.PathLike | Rulebook) else rulebooks or ()
