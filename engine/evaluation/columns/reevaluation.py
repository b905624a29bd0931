"""Evaluating part of a rulebook again: roots, what-ifs, and the verdict that they may ask for."""

from collections.abc import Sequence

import numpy as np

from ...basics.verdicts import VERDICTS
from ...language.roots import Floats, true_roots
from ...language.states import MISSING
from ...rulebook.citations import Citation
from ...rulebook.nodes import VESSEL_LEVEL
from .. import facts
from ..tally import INCOMPLETE
from . import provenance as prov
from .checks import decide, relied_on
from .column import Column, blank_gaps
from .frame import Routine, Rows
from .logic import widen_bounds


def root(
    rows: Rows, unknown: int, equation: Routine, low: Column, high: Column, entry: Citation
) -> Column:
    registry = rows.registry
    ends = prov.join(low.provenance, high.provenance)
    # Without its limits there is no trial, but the equation can still name what it lacks.
    lacking = prov.only(registry.mark(MISSING), prov.has(ends))
    met = [ends]

    def trial(x: Floats) -> Floats:
        fork = rows.frame.fork({unknown: blank_gaps(x, lacking)}, entry)
        result = equation(fork.rows(rows.table))
        fork.release()
        met[0] = prov.join(met[0], result.provenance)
        return np.array(result.spread(rows.size))

    data = true_roots(trial, low.spread(rows.size), high.spread(rows.size))
    none = prov.only(
        registry.mark(MISSING, facts.no_root(entry)), np.isnan(data) & ~prov.has(met[0])
    )
    return blank_gaps(data, prov.join(widen_bounds(rows, met[0]), none))


def what_if(
    rows: Rows, body: Routine, changes: Sequence[tuple[int, Routine]], entry: Citation
) -> Column:
    frame, quantities = rows.frame, rows.block.model.quantities
    replaced = {index: new(frame.rows(quantities[index].table)) for index, new in changes}
    fork = frame.fork(replaced, entry)
    result = body(fork.rows(rows.table))
    fork.release()
    return result


def verdict(rows: Rows, entry: Citation) -> Column:
    block, registry = rows.block, rows.registry
    decision = decide(rows.frame)
    provenance = relied_on(block, decision)
    undecided = decision.verdicts == INCOMPLETE
    causes = prov.join(registry.causes(provenance), registry.mark(MISSING, facts.no_verdict(entry)))
    provenance = prov.join(
        registry.without_causes(provenance, np.True_), prov.only(causes, undecided)
    )
    codes = np.array([block.code(str(each)) for each in VERDICTS], np.int32)
    whole = blank_gaps(codes[decision.verdicts], provenance)
    return whole.take(rows.index(VESSEL_LEVEL))
