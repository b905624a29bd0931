"""The parts of a report. Every text in them is plain: each format makes it safe in its own way."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from ...basics.figures import equal
from ...basics.verdicts import Verdict
from ...results.explain import Target
from .drawing import Drawing
from .symbols import Text

if TYPE_CHECKING:
    from .cover import Listing, Stamp
    from .steps import Deriver, Step

MOST_LISTED = 20  # of each list on the first page


class Link(NamedTuple):
    """The figure or verdict whose derivation a reader can open."""

    deriver: "Deriver"
    target: Target


class Cell(NamedTuple):
    text: Text = ""
    link: Link | None = None
    order: float | None = None  # what it sorts by, if its text will not do
    verdict: Verdict | None = None
    bar: float | None = None  # a utilisation

    @property
    def is_over(self) -> bool:
        return self.bar is not None and self.bar > 1 and not equal(self.bar, 1)


class Column(NamedTuple):
    title: Text
    unit: str = ""
    numeric: bool = False
    prose: bool = False  # it takes the spare width, and wraps
    about: str = ""


class Table(NamedTuple):
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    matrix: bool = False  # the first column names the rows; the rest may be split across pages
    working: bool = False  # intermediate figures, which few readers need


class Paragraph(NamedTuple):
    text: Text
    tone: str = "plain"  # or `caution`, or `aside`


class Items(NamedTuple):
    title: str
    items: Sequence[Text]


class Figure(NamedTuple):
    caption: str
    drawing: Drawing


class Derivation(NamedTuple):
    """A hand calculation: its inputs, then each step after those that it uses."""

    title: str
    verdict: Verdict | None
    steps: Sequence["Step"]
    remark: Text
    leading: bool = False  # it is to be read at once, and is never folded away


Block = Table | Paragraph | Items | Figure | Derivation


class Section(NamedTuple):
    title: str
    blocks: Sequence[Block] = ()
    sections: Sequence["Section"] = ()
    verdict: Verdict | None = None
    beside_verdict: str = ""


class Book(NamedTuple):
    vessel: str
    stamps: Sequence["Stamp"]
    particulars: Sequence[tuple[str, str]]  # of the report itself
    listings: Sequence["Listing"]
    digest: str
    sections: Sequence[Section]


def with_content(*sections: Section) -> list[Section]:
    return [section for section in sections if section.blocks or section.sections]


def length_of(text: Text) -> float:
    """Return about how many characters wide a text is."""
    if isinstance(text, str):
        return len(text)
    return sum(len(p) if isinstance(p, str) else len(p.base) + 0.8 * len(p.subscript) for p in text)


def is_short(table: Table, position: int) -> bool:
    """Tell whether each cell of a column can keep to one line."""
    return all(length_of(row[position].text) <= 26 for row in table.rows)
