"""The results of `check_fleet` and `batch`, as their users get them."""

from dataclasses import dataclass, field, fields
from typing import Any

import polars as pl

from ...basics.verdicts import VERDICTS, Verdict
from ...results.display import Displayed, NotebookTable, table_html
from ...results.serialisation import JSON_FORMAT
from ...results.words import verdict_word
from .summary import Summary, qualifications_of_passes, worst_first
from .text import problem_count_text, qualification_text, summary_lines

_NOTEBOOK_ROWS = 100


@dataclass(frozen=True, eq=False)
class FleetResult:
    """The verdicts of rulebooks on many vessels, as polars DataFrames in the vessels' order."""

    verdict: Verdict
    checks: pl.DataFrame = field(repr=False)  # a row for each check
    verdicts: pl.DataFrame = field(repr=False)  # a row for each vessel and rulebook
    problems: pl.DataFrame = field(repr=False)  # a row for each bad cell, file or doubted figure

    def to_dict(self) -> dict[str, Any]:
        """Return the verdict and the rows of all three DataFrames as plain data."""
        tables = {
            name: getattr(self, name).to_dicts() for name in ("checks", "verdicts", "problems")
        }
        return {"format": JSON_FORMAT, "verdict": str(self.verdict), **tables}

    def _repr_html_(self) -> str:
        qualifications = self.verdicts.select(qualifications_of_passes()).item()
        errors = int((self.problems["severity"] == "error").sum())
        title = _title(self.verdict, qualifications, errors, self.problems.height - errors)
        rows = worst_first(self.verdicts).head(_NOTEBOOK_ROWS).rows()
        return table_html(NotebookTable(title, self.verdicts.columns, rows, self.verdicts.height))


@dataclass(frozen=True)
class FleetSummary(Summary, Displayed):
    """What `batch` found, in counts and short lists. The full results are in its `files`."""

    @property
    def exit_status(self) -> int:
        return self.verdict.exit_status

    def to_dict(self) -> dict[str, Any]:
        content = {each.name: getattr(self, each.name) for each in fields(self)}
        return {"format": JSON_FORMAT, **content, "verdict": str(self.verdict)}

    def text(self, everything: bool = False) -> str:
        return "\n".join(summary_lines(self))

    def _table(self) -> NotebookTable:
        title = _title(self.verdict, self.qualifications, self.errors, self.warnings)
        headers = ["rulebook", *map(verdict_word, VERDICTS), "qualifications", "cautions"]
        keys = ["rulebook", *VERDICTS, "qualifications"]
        rows = [
            [*(each[key] for key in keys), " ".join(each["cautions"])] for each in self.rulebooks
        ]
        return NotebookTable(title, headers, rows)


def _title(verdict: Verdict, qualifications: int, errors: int, warnings: int) -> str:
    title = f"Fleet: {verdict_word(verdict).upper()}{qualification_text(verdict, qualifications)}"
    return f"{title}; {problem_count_text(errors, warnings)}" if errors or warnings else title
