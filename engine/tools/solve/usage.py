"""Whether a check reads the varied figure on this vessel, and what it reads in its place.

A verdict that never changes does not tell, since a check may have room to spare. So one trial is
run in which inputs carry marks, and each check shows those that it met on the path that it took.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np

from ...evaluation.columns import provenance as prov
from ...evaluation.columns import runtime
from ...evaluation.columns.checks import decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame, Routine, Rows, link
from ...evaluation.facts import Fact, texts_of
from ...inputs.dataset import ABSENT
from ...language.roots import Floats
from ...language.states import FAULT
from ...rulebook.model import Input
from .bypasses import StandIn, StandIns
from .slices import Copier
from .targets import shifted
from .trials import Probe, Setting, batches, with_figures

_VARIED = Fact("varied")
_MET, _INSTEAD = "met", "instead"  # a stand-in was read; it was read in place of the varied figure


class Use(NamedTuple):
    """What one check on one subject makes of the varied figure."""

    reads: bool = False
    given_instead: tuple[str, ...] = ()


class Provenance:
    def __init__(self, setting: Setting, stand_ins: StandIns) -> None:
        model = setting.book.model
        self._setting = setting
        left_behind = stand_ins.left_behind()
        self._of_checks = [stand_ins.within(c.formulas()) | left_behind for c in model.checks]
        own = {name: getattr(runtime, name) for name in runtime.__all__} | {"known": _known}
        self._routines = link(setting.book, SimpleNamespace(**own))
        quantities = list(self._routines["QUANTITIES"])
        names: dict[int, set[str]] = defaultdict(set)
        owners = [stand_ins.of_quantity(index) for index in range(len(quantities))]
        for each in set[StandIn]().union(*owners, *self._of_checks):
            for index in each.inputs:
                names[index].add(each.name)
        for index, entry in enumerate(model.quantities):
            if isinstance(entry, Input) and names[index]:
                quantities[index] = _marked(quantities[index], partial(_met, entry, names[index]))
            elif owners[index]:
                quantities[index] = _marked(quantities[index], partial(_instead, owners[index]))
        self._quantities = quantities

    def uses(
        self, checks: Sequence[int], probes: Sequence[Probe], figures: Floats
    ) -> list[dict[int, Use]]:
        """Return, for each probe at its figure, the use that each of these checks makes of it."""
        setting = self._setting
        model, own = setting.book.model, setting.target.word.table
        table = model.checks[checks[0]].table
        copier = Copier(model, setting.dataset, [probe.rows for probe in probes])
        subjects, varied = np.array([probe[:2] for probe in probes], np.intp).T
        found: list[dict[int, Use]] = [{} for _ in probes]
        for batch in batches(copier.sizes, overlap=0):
            fleet, originals = copier.fleet(np.arange(len(probes))[batch])
            vessels = fleet.tables[own].vessel
            chosen = originals[own] == varied[batch][vessels]
            fleet = with_figures(setting, fleet, chosen, figures[batch][vessels])
            base = Frame.of(setting.book, fleet, prov.Detail.TRAIL)
            base.block.model = replace(model, checks=tuple(model.checks[i] for i in checks))
            frame = self._marking(base, checks, chosen)
            wanted = originals[table] == subjects[batch][fleet.tables[table].vessel]
            rows = frame.rows(table)
            for check, outcome in zip(checks, decide(frame).outcomes, strict=True):
                provenance = prov.join(
                    outcome.provenance, _instead(self._of_checks[check], rows, outcome.provenance)
                )
                distinct, which = rows.registry.decode(provenance, rows.size)
                uses = [Use(_VARIED in met, texts_of(met, _INSTEAD)) for met in distinct]
                for of_probe, number in zip(found[batch], which[wanted].tolist(), strict=True):
                    of_probe[check] = uses[number]
            frame.release()
            base.release()
        return found

    def _marking(self, frame: Frame, checks: Sequence[int], chosen: Any) -> Frame:
        """Return the frame in which the chosen rows' figure carries its mark."""
        block, target = frame.block, self._setting.target
        mark = prov.only(block.registry.mark(0, _VARIED), chosen)
        quantities = list(self._quantities)
        block.routines = self._routines | {
            "QUANTITIES": quantities,
            "CHECKS": [self._routines["CHECKS"][index] for index in checks],
        }
        if target.limit:
            return shifted(frame, target.limit, Column(np.zeros(len(chosen)), mark))
        for index in target.changed:
            quantities[index] = _marked(quantities[index], lambda rows, provenance: mark)
        return frame


def _marked(routine: Routine, more: Callable[[Rows, prov.Provenance], prov.Provenance]) -> Routine:
    def marking(rows: Rows) -> Column:
        column = routine(rows)
        return column._replace(
            provenance=prov.join(column.provenance, more(rows, column.provenance))
        )

    return marking


def _met(
    entry: Input, names: Iterable[str], rows: Rows, provenance: prov.Provenance
) -> prov.Provenance:
    """Return the marks of the rows that give an input. A default stands in for nothing."""
    column = rows.block.dataset.table(entry.table).columns.get(entry.field.name)
    if column is None:
        return None
    given = ~np.isnan(column.values) if entry.kind == "number" else column.values != ABSENT
    return prov.only(prov.join(*(rows.registry.mark(0, Fact(_MET, name)) for name in names)), given)


def _instead(
    stand_ins: Iterable[StandIn], rows: Rows, provenance: prov.Provenance
) -> prov.Provenance:
    """Return the marks of the rows in which a formula took one of its stand-ins."""
    registry, found = rows.registry, []
    follows = registry.holds_any(provenance, _VARIED.__eq__)
    for each in stand_ins:
        met = registry.holds_any(provenance, Fact(_MET, each.name).__eq__)
        taken = met if each.always else met & ~follows
        found.append(prov.only(registry.mark(0, Fact(_INSTEAD, each.name)), taken))
    return prov.join(*found)


def _known(rows: Rows, column: Column) -> Column:
    """To ask whether a figure is given is not to read it."""
    answer = runtime.known(rows, column)
    return answer._replace(
        provenance=prov.only(answer.provenance, prov.has(answer.provenance, FAULT))
    )
