from pathlib import Path
from typing import Any

import click

from ..api.diffing import diff
from .options import PATH, allow_folders_option, dialect_options
from .output import finish, format_option


@click.command("diff", short_help="Compare two rulebooks, and the verdicts that they give.")
@click.argument("old")
@click.argument("new")
@click.argument("source", type=PATH, required=False)
@allow_folders_option
@dialect_options
@click.option("--all", "everything", is_flag=True, help="List every line, vessel and verdict.")
@format_option
def command(
    old: str, new: str, source: Path | None, everything: bool, as_json: bool, **options: Any
) -> None:
    """List what differs between two rulebooks, and which verdicts change as a result.

    OLD and NEW are ids or paths. SOURCE is a vessel file, or any fleet that `batch` takes.

    Exit status: 0 whether or not they differ, 2 bad input.
    """
    finish(diff(old, new, source, **options), as_json, everything)
