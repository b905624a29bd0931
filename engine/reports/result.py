"""What `report` returns: the file that was written, and the verdict in it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import click

from ..basics.errors import Problem
from ..basics.layout import paragraph
from ..basics.text import printable
from ..basics.verdicts import Verdict
from ..inputs.dataset import Override, overrides_sentence
from ..results import words
from ..results.check_text import stamp
from ..results.display import Displayed, NotebookTable
from ..results.result import Result
from ..results.serialisation import JSON_FORMAT, plain
from .document.content import Stamp


@dataclass(frozen=True)
class Report(Displayed):
    """A report that was written. `result` is the check that it shows."""

    vessel: str
    verdict: Verdict
    file: Path
    digest: str  # the same as that of a sealed record of this check
    agrees: bool | None  # whether all claims agree; None without claims
    qualifications: int
    set: tuple[Override, ...] = field(repr=False)  # the figures set for this run
    warnings: tuple[Problem, ...] = field(repr=False)
    result: Result = field(repr=False)
    _audit_stamp: Stamp | None = field(repr=False)

    @property
    def exit_status(self) -> int:
        return (Verdict.FAIL if self.agrees is False else self.verdict).exit_status

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "vessel": self.vessel,
            "verdict": str(self.verdict),
            "file": str(self.file),
            "digest": self.digest,
            "agrees": self.agrees,
            "qualifications": self.qualifications,
            "set": plain(self.set),
        }

    def text(self, everything: bool = False) -> str:
        lines = [f"{printable(self.vessel)}: {stamp(self.verdict, self.result.results)}"]
        lines += paragraph(overrides_sentence(self.set))
        if audit := self._audit_stamp:
            lines += [click.style(audit.text.upper(), bold=True), *paragraph(audit.remark)]
        return "\n".join([*lines, f"Wrote {printable(str(self.file))}"])

    def _table(self) -> NotebookTable:
        verdict = words.verdict_with_qualifications(self.verdict, self.result.results)
        rows = [["file", str(self.file)], ["digest", self.digest]]
        rows += (["set for this run", str(figure)] for figure in self.set)
        if audit := self._audit_stamp:
            rows.append([audit.text, audit.remark])
        return NotebookTable(f"{self.vessel}: {verdict}", ["report", ""], rows)
