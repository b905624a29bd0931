"""One step of a derivation."""

from dataclasses import dataclass, field

from ..basics.verdicts import Grade
from ..language.printer import to_text
from ..language.tree import Node


@dataclass(frozen=True, slots=True)
class Step:
    """An input, a value or a check. A curve is a value that has `points`."""

    kind: str
    subject: str
    name: str
    title: str
    value: float | bool | str | None
    unit: str
    origin: str | None = None  # of an input: `file:line`, `default`, or None if it is not given
    input: str = ""  # of an input: its name in the vocabulary
    clause: str = ""
    grade: Grade | None = None  # a value's own, with its tables'; a check's weakest on its path
    formula: str = ""
    substituted: str = ""
    uses: tuple[str, ...] = ()  # as `subject:name`
    notes: tuple[str, ...] = ()  # branches taken, limits that bit, table rows and points used
    reading: str = ""
    sources: tuple[str, ...] = ()
    defined: str = ""  # the rulebook's file and line
    replaces: str = ""
    bound: str = ""
    missing: tuple[str, ...] = ()
    causes: tuple[str, ...] = ()
    points: tuple[tuple[float, float], ...] = ()
    # `substituted` as a tree, and the digits that a reader needs of its figures.
    _shown: Node | None = field(default=None, repr=False, compare=False)
    _digits: int = field(default=4, repr=False, compare=False)

    def readable(self) -> str:
        """Return `substituted` with only the digits that it takes to follow the result."""
        return to_text(self._shown, self._digits) if self._shown else ""
