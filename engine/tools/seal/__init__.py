"""Sealed records: a check with everything that it depends on, so that it can be replayed."""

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
