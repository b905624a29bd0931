import click

from ..results.job import Job
from ..tools.solve.solving import solve_job
from ..tools.solve.text import solve_text
from .options import takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("solve")
@takes_vessel
@click.option(
    "--for",
    "name",
    required=True,
    metavar="NAME",
    help="A numeric input, as `table.name` or `name`; or a limit that a rulebook declares.",
)
@click.option("--subject", metavar="TABLE/ID", help="Vary only this row, or check only this one.")
@click.option("--from", "low", metavar="FIGURE", help="Start the search here. May have a unit.")
@click.option("--to", "high", metavar="FIGURE", help="End the search here. May have a unit.")
@click.option("--all", "everything", is_flag=True, help="Show every check of every row.")
@format_option
def command(
    job: Job,
    name: str,
    subject: str | None,
    low: str | None,
    high: str | None,
    everything: bool,
    as_json: bool,
) -> None:
    """Find the figure at which each check stops passing.

    One row's figure is varied at a time, and all else stays as it is. Each limit is verified by
    checking the vessel at it and just past it.

    Exit status: 0 whether or not there is a limit, 2 bad input.
    """
    solution = solve_job(job, name, subject, low, high)
    if as_json:
        print_json(solution.to_dict())
    else:
        click.echo(solve_text(solution, everything))
    print_warnings(solution.warnings)
