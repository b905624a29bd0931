"""No slip in one input turns a failing check into a quiet pass. support/sweep.py runs more."""

import random

import pytest

import hullrules
from hullrules.basics.vocabulary_files import shared_vocabulary
from hullrules.results.job import load_job
from support import sweep

WITH_CHECKS = [name for name in sweep.rulebook_ids() if hullrules.load_rulebook(name).model.checks]


@pytest.mark.parametrize("rulebook", WITH_CHECKS)
def test_no_slip_is_quiet(rulebook):
    tally = sweep.sweep(rulebook, variants=1, most_vessels=12)
    assert tally.quiet == {}
    assert tally.counts["failing vessels"] > 0


def test_the_sweep_finds_a_figure_that_has_no_range(bench):
    book = hullrules.load_rulebook(
        bench.rulebook("""
        vocabulary: {vessel: {strength: {type: number, title: Strength}}}
        sections:
          - for: vessel
            grade: convention
            inputs: {s: {from: strength}}
            checks: {strong: {require: s >= 10}}
        """)
    )
    dataset = load_job(bench.write("v.yaml", "vessel: {strength: 5}"), [book]).readings[0][1]
    tally = sweep.Tally()
    sweep.slip_one_vessel(book, dataset, "weak", random.Random(0), {}, tally)
    assert list(tally.quiet) == [("vessel.strength", "times_1000")]


def test_every_number_has_a_usual_range_or_a_reason_for_none():
    reasons = sweep.plausible()
    numbers = [w for w in shared_vocabulary().all_fields() if w.is_numeric and not w.informational]
    excused = {word.full_name for word in numbers if "no_range" in reasons.get(word.full_name, {})}
    assert {word.full_name for word in numbers if not word.usual} == excused


def test_each_reason_is_for_a_name_and_a_slip_that_exist():
    names = {word.full_name for word in shared_vocabulary().all_fields()}
    for name, reasons in sweep.plausible().items():
        assert name in names and set(reasons) <= {*sweep.FACTORS, "no_range"}, name
        assert all(len(reason.split()) > 2 for reason in reasons.values()), name
