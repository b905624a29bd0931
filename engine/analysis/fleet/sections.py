"""One rulebook's results on a block of vessels, as arrays: a section for each table."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...basics.verdicts import VERDICTS
from ...basics.vocabulary import VESSEL
from ...compiler.compiled import Rulebook
from ...evaluation import facts, margins
from ...evaluation.columns import marks as m
from ...evaluation.columns.checks import NO_CASE, Outcome, decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame
from ...evaluation.tally import FAIL, INCOMPLETE, NOT_APPLICABLE, OUT_OF_SCOPE, PASS, Codes
from ...inputs.dataset import Dataset, Indices
from ...inputs.fleet.series import Ids
from ...rulebook.model import Check
from ...rulebook.nodes import VESSEL_LEVEL
from .work import MISSING_SEPARATOR, Request

NO_FIGURE = np.float64(np.nan)
NOTHING_MISSING = np.uint32(0)


class Labels:
    """The texts that a block's results give by their codes."""

    def __init__(self) -> None:
        self.kinds: list[
            tuple[str, str, str, str, str]
        ] = []  # rulebook, check, unit, clause, verdict
        self.lists = {"": 0}

    def first_kind(self, rulebook: str, check: str, cases: Iterable[tuple[str, str]]) -> np.uint32:
        """Add a kind for each case and each verdict, in that order."""
        first = len(self.kinds)
        self.kinds += [(rulebook, check, *case, str(v)) for case in cases for v in VERDICTS]
        return np.uint32(first)

    def list_code(self, names: Iterable[str]) -> int:
        return self.lists.setdefault(MISSING_SEPARATOR.join(names), len(self.lists))


class Line(NamedTuple):
    """One check on each row of a section. Any part may be one scalar for all."""

    kind: Any
    missing: Any = NOTHING_MISSING
    actual: Any = NO_FIGURE
    required: Any = NO_FIGURE
    utilisation: Any = NO_FIGURE


class Section(NamedTuple):
    table: str
    vessel: Indices
    counts: Indices  # of rows, for each vessel
    ids: Ids | None
    lines: list[Line]
    values: Mapping[str, Any]  # figures with NaN for none, or objects with None


class Standing(NamedTuple):
    """How each vessel stands against one rulebook."""

    rulebook: str
    verdicts: Codes
    failed: Any
    utilisation: Any
    missing: Any


def _by_vessel(reduction: np.ufunc, rows: Any, counts: Indices, otherwise: Any) -> Any:
    found, filled = np.full(len(counts), otherwise), counts > 0
    if filled.any():
        found[filled] = reduction.reduceat(rows, (np.cumsum(counts) - counts)[filled])
    return found


def unjudged(doubts: Mapping[int, str], labels: Labels) -> tuple[list[Section], Standing]:
    """Return the results of vessels whose rulebooks are not known."""
    size = len(doubts)
    missing = np.array([labels.list_code([lack]) for lack in doubts.values()], np.uint32)
    line = Line(labels.first_kind("", "", [("", "")]) + INCOMPLETE, missing)
    section = Section(VESSEL, np.arange(size), np.ones(size, np.intp), None, [line], {})
    blank = np.full(size, NO_FIGURE)
    return [section], Standing(
        "", np.full(size, INCOMPLETE), np.zeros(size, np.intp), blank, missing
    )


