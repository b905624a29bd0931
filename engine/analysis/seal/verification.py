"""Replaying a record, and saying what in it is not as it was sealed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...basics.errors import HullrulesError, refusal
from ...basics.text import quoted
from ...basics.verdicts import Grade
from ...compiler.compiled import Rulebook, load
from ...rulebook.library import known_rulebooks
from ...version import __version__
from ..checking import check_job
from ..results import JSON_FORMAT, as_json
from .comparison import WORDING, figure_changes, outcome_changes, result_changes
from .contents import figures_as_read, results_of
from .kept_inputs import needs_a_scratch_folder, read_again
from .kept_rulebooks import keep_rulebook, keep_vocabulary, rebuild, rulebook_files
from .record import Json, is_intact, read_record, record_digest, sha256_of

Part = Literal["input", "rulebook", "result", "replay", "digest"]
Standing = Literal["same_text", "same_results", "other_results", "cannot_run", "not_installed"]


@dataclass(frozen=True, slots=True)
class Difference:
    """`part` is what was altered; `replay` is what follows from that."""

    part: Part
    name: str  # a file or a rulebook, if it is of one
    cause: str
    details: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Installed:
    """How today's rulebook of the same id stands to the sealed one."""

    rulebook: str
    status: Standing
    details: tuple[str, ...] = ()


@dataclass(frozen=True)
class Verification:
    """`vessel`, `verdict`, `digest` and `engine` are the record's own word for them."""

    replays: bool
    vessel: str
    verdict: str
    digest: str
    engine: str
    differences: tuple[Difference, ...]
    installed: tuple[Installed, ...]

    def to_dict(self) -> Json:
        """Return what `verify --format json` prints."""
        return {"format": JSON_FORMAT} | as_json(self)


@needs_a_scratch_folder()
def verify_record(path: Path, digest: str | None = None) -> Verification:
    """Replay a record from its own text. `digest` is one that is known from elsewhere."""
    if digest is not None:
        digest = "".join(digest.lower().split()).removeprefix("sha256:")
        if len(digest) != 64 or digest.strip("0123456789abcdef"):
            mend = "Give all 64 characters, as `seal` or the report printed them."
            raise refusal(None, f"{quoted(digest, 80)} is not a digest", mend)
    record = read_record(path)
    found = list(_altered_parts(record))
    installed: list[Installed] = []
    try:
        books = [rebuild(entry, record["vocabulary"]) for entry in record["rulebooks"]]
        installed = [_today(record, sealed, books) for sealed in record["results"]]
        found += _replayed(record, books, installed, {difference.part for difference in found})
    except HullrulesError as error:
        problems = tuple(f"{p.place}: {p.cause}" if p.place else p.cause for p in error.problems)
        found.append(Difference("replay", "", "the record cannot be replayed", problems))
    actual = record_digest(record)
    if actual != record["digest"]:
        cause = "the digest is not that of what the record now holds"
        found.append(Difference("digest", "", cause, (f"its content gives {actual}",)))
    if digest not in (None, actual):
        cause = "this is not the record whose digest you gave"
        found.append(Difference("digest", "", cause, (f"you gave {digest}",)))
    stated = (record[key] for key in ("vessel", "verdict", "digest", "engine"))
    vessel, verdict, sealed_digest, engine = stated
    return Verification(
        not found, vessel, verdict, sealed_digest, engine, tuple(found), tuple(installed)
    )


def _altered_parts(record: Json) -> Iterator[Difference]:
    kinds: dict[Part, list[Json]] = {
        "input": record["inputs"],
        "rulebook": list(rulebook_files(record)),
    }
    for part, files in kinds.items():
        for name in dict.fromkeys(file["name"] for file in files if not is_intact(file)):
            yield Difference(part, name, f"the {part} file {name} was altered after it was sealed")
    for name, count in Counter(file["name"] for file in record["inputs"]).items():
        if count > 1:  # a person might read one while the other is replayed
            yield Difference("input", name, f"the input file {name} stands twice in the record")
    if sha256_of(record["results"]) != record["results_sha256"]:
        yield Difference("result", "", "the results were altered after they were sealed")


