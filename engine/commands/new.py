from pathlib import Path

import click

from ..api.new_rulebook import new
from .options import PATH
from .output import finish, format_option


@click.command("new", short_help="Start a rulebook from a small one that works.")
@click.argument("rulebook_id", metavar="ID")
@click.option("--out", type=PATH, metavar="FOLDER", help="The folder to create. By default, ID.")
@format_option
def command(rulebook_id: str, out: Path | None, as_json: bool) -> None:
    """Start a rulebook: a small one that works, with examples and a case.

    It goes in a new folder. No existing file is ever replaced.
    """
    finish(new(rulebook_id, out=out), as_json)
