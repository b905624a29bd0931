"""Comparing two rulebooks, and the verdicts that they give on the same vessels."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ...basics.errors import HullrulesError, Problem
from ...basics.verdicts import VERDICTS, Verdict
from ...basics.vocabulary import VESSEL
from ...compiler.compiled import Rulebook
from ...evaluation.columns.checks import decide
from ...evaluation.columns.doubts import assess_doubts
from ...evaluation.columns.frame import Frame
from ...evaluation.tally import Codes
from ...inputs.dataset import Dataset
from ...results.doubts import job_warnings
from ...results.job import load_job
from .attribution import CauseFinder
from .changes import Editions
from .model import AffectedVessel, RulebookDiff, VerdictChange
from .partial_changes import ABSENT, codes_by_check

if TYPE_CHECKING:
    from ...inputs.fleet.tables import Dialect

_DOCUMENTS = (".yaml", ".yml", ".json")
_LARGEST_VESSEL_TABLE = 2_000_000  # bytes; a larger table is always read as a fleet


class _Block(NamedTuple):
    vessels: Sequence[str]
    datasets: Sequence[Dataset]  # as each rulebook reads them
    unread: Sequence[int] = ()
    problems: Sequence[Problem] = ()


def diff_rulebooks(
    old: Rulebook,
    new: Rulebook,
    source: Path | None = None,
    dialect: "Dialect | None" = None,
    allow: Sequence[Path] = (),
) -> RulebookDiff:
    editions = Editions(old.model, new.model)
    diff = RulebookDiff(old, new, editions.changes)
    if source is not None:
        finder, diff.vessel_count = CauseFinder(editions), 0
        # Two editions often share an id, which a single run does not allow.
        rulebooks = [old, replace(new, model=replace(new.model, id=f"{new.id} (new)"))]
        for block in _blocks(source, rulebooks, dialect, allow):
            diff.vessel_count += len(block.vessels) - len(block.unread)
            diff.unread += len(block.unread)
            diff.warnings += block.problems
            diff.affected += _affected(block, rulebooks, finder)
        diff.warnings = list(dict.fromkeys(diff.warnings))
    return diff


def _blocks(
    source: Path, rulebooks: Sequence[Rulebook], dialect: "Dialect | None", allow: Sequence[Path]
) -> Iterator[_Block]:
    def one_vessel() -> _Block:
        job = load_job(source, rulebooks, allow)
        return _Block([job.name], [dataset for _, dataset in job.readings], (), job_warnings(job))

    if source.suffix.lower() in _DOCUMENTS and not source.is_dir():
        yield one_vessel()
        return
    if dialect is None and source.is_file() and source.stat().st_size < _LARGEST_VESSEL_TABLE:
        with suppress(HullrulesError):
            yield one_vessel()
            return

    from ...inputs.fleet.tables import Dialect
    from ..fleet.opening import open_fleet

    fleet = open_fleet(source, rulebooks, dialect or Dialect(), allow)
    for work in (w for part in fleet.parts for load in fleet.blocks(part) for w in load()):
        problems = [*fleet.warnings, *(notice.problem for notice in work.notices)]
        datasets = [dataset for _, dataset in work.readings]
        yield _Block(work.vessels.to_list(), datasets, list(work.unread), problems)


def _verdict(code: Any) -> Verdict | None:
    return None if code == ABSENT else VERDICTS[code]


def _affected(
    block: _Block, rulebooks: Sequence[Rulebook], finder: CauseFinder
) -> list[AffectedVessel]:
    dataset = block.datasets[0]
    frames = [Frame.of(*pair) for pair in zip(rulebooks, block.datasets, strict=True)]
    decisions = [decide(frame) for frame in frames]
    before, after = map(codes_by_check, [rulebook.model for rulebook in rulebooks], decisions)
    was, now = (assessment.verdicts for assessment in map(assess_doubts, frames, decisions))
    read = np.ones(dataset.vessel_count, np.bool_)
    read[list(block.unread)] = False
    verdict_changes: dict[int, list[VerdictChange]] = {}

    def add(table: str, check: str, old: Codes, new: Codes, among: Any) -> None:
        owners = dataset.table(table).vessel
        if len(rows := np.flatnonzero((old != new) & among[owners])):
            causes = finder.causes(dataset, (table, check) if check else None, rows, new[rows])
            for row, cause in zip(rows.tolist(), causes, strict=True):
                subject = dataset.subject(table, row)
                change = VerdictChange(
                    subject, check, _verdict(old[row]), _verdict(new[row]), cause
                )
                verdict_changes.setdefault(int(owners[row]), []).append(change)

    for table, check in before | after:
        absent = np.full(len(dataset.table(table)), ABSENT)
        old, new = (codes.get((table, check), absent) for codes in (before, after))
        add(table, check, old, new, read)
    # The rulebook's own verdict is explained only for vessels where no check has changed.
    read[list(verdict_changes)] = False
    add(VESSEL, "", was, now, read)
    return [
        AffectedVessel(block.vessels[vessel], VERDICTS[was[vessel]], VERDICTS[now[vessel]], found)
        for vessel, found in sorted(verdict_changes.items())
    ]
