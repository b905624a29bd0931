import click

from ..analysis.results import JSON_FORMAT
from ..compiler.compiled import load
from ..reports.catalogue import contents, contents_text
from .output import format_option, print_json, print_lines


@click.command("show")
@click.argument("rulebook", metavar="ID")
@format_option
def command(rulebook: str, as_json: bool) -> None:
    """Show one rulebook's inputs, formulas, sources and gaps.

    ID is a rulebook's id, or the path of its file or folder.
    """
    book = contents(load(rulebook).model)
    if as_json:
        print_json({"format": JSON_FORMAT, **book})
    else:
        print_lines(contents_text(book))
