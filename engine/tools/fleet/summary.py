"""The summary of a fleet's results: counts, and short lists of what is most common or worst."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from ...basics.verdicts import VERDICTS, Verdict, run_verdict
from ...compiler.compiled import Rulebook
from ...results.words import KIND_NOTES
from .opening import Fleet
from .work import MISSING_SEPARATOR

_LIST_LENGTH = 10
Record = dict[str, Any]


class Outputs(NamedTuple):
    checks: Path
    verdicts: Path
    problems: Path


@dataclass(frozen=True)
class Summary:
    """Each field is a field of the JSON."""

    verdict: Verdict
    vessels: int
    rulebooks: list[Record]
    failing_checks: list[Record]
    missing_inputs: list[Record]
    unchecked_tables: list[Record]
    doubted_figures: list[Record]
    worst_vessels: list[Record]
    errors: int
    warnings: int  # how many; they are listed in the file of problems
    first_problems: list[Record]
    rows: int
    resumed_vessels: int
    files: dict[str, str]

    @property
    def qualifications(self) -> int:
        return sum(rulebook["qualifications"] for rulebook in self.rulebooks)


def overall(verdicts: pl.DataFrame) -> Verdict:
    return run_verdict(map(Verdict, verdicts["verdict"].unique()))


def qualifications_of_passes() -> pl.Expr:
    return pl.col("qualifications").filter(pl.col("verdict") == str(Verdict.PASS)).sum()


def worst_first(verdicts: pl.DataFrame) -> pl.DataFrame:
    return verdicts.sort(
        "verdict",
        "utilisation",
        "failed",
        descending=[False, True, True],
        nulls_last=True,
        maintain_order=True,
    )


def summarise(
    fleet: Fleet,
    verdicts: pl.DataFrame,
    problems: pl.DataFrame,
    tallies: Counter[tuple[str, str, str]],
    outputs: Outputs,
    rows: int,
    resumed: int,
) -> Summary:
    counts = [(pl.col("verdict") == str(v)).sum().alias(str(v)) for v in VERDICTS]
    is_qualified = (pl.col("verdict") == str(Verdict.PASS)) & (pl.col("qualifications") > 0)
    counts.append(is_qualified.sum().alias("qualified"))
    counts.append(qualifications_of_passes())
    failing = [
        {"rulebook": rulebook, "check": check, "failed": count}
        | {"decided": count + tallies[rulebook, check, str(Verdict.PASS)]}
        for (rulebook, check, verdict), count in sorted(
            tallies.items(), key=lambda t: (-t[1], t[0])
        )
        if verdict == Verdict.FAIL
    ]
    by_id = {
        rulebook.id: rulebook
        for rulebook in (fleet.rulebooks() if resumed else fleet.rulebooks_met())
    }
    rulebooks = [
        tally | {"cautions": _cautions(by_id.get(tally["rulebook"]))}
        for tally in verdicts.group_by("rulebook", maintain_order=True).agg(counts).to_dicts()
    ]
    worst = worst_first(verdicts.filter(pl.col("verdict") == str(Verdict.FAIL)))
    errors = int((problems["severity"] == "error").sum())
    return Summary(
        verdict=overall(verdicts),
        vessels=fleet.vessel_count,
        rulebooks=rulebooks,
        failing_checks=failing[:_LIST_LENGTH],
        missing_inputs=_most_common(verdicts, "missing", "input"),
        unchecked_tables=_most_common(verdicts, "unchecked", "table"),
        doubted_figures=_most_common(verdicts, "doubts", "figure"),
        worst_vessels=worst.head(_LIST_LENGTH)
        .select("vessel", "rulebook", "failed", "utilisation")
        .to_dicts(),
        errors=errors,
        warnings=problems.height - errors,
        first_problems=problems.sort("severity", maintain_order=True).head(_LIST_LENGTH).to_dicts(),
        rows=rows,
        resumed_vessels=resumed,
        files={name: str(path) for name, path in outputs._asdict().items()},
    )


def _cautions(rulebook: Rulebook | None) -> list[str]:
    if rulebook is None:
        return []
    withdrawn = rulebook.model.withdrawn and f"Withdrawn: {rulebook.model.withdrawn}"
    return list(
        filter(None, [withdrawn, KIND_NOTES.get(rulebook.model.kind), *rulebook.model.cautions])
    )


def _most_common(verdicts: pl.DataFrame, column: str, noun: str) -> list[Record]:
    """Return the names that a column lists for the most vessels."""
    return (
        verdicts.filter(pl.col(column) != "")
        .select("vessel", pl.col(column).str.split(MISSING_SEPARATOR).alias(noun))
        .explode(noun)
        .group_by(noun)
        .agg(vessels=pl.col("vessel").n_unique())
        .sort("vessels", noun, descending=[True, False])
        .head(_LIST_LENGTH)
        .to_dicts()
    )
