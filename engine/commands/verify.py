from pathlib import Path

import click

from ..tools.seal import verify_record
from ..tools.seal.text import verification_text
from .options import PATH
from .output import format_option, print_json


@click.command("verify")
@click.argument("file", type=PATH)
@click.option("--digest", help="The digest that the record should have, as a report prints it.")
@click.option("--all", "everything", is_flag=True, help="List every figure that differs.")
@format_option
def command(file: Path, digest: str | None, everything: bool, as_json: bool) -> None:
    """Replay a sealed record, and say what differs.

    It needs nothing but FILE. A record is replayed as the release that sealed it worked. What this
    release says of the same vessel is given too, and never changes the exit status. A digest is not
    a signature.

    Exit status: 0 it replays, whatever its verdict; 1 it differs; 2 it is damaged or no record.
    """
    verification = verify_record(file, digest)
    if as_json:
        print_json(verification.to_dict())
    else:
        click.echo(verification_text(verification, digest is not None, everything))
    click.get_current_context().exit(0 if verification.replays else 1)
