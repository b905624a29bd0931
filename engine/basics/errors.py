"""Problems in users' files, each with its place, cause and fix."""

from collections.abc import Iterable
from dataclasses import dataclass

from .text import printable

MOST_PROBLEMS_SHOWN = 200


@dataclass(frozen=True, slots=True)
class Place:
    """A position in a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    cell: str = ""  # `sheet!B4`, in a workbook

    @property
    def short(self) -> str:
        """The place as a trace cites it, without the column."""
        if self.cell:
            return f"{self.file}:{self.cell}"
        return f"{self.file}:{self.line}" if self.line else self.file

    def __str__(self) -> str:
        return f"{self.short}:{self.column}" if self.column and not self.cell else self.short


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong or doubtful, and what to do about it."""

    place: Place | None
    cause: str
    mend: str = ""  # the fix; this name is public, in Python and in JSON
    excerpt: tuple[str, ...] = ()

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.cause}" if self.place else self.cause]
        lines += [f"    {line}" for line in self.excerpt]
        lines += [f"  {self.mend}"] if self.mend else []
        return "\n".join(map(printable, lines))

    def to_dict(self) -> dict[str, object]:
        place = self.place or Place("")
        return {
            "file": place.file or None,
            "line": place.line or None,
            "column": place.column or None,
            "cell": place.cell or None,
            "cause": self.cause,
            "mend": self.mend,
        }


class HullrulesError(Exception):
    """Bad input or usage. `problems` holds every one that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if (more := len(self.problems) - len(lines)) > 0:
            lines.append(f"... and {more} more.")
        return "\n".join(lines)


def refusal(place: Place | None, cause: str, fix: str = "") -> HullrulesError:
    """Return the error for a single problem."""
    return HullrulesError(Problem(place, cause, fix))


def raise_if_any(problems: Iterable[Problem]) -> None:
    """Raise all the problems at once, each once, in the order of their files and lines."""
    if unique := list(dict.fromkeys(problems)):
        raise HullrulesError(*sorted(unique, key=_position))


def _position(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line) if problem.place else ("", 0)


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """Return a fix for a misspelt word: the nearest known word, else `otherwise` or the list."""
    from difflib import get_close_matches

    names = list(dict.fromkeys(known))
    folded = {name.casefold(): name for name in names}
    if close := get_close_matches(word.casefold()[:100], folded, n=1, cutoff=0.7):
        return f"Did you mean '{folded[close[0]]}'?"
    if otherwise or not names:
        return otherwise
    return f"Use one of: {', '.join(names[:30])}{', ...' if len(names) > 30 else ''}."
