"""The problems and warnings that are collected while files are read."""

from dataclasses import dataclass, field

from ..basics import limits
from ..basics.errors import Place, Problem, refusal


@dataclass(slots=True)
class Diagnostics:
    """`problems` make a vessel file unusable; `warnings` are shown beside the results."""

    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def refuse(self, place: Place | None, cause: str, fix: str) -> None:
        self.problems.append(Problem(place, cause, fix))

    def warn(self, place: Place | None, cause: str, fix: str) -> None:
        self.warnings.append(Problem(place, cause, fix))


_LIMITS = {
    "files and sheets": limits.TABLE_FILES,
    "bytes": limits.TABLE_BYTES,
    "unpacked bytes": limits.UNPACKED_BYTES,
    "XML tags": limits.XML_TAGS,
    "rows": limits.TABLE_ROWS,
    "cells": limits.TABLE_CELLS,
}


class SizeBudget:
    """Counts what several files take together. `scale` multiplies every limit, as for a fleet."""

    def __init__(self, scale: int = 1) -> None:
        self._scale = scale
        self._spent = dict.fromkeys(_LIMITS, 0)

    def limit(self, what: str) -> int:
        return _LIMITS[what] * self._scale

    def spend(self, amount: int, what: str, place: Place) -> None:
        self.check_room(amount, what, place)
        self._spent[what] += amount

    def check_room(self, amount: int, what: str, place: Place) -> None:
        """Refuse work before it is done, without counting it yet."""
        if self._spent[what] + amount > _LIMITS[what] * self._scale:
            cause = f"the tables hold more than the limit of {self.limit(what):,} {what}"
            raise refusal(place, cause, "Remove what is not needed, or split the work.")
