"""The result of `solve`, as its users get it."""

from dataclasses import dataclass
from typing import Any

from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT, plain
from .model import Solution
from .text import solve_table, solve_text


@dataclass(frozen=True)
class SolveResult(Solution, Displayed):
    """The limits of one figure: under each check in `limits`, and under all in `governing`."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": JSON_FORMAT,
            "vessel": self.vessel,
            "name": self.name,
            "limits": plain(self.limits),
            "governing": plain(self.governing),
            "results": plain(self.results),
            "warnings": [warning.to_dict() for warning in self.warnings],
            "set": plain(self.set),
        }

    def text(self, everything: bool = False) -> str:
        return solve_text(self, everything)

    def _table(self) -> NotebookTable:
        return solve_table(self)
