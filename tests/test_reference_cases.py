import pytest

import hullrules
from support.bench import assert_traces_agree
from support.cases import CASES, agrees, expected_figures, figures_of

EXPECTED = expected_figures()


@pytest.mark.parametrize(("case", "rulebook"), EXPECTED)
def test_every_figure_agrees_by_both_ways(case, rulebook):
    (result,) = hullrules.check(CASES / case / "vessel.yaml", rulebook).results
    found = figures_of(result)
    wrong = [
        (row["subject"], row["name"], found.get((row["subject"], row["name"])), row["expected"])
        for row in EXPECTED[case, rulebook]
        if not agrees(found.get((row["subject"], row["name"])), row)
    ]
    assert wrong == []
    assert_traces_agree(result)
