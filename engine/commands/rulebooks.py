import click

from ..api.catalogue import list_rulebooks
from .output import finish, format_option


@click.command("rulebooks")
@click.argument("paths", nargs=-1)
@format_option
def command(paths: tuple[str, ...], as_json: bool) -> None:
    """List the rulebooks, with their grades and omissions.

    It lists those that are installed, those in the folders of HULLRULES_PATH, and any at PATHS.
    """
    finish(list_rulebooks(paths), as_json)
