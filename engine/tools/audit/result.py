"""The result of `audit`, as its users get it."""

from dataclasses import dataclass
from typing import Any

from ...inputs.dataset import overrides_sentence
from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT, as_json, plain
from .model import Audit, Status
from .text import FIGURE_HEADERS, audit_text, figure_row, summary_words


@dataclass(frozen=True)
class AuditResult(Audit, Displayed):
    """Claimed figures compared with the rule.

    `figures` are in the order of the claims. `mistakes` has one item for each value that has own
    mistakes, after those that it depends on.
    """

    @property
    def exit_status(self) -> int:
        return 0 if self.agrees else 1

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "vessel": self.vessel,
            "agrees": self.agrees,
            "tolerance": self.tolerance,
            "last_digit": self.last_digit,
            "counts": self.counts,
            "mistakes": [as_json(mistake) for mistake in self.mistakes],
            "figures": [as_json(figure) for figure in self.figures],
            "warnings": [warning.to_dict() for warning in self.warnings],
            "set": plain(self.set),
        }

    def text(self, everything: bool = False) -> str:
        return audit_text(self, everything)

    def _table(self) -> NotebookTable:
        # A notebook shows only the first rows, so own mistakes come first.
        figures = sorted(self.figures, key=lambda f: (list(Status).index(f.status), not f.coarse))
        rows = [
            ["cannot be checked" if figure.unchecked else figure.status, *figure_row(figure)]
            for figure in figures
        ]
        title = f"{self.vessel}: {summary_words(self)}. {overrides_sentence(self.set)}".rstrip()
        return NotebookTable(title, ["status", *FIGURE_HEADERS, "deviation", "remark"], rows)
