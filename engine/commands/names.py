import click

from ..api.catalogue import names
from .output import finish, format_option


@click.command("names")
@click.argument("word", required=False)
@click.option(
    "--rulebook",
    "rulebooks",
    multiple=True,
    metavar="ID|PATH",
    help="A rulebook of your own, to search as well as the installed ones. May repeat.",
)
@format_option
def command(word: str | None, rulebooks: tuple[str, ...], as_json: bool) -> None:
    """Search the names that a vessel file may use.

    WORD is looked for in names, aliases, titles, tables, descriptions and choices, in any case.
    Without it, every name is listed. Each has its unit, its choices, and the rulebooks that read it.

    Exit status: 0, also if nothing matches; 2 bad input.
    """
    finish(names(word, rulebooks=rulebooks), as_json)
