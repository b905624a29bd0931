import click

from ..api.linting import lint
from .output import finish, format_option


@click.command("lint")
@click.argument("rulebooks", metavar="RULEBOOK...", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@format_option
def command(rulebooks: tuple[str, ...], strict: bool, as_json: bool) -> None:
    """Find mistakes in rulebooks, without a vessel.

    RULEBOOK is an id, or the path of a file or folder.

    Exit status: 0 no errors, 1 errors, 2 a rulebook does not load.
    """
    finish(lint(rulebooks, strict=strict), as_json)
