from pathlib import Path
from typing import Any

import click

from ..api.records import seal
from .options import PATH, min_grade_option, vessel_argument
from .output import finish, format_option


@click.command("seal")
@vessel_argument
@click.option("--out", type=PATH, required=True, metavar="FILE", help="The record to write (JSON).")
@min_grade_option
@format_option
def command(vessel: Path, out: Path, as_json: bool, **options: Any) -> None:
    """Write a record that can be replayed years later.

    It contains the input files, the text of the rulebooks, the results and their SHA-256 digest.
    A digest is not a signature: it does not show who made the record.

    Exit status, as for check: 0 pass or not applicable, 1 fail, 2 bad input, 3 incomplete or out
    of scope. The record is written unless it is 2.
    """
    finish(seal(vessel, out, **options), as_json)
