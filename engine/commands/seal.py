from pathlib import Path

import click

from ..basics.verdicts import Grade
from ..results.job import Job
from ..tools.seal import seal_job
from ..tools.seal.text import seal_text
from .options import PATH, min_grade_option, takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("seal")
@takes_vessel
@click.option("--out", type=PATH, required=True, metavar="FILE", help="The record to write (JSON).")
@min_grade_option
@format_option
def command(job: Job, out: Path, min_grade: Grade | None, as_json: bool) -> None:
    """Write a record that can be replayed in years.

    It holds the input files, the text of the rulebooks, the results and their SHA-256 digest.
    A digest is not a signature: it does not tell who made the record.

    Exit status, as for check: 0 pass or not applicable, 1 fail, 2 bad input, 3 incomplete or out
    of scope. The record is written unless it is 2.
    """
    seal = seal_job(job, out, min_grade)
    if as_json:
        print_json(seal.to_dict())
    else:
        click.echo(seal_text(seal))
    print_warnings(seal.warnings)
    click.get_current_context().exit(seal.verdict.exit_status)