def _replayed(
    record: Json, books: Sequence[Rulebook], installed: Sequence[Installed], altered: set[Part]
) -> Iterator[Difference]:
    """Yield what a replay does not bear out; `altered` is what the parts' own SHA-256s show."""
    for book, entry in zip(books, record["rulebooks"], strict=True):
        if entry["id"] != book.id:
            cause = f"the rulebook that is listed as {quoted(entry['id'])} is {book.id}"
            yield Difference("rulebook", book.id, cause)
    checked = [b for b, entry in zip(books, record["rulebooks"], strict=True) if entry["checked"]]
    ids = [book.id for book in checked]
    if ids != [sealed["rulebook"] for sealed in record["results"]]:
        cause = "the record's results are not those of its rulebooks"
        yield Difference("result", "", cause, (f"its rulebooks are: {', '.join(ids)}",))
        return
    job = read_again(record["inputs"], checked, [book for book in books if book not in checked])
    changes = list(figure_changes(record["figures"], figures_as_read(job)))
    if job.name != record["vessel"]:
        changes.append(f"name: {quoted(record['vessel'])} in the record, {quoted(job.name)} now")
    if changes:
        cause = "the input files do not give the figures that were sealed"
        part: Part = "replay" if altered & {"input", "rulebook"} else "input"
        yield Difference(part, "", cause, tuple(changes))
    result = check_job(job, _min_grade(record))
    ignored = () if record["engine"] == __version__ else WORDING
    agreeing = True
    for sealed, now, today in zip(record["results"], results_of(result), installed, strict=True):
        if details := tuple(result_changes(sealed, now, ignored)):
            agreeing = False
            part, cause = "replay", f"{today.rulebook} does not give the record's results"
            if not altered and not changes:
                part, cause = _blame(today, any(outcome_changes(sealed, now)), record["engine"])
            yield Difference(part, today.rulebook, cause, details)
    if agreeing and result.verdict != record["verdict"]:
        detail = f"verdict: {quoted(record['verdict'])} in the record, '{result.verdict}' now"
        yield Difference("result", "", "the overall verdict was altered", (detail,))


def _blame(today: Installed, other_figures: bool, engine: str) -> tuple[Part, str]:
    """Tell which part was altered where every SHA-256 was made to match."""
    name = today.rulebook
    if today.status == "same_results" and other_figures:
        return "rulebook", f"the rulebook {name} was altered: the installed one gives these results"
    what = "they were" if today.status == "same_text" else "they or the rulebook were"
    other = "" if engine == __version__ else f", or hullrules {__version__} works otherwise"
    return "result", f"the results of {name} do not follow from the inputs: {what} altered{other}"


def _min_grade(record: Json) -> Grade | None:
    return Grade(record["min_grade"]) if record["min_grade"] else None


def _today(record: Json, sealed: Json, books: Sequence[Rulebook]) -> Installed:
    name = sealed["rulebook"]
    # Only an id that is installed is loaded, so that a record cannot name a path here.
    if name not in known_rulebooks():
        return Installed(name, "not_installed")
    try:
        book = load(name)
        same_text = keep_rulebook(book, True) in record["rulebooks"]
        if same_text and keep_vocabulary(book) == record["vocabulary"]:
            return Installed(name, "same_text")
        job = read_again(record["inputs"], [book], books)
        (now,) = results_of(check_job(job, _min_grade(record)))
    except HullrulesError as error:
        return Installed(name, "cannot_run", tuple(problem.cause for problem in error.problems))
    if changes := tuple(outcome_changes(sealed, now)):
        return Installed(name, "other_results", changes)
    return Installed(name, "same_text" if same_text else "same_results")
