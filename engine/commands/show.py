from pathlib import Path

import click

from ..api.catalogue import show
from .options import PATH
from .output import finish, format_option


@click.command("show")
@click.argument("rulebook", metavar="ID")
@click.option(
    "--out",
    type=PATH,
    metavar="FILE",
    help="Write it as an .html page, with typeset formulas and a dependency graph.",
)
@format_option
def command(rulebook: str, out: Path | None, as_json: bool) -> None:
    """Show one rulebook's inputs, formulas, sources and omissions.

    ID is a rulebook's id, or the path of its file or folder.
    """
    finish(show(rulebook, out=out), as_json)
