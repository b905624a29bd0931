import sys
from pathlib import Path

import click

from ..basics.errors import Place, refusal, suggest
from ..basics.text import quoted
from ..basics.verdicts import VERDICTS, Grade, Verdict
from .options import PATH, allow_option, dialect_options, min_grade_option, rulebook_option
from .output import format_option, print_json, print_lines


class _Batch(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Let one --values take several names. A word that names a file or folder is the source."""
        spread: list[str] = []
        for word in args:
            is_name = word.replace(",", "_").isidentifier() and not Path(word[:200]).exists()
            spread += ["--values", word] if is_name and spread[-2:-1] == ["--values"] else [word]
        return super().parse_args(ctx, spread)


def _words(ctx: click.Context, parameter: click.Parameter, given: tuple[str, ...]) -> list[str]:
    return [word for text in given for word in text.replace(",", " ").split()]


@click.command("batch", cls=_Batch)
@click.argument("source", type=PATH)
@click.option(
    "--out", required=True, type=PATH, metavar="FILE", help="A .csv, .parquet, .jsonl or .xlsx."
)
@rulebook_option
@click.option(
    "--values", multiple=True, metavar="NAME...", callback=_words, help="Add these computed values."
)
@click.option(
    "--only",
    multiple=True,
    metavar="VERDICT,...",
    callback=_words,
    help="Write only the rows with these verdicts, such as fail,incomplete.",
)
@min_grade_option
@dialect_options
@allow_option
@click.option("--resume", is_flag=True, help="Keep the parts that an interrupted run finished.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option(
    "--workers", type=click.IntRange(min=1), metavar="N", help="Run on a local Dask cluster."
)
@format_option
def command(
    source: Path,
    out: Path,
    rulebooks: tuple[str, ...],
    values: list[str],
    only: list[str],
    min_grade: Grade | None,
    ignore_columns: tuple[str, ...],
    decimal: str | None,
    allow: tuple[Path, ...],
    resume: bool,
    scheduler: str | None,
    workers: int | None,
    as_json: bool,
) -> None:
    """Check a fleet, and write a row for each check.

    SOURCE is a table of vessels (CSV, Parquet or a workbook); or a folder or workbook with a table
    `vessels` and others that have a column `vessel`; or a folder of vessel files. Each vessel's
    verdict and the problems in the input are written beside the results.

    Exit status: 0 pass or not applicable, 1 fail, 2 bad input, 3 incomplete or out of scope.
    """
    from ..inputs.fleet.tables import Dialect
    from ..tools.fleet.file_fleet import FileFleet
    from ..tools.fleet.formats import WORKBOOK, format_of
    from ..tools.fleet.opening import open_fleet
    from ..tools.fleet.running import runner_for
    from ..tools.fleet.summary import summary_lines
    from ..tools.fleet.work import Request, typed_values
    from ..tools.fleet.writing import write_results

    kind, kept = format_of(out), tuple(map(_verdict, only))
    fleet = open_fleet(source, rulebooks, Dialect(ignore_columns, decimal or ""), allow)
    if (
        kind == WORKBOOK
        and isinstance(fleet, FileFleet)
        and source.resolve() in out.resolve().parents
    ):
        cause = "a workbook among vessel files would be taken for a vessel"
        raise refusal(Place(str(out)), cause, "Write it outside that folder.")
    request = Request(min_grade, typed_values(values, fleet.rulebooks()) if values else (), kept)
    with (
        runner_for(scheduler, workers) as runner,
        click.progressbar(
            length=fleet.vessel_count,
            label="Checking vessels",
            show_pos=True,
            file=sys.stderr,
            hidden=not sys.stderr.isatty(),
        ) as bar,
    ):
        summary = write_results(fleet, request, runner, out, resume, bar.update)
    if as_json:
        print_json(summary.to_dict())
    else:
        print_lines(summary_lines(summary))
    click.get_current_context().exit(summary.verdict.exit_status)


def _verdict(word: str) -> Verdict:
    if word.lower() not in VERDICTS:
        raise refusal(None, f"{quoted(word)} is not a verdict", suggest(word, VERDICTS))
    return Verdict(word.lower())
