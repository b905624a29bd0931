"""Checking many vessels."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..basics.errors import refusal
from ..results.job import RulebookLike
from .vessels import as_decimal, as_grade, as_names, as_paths, as_rulebooks

if TYPE_CHECKING:
    from ..tools.fleet.result import FleetResult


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

    grade = as_grade(min_grade)
    if not isinstance(fleet, Mapping | str | os.PathLike):
        fix = 'Give a path, or tables by name: {"vessels": frame}.'
        raise refusal(None, f"a {type(fleet).__name__} is not a fleet", fix)
    opened = open_fleet(
        fleet if isinstance(fleet, Mapping) else Path(fleet),
        as_rulebooks(rulebooks),
        Dialect(as_names(ignore_columns, "ignore_columns"), as_decimal(decimal)),
        as_paths(allow_folders, "allow_folders"),
    )
    request = Request(
        grade, typed_values(as_names(values, "values"), opened.rulebooks()) if values else ()
    )
    with runner_for(scheduler, workers) as runner:
        return check_whole(opened, request, runner)
