"""A block's results as frames. Texts are gathered from their few labels, never built for each row."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl

from ...basics.verdicts import VERDICTS
from ...basics.vocabulary import VESSEL
from ...inputs.fleet.series import Ids, taken, texts
from .sections import NO_FIGURE, NOTHING_MISSING, Judge, Labels, Section, Standing, unjudged
from .work import CHECKS, VERDICT, Done, Request, Work, value_column

_FEW = 2000  # subjects, for which Python is quicker than starting a query


def check_work(work: Work, request: Request) -> Done:
    labels = Labels()
    judges = [Judge(book, data, work.doubts, request, labels) for book, data in work.readings]
    judged = [judge.judge() for judge in judges] or [unjudged(work.doubts, labels)]
    checks = _checks(work.vessels, [s for sections, _ in judged for s in sections], labels, request)
    if request.only:
        checks = checks.filter(pl.col("verdict").is_in([str(each) for each in request.only]))
    verdicts = _verdicts(work.vessels, [standing for _, standing in judged], labels)
    tallies = sum((judge.tallies for judge in judges), Counter[tuple[str, str, str]]())
    return Done(checks, verdicts, tallies, work.notices, work.files)


class _Layout:
    """Where each section's lines go: by vessel, then section, then row, then check."""

    def __init__(self, sections: Sequence[Section]) -> None:
        self.sections = sections
        spans = np.stack([section.counts * len(section.lines) for section in sections], axis=1)
        self.counts = spans.sum(axis=1)
        self.size = int(self.counts.sum())
        self._firsts: list[Any] = []
        if len(sections) == 1:
            self._firsts.append(slice(None, None, len(sections[0].lines)))
            return
        starts = np.cumsum(spans).reshape(spans.shape) - spans
        for section, start, span in zip(sections, starts.T, spans.T, strict=True):
            width = len(section.lines)
            shift = np.repeat(start - (np.cumsum(span) - span), section.counts)
            self._firsts.append(shift + np.arange(0, len(shift) * width, width))

    def woven(self, parts: Sequence[Sequence[Any]], blank: Any) -> Any:
        """Return one column from a part for each line of each section."""
        found = np.empty(self.size, blank.dtype)
        skipping = any(_is_blank(part, blank) for lines in parts for part in lines)
        if skipping:
            found.fill(blank)
        for lines, first in zip(parts, self._firsts, strict=True):
            for offset, part in enumerate(lines):
                if not _is_blank(part, blank):
                    found[offset:][first] = part
        return found

    def of_lines(self, name: str, blank: Any) -> Any:
        return self.woven([[getattr(line, name) for line in s.lines] for s in self.sections], blank)

    def of_rows(self, parts: Sequence[Any], blank: Any) -> Any:
        """Return one column from a part for each section, which all of its lines share."""
        paired = zip(parts, self.sections, strict=True)
        return self.woven([[part] * len(section.lines) for part, section in paired], blank)


def _is_blank(part: Any, blank: Any) -> bool:
    return part is blank or (not np.ndim(part) and part != part)


def _figures(values: Any) -> pl.Series:
    return pl.Series(values, nan_to_null=True)


def _checks(
    vessels: pl.Series, sections: Sequence[Section], labels: Labels, request: Request
) -> pl.DataFrame:
    layout = _Layout(sections)
    kinds = layout.of_lines("kind", np.uint32(0))
    names = ("rulebook", "check", "unit", "clause", "verdict")
    columns = {
        name: taken(pl.Series(cells, dtype=CHECKS[name]), kinds)
        for name, cells in zip(names, zip(*labels.kinds, strict=True), strict=True)
    }
    columns["vessel"] = taken(
        vessels, np.repeat(np.arange(len(vessels), dtype=np.uint32), layout.counts)
    )
    columns["subject"] = _subjects(layout)
    columns["missing"] = taken(
        texts(list(labels.lists)), layout.of_lines("missing", NOTHING_MISSING)
    )
    for name in ("actual", "required", "utilisation"):
        columns[name] = _figures(layout.of_lines(name, NO_FIGURE))
    values = {value_column(name): _values(layout, name, dtype) for name, dtype in request.values}
    return pl.DataFrame({name: columns[name] for name in CHECKS} | values)


def _subjects(layout: _Layout) -> pl.Series:
    labels, codes, count = [texts([VESSEL])], list[Any](), 1
    for section in layout.sections:
        if section.table == VESSEL:
            codes.append(np.uint32(0))
            continue
        ids, prefix = (
            Ids.by_position(section.vessel) if section.ids is None else section.ids,
            f"{section.table}/",
        )
        few = len(ids.labels) < _FEW
        labels.append(
            pl.Series([prefix + each for each in ids.labels.to_list()])
            if few
            else prefix + ids.labels
        )
        codes.append(ids.codes.astype(np.uint32) + np.uint32(count))
        count += len(ids.labels)
    return taken(pl.concat(labels, rechunk=True), layout.of_rows(codes, np.uint32(0)))


def _values(layout: _Layout, name: str, dtype: pl.DataType) -> pl.Series:
    if dtype == pl.Float64:
        parts = [section.values.get(name, NO_FIGURE) for section in layout.sections]
        return _figures(layout.of_rows(parts, NO_FIGURE) + 0.0)
    nothing = np.array(None, object)
    cells = layout.of_rows([s.values.get(name, nothing) for s in layout.sections], nothing)
    return pl.Series(
        [None if cell != cell else cell for cell in cells.tolist()], dtype=dtype, strict=False
    )


def _verdicts(vessels: pl.Series, standings: Sequence[Standing], labels: Labels) -> pl.DataFrame:
    def column(name: str) -> Any:
        return np.stack([getattr(standing, name) for standing in standings], axis=1).ravel()

    vessel, book = np.divmod(np.arange(len(vessels) * len(standings)), len(standings))
    books = pl.Series([standing.rulebook for standing in standings], dtype=CHECKS["rulebook"])
    return pl.DataFrame(
        {
            "vessel": taken(vessels, vessel),
            "rulebook": taken(books, book),
            "verdict": taken(
                pl.Series(list(map(str, VERDICTS)), dtype=VERDICT), column("verdicts")
            ),
            "failed": pl.Series(column("failed"), dtype=pl.Int64),
            "utilisation": _figures(column("utilisation")),
            "missing": taken(texts(list(labels.lists)), column("missing")),
        }
    )
