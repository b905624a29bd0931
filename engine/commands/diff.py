from pathlib import Path

import click

from ..basics.verdicts import BAD_INPUT_STATUS
from ..compiler.compiled import load
from ..tools.diff.diffing import diff_rulebooks
from ..tools.diff.text import diff_text
from .options import PATH, allow_option, dialect_options
from .output import format_option, print_json, print_lines, print_warnings


@click.command("diff", short_help="Compare two rulebooks, and the verdicts that they give.")
@click.argument("old")
@click.argument("new")
@click.argument("source", type=PATH, required=False)
@allow_option
@dialect_options
@click.option("--all", "everything", is_flag=True, help="List every line, vessel and verdict.")
@format_option
def command(
    old: str,
    new: str,
    source: Path | None,
    allow: tuple[Path, ...],
    ignore_columns: tuple[str, ...],
    decimal: str | None,
    everything: bool,
    as_json: bool,
) -> None:
    """List what differs between two rulebooks, and whose verdicts that changes.

    OLD and NEW are ids or paths. SOURCE is a vessel file, or any fleet that `batch` takes.

    Exit status: 0 whether or not they differ, 2 bad input.
    """
    dialect = None
    if ignore_columns or decimal:
        from ..inputs.fleet.tables import Dialect

        dialect = Dialect(ignore_columns, decimal or "")
    difference = diff_rulebooks(load(old), load(new), source, dialect, allow)
    if as_json:
        print_json(difference.to_dict())
    else:
        print_lines(diff_text(difference, everything))
    print_warnings(difference.warnings)
    click.get_current_context().exit(BAD_INPUT_STATUS if difference.unread else 0)
