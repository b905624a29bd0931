"""The rule, worked with someone's own figures in place of those that it would compute."""

from collections import ChainMap
from collections.abc import Iterator, MutableMapping
from dataclasses import dataclass

from ...basics.figures import TOLERANCE
from ...basics.verdicts import Verdict
from ...basics.vocabulary import VESSEL
from ...evaluation.tracing.cells import Address, Cell, Working
from ...evaluation.tracing.checks import decide
from ...evaluation.tracing.interpreter import Interpreter
from ...inputs.dataset import Dataset
from ...results.explain import Target
from ...rulebook import nodes
from ...rulebook.citations import Citation
from ...rulebook.model import Check, Model
from .matching import Matched


class Fed(Interpreter):
    """Takes `figures` as given.

    It is no fork, whose stand-ins would also hold inside roots and what-ifs: there, a claim for
    something that is being varied must give way.
    """

    def __init__(
        self, model: Model, dataset: Dataset, figures: MutableMapping[Address, Cell]
    ) -> None:
        super().__init__(model, dataset)
        self.figures = figures
        self._unvaried: tuple[Fed, set[int]] | None = None

    def varied(self, address: Address, cell: Cell) -> "Fed":
        """Return the same with one more figure given. What does not read it is not worked again."""
        varied = Fed(self.model, self.dataset, ChainMap({address: cell}, self.figures))
        key = frozenset([address[0]])
        if key not in self.shared:
            self.shared[key] = self.model.dependents(key)
        varied.shared, varied._unvaried = self.shared, (self, self.shared[key])
        return varied

    def work_out(self, key: Address) -> Working:
        if key in self.figures:
            return Working(self.figures[key])
        if self._unvaried and key[0] not in self._unvaried[1]:
            return self._unvaried[0].get(key)
        return self.derive(key)

    def upstream(self, working: Working) -> Iterator[Address]:
        """Yield what a working rests on, the nearest first, and nothing behind a given figure."""
        waiting, seen = list(working.uses), set(working.uses)
        for address in waiting:
            yield address
            fresh = [used for used in self.get(address).uses if used not in seen]
            seen.update(fresh)
            waiting += fresh


def derived(interpreter: Interpreter, target: Target | None) -> Working:
    """Return the working of a quantity from its own formula, of a check, or of the verdict."""
    if target is not None:
        entry, row = target
        if isinstance(entry, Check):
            return decide(interpreter, entry, row)
        return interpreter.derive((entry, row))
    model = interpreter.model
    at = interpreter.position(VESSEL, 0, Citation("verdict", model.id, model.place))
    cell = at.evaluate(nodes.OverallVerdict())
    at.working.cell = cell._replace(value=Verdict(cell.value or Verdict.INCOMPLETE))
    return at.working


@dataclass(frozen=True, slots=True)
class Closeness:
    """How near a figure must come to a claim: a share of the claim, or of its last digit."""

    share: float
    last_digit: float

    def holds(self, claim: Matched, cell: Cell) -> bool:
        if isinstance(claim.value, Verdict):
            return claim.value is cell.value
        if cell.state:  # a gap, or only a bound
            return False
        if not isinstance(claim.value, float):
            return bool(claim.value == cell.value)
        allowed = max(self.share * abs(claim.value), self.last_digit * claim.last_digit)
        return bool(abs(cell.value - claim.value) <= allowed + TOLERANCE * abs(claim.value))
