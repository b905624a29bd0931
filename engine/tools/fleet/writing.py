"""Checks a fleet and writes its files. No file gets its final name before all are complete."""

import hashlib
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from pathlib import Path

import polars as pl

from ...basics.errors import Place, refusal
from ...basics.files import atomic_path
from ...version import __version__
from .file_fleet import FileFleet
from .formats import CSV, SHEET_ROWS, WORKBOOK, format_of, write_table
from .opening import Fleet
from .result import FleetSummary
from .running import Runner, general_notices, run_parts
from .saved_parts import SavedParts, file_stamps
from .summary import Outputs, summarise
from .work import Request, problems_table


def outputs_of(out: Path) -> Outputs:
    verdicts, problems = f"{out.stem}.verdicts{out.suffix}", f"{out.stem}.problems.csv"
    return Outputs(out, out.with_name(verdicts), out.with_name(problems))


def write_results(
    fleet: Fleet,
    request: Request,
    runner: Runner,
    out: Path,
    resume: bool,
    progress: Callable[[int, int], object] | None,
) -> FleetSummary:
    kind, outputs = format_of(out), outputs_of(out)
    in_folder = isinstance(fleet, FileFleet) and fleet.source.resolve() in out.resolve().parents
    if kind == WORKBOOK and in_folder:
        cause = "a workbook among vessel files would be read as a vessel"
        raise refusal(Place(str(out)), cause, "Write it outside that folder.")
    check_output_paths(outputs, fleet)
    advance = _counting(progress, fleet.vessel_count)
    plan = repr(
        (__version__, kind, request, fleet.parts, fleet.settings(), file_stamps(fleet.files))
    )
    parts = None
    try:
        parts = SavedParts(out, kind, hashlib.sha256(plan.encode()).hexdigest(), resume)
        resumed = sum(map(len, fleet.parts[: len(parts)]))
        advance(resumed)
        with closing(run_parts(fleet, fleet.parts[len(parts) :], request, runner, advance)) as run:
            for done in run:
                if kind == WORKBOOK:
                    _check_sheet_rows(parts.rows + done.checks.height, out, parts)
                parts.add(done)
        verdicts = parts.scan("verdicts").collect()
        problems = pl.concat(
            [problems_table(general_notices(fleet)), parts.scan("problems").collect()]
        )
        if kind == WORKBOOK:
            _check_sheet_rows(verdicts.height, outputs.verdicts, parts)
        _publish(parts, verdicts, problems, outputs, [*fleet.files, *parts.inputs()])
    except (OSError, pl.exceptions.PolarsError) as error:
        cause = (
            f"cannot write the results: {str(getattr(error, 'strerror', None) or error).lower()}"
        )
        fix = "Check the folder and the free space; --resume then keeps the finished parts."
        raise refusal(Place(str(out)), cause, fix) from None
    finally:
        if parts is not None and not len(parts):
            parts.discard()
    parts.discard()
    summary = summarise(fleet, verdicts, problems, parts.tallies(), outputs, parts.rows, resumed)
    return FleetSummary(**vars(summary))


def _counting(progress: Callable[[int, int], object] | None, total: int) -> Callable[[int], None]:
    done = 0

    def advance(vessels: int) -> None:
        nonlocal done
        done += vessels
        if progress is not None:
            progress(done, total)

    return advance


def check_output_paths(outputs: Iterable[Path], fleet: Fleet) -> None:
    """Reject now an output path that `atomic_path` would reject after the work is done."""
    for path in outputs:
        if path.exists() and not path.is_file():
            raise refusal(Place(str(path)), "this is not a regular file", "Name a file to write.")
        if path.exists() and any(file.exists() and path.samefile(file) for file in fleet.files):
            raise refusal(
                Place(str(path)), "the output would replace an input", "Choose another name."
            )


def _check_sheet_rows(rows: int, out: Path, parts: SavedParts) -> None:
    if rows > SHEET_ROWS:
        parts.discard()
        cause = f"the results do not fit in a sheet, which holds {SHEET_ROWS:,} rows"
        fix = "Write .csv or .parquet, or keep fewer rows with --only fail,incomplete."
        raise refusal(Place(str(out)), cause, fix)


def _publish(
    parts: SavedParts,
    verdicts: pl.DataFrame,
    problems: pl.DataFrame,
    outputs: Outputs,
    inputs: list[Path],
) -> None:
    with ExitStack() as stack:
        partial = Outputs(*(stack.enter_context(atomic_path(path, inputs)) for path in outputs))
        write_table(verdicts, partial.verdicts, format_of(outputs.checks), "verdicts")
        write_table(problems, partial.problems, CSV, "problems")
        parts.move_checks(partial.checks)
