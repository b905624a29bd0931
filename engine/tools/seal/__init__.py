"""Sealed records: a check with all that it rests on, which can be replayed on its own."""

from .sealing import Seal, digest_of, seal_job
from .today import Installed
from .verification import Difference, Verification, verify_record

__all__ = [
    "Difference",
    "Installed",
    "Seal",
    "Verification",
    "digest_of",
    "seal_job",
    "verify_record",
]
