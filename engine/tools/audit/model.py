"""The result of an audit."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from ...basics.errors import Problem
from ...basics.verdicts import Grade, Verdict
from ...inputs.dataset import Override
from ...results.explain import Explanation, Target
from ...results.model import Run
from ...results.steps import Step

Figure = float | bool | str | None


class Status(StrEnum):
    OWN = "own"
    INHERITED = "inherited"
    AGREES = "agrees"


class Side(StrEnum):
    """Which way a wrong figure moves the checks, when all other figures are correct."""

    UNSAFE = "unsafe"  # some check looks better than it is
    UNKNOWN = "unknown"  # a check that reads it cannot be determined
    SAFE = "safe"
    NEUTRAL = "neutral"  # no check moves


@dataclass(frozen=True, slots=True)
class Cause:
    """One slip that gives the claimed figure. It is likely, not proven."""

    kind: str  # limit, branch, factor, term, table, unit, digits, copied or mixed
    text: str


@dataclass(frozen=True, slots=True)
class Effect:
    """A check that a wrong figure makes look better than it is."""

    subject: str
    check: str
    verdict: Verdict  # by the rule
    with_claim: Verdict


@dataclass(frozen=True, slots=True)
class AuditedFigure:
    """One claim. Numbers are in the rule's `unit`; `printed` is the claim as it was written."""

    rulebook: str
    subject: str
    name: str
    title: str
    claimed: Figure
    computed: Figure
    status: Status
    unit: str
    clause: str
    grade: Grade  # the weakest on the way to `computed`
    printed: str
    origin: str  # the claim's file and line
    from_claims: Figure  # what the rule computes from the other claims; None if it agrees
    deviation: float | None  # claimed / computed - 1
    coarse: bool  # it agrees only because it has so few digits
    unchecked: str  # why the rule cannot show it to be right or wrong; empty if it can
    follows: tuple[str, ...]  # the nearest wrong or coarse claims that it reads, as `subject:name`
    side: Side | None  # of an own mistake or a coarse figure, as is `flatters`
    flatters: tuple[Effect, ...]
    cause: Cause | None
    _run: Run = field(repr=False, compare=False)
    _target: Target | None = field(repr=False, compare=False)  # None for a rulebook's verdict

    def explain(self, depth: int | None = None) -> Explanation:
        """Return the correct derivation. A rulebook's verdict has no steps."""
        explainer = self._run.explainer
        targets, cut = explainer.derivation(self._target, depth) if self._target else ([], False)
        return Explanation(self.rulebook, tuple(map(explainer.step, targets)), cut)

    @property
    def is_mistake(self) -> bool:
        return self.status is Status.OWN and not self.unchecked


@dataclass(frozen=True, slots=True)
class Mistake:
    """The own mistakes in one value, on all rows."""

    rulebook: str
    table: str
    name: str
    title: str
    clause: str
    side: Side  # the worst among its figures
    subjects: tuple[str, ...]
    inherited_by: int  # how many inherited figures it reaches
    example: str  # the subject whose derivation is given: the most serious
    derivation: tuple[Step, ...]  # its own step, then those of the values that it only renames
    _figures: tuple[AuditedFigure, ...] = field(repr=False, compare=False)

    @property
    def figures(self) -> tuple[AuditedFigure, ...]:
        return self._figures


@dataclass(frozen=True)
class Audit:
    """`figures` are in the order of the claims; each mistake follows those that it depends on."""

    vessel: str
    claims: Path  # the file, which no output may replace
    tolerance: float  # per cent of the claim
    last_digit: float  # fraction of one unit in its last printed digit
    figures: tuple[AuditedFigure, ...] = field(repr=False)
    mistakes: tuple[Mistake, ...] = field(repr=False)
    warnings: tuple[Problem, ...] = field(repr=False)
    set: tuple[Override, ...] = ()  # the vessel's figures that were set for this run

    @property
    def agrees(self) -> bool:
        return all(figure.status is Status.AGREES for figure in self.figures)

    @property
    def counts(self) -> dict[str, int]:
        """How many figures have each status, and how many of all are coarse or unchecked."""
        statuses = Counter(figure.status for figure in self.figures)
        return {str(status): statuses[status] for status in Status} | {
            "coarse": sum(figure.coarse for figure in self.figures),
            "unchecked": sum(bool(figure.unchecked) for figure in self.figures),
        }
