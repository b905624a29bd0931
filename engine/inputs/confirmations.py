"""The table `confirmed`: doubted figures that the user says are correct, each with a reason."""

from typing import NamedTuple

from ..basics.errors import Problem
from ..basics.text import quoted
from ..basics.vocabulary import CONFIRMED, Vocabulary
from .dataset import ABSENT, Dataset
from .figure_names import FigureFinder

_FORM_FIX = "Write the figure as `vessel.NAME` or `TABLE/ID.NAME`, and then the reason."


class Confirmation(NamedTuple):
    position: int  # its own row of `confirmed`
    vessel: int
    figure: str  # as written
    reason: str
    table: str
    row: int  # ABSENT if the vessel has no such row
    names: tuple[str, ...]  # the name as written, then the field that it matches, if any


def read_confirmations(
    dataset: Dataset, vocabulary: Vocabulary
) -> tuple[list[Confirmation], list[tuple[int, Problem]]]:
    """Return the valid confirmations, and the vessel and the problem of each invalid one."""
    rows = dataset.table(CONFIRMED)
    found, problems = [], []
    finder = FigureFinder(dataset, vocabulary) if len(rows) else None
    for row in range(len(rows)):
        figure, subject, name, reason = (
            _text(dataset, column, row) for column in ("figure", "subject", "name", "reason")
        )
        figure = ".".join(filter(None, [subject, figure or name]))
        vessel, place = int(rows.vessel[row]), rows.place("figure", row)
        if figure and reason and finder:
            found.append(Confirmation(row, vessel, figure, reason, *finder.find(vessel, figure)))
        elif figure:
            cause = f"{quoted(figure)} is confirmed without a reason"
            problems.append((vessel, Problem(place, cause, "Say how you know that it is correct.")))
        elif reason:
            problems.append(
                (vessel, Problem(place, "this confirmation names no figure", _FORM_FIX))
            )
    return found, problems


def _text(dataset: Dataset, name: str, row: int) -> str:
    column = dataset.table(CONFIRMED).columns.get(name)
    if column is None or not column.labels or column.values[row] == ABSENT:
        return ""
    return " ".join(column.labels[column.values[row]].split())
