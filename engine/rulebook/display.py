"""What a rulebook says about showing its results. None of it affects a verdict."""

from collections.abc import Iterator
from typing import NamedTuple

from .citations import Citation
from .nodes import Formula


class Layout(NamedTuple):
    quantities: tuple[int, ...] = ()  # what a summary shows for each row
    blocks: bool = False  # a block of checks under each row


class Overlay(NamedTuple):
    """A level (`y`), a mark (`x`), or an area from `x` to `to` between the curve and `y`."""

    title: str
    when: Formula | None
    x: Formula | None
    to: Formula | None
    y: Formula | None  # may use the curve's variable


class Plot(NamedTuple):
    """A `curve` with its overlays for each row, or `series` against `x` across the rows."""

    table: str
    name: str
    title: str
    citation: Citation
    when: Formula | None
    curve: int | None
    levels: tuple[Overlay, ...]
    areas: tuple[Overlay, ...]
    marks: tuple[Overlay, ...]
    x: int | None
    series: tuple[int, ...]

    def formulas(self) -> Iterator[tuple[Formula, str]]:
        """Yield each formula with the kind that it must give."""
        overlays = (*self.levels, *self.areas, *self.marks)
        yield from ((when, "flag") for when in (self.when, *(o.when for o in overlays)) if when)
        yield from ((part, "number") for o in overlays for part in (o.x, o.to, o.y) if part)
