"""Checks one block of vessels against all of its rulebooks."""

from collections import Counter

import polars as pl

from ...inputs.fleet.series import texts
from ...results.doubts import CellWarning, cell_warnings
from ...results.model import RulebookDoubts
from .block_run import BlockRun, Section, VesselSummary, results_without_rulebook
from .check_results import Labels
from .result_tables import checks_table, verdicts_table
from .work import BlockInput, PartialResult, Request


def check_block(work: BlockInput, request: Request) -> PartialResult:
    labels, sections, summaries = Labels(), list[Section](), list[VesselSummary]()
    tallies: Counter[tuple[str, str, str]] = Counter()
    tables_read = {table for rulebook, _ in work.readings for table in rulebook.model.tables_read}
    doubts, warnings = list[RulebookDoubts](), list[CellWarning]()
    for rulebook, dataset in work.readings:
        run = BlockRun(rulebook, dataset, work.unread, request, labels, tables_read)
        doubts.append(run.doubts)
        own, summary = run.results()
        sections += own
        summaries.append(summary)
        tallies += run.tallies
    if summaries:
        warnings = cell_warnings(doubts)
        for each in doubts:
            each.frame.release()
    else:
        sections, *summaries = results_without_rulebook(work.unread, labels)
    vessels, lists = work.vessels, texts(list(labels.lists))
    checks = checks_table(vessels, sections, labels.cases, lists, request)
    if request.only:
        checks = checks.filter(pl.col("verdict").is_in([str(each) for each in request.only]))
    return PartialResult(
        checks, verdicts_table(vessels, summaries, lists), tallies, cell_warnings=warnings
    )
