"""Arguments and options that several commands share."""

import os
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from ..basics.errors import Place, refusal
from ..basics.verdicts import Grade

PATH = click.Path(path_type=Path)

rulebook_option = click.option(
    "--rulebook",
    "rulebooks",
    multiple=True,
    metavar="ID|PATH",
    help="A rulebook to use instead of the file's own list. May repeat.",
)
allow_option = click.option(
    "--allow-folder",
    "allow",
    multiple=True,
    type=PATH,
    metavar="FOLDER",
    help="A further folder that the vessel file may read from. May repeat.",
)
min_grade_option = click.option(
    "--min-grade",
    type=click.Choice(["primary", "secondary"]),
    callback=lambda ctx, parameter, value: value and Grade(value),
    help="Call a verdict incomplete if it leans on any entry of a weaker grade.",
)


_vessel_option = click.option(
    "--vessel",
    "vessel_id",
    metavar="ID",
    help="Take this one vessel of a fleet; VESSEL is then any source of `batch`.",
)
_ignore_option = click.option(
    "--ignore-column",
    "ignore_columns",
    multiple=True,
    metavar="HEADER",
    help="A column of a fleet's tables that is not to be read. May repeat.",
)
_decimal_option = click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    help="The decimal mark of a fleet's tables, where 1,250 could be read either way.",
)


def dialect_options(command: Callable[..., None]) -> Callable[..., None]:
    return _ignore_option(_decimal_option(command))


def takes_vessel(command: Callable[..., None]) -> Callable[..., None]:
    """Add the VESSEL argument and its options, and hand the command a `job` in their place.

    It goes above the command's other arguments.
    """

    @wraps(command)
    def with_job(
        vessel: Path,
        rulebooks: tuple[str, ...],
        allow: tuple[Path, ...],
        vessel_id: str | None,
        ignore_columns: tuple[str, ...],
        decimal: str | None,
        **rest: Any,
    ) -> None:
        if vessel_id is not None:
            from ..inputs.fleet.tables import Dialect
            from ..tools.fleet.opening import open_fleet

            dialect = Dialect(ignore_columns, decimal or "")
            fleet = open_fleet(vessel, rulebooks, dialect, allow)
            if out := rest.get("out"):  # the other vessels' files are inputs too
                from ..tools.fleet.writing import refuse_unfit

                refuse_unfit([out], fleet)
            job = fleet.job(vessel_id)
        elif ignore_columns or decimal:
            cause = "--ignore-column and --decimal are for a fleet, and need --vessel"
            raise refusal(None, cause, "In a vessel file, write `ignore` or `decimal`.")
        elif os.path.isdir(vessel):  # noqa: PTH112 (this one never raises)
            fix = "Name a vessel file. For a fleet, give --vessel ID or use `hullrules batch`."
            raise refusal(Place(str(vessel)), "this is not a regular file, but a folder", fix)
        else:
            from ..results.job import load_job

            job = load_job(vessel, rulebooks, allow)
        command(job=job, **rest)

    with_options = rulebook_option(allow_option(_vessel_option(dialect_options(with_job))))
    return click.argument("vessel", type=PATH)(with_options)
