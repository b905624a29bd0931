"""Making a record."""

from dataclasses import dataclass
from pathlib import Path

from ...basics.errors import HullrulesError, Place, Problem, refusal
from ...basics.files import write_atomically
from ...basics.text import quoted
from ...basics.verdicts import Grade, Verdict
from ...compiler.compiled import Rulebook
from ...inputs.vessel_file import VesselFile, open_vessel
from ...rulebook.library import shipped_rulebooks
from ...version import __version__
from ..checking import check_job
from ..job import Job, load_rulebooks
from ..results import JSON_FORMAT, Result
from .contents import figures_as_read, results_of
from .kept_inputs import is_absolute, keep_inputs, read_again, table_files
from .kept_rulebooks import keep_rulebook, keep_vocabulary
from .record import FORMAT, KIND, RECORD_BYTES, Json, record_bytes, record_digest, sha256_of

_ABOUT = [
    "A vessel checked against marine rules: the results, the input files and the rulebooks.",
    "`hullrules verify FILE` works the results out again from this file alone.",
    "The digest is not a signature: it does not tell who made the record, and anyone can make",
    "another. It shows that this is the same record only if you hold the digest from elsewhere.",
]


@dataclass(frozen=True)
class Seal:
    """A record that has been written."""

    file: Path
    digest: str
    vessel: str
    verdict: Verdict
    rulebooks: tuple[str, ...]
    inputs: tuple[str, ...]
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
            "warnings": [warning.to_dict() for warning in self.warnings],
        }


def digest_of(job: Job, result: Result, min_grade: Grade | None = None) -> str:
    """Return the digest that `seal` gives this vessel and these rulebooks, with that grade."""
    checks = (check for each in result.results for check in each.checks)
    if min_grade is None and any(check.unconfirmed for check in checks):
        result = check_job(job)
    return str(_record(job, open_vessel(job.files[0]), result, min_grade, False)["digest"])


def seal_job(job: Job, out: Path, min_grade: Grade | None = None) -> Seal:
    """Check a vessel and write its record, whatever the verdict."""
    result, file = check_job(job.require_rulebooks(), min_grade), open_vessel(job.files[0])
    record = _record(job, file, result, min_grade, True)
    data = record_bytes(record)
    if len(data) > RECORD_BYTES:
        cause = f"the record would pass the limit of {RECORD_BYTES / 1e6:g} MB"
        raise refusal(Place(str(out)), cause, "Seal one rulebook at a time.")
    write_atomically(out, data, job.files)
    warnings = [
        Problem(
            name.place,
            f"the record holds this file as it is, with the absolute path {quoted(name, 200)}",
            "To keep that out of the record, write the path from the vessel file's folder.",
        )
        for name in (*file.rulebooks, *table_files(file.document))
        if is_absolute(name)
    ]
    return Seal(
        out,
        record["digest"],
        result.vessel,
        result.verdict,
        tuple(each.rulebook for each in result.results),
        tuple(entry["name"] for entry in record["inputs"]),
        (*result.warnings, *warnings),
    )


def _record(
    job: Job, file: VesselFile, result: Result, min_grade: Grade | None, proved: bool
) -> Json:
    """With `proved`, the inputs that are kept are seen to give the figures that were checked."""
    books = [book for book, _ in job.readings]
    inputs, figures, results = keep_inputs(file, job), figures_as_read(job), results_of(result)

    def reads_alike(others: list[Rulebook]) -> bool:
        try:
            return figures_as_read(read_again(inputs, books, others)) == figures
        except HullrulesError:
            return False

    # Checked against other rulebooks than its own, a file may still use names that those define.
    own = [name for name in file.rulebooks if name not in shipped_rulebooks()]
    others: list[Rulebook] = []
    if (own or proved) and not reads_alike(others):
        others = load_rulebooks(own, file.path.parent)
        if not reads_alike(others):
            cause = "the files no longer read as they did when they were checked"
            raise refusal(Place(str(file.path)), cause, "Save them all, and run this again.")
    record = {
        "kind": KIND,
        "format": FORMAT,
        "about": _ABOUT,
        "digest": "",
        "vessel": result.vessel,
        "verdict": str(result.verdict),
        "engine": __version__,
        "min_grade": min_grade and str(min_grade),
        "results_sha256": sha256_of(results),
        "results": results,
        "figures": figures,
        "inputs": inputs,
        "rulebooks": [keep_rulebook(book, book in books) for book in (*books, *others)],
        "vocabulary": keep_vocabulary(books[0]),
    }
    return record | {"digest": record_digest(record)}