class Judge:
    def __init__(
        self,
        book: Rulebook,
        dataset: Dataset,
        doubts: Mapping[int, str],
        request: Request,
        labels: Labels,
    ) -> None:
        self.model, self.dataset, self.request, self.labels = book.model, dataset, request, labels
        detail = m.Detail.TRAIL if request.min_grade else m.Detail.CAUSES
        self.frame = Frame.of(book, dataset, detail)
        self.palette = self.frame.block.palette
        size = dataset.vessel_count
        self.doubts = None  # for each vessel, the code of what it lacks to be judged at all
        if doubts:
            self.doubts = np.zeros(size, np.uint32)
            self.doubts[list(doubts)] = [labels.list_code([lack]) for lack in doubts.values()]
        self.tallies: Counter[tuple[str, str, str]] = Counter()
        self.worst = np.full(size, NOT_APPLICABLE)
        self.row_counts = np.zeros(size, np.intp)
        self.failed = np.zeros(size, np.intp)
        self.utilisation = np.full(size, NO_FIGURE)
        self.lacks: m.Marks = None

    def judge(self) -> tuple[list[Section], Standing]:
        model, decision = self.model, decide(self.frame, self.request.min_grade)
        paired = list(zip(model.checks, decision.outcomes, strict=True))
        sections = [
            section
            for table in model.tables()
            if (section := self._section(table, [p for p in paired if p[0].table == table]))
        ]
        verdicts, covered = decision.verdicts, decision.verdicts != OUT_OF_SCOPE
        lacks = m.join(
            self.lacks, m.only(m.join(decision.scope.marks, self._empty_tables()), covered)
        )
        missing = self._missing(lacks, np.ones(len(verdicts), np.bool_))
        if self.doubts is not None:
            verdicts = np.where(self.doubts, INCOMPLETE, verdicts)
            missing = np.where(self.doubts, self.doubts, missing)
        missing = np.broadcast_to(missing, len(verdicts))
        # A vessel never vanishes, and its rows never look better than its verdict.
        unshown = (self.row_counts == 0) | ((verdicts < PASS) & (self.worst >= PASS))
        if len(vessel := np.flatnonzero(unshown)):
            line = Line(
                self.labels.first_kind(model.id, "", [("", "")]) + verdicts[vessel], missing[vessel]
            )
            values = {name: cells[vessel] for name, cells in self._values(VESSEL).items()}
            sections.insert(
                0, Section(VESSEL, vessel, unshown.astype(np.intp), None, [line], values)
            )
        self.frame.release()
        return sections, Standing(model.id, verdicts, self.failed, self.utilisation, missing)

    def _counts(self, table: str) -> Indices:
        vessel = self.dataset.table(table).vessel
        return np.diff(np.searchsorted(vessel, np.arange(self.dataset.vessel_count + 1)))

    def _empty_tables(self) -> m.Marks:
        marks = None
        for table in {*self.model.requires_rows, *(check.table for check in self.model.checks)}:
            empty = self._counts(table) == 0
            needed = empty if table in self.model.requires_rows else empty & (self.row_counts == 0)
            marks = m.join(marks, m.only(self.palette.mark(0, facts.lacks(table)), needed))
        return marks

    def _missing(self, marks: m.Marks, rows: Any) -> Any:
        """Return the code of the inputs that some rows lack."""
        if marks is None or not rows.any():
            return NOTHING_MISSING
        chosen = np.flatnonzero(rows)
        sets, which = self.palette.decode(self.palette.causes(m.take(marks, chosen)), len(chosen))
        lists = [self.labels.list_code(facts.texts_of(each, facts.LACKS)) for each in sets]
        codes = np.zeros(len(rows), np.uint32)
        codes[chosen] = np.array(lists, np.uint32).take(which)
        return codes

    def _section(self, table: str, paired: list[tuple[Check, Outcome]]) -> Section | None:
        rows, names = self.dataset.table(table), self.model.names
        has_values = table != VESSEL and any((table, n) in names for n, _ in self.request.values)
        if not len(rows) or not (paired or has_values):
            return None
        counts = self._counts(table)
        doubts = None if self.doubts is None else self.doubts.take(rows.vessel)
        lines = []
        worst, utilisation, lacks = np.full(len(rows), NOT_APPLICABLE), NO_FIGURE, None
        for check, outcome in paired:
            if doubts is not None:
                outcome = _withheld(outcome, doubts != 0)
            verdicts, untold = outcome.verdicts, outcome.verdicts == INCOMPLETE
            line = self._line(check, outcome, self._missing(outcome.marks, untold))
            lines.append(
                line
                if doubts is None
                else line._replace(missing=np.where(doubts, doubts, line.missing))
            )
            worst, lacks = np.minimum(worst, verdicts), m.join(lacks, m.only(outcome.marks, untold))
            if line.utilisation.ndim:
                utilisation = (
                    np.fmax(utilisation, line.utilisation) if utilisation.ndim else line.utilisation
                )
            for verdict in VERDICTS:
                if count := np.count_nonzero(found := verdicts == verdict.code):
                    self.tallies[self.model.id, check.name, str(verdict)] = int(count)
                    if verdict.code == FAIL:
                        self.failed += _by_vessel(np.add, found, counts, 0)
        if utilisation.ndim:
            self.utilisation = np.fmax(
                self.utilisation, _by_vessel(np.fmax, utilisation, counts, NO_FIGURE)
            )
        self.worst = np.minimum(self.worst, _by_vessel(np.minimum, worst, counts, NOT_APPLICABLE))
        self.lacks = m.join(self.lacks, m.gathered(lacks, rows.vessel, len(counts)))
        self.row_counts += counts * len(lines)
        # Rows that no check reads are listed only to carry their values.
        lines = lines or [
            Line(self.labels.first_kind(self.model.id, "", [("", "")]) + NOT_APPLICABLE)
        ]
        ids = rows.ids if isinstance(rows.ids, Ids) else None
        return Section(table, rows.vessel, counts, ids, lines, self._values(table))

    def _line(self, check: Check, outcome: Outcome, missing: Any) -> Line:
        verdicts, case, actual, required = (
            outcome.verdicts,
            outcome.case,
            outcome.actual.data,
            outcome.required.data,
        )
        clauses = [arm.citation.clause for arm in check.body.arms]
        units = [figures.unit if figures else "" for figures in check.figures]
        any_unit = next((figures.unit for figures in check.figures if figures), "")
        untaken = any_unit, check.citation.clause or ", ".join(dict.fromkeys(clauses))
        first = self.labels.first_kind(
            self.model.id, check.name, [untaken, *zip(units, clauses, strict=True)]
        )
        kind = verdicts + (first + (case - NO_CASE).astype(np.uint32) * np.uint32(len(VERDICTS)))
        utilisation: Any = NO_FIGURE
        decided = (verdicts == PASS) | (verdicts == FAIL)
        for operator in {figures.operator for figures in check.figures if figures}:
            rows = decided
            for number, figures in enumerate(check.figures):
                if not figures or figures.operator != operator:
                    rows = rows & (case != number)
            if rows.any():
                ratio = margins.utilisation(operator, actual, required)
                utilisation = (
                    np.broadcast_to(ratio, len(rows))
                    if rows.all()
                    else np.where(rows, ratio, utilisation)
                )
        return Line(kind, missing, actual, required, utilisation)

    def _values(self, table: str) -> dict[str, Any]:
        """Return the values that are asked for: the table's own, else the vessel's."""
        rows, found = self.frame.rows(table), {}
        for name, _ in self.request.values:
            index = self.model.names.get((table, name), self.model.names.get((VESSEL, name)))
            if index is None or (quantity := self.model.quantities[index]).kind not in (
                "number",
                "flag",
                "text",
            ):
                continue
            column = rows.get(index, VESSEL_LEVEL if quantity.table == VESSEL else 0)
            cells, gaps = column.spread(rows.size), m.has(column.marks)
            if self.doubts is not None:
                gaps = gaps | (self.doubts.take(self.dataset.table(table).vessel) != 0)
            if quantity.kind == "text":
                cells = np.array([*self.frame.block.texts, None], object).take(cells)
            found[name] = np.where(gaps, NO_FIGURE if quantity.kind == "number" else None, cells)
        return found


def _withheld(outcome: Outcome, rows: Any) -> Outcome:
    """Return an outcome that is incomplete on some rows, and has no figures there."""
    actual, required = (
        Column(np.where(rows, np.nan, side.data)) for side in (outcome.actual, outcome.required)
    )
    verdicts, case = (
        np.where(rows, INCOMPLETE, outcome.verdicts),
        np.where(rows, NO_CASE, outcome.case),
    )
    return Outcome(verdicts, case, actual, required, outcome.marks)
