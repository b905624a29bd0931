"""A block's results as frames. Texts are gathered from their few labels, never built for each row."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import polars as pl

from ...basics.verdicts import VERDICTS
from ...basics.vocabulary import VESSEL
from ...inputs.fleet.series import FEW, Ids, taken, texts
from ...results.doubts import CellWarning, cell_warnings
from ...results.model import RulebookDoubts
from .block_run import Judge, Section, Standing, unjudged
from .check_results import NO_FIGURE, NOTHING_MISSING, Case, Labels
from .work import CHECKS, VERDICT, Done, Request, Work, value_column

_VERDICTS = pl.Series([str(verdict) for verdict in VERDICTS], dtype=VERDICT)


def check_work(work: Work, request: Request) -> Done:
    labels, sections, standings = Labels(), list[Section](), list[Standing]()
    tallies: Counter[tuple[str, str, str]] = Counter()
    tables_read = {table for rulebook, _ in work.readings for table in rulebook.model.tables_read}
    by_rulebook, warnings = list[RulebookDoubts](), list[CellWarning]()
    for rulebook, dataset in work.readings:
        judge = Judge(rulebook, dataset, work.unread, request, labels, tables_read)
        by_rulebook.append(judge.by_rulebook)
        own, standing = judge.judge()
        sections += own
        standings.append(standing)
        tallies += judge.tallies
    if standings:
        warnings = cell_warnings(by_rulebook)
        for each in by_rulebook:
            each.frame.release()
    else:
        sections, *standings = unjudged(work.unread, labels)
    vessels, lists = work.vessels, texts(list(labels.lists))
    checks = _checks(vessels, _Layout(sections), labels.cases, lists, request)
    if request.only:
        checks = checks.filter(pl.col("verdict").is_in([str(each) for each in request.only]))
    return Done(checks, _verdicts(vessels, standings, lists), tallies, cell_warnings=warnings)


class _Layout:
    """Where each section's lines go: by vessel, then section, then row, then check."""

    def __init__(self, sections: Sequence[Section]) -> None:
        self.sections = sections
        spans = np.array([section.counts * len(section.lines) for section in sections]).T
        self.counts = spans.sum(axis=1)
        self.size = int(self.counts.sum())
        # For each section, the place of each row's first line; None if it is the only section.
        self._firsts: list[Any] = [None]
        if len(sections) > 1:
            starts = np.cumsum(spans).reshape(spans.shape) - spans
            self._firsts = [
                np.repeat(start - (span.cumsum() - span), section.counts)
                + np.arange(0, span.sum(), len(section.lines))
                for section, start, span in zip(sections, starts.T, spans.T, strict=True)
            ]

    def of_lines(self, name: str, blank: Any) -> Any:
        """Return one column from a part of every line."""
        lines = [line for section in self.sections for line in section.lines]
        parts = [getattr(line, name) for line in lines]
        chosen = [line.figured if blank is NO_FIGURE else None for line in lines]
        # What cannot be written to may be the caller's own array, which a result must not share.
        if len(parts) == 1 and parts[0].shape == (self.size,) and parts[0].flags.writeable:
            return parts[0]
        found = np.empty(self.size, blank.dtype)
        if any(rows is not None for rows in chosen) or any(_is_blank(part) for part in parts):
            found.fill(blank)
        waiting = zip(parts, chosen, strict=True)
        for section, first in zip(self.sections, self._firsts, strict=True):
            for offset, (part, rows) in zip(range(len(section.lines)), waiting, strict=False):
                if _is_blank(part):
                    continue
                if first is None:
                    found[offset :: len(section.lines)][... if rows is None else rows] = part
                else:
                    found[offset:][first if rows is None else first.take(rows)] = part
        return found

    def of_rows(self, parts: Sequence[Any], dtype: Any) -> Any:
        """Return one column from a part for each section, which all the lines of a row share."""
        if len(parts) == 1 and np.ndim(parts[0]):
            width = len(self.sections[0].lines)
            return (
                parts[0].astype(dtype, copy=False)
                if width == 1
                else parts[0].astype(dtype).repeat(width)
            )
        found = np.empty(self.size, dtype)
        for section, first, part in zip(self.sections, self._firsts, parts, strict=True):
            for offset in range(width := len(section.lines)):
                found[offset:][slice(None, None, width) if first is None else first] = part
        return found


