"""A frame for deciding the checks of a large block once, in as little memory as it can."""

from collections import Counter
from weakref import WeakKeyDictionary

from ...rulebook.dependencies import named_in, verdict_formulas
from ...rulebook.model import Model, reachable
from .column import Column
from .frame import Block, Frame

_READERS: WeakKeyDictionary[Model, Counter[int]] = WeakKeyDictionary()


def _readers(model: Model) -> Counter[int]:
    """Return how many entries read each quantity on the way to the verdicts."""
    if model not in _READERS:
        remarks = [part for remark in model.remarks() for part in remark.parts()]
        direct = [*named_in(verdict_formulas(model.checks, model.scopes)), *remarks]
        needed = reachable(direct, model.uses)
        _READERS[model] = Counter(
            [*direct, *(used for user in needed for used in model.uses[user])]
        )
    return _READERS[model]


class StreamingFrame(Frame):
    """Drops a column once its last reader is computed, so that the next takes its place in cache.

    One that is asked for after all is computed again, and then stays.
    """

    def __init__(self, block: Block) -> None:
        super().__init__(block)
        self._waiting = _readers(block.model).copy()

    def compute(self, key: int) -> Column:
        column = super().compute(key)
        for used in self.block.model.uses[key]:
            self._waiting[used] -= 1
            if not self._waiting[used]:
                self.done.pop(used, None)
        return column
