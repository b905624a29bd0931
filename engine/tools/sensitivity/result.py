"""The result of `explain --sensitivity`, as its users get it."""

from dataclasses import dataclass
from typing import Any

from ...results.display import Displayed, NotebookTable
from ...results.explain import Explanation
from ...results.serialisation import plain
from .model import Sensitivity
from .text import sensitivity_table, sensitivity_text


@dataclass(frozen=True)
class SensitivityResult(Sensitivity, Displayed):
    """A figure, and in `inputs` every number that it reads, the greatest elasticity first."""

    def to_dict(self) -> dict[str, Any]:
        return Explanation(self.rulebook, self.steps, set=self.set).to_dict() | {
            "subject": self.subject,
            "name": self.name,
            "figure": self.figure,
            "value": self.value,
            "unit": self.unit,
            "bound": self.bound,
            "inputs": plain(self.inputs),
        }

    def text(self, everything: bool = False) -> str:
        return sensitivity_text(self, everything)

    def _table(self) -> NotebookTable:
        return sensitivity_table(self)
