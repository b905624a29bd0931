"""What a terminal shows of a fleet: a screenful, the worst first."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from ...basics.errors import Place, Problem
from ...basics.layout import columns, paragraph
from ...basics.text import counted, printable
from ...basics.verdicts import VERDICTS, Verdict
from ...compiler.compiled import Rulebook
from ...results.check_text import styled
from ...results.serialisation import JSON_FORMAT
from ...results.words import KIND_NOTES, utilisation_text, verdict_word
from .opening import Fleet
from .result import overall
from .work import MISSING_SEPARATOR

_MOST = 10
_MOST_SHOWN = 5
Record = dict[str, Any]


class Outputs(NamedTuple):
    checks: Path
    verdicts: Path
    problems: Path


class Summary(NamedTuple):
    verdict: Verdict
    vessels: int
    rulebooks: list[Record]
    failing_checks: list[Record]
    missing_inputs: list[Record]
    unchecked_tables: list[Record]
    doubted_figures: list[Record]
    worst_vessels: list[Record]
    errors: int
    warnings: int
    first_problems: list[Record]
    rows: int
    resumed_vessels: int
    files: dict[str, str]

    def to_dict(self) -> Record:
        return {"format": JSON_FORMAT, **self._asdict(), "verdict": str(self.verdict)}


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
    counts.append(pl.col("qualifications").filter(is_qualified).sum())
    failing = [
        {"rulebook": rulebook, "check": check, "failed": count}
        | {"decided": count + tallies[rulebook, check, str(Verdict.PASS)]}
        for (rulebook, check, verdict), count in sorted(
            tallies.items(), key=lambda t: (-t[1], t[0])
        )
        if verdict == Verdict.FAIL
    ]
    books = {
        rulebook.id: rulebook
        for rulebook in (fleet.rulebooks() if resumed else fleet.rulebooks_met())
    }
    rulebooks = [
        tally | {"cautions": _cautions(books.get(tally["rulebook"]))}
        for tally in verdicts.group_by("rulebook", maintain_order=True).agg(counts).to_dicts()
    ]
    worst = verdicts.filter(pl.col("verdict") == str(Verdict.FAIL)).sort(
        "utilisation", "failed", descending=True, nulls_last=True, maintain_order=True
    )
    errors = int((problems["severity"] == "error").sum())
    return Summary(
        verdict=overall(verdicts),
        vessels=fleet.vessel_count,
        rulebooks=rulebooks,
        failing_checks=failing[:_MOST],
        missing_inputs=_commonest(verdicts, "missing", "input"),
        unchecked_tables=_commonest(verdicts, "unchecked", "table"),
        doubted_figures=_commonest(verdicts, "doubts", "figure"),
        worst_vessels=worst.head(_MOST)
        .select("vessel", "rulebook", "failed", "utilisation")
        .to_dicts(),
        errors=errors,
        warnings=problems.height - errors,
        first_problems=problems.sort("severity", maintain_order=True).head(_MOST).to_dicts(),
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


def _commonest(verdicts: pl.DataFrame, column: str, noun: str) -> list[Record]:
    """Return the names that a column lists for the most vessels."""
    return (
        verdicts.filter(pl.col(column) != "")
        .select("vessel", pl.col(column).str.split(MISSING_SEPARATOR).alias(noun))
        .explode(noun)
        .group_by(noun)
        .agg(vessels=pl.col("vessel").n_unique())
        .sort("vessels", noun, descending=[True, False])
        .head(_MOST)
        .to_dicts()
    )


def summary_lines(summary: Summary) -> Iterator[str]:
    count = sum(rulebook["qualifications"] for rulebook in summary.rulebooks)
    qualified = f", with {counted(count, 'qualification')}" * (
        summary.verdict is Verdict.PASS and count > 0
    )
    yield f"{counted(summary.vessels, 'vessel')}: {styled(summary.verdict)}{qualified}"
    head = ["rulebook", *map(verdict_word, VERDICTS)]
    body = [
        [b["rulebook"] or "(unknown)", *(f"{b[v]:,}" for v in VERDICTS)] for b in summary.rulebooks
    ]
    yield from columns([head, *body], "<>>>>>")
    for rulebook in summary.rulebooks:
        if rulebook["qualified"]:
            passes = (
                f"{rulebook['qualified']:,} of {counted(rulebook[Verdict.PASS], 'pass', 'passes')}"
            )
            number = counted(rulebook["qualifications"], "qualification")
            yield from paragraph(f"{rulebook['rulebook']}: {number}, on {passes}.")
        if rulebook["cautions"]:
            yield from paragraph(f"{rulebook['rulebook']}: {' '.join(rulebook['cautions'])}")
    failing = [
        [c["check"], f"{c['failed']:,} of {c['decided']:,}", c["rulebook"]]
        for c in summary.failing_checks
    ]
    yield from _table("Checks that fail most:", failing, "<>")
    missing = [[m["input"], counted(m["vessels"], "vessel")] for m in summary.missing_inputs]
    yield from _table("Inputs most often missing:", missing, "<>")
    unchecked = [[t["table"], counted(t["vessels"], "vessel")] for t in summary.unchecked_tables]
    yield from _table("Not checked, having no rows:", unchecked, "<>")
    doubted = [[d["figure"], counted(d["vessels"], "vessel")] for d in summary.doubted_figures]
    yield from _table("Figures most often doubted:", doubted, "<>")
    worst = [
        [v["vessel"], f"{counted(v['failed'], 'check')} failed", _used(v), v["rulebook"]]
        for v in summary.worst_vessels
    ]
    yield from _table("Worst vessels:", worst, "<>")
    if summary.first_problems:
        yield ""
        yield f"{counted(summary.errors, 'error')} and {counted(summary.warnings, 'warning')} in the input:"
        for found in summary.first_problems[:_MOST_SHOWN]:
            place = (
                Place(found["file"], found["line"] or 0, 0, found["cell"])
                if found["file"]
                else None
            )
            vessel = f" (vessel {found['vessel']})" if found["vessel"] else ""
            yield from paragraph(f"{found['severity']}: {Problem(place, found['cause'] + vessel)}")
    yield ""
    if summary.resumed_vessels:
        yield f"Kept {counted(summary.resumed_vessels, 'vessel')} from the earlier run."
    files = summary.files
    yield printable(f"Wrote {counted(summary.rows, 'row')} to {files['checks']}")
    yield printable(f"Each vessel's verdict: {files['verdicts']}")
    if summary.first_problems:
        yield printable(f"Every problem, with its mend: {files['problems']}")
    yield "To follow a row: hullrules explain SOURCE --vessel ID SUBJECT check:NAME"


def _used(vessel: Record) -> str:
    text = utilisation_text(vessel["utilisation"])
    return text and f"utilisation {text}"


def _table(title: str, rows: list[list[str]], align: str) -> list[str]:
    return ["", title, *columns(rows[:_MOST_SHOWN], align)] if rows else []
