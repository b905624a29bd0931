from pathlib import Path

import click

from ..basics.errors import HullrulesError
from ..basics.verdicts import BAD_INPUT_STATUS
from ..tools.testing.running import run_tests
from ..tools.testing.text import testing_text
from .options import PATH
from .output import format_option, print_json, print_lines, print_warnings


@click.command("test", short_help="Run a rulebook's examples and cases.")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option(
    "--cases",
    multiple=True,
    type=PATH,
    metavar="FOLDER",
    help="Further cases to run for these rulebooks. May repeat.",
)
@click.option("--strict", is_flag=True, help="Fail if a value or a branch is not reached.")
@click.option("--all", "everything", is_flag=True, help="List all that is not reached.")
@format_option
def command(
    paths: tuple[str, ...], cases: tuple[Path, ...], strict: bool, everything: bool, as_json: bool
) -> None:
    """Run a rulebook's examples and cases, and list what none reaches.

    PATH is a rulebook's id, file or folder; or a case; or a folder of cases or of rulebooks.

    Exit status: 0 all agree, 1 a figure disagrees, 2 bad input, 3 nothing to test.
    """
    outcome = run_tests(paths, cases)
    if outcome.problems:
        click.echo(str(HullrulesError(*outcome.problems)), err=True)
    if as_json:
        print_json(outcome.to_dict(strict))
    elif outcome.rulebooks:
        print_lines(testing_text(outcome, strict, everything))
    print_warnings(outcome.warnings)
    status = BAD_INPUT_STATUS if outcome.problems else outcome.verdict(strict).exit_status
    click.get_current_context().exit(status)
