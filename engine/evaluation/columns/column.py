"""One figure, flag, text, reference or curve for each row."""

from typing import Any, NamedTuple

import numpy as np

from ...inputs.dataset import ABSENT, Indices
from ...language.curves import Curves
from . import marks as m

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
    marks: m.Marks = None
    curves: Curves | None = None  # what the data of a curve's column points into

    def take(self, index: Indices | None) -> "Column":
        if index is None:
            return self
        data = self.data.take(index) if self.data.ndim else self.data
        return Column(data, m.take(self.marks, index), self.curves)

    def spread(self, size: int) -> Any:
        """Return the data as an array of so many rows."""
        return self.data if self.data.shape == (size,) else np.broadcast_to(self.data, size)


def marked(data: Any, marks: m.Marks, curves: Curves | None = None) -> Column:
    """Return a column whose data is blank wherever its marks say that there is a gap."""
    gaps = m.has(marks)
    if gaps.any():
        kind = data.dtype.kind
        data = data & ~gaps if kind == "b" else np.where(gaps, _BLANK_OF_TYPE[kind], data)
    return Column(data, marks, curves)
