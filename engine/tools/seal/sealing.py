"""Making a record."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ...basics.errors import HullrulesError, Place, Problem, refusal
from ...basics.files import write_atomically
from ...basics.text import quoted
from ...basics.verdicts import Grade, Verdict
from ...compiler.compiled import Rulebook
from ...inputs.vessel.vessel_file import VesselFile, open_vessel
from ...results.checking import check_job
from ...results.job import Job, load_rulebooks
from ...results.model import Doubt
from ...results.result import Result
from ...results.serialisation import JSON_FORMAT, as_json
from ...rulebook.library import shipped_rulebooks
from ...version import __version__
from .record import ABOUT, FORMAT, KIND, RECORD_BYTES, Json, record_bytes, record_digest, sha256_of
from .stored_inputs import (
    generated_vessel_file,
    is_absolute,
    read_stored_inputs,
    reports_disk_errors,
    store_inputs,
    table_files,
)
from .stored_results import figures_as_read, stored_result
from .stored_rulebooks import store_rulebook, store_vocabulary


@dataclass(frozen=True)
class Seal:
    """A record that has been written."""

    file: Path
    digest: str
    vessel: str
    verdict: Verdict
    rulebooks: tuple[str, ...]
    inputs: tuple[str, ...]
    doubts: tuple[Doubt, ...]
    qualifications: tuple[str, ...]
    warnings: tuple[Problem, ...]

    def to_dict(self) -> Json:
        """Return what `seal --format json` prints."""
        return {
            "format": JSON_FORMAT,
            "file": str(self.file),
            "digest": self.digest,
            "vessel": self.vessel,
            "verdict": str(self.verdict),
            "rulebooks": list(self.rulebooks),
            "inputs": list(self.inputs),
            "doubts": [as_json(doubt) for doubt in self.doubts],
            "qualifications": list(self.qualifications),
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


class _Inputs(NamedTuple):
    files: list[Json]
    others: list[Rulebook]  # not checked, but defining names that the files use
    warnings: list[Problem]
    is_generated: bool = False


def digest_of(job: Job, result: Result, min_grade: Grade | None = None) -> str:
    """Return the digest that `seal` gives this vessel and these rulebooks, with that grade."""
    checks = (check for each in result.results for check in each.checks)
    if min_grade is None and any(check.unconfirmed for check in checks):
        result = check_job(job)
    return str(_record(job, _inputs(job), result, min_grade)["digest"])


def seal_job(job: Job, out: Path, min_grade: Grade | None = None) -> Seal:
    """Check a vessel and write its record, whatever the verdict."""
    result, inputs = check_job(job.require_rulebooks(), min_grade), _inputs(job)
    record = _record(job, inputs, result, min_grade)
    data = record_bytes(record)
    if len(data) > RECORD_BYTES:
        cause = f"the record would exceed the limit of {RECORD_BYTES / 1e6:g} MB"
        raise refusal(Place(str(out)), cause, "Seal one rulebook at a time.")
    write_atomically(out, data, job.files)
    return Seal(
        out,
        record["digest"],
        result.vessel,
        result.verdict,
        tuple(each.rulebook for each in result.results),
        tuple(entry["name"] for entry in inputs.files),
        tuple(dict.fromkeys(doubt for each in result.results for doubt in each.doubts)),
        tuple(text for each in result.results for text in each.qualifications),
        (*result.warnings, *inputs.warnings),
    )


@reports_disk_errors()
def _inputs(job: Job) -> _Inputs:
    """Return the files to store. They are read back, to prove that they give the job's figures."""
    rulebooks, figures = [rulebook for rulebook, _ in job.readings], figures_as_read(job)

    def read_alike(files: list[Json], others: list[Rulebook]) -> bool:
        with suppress(HullrulesError):
            again = read_stored_inputs(files, rulebooks, others)
            return (again.name, figures_as_read(again)) == (job.name, figures)
        return False

    with suppress(HullrulesError):
        file = open_vessel(job.path or Path())
        files, warnings = store_inputs(file, job), _absolute_paths(file)
        if read_alike(files, []):
            return _Inputs(files, [], warnings)
        # Checked against other rulebooks than its own, a file may use names that those define.
        own = [name for name in file.rulebooks if name not in shipped_rulebooks()]
        if own and read_alike(files, others := load_rulebooks(own, file.path.parent)):
            return _Inputs(files, others, warnings)
    # A fleet's tables hold other vessels too, and are no vessel file.
    files = [generated_vessel_file(job, figures)]
    columns = (c for _, d in job.readings for t in d.tables.values() for c in t.columns.values())
    if any(c.bad is not None and c.bad.any() for c in columns) or not read_alike(files, []):
        cause = f"no record can be made of {quoted(job.name)}: some of its cells cannot be read"
        raise refusal(None, cause, "Correct the cells that `hullrules check` warns about.")
    cause = (
        "the record stores this vessel's figures as they were read, not the files they came from"
    )
    return _Inputs(
        files, [], [Problem(None, cause, "To keep the files, seal a vessel file.")], True
    )


def _absolute_paths(file: VesselFile) -> list[Problem]:
    return [
        Problem(
            name.place,
            f"the record stores this file as it is, with the absolute path {quoted(name, 200)}",
            "To keep that out of the record, write the path relative to the vessel file's folder.",
        )
        for name in (*file.rulebooks, *table_files(file.document))
        if is_absolute(name)
    ]


def _as_replayed(result: Result, again: Result) -> Result:
    """Return the result of the file that was written out, whose columns are in another order."""
    if [each.verdict for each in again.results] != [each.verdict for each in result.results]:
        cause = (
            f"no record can be made of {quoted(result.vessel)}: its verdict depends on other rows"
        )
        raise refusal(None, cause, "Correct the rows that `hullrules check` warns about.")
    return again


@reports_disk_errors()
def _record(job: Job, inputs: _Inputs, result: Result, min_grade: Grade | None) -> Json:
    rulebooks = [rulebook for rulebook, _ in job.readings]
    if inputs.is_generated:
        result = _as_replayed(
            result, check_job(read_stored_inputs(inputs.files, rulebooks), min_grade)
        )
    results = [stored_result(each) for each in result.results]
    record = {
        "kind": KIND,
        "format": FORMAT,
        "about": ABOUT,
        "digest": "",
        "vessel": result.vessel,
        "verdict": str(result.verdict),
        "engine": __version__,
        "min_grade": min_grade and str(min_grade),
        "results_sha256": sha256_of(results),
        "results": results,
        "figures": figures_as_read(job),
        "inputs": inputs.files,
        "rulebooks": [
            store_rulebook(rulebook, rulebook in rulebooks)
            for rulebook in (*rulebooks, *inputs.others)
        ],
        "vocabulary": store_vocabulary(rulebooks[0]),
    }
    return record | {"digest": record_digest(record)}
