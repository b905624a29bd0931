"""The result of comparing two rulebooks."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...basics.errors import Problem
from ...basics.verdicts import Verdict
from ...compiler.compiled import Rulebook
from .attribution import Cause
from .changes import Change


class VerdictChange(NamedTuple):
    """A verdict that differs. None stands for a check that one rulebook does not have."""

    subject: str
    check: str  # empty for the rulebook's own verdict, where no check accounts for it
    old: Verdict | None
    new: Verdict | None
    cause: Cause


class AffectedVessel(NamedTuple):
    vessel: str
    old: Verdict
    new: Verdict
    checks: tuple[VerdictChange, ...]


@dataclass(frozen=True)
class RulebookDiff:
    old: Rulebook = field(repr=False)
    new: Rulebook = field(repr=False)
    changes: tuple[Change, ...] = field(repr=False)
    compared: int | None = None  # the number of vessels; None if no source was given
    unread: int = 0  # vessels that could not be read, and so were not compared
    vessels: tuple[AffectedVessel, ...] = field(default=(), repr=False)
    warnings: tuple[Problem, ...] = field(default=(), repr=False)
