"""A drawing as plain shapes, and the axes and legend that charts share. y runs down the page."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...basics.figures import show_number
from .steps import Link
from .symbols import Text

Point = tuple[float, float]

WIDTH = 640
INK, MUTED, FAINT, RED, WHITE = "#1b2530", "#5a6572", "#e2e5e9", "#a8231b", "#ffffff"
# Each differs in its dashes or hatching too, so that a print in grey loses nothing.
COLOURS = ("#17406b", "#a85a12", "#24705a", "#6d4a8c", "#7a6a1c", "#5a6572")
DASHES = ("", "7 3", "2 2.5", "9 3 2 3", "4 4", "12 3")
_LEGEND_LINE = 17


class Line(NamedTuple):
    points: Sequence[Point]
    colour: str = INK
    width: float = 1
    dashes: str = ""


class Area(NamedTuple):
    points: Sequence[Point]
    style: int  # picks its colour and hatching


class Dot(NamedTuple):
    at: Point
    colour: str = INK
    radius: float = 2.2
    fill: str = ""
    cross: bool = False
    about: str = ""
    link: Link | None = None


class Label(NamedTuple):
    at: Point
    text: Text
    anchor: str = "start"
    colour: str = INK
    size: float = 11.5
    upright: bool = False  # reads from the bottom up
    link: Link | None = None


Shape = Line | Area | Dot | Label


class Drawing(NamedTuple):
    height: float
    shapes: Sequence[Shape]


class Scale:
    """Maps figures to places along an axis that runs between round numbers."""

    def __init__(self, figures: Iterable[float], start: float, end: float, steps: int = 8) -> None:
        found = [max(-1e300, min(figure, 1e300)) for figure in figures]
        low, high = min(found), max(found)
        if high - low <= max(1e-6 * abs(high), 1e-290):
            low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
        power = 10.0 ** math.floor(math.log10((high - low) / steps))
        step = next(n * power for n in (1, 2, 5, 10, 20) if (high - low) / (n * power) <= steps)
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        self.ticks = [number * step for number in range(first, last + 1)]
        self.start, self.end = start, end

    def __call__(self, figure: float) -> float:
        share = (figure - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + max(0.0, min(share, 1.0)) * (self.end - self.start)

    def labels(self) -> list[tuple[float, str]]:
        return [(self(tick), show_number(tick, 8).replace("-", "−")) for tick in self.ticks]


def axes(x: Scale, y: Scale, x_title: Text, y_title: Text) -> list[Shape]:
    shapes: list[Shape] = []
    for place, text in x.labels():
        shapes.append(
            Line([(place, y.start), (place, y.end)], MUTED if text == "0" else FAINT, 0.7)
        )
        shapes.append(Label((place, y.start + 15), text, "middle", MUTED))
    for place, text in y.labels():
        shapes.append(
            Line([(x.start, place), (x.end, place)], MUTED if text == "0" else FAINT, 0.7)
        )
        shapes.append(Label((x.start - 7, place + 4), text, "end", MUTED))
    return [
        *shapes,
        Label(((x.start + x.end) / 2, y.start + 32), x_title, "middle"),
        Label((12, (y.start + y.end) / 2), y_title, "middle", upright=True),
    ]


class Legend:
    """Entries in two columns below a chart; a long one takes a whole line."""

    def __init__(self, left: float, top: float) -> None:
        self.shapes: list[Shape] = []
        self._left, self._top, self._taken = left, top, 0

    def add(self, text: Text, link: Link | None = None) -> Point:
        """Add an entry, and return the middle of the space for its sample."""
        is_long = sum(len(part) if isinstance(part, str) else 4 for part in text) > 44
        if is_long:
            self._taken += self._taken % 2  # leave the rest of the line empty
        line, column = divmod(self._taken, 2)
        self._taken += 2 if is_long else 1
        x, y = self._left + column * (WIDTH - self._left) / 2, self._top + line * _LEGEND_LINE
        self.shapes.append(Label((x + 31, y + 4), text, link=link))
        return x + 12, y

    def add_line(self, text: Text, like: Line, link: Link | None = None) -> Point:
        x, y = self.add(text, link)
        self.shapes.append(like._replace(points=[(x - 12, y), (x + 12, y)]))
        return x, y

    @property
    def bottom(self) -> float:
        return self._top + math.ceil(self._taken / 2) * _LEGEND_LINE - 4


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1].rstrip() + "…"