def _is_blank(part: Any) -> bool:
    return part is NOTHING_MISSING or (not part.ndim and part != part)


def _figures(values: Any) -> pl.Series:
    return pl.Series(values, nan_to_null=True)


@lru_cache(maxsize=1)
def _empty_texts(bits: int) -> pl.Series:
    """Blocks in which nothing is missing all share this column."""
    return texts([""]).new_from_index(0, 1 << bits)


def _checks(
    vessels: pl.Series, layout: _Layout, cases: Sequence[Case], lists: pl.Series, request: Request
) -> pl.DataFrame:
    kinds = pl.Series(layout.of_lines("kind", np.uint32(0)))
    case, verdict = np.divmod(np.arange(len(cases) * len(VERDICTS)), len(VERDICTS))
    columns = {
        name: taken(texts(cells).cast(CHECKS[name]), case)[kinds]
        for name, cells in zip(Case._fields, zip(*cases, strict=True), strict=True)
    }
    columns["verdict"] = taken(_VERDICTS, verdict)[kinds]
    columns["vessel"] = taken(
        vessels, np.arange(len(vessels), dtype=np.uint32).repeat(layout.counts)
    )
    columns["subject"] = _subjects(layout)
    lacking = any(line.missing is not NOTHING_MISSING for s in layout.sections for line in s.lines)
    if lacking or layout.size.bit_length() > 21:
        columns["missing"] = taken(lists, layout.of_lines("missing", NOTHING_MISSING))
    else:
        columns["missing"] = _empty_texts(max(layout.size.bit_length(), 12)).slice(0, layout.size)
    for name in ("actual", "required", "utilisation"):
        columns[name] = _figures(layout.of_lines(name, NO_FIGURE))
    values = {value_column(name): _values(layout, name, dtype) for name, dtype in request.values}
    return pl.DataFrame({name: columns[name] for name in CHECKS} | values)


def _subjects(layout: _Layout) -> pl.Series:
    labels, codes, count = [texts([VESSEL])], list[Any](), 1
    for section in layout.sections:
        if section.table == VESSEL:
            codes.append(0)
            continue
        ids = Ids.by_position(section.counts) if section.ids is None else section.ids
        prefix = f"{section.table}/"
        if len(ids.labels) < FEW:
            labels.append(pl.Series([prefix + label for label in ids.labels.to_list()]))
        else:
            labels.append(prefix + ids.labels)
        codes.append(np.add(ids.codes, count, dtype=np.uint32, casting="unsafe"))
        count += len(ids.labels)
    subjects = pl.concat(labels, rechunk=True)
    return taken(subjects, layout.of_rows(codes, np.uint32))


def _values(layout: _Layout, name: str, dtype: pl.DataType) -> pl.Series:
    parts = [section.values.get(name, np.nan) for section in layout.sections]
    if dtype == pl.Float64:
        return _figures(layout.of_rows(parts, np.float64) + 0.0)
    cells = layout.of_rows(parts, object).tolist()
    return pl.Series([None if cell != cell else cell for cell in cells], dtype=dtype, strict=False)


def _verdicts(vessels: pl.Series, standings: Sequence[Standing], lists: pl.Series) -> pl.DataFrame:
    def column(name: str) -> Any:
        return np.array([getattr(standing, name) for standing in standings]).T.ravel()

    vessel, rulebook = np.divmod(np.arange(len(vessels) * len(standings)), len(standings))
    rulebooks = texts([standing.rulebook for standing in standings]).cast(CHECKS["rulebook"])
    return pl.DataFrame(
        {
            "vessel": taken(vessels, vessel),
            "rulebook": taken(rulebooks, rulebook),
            "verdict": taken(_VERDICTS, column("verdicts")),
            "failed": pl.Series(column("failed").astype(np.int64)),
            "utilisation": _figures(column("utilisation")),
            "missing": taken(lists, column("missing")),
            "unchecked": taken(lists, column("unchecked")),
            "doubts": taken(lists, column("doubts")),
            "qualifications": pl.Series(column("qualifications").astype(np.int64)),
        }
    )
