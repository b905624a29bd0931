"""Arguments and options that several commands share."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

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


def takes_vessel(command: Callable[..., None]) -> Callable[..., None]:
    """Add the VESSEL argument and its options, and hand the command a `job` in their place.

    It goes above the command's other arguments.
    """

    @wraps(command)
    def with_job(
        vessel: Path, rulebooks: tuple[str, ...], allow: tuple[Path, ...], **rest: Any
    ) -> None:
        from ..analysis.job import load_job

        command(job=load_job(vessel, rulebooks, allow), **rest)

    return click.argument("vessel", type=PATH)(rulebook_option(allow_option(with_job)))
