from pathlib import Path

import click

from ..api.records import verify
from .options import PATH
from .output import finish, format_option


@click.command("verify")
@click.argument("file", type=PATH)
@click.option("--digest", help="The digest that the record should have, as a report prints it.")
@click.option("--all", "everything", is_flag=True, help="List every figure that differs.")
@format_option
def command(file: Path, digest: str | None, everything: bool, as_json: bool) -> None:
    """Replay a sealed record, and say what differs.

    It needs only FILE. A record is replayed with the behaviour of the release that sealed it. This
    release's verdict on the same vessel is shown too, but never changes the exit status. A digest
    is not a signature.

    Exit status: 0 it replays, whatever its verdict; 1 it differs; 2 it is damaged or not a record.
    """
    finish(verify(file, digest=digest), as_json, everything)
