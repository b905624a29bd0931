import click

from ..basics.errors import Problem
from ..results.job import every_rulebook, load_rulebooks
from ..results.serialisation import JSON_FORMAT
from ..tools.catalogue.contents import listing_text, overview
from .output import format_option, print_json, print_lines, print_warnings


@click.command("rulebooks")
@click.argument("paths", nargs=-1)
@format_option
def command(paths: tuple[str, ...], as_json: bool) -> None:
    """List the rulebooks, with their grades and gaps.

    It lists those that are installed, those in the folders of HULLRULES_PATH, and any at PATHS.
    """
    warnings: list[Problem] = []
    given = load_rulebooks(paths)
    rulebooks = {rulebook.id: rulebook for rulebook in (*every_rulebook(warnings), *given)}
    overviews = [overview(rulebook.model) for rulebook in rulebooks.values()]
    if as_json:
        print_json({"format": JSON_FORMAT, "rulebooks": overviews})
    else:
        print_lines(listing_text(overviews))
    print_warnings(warnings)
