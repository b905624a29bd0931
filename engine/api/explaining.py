"""Explaining one figure or verdict: its derivation, or the inputs that move it."""

from dataclasses import replace
from numbers import Integral
from typing import TYPE_CHECKING, Literal, Unpack, overload

from ..basics.errors import refusal
from ..results.doubts import job_warnings
from ..results.explain import Explainer, Explanation, choose_explainer
from .arguments import Rulebooks, VesselLike
from .vessels import VesselOptions, open_job

if TYPE_CHECKING:
    from ..tools.sensitivity.result import SensitivityResult


@overload
def explain(
    vessel: VesselLike,
    subject: str,
    name: str,
    rulebooks: Rulebooks = None,
    *,
    depth: int | None = None,
    sensitivity: Literal[False] = False,
    **options: Unpack[VesselOptions],
) -> Explanation: ...


@overload
def explain(
    vessel: VesselLike,
    subject: str,
    name: str,
    rulebooks: Rulebooks = None,
    *,
    depth: int | None = None,
    sensitivity: Literal[True],
    **options: Unpack[VesselOptions],
) -> "SensitivityResult": ...


@overload
def explain(
    vessel: VesselLike,
    subject: str,
    name: str,
    rulebooks: Rulebooks = None,
    *,
    depth: int | None = None,
    sensitivity: bool,
    **options: Unpack[VesselOptions],
) -> "Explanation | SensitivityResult": ...


def explain(
    vessel: VesselLike,
    subject: str,
    name: str,
    rulebooks: Rulebooks = None,
    *,
    depth: int | None = None,
    sensitivity: bool = False,
    **options: Unpack[VesselOptions],
) -> "Explanation | SensitivityResult":
    """Derive a value, or `check:NAME`, step by step from the inputs.

    `subject` is `vessel` or `table/id`. `depth` keeps only that many levels of steps below the
    figure. With `sensitivity`, the result ranks the inputs by how much they change the figure; for
    a check, that is its utilisation, or its margin if it has none. The other arguments are those
    of `check`.

    Raises `HullrulesError` with all that is wrong with the input.
    """
    subject, name = str(subject), str(name)
    if depth is not None and not (isinstance(depth, Integral) and depth >= 0):
        raise refusal(None, f"depth cannot be {depth!r}", "Give a whole number, 0 or more.")
    job = open_job(vessel, rulebooks, **options).require_rulebooks()
    explainers = [Explainer(rulebook.model, dataset) for rulebook, dataset in job.readings]
    explainer = choose_explainer(explainers, subject, name)
    if sensitivity:
        from ..tools.sensitivity.ranking import rank_inputs  # only this path pays for sympy

        return replace(rank_inputs(explainer, subject, name, depth), warnings=job_warnings(job))
    return replace(explainer.explain(subject, name, depth), warnings=job_warnings(job))
