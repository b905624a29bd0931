"""Whether a check reads the varied figure on this vessel, and which bypasses it reads instead.

A verdict that never changes does not show this, since the check may only have a large margin. So we
run one more trial, in which the varied figure and each bypass carry a tag in their provenance.
A check then has the tags of the inputs that it read on the branches that it took.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...evaluation.columns import provenance as prov
from ...evaluation.columns import runtime
from ...evaluation.columns.checks import decide
from ...evaluation.columns.column import Column
from ...evaluation.columns.frame import Frame, Routine, Rows
from ...evaluation.columns.linking import link, new_frame
from ...evaluation.facts import Fact, texts_of
from ...inputs.dataset import ABSENT
from ...language.roots import Floats
from ...language.states import FAULT
from ...rulebook.model import Input
from .bypasses import Bypass, BypassFinder
from .slices import SliceCopier
from .targets import shifted
from .trials import Context, Probe, batches, with_figures

_VARIED = Fact("varied")  # the varied figure was read
_READ = "read"  # the kind of fact for a bypass that was read
_INSTEAD = "instead"  # and for one that was read in place of the varied figure


class Usage(NamedTuple):
    """How one check on one subject uses the varied figure."""

    reads: bool = False
    given_instead: tuple[str, ...] = ()


class UsageTracker:
    """A rulebook's routines, wrapped so that they add the tags."""

    def __init__(self, context: Context, finder: BypassFinder) -> None:
        model = context.rulebook.model
        self._context = context
        unmoved = finder.unmoved_inputs()
        self._in_check = [finder.in_formulas(check.formulas()) | unmoved for check in model.checks]
        in_quantity = [finder.in_quantity(index) for index in range(len(model.quantities))]
        names: dict[int, set[str]] = defaultdict(set)  # of the bypasses that each input is part of
        for bypass in set[Bypass]().union(*in_quantity, *self._in_check):
            for index in bypass.inputs:
                names[index].add(bypass.name)

        operations = {name: getattr(runtime, name) for name in runtime.__all__} | {"known": _known}
        self._routines = link(context.rulebook, SimpleNamespace(**operations))
        self._quantities = routines = list(self._routines["QUANTITIES"])
        for index, entry in enumerate(model.quantities):
            if isinstance(entry, Input) and names[index]:
                routines[index] = _tagged(routines[index], partial(_read_tags, entry, names[index]))
            elif bypasses := in_quantity[index]:
                routines[index] = _tagged(routines[index], partial(_instead_tags, bypasses))

    def usages(
        self, checks: Sequence[int], probes: Sequence[Probe], figures: Floats
    ) -> list[dict[int, Usage]]:
        """Return, for each probe at its figure, how each of these checks uses that figure."""
        rulebook, target = self._context.rulebook, self._context.target
        model = rulebook.model
        table = model.checks[checks[0]].table
        copier = SliceCopier(model, self._context.dataset, [probe.rows for probe in probes])
        subjects = np.array([probe.subject for probe in probes], np.intp)
        varied = np.array([probe.varied for probe in probes], np.intp)
        found: list[dict[int, Usage]] = [{} for _ in probes]
        for batch in batches(copier.sizes, overlap=0):
            copies = copier.copy(np.arange(len(probes))[batch])
            is_varied = copies.rows_copied_from(target.table, varied[batch])
            vessels = copies.dataset.tables[target.table].vessel
            dataset = with_figures(target, copies.dataset, is_varied, figures[batch][vessels])
            base = new_frame(rulebook, dataset, prov.Detail.TRAIL)
            base.block.model = replace(model, checks=tuple(model.checks[i] for i in checks))
            frame = self._tag_varied(base, checks, is_varied)
            checked = copies.rows_copied_from(table, subjects[batch])
            rows = frame.rows(table)
            for check, outcome in zip(checks, decide(frame).outcomes, strict=True):
                tags = _instead_tags(self._in_check[check], rows, outcome.provenance)
                provenance = prov.join(outcome.provenance, tags)
                distinct, which = rows.registry.decode(provenance, rows.size)
                usages = [Usage(_VARIED in facts, texts_of(facts, _INSTEAD)) for facts in distinct]
                for of_probe, number in zip(found[batch], which[checked].tolist(), strict=True):
                    of_probe[check] = usages[number]
            frame.release()
            base.release()
        return found

    def _tag_varied(
        self, frame: Frame, checks: Sequence[int], is_varied: NDArray[np.bool_]
    ) -> Frame:
        """Return the frame in which the figure of the varied rows carries its tag."""
        block, target = frame.block, self._context.target
        tag = prov.only(block.registry.mark(0, _VARIED), is_varied)
        quantities = list(self._quantities)
        block.routines = self._routines | {
            "QUANTITIES": quantities,
            "CHECKS": [self._routines["CHECKS"][index] for index in checks],
        }
        if target.limit:
            return shifted(frame, target.limit, Column(np.zeros(len(is_varied)), tag))
        for index in target.changed:
            quantities[index] = _tagged(quantities[index], lambda rows, provenance: tag)
        return frame


def _tagged(routine: Routine, tags: Callable[[Rows, prov.Provenance], prov.Provenance]) -> Routine:
    def with_tags(rows: Rows) -> Column:
        column = routine(rows)
        added = tags(rows, column.provenance)
        return column._replace(provenance=prov.join(column.provenance, added))

    return with_tags


def _read_tags(
    entry: Input, names: Iterable[str], rows: Rows, provenance: prov.Provenance
) -> prov.Provenance:
    """Return the tags of the rows that give an input. A default is no bypass."""
    column = rows.block.dataset.table(entry.table).columns.get(entry.field.name)
    if column is None:
        return None
    given = ~np.isnan(column.values) if entry.kind == "number" else column.values != ABSENT
    tags = prov.join(*(rows.registry.mark(0, Fact(_READ, name)) for name in names))
    return prov.only(tags, given)


def _instead_tags(
    bypasses: Iterable[Bypass], rows: Rows, provenance: prov.Provenance
) -> prov.Provenance:
    """Return the tags of the rows in which a formula took one of its bypasses."""
    registry, tags = rows.registry, []
    reads_varied = registry.holds_any(provenance, _VARIED.__eq__)
    for bypass in bypasses:
        was_read = registry.holds_any(provenance, Fact(_READ, bypass.name).__eq__)
        taken = was_read if bypass.always else was_read & ~reads_varied
        tags.append(prov.only(registry.mark(0, Fact(_INSTEAD, bypass.name)), taken))
    return prov.join(*tags)


def _known(rows: Rows, column: Column) -> Column:
    """`known(x)` without the tags of `x`: to ask whether a figure is given is not to read it."""
    answer = runtime.known(rows, column)
    faulty = prov.has(answer.provenance, FAULT)
    return answer._replace(provenance=prov.only(answer.provenance, faulty))
