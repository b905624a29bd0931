"""The plots that a rulebook declares: a curve for each row, or values across the rows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...basics.verdicts import Verdict
from ...basics.vocabulary import VESSEL
from ...evaluation.tracing import cells
from ...language.curves import Curves
from ...language.states import BOUND
from ...rulebook.display import Overlay, Plot
from ...rulebook.model import Curve, Quantity
from ...rulebook.nodes import Formula, Ref
from .content import Block, Figure, Paragraph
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
from .formatting import figure_text
from .steps import Link, TracedRun
from .symbols import Text, symbol, unit_text

_MOST_ROWS = 40  # that are drawn for one plot
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, WIDTH - 14, 30, 262
_SAMPLES = 90
_MOST_KNOTS = 100  # that are drawn as dots
_UNCHECKED = len(Verdict)  # ranks a row with no checks after every verdict


def plots(run: TracedRun) -> Iterator[Block]:
    worst: dict[str, int] = {}
    for check in run.result.checks:
        worst[check.subject] = min(check.verdict.code, worst.get(check.subject, _UNCHECKED))
    for plot in run.model.plots:
        every = (_Row(run, plot, n) for n in range(len(run.dataset.table(plot.table))))
        rows = [row for row in every if row.holds(plot.when)]
        if plot.curve is None:
            yield from _row_charts(run, plot, rows)
            continue
        rows = [row for row in rows if not row.cell(plot.curve).gap]
        kept = sorted(rows, key=lambda row: worst.get(row.subject, _UNCHECKED))[:_MOST_ROWS]
        for row in sorted(kept, key=lambda row: row.number):
            caption = plot.title if plot.table == VESSEL else f"{plot.title}: {row.subject}"
            yield Figure(caption, _CurveChart(row, plot.curve).drawing())
        if len(rows) > len(kept):
            text = f"{plot.title}: {len(kept)} of {len(rows):,} are drawn, failures first."
            yield Paragraph(text, "aside")


class _Row:
    def __init__(self, run: TracedRun, plot: Plot, number: int) -> None:
        self.run, self.plot, self.number = run, plot, number
        self.subject = run.dataset.subject(plot.table, number)
        self.at = run.explainer.interpreter.position(plot.table, number, plot.citation)

    def cell(self, quantity: int) -> cells.Cell:
        return self.run.explainer.trace((quantity, self.number)).cell

    def holds(self, when: Formula | None) -> bool:
        return when is None or self.at.evaluate(when).value is True

    def link(self, formula: Formula | None) -> Link | None:
        if formula and isinstance(ref := formula.root, Ref):
            return Link(self.run, (ref.quantity, self.at.rows[ref.level]))
        return None


def _titled(quantity: Quantity) -> Text:
    unit = f" ({unit_text(quantity.unit)})" if quantity.unit else ""
    return f"{quantity.title} " if quantity.title else "", symbol(quantity.name), unit


class _Annotation(NamedTuple):
    """A mark, an area or a level, in the curve's own units, with its text for the legend."""

    text: str
    points: list[Point]
    link: Link | None = None


class _CurveChart:
    def __init__(self, row: _Row, index: int) -> None:
        entry = row.run.model.quantities[index]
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

    def _marks(self) -> Iterator[_Annotation]:
        for mark in self._shown(self.row.plot.marks):
            # A bound is only where the curve stops: a line there would look like the true figure.
            if mark.x and not (cell := self.row.at.evaluate(mark.x)).state:
                text = f"{mark.title}, {figure_text(cell.value)} {self.x_unit}"
                yield _Annotation(text, [(cell.value, 0.0)], self.row.link(mark.x))

    def _areas(self) -> Iterator[_Annotation]:
        for area in self._shown(self.row.plot.areas):
            ends = [self.row.at.evaluate(end) for end in (area.x, area.to) if end]
            if len(ends) < 2 or any(end.gap for end in ends):
                continue
            start, end = max(ends[0].value, self.start), min(ends[1].value, self.end)
            if start < end and (level := self._on_level(area.y, start, end)):
                is_cut = (start, end) != (ends[0].value, ends[1].value)
                is_cut |= any(each.state & BOUND for each in ends)
                span = [figure_text(x, digits=3) for x in (start, end)]
                title_has_span = set(span) - {"0"} <= set(area.title.split())
                text = area.title + f", {' to '.join(span)} {self.x_unit}" * (not title_has_span)
                text += ", where the curve stops" * is_cut
                yield _Annotation(text, self._on_curve(start, end) + level[::-1])

    def _levels(self, start: float) -> Iterator[_Annotation]:
        for level in self._shown(self.row.plot.levels):
            if points := self._on_level(level.y, start, self.end):
                figure = f", {figure_text(points[0][1])} {self.y_unit}" * (len(points) == 2)
                yield _Annotation(level.title + figure, points, self.row.link(level.y))

    def drawing(self) -> Drawing:
        marks, areas = sorted(self._marks(), key=lambda m: m.points), list(self._areas())
        wanted = [x for each in (*marks, *areas) for x, _ in each.points]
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
        link = Link(self.row.run, (self.index, self.row.number))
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
        dotted = [sample, *knots] if len(knots) <= _MOST_KNOTS else [sample]
        dots = [Dot(at, COLOURS[0], 1.9) for at in dotted]
        return Drawing(legend.bottom, [*shapes, curve, *legend.shapes, *dots])


def _tag(at: Point, number: int) -> list[Shape]:
    return [Dot(at, INK, 6.8, WHITE), Label((at[0], at[1] + 3.4), str(number), "middle", size=9.5)]


def _row_charts(run: TracedRun, plot: Plot, rows: list[_Row]) -> Iterator[Figure]:
    """Yield a chart for each unit among the series, because one axis cannot show two units."""
    assert plot.x is not None
    quantities, along = run.model.quantities, plot.x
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
            link = Link(row.run, (y[1], row.number))
            about = f"{row.subject}: {figure_text(cell.value)}"
            dots.append(Dot(at, style.colour, about=about, link=link))
    return [*(style._replace(points=points) for points in stretches if points), *dots]
