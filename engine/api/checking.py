"""The functions of the Python API."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..basics.errors import refusal
from ..basics.verdicts import Grade
from ..compiler.compiled import Rulebook
from ..results.checking import check_job
from ..results.job import RulebookLike, load_job, load_rulebooks
from ..results.model import Result

if TYPE_CHECKING:
    from ..tools.fleet.result import FleetResult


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
    grade = _least_grade(min_grade)
    job = load_job(Path(vessel), as_sequence(rulebooks), [Path(folder) for folder in allow_folders])
    return check_job(job, grade)


def check_fleet(
    fleet: Mapping[str, Any] | str | os.PathLike[str],
    rulebooks: RulebookLike | Sequence[RulebookLike] | None = None,
    *,
    values: Sequence[str] = (),
    min_grade: str | None = None,
    ignore_columns: Sequence[str] = (),
    decimal: str | None = None,
    allow_folders: Sequence[str | os.PathLike[str]] = (),
    scheduler: str | None = None,
    workers: int | None = None,
) -> "FleetResult":
    """Check many vessels: tables by name, or the path of any source of `hullrules batch`.

    A table is a polars or pandas frame, or a dict of arrays. One is called `vessels`, and the
    others have a column `vessel`. `values` adds computed values to the result's `checks`.
    `scheduler` is the address of a Dask cluster, and `workers` the size of a local one.

    A bad cell or vessel file goes to the result's `problems`. `HullrulesError` is raised only for
    what bears on every vessel, such as an unknown column.
    """
    from ..inputs.fleet.tables import Dialect
    from ..tools.fleet.opening import open_fleet
    from ..tools.fleet.result import check_whole
    from ..tools.fleet.running import runner_for
    from ..tools.fleet.work import Request, typed_values

    grade = _least_grade(min_grade)
    if decimal not in (None, "point", "comma"):
        raise refusal(None, f"decimal cannot be {decimal!r}", "Use point or comma.")
    if not isinstance(fleet, Mapping | str | os.PathLike):
        fix = 'Give a path, or tables by name: {"vessels": frame}.'
        raise refusal(None, f"a {type(fleet).__name__} is not a fleet", fix)
    opened = open_fleet(
        fleet if isinstance(fleet, Mapping) else Path(fleet),
        as_sequence(rulebooks),
        Dialect(_names(ignore_columns), decimal or ""),
        [Path(folder) for folder in allow_folders],
    )
    request = Request(grade, typed_values(_names(values), opened.rulebooks()) if values else ())
    with runner_for(scheduler, workers) as runner:
        return check_whole(opened, request, runner)


def _names(names: Sequence[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _least_grade(min_grade: str | None) -> Grade | None:
    if min_grade not in (None, Grade.PRIMARY, Grade.SECONDARY):
        raise refusal(None, f"min_grade cannot be {min_grade!r}", "Use primary or secondary.")
    return Grade(min_grade) if min_grade else None


def as_sequence(rulebooks: RulebookLike | Sequence[RulebookLike] | None) -> Sequence[RulebookLike]:
    return [rulebooks] if isinstance(rulebooks, str | os.PathLike | Rulebook) else rulebooks or ()
