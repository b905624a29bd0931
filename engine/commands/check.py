import click

from ..basics.verdicts import Grade
from ..results.check_text import check_text
from ..results.checking import check_job
from ..results.job import Job
from .options import min_grade_option, takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("check")
@takes_vessel
@min_grade_option
@click.option("--all", "everything", is_flag=True, help="Show every check, reading and gap.")
@format_option
def command(job: Job, min_grade: Grade | None, everything: bool, as_json: bool) -> None:
    """Check a vessel against its rulebooks.

    VESSEL is a YAML or JSON file, or a workbook. If it names no rulebook, those that fit are
    listed.

    Exit status: 0 pass or not applicable, 1 fail, 2 bad input, 3 incomplete or out of scope.
    """
    result = check_job(job, min_grade)
    if as_json:
        print_json(result.to_dict())
    else:
        click.echo(check_text(result, everything))
    print_warnings(result.warnings)
    click.get_current_context().exit(result.verdict.exit_status)
