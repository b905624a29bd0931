"""What one thread or worker is given, and what it returns."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import polars as pl

from ...basics.errors import Problem, raise_if_any, suggest
from ...basics.text import quoted
from ...basics.verdicts import VERDICTS, Grade, Verdict
from ...compiler.compiled import Rulebook
from ...inputs.dataset import Dataset
from ...inputs.fleet.series import texts
from ...inputs.fleet.vessel_index import Notice
from ...results.doubts import CellWarning

VERDICT = pl.Enum([str(verdict) for verdict in VERDICTS])
# Ids stay text: they join with the caller's own, and a million distinct categories are slow to make.
CHECKS = pl.Schema(
    {
        "vessel": pl.String(),
        "rulebook": pl.Categorical(),
        "subject": pl.String(),
        "check": pl.Categorical(),
        "verdict": VERDICT,
        "actual": pl.Float64(),
        "required": pl.Float64(),
        "unit": pl.Categorical(),
        "utilisation": pl.Float64(),
        "clause": pl.Categorical(),
        "missing": pl.String(),
    }
)
MISSING_SEPARATOR = ";"
TYPE_OF_KIND = {"number": pl.Float64(), "flag": pl.Boolean(), "text": pl.String()}


class Request(NamedTuple):
    """The options that affect the results."""

    min_grade: Grade | None = None
    values: tuple[tuple[str, pl.DataType], ...] = ()
    only: tuple[Verdict, ...] = ()


class BlockInput(NamedTuple):
    """A block: some complete vessels that have the same rulebooks."""

    vessels: pl.Series  # their ids
    readings: tuple[tuple[Rulebook, Dataset], ...]  # none, for a file whose rulebooks are unknown
    unread: Mapping[int, str]  # vessels that can only be incomplete, and what is missing
    notices: Sequence[Notice] = ()
    files: Sequence[Path] = ()  # those that were read for these vessels alone


class PartialResult(NamedTuple):
    """The results of a block, or of several blocks together."""

    checks: pl.DataFrame
    verdicts: pl.DataFrame
    tallies: Counter[tuple[str, str, str]]  # passes and failures, by rulebook, check and verdict
    notices: Sequence[Notice] = ()
    files: Sequence[Path] = ()
    cell_warnings: Sequence[CellWarning] = ()  # until `with_notices` has given them their places


def with_notices(done: PartialResult, work: BlockInput) -> PartialResult:
    """Return a block's results with its errors and warnings, in the order of the vessels."""
    notices = list(work.notices)
    if done.cell_warnings:
        dataset, ids = work.readings[0][1], work.vessels.to_list()
        for warning in done.cell_warnings:
            vessel = ids[dataset.table(warning.table).vessel[warning.row]]
            notices.append(Notice(vessel, warning.problem(dataset), "warning"))
        order: dict[str | None, int] = {vessel: position for position, vessel in enumerate(ids)}
        notices.sort(key=lambda notice: order.get(notice.vessel, -1))
    return done._replace(notices=notices, files=work.files, cell_warnings=())


def concatenated(pieces: Sequence[PartialResult]) -> PartialResult:
    tallies: Counter[tuple[str, str, str]] = Counter()
    for piece in pieces:
        tallies.update(piece.tallies)
    return PartialResult(
        pl.concat([piece.checks for piece in pieces]),
        pl.concat([piece.verdicts for piece in pieces]),
        tallies,
        [notice for piece in pieces for notice in piece.notices],
        list(dict.fromkeys(file for piece in pieces for file in piece.files)),
    )


def value_column(name: str) -> str:
    return f"value:{name}" if name in CHECKS else name


def typed_values(
    names: Sequence[str], rulebooks: Sequence[Rulebook]
) -> tuple[tuple[str, pl.DataType], ...]:
    """Return each value's type in the results: text, if the rulebooks differ on its kind."""
    kinds: dict[str, set[str]] = {}
    for rulebook in rulebooks:
        for _, value in rulebook.model.values():
            if value.kind in TYPE_OF_KIND:
                kinds.setdefault(value.name, set()).add(value.kind)
    listing = "`hullrules show ID` lists a rulebook's values."
    raise_if_any(
        Problem(None, f"no rulebook here has a value {quoted(name)}", suggest(name, kinds, listing))
        for name in names
        if name not in kinds
    )
    return tuple(
        (name, TYPE_OF_KIND[min(kinds[name]) if len(kinds[name]) == 1 else "text"])
        for name in dict.fromkeys(names)
    )


def problems_table(notices: Sequence[Notice]) -> pl.DataFrame:
    records = [notice.problem.to_dict() for notice in notices]

    def text(cells: Sequence[object]) -> pl.Series:
        return texts([str(cell or "") for cell in cells])

    return pl.DataFrame(
        {
            "vessel": text([notice.vessel for notice in notices]),
            "severity": text([notice.severity for notice in notices]),
            "file": text([record["file"] for record in records]),
            "line": pl.Series([record["line"] for record in records], dtype=pl.Int64),
            **{key: text([record[key] for record in records]) for key in ("cell", "cause", "mend")},
        }
    )
