"""The results of `rulebooks` and `show`."""

from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path

from ...basics.errors import Problem
from ...basics.text import printable
from ...results.display import Displayed, NotebookTable
from ...results.serialisation import JSON_FORMAT
from ...results.words import grade_words
from .contents import Data
from .text import contents_text, listing_text

_CASE_FIELDS = ("when", "formula", "clause", "grade")


@dataclass(frozen=True)
class RulebookList(Displayed):
    """The rulebooks that can be run, each as a dict with the fields of the command's JSON."""

    rulebooks: tuple[Data, ...]
    warnings: tuple[Problem, ...] = ()

    def to_dict(self) -> Data:
        return {
            "format": JSON_FORMAT,
            "rulebooks": deepcopy(list(self.rulebooks)),
            "warnings": [warning.to_dict() for warning in self.warnings],
        }

    def text(self, everything: bool = False) -> str:
        return "\n".join(listing_text(self.rulebooks))

    def _table(self) -> NotebookTable:
        rows = [
            [each["id"], each["title"], _edition(each), grade_words(each["grades"])]
            for each in self.rulebooks
        ]
        return NotebookTable("Rulebooks", ["id", "title", "edition", "formulas"], rows)


@dataclass(frozen=True)
class RulebookContents(Displayed):
    """One whole rulebook, as a dict with the fields of the command's JSON."""

    contents: Data
    file: Path | None = None  # the reference page, if one was written
    warnings: tuple[Problem, ...] = ()

    def to_dict(self) -> Data:
        return {"format": JSON_FORMAT, **deepcopy(self.contents)}

    def text(self, everything: bool = False) -> str:
        if self.file:
            return printable(f"Wrote {self.file}")
        return "\n".join(contents_text(self.contents))

    def _table(self) -> NotebookTable:
        rulebook = self.contents
        rows = [
            [entry["table"], prefix + entry["name"], *(case[key] for key in _CASE_FIELDS)]
            for prefix, entries in (("check:", rulebook["checks"]), ("", rulebook["values"]))
            for entry in entries
            for case in entry["cases"]
        ]
        title = f"{rulebook['id']}: {rulebook['title']}"
        return NotebookTable(title, ["table", "name", *_CASE_FIELDS], rows)


def _edition(overview: Data) -> str:
    return ", ".join(filter(None, [overview["edition"], overview["withdrawn"] and "withdrawn"]))
