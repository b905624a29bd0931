"""Two rulebooks side by side, and whose verdicts differ between them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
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
from ...results.serialisation import JSON_FORMAT
from .attribution import Cause, Tracer
from .changes import Change, Editions
from .partial_changes import ABSENT, codes_by_check

if TYPE_CHECKING:
    from ...inputs.fleet.tables import Dialect

_DOCUMENTS = (".yaml", ".yml", ".json")
_LARGEST_VESSEL_TABLE = 2_000_000  # bytes; a larger table is taken for a fleet at once


class Shift(NamedTuple):
    """A verdict that differs. None stands for a check that one rulebook does not have."""

    subject: str
    check: str  # empty for the rulebook's own verdict, where no check accounts for it
    old: Verdict | None
    new: Verdict | None
    cause: Cause


class Affected(NamedTuple):
    vessel: str
    old: Verdict
    new: Verdict
    shifts: list[Shift]


@dataclass
class Difference:
    old: Rulebook
    new: Rulebook
    changes: list[Change]
    vessel_count: int | None = None  # None: no vessel was given
    affected: list[Affected] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    unread: int = 0  # vessels that could not be compared

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "old": self.old.id,
            "new": self.new.id,
            "changes": [change.to_dict() for change in self.changes],
            "compared": self.vessel_count,
            "unread": self.unread,
            "vessels": [
                {"vessel": vessel, "old": old, "new": new, "checks": list(map(_shift_json, shifts))}
                for vessel, old, new, shifts in self.affected
            ],
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


def _shift_json(shift: Shift) -> dict[str, Any]:
    subject, check, old, new, cause = shift
    verdicts = {"subject": subject, "check": check, "old": old, "new": new}
    return verdicts | {"causes": [c.label for c in cause.changes], "together": cause.together}


class _Block(NamedTuple):
    vessels: Sequence[str]
    datasets: Sequence[Dataset]  # as each rulebook reads them
    unread: Sequence[int] = ()
    problems: Sequence[Problem] = ()


def diff(
    old: Rulebook,
    new: Rulebook,
    source: Path | None = None,
    dialect: "Dialect | None" = None,
    allow: Sequence[Path] = (),
) -> Difference:
    editions = Editions(old.model, new.model)
    difference = Difference(old, new, editions.changes)
    if source is not None:
        tracer, difference.vessel_count = Tracer(editions), 0
        # Two editions often share an id, which a single run does not allow.
        rulebooks = [old, replace(new, model=replace(new.model, id=f"{new.id} (new)"))]
        for block in _blocks(source, rulebooks, dialect, allow):
            difference.vessel_count += len(block.vessels) - len(block.unread)
            difference.unread += len(block.unread)
            difference.warnings += block.problems
            difference.affected += _affected(block, rulebooks, tracer)
        difference.warnings = list(dict.fromkeys(difference.warnings))
    return difference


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


def _affected(block: _Block, rulebooks: Sequence[Rulebook], tracer: Tracer) -> list[Affected]:
    dataset = block.datasets[0]
    frames = [Frame.of(*pair) for pair in zip(rulebooks, block.datasets, strict=True)]
    decisions = [decide(frame) for frame in frames]
    before, after = map(codes_by_check, [rulebook.model for rulebook in rulebooks], decisions)
    was, now = (assessment.verdicts for assessment in map(assess_doubts, frames, decisions))
    read = np.ones(dataset.vessel_count, np.bool_)
    read[list(block.unread)] = False
    shifts: dict[int, list[Shift]] = {}

    def add(table: str, check: str, old: Codes, new: Codes, among: Any) -> None:
        owners = dataset.table(table).vessel
        if len(rows := np.flatnonzero((old != new) & among[owners])):
            causes = tracer.causes(dataset, (table, check) if check else None, rows, new[rows])
            for row, cause in zip(rows.tolist(), causes, strict=True):
                subject = dataset.subject(table, row)
                shift = Shift(subject, check, _verdict(old[row]), _verdict(new[row]), cause)
                shifts.setdefault(int(owners[row]), []).append(shift)

    for table, check in before | after:
        absent = np.full(len(dataset.table(table)), ABSENT)
        old, new = (codes.get((table, check), absent) for codes in (before, after))
        add(table, check, old, new, read)
    read[list(shifts)] = False
    add(VESSEL, "", was, now, read)
    return [
        Affected(block.vessels[vessel], VERDICTS[was[vessel]], VERDICTS[now[vessel]], found)
        for vessel, found in sorted(shifts.items())
    ]
