from pathlib import Path

import click

from ..api.template import template
from .options import PATH
from .output import finish, format_option


@click.command("template")
@click.argument("rulebooks", metavar="ID...", nargs=-1, required=True)
@click.option("--out", type=PATH, required=True, metavar="FILE", help="A .yaml or .xlsx file.")
@click.option("--force", is_flag=True, help="Replace FILE if it already exists.")
@format_option
def command(rulebooks: tuple[str, ...], out: Path, force: bool, as_json: bool) -> None:
    """Write a blank vessel file or workbook for some rulebooks.

    It holds only the inputs that they read, each with its title, unit, default and clause. ID is a
    rulebook's id, or the path of its file or folder.
    """
    finish(template(rulebooks, out, force=force), as_json)
