"""One rulebook's results on a block of vessels: a section for each table, and each vessel's verdict."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np

from ...basics.verdicts import VERDICTS, Grade
from ...basics.vocabulary import VESSEL
from ...compiler.compiled import Rulebook
from ...evaluation import facts
from ...evaluation.columns import provenance as prov
from ...evaluation.columns.checks import NO_CASE, Decision, Outcome, decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.doubts import assess_doubts
from ...evaluation.columns.frame import Block, Frame
from ...evaluation.columns.masks import MANY, some
from ...evaluation.columns.streaming_frame import StreamingFrame
from ...evaluation.tally import FAIL, INCOMPLETE, NOT_APPLICABLE, OUT_OF_SCOPE, PASS, Codes
from ...inputs.dataset import Dataset, Indices
from ...inputs.fleet.series import Ids
from ...results.model import RulebookDoubts
from ...results.qualifications import count_qualifications
from ...rulebook.model import Check
from ...rulebook.nodes import VESSEL_LEVEL
from .check_results import NO_FIGURE, NOTHING_MISSING, Case, Labels, Line, line_of
from .work import TYPE_OF_KIND, Request


class Section(NamedTuple):
    table: str
    counts: Indices  # of rows, for each vessel
    lines: list[Line]
    values: Mapping[str, Any]  # figures with NaN for none, or objects with None
    ids: Ids | None = None


class Standing(NamedTuple):
    """How each vessel stands against one rulebook."""

    rulebook: str
    verdicts: Codes
    failed: Any
    utilisation: Any
    missing: Any
    unchecked: Any  # the tables that have checks but no rows
    doubts: Any  # the figures that have open doubts
    qualifications: Any  # how many


def unjudged(unread: Mapping[int, str], labels: Labels) -> tuple[list[Section], Standing]:
    """Return the results of vessels whose rulebooks are not known."""
    missing = np.array([labels.list_code([lack]) for lack in unread.values()], np.uint32)
    line, ones = Line(labels.first_kind(Case("")) + INCOMPLETE, missing), np.ones_like(missing, int)
    none = ones * 0
    standing = Standing("", ones * INCOMPLETE, none, ones * NO_FIGURE, missing, none, none, none)
    return [Section(VESSEL, ones, [line], {})], standing


def _decided(
    rulebook: Rulebook, dataset: Dataset, min_grade: Grade | None
) -> tuple[Frame, Decision]:
    """Carrying causes costs time, so a large block does so only once it is seen to need them.

    But where most rows are not checked themselves, as with the points of curves, the causes cost
    little beside a second run.
    """
    checked = sum(len(dataset.table(table)) for table in {c.table for c in rulebook.model.checks})
    if not min_grade and checked >= max(MANY, sum(map(len, dataset.tables.values())) / 4):
        decision = decide(frame := StreamingFrame(Block(rulebook, dataset, prov.Detail.STATES)))
        untold = (some(outcome.verdicts == INCOMPLETE) for outcome in decision.outcomes)
        if not any(untold) and not prov.any_has(decision.scope.provenance):
            return frame, decision
        frame.release()
    detail = prov.Detail.TRAIL if min_grade else prov.Detail.CAUSES
    frame = StreamingFrame(Block(rulebook, dataset, detail))
    return frame, decide(frame, min_grade)


class Judge:
    def __init__(
        self,
        rulebook: Rulebook,
        dataset: Dataset,
        unread: Mapping[int, str],
        request: Request,
        labels: Labels,
        tables_read: Collection[str],
    ) -> None:
        self.model, self.dataset, self.request, self.labels = (
            rulebook.model,
            dataset,
            request,
            labels,
        )
        self.frame, self.decision = _decided(rulebook, dataset, request.min_grade)
        self.assessment = assess_doubts(self.frame, self.decision)
        self.by_rulebook = RulebookDoubts(self.frame, self.assessment.doubts)
        self.qualifications = count_qualifications(
            self.frame, self.decision, self.assessment, tables_read
        )
        registry, size = self.frame.block.registry, dataset.vessel_count
        self.registry = registry if registry.detail else prov.BitRegistry(prov.Detail.CAUSES)
        self.unread = None  # for each vessel, the code of what it lacks to be judged at all
        if unread:
            self.unread = np.zeros(size, np.uint32)
            self.unread[list(unread)] = [labels.list_code([lack]) for lack in unread.values()]
        self.tallies: Counter[tuple[str, str, str]] = Counter()
        self.worst = np.full(size, NOT_APPLICABLE)
        self.row_counts, self.failed = np.zeros(size, np.intp), np.zeros(size, np.intp)
        self.utilisation = np.full(size, NO_FIGURE)
        self.lacks: prov.Provenance = None

    def judge(self) -> tuple[list[Section], Standing]:
        paired = list(zip(self.model.checks, self.decision.outcomes, strict=True))
        sections = [
            section
            for table in self.model.tables()
            if (section := self._section(table, [p for p in paired if p[0].table == table]))
        ]
        verdicts = self.assessment.verdicts
        beside_checks = prov.join(self.decision.scope.provenance, self._empty_tables())
        lacks = prov.join(self.lacks, prov.only(beside_checks, verdicts != OUT_OF_SCOPE))
        missing = self._missing(lacks, np.ones(len(verdicts), np.bool_), self.unread)
        missing = np.broadcast_to(missing, len(verdicts))
        if self.unread is not None:
            verdicts = np.where(self.unread, INCOMPLETE, verdicts)
        # A vessel never vanishes, and its rows never look better than its verdict.
        if some(unshown := (self.row_counts == 0) | ((verdicts < PASS) & (self.worst >= PASS))):
            kind = self.labels.first_kind(Case(self.model.id)) + verdicts[unshown]
            values = {name: cells[unshown] for name, cells in self._values(VESSEL).items()}
            line = Line(kind, missing[unshown] if missing[unshown].any() else NOTHING_MISSING)
            sections.insert(0, Section(VESSEL, unshown.astype(np.intp), [line], values))
        figures = self.failed, self.utilisation
        lists = missing, self._unchecked(), self._doubted()
        return sections, Standing(self.model.id, verdicts, *figures, *lists, self.qualifications)

    def _doubted(self) -> Any:
        provenance, size = None, self.dataset.vessel_count
        for doubt in self.assessment.doubts:
            vessels = self.dataset.table(doubt.table).vessel.take(doubt.open_rows)
            named = self.registry.mark(0, facts.lacks(doubt.full_name))
            provenance = prov.join(
                provenance, prov.only(named, np.bincount(vessels, minlength=size) > 0)
            )
        return np.broadcast_to(self._missing(provenance, np.ones(size, np.bool_), None), size)

    def _unchecked(self) -> Any:
        provenance, size = None, self.dataset.vessel_count
        for table in {check.table for check in self.model.checks}:
            empty = self.frame.block.counts(table) == 0
            provenance = prov.join(
                provenance, prov.only(self.registry.mark(0, facts.lacks(table)), empty)
            )
        return np.broadcast_to(self._missing(provenance, np.ones(size, np.bool_), None), size)

    def _empty_tables(self) -> prov.Provenance:
        provenance = None
        for table in {*self.model.requires_rows, *(check.table for check in self.model.checks)}:
            empty = self.frame.block.counts(table) == 0
            needed = empty if table in self.model.requires_rows else empty & (self.row_counts == 0)
            provenance = prov.join(
                provenance, prov.only(self.registry.mark(0, facts.lacks(table)), needed)
            )
        return provenance

    def _missing(self, provenance: prov.Provenance, rows: Any, unread: Any) -> Any:
        """Return the code of the inputs that some rows lack."""
        codes: Any = NOTHING_MISSING
        if provenance is not None and len(chosen := rows.nonzero()[0]):
            causes = self.registry.causes(prov.take(provenance, chosen))
            sets, which = self.registry.decode(causes, len(chosen))
            lists = [self.labels.list_code(facts.texts_of(each, facts.LACKS)) for each in sets]
            codes = np.zeros(len(rows), np.uint32)
            codes[chosen] = np.array(lists, np.uint32).take(which)
        return codes if unread is None else np.where(unread, unread, codes)

    def _section(self, table: str, paired: list[tuple[Check, Outcome]]) -> Section | None:
        rows, names = self.dataset.table(table), self.model.names
        has_values = table != VESSEL and any((table, n) in names for n, _ in self.request.values)
        if not len(rows) or not (paired or has_values):
            return None
        counts = self.frame.block.counts(table)
        unread = None if self.unread is None else self.unread.take(rows.vessel)
        lines, failed, worst = (
            [],
            np.zeros(len(rows), np.uint16),
            np.full(len(rows), NOT_APPLICABLE),
        )
        for check, outcome in paired:
            if unread is not None:
                outcome = _withheld(outcome, unread != 0)
            untold = outcome.verdicts == INCOMPLETE
            missing = self._missing(lacks := prov.only(outcome.provenance, untold), untold, unread)
            lines.append(line := line_of(self.model.id, check, outcome, missing, self.labels))
            self.lacks = prov.join(self.lacks, prov.gathered(lacks, rows.vessel, len(counts)))
            self._note_utilisation(line, counts)
            np.minimum(worst, outcome.verdicts, out=worst)
            failed += (fails := outcome.verdicts == FAIL).view(np.uint8)
            for verdict, found in ((FAIL, fails), (PASS, outcome.verdicts == PASS)):
                key = self.model.id, check.name, str(VERDICTS[verdict])
                self.tallies[key] = int(np.count_nonzero(found))
        self.failed += _by_vessel(np.add, failed, counts, 0)
        self.worst = np.minimum(self.worst, _by_vessel(np.minimum, worst, counts, NOT_APPLICABLE))
        self.row_counts += counts * len(lines)
        if not lines:  # rows that no check reads are listed only to carry their values
            lines = [Line(self.labels.first_kind(Case(self.model.id)) + NOT_APPLICABLE)]
        ids = rows.ids if isinstance(rows.ids, Ids) else None
        return Section(table, counts, lines, self._values(table), ids)

    def _note_utilisation(self, line: Line, counts: Indices) -> None:
        if line.utilisation.ndim:
            if line.figured is not None:
                counts = np.diff(np.searchsorted(line.figured, counts.cumsum()), prepend=0)
            highest = _by_vessel(np.fmax, line.utilisation, counts, NO_FIGURE)
            self.utilisation = np.fmax(self.utilisation, highest)

    def _values(self, table: str) -> dict[str, Any]:
        """Return the values that are asked for: the table's own, else the vessel's."""
        rows, names, found = self.frame.rows(table), self.model.names, {}
        for name, _ in self.request.values:
            index = names.get((table, name), names.get((VESSEL, name)))
            if index is None or (quantity := self.model.quantities[index]).kind not in TYPE_OF_KIND:
                continue
            column = rows.get(index, VESSEL_LEVEL if quantity.table == VESSEL else 0)
            cells, gaps = column.spread(rows.size), prov.has(column.provenance)
            if self.unread is not None:
                gaps = gaps | (self.unread.take(self.dataset.table(table).vessel) != 0)
            if quantity.kind == "text":
                cells = np.array([*self.frame.block.texts, None], object).take(cells)
            blank: Any = NO_FIGURE if quantity.kind == "number" else None
            found[name] = np.where(gaps, blank, cells)
        return found


def _by_vessel(reduction: np.ufunc, rows: Any, counts: Indices, otherwise: Any) -> Any:
    found, filled = np.full(len(counts), otherwise), counts > 0
    if len(rows):
        found[filled] = reduction.reduceat(rows, (counts.cumsum() - counts)[filled])
    return found


def _withheld(outcome: Outcome, rows: Any) -> Outcome:
    """Return an outcome that is incomplete on some rows, and has no figures there."""
    return outcome._replace(
        verdicts=np.where(rows, INCOMPLETE, outcome.verdicts),
        case=np.where(rows, NO_CASE, outcome.case),
        actual=Column(np.where(rows, np.nan, outcome.actual.data)),
        required=Column(np.where(rows, np.nan, outcome.required.data)),
    )
