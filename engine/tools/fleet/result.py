"""What a check of a fleet gives."""

from dataclasses import dataclass, field

import polars as pl

from ...basics.verdicts import Verdict, run_verdict
from ...inputs.fleet.vessel_index import Notice
from .opening import Fleet
from .running import Runner, run_parts
from .work import Request, concatenated, problems_table


@dataclass(frozen=True, eq=False)
class FleetResult:
    """The verdicts of rulebooks on many vessels, as polars frames in the order of the vessels."""

    verdict: Verdict
    checks: pl.DataFrame = field(repr=False)  # a row for each check
    verdicts: pl.DataFrame = field(repr=False)  # a row for each vessel and rulebook
    problems: pl.DataFrame = field(repr=False)  # a row for each bad cell, file or doubtful figure


def general_notices(fleet: Fleet) -> list[Notice]:
    return [Notice(None, warning, "warning") for warning in dict.fromkeys(fleet.warnings)]


def overall(verdicts: pl.DataFrame) -> Verdict:
    return run_verdict(map(Verdict, verdicts["verdict"].unique()))


def check_whole(fleet: Fleet, request: Request, runner: Runner) -> FleetResult:
    done = concatenated(list(run_parts(fleet, fleet.parts, request, runner)))
    problems = problems_table([*general_notices(fleet), *done.notices])
    return FleetResult(overall(done.verdicts), done.checks, done.verdicts, problems)
