"""The results of `seal` and `verify`, as their users get them."""

from dataclasses import dataclass

from ...basics.errors import Problem
from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT, as_json
from .model import Seal, Verification
from .record import Json
from .text import headline, seal_rows, seal_text, verification_rows, verification_text


@dataclass(frozen=True)
class SealResult(Seal, Displayed):
    """A record that has been written, with its `digest` and the vessel's `verdict`."""

    @property
    def exit_status(self) -> int:
        return self.verdict.exit_status

    def to_dict(self) -> Json:
        return {
            "format": JSON_FORMAT,
            "file": str(self.file),
            "digest": self.digest,
            "vessel": self.vessel,
            "verdict": str(self.verdict),
            "rulebooks": list(self.rulebooks),
            "inputs": list(self.inputs),
            "doubts": [as_json(doubt) for doubt in self.doubts],
            "qualifications": list(self.qualifications),
            "warnings": [warning.to_dict() for warning in self.warnings],
        }

    def text(self, everything: bool = False) -> str:
        return seal_text(self)

    def _table(self) -> NotebookTable:
        rows = [*seal_rows(self), *(["qualification", text] for text in self.qualifications)]
        return NotebookTable(f"Sealed {self.vessel} in {self.file}", ["item", "content"], rows)


@dataclass(frozen=True)
class VerifyResult(Verification, Displayed):
    """Whether a record `replays`, what differs if it does not, and today's verdict."""

    @property
    def exit_status(self) -> int:
        return 0 if self.replays else 1

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """There are none: anything doubtful is in `cautions`."""
        return ()

    def to_dict(self) -> Json:
        return {"format": JSON_FORMAT} | as_json(self)

    def text(self, everything: bool = False) -> str:
        return verification_text(self, everything)

    def _table(self) -> NotebookTable:
        rows = [
            [f"{each.part} {each.name}", each.cause] for each in self.differences or self.cautions
        ]
        rows += verification_rows(self)
        rows += [["qualification", text] for text in self.qualifications]
        for today in self.today if self.replays else ():
            doubts = [doubt.cause for doubt in today.doubts if not doubt.confirmed]
            outcome = [today.verdict or "cannot be run", *today.causes, *doubts]
            rows.append([f"{today.rulebook} today", "; ".join(outcome)])
        return NotebookTable(" ".join(headline(self)), ["item", "content"], rows)
