"""Sealed records: a check with everything that it depends on, so that it can be replayed."""

from .sealing import digest_of

__all__ = ["digest_of"]
