from pathlib import Path

import click

from ..results.job import Job
from ..tools.audit.auditing import LAST_DIGIT, TOLERANCE_PERCENT, audit_job
from ..tools.audit.text import audit_text
from .options import PATH, takes_vessel
from .output import format_option, print_json, print_warnings


@click.command("audit", short_help="Find the first mistakes in someone's figures.")
@takes_vessel
@click.argument("claimed", type=PATH)
@click.option(
    "--tolerance",
    type=float,
    default=TOLERANCE_PERCENT,
    show_default=True,
    metavar="PERCENT",
    help="A figure agrees within so many per cent of itself.",
)
@click.option(
    "--last-digit",
    type=float,
    default=LAST_DIGIT,
    show_default=True,
    metavar="SHARE",
    help="Or within this share of its last printed digit: 0 for none, 1 if figures are cut short.",
)
@click.option("--sheet", default="", help="Read only this sheet of a workbook.")
@click.option(
    "--claimed-decimal",
    type=click.Choice(["point", "comma"]),
    help="The decimal mark of the claims, where 1,250 could be read either way.",
)
@click.option(
    "--skip", multiple=True, metavar="NAME", help="A column or a name to leave out. May repeat."
)
@click.option("--all", "everything", is_flag=True, help="List every figure.")
@format_option
def command(
    job: Job,
    claimed: Path,
    tolerance: float,
    last_digit: float,
    sheet: str,
    claimed_decimal: str | None,
    skip: tuple[str, ...],
    everything: bool,
    as_json: bool,
) -> None:
    """Hold someone's figures against the rule, and find their first mistakes.

    CLAIMED is a text table or a workbook: rows of `subject, name, claimed`, or a row for each
    element and a column for each value. Verdicts are claimed as `check:NAME`.

    Exit status: 0 every claim agrees, 1 some claim does not, 2 bad input.
    """
    audit = audit_job(
        job,
        claimed,
        tolerance=tolerance,
        last_digit=last_digit,
        sheet=sheet,
        decimal=claimed_decimal or "",
        skip=skip,
    )
    if as_json:
        print_json(audit.to_dict())
    else:
        click.echo(audit_text(audit, everything))
    print_warnings(audit.warnings)
    click.get_current_context().exit(0 if audit.agrees else 1)
