"""Verdicts and grades, and how several combine into one."""

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    """The outcome of a check, a rulebook or a run. Listed in the order that reports use."""

    FAIL = "fail"
    INCOMPLETE = "incomplete"
    OUT_OF_SCOPE = "out_of_scope"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def code(self) -> int:
        """The verdict's number in columns: its index in `VERDICTS`."""
        return VERDICTS.index(self)

    @property
    def exit_status(self) -> int:
        if self in (Verdict.PASS, Verdict.NOT_APPLICABLE):
            return 0
        return 1 if self is Verdict.FAIL else 3


VERDICTS = tuple(Verdict)
BAD_INPUT_STATUS = 2


def run_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    """Return the verdict of a run from those of its rulebooks."""
    return min(verdicts, key=VERDICTS.index, default=Verdict.INCOMPLETE)


class Grade(StrEnum):
    """How reliable the source of a rulebook's entry is. The strongest is first."""

    CONVENTION = "convention"
    PRIMARY = "primary"
    SECONDARY = "secondary"
    UNVERIFIED = "unverified"

    def weaker_than(self, other: "Grade") -> bool:
        return GRADES.index(self) > GRADES.index(other)


GRADES = tuple(Grade)


def weakest(grades: Iterable[Grade]) -> Grade:
    return max(grades, key=GRADES.index, default=Grade.CONVENTION)
