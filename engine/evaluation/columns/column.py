"""One figure, flag, text, reference or curve for each row."""

from typing import Any, NamedTuple

import numpy as np

from ...inputs.dataset import ABSENT, Indices
from ...language.curves import Curves
from . import provenance as prov
from .masks import MANY, both, select, some

# What the data holds in a gap.
BLANKS = {
    "number": np.float64(np.nan),
    "flag": np.False_,
    "text": np.int32(ABSENT),
    "reference": np.intp(ABSENT),
    "curve": np.intp(ABSENT),
}
_BLANK_OF_TYPE = {"f": BLANKS["number"], "b": BLANKS["flag"], "i": BLANKS["text"]}


class Column(NamedTuple):
    """`data` is an array, or one numpy scalar for all rows. Texts are codes of the block."""

    data: Any
    provenance: prov.Provenance = None
    curves: Curves | None = None  # what the data of a curve's column points into

    def take(self, index: Indices | None) -> "Column":
        if index is None:
            return self
        data = self.data if len(index) < MANY else _scalar_if_alike(self.data)
        data = data.take(index, mode="wrap") if data.ndim else data
        return Column(data, prov.take(self.provenance, index), self.curves)

    def repeat(self, counts: Indices) -> "Column":
        """Return each row so many times: a quick `take`, for an index that never decreases."""
        data, provenance = _scalar_if_alike(self.data), self.provenance
        if provenance is not None and provenance.shape[1] > 1:
            provenance = provenance.repeat(counts, axis=1)
        return Column(data.repeat(counts) if data.ndim else data, provenance, self.curves)

    def spread(self, size: int) -> Any:
        """Return the data as an array of so many rows."""
        return self.data if self.data.shape == (size,) else np.broadcast_to(self.data, size)


def _scalar_if_alike(data: Any) -> Any:
    """A flag that is the same on all rows becomes a scalar, which later operations skip."""
    if data.ndim and data.dtype.kind == "b" and np.count_nonzero(data) in (0, data.size):
        return data[0]
    return data


def blank_gaps(data: Any, provenance: prov.Provenance, curves: Curves | None = None) -> Column:
    """Return a column whose data is blank wherever its provenance says that there is a gap."""
    if provenance is not None and some(gaps := prov.has(provenance)):
        kind = data.dtype.kind
        data = both(data, ~gaps) if kind == "b" else select(gaps, _BLANK_OF_TYPE[kind], data)
    return Column(data, provenance, curves)
