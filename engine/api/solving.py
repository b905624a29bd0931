"""Solving a vessel for the limits of one figure."""

from typing import Unpack

from ..tools.solve.result import SolveResult
from ..tools.solve.solving import solve_job
from .arguments import Rulebooks, VesselLike
from .vessels import VesselOptions, open_job


def solve(
    vessel: VesselLike,
    for_: str,
    rulebooks: Rulebooks = None,
    *,
    subject: str | None = None,
    from_: float | str | None = None,
    to: float | str | None = None,
    **options: Unpack[VesselOptions],
) -> SolveResult:
    """Vary one figure, and find where each check stops passing.

    `for_` names a numeric input, as `table.name` or `name`, or a limit that a rulebook declares.
    `subject`, as `table/id`, is the only row to vary or, in another table, the only row to check.
    `from_` and `to` are the ends of the search: numbers in the input's own unit, or text such as
    "30 ft". The other arguments are those of `check`.

    Raises `HullrulesError` with all that is wrong with the input.
    """
    subject = None if subject is None else str(subject)
    return solve_job(open_job(vessel, rulebooks, **options), str(for_), subject, from_, to)
