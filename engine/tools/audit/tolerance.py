"""How close a computed figure must be to a claim."""

from dataclasses import dataclass

from ...basics.figures import TOLERANCE
from ...basics.verdicts import Verdict
from ...evaluation.tracing.cells import Cell
from .matching import MatchedClaim


@dataclass(frozen=True, slots=True)
class Tolerance:
    """The larger of two allowances applies."""

    relative: float  # a fraction of the claim
    last_digit: float  # a fraction of one unit in the claim's last printed digit

    def accepts(self, claim: MatchedClaim, cell: Cell) -> bool:
        if isinstance(claim.value, Verdict):
            return claim.value is cell.value
        if cell.state:  # a gap, or only a bound
            return False
        if not isinstance(claim.value, float):
            return bool(claim.value == cell.value)
        allowed = max(self.relative * abs(claim.value), self.last_digit * claim.last_digit)
        return bool(abs(cell.value - claim.value) <= allowed + TOLERANCE * abs(claim.value))
