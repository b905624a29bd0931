from pathlib import Path
from typing import Any

import click

from ..api.explaining import explain
from .options import set_option, vessel_argument
from .output import finish, format_option


@click.command("explain")
@vessel_argument
@click.argument("subject")
@click.argument("name")
@set_option
@click.option(
    "--depth", type=click.IntRange(min=0), help="Show only this many levels below the figure."
)
@click.option(
    "--sensitivity", is_flag=True, help="Instead, rank the inputs by how much they change it."
)
@click.option("--all", "everything", is_flag=True, help="With --sensitivity, list every input.")
@format_option
def command(
    vessel: Path, sensitivity: bool, everything: bool, as_json: bool, **options: Any
) -> None:
    """Derive a figure or a verdict, step by step from the inputs.

    SUBJECT is `vessel` or `table/id`. NAME is a value of the rulebook, or `check:NAME`. The
    sensitivity of a check is that of its utilisation, or of its margin if it has none.
    """
    if everything and not sensitivity:
        raise click.UsageError("--all needs --sensitivity. A derivation already shows every step.")
    finish(explain(vessel, sensitivity=sensitivity, **options), as_json, everything)
