"""Sealing a check in a record, and verifying a record."""

from typing import Unpack

from ..basics.errors import refusal
from ..tools.seal.result import SealResult, VerifyResult
from ..tools.seal.sealing import seal_job
from ..tools.seal.verification import verify_record
from .arguments import PathLike, Rulebooks, VesselLike, as_grade, as_path
from .vessels import VesselOptions, open_job


def seal(
    vessel: VesselLike,
    out: PathLike,
    rulebooks: Rulebooks = None,
    *,
    min_grade: str | None = None,
    **options: Unpack[VesselOptions],
) -> SealResult:
    """Check a vessel, and write a record to `out` that `verify` can replay years later.

    The record is written whatever the verdict. It stores the vessel's files; for a dict, or with
    `set`, it stores the figures as they were read. The other arguments are those of `check`.

    Raises `HullrulesError` with all that is wrong with the input, and then writes nothing.
    """
    target, grade = as_path(out, "out"), as_grade(min_grade)
    return seal_job(open_job(vessel, rulebooks, outputs=[target], **options), target, grade)


def verify(file: PathLike, *, digest: str | None = None) -> VerifyResult:
    """Replay a sealed record from its own content. The result's `replays` says whether it agrees.

    `digest` is the digest that the record should have, from a source that you trust. Without it, a
    record that was changed and sealed again also replays.

    Raises `HullrulesError` if the file is damaged or is not a record.
    """
    if not isinstance(digest, str | None):
        fix = "Give its 64 characters as a text."
        raise refusal(None, f"digest cannot be of type {type(digest).__name__}", fix)
    return verify_record(as_path(file, "a record"), digest)
