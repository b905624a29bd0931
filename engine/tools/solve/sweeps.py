"""Searching one rulebook: which rows bear on which checks, and the stretches of each."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...basics.verdicts import VERDICTS, Verdict
from ...basics.vocabulary import VESSEL
from ...evaluation.columns.checks import decide
from ...evaluation.columns.frame import Frame
from ...evaluation.tally import Codes
from ...rulebook.dependencies import formulas_of
from . import search_ranges as spans
from .branch_detection import Watcher
from .bypasses import StandIns
from .model import Stretch
from .refining import find_stretches
from .search_ranges import Asked, Search
from .slices import Slicer, formulas_deciding, quantities_behind
from .targets import exact_figures
from .trials import Probe, Prober, Setting
from .usage import Provenance, Use

_WIDER = 1000
_UNDECIDED = (Verdict.INCOMPLETE, Verdict.OUT_OF_SCOPE)


class Finding(NamedTuple):
    check: int
    subject: int
    verdict: Verdict  # today
    stretches: tuple[Stretch, ...]
    depends: bool  # on some vessel
    reads: bool  # on this one
    given_instead: tuple[str, ...]


class Varied(NamedTuple):
    """All that was found by varying one row. Without a `search`, the row could not be varied."""

    search: Search | None
    findings: list[Finding]


class _Group(NamedTuple):
    """The checks of one table, and its subjects with each row that may bear on them."""

    checks: list[int]
    dependent: list[int]
    probes: list[Probe]


def search_rulebook(
    setting: Setting,
    stand_ins: StandIns,
    frame: Frame,
    asked: Asked,
    subject: tuple[str, int] | None,
) -> dict[int, Varied]:
    """Return the findings for each row that bears on some check."""
    groups = list(_groups(setting, stand_ins, subject))
    verdicts = [outcome.verdicts for outcome in decide(frame).outcomes]
    rows = sorted({probe.varied for group in groups for probe in group.probes})
    run = partial(
        _run, setting, Watcher(setting.book), Provenance(setting, stand_ins), groups, verdicts
    )
    if setting.target.limit:
        return run(_declared(setting, frame, asked, rows))
    found = run(_inputs(setting, asked, rows, 1))
    lacking = [row for row in rows if _may_lie_further(found[row].findings)]
    wider = {
        row: search
        for row, search in _inputs(setting, asked, lacking, _WIDER).items()
        if (first := found[row].search) and search[:2] != first[:2]
    }
    for row, again in run(wider).items():
        if _unmoved(again.findings) < _unmoved(found[row].findings):
            found[row] = again
    return found


def _may_lie_further(findings: Sequence[Finding]) -> bool:
    """Tell whether nothing has a limit yet, or some check has yet to pass."""
    dependent = [each.stretches for each in findings if each.depends]
    steady = [stretches[0].verdict for stretches in dependent if len(stretches) == 1]
    return Verdict.FAIL in steady or (Verdict.PASS in steady and len(steady) == len(dependent))


def _unmoved(findings: Sequence[Finding]) -> int:
    both = {Verdict.PASS, Verdict.FAIL}
    return sum(not both <= {stretch.verdict for stretch in each.stretches} for each in findings)


def _inputs(setting: Setting, asked: Asked, rows: list[int], wider: float) -> dict[int, Search]:
    searches = {}
    for row in rows:
        today = float(setting.today[row])
        scale = spans.scale_of(today, setting.today)
        searches[row] = spans.for_input(setting.target.word, today, scale, asked, wider)
    return searches


def _declared(
    setting: Setting, frame: Frame, asked: Asked, rows: list[int]
) -> dict[int, Search | None]:
    limit = setting.target.limit
    assert limit
    lowest, highest = exact_figures(frame, limit.lowest), exact_figures(frame, limit.highest)
    searches: dict[int, Search | None] = {}
    for row in rows:
        today = float(setting.today[row])
        low = float(lowest[row]) if asked.low is None else asked.low
        high = float(f"{highest[row]:.12g}") if asked.high is None else asked.high
        possible = low <= high and math.isfinite(today + lowest[row] + highest[row])
        searches[row] = spans.for_declared(today, low, high, limit.step) if possible else None
    return searches


def _groups(
    setting: Setting, stand_ins: StandIns, subject: tuple[str, int] | None
) -> Iterable[_Group]:
    model, dataset, target = setting.book.model, setting.dataset, setting.target
    own = target.word.table
    changes = [model.quantities[new] for _, new in target.limit.changes] if target.limit else []
    moved = target.changed.union(*(each.inputs for each in stand_ins.left_behind()))
    # A row of the varied table picks what is varied; any other subject picks what is checked.
    picks_varied = subject is not None and subject[0] == own != VESSEL
    for table in dict.fromkeys(check.table for check in model.checks):
        formulas = {
            index: formulas_deciding(model, check)
            for index, check in enumerate(model.checks)
            if check.table == table
        }
        dependent = [i for i in formulas if moved & quantities_behind(model, formulas[i])]
        read = [formula for index in dependent for formula in formulas[index]]
        read += [formula for change in changes for formula in formulas_of(change)]
        slicer, probes = Slicer(model, dataset, read), []
        for row in range(len(dataset.table(table))):
            if picks_varied or subject in (None, (table, row)):
                rows = slicer.around(table, row)
                probes += [
                    Probe(row, varied, rows)
                    for varied in map(int, rows.get(own, ()))
                    if (dependent or own == VESSEL or (own, varied) == (table, row))
                    and (not picks_varied or subject == (own, varied))
                ]
        yield _Group(list(formulas), dependent, probes)


def _typical(of_checks: Sequence[Sequence[Stretch]]) -> float:
    """Return a figure to stand for one that is not given: one that decides a check, if any does."""
    stretches = [stretch for each in of_checks for stretch in each]
    first = min(stretches, key=lambda s: (s.verdict is not Verdict.PASS, s.verdict.code))
    return first.high


def _run(
    setting: Setting,
    watcher: Watcher,
    provenance: Provenance,
    groups: Sequence[_Group],
    today: Sequence[Codes],
    searches: Mapping[int, Search | None],
) -> dict[int, Varied]:
    own, model = setting.target.word.table, setting.book.model
    findings = defaultdict(list)
    for checks, dependent, all_probes in groups:
        probes = [probe for probe in all_probes if probe.varied in searches]
        live = [(probe, search) for probe in probes if (search := searches[probe.varied])]
        found: dict[tuple[int, int], dict[int, tuple[Stretch, ...]]] = {}
        uses: dict[tuple[int, int], dict[int, Use]] = {}
        if dependent and live:
            tried = [probe for probe, _ in live]
            prober = Prober(setting, watcher, dependent, tried)
            figures = setting.today[np.array([probe.varied for probe in tried])]
            each = find_stretches(prober, [search for _, search in live], figures)
            figures = np.where(np.isnan(figures), [_typical(one) for one in each], figures)
            made = provenance.uses(dependent, tried, figures)
            for probe, stretches, use in zip(tried, each, made, strict=True):
                found[probe[:2]] = dict(zip(dependent, stretches, strict=True))
                uses[probe[:2]] = use
        for subject, varied, _ in probes:
            search = searches[varied]
            is_own = own == VESSEL or (model.checks[checks[0]].table, subject) == (own, varied)
            for check in checks if is_own else dependent:
                verdict = VERDICTS[today[check][subject]]
                steady = (Stretch(search.low, search.high, verdict),) if search else ()
                own_stretches = found.get((subject, varied), {}).get(check, steady)
                depends = check in dependent
                reads, instead = uses.get((subject, varied), {}).get(check, Use())
                # A check that stops for lack of an input may read the figure once that is given.
                stopped = all(stretch.verdict in _UNDECIDED for stretch in own_stretches)
                reads = reads or len(own_stretches) > 1 or (depends and stopped and not instead)
                findings[varied].append(
                    Finding(check, subject, verdict, own_stretches, depends, reads, instead)
                )
    return {row: Varied(search, findings[row]) for row, search in searches.items()}
