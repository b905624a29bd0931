"""From the verdicts of checks to the verdict of a rulebook. Both evaluators use this."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..basics.verdicts import Verdict
from ..inputs.dataset import Dataset
from ..rulebook.model import Model

Codes = NDArray[np.uint8]
FAIL, INCOMPLETE, OUT_OF_SCOPE, PASS, NOT_APPLICABLE = (np.uint8(v.code) for v in Verdict)


def tally(model: Model, dataset: Dataset, verdicts: Sequence[Codes], outside: Any) -> Codes:
    """Return each vessel's verdict, from each check's on each row and the craft `outside`."""
    size = dataset.vessel_count
    if not model.checks:
        return np.where(outside, OUT_OF_SCOPE, np.full(size, NOT_APPLICABLE))
    by_table: dict[str, Codes] = {}
    for check, codes in zip(model.checks, verdicts, strict=True):
        by_table[check.table] = np.minimum(by_table.get(check.table, codes), codes)
    worst = np.full(size, NOT_APPLICABLE)
    for table, codes in by_table.items():
        edges = np.searchsorted(dataset.table(table).vessel, np.arange(size + 1))
        if (filled := edges[1:] > edges[:-1]).any():
            worst[filled] = np.minimum(
                worst[filled], np.minimum.reduceat(codes, edges[:-1][filled])
            )
    whole = worst == PASS
    for table in model.requires_rows:
        whole &= np.bincount(dataset.table(table).vessel, minlength=size) > 0
    return np.select([worst == FAIL, outside, whole], [FAIL, OUT_OF_SCOPE, PASS], INCOMPLETE)
