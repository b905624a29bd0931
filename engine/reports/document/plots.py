"""The plots that a rulebook declares: a curve for each row, or values across the rows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...basics.vocabulary import VESSEL
from ...evaluation.tracing import cells
from ...language.curves import Curves
from ...language.states import BOUND
from ...rulebook.display import Overlay, Plot
from ...rulebook.model import Curve, Quantity
from ...rulebook.nodes import Formula, Ref
from .content import Block, Figure, Link, Paragraph
from .drawing import (
    COLOURS,
    DASHES,
    INK,
    WHITE,
    WIDTH,
    Area,
    Dot,
    Drawing,
    Label,
    Legend,
    Line,
    Point,
    Scale,
    Shape,
    axes,
)
from .steps import Deriver, figure_text
from .symbols import Text, symbol, unit_text

MOST_ROWS = 40  # that are drawn for one plot
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, WIDTH - 14, 30, 262
_SAMPLES = 90


def plots(deriver: Deriver) -> Iterator[Block]:
    worst: dict[str, int] = {}
    for check in deriver.result.checks:
        worst[check.subject] = min(check.verdict.code, worst.get(check.subject, 9))
    for plot in deriver.model.plots:
        every = (_Row(deriver, plot, n) for n in range(len(deriver.dataset.table(plot.table))))
        rows = [row for row in every if row.holds(plot.when)]
        if plot.curve is None:
            yield from _across(deriver, plot, rows)
            continue
        rows = [row for row in rows if not row.cell(plot.curve).gap]
        kept = sorted(rows, key=lambda row: worst.get(row.subject, 9))[:MOST_ROWS]
        for row in sorted(kept, key=lambda row: row.number):
            caption = plot.title if plot.table == VESSEL else f"{plot.title}: {row.subject}"
            yield Figure(caption, _CurveChart(row, plot.curve).drawing())
        if len(rows) > len(kept):
            text = f"{plot.title}: {len(kept)} of {len(rows):,} are drawn, failures first."
            yield Paragraph(text, "aside")


class _Row:
    def __init__(self, deriver: Deriver, plot: Plot, number: int) -> None:
        self.deriver, self.plot, self.number = deriver, plot, number
        self.subject = deriver.dataset.subject(plot.table, number)
        self.at = deriver.explainer.interpreter.position(plot.table, number, plot.citation)

    def cell(self, quantity: int) -> cells.Cell:
        return self.deriver.explainer.working((quantity, self.number)).cell

    def holds(self, when: Formula | None) -> bool:
        return when is None or self.at.evaluate(when).value is True

    def link(self, formula: Formula | None) -> Link | None:
        if formula and isinstance(ref := formula.root, Ref):
            return Link(self.deriver, (ref.quantity, self.at.rows[ref.level]))
        return None


def _titled(quantity: Quantity) -> Text:
    unit = f" ({unit_text(quantity.unit)})" if quantity.unit else ""
    return f"{quantity.title} " if quantity.title else "", symbol(quantity.name), unit


class _Traced(NamedTuple):
    text: str
    points: list[Point]
    link: Link | None = None


class _CurveChart:
    def __init__(self, row: _Row, index: int) -> None:
        entry = row.deriver.model.quantities[index]
        assert isinstance(entry, Curve)
        self.row, self.index, self.entry = row, index, entry
        self.curve: Curves = row.cell(index).value
        self.knots = self.curve.points(0)
        self.x_unit, self.y_unit = unit_text(entry.x_unit), unit_text(entry.unit)
        self.start, self.end = self.knots[0][0], self.knots[-1][0]

    def _shown(self, overlays: Sequence[Overlay]) -> list[Overlay]:
        return [overlay for overlay in overlays if self.row.holds(overlay.when)]

    def _on_curve(self, start: float, end: float) -> list[Point]:
        inner = [x for x, _ in self.knots if start < x < end]
        xs = np.union1d(np.linspace(start, end, _SAMPLES if self.entry.spline else 2), inner)
        ys = self.curve.ask("value_at", np.zeros(len(xs), np.intp), xs)[0]
        return [(x, y) for x, y in zip(xs.tolist(), ys.tolist(), strict=True) if np.isfinite(y)]

    def _on_level(self, level: Formula | None, start: float, end: float) -> list[Point]:
        """Return the points of a level, or none if it has no figure somewhere along it."""
        if level is None:
            return [(start, 0.0), (end, 0.0)]
        points = [
            (x, self.row.at.trying({self.entry.variable: cells.Cell(x)}).evaluate(level).value)
            for x in np.linspace(start, end, _SAMPLES // 2).tolist()
        ]
        heights = {y for _, y in points}
        return [] if None in heights else points if len(heights) > 1 else [points[0], points[-1]]

    def _marks(self) -> Iterator[_Traced]:
        for mark in self._shown(self.row.plot.marks):
            # A bound is only where the curve stops: a line there would pass for the figure.
            if mark.x and not (cell := self.row.at.evaluate(mark.x)).state:
                text = f"{mark.title}, {figure_text(cell.value)} {self.x_unit}"
                yield _Traced(text, [(cell.value, 0.0)], self.row.link(mark.x))

    def _areas(self) -> Iterator[_Traced]:
        for area in self._shown(self.row.plot.areas):
            ends = [self.row.at.evaluate(end) for end in (area.x, area.to) if end]
            if len(ends) < 2 or any(end.gap for end in ends):
                continue
            start, end = max(ends[0].value, self.start), min(ends[1].value, self.end)
            if start < end and (level := self._on_level(area.y, start, end)):
                is_cut = (start, end) != (ends[0].value, ends[1].value)
                is_cut |= any(each.state & BOUND for each in ends)
                span = [figure_text(x, digits=3) for x in (start, end)]
                is_said = set(span) - {"0"} <= set(area.title.split())
                text = area.title + f", {' to '.join(span)} {self.x_unit}" * (not is_said)
                text += ", where the curve stops" * is_cut
                yield _Traced(text, self._on_curve(start, end) + level[::-1])

    def _levels(self, start: float) -> Iterator[_Traced]:
        for level in self._shown(self.row.plot.levels):
            if points := self._on_level(level.y, start, self.end):
                figure = f", {figure_text(points[0][1])} {self.y_unit}" * (len(points) == 2)
                yield _Traced(level.title + figure, points, self.row.link(level.y))

    def drawing(self) -> Drawing:
        marks, areas = sorted(self._marks(), key=lambda m: m.points), list(self._areas())
        wanted = [x for traced in (*marks, *areas) for x, _ in traced.points]
        # The mirrored half of a curve is drawn only as far as something lies on it.
        start = max(self.start, 1.15 * min([0.0, *wanted])) if self.entry.mirror else self.start
        start = start if start < self.end else self.start
        levels, line = list(self._levels(start)), self._on_curve(start, self.end)
        heights = [y for _, y in line] + [y for each in (*levels, *areas) for _, y in each.points]
        x = Scale([start, self.end, *wanted], _LEFT, _RIGHT, 12)
        y = Scale([0.0, *heights], _BOTTOM, _TOP)

        def placed(points: Sequence[Point]) -> list[Point]:
            return [(x(a), y(b)) for a, b in points]

        x_title = symbol(self.entry.variable or "x"), f" ({self.x_unit})" * bool(self.x_unit)
        shapes = axes(x, y, x_title, _titled(self.entry))
        legend = Legend(_LEFT, _BOTTOM + 52)
        curve = Line(placed(line), COLOURS[0], 1.9)
        link = Link(self.row.deriver, (self.index, self.row.number))
        sample = legend.add_line((symbol(self.entry.name), " and its points"), curve, link)
        for number, area in enumerate(areas):
            a, b = legend.add(area.text)
            swatch = [(a - 12, b - 6), (a + 12, b - 6), (a + 12, b + 6), (a - 12, b + 6)]
            shapes += [Area(placed(area.points), number), Area(swatch, number)]
        for number, level in enumerate(levels):
            style = 1 + number % (len(COLOURS) - 1)
            shapes.append(drawn := Line(placed(level.points), COLOURS[style], 1.4, DASHES[style]))
            legend.add_line(level.text, drawn, level.link)
        free = 0.0  # where the next tag has room
        for number, mark in enumerate(marks, 1):
            place = x(mark.points[0][0])
            tag = max(place, free)
            free = tag + 16
            shapes.append(Line([(tag, 17), (place, _TOP), (place, _BOTTOM)], INK, 0.8, "3 2"))
            shapes += [*_tag((tag, 10), number), *_tag(legend.add(mark.text, mark.link), number)]
        knots = placed([knot for knot in self.knots if knot[0] >= start])
        dots = [Dot(at, COLOURS[0], 1.9) for at in [sample, *knots[: 100 * (len(knots) <= 100)]]]
        return Drawing(legend.bottom, [*shapes, curve, *legend.shapes, *dots])


def _tag(at: Point, number: int) -> list[Shape]:
    return [Dot(at, INK, 6.8, WHITE), Label((at[0], at[1] + 3.4), str(number), "middle", size=9.5)]


def _across(deriver: Deriver, plot: Plot, rows: list[_Row]) -> Iterator[Figure]:
    """Yield a chart for each unit among the series, since one axis cannot serve two."""
    assert plot.x is not None
    quantities, along = deriver.model.quantities, plot.x
    rows = [row for row in rows if isinstance(row.cell(along).value, float)]
    rows.sort(key=lambda row: row.cell(along).value)
    by_unit: dict[str, list[int]] = defaultdict(list)
    for index in plot.series:
        if any(_is_exact(row.cell(index)) for row in rows):
            by_unit[quantities[index].unit].append(index)
    for unit, series in by_unit.items():
        found = [cell for i in series for row in rows if _is_exact(cell := row.cell(i))]
        x = Scale([row.cell(along).value for row in rows], _LEFT + 8, _RIGHT, 12)
        y = Scale([0.0, *(cell.value for cell in found)], _BOTTOM, 10)
        y_title = _titled(quantities[series[0]]) if len(series) == 1 else unit_text(unit)
        shapes = axes(x, y, _titled(quantities[along]), y_title)
        legend = Legend(_LEFT, _BOTTOM + 52)
        for number, index in enumerate(series):
            style = Line([], COLOURS[number % len(COLOURS)], 1.6, DASHES[number % len(DASHES)])
            legend.add_line(_titled(quantities[index]), style)
            shapes += _series(rows, (x, along), (y, index), style)
        yield Figure(plot.title, Drawing(legend.bottom, [*shapes, *legend.shapes]))


def _is_exact(cell: cells.Cell) -> bool:
    return isinstance(cell.value, float) and not cell.state


def _series(
    rows: list[_Row], x: tuple[Scale, int], y: tuple[Scale, int], style: Line
) -> list[Shape]:
    """Return a line through the rows' figures, broken wherever a row has none."""
    stretches: list[list[Point]] = [[]]
    dots: list[Shape] = []
    for row in rows:
        if not _is_exact(cell := row.cell(y[1])):
            stretches.append([])
            continue
        stretches[-1].append(at := (x[0](row.cell(x[1]).value), y[0](cell.value)))
        if len(rows) <= 200:
            link = Link(row.deriver, (y[1], row.number))
            about = f"{row.subject}: {figure_text(cell.value)}"
            dots.append(Dot(at, style.colour, about=about, link=link))
    return [*(style._replace(points=points) for points in stretches if points), *dots]
